"""From one grid to another, through their positions in space, whatever their CRSs."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, cached_property, partial

import numpy as np
from numpy.typing import DTypeLike

from ..basics import chebyshev
from ..basics.arrays import BoolArray, FloatArray, Window, dot, norm
from ..basics.rasters import CHUNK, CHUNK_LEVEL, Cache, CachedRaster, by_chunk
from .grid import Grid

#: A chunk's map is interpolated from this many nodes along each side, if that holds to this share of a cell.
NODES, MISFIT = 7, 1e-3
#: Two grids run parallel where a row of one stays within this share of a row of the other, and so a column.
PARALLEL = 1e-5
#: The maps of this many chunks each way are fitted at once.
FITTED_AT_ONCE = 4
#: Newton's method starts from the nearest of this many places each way, and ends at a step of this share of a cell.
GUESSES, NEWTON_STEPS, SMALLEST_STEP = 13, 12, 1e-4
LOCATED_AT_ONCE = 8192
#: The circle through a box's corners is widened by this factor, since its sides may bulge.
BULGE = 1.01
#: Values are picked from one window if that has at most this many cells, and else chunk by chunk.
LARGEST_WINDOW = 4 * CHUNK**2


def locate(grid: Grid, positions: FloatArray, margin: float = 0.0) -> FloatArray:
    """The rows and columns of positions. Those over `margin` metres from the grid may be NaN instead."""
    flat, shape = positions.reshape(3, -1), np.array(grid.shape)[:, None]
    guesses = (np.indices((GUESSES, GUESSES)).reshape(2, -1) + 0.5) * shape / GUESSES - 0.5
    centre, radius = _outline_circle(grid)
    found, near = np.full((2, flat.shape[1]), np.nan), np.flatnonzero(norm(flat - centre) <= BULGE * radius + margin)
    anchors = grid.positions(*guesses) - centre
    slack = shape * (0.02 + 2 * margin / radius) + 2
    for part in np.array_split(near, 1 + len(near) // LOCATED_AT_ONCE) if len(near) else ():
        wanted = flat[:, part]
        places = guesses[:, (dot(anchors, anchors) - 2 * (wanted - centre).T @ anchors).argmin(axis=1)]
        for _ in range(NEWTON_STEPS):
            (down, across), miss = grid.sides(*places), wanted - grid.positions(*places)
            aa, ab, bb, a, b = (
                dot(down, down),
                dot(down, across),
                dot(across, across) + 1e-12,
                dot(down, miss),
                dot(across, miss),
            )
            step = np.stack([a * bb - b * ab, b * aa - a * ab]) / (aa * bb - ab * ab)
            if grid.period:
                # Beside a pole, a short way is many columns.
                step[1] = np.clip(step[1], -grid.period / 6, grid.period / 6)
            places = np.clip(grid.wrap(*(places + step)), -slack, shape + slack)
            if np.abs(step).max() < SMALLEST_STEP:
                break
        # The far side of the Earth also satisfies Newton, but lies nowhere near.
        lost = norm(wanted - grid.positions(*places)) > grid.longest_side + 1000 + 0.1 * margin
        found[:, part] = np.where(lost, np.nan, places)
    return found.reshape(2, *positions.shape[1:])


def _outline_circle(grid: Grid) -> tuple[FloatArray, float]:
    centre, radius = grid.circles(*(np.array([edge - 0.5]) for edge in Window.whole(grid.shape)))
    return centre, float(radius[0])


class GridMap:
    """Where the cells of `source` lie in `target`: a Chebyshev series for each chunk and a `halo` of cells around it.

    Cells that are over `margin` metres from the target may be left out.
    """

    def __init__(self, source: Grid, target: Grid, cache: Cache, margin: float = 0.0, halo: int = 0) -> None:
        self._source, self._target, self._cache, self._margin, self._halo = source, target, cache, margin, halo

    def is_near(self, part: Window) -> bool:
        """Whether the chunk that holds `part` may come within the margin of the target."""
        return not np.isinf(self._series(part)[0, 0, 0])

    def bounds(self, part: Window) -> FloatArray:
        """The least and the greatest row and column in that chunk and its halo, before wrapping. NaN if unknown."""
        terms = self._series(part).reshape(2, -1)
        spread = np.abs(terms[:, 1:]).sum(axis=1)
        return np.array([terms[:, 0] - spread, terms[:, 0] + spread])

    def places(self, part: Window) -> FloatArray:
        """The rows and columns of the cells of `part`, which lies in one chunk that is near, and of its halo."""
        if np.isnan((series := self._series(part))[0, 0, 0]):
            top, left, bottom, right = part.grown(self._halo, self._halo)
            positions = self._source.positions(np.arange(top, bottom)[:, None], np.arange(left, right))
            return locate(self._target, positions, self._margin)
        down, across = self._bases(part)
        places = down @ series @ across.T
        places[1] = self._target.wrap(*places)[1]
        return places

    def along_axes(self, part: Window) -> tuple[FloatArray, FloatArray]:
        """Bounds on the target's row along each row of `part`, and on its column down each column. NaN if unknown.

        They are close together where the two grids run parallel.
        """
        series, (down, across) = self._series(part), self._bases(part)
        rows, columns = (
            basis @ terms[:, 0] + np.array([[-1], [1]]) * np.abs(terms[:, 1:]).sum()
            for basis, terms in ((down, series[0]), (across, series[1].T))
        )
        return self._target.wrap(rows, columns)

    def _bases(self, part: Window) -> tuple[FloatArray, FloatArray]:
        chunk = Window.square(part.top // CHUNK, part.left // CHUNK, CHUNK).overlap(Window.whole(self._source.shape))
        chunk, part = (window.grown(self._halo, self._halo) for window in (chunk, part))
        down, across = (_cell_basis(size)[span] for size, span in zip(chunk.shape, part.within(chunk)))
        return down, across

    def _series(self, part: Window) -> FloatArray:
        """By axis and the two orders. It is infinite for a chunk far from the target, and NaN if none fits."""
        (row, down), (column, across) = (divmod(edge // CHUNK, FITTED_AT_ONCE) for edge in part[:2])
        # Maps between the same two grids share their fits.
        key = self._source, self._target, self._margin, self._halo, row, column
        return self._cache.coarse.get(key, partial(self._fit, row, column))[down, across]

    @cached_property
    def _outline(self) -> tuple[FloatArray, float]:
        return _outline_circle(self._target)

    def _fit(self, row: int, column: int) -> FloatArray:
        source, target, (middle, reach) = self._source, self._target, self._outline
        series = np.full((FITTED_AT_ONCE, FITTED_AT_ONCE, 2, NODES, NODES), np.inf)
        chunks = np.array(
            Window.square(row, column, FITTED_AT_ONCE * CHUNK).overlap(Window.whole(source.shape)).split(CHUNK)
        )
        edges = chunks + self._halo * np.array([-1, -1, 1, 1]) - 0.5
        centres, radii = source.circles(*edges.T)
        if (near := norm(centres - middle) <= BULGE * (radii + reach) + self._margin).any():
            first, last = edges[near, :2, None], edges[near, 2:, None]
            nodes = (first + last + (last - first) * chebyshev.nodes(NODES)) / 2
            positions = source.positions(nodes[:, 0, :, None], nodes[:, 1, None])
            places = locate(target, positions, self._margin + min(2 * radii[near].max(), reach))
            if target.period:
                places[1] -= target.period * np.round((places[1] - places[1, :, :1, :1]) / target.period)
            fits = (chebyshev.fitting_matrix(NODES) @ places @ chebyshev.fitting_matrix(NODES).T).swapaxes(0, 1)
            last_terms = np.abs(np.concatenate([fits[:, :, -1], fits[..., -1]], axis=1)).max(axis=(1, 2))
            fits[~(last_terms < MISFIT)] = np.nan
            series[tuple(chunks[near, :2].T // CHUNK % FITTED_AT_ONCE)] = fits
        return series


@cache
def _cell_basis(count: int) -> FloatArray:
    """The polynomials at the centres of so many cells."""
    return chebyshev.basis((2 * np.arange(count) + 1 - count) / count, NODES)


def on_grid(grid: Grid, rows: FloatArray, columns: FloatArray, slack: float = 1e-6) -> BoolArray:
    return (np.abs(2 * rows + 1 - grid.shape[0]) <= grid.shape[0] + 2 * slack) & (
        np.abs(2 * columns + 1 - grid.shape[1]) <= grid.shape[1] + 2 * slack
    )


def cell_values(grid: Grid, raster: CachedRaster, rows: FloatArray, columns: FloatArray, outside: float) -> FloatArray:
    """The value of the cell at each place."""
    inside, values = on_grid(grid, rows, columns), np.full(rows.shape, outside, raster.dtype)
    if inside.any():
        rows, columns = grid.own_cells(rows[inside], columns[inside])
        box = Window(int(rows.min()), int(columns.min()), int(rows.max()) + 1, int(columns.max()) + 1)
        if box.size <= LARGEST_WINDOW:
            values[inside] = raster.read(box)[rows - box.top, columns - box.left]
        else:
            found = np.empty(len(rows), raster.dtype)
            for row, column, members in by_chunk(rows >> CHUNK_LEVEL, columns >> CHUNK_LEVEL):
                found[members] = raster.chunk(row, column)[rows[members] % CHUNK, columns[members] % CHUNK]
            values[inside] = found
    return values


def bilinear_lattice(read: Callable[[Window], FloatArray], rows: FloatArray, columns: FloatArray) -> FloatArray:
    """A raster's values at each of the `rows` and each of the `columns`. `read` gives any window of it.

    A place in a void cell gets NaN. Next to a void, the other corners share its weight.
    """
    (top, down), (left, across) = ((np.floor(at).astype(np.int64), at % 1) for at in (rows, columns))
    box = Window(int(top.min()), int(left.min()), int(top.max()) + 2, int(left.max()) + 2)
    cells, top, left = read(box), top - box.top, left - box.left

    def between(values: FloatArray) -> FloatArray:
        along = values.take(left, axis=1) * (1 - across) + values.take(left + 1, axis=1) * across
        return along.take(top, axis=0) + np.diff(along, axis=0).take(top, axis=0) * down[:, None]

    if not (void := np.isnan(cells)).any():
        return between(cells)
    in_void = void.take(left + (across >= 0.5), axis=1).take(top + (down >= 0.5), axis=0)
    return between(np.where(void, 0, cells)) / np.where(in_void, np.nan, between(~void))


class Interpolated:
    """Another raster on this grid, bilinearly. It is constant beyond its outermost centres, and NaN past its edge."""

    def __init__(self, grid: Grid, other: Grid, raster: CachedRaster, slack: float = MISFIT) -> None:
        """That edge lies `slack` cells outside the other grid, and at most one."""
        self._other, self._raster, self._slack, self.shape = other, raster, slack, grid.shape
        self._map = GridMap(grid, other, raster.cache, other.longest_side)

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        values = np.full(window.shape, np.nan, dtype)
        for part in filter(self._map.is_near, window.split(CHUNK)):
            if not self._by_axes(part, view := values[part.within(window)]):
                rows, columns = self._other.wrap(*self._map.places(part))
                inside = on_grid(self._other, rows, columns, self._slack)
                view[inside] = self._at(rows[inside], columns[inside])
        return values

    def _by_axes(self, part: Window, out: FloatArray) -> bool:
        """Interpolate whole rows and columns, if the two grids run parallel and `part` lies well inside the other."""
        (rows, columns), (last_row, last_column) = self._map.along_axes(part), np.subtract(self._other.shape, 1)
        parallel = all((np.abs(high - low) < PARALLEL).all() for low, high in (rows, columns))
        inside = rows.min() >= 0 and rows.max() <= last_row and columns.min() >= 0 and columns.max() <= last_column
        if not (parallel and inside and np.ptp(rows) * np.ptp(columns) <= LARGEST_WINDOW):
            return False
        out[...] = bilinear_lattice(self._raster.read, rows.mean(axis=0), columns.mean(axis=0))
        return True

    def _at(self, rows: FloatArray, columns: FloatArray) -> FloatArray:
        """Next to a void, the other three corners share its weight."""
        grid, (last_row, last_column) = self._other, np.subtract(self._other.shape, 1)
        top, down = np.divmod(np.clip(rows, 0, last_row), 1)
        left, across = np.divmod(columns if grid.period else np.clip(columns, 0, last_column), 1)
        total, shares, is_known = np.zeros(len(rows)), np.zeros(len(rows)), np.ones(len(rows), bool)
        for i, j in np.ndindex(2, 2):
            values = cell_values(grid, self._raster, *grid.wrap(top + i, left + j), np.nan)
            share, void = np.abs((1 - i - down) * (1 - j - across)), np.isnan(values)
            is_known &= ~(void & ((down >= 0.5) == i) & ((across >= 0.5) == j))
            total, shares = total + np.where(void, 0, share * values), shares + share * ~void
        return total / np.where(is_known, shares, np.nan)


class Sampled:
    """Another raster on this grid: each cell takes the value under its centre, or `outside` beyond that raster."""

    def __init__(self, grid: Grid, other: Grid, raster: CachedRaster, outside: float = np.nan) -> None:
        self._other, self._raster, self._outside, self.shape = other, raster, outside, grid.shape
        self._map = GridMap(grid, other, raster.cache, other.longest_side)

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        values = np.full(window.shape, self._outside, dtype)
        for part in filter(self._map.is_near, window.split(CHUNK)):
            if not self._pick_by_axes(part, view := values[part.within(window)]):
                rows, columns = self._map.places(part)
                view[...] = cell_values(self._other, self._raster, rows, columns, self._outside)
        return values

    def _pick_by_axes(self, part: Window, out: FloatArray) -> bool:
        """Take whole rows and columns, if each row of `part` lies in one row of the other grid, and so each column."""
        other, (rows, columns) = self._other, self._map.along_axes(part)
        if not all((np.abs(high - low) < 1).all() for low, high in (rows, columns)):
            return False
        inside = on_grid(other, rows, np.zeros(1)), on_grid(other, np.zeros(1), columns)
        cells = other.own_cells(rows, columns)
        if any((low != high).any() for low, high in (*inside, *cells)):
            return False
        (down, across), (rows, columns) = (np.flatnonzero(each[0]) for each in inside), cells
        if len(down) and len(across):
            rows, columns = rows[0, down], columns[0, across]
            box = Window(int(rows.min()), int(columns.min()), int(rows.max()) + 1, int(columns.max()) + 1)
            if box.size > LARGEST_WINDOW or np.ptp(down) >= len(down) or np.ptp(across) >= len(across):
                return False
            picked = self._raster.read(box).take(columns - box.left, axis=1).take(rows - box.top, axis=0)
            out[down[0] : down[-1] + 1, across[0] : across[-1] + 1] = picked
        return True
