"""The parameters that say which masses are meant, and which of their effects."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterRasterLayer

from ...core.basics.messages import Message
from ...core.basics.settings import Geometry
from ...core.masses import options
from ...core.masses.options import Compensation, MassKind, MassModel
from ...core.quantities.effect_options import Effect, EffectSettings
from ...core.quantities.gradient_options import HeightMode
from ...jobs.specs import Isostasy, Surroundings
from . import terrain
from .base import Run
from .rasters import optional_source
from .translation import tr
from .widgets import choice, described, number, switch

#: The parameter of each field of a `MassModel` is its name in capitals.
SIZES = "crust_thickness", "density_contrast", "compensation_depth"


def choice_parameters() -> list[Any]:
    quantities = [
        tr("Gravity (g_z)"),
        tr("Potential and height anomaly (potential, zeta)"),
        tr("Deflections of the vertical (xi, eta)"),
        tr("Gravity gradients (g_ee to g_nu)"),
    ]
    return [
        choice(
            "MASSES",
            tr("Masses"),
            tr("Topography is the rock above sea level, with any water and ice. Its compensation has the same mass."),
            [
                tr("Topography"),
                tr("Isostatic compensation"),
                tr("Topography and its compensation"),
                tr("Residual terrain, about a reference surface"),
                tr("A layer between a reference surface and the DEM"),
            ],
            advanced=False,
        ),
        described(
            QgsProcessingParameterEnum("QUANTITIES", tr("Quantities"), quantities, True, [0]),
            tr("Several in one run share their work."),
        ),
        described(
            QgsProcessingParameterRasterLayer("REFERENCE", tr("Reference surface"), optional=True),
            tr(
                "The second surface of a layer or a residual terrain, as heights in any CRS. For a residual terrain it "
                "may be left empty, and is then the ground's running mean."
            ),
        ),
    ]


def parameters() -> list[Any]:
    """The terrain's, and the further ones of each kind of masses."""
    return [
        *terrain.terrain_parameters(geometry=Geometry.SPHERICAL),
        choice(
            "COMPENSATION",
            tr("Isostatic model"),
            tr("Airy's has roots under the mountains. Pratt's has lighter columns under them, down to one depth."),
            ["Airy", "Pratt"],
        ),
        *_size_parameters(tr("Density contrast of the Moho or the layer (kg/m³)")),
        number(
            "REFERENCE_WIDTH",
            tr("Residual terrain: width of the running mean (m)"),
            tr("The side of the square over which the ground is averaged, if no reference surface is given."),
            options.REFERENCE_WIDTH,
        ),
        switch(
            "HARMONIC",
            tr("Residual terrain: harmonic correction"),
            tr("Adds −4πGρd to g_z at a point that lies d below the reference, as GRAVSOFT does."),
            default=True,
        ),
    ]


def isostasy_parameters() -> list[Any]:
    return [
        choice(
            "ISOSTASY",
            tr("Isostatic anomaly"),
            tr("Also takes off the attraction of the topography's compensation. It needs a DEM and the sphere."),
            [tr("None"), "Airy", "Pratt"],
        ),
        *_size_parameters(tr("Airy: density contrast of the Moho (kg/m³)")),
        switch(
            "FAR_ZONE",
            tr("Isostasy: include the far zone"),
            tr("Adds the topography and its compensation beyond the radius. It needs a global DEM with the sea floor."),
            default=True,
        ),
    ]


def _size_parameters(contrast_label: str) -> list[Any]:
    return [
        number(
            "CRUST_THICKNESS",
            tr("Airy: normal thickness of the crust (m)"),
            tr("The depth of the Moho under ground at sea level. Values from 25,000 to 32,000 are usual."),
            options.CRUST_THICKNESS,
        ),
        number(
            "DENSITY_CONTRAST",
            contrast_label,
            tr("For Airy, the mantle's density less the crust's. A layer's may be negative."),
            options.DENSITY_CONTRAST,
            signed=True,
        ),
        number(
            "COMPENSATION_DEPTH",
            tr("Pratt: depth of compensation (m)"),
            tr("The depth below sea level at which all columns weigh the same."),
            options.COMPENSATION_DEPTH,
        ),
    ]


def help_paragraphs() -> list[str]:
    return [
        tr(
            "It is an effect, to be subtracted from observations. g_z is in mGal, positive down. potential is in "
            "m²/s², and zeta is the height anomaly in metres. xi and eta are the deflections to the north and east, in "
            "arc-seconds. The gradients are in eötvös, along true east, north and up."
        ),
        tr(
            "Points may lie on the masses, inside them or far above them. A tolerance of 0.01 mGal also keeps zeta "
            "within 1 mm, and the gradients within 0.1 E."
        ),
    ]


def read(run: Run, mode: HeightMode = HeightMode.CLEARANCE) -> tuple[MassModel, EffectSettings, Surroundings]:
    kind, reference = MassKind(run.option("MASSES")), optional_source(run, "REFERENCE")
    model = MassModel(
        kind, Compensation(run.option("COMPENSATION")), *_sizes(run), reference_width=run.number("REFERENCE_WIDTH")
    )
    chosen = run.algorithm.parameterAsEnums(run.parameters, "QUANTITIES", run.context)
    settings = EffectSettings(list(map(Effect, chosen)), run.switch("HARMONIC"), mode)
    used = [name for name in model.in_use if not (reference and name == "reference_width")]
    used += ["harmonic"] * ("harmonic" in settings.units(model)) + ["density"] * (kind is not MassKind.LAYER)
    _report_unused(run, [*SIZES, "compensation", "reference_width", "harmonic", "density"], used)
    return model, settings, replace(terrain.read_surroundings(run), reference=reference)


def read_isostasy(run: Run) -> Isostasy | None:
    model = None
    if chosen := run.option("ISOSTASY"):
        model = MassModel(MassKind.COMPENSATION, Compensation(chosen - 1), *_sizes(run))
    has_far_zone = model is not None and run.option("GEOMETRY") != Geometry.WHOLE_EARTH
    _report_unused(run, [*SIZES, "far_zone"], [*(model.in_use if model else ()), *["far_zone"] * has_far_zone])
    return Isostasy(model, run.switch("FAR_ZONE")) if model else None


def unused_isostasy(isostasy: Isostasy | None) -> list[str]:
    """The parameters that have no say in a run."""
    used = [*isostasy.model.in_use, "far_zone"] if isostasy else []
    return [name.upper() for name in (*SIZES, "far_zone") if name not in used]


def layer_name(model: MassModel, layer: str) -> str:
    names = {
        MassKind.TOPOGRAPHY: tr("Effect of topography: {layer}"),
        MassKind.COMPENSATION: tr("Effect of compensation: {layer}"),
        MassKind.COMPENSATED_TOPOGRAPHY: tr("Effect of compensated topography: {layer}"),
        MassKind.RESIDUAL_TERRAIN: tr("Effect of residual terrain: {layer}"),
        MassKind.LAYER: tr("Effect of a layer: {layer}"),
    }
    return names[model.kind].format(layer=layer)


def _sizes(run: Run) -> tuple[float, float, float]:
    thickness, contrast, depth = (run.number(name.upper()) for name in SIZES)
    return thickness, contrast, depth


def _report_unused(run: Run, names: list[str], used: list[str]) -> None:
    if changed := [run.label(name.upper()) for name in names if name not in used and run.changed(name.upper())]:
        run.warn(Message("With the masses that were chosen, these have no effect: {names}.", names="; ".join(changed)))
