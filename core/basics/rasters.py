"""Grids of values that are read a window at a time, so that no DEM has to fit in memory."""

from __future__ import annotations

import contextlib
import mmap
import threading
from collections import OrderedDict
from collections.abc import Callable
from typing import Protocol

import numpy as np
from numpy.typing import DTypeLike

from .arrays import FloatArray, IntArray, Window, run_starts, unique_pairs

CHUNK_LEVEL = 8
#: Cells along the side of a chunk, the unit in which rasters are read and kept.
CHUNK = 1 << CHUNK_LEVEL
CACHE_BYTES = 96 * 2**20
#: Kept arrays of this many bytes get pages of their own.
LARGE_ARRAY = 4096


class Raster(Protocol):
    """Values by row and column, with NaN for voids. `read` may be called from several threads."""

    @property
    def shape(self) -> tuple[int, int]: ...

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        """A new array of the values in `window`, which lies inside the raster."""


class ArrayRaster:
    """A raster that is already in memory. Masked and infinite values are voids."""

    def __init__(self, values: FloatArray) -> None:
        self._values = values
        self.shape = values.shape[0], values.shape[1]

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        with np.errstate(over="ignore"):
            values = np.ma.filled(self._values[window.slices].astype(dtype, order="C"), np.nan)
        values[np.isinf(values)] = np.nan
        return values


def read_padded(raster: Raster, window: Window, dtype: DTypeLike) -> FloatArray:
    """The values in any window, with NaN beyond the raster's edge."""
    inside = window.overlap(Window.whole(raster.shape))
    if inside == window:
        return raster.read(window, dtype)
    values = np.full(window.shape, np.nan, dtype)
    if inside.size:
        values[inside.within(window)] = raster.read(inside, dtype)
    return values


class Derived:
    """A `function` of the values of some rasters of one shape, cell by cell."""

    def __init__(self, function: Callable[..., FloatArray], *rasters: Raster) -> None:
        self._function, self._rasters, self.shape = function, rasters, rasters[0].shape

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        return np.asarray(self._function(*(raster.read(window, dtype) for raster in self._rasters)), dtype)


