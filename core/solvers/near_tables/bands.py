"""Square bands of offsets, with their cells' values over the rises that occur there."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import DTypeLike

from ...basics import chebyshev
from ...basics.arrays import FloatArray, IntArray, Window
from .neighbourhood import Neighbourhood
from .relief import Span

#: A span is taken as at least this share of its band's distance, which keeps its fits well conditioned.
LEAST_SPAN = 0.005


class Band(NamedTuple):
    """`chosen` are among a neighbourhood's offsets, and reach so many rows and columns."""

    chosen: IntArray
    reach: tuple[int, int]
    #: How close (m) the nearest cell comes on the level, and the middle and half the range of the rises.
    distance: float
    middle: float
    half: float

    @classmethod
    def of(cls, cells: Neighbourhood, chosen: IntArray, span: Span) -> Band:
        distance = max(math.sqrt(cells.squared.take(chosen, 1).min()) - cells.side / 2, 0.0)
        rows, columns = np.abs(cells.offsets.take(chosen, axis=1)).max(axis=1).tolist()
        half = max((span.high - span.low) / 2, LEAST_SPAN * math.hypot(distance, span.clearance))
        return cls(chosen, (rows, columns), distance, (span.high + span.low) / 2, half)

    @property
    def nearest(self) -> float:
        """The least distance (m) in space between a node and a top. The values are smooth on that scale."""
        return math.hypot(self.distance, max(abs(self.middle) - self.half, 0))

    def sample_count(self, precision: float) -> int:
        """Chebyshev nodes enough for that relative error. The values are singular at the rises ±i·distance."""
        pole = complex(-self.middle, self.distance) / self.half
        rate = abs(pole + np.sqrt(pole - 1) * np.sqrt(pole + 1))
        return max(math.ceil(math.log(precision) / -math.log(max(rate, 1 / rate, 1.0001))) + 1, 3)

    def sampled(self, cells: Neighbourhood, precision: float, dtype: DTypeLike, as_lines: bool) -> FloatArray:
        """The values by term, channel, Chebyshev node of the span, and offset."""
        rises = self.middle + self.half * chebyshev.nodes(self.sample_count(precision))
        return cells.values(self.chosen, rises.astype(dtype), as_lines)

    def interpolation(self, rises: FloatArray, count: int) -> FloatArray:
        """The matrix that takes so many samples to the values at other rises."""
        return chebyshev.basis((rises - self.middle) / self.half, count) @ chebyshev.fitting_matrix(count)


class Box:
    """Lays the weights of bands out as tables, by channel and by row and column of the offset."""

    def __init__(self, cells: Neighbourhood, channels: int, dtype: DTypeLike) -> None:
        self._reach = cells.offsets[:, -1].tolist()
        self._tables = np.zeros((channels, cells.offsets.shape[1]), np.result_type(dtype, np.complex64))

    def tables(self, parts: list[tuple[Band, FloatArray]]) -> FloatArray:
        """As far as these bands reach. They must include every band within that reach that was given before."""
        for band, weights in parts:
            for table, own in zip(self._tables, weights):
                table[band.chosen] = own
        (top, left), reach = self._reach, [max(band.reach[axis] for band, _ in parts) for axis in (0, 1)]
        wanted = Window(top, left, top + 1, left + 1).grown(*reach)
        return self._tables.reshape(-1, 2 * top + 1, 2 * left + 1)[(slice(None), *wanted.slices)].copy()
