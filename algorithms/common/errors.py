"""The parameters that describe errors in the DEM and at the stations."""

from __future__ import annotations

from typing import Any

from ...core.basics.messages import Message
from ...core.uncertainty.options import DEFAULT_RANGE, DEFAULT_SAMPLES, DemErrors, StationErrors
from .base import Run
from .features import open_stations
from .translation import tr
from .widgets import field, number

ADJUSTED_FIELDS = frozenset({"station", "gravity", "gravity_sd", "readings"})


def sigma(name: str, label: str, tooltip: str, default: float | None = None) -> Any:
    """A negative value is left for the core to refuse, in words."""
    return number(name, label, tooltip, default, decimals=3, advanced=default is None, signed=True)


def dem_parameters(default: float | None) -> list[Any]:
    return [
        sigma(
            "SIGMA",
            tr("Standard deviation of the DEM's heights (m)"),
            tr("About 6 for SRTM. Divide a stated 90 % error by 1.645."),
            default,
        ),
        number(
            "RANGE",
            tr("Correlation range of its errors (m)"),
            tr("The distance at which their correlation has fallen to 5 %. 0 makes every cell's error independent."),
            DEFAULT_RANGE,
            advanced=default is None,
            signed=True,
        ),
        number(
            "SAMPLES",
            tr("Samples of the simulation"),
            tr("The log gives the sampling error that is left. Four times as many samples halve it."),
            DEFAULT_SAMPLES,
            decimals=0,
        ),
        number("SEED", tr("Seed of the simulation"), tr("The same seed gives the same result."), 0, decimals=0),
    ]


def station_parameters() -> list[Any]:
    tooltip = tr("One standard deviation, in metres whatever the heights' unit. Any error that is given adds tc_sd.")
    return [*dem_parameters(None), sigma("HEIGHT_SIGMA", tr("Error of the station heights (m)"), tooltip)]


def anomaly_parameters() -> list[Any]:
    return [
        *station_parameters(),
        sigma(
            "GRAVITY_SIGMA",
            tr("Error of gravity (mGal)"),
            tr("One standard deviation, in mGal whatever gravity's unit."),
        ),
        field(
            "GRAVITY_SIGMA_FIELD",
            tr("Field with each station's error of gravity (mGal)"),
            tr("It adds to the error above. Once any error is given, an adjusted survey's gravity_sd is taken."),
        ),
        sigma(
            "DENSITY_SIGMA",
            tr("Error of the rock density (kg/m³)"),
            tr("One standard deviation. It moves the Bouguer term and the terrain correction together."),
        ),
    ]


def gravity_sigma_field(run: Run) -> str:
    """The field that is chosen, or else the one that Adjust a gravity survey wrote beside its gravity."""
    if chosen := run.text("GRAVITY_SIGMA_FIELD"):
        return chosen
    if run.text("GRAVITY_FIELD") != "gravity" or not set(open_stations(run).fields().names()) >= ADJUSTED_FIELDS:
        return ""
    run.inform(Message("Each station's error of gravity is taken from gravity_sd."))
    return "gravity_sd"


def read_dem_errors(run: Run) -> DemErrors:
    return DemErrors(
        run.optional_number("SIGMA") or 0.0, run.number("RANGE"), run.integer("SAMPLES"), run.integer("SEED")
    )


def read_station_errors(run: Run) -> StationErrors | None:
    """Nothing, unless some error is given."""
    others = [
        run.optional_number(name) if run.algorithm.parameterDefinition(name) else None
        for name in ("HEIGHT_SIGMA", "GRAVITY_SIGMA", "DENSITY_SIGMA")
    ]
    if not run.given("SIGMA") and run.changed("RANGE"):
        run.warn(Message("The range has no effect, since no error is given for the DEM's heights."))
    if not (run.given("SIGMA") or run.given("GRAVITY_SIGMA_FIELD")) and others == [None] * len(others):
        return None
    return StationErrors(read_dem_errors(run), *(value or 0.0 for value in others))
