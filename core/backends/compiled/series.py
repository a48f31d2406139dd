"""Evaluating Chebyshev series."""

from __future__ import annotations

import numpy as np

from ...basics.arrays import FloatArray, IntArray
from ..layout import LANES
from .batches import load_some
from .compiling import loop
from .lanes import like, load, store


@loop
def evaluate_series(
    series: FloatArray,
    boxes: FloatArray,
    groups: IntArray,
    rows: FloatArray,
    columns: FloatArray,
    heights: FloatArray,
    out: FloatArray,
) -> None:
    _, channels, height_terms, row_terms, column_terms = series.shape
    terms = (row_terms, column_terms, height_terms)
    bases = np.zeros((3, max(row_terms, column_terms, height_terms, 2), LANES))
    spare, lengths = np.zeros(LANES), np.empty((channels, height_terms, row_terms), np.int64)
    for group in range(len(groups)):
        which, stop = groups[group, 0], groups[group, 2]
        # The ground's series are trimmed, so about half of their terms are zeros at the ends of rows.
        for channel, k, i in np.ndindex(lengths.shape):
            length = column_terms
            while length and not series[which, channel, k, i, length - 1]:
                length -= 1
            lengths[channel, k, i] = length
        for start in range(groups[group, 1], stop, LANES):
            count = min(LANES, stop - start)
            store(bases, (0, 1, 0), load_some(rows, start, count, spare))
            store(bases, (1, 1, 0), load_some(columns, start, count, spare))
            store(bases, (2, 1, 0), load_some(heights, start, count, spare))
            for axis in range(3):
                place = (load(bases, (axis, 1, 0)) - boxes[which, axis, 0]) * (1 / boxes[which, axis, 1])
                previous, current = place, like(bases, 1.0)
                for term in range(terms[axis]):
                    store(bases, (axis, term, 0), current)
                    previous, current = current, 2.0 * place * current - previous
            for channel in range(channels):
                value = like(bases, 0.0)
                for k in range(height_terms):
                    plane = like(bases, 0.0)
                    for i in range(row_terms):
                        row = like(bases, 0.0)
                        for j in range(lengths[channel, k, i]):
                            row = row + load(bases, (1, j, 0)) * series[which, channel, k, i, j]
                        plane = plane + row * load(bases, (0, i, 0))
                    value = value + plane * load(bases, (2, k, 0))
                if count == LANES:
                    store(out, (channel, start), value)
                else:
                    store(spare, (0,), value)
                    for lane in range(count):
                        out[channel, start + lane] = spare[lane]
