"""The jobs on stations: a table of named columns in, and another out."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...core.basics.arrays import BoolArray, FloatArray, IntArray, Table
from ...core.basics.messages import InputError, Monitor
from ...core.calculations.correction_stations import correct_stations
from ...core.calculations.gradient_points import gradients_at, remove_terrain
from ...core.masses.dem import Dem, Layer
from ...core.masses.options import MassKind
from ...core.survey.meters import Meters, Platform
from ...core.survey.results import Note
from ..rasters.bands import Band
from ..rasters.heights import open_heights
from ..rasters.layers import open_dem
from ..rasters.sampling import Interpolation, sample
from ..specs import FlightJob, RasterSource, StationEffectJob, StationJob

#: The geoid departs from the ellipsoid by at most 107 m.
LARGEST_GEOID_HEIGHT = 150.0


def terrain_corrections(job: StationJob, table: Table, monitor: Monitor) -> Table:
    with open_dem(job.dem, job.surroundings, monitor) as (dem, bands):
        return corrections_on(dem, bands, job, table, monitor)


def corrections_on(dem: Dem, bands: Mapping[Layer, Band], job: StationJob, table: Table, monitor: Monitor) -> Table:
    """The same for the job's DEM when it is already open."""
    heights, no_geoid = _any_heights(table, bands[dem], job.geoid, monitor)
    marks, meters = meters_in(table, heights, job.platform)
    results = correct_stations(
        dem,
        places_on(table, dem, bands),
        None if heights is None else marks,
        job.settings,
        job.rules,
        monitor,
        job.errors,
        meters,
    )
    return vars(results) | {"notes": _blame_geoid(results.notes, no_geoid)}


def mass_effects(job: StationEffectJob, table: Table, monitor: Monitor) -> Table:
    from ...core.calculations.effect_stations import effect_at

    with open_dem(job.dem, job.surroundings, monitor, any_depth=job.model.kind is MassKind.LAYER) as (dem, bands):
        heights, no_geoid = _any_heights(table, bands[dem], job.geoid, monitor)
        places = places_on(table, dem, bands)
        results = effect_at(
            dem, places, heights, meters_in(table, heights)[1], job.settings, job.rules, job.model, job.options, monitor
        )
    return results | {"notes": _blame_geoid(results["notes"], no_geoid)}


def terrain_gradients(job: FlightJob, table: Table, monitor: Monitor) -> Table:
    with open_dem(job.dem, job.surroundings, monitor) as (dem, bands):
        heights, no_geoid = above_sea_level(table, bands[dem].georeference.crs, job.geoid, monitor)
        places = places_on(table, dem, bands)
        gradients, attraction, notes = gradients_at(dem, places, heights, job.settings, job.options, monitor)
    corrected = {f"{name}_corr": values for name, values in remove_terrain(table, gradients, job.axes, monitor).items()}
    return gradients._asdict() | {"g_z": attraction, "notes": _blame_geoid(notes, no_geoid)} | corrected


def meters_in(
    table: Table, heights: FloatArray | None, platform: Platform = Platform.GROUND
) -> tuple[FloatArray, Meters]:
    """The heights of the marks, which are zero without any `heights`, and the meters by any `depth` and `lift`."""
    heights = np.zeros(len(table["x"])) if heights is None else heights
    return Meters.of(heights, platform, table.get("depth", np.nan), table.get("lift", 0.0))


def _any_heights(
    table: Table, dem: Band, geoid: RasterSource | None, monitor: Monitor
) -> tuple[FloatArray | None, BoolArray]:
    if "height" not in table:
        return None, np.zeros(len(table["x"]), bool)
    return above_sea_level(table, dem.georeference.crs, geoid, monitor)


def places_on(table: Table, dem: Dem, bands: Mapping[Layer, Band]) -> dict[Layer, FloatArray]:
    """The rows and columns of the stations on each DEM."""
    x, y, crs = table["x"], table["y"], bands[dem].georeference.crs
    return {layer: np.stack(bands[layer].georeference.places(x, y, crs)) for layer in (dem, *dem.outer)}


def _blame_geoid(notes: IntArray, no_geoid: BoolArray) -> IntArray:
    return np.where(no_geoid, notes & ~int(Note.NO_HEIGHT) | Note.NO_GEOID, notes)


def above_sea_level(
    table: Table, crs: Any, geoid: RasterSource | None, monitor: Monitor
) -> tuple[FloatArray, BoolArray]:
    """The heights less the geoid's, if one is given, and which stations lose theirs by lying off it."""
    heights, wanted = table["height"], np.isfinite(table["x"] + table["height"])
    if geoid is None:
        return heights, np.zeros(len(heights), bool)
    values = sample(band := open_heights(geoid, monitor), table["x"], table["y"], crs, Interpolation.BILINEAR)
    band.report_untagged(monitor)
    if wanted.any() and np.isnan(values[wanted]).all():
        raise InputError(
            "The geoid {path} covers none of the stations. Use one that does, and check its CRS.", path=geoid.path
        )
    if (np.abs(values[wanted]) > LARGEST_GEOID_HEIGHT).any():
        raise InputError(
            "{path} reaches {value:,.0f} m at the stations, so it is not a geoid. Choose a raster of geoid heights.",
            path=geoid.path,
            value=np.nanmax(np.abs(values[wanted])),
        )
    return heights - values, np.isnan(values) & wanted
