"""The mean of the ground over a square around each cell, taken across all the DEMs of a job.

It is found from sums over blocks, at one cell of each block, and interpolated between those.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np
from numpy.typing import DTypeLike

from ..basics.arrays import FloatArray, Window, norm
from ..basics.rasters import CHUNK
from ..geometry.mapping import locate
from .sheet import Sheet

#: The square is at least this many blocks wide, unless it holds fewer cells.
BLOCKS_ACROSS = 64
#: The most blocks that are summed up at once.
MOST_BLOCKS = 2**20
#: A square that is covered to within this share is full, and one that is covered by less is empty.
SLACK = 1e-9


class SquareSums:
    """For one DEM's ground. The sheet's weights are the shares of its cells that no finer DEM covers."""

    def __init__(self, sheet: Sheet, width: float) -> None:
        self.grid, self._sheet, self.width = sheet.grid, sheet, width
        cells = max(width / self.grid.longest_side / BLOCKS_ACROSS, 1)
        #: The cells along a block's side. Whole blocks must fill a chunk, and a grid that goes all round.
        self.block = math.gcd(min(1 << int(math.log2(cells)), CHUNK), self.grid.period)
        self._turn = self.grid.period // self.block

    def around(self, rows: FloatArray, columns: FloatArray) -> FloatArray:
        """The share of the square about each place that this ground covers, and that times its mean height (m)."""
        grid, (inside, across) = self.grid, self.grid.clip(rows, columns)
        halves = np.stack([self.width / 2 / norm(side) for side in grid.sides(grid.off_poles(inside), across)])
        halves[1] = np.minimum(halves[1], grid.period / 2 or np.inf)
        middles = np.stack([rows, columns]) + 0.5
        # In blocks, by first and last edge, axis and place.
        edges = np.stack([middles - halves, middles + halves]) / self.block
        for axis in (0,) if grid.period else (0, 1):
            edges[:, axis] = self._within_grid(edges[:, axis], axis)
        return self._between(edges) / (4 * halves.prod(axis=0))

    def _within_grid(self, edges: FloatArray, axis: int) -> FloatArray:
        """A last block that the grid fills only in part holds all its sum in that part."""
        whole, rest = divmod(self.grid.shape[axis], self.block)
        return np.interp(edges, [0, whole, whole + rest / self.block], [0, whole, whole + bool(rest)])

    def _between(self, edges: FloatArray) -> FloatArray:
        """By a table of running totals, which is exact between the blocks' edges if it is interpolated bilinearly."""
        first, last = np.floor(edges[0].min(axis=1)).astype(int), np.floor(edges[1].max(axis=1)).astype(int) + 1
        box = Window(*first.tolist(), *last.tolist())
        if box.size > MOST_BLOCKS and edges.shape[2] > 1:
            sums, order = np.empty((2, edges.shape[2])), np.argsort(edges[0, np.argmax(box.shape)])
            for half in np.array_split(order, 2):
                sums[:, half] = self._between(edges[..., half])
            return sums
        totals = np.pad(self._blocks(box).cumsum(axis=1).cumsum(axis=2), ((0, 0), (1, 0), (1, 0)))
        shares, corners = np.modf(edges - first[:, None])
        corners, sums = corners.astype(int), np.zeros((2, edges.shape[2]))
        for lower, right, i, j in np.ndindex(2, 2, 2, 2):
            weights = (1 - i - shares[lower, 0]) * (1 - j - shares[right, 1]) * (-1) ** (lower + right + i + j)
            sums += weights * totals[:, corners[lower, 0] + i, corners[right, 1] + j]
        return sums

    def _blocks(self, box: Window) -> FloatArray:
        """The sums of the weights, and of weight times height, by row and column of the blocks."""
        sums, count = np.zeros((2, *box.shape)), CHUNK // self.block
        shape = -(-self.grid.shape[0] // self.block), self._turn or -(-self.grid.shape[1] // self.block)
        for shift in range(box.left // self._turn * self._turn, box.right, self._turn) if self._turn else (0,):
            own = box.moved(0, -shift)
            for part in own.overlap(Window.whole(shape)).split(count):
                square = part.top // count, part.left // count
                kept = self._sheet.heights.cache.coarse.get((self, *square), partial(self._chunk_sums, square))
                sums[(..., *part.within(own))] = kept[(..., *part.within(Window.square(*square, count)))]
        return sums

    def _chunk_sums(self, square: tuple[int, int]) -> FloatArray:
        heights, weights = self._sheet.read(Window.square(*square, CHUNK))
        if self.grid.period:
            weights = weights * (square[1] * CHUNK + np.arange(CHUNK) < self.grid.period)
        down = np.stack([weights, weights * heights]).reshape(2, -1, self.block, CHUNK).sum(axis=2, dtype=float)
        return down.reshape(2, CHUNK // self.block, -1, self.block).sum(axis=3)


class RunningMean:
    """A raster on the grid of `own`. The `others` fill whatever part of a square its own ground leaves open."""

    def __init__(self, own: SquareSums, others: Sequence[SquareSums]) -> None:
        self._own, self._others, self.shape = own, others, own.grid.shape

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        values = np.empty(window.shape, dtype)
        for part in window.split(CHUNK):
            (rows, down), (columns, across) = (self._nodes(part[k], part[k + 2], self.shape[k]) for k in (0, 1))
            sums = self._sums(*np.reshape(np.meshgrid(rows, columns, indexing="ij"), (2, -1)))
            shares, moments = sums.reshape(2, len(rows), len(columns))
            known = shares > SLACK
            means = np.where(known, moments / np.maximum(shares, SLACK), 0)
            if self._own.block > 1:
                means, known = down @ means @ across.T, down @ known @ across.T
            values[part.within(window)] = means / np.where(known > 0, known, np.nan)
        return values

    def _nodes(self, start: int, stop: int, size: int) -> tuple[FloatArray, FloatArray]:
        """The rows, or the columns, at which the mean is found, and the matrix that interpolates from them."""
        step = self._own.block
        nodes = np.unique(np.minimum(np.arange(start // step * step, stop - 1 + step, step), size - 1)).astype(float)
        places = np.interp(np.arange(start, stop), nodes, np.arange(len(nodes)))
        return nodes, np.maximum(1 - np.abs(places[:, None] - np.arange(len(nodes))), 0)

    def _sums(self, rows: FloatArray, columns: FloatArray) -> FloatArray:
        sums = self._own.around(rows, columns)
        for other in self._others:
            if len(chosen := np.flatnonzero(sums[0] < 1 - SLACK)):
                places = locate(other.grid, self._own.grid.positions(rows[chosen], columns[chosen]), other.width)
                if (near := np.isfinite(places[0])).any():
                    sums[:, chosen[near]] += other.around(*places[:, near])
        return sums
