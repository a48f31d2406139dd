"""Patches: the squares of ground that are accepted or divided as a whole.

A patch of level k has 2^k cells along its side. It acts as the 16 columns of its four
blocks or, at the lowest level, as its 8 × 8 cells.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ...backends import layout
from ...backends.layout import Sources
from ...basics.arrays import BoolArray, IntArray, norm, renumber
from ...masses.cells import PATCH_LEVEL, PATCH_SIDE, cell_shapes, patch_cells, patch_places
from ...masses.pyramid import Pyramid
from ...quantities.quantity import Roughness
from ...targets.tiles import Tiles
from .columns import Blocks

#: Every tile asks for the same coarse patches, so levels with up to this many are made whole, once.
MOST_SHARED = 2048
#: The weights of a block's missed moments in its roughness. docs/theory.md says which each stands for, and
#: `benchmarks/estimates.py` checks the estimates that they make.
TILTED, WARPED, SKEWED, UNEVEN, FOURTH = 1.5, 0.6, 3.0, 0.5, 0.1


class Patches:
    """Some patches of one level, or all that hold ground if they are `shared`."""

    def __init__(self, pyramid: Pyramid, level: int, rows: IntArray, columns: IntArray, shared: bool) -> None:
        self.pyramid, self.level, self._sheet, self._shared = pyramid, level, pyramid.sheet, shared
        self._kept: dict[object, Any] = {}
        grid, side = pyramid.sheet.grid, 1 << level
        sums = pyramid.quads(level - 1, rows, columns)
        self.rows, self.columns = rows, columns
        self.blocks = Blocks.from_sums(sums.swapaxes(0, 1), side // 2)
        top, left = self.rows * side - 0.5, self.columns * side - 0.5
        bottom, right = grid.clip(top + side, left + side)
        self.centres, self.radii = grid.circles(top, left, bottom, right)
        self.cell_sides = grid.sides(grid.off_poles((top + bottom) / 2), (left + right) / 2)
        lengths = [norm(vector) for vector in self.cell_sides]
        self.cell_area = lengths[0] * lengths[1]
        self.cell_size = np.maximum(*lengths)
        self.block_size = self.cell_size * (side // 2)
        self.lowest, self.highest = self.blocks.lowest.min(axis=0), self.blocks.highest.max(axis=0)

    @classmethod
    def root(cls, pyramid: Pyramid) -> Patches:
        if pyramid.root is None:
            pyramid.root = cls(pyramid, pyramid.top_level, np.zeros(1, np.int64), np.zeros(1, np.int64), shared=True)
        return pyramid.root

    def kept(self, key: object, make: Callable[[], Any]) -> Any:
        """What `make` gives, made once for each `key` and not to be changed."""
        if key not in self._kept:
            self._kept[key] = make()
        return self._kept[key]

    def quarters(self, members: IntArray) -> tuple[Patches, BoolArray, IntArray]:
        """The quarters with ground, a flag for each quarter of their parents, and the members among those parents."""
        if self._shared and 4 * len(self.rows) <= MOST_SHARED and self.level - 2 >= self.pyramid.stored_level:
            quarters, found = self.kept("quarters", lambda: self._quarters(np.arange(len(self.rows)), shared=True))
            return quarters, found, members
        parents, places = renumber(members, len(self.rows))
        return *self._quarters(parents, shared=False), places

    def _quarters(self, parents: IntArray, shared: bool) -> tuple[Patches, BoolArray]:
        rows = (2 * self.rows[parents, None] + (0, 0, 1, 1)).ravel()
        columns = (2 * self.columns[parents, None] + (0, 1, 0, 1)).ravel()
        found = self.blocks.weight[:, parents].T.ravel() > 0
        return Patches(self.pyramid, self.level - 1, rows[found], columns[found], shared), found

    def as_columns(self, chosen: IntArray) -> Sources:
        if not self._shared:
            return self._columns(chosen)
        patches, sources = self.kept("columns", lambda: self._columns(np.arange(len(self.rows))))
        return Sources(patches[chosen], sources[chosen])

    def _columns(self, chosen: IntArray) -> Sources:
        blocks = Blocks(*(field.take(chosen, axis=1) for field in self.blocks))
        rows, columns, heights = blocks.columns()
        empty = blocks.weight == 0
        if empty.any():
            # An empty block weighs nothing, but must still lie clear of the points.
            heaviest = blocks.weight.argmax(axis=0)[None, None]
            rows, columns = (np.where(empty, np.take_along_axis(at, heaviest, 1), at) for at in (rows, columns))
        positions, areas = self._sheet.grid.positions_and_areas(rows, columns)
        fields = [*(positions - self.centres[:, None, None, chosen]), heights, areas * (blocks.weight / 4)]
        patches, sources = self._allocate(chosen, layout.LANES)
        for field, values in enumerate(fields):
            sources[:, field] = values.reshape(layout.LANES, -1).T
        return Sources(patches, sources)

    def as_cells(self, chosen: IntArray, directed: bool = False) -> Sources:
        """With the shape that a formula with a direction needs, or that which one without does."""
        rows, columns = self.rows[chosen], self.columns[chosen]
        patches, sources = self._allocate(chosen, PATCH_SIDE**2)
        heights, weights = patch_cells(self._sheet, rows, columns)
        rows, columns, extents = patch_places(self._sheet, rows, columns)
        positions, areas = self._sheet.grid.positions_and_areas(rows, columns)
        areas *= extents
        for axis in range(3):
            np.subtract(positions[axis], self.centres[axis, chosen, None], out=sources[:, axis], casting="unsafe")
        sources[:, layout.HEIGHT] = heights
        np.multiply(weights, areas, out=sources[:, layout.WEIGHT], casting="unsafe")
        shapes = cell_shapes(self.cell_sides[0][:, chosen], self.cell_sides[1][:, chosen], directed)
        patches[:, layout.SHAPE :][:, : len(shapes)] = shapes.T
        return Sources(patches, sources)

    def roughness(self) -> Roughness:
        """The blocks' errors have either sign, so their bounds are added in quadrature."""
        blocks, size = self.blocks, self.block_size
        rest, relief = np.abs(blocks.rest), np.maximum(blocks.highest - blocks.lowest, 0)
        variance = blocks.row_tilt**2 + blocks.column_tilt**2 + rest**2
        # The squared diagonal of a box with the block's spread in one direction and in height.
        extent, deviation = size**2 + 12 * variance, np.sqrt(variance)
        uneven = blocks.unevenness * np.sqrt(extent)
        bounds = Roughness(
            height_squared=TILTED * size * rest * deviation + (uneven + FOURTH * extent / size) * variance,
            height=rest * (WARPED * size**2 + TILTED * rest * relief + SKEWED * variance)
            + UNEVEN * uneven * size * deviation,
            gaps=FOURTH * uneven * size**2,
            fourth=FOURTH * extent**2,
        )
        return Roughness(*np.sqrt(((np.stack(bounds) * blocks.weight) ** 2).sum(axis=1)) * (self.cell_area / size))

    def _allocate(self, chosen: IntArray, width: int) -> Sources:
        patches = np.zeros((len(chosen), layout.PATCH_FIELDS))
        patches[:, :3] = self.centres[:, chosen].T
        return Sources(patches, np.empty((len(chosen), layout.SOURCE_FIELDS, width), self._sheet.heights.dtype))


