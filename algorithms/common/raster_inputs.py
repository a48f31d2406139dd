"""The rasters that a parameter names: layers, or files in formats that QGIS may not know."""

from __future__ import annotations

import math
import os
import re
import shutil
import tempfile
from dataclasses import dataclass, replace
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingUtils, QgsProperty, QgsRasterLayer

from ...core.basics.messages import InputError, Message
from ...jobs.rasters.bands import web_layer
from ...jobs.rasters.configuration import give_credentials
from ...jobs.rasters.formats.conversion import TEXT_DRIVER, file_behind, may_need_copy, readable_copy
from ...jobs.rasters.formats.datasets import driver_of
from ...jobs.rasters.formats.request import unreadable
from ...jobs.rasters.georeference import took_crs
from ...jobs.specs import Content, RasterSource
from .base import Run

#: What QGIS appends to a raster's path, each as |kind:KEY=value.
EXTRAS = "option", "credential"
#: What each parameter wants of a file with several columns or variables, unless that is heights.
CONTENTS = {
    "GEOID": Content.GEOID,
    "DENSITY_RASTER": Content.DENSITY,
    "WATER_SURFACE": Content.WATER_LEVEL,
    "ICE_THICKNESS": Content.THICKNESS,
    "SIGMA_RASTER": Content.ERROR,
    "TC_GRID": Content.CORRECTION,
    "INPUT": Content.ANOMALY,
}


@dataclass(frozen=True)
class RasterInput:
    """`layer` shows the grid as it is read, under the user's name for it. `own` is any layer of the user's."""

    source: RasterSource
    layer: QgsRasterLayer
    own: QgsRasterLayer | None

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        """A raster without a CRS is either in longitude and latitude, or is refused when it is opened."""
        if self.source.crs == wkt(self.layer.crs()):
            return self.layer.crs() if self.source.crs else QgsCoordinateReferenceSystem("EPSG:4326")
        return QgsCoordinateReferenceSystem.fromWkt(self.source.crs)

    def band(self, number: int = 1) -> RasterSource:
        """With the nodata values that the user gave the layer in QGIS."""
        if self.own is None:
            return replace(self.source, band=number)
        provider = self.own.dataProvider()
        ranges = [
            [-math.inf if math.isnan(span.min()) else span.min(), math.inf if math.isnan(span.max()) else span.max()]
            for span in provider.userNoDataValues(number)
        ]
        unticked = provider.sourceHasNoDataValue(number) and not provider.useSourceNoDataValue(number)
        return replace(self.source, band=number, void_ranges=ranges, ignore_nodata=unticked)


def wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL) if crs.isValid() else ""


def raster_inputs(run: Run, name: str) -> list[RasterInput]:
    """Each file is read once in a run, and anew in the next, so a changed file never gives its old values."""
    if name not in run.rasters:
        values = _values(run, run.parameters.get(name))
        run.rasters[name] = [_read(run, name, value) for value in values]
    return run.rasters[name]


def raster_input(run: Run, name: str) -> RasterInput:
    if not (found := raster_inputs(run, name)):
        raise InputError("“{label}” ({name}) is empty. Choose a raster.", label=run.label(name), name=name)
    return found[0]


def given_names(run: Run, name: str) -> list[str]:
    """The source of each raster of a parameter, without reading any that the run does not use."""
    layers = [(value, _loaded_layer(run, value)) for value in _values(run, run.parameters.get(name))]
    return [str(value) if layer is None else layer.publicSource() for value, layer in layers]


def spare_crs(run: Run) -> QgsCoordinateReferenceSystem:
    """DEM_CRS, which is invalid if it is not set."""
    if not run.given("DEM_CRS"):
        return QgsCoordinateReferenceSystem()
    crs = run.algorithm.parameterAsCrs(run.parameters, "DEM_CRS", run.context)
    if not crs.isValid():
        raise InputError("DEM_CRS is “{text}”, which is no CRS. Give one such as EPSG:32633.", text=run.text("DEM_CRS"))
    return crs


