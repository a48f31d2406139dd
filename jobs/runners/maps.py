"""The jobs that make a map of stations, and that filter or export one."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.basics.arrays import FloatArray, Window
from ...core.basics.messages import InputError, Message, Monitor, Stage
from ...core.gridding.options import Filter, check_can_grid
from ..exports.gravsoft import write_grid
from ..outputs.contours import contour_table
from ..outputs.raster_output import RasterOutput, as_metadata
from ..outputs.table_files import load_table, save_table
from ..rasters.bands import MAPPED, Band
from ..rasters.georeference import Georeference, reference
from ..rasters.map_crs import in_one_turn, unit_lengths
from ..specs import Contours, FilterJob, GridExportJob, MapJob, RasterSource

#: The share of the progress bar that comes before the writing.
COMPUTED = 0.9
#: Nodes along the side of a part that is written at once.
PART = 1024
#: A map's typical slope is taken along about so many rows and columns.
SLOPE_LINES = 200
#: Of a map that names none.
USUAL_UNIT = "mGal"


def make_map(job: MapJob, monitor: Monitor) -> dict[str, Any]:
    """Returns the `RMS` of the misfits, the `CELL_SIZE` (m), and the map's typical `slopes` per unit of the CRS."""
    check_can_grid()
    from ...core.gridding.anomaly_map import map_stations
    from ...core.gridding.layout import Box

    table, crs, extent = load_table(job.stations), reference(job.crs), job.extent
    x, y, values = table["x"], table["y"], table["value"]
    if not (known := np.isfinite(x + y + values)).any():
        raise InputError("No station has both a value and a place in the map's CRS. Check the field and the CRS.")
    edges = None if extent is None else np.array([extent.west, extent.east, extent.south, extent.north])
    if crs.IsGeographic():
        turn = 2 * math.pi / crs.GetAngularUnits()
        if edges is not None:
            edges[1] += turn * (edges[1] < edges[0])
        x = in_one_turn(x, turn, None if edges is None else edges[:2].mean())
    width, height = lengths = unit_lengths(x[known], y[known], crs, monitor)
    box = None if edges is None else Box(*(edges * lengths.repeat(2)).tolist())
    stations, every_misfit = np.stack([x * width, y * height, values]), bool(job.misfits)
    found = map_stations(stations, box, job.settings, Stage(monitor, 0, COMPUTED), every_misfit)
    _report_misfits(found, x, y, job.unit, monitor)

    west, north, cell, shape = found.frame
    outline = gdal.GetDriverByName("VRT").Create("", *shape[::-1], 0)
    outline.SetGeoTransform((west / width, cell / width, 0, north / height, 0, -cell / height))
    grid = Georeference(outline, RasterSource("", crs=job.crs), monitor)
    settings = {"cell_size": cell, "tension": job.settings.tension, "blanking": found.blanking, "rms": found.rms}
    metadata = as_metadata({"input": job.source, "field": job.field} | settings)
    if job.misfits:
        on_map = found.frame.box.holds(*stations[:2])
        save_table(job.misfits, {"misfit": found.misfits, "is_outlier": found.outliers, "on_map": on_map})
    written = _write(RasterOutput(job.output, grid, Window.whole(shape), {"anomaly": job.unit}, metadata), found.values)
    _draw(job.contours, found.values, grid, monitor)
    return {
        "RMS": found.rms if math.isfinite(found.rms) else None,
        "CELL_SIZE": cell,
        "slopes": [written / grid.geotransform[1]],
    }


def filter_map(job: FilterJob, monitor: Monitor) -> dict[str, Any]:
    """Returns the result's `unit`, and the typical `slopes` of the result and of any residual, per unit of the CRS."""
    check_can_grid()
    from ...core.gridding.filters import apply_filter, check_filter_memory

    band, settings = Band(job.source, monitor, limits=MAPPED), job.settings
    grid, whole, kind = band.georeference, Window.whole(band.shape), settings.kind
    check_filter_memory(whole.size, 0, settings.memory_limit)
    unit = kind.unit(band.dataset.GetRasterBand(job.source.band).GetUnitType() or USUAL_UNIT)
    used = {Filter.UPWARD: ["height"], Filter.LOW_PASS: ["wavelength"], Filter.POLYNOMIAL: ["degree"]}.get(kind, [])
    given = {"input": job.source.path, "filter": kind} | {name: getattr(settings, name) for name in used}
    names = {job.output: "regional" if kind.is_regional else kind.name.lower(), job.residual: "residual"}
    outputs = [
        RasterOutput(path, grid, whole, {name: unit}, as_metadata(given)) for path, name in names.items() if path
    ]
    values = band.read(whole, np.float32)
    band.report_untagged(monitor)
    results = [apply_filter(values, grid.grid, settings, Stage(monitor, 0, COMPUTED))]
    results += [values - results[0]] if job.residual else []
    slopes = [_write(output, each) / math.hypot(*grid.geotransform[1::3]) for output, each in zip(outputs, results)]
    _draw(job.contours, results[-1], grid, monitor)
    return {"unit": unit, "slopes": slopes}


def export_grid(job: GridExportJob, monitor: Monitor) -> dict[str, Any]:
    write_grid(job.output, band := Band(job.source, monitor, limits=MAPPED), monitor)
    band.report_untagged(monitor)
    return {}


def _write(output: RasterOutput, values: FloatArray) -> float:
    """Gives the rms step between neighbouring cells, which sets the height of the shaded relief."""
    try:
        output.start()
        for part in Window.whole(values.shape).split(PART):
            output.write(part, values[part.slices])
        output.finish()
    finally:
        output.abandon()
    steps = np.concatenate([np.diff(each[:: 1 + len(each) // SLOPE_LINES]).ravel() for each in (values, values.T)])
    return float(np.sqrt(np.mean(steps[np.isfinite(steps)] ** 2))) if np.isfinite(steps).any() else 0.0


def _draw(contours: Contours | None, values: FloatArray, grid: Georeference, monitor: Monitor) -> None:
    if contours:
        save_table(contours.output, contour_table(values, grid.geotransform, contours.interval, monitor))


def _report_misfits(found: Any, x: FloatArray, y: FloatArray, unit: str, monitor: Monitor) -> None:
    if math.isnan(found.rms):
        monitor.warn(Message("All the stations lie in one cell, so the map's error is unknown. Use smaller cells."))
        return
    monitor.inform(
        Message(
            "Left out in turn, the stations differ from the surface through their neighbours by {rms:.3g} {unit} rms, "
            "and by {median:.3g} {unit} at the median. That is the map's error between stations.",
            rms=found.rms,
            median=np.nanmedian(np.abs(found.misfits)),
            unit=unit,
        )
    )
    if found.outliers.any():
        worst = np.where(found.outliers, np.abs(found.misfits), 0).argmax()
        monitor.warn(
            Message(
                "Stations that disagree with their neighbours: {count:,}. The worst, at {x:.8g}, {y:.8g}, is off by "
                "{misfit:+.3g} {unit}. All were kept. The stations with their misfits show which they are.",
                count=np.count_nonzero(found.outliers),
                x=x[worst],
                y=y[worst],
                misfit=found.misfits[worst],
                unit=unit,
            )
        )
