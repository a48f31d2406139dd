"""Simulating what errors in the DEM and in its own height do to a station's correction.

In each sample the materials are laid anew on the perturbed cells around the station, which then meets that ground by
the same code as the real one.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..basics.arrays import FloatArray, IntArray, Window
from ..basics.constants import SI_TO_MGAL, G
from ..basics.messages import Monitor, Progress
from ..basics.rasters import ArrayRaster, Raster
from ..basics.settings import StationHeight, StationSettings
from ..execution.parallel import in_threads, threads_within
from ..formulas import moves, pieces
from ..formulas.prism import prism
from ..geometry.neighbours import MOST_ELONGATED
from ..geometry.reach import ScatteredPlaces
from ..masses.masses import Masses
from ..masses.materials import Materials, Property, SheetPlan
from ..masses.terrain import NestedDem
from ..near_zone.smoothing import NearGround, NearWater, bend_radii, near_ground_changes
from ..near_zone.surface import SMOOTH_REACH, near_pole
from ..near_zone.ties import Ties, meet_ground
from .gathering import AroundCells
from .interfaces import Interface, Interfaces, UncertainDem
from .levels import LIFTS, level_slopes, slopes_from, template_misses_masses
from .noise import draw
from .options import StationErrors
from .simulation import PROBE_SEEDS, report_sampling_error
from .template import SIZE_STEP, CellShape, Template, shape_keys

#: In cell sizes: cells count singly within the first distance, and as exact prisms within the second.
NEAR, PRISMS = SMOOTH_REACH + 0.5, 3.6
#: The cells to either side of a station's own that shape its smooth surface.
BOX = SMOOTH_REACH + 1
#: Sources times samples, over the stations of one batch, and about the memory (MB) that it takes.
BATCH_VALUES, BATCH_SIZE = 600_000, 60
#: What the integral over the surface may miss: a share of the errors' size, up to a limit (m).
SURFACE_ERROR, LARGEST_SURFACE_ERROR = 0.02, 0.5
#: Stations whose slopes are found between two looks at whether the run was cancelled.
SLOPE_BATCH = 4096
#: The sampling error is measured at this many stations.
PROBED_STATIONS = 24


class Assumptions(NamedTuple):
    """How the stations meet the ground, and how wrong they and the DEM may be."""

    rules: StationSettings
    errors: StationErrors


class Spreads(NamedTuple):
    """By station: the standard deviations of tc (mGal) and of its height (m), and their covariance."""

    tc: FloatArray
    height: FloatArray
    covariance: FloatArray

    @classmethod
    def of(cls, moments: FloatArray) -> Spreads:
        tc_variance, height_variance, covariance = moments
        return cls(np.sqrt(tc_variance), np.sqrt(height_variance), covariance)


def simulate(
    masses: Masses, nested: NestedDem, stations: Ties, assumed: Assumptions, monitor: Monitor, progress: Progress
) -> Spreads:
    """Stations whose cells are far from square, as beside a pole, get NaN."""
    rules, errors = assumed
    grid, moments = nested.grid, np.full((3, len(stations.rows)), np.nan)
    log_widths, _, log_depths = shape_keys(grid, stations.rows, stations.columns) * SIZE_STEP
    regular = ~near_pole(grid, stations.rows) & (np.abs(log_widths - log_depths) < np.log(MOST_ELONGATED))
    if not len(chosen := np.flatnonzero(regular)) or not (errors.dem.sigma or errors.height):
        moments[:, chosen] = 0
        return Spreads.of(moments)
    stations, dem = stations.take(chosen), UncertainDem(masses, nested, errors.dem.sigma)
    places = ScatteredPlaces(grid.positions(stations.rows, stations.columns), grid.longest_side)
    interfaces = Interfaces(masses, dem, places, lambda _: progress(0))
    found, solid, slopes = interfaces.all(), None, None
    if rules.bend_radius and rules.height_rule.bends:
        heights, contrast = (dem.materials.raster(each) for each in (Property.SOLID, Property.SOLID_CONTRAST))
        plan = SheetPlan(heights, nested.solid.density, contrast)
        solid = found[0] if dem.materials.is_uniform else interfaces.solid(plan)
    # Where a station moves with the ground, the template's own slope is best, since its errors then cancel.
    on_ground = stations.heights is None or rules.height_rule is StationHeight.MOVE_STATION
    if template_misses_masses(masses) if on_ground else errors.height:
        slopes = np.empty(len(chosen))
        for start in range(0, len(chosen), SLOPE_BATCH):
            part = slice(start, start + SLOPE_BATCH)
            slopes[part] = level_slopes(masses, nested, *stations.take(part).points)
            progress(0)
    simulation = _Simulation(dem, found, solid, stations=stations, slopes=slopes, rules=rules, errors=errors)
    moments[:, chosen] = simulation.moments(np.arange(len(chosen)), progress)
    probed = np.unique(np.linspace(0, len(chosen) - 1, PROBED_STATIONS).astype(int))
    runs = [Spreads.of(moments).tc[chosen[probed]]]
    for seed in range(errors.dem.seed + 1, errors.dem.seed + 1 + PROBE_SEEDS):
        other = replace(simulation, errors=replace(errors, dem=replace(errors.dem, seed=seed)))
        runs.append(Spreads.of(other.moments(probed)).tc)
    report_sampling_error(np.array(runs), None, errors.dem.samples, monitor)
    return Spreads.of(moments)


@dataclass(frozen=True)
class _Simulation:
    dem: UncertainDem
    interfaces: list[Interface]
    #: The top of the solid ground, if a bend may reach the sectors.
    solid: Interface | None
    stations: Ties
    #: By station, from `level_slopes`, if the template's own will not do.
    slopes: FloatArray | None
    rules: StationSettings
    errors: StationErrors

    def moments(self, chosen: IntArray, progress: Progress | None = None) -> FloatArray:
        """The two variances and the covariance, along the first axis."""
        keys = shape_keys(self.dem.nested.grid, self.stations.rows[chosen], self.stations.columns[chosen])
        kinds, members = np.unique(keys, axis=1, return_inverse=True)
        moments, done, threads = np.empty((3, len(chosen))), 0, threads_within(self.dem.settings, BATCH_SIZE)
        for number, key in enumerate(kinds.T):
            template = Template(CellShape.of(key), self.dem.ring, NEAR, BOX)
            alike, size = np.flatnonzero(members.ravel() == number), draw(template, self.errors.dem).values.size
            batches = np.array_split(alike, min(1 + len(alike) * size // BATCH_VALUES, len(alike)))
            work = partial(self._batch, template)
            for values, batch in zip(in_threads(work, [chosen[batch] for batch in batches], threads), batches):
                moments[:, batch], done = values, done + len(batch)
                if progress:
                    progress(done / len(chosen))
        return moments

    def _batch(self, template: Template, chosen: IntArray) -> FloatArray:
        """Arrays are by station, sample and source."""
        stations, nested, noise = self.stations.take(chosen), self.dem.nested, draw(template, self.errors.dem)
        around = AroundCells(self.dem, template, *nested.grid.own_cells(stations.rows, stations.columns))
        view, own_error = _View.of(around, stations), self.errors.height * noise.station
        samples, tc = self._near_zone(view, stations, noise.values.T, own_error)
        lifts = samples.elevations.reshape(tc.shape) - stations.elevations[:, None]
        missed = None if self.slopes is None else self.slopes[chosen]
        for interface in self.interfaces:
            scale = np.full(len(chosen), G * SI_TO_MGAL * interface.heights.sheet.density)
            scale *= nested.excess_under(stations.rows, stations.columns) if interface.under_point else 1
            rises, weights, steps = view.of_interface(interface, noise.values.T)
            tc += scale[:, None] * view.flat_change(weights, rises, steps - lifts[..., None])
            if missed is not None:
                missed = missed - scale * slopes_from(view.flat_change(weights, rises, 0 * rises - LIFTS).T)
        if self.solid:
            # Cells take their share of a wide bend with the smooth surface, and sectors take theirs here.
            rises, weights, steps = view.of_interface(self.solid, noise.values.T)
            inverse_radii = 1 / bend_radii(stations, self.rules)[:, None, None]
            shares = pieces.bend_share(np.sqrt(view.squared), inverse_radii)
            weights[..., : template.cell_count], bends = 0, samples.bends.reshape(*tc.shape, 1) * shares
            bent = view.flat_change(weights * (shares > 0), rises + steps - lifts[..., None], bends)
            tc += G * SI_TO_MGAL * nested.solid.density * bent
        tc += 0 if missed is None else missed[:, None] * lifts
        height = lifts if stations.heights is None else own_error + 0 * lifts
        tc, height = (each - each.mean(axis=1, keepdims=True) for each in (tc, height))
        return np.stack([tc * tc, height * height, tc * height]).mean(axis=2)

    def _near_zone(
        self, view: _View, stations: Ties, errors: FloatArray, own_error: FloatArray
    ) -> tuple[Ties, FloatArray]:
        """Every sample of every station as a station of its own, and what its smooth, bent surface adds (mGal)."""
        nested, count, template = self.dem.nested, len(errors), view.around.template
        materials, (down, across) = view.perturbed(errors), template.reach

        def cells(wanted: Property) -> FloatArray:
            values = materials.raster(wanted).read(Window.whole(materials.heights.shape), float)
            return values.reshape(-1, 2 * down + 1, 2 * across + 1)

        places = np.stack([stations.rows, stations.columns]).repeat(count, axis=1)
        heights = None if stations.heights is None else (stations.heights[:, None] + own_error).ravel()
        nine, surface = np.s_[:, down - 1 : down + 2, across - 1 : across + 2], cells(Property.SURFACE)
        meters = stations.meters[np.arange(len(stations.rows)).repeat(count)]
        samples = meet_ground(
            nested.grid, places, heights, meters, cells(Property.GROUND)[nine], surface[nine], self.rules
        ).ties
        rises = (cells(Property.SOLID) - samples.elevations[:, None, None]).astype(nested.ground.dtype)
        weights = view.counted[..., : template.cell_count] * view.cells(self.dem.uncovered)
        shares = weights.repeat(count, axis=1).reshape(rises.shape)
        weights = shares if materials.is_uniform else shares * cells(Property.SOLID_CONTRAST)
        near = NearGround(rises, weights[:, 1:-1, 1:-1].astype(rises.dtype))
        if materials.has_water:
            tops = (surface - samples.elevations[:, None, None]).astype(rises.dtype)
            near = near._replace(water=NearWater(tops, shares, materials))
        error = min(SURFACE_ERROR * max(self.errors.dem.sigma, self.errors.height), LARGEST_SURFACE_ERROR)
        (changes,) = near_ground_changes(nested.grid, samples, near, self.rules, error)
        return samples, G * SI_TO_MGAL * nested.solid.density * changes.reshape(-1, count)


class _View(NamedTuple):
    """A template's sources as some stations see them. Arrays are by station, sample and source."""

    around: AroundCells
    elevations: FloatArray
    #: x and y along a first axis (m), the squared distance, and whether the source counts.
    offsets: FloatArray
    squared: FloatArray
    counted: FloatArray

    @classmethod
    def of(cls, around: AroundCells, stations: Ties) -> _View:
        template, steps = around.template, np.stack([stations.rows - around.rows, stations.columns - around.columns])
        offsets = template.places[:, None, None] - template.places_of(steps)[:, :, None, None]
        squared, (inner, outer) = (offsets**2).sum(axis=0), template.ring.squared
        in_ring = ((squared > inner) & (squared <= outer)) | (np.arange(len(template.areas)) >= template.cell_count)
        return cls(around, stations.elevations[:, None, None], offsets, squared, 1.0 * in_ring * (template.areas > 0))

    def cells(self, raster: Raster) -> FloatArray:
        return self.around.cells(self.around.dem.cached(raster)).T[:, None]

    def perturbed(self, errors: FloatArray) -> Materials:
        """The cells with these errors, in standard deviations, as rasters with a row for each station and sample."""
        dem, count = self.around.dem, self.around.template.cell_count
        heights = self.cells(dem.heights) + self.cells(dem.sigmas) * errors[:, :count]

        def rows(values: FloatArray) -> Raster:
            return ArrayRaster(np.broadcast_to(values, heights.shape).reshape(-1, count))

        given = dem.materials.density, dem.materials.water, dem.materials.ice
        density, water, ice = (rows(self.cells(raster)) if raster else None for raster in given)
        return replace(dem.materials, heights=rows(heights), density=density, water=water, ice=ice)

    def of_interface(self, interface: Interface, errors: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
        """Its heights over the stations (m), its weights, and how far the errors move it (m)."""
        sources, count = self.around.gather(interface), self.around.template.cell_count
        scale, shift = (each.T[:, None] for each in sources.linear_moves())
        steps = scale * errors + shift
        if sources.damping is not None:
            cells = sources.take(slice(count))
            sigmas, depths, damping = (
                each.T[:, None] for each in (cells.sigmas, cells.depths, sources.damping[:count])
            )
            steps[..., :count] = sigmas * moves.shore_move(errors[:, :count], depths, damping)
        return sources.heights.T[:, None] - self.elevations, sources.weights.T[:, None] * self.counted, steps

    def flat_change(self, weights: FloatArray, rises: FloatArray, steps: FloatArray) -> FloatArray:
        """The change in ∬ K dA (m), by station and sample, when flat tops at these `rises` move."""
        template, present = self.around.template, weights.any(axis=(0, 1))
        close = np.hypot(*template.places) < PRISMS * max(template.cell.width, template.cell.depth)
        close[template.cell_count :] = False
        close, far = present & close, present & ~close
        rise = rises[..., far].astype(np.float32)
        inverse = 1 / np.sqrt(rise * rise + self.squared[..., far], dtype=np.float32)
        lines = moves.exact_change(rise, inverse, steps[..., far].astype(np.float32))
        sums = np.einsum("ijk,ik->ij", lines, (weights[:, 0, far] * template.areas[far]).astype(np.float32))
        (x, y), rise = self.offsets[..., close], rises[..., close]
        cell = partial(prism, x, y, *template.cell)
        return sums + ((cell(rise + steps[..., close]) - cell(rise)) * weights[..., close]).sum(axis=2)
