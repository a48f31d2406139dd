"""Sums over blocks of cells."""

from __future__ import annotations

import numpy as np

from ...basics.arrays import FloatArray, Values
from ...formulas.primitives import at_least, at_most, keep_between
from ..layout import LANES, NO_HEIGHT
from .compiling import formula, loop
from .lanes import any_of, like, load, store


@loop
def sum_blocks(heights: FloatArray, weights: FloatArray, top: int, left: int, side: int, out: FloatArray) -> None:
    strip = np.empty((9, LANES))
    for block_row in range(out.shape[0]):
        for start in range(0, heights.shape[1], LANES):
            rows = block_row * side, (block_row + 1) * side
            if len(weights) or not _fill_plainly(strip, heights, rows, start, top):
                _fill_strip(strip, heights, weights, rows, start, top)
            for first in range(0, LANES, side):
                _merge_strip(strip, first, side, left + start, out, block_row, (start + first) // side)


@formula
def _fill_strip(
    strip: FloatArray, heights: FloatArray, weights: FloatArray, rows: Values, start: int, top: int
) -> None:
    """The sums down each of a vector of columns."""
    w = wr = wrr = wh = wrh = whh = heaviest = like(strip, 0.0)
    lowest, highest = like(strip, NO_HEIGHT), like(strip, -NO_HEIGHT)
    for row in range(rows[0], rows[1]):
        raw = like(strip, load(heights, (row, start)))
        weight = like(strip, load(weights, (row, start))) if len(weights) else like(strip, 1.0)
        weight = keep_between(weight, raw, -NO_HEIGHT, NO_HEIGHT)
        height = keep_between(raw, weight, 0.0, NO_HEIGHT)
        absent = keep_between(NO_HEIGHT, weight, -1.0, 0.0)
        moment, mass = weight * (top + row), weight * height
        w, wr, wrr = w + weight, wr + moment, wrr + moment * (top + row)
        wh, wrh, whh = wh + mass, wrh + moment * height, whh + mass * height
        lowest, highest = at_most(lowest, height + absent), at_least(highest, height - absent)
        heaviest = at_least(heaviest, weight)
    for k, lanes in enumerate((w, wr, wrr, wh, wrh, whh, lowest, highest, heaviest)):
        store(strip, (k, 0), lanes)


@formula
def _fill_plainly(strip: FloatArray, heights: FloatArray, rows: Values, start: int, top: int) -> bool:
    """The same, more quickly, for cells that all weigh one. It fails if there is a void."""
    wh = wrh = whh = like(strip, 0.0)
    lowest = highest = load(heights, (rows[0], start))
    wr = wrr = 0.0
    present = like(heights, 1.0)
    for row in range(rows[0], rows[1]):
        raw, moment = load(heights, (row, start)), float(top + row)
        present = keep_between(present, raw, -NO_HEIGHT, NO_HEIGHT)
        lowest, highest, height = at_most(lowest, raw), at_least(highest, raw), like(strip, raw)
        wr, wrr = wr + moment, wrr + moment * moment
        wh, wrh, whh = wh + height, wrh + moment * height, whh + height * height
    for k, value in ((0, float(rows[1] - rows[0])), (1, wr), (2, wrr), (8, 1.0)):
        store(strip, (k, 0), value)
    for k, lanes in enumerate((wh, wrh, whh, like(strip, lowest), like(strip, highest))):
        store(strip, (3 + k, 0), lanes)
    return not any_of(1.0 - present)


@formula
def _merge_strip(strip: FloatArray, first: int, side: int, left: int, out: FloatArray, i: int, j: int) -> None:
    w = wr = wc = wh = wrr = wrc = wcc = wrh = wch = whh = wrch = heaviest = 0.0
    lowest, highest = NO_HEIGHT, -NO_HEIGHT
    for lane in range(first, first + side):
        column = float(left + lane)
        w, wc, wcc = w + strip[0, lane], wc + strip[0, lane] * column, wcc + strip[0, lane] * column * column
        wr, wrc, wrr = wr + strip[1, lane], wrc + strip[1, lane] * column, wrr + strip[2, lane]
        wh, wch, whh = wh + strip[3, lane], wch + strip[3, lane] * column, whh + strip[5, lane]
        wrh, wrch = wrh + strip[4, lane], wrch + strip[4, lane] * column
        lowest, highest = min(lowest, strip[6, lane]), max(highest, strip[7, lane])
        heaviest = max(heaviest, strip[8, lane])
    for k, value in enumerate((w, wr, wc, wh, wrr, wrc, wcc, wrh, wch, whh, wrch, lowest, highest, heaviest)):
        out[i, j, k] = value


@loop
def scan_columns(values: FloatArray, out: FloatArray) -> None:
    lows, highs, steps = out[0], out[1], out[2]
    for row in range(len(values)):
        own, above = values[row], values[max(row - 1, 0)]
        for column in range(len(own)):
            # Any comparison with a void is false.
            value, step = own[column], abs(own[column] - above[column])
            # All three are read before any is written, which lets the compiler use vectors.
            low, high, steepest = lows[column], highs[column], steps[column]
            lows[column] = value if value < low else low
            highs[column] = value if value > high else high
            steps[column] = step if step > steepest else steepest
