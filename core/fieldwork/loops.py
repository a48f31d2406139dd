"""Loops, which each have an offset and a drift, and the visits to stations within them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..basics.arrays import FloatArray, IntArray
from .readings import MeterReadings

HOUR = np.timedelta64(1, "h")


@dataclass
class Loops:
    #: The loop of each reading, counted from 0.
    index: IntArray
    names: list[str]
    #: Since its loop began.
    hours: FloatArray
    #: The visit of each reading: a run of readings at one station. They are counted by loop and time.
    visit: IntArray

    @classmethod
    def of(cls, readings: MeterReadings, gap: float) -> Loops:
        """A loop is one meter's readings under one label or, without labels, up to a pause of `gap` hours."""
        order = np.lexsort((readings.time, readings.loop, readings.meter))
        meter, label, time = readings.meter[order], readings.loop[order], readings.time[order]
        paused = (np.diff(time) / HOUR >= gap) & (label[1:] == "")
        begins = np.append(True, (meter[1:] != meter[:-1]) | (label[1:] != label[:-1]) | paused)
        station = readings.station[order]
        arrives = begins | np.append(True, station[1:] != station[:-1])
        first, back = np.flatnonzero(begins), np.argsort(order)
        # Numbered by their start, since the label 10 sorts before 2.
        by_start = np.argsort(time[first], kind="stable")
        loop, first = np.argsort(by_start)[np.cumsum(begins) - 1], first[by_start]
        names = [str(label[k]) or np.datetime_as_string(time[k], "m").replace("T", " ") for k in first]
        if meter[0] != meter[-1]:
            names = [f"{meter[k]} {name}".strip() for k, name in zip(first, names)]
        return cls(loop[back], names, ((time - time[first][loop]) / HOUR)[back], (np.cumsum(arrives) - 1)[back])

    @cached_property
    def durations(self) -> FloatArray:
        longest = np.zeros(len(self.names))
        np.maximum.at(longest, self.index, self.hours)
        return longest

    def drift_terms(self, degree: int) -> FloatArray:
        """Legendre's polynomials over each loop's span, by reading and degree. Powers of time would lose digits."""
        spans = self.durations[self.index]
        return np.polynomial.legendre.legvander(
            2 * self.hours / np.where(spans > 0, spans, np.inf) - (spans > 0), degree
        )


def groups(index: IntArray, count: int) -> list[IntArray]:
    """The entries with each value from 0 to `count` − 1, in their order."""
    order = np.argsort(index, kind="stable")
    return np.split(order, np.searchsorted(index[order], np.arange(1, count)))
