"""Export a grid."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import (
    QgsProcessingParameterBand,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterLayer,
)

from ..jobs.outputs.staging import staged
from ..jobs.specs import GridExportJob
from .common.base import Algorithm, Run
from .common.rasters import files_of, raster_source
from .common.translation import tr
from .common.widgets import described


class ExportGrid(Algorithm):
    GROUP = "exports"

    def name(self) -> str:
        return "exportgrid"

    def displayName(self) -> str:
        return tr("Export a grid for GRAVSOFT")

    def tags(self) -> list[str]:
        return tr("gravity,export,write,gravsoft,grid,geoid").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Writes one band of a raster as a GRAVSOFT grid, with 9999 where it has no value."),
            tr("The raster must be in longitude and latitude. It is not resampled."),
            tr("The file starts with the outer nodes and their spacing. Its rows then run from north to south."),
        ]

    def parameter_list(self) -> list[Any]:
        output = QgsProcessingParameterFileDestination("OUTPUT", tr("Exported file"), tr("GRAVSOFT grid (*.gri)"))
        return [
            described(
                QgsProcessingParameterRasterLayer("INPUT", tr("Grid")), tr("A raster in longitude and latitude.")
            ),
            described(QgsProcessingParameterBand("BAND", tr("Band"), 1, "INPUT", True), tr("The band to write.")),
            described(output, tr("A text file.")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        source = raster_source(run, "INPUT", run.integer("BAND") or 1)
        path = self.parameterAsFileOutput(run.parameters, "OUTPUT", run.context)
        with staged(path, files_of(source)) as draft, run.worker() as worker:
            worker.run(GridExportJob(source, draft), [os.path.dirname(draft)])
        return {"OUTPUT": path}
