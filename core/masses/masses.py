"""The masses of one job: every sheet of every DEM, summed up in blocks as far as the points reach."""

from __future__ import annotations

import copy
import math
from dataclasses import dataclass, replace

import numpy as np

from ..backends import layout, prepare_loops
from ..basics.arrays import BoolArray, FloatArray, Window, listed
from ..basics.constants import EARTH_RADIUS, SI_TO_MGAL, STANDARD_RADIUS, G
from ..basics.messages import InputError, Message, Monitor, Progress
from ..basics.rasters import CHUNK, CHUNK_LEVEL, CachedRaster
from ..basics.settings import Geometry, Method, Sea, Settings, Surface, Voids
from ..execution.memory import Budget
from ..execution.parallel import in_threads
from ..execution.tiling import TiledGrid
from ..geometry.ellipsoid import WGS84
from ..geometry.grid import Grid
from ..geometry.reach import Places, chunks_in_reach
from ..near_zone.surface import ground_heights
from . import checks
from .agreement import report_steps
from .dem import Dem
from .materials import Property, SheetPlan
from .models import RELIEF, Modelled, Wanted, model_all, model_pieces, report_faults
from .nesting import Piece
from .options import MassKind
from .pyramid import STRIP, Pyramid, sum_chunks
from .sea import report_dry_sea, report_hidden_floor
from .sheet import Sheet
from .terrain import NestedDem, Terrain
from .voids import report_voids

#: Below this tolerance (mGal), single precision would use up too much of it.
SINGLE_PRECISION_LIMIT = 1e-3
#: With more than this share of a DEM deeper than this (m), it probably holds a sea floor.
SEA_SHARE, SEA_DEPTH = 0.02, -100.0
#: About this many blocks are looked at for that.
SEA_SAMPLE = 4000
#: A cell n rows from a pole is narrower at one end by 1/n. From here on, that is lost in the tolerance.
TAPERING_ROWS = 1000


@dataclass(frozen=True)
class Source:
    """A sheet with its pyramid. It may use up the tolerance as if its density were the `total_density`."""

    pyramid: Pyramid
    total_density: float
    plan: SheetPlan
    #: Whether its weights are the shares of ground, so that it measures the coverage.
    is_ground: bool
    #: Whether it is that ground cut off at sea level, without any density.
    is_level: bool


