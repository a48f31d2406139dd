"""Terrain corrections at scattered stations."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..basics.arrays import FloatArray, IntArray
from ..basics.constants import SI_TO_MGAL, G
from ..basics.messages import InputError, Message, Monitor, Progress, Stage
from ..basics.settings import Sea, Settings, StationHeight, StationSettings, Surface
from ..execution.parallel import in_parallel, in_threads
from ..masses.dem import Dem, Layer
from ..masses.masses import Masses
from ..masses.models import RELIEF
from ..near_zone.offsets import false_bends, report_false_bends
from ..near_zone.seams import NearTops
from ..near_zone.smoothing import allowed_error
from ..near_zone.ties import Ties, report_offsets
from ..quantities.correction import TerrainCorrection
from ..survey.meters import Column, Meters, Platform
from ..survey.results import StationResults
from ..targets.points import Points
from ..targets.targets import Evaluate
from ..uncertainty.options import StationErrors
from ..uncertainty.stations import Assumptions, simulate
from .coverage import Coverage, report_coverage
from .driver import READ, SOLVERS, compute
from .flat_world import flat_correction
from .stations import Group, Survey, progress_spans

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
    meters: Meters | None = None,
) -> StationResults:
    """Stations at `heights` (m), or on the ground or water. `places` holds their rows and columns on each DEM.

    For `meters` off the ground, the correction is what the relief adds to their own columns.
    """
    if settings.method not in SOLVERS:
        raise InputError("The FFT methods work on grids only. For stations, use the automatic method.")
    results = StationResults.empty(places[dem].shape[1])
    meters = meters or Meters.of(results.tc)[1]
    _check_platforms(meters, dem, heights, settings)
    if errors and errors.height and heights is None:
        monitor.warn(Message("The error of the station heights has no effect, since they stand on the DEM."))
    if not len((survey := Survey(dem, places, results.notes)).placed):
        return results
    wanted = replace(RELIEF, level=not meters.are_plain, smooth=rules.surface is Surface.SMOOTH)
    masses = Masses(dem, survey.around(), settings, monitor, monitor.stage(0, READ), wanted=wanted)
    groups, gaps = survey.tied(masses, heights, meters, rules, results)
    report_offsets(gaps, results.dem_height, rules, monitor)
    suspect = [np.zeros(0)]
    for group, (start, end) in zip(groups, progress_spans([len(each.chosen) for each in groups])):
        (nested, chosen, stations), shaped = group, start + (end - start) * (SHARE_BEFORE_ERRORS if errors else 1.0)
        _correct(masses, group, rules, results, monitor, monitor.stage(start, shaped))
        if rules.height_rule is StationHeight.BEND_GROUND:
            suspect.append(false_bends(nested.grid, stations, results.tc_bend[chosen]))
        if wanted.level:
            column = _own_columns(stations, rules, results.dem_height[chosen], results.water_surface[chosen])
            results.tc[chosen] -= flat_correction(masses, nested, stations, column, Stage(monitor, shaped, shaped))
        if errors:
            spreads = simulate(
                masses, nested, stations, Assumptions(rules, errors), monitor, monitor.stage(shaped, end)
            )
            results.tc_sd[chosen], results.height_sd[chosen], results.covariance[chosen] = spreads
    report_false_bends(np.concatenate(suspect), monitor)
    report_coverage(results.coverage[np.isfinite(results.coverage)], monitor)
    monitor.progress(1.0)
    return results


def _check_platforms(meters: Meters, dem: Dem, heights: FloatArray | None, settings: Settings) -> None:
    if heights is None and (meters.platforms == Platform.AIRCRAFT).any():
        raise InputError("An aircraft needs its own heights. Choose the height field.")
    in_water = np.isin(meters.platforms, (Platform.SHIP, Platform.FLOOR)).any()
    is_dry = settings.sea is not Sea.WATER and not dem.water
    if (in_water and is_dry) or (settings.sea is Sea.EQUIVALENT_ROCK and not meters.on_ground.all()):
        raise InputError(
            "This platform needs the water where it really is. Set “Heights below zero” to “Lie under sea water”, "
            "or give water levels for a lake."
        )


def _correct(
    masses: Masses, group: Group, rules: StationSettings, results: StationResults, monitor: Monitor, progress: Progress
) -> None:
    """Fill in tc at the sensors, and the coverage. A bent station is summed again as if moved, for `tc_bend`."""
    nested, chosen, stations = group
    bent, count = np.flatnonzero(stations.bends), len(chosen)
    both = stations.take(np.append(np.arange(count), bent))
    both.elevations[count:] -= both.bends[count:]
    both.bends[count:] = 0
    points = _Stations(nested, *both.points, both, NearTops(masses.dems, nested, rules), Coverage(masses, nested))
    flat, changes, coverage = compute(
        TerrainCorrection(masses), masses, points, masses.settings.tolerance, monitor, progress
    )
    tc = np.maximum(flat + changes, 0) if masses.is_simple else flat + changes
    results.tc[chosen], results.coverage[chosen], results.tc_bend[chosen] = tc[:count], coverage[:count], 0
    results.tc_bend[chosen[bent]] = tc[bent] - tc[count:]


def _own_columns(stations: Ties, rules: StationSettings, ground: FloatArray, water: FloatArray) -> Column:
    """Around the sensors as they were summed. One that was moved to the DEM's floor has the DEM's water over it."""
    meters = stations.meters
    if rules.height_rule is StationHeight.MOVE_STATION:
        meters = replace(meters, depths=np.where(meters.platforms == Platform.FLOOR, np.nan, meters.depths))
    return meters.columns(stations.elevations - meters.lifts, ground, water)


@dataclass(frozen=True)
class _Stations(Points):
    """Their results are the correction of flat tops, what the surface next to them adds (mGal), and the coverage.

    Each batch gets all three in one go, while its ground is in the cache.
    """

    ties: Ties
    tops: NearTops
    coverage: Coverage

    def batch(
        self, evaluate: Evaluate, chosen: IntArray, progress: Progress = lambda _: None
    ) -> tuple[FloatArray, FloatArray]:
        flat, candidates = super().batch(evaluate, chosen, progress)
        settings, solid, ties = self.dem.materials.settings, self.dem.solid, self.ties.take(chosen)
        scale = G * SI_TO_MGAL * solid.density
        (changes,) = self.tops.changes(ties, allowed_error(settings, solid.density))
        return np.stack([flat, scale * changes, self.coverage.at(ties.rows, ties.columns)]), candidates

    def spread(self, batch_count: int) -> Callable[..., Iterator[tuple[FloatArray, FloatArray]]]:
        return in_parallel if len(self.rows) + BATCH_COST * batch_count > WORTH_PROCESSES else in_threads
