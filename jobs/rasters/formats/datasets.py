"""Opening and writing GDAL's datasets, whether GDAL raises exceptions, as in the worker, or not, as in QGIS."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from osgeo import gdal

from .request import IN_DEGREES, Geotransform, Nodes, Request


def checked(call: Callable[..., Any], *arguments: Any, **keywords: Any) -> Any:
    """What a function of GDAL gives. It raises RuntimeError if that is nothing."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        result = call(*arguments, **keywords)
    finally:
        gdal.PopErrorHandler()
    if result is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return result


def attempted(call: Callable[..., Any], *arguments: Any, **keywords: Any) -> Any:
    """What a function of GDAL gives, or None if it fails."""
    try:
        return checked(call, *arguments, **keywords)
    except RuntimeError:
        return None


def opened(path: str) -> Any:
    return checked(gdal.OpenEx, path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)


def driver_of(path: str) -> str:
    """The driver that claims a file by its first bytes, or nothing."""
    driver = attempted(gdal.IdentifyDriverEx, path, gdal.OF_RASTER)
    return driver.ShortName if driver else ""


def says_degrees(dataset: Any) -> bool:
    return any(key.endswith("#units") and value.startswith("degrees_") for key, value in dataset.GetMetadata().items())


@contextmanager
def new_geotiff(path: str, shape: tuple[int, ...], kind: int, geotransform: Geotransform) -> Iterator[Any]:
    """A dataset of bands, rows and columns to fill. A full disk raises OSError, since it would leave zeros."""
    try:
        options = ["TILED=YES", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER"]
        dataset = checked(gdal.GetDriverByName("GTiff").Create, path, *shape[::-1], kind, options)
        dataset.SetGeoTransform(geotransform)
        yield dataset
        gdal.ErrorReset()
        dataset.FlushCache()
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise RuntimeError(gdal.GetLastErrorMsg())
    except RuntimeError as error:
        raise OSError(str(error)) from None


def write_block(band: Any, values: np.ndarray, left: int = 0, top: int = 0) -> None:
    if band.WriteArray(np.ascontiguousarray(values), left, top):
        raise RuntimeError(gdal.GetLastErrorMsg())


def save(nodes: Nodes, request: Request) -> str:
    """The path of a new GeoTIFF."""
    path = request.new_path("grid.tif")
    with new_geotiff(path, (1, *nodes.values.shape), gdal.GDT_Float32, nodes.geotransform) as dataset:
        if nodes.crs:
            dataset.SetProjection(nodes.crs)
        dataset.SetMetadata(IN_DEGREES if nodes.in_degrees else {})
        band = dataset.GetRasterBand(1)
        band.SetNoDataValue(np.nan)
        band.SetDescription(_printable(nodes.name))
        band.SetUnitType(_printable(nodes.unit))
        band.SetMetadata({"positive": "down"} if nodes.are_depths else {})
        write_block(band, nodes.values)
    return path


def _printable(text: str) -> str:
    return "".join(filter(str.isprintable, text))
