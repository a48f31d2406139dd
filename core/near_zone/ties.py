"""Which DEM each station stands on, and how it meets the ground there."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ..basics.arrays import BoolArray, FloatArray, IntArray
from ..basics.constants import FOOT
from ..basics.messages import InputError, Message, Monitor
from ..basics.settings import Sea, StationHeight, StationSettings, Surface
from ..geometry.grid import Grid
from ..geometry.mapping import on_grid
from ..masses.dem import Dem, Layer
from ..masses.masses import Masses
from ..masses.terrain import NestedDem
from ..survey.meters import Meters, Platform
from ..survey.results import Note, StationResults
from .shore import level_at, touches_land
from .surface import SMOOTH_REACH, cell_sizes, near_pole, surface_heights

#: Stations that lie this far (m) from the DEM at the median probably use another datum or unit.
SUSPECT_OFFSET = 10.0
#: Another unit is blamed if it would bring them this many times closer.
UNIT_GAIN = 5
#: A station this high (m) over water may be on land that the DEM misses.
ABOVE_WATER = 1.0
#: Stations whose surroundings are gathered at once.
BATCH = 4096
#: In cells: a station this far beyond a DEM's edge is on it.
ROUND_OFF = 1e-6


class Ties(NamedTuple):
    """Stations on one grid: their places, their sensors' levels (m), and how far the ground is bent at each (m)."""

    rows: FloatArray
    columns: FloatArray
    elevations: FloatArray
    bends: FloatArray
    #: Their marks' own heights (m), unless they stand on the DEM.
    heights: FloatArray | None
    meters: Meters
    #: The longer side (m) of a cell of the DEM that gives the ground under each, which sets the width of a bend.
    cells: FloatArray

    @property
    def points(self) -> tuple[FloatArray, FloatArray, FloatArray]:
        """Rows, columns and elevations, as the solvers take them."""
        return self.rows, self.columns, self.elevations

    def take(self, chosen: IntArray | slice) -> Ties:
        return Ties._make(None if field is None else field[chosen] for field in self)


class Contact(NamedTuple):
    """How stations meet the ground. Heights are metres."""

    ties: Ties
    #: The ground under each, the surface of any water there, and the mark's height over the ground.
    ground: FloatArray
    water: FloatArray
    clearances: FloatArray
    #: Whether it is on water, and its height over the water or the ground that carries it, unless a craft does.
    afloat: BoolArray
    gaps: FloatArray


def meet_ground(
    grid: Grid,
    places: FloatArray,
    heights: FloatArray | None,
    meters: Meters,
    cells: FloatArray,
    tops: FloatArray,
    rules: StationSettings,
) -> Contact:
    """The one rule for stations at rows and columns, with any `heights` of their own.

    `cells` are the 3 × 3 heights of the ground around each, and `tops` those of any water on it, or else the same.
    """
    rows, columns = places
    polar, floor, steps = near_pole(grid, rows), cells[:, 1, 1], places - grid.own_cells(rows, columns)
    below = np.where(polar, floor, surface_heights(cells, steps, rules.surface))
    # At a shore, the smooth ground rises out of the water within a wet cell, or sinks under it within a dry one.
    surface = level_at(cells, tops, steps)
    wet = surface > below
    water, on_ground = np.where(wet, surface, np.nan), meters.on_ground
    given = meters.usual_marks(below, water) if heights is None else np.where(np.isfinite(heights), heights, np.nan)
    # A station nearer to the water's surface than to its floor is afloat, and the floor is not bent to it.
    nearer_surface, on_floor = ~(np.abs(given - below) < np.abs(given - surface)), meters.platforms == Platform.FLOOR
    # One that stands clear of the water at a shore is on land that the DEM misses.
    ashore = (rules.surface is Surface.SMOOTH) & touches_land(cells, tops, steps) & (given > surface + ABOVE_WATER)
    afloat = wet & ~on_floor & ((nearer_surface & ~(ashore & rules.height_rule.bends)) | ~on_ground)
    support = np.where(afloat, surface, below)
    gaps = given - support
    bending = rules.height_rule.bends & on_ground & np.isfinite(gaps)
    moved = ((rules.height_rule is StationHeight.MOVE_STATION) & (on_ground | on_floor)) | (polar & bending)
    bends = np.where(bending & ~afloat & ~polar, gaps, 0.0)
    levels = np.where(moved, support, given) + meters.lifts
    ties = Ties(rows, columns, levels, bends, heights, meters, cell_sizes(grid, rows, columns))
    return Contact(ties, below, water, given - below, afloat, np.where(on_ground, gaps, np.nan))


def find_homes(
    dem: Dem, places: Mapping[Layer, FloatArray], notes: IntArray
) -> list[tuple[Layer, IntArray, FloatArray]]:
    """For each DEM, the stations that lie on it and on no finer one, with their rows and columns there."""
    placed = np.any([np.isfinite(each).all(axis=0) for each in places.values()], axis=0)
    left, homes = placed.copy(), []
    for layer in dem.finest_first():
        ground, (rows, columns) = layer.grid, layer.grid.wrap(*places[layer])
        chosen = np.flatnonzero(left & on_grid(ground, rows, columns))
        left[chosen] = False
        if len(chosen):
            homes.append((layer, chosen, np.stack(ground.clip(rows[chosen], columns[chosen]))))
    notes[left], notes[~placed] = Note.OFF_DEM, Note.NO_POSITION
    if placed.any() and not homes:
        raise InputError(
            "None of the stations lies on the DEM. Check the CRS of both layers, "
            "and that longitude and latitude are not swapped."
        )
    return homes


