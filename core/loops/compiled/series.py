"""Evaluating Chebyshev series."""

from __future__ import annotations

import numpy as np

from ...arrays import FloatArray, IntArray
from ..compiling import loop
from ..lanes import like, load, store
from ..layout import LANES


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
    result = np.empty(LANES)
    for group in range(len(groups)):
        which, stop = groups[group, 0], groups[group, 2]
        for start in range(groups[group, 1], stop, LANES):
            count = min(LANES, stop - start)
            for lane in range(count):
                bases[0, 1, lane] = rows[start + lane]
                bases[1, 1, lane] = columns[start + lane]
                bases[2, 1, lane] = heights[start + lane]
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
                        for j in range(column_terms):
                            row = row + load(bases, (1, j, 0)) * series[which, channel, k, i, j]
                        plane = plane + row * load(bases, (0, i, 0))
                    value = value + plane * load(bases, (2, k, 0))
                store(result, (0,), value)
                for lane in range(count):
                    out[channel, start + lane] = result[lane]
