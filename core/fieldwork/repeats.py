"""How well a survey repeats itself: within each loop, and from visit to visit."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..basics.arrays import FloatArray, IntArray
from .adjustment import Adjustment
from .loops import groups


class Repeat(NamedTuple):
    """A station's highest visit less its lowest (mGal), after the adjustment."""

    station: str
    visits: int
    spread: float
    high_loop: str
    low_loop: str


class Disagreement(NamedTuple):
    """Two loops that each measured the difference between two stations, and by how much they differ on it (mGal)."""

    loops: tuple[str, str]
    stations: tuple[str, str]
    misfit: float


class Closure(NamedTuple):
    """The last visit less the first (mGal), before drift is removed, at the station whose visits span most hours."""

    station: str
    hours: float
    difference: float


class Visits:
    """The means over each run of readings at one station."""

    def __init__(self, result: Adjustment) -> None:
        self._result, visit = result, result.loops.visit
        first = np.unique(visit, return_index=True)[1]
        self._station: IntArray = result.station_index[first]
        self._loop: IntArray = result.loops.index[first]
        means: list[FloatArray] = [
            np.bincount(visit, values) / np.bincount(visit)
            for values in (result.loops.hours, result.residual, result.drift)
        ]
        self._hours, self._residual, self._drift = means

    def repeats(self) -> list[Repeat]:
        """The worst first."""
        found, names = [], self._result.loops.names
        for name, own in zip(self._result.station.tolist(), groups(self._station, len(self._result.station))):
            if len(own) > 1:
                high, low = own[self._residual[own].argmax()], own[self._residual[own].argmin()]
                spread = float(self._residual[high] - self._residual[low])
                found.append(Repeat(name, len(own), spread, names[self._loop[high]], names[self._loop[low]]))
        return sorted(found, key=lambda repeat: -repeat.spread)

    def disagreements(self, among: Sequence[int]) -> list[Disagreement]:
        """The worst one for each pair of the loops `among` that shares two stations. The worst of all come first."""
        names, members, levels = self._result.loops.names, groups(self._loop, len(self._result.loops.names)), {}
        for loop in among:
            stations, index = np.unique(self._station[members[loop]], return_inverse=True)
            means = np.bincount(index, self._residual[members[loop]]) / np.bincount(index)
            levels[loop] = dict(zip(self._result.station[stations].tolist(), means.tolist()))
        found = []
        for one, other in combinations(among, 2):
            gaps = sorted(
                (levels[one][name] - levels[other][name], name) for name in levels[one].keys() & levels[other]
            )
            if len(gaps) > 1:
                (low, first), (high, second) = gaps[0], gaps[-1]
                found.append(Disagreement((names[one], names[other]), (first, second), high - low))
        return sorted(found, key=lambda each: -each.misfit)

    def closures(self) -> list[Closure | None]:
        """By loop, with None for one that returns to no station."""
        found: list[Closure | None] = []
        level = self._residual + self._drift
        for own in groups(self._loop, len(self._result.loops.names)):
            first = dict(zip(self._station[own[::-1]].tolist(), own[::-1].tolist()))
            starts = np.array([first[station] for station in self._station[own].tolist()])
            spans = self._hours[own] - self._hours[starts]
            start, end = starts[spans.argmax()], own[spans.argmax()]
            name = str(self._result.station[self._station[end]])
            found.append(Closure(name, float(spans.max()), float(level[end] - level[start])) if end != start else None)
        return found
