"""Each automatic run checks its hardest points against a tighter evaluation, and repeats itself if need be."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

import numpy as np

from ..arrays import FloatArray, run_starts
from ..messages import Message, Monitor
from .tiles import Tiles

Result = TypeVar("Result")

#: Points are ranked in four ways, and this many are taken from each ranking.
PER_RANKING = 12
#: The check works to this share of the tolerance that it checks.
CHECK_SHARE = 0.1
#: A few dozen points may miss the very worst one, so they must pass with room to spare.
PASS_SHARE = 0.75
ATTEMPTS = 4


def hardest_of(tiles: Tiles, values: FloatArray) -> FloatArray:
    """Candidates for the check, one to a leaf: row, column and level, four scores, then the value's channels.

    The largest values, the highest and lowest points, and the roughest leaves strain different parts of the method.
    """
    leaves = tiles.leaves
    first, stop = tiles.runs(leaves)
    values = np.atleast_2d(values)
    size = np.abs(values).max(axis=0)
    largest = np.maximum.reduceat(size, first)
    level, relief = tiles.boxes[leaves, 2].T
    chosen = []
    for leaf_scores, point_scores in (
        (largest, size),
        (level + relief, tiles.levels),
        (relief - level, -tiles.levels),
        (relief, size),
    ):
        chosen += [(leaf, first[leaf] + point_scores[first[leaf] : stop[leaf]].argmax()) for leaf in _best(leaf_scores)]
    leaf, point = np.array(chosen).T
    levels = tiles.levels[point]
    places = [tiles.rows[point], tiles.columns[point], levels]
    return np.stack([*places, size[point], levels, -levels, relief[leaf], *values[:, point]])


def _best(scores: FloatArray) -> np.ndarray:
    return np.argsort(-scores, kind="stable")[:PER_RANKING]


def checked(
    compute: Callable[[float], tuple[Result, list[FloatArray]]],
    evaluate: Callable[[FloatArray, FloatArray, FloatArray, float], FloatArray],
    tolerance: float,
    monitor: Monitor,
    unit: str = "mGal",
) -> Result:
    """Run `compute` at a working tolerance that its candidates show to be tight enough.

    `evaluate` gives values at rows, columns and levels to a given tolerance.
    """
    working = tolerance
    for attempt in range(ATTEMPTS):
        result, found = compute(working)
        if not found:
            return result
        candidates = np.concatenate(found, axis=1)
        candidates = candidates[:, np.lexsort(candidates[2::-1])]
        candidates = candidates[:, run_starts(candidates[0] + 1j * candidates[1] + 1e-6 * candidates[2])[:-1]]
        chosen = candidates[:, np.unique([_best(scores) for scores in candidates[3:7]])]
        (rows, columns, levels), values = chosen[:3], chosen[7:]
        difference = float(np.abs(evaluate(rows, columns, levels, working * CHECK_SHARE) - values).max())
        monitor.inform(
            Message(
                "Checked the {count} hardest points against a tighter evaluation: "
                "the largest difference is {difference:.2g} {unit} (tolerance {tolerance:g}).",
                count=len(rows),
                difference=difference,
                unit=unit,
                tolerance=tolerance,
            )
        )
        if difference <= PASS_SHARE * tolerance:
            return result
        if attempt + 1 < ATTEMPTS:
            monitor.inform(Message("That is too close to the tolerance, so the run is repeated with tighter limits."))
            working *= max(0.3 * tolerance / difference, 0.05)
    monitor.warn(
        Message(
            "The tolerance could not be confirmed: points differ by up to {difference:.2g} {unit}. "
            "Use the direct sum for the points that matter.",
            difference=difference,
            unit=unit,
        )
    )
    return result
