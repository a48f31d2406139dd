"""The gravity gradients of the masses above a floor, and their attraction."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from ..basics.arrays import BoolArray, FloatArray
from ..basics.constants import SI_TO_EOTVOS, SI_TO_MGAL, G
from ..formulas import tensors
from ..masses.masses import Masses
from ..masses.terrain import NestedDem
from .accuracy import Accuracy
from .correction import TerrainCorrection
from .gradient_components import true_gradients
from .quantity import Quantity, Roughness

if TYPE_CHECKING:
    from ..targets.tiles import Tiles

#: The attraction may be off by the gradients' tolerance times this length (m): 0.01 mGal for 0.1 E.
ATTRACTION_LENGTH = 1000.0
#: mGal of attraction for each eötvös in its channel.
ATTRACTION_SCALE = ATTRACTION_LENGTH * SI_TO_MGAL / SI_TO_EOTVOS
#: A point this close to a cell's edge, in cells, touches the cell beyond.
TOUCHING = 1e-5


def touched_tops(dem: NestedDem, rows: FloatArray, columns: FloatArray, beyond: float = np.nan) -> FloatArray:
    """By point, the solid tops (m) of the 3 × 3 cells around it, with `beyond` for those that it does not touch."""
    own = dem.grid.own_cells(rows, columns)
    down, across = (
        np.abs((place - cell)[:, None] - (-1, 0, 1)) <= 0.5 + TOUCHING for place, cell in zip((rows, columns), own)
    )
    return np.where(down[:, :, None] & across[:, None], dem.solid.heights.around(*own, (1, 1)), beyond).reshape(-1, 9)


class GradientTensor(Quantity):
    """The five channels of `formulas.tensors` that are gradients. The results are the bands of `Gradients`."""

    unit = "E"
    orders: tuple[int, ...] = (2,) * tensors.ATTRACTION
    scales: tuple[float, ...] = (SI_TO_EOTVOS,) * tensors.ATTRACTION
    floor: float
    #: Whether a point on the ground has finite gradients, unless it is on an edge.
    finite_on_ground = True

    def __init__(self, masses: Masses, floor: float) -> None:
        super().__init__(floor, masses.curvature)
        self._masses = masses
        self.formula = (tensors.SPHERICAL if self.curvature else tensors.PLANAR)._replace(channels=len(self.orders))

    def results(self, tiles: Tiles, sums: FloatArray) -> FloatArray:
        # Poisson's equation gives the trace, which is not zero in water, or in the missing mass under the floor.
        trace = -4 * math.pi * G * SI_TO_EOTVOS * self._density_at(tiles)
        return np.array(true_gradients(tiles.grid, tiles.rows, tiles.columns, sums, trace))

    def in_ground(self, dem: NestedDem, rows: FloatArray, columns: FloatArray, elevations: FloatArray) -> BoolArray:
        """Inside the solid ground, or on it where the gradients are infinite."""
        tops = touched_tops(dem, rows, columns, beyond=-np.inf)
        top, on_one = np.fmax.reduce(tops, axis=1), np.count_nonzero(tops != -np.inf, axis=1) == 1
        return np.where(on_one & self.finite_on_ground, elevations < top, elevations <= top)

    def _density_at(self, tiles: Tiles) -> FloatArray:
        """The points are never in the solid ground, so on dry land above the floor they are in the air."""
        if not self._masses.dems[0].materials.has_water and tiles.elevations.min() >= self.floor:
            return np.zeros(len(tiles.rows))
        return self._masses.density_at(tiles.grid, tiles.rows, tiles.columns, tiles.elevations, self.floor)


class TensorAndAttraction(GradientTensor):
    """The same with the downward attraction (mGal) as a last band. Its errors are like a terrain correction's."""

    orders = (*GradientTensor.orders, 1)
    scales = (*GradientTensor.scales, SI_TO_EOTVOS / ATTRACTION_LENGTH)

    def __init__(self, masses: Masses, floor: float) -> None:
        super().__init__(masses, floor)
        self._attraction = TerrainCorrection(masses)

    def results(self, tiles: Tiles, sums: FloatArray) -> FloatArray:
        return np.vstack([super().results(tiles, sums), ATTRACTION_SCALE * sums[tensors.ATTRACTION]])

    def handover(self, accuracy: Accuracy, cell: float, relief: float) -> float:
        in_metres = Accuracy(accuracy.error * ATTRACTION_LENGTH)
        return max(super().handover(accuracy, cell, relief), self._attraction.handover(in_metres, cell, relief))

    def block_error(self, roughness: Roughness, distance: FloatArray, rise: FloatArray) -> FloatArray:
        attraction = self._attraction.block_error(roughness, distance, rise)
        return super().block_error(roughness, distance, rise) + attraction / ATTRACTION_LENGTH

    def lattice_error(self, distance: FloatArray, rise: FloatArray, across: FloatArray, up: FloatArray) -> FloatArray:
        attraction = self._attraction.lattice_error(distance, rise, across, up)
        return super().lattice_error(distance, rise, across, up) + attraction / ATTRACTION_LENGTH

    def strength(self, distance: float, rise: FloatArray) -> FloatArray:
        return super().strength(distance, rise) + self._attraction.strength(distance, rise) / ATTRACTION_LENGTH
