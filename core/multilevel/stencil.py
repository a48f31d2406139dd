"""The cells nearest to the nodes of a grid, from tables instead of prisms.

Every node sees its neighbours at nearly the same offsets. Gauss rules are made at the corners
of a window and interpolated between them; the window is quartered until that is accurate.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import FloatArray, IntArray, Window, dot, norm
from ..elements import gauss, prism
from ..loops import active_loops, layout
from ..terrain.cells import cell_frames
from ..terrain.sheet import Sheet
from .accuracy import Accuracy

#: Beyond these, tables cost more than the prisms that they replace.
NARROWEST_WINDOW, MOST_ELONGATED = 16, 8.0


def stencil_sums(
    sheet: Sheet, window: Window, levels: FloatArray, kind: int, limits: FloatArray, accuracy: Accuracy
) -> FloatArray | None:
    """What `sum_prisms` would give at each node of the window, or None where tables cannot match it.

    The nodes must lie on the sheet, so that their own cells add nothing.
    """
    tables = _Tables(sheet, window, limits)
    if not tables.usable:
        return None
    if tables.interpolation_error() <= accuracy.near_share * accuracy.error / 2 and tables.same_cells():
        return tables.apply(levels, kind, accuracy)
    side = 1 << (max(window.shape) - 1).bit_length() - 1
    if side < NARROWEST_WINDOW:
        return None
    sums = np.empty(window.shape, sheet.heights.dtype)
    for part in window.split(side):
        values = stencil_sums(sheet, part, levels[part.within(window)], kind, limits, accuracy)
        if values is None:
            return None
        sums[part.within(window)] = values
    return sums


class _Tables:
    """The cells around five nodes of a window: its four corners, then its middle."""

    def __init__(self, sheet: Sheet, window: Window, limits: FloatArray) -> None:
        self._sheet, self._window, self._limits = sheet, window, limits
        ground, (top, left, bottom, right) = sheet.ground, window
        rows = np.array([top, top, bottom - 1, bottom - 1, (top + bottom - 1) / 2])[:, None]
        columns = np.array([left, right - 1, left, right - 1, (left + right - 1) / 2])[:, None]
        sides = ground.sides(rows, columns)
        width, _, depth = cell_frames(*sides)[6:]
        spacings = np.stack([width * depth / np.maximum(norm(sides[1]), 1e-9), depth])
        self.usable = ground.longest_side <= MOST_ELONGATED * spacings.min()
        if not self.usable:
            return
        self._reach = [math.ceil(math.sqrt(limits[1]) / spacing.min()) for spacing in spacings]
        down, across = (np.indices([2 * reach + 1 for reach in self._reach]).reshape(2, -1).T - self._reach).T
        offsets = ground.positions(rows + down, columns + across) - ground.positions(rows, columns)
        squared = dot(offsets, offsets)
        self._inside = (squared > limits[0]) & (squared <= limits[1])
        wanted = self._inside.any(axis=0) & ((down != 0) | (across != 0))
        self._down, self._across, self._squared = down[wanted], across[wanted], squared[:, wanted]
        self._inside, offsets = self._inside[:, wanted], offsets[..., wanted]
        frames = cell_frames(*ground.sides(rows + self._down, columns + self._across))
        flat = prism.laid_flat(dot(offsets, frames[:3]), dot(offsets, frames[3:6]), self._squared)
        self._shapes = np.stack([*flat, *frames[6:]])

    def same_cells(self) -> bool:
        """Whether the ring holds the same cells at every node. The handover fades out by itself."""
        fading = (self._squared - self._limits[2]) * self._limits[3] >= 1
        return bool((self._inside | fading).all())

    def interpolation_error(self) -> float:
        """A bound (m), from how far the middle departs from the corners' mean and from how fast cells change."""
        if not self._squared.size:
            return 0.0
        sizes = np.concatenate([self._squared, self._shapes[2], self._shapes[4]], axis=1)
        bulge = np.abs(sizes[:4].mean(axis=0) / sizes[4] - 1).max()
        change = np.abs(sizes[:4] / sizes[4] - 1).max()
        return float((bulge + change**2) * 2 * math.sqrt(self._limits[1]))

    def apply(self, levels: FloatArray, kind: int, accuracy: Accuracy) -> FloatArray:
        dtype, (rows, columns) = self._sheet.heights.dtype, self._window.shape
        padded = -(-columns // layout.LANES) * layout.LANES
        window = self._window._replace(right=self._window.left + padded)
        heights, weights = self._sheet.read(window.grown(*self._reach))
        node_levels, out = np.zeros((2, rows, padded), dtype)
        np.copyto(node_levels[:, :columns], levels, where=levels == levels)
        fractions = np.minimum(np.arange(padded) / max(columns - 1, 1), 1).astype(dtype)
        if self._squared.size:
            offsets, tables = self._rules(accuracy)
            active_loops().sum_stencil(
                kind, self._limits, heights, weights, node_levels, offsets, tables, fractions, out
            )
        return out[:, :columns]

    def _rules(self, accuracy: Accuracy) -> tuple[IntArray, FloatArray]:
        shapes, squared = self._shapes[:, :4], self._squared[:4]
        x, y, width, shear, depth = np.abs(shapes)
        nearest = np.hypot(np.maximum(x - (width + shear) / 2, 0), np.maximum(y - depth / 2, 0))
        nearest = np.maximum(nearest, np.minimum(width, depth) / 4)
        farthest = np.hypot(x + (width + shear) / 2, y + depth / 2)
        # A cell adds at most its area over its distance, and the cells share the allowance.
        allowed = accuracy.near_share * accuracy.error / 2 / squared.shape[1] * nearest / (width * depth)
        counts = gauss.lines_needed(nearest, farthest, np.minimum(allowed, 1e-2)).max(axis=0)
        offsets: list[IntArray] = []
        tables: list[FloatArray] = []
        for count in np.unique(counts).tolist():
            cells = np.flatnonzero(counts == count)
            distances, areas = gauss.cell_rules(shapes[..., cells], nearest[:, cells], count)
            rules = np.stack([distances, distances**-0.5, areas], axis=-1).reshape(4, len(cells), -1)
            first = sum(table.shape[1] for table in tables) + np.arange(len(cells)) * (1 + 3 * count)
            place = self._down[cells] + self._reach[0], self._across[cells] + self._reach[1]
            offsets.append(np.stack([*place, first, first + 1 + 3 * count], axis=1))
            tables.append(np.concatenate([squared[:, cells, None], rules], axis=2).reshape(4, -1))
        return np.concatenate(offsets).astype(np.int64), np.concatenate(tables, axis=1).reshape(2, 2, -1)