def descend(patches: Patches, tiles: IntArray, members: IntArray) -> tuple[Patches, IntArray, IntArray]:
    """Replace each pair's patch by those of its quarters that hold ground."""
    quarters, found, members = patches.quarters(members)
    tiles, members = np.repeat(tiles, 4), (4 * members[:, None] + np.arange(4)).ravel()
    if found.all():
        return quarters, tiles, members
    kept = found[members]
    return quarters, tiles[kept], (np.cumsum(found) - 1)[members[kept]]


def extremes_near(pyramid: Pyramid, tiles: Tiles, distance: float) -> tuple[float, float]:
    """Bounds on the heights within a distance (m) of the points. Without any ground there, they are inside out."""
    patches, roots = Patches.root(pyramid), np.arange(tiles.tier_starts[1])
    members, reaches = np.zeros_like(roots), norm(tiles.half_widths[:, roots]) + distance
    while len(roots) and patches.level > PATCH_LEVEL and patches.radii[members].max() > reaches.min() / 2:
        patches, roots, members = descend(patches, roots, members)
        near = norm(patches.centres[:, members] - tiles.centres[:, roots]) < patches.radii[members] + reaches[roots]
        roots, members = roots[near], members[near]
    return patches.lowest[members].min(initial=np.inf), patches.highest[members].max(initial=-np.inf)
