"""The smooth surface next to a station: bilinear through the cells' centres."""

from __future__ import annotations

import numpy as np

from ..basics.arrays import BoolArray, FloatArray, IntArray, norm
from ..basics.rasters import CachedRaster
from ..basics.settings import Surface
from ..formulas import pieces
from ..geometry.grid import Grid
from ..masses.sheet import weighted

#: The smooth surface reaches this many cells from the station's own.
SMOOTH_REACH = 8
#: Within this many rows of a pole, cells are wedges rather than parallelograms.
POLAR_ROWS = 10
#: In cells: a point this far beyond a grid's edge is on it.
ON_EDGE = 1e-3
#: Keeps the height at zero where only voids meet.
LEAST_SHARE = 1e-9


def half_cell_heights(cells: FloatArray) -> FloatArray:
    """The smooth surface at `[i, j, window, row, column]`, which lies i half rows and j half columns on from that cell.

    Each value is the mean of the cells that meet there, so voids and the DEM's edge leave no hole. Those past a
    window's last row or column mean nothing.
    """
    if not np.isnan(cells.min(initial=0)):
        return _half_cells(cells)
    heights, present = weighted(cells, None)
    return _half_cells(heights) / np.maximum(_half_cells(present), LEAST_SHARE)


def _half_cells(cells: FloatArray) -> FloatArray:
    """The windows are many and small, so they are taken as one run of numbers."""
    values, width = np.zeros((2, 2, cells.size), cells.dtype), cells.shape[-1]
    values[0, 0] = cells.ravel()
    for source, target, apart in ((values[0, 0], values[0, 1], 1), (values[0], values[1], width)):
        np.add(source[..., :-apart], source[..., apart:], out=target[..., :-apart])
        target *= 0.5
    return values.reshape(2, 2, *cells.shape)


def middle_cells(grid: Grid, rows: FloatArray, columns: FloatArray) -> tuple[IntArray, IntArray]:
    """The middles of the smooth surfaces. For a point beside the grid, that is a cell beyond its edge."""
    rows, columns = (
        np.where(np.abs(place - own) < 0.5 + ON_EDGE, own, np.floor(place + 0.5)).astype(np.int64)
        for place, own in zip((rows, columns), grid.own_cells(rows, columns))
    )
    return rows, columns


def ground_heights(
    grid: Grid, heights: CachedRaster, rows: FloatArray, columns: FloatArray, surface: Surface
) -> FloatArray:
    """The height (m) of the chosen surface under each point, or NaN over a void."""
    own = grid.own_cells(rows, columns)
    return surface_heights(heights.around(*own, (1, 1)).astype(float), np.stack([rows, columns]) - own, surface)


def surface_heights(cells: FloatArray, steps: FloatArray, surface: Surface) -> FloatArray:
    """The same from 3 × 3 cells, for points that lie so many rows and columns from the middle one's centre."""
    if surface is Surface.FLAT_CELLS:
        return cells[:, 1, 1]
    vertices, point, (down, across) = half_cell_heights(cells), np.arange(len(cells)), steps
    row_side, column_side = np.where(down < 0, -1, 1), np.where(across < 0, -1, 1)
    corners = [cells[:, 1, 1]] + [
        vertices[i, j, point, 1 - i * (down < 0), 1 - j * (across < 0)] for i, j in ((1, 0), (0, 1), (1, 1))
    ]
    return pieces.quarter_surface(corners, -down, -across, row_side, column_side)[0]


def cell_sizes(grid: Grid, rows: FloatArray, columns: FloatArray) -> FloatArray:
    """The longer side (m) of the cell at each point."""
    return np.maximum(*(norm(side) for side in grid.sides(rows, columns)))


def near_pole(grid: Grid, rows: FloatArray) -> BoolArray:
    """Where cells are wedges, over which the surface can be neither smoothed nor bent."""
    return (rows - grid.poles[0] < POLAR_ROWS) | (grid.poles[1] - rows < POLAR_ROWS)
