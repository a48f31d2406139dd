"""Where a grid's cells lie on the ground.

Degrees, feet and every projection become one case: a smooth map from (row, column) to a
position in space. Chords between positions are the ground distances, and the map's
derivatives are the cells' sides. Whole rows and columns are cell centres.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np
from numpy.polynomial.chebyshev import chebder

from ..backends import active_loops
from ..basics import chebyshev
from ..basics.arrays import FloatArray, IntArray, Window, clipped, dot, norm
from ..basics.messages import InputError

Placement = Callable[[FloatArray, FloatArray], FloatArray]

LATTICE_SIZES = (8, 16, 32, 64)
#: Terms are dropped below this share of the grid's size, but never chased below round-off (m).
NEGLIGIBLE_SHARE, ROUND_OFF = 2e-10, 2e-8
#: A projection that is not analytic is accepted when it is matched to this share of a cell.
WORST_MISFIT = 1e-3
#: A box that reaches this far (m) curls around the Earth, so its corners are not its farthest points.
WRAPPING = 4e6
#: Past the grid, the terms that the series leaves out may grow by this factor.
MOST_GROWTH = 1e5


class Grid:
    """A Chebyshev series for the position (m) and the area (m²) of the cells of one grid."""

    def __init__(self, shape: tuple[int, int], positions: FloatArray, areas: FloatArray) -> None:
        self.shape = shape
        #: For a grid in degrees: the rows at which the poles lie, and the columns in a turn if it goes all round.
        self.poles, self.period = (-math.inf, math.inf), 0
        #: Whether positions are Earth-centred. Otherwise x is east and y north.
        self.on_earth = bool(positions[2].any())
        self._series = positions, areas
        self._box = np.array([[[(size - 1) / 2, size / 2] for size in shape] + [[0.0, 1.0]]])
        self._positions = _stack([*positions])
        self._positions_and_areas = _stack([*positions, areas])
        self._sides = _stack([side for axis in (0, 1) for side in _derivative(positions, axis, shape)])

    @classmethod
    def flat(cls, shape: tuple[int, int], dx: float, dy: float) -> Grid:
        """A plane of cells `dx` metres wide along a row and `dy` metres high."""
        positions = np.zeros((3, 2, 2))
        positions[0, 0, 1], positions[1, 1, 0] = dx * shape[1] / 2, -dy * shape[0] / 2
        return cls(shape, positions, np.full((1, 1), dx * dy))

    @classmethod
    def fit(cls, shape: tuple[int, int], place: Placement) -> Grid:
        """Match `place`, which gives the Earth-centred positions of rows and columns, on a sparse lattice."""
        for count in LATTICE_SIZES:
            nodes, fitting = chebyshev.nodes(count), chebyshev.fitting_matrix(count)
            rows, columns = np.meshgrid(*((size - 1 + size * nodes) / 2 for size in shape), indexing="ij")
            samples = place(rows.ravel(), columns.ravel()).reshape(3, count, count)
            if not np.isfinite(samples).all():
                break
            series = fitting @ samples @ fitting.T
            size = np.abs(series).max(axis=0)
            negligible = max(ROUND_OFF, NEGLIGIBLE_SHARE * min(size[0, 1], size[1, 0]))
            misfit = max(size[-2:].max(), size[:, -2:].max())
            cell = 2 * min(size[0, 1] / shape[1], size[1, 0] / shape[0])
            if misfit < negligible or (count == LATTICE_SIZES[-1] and misfit < WORST_MISFIT * cell):
                series = _trim(series, negligible)
                return cls(shape, series, _area_series(series, shape, count))
        raise InputError(
            "Part of the DEM lies outside the area where its CRS is defined. "
            "Check the layer's CRS, or clip the DEM to the area that you need."
        )

    def regridded(self, window: Window, cuts: int) -> Grid:
        """The ground of a window, which may reach past the grid, with each cell cut into `cuts` × `cuts`."""
        shape = window.shape[0] * cuts, window.shape[1] * cuts

        def refit(series: FloatArray) -> FloatArray:
            maps = []
            for axis, count in enumerate(series.shape[-2:]):
                edges = window[axis] + window.shape[axis] * (chebyshev.nodes(count) + 1) / 2
                maps.append(chebyshev.fitting_matrix(count) @ chebyshev.basis(2 * edges / self.shape[axis] - 1, count))
            return maps[0] @ series @ maps[1].T

        areas = refit(self._series[1]) / cuts**2
        grid = Grid(shape, _trim(refit(self._series[0]), ROUND_OFF), _trim(areas[None], 1e-10 * np.abs(areas).max())[0])
        north, south = ((pole + 0.5 - window.top) * cuts - 0.5 for pole in self.poles)
        grid.poles, grid.period = (north, south), self.period * cuts * (window.shape[1] == self.period)
        return grid

    def moved(self, shift: FloatArray) -> Grid:
        """The same ground in a frame whose origin is elsewhere."""
        positions = self._series[0].copy()
        positions[:, 0, 0] += shift
        grid = Grid(self.shape, positions, self._series[1])
        grid.poles, grid.period = self.poles, self.period
        return grid

    def has_room(self, cells: int) -> bool:
        """Whether the grid can grow by so many cells without meeting a pole or itself, or leaving its series."""
        clear = self.poles[0] < -cells - 1 and self.poles[1] > self.shape[0] + cells
        return clear and not self.period and cells * self.longest_side < WRAPPING / 20

    def can_extend(self, window: Window) -> bool:
        """Whether the series still holds over a window that may reach past the grid, and no pole lies in it."""
        overhangs = (max(-window[k], window[k + 2] - size, 0) / size for k, size in enumerate(self.shape))
        # A mixed term is left out by its total degree, so it grows no faster than the worse axis does.
        growth = max(terms * math.acosh(1 + 2 * share) for terms, share in zip(self._positions.shape[3:], overhangs))
        return growth < math.log(MOST_GROWTH) and self.poles[0] < window.top - 1 and window.bottom < self.poles[1]

    def wrap(self, rows: FloatArray, columns: FloatArray) -> tuple[FloatArray, FloatArray]:
        """On a grid that goes all round, the same places within its first turn."""
        return rows, (columns + 0.5) % self.period - 0.5 if self.period else columns

    def off_poles(self, rows: FloatArray) -> FloatArray:
        """Rows at which a cell has two sides."""
        return clipped(rows, self.poles[0] + 0.01, self.poles[1] - 0.01)

    def own_cells(self, rows: FloatArray, columns: FloatArray) -> tuple[IntArray, IntArray]:
        """The cell that holds each point. One on an edge, give or take round-off, goes to the later cell."""
        rows, columns = (
            np.clip(np.floor(place + (0.5 + 1e-6)), 0, size - 1).astype(np.int64)
            for place, size in zip((rows, columns), (self.shape[0], self.period or self.shape[1]))
        )
        return rows, columns

    def positions(self, rows: FloatArray, columns: FloatArray) -> FloatArray:
        """x, y and z along the first axis."""
        return self._evaluate(self._positions, rows, columns)

    def positions_and_areas(self, rows: FloatArray, columns: FloatArray) -> tuple[FloatArray, FloatArray]:
        values = self._evaluate(self._positions_and_areas, rows, columns)
        return values[:3], np.abs(values[3])

    def areas(self, rows: FloatArray, columns: FloatArray) -> FloatArray:
        return np.abs(self._evaluate(self._positions_and_areas[:, 3:], rows, columns)[0])

    def sides(self, rows: FloatArray, columns: FloatArray) -> tuple[FloatArray, FloatArray]:
        """A cell's sides as vectors: the step to the next row, and to the next column."""
        values = self._evaluate(self._sides, rows, columns)
        return values[:3], values[3:]

    def clip(self, rows: FloatArray, columns: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The nearest places on the grid. The series means nothing far outside it."""
        return clipped(rows, -0.5, self.shape[0] - 0.5), clipped(columns, -0.5, self.shape[1] - 0.5)

    @cached_property
    def longest_side(self) -> float:
        """Of any cell, in metres."""
        rows, columns = np.meshgrid(*(np.linspace(0, size - 1, 9) for size in self.shape))
        return float(max(norm(side).max() for side in self.sides(rows, columns)))

    @cached_property
    def typical_side(self) -> float:
        """The root of the middle cell's area, in metres."""
        return math.sqrt(self.positions_and_areas(*(np.array((size - 1) / 2) for size in self.shape))[1])

    def circles(
        self, top: FloatArray, left: FloatArray, bottom: FloatArray, right: FloatArray
    ) -> tuple[FloatArray, FloatArray]:
        """The centres of boxes of rows and columns, and the radii that hold them."""
        points = self.positions(
            np.stack([(top + bottom) / 2, top, top, bottom, bottom]),
            np.stack([(left + right) / 2, left, right, left, right]),
        )
        path = (bottom - top + right - left) / 2 * self.longest_side
        return points[:, 0], np.where(path > WRAPPING, path, norm(points[:, 1:] - points[:, :1]).max(axis=0))

    def _evaluate(self, series: FloatArray, rows: FloatArray, columns: FloatArray) -> FloatArray:
        if np.ndim(rows) == np.ndim(columns) >= 2 and rows.shape[-1] == columns.shape[-2] == 1:
            # Every row meets every column, so two small matrix products do.
            down, across = (
                chebyshev.basis((places - middle) / half, terms)
                for places, (middle, half), terms in zip(
                    (rows[..., 0], columns[..., 0, :]), self._box[0], series.shape[3:]
                )
            )
            return np.stack([down @ each @ across.swapaxes(-1, -2) for each in series[0, :, 0]])
        rows, columns = np.broadcast_arrays(rows, columns)
        places = [np.ascontiguousarray(axis, np.float64).ravel() for axis in (rows, columns)]
        values = np.empty((series.shape[1], rows.size))
        group = np.array([[0, 0, rows.size]], np.int64)
        active_loops().evaluate_series(series, self._box, group, *places, places[0], values)
        return values.reshape(len(values), *rows.shape)


def _derivative(series: FloatArray, axis: int, shape: tuple[int, int]) -> FloatArray:
    return chebder(series, axis=axis + 1) * (2 / shape[axis])


def _area_series(positions: FloatArray, shape: tuple[int, int], count: int) -> FloatArray:
    nodes = chebyshev.nodes(count)

    def sample(series: FloatArray) -> FloatArray:
        return chebyshev.basis(nodes, series.shape[1]) @ series @ chebyshev.basis(nodes, series.shape[2]).T

    normals = np.cross(sample(_derivative(positions, 0, shape)), sample(_derivative(positions, 1, shape)), axis=0)
    # The sign keeps the area smooth where a grid's edge reaches over a pole.
    areas = norm(normals) * np.sign(dot(normals, sample(positions)))
    fitting = chebyshev.fitting_matrix(count)
    return _trim((fitting @ areas @ fitting.T)[None], 1e-9 * np.abs(areas).max())[0]


def _trim(series: FloatArray, negligible: float) -> FloatArray:
    kept = np.abs(series).max(axis=0) >= negligible
    kept[:2, :2] = True
    rows, columns = np.nonzero(kept)
    return (series * kept)[:, : rows.max() + 1, : columns.max() + 1]


def _stack(parts: list[FloatArray]) -> FloatArray:
    """The layout that the loops take: series, channel, height, row, column."""
    stacked = np.zeros((1, len(parts), 1, *np.max([part.shape for part in parts], axis=0)))
    for channel, part in enumerate(parts):
        stacked[0, channel, 0, : part.shape[0], : part.shape[1]] = part
    return stacked
