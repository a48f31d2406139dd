"""Carrying out a job: files in, the core in between, files out."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import Enum
from functools import singledispatch
from typing import Any

import numpy as np
from osgeo import gdal, osr

from ..core.arrays import Window
from ..core.gradients.components import UNITS
from ..core.gradients.maps import map_gradients
from ..core.grid import correct_grid
from ..core.messages import Monitor
from ..core.radii import find_radii
from ..core.settings import Method, Settings
from ..core.terrain.dem import Dem
from ..core.uncertainty.maps import ERROR_BANDS, map_errors
from ..core.uncertainty.options import ErrorMethod
from ..version import VERSION
from .anomalies import reduce_stations
from .files.bands import Band
from .files.layers import open_dem
from .files.raster_output import RasterOutput
from .specs import (
    AnomalyJob,
    ErrorJob,
    FlightJob,
    GradientJob,
    GridJob,
    Job,
    RadiiJob,
    StationJob,
    Surroundings,
    TableJob,
)
from .stations import terrain_corrections, terrain_gradients

_TABLE_TASKS: dict[type, Callable[..., dict[str, Any]]] = {
    StationJob: terrain_corrections,
    AnomalyJob: reduce_stations,
    FlightJob: terrain_gradients,
}


def run_job(job: Job, monitor: Monitor) -> dict[str, Any]:
    """Run a job in this process, and leave GDAL's error handling as it was."""
    quiet = [module for module in (gdal, osr) if not module.GetUseExceptions()]
    for module in quiet:
        module.UseExceptions()
    try:
        return _run(job, monitor)
    finally:
        for module in reversed(quiet):
            module.DontUseExceptions()


@singledispatch
def _run(job: Any, monitor: Monitor) -> dict[str, Any]:
    raise TypeError(f"not a job: {job!r}")


@contextmanager
def _on_grid(
    job: GridJob | ErrorJob | GradientJob | RadiiJob, bands: dict[str, str], settings: dict[str, Any], monitor: Monitor
) -> Iterator[tuple[Dem, Window, RasterOutput]]:
    """The DEM, the nodes asked for, and the raster that takes the result."""
    around = getattr(job, "surroundings", Surroundings())
    with open_dem(job.dem, around, monitor) as (dem, opened):
        grid = opened[dem].georeference
        window = grid.window(job.extent)
        rasters = {
            "density_raster": around.density,
            "water_surface": around.water,
            "ice_thickness": around.ice,
            "sigma_raster": around.sigma,
        }
        paths = {name: source.path for name, source in rasters.items() if source}
        paths |= {"outer_dems": "; ".join(source.path for source in around.outer)} if around.outer else {}
        output = RasterOutput(job.output, grid, window, bands, _metadata(opened[dem], settings | paths))
        try:
            yield dem, window, output
            if job.output:
                output.finish()
        finally:
            output.abandon()


@_run.register
def _run_grid(job: GridJob, monitor: Monitor) -> dict[str, Any]:
    settings = dataclasses.asdict(job.settings)
    if job.settings.method in (Method.HYBRID, Method.LINEAR):
        settings |= dataclasses.asdict(job.spectral)
    with _on_grid(job, {"tc": "mGal"}, settings, monitor) as (dem, window, output):
        correct_grid(dem, window, job.settings, output, monitor, job.spectral)
    return output.statistics[0].summary()


@_run.register
def _run_errors(job: ErrorJob, monitor: Monitor) -> dict[str, Any]:
    method = ErrorMethod(job.method)
    settings = _rock_settings(job.settings) | dataclasses.asdict(job.errors) | {"method": method}
    with _on_grid(job, dict.fromkeys(ERROR_BANDS[method], "mGal"), settings, monitor) as (dem, window, output):
        map_errors(dem, window, job.settings, job.errors, method, output, monitor)
    return {}


@_run.register
def _run_gradients(job: GradientJob, monitor: Monitor) -> dict[str, Any]:
    settings = _rock_settings(job.settings) | dataclasses.asdict(job.options) | {"height": job.height}
    with _on_grid(job, UNITS, settings, monitor) as (dem, window, output):
        base = map_gradients(dem, window, job.height, job.settings, job.options, output, monitor)
        output.metadata["BASE"] = str(base)
    return {"BASE": base}


@_run.register
def _run_radii(job: RadiiJob, monitor: Monitor) -> dict[str, Any]:
    with _on_grid(job, {"range": "m", "steep_radius": "m"}, {}, monitor) as (dem, window, output):
        radii = find_radii(dem, window, job.threads, output if job.output else None, monitor)
    return {name.upper(): value for name, value in radii._asdict().items()}


@_run.register
def _run_table(job: TableJob, monitor: Monitor) -> dict[str, Any]:
    with np.load(job.stations) as stored:
        table = dict(stored)
    np.savez(job.output, **_TABLE_TASKS[type(job.task)](job.task, table, monitor))
    return {}


def _rock_settings(settings: Settings) -> dict[str, Any]:
    return {"radius": settings.radius, "density": settings.density, "voids": settings.voids}


def _metadata(band: Band, settings: dict[str, Any]) -> dict[str, str]:
    """Every setting that shaped the result, under its parameter's name."""
    values = {"dem": band.source.path, "band": band.source.band, "dem_unit": f"{band.factor:.9g} m"} | settings
    return {"SOFTWARE": f"gravterrain {VERSION}"} | {
        name.upper(): value.name.lower() if isinstance(value, Enum) else str(value)
        for name, value in values.items()
        if name != "threads" and value is not None
    }
