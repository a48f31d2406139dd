"""Effect of masses (stations)."""

from __future__ import annotations

from typing import Any

from ..core.basics.settings import StationHeight
from ..core.masses.options import MassKind
from ..jobs.specs import StationEffectJob
from .common import effects, meters, running, stations, terrain
from .common.base import Algorithm, Run
from .common.features import read_survey
from .common.rasters import optional_source
from .common.station_run import StationRun
from .common.translation import tr


class StationMassEffect(Algorithm):
    GROUP = "effects"

    def name(self) -> str:
        return "stationmasseffect"

    def displayName(self) -> str:
        return tr("Effect of masses (stations)")

    def tags(self) -> list[str]:
        return tr("gravity,isostasy,residual terrain,rtm,geoid,potential,deflection,layer,stations,points").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Computes what the topography, its isostatic compensation, a residual terrain or any layer does to the "
                "gravity field, at each station."
            ),
            *effects.help_paragraphs(),
            tr(
                "Stations are taken to stand on the ground. For points in the air or underground, set the advanced "
                "parameter “Where station and DEM disagree” to keep both as given. The gradients always take "
                "flat-topped cells, since those of a bent surface are infinite."
            ),
        ]

    def parameter_list(self) -> list[Any]:
        return [
            *stations.input_parameters(),
            *terrain.dem_parameters(),
            *effects.choice_parameters(),
            *stations.height_parameters(),
            *meters.instrument_parameters(),
            *stations.near_ground_parameters(),
            *effects.parameters(),
            stations.prefix_parameter(),
            *running.parameters(),
            stations.output_parameter(tr("Stations with the effect of the masses")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        settings, rules, dem = terrain.read_settings(run), stations.read_rules(run), terrain.read_dem(run)
        model, options, around = effects.read(run)
        job, units = (
            StationEffectJob(dem, settings, rules, model, options, optional_source(run, "GEOID"), around),
            options.units(model),
        )
        on_ground = rules.height_rule is not StationHeight.AS_GIVEN and model.kind is not MassKind.LAYER
        with StationRun(run, [dem, job.geoid, *around.sources]) as steps:
            survey, shown = read_survey(run, terrain.dem_crs(run), on_ground, meters.LIFT_FIELD), next(iter(units))
            meters.add_lifts(run, survey)
            steps.write(survey, steps.compute(job, survey), [*units, "dem_height", "h_diff", "coverage"], shown)
        return steps.present(effects.layer_name(model, f"{shown}, {survey.source.sourceName()}"), units[shown])
