"""Several DEMs as one ground: at each place the first with data wins, and nothing counts twice.

A DEM takes the heights of later ones into its voids, and into a collar around its edge, so
that it owns a plain rectangle. Later DEMs give up the share of each cell that lies in such a
rectangle. Where their cells are much larger, those along the seam are first cut into small ones.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from numpy.typing import DTypeLike

from ..basics.arrays import FloatArray, Window, norm
from ..basics.rasters import CHUNK, Cache, CachedRaster, Raster, read_padded
from ..geometry.grid import Grid
from ..geometry.mapping import GridMap, bilinear_lattice, locate, on_grid

#: In cells. It keeps the seam, where cells are weighted by their share, well away from the DEM's own nodes.
COLLAR = 32
MOST_CUTS = 16
#: Cells within this factor of each other's size need no cutting.
ALIKE = 1.1
#: Shares of cells are rounded to this many decimals, so that grids whose edges coincide come out as whole cells.
SHARE_DECIMALS = 4
#: Cells this many sides away from a grid are still located in it, since their neighbours may touch it.
NEAR_CELLS = 4
#: The outline of a grid is found from this many places each way; whether it lies in another, from the second number.
OUTLINE_PLACES, FEW_PLACES = 33, 9


class Patched:
    """A raster moved in by `collar` cells on every side. `others` fill whatever it leaves void, in order."""

    def __init__(self, raster: Raster, others: Sequence[Raster], collar: int = 0) -> None:
        self._raster, self._others, self._collar = raster, others, collar
        self.shape = raster.shape[0] + 2 * collar, raster.shape[1] + 2 * collar

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        values = read_padded(self._raster, window.moved(-self._collar, -self._collar), dtype)
        for part in window.split(CHUNK) if self._others and np.isnan(values.min()) else ():
            view = values[part.within(window)]
            for other in self._others:
                if (void := np.isnan(view)).any():
                    np.copyto(view, other.read(part, dtype), where=void)
        return values


class Refined:
    """A window of a raster, with each cell cut into `cuts` × `cuts`."""

    def __init__(self, raster: Raster, window: Window, cuts: int) -> None:
        self._raster, self._window, self._cuts = raster, window, cuts
        self.shape = window.shape[0] * cuts, window.shape[1] * cuts

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        rows = np.arange(window.top, window.bottom) // self._cuts + self._window.top
        columns = np.arange(window.left, window.right) // self._cuts + self._window.left
        coarse = self._raster.read(
            Window(int(rows[0]), int(columns[0]), int(rows[-1]) + 1, int(columns[-1]) + 1), dtype
        )
        return coarse.take(columns - columns[0], axis=1).take(rows - rows[0], axis=0)


class SmoothlyRefined(Refined):
    """The same, with the small cells on the bilinear surface through the centres of the large ones."""

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        rows, columns = (
            (np.arange(window[axis], window[axis + 2]) + 0.5) / self._cuts + (self._window[axis] - 0.5)
            for axis in (0, 1)
        )
        # A kept raster reads on across the seam of a global grid.
        raster = self._raster
        read = raster.read if isinstance(raster, CachedRaster) else partial(read_padded, raster, dtype=dtype)
        return bilinear_lattice(read, rows, columns).astype(dtype)


class Product:
    def __init__(self, first: Raster, second: Raster) -> None:
        self._first, self._second, self.shape = first, second, first.shape

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        values = self._first.read(window, dtype)
        return values * self._second.read(window, dtype) if values.any() else values


def product(first: Raster | None, second: Raster | None) -> Raster | None:
    return Product(first, second) if first and second else first or second


class Uncovered:
    """The share of each cell that lies outside the grid `cover`."""

    def __init__(self, grid: Grid, cover: Grid, cache: Cache) -> None:
        self._map, self.shape = GridMap(grid, cover, cache, NEAR_CELLS * grid.longest_side, halo=1), grid.shape
        #: The cover's rows and columns, or only its rows if it goes all round.
        self._sizes = cover.shape[:1] if cover.period else cover.shape

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        shares = np.ones(window.shape, dtype)
        for part in filter(self._map.is_near, window.split(CHUNK)):
            spans = list(zip(*(self._map.bounds(part) + 0.5), self._sizes))
            if any(high < 0 or low > size for low, high, size in spans):
                continue
            cut = [axis for axis, (low, high, size) in enumerate(spans) if not 0 < low < high < size]
            shares[part.within(window)] = np.round(1 - self._covered(part, cut), SHARE_DECIMALS) if cut else 0
        return shares

    def _covered(self, part: Window, axes: list[int]) -> FloatArray:
        """Each cell's share that lies between the cover's edges along these `axes`."""
        places, covered = self._map.places(part), np.ones(part.shape)
        for axis in axes:
            middle, size = places[axis, 1:-1, 1:-1] + 0.5, self._sizes[axis]
            half = np.abs(places[axis, 2:, 1:-1] - places[axis, :-2, 1:-1]) / 4
            half += np.abs(places[axis, 1:-1, 2:] - places[axis, 1:-1, :-2]) / 4 + 1e-12
            covered *= np.fmax(np.minimum(middle + half, size) - np.maximum(middle - half, 0), 0) / (2 * half)
        return np.fmax(covered, 0, out=covered)


class _Hole:
    """Zero inside a window, and one elsewhere."""

    def __init__(self, shape: tuple[int, int], window: Window) -> None:
        self.shape, self._window = shape, window

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        values = np.ones(window.shape, dtype)
        if (shared := window.overlap(self._window)).size:
            values[shared.within(window)] = 0
        return values


@dataclass(frozen=True)
class Piece:
    """A part of one DEM on a grid of its own. `steps` lead there from the DEM's grid, by window and cuts."""

    grid: Grid
    weights: Raster | None = None
    steps: tuple[tuple[Window, int], ...] = ()

    def view(self, raster: Raster, refined: type[Refined] = Refined) -> Raster:
        for window, cuts in self.steps:
            raster = refined(raster, window, cuts)
        return raster


