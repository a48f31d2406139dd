"""The parameters that the two gradient algorithms share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...core.quantities.gradient_options import DEFAULT_TOLERANCE, GradientMethod, GradientSettings, HeightMode
from . import terrain
from .base import Run
from .translation import tr
from .widgets import choice, number


def height_mode_parameter(default: HeightMode = HeightMode.ALTITUDE, advanced: bool = False) -> Any:
    return choice(
        "HEIGHT_MODE",
        tr("The height is"),
        tr("A draped survey keeps a clearance above the ground, or above any water on it."),
        [tr("An altitude above sea level"), tr("A clearance above the ground")],
        advanced=advanced,
        default=default,
    )


def parameters(more_methods: Sequence[str] = ()) -> list[Any]:
    methods = [
        tr("Automatic (fast, to the tolerance)"),
        tr("Rectangular prisms (slow)"),
        tr("Triangular prisms, cut NW–SE (slow)"),
        tr("Triangular prisms, cut SW–NE (slow)"),
        tr("Rectangle rule (slow)"),
        tr("Triangle rule (slow)"),
    ]
    return [
        *terrain.mass_parameters(),
        number(
            "BASE",
            tr("Floor of the masses (m)"),
            tr(
                "Ground below it counts as missing mass. Empty: the main DEM's lowest height. Set it to compare two "
                "DEMs."
            ),
            None,
            signed=True,
        ),
        terrain.voids_parameter(),
        choice(
            "METHOD",
            tr("Method"),
            tr(
                "The automatic method matches rectangular prisms at any height. The others are those of Jekeli and "
                "Zhu (2006). Of those, only rectangular prisms take the sphere, further DEMs, water, ice and "
                "varying density."
            ),
            [*methods, *more_methods],
        ),
        number(
            "TOLERANCE",
            tr("Tolerance (E)"),
            tr("The most that the automatic method may differ from the sum of prisms, from 0.001 to 10."),
            DEFAULT_TOLERANCE,
            decimals=3,
        ),
    ]


def help_text() -> str:
    return tr(
        "g_ee, g_nn, g_uu, g_en, g_eu and g_nu are second derivatives of the potential along true east, true north and "
        "up, in eötvös; g_uu is positive over a hill. curv is the differential curvature and hgrad the horizontal "
        "gradient. curv_az and hgrad_az are their directions, in degrees clockwise from true north. The masses are "
        "dry rock, unless you add the sea, lakes or ice under the advanced parameters."
    )


def read(run: Run, terms: int = 0) -> GradientSettings:
    method, mode = GradientMethod(run.option("METHOD")), HeightMode(run.option("HEIGHT_MODE"))
    return GradientSettings(method, mode, run.optional_number("BASE"), run.number("TOLERANCE"), terms)
