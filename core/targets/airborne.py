"""Targets at an altitude, or at a clearance above the ground or water."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..basics.arrays import FloatArray, Window
from ..masses.terrain import NestedDem
from .nodes import OnSurface
from .tiles import Tiles

#: A point is moved off the walls between cells by so many rows and columns.
NUDGE = 3.1e-5, 1.7e-5


@dataclass(frozen=True)
class AtHeight(OnSurface):
    """Puts each node at `height` (m) above sea level, or above the surface if `draped`."""

    height: float
    draped: bool

    def elevations(self, part: Window) -> FloatArray:
        return self.height + self.dem.nodes.read(part, float) * self.draped


@dataclass(frozen=True)
class InAir(AtHeight):
    """The same, without the nodes that would lie in the ground."""

    #: Whether a node that lies exactly on the ground gets a result.
    on_ground: bool
    #: A level (m) under which the nodes lie on walls, as they do between triangles.
    walls_below: float = -np.inf

    def elevations(self, part: Window) -> FloatArray:
        return self.outside_ground(part)[0]

    def outside_ground(self, part: Window) -> tuple[FloatArray, int]:
        """The elevations, with NaN in the ground too, and how many nodes lie in it."""
        elevations, solid = super().elevations(part), self.dem.solid.heights.read(part)
        inside = elevations < solid if self.on_ground else elevations <= solid
        elevations[inside] = np.nan
        return elevations, np.count_nonzero(inside)

    def tiles(self, part: Window, elevations: FloatArray) -> Tiles:
        tiles = super().tiles(part, elevations)
        if (under := tiles.elevations <= self.walls_below).any():
            tiles.rows, tiles.columns = tiles.rows + NUDGE[0] * under, tiles.columns + NUDGE[1] * under
        return tiles


def off_walls(
    dem: NestedDem, rows: FloatArray, columns: FloatArray, elevations: FloatArray, floor: float
) -> FloatArray:
    """In water and below the floor, the walls between cells reach a point's level, where their terms are singular."""
    surface = dem.surface.around(*dem.grid.own_cells(rows, columns), (1, 1)) if dem.materials.has_water else None
    top = floor if surface is None else np.fmax.reduce(surface, axis=(1, 2), initial=floor)
    wet = (elevations <= floor) | (elevations < top)
    return np.stack([rows + NUDGE[0] * wet, columns + NUDGE[1] * wet])
