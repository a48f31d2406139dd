"""The four terms between observed gravity and the simple Bouguer anomaly, in mGal.

Latitudes are geodetic, in degrees. Heights are metres, and may be negative.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..basics.arrays import FloatArray
from ..basics.constants import CRUST_DENSITY, EARTH_RADIUS, SI_TO_MGAL, STANDARD_RADIUS, G
from ..basics.settings import Geometry, Settings, check_density
from ..formulas.sphere import cap
from .options import Atmosphere, FreeAir, NormalGravity, Reduction


class Somigliana(NamedTuple):
    """γ = equator (1 + k sin²φ) / √(1 − e² sin²φ)."""

    equator: float
    k: float
    eccentricity_squared: float


class LatitudeSeries(NamedTuple):
    """γ = equator (1 + second sin²φ + fourth sin⁴φ + doubled sin²2φ)."""

    equator: float
    second: float
    fourth: float = 0.0
    doubled: float = 0.0


#: GRS80 is from Moritz (1980), and WGS84 from NIMA (2000).
NORMAL_FORMULAS: dict[NormalGravity, Somigliana | LatitudeSeries] = {
    NormalGravity.GRS80: Somigliana(978032.67715, 0.001931851353, 0.0066943800229),
    NormalGravity.WGS84: Somigliana(978032.53359, 0.00193185265241, 0.00669437999014),
    NormalGravity.GRS67: LatitudeSeries(978031.846, 0.005278895, fourth=0.000023462),
    NormalGravity.IGF1930: LatitudeSeries(978049.0, 0.0052884, doubled=-0.0000059),
    NormalGravity.GRS80_SERIES: LatitudeSeries(978032.7, 0.0053024, doubled=-0.0000058),
}
#: GRS80's axis (m), flattening, and ratio of centrifugal force to gravity at the equator.
SEMIMAJOR_AXIS, FLATTENING, CENTRIFUGAL_RATIO = 6_378_137.0, 1 / 298.257222101, 0.00344978600308
#: The factors of h, h sin²φ and h² in the height term of Hinze et al. (2005).
HINZE_HEIGHT_TERM = 0.3087691, -0.0004398, -7.2125e-8
#: mGal: the attraction of all the air, which normal gravity includes.
WHOLE_ATMOSPHERE = 0.874
#: The factors of 1, h and h² (Kuhn et al. 2009; Hinze et al. 2005).
ATMOSPHERE_POLYNOMIALS = {
    Atmosphere.KUHN: (0.871, -1.0298e-4, 5.3105e-9),
    Atmosphere.HINZE: (0.874, -9.9e-5, 3.56e-9),
    Atmosphere.NONE: (0.0, 0.0, 0.0),
}


def normal_gravity(latitude: ArrayLike, formula: NormalGravity = NormalGravity.GRS80) -> FloatArray:
    """Gravity on the ellipsoid (mGal) at a geodetic `latitude` (degrees). It is taken off observed gravity."""
    sine, constants = _sine_squared(latitude), NORMAL_FORMULAS[NormalGravity(formula)]
    if isinstance(constants, Somigliana):
        return constants.equator * (1 + constants.k * sine) / np.sqrt(1 - constants.eccentricity_squared * sine)
    return constants.equator * (
        1 + sine * (constants.second + constants.fourth * sine + 4 * constants.doubled * (1 - sine))
    )


def free_air_correction(latitude: ArrayLike, height: ArrayLike, reduction: Reduction | None = None) -> FloatArray:
    """How much normal gravity falls (mGal) from the ellipsoid up to `height` (m). It is added."""
    reduction, sine, height = reduction or Reduction(), _sine_squared(latitude), np.asarray(height, float)
    if reduction.free_air is FreeAir.LINEAR:
        return reduction.free_air_gradient * height
    if reduction.free_air is FreeAir.HINZE:
        linear, with_latitude, quadratic = HINZE_HEIGHT_TERM
        return (linear + with_latitude * sine + quadratic * height) * height
    relative = height / SEMIMAJOR_AXIS
    factor = 2 * (1 + FLATTENING + CENTRIFUGAL_RATIO - 2 * FLATTENING * sine) - 3 * relative
    return normal_gravity(latitude, reduction.normal_gravity) * factor * relative


def atmospheric_correction(height: ArrayLike, formula: Atmosphere = Atmosphere.KUHN) -> FloatArray:
    """The air above `height` (m), which normal gravity counts but a gravimeter does not feel (mGal). It is added."""
    return np.polynomial.polynomial.polyval(np.asarray(height, float), ATMOSPHERE_POLYNOMIALS[Atmosphere(formula)])


def standard_atmosphere(height: FloatArray) -> FloatArray:
    """What the polynomials stand for (mGal): the air above `height` (m), whose mass goes with its pressure.

    The pressure is that of the standard atmosphere: cooling by 6.5 K/km up to 11 km, and isothermal above.
    """
    low, high = np.clip(height, 0, 11_000), np.maximum(height - 11_000, 0)
    return WHOLE_ATMOSPHERE * (1 - low / 44_330.8) ** 5.25588 * np.exp(-high / 6341.6)


def bouguer_correction(
    height: ArrayLike,
    density: ArrayLike = CRUST_DENSITY,
    geometry: Geometry = Geometry.PLANAR,
    radius: float = STANDARD_RADIUS,
) -> FloatArray:
    """The attraction (mGal) of the rock between sea level and `height` (m), of `density` (kg/m³). It is taken off.

    The rock is an endless plate, a spherical cap out to the arc `radius` (m), or the whole shell.
    Below sea level the rock is missing, and the term is negative.
    """
    settings, height, density = Settings(radius, geometry=geometry), np.asarray(height, float), np.asarray(density)
    for extreme in (density.min(), density.max()) if density.size else ():
        check_density(float(extreme))
    scale = 2 * np.pi * G * SI_TO_MGAL * density
    if settings.geometry is Geometry.PLANAR:
        return scale * height
    ratio = EARTH_RADIUS / (EARTH_RADIUS + height)
    shell = 2 / 3 * height * (1 + ratio + ratio * ratio)
    if settings.geometry is Geometry.WHOLE_EARTH:
        return scale * shell
    # The free-air term carries the whole Earth's mass down to a point below sea level, the shell above it included.
    return scale * (cap(settings.ring.outer**2, 0.0, height) + np.minimum(shell, 0))


def layer_attraction(surface: FloatArray, sensor: FloatArray, geometry: Geometry, radius: float) -> FloatArray:
    """What a plate, cap or shell between a level `surface` and the `sensor` (m) adds to a terrain correction there.

    It is in mGal for each kg/m³. A shell above the sensor does not attract it.
    """
    settings, scale = Settings(radius, geometry=geometry), 2 * np.pi * G * SI_TO_MGAL
    if settings.geometry is Geometry.PLANAR:
        return scale * np.abs(sensor - surface)
    return scale * np.where(surface == sensor, 0, cap(settings.ring.outer**2, surface, sensor))


def _sine_squared(latitude: ArrayLike) -> FloatArray:
    """NaN for what is no latitude."""
    latitude = np.asarray(latitude, float)
    return np.sin(np.radians(np.where(np.abs(latitude) <= 90, latitude, np.nan))) ** 2
