"""Statistics of values that arrive in parts."""

from __future__ import annotations

import math

from .arrays import FloatArray


class Statistics:
    def __init__(self) -> None:
        self._count, self._mean, self._squares, self._low, self._high = 0, 0.0, 0.0, math.inf, -math.inf

    def add(self, values: FloatArray) -> None:
        if values.size:
            mean, count = float(values.mean(dtype=float)), self._count + values.size
            self._squares += float(values.var(dtype=float)) * values.size
            self._squares += (mean - self._mean) ** 2 * self._count * values.size / count
            self._mean += (mean - self._mean) * values.size / count
            self._count = count
            self._low, self._high = min(self._low, float(values.min())), max(self._high, float(values.max()))

    def summary(self) -> dict[str, float]:
        if not self._count:
            return {}
        return {"MIN": self._low, "MAX": self._high, "MEAN": self._mean, "STD": math.sqrt(self._squares / self._count)}
