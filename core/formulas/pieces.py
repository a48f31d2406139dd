"""Square pieces of a bilinear surface, for the ground next to a station.

A piece holds the change when its flat top becomes the smooth, and perhaps bent, surface.
That is ∬ (1/r_flat − 1/r_surface) dA, by a 4 × 4 Gauss rule; pieces are quartered until
the rule suits them. Places are in rows and columns from the station, heights in metres above it.
Arguments are numbers, or arrays or lanes that broadcast together; those with several fields have them first.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..basics.arrays import FloatArray, Values
from .primitives import at_least, at_most, inverse_root, logarithm


def _rules() -> FloatArray:
    nodes, weights = np.polynomial.legendre.leggauss(4)
    pairs = np.add.outer([-0.25, 0.25], np.array([-0.25, 0.25]) / np.sqrt(3)).ravel()
    hats = np.maximum(1 - np.abs(2 * pairs - np.array([[-1], [0], [1]])), 0)
    piece = [np.repeat(nodes, 4) / 2, np.tile(nodes, 4) / 2, np.outer(weights, weights).ravel() / 4]
    return np.stack([*piece, np.repeat(pairs, 4), np.tile(pairs, 4), *np.kron(hats, hats)])


#: Sixteen points each. For a piece: places down and across, and weights. For a distant cell, with 2 × 2 points
#: in each quarter: places, then the share of each of its nine vertices in the height there.
RULES = _rules()
PIECE_PLACES, PIECE_WEIGHTS, CELL_PLACES, CELL_VERTICES = 0, 2, 3, 5
#: A station's row: three numbers of its metric, its place in its own cell, its bend (m), and 1/bend radius.
METRIC, DOWN, ACROSS, BEND, INVERSE_RADIUS = 0, 3, 4, 5, 6
#: Half a square's diagonal, rounded up, over its side.
HALF_DIAGONAL = 0.71
#: What the Gauss rule misses at the bend's edge, as a share of the kink's height times area over r².
CREASE_ERROR = 0.01


class Limits(NamedTuple):
    """When a piece must be quartered, and when one rule serves a whole cell."""

    #: The squared distance that a piece must keep, in its sides.
    clearance: float
    #: The side of the smallest piece, and the error allowed for one (m).
    smallest: float
    error: float
    #: The squared distance of a distant cell, in its sides.
    distant: float
    #: No point of a rule counts as closer to the station than the root of this (m²), since 1/l has no bound there.
    closest: float


def bend_share(distance: Values, inverse_radius: Values) -> Values:
    """The share of a station's bend by which the ground is raised: max(1 − l / bend radius, 0)."""
    return at_least(1.0 - distance * inverse_radius, 0.0)


def squared_distance(metric: Values, down: Values, across: Values) -> Values:
    """l² from steps in rows and columns. `metric` is (a·a, 2 a·b, b·b) for a cell's sides a and b."""
    return down * (down * metric[0] + across * metric[1]) + across * across * metric[2]


def bilinear(surface: Values, down: Values, across: Values) -> Values:
    """h = h₀ + s₁ · down + s₂ · across + t · down · across (m), for the `surface` (h₀, s₁, s₂, t)."""
    return surface[0] + down * surface[1] + across * (surface[2] + down * surface[3])


def quarter_surface(
    heights: Values, down: Values, across: Values, row_side: Values, column_side: Values
) -> tuple[Values, Values, Values, Values]:
    """The surface over a quarter of the cell centred at (`down`, `across`), on the given sides (±1).

    `heights` are at the centre, half a row on, half a column on, and the corner between.
    """
    twist = 4 * row_side * column_side * (heights[3] - heights[2] - heights[1] + heights[0])
    row_slope = 2 * row_side * (heights[1] - heights[0])
    column_slope = 2 * column_side * (heights[2] - heights[0])
    return (
        heights[0] - down * row_slope - across * (column_slope - down * twist),
        row_slope - across * twist,
        column_slope - down * twist,
        twist,
    )


def change(squared: Values, flat: Values, rise: Values) -> Values:
    """The integrand 1/√(l² + flat²) − 1/√(l² + rise²), in 1/m, where a top at `flat` moves to `rise`."""
    return inverse_root(squared + flat * flat) - inverse_root(squared + rise * rise)


def level_changes(squared: Values, flat: Values, rise: Values) -> tuple[Values, Values]:
    """The same for the level attraction, per metre of the place's offset, and for the potential.

    They are [ζ/r] / l² and [ln(r + ζ)], between the tops ζ = `flat` and ζ = `rise`.
    """
    before, after = inverse_root(squared + flat * flat), inverse_root(squared + rise * rise)
    ratio = _slant_plus_rise(squared, rise, after) / _slant_plus_rise(squared, flat, before)
    return (rise * after - flat * before) / squared, logarithm(ratio)


def _slant_plus_rise(squared: Values, rise: Values, inverse: Values) -> Values:
    """r + ζ from 1/r, in a form that never cancels."""
    above = at_least(rise, 0.0)
    return squared / ((squared + rise * rise) * inverse + above - at_most(rise, 0.0)) + 2.0 * above


def bent(height: Values, squared: Values, bend: Values, inverse_radius: Values) -> Values:
    """The surface, raised by `bend` at the station and by nothing at the bend radius."""
    return height + bend_share(squared * inverse_root(squared), inverse_radius) * bend


def across_water(rise: Values, level: Values, side: Values) -> Values:
    """The surface where it lies above the water's `level` (`side` +1) or below it (−1), and that level elsewhere."""
    return level + side * at_least(side * (rise - level), 0.0)


def is_distant(
    metric: Values, squared: Values, relief: Values, bend: Values, inverse_radius: Values, limits: Limits
) -> Values:
    """Whether one rule serves a whole cell, given l² at its centre and the range of its heights."""
    side_squared = np.maximum(metric[0], metric[2])
    unbent = (bend == 0) | (squared > (np.sqrt(side_squared) + 1 / inverse_radius) ** 2)
    return unbent & (squared > limits.distant * (side_squared + relief * relief))


def too_coarse(
    metric: Values,
    surface: Values,
    flat: Values,
    bend: Values,
    inverse_radius: Values,
    down: Values,
    across: Values,
    size: Values,
    limits: Limits,
    at_shore: bool,
) -> Values:
    """Whether the piece centred at (`down`, `across`) must be quartered. Its `size` is in cells.

    `at_shore`, the `flat` top is the water's level, at which the integrand has a crease too.
    """
    side = size * np.sqrt(np.maximum(metric[0], metric[2]))
    squared = squared_distance(metric, down, across)
    beyond = np.sqrt(squared) * inverse_radius - 1.0
    edge = HALF_DIAGONAL * side * inverse_radius
    kink = np.abs(bend) * side * inverse_radius
    relief = size * (np.abs(surface[1] + across * surface[3]) + np.abs(surface[2] + down * surface[3]))
    relief = relief + size * size * np.abs(surface[3]) + kink * (beyond < edge)
    rise = bilinear(surface, down, across) + np.maximum(-beyond, 0.0) * bend
    slant_squared = squared + rise * rise
    crowded = (squared + flat * flat < limits.clearance * side * side) | (
        slant_squared < limits.clearance * (side * side + relief * relief)
    )
    # The bend's edge is a crease, which a Gauss rule follows only roughly.
    creased = (np.abs(beyond) < edge) & (CREASE_ERROR * kink * side * side > limits.error * slant_squared)
    waterline = (np.abs(rise - flat) < relief) & (CREASE_ERROR * relief * side * side > limits.error * slant_squared)
    return (side > limits.smallest) & (crowded | creased | (at_shore & waterline))
