"""Scattered points, such as stations or flight lines."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ..basics.arrays import FloatArray, IntArray
from ..basics.messages import Progress
from ..execution.parallel import in_threads, threads_within
from ..masses.terrain import NestedDem
from ..solvers.direct import SAMPLE
from .targets import Evaluate, Schedule, Targets
from .tiles import Tiles, batches, leaf_keys


@dataclass(frozen=True)
class Points(Targets[FloatArray]):
    """In any order. Rows and columns are whole at cells' centres. Their results are by any band and by point."""

    dem: NestedDem
    rows: FloatArray
    columns: FloatArray
    elevations: FloatArray

    def sample(self) -> tuple[FloatArray, int]:
        return np.stack([self.rows, self.columns])[:, :: 1 + len(self.rows) // SAMPLE], len(self.rows)

    @cached_property
    def _batches(self) -> list[IntArray]:
        """Points far apart share no ground, so even a few go in batches."""
        order = np.argsort(leaf_keys(self.rows, self.columns), kind="stable")
        return [order[part] for part in batches(self.rows[order], self.columns[order])]

    def threads_each(self, schedule: Schedule) -> int:
        if schedule.threaded:
            return 1
        return max(threads_within(self.dem.materials.settings, schedule.size) // len(self._batches), 1)

    def fill(
        self, evaluate: Evaluate, schedule: Schedule, progress: Progress
    ) -> tuple[FloatArray, Iterable[FloatArray]]:
        order = np.concatenate(parts := self._batches)
        if schedule.threaded:
            done = [self.batch(evaluate, order, progress)]
        else:
            threads = threads_within(self.dem.materials.settings, schedule.size)
            done = list(self.spread(len(parts))(partial(self.batch, evaluate), parts, threads, progress))
        values, candidates = zip(*done)
        return np.concatenate(values, axis=-1)[..., np.argsort(order)], candidates

    def batch(
        self, evaluate: Evaluate, chosen: IntArray, progress: Progress = lambda _: None
    ) -> tuple[FloatArray, FloatArray]:
        """The results and the candidates of some points, which are in the order of their leaves."""
        points = self.rows[chosen], self.columns[chosen], self.elevations[chosen]
        return evaluate(Tiles.of_points(self.dem.grid, *points)[0], progress)

    def spread(self, batch_count: int) -> Callable[..., Iterator[tuple[FloatArray, FloatArray]]]:
        """How so many batches are shared among the cores."""
        return in_threads
