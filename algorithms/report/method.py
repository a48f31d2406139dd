"""How a run was made: its settings and its formulas, as rows for the report."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import Any

import numpy as np

from ...core.basics.constants import EARTH_RADIUS, G
from ...core.basics.settings import Geometry, Settings
from ...core.reductions import terms
from ...core.reductions.options import Atmosphere, FreeAir, HeightDatum, Reduction
from ...jobs.outputs.secrets import without_secrets
from ...jobs.specs import AnomalyJob
from ..common.base import Run
from ..common.raster_inputs import crs_name, given_names
from ..common.translation import tr


def settings(run: Run, left_out: Collection[str]) -> Iterator[tuple[str, str, str]]:
    """The label, name and value of each input that has one."""
    for definition in run.algorithm.parameterDefinitions():
        name = definition.name()
        if not definition.isDestination() and name not in left_out and (value := _value(run, definition)):
            yield definition.description(), name, without_secrets(value)


def _value(run: Run, definition: Any) -> str:
    name, kind, arguments = definition.name(), definition.type(), (run.parameters, definition.name(), run.context)
    if definition.defaultValue() is None and not run.given(name):
        return ""
    if kind == "enum":
        return definition.options()[run.option(name)]
    if kind == "number":
        return f"{run.number(name):.12g}"
    if kind in ("raster", "multilayer"):
        return "; ".join(map(without_secrets, given_names(run, name)))
    if kind == "crs":
        return crs_name(run.algorithm.parameterAsCrs(*arguments))
    if kind == "source":
        source = run.algorithm.parameterAsSource(*arguments)
        return f"{source.sourceName()} ({source.sourceCrs().authid() or source.sourceCrs().description()})"
    return run.text(name)


def formulas(job: AnomalyJob, known_field: bool, inner_zones: bool, off_ground: bool) -> list[tuple[str, str]]:
    if job.datum is HeightDatum.ELLIPSOID:
        height = tr("The ellipsoidal height, in metres")
    else:
        height = (
            tr("The ellipsoidal height less the geoid's, in metres")
            if job.geoid
            else tr("The height above sea level, in metres")
        )
    if job.dem and job.settings.geometry is Geometry.WHOLE_EARTH:
        tc = tr("The attraction of the Bouguer shell less that of the whole Earth's ground")
    elif job.dem:
        tc = tr("The attraction of the Bouguer body less that of the DEM's ground, within the radius")
    elif job.tc_grid:
        tc = tr("Interpolated bicubically from the grid")
    else:
        tc = tr("Taken from the field") if known_field else tr("None")
    constant, linear, quadratic = terms.ATMOSPHERE_POLYNOMIALS[job.reduction.atmosphere]
    atmosphere = _sum((constant, ""), (linear, "H"), (quadratic, "H²"))
    return [
        ("φ", tr("The geodetic latitude on WGS 84")),
        ("H", height),
        *([(tr("Off the ground"), _off_ground())] if off_ground else []),
        ("normal", _normal(job.reduction)),
        ("free_air", _free_air(job.reduction)),
        ("atmosphere", "0" if job.reduction.atmosphere is Atmosphere.NONE else atmosphere),
        ("bouguer", _bouguer(job.settings)),
        ("tc", tr("{outer}, plus the field for the inner zones").format(outer=tc) if inner_zones else tc),
        ("faa", "gravity − normal + free_air + atmosphere"),
        ("sba", "faa − bouguer"),
        ("cba", "sba + tc"),
        *([("isostatic", _isostatic(job)), ("iso", "cba − isostatic")] if job.isostasy else []),
        ("G, R", f"{G:g} m³/(kg s²), {EARTH_RADIUS:.0f} m"),
    ]


def _off_ground() -> str:
    return tr(
        "H is the sensor's height. The Bouguer body holds only the rock and water at the station, and its attraction "
        "is taken at the sensor. Under d metres of water, free_air and bouguer both gain 4πGρw·d, and the atmosphere "
        "is taken at sea level."
    )


def _isostatic(job: AnomalyJob) -> str:
    if job.settings.geometry is Geometry.WHOLE_EARTH:
        return tr("The attraction of the whole Earth's compensation")
    if job.isostasy and job.isostasy.far_zone:
        return tr("The attraction of the compensation within the radius, and of topography and compensation beyond it")
    return tr("The attraction of the compensation within the radius")


def _sum(*parts: tuple[float, str]) -> str:
    """Factors, and what each multiplies."""

    def figure(value: float) -> str:
        return np.format_float_scientific(value, trim="-", exp_digits=1) if value < 1e-4 else f"{value:.13g}"

    text = "".join(
        f" {'−' if value < 0 else '+'} {figure(abs(value))} {what}".rstrip() for value, what in parts if value
    )
    return text.removeprefix(" + ")


def _normal(reduction: Reduction) -> str:
    formula = terms.NORMAL_FORMULAS[reduction.normal_gravity]
    if isinstance(formula, terms.Somigliana):
        return f"{formula.equator} (1 + {formula.k} sin²φ) / √(1 − {formula.eccentricity_squared} sin²φ)"
    series = _sum((1, ""), (formula.second, "sin²φ"), (formula.fourth, "sin⁴φ"), (formula.doubled, "sin²2φ"))
    return f"{formula.equator} ({series})"


def _free_air(reduction: Reduction) -> str:
    if reduction.free_air is FreeAir.LINEAR:
        return _sum((reduction.free_air_gradient, "H"))
    if reduction.free_air is FreeAir.HINZE:
        return _sum(*zip(terms.HINZE_HEIGHT_TERM, ("H", "H sin²φ", "H²")))
    constants = f"a = {terms.SEMIMAJOR_AXIS:.0f} m, 1/f = {1 / terms.FLATTENING:.12g}, m = {terms.CENTRIFUGAL_RATIO}"
    return f"normal · (2 (1 + f + m − 2f sin²φ) H/a − 3 H²/a²); {constants}"


def _bouguer(settings: Settings) -> str:
    if settings.geometry is Geometry.PLANAR:
        return "2πGρH"
    if settings.geometry is Geometry.WHOLE_EARTH:
        return "(4π/3) Gρ ((R + H)³ − R³) / (R + H)²"
    return tr(
        "The spherical cap 2πGρ ∬ q² (r − q cos ψ) sin ψ / ℓ³ dq dψ, for q from R to r = R + H and Rψ up to "
        "{radius:g} m, where ℓ is the distance from the station. Below sea level, the whole shell's negative "
        "attraction is added."
    ).format(radius=settings.radius)
