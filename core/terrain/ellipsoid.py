"""Reference ellipsoids."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray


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


WGS84 = Ellipsoid(6_378_137.0, 1 / 298.257223563)
