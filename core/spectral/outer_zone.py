"""The terms of the binomial series over the outer zone of one window.

The kernel is cut in two. Its near part is convolved cell by cell, and its smooth far part on a
coarse grid, which saves most of the time and memory. Where the expansion of (h − p)^2k would
lose too many digits, the nearest cells of that term are summed in space instead.
"""

from __future__ import annotations

import math
from functools import partial
from itertools import islice

import numpy as np

from ..arrays import BoolArray, FloatArray, Window
from ..elements import lines
from ..elements.rules import CellRule
from ..multilevel.tiles import ROOT_LEVEL
from ..parallel import in_threads
from ..settings import TIE_MARGIN
from ..stencil import Stencil
from ..terrain import neighbours
from ..terrain.sheet import weighted
from .coarse import Coarsening, far_share, whole_power
from .convolution import Convolution, Frame, kernel_node_counts
from .series import ERROR, Series, coefficient

MOST_RIM_CELLS = 4000


class OuterZone:
    """The series at the nodes of one window. `inner_offsets` are the cells that it leaves to the inner zone."""

    def __init__(self, series: Series, window: Window) -> None:
        self._series, self._window, self._model = series, window, (model := series.model)
        ground, ring, threads = model.ground, model.settings.ring, model.settings.threads
        self.levels = model.nodes.read(window)
        far_reach = neighbours.cells_reached(ground, window, ring.outer)
        counts = kernel_node_counts(ground, window, far_reach) or (1, 1)
        reach = neighbours.cells_reached(ground, window, min(series.blend[1], ring.outer))
        heights, present = self._scaled(window.grown(*reach))
        self._near = Convolution(
            ground, Frame(window, counts, window, 1, reach, threads), partial(whole_power, heights, present)
        )

        offsets, (inner, outer) = self._near.offsets, ring.squared
        at_corners = neighbours.squared_distances(ground, neighbours.corners_and_middle(window), offsets)
        self._nearest, farthest = at_corners.min(axis=0), at_corners.max(axis=0)
        counted = offsets.any(axis=0) & (farthest > inner) & (self._nearest <= outer)
        self._beyond = counted & (self._nearest > (series.separation * TIE_MARGIN) ** 2)
        self.inner_offsets = offsets[:, counted & ~self._beyond]
        blended = self._far_share(at_corners[4])
        #: Cells that are in the ring for some nodes only.
        self._on_rim = self._beyond & ((self._nearest <= inner) | (farthest > outer)) & (blended == 0)
        chosen = np.flatnonzero(self._beyond & (blended < 1))
        squared = neighbours.squared_distances(ground, self._near.lattice, offsets[:, chosen])
        self._near.use_cells(
            chosen, (1 - blended[chosen]) * (squared > inner) * (squared <= outer), CellRule(error=ERROR / 10)
        )
        self._far = self._coarse_grid(far_reach, counts) if series.step else None

    def term(self, order: int) -> FloatArray:
        """c_k ∬ Δz^2k / l^(2k+1) dA at each node (m)."""
        series, in_space = self._series, self._summed_in_space(order)
        sums = self._near.power_sums(order, series.scale, in_space)
        far = self._far.power_sums(order, series.scale) if self._far else None
        below = (series.middle - self.levels.astype(float)) / series.scale
        total = np.zeros(self._window.shape)
        for exponent, values in enumerate(sums):
            if far:
                values += Coarsening(series.step).spread(next(far), self._window)
            values *= math.comb(2 * order, exponent)
            total *= below
            total += values
        if in_space.any():
            total += self._in_space(order, in_space)
        # An even power cannot add up to less than nothing, though its round-off can.
        return coefficient(order) * np.maximum(total, 0)

    def _summed_in_space(self, order: int) -> BoolArray:
        chosen = self._beyond & (self._nearest < self._series.safe_distance(order) ** 2)
        if 0 < (count := np.count_nonzero(self._on_rim)) <= MOST_RIM_CELLS:
            distance = np.sqrt(self._nearest[self._on_rim])
            each = (
                self._model.ground.longest_side**2
                / distance
                * np.minimum(self._series.relief / distance, 1) ** (2 * order)
            )
            if abs(coefficient(order)) * each.max() * math.sqrt(count) > ERROR:
                return chosen | self._on_rim
        return chosen

    def _in_space(self, order: int, chosen: BoolArray) -> FloatArray:
        limits = np.array([*self._model.settings.ring.squared, 0.0, 0.0])
        stencil = Stencil(self._model.sheet, lines.POWER + order, limits, CellRule(error=ERROR))
        parts, offsets, sums = (
            self._window.split(1 << ROOT_LEVEL),
            self._near.offsets[:, chosen],
            np.empty(self._window.shape),
        )

        def work(part: Window) -> FloatArray:
            return stencil.at_offsets(part, self.levels[part.within(self._window)], offsets)

        for values, part in zip(in_threads(work, parts, self._model.settings.threads), parts):
            sums[part.within(self._window)] = values
        return sums

    def _scaled(self, window: Window) -> tuple[FloatArray, FloatArray]:
        """Heights between −1 and 1, and their weights. Ground out of reach has no say, but must stay in range."""
        heights = (self._model.sheet.heights.read_once(window).astype(float) - self._series.middle) / self._series.scale
        if np.fmax.reduce(heights, axis=None) > 1 or np.fmin.reduce(heights, axis=None) < -1:
            heights = np.clip(heights, -1, 1)
        return weighted(heights, None)

    def _far_share(self, squared: FloatArray) -> FloatArray:
        """The coarse grid's share of a cell, from its distance to the window's middle node."""
        return far_share(squared, self._series.blend) if self._series.step else np.zeros_like(squared)

    def _coarse_grid(self, fine_reach: tuple[int, int], counts: tuple[int, int]) -> Convolution:
        series, ground, settings = self._series, self._model.ground, self._model.settings
        coarsening, step = Coarsening(series.step), series.step
        nodes, reach = coarsening.nodes(self._window), (fine_reach[0] // step + 7, fine_reach[1] // step + 7)
        count = 2 * series.most_terms + 1
        powers = list(
            islice(coarsening.powers(nodes.grown(*reach), ground.shape, self._scaled, settings.threads, count), count)
        )
        far = Convolution(ground, Frame(self._window, counts, nodes, step, reach, settings.threads), powers.__getitem__)
        middle = neighbours.corners_and_middle(self._window)[:, 4:]
        squared = neighbours.squared_distances(ground, middle, far.offsets)[0]
        width = 2 * step * ground.longest_side
        chosen = np.flatnonzero((squared > series.blend[0] ** 2) & (squared < (1.05 * settings.radius + width) ** 2))
        distances = np.sqrt(neighbours.squared_distances(ground, far.lattice, far.offsets[:, chosen]))
        inner = settings.inner_radius if settings.inner_radius >= series.blend[0] else -width
        shares = lines.share_in_ring(distances, inner, settings.radius, 1 / width)
        far.use_cells(chosen, shares * self._far_share(squared[chosen]), CellRule())
        return far
