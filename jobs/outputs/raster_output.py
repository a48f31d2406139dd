"""Writing a result on the DEM's own grid, a window at a time."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from enum import Enum
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.basics.arrays import FloatArray, Window
from ...core.basics.messages import InputError
from ...core.basics.statistics import Statistics
from ...version import VERSION
from ..rasters.georeference import Georeference
from . import geotiff
from .secrets import without_secrets

NODATA, TRIAL_SIDE = -99999.0, 4


def raster_driver(path: str) -> Any:
    """The driver that writes floating-point rasters with this file's extension."""
    extension = os.path.splitext(path)[1][1:].lower()
    if extension in ("", "tif", "tiff"):
        return gdal.GetDriverByName("GTiff")
    for driver in (gdal.GetDriver(number) for number in range(gdal.GetDriverCount())):
        facts = driver.GetMetadata()
        if (
            extension in facts.get("DMD_EXTENSIONS", "").split()
            and "DCAP_RASTER" in facts
            and ("DCAP_CREATE" in facts or "DCAP_CREATECOPY" in facts)
            and ("Float32" in facts.get("DMD_CREATIONDATATYPES", "") or driver.ShortName in ("AAIGrid", "XYZ"))
            and driver.ShortName != "VRT"
        ):
            return driver
    raise InputError("A .{extension} file cannot hold these values. Save the result as .tif.", extension=extension)


def as_metadata(settings: dict[str, Any]) -> dict[str, str]:
    """Each setting that shaped a result, under its parameter's name."""
    return {"SOFTWARE": f"gravterrain {VERSION}"} | {
        name.upper(): value.name.lower() if isinstance(value, Enum) else without_secrets(str(value))
        for name, value in settings.items()
        if name not in ("threads", "memory_limit") and value is not None
    }


class RasterOutput:
    """A Float32 raster whose `bands` map a description to a unit. Formats other than GeoTIFF are copied at the end."""

    def __init__(
        self, path: str, grid: Georeference, window: Window, bands: dict[str, str], metadata: dict[str, str]
    ) -> None:
        self._path, self._grid, self._window, self._bands, self.metadata = path, grid, window, bands, metadata
        self._driver = raster_driver(path)
        self._geotiff = path if self._driver.ShortName == "GTiff" else path + ".tif"
        self._dataset: Any = None
        self._blocks: Any = None
        self.statistics: list[Statistics] = []
        if self._geotiff != path:
            # Whether the format takes such a raster should not show only at the end of a long run.
            with tempfile.TemporaryDirectory() as folder, self._writing():
                self._copy(
                    self._create("MEM", "", (TRIAL_SIDE, TRIAL_SIDE), []), os.path.join(folder, os.path.basename(path))
                )

    def start(self) -> None:
        self.abandon()
        self.statistics = [Statistics() for _ in self._bands]
        with self._writing():
            self._dataset = self._create("GTiff", self._geotiff, self._window.shape, geotiff.OPTIONS)
        self._blocks = geotiff.BlockWriter(self._dataset)

    def write(self, window: Window, values: FloatArray) -> None:
        layers = values.astype(np.float32).reshape(len(self._bands), *window.shape)
        for layer, statistics in zip(layers, self.statistics):
            void = np.isnan(layer)
            statistics.add(layer[~void] if void.any() else layer)
            layer[void] = NODATA
        with self._writing():
            self._blocks.write(window.moved(-self._window.top, -self._window.left), layers)

    def finish(self) -> None:
        with self._writing():
            self._blocks.flush()
            self._dataset.SetMetadata(self.metadata)
            for number, statistics in enumerate(self.statistics, 1):
                if summary := statistics.summary():
                    self._dataset.GetRasterBand(number).SetStatistics(*summary.values())
            self._dataset.FlushCache()
            self.abandon()
        with self._writing():
            # Opened anew and without threads, since reading with them while writing can hang GDAL 3.6 for ever.
            self._dataset = gdal.OpenEx(self._geotiff, gdal.OF_UPDATE, open_options=["NUM_THREADS=1"])
            if self._geotiff == self._path:
                geotiff.add_overviews(self._dataset)
                self._dataset.FlushCache()
            else:
                self._copy(self._dataset, self._path)
            self.abandon()
        if self._geotiff != self._path:
            gdal.GetDriverByName("GTiff").Delete(self._geotiff)

    def abandon(self) -> None:
        """Let go of the file, so that it can be deleted."""
        self._dataset = self._blocks = None

    def _create(self, driver: str, path: str, shape: tuple[int, int], options: list[str]) -> Any:
        dataset = gdal.GetDriverByName(driver).Create(path, *shape[::-1], len(self._bands), gdal.GDT_Float32, options)
        _, width, row_x, _, column_y, height = self._grid.geotransform
        left, top = self._grid.coordinates(np.array(self._window.top - 0.5), np.array(self._window.left - 0.5))
        dataset.SetGeoTransform((float(left), width, row_x, float(top), column_y, height))
        dataset.SetSpatialRef(self._grid.crs)
        for number, (description, unit) in enumerate(self._bands.items(), 1):
            band = dataset.GetRasterBand(number)
            band.SetDescription(description)
            band.SetUnitType(unit)
            band.SetNoDataValue(NODATA)
        return dataset

    def _copy(self, dataset: Any, path: str) -> None:
        copy = self._driver.CreateCopy(path, dataset)
        if copy is None or copy.RasterCount < dataset.RasterCount:
            # The traceback would keep the file open, and Windows could not delete it.
            del copy
            raise RuntimeError(gdal.GetLastErrorMsg() or self._driver.LongName)
        copy.FlushCache()

    @contextmanager
    def _writing(self) -> Iterator[None]:
        # GDAL reports some failures, such as a full disk at closing, without raising.
        gdal.ErrorReset()
        try:
            yield
            if gdal.GetLastErrorType() >= gdal.CE_Failure:
                raise RuntimeError(gdal.GetLastErrorMsg())
        except RuntimeError as error:
            raise InputError(
                "The result could not be written ({reason}). Check that the disk has room, and that the format "
                "suits this grid; .tif always does.",
                reason=str(error).strip(),
            ) from None
