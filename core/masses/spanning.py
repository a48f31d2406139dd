"""Ground that a DEM borrows from later ones, as the smooth surface of stations wants it.

Flat-topped, a coarse cell would stand as a step beside the fine ones. Here borrowed ground follows the lender's
bilinear surface B instead, and is warped to meet the DEM's own heights h:

    height = B + (h − B) · max(1 − d/L, 0)

d is the distance to the DEM's own ground, L is one cell of the lender, and h − B is carried over from the cells nearby.
In the sea, B is at most zero and the DEM's land counts as zero, so the floor shelves up to the DEM's own shore.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import DTypeLike

from ..basics.arrays import BoolArray, FloatArray, Window, listed
from ..basics.rasters import CHUNK, Raster, SharedRaster, assemble, read_padded
from .sea import beside_negative

#: The widest warp, in the DEM's own cells. The cost grows with its square.
WIDEST_WARP = 64


class Lender(NamedTuple):
    """Its smooth `surface` on the borrower's grid, and the `width` L of the warp in the borrower's cells."""

    surface: Raster
    width: float


@dataclass(frozen=True, eq=False)
class _Spanned:
    """The `flat` heights, in which the first of the `lenders` that has ground there reshapes each borrowed cell."""

    flat: Raster
    lenders: Sequence[Lender]

    @property
    def shape(self) -> tuple[int, int]:
        return self.flat.shape

    def _span(self, part: Window, flat: FloatArray) -> FloatArray:
        """Reshape the `flat` heights of a `part` in place, and give them back."""
        borrowed = np.isnan(self._own(part, flat.dtype)) & ~np.isnan(flat)
        sea = borrowed & self._sea(part, flat)
        for lender in self.lenders:
            if borrowed.any():
                rows, columns = (listed(np.flatnonzero(borrowed.any(axis=axis))[[0, -1]]) for axis in (1, 0))
                box = Window(rows[0], columns[0], rows[1] + 1, columns[1] + 1)
                smooth = self._warped(lender, box.moved(part.top, part.left), borrowed[box.slices], sea[box.slices])
                lent = borrowed[box.slices] & ~np.isnan(smooth)
                np.copyto(flat[box.slices], smooth, where=lent)
                borrowed[box.slices] &= ~lent
        return flat

    def _warped(self, lender: Lender, box: Window, borrowed: BoolArray, sea: BoolArray) -> FloatArray:
        heights = lender.surface.read(box, np.float64)
        np.minimum(heights, 0, out=heights, where=sea)
        if lender.width <= 1:
            return heights
        # Whole blocks of the pyramid, and one more all around, so that no height depends on the box.
        side, (top, left, bottom, right) = 1 << (levels := math.ceil(math.log2(lender.width))), box
        blocks = top // side - 1, left // side - 1, -(-bottom // side) + 1, -(-right // side) + 1
        around = Window(*(edge * side for edge in blocks))
        own, inside = self._own(around, np.float32), box.within(around)
        if not (present := ~np.isnan(own)).any():
            return heights
        misfits, under_water = -heights, own < 0
        if (land := borrowed & ~sea).any() or under_water.any():
            surface = read_padded(lender.surface, around, np.float32)
            if land.any():
                np.copyto(misfits, _carried_over(own - surface, levels)[inside], where=land)
            if sea.any() and under_water.any():
                # A floor of the DEM's own is met like land, and the shore takes the lender's depth away.
                to_floor = _carried_over(np.where(own >= 0, 0, own - np.minimum(surface, 0)), levels)[inside]
                to_shore = _carried_over(np.where(under_water, 0, 1 + 0 * own), levels)[inside]
                np.copyto(misfits, to_floor - to_shore * heights, where=sea)
        heights += misfits * np.maximum(1 - _distances(present, inside, lender.width) / lender.width, 0)
        return np.minimum(heights, 0, out=heights, where=sea)

    def _own(self, window: Window, dtype: DTypeLike) -> FloatArray:
        """For any window, with NaN where the DEM has no ground of its own."""
        raise NotImplementedError

    def _sea(self, part: Window, flat: FloatArray) -> BoolArray:
        return np.zeros(part.shape, bool)


@dataclass(frozen=True, eq=False)
class SpannedGaps(_Spanned):
    """For the voids among a DEM's `own` heights, and its zeros over the sea."""

    own: SharedRaster
    #: The level of any water (m), if the job has some.
    water: Raster | None

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        if not all((self, *square) in self.own.cache for square in window.squares(CHUNK)):
            self.own.fetch(window)
        return assemble(window, self._chunk, dtype)

    def _chunk(self, row: int, column: int) -> FloatArray:
        part, own = Window.square(row, column, CHUNK).overlap(Window.whole(self.shape)), self.own
        if (self, row, column) not in own.cache and np.abs(own.chunk(row, column)[part.within(part)]).min() > 0:
            return self.flat.read(part, own.dtype)
        return own.cache.get((self, row, column), lambda: self._span(part, self.flat.read(part, own.dtype)))

    def _own(self, window: Window, dtype: DTypeLike) -> FloatArray:
        wider = read_padded(self.own, window.grown(1, 1), dtype)
        own = wider[1:-1, 1:-1]
        if self.water and (zero := own == 0).any():
            own[zero & ~beside_negative(wider) & (read_padded(self.water, window, dtype) == 0)] = np.nan
        return own

    def _sea(self, part: Window, flat: FloatArray) -> BoolArray:
        return (flat <= 0) & (self.water.read(part, flat.dtype) == 0 if self.water else False)


