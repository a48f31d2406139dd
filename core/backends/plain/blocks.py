"""The moments of blocks of cells."""

from __future__ import annotations

import numpy as np

from ...basics.arrays import FloatArray
from .. import layout
from ..layout import NO_HEIGHT
from .batching import BLOCK

#: So many rows are scanned together, few enough to stay in the cache.
SCANNED_ROWS = 32


def sum_blocks(heights: FloatArray, weights: FloatArray, top: int, left: int, side: int, out: FloatArray) -> None:
    """Write the sums of each block of `side` cells (4, 8 or 16). Empty `weights` stand for ones."""
    count, width = len(out), heights.shape[1]
    heights, weights = heights.reshape(count, side, width), weights.reshape(-1, side, width)
    rows = (top + np.arange(count * side, dtype=float)).reshape(count, 1, side)
    powers = np.concatenate([rows**0, rows, rows**2], axis=1)
    # Down each column of each block: the sums of w, wr, wr², wh, wrh and wh², and the extremes.
    sums, extremes = np.empty((count, 6, width)), np.ones((3, count, width), heights.dtype)
    step = max(BLOCK // (side * width), 1)
    for part in (slice(first, first + step) for first in range(0, count, step)):
        _sum_down(heights[part], weights[part], powers[part], sums[part], extremes[:, part])
    # Then across, with the columns counted from each block's first.
    across = sums.reshape(-1, side) @ np.vander(np.arange(float(side)), 3, increasing=True)
    plain, by_column, by_square = across.reshape(count, 6, -1, 3).transpose(3, 1, 0, 2)
    first = left + np.arange(0.0, width, side)
    w, wr, wrr, wh, wrh, whh = plain
    wc, wrc, _, wch, wrch, _ = by_column + first * plain
    wcc = by_square[0] + first * (by_column[0] + wc)
    for field, values in enumerate((w, wr, wc, wh, wrr, wrc, wcc, wrh, wch, whh, wrch)):
        out[..., field] = values
    for field, values in enumerate(extremes, layout.LOWEST):
        pick: np.ufunc = np.fmin if field == layout.LOWEST else np.fmax
        while values.shape[1] > out.shape[1]:
            values = pick(values[:, ::2], values[:, 1::2])
        out[..., field] = values
    out[w == 0, layout.LOWEST :] = NO_HEIGHT, -NO_HEIGHT, 0


def _sum_down(
    heights: FloatArray, weights: FloatArray, powers: FloatArray, sums: FloatArray, extremes: FloatArray
) -> None:
    """The cells are by row of blocks, row within that, and column. An extreme of no cells is NaN."""
    height = mass = heights.astype(float)
    if len(weights) or np.isnan(heights.min()):
        weight = weights.astype(float) if len(weights) else np.ones(heights.shape)
        if (absent := np.isnan(heights) | (weights == 0) if len(weights) else np.isnan(heights)).any():
            heights = heights.copy()
            for values, nothing in ((heights, np.nan), (height, 0), (weight, 0)):
                np.copyto(values, nothing, where=absent)
        mass, sums[:, :3], extremes[2] = weight * height, powers @ weight, weight.max(axis=1)
    else:
        sums[:, :3] = powers.sum(axis=2, keepdims=True)
    sums[:, 3:5], sums[:, 5] = powers[:, :2] @ mass, np.einsum("ijk,ijk->ik", mass, height)
    extremes[0], extremes[1] = np.fmin.reduce(heights, axis=1), np.fmax.reduce(heights, axis=1)


def scan_columns(values: FloatArray, out: FloatArray) -> None:
    """Widen the three rows of `out` to each column's lowest and highest value, and largest step, without NaN."""
    lows, highs, steps = out
    for top in range(0, len(values), SCANNED_ROWS):
        rows = values[max(top - 1, 0) : top + SCANNED_ROWS]
        np.fmin(lows, np.fmin.reduce(rows, axis=0), out=lows)
        np.fmax(highs, np.fmax.reduce(rows, axis=0), out=highs)
        rises = np.diff(rows, axis=0)
        np.fmax(steps, np.fmax.reduce(np.abs(rises, out=rises), axis=0, initial=0), out=steps)
