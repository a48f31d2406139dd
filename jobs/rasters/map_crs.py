"""The CRS of a new map: one that fits the stations, and how long its units are on the ground."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...core.basics.arrays import FloatArray, norm
from ...core.basics.constants import EARTH_RADIUS
from ...core.basics.messages import InputError, Message, Monitor
from .georeference import ground_positions

#: A UTM zone serves up to this latitude, and so many degrees of arc from its middle meridian.
UTM_LATITUDE, UTM_REACH = 80.0, 4.0
#: No one projection serves for stations that lie more degrees than this from their middle.
WIDEST_SURVEY = 75.0
#: A unit that is within this share of its true length keeps its own, so that cells have round sizes.
TRUE_SCALE = 0.02
#: A grid whose cells change their size on the ground by more than this factor draws a warning.
UNEVEN_SCALE = 1.25
#: A grid in degrees is refused beyond this latitude.
POLAR = 85.0


def fitting_crs(longitudes: FloatArray, latitudes: FloatArray) -> str:
    """A UTM zone for a small survey, and else Lambert's equal-area projection about its middle. Angles are degrees."""
    east, north = np.radians(longitudes), np.radians(latitudes)
    directions = np.stack([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)])
    middle = (directions.min(axis=1) + directions.max(axis=1)) / 2
    if (middle @ directions).min() <= math.cos(math.radians(WIDEST_SURVEY)) * np.linalg.norm(middle):
        raise InputError(
            "The stations are spread over too much of the Earth for one map. Check for misplaced ones, such as those "
            "at 0, 0. Then select a region, or choose the map's CRS."
        )
    x, y, z = middle.tolist()
    longitude, latitude = math.degrees(math.atan2(y, x)), math.degrees(math.atan2(z, math.hypot(x, y)))
    zone = int((longitude + 180) // 6) % 60
    from_meridian = np.abs((longitudes - 6 * zone - 3) % 360 - 180) * np.cos(north)
    if np.abs(latitudes).max() <= UTM_LATITUDE and from_meridian.max() <= UTM_REACH:
        return f"EPSG:{(32601 if latitude >= 0 else 32701) + zone}"
    return f"PROJ:+proj=laea +lat_0={round(latitude)} +lon_0={round(longitude)} +datum=WGS84 +units=m +no_defs"


def in_one_turn(longitudes: FloatArray, turn: float, middle: float | None) -> FloatArray:
    """Within half a `turn` of the `middle`, or of their own, so that a survey across the date line stays whole."""
    if middle is None:
        middle = float(np.angle(np.nansum(np.exp(longitudes * (2j * math.pi / turn))))) * turn / (2 * math.pi)
    return longitudes - turn * np.rint((longitudes - middle) / turn)


def unit_lengths(x: FloatArray, y: FloatArray, crs: Any, monitor: Monitor) -> FloatArray:
    """The metres on the ground in a unit of x and of y, amid these places."""
    is_angular = bool(crs.IsGeographic())
    nominal = crs.GetAngularUnits() * EARTH_RADIUS if is_angular else crs.GetLinearUnits()
    if crs.IsLocal():
        return np.full(2, nominal)
    if is_angular and np.abs(y).max() * math.degrees(crs.GetAngularUnits()) > POLAR:
        raise InputError("A grid in degrees cannot map ground near a pole. Choose a projected CRS, or none.")
    outermost = [x.argmin(), x.argmax(), y.argmin(), y.argmax()]
    x, y, step = np.append(np.median(x), x[outermost]), np.append(np.median(y), y[outermost]), 10 / nominal
    here = ground_positions(x, y, crs)
    lengths = np.array([norm(ground_positions(a, b, crs) - here) for a, b in ((x + step, y), (x, y + step))]) / step
    if not np.isfinite(lengths).all():
        raise InputError("The stations lie outside the area of the map's CRS. Choose another CRS, or none.")
    if (uneven := float((lengths.max(axis=1) / lengths.min(axis=1)).max())) > UNEVEN_SCALE:
        monitor.warn(
            Message(
                "In this CRS, the cells' size on the ground changes by a factor of {factor:.1f} across the survey. "
                "The cell size and the blanking distance hold in its middle. An equal-area projection would be fairer.",
                factor=uneven,
            )
        )
    is_true = not is_angular and (np.abs(lengths[:, 0] / nominal - 1) < TRUE_SCALE).all()
    return np.full(2, nominal) if is_true else lengths[:, 0]
