"""The value of the cell at each offset from a node, as a function of its rise, and of the node's place.

Cells change their shape slowly across a window, so each value is a short Chebyshev series in the node's row and
column. Its *terms* are pairs of degrees.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np

from ...backends import layout
from ...basics import chebyshev
from ...basics.arrays import BoolArray, FloatArray, IntArray, Window, dot
from ...formulas.formula import seen_by
from ...formulas.shares import Limits, faded_in
from ...geometry import neighbours
from ...geometry.grid import Grid
from ...masses.cells import cell_shapes, prisms_at
from ...quantities.quantity import Quantity
from .relief import true_height

#: The change of the cells across a window is sampled at so many nodes each way.
SAMPLES = 5
#: Values are computed for so many pairs of an offset and a rise at once, to stay in the cache.
BATCH = 32_768


def window_nodes(window: Window, counts: tuple[int, int]) -> tuple[FloatArray, FloatArray]:
    """The rows and the columns of Chebyshev nodes across a window."""
    rows, columns = (window[k] + (window.shape[k] - 1) * (chebyshev.nodes(counts[k]) + 1) / 2 for k in (0, 1))
    return rows, columns


def across_window(size: int, count: int) -> FloatArray:
    """The first `count` polynomials at each of so many rows or columns."""
    return chebyshev.basis(np.linspace(-1, 1, size), count)


def shape_changes(grid: Grid, window: Window) -> FloatArray:
    """By axis and degree from one on: the relative change of a cell's sides that each degree stands for."""
    rows, columns = window_nodes(window, (SAMPLES, SAMPLES))
    down, across = grid.sides(rows[:, None], columns[None])
    down_squared, across_squared, fitting = dot(down, down), dot(across, across), chebyshev.fitting_matrix(SAMPLES)
    metric = np.stack(
        [
            np.log(down_squared) / 2,
            np.log(across_squared) / 2,
            dot(down, across) / np.sqrt(down_squared * across_squared),
        ]
    )
    series = np.abs(fitting @ metric @ fitting.T).max(axis=0)
    own = np.stack([series.max(axis=1), series.max(axis=0)])[:, 1:]
    # A value is not linear in the sides, so a steady change of theirs gives it higher degrees too.
    return np.maximum(own, 2 * (own[:, :1] / 2) ** np.arange(1, SAMPLES))