class Cache:
    """Keeps the most recently used arrays, up to a size."""

    def __init__(self, limit: int = CACHE_BYTES, with_coarse: bool = True) -> None:
        #: For arrays that are small but slow to make, which the others must not push out.
        self.coarse: Cache = Cache(limit // 5, with_coarse=False) if with_coarse else self
        self._asked, limit = limit, limit - with_coarse * (limit // 5)
        self._arrays: OrderedDict[tuple[object, ...], FloatArray] = OrderedDict()
        self._free = limit
        self._lock = threading.Lock()

    def __reduce__(self) -> tuple[type, tuple[int]]:
        """Another process starts with an empty one."""
        return Cache, (self._asked,)

    def __contains__(self, key: tuple[object, ...]) -> bool:
        return key in self._arrays

    def get(self, key: tuple[object, ...], make: Callable[[], FloatArray]) -> FloatArray:
        with self._lock:
            if key in self._arrays:
                self._arrays.move_to_end(key)
                return self._arrays[key]
        array = _off_heap(make())
        with self._lock:
            if key not in self._arrays:
                self._arrays[key] = array
                self._free -= array.nbytes
            while self._free < 0:
                self._free += self._arrays.popitem(last=False)[1].nbytes
        return array


def _off_heap(array: FloatArray) -> FloatArray:
    """Among the short-lived arrays, kept ones would leave ever more gaps as a long run goes on."""
    if array.nbytes >= LARGE_ARRAY:
        with contextlib.suppress(OSError):
            copy: FloatArray = np.ndarray(array.shape, array.dtype, _own_pages(array.nbytes))
            copy[...] = array
            return copy
    return array


def _own_pages(size: int) -> mmap.mmap:
    # Linux can hand over all the pages at once, which is quicker than a fault for each.
    if at_once := getattr(mmap, "MAP_POPULATE", 0):
        return mmap.mmap(-1, size, flags=mmap.MAP_PRIVATE | at_once)
    return mmap.mmap(-1, size, access=mmap.ACCESS_COPY)


def assemble(window: Window, chunk: Callable[[int, int], FloatArray], dtype: DTypeLike) -> FloatArray:
    """The values in `window`, from a function that gives whole chunks."""
    values = np.empty(window.shape, dtype)
    for square in window.squares(CHUNK):
        whole = Window.square(*square, CHUNK)
        part = window.overlap(whole)
        values[part.within(window)] = chunk(*square)[part.within(whole)]
    return values


def by_chunk(chunk_rows: IntArray, chunk_columns: IntArray) -> list[tuple[int, int, IntArray]]:
    """Each chunk that occurs, with the indices of the items that lie in it."""
    rows, columns, places = unique_pairs(chunk_rows, chunk_columns)
    order = np.argsort(places, kind="stable")
    starts = run_starts(places[order])
    return [(int(rows[k]), int(columns[k]), order[starts[k] : starts[k + 1]]) for k in range(len(rows))]


class CachedRaster:
    """A raster whose chunks are kept for a while. Anything beyond its edge reads as NaN."""

    def __init__(self, raster: Raster, dtype: DTypeLike, cache: Cache, period: int = 0) -> None:
        """With a `period`, columns from there on repeat the first: chunks leave them out, and `read` wraps round."""
        self.raster, self.shape, self.dtype = raster, raster.shape, np.dtype(dtype)
        self.cache, self._period = cache, period

    def chunk(self, row: int, column: int) -> FloatArray:
        """Shared with other callers, so not to be changed."""
        return self.cache.get((self.raster, row, column), lambda: self._read_anew(Window.square(row, column, CHUNK)))

    def read(self, window: Window, dtype: DTypeLike = None) -> FloatArray:
        dtype, period = self.dtype if dtype is None else dtype, self._period
        if not period or 0 <= window.left < window.right <= period:
            return assemble(window, self.chunk, dtype)
        turns = range(window.left // period * period, window.right, period)
        parts = (window._replace(left=max(window.left - at, 0), right=min(window.right - at, period)) for at in turns)
        return np.concatenate([assemble(part, self.chunk, dtype) for part in parts], axis=1)

    def read_once(self, window: Window) -> FloatArray:
        """Past the cache, for ground that will not be wanted again soon."""
        return self._read_anew(window)

    def squares(self, rows: IntArray, columns: IntArray, side: int) -> FloatArray:
        """By square, row and column, when the raster is cut into squares of a `side` that divides a chunk's."""
        values, count = np.empty((len(rows), side, side), self.dtype), CHUNK // side
        for row, column, members in by_chunk(rows // count, columns // count):
            chunk = self.chunk(row, column).reshape(count, side, count, side)
            values[members] = chunk[rows[members] % count, :, columns[members] % count]
        return values

    def around(self, rows: IntArray, columns: IntArray, reach: tuple[int, int]) -> FloatArray:
        """For each cell, the window that extends `reach` rows and columns to either side."""
        shape = 2 * reach[0] + 1, 2 * reach[1] + 1
        windows = np.empty((len(rows), *shape), self.dtype)
        for _, _, members in by_chunk(rows >> CHUNK_LEVEL, columns >> CHUNK_LEVEL):
            down, across = rows[members], columns[members]
            box = Window(int(down.min()), int(across.min()), int(down.max()) + 1, int(across.max()) + 1)
            views = np.lib.stride_tricks.sliding_window_view(self.read(box.grown(*reach)), shape)
            windows[members] = views[down - box.top, across - box.left]
        return windows

    def _read_anew(self, window: Window) -> FloatArray:
        values = read_padded(self.raster, window, self.dtype)
        if self._period:
            values[:, max(self._period - window.left, 0) :] = np.nan
        return values


class SharedRaster(CachedRaster):
    """One that several others are derived from, so that whatever is read of it will soon be wanted again."""

    def read(self, window: Window, dtype: DTypeLike = None) -> FloatArray:
        self.fetch(window.overlap(Window(0, 0, self.shape[0], self._period or self.shape[1])))
        return super().read(window, dtype)

    def read_once(self, window: Window) -> FloatArray:
        self.fetch(window)
        return assemble(window, self.chunk, self.dtype)

    def fetch(self, window: Window) -> None:
        """If a row of chunks is missing, read it in one go, which is quicker."""
        squares = [square for square in window.squares(CHUNK) if (self.raster, *square) not in self.cache]
        if len(squares) > 1 and squares[0][0] == squares[-1][0]:
            (row, first), (_, last) = squares[0], squares[-1]
            strip = Window(row * CHUNK, first * CHUNK, (row + 1) * CHUNK, (last + 1) * CHUNK)
            values = self._read_anew(strip)
            for square in squares:
                self.cache.get((self.raster, *square), values[Window.square(*square, CHUNK).within(strip)].copy)
