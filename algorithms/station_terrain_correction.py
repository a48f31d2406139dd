"""Terrain correction (stations)."""

from __future__ import annotations

from typing import Any

from ..core.basics.settings import StationHeight
from ..jobs.specs import StationJob
from .common import errors, meters, running, stations, terrain
from .common.base import Algorithm, Run
from .common.features import read_survey
from .common.rasters import optional_source
from .common.station_run import StationRun
from .common.translation import tr


class StationTerrainCorrection(Algorithm):
    def name(self) -> str:
        return "stationterraincorrection"

    def displayName(self) -> str:
        return tr("Terrain correction (stations)")

    def tags(self) -> list[str]:
        return tr("gravity,terrain,topographic,correction,bouguer,stations,points,survey").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Computes the gravity terrain correction at each station, from a DEM."),
            *terrain.method_help(),
            tr(
                "The result adds tc (mGal), dem_height and h_diff (station less DEM, in metres), coverage (the share "
                "of the circle that has ground, 0 to 1) and note. A station that cannot be computed keeps its row, "
                "with the reason in its note."
            ),
            tr("Where the ground is bent to the stations, tc_bend is what that added, against moving them to it."),
            tr(
                "Given the error of the DEM or of the station heights, it also adds tc_sd: the correction's "
                "standard deviation."
            ),
        ]

    def parameter_list(self) -> list[Any]:
        return [
            *stations.input_parameters(),
            *terrain.dem_parameters(),
            *stations.height_parameters(),
            *meters.instrument_parameters(),
            *stations.near_ground_parameters(),
            *terrain.terrain_parameters(),
            *errors.station_parameters(),
            stations.prefix_parameter(),
            *running.parameters(),
            stations.output_parameter(tr("Stations with terrain corrections")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        settings, rules, dem = terrain.read_settings(run), stations.read_rules(run), terrain.read_dem(run)
        job = StationJob(
            dem,
            settings,
            rules,
            optional_source(run, "GEOID"),
            terrain.read_surroundings(run),
            errors.read_station_errors(run),
        )
        with StationRun(run, [dem, job.geoid, *job.surroundings.sources]) as steps:
            survey = read_survey(
                run, terrain.dem_crs(run), rules.height_rule is not StationHeight.AS_GIVEN, meters.LIFT_FIELD
            )
            meters.add_lifts(run, survey)
            results = steps.compute(job, survey)
            names = ["tc", "dem_height", "h_diff", "coverage"] + ["tc_sd"] * bool(job.errors)
            steps.write(survey, results, names, "tc", stations.bend_field(rules, survey))
        return steps.present(tr("Terrain corrections at {layer}").format(layer=survey.source.sourceName()), "mGal")
