"""Sums over blocks of cells."""

from __future__ import annotations

import numpy as np

from ...arrays import FloatArray
from ...elements.primitives import at_least, at_most, keep_between
from ..compiling import formula, loop
from ..lanes import like, load, store
from ..layout import LANES, NO_HEIGHT


@loop
def sum_blocks(heights: FloatArray, weights: FloatArray, top: int, left: int, side: int, out: FloatArray) -> None:
    strip = np.empty((9, LANES))
    for block_row in range(out.shape[0]):
        for start in range(0, heights.shape[1], LANES):
            w = wr = wrr = wh = wrh = whh = heaviest = like(strip, 0.0)
            lowest, highest = like(strip, NO_HEIGHT), like(strip, -NO_HEIGHT)
            for row in range(block_row * side, (block_row + 1) * side):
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
            for first in range(0, LANES, side):
                _merge_strip(strip, first, side, left + start, out, block_row, (start + first) // side)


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
