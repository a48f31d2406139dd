"""Free-air and Bouguer anomalies from their terms."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..basics.arrays import FloatArray, same_shape
from ..basics.constants import CRUST_DENSITY, SEA_WATER_DENSITY, SI_TO_MGAL, STANDARD_RADIUS, G
from ..basics.settings import Geometry
from ..survey.meters import Meters, Platform
from . import terms
from .options import Reduction
from .screening import absolute_gravity


class Anomalies(NamedTuple):
    """The terms and the anomalies at each station, in mGal, with NaN where an input is missing."""

    normal: FloatArray
    free_air: FloatArray
    atmosphere: FloatArray
    bouguer: FloatArray
    tc: FloatArray
    faa: FloatArray
    sba: FloatArray
    cba: FloatArray


def bouguer_anomaly(
    gravity: ArrayLike,
    latitude: ArrayLike,
    height: ArrayLike,
    tc: ArrayLike = np.nan,
    *,
    density: ArrayLike = CRUST_DENSITY,
    geometry: Geometry = Geometry.PLANAR,
    radius: float = STANDARD_RADIUS,
    reduction: Reduction | None = None,
    platform: Platform = Platform.GROUND,
    depth: ArrayLike = np.nan,
    instrument_height: ArrayLike = 0.0,
    ground: ArrayLike = np.nan,
    water_surface: ArrayLike = np.nan,
    water_density: ArrayLike = SEA_WATER_DENSITY,
) -> Anomalies:
    """Anomalies from absolute `gravity` (mGal) at a geodetic `latitude` (degrees) and a `height` (m).

        faa = gravity − normal + free_air + atmosphere      sba = faa − bouguer      cba = sba + tc

    The terrain correction `tc` (mGal) must have been made with the same `density` (kg/m³), `geometry` and `radius` (m).

    The sensor stands `instrument_height` (m) above the mark, whose height is given. Off the ground, `bouguer` is
    that of the rock and water at the station. A ship needs the water's `depth` (m) for that, or like an aircraft, the
    heights (m) of the `ground` and of any `water_surface`, as in `StationResults`. On the floor, `free_air` gains
    4πGρw·depth.
    """
    reduction = reduction or Reduction()
    gravity, latitude, height, tc, density, ground, water_surface, water_density = same_shape(
        gravity=gravity,
        latitude=latitude,
        height=height,
        tc=tc,
        density=density,
        ground=ground,
        water_surface=water_surface,
        water_density=water_density,
    )
    marks, meters = Meters.of(height, platform, depth, instrument_height)
    sensor, floor, top = meters.columns(marks, ground, water_surface)
    normal = terms.normal_gravity(latitude, reduction.normal_gravity)
    free_air = terms.free_air_correction(latitude, sensor, reduction)
    in_air = np.where(meters.on_ground, sensor, np.maximum(sensor, 0))
    atmosphere = terms.atmospheric_correction(in_air, reduction.atmosphere)
    bouguer = terms.bouguer_correction(sensor, density, geometry, radius)
    if not meters.are_plain:
        to_floor, to_top = (terms.layer_attraction(each, sensor, geometry, radius) for each in (floor, top))
        # Water above the meter pulls up, and would pull down at the surface.
        overhead = (
            4
            * np.pi
            * G
            * SI_TO_MGAL
            * water_density
            * np.where(meters.platforms == Platform.FLOOR, np.maximum(top - sensor, 0), 0)
        )
        free_air = free_air + overhead
        bouguer = bouguer - density * to_floor - water_density * (to_top - to_floor) + overhead
    faa = absolute_gravity(gravity) - normal + free_air + atmosphere
    return Anomalies(normal, free_air, atmosphere, bouguer, np.array(tc), faa, faa - bouguer, faa - bouguer + tc)
