"""Effect of masses (grid)."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingParameterRasterDestination

from ..core.basics.messages import InputError
from ..core.masses.options import MassKind
from ..core.quantities.gradient_options import HeightMode
from ..jobs.specs import EffectJob
from .common import effects, gradients, running, terrain
from .common.base import Algorithm, Run
from .common.rasters import raster_layer, run_raster_job
from .common.styles import present, raster_style
from .common.translation import tr
from .common.widgets import described, number


class MassEffect(Algorithm):
    GROUP = "effects"

    def name(self) -> str:
        return "masseffect"

    def displayName(self) -> str:
        return tr("Effect of masses (grid)")

    def tags(self) -> list[str]:
        return tr("gravity,isostasy,airy,pratt,residual terrain,rtm,geoid,potential,deflection,layer,moho").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Computes what the topography, its isostatic compensation, a residual terrain or any layer does to the "
                "gravity field, at every node of a DEM."
            ),
            *effects.help_paragraphs(),
        ]

    def parameter_list(self) -> list[Any]:
        reference = QgsProcessingParameterRasterDestination(
            "REFERENCE_OUTPUT", tr("Reference surface that was used"), optional=True, createByDefault=False
        )
        return [
            *terrain.dem_parameters(),
            *effects.choice_parameters(),
            gradients.height_mode_parameter(HeightMode.CLEARANCE, advanced=True),
            number(
                "HEIGHT",
                tr("Height of the nodes (m)"),
                tr("A clearance of zero puts them on the ground or water. For the geoid itself, use an altitude of 0."),
                0.0,
                signed=True,
            ),
            *effects.parameters(),
            *running.grid_parameters(),
            terrain.extent_parameter(),
            described(
                QgsProcessingParameterRasterDestination("OUTPUT", tr("Effect of the masses")),
                tr("One band for each result, on the DEM's own grid, with the settings in its metadata."),
            ),
            described(reference, tr("Its heights at the same nodes, for a residual terrain or a layer.")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        settings, dem, extent = terrain.read_settings(run), terrain.read_dem(run), terrain.read_extent(run)
        model, options, around = effects.read(run, HeightMode(run.option("HEIGHT_MODE")))
        if run.given("REFERENCE_OUTPUT") and not model.kind.has_reference:
            raise InputError("Only residual terrain and a layer have a reference surface. Skip that output.")
        job = EffectJob(dem, settings, model, options, run.number("HEIGHT"), "", extent, running.read(run), around)
        results = run_raster_job(
            run,
            lambda path, reference="": replace(job, output=path, reference_output=reference),
            [dem, *around.sources],
            further="REFERENCE_OUTPUT",
        )
        layer, (band, unit) = raster_layer(run, "DEM").name(), next(iter(options.units(model).items()))
        signed = band not in ("g_z", "potential") or model.kind is MassKind.RESIDUAL_TERRAIN
        present(
            run, results["OUTPUT"], effects.layer_name(model, f"{band}, {layer}"), raster_style(unit, signed=signed)
        )
        if "REFERENCE_OUTPUT" in results:
            name = tr("Reference surface of {layer}").format(layer=layer)
            present(run, results["REFERENCE_OUTPUT"], name, raster_style("m"), "REFERENCE_OUTPUT")
        return results