def pieces_outside(grid: Grid, covers: Sequence[Grid], cache: Cache, smooth: bool = False) -> list[Piece]:
    """The grid less the ground of `covers`. The first piece is on the grid itself.

    For `smooth` ground, cells are cut an odd number of times. Small and large cells then have the same surface.
    """
    pieces = [Piece(grid)]
    for cover in covers:
        if not any(other is not cover and _holds(other, cover) and not _holds(cover, other) for other in covers):
            pieces = [part for piece in pieces for part in _without(piece, cover, cache, smooth)]
    return pieces


def _without(piece: Piece, cover: Grid, cache: Cache, smooth: bool) -> list[Piece]:
    windows = _windows_under(piece.grid, cover)
    if not windows:
        return [piece]
    ratio = max(_cell_size(piece.grid, window) for window in windows) / cover.longest_side
    if ratio <= ALIKE:
        return [replace(piece, weights=product(Uncovered(piece.grid, cover, cache), piece.weights))]
    cuts, kept, parts = min(math.ceil(ratio / 1.01), MOST_CUTS), piece.weights, []
    cuts = min(cuts, MOST_CUTS - 1) | 1 if smooth else cuts
    for window in windows:
        weights = Refined(piece.weights, window, cuts) if piece.weights else None
        finer = Piece(piece.grid.regridded(window, cuts), weights, (*piece.steps, (window, cuts)))
        parts += _without(finer, cover, cache, smooth)
        kept = product(_Hole(piece.grid.shape, window), kept)
    return [replace(piece, weights=kept), *parts]


def _cell_size(grid: Grid, window: Window) -> float:
    return max(
        float(norm(side).max()) for side in grid.sides(np.array([window.top, window.bottom - 1]), np.array(window.left))
    )


def _samples(grid: Grid, count: int = OUTLINE_PLACES) -> FloatArray:
    rows, columns = (np.linspace(-0.5, size - 0.5, count) for size in grid.shape)
    return grid.positions(rows[:, None], columns).reshape(3, -1)


def _holds(outer: Grid, inner: Grid) -> bool:
    return bool(on_grid(outer, *locate(outer, _samples(inner, FEW_PLACES))).all())


def _windows_under(grid: Grid, cover: Grid) -> list[Window]:
    """The cells under `cover` and the next ones around: one window, or two across the seam of a global grid."""
    own = np.stack(np.meshgrid(*(np.linspace(-0.5, size - 0.5, OUTLINE_PLACES) for size in grid.shape))).reshape(2, -1)
    there = locate(grid, _samples(cover), 2 * grid.longest_side)
    places = np.concatenate([there, own[:, on_grid(cover, *locate(cover, grid.positions(*own)))]], axis=1)
    rows, columns = places[:, np.isfinite(places[0])]
    if not len(rows):
        return []
    # Between the samples the outline may bulge, by far less than their spacing.
    margin = 1.5 + 0.002 * np.ptp(rows)
    spans, width = [(columns.min(), columns.max())], grid.period or grid.shape[1]
    if grid.period:
        ordered = np.sort(columns)
        gaps = np.diff(ordered, append=ordered[0] + width)
        west, east = ordered[(gaps.argmax() + 1) % len(ordered)], ordered[gaps.argmax()]
        east += width * (east < west)
        closed = gaps.max() < width / 8
        spans = [(0, width)] if closed else [(west + shift, east + shift) for shift in (-width, 0, width)]
    windows = [
        Window(
            round(rows.min() - margin), round(west - margin), round(rows.max() + margin) + 1, round(east + margin) + 1
        )
        for west, east in spans
    ]
    return [part for window in windows if (part := window.overlap(Window(0, 0, grid.shape[0], width))).size]
