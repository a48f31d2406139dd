"""The anomaly job: heights, densities and terrain corrections from their files, then the reduction."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...core.basics.arrays import FloatArray, Table
from ...core.basics.messages import Message, Monitor, Silent, Stage
from ...core.basics.settings import Sea, StationHeight
from ...core.geometry.ellipsoid import local_plane
from ...core.masses.checks import check_rock
from ...core.masses.sea import DEEPEST_LAND
from ...core.reductions.anomalies import Anomalies, bouguer_anomaly
from ...core.reductions.density import reduction_density
from ...core.reductions.options import HeightDatum
from ...core.reductions.platforms import check_floor, check_platform, check_ships
from ...core.reductions.screening import check_atmosphere, check_height_unit, check_known_corrections, check_latitudes
from ...core.survey.meters import Platform
from ...core.survey.results import Note
from ...core.uncertainty.options import StationErrors
from ..rasters.bands import Band
from ..rasters.georeference import reference
from ..rasters.known_corrections import interpolate_corrections
from ..rasters.layers import open_dem
from ..rasters.sampling import Interpolation, sample
from ..specs import AnomalyJob, Isostasy, StationJob
from .stations import above_sea_level, corrections_on, meters_in, places_on, terrain_corrections

#: The share by which the rock's density is raised to see what that changes.
DENSITY_STEP = 0.1
#: The terrain correction's share of the progress bar, when an isostatic correction follows.
BEFORE_ISOSTASY = 0.6


def reduce_stations(job: AnomalyJob, table: Table, monitor: Monitor) -> Table:
    """The anomalies, the `height` and `density` that they used, `notes`, and with a DEM its station results.

    `per_density` is how much the anomaly falls for each further kg/m³ of rock.
    """
    settings, count = job.settings, len(table["x"])
    results: Table = {"notes": np.zeros(count, np.int64), "density": _densities(job, table, monitor)}
    tc, height = table.get("tc", np.full(count, np.nan)), np.full(count, np.nan)
    if "height" in table:
        geoid = job.geoid if job.datum == HeightDatum.SEA_LEVEL else None
        height, no_geoid = above_sea_level(table, reference(job.crs), geoid, Silent() if job.dem else monitor)
        results["notes"] |= Note.NO_GEOID * no_geoid | Note.NO_HEIGHT * np.isnan(table["height"])
        # Under the sea, the plain free-air term does not hold.
        in_air = np.where(height > DEEPEST_LAND, height, np.nan)
        check_latitudes(table["gravity"], table["longitude"], table["latitude"], in_air, monitor)
    elif not job.dem:
        # Only the depths are known, so the water is the sea.
        height = -table["depth"] if job.platform == Platform.FLOOR else np.zeros(count)
    tc_slope = None
    if job.dem:
        terrain = StationJob(job.dem, settings, job.rules, job.geoid, job.surroundings, job.errors, job.platform)
        found = _terrain(terrain, job.isostasy, table, height, monitor)
        tc, found["notes"] = found["tc"], results["notes"] | found["notes"]
        results |= found | {"density": np.where(np.isnan(found["density"]), results["density"], found["density"])}
        height = height if "height" in table else found["dem_height"] + found["h_diff"]
        tc_slope = (
            _change_with_density(terrain, table, tc, monitor)
            if job.study_density or (job.errors and job.errors.density)
            else None
        )
    elif job.tc_grid:
        place = table["x"], table["y"], reference(job.crs)
        tc, notes = interpolate_corrections(job.tc_grid, *place, settings, bool(job.surroundings.density), monitor)
        results["notes"] |= notes
    if given := bool(job.tc_grid) or "tc" in table:
        check_known_corrections(tc, height, settings.geometry, monitor)
        results["notes"] |= Note.NO_CORRECTION * np.isnan(tc)
    if "tc_inner" in table:
        tc = tc + table["tc_inner"]
        results["notes"] |= Note.NO_CORRECTION * np.isnan(table["tc_inner"])
        tc_slope = None if tc_slope is None else tc_slope + table["tc_inner"] / results["density"]
    anomalies, of_rock = _reduce(job, table, height, tc, results, monitor)
    height, meters = meters_in(table, height, job.platform)
    results["notes"] |= Note.NO_POSITION * np.isnan(anomalies.normal) | Note.NO_GRAVITY * np.isnan(table["gravity"])
    if tc_slope is None:
        tc_slope = tc / results["density"] if given or job.dem else np.zeros(count)
    results["per_density"] = of_rock / results["density"] - tc_slope
    results |= anomalies._asdict() | {"height": height}
    if job.isostasy:
        results["iso"] = results["cba"] - results["isostatic"]
    if job.errors:
        results |= _deviations(job, job.errors, table, results, tc_slope, of_rock)
        # Off the ground, the column's error is not known. It cancels only in a complete anomaly from a DEM.
        for name in ("tc_sd", "sba_sd") if job.dem else ("sba_sd", "cba_sd"):
            results[name][~meters.on_ground] = np.nan
    if not job.dem and job.platform == Platform.GROUND:
        east, north = local_plane(table["longitude"], table["latitude"])
        estimates = reduction_density(anomalies.faa, results["per_density"], height, east, north, detrend=True)
        check_height_unit(estimates.parasnis, monitor)
    return results


def _reduce(
    job: AnomalyJob, table: Table, height: FloatArray, tc: FloatArray, results: Table, monitor: Monitor
) -> tuple[Anomalies, FloatArray]:
    """The anomalies, and the rock's part of the Bouguer term (mGal). Adds to the notes among the `results`."""
    settings, (marks, meters) = job.settings, meters_in(table, height, job.platform)
    ground, water, clearance = (results.get(name, np.nan * marks) for name in ("dem_height", "water_surface", "h_diff"))
    # Ellipsoidal heights lift the DEM's column by the geoid's height.
    lifted = np.nan_to_num(marks - (ground + clearance))
    column = meters.columns(marks - lifted, ground, water)
    check_platform(meters, column, ground, water, settings, monitor)
    if job.platform == Platform.FLOOR and job.rules.height_rule is not StationHeight.MOVE_STATION:
        check_floor(column, ground, settings, monitor)
    check_ships(meters, column, ground, water, settings, monitor)
    results["notes"] |= Note.NO_DEPTH * (np.isnan(column.top) & np.isfinite(marks))
    reduce = partial(
        bouguer_anomaly,
        table["gravity"],
        table["latitude"],
        height,
        tc,
        density=results["density"],
        geometry=settings.geometry,
        radius=settings.radius,
        reduction=job.reduction,
        platform=Platform(job.platform),
        depth=meters.depths,
        instrument_height=meters.lifts,
        ground=ground + lifted,
        water_surface=water + lifted,
    )
    anomalies = reduce(water_density=settings.density_of_water(column.top))
    in_air = np.where(meters.on_ground, marks, np.maximum(marks, 0))
    check_atmosphere(in_air[np.isfinite(anomalies.faa)], job.reduction.atmosphere, monitor)
    return anomalies, (anomalies if meters.on_ground.all() else reduce(water_density=0.0)).bouguer


