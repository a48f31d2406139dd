"""A coarse copy of a grid, for the smooth outer part of a kernel.

Each cell is shared among six coarse nodes along each axis by Lagrange's weights, and results
return the same way. So a kernel that a quintic follows between the nodes gives the same sums.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import FloatArray, Window

BEFORE, AFTER = 2, 3


@dataclass(frozen=True)
class Coarsening:
    """Coarse node k lies on cell k × `step`."""

    step: int

    @cached_property
    def _weights(self) -> FloatArray:
        nodes, places = np.arange(-BEFORE, AFTER + 1), np.arange(self.step) / self.step
        return np.stack([np.prod([(places - k) / (own - k) for k in nodes if k != own], axis=0) for own in nodes])

    def nodes(self, window: Window) -> Window:
        """The coarse nodes that the window's cells are shared among."""
        top, left, bottom, right = self._blocks(window)
        return Window(top - BEFORE, left - BEFORE, bottom + AFTER, right + AFTER)

    def aligned(self, window: Window) -> Window:
        return Window(*(edge * self.step for edge in self._blocks(window)))

    def gather(self, values: FloatArray) -> FloatArray:
        """From the cells of an aligned window to its nodes."""
        for _ in range(2):
            shares = self._weights @ values.reshape(-1, self.step, values.shape[1])
            values = np.zeros((len(shares) + BEFORE + AFTER, values.shape[1]))
            for k in range(shares.shape[1]):
                values[k : k + len(shares)] += shares[:, k]
            values = values.T
        return values

    def spread(self, values: FloatArray, window: Window) -> FloatArray:
        """From the nodes of any window to its cells."""
        for _ in range(2):
            values = np.ascontiguousarray(values.T)
            runs = np.lib.stride_tricks.sliding_window_view(values, BEFORE + AFTER + 1, axis=0)
            values = (self._weights.T @ runs.swapaxes(1, 2)).reshape(-1, values.shape[1])
        return values[window.within(self.aligned(window))]

    def _blocks(self, window: Window) -> Window:
        step = self.step
        return Window(window.top // step, window.left // step, -(-window.bottom // step), -(-window.right // step))
