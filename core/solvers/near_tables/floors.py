"""The masses' level floor in a near zone. Its value depends on the node's elevation alone, and is interpolated."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...basics import chebyshev
from ...basics.arrays import FloatArray
from ...basics.fourier import Correlation
from .bands import Band, Box
from .neighbourhood import Neighbourhood
from .relief import Relief


def sum_floor(
    cells: Neighbourhood, relief: Relief, bands: list[Band], samples: list[FloatArray], floor: float, precision: float
) -> FloatArray:
    """The sums over the bands by channel, row and column, with every cell at the scale-free height `floor`.

    In s = asinh(rise / l), the values of cells at the distance l or beyond are singular no nearer than π/2 to the axis.
    """
    dtype, scale = relief.heights.dtype, min(band.nearest for band in bands)
    low, high = (math.asinh((floor - each) / scale) for each in (relief.highest_node, relief.lowest_node))
    middle, half = (low + high) / 2, max((high - low) / 2, 1e-6)
    count = math.ceil(-math.log(precision) / math.asinh(math.pi / 2 / half)) + 1
    rises, fitting = scale * np.sinh(middle + half * chebyshev.nodes(count)), chebyshev.fitting_matrix(count)
    matrices = [
        (fitting @ band.interpolation(rises, each.shape[1])).astype(dtype) for band, each in zip(bands, samples)
    ]
    if relief.is_even:
        series = relief.heaviest * sum(each.sum(axis=2) @ matrix.T for each, matrix in zip(samples, matrices))
        coefficients = iter(np.transpose(series)[..., None, None])
    else:
        coefficients = _convolved(cells, relief, bands, samples, matrices)
    place = (np.arcsinh((dtype.type(floor) - relief.elevations) / dtype.type(scale)) - middle) / half
    sums, previous, current = np.zeros((len(samples[0]), *relief.shape), dtype), place, np.ones_like(place)
    for coefficient in coefficients:
        sums += coefficient * current
        previous, current = current, 2 * place * current - previous
    return sums


def _convolved(
    cells: Neighbourhood, relief: Relief, bands: list[Band], samples: list[FloatArray], matrices: list[FloatArray]
) -> Iterator[FloatArray]:
    """Each coefficient of the series at every node. The weights are real, so one transform serves two of them."""
    count, correlation, box = len(matrices[0]), None, Box(cells, len(samples[0]), samples[0].dtype)
    for degree in range(0, count, 2):
        pairs = (matrix[degree] + 1j * matrix[min(degree + 1, count - 1)] for matrix in matrices)
        parts = [
            (band, (pair @ each).astype(np.result_type(each, np.complex64)))
            for band, each, pair in zip(bands, samples, pairs)
        ]
        tables = box.tables(parts)
        reach = tables.shape[1] // 2, tables.shape[2] // 2
        correlation = correlation or Correlation(relief.around(relief.weights, reach).astype(tables.dtype), reach)
        sums = np.array([correlation.with_table(table) for table in tables])
        yield from (sums.real, sums.imag)[: count - degree]
