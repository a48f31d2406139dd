"""Terrain correction (grid)."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterRasterDestination

from ..jobs.specs import GridJob
from .common import running, spectral, terrain
from .common.base import Algorithm, Run
from .common.rasters import raster_layer, run_raster_job
from .common.styles import present, raster_style
from .common.translation import tr
from .common.widgets import described


class TerrainCorrection(Algorithm):
    def name(self) -> str:
        return "terraincorrection"

    def displayName(self) -> str:
        return tr("Terrain correction (grid)")

    def tags(self) -> list[str]:
        return tr("gravity,terrain,topographic,correction,bouguer,dem,prism").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Computes the gravity terrain correction at every node of a DEM."),
            *terrain.method_help(),
            spectral.help_text(),
        ]

    def parameter_list(self) -> list[Any]:
        return [
            *terrain.dem_parameters(),
            *terrain.terrain_parameters(spectral.method_names()),
            *spectral.parameters(),
            *running.grid_parameters(),
            terrain.extent_parameter(),
            described(
                QgsProcessingParameterRasterDestination("OUTPUT", tr("Terrain correction")),
                tr("A raster in mGal on the DEM's own grid, with the settings in its metadata."),
            ),
        ]

    def output_list(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("MIN", tr("Smallest correction (mGal)")),
            QgsProcessingOutputNumber("MAX", tr("Largest correction (mGal)")),
            QgsProcessingOutputNumber("MEAN", tr("Mean correction (mGal)")),
            QgsProcessingOutputNumber("STD", tr("Standard deviation (mGal)")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        settings, dem, extent = terrain.read_settings(run), terrain.read_dem(run), terrain.read_extent(run)
        options, around = spectral.read(run), terrain.read_surroundings(run)
        results = run_raster_job(
            run,
            lambda path: GridJob(dem, settings, path, extent, options, around, running.read(run)),
            [dem, *around.sources],
        )
        name = tr("Terrain correction of {layer}").format(layer=raster_layer(run, "DEM").name())
        present(run, results["OUTPUT"], name, raster_style("mGal"))
        return results
