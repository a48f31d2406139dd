"""Carrying out a job: files in, the core in between, files out."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator
from contextlib import contextmanager
from enum import Enum
from functools import singledispatch
from typing import Any

import numpy as np
from osgeo import gdal, osr

from ..core.arrays import Window
from ..core.grid import correct_grid
from ..core.messages import InputError, Monitor
from ..core.radii import find_radii
from ..core.settings import Method
from ..core.stations import Note, correct_stations
from ..core.terrain.dem import Dem
from ..version import VERSION
from .files.bands import Band
from .files.heights import open_heights, sample_bilinear
from .files.layers import open_dem
from .files.raster_output import RasterOutput
from .specs import GridJob, Job, RadiiJob, StationJob, Surroundings

#: The geoid departs from the ellipsoid by at most 107 m.
LARGEST_GEOID_HEIGHT = 150.0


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
    job: GridJob | RadiiJob, bands: dict[str, str], settings: dict[str, Any], monitor: Monitor
) -> Iterator[tuple[Dem, Window, RasterOutput]]:
    """The DEM, the nodes asked for, and the raster that takes the result."""
    around = job.surroundings if isinstance(job, GridJob) else Surroundings()
    with open_dem(job.dem, around, monitor) as (dem, opened):
        grid = opened[dem].georeference
        window = grid.window(job.extent)
        rasters = {"density_raster": around.density, "water_surface": around.water, "ice_thickness": around.ice}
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
def _run_radii(job: RadiiJob, monitor: Monitor) -> dict[str, Any]:
    with _on_grid(job, {"range": "m", "steep_radius": "m"}, {}, monitor) as (dem, window, output):
        radii = find_radii(dem, window, job.threads, output if job.output else None, monitor)
    return {name.upper(): value for name, value in radii._asdict().items()}


@_run.register
def _run_stations(job: StationJob, monitor: Monitor) -> dict[str, Any]:
    x, y, *given = np.load(job.stations)
    heights, no_geoid = given[0] if given else None, np.zeros(len(x), bool)
    with open_dem(job.dem, job.surroundings, monitor) as (dem, bands):
        crs = bands[dem].georeference.crs
        if job.geoid and heights is not None:
            geoid = sample_bilinear(open_heights(job.geoid, monitor), x, y, crs)
            _check_geoid(geoid[np.isfinite(x + heights)], job.geoid.path)
            heights, no_geoid = heights - geoid, np.isnan(geoid) & np.isfinite(x + heights)
        places = {layer: np.stack(bands[layer].georeference.places(x, y, crs)) for layer in (dem, *dem.outer)}
        results = correct_stations(dem, places, heights, job.settings, job.rules, monitor)
    results.notes[no_geoid] = results.notes[no_geoid] & ~int(Note.NO_HEIGHT) | Note.NO_GEOID
    np.save(job.output, np.stack([getattr(results, field.name) for field in dataclasses.fields(results)]))
    return {}


def _check_geoid(values: np.ndarray, path: str) -> None:
    if len(values) and np.isnan(values).all():
        raise InputError(
            "The geoid {path} covers none of the stations. Use one that does, and check its CRS.", path=path
        )
    if (np.abs(values) > LARGEST_GEOID_HEIGHT).any():
        raise InputError(
            "{path} reaches {value:,.0f} m at the stations, so it is not a geoid. Choose a raster of geoid heights.",
            path=path,
            value=np.nanmax(np.abs(values)),
        )


def _metadata(band: Band, settings: dict[str, Any]) -> dict[str, str]:
    """Every setting that shaped the result, under its parameter's name."""
    values = {"dem": band.source.path, "band": band.source.band, "dem_unit": f"{band.factor:.9g} m"} | settings
    return {"SOFTWARE": f"gravterrain {VERSION}"} | {
        name.upper(): value.name.lower() if isinstance(value, Enum) else str(value)
        for name, value in values.items()
        if name != "threads" and value is not None
    }