def _values(run: Run, value: Any) -> list[Any]:
    """Layers, and texts that name a layer or a file."""
    if isinstance(value, (list, tuple)):
        return [each for item in value for each in _values(run, item)]
    # In a model, the value may be an earlier step's destination.
    value = getattr(value, "sink", value)
    if isinstance(value, QgsProperty):
        return _values(run, value.value(run.context.expressionContext())[0])
    return [] if value is None or str(value) in ("", "NULL") else [value]


def _loaded_layer(run: Run, value: Any, load: bool = False) -> Any:
    if hasattr(value, "providerType"):
        return value
    return QgsProcessingUtils.mapLayerFromString(str(value), run.context, load, QgsProcessingUtils.LayerHint.Raster)


def _read(run: Run, name: str, value: Any) -> RasterInput:
    own = _loaded_layer(run, value)
    if own is None and not (file_behind(str(value)) and may_need_copy(str(value))):
        own = _loaded_layer(run, value, load=True)
    source = RasterSource(_absolute(str(value))) if own is None else _layer_source(own)
    spare = spare_crs(run) if name == "DEM" else QgsCoordinateReferenceSystem()
    source = replace(source, content=CONTENTS.get(name, Content.HEIGHT).value)
    title = own.name() if own else os.path.splitext(source.name)[0]
    if copy := _copy(run, replace(source, crs=source.crs or wkt(spare))):
        layer = _new_layer(run, copy, title)
    else:
        own = own or _loaded_layer(run, value, load=True)
        layer = own or _new_layer(run, source.path, title)
    if not layer.isValid():
        raise unreadable(source.path if own is None else own.publicSource(), run.label(name))
    source = replace(source, copy=copy, crs=source.crs or wkt(layer.crs()))
    found = RasterInput(source, layer, own if own and own.isValid() else None)
    return _with_spare(run, found, spare) if spare.isValid() else found


def _layer_source(layer: Any) -> RasterSource:
    """The layer's file, with the CRS that the user gave it in QGIS."""
    if layer.providerType() != "gdal":
        raise web_layer(layer.name())
    path, *extras = re.split(rf"\|({'|'.join(EXTRAS)}):", layer.source())
    options, credentials = ([text for key, text in zip(extras[::2], extras[1::2]) if key == kind] for kind in EXTRAS)
    if path.startswith("/vsimem/") and layer.isValid() and driver_of(path) != TEXT_DRIVER:
        # The worker cannot see this process's memory.
        copy = QgsProcessingUtils.generateTempFilename("memory.tif")
        gdal.Translate(copy, path)
        path = copy
    return RasterSource(_absolute(path), crs=wkt(layer.crs()), open_options=options, credentials=credentials)


def _absolute(path: str) -> str:
    return os.path.abspath(path) if os.path.exists(path) else path


def _copy(run: Run, source: RasterSource) -> str:
    give_credentials(source.path, source.credentials)
    if not may_need_copy(source.path):
        return ""
    folder = tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder())
    run.cleanup.callback(shutil.rmtree, folder, ignore_errors=True)
    # Windows keeps a file that a layer has open, so the layers go first.
    run.cleanup.callback(run.rasters.clear)
    return readable_copy(source, folder, run)


def _new_layer(run: Run, path: str, name: str) -> QgsRasterLayer:
    options = QgsRasterLayer.LayerOptions(False, run.context.transformContext())
    options.skipCrsValidation = True
    return QgsRasterLayer(path, name, "gdal", options)


def _with_spare(run: Run, dem: RasterInput, spare: QgsCoordinateReferenceSystem) -> RasterInput:
    if not dem.source.crs:
        run.inform(took_crs(dem.source.path, crs_name(spare)))
        return replace(dem, source=replace(dem.source, crs=wkt(spare)))
    if dem.crs != spare:
        run.warn(
            Message(
                "{path} has a CRS of its own, {own}, so DEM_CRS ({given}) is not used for it. If its own is wrong, "
                "assign the right one in the layer's properties, or in its .prj file.",
                path=dem.source.path,
                own=crs_name(dem.crs),
                given=crs_name(spare),
            )
        )
    return dem


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.authid() or crs.description() or crs.toProj()
