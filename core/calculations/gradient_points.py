"""Terrain gradients at scattered points, such as flight lines."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..basics.arrays import FloatArray, IntArray, Table
from ..basics.messages import InputError, Message, Monitor
from ..basics.settings import Settings, Surface
from ..masses.dem import Dem, Layer
from ..masses.masses import Masses
from ..near_zone.surface import ground_heights
from ..quantities.gradient_components import CONVENTIONS, OBSERVED, Gradients
from ..quantities.gradient_options import Axes, GradientSettings, HeightMode
from ..quantities.gradients import GradientTensor
from ..survey.results import Note
from ..targets.airborne import off_walls
from ..targets.points import Points
from ..targets.tiles import batches
from .coverage import Coverage, report_coverage
from .driver import compute
from .gradient_masses import check_above_floor, masses_and_tensor, report_close, too_close
from .stations import Survey, progress_spans

#: Observed gradients are compared with the terrain's from this many points on, and should correlate better than this.
FEWEST_COMPARED, CONTRARY = 10, -0.3
#: Coverage is measured at about this many points.
COVERAGE_POINTS = 500


class StationGradients(NamedTuple):
    """`g_z` is the terrain's attraction in mGal, positive down. `notes` holds `Note` flags."""

    gradients: Gradients
    g_z: FloatArray
    notes: IntArray


def gradients_at(
    dem: Dem,
    places: Mapping[Layer, FloatArray],
    heights: FloatArray,
    settings: Settings,
    options: GradientSettings,
    monitor: Monitor,
) -> StationGradients:
    """`places` holds the rows and columns on each DEM. `heights` (m) are altitudes, or clearances."""
    if options.method.is_spectral:
        raise InputError("The FFT methods work on grids only. For stations, use the automatic method.")
    values, notes = np.full((len(Gradients._fields) + 1, len(heights)), np.nan), np.zeros(len(heights), np.int64)
    if len((survey := Survey(dem, places, notes)).placed):
        (masses, tensor), groups = masses_and_tensor(dem, survey.around(), settings, options, True, monitor), []
        for nested, chosen, (rows, columns) in survey.by_dem(masses):
            given = Points(nested, rows, columns, heights[chosen])
            elevations, notes[chosen] = _elevations(masses, tensor, given, options)
            if (known := np.isfinite(elevations)).any():
                check_above_floor(options.method, elevations[known].min(), tensor.floor)
                rows, columns = off_walls(nested, rows[known], columns[known], elevations[known], tensor.floor)
                groups.append((chosen[known], Points(nested, rows, columns, elevations[known])))
        _report_heights(notes[survey.placed], monitor)
        counts, coverage = [len(chosen) for chosen, _ in groups], [np.zeros(0)]
        for (chosen, points), span in zip(groups, progress_spans(counts)):
            values[:, chosen] = compute(tensor, masses, points, options.tolerance, monitor, monitor.stage(*span))
            sample = np.s_[:: 1 + sum(counts) // COVERAGE_POINTS]
            coverage.append(Coverage(masses, points.dem).at(points.rows[sample], points.columns[sample]))
        report_coverage(np.concatenate(coverage), monitor)
    monitor.progress(1.0)
    return StationGradients(Gradients(*values[:-1]), values[-1], notes)


def _elevations(
    masses: Masses, tensor: GradientTensor, given: Points, options: GradientSettings
) -> tuple[FloatArray, IntArray]:
    """Each point's altitude, or NaN, and its notes. A clearance is taken from the smooth surface of ground or water."""
    nested, elevations, notes = given.dem, given.elevations.copy(), Note.NO_HEIGHT * np.isnan(given.elevations)
    for part in batches(given.rows, given.columns):
        rows, columns = given.rows[part], given.columns[part]
        surface = ground_heights(nested.grid, nested.surface, rows, columns, Surface.SMOOTH)
        if options.height_mode is HeightMode.CLEARANCE:
            notes[part] |= Note.IN_GROUND * (elevations[part] < 0)
            elevations[part] += surface
        notes[part] |= Note.TOO_CLOSE * too_close(masses, options.method, elevations[part] - surface)
        notes[part] |= Note.OVER_VOID * np.isnan(surface)
        notes[part] |= Note.IN_GROUND * tensor.in_ground(nested, rows, columns, elevations[part])
    inside = notes & Note.IN_GROUND > 0
    elevations[inside] = np.nan
    notes[inside] &= ~int(Note.TOO_CLOSE)
    return elevations, notes


def _report_heights(notes: IntArray, monitor: Monitor) -> None:
    report_close(np.count_nonzero(notes & Note.TOO_CLOSE), monitor)
    if (notes & Note.IN_GROUND > 0).mean() > 0.5:
        monitor.warn(
            Message(
                "Most points lie inside the terrain. Check the unit of their heights, and whether those are "
                "altitudes or clearances above the ground."
            )
        )


def remove_terrain(observed: Mapping[str, FloatArray], gradients: Gradients, axes: Axes, monitor: Monitor) -> Table:
    """Each `observed` component (E), by its name among `OBSERVED`, less the terrain's along the same axes."""
    results, contrary = {}, []
    for name, (ours, sign) in zip(OBSERVED, CONVENTIONS[Axes(axes)]):
        if name in observed:
            terrain = sign * getattr(gradients, ours)
            results[name] = observed[name] - terrain
            pairs = np.stack([observed[name], terrain])[:, np.isfinite(results[name])]
            if pairs.shape[1] >= FEWEST_COMPARED and pairs.std(axis=1).all() and np.corrcoef(pairs)[0, 1] < CONTRARY:
                contrary.append(name)
    if contrary:
        monitor.warn(
            Message(
                "The observed {names} run against the terrain's gradients, so taking those off adds to them. "
                "Check the axes of the observed components, and that the terrain was not removed before.",
                names=", ".join(contrary),
            )
        )
    return results
