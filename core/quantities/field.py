"""The field of any masses: their attraction, potential, deflections of the vertical, and gradients."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..basics.arrays import FloatArray, Table, Values
from ..basics.constants import SI_TO_EOTVOS, SI_TO_MGAL, G
from ..basics.settings import Surface
from ..formulas import tensors, vectors
from ..geometry.ellipsoid import WGS84
from ..geometry.grid import Grid
from ..masses.masses import Masses
from ..reductions.terms import normal_gravity
from .effect_options import UNITS, Effect
from .gradient_components import to_east_and_north, true_gradients
from .gradients import ATTRACTION_LENGTH, GradientTensor
from .quantity import Quantity, Roughness

if TYPE_CHECKING:
    from ..targets.tiles import Tiles

#: The potential may be off by gravity's tolerance times this length (m), which makes a millimetre of geoid 0.01 mGal.
POTENTIAL_LENGTH = 97_800.0
#: Over this distance (m), the curvature of the potential makes a block's warp count once more in its error.
BENDING_DISTANCE = 400_000.0
#: By order: what turns a channel from SI into the mGal in which the tolerance bounds it.
SCALES = SI_TO_MGAL / POTENTIAL_LENGTH, SI_TO_MGAL, SI_TO_MGAL * ATTRACTION_LENGTH
ARC_SECONDS = 180 * 3600 / math.pi
#: The latitude (degrees) of ground that has no place on the Earth, unless another is given.
MIDDLE_LATITUDE = 45.0
#: The levels (m) between which points may lie: from the core to beyond the geostationary orbit.
LOWEST_POINT, HIGHEST_POINT = -3e6, 5e7


class Attraction(Quantity):
    """The channels of `formulas.vectors`, or the downward attraction alone."""

    unit = "mGal"
    # Most of a column is the same all along a rim, and a strip as wide as a block sums that part almost exactly.
    rim_block, rim_strip, strip_noise = 1 / 25, 1.0, 0.25
    # The relief along a rim adds to the potential in proportion, where a terrain correction takes its square.
    rim_relief, fade_error = 3.0, 0.1
    # Blocks and large cells differ a little in area, and the potential of an endless column is huge.
    widest_split_cell = 500.0

    def __init__(self, floor: float, curvature: float, only_down: bool) -> None:
        super().__init__(floor, curvature)
        self.orders = (1,) if only_down else (1, 1, 1, 0)
        self.scales = tuple(SCALES[order] for order in self.orders)
        self.formula = (vectors.SPHERICAL if curvature else vectors.PLANAR)._replace(channels=len(self.orders))
        # A cell's mean differs from its centre's value by c²/24 of the level Laplacian: 9/l² or 3/l² of the value.
        self.line_error = 9 / 24 if only_down else 3 / 24
        points = vectors.SPHERICAL_POINTS if curvature else vectors.PLANAR_POINTS
        self.point_formula = points._replace(channels=len(self.orders))

    def block_error(self, roughness: Roughness, distance: FloatArray, rise: FloatArray) -> FloatArray:
        if len(self.orders) > 1:
            roughness = roughness._replace(height=roughness.height * (1 + distance * (1 / BENDING_DISTANCE)))
        return super().block_error(roughness, distance, rise) * self._worst_channel(distance)

    def lattice_error(self, distance: FloatArray, rise: FloatArray, across: FloatArray, up: FloatArray) -> FloatArray:
        return super().lattice_error(distance, rise, across, up) * self._worst_channel(distance)

    def point_error(self, distance: FloatArray, thickness: FloatArray, count: int) -> FloatArray:
        return super().point_error(distance, thickness, count) * self._worst_channel(distance)

    def rim_strength(self, distance: float, rise: FloatArray, thickness: FloatArray) -> FloatArray:
        """A distant column is a point mass. Only a part of its attraction is downward."""
        downward = np.minimum(rise / distance + distance * self.curvature / 2, 1)
        return thickness / distance**2 * (downward if len(self.orders) == 1 else self._worst_channel(distance))

    def _worst_channel(self, distance: Values) -> Values:
        """The potential falls off more slowly than the attraction, so far away its error is the one that counts."""
        return np.maximum(distance * (1 / POTENTIAL_LENGTH), 1) if len(self.orders) > 1 else 1.0


class MassField(Quantity):
    """The results are the bands `names`, in the units of `effect_options.UNITS`.

    The attraction and the gradients are summed apart, since the one needs care far away and the other close by.
    """

    unit = "mGal"
    floor: float

    def __init__(
        self,
        masses: Masses,
        names: Sequence[str],
        harmonic: Surface | None = None,
        latitude: float = MIDDLE_LATITUDE,
    ) -> None:
        """The `harmonic` correction, if it is made, takes the reference with that shape between the cells' centres."""
        super().__init__(masses.floor, masses.curvature)
        self._masses, self.names, self._harmonic, self._latitude = masses, names, harmonic, latitude
        gradients = UNITS[Effect.GRADIENTS].keys()
        self.vector: Attraction | None = None
        self._tensor: GradientTensor | None = None
        if rest := set(names) - gradients:
            self.vector = Attraction(self.floor, self.curvature, only_down=rest <= {"g_z", "harmonic"})
        if set(names) & gradients:
            self._tensor = GradientTensor(masses, self.floor)
            self._tensor.scales = (SCALES[2],) * tensors.ATTRACTION

    @property
    def parts(self) -> list[Quantity]:
        return [part for part in (self.vector, self._tensor) if part]

    def results(self, tiles: Tiles, sums: FloatArray) -> FloatArray:
        grid, rows, columns, elevations = place = tiles.grid, tiles.rows, tiles.columns, tiles.elevations
        bands = self.of_vector(grid, rows, columns, sums[: len(self.vector.orders)]) if self.vector else {}
        if self._tensor:
            # Poisson's equation gives the trace.
            trace = -4 * math.pi * G * SI_TO_EOTVOS * self._masses.density_at(*place, self.floor)
            channels = sums[-tensors.ATTRACTION :] * (SI_TO_EOTVOS / SCALES[2])
            bands |= true_gradients(grid, rows, columns, channels, trace)._asdict()
        bands["harmonic"] = np.zeros(len(rows))
        if self._harmonic is not None:
            missing = self._masses.missing_above(grid, rows, columns, elevations, self._harmonic)
            bands["harmonic"] -= 4 * math.pi * G * SI_TO_MGAL * missing
            bands["g_z"] = bands["g_z"] + bands["harmonic"]
        return np.array([bands[name] for name in self.names])

    def of_vector(self, grid: Grid, rows: FloatArray, columns: FloatArray, sums: FloatArray) -> Table:
        """The results that follow from the scaled channels of `formulas.vectors`, or from the first alone."""
        if len(sums) == 1:
            return {"g_z": sums[vectors.DOWN]}
        latitude = WGS84.latitudes(grid.positions(rows, columns)) if grid.on_earth else self._latitude
        gravity, potential = normal_gravity(latitude), sums[vectors.POTENTIAL] / SCALES[0]
        east, north = to_east_and_north(grid, rows, columns, sums[vectors.ALONG_X], sums[vectors.ALONG_Y])
        return {
            "g_z": sums[vectors.DOWN],
            "potential": potential,
            "zeta": potential * SI_TO_MGAL / gravity,
            "xi": -ARC_SECONDS * north / gravity,
            "eta": -ARC_SECONDS * east / gravity,
        }
