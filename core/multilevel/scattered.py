"""The automatic method at scattered points: batched by place, and checked."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import FloatArray
from ..messages import Monitor, Progress
from ..parallel import in_threads
from ..terrain.ground import Ground
from .check import checked, hardest_of
from .tiles import Tiles, batches


@dataclass(frozen=True)
class Scattered:
    """`at_tiles` gives values in `unit` to a tolerance, by any channel and point."""

    ground: Ground
    at_tiles: Callable[[Tiles, float], FloatArray]
    unit: str

    def at(self, rows: FloatArray, columns: FloatArray, levels: FloatArray, tolerance: float) -> FloatArray:
        """For a few points, in any order."""
        tiles, order = Tiles.of_points(self.ground, rows, columns, levels)
        return self.at_tiles(tiles, tolerance)[..., np.argsort(order)]

    def checked(
        self, points: tuple[FloatArray, ...], tolerance: float, threads: int, monitor: Monitor, progress: Progress
    ) -> FloatArray:
        """For any number of rows, columns and levels, which are in the order of their `leaf_keys`."""

        def work(working: float, part: slice) -> tuple[FloatArray, FloatArray]:
            tiles, order = Tiles.of_points(self.ground, *(axis[part] for axis in points))
            values = self.at_tiles(tiles, working)
            return values[..., np.argsort(order)], hardest_of(tiles, values)

        def compute(working: float) -> tuple[FloatArray, tuple[FloatArray, ...]]:
            values, candidates = zip(*in_threads(partial(work, working), batches(*points[:2]), threads, progress))
            return np.concatenate(values, axis=-1), candidates

        return checked(compute, self.at, tolerance, monitor, self.unit)
