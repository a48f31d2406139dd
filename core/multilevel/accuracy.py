"""From a tolerance to the limits that each approximation must keep.

The error estimates in `kernels` have the right form but not proven constants. The shares
here were set on whole grids of real and made-up ground (benchmarks/accuracy.py), and each
run checks them again at its hardest points.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..constants import SI_TO_MGAL, G

#: Below this tolerance (mGal), single precision would use up too much of it.
SINGLE_PRECISION_LIMIT = 1e-3


def working_precision(tolerance: float) -> type:
    return np.float32 if tolerance >= SINGLE_PRECISION_LIMIT else np.float64


@dataclass(frozen=True)
class Accuracy:
    """`error` is the tolerance over Gρ: a length in metres, like the sums that it limits."""

    error: float
    block_share: float = 1.8
    lattice_share: float = 0.3
    rim_share: float = 0.8
    near_share: float = 0.2

    @classmethod
    def for_tolerance(cls, tolerance: float, density: float) -> Accuracy:
        return cls(tolerance / (G * SI_TO_MGAL * abs(density)))

    @property
    def lattice(self) -> tuple[int, int]:
        """Nodes along each side of a tile, and in height. Each node gains a factor of about six."""
        across = min(max(round(5.7 - math.log(self.error, 6)), 4), 9)
        return across, across

    def handover(self, cell: float, relief: float, curvature: float) -> tuple[float, float]:
        """The distances (m) between which exact prisms give way to second-order cells.

        The cells' error falls with the cube of the distance, and with the square of a gentle slope.
        """
        cells = 1.5
        while (
            0.18 * min(relief / (cells * cell), 0.7) ** 2 + 0.03 * relief * curvature
        ) * cell / cells**3 > self.near_share * self.error:
            cells += 0.25
        return cells * cell, (cells + 0.4) * cell
