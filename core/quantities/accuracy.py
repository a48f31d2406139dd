"""From a tolerance to the limits that each approximation must keep.

The quantities' error estimates have the right form but not proven constants. The shares
here were set on whole grids of real and made-up ground (benchmarks/accuracy.py), and each
run checks them again at its hardest points.
"""

from __future__ import annotations

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Accuracy:
    """`error` is the tolerance over Gρ, in the unit of the sums. Each approximation may err by a share of it.

    The shares add up to more than one, since the errors have either sign and are seldom largest at the same point.
    """

    error: float
    block_share: float = 1.3
    lattice_share: float = 0.3
    rim_share: float = 0.8
    near_share: float = 0.2

    @classmethod
    def for_tolerance(cls, tolerance: float, scale: float) -> Accuracy:
        """`scale` turns a sum into the tolerance's unit."""
        return cls(tolerance / scale)

    def for_scattered(self) -> Accuracy:
        """A lone point sees every block at its limit, whereas most nodes of a tile see it from farther away."""
        return replace(self, block_share=self.block_share * 0.7, rim_share=self.rim_share / 2)