def _terrain(job: StationJob, isostasy: Isostasy | None, table: Table, heights: FloatArray, monitor: Monitor) -> Table:
    """The terrain corrections, and any `isostatic` one. The stations' own `heights` (m) serve over a void."""
    if not isostasy:
        return terrain_corrections(job, table, monitor)
    from ...core.calculations.isostasy import isostatic_at

    with open_dem(job.dem, job.surroundings, monitor) as (dem, bands):
        found = corrections_on(dem, bands, job, table, Stage(monitor, 0, BEFORE_ISOSTASY))
        marks, meters = meters_in(table, heights, job.platform)
        levels = np.where(np.isnan(found["h_diff"]), marks + 0 * found["tc"], found["dem_height"] + found["h_diff"])
        levels += meters.lifts
        places, rest = places_on(table, dem, bands), Stage(monitor, BEFORE_ISOSTASY, 1)
        found["isostatic"] = isostatic_at(dem, places, levels, job.settings, isostasy.model, isostasy.far_zone, rest)
    return found


def _deviations(
    job: AnomalyJob,
    errors: StationErrors,
    table: Table,
    results: Table,
    tc_slope: FloatArray,
    of_rock: FloatArray,
) -> Table:
    """Each error goes through the whole anomaly at once, since the terms' errors partly cancel."""
    settings, density = job.settings, results["density"]
    shape: dict[str, Any] = {"geometry": settings.geometry, "radius": settings.radius, "reduction": job.reduction}
    lower, higher = (
        bouguer_anomaly(results["normal"], table["latitude"], results["height"] + step, density=density, **shape).sba
        for step in (-0.5, 0.5)
    )
    per_metre, height_sd = higher - lower, results.get("height_sd", errors.height)
    common = errors.gravity**2 + table.get("gravity_sd", 0.0) ** 2 + (per_metre * height_sd) ** 2 + 0 * results["sba"]
    terrain = results["tc_sd"] ** 2 + 2 * per_metre * results["covariance"] if job.dem else 0 * results["tc"]
    return {
        "tc_sd": np.hypot(results.get("tc_sd", np.nan), tc_slope * errors.density),
        "sba_sd": np.sqrt(common + (of_rock / density * errors.density) ** 2),
        "cba_sd": np.sqrt(np.maximum(common + terrain + (results["per_density"] * errors.density) ** 2, 0)),
    }


def _densities(job: AnomalyJob, table: Table, monitor: Monitor) -> FloatArray:
    """The rock's density (kg/m³) under each station."""
    densities = np.full(len(table["x"]), job.settings.density)
    if source := job.surroundings.density:
        # With a DEM, the terrain job reads it too, and says these things.
        listener = Silent() if job.dem else monitor
        band = Band(source, listener)
        values = sample(band, table["x"], table["y"], reference(job.crs), Interpolation.NEAREST)
        band.report_untagged(listener)
        if (known := values > 0).any():
            check_rock(values[known].min(), values[known].max(), source.path)
        else:
            listener.warn(
                Message("{path} has no value at any station, so it is not used. Check its CRS.", path=source.path)
            )
        densities[known] = values[known]
    return densities


def _change_with_density(job: StationJob, table: Table, tc: FloatArray, monitor: Monitor) -> FloatArray | None:
    """In mGal per kg/m³ of rock, where water or ice keep the correction from being in proportion to it."""
    around, density = job.surroundings, job.settings.density
    if around.density or not (around.water or around.ice or job.settings.sea in (Sea.WATER, Sea.EQUIVALENT_ROCK)):
        return None
    denser = replace(job, settings=replace(job.settings, density=density * (1 + DENSITY_STEP)), errors=None)
    return (terrain_corrections(denser, table, Silent(monitor))["tc"] - tc) / (density * DENSITY_STEP)
