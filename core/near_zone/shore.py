"""The waterline of the smooth surface, which runs through the cells and not along their edges.

Each cell's top is smoothed with one density jump: the rock's if it is dry, and that less the water's if it is wet.
That is wrong wherever the smooth surface lies on the other side of the water's level, and is mended here.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..basics.arrays import FloatArray


class Shore(NamedTuple):
    """By station, row and column, for the cells that the waterline may cross."""

    #: The water's level, or NaN for any other cell; and +1 for a wet cell or −1 for a dry one.
    levels: FloatArray
    sides: FloatArray


def level_at(ground: FloatArray, surface: FloatArray, steps: FloatArray) -> FloatArray:
    """The level (m) of any water among the four cells that shape the smooth surface at each station, or NaN.

    The heights are those of 3 × 3 cells, and the stations lie so many rows and columns from the middle one's centre.
    """
    levels, station = np.where(surface > ground, surface, np.nan), np.arange(len(ground))
    rows, columns = np.where(steps < 0, 0, 2)
    beside = np.fmax.reduce([levels[station, rows, 1], levels[station, 1, columns], levels[station, rows, columns]])
    # Dry ground that lies under the water beside it, as below a dam, stays dry.
    return np.where(np.isnan(levels[:, 1, 1]) & (beside <= ground[:, 1, 1]), beside, levels[:, 1, 1])


def touches_land(ground: FloatArray, surface: FloatArray, steps: FloatArray) -> np.ndarray:
    """Whether any of those four cells is dry."""
    dry, station, (rows, columns) = surface == ground, np.arange(len(ground)), np.where(steps < 0, 0, 2)
    return dry[:, 1, 1] | dry[station, rows, 1] | dry[station, 1, columns] | dry[station, rows, columns]


def find_shore(ground: FloatArray, surface: FloatArray, bends: FloatArray) -> Shore:
    """For all but the outermost cells of each station's window. A bend (m) may take any cell across the level."""
    own, wet = ground[:, 1:-1, 1:-1], (surface > ground)[:, 1:-1, 1:-1]
    beside = _around(np.fmax, np.where(surface > ground, surface, np.nan))
    levels = np.where(wet, surface[:, 1:-1, 1:-1], np.where(beside <= own, beside, np.nan))
    highest = _around(np.fmax, ground) + np.maximum(bends, 0)[:, None, None]
    return Shore(np.where(~wet | (highest > levels), levels, np.nan), np.where(wet, 1, -1).astype(ground.dtype))


def _around(extreme: np.ufunc, cells: FloatArray) -> FloatArray:
    """Over the 3 × 3 cells about each."""
    rows = extreme(extreme(cells[:, :-2], cells[:, 1:-1]), cells[:, 2:])
    return extreme(extreme(rows[:, :, :-2], rows[:, :, 1:-1]), rows[:, :, 2:])
