"""A quick look at a row of chunks, which clears nearly all real ground of holding fill or spikes.

Each chunk is judged by its own cells alone, so that no verdict depends on the window that is read.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.basics.arrays import BoolArray, FloatArray
from ...core.basics.rasters import CHUNK

#: A band down a whole chunk shows in rows that are this far apart.
BAND_STEP = 32
#: Steps are taken for so many rows together, few enough to stay in the cache.
ROWS_AT_ONCE = 32
#: A spike is set against the ground this many cells away.
SPIKE_REACH = 2


def by_chunk(pick: Any, values: np.ndarray) -> np.ndarray:
    """The extreme of each chunk, as the ufunc `pick` chooses it."""
    return pick.reduceat(pick.reduce(values, axis=0), range(0, values.shape[1], CHUNK))


def may_stand_out(values: FloatArray, spike: float, wall: float) -> BoolArray:
    """By chunk: whether it has a step as high as a `wall`, or a cell that may lie a `spike` off the ground around."""
    down = _steps_down(values)
    along = np.fmax.reduce(np.abs(np.diff(values[::BAND_STEP], append=values[::BAND_STEP, -1:])), axis=0)
    along[CHUNK - 1 :: CHUNK] = 0
    suspect = (down >= wall) | (along >= wall)
    if len(columns := np.flatnonzero(down >= spike)):
        suspect[columns] |= _has_peak(values, columns, spike)
    return by_chunk(np.logical_or, suspect[None])


def _steps_down(values: FloatArray) -> FloatArray:
    """The largest in each column."""
    largest = np.zeros(values.shape[1], values.dtype)
    for top in range(0, len(values) - 1, ROWS_AT_ONCE):
        steps = np.diff(values[top : top + ROWS_AT_ONCE + 1], axis=0)
        np.fmax(largest, np.fmax.reduce(np.abs(steps, out=steps), axis=0), out=largest)
    return largest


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
