"""The effect of masses at scattered stations."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..basics.arrays import BoolArray, FloatArray, IntArray, Table
from ..basics.constants import G
from ..basics.messages import Message, Monitor, Progress
from ..basics.settings import Settings, StationHeight, StationSettings, Surface
from ..masses.dem import Dem, Layer
from ..masses.masses import Masses
from ..masses.models import Wanted
from ..masses.options import MassKind, MassModel
from ..near_zone.seams import NearTops
from ..near_zone.smoothing import allowed_error
from ..near_zone.ties import SUSPECT_OFFSET, Ties, report_offsets
from ..quantities.effect_options import UNITS, Effect, EffectSettings
from ..quantities.field import HIGHEST_POINT, LOWEST_POINT, MIDDLE_LATITUDE, SCALES, MassField
from ..quantities.gradients import touched_tops
from ..survey.meters import Meters
from ..survey.results import Note, StationResults
from ..targets.airborne import NUDGE
from ..targets.points import Points
from ..targets.targets import Evaluate
from .coverage import Coverage, report_coverage
from .driver import compute
from .effect_masses import effect_masses
from .stations import Group, Survey, progress_spans

#: A station this close (m) to a top is on it.
ON_TOP = 1e-3
#: Moving a station by less than this (m) does not change its attraction.
HARMLESS_MOVE = 0.02


def effect_at(
    dem: Dem,
    places: Mapping[Layer, FloatArray],
    heights: FloatArray | None,
    meters: Meters,
    settings: Settings,
    rules: StationSettings,
    model: MassModel,
    options: EffectSettings,
    monitor: Monitor,
    latitude: float = MIDDLE_LATITUDE,
) -> Table:
    """The columns of `options.units`, and `dem_height`, `h_diff`, `coverage` and `notes` as in `StationResults`."""
    found, names = StationResults.empty(places[dem].shape[1]), list(options.units(model))
    values = {name: np.full(len(found.notes), np.nan) for name in names}
    if len((survey := Survey(dem, places, found.notes)).placed):
        wanted = Wanted(model, smooth=rules.surface is Surface.SMOOTH)
        masses = effect_masses(dem, survey.around(), settings, wanted, monitor)
        heights = (
            None
            if heights is None
            else np.where((heights >= LOWEST_POINT) & (heights <= HIGHEST_POINT), heights, np.nan)
        )
        groups, rules = _stand(survey, masses, heights, meters, rules, model, found, monitor)
        harmonic = rules.surface if options.harmonic and "harmonic" in names else None
        runs = [run for group in groups for run in _runs(group, names, rules, found.notes)]
        for (group, own), span in zip(runs, progress_spans([len(group.chosen) for group, _ in runs])):
            field = MassField(masses, own, harmonic if "harmonic" in own else None, latitude)
            tops = NearTops(masses.dems, group.dem, rules)
            points = _Stations(group.dem, *group.ties.points, group.ties, tops, field, _top_density(group, model))
            bands = compute(field, masses, points, settings.tolerance, monitor, monitor.stage(*span))
            for name, band in zip(own, bands):
                values[name][group.chosen] = band
        for name in values.keys() & UNITS[Effect.GRADIENTS]:
            values[name][found.notes & Note.ON_EDGE > 0] = np.nan
        for nested, chosen, ties in groups:
            found.coverage[chosen] = Coverage(masses, nested).at(ties.rows, ties.columns)
        report_coverage(found.coverage[np.isfinite(found.coverage)], monitor)
    monitor.progress(1.0)
    return values | {name: getattr(found, name) for name in ("dem_height", "h_diff", "coverage", "notes")}


def _stand(
    survey: Survey,
    masses: Masses,
    heights: FloatArray | None,
    meters: Meters,
    rules: StationSettings,
    model: MassModel,
    found: StationResults,
    monitor: Monitor,
) -> tuple[list[Group], StationSettings]:
    """A layer's DEM may be any surface, such as the Moho. It is tied to the stations only if they stand on it."""
    groups, gaps = survey.tied(masses, heights, meters, rules, found)
    if model.kind is not MassKind.LAYER:
        report_offsets(gaps, found.dem_height, rules, monitor)
    elif rules.height_rule is not StationHeight.AS_GIVEN and groups:
        known = gaps[np.isfinite(gaps)]
        if len(known) and (gap := float(np.median(np.abs(known)))) > SUSPECT_OFFSET:
            monitor.inform(
                Message(
                    "Stations lie {gap:,.0f} m from the layer's DEM at the median, so it is not the ground under them. "
                    "Their heights are kept as given.",
                    gap=gap,
                )
            )
            rules = replace(rules, height_rule=StationHeight.AS_GIVEN)
            groups = survey.tied(masses, heights, meters, rules, found)[0]
    return groups, rules


