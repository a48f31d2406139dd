"""What each way of summing a near zone costs, in nanoseconds for one node.

The figures only steer the choice between ways that are all accurate, and need be no better than a factor of 1.5.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ...backends import is_accelerated
from ...basics.arrays import Window
from ...formulas.formula import Formula


class Rates(NamedTuple):
    #: Of one lookup, and what each channel adds.
    lookup: float
    lookup_channel: float
    #: Of one cell in the multilevel sum, for a formula whose cost is one.
    cell: float
    #: Of one wave, and what each channel adds.
    wave: float
    wave_channel: float


COMPILED_RATES, NUMPY_RATES = Rates(0.2, 1.05, 0.25, 5.0, 4.0), Rates(1.5, 1.3, 1.8, 12.0, 13.0)
#: For all nodes together: fitting the waves, sampling one offset, and what each unit of a formula's cost adds to that.
FITTING_COST, OFFSET_COST, OFFSET_FORMULA_COST = 2e7, 250.0, 70.0
#: Without waves, the multilevel sum takes about so many more cells singly, and so many for each cell of a rim's radius.
SINGLE_CELLS, RIM_CELLS = 3000.0, 110.0
#: The waves fade out between these numbers of cells: early where a cell of the multilevel sum costs less than the
#: last number, and else late, since a wide fade lets that sum take larger blocks.
EARLY_FADE, LATE_FADE, CHEAP_CELL = (12.0, 56.0), (16.0, 118.0), 0.5
#: The same for several channels, each of which has tables of its own.
MIDDLE_FADE = 10.0, 88.0


class Costs:
    def __init__(self, formula: Formula, window: Window) -> None:
        self._formula, self._window = formula, window
        self._rates = COMPILED_RATES if is_accelerated() else NUMPY_RATES
        self.lookup = self._rates.lookup + formula.channels * self._rates.lookup_channel
        late = LATE_FADE if formula.channels == 1 else MIDDLE_FADE
        self.fade_cells = EARLY_FADE if formula.cost * self._rates.cell < CHEAP_CELL else late

    def wave(self, reach: tuple[int, int]) -> float:
        """Of one wave whose table reaches so many rows and columns."""
        return (
            (self._rates.wave + self._rates.wave_channel * self._formula.channels)
            * self._window.grown(*reach).size
            / self._window.size
        )

    def fewest_waves(self, reach: tuple[int, int]) -> float:
        """Even gentle ground needs two waves at full reach and four near ones."""
        sampling = math.pi * reach[0] * reach[1] * (OFFSET_COST + OFFSET_FORMULA_COST * self._formula.cost)
        return 2 * self.wave(reach) + 4 * self.wave((0, 0)) + (FITTING_COST + sampling) / self._window.size

    def without_waves(self, cells: float, to_rim: bool) -> float:
        """What the multilevel sum spends on a zone of so many cells' radius."""
        single = min(math.pi * (cells + 8) ** 2, SINGLE_CELLS + RIM_CELLS * cells * to_rim)
        return single * self._formula.cost * self._rates.cell
