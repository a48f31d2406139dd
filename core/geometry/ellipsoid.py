"""Reference ellipsoids."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..basics.arrays import FloatArray


@dataclass(frozen=True)
class Ellipsoid:
    semimajor_axis: float
    flattening: float

    @property
    def eccentricity_squared(self) -> float:
        return self.flattening * (2 - self.flattening)

    def positions(self, longitude: FloatArray, latitude: FloatArray) -> FloatArray:
        """Earth-centred x, y and z (m) of places on the surface, from geodetic radians."""
        sine, cosine = np.sin(latitude), np.cos(latitude)
        prime_vertical = self.semimajor_axis / np.sqrt(1 - self.eccentricity_squared * sine**2)
        return prime_vertical * np.stack(
            [cosine * np.cos(longitude), cosine * np.sin(longitude), (1 - self.eccentricity_squared) * sine]
        )

    def latitudes(self, positions: FloatArray) -> FloatArray:
        """Geodetic degrees of such positions."""
        x, y, z = positions
        return np.degrees(np.arctan2(z, (1 - self.eccentricity_squared) * np.sqrt(x * x + y * y)))


WGS84 = Ellipsoid(6_378_137.0, 1 / 298.257223563)


def local_plane(longitude: FloatArray, latitude: FloatArray) -> FloatArray:
    """East and north (m) on a rough map of places given in degrees, centred on them and true at its centre."""
    points = WGS84.positions(np.radians(longitude), np.radians(np.where(np.abs(latitude) <= 90, latitude, np.nan)))
    x, y, z = np.nansum(points, axis=1)
    meridian, parallel = np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))
    east = np.array([-np.sin(meridian), np.cos(meridian), 0.0])
    up = np.array([np.cos(parallel) * np.cos(meridian), np.cos(parallel) * np.sin(meridian), np.sin(parallel)])
    # Lambert's azimuthal map, which has room for the far side of the Earth too.
    stretch = np.sqrt(2 / np.maximum(1 + up @ points / np.linalg.norm(points, axis=0), 1e-9))
    return np.stack([east, np.cross(up, east)]) @ points * stretch