def _runs(group: Group, names: list[str], rules: StationSettings, notes: IntArray) -> list[tuple[Group, list[str]]]:
    """The stations and the results of each sum. One serves for all, unless the gradients are taken elsewhere.

    On a bent or smooth surface they have no finite value. They take flat tops, and a station that stands on the ground
    gets those on the top of its own cell.
    """
    tensor = [name for name in names if name in UNITS[Effect.GRADIENTS]]
    if not tensor:
        return [(group, names)]
    nested, ties, rest = group.dem, group.ties, [name for name in names if name not in tensor]
    levels = ties.elevations
    if rules.height_rule is not StationHeight.AS_GIVEN or ties.heights is None:
        own = nested.grid.own_cells(ties.rows, ties.columns)
        top, water = (each.around(*own, (0, 0)).ravel() for each in (nested.solid.heights, nested.surface))
        afloat = (water > top) & (np.abs(levels - water) <= np.abs(levels - top))
        levels = np.where(afloat | np.isnan(top), levels, top + ties.meters.lifts)
    notes[group.chosen] |= Note.ON_EDGE * _on_step(group, levels)
    # The terms of two like cells are each infinite on the wall between them.
    moved = group._replace(
        ties=ties._replace(rows=ties.rows + NUDGE[0], columns=ties.columns + NUDGE[1], elevations=levels)
    )
    together = np.array_equal(levels, ties.elevations) and NUDGE[0] * nested.grid.longest_side < HARMLESS_MOVE
    return [(moved, names)] if together or not rest else [(group, rest), (moved, tensor)]


def _on_step(group: Group, levels: FloatArray) -> BoolArray:
    """Whether each station touches the step between two cells, where the gradients jump or are infinite."""
    tops = touched_tops(group.dem, group.ties.rows, group.ties.columns)
    low, high = np.fmin.reduce(tops, axis=1), np.fmax.reduce(tops, axis=1)
    return (low < high) & (low - ON_TOP <= levels) & (levels <= high + ON_TOP)


def _top_density(group: Group, model: MassModel) -> float:
    """The density (kg/m³) that goes with the weights of the DEM's solid top."""
    return {MassKind.LAYER: model.density_contrast, MassKind.COMPENSATION: 0.0}.get(model.kind, group.dem.solid.density)


@dataclass(frozen=True)
class _Stations(Points):
    """Their results include what the smooth and bent surface next to them adds to all but the gradients."""

    ties: Ties
    tops: NearTops
    field: MassField
    density: float

    def batch(
        self, evaluate: Evaluate, chosen: IntArray, progress: Progress = lambda _: None
    ) -> tuple[FloatArray, FloatArray]:
        bands, candidates = super().batch(evaluate, chosen, progress)
        if self.density and self.field.vector:
            settings, ties, scale = self.dem.materials.settings, self.ties.take(chosen), G * self.density
            error, directed = allowed_error(settings, abs(self.density)), len(self.field.vector.orders) > 1
            changes = self.tops.changes(ties, error, directed)
            # The first change is the terrain correction's, which is minus the attraction's.
            changes *= scale * np.array([[-SCALES[1]], [SCALES[1]], [SCALES[1]], [SCALES[0]]])[: len(changes)]
            added = self.field.of_vector(self.dem.grid, ties.rows, ties.columns, changes)
            for band, name in zip(bands, self.field.names):
                band += added.get(name, 0)
        return bands, candidates
