"""Cells at which a derived raster makes no sense. They matter only within the radius of a point."""

from __future__ import annotations

import numpy as np

from ..basics.arrays import BoolArray, Window
from ..basics.rasters import CHUNK
from ..geometry.grid import Grid
from ..geometry.reach import Places, chunks_in_reach


class Faults:
    """They are noted while the raster is read, so that finding them needs no second pass."""

    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        #: By chunk, as packed bits.
        self._found: dict[tuple[int, int], np.ndarray] = {}

    def note(self, window: Window, faulty: BoolArray) -> None:
        for square in window.squares(CHUNK) if faulty.any() else ():
            chunk, cells = Window.square(*square, CHUNK), np.zeros((CHUNK, CHUNK), bool)
            part = chunk.overlap(window)
            cells[part.within(chunk)] = faulty[part.within(window)]
            if cells.any():
                self._found[square] = self._found.get(square, 0) | np.packbits(cells)

    def count(self, places: Places, radius: float) -> int:
        """Of those within `radius` (m) of a point."""
        if not self._found:
            return 0
        reached, count = chunks_in_reach(self._grid, places, radius), 0
        for square, bits in self._found.items():
            if reached[square]:
                cells = np.argwhere(np.unpackbits(bits).reshape(CHUNK, CHUNK)) + np.multiply(square, float(CHUNK))
                count += int(np.count_nonzero(places.distances(self._grid, *cells.T) <= radius))
        return count
