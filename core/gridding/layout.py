"""Where a map's cells lie, how large they are, and which of them are near enough to a station."""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..basics.arrays import BoolArray, FloatArray, Window
from .options import round_number

#: Places at which the gaps between the stations are measured.
PROBES = 4000
#: Without a cell size, so many cells span the stations' spacing, within these limits for the map's longer side.
CELLS_PER_SPACING, FEWEST_CELLS, MOST_CELLS = 3.0, 120, 2000
#: Without a blanking distance, it is so many spacings, and at least so many cells.
BLANKING_SPACINGS, BLANKING_CELLS = 3.0, 3.0
#: Beside a road or a line, it is no more than so many steps along that, unless the lines lie farther apart.
BLANKING_STEPS = 10.0
#: An extent that is this share of a cell too long for whole cells is taken as fitting.
ROUND_OFF = 1e-6
#: Nodes whose distances are found at a time.
BATCH = 1 << 19


class Box(NamedTuple):
    """Outer edges, in metres."""

    west: float
    east: float
    south: float
    north: float

    @classmethod
    def around(cls, x: FloatArray, y: FloatArray) -> Box:
        return cls(float(x.min()), float(x.max()), float(y.min()), float(y.max()))

    @property
    def longer_side(self) -> float:
        return max(self.east - self.west, self.north - self.south)

    def holds(self, x: FloatArray, y: FloatArray) -> BoolArray:
        return (x >= self.west) & (x <= self.east) & (y >= self.south) & (y <= self.north)

    def widened(self, margin: float, cell: float) -> Box:
        """By at least a `margin`, to whole multiples of a `cell`."""
        west, south = (cell * math.floor((edge - margin) / cell) for edge in (self.west, self.south))
        east, north = (cell * math.ceil((edge + margin) / cell) for edge in (self.east, self.north))
        return Box(west, east, south, north)


class Frame(NamedTuple):
    """Square cells (m) from a north-western corner. Rows run south."""

    west: float
    north: float
    cell: float
    shape: tuple[int, int]

    @classmethod
    def covering(cls, box: Box, cell: float) -> Frame:
        """Its eastern and southern edges move out to the next whole cell."""
        rows, columns = (
            max(math.ceil(side / cell - ROUND_OFF), 1) for side in (box.north - box.south, box.east - box.west)
        )
        return cls(box.west, box.north, cell, (rows, columns))

    @property
    def box(self) -> Box:
        rows, columns = self.shape
        return Box(self.west, self.west + columns * self.cell, self.north - rows * self.cell, self.north)

    def places(self, x: FloatArray, y: FloatArray) -> tuple[FloatArray, FloatArray]:
        """Rows and columns. Whole numbers are the cells' centres."""
        return (self.north - y) / self.cell - 0.5, (x - self.west) / self.cell - 0.5

    def centres(self, rows: FloatArray, columns: FloatArray) -> tuple[FloatArray, FloatArray]:
        return self.west + (columns + 0.5) * self.cell, self.north - (rows + 0.5) * self.cell


class Spread:
    """How stations at x and y (m) cover the ground. They must stand at two places or more."""

    def __init__(self, x: FloatArray, y: FloatArray) -> None:
        self.box, self._places = Box.around(x, y), np.column_stack([x, y])

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self._distinct, balanced_tree=False)

    @cached_property
    def _distinct(self) -> FloatArray:
        """Sorted, so that nothing depends on the stations' order."""
        return np.unique(self._places.view(complex)).view(float).reshape(-1, 2)

    @cached_property
    def spacing(self) -> float:
        """The usual distance (m) between neighbours, or between lines of stations if that is more.

        Somewhere between two stations that are picked at random, the nearest lies about half a spacing away.
        """
        return float(max(self._step, 2 * np.median(self._tree.query(self._probes[1])[0])))

    @cached_property
    def _step(self) -> float:
        """The usual distance (m) from a station to the nearest other."""
        return float(np.median(self._tree.query(self._probes[0], 2)[0][:, 1]))

    @cached_property
    def _probes(self) -> tuple[FloatArray, FloatArray]:
        """Some stations, and places between them and others."""
        generator = np.random.default_rng(0)
        one, other = self._distinct[generator.integers(len(self._distinct), size=(2, PROBES))]
        return one, one + generator.uniform(0.25, 0.75, (PROBES, 1)) * (other - one)

    @property
    def width_over_length(self) -> float:
        """Zero for stations on one straight line."""
        across, along = np.linalg.eigvalsh(np.cov(self._places.T))
        return math.sqrt(max(across, 0) / along)

    def usual_cell(self, box: Box) -> float:
        longest = box.longer_side
        return round_number(min(max(self.spacing / CELLS_PER_SPACING, longest / MOST_CELLS), longest / FEWEST_CELLS))

    def usual_blanking(self, cell: float) -> float:
        reach = min(BLANKING_SPACINGS * self.spacing, max(BLANKING_STEPS * self._step, self.spacing))
        return float(f"{max(reach, BLANKING_CELLS * cell):.2g}")

    def within(self, frame: Frame, distance: float) -> BoolArray:
        """By row and column, whether a cell's centre is within that distance (m) of a station.

        Most squares of cells are wholly within it or wholly beyond, which their middles show.
        """
        near, side = np.empty(frame.shape, bool), int(np.clip(distance / frame.cell / 2, 1, 16))
        slack = (side - 1) * frame.cell / math.sqrt(2)
        for part in Window.whole(frame.shape).split(side * (math.isqrt(BATCH) // side)):
            rows, columns = (np.arange(part[k], part[k + 2], side) + (side - 1) / 2 for k in (0, 1))
            rows, columns = np.meshgrid(rows, columns, indexing="ij")
            gaps = self._gaps(frame, rows, columns, distance + slack)
            gaps = gaps.repeat(side, axis=0).repeat(side, axis=1)[: part.shape[0], : part.shape[1]]
            rows, columns = doubtful = np.nonzero(np.abs(gaps - distance) < slack)
            gaps[doubtful] = self._gaps(frame, rows + part.top, columns + part.left, distance)
            near[part.slices] = gaps <= distance
        return near

    def _gaps(self, frame: Frame, rows: FloatArray, columns: FloatArray, most: float) -> FloatArray:
        """To the nearest station (m), or infinite beyond the `most` that matters."""
        places = np.stack(frame.centres(rows, columns), axis=-1)
        return self._tree.query(places, distance_upper_bound=1.001 * most)[0]
