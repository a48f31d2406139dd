"""The smooth and bent surface next to stations."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...basics.arrays import FloatArray, IntArray
from ...formulas import pieces
from .batching import BLOCK, SMALL_PRODUCT, small_buffer

#: The sides on which a square's four quarters lie, in rows and in columns.
QUARTERS = np.array([[-1, -1, 1, 1], [-1, 1, -1, 1]])


class _Squares(NamedTuple):
    """Cells or their pieces, along the last axis. The fields are as `pieces` takes them."""

    metric: FloatArray
    bend: FloatArray
    inverse_radius: FloatArray
    flat: FloatArray
    #: The rows and columns from the station to the centre.
    places: FloatArray
    #: For `pieces.across_water`, if the flat tops are the water's levels.
    sides: FloatArray | None = None

    def take(self, chosen: IntArray) -> _Squares:
        return _Squares._make(None if field is None else field.take(chosen, axis=-1) for field in self)


def sum_pieces(
    vertices: FloatArray,
    flats: FloatArray,
    weights: FloatArray,
    stations: FloatArray,
    smooth_reach: int,
    limits: pieces.Limits,
    rule: FloatArray,
    out: FloatArray,
) -> None:
    """Add the change from flat tops to the smooth and bent surface, per unit of cell area, to `out[station]`.

    Its first channel is the terrain correction's. Any further three are the level attraction's, with offsets counted in
    rows and in columns, and the potential's.

    `flats` and `weights` are the cells around each station, and `vertices` the `half_cell_heights` of those
    within `smooth_reach` + 1 of its own. `pieces` names the fields in a row of `stations`.
    """
    shape, step, channels = flats.shape[1:], max(BLOCK // flats[0].size, 1), out.shape[1]
    steps = np.indices(shape).reshape(2, 1, -1) - np.array(shape)[:, None, None] // 2
    smooth = tuple(slice(size // 2 - smooth_reach, size // 2 + smooth_reach + 1) for size in shape)
    for first in range(0, len(stations), step):
        part = slice(first, first + step)
        own, flat, weight = stations[part].T, flats[part], weights[part].ravel()
        nine = np.tile(flat, (3, 3, 1, 1, 1))
        for i, j in np.ndindex(3, 3) if smooth_reach >= 0 else ():
            plane = vertices[1 - i % 2, 1 - j % 2, part, min(i, 1) :, min(j, 1) :]
            nine[(i, j, ..., *smooth)] = plane[:, : 2 * smooth_reach + 1, : 2 * smooth_reach + 1]
        places = (steps - own[[pieces.DOWN, pieces.ACROSS], :, None]).astype(rule.dtype).reshape(2, -1)
        own, nine = _repeated(own.astype(rule.dtype), flat[0].size), nine.reshape(9, -1)
        metric = own[pieces.METRIC : pieces.METRIC + 3]
        cells = _Squares(metric, own[pieces.BEND], own[pieces.INVERSE_RADIUS], flat.ravel(), places)
        squared, relief = pieces.squared_distance(metric, *places), np.ptp(nine, axis=0)
        distant = pieces.is_distant(metric, squared, relief, cells.bend, cells.inverse_radius, limits)
        near = np.flatnonzero(~distant & (weight != 0))
        with small_buffer():
            # It is quicker to take every cell as distant, and then to replace the few that are not.
            whole = rule[pieces.CELL_PLACES : pieces.CELL_PLACES + 2], np.full_like(rule[0], 1 / rule.shape[1])
            unbent = cells._replace(bend=0 * cells.bend)
            values = _integrate(unbent, rule[pieces.CELL_VERTICES :].T, nine, *whole, limits, channels)
            values[:, near] = _sum_quarters(cells.take(near), nine[:, near].reshape(3, 3, -1), limits, rule, channels)
        out[part] += (values * weight).reshape(channels, len(flat), -1).sum(axis=2, dtype=float).T


def sum_shore(
    cells: FloatArray,
    shore: FloatArray,
    stations: FloatArray,
    steps: FloatArray,
    limits: pieces.Limits,
    rule: FloatArray,
    channels: int,
) -> FloatArray:
    """The change from the water's level to the surface on its other side, by channel and for each of a few cells.

    Each has its 3 × 3 vertices in `cells`, its level and side in `shore`, its station's row, and its rows and columns
    from that station's own cell. Such cells are few, so the compiled path uses this loop too.
    """
    own = stations.T.astype(rule.dtype)
    metric, places = (
        own[pieces.METRIC : pieces.METRIC + 3],
        (steps - own[[pieces.DOWN, pieces.ACROSS]]).astype(rule.dtype),
    )
    squares = _Squares(metric, own[pieces.BEND], own[pieces.INVERSE_RADIUS], shore[0], places, shore[1])
    with small_buffer():
        return _sum_quarters(squares, cells, limits, rule, channels)


def _sum_quarters(
    cells: _Squares, nine: FloatArray, limits: pieces.Limits, rule: FloatArray, channels: int
) -> FloatArray:
    """The change over each cell, given its 3 × 3 vertices."""
    sums, size = np.zeros((channels, count := len(cells.flat))), 0.5
    cell, (row_side, column_side) = np.tile(np.arange(count), 4), _repeated(QUARTERS, count)
    corners = [nine[1 + i * row_side, 1 + j * column_side, cell] for i, j in ((0, 0), (1, 0), (0, 1), (1, 1))]
    parts = cells.take(cell)
    down, across = parts.places
    surface = np.array(pieces.quarter_surface(corners, down, across, row_side, column_side), rule.dtype)
    while len(cell):
        (metric, bend, inverse_radius, flat, places, sides), shifts = parts, (QUARTERS * size / 2).astype(rule.dtype)
        places += _repeated(shifts, len(cell) // 4)
        (_, row_slope, column_slope, twist), (down, across) = surface, places
        # The level attraction of a column that passes the station is singular at any height of its top.
        coarse = pieces.too_coarse(
            metric, surface, flat * (channels == 1), bend, inverse_radius, down, across, size, limits, False
        )
        if sides is not None:
            coarse |= pieces.too_coarse(metric, surface, flat, bend, inverse_radius, down, across, size, limits, True)
        fine, points = np.flatnonzero(~coarse), rule[pieces.PIECE_PLACES : pieces.PIECE_PLACES + 2] * size
        # The bilinear surface, with its origin moved to each piece's centre.
        heights = pieces.bilinear(surface, down, across), row_slope + across * twist, column_slope + down * twist, twist
        basis = np.stack([np.ones_like(points[0]), *points, points[0] * points[1]], axis=1)
        areas = rule[pieces.PIECE_WEIGHTS] * size**2
        values = _integrate(parts.take(fine), basis, np.take(heights, fine, axis=1), points, areas, limits, channels)
        sums += [np.bincount(cell[fine], each, count) for each in values]
        again = np.tile(np.flatnonzero(coarse), 4)
        cell, parts, surface, size = cell[again], parts.take(again), surface.take(again, axis=1), size / 2
    return sums


def _repeated(rows: FloatArray, times: int) -> FloatArray:
    """As `np.repeat` along the rows, which copies one number at a time."""
    return np.broadcast_to(rows[..., None], (*rows.shape, times)).reshape(len(rows), -1)


def _integrate(
    squares: _Squares,
    basis: FloatArray,
    heights: FloatArray,
    points: FloatArray,
    areas: FloatArray,
    limits: pieces.Limits,
    channels: int,
) -> FloatArray:
    """A rule with these `areas` at `points` from each square's centre, where the surface is `basis` @ `heights`.

    l² is a quadratic in the points' places, so it is a product of matrices too.
    """
    (a, b, c), (down, across), (rows, columns) = squares.metric, squares.places, points
    centre = pieces.squared_distance(squares.metric, down, across)
    quadratic = np.stack([centre, 2 * a * down + b * across, b * down + 2 * c * across, a, b, c])
    powers = np.stack([np.ones_like(rows), rows, columns, rows * rows, rows * columns, columns * columns], axis=1)
    values = np.empty((channels, len(centre)), centre.dtype)
    step = SMALL_PRODUCT // basis.shape[0] // max(basis.shape[1], len(quadratic))
    closest, is_bent = np.full_like(centre, limits.closest), squares.bend.any()
    for start in range(0, len(centre), step):
        part = slice(start, start + step)
        # BLAS would round a square's value by its place in the array, and identical stations would differ.
        squared = np.maximum(np.einsum("ik,kj->ij", powers, quadratic[:, part]), closest[part])
        rises = np.einsum("ik,kj->ij", basis, heights[:, part])
        rises = pieces.bent(rises, squared, squares.bend[part], squares.inverse_radius[part]) if is_bent else rises
        if squares.sides is not None:
            rises = pieces.across_water(rises, squares.flat[part], squares.sides[part])
        changes = [pieces.change(squared, squares.flat[part], rises)]
        if channels > 1:
            level, potential = pieces.level_changes(squared, squares.flat[part], rises)
            changes += [level * (rows[:, None] + down[part]), level * (columns[:, None] + across[part]), potential]
        values[:, part] = [np.einsum("i,ij->j", areas, each) for each in changes]
    return values
