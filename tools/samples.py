"""A real DEM that needs no download, and a short way to write rasters."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array, osr


def jacksboro() -> tuple[np.ndarray, tuple[float, ...]]:
    """The heights (m) and the geotransform, in degrees, of matplotlib's 3″ DEM of the Jacksboro fault, Tennessee."""
    from matplotlib import cbook

    with np.load(cbook.get_sample_data("jacksboro_fault_dem.npz", asfileobj=False)) as data:
        north = float(max(data["ymin"], data["ymax"]))
        return data["elevation"], (float(data["xmin"]), float(data["dx"]), 0, north, 0, -float(data["dy"]))


def write_raster(
    path: Path,
    values: np.ndarray,
    geotransform: Sequence[float] | None,
    crs: str | None = "EPSG:4326",
    options: Sequence[str] = (),
    **band: Any,
) -> str:
    """A GeoTIFF. Other keywords call the band's setters: `NoDataValue=0` calls `SetNoDataValue(0)`."""
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(values.dtype)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, kind, list(options))
    if geotransform:
        dataset.SetGeoTransform(geotransform)
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetProjection(reference.ExportToWkt())
    for name, value in band.items():
        getattr(dataset.GetRasterBand(1), f"Set{name}")(value)
    dataset.GetRasterBand(1).WriteArray(np.ascontiguousarray(values))
    dataset.FlushCache()
    return str(path)
