"""Terrain corrections at scattered stations."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..arrays import FloatArray
from ..constants import SI_TO_MGAL, G
from ..coverage import Coverage, report_coverage
from ..direct import SAMPLE
from ..grid import READ, SUMMED, TILE_SIZE
from ..messages import InputError, Message, Monitor, Progress
from ..model import TerrainModel
from ..multilevel.tiles import batches, leaf_keys
from ..parallel import in_threads, threads_within
from ..settings import TIGHTEST_TOLERANCE, Method, Settings, StationSettings
from ..terrain.dem import Dem, Layer
from ..terrain.landscape import Grid
from ..terrain.reach import ScatteredPlaces
from ..uncertainty.options import StationErrors
from ..uncertainty.stations import simulate
from .footing import Footing, by_grid, find_homes, meet_ground, report_offsets
from .results import StationResults
from .surface import bend_radii, near_pole, surface_changes


def correct_stations(
    dem: Dem,
    places: Mapping[Layer, FloatArray],
    heights: FloatArray | None,
    settings: Settings,
    rules: StationSettings,
    monitor: Monitor,
    errors: StationErrors | None = None,
) -> StationResults:
    """Stations at `heights` (m), or on the ground or water. `places` holds their rows and columns on each DEM."""
    if settings.method not in (Method.AUTOMATIC, Method.DIRECT):
        raise InputError("The FFT methods work on grids only. For stations, use the automatic method.")
    count = places[dem].shape[1]
    results = StationResults.empty(count)
    if errors and errors.height and heights is None:
        monitor.warn(Message("The error of the station heights has no effect, since they stand on the DEM."))
    homes = find_homes(dem, places, results.notes)
    if not homes:
        return results
    positions = np.concatenate([layer.ground.positions(*at) for layer, _, at in homes], axis=1)
    model = TerrainModel(
        dem, ScatteredPlaces(positions, dem.ground.longest_side), settings, monitor, monitor.stage(0, READ)
    )
    groups, gaps = [], np.full(count, np.nan)
    for grid, chosen, at in by_grid(model, homes, places):
        order = np.argsort(leaf_keys(*(at + grid.collar)), kind="stable")
        chosen, at = chosen[order], at[:, order] + grid.collar
        footing, gaps[chosen] = meet_ground(
            grid, at, None if heights is None else heights[chosen], rules, results, chosen
        )
        results.density[chosen] = grid.rock_density(*at)
        known = np.isfinite(footing.levels)
        groups += [(grid, chosen[known], footing.take(known))] if known.any() else []
    report_offsets(gaps, results.dem_height, rules, monitor)
    counts = np.cumsum([0] + [len(chosen) for _, chosen, _ in groups])
    if settings.method is Method.DIRECT and groups:
        model.check_direct(positions[:, :: 1 + positions.shape[1] // SAMPLE], counts[-1], monitor)
    for (grid, chosen, stations), before, after in zip(groups, counts, counts[1:]):
        start, end = READ + (SUMMED - READ) * np.array([before, after]) / counts[-1]
        summed, shaped = start + (end - start) * np.array([0.1, 0.2] if errors else [0.5, 1.0])
        flat = _flat_corrections(model, grid, stations, monitor, monitor.stage(start, summed))
        changes, results.coverage[chosen] = _shape_and_cover(
            model, grid, stations, rules, monitor.stage(summed, shaped)
        )
        results.tc[chosen] = np.maximum(flat + changes, 0) if model.is_simple else flat + changes
        if errors:
            moments = simulate(model, grid, stations, rules, errors, monitor, monitor.stage(shaped, end))
            (results.tc_sd[chosen], results.height_sd[chosen]), results.covariance[chosen] = (
                np.sqrt(moments[:2]),
                moments[2],
            )
    report_coverage(results.coverage[np.isfinite(results.coverage)], monitor)
    monitor.progress(1.0)
    return results


def _flat_corrections(
    model: TerrainModel, grid: Grid, stations: Footing, monitor: Monitor, progress: Progress
) -> FloatArray:
    settings = model.settings
    if settings.method is Method.DIRECT:
        return model.directly(grid, *stations[:3], progress)

    return model.scattered(grid).checked(
        stations[:3], settings.tolerance, threads_within(settings, TILE_SIZE), monitor, progress
    )


def _shape_and_cover(
    model: TerrainModel, grid: Grid, stations: Footing, rules: StationSettings, progress: Progress
) -> FloatArray:
    """What the surface next to each station adds (mGal), and the station's coverage."""
    settings, coverage, scale = model.settings, Coverage(model, grid), G * SI_TO_MGAL * grid.solid.density
    error = (TIGHTEST_TOLERANCE if settings.method is Method.DIRECT else settings.tolerance) / scale

    def work(batch: Footing) -> FloatArray:
        shaped, changes = ~near_pole(grid.ground, batch.rows), np.zeros(len(batch.rows))
        rows, columns, levels, bends = batch.take(shaped)[:4]
        radii = bend_radii(grid.ground, rows, columns, rules)
        changes[shaped] = surface_changes(
            grid.solid, rows, columns, levels, bends, radii, rules.surface, settings.ring, error
        )
        return np.stack([scale * changes, coverage.at(batch.rows, batch.columns)])

    parts = [stations.take(part) for part in batches(stations.rows, stations.columns)]
    return np.concatenate(list(in_threads(work, parts, threads_within(settings, TILE_SIZE), progress)), axis=1)
