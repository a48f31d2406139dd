"""Readings that disagree with the rest, and tares: sudden steps in a meter's zero."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.special import stdtrit

from ..basics.arrays import BoolArray, FloatArray
from .loops import Loops, groups
from .network import Network

#: The chance that a survey with normal errors alone gets a flag.
FALSE_ALARMS = 0.01
#: Smaller errors and steps (mGal) are not flagged, however quiet the meter.
LEAST_OUTLIER, LEAST_TARE = 0.01, 0.03
#: An error that shows in the residuals by less than this share cannot be tested.
LEAST_REDUNDANCY = 0.01
#: Tares are looked for in so many of the worst loops, at no more than so many places in each.
SEARCHED_LOOPS, SEARCHED_PLACES = 50, 200
#: A tare must explain this share of its loop's misfit. Places that explain nearly as much cannot be told apart.
TARE_SHARE, NEARLY = 0.5, 0.98


class Tare(NamedTuple):
    loop: int
    #: It happened between these two readings.
    after: int
    before: int
    #: mGal.
    step: float


class Misfit(NamedTuple):
    """The weighted sum of squared residuals, with its degrees of freedom."""

    squares: float
    freedom: int

    def is_explained_by(self, gains: FloatArray, tests: int) -> BoolArray:
        """Student's test of one more unknown, which would take `gains` off the squares. It is one of many `tests`."""
        if self.freedom < 2:
            return np.zeros(len(gains), bool)
        limit = stdtrit(self.freedom - 1, 1 - FALSE_ALARMS / (2 * tests))
        return gains * (self.freedom - 1) > limit**2 * (self.squares - gains)


def find_outliers(residual: FloatArray, weight: FloatArray, redundancy: FloatArray, misfit: Misfit) -> BoolArray:
    """A reading's own error is its residual over its redundancy (Baarda 1968)."""
    error = residual / np.where(redundancy > LEAST_REDUNDANCY, redundancy, np.inf)
    return misfit.is_explained_by(weight * residual * error, len(error)) & (np.abs(error) > LEAST_OUTLIER)


def find_tares(network: Network, loops: Loops, residual: FloatArray, misfit: Misfit) -> Iterator[Tare]:
    """Try a step between each two visits of a loop, and keep the loop's best if it is significant.

    The readings of a visit share the error of setting up, so only the visits' means count as evidence.
    """
    means = np.bincount(loops.visit, network.weight * residual) / np.bincount(loops.visit, network.weight)
    squares = np.bincount(loops.index, network.weight * means[loops.visit] ** 2)
    misfit = Misfit(float(squares.sum()), misfit.freedom - (len(residual) - len(means)))
    members = groups(loops.index, len(squares))
    for loop in np.sort(np.argsort(-squares)[:SEARCHED_LOOPS]).tolist():
        rows = members[loop][np.argsort(loops.hours[members[loop]], kind="stable")]
        # With a single visit on one side, a step is no more than an outlier.
        places = (np.flatnonzero(np.diff(loops.visit[rows])) + 1)[1:-1]
        if not len(places := places[:: 1 + len(places) // SEARCHED_PLACES]):
            continue
        patterns = (np.arange(len(rows)) >= places[:, None]).astype(float)
        seen, pull = network.unexplained(rows, patterns), patterns @ (network.weight * residual)[rows]
        steps = pull / np.where(seen > LEAST_REDUNDANCY, seen, np.inf)
        gains = steps * pull
        best = int(gains.argmax())
        large = abs(steps[best]) > LEAST_TARE and gains[best] > TARE_SHARE * squares[loop]
        if large and misfit.is_explained_by(gains, len(means))[best]:
            alike = places[gains >= NEARLY * gains[best]]
            yield Tare(loop, int(rows[alike[0] - 1]), int(rows[alike[-1]]), float(steps[best]))
