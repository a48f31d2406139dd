"""The station parameters."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterString,
)

from ...core.basics.messages import Message
from ...core.basics.settings import StationHeight, StationSettings, Surface
from .base import Run
from .features import Survey
from .translation import tr
from .widgets import choice, described, field, number, optional_raster


def source_parameter(label: str = "") -> Any:
    return described(
        QgsProcessingParameterFeatureSource(
            "INPUT", label or tr("Stations"), [QgsProcessing.SourceType.TypeVectorPoint]
        ),
        tr("Points in any CRS. The result keeps all their fields."),
    )


def unit_parameter(label: str, tooltip: str, advanced: bool = True) -> Any:
    return choice("HEIGHT_UNIT", label, tooltip, [tr("Metres"), tr("Feet"), tr("US survey feet")], advanced=advanced)


def input_parameters(in_flight: bool = False) -> list[Any]:
    return [
        source_parameter(tr("Points") if in_flight else ""),
        field(
            "HEIGHT_FIELD",
            tr("Height of the points") if in_flight else tr("Station height"),
            tr("The field with each point's height. Empty: the points' Z.")
            if in_flight
            else tr("The field with each station's height. Empty: the points' Z, or else the DEM's height."),
            advanced=False,
        ),
    ]


def height_parameters() -> list[Any]:
    return [
        unit_parameter(tr("Unit of the station heights"), tr("Applies to the height field, or to Z.")),
        optional_raster(
            "GEOID",
            tr("Geoid, for ellipsoidal station heights"),
            tr("A raster of geoid heights. If given, the station heights are taken as ellipsoidal and converted."),
        ),
    ]


def near_ground_parameters() -> list[Any]:
    return [
        choice(
            "STATION_HEIGHT",
            tr("Where station and DEM disagree"),
            tr("Land stations stand on the ground, so a difference is an error of the DEM or of the position."),
            [
                tr("Bend the ground to the station"),
                tr("Move the station to the ground"),
                tr("Keep both as given (air, ship, underground)"),
                tr("Automatic: take out the DEM's offset, and bend gently for the rest"),
            ],
        ),
        number(
            "BEND_RADIUS",
            tr("Bend radius (m)"),
            tr("The bend falls linearly to nothing at this distance. Empty: twice a cell's longer side."),
            None,
        ),
        choice(
            "SURFACE",
            tr("Ground next to a station"),
            tr(
                "The smooth surface runs through the centres of the 17 × 17 nearest cells. On a slope, flat tops "
                "make the result depend on where in its cell a station falls."
            ),
            [tr("Smooth"), tr("Flat-topped cells")],
        ),
    ]


def prefix_parameter() -> Any:
    return described(
        QgsProcessingParameterString("PREFIX", tr("Prefix for the new fields"), optional=True),
        tr("Goes before each new field's name, so that it cannot clash with an existing one."),
        advanced=True,
    )


def output_parameter(label: str) -> Any:
    return described(
        QgsProcessingParameterFeatureSink("OUTPUT", label, QgsProcessing.SourceType.TypeVectorPoint),
        tr("Every input station, with the new fields beside its own."),
    )


def read_rules(run: Run) -> StationSettings:
    rules = StationSettings(
        StationHeight(run.option("STATION_HEIGHT")), Surface(run.option("SURFACE")), run.optional_number("BEND_RADIUS")
    )
    if rules.bend_radius and not rules.height_rule.bends:
        run.warn(Message("The bend radius has no effect, since the ground is not bent to the stations."))
    return rules


def bend_field(rules: StationSettings, survey: Survey) -> list[str]:
    """The field for what bending added, if any station can be bent."""
    return ["tc_bend"] * (rules.height_rule.bends and "height" in survey.columns)
