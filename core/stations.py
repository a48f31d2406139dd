"""Terrain corrections at scattered stations."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntFlag
from functools import partial

import numpy as np

from .arrays import FloatArray, IntArray, run_starts
from .constants import FOOT
from .coverage import Coverage, report_coverage
from .direct import SAMPLE
from .messages import InputError, Message, Monitor, Progress
from .model import Dem, TerrainModel
from .multilevel.check import checked, hardest_of
from .multilevel.tiles import LEAF_LEVEL, ROOT_LEVEL, Tiles, leaf_keys
from .parallel import in_threads
from .settings import TIGHTEST_TOLERANCE, Method, Settings, StationHeight, StationSettings
from .surface import cell_sizes, default_bend_radii, ground_heights, surface_changes
from .terrain.reach import ScatteredPlaces

#: Shares of the progress bar at which the reading, the summing and the surface end.
READ, SUMMED, SHAPED = 0.15, 0.65, 0.97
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
    rows: FloatArray,
    columns: FloatArray,
    heights: FloatArray | None,
    settings: Settings,
    rules: StationSettings,
    monitor: Monitor,
) -> StationResults:
    """Stations at rows and columns of the DEM, and at `heights` (m), or on the ground if there are none."""
    if settings.method not in (Method.AUTOMATIC, Method.DIRECT):
        raise InputError("The FFT methods work on grids only. For stations, use the automatic method.")
    tc, dem_height, h_diff, coverage = np.full((4, len(rows)), np.nan)
    results = StationResults(tc, dem_height, h_diff, coverage, np.zeros(len(rows), np.int64))
    placed = np.isfinite(rows) & np.isfinite(columns)
    clipped = dem.ground.clip(rows, columns)
    on_dem = placed & (np.abs(clipped[0] - rows) < 1e-6) & (np.abs(clipped[1] - columns) < 1e-6)
    results.notes[~on_dem] = np.where(placed, Note.OFF_DEM, Note.NO_POSITION)[~on_dem]
    if not on_dem.any():
        if placed.any():
            raise InputError(
                "None of the stations lies on the DEM. Check the CRS of both layers, "
                "and that longitude and latitude are not swapped."
            )
        return results
    chosen = np.flatnonzero(on_dem)
    chosen = chosen[np.argsort(leaf_keys(rows[chosen], columns[chosen]), kind="stable")]
    rows, columns = clipped[0][chosen], clipped[1][chosen]
    model = TerrainModel(dem, ScatteredPlaces(dem.ground, rows, columns), settings, monitor, monitor.stage(0, READ))

    below = ground_heights(dem.ground, model.sheet.heights, rows, columns, rules.surface)
    given = below if heights is None else np.where(np.isfinite(heights[chosen]), heights[chosen], np.nan)
    results.dem_height[chosen] = below
    results.h_diff[chosen] = offsets = given - below
    levels = below if rules.height_rule is StationHeight.MOVE_STATION else given
    bends = np.nan_to_num(offsets) * (rules.height_rule is StationHeight.BEND_GROUND)
    notes = Note.OVER_VOID * np.isnan(below) | Note.NO_HEIGHT * (np.isnan(given) & (heights is not None))
    if rules.height_rule is not StationHeight.AS_GIVEN:
        far_off = np.abs(offsets) > cell_sizes(dem.ground, rows, columns) / 2
        notes |= far_off * (Note.BENT if rules.height_rule is StationHeight.BEND_GROUND else Note.MOVED)
    results.notes[chosen] = notes
    _report_offsets(offsets, below, rules, monitor)

    known = np.isfinite(levels)
    chosen, stations = chosen[known], np.stack([rows, columns, levels, bends])[:, known]
    if len(chosen):
        flat = _flat_corrections(model, stations, monitor)
        changes, coverage = _shape_and_cover(model, stations, rules, monitor.stage(SUMMED, SHAPED))
        results.tc[chosen], results.coverage[chosen] = np.maximum(flat + changes, 0), coverage
        report_coverage(coverage, monitor)
    monitor.progress(1.0)
    return results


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


def _flat_corrections(model: TerrainModel, stations: FloatArray, monitor: Monitor) -> FloatArray:
    settings, progress = model.settings, monitor.stage(READ, SUMMED)
    if settings.method is Method.DIRECT:
        direct, positions = model.direct_sum(), model.ground.positions(*stations[:2])
        count = stations.shape[1]
        direct.check_duration(positions[:, :: 1 + count // SAMPLE], count, settings.threads, monitor)
        return model.scale * direct.at(positions, stations[2], settings.threads, progress)

    def work(tolerance: float, batch: FloatArray) -> tuple[FloatArray, FloatArray]:
        tiles, _ = Tiles.of_points(model.ground, *batch[:3])
        values = model.at_tiles(tiles, tolerance)
        return values, hardest_of(tiles, values)

    def compute(tolerance: float) -> tuple[FloatArray, list[FloatArray]]:
        values, candidates = zip(*in_threads(partial(work, tolerance), _batches(stations), settings.threads, progress))
        return np.concatenate(values), list(candidates)

    return checked(compute, model.at_points, settings.tolerance, monitor)


def _shape_and_cover(
    model: TerrainModel, stations: FloatArray, rules: StationSettings, progress: Progress
) -> FloatArray:
    """What the surface next to each station adds (mGal), and the station's coverage."""
    settings, coverage = model.settings, Coverage(model)
    tolerance = TIGHTEST_TOLERANCE if settings.method is Method.DIRECT else settings.tolerance

    def work(batch: FloatArray) -> FloatArray:
        rows, columns, levels, bends = batch
        radii = (
            np.full(len(rows), rules.bend_radius)
            if rules.bend_radius
            else default_bend_radii(model.ground, rows, columns)
        )
        error = tolerance / model.scale
        changes = surface_changes(model.sheet, rows, columns, levels, bends, radii, rules.surface, settings.ring, error)
        return np.stack([model.scale * changes, coverage.at(rows, columns)])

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
