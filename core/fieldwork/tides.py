"""The tide of the Moon and the Sun, by the formulas of Longman (1959)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.polynomial.polynomial import polyval
from numpy.typing import ArrayLike

from ..basics.arrays import FloatArray

#: 1 + h − 3k/2: how much more gravity changes on the yielding Earth than on a rigid one.
GRAVIMETRIC_FACTOR = 1.16
#: Longman counts Julian centuries from noon on 31 December 1899.
EPOCH, CENTURY = np.datetime64("1899-12-31T12:00:00"), np.timedelta64(36525, "D")
#: G times the mass (m³/s²), and the mean distance (m), with Longman's values.
MOON_GM, SUN_GM = 6.670e-11 * 7.3537e22, 6.670e-11 * 1.993e30
MOON_DISTANCE, SUN_DISTANCE, EQUATORIAL_RADIUS = 3.84402e8, 1.495e11, 6.378270e6
SECOND_ECCENTRICITY_SQUARED = 0.006738
#: Of the Moon's orbit: e, the ratio m of the Sun's mean motion to the Moon's, and the inclination to the ecliptic.
ECCENTRICITY, MOTION_RATIO, INCLINATION = 0.054899720, 0.074804, 0.08979719
OBLIQUITY = np.radians(23.452)
#: Mean longitudes (rad), and the eccentricity of the Earth's orbit, as polynomials in centuries.
MOON = 4.72000889397, 8399.70927456, 3.45575191895e-5, 3.49065850399e-8
LUNAR_PERIGEE = 5.83515162814, 71.0180412089, -1.80108282532e-4, -1.74532925199e-7
LUNAR_NODE = 4.52360161181, -33.757146295, 3.6264063347e-5, 3.39369576777e-8
SUN = 4.88162798259, 628.331950894, 5.23598775598e-6
SOLAR_PERIGEE = 4.90822941839, 0.0300025492114, 7.85398163397e-6, 5.3329504922e-8
EARTH_ECCENTRICITY = 0.01675104, -4.180e-5, -1.26e-7
MGAL = 1e5


class _Body(NamedTuple):
    """Angles in radians, reckoned from where the body's orbit rises through the equator."""

    inclination: FloatArray
    longitude: FloatArray
    #: The right ascension of that crossing.
    crossing: FloatArray
    distance: FloatArray

    def cos_zenith(self, latitude: FloatArray, sidereal_angle: FloatArray) -> FloatArray:
        meridian, half = sidereal_angle - self.crossing, self.inclination / 2
        along = np.cos(half) ** 2 * np.cos(self.longitude - meridian)
        against = np.sin(half) ** 2 * np.cos(self.longitude + meridian)
        northward = np.sin(self.inclination) * np.sin(self.longitude)
        return np.sin(latitude) * northward + np.cos(latitude) * (along + against)


def tide_correction(
    longitude: ArrayLike, latitude: ArrayLike, height: ArrayLike, time: ArrayLike, factor: float = GRAVIMETRIC_FACTOR
) -> FloatArray:
    """What to add to a reading (mGal): the upward pull of the tide, with its permanent part.

    For a body of mass M at the distance d and the zenith angle θ, and a station at r from the Earth's centre,

        g = G M r / d³ · (3 cos²θ − 1) + 3/2 · G M r² / d⁴ · (5 cos³θ − 3 cos θ).

    Positions are degrees east and north, `height` is metres, and `time` is UTC as datetime64 or ISO text. They are
    broadcast together.
    """
    centuries = (np.asarray(time, "datetime64[ms]") - EPOCH) / CENTURY
    north = np.radians(latitude)
    radius = EQUATORIAL_RADIUS / np.sqrt(1 + SECOND_ECCENTRICITY_SQUARED * np.sin(north) ** 2) + np.asarray(height)
    # The epoch is a noon, so the day's fraction is the mean Sun's hour angle at Greenwich.
    sidereal_angle = 2 * np.pi * (centuries * 36525 % 1) + np.radians(longitude) + polyval(centuries, SUN)
    pull = np.zeros(())
    for body, mass in ((_moon(centuries), MOON_GM), (_sun(centuries), SUN_GM)):
        cos, ratio = body.cos_zenith(north, sidereal_angle), radius / body.distance
        pull = pull + mass / body.distance**2 * ratio * (3 * cos**2 - 1 + 1.5 * ratio * (5 * cos**3 - 3 * cos))
    return factor * MGAL * pull


def _moon(centuries: FloatArray) -> _Body:
    mean, perigee, node, sun = (polyval(centuries, terms) for terms in (MOON, LUNAR_PERIGEE, LUNAR_NODE, SUN))
    e, m = ECCENTRICITY, MOTION_RATIO
    tilt = np.arccos(np.cos(OBLIQUITY) * np.cos(INCLINATION) - np.sin(OBLIQUITY) * np.sin(INCLINATION) * np.cos(node))
    crossing = np.arcsin(np.sin(INCLINATION) * np.sin(node) / np.sin(tilt))
    to_node = np.arctan2(
        np.sin(OBLIQUITY) * np.sin(node) / np.sin(tilt),
        np.cos(node) * np.cos(crossing) + np.sin(node) * np.sin(crossing) * np.cos(OBLIQUITY),
    )
    anomaly, evection, variation = mean - perigee, mean - 2 * sun + perigee, 2 * (mean - sun)
    longitude = mean - node + to_node + 2 * e * np.sin(anomaly) + 5 / 4 * e**2 * np.sin(2 * anomaly)
    longitude += 15 / 4 * m * e * np.sin(evection) + 11 / 8 * m**2 * np.sin(variation)
    nearness = e * np.cos(anomaly) + e**2 * np.cos(2 * anomaly)
    nearness += 15 / 8 * m * e * np.cos(evection) + m**2 * np.cos(variation)
    return _Body(tilt, longitude, crossing, MOON_DISTANCE / (1 + nearness / (1 - e**2)))


def _sun(centuries: FloatArray) -> _Body:
    mean, perigee, e = (polyval(centuries, terms) for terms in (SUN, SOLAR_PERIGEE, EARTH_ECCENTRICITY))
    distance = SUN_DISTANCE / (1 + e * np.cos(mean - perigee) / (1 - e**2))
    return _Body(np.asarray(OBLIQUITY), mean + 2 * e * np.sin(mean - perigee), np.zeros(()), distance)
