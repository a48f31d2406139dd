"""Contour lines of a map, as a table that QGIS turns into a layer."""

from __future__ import annotations

import numpy as np
from osgeo import gdal, ogr

from ...core.basics.arrays import FloatArray, Table
from ...core.basics.messages import InputError, Message, Monitor
from ...core.gridding.options import round_number
from .raster_output import NODATA

#: Without an interval, about so many span the values between these two quantiles.
USUAL_LEVELS, BULK = 22, (0.01, 0.99)
MOST_LEVELS = 1000
#: Every so many contours is an index line, or every fourth where that gives rounder numbers.
INDEX_EVERY = 5
SAMPLE = 250_000


def contour_table(
    values: FloatArray, geotransform: tuple[float, ...], interval: float | None, monitor: Monitor
) -> Table:
    """By line: its `level`, whether it `is_index`, and where it `ends` in the bytes `wkb`. Also the `interval`."""
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    if interval is None:
        sample = values[np.isfinite(values)][:: 1 + values.size // SAMPLE]
        interval = round_number(
            max(np.ptp(np.quantile(sample, BULK)) / USUAL_LEVELS, 3 * (high - low) / MOST_LEVELS) or 1
        )
    elif (high - low) / interval > MOST_LEVELS:
        raise InputError(
            "The map runs from {low:.4g} to {high:.4g}, so an interval of {interval:g} gives over {most:,} contours. "
            "Give a larger one, or none.",
            low=low,
            high=high,
            interval=interval,
            most=MOST_LEVELS,
        )
    levels, shapes = _lines(values, geotransform, interval) if high > low else ([], [])
    if not levels:
        monitor.warn(Message("The map runs from {low:.4g} to {high:.4g}, and crosses no contour.", low=low, high=high))
    steps, every = np.rint(np.array(levels) / interval), 4 if f"{interval:e}".startswith("2.50") else INDEX_EVERY
    return {
        "level": np.array([float(f"{step * interval + 0.0:.12g}") for step in steps]),
        "is_index": steps % every == 0,
        "wkb": np.frombuffer(b"".join(shapes), np.uint8),
        "ends": np.cumsum([len(shape) for shape in shapes], dtype=np.int64),
        "interval": np.array(interval),
    }


def _lines(values: FloatArray, geotransform: tuple[float, ...], interval: float) -> tuple[list[float], list[bytes]]:
    memory = gdal.GetDriverByName("MEM")
    raster = memory.Create("", *values.shape[::-1], 1, gdal.GDT_Float32)
    raster.SetGeoTransform(geotransform)
    raster.GetRasterBand(1).SetNoDataValue(NODATA)
    raster.GetRasterBand(1).WriteArray(np.where(np.isnan(values), np.float32(NODATA), values))
    # The driver for vectors in memory had a name of its own before GDAL 3.11.
    driver = memory if memory.GetMetadataItem("DCAP_VECTOR") else gdal.GetDriverByName("Memory")
    source = driver.Create("", 0, 0, 0, gdal.GDT_Unknown)
    layer = source.CreateLayer("contours", geom_type=ogr.wkbLineString)
    layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    gdal.ContourGenerate(raster.GetRasterBand(1), interval, 0, [], 1, NODATA, layer, -1, 0)
    lines = [(feature.GetField(0), bytes(feature.GetGeometryRef().ExportToWkb())) for feature in layer]
    return [level for level, _ in lines], [shape for _, shape in lines]
