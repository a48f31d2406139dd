"""The binomial series, K = Σ c_k Δz^2k / l^(2k+1), and how a job is cut up to compute it."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..arrays import Window
from ..memory import MB, Budget
from ..messages import InputError
from ..model import TerrainModel
from ..terrain import neighbours
from ..tiling import Task, Work
from .convolution import kernel_node_counts

#: The expansion may cancel by this factor, which leaves 1e-5 mGal of double precision's round-off.
CANCELLATION = 1e9
#: What each shortcut may cost a term (m); about 0.0003 mGal.
ERROR = 0.015
#: Coarse steps to try, and the width of the blend between the grids in such steps.
STEPS, BLEND = (64, 32, 16, 8, 4), 20
WIDEST_WINDOW, NARROWEST_WINDOW = 2048, 16
#: About how many arrays are held at once, besides the powers: of the padded window, of the kernel, and of the nodes.
PADDED_ARRAYS, KERNEL_ARRAYS, NODE_ARRAYS = 12, 40, 6


def coefficient(order: int) -> float:
    """c_k: 1/2, −3/8, 5/16, …"""
    return (-1) ** (order + 1) * math.comb(2 * order, order) / 4**order


class Series:
    """The plan for a model's first `most_terms` terms, beyond `separation` metres."""

    def __init__(self, model: TerrainModel, separation: float, most_terms: int) -> None:
        self.model, self.separation, self.most_terms = model, separation, most_terms
        self.relief = model.pyramid.relief
        self.middle, self.scale = (model.pyramid.highest + model.pyramid.lowest) / 2, max(self.relief / 2, 1.0)
        #: The coarse grid's step, or none, and the distances between which it takes over.
        self.step, self.blend = 0, (math.inf, math.inf)
        ring, cell = model.settings.ring, model.ground.longest_side
        extent = min(ring.outer, cell * math.hypot(*model.ground.shape))
        for step in STEPS:
            start = max(BLEND * step * cell, 1.02 * separation, 1.02 * self.safe_distance(most_terms))
            start = max(start, 1.02 * ring.inner if self._rim_error(ring.inner, step * cell) > ERROR else 0)
            end = start + BLEND * step * cell
            rim_fits = ring.outer > extent or self._rim_error(ring.outer, step * cell) <= ERROR
            # The coarse grid should be no larger than it needs to be, nor the blend.
            if rim_fits and 1.5 * end < extent and (step == STEPS[-1] or extent > 250 * step * cell):
                self.step, self.blend = step, (start, end)
                break

    def safe_distance(self, order: int) -> float:
        """Beyond this, the FFT keeps the digits of a term."""
        return self.relief / CANCELLATION ** (0.5 / order)

    def task(self, name: str, work: Work, window: Window) -> Task:
        parts = list(self.windows(window))
        return Task(name, work, parts, max(self._demands(part)[0] for part in parts), threaded=True)

    def _demands(self, window: Window) -> tuple[float, tuple[int, int]]:
        """The memory (MB) that a window takes, and how far its fine kernel reaches."""
        ground, radius, (rows, columns) = self.model.ground, self.model.settings.radius, window.shape
        reach, cells = neighbours.cells_reached(ground, window, min(self.blend[1], radius)), 0.0
        for step, (down, across) in {
            self.step or 1: neighbours.cells_reached(ground, window, radius),
            1: reach,
        }.items():
            padded, kernel = (rows + 2 * down) * (columns + 2 * across) / step**2, 4 * down * across / step**2
            cells += padded * (2 * self.most_terms + PADDED_ARRAYS) + kernel * KERNEL_ARRAYS
        return 8 * (cells + window.size * NODE_ARRAYS) / MB, reach

    def windows(self, window: Window) -> Iterator[Window]:
        """The window in parts that fit in memory, and over which the kernel changes smoothly."""
        ground, settings, (rows, columns) = self.model.ground, self.model.settings, window.shape
        size, reach = self._demands(window)
        far_reach = neighbours.cells_reached(ground, window, settings.radius)
        # Halving a window that is small beside its kernel would save little.
        fits = size <= Budget(settings.memory_limit).for_tiles or max(rows, columns) <= max(*reach, 512) / 2
        small = fits and max(rows, columns) <= WIDEST_WINDOW
        if small and kernel_node_counts(ground, window, far_reach):
            yield window
        elif max(rows, columns) <= NARROWEST_WINDOW:
            raise InputError(
                "The DEM's cells change shape too fast for an FFT, as near a pole. Use the automatic method."
            )
        else:
            for half in window.halves(by_rows=rows >= columns):
                yield from self.windows(half)

    def check_no_wrap(self, window: Window) -> None:
        """Ground across the seam of a global grid lies near on the Earth, but not in rows and columns."""
        ground, radius = self.model.ground, self.model.settings.radius
        around = window.grown(*neighbours.cells_reached(ground, window, radius))
        rows = np.linspace(window.top, window.bottom - 1, 5)
        for own, other in ((window.left, ground.shape[1] - 1), (window.right - 1, 0)):
            gap = ground.positions(rows, np.array(own)) - ground.positions(rows, np.array(other))
            if not around.left <= other < around.right and np.linalg.norm(gap, axis=0).min() < radius:
                raise InputError(
                    "The circle crosses the seam of a global DEM, which an FFT cannot. Use the automatic method."
                )

    def _rim_error(self, circle: float, size: float) -> float:
        """What a circle through a grid of this spacing misses (m), as in the automatic method."""
        return 0.2 * self.relief**2 / circle**2.5 * size**1.5 if circle else 0.0
