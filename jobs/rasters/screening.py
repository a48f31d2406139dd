"""A quick look at a row of chunks, which clears nearly all real ground of holding fill or spikes.

Each chunk is judged by its own cells alone, so that no verdict depends on the window that is read.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.backends import active_loops
from ...core.basics.arrays import BoolArray, FloatArray
from ...core.basics.rasters import CHUNK

#: A band down a whole chunk shows in rows that are this far apart.
BAND_STEP = 32
#: A spike is set against the ground this many cells away.
SPIKE_REACH = 2


class Screened(NamedTuple):
    """By chunk: the extremes, which are NaN in a void, and whether any of its cells may stand out."""

    lows: FloatArray
    highs: FloatArray
    steep: BoolArray


def screen(values: FloatArray, spike: float, wall: float) -> Screened:
    """Cells stand out at a step as high as a `wall`, or where they may lie a `spike` off the ground around."""
    lows, highs, down = found = np.array([[np.inf], [-np.inf], [0]], values.dtype).repeat(values.shape[1], axis=1)
    active_loops().scan_columns(np.ascontiguousarray(values), found)
    along = np.fmax.reduce(np.abs(np.diff(values[::BAND_STEP], append=values[::BAND_STEP, -1:])), axis=0)
    along[CHUNK - 1 :: CHUNK] = 0
    suspect, starts = (down >= wall) | (along >= wall), range(0, values.shape[1], CHUNK)
    if len(columns := np.flatnonzero(down >= spike)):
        suspect[columns] |= _has_peak(values, columns, spike)
    lows, highs = np.minimum.reduceat(lows, starts), np.maximum.reduceat(highs, starts)
    lows, highs = (np.where(lows <= highs, each, np.nan) for each in (lows, highs))
    return Screened(lows, highs, np.logical_or.reduceat(suspect, starts))


def _has_peak(values: FloatArray, columns: np.ndarray, least: float) -> BoolArray:
    """Whether a cell of each column lies that far over, or under, all but one of the known cells on its four sides."""
    own, reach = values[:, columns], SPIKE_REACH
    around = np.full((4, *own.shape), np.nan, own.dtype)
    around[0, reach:], around[1, :-reach] = own[:-reach], own[reach:]
    for side, beside in zip(around[2:], (columns - reach, columns + reach)):
        known = (beside // CHUNK == columns // CHUNK) & (beside < values.shape[1])
        side[:, known] = values[:, beside[known]]
    over = own - around
    fewest_against = np.minimum((over < least).sum(axis=0, dtype=np.int8), (over > -least).sum(axis=0, dtype=np.int8))
    return ((fewest_against <= 1) & (own == own)).any(axis=0)
