"""The parameters that say what carries the meter, and how high its sensor stands."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.basics.messages import Message
from ...core.survey.meters import Platform
from .base import Run
from .features import Survey
from .translation import tr
from .widgets import choice, field, number

#: The table's column for the instrument's height, and the parameter that names its field.
LIFT_FIELD = {"lift": "INSTRUMENT_HEIGHT_FIELD"}
#: No tripod is taller (m).
TALLEST_TRIPOD = 3.0


def platform_parameters() -> list[Any]:
    return [
        choice(
            "PLATFORM",
            tr("The meter is on"),
            tr("Gravity from a ship or an aircraft must already have its Eötvös correction."),
            [
                tr("The ground"),
                tr("A ship or boat"),
                tr("The sea floor or a lake's"),
                tr("An aircraft"),
                tr("Land or a ship, where a negative height is the sea floor's"),
            ],
        ),
        field(
            "DEPTH_FIELD",
            tr("Water depth"),
            tr("Positive down, in the unit of the heights. Empty: from the DEM, or from a floor meter's height."),
        ),
    ]


def instrument_parameters() -> list[Any]:
    return [
        field(
            "INSTRUMENT_HEIGHT_FIELD",
            tr("Instrument height (m), by station"),
            tr("The sensor above the mark. The station's height is the mark's, and gravity is that at the sensor."),
        ),
        number(
            "INSTRUMENT_HEIGHT",
            tr("Instrument height (m)"),
            tr("For all stations, or for those whose field is empty. Leave 0 if gravity was reduced to the mark."),
            0.0,
            decimals=3,
            signed=True,
        ),
    ]


def read_platform(run: Run) -> Platform:
    platform = Platform(run.option("PLATFORM"))
    if run.given("DEPTH_FIELD") and platform not in (Platform.SHIP, Platform.FLOOR):
        run.warn(Message("The water depth has no effect: only a ship and a meter on the floor use it."))
    return platform


def add_lifts(run: Run, survey: Survey, on_ground: bool = True) -> None:
    """Complete the column `lift` of a survey that was read with `LIFT_FIELD`."""
    given, usual = survey.columns.get("lift"), run.number("INSTRUMENT_HEIGHT")
    lifts = np.full(len(survey.notes), usual) if given is None else np.where(np.isnan(given), usual, given)
    if given is not None and not usual and (count := np.count_nonzero(np.isnan(given))):
        run.warn(
            Message(
                "{count:,} stations have no instrument height, and were taken as on their marks. Each metre is about "
                "0.3 mGal of the anomaly. Fill the field, or give an instrument height for them.",
                count=count,
            )
        )
    if on_ground and (tallest := np.abs(lifts).max(initial=0)) > TALLEST_TRIPOD:
        run.warn(Message("The instrument height reaches {height:g} m. Check that it is in metres.", height=tallest))
    survey.columns["lift"] = lifts