def by_dem(
    masses: Masses, homes: list[tuple[Layer, IntArray, FloatArray]], places: Mapping[Layer, FloatArray]
) -> Iterator[tuple[NestedDem, IntArray, FloatArray]]:
    """The same by grid, except that a DEM also takes the stations in its collar, as far as that holds their ground."""
    left = np.concatenate([chosen for _, chosen, _ in homes])
    for nested in masses.dems:
        at = next(at for layer, at in places.items() if layer.values is nested.layer.values)
        at, slack = np.stack(nested.layer.grid.wrap(*at[:, left])), min(nested.collar, SMOOTH_REACH)
        # Flat tops of a coarser DEM are better met on its own grid.
        slack = nested.collar - 1 if nested.top.bordered else slack * (not nested.borrows_coarser)
        here = on_grid(nested.layer.grid, at[0], at[1], slack + ROUND_OFF)
        if here.any():
            yield nested, left[here], at[:, here]
        left = left[~here]


def tie_to_ground(
    nested: NestedDem,
    places: FloatArray,
    cell_sides: FloatArray,
    heights: FloatArray | None,
    meters: Meters,
    rules: StationSettings,
    results: StationResults,
    chosen: IntArray,
) -> tuple[Ties, FloatArray]:
    """How each station stands, and its gap to the ground or water (m). Fills in the results.

    The `cell_sides` (m) are those of `Ties.cells`.
    """
    rows, columns = places
    polar, rule, own = near_pole(nested.grid, rows), rules.height_rule, nested.grid.own_cells(rows, columns)
    cells, surface = nested.ground.around(*own, (1, 1)).astype(float), nested.surface.around(*own, (1, 1))
    ties, ground, water, clearances, afloat, gaps = meet_ground(
        nested.grid, places, heights, meters, cells, surface, rules
    )
    results.dem_height[chosen], results.water_surface[chosen], results.h_diff[chosen] = ground, water, clearances
    notes = Note.OVER_VOID * np.isnan(ground) | Note.NO_HEIGHT * (heights is not None and ~np.isfinite(heights))
    if rule is not StationHeight.AS_GIVEN:
        far_off = np.abs(gaps) > cell_sides / 2
        notes |= far_off * (Note.BENT * ~afloat if rule is StationHeight.BEND_GROUND else Note.MOVED)
    notes |= Note.AT_SHORE * _at_shore(nested, rows, columns) | Note.AT_SEAM * _at_seam(nested, rows, columns)
    bending, flying = rule.bends, np.isin(meters.platforms, (Platform.SHIP, Platform.AIRCRAFT))
    notes |= Note.IN_GROUND * (flying & (ties.elevations < ground))
    notes |= Note.OVER_WATER * (bending & afloat & (gaps > ABOVE_WATER))
    results.notes[chosen] = notes | Note.NEAR_POLE * (polar & (bending or rules.surface is Surface.SMOOTH))
    return ties._replace(cells=cell_sides), gaps


def _at_shore(nested: NestedDem, rows: FloatArray, columns: FloatArray) -> np.ndarray:
    """Whether wet and dry cells meet next to a station. The result depends on where the DEM puts the shore."""
    if nested.materials.settings.sea not in (Sea.WATER, Sea.EQUIVALENT_ROCK) and not nested.materials.water:
        return np.zeros(len(rows), bool)
    floor, surface = (
        each.around(*nested.grid.own_cells(rows, columns), (1, 1)) for each in (nested.ground, nested.surface)
    )
    return (surface > floor).any(axis=(1, 2)) & (surface == floor).any(axis=(1, 2))


def _at_seam(nested: NestedDem, rows: FloatArray, columns: FloatArray) -> np.ndarray:
    """Whether some of the ground within a station's smooth surface comes from a coarser DEM."""
    found = np.zeros(len(rows), bool)
    for part in np.split(np.arange(len(rows)), range(BATCH, len(rows), BATCH)) if nested.borrows_coarser else ():
        cells = nested.grid.own_cells(rows[part], columns[part])
        own, used = (each.around(*cells, (SMOOTH_REACH, SMOOTH_REACH)) for each in (nested.own, nested.ground))
        found[part] = ((np.isnan(own) & ~np.isnan(used)) | ((own == 0) & (used < 0))).any(axis=(1, 2))
    # A station in the collar stands on the coarser DEM itself.
    return found & on_grid(nested.layer.grid, rows - nested.collar, columns - nested.collar)


def report_offsets(offsets: FloatArray, below: FloatArray, rules: StationSettings, monitor: Monitor) -> None:
    known = np.isfinite(offsets)
    if not known.any() or abs(median := float(np.median(offsets[known]))) <= SUSPECT_OFFSET:
        return
    ground = below[known]
    misfits = [np.median(np.abs((ground + offsets[known]) * factor - ground)) for factor in (FOOT, 1 / FOOT)]
    if min(misfits) < abs(median) / UNIT_GAIN:
        cause = (
            Message(
                "Stations lie {median:+,.0f} m from the DEM at the median. Their heights look like feet: "
                "set the unit of the station heights.",
                median=median,
            )
            if misfits[0] < misfits[1]
            else Message(
                "Stations lie {median:+,.0f} m from the DEM at the median. The DEM's heights look like feet: "
                "check the units of the DEM and of the stations.",
                median=median,
            )
        )
    elif rules.height_rule is StationHeight.AS_GIVEN:
        cause = Message(
            "Stations lie {median:+,.0f} m from the DEM at the median. Unless they are in the air, at sea or "
            "underground, check whether their heights are in feet, or are ellipsoidal and need a geoid.",
            median=median,
        )
    else:
        cause = Message(
            "Stations lie {median:+,.0f} m from the DEM at the median. Check whether their heights are in feet, "
            "or are ellipsoidal and need a geoid.",
            median=median,
        )
    monitor.warn(cause)