class Neighbourhood:
    """All the offsets within `reach` of a window's nodes, row by row, with `counts` terms down and across."""

    def __init__(
        self,
        grid: Grid,
        window: Window,
        reach: tuple[int, int],
        counts: tuple[int, int],
        quantity: Quantity,
        limits: Limits,
    ) -> None:
        self.grid, self.quantity, self._limits, self.window, self.counts = grid, quantity, limits, window, counts
        #: The least distance (m) between neighbouring cells.
        self.side = min(neighbours.spacings(grid, neighbours.corners_and_middle(window)))
        self._steps = [np.arange(-cells, cells + 1) for cells in reach]
        #: Rows and columns by offset.
        self.offsets = np.stack(
            [self._steps[0].repeat(len(self._steps[1])), np.tile(self._steps[1], len(self._steps[0]))]
        )
        rows, columns = window_nodes(window, counts)
        self._nodes = np.stack([rows.repeat(len(columns)), np.tile(columns, len(rows))])
        self._places = quantity.viewpoints(grid, *self._nodes)
        self._fitting = np.kron(*(chebyshev.fitting_matrix(count) for count in counts))
        self._chords = [
            self._on_box(grid.positions, node) - place[:3, None] for node, place in zip(self._nodes.T, self._places.T)
        ]
        #: By sampled node and offset: l², and the share that the tables take of the cell.
        self.squared = np.stack([dot(chords, chords) for chords in self._chords])
        self.shares = 1.0 - faded_in(limits.fade, self.squared) if limits.fade.start > 0 else np.ones_like(self.squared)

    @property
    def terms(self) -> list[tuple[int, int]]:
        return list(np.ndindex(*self.counts))  # type: ignore[arg-type]

    def values(self, chosen: IntArray, rises: FloatArray, as_lines: bool = False) -> FloatArray:
        """By term, channel, rise and chosen offset, for a node at sea level. The `rises` are by rise, and any offset.

        They are scale-free, and their type sets the precision.
        """
        heights, formula = true_height(rises, self.quantity.curvature).astype(rises.dtype), self.quantity.formula
        heights = np.broadcast_to(heights.reshape(len(heights), -1), (len(heights), len(chosen)))
        values = np.empty((len(self._fitting), formula.channels, *heights.shape), rises.dtype)
        exact, step = (
            self.squared.take(chosen, 1).min(axis=0) < self._limits.handover.end,
            max(BATCH // len(heights), 1),
        )
        for node, own in enumerate(values):
            for part in (slice(at, at + step) for at in range(0, len(chosen), step)):
                own[..., part] = self._by_formula(node, chosen[part], heights[:, part], as_lines)
            if exact.any():
                own[..., exact] = self._by_bodies(node, chosen[exact], heights[:, exact])
            own *= self.shares[node].take(chosen).astype(rises.dtype)
        return (self._fitting.astype(rises.dtype) @ values.reshape(len(values), -1)).reshape(values.shape)

    def margins(self, chosen: IntArray) -> FloatArray:
        """How far each offset lies inside the ring, as a share of the nearer limit on l².

        It is by offset, then by degree down and across the window, with enough terms to place the rim exactly.
        """
        rows, columns = window_nodes(self.window, (SAMPLES, 3))
        rows, columns, (down, across) = rows[:, None], columns[None], self.offsets[:, chosen, None, None]
        chords = self.grid.positions(rows + down, columns + across) - self.grid.positions(rows, columns)[:, None]
        squared, (inner, outer) = dot(chords, chords), self._limits[:2]
        by_inner = (squared.mean(axis=(1, 2), keepdims=True) ** 2 < inner * outer) & (inner > 0)
        margins = np.where(by_inner, squared / inner - 1, 1 - squared / outer)
        return chebyshev.fitting_matrix(SAMPLES) @ margins @ chebyshev.fitting_matrix(3).T

    def in_ring(self, change: float) -> tuple[BoolArray, IntArray]:
        """The offsets in every node's ring, and those in only some. Distances change by a share below `change`."""
        squared, (inner, outer) = self.squared.mean(axis=0), self._limits[:2]
        inside, close = (
            (squared > inner) & (squared <= outer),
            np.abs(squared / [[inner], [outer]] - 1).min(axis=0) < 4 * change,
        )
        chosen = np.flatnonzero(close & (self.shares.max(axis=0) > 0))
        margins = across_window(9, SAMPLES) @ self.margins(chosen) @ across_window(9, 3).T
        inside[chosen] = (margins > 0).all(axis=(1, 2))
        return inside & (self.shares.max(axis=0) > 0), chosen[(margins > 0).any(axis=(1, 2)) & ~inside[chosen]]

    def blur_rim(self, chosen: IntArray, samples: int = 32) -> None:
        """Let offsets that only some nodes have in their ring count by a smooth share at every node."""
        nodes, fitting = chebyshev.nodes(samples), chebyshev.fitting_matrix(samples)
        inside = chebyshev.basis(nodes, SAMPLES) @ self.margins(chosen) @ chebyshev.basis(nodes, 3).T > 0
        down, across = (chebyshev.basis(chebyshev.nodes(count), count) @ fitting[:count] for count in self.counts)
        self.shares[:, chosen] *= (down @ inside @ across.T).reshape(len(chosen), -1).T

    def _on_box(self, function: Callable[[FloatArray, FloatArray], Any], node: FloatArray) -> FloatArray:
        return np.reshape(
            function(node[0] + self._steps[0][:, None], node[1] + self._steps[1][None]), (-1, self.offsets.shape[1])
        )

    @cached_property
    def _cells(self) -> list[tuple[FloatArray, FloatArray]]:
        """For each sampled node, the two sides of the cell at each offset, and its area."""
        # The sides only enter small terms of second order, for which single precision will do.
        sides = (self._on_box(self.grid.sides, node).astype(np.float32) for node in self._nodes.T)
        return list(zip(sides, (self._on_box(self.grid.areas, node)[0] for node in self._nodes.T)))

    def _by_formula(self, node: int, chosen: IntArray, heights: FloatArray, as_lines: bool) -> FloatArray:
        formula, dtype, (sides, areas) = self.quantity.formula, heights.dtype, self._cells[node]
        prepare, value = (formula.prepare_line, formula.line) if as_lines else (formula.prepare_cell, formula.cell)
        down, across = sides[:3], sides[3:]
        shapes = (
            None
            if as_lines
            else cell_shapes(down.take(chosen, 1), across.take(chosen, 1), formula.directed).astype(dtype)
        )
        chords, axes = self._chords[node].take(chosen, 1).astype(dtype), self._places[3:, node].astype(dtype)
        values = value(prepare(seen_by(formula, not as_lines)(chords, shapes, axes)), heights, np.zeros(1, dtype))
        return np.multiply(values[: formula.channels], (formula.factor * areas[chosen]).astype(dtype))

    def _by_bodies(self, node: int, chosen: IntArray, heights: FloatArray) -> FloatArray:
        rows, columns = self._nodes[:, node, None] + self.offsets[:, chosen]
        bodies = np.tile(prisms_at(self.grid, (rows, columns, np.ones(1)), 0.0, 1.0, layout.BODY_FIELDS), len(heights))
        bodies[layout.HEIGHT] = heights.ravel()
        places = np.broadcast_to(self._places[:, node, None], (len(self._places), heights.size))
        return self.quantity.body_values(bodies, places, np.zeros(heights.size)).reshape(-1, *heights.shape)
