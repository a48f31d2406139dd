"""What the two FFT methods share: the ground that they expand about, and when a series has converged."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import FloatArray
from ..messages import InputError, Message, Monitor

#: A series has converged when its terms change the gradients by less than this (E).
CONVERGED = 0.002


class Expansion(NamedTuple):
    """Heights are taken about `middle`, which lies `depth` under the points, and depart from it by up to `half` (m)."""

    middle: float
    half: float
    depth: float

    @classmethod
    def of(cls, lowest: float, highest: float, altitude: float) -> Expansion:
        """The middle of the heights' range converges twice as fast as their base does."""
        if not altitude > highest:
            raise InputError(
                "The FFT methods need an altitude above the highest ground around, which is {highest:,.1f} m. "
                "The automatic method works at any height.",
                highest=highest,
            )
        middle = (lowest + highest) / 2
        return cls(middle, max((highest - lowest) / 2, 1e-6 * (altitude - middle)), altitude - middle)


class Convergence:
    """Collects what the first terms left out would still add."""

    def __init__(self) -> None:
        self.terms, self._nodes, self._largest = 0, 0, 0.0

    def add(self, terms: int, following: FloatArray | None) -> None:
        """`following` is the sum of the next two terms (E), by channel and node, if the series was cut short."""
        self.terms = max(self.terms, terms)
        if following is not None:
            size = np.abs(following).max(axis=0)
            self._nodes, self._largest = (
                self._nodes + np.count_nonzero(size > 5 * CONVERGED),
                max(self._largest, size.max()),
            )

    def report(self, monitor: Monitor) -> None:
        if self._nodes:
            monitor.warn(
                Message(
                    "After {terms} terms the series has not converged at {count:,} nodes: the next two would add up to "
                    "{change:.2g} E. Use more terms or a higher altitude, or the automatic method.",
                    terms=self.terms,
                    count=self._nodes,
                    change=self._largest,
                )
            )
        else:
            monitor.inform(Message("The series converged within {terms} terms.", terms=self.terms))
