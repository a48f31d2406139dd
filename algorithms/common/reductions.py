"""The parameters that say how observed gravity is reduced."""

from __future__ import annotations

from typing import Any

from ...core.basics.messages import Message
from ...core.reductions.options import FREE_AIR_GRADIENT, Atmosphere, FreeAir, NormalGravity, Reduction
from .base import Run
from .translation import tr
from .widgets import choice, field, number, optional_raster


def gravity_parameters() -> list[Any]:
    return [
        field(
            "GRAVITY_FIELD",
            tr("Observed gravity"),
            tr("The field with absolute gravity, about 980,000 mGal, already corrected for tides and drift."),
            optional=False,
            advanced=False,
        ),
        choice(
            "GRAVITY_UNIT",
            tr("Unit of gravity"),
            tr("The results are always in mGal."),
            ["mGal", "µm/s²", "m/s²", "µGal"],
        ),
        number(
            "GRAVITY_SHIFT",
            tr("Shift of gravity (mGal)"),
            tr(
                "Added to observed gravity: about −14 from Potsdam to IGSN71, or the base station's value for a "
                "relative survey."
            ),
            0.0,
            decimals=3,
            signed=True,
        ),
    ]


def formula_parameters() -> list[Any]:
    return [
        choice(
            "HEIGHT_DATUM",
            tr("Height in the anomaly's terms"),
            tr("The North American standard keeps ellipsoidal heights. The terrain correction then needs the geoid."),
            [tr("Above sea level"), tr("Ellipsoidal, as given (Hinze et al. 2005)")],
        ),
        choice(
            "NORMAL_GRAVITY",
            tr("Normal gravity"),
            tr("GRS80 is the standard. Older surveys used GRS67, or the formula of 1930 on the Potsdam datum."),
            ["GRS80", "WGS84", "GRS67", tr("International formula of 1930"), tr("GRS80, short series")],
        ),
        choice(
            "FREE_AIR",
            tr("Free-air correction"),
            tr("The linear one is off by about 0.3 mGal at 2,000 m."),
            [tr("Second order"), tr("Linear"), tr("Second order, with the constants of Hinze et al. (2005)")],
        ),
        number(
            "FREE_AIR_GRADIENT",
            tr("Linear free-air gradient (mGal/m)"),
            tr("Only for the linear free-air correction."),
            FREE_AIR_GRADIENT,
            decimals=6,
            signed=True,
        ),
        choice(
            "ATMOSPHERE",
            tr("Atmospheric correction"),
            tr("About 0.87 mGal at sea level. Most older surveys have none."),
            ["Kuhn et al. (2009)", "Hinze et al. (2005)", tr("None")],
        ),
    ]


def known_correction_parameters() -> list[Any]:
    return [
        field("TC_FIELD", tr("Known terrain correction (mGal)"), tr("A field with the corrections, instead of a DEM.")),
        field(
            "INNER_TC_FIELD",
            tr("Correction of the inner zones (mGal)"),
            tr("A field such as tc_inner, for the ground within the inner radius. It is added to tc."),
        ),
        optional_raster(
            "TC_GRID",
            tr("Grid of terrain corrections (mGal)"),
            tr("Interpolated bicubically, instead of a DEM. It must have this run's density and shape of the Earth."),
        ),
    ]


def read_reduction(run: Run) -> Reduction:
    reduction = Reduction(
        NormalGravity(run.option("NORMAL_GRAVITY")),
        FreeAir(run.option("FREE_AIR")),
        Atmosphere(run.option("ATMOSPHERE")),
        run.number("FREE_AIR_GRADIENT"),
    )
    if reduction.free_air is not FreeAir.LINEAR and run.changed("FREE_AIR_GRADIENT"):
        run.warn(Message("The free-air gradient has no effect: only the linear free-air correction uses it."))
    return reduction
