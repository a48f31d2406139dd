"""Terrain corrections at scattered stations."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from ..basics.arrays import FloatArray, IntArray
from ..basics.constants import SI_TO_MGAL, G
from ..basics.messages import InputError, Message, Monitor, Progress
from ..basics.settings import Settings, StationSettings
from ..execution.parallel import in_parallel, in_threads
from ..masses.dem import Dem, Layer
from ..masses.masses import Masses
from ..near_zone.smoothing import allowed_error, surface_changes
from ..near_zone.ties import Ties, report_offsets
from ..quantities.correction import TerrainCorrection
from ..survey.results import StationResults
from ..targets.points import Points
from ..targets.targets import Evaluate
from ..uncertainty.options import StationErrors
from ..uncertainty.stations import Assumptions, simulate
from .coverage import Coverage, report_coverage
from .driver import READ, SOLVERS, compute
from .stations import Survey, progress_spans

#: On the numpy path, starting processes pays from the work of about so many stations. A batch's own work, in planning
#: and in reading its ground, equals that of the second number.
WORTH_PROCESSES, BATCH_COST = 20_000, 500
#: The corrections' share of the progress bar, when their errors are simulated too.
SHARE_BEFORE_ERRORS = 0.2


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
    if settings.method not in SOLVERS:
        raise InputError("The FFT methods work on grids only. For stations, use the automatic method.")
    results = StationResults.empty(places[dem].shape[1])
    if errors and errors.height and heights is None:
        monitor.warn(Message("The error of the station heights has no effect, since they stand on the DEM."))
    if not len((survey := Survey(dem, places, results.notes)).placed):
        return results
    masses = Masses(dem, survey.around(), settings, monitor, monitor.stage(0, READ))
    groups, gaps = survey.tied(masses, heights, rules, results)
    report_offsets(gaps, results.dem_height, rules, monitor)
    for (nested, chosen, stations), (start, end) in zip(groups, progress_spans([len(each.chosen) for each in groups])):
        shaped = start + (end - start) * (SHARE_BEFORE_ERRORS if errors else 1.0)
        points = _Stations(nested, *stations.points, stations, rules, Coverage(masses, nested))
        flat, changes, results.coverage[chosen] = compute(
            TerrainCorrection(masses), masses, points, settings.tolerance, monitor, monitor.stage(start, shaped)
        )
        results.tc[chosen] = np.maximum(flat + changes, 0) if masses.is_simple else flat + changes
        if errors:
            spreads = simulate(
                masses, nested, stations, Assumptions(rules, errors), monitor, monitor.stage(shaped, end)
            )
            results.tc_sd[chosen], results.height_sd[chosen], results.covariance[chosen] = spreads
    report_coverage(results.coverage[np.isfinite(results.coverage)], monitor)
    monitor.progress(1.0)
    return results


@dataclass(frozen=True)
class _Stations(Points):
    """Their results are the correction of flat tops, what the surface next to them adds (mGal), and the coverage.

    Each batch gets all three in one go, while its ground is in the cache.
    """

    ties: Ties
    rules: StationSettings
    coverage: Coverage

    def batch(
        self, evaluate: Evaluate, chosen: IntArray, progress: Progress = lambda _: None
    ) -> tuple[FloatArray, FloatArray]:
        flat, candidates = super().batch(evaluate, chosen, progress)
        settings, solid, ties = self.dem.materials.settings, self.dem.solid, self.ties.take(chosen)
        scale = G * SI_TO_MGAL * solid.density
        (changes,) = surface_changes(solid, ties, self.rules, settings.ring, allowed_error(settings, solid.density))
        return np.stack([flat, scale * changes, self.coverage.at(ties.rows, ties.columns)]), candidates

    def spread(self, batch_count: int) -> Callable[..., Iterator[tuple[FloatArray, FloatArray]]]:
        return in_parallel if len(self.rows) + BATCH_COST * batch_count > WORTH_PROCESSES else in_threads
