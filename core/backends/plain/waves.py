"""One Fourier wave in height, convolved with its tables."""

from __future__ import annotations

import numpy as np

from ...basics.arrays import FloatArray, Window
from ...basics.fourier import Correlation
from ..layout import Ground


def sum_wave(ground: Ground, frequency: float, tables: FloatArray, out: FloatArray) -> None:
    """Add Re Σ table(offset) · weight · exp(i f (height − elevation)) to `out[channel, row, column]`.

    The `tables` are complex, by channel and by row and column of the offset, with no offset in their middle.
    """
    reach, shape = (tables.shape[1] // 2, tables.shape[2] // 2), ground.elevations.shape
    top, left = ((wide - narrow) // 2 for wide, narrow in zip(ground.heights.shape, shape))
    nodes = Window(top, left, top + shape[0], left + shape[1])
    cells = nodes.grown(*reach)
    source = _wave(ground.heights[cells.slices], frequency)
    phases = source[nodes.within(cells)].conj() if ground.on_ground else _wave(ground.elevations, -frequency)
    if len(ground.weights):
        source *= ground.weights[cells.slices]
    correlation = Correlation(source, reach)
    for total, table in zip(out, tables):
        products = correlation.with_table(table)
        products *= phases
        total += products.real


def _wave(heights: FloatArray, frequency: float) -> FloatArray:
    """exp(i f h). Numpy's real functions are many times quicker than its complex one."""
    phases, wave = heights * frequency, np.empty(heights.shape, np.result_type(heights, np.complex64))
    wave.real, wave.imag = np.cos(phases), np.sin(phases)
    return wave
