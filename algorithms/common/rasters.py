"""Raster layers in and out."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterDefinition, QgsProcessingUtils, QgsRasterLayer

from ...core.basics.messages import InputError
from ...jobs.outputs.raster_output import raster_driver
from ...jobs.outputs.staging import staged
from ...jobs.rasters import mosaics
from ...jobs.rasters.bands import unreadable, web_layer
from ...jobs.specs import DemUnit, Job, RasterSource
from .base import Run

#: What QGIS appends to a raster's path, each as |kind:KEY=value.
EXTRAS = "option", "credential"
OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional


def wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL) if crs.isValid() else ""


def raster_layer(run: Run, name: str) -> QgsRasterLayer:
    layer = run.algorithm.parameterAsRasterLayer(run.parameters, name, run.context)
    if layer is None:
        raise unreadable(run.text(name), run.label(name))
    return layer


def raster_source(run: Run, name: str, band: int = 1, unit: DemUnit = DemUnit.AS_TAGGED) -> RasterSource:
    return layer_source(raster_layer(run, name), band, unit)


def optional_source(run: Run, name: str) -> RasterSource | None:
    return raster_source(run, name) if run.given(name) else None


def layer_source(layer: QgsRasterLayer, band: int = 1, unit: DemUnit = DemUnit.AS_TAGGED) -> RasterSource:
    """The layer's file, with the CRS and the nodata values that the user gave it in QGIS."""
    if layer.providerType() != "gdal":
        raise web_layer(layer.name())
    if not layer.isValid():
        raise unreadable(layer.publicSource(), layer.name())
    path, *extras = re.split(rf"\|({'|'.join(EXTRAS)}):", layer.source())
    options, credentials = ([text for key, text in zip(extras[::2], extras[1::2]) if key == kind] for kind in EXTRAS)
    if path.startswith("/vsimem/"):
        # The worker cannot see this process's memory.
        copy = QgsProcessingUtils.generateTempFilename("memory.tif")
        gdal.Translate(copy, path)
        path = copy
    ranges = [
        [-math.inf if math.isnan(span.min()) else span.min(), math.inf if math.isnan(span.max()) else span.max()]
        for span in layer.dataProvider().userNoDataValues(band)
    ]
    unticked = layer.dataProvider().sourceHasNoDataValue(band) and not layer.dataProvider().useSourceNoDataValue(band)
    path = os.path.abspath(path) if os.path.exists(path) else path
    return RasterSource(path, band, wkt(layer.crs()), unit, ranges, options, credentials, ignore_nodata=unticked)


def files_of(*sources: RasterSource | None) -> list[str]:
    """Every file that the sources read, a mosaic's parts included."""
    return [name for source in sources if source for name in mosaics.files_of(source.path)]


def run_raster_job(
    run: Run, make_job: Callable[..., Job], inputs: list[RasterSource], further: str = ""
) -> dict[str, Any]:
    """Run the job that `make_job` gives for a path to write, and put its raster in the place of OUTPUT, if set.

    If a `further` raster output is named and set, `make_job` gets a path for that too.
    """
    names = ["OUTPUT"] + [further] * bool(further and run.given(further))
    if not run.given("OUTPUT") and run.algorithm.parameterDefinition("OUTPUT").flags() & OPTIONAL:
        with run.worker() as worker:
            return worker.run(make_job(""))
    with staged_rasters(run, names, files_of(*inputs)) as (outputs, paths), run.worker() as worker:
        results = worker.run(make_job(*paths), list(map(os.path.dirname, paths)))
    return {**outputs, **results}


@contextmanager
def staged_rasters(run: Run, names: Sequence[str], inputs: Sequence[str]) -> Iterator[tuple[dict[str, str], list[str]]]:
    """The path of each raster output by its name, and the paths to write instead, which replace those on success."""
    outputs = {name: run.algorithm.parameterAsOutputLayer(run.parameters, name, run.context) for name in names}
    if len(set(map(os.path.abspath, outputs.values()))) < len(outputs):
        raise InputError("Both outputs are {path}. Choose a file for each.", path=outputs["OUTPUT"])
    for output in outputs.values():
        if output.startswith("/vsi"):
            raise InputError("{path} is not a file on disk. Choose an ordinary file, or a temporary one.", path=output)
        raster_driver(output)
    with ExitStack() as stack:
        yield outputs, [stack.enter_context(staged(output, inputs)) for output in outputs.values()]
