"""The closed form of McCubbine et al. (2017): sd² = (Gρ)² Σ (σ_P² + σ_i² − 2 σ_P σ_i c(l)) (w Δz)².

w is a cell's exact ∬ dA/l³ and c the errors' correlation. Δz² expands into powers of the height, so each part of the
sum is a few convolutions.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray, Window
from ..elements.rules import CellRule
from ..memory import MB, Budget
from ..model import TerrainModel
from ..spectral.convolution import Convolution, Frame, kernel_node_counts
from ..terrain import neighbours
from ..terrain.rasters import CachedRaster
from .options import DemErrors

#: The kernel falls as l⁻⁶, and ends where the highest ground all round would add less than this in quadrature (mGal).
NEGLIGIBLE = 3e-4
SHORTEST_REACH, KERNEL_ERROR = 64, 1e-4
#: The most nodes along the side of a window; and about how many arrays are held, of it padded and of the kernel.
SIDE, PADDED_ARRAYS, KERNEL_ARRAYS = 1024, 20, 30


@dataclass(frozen=True)
class ClosedForm:
    model: TerrainModel
    errors: DemErrors
    sigmas: CachedRaster | None

    def __call__(self, window: Window) -> FloatArray:
        """The standard deviation (mGal) at each node, as the only band."""
        model, levels = self.model, self.model.nodes.read(window, float)
        if np.isnan(levels).all():
            return levels[None]
        counts = kernel_node_counts(model.ground, window, reach := self._reach(window), KERNEL_ERROR)
        if counts is None and window.size > 1:
            by_rows = window.shape[0] >= window.shape[1]
            return np.concatenate([self(half) for half in window.halves(by_rows)], axis=1 if by_rows else 2)
        heights, present = (part.astype(float) for part in model.sheet.read(window.grown(*reach)))
        # Centred heights keep the expansion's round-off small.
        middle = np.nanmean(levels)
        heights -= middle
        levels -= middle
        sigmas = np.nan_to_num(self.sigmas.read(window.grown(*reach), float)) if self.sigmas else np.ones(1)

        def power(number: int) -> FloatArray:
            """Of the height for the number's remainder by three, and of sigma for its quotient."""
            return present * heights ** (number % 3) * sigmas ** (number // 3)

        convolution = Convolution(
            model.ground, Frame(window, counts or (1, 1), window, 1, reach, model.settings.threads), power
        )
        squared = self._use_ring(convolution)
        squares = convolution.weights(1, 1.0) ** 2
        correlated = squares * self.errors.correlation(np.sqrt(squared))

        def weighted_sum(kernel: FloatArray, sigma_power: int) -> FloatArray:
            plain, linear, quadratic = convolution.correlations(kernel, range(3 * sigma_power, 3 * sigma_power + 3))
            return quadratic + levels * (levels * plain - 2 * linear)

        if self.sigmas:
            own = self.sigmas.read(window, float)
            variance = own * (own * weighted_sum(squares, 0) - 2 * weighted_sum(correlated, 1)) + weighted_sum(
                squares, 2
            )
        else:
            variance = 2 * self.errors.sigma**2 * weighted_sum(squares - correlated, 0)
        # Round-off can take a variance of nothing below zero.
        return model.scale * np.sqrt(np.maximum(variance, 0))[None]

    def plan(self, window: Window) -> tuple[int, float]:
        """The side of the parts that fit in memory, and their size (MB)."""
        row, column = (window.top + window.bottom) // 2, (window.left + window.right) // 2
        (down, across), side = self._reach(Window.square(row, column, 1)), 2 * SIDE
        while True:
            side //= 2
            rows, columns = (min(side, size) for size in window.shape)
            size = (
                8
                * (PADDED_ARRAYS * (rows + 2 * down) * (columns + 2 * across) + KERNEL_ARRAYS * 4 * down * across)
                / MB
            )
            if size <= Budget(self.model.settings.memory_limit).for_tiles or side <= SIDE // 4:
                return side, size

    def _use_ring(self, convolution: Convolution) -> FloatArray:
        """Take the cells within the radius, and give the squared distances of all."""
        squared = neighbours.squared_distances(self.model.ground, convolution.lattice, convolution.offsets)
        inside = (squared <= self.model.settings.ring.squared[1]) & convolution.offsets.any(axis=0)
        chosen = np.flatnonzero(inside.any(axis=0))
        convolution.use_cells(chosen, inside[:, chosen], CellRule())
        return squared

    def _reach(self, window: Window) -> tuple[int, int]:
        model, cell = self.model, self.model.ground.longest_side
        sigma = (
            float(np.nanmax(self.sigmas.read(window.grown(SHORTEST_REACH, SHORTEST_REACH))))
            if self.sigmas
            else self.errors.sigma
        )
        distance = math.sqrt(math.sqrt(math.pi) * model.scale * sigma * model.pyramid.relief * cell / NEGLIGIBLE)
        distance = min(np.clip(distance, SHORTEST_REACH * cell, SIDE * cell), model.settings.radius)
        return neighbours.cells_reached(model.ground, window, distance)
