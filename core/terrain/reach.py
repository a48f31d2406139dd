"""Which parts of a DEM lie within the radius of the points that are wanted."""

from __future__ import annotations

from functools import cached_property
from typing import Any, Protocol

import numpy as np

from ..arrays import BoolArray, FloatArray, Window, norm, unique_pairs
from .ground import Ground
from .rasters import CHUNK

#: The points are summed up by at most this many circles.
MOST_CIRCLES = 1024
#: Blocks on the rim are cut by their share, which is most accurate when they are whole.
RIM_MARGIN = 1.02


class Places(Protocol):
    """The points of a job, as far as choosing the ground around them needs."""

    def circles(self) -> tuple[FloatArray, FloatArray]:
        """Centres and radii of a few circles that hold all the points."""

    def distances(self, rows: FloatArray, columns: FloatArray) -> FloatArray:
        """From cells of the points' own grid to the nearest point."""


class GridPlaces:
    def __init__(self, ground: Ground, window: Window) -> None:
        self._ground, self._window = ground, window

    def circles(self) -> tuple[FloatArray, FloatArray]:
        side = CHUNK
        while self._window.size > MOST_CIRCLES * side**2:
            side *= 2
        top, left, bottom, right = np.array(self._window.split(side), float).T
        return self._ground.circles(top, left, bottom - 1, right - 1)

    def distances(self, rows: FloatArray, columns: FloatArray) -> FloatArray:
        top, left, bottom, right = self._window
        nearest = self._ground.positions(np.clip(rows, top, bottom - 1), np.clip(columns, left, right - 1))
        return norm(self._ground.positions(rows, columns) - nearest)


class ScatteredPlaces:
    def __init__(self, ground: Ground, rows: FloatArray, columns: FloatArray) -> None:
        self._ground, self._rows, self._columns = ground, rows, columns

    def circles(self) -> tuple[FloatArray, FloatArray]:
        side = CHUNK // 4
        rows, columns, _ = unique_pairs((self._rows // side).astype(int), (self._columns // side).astype(int))
        while len(rows) > MOST_CIRCLES:
            side *= 2
            rows, columns, _ = unique_pairs(rows >> 1, columns >> 1)
        clip = self._ground.clip
        return self._ground.circles(*clip(rows * side, columns * side), *clip((rows + 1) * side, (columns + 1) * side))

    def distances(self, rows: FloatArray, columns: FloatArray) -> FloatArray:
        return self._tree.query(self._ground.positions(rows, columns).T)[0]

    @cached_property
    def _tree(self) -> Any:
        from scipy.spatial import cKDTree

        return cKDTree(self._ground.positions(self._rows, self._columns).T)


def chunk_circles(ground: Ground) -> tuple[FloatArray, FloatArray]:
    """The circle around each chunk of a grid, by chunk row and column."""
    rows, columns = np.meshgrid(*(np.arange(0, size, CHUNK) - 0.5 for size in ground.shape), indexing="ij")
    return ground.circles(rows, columns, *ground.clip(rows + CHUNK, columns + CHUNK))


def chunks_in_reach(ground: Ground, places: Places, radius: float) -> BoolArray:
    """For each chunk of `ground`, whether any of it may lie within `radius` of a point."""
    centres, radii = chunk_circles(ground)
    reached = np.zeros(radii.shape, bool)
    place_centres, place_radii = places.circles()
    for centre, spread in zip(place_centres.T, place_radii):
        reached |= norm(centres - centre[:, None, None]) <= radii + spread + radius * RIM_MARGIN
    return reached