class Masses:
    """The `sources` are what a solver sums. The `dems` are what targets stand on."""

    def __init__(
        self,
        dem: Dem,
        places: Places,
        settings: Settings,
        monitor: Monitor,
        progress: Progress,
        *,
        warn: bool = True,
        double: bool = False,
        wanted: Wanted = RELIEF,
    ) -> None:
        """Without `warn`, the ground's faults pass unremarked. `double` asks for that precision at any tolerance."""
        prepare_loops(monitor)
        self.settings, radius = settings, settings.ring.outer
        _check_geometry(dem, settings, monitor)
        dem = checks.in_reach(dem, places, radius, monitor)
        double = double or settings.method is Method.DIRECT or settings.tolerance < SINGLE_PRECISION_LIMIT
        dtype = np.float64 if double else np.float32
        self._model, density_range = wanted.model, checks.density_range(dem.density, places, settings)
        reused = wanted.level or wanted.model.kind is not MassKind.TOPOGRAPHY
        terrain = Terrain(dem, settings, density_range, dtype, reused=reused, smooth=wanted.smooth)
        if warn:
            report_steps(terrain.kept_layers, monitor)
        self.dems = terrain.dems
        self.cache = terrain.cache
        self.modelled = model_all(terrain, wanted)
        self.sources = _sources(terrain, model_pieces(terrain, self.modelled, wanted), places, settings, progress)
        if not any(nested.census.has_data for nested in self.dems):
            raise InputError(
                "The DEM has no valid heights in or around the area asked for. "
                "Check the band and its nodata value, or choose another area."
            )
        #: Of the Earth's surface (1/m).
        self.curvature = 0.0 if settings.geometry is Geometry.PLANAR else 1 / EARTH_RADIUS
        #: The DEM's own grid and bedrock, which are all that the methods for one sheet need.
        self.grid, self.nodes, self.pyramid = self.dems[0].grid, self.dems[0].nodes, self.sources[0].pyramid
        #: That sheet, and its Gρ in mGal per metre.
        self.sheet, self.scale = self.pyramid.sheet, G * SI_TO_MGAL * self.pyramid.sheet.density
        if warn:
            exact = settings.voids is Voids.STOP
            voids = sum(nested.census.count_in_reach(nested.layer.grid, places, radius, exact) for nested in self.dems)
            report_voids(voids, settings.voids, monitor)
            self.report_faults(places, settings.radius if wanted.model.is_airy else radius, monitor)
            is_dry = settings.sea is Sea.NONE and not dem.water and wanted.model.kind is not MassKind.LAYER
            if is_dry and not self._report_zero_sea(places, monitor):
                self._report_sea(places, monitor)
            for layer, floor in zip(terrain.layers, terrain.sea_floors):
                floor.report(layer.name, monitor)
            if dem.water:
                report_dry_sea(dem.water, terrain.layers, places, settings, monitor)

    def at_sea_level(self) -> Masses:
        """The same cells of rock, all cut off at sea level. They must have been `Wanted`."""
        level, density = copy.copy(self), self.dems[0].materials.density_range[1]
        level.sources = [
            replace(each, total_density=density, plan=each.plan._replace(density=density))
            for each in self.sources
            if each.is_level
        ]
        return level

    def report_faults(self, places: Places, radius: float, monitor: Monitor) -> None:
        """Of the compensation or the reference, within `radius` (m) of the points."""
        report_faults(self.modelled, self._model, places, radius, monitor)

    @property
    def floor(self) -> float:
        """The level (m) at which the masses start. Between two surfaces it cancels, and any level under both serves."""
        return min(source.pyramid.lowest for source in self.sources) - 1 if self._model.kind.has_reference else 0.0

    @property
    def is_simple(self) -> bool:
        """One sheet of one density on a plane, whose correction is never negative."""
        return len(self.sources) == 1 and not self.sheet.weights and self.settings.geometry is Geometry.PLANAR

    def may_have_nodes(self, window: Window) -> bool:
        """For a window of the first grid, as far as the reading has shown."""
        nested = self.dems[0]
        return self.settings.voids is Voids.INTERPOLATE or not nested.census.is_void(
            window.moved(-nested.collar, -nested.collar)
        )

    @property
    def has_wedges(self) -> bool:
        """Whether any cell in reach narrows so much towards a pole that it cannot pass for a parallelogram."""
        for source in self.sources:
            rows, (north, south) = source.pyramid.chunks[:, 0] * CHUNK, source.pyramid.sheet.grid.poles
            if (np.minimum(rows - north, south - rows - CHUNK) < TAPERING_ROWS).any():
                return True
        return False

    def tiled(self, *further: Pyramid) -> TiledGrid:
        """The first DEM's grid. `further` holds any other input that a kept tile depends on."""
        fields, pyramids = [layout.W, layout.WH, layout.LOWEST, layout.HIGHEST], [each.pyramid for each in self.sources]
        inputs = [pyramid.stored_sums(CHUNK_LEVEL)[..., fields] for pyramid in (*pyramids, *further)]
        return TiledGrid(self.settings, inputs, self.dems[0].collar, self.may_have_nodes)

    def further_pyramid(self, sheet: Sheet, reached: BoolArray, progress: Progress) -> Pyramid:
        """Of a sheet that is not among the sources."""
        room = Budget(self.settings.memory_limit).pyramid_bytes // 2
        return Pyramid(sheet, reached, self.cache, room, self.settings.threads, progress)

    def density_at(
        self, grid: Grid, rows: FloatArray, columns: FloatArray, elevations: FloatArray, floor: float
    ) -> FloatArray:
        """The density (kg/m³) at points on one DEM's grid, of masses that start at the level `floor` (m).

        Mass that is missing counts as negative. On a surface, it is the density above.
        """
        (nested, modelled), density, own = self._on(grid), np.zeros(len(rows)), grid.own_cells(rows, columns)
        for plan in modelled.plans:
            heights, weights = (
                CachedRaster(each, nested.ground.dtype, self.cache).around(*own, (0, 0)).ravel() if each else 1.0
                for each in (plan.heights, plan.weights)
            )
            inside = (heights > elevations) * 1.0 - ((floor if plan.floor is None else plan.floor) > elevations)
            density += np.where(np.isnan(heights), 0, plan.density * weights * inside)
        return density

    def missing_above(
        self, grid: Grid, rows: FloatArray, columns: FloatArray, elevations: FloatArray, shape: Surface
    ) -> FloatArray:
        """The mass (kg/m²) of a residual terrain's material from each point up to the reference, or zero above it."""
        nested, modelled = self._on(grid)
        assert modelled.reference  # nosec B101: for the type checker.
        tops = np.fmax(ground_heights(grid, modelled.reference, rows, columns, shape), elevations)
        own, materials = grid.own_cells(rows, columns), nested.materials

        def under(wanted: Property) -> FloatArray:
            return CachedRaster(materials.raster(wanted), nested.ground.dtype, self.cache).around(*own, (0, 0)).ravel()

        density = nested.rock_density(rows, columns)
        if materials.ice and self.settings.sea is not Sea.EQUIVALENT_ROCK:
            density = np.where(np.isnan(under(Property.ICE_TOP)), density, self.settings.ice_density)
        level = under(Property.WATER_LEVEL) if materials.has_water else np.nan
        wet = np.fmax(np.minimum(tops, level) - elevations, 0)
        return density * (tops - elevations) - self.settings.density_of_water(level) * wet

    def _on(self, grid: Grid) -> tuple[NestedDem, Modelled]:
        return next(pair for pair in zip(self.dems, self.modelled) if pair[0].grid is grid)

    def lowest_ground(self, progress: Progress) -> float:
        """The lowest height (m) of the whole first DEM, so that it does not depend on the points."""
        nested, pyramid = self.dems[0], self.pyramid
        # The blocks have it already where they are of the DEM's own heights, with nothing filled in or changed.
        settings = self.settings
        is_bare = nested.materials.raster(Property.BEDROCK) is nested.materials.heights
        own = is_bare and len(self.dems) == 1 and settings.voids is not Voids.SEA_LEVEL
        known = set(map(tuple, listed(pyramid.chunks))) if own else set()
        squares = [square for square in Window.whole(self.grid.shape).squares(CHUNK) if square not in known]

        def lowest(start: int) -> float:
            chunks = (nested.own.read_once(Window.square(*square, CHUNK)) for square in squares[start : start + STRIP])
            return min(np.fmin.reduce(chunk, axis=None, initial=np.inf) for chunk in chunks)

        rest = in_threads(lowest, range(0, len(squares), STRIP), settings.threads, progress)
        return float(min([pyramid.lowest if own else math.inf, *rest]))

    @property
    def _bedrock(self) -> dict[int, Pyramid]:
        """By the identity of its grid, on which it is the first sheet."""
        return {id(source.pyramid.sheet.grid): source.pyramid for source in reversed(self.sources)}

    def _report_zero_sea(self, places: Places, monitor: Monitor) -> bool:
        """Whether the zeros of any DEM hide the sea floor of a later one."""
        layers, radius = [nested.layer for nested in self.dems], self.settings.ring.outer
        pyramids = (self._bedrock.get(id(nested.grid)) for nested in self.dems[:-1])
        return any(report_hidden_floor(layers, each, places, radius, monitor) for each in pyramids if each)

    def _report_sea(self, places: Places, monitor: Monitor) -> None:
        for pyramid in self._bedrock.values():
            sums = pyramid.stored_sums(pyramid.stored_level).reshape(-1, layout.SUM_COUNT)
            sums = sums[np.flatnonzero(sums[:, layout.W] > 0)[:: 1 + len(sums) // SEA_SAMPLE]]
            weight = sums[:, layout.W]
            if not (deep := sums[:, layout.WH] < SEA_DEPTH * weight).any():
                continue
            # A chunk of a global DEM reaches thousands of kilometres beyond the radius.
            rows, columns = sums[:, [layout.WR, layout.WC]].T / weight
            weight = weight * (places.distances(pyramid.sheet.grid, rows, columns) <= self.settings.ring.outer)
            if weight[deep].sum() > SEA_SHARE * weight.sum():
                monitor.warn(
                    Message(
                        "Much of the ground lies far below sea level, and is taken as dry. "
                        "If it is sea floor, its water is missing: set the advanced parameter “Heights below zero” to "
                        "“Lie under sea water”."
                    )
                )
                return


def _check_geometry(dem: Dem, settings: Settings, monitor: Monitor) -> None:
    if settings.geometry is Geometry.WHOLE_EARTH:
        latitudes, longitudes = np.radians(np.meshgrid(np.arange(-89.5, 90, 3.58), np.arange(-179.75, 180, 1.5)))
        checks.require_globe([dem, *dem.outer], WGS84.positions(longitudes.ravel(), latitudes.ravel()))
        if settings.radius != STANDARD_RADIUS:
            monitor.warn(Message("The radius has no effect, since the whole Earth was asked for."))
    elif settings.radius < dem.grid.longest_side:
        monitor.warn(
            Message(
                "The radius of {radius:g} m is less than one cell of the DEM ({cell:.3g} m), so almost no ground "
                "counts. The radius is in metres, not kilometres.",
                radius=settings.radius,
                cell=dem.grid.longest_side,
            )
        )


def _sources(
    terrain: Terrain, pieces: list[tuple[Modelled, Piece]], places: Places, settings: Settings, progress: Progress
) -> list[Source]:
    """Every sheet that holds anything, after the DEM's own bedrock."""
    reaches = [chunks_in_reach(piece.grid, places, settings.ring.outer) for _, piece in pieces]
    counts = [len(own.plans) * reached.sum() for (own, _), reached in zip(pieces, reaches)]
    # As Python's integers: numpy 1 on Windows counts in 32 bits, which the bytes below would overflow.
    shares = listed(np.cumsum([0, *counts]))
    sources: list[Source] = []
    for (own, piece), reached, start, end in zip(pieces, reaches, shares, shares[1:]):

        def report(fraction: float, start: int = start, end: int = end) -> None:
            progress((start + fraction * (end - start)) / shares[-1])

        plans = own.plans
        sheets = [terrain.sheet(piece, plan) for plan in plans]
        room = Budget(settings.memory_limit).pyramid_bytes * ((end - start) // len(plans) + 1) // (shares[-1] + 1)
        # The piece on the DEM's own grid reads all of it that is in reach, which counts its voids.
        is_whole = any(piece.grid is nested.grid for nested in terrain.dems)
        summed = sum_chunks(sheets, reached, room, settings.threads, report, read_all=is_whole)
        for plan, sheet, sums in zip(plans, sheets, summed):
            pyramid = Pyramid(sheet, reached, terrain.cache, room, settings.threads, report, sums)
            if not sources or pyramid.highest >= pyramid.lowest:
                sources.append(Source(pyramid, own.total_density(plan), plan, plan is own.ground, plan is own.level))
    return sources