@dataclass(frozen=True, eq=False)
class SpannedCollar(_Spanned):
    """For the `collar` around a DEM. The `inner` heights lack it, and have their gaps spanned already."""

    inner: Raster
    collar: int

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        top, left, bottom, right = Window.whole(self.inner.shape).moved(self.collar, self.collar)
        rows, columns = self.shape
        above, below = Window(0, 0, top, columns), Window(bottom, 0, rows, columns)
        values = self.flat.read(window, dtype)
        for side in (above, below, Window(top, 0, bottom, left), Window(top, right, bottom, columns)):
            if (part := side.overlap(window)).size:
                self._span(part, values[part.within(window)])
        return values

    def _own(self, window: Window, dtype: DTypeLike) -> FloatArray:
        return read_padded(self.inner, window.moved(-self.collar, -self.collar), dtype)


def _distances(present: BoolArray, inside: tuple[slice, slice], reach: float) -> FloatArray:
    """In cells, from each of those `inside` to the nearest that is `present`, as far as that is within `reach`."""
    far, rows = np.int16(2 * len(present)), np.arange(len(present), dtype=np.int16)[:, None]
    above = rows - np.maximum.accumulate(np.where(present, rows, -far))
    below = np.minimum.accumulate(np.where(present, rows, 2 * far)[::-1])[::-1] - rows
    down_columns = np.minimum(np.minimum(above, below)[inside[0]], math.ceil(reach)) ** 2
    first, stop = inside[1].start, inside[1].stop
    squared = down_columns[:, first:stop].copy()
    for step in range(1, math.ceil(reach)):
        nearer = np.minimum(down_columns[:, first - step : stop - step], down_columns[:, first + step : stop + step])
        np.minimum(squared, nearer + step * step, out=squared)
    return np.sqrt(squared, dtype=np.float32)


def _carried_over(values: FloatArray, levels: int) -> FloatArray:
    """Each NaN takes a mean of the values within about 2^levels cells, in which the nearest weigh most."""
    known = ~np.isnan(values)
    total, weight = _pushed_and_pulled(np.stack([np.where(known, values, 0), known.astype(values.dtype)]), levels)
    return total / np.maximum(weight, np.finfo(values.dtype).tiny)


def _pushed_and_pulled(sums: FloatArray, levels: int) -> FloatArray:
    """Sums of values and of weights. What a cell lacks of a whole weight comes from cells twice as large."""
    if not levels:
        return sums
    pairs = sums[:, ::2] + sums[:, 1::2]
    coarse = _pushed_and_pulled((pairs[..., ::2] + pairs[..., 1::2]) / 4, levels - 1)
    return sums + (1 - sums[1]) * _doubled(_doubled(coarse.swapaxes(1, 2)).swapaxes(1, 2))


def _doubled(values: FloatArray) -> FloatArray:
    """Linearly, to twice as many rows."""
    doubled = np.repeat(0.75 * values, 2, axis=1)
    doubled[:, 2::2] += 0.25 * values[:, :-1]
    doubled[:, 1:-1:2] += 0.25 * values[:, 1:]
    return doubled
