"""The smooth and bent surface next to a station."""

from __future__ import annotations

import numpy as np

from ...basics.arrays import FloatArray, Values
from ...formulas import pieces
from ...formulas.primitives import at_least
from ..layout import LANES
from .compiling import formula, loop
from .lanes import like, load, total

#: Quartering a piece leaves three on the stack, and no tolerance needs 60 levels.
STACK = 184


@loop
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
    stack = np.empty((STACK, 3))
    directed = out.shape[1] > 1
    middle_row, middle_column = flats.shape[1] // 2, flats.shape[2] // 2
    for station in range(len(stations)):
        own = stations[station]
        metric = own[pieces.METRIC], own[pieces.METRIC + 1], own[pieces.METRIC + 2]
        bend, inverse_radius = own[pieces.BEND], own[pieces.INVERSE_RADIUS]
        sums = _nothing(rule)
        for i in range(flats.shape[1]):
            for j in range(flats.shape[2]):
                if weights[station, i, j] == 0:
                    continue
                flat, weight = np.float64(flats[station, i, j]), weights[station, i, j]
                down, across = i - middle_row - own[pieces.DOWN], j - middle_column - own[pieces.ACROSS]
                row, column = i - middle_row + smooth_reach + 1, j - middle_column + smooth_reach + 1
                smooth = max(abs(i - middle_row), abs(j - middle_column)) <= smooth_reach
                height, lowest, highest = like(rule, 0.0), flats[station, i, j], flats[station, i, j]
                for k in range(9 if smooth else 0):
                    vertex = _vertex(vertices, station, row, column, k // 3 - 1, k % 3 - 1)
                    height += load(rule, (pieces.CELL_VERTICES + k, 0)) * vertex
                    lowest, highest = min(lowest, vertex), max(highest, vertex)
                squared = pieces.squared_distance(metric, down, across)
                if pieces.is_distant(metric, squared, highest - lowest, bend, inverse_radius, limits):
                    rows = load(rule, (pieces.CELL_PLACES, 0)) + down
                    columns = load(rule, (pieces.CELL_PLACES + 1, 0)) + across
                    places = rows, columns, pieces.squared_distance(metric, rows, columns)
                    sums = _added(sums, like(rule, weight / LANES if smooth else 0.0), places, flat, height, directed)
                    continue
                for quarter in range(4):
                    row_side, column_side = (quarter & 2) - 1, 2 * (quarter & 1) - 1
                    surface = (flat, 0.0, 0.0, 0.0)
                    if smooth:
                        corners = (
                            flat,
                            np.float64(_vertex(vertices, station, row, column, row_side, 0)),
                            np.float64(_vertex(vertices, station, row, column, 0, column_side)),
                            np.float64(_vertex(vertices, station, row, column, row_side, column_side)),
                        )
                        surface = pieces.quarter_surface(corners, down, across, row_side, column_side)
                    stack[0, 0], stack[0, 1], stack[0, 2] = down + row_side / 4, across + column_side / 4, 0.5
                    cell = flat, weight, directed
                    sums = _sum_quarter(sums, metric, surface, cell, bend, inverse_radius, limits, rule, stack)
        for channel in range(out.shape[1]):
            out[station, channel] += total(sums[channel])


@formula
def _nothing(like_this: FloatArray) -> Values:
    zero = like(like_this, 0.0)
    return zero, zero, zero, zero


@formula
def _added(sums: Values, weight: Values, places: Values, flat: float, height: Values, directed: bool) -> Values:
    rows, columns, squared = places
    first = sums[0] + weight * pieces.change(squared, flat, height)
    if not directed:
        return first, sums[1], sums[2], sums[3]
    level, potential = pieces.level_changes(squared, flat + 0.0 * squared, height)
    return first, sums[1] + weight * level * rows, sums[2] + weight * level * columns, sums[3] + weight * potential


@formula
def _vertex(vertices: FloatArray, station: int, row: int, column: int, down: int, across: int) -> float:
    """The surface's height at −1, 0 or 1 half cells `down` and `across` from a cell's centre."""
    # Unsigned, so that numba does not look for indices from the end.
    return vertices[down & 1, across & 1, station, np.uint64(row + (down >> 1)), np.uint64(column + (across >> 1))]


@formula
def _sum_quarter(
    sums: Values,
    metric: Values,
    surface: Values,
    cell: Values,
    bend: float,
    inverse_radius: float,
    limits: pieces.Limits,
    rule: FloatArray,
    stack: FloatArray,
) -> Values:
    (flat, weight, directed), depth = cell, 1
    while depth:
        depth -= 1
        down, across, size = stack[depth, 0], stack[depth, 1], stack[depth, 2]
        if depth + 4 < STACK and pieces.too_coarse(
            metric, surface, 0.0 if directed else flat, bend, inverse_radius, down, across, size, limits, False
        ):
            for part in range(4):
                stack[depth, 0] = down + size * ((part & 2) - 1) / 4
                stack[depth, 1] = across + size * (2 * (part & 1) - 1) / 4
                stack[depth, 2] = size / 2
                depth += 1
        else:
            rows = load(rule, (pieces.PIECE_PLACES, 0)) * size + down
            columns = load(rule, (pieces.PIECE_PLACES + 1, 0)) * size + across
            squared = at_least(pieces.squared_distance(metric, rows, columns), limits.closest)
            height = pieces.bilinear(surface, rows, columns)
            height = pieces.bent(height, squared, bend, inverse_radius) if bend else height
            areas = load(rule, (pieces.PIECE_WEIGHTS, 0)) * (size * size * weight)
            sums = _added(sums, areas, (rows, columns, squared), flat, height, directed)
    return sums
