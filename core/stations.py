"""Terrain corrections at scattered stations."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import IntFlag
from functools import partial

import numpy as np

from .arrays import FloatArray, IntArray, run_starts
from .constants import FOOT, SI_TO_MGAL, G
from .coverage import Coverage, report_coverage
from .direct import SAMPLE
from .messages import InputError, Message, Monitor, Progress
from .model import TerrainModel
from .multilevel.check import checked, hardest_of
from .multilevel.tiles import LEAF_LEVEL, ROOT_LEVEL, Tiles, leaf_keys
from .parallel import in_threads
from .settings import TIGHTEST_TOLERANCE, Method, Settings, StationHeight, StationSettings, Surface
from .surface import SMOOTH_REACH, cell_sizes, default_bend_radii, ground_heights, near_pole, surface_changes
from .terrain.dem import Dem, Layer
from .terrain.landscape import Grid
from .terrain.mapping import on_grid
from .terrain.reach import ScatteredPlaces

#: Shares of the progress bar at which the reading and the summing end.
READ, SHAPED = 0.15, 0.97
#: A batch ends after about this many stations, or this many root tiles.
BATCH_STATIONS, BATCH_ROOTS = 4096, 8
#: Stations that lie this far (m) from the DEM at the median probably use another datum or unit.
SUSPECT_OFFSET = 10.0


class Note(IntFlag):
    """Why a station has no result, or why its result needs a look."""

    NO_POSITION = 1
    OFF_DEM = 2
    NO_HEIGHT = 4
    OVER_VOID = 8
    BENT = 16
    MOVED = 32
    NO_GEOID = 64
    NEAR_POLE = 128


@dataclass
class StationResults:
    """One value for each station, NaN where there is none.

    `tc` is in mGal, `dem_height` and `h_diff` (station less DEM) in metres, `coverage` from 0 to 1,
    and `notes` holds `Note` flags.
    """

    tc: FloatArray
    dem_height: FloatArray
    h_diff: FloatArray
    coverage: FloatArray
    notes: IntArray


def correct_stations(
    dem: Dem,
    places: Mapping[Layer, FloatArray],
    heights: FloatArray | None,
    settings: Settings,
    rules: StationSettings,
    monitor: Monitor,
) -> StationResults:
    """Stations at `heights` (m), or on the ground or water. `places` holds their rows and columns on each DEM."""
    if settings.method not in (Method.AUTOMATIC, Method.DIRECT):
        raise InputError("The FFT methods work on grids only. For stations, use the automatic method.")
    count = places[dem].shape[1]
    tc, dem_height, h_diff, coverage = np.full((4, count), np.nan)
    results = StationResults(tc, dem_height, h_diff, coverage, np.zeros(count, np.int64))
    homes = _homes(dem, places, results.notes)
    if not homes:
        return results
    positions = np.concatenate([layer.ground.positions(*at) for layer, _, at in homes], axis=1)
    model = TerrainModel(
        dem, ScatteredPlaces(positions, dem.ground.longest_side), settings, monitor, monitor.stage(0, READ)
    )
    groups, gaps = [], np.full(count, np.nan)
    for grid, chosen, at in _by_grid(model, homes, places):
        order = np.argsort(leaf_keys(*(at + grid.collar)), kind="stable")
        chosen, at = chosen[order], at[:, order] + grid.collar
        levels, bends, gaps[chosen] = _meet_ground(
            grid, at, None if heights is None else heights[chosen], rules, results, chosen
        )
        known = np.isfinite(levels)
        groups += [(grid, chosen[known], np.stack([*at, levels, bends])[:, known])] if known.any() else []
    _report_offsets(gaps, results.dem_height, rules, monitor)
    counts = np.cumsum([0] + [len(chosen) for _, chosen, _ in groups])
    if settings.method is Method.DIRECT and groups:
        model.check_direct(positions[:, :: 1 + positions.shape[1] // SAMPLE], counts[-1], monitor)
    for (grid, chosen, stations), before, after in zip(groups, counts, counts[1:]):
        start, end = READ + (SHAPED - READ) * np.array([before, after]) / counts[-1]
        flat = _flat_corrections(model, grid, stations, monitor, monitor.stage(start, (start + end) / 2))
        changes, results.coverage[chosen] = _shape_and_cover(
            model, grid, stations, rules, monitor.stage((start + end) / 2, end)
        )
        results.tc[chosen] = np.maximum(flat + changes, 0) if model.is_simple else flat + changes
    report_coverage(results.coverage[np.isfinite(results.coverage)], monitor)
    monitor.progress(1.0)
    return results


def _homes(dem: Dem, places: Mapping[Layer, FloatArray], notes: IntArray) -> list[tuple[Layer, IntArray, FloatArray]]:
    """For each DEM, the stations that lie on it and on no finer one, with their rows and columns there."""
    placed = np.any([np.isfinite(each).all(axis=0) for each in places.values()], axis=0)
    left, homes = placed.copy(), []
    for layer in dem.finest_first():
        ground, (rows, columns) = layer.ground, layer.ground.wrap(*places[layer])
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


def _by_grid(
    model: TerrainModel, homes: list[tuple[Layer, IntArray, FloatArray]], places: Mapping[Layer, FloatArray]
) -> Iterator[tuple[Grid, IntArray, FloatArray]]:
    """The same by grid, where a station just off a finer DEM goes to it: its smooth surface reaches that far."""
    left = np.concatenate([chosen for _, chosen, _ in homes])
    for grid in model.grids:
        at = next(at for layer, at in places.items() if layer.values is grid.layer.values)
        at, slack = np.stack(grid.layer.ground.wrap(*at[:, left])), min(grid.collar, SMOOTH_REACH) + 1e-6
        here = on_grid(grid.layer.ground, at[0], at[1], slack)
        if here.any():
            yield grid, left[here], at[:, here]
        left = left[~here]


def _meet_ground(
    grid: Grid,
    places: FloatArray,
    heights: FloatArray | None,
    rules: StationSettings,
    results: StationResults,
    chosen: IntArray,
) -> tuple[FloatArray, FloatArray, FloatArray]:
    """Each station's level, the ground's bend there, and its gap to the ground or water (m). Fills in the results."""
    rows, columns = places
    polar, rule = near_pole(grid.ground, rows), rules.height_rule
    below = ground_heights(grid.ground, grid.floor, rows, columns, rules.surface)
    floor, surface = (
        ground_heights(grid.ground, each, rows, columns, Surface.FLAT_CELLS) for each in (grid.floor, grid.surface)
    )
    below[polar] = floor[polar]
    given = (
        np.where(surface > floor, surface, below)
        if heights is None
        else np.where(np.isfinite(heights), heights, np.nan)
    )
    # A station nearer to the water's surface than to its floor is afloat, and the floor is not bent to it.
    afloat = (surface > floor) & ~(np.abs(given - below) < np.abs(given - surface))
    support = np.where(afloat, surface, below)
    gaps = given - support
    results.dem_height[chosen], results.h_diff[chosen] = below, given - below
    notes = Note.OVER_VOID * np.isnan(below) | Note.NO_HEIGHT * (np.isnan(given) & (heights is not None))
    if rule is not StationHeight.AS_GIVEN:
        far_off = np.abs(gaps) > cell_sizes(grid.ground, rows, columns) / 2
        notes |= far_off * (Note.BENT * ~afloat if rule is StationHeight.BEND_GROUND else Note.MOVED)
    bending = rule is StationHeight.BEND_GROUND
    results.notes[chosen] = notes | Note.NEAR_POLE * (polar & (bending or rules.surface is Surface.SMOOTH))
    moved = (rule is StationHeight.MOVE_STATION) | (polar & bending & np.isfinite(gaps))
    return np.where(moved, support, given), np.nan_to_num(gaps) * (bending & ~afloat & ~polar), gaps


def _batches(stations: FloatArray) -> list[FloatArray]:
    """Stations in Z order, cut between root tiles, or between leaves in a crowded one."""
    keys = leaf_keys(stations[0], stations[1])
    roots, leaves = run_starts(keys >> 2 * (ROOT_LEVEL - LEAF_LEVEL)), run_starts(keys)
    cuts, start = [], 0
    while start < len(keys):
        stop = roots[min(np.searchsorted(roots, start, "right") + BATCH_ROOTS - 1, len(roots) - 1)]
        if stop - start > BATCH_STATIONS:
            stop = roots[np.searchsorted(roots, start + BATCH_STATIONS)]
        if stop - start > 8 * BATCH_STATIONS:
            stop = leaves[np.searchsorted(leaves, start + 8 * BATCH_STATIONS)]
        cuts.append(start := int(stop))
    return np.split(stations, cuts[:-1], axis=1)


def _flat_corrections(
    model: TerrainModel, grid: Grid, stations: FloatArray, monitor: Monitor, progress: Progress
) -> FloatArray:
    settings = model.settings
    if settings.method is Method.DIRECT:
        return model.directly(grid, stations[0], stations[1], stations[2], progress)

    def work(tolerance: float, batch: FloatArray) -> tuple[FloatArray, FloatArray]:
        tiles, _ = Tiles.of_points(grid.ground, *batch[:3])
        values = model.at_tiles(grid, tiles, tolerance)
        return values, hardest_of(tiles, values)

    def compute(tolerance: float) -> tuple[FloatArray, list[FloatArray]]:
        values, candidates = zip(*in_threads(partial(work, tolerance), _batches(stations), settings.threads, progress))
        return np.concatenate(values), list(candidates)

    return checked(compute, partial(model.at_points, grid), settings.tolerance, monitor)


def _shape_and_cover(
    model: TerrainModel, grid: Grid, stations: FloatArray, rules: StationSettings, progress: Progress
) -> FloatArray:
    """What the surface next to each station adds (mGal), and the station's coverage."""
    settings, coverage, scale = model.settings, Coverage(model, grid), G * SI_TO_MGAL * grid.solid.density
    error = (TIGHTEST_TOLERANCE if settings.method is Method.DIRECT else settings.tolerance) / scale

    def work(batch: FloatArray) -> FloatArray:
        shaped, changes = ~near_pole(grid.ground, batch[0]), np.zeros(batch.shape[1])
        rows, columns, levels, bends = batch[:, shaped]
        radii = (
            np.full(len(rows), rules.bend_radius)
            if rules.bend_radius
            else default_bend_radii(grid.ground, rows, columns)
        )
        changes[shaped] = surface_changes(
            grid.solid, rows, columns, levels, bends, radii, rules.surface, settings.ring, error
        )
        return np.stack([scale * changes, coverage.at(batch[0], batch[1])])

    return np.concatenate(list(in_threads(work, _batches(stations), settings.threads, progress)), axis=1)


def _report_offsets(offsets: FloatArray, below: FloatArray, rules: StationSettings, monitor: Monitor) -> None:
    known = np.isfinite(offsets)
    if not known.any() or abs(median := float(np.median(offsets[known]))) <= SUSPECT_OFFSET:
        return
    ground = below[known]
    misfits = [np.median(np.abs((ground + offsets[known]) * factor - ground)) for factor in (FOOT, 1 / FOOT)]
    if min(misfits) < abs(median) / 5:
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
