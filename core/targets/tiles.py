"""The points where a quantity is wanted, in a quadtree of tiles."""

from __future__ import annotations

from functools import cache, cached_property
from typing import NamedTuple

import numpy as np

from ..basics.arrays import FloatArray, IntArray, Window, dot, expand_runs, run_starts
from ..geometry.grid import Grid
from ..masses.cells import cell_frames

LEAF_LEVEL = 4
#: A root tile is the unit of work: results don't depend on which other roots are computed.
ROOT_LEVEL = 9
#: A tile is kept narrower than this (m), so that a box can hold it.
WIDEST_TILE = 2.5e6
#: Keeps a lattice well defined on a tile whose points share a row, a column or a height.
THINNEST = 1e-3
#: A batch ends after about this many points, or this many root tiles.
BATCH_POINTS, BATCH_ROOTS = 4096, 8


def leaf_keys(rows: FloatArray, columns: FloatArray) -> IntArray:
    """Numbers that put leaves in Z order, where every tile is one run."""
    key = np.zeros(rows.shape, np.int64)
    for shift, place in enumerate((columns, rows)):
        bits = np.maximum(place + 0.5, 0).astype(np.int64) >> LEAF_LEVEL
        for step, mask in ((16, 0x0000FFFF0000FFFF), (8, 0x00FF00FF00FF00FF), (4, 0x0F0F0F0F0F0F0F0F)):
            bits = (bits | bits << step) & mask
        bits = (bits | bits << 2) & 0x3333333333333333
        key |= ((bits | bits << 1) & 0x5555555555555555) << shift
    return key


def batches(rows: FloatArray, columns: FloatArray) -> list[slice]:
    """Runs of points in Z order, cut between root tiles, or between leaves in a crowded one."""
    keys = leaf_keys(rows, columns)
    roots, leaves = run_starts(keys >> 2 * (ROOT_LEVEL - LEAF_LEVEL)), run_starts(keys)
    cuts, start = [], 0
    while start < len(keys):
        stop = roots[min(int(np.searchsorted(roots, start, "right")) + BATCH_ROOTS - 1, len(roots) - 1)]
        if stop - start > BATCH_POINTS:
            stop = roots[np.searchsorted(roots, start + BATCH_POINTS)]
        if stop - start > 8 * BATCH_POINTS:
            stop = leaves[np.searchsorted(leaves, start + 8 * BATCH_POINTS)]
        cuts.append(start := int(stop))
    return [slice(*span) for span in zip([0, *cuts], cuts)]


def node_parts(window: Window, side: int) -> list[Window]:
    """Parts of at most `side` nodes each way. They are cut between leaves, from the one at the window's corner on."""
    top, left = _first_leaf(window)
    return [part.moved(top, left) for part in window.moved(-top, -left).split(side)]


def _first_leaf(window: Window) -> tuple[int, int]:
    return window.top >> LEAF_LEVEL << LEAF_LEVEL, window.left >> LEAF_LEVEL << LEAF_LEVEL


@cache
def _root_order() -> tuple[IntArray, IntArray]:
    """The flat indices of a root's nodes in the order of their leaves, and their keys."""
    side = 1 << LEAF_LEVEL
    leaves = leaf_keys(*np.indices(((1 << ROOT_LEVEL) // side,) * 2) * side).astype(np.int16)
    keys = leaves.repeat(side, 0).repeat(side, 1).ravel()
    order = np.argsort(keys, kind="stable")
    order.flags.writeable = False
    return order, keys[order]


class NodeWindow(NamedTuple):
    """The nodes' elevations by row and column, with NaN for those left out; and each point's flat index there."""

    window: Window
    elevations: FloatArray
    order: IntArray


class Tiles:
    """Points sorted by tile, and every tile of every level in one table, roots first.

    A tile's box is tight around its points, in rows, columns and height.
    """

    def __init__(
        self, grid: Grid, rows: FloatArray, columns: FloatArray, elevations: FloatArray, keys: IntArray
    ) -> None:
        """The points must already be in the order of their `keys`."""
        self.grid, self.rows, self.columns, self.elevations = grid, rows, columns, elevations
        #: Set if the points are the nodes of a window.
        self.nodes: NodeWindow | None = None
        root_level = int(np.clip(np.log2(WIDEST_TILE / grid.longest_side), LEAF_LEVEL, ROOT_LEVEL))
        runs = run_starts(keys)
        low, high = (
            np.stack([pick.reduceat(axis, runs[:-1]) for axis in (rows, columns, elevations)])
            for pick in (np.minimum, np.maximum)
        )
        keys = keys[runs[:-1]]
        tiers = [(runs, low, high, np.zeros(len(keys) + 1, np.int64))]
        for _ in range(LEAF_LEVEL, root_level):
            children = run_starts(keys >> 2)
            keys, runs = keys[children[:-1]] >> 2, runs[children]
            low, high = np.minimum.reduceat(low, children[:-1], 1), np.maximum.reduceat(high, children[:-1], 1)
            tiers.insert(0, (runs, low, high, children))
        #: Where each level starts in the table.
        self.tier_starts = np.cumsum([0] + [len(tier[0]) - 1 for tier in tiers])
        self.first = np.concatenate([tier[0][:-1] for tier in tiers])
        self.stop = np.concatenate([tier[0][1:] for tier in tiers])
        self.first_child = np.concatenate([tier[3][:-1] + at for tier, at in zip(tiers, self.tier_starts[1:])])
        self.child_count = np.concatenate([np.diff(tier[3]) for tier in tiers])
        self.parent = np.concatenate(
            [np.full(self.tier_starts[1], -1), np.repeat(np.arange(len(self.first)), self.child_count)]
        )
        low, high = (np.concatenate([tier[k] for tier in tiers], axis=1) for k in (1, 2))
        #: The middle and half-width of each tile's rows, columns and heights.
        self.boxes = np.stack([(low + high).T / 2, np.maximum((high - low).T / 2, THINNEST)], axis=2).copy()
        self._fit_frames()

    @classmethod
    def of_points(
        cls, grid: Grid, rows: FloatArray, columns: FloatArray, elevations: FloatArray
    ) -> tuple[Tiles, IntArray]:
        """The tiles, and which of the given points each of their points is."""
        keys = leaf_keys(rows, columns)
        order = np.argsort(keys, kind="stable")
        rows, columns, elevations = (axis[order].astype(float) for axis in (rows, columns, elevations))
        return cls(grid, rows, columns, elevations, keys[order]), order

    @classmethod
    def of_nodes(cls, grid: Grid, window: Window, elevations: FloatArray) -> tuple[Tiles, IntArray]:
        """The same for the nodes of one of `node_parts`, by their flat indices. NaN elevations are left out."""
        order, keys = _root_order()
        root = Window.square(0, 0, 1 << ROOT_LEVEL).moved(*_first_leaf(window))
        if window != root or np.isnan(elevations.min()):
            wanted = np.zeros(root.shape, bool)
            wanted[window.within(root)] = elevations == elevations
            kept = wanted.take(order)
            order, keys = order[kept], keys[kept]
        rows, columns = order >> ROOT_LEVEL, order & (1 << ROOT_LEVEL) - 1
        if window != root:
            order = (rows - (window.top - root.top)) * window.shape[1] + (columns - (window.left - root.left))
        places = rows + float(root.top), columns + float(root.left)
        tiles = cls(grid, *places, elevations.take(order).astype(float), keys)
        tiles.nodes = NodeWindow(window, elevations, order)
        return tiles, order

    @cached_property
    def positions(self) -> FloatArray:
        return self.grid.positions(self.rows, self.columns)

    def runs(self, tiles: IntArray) -> tuple[IntArray, IntArray]:
        """Where these tiles' points start and stop."""
        return self.first[tiles], self.stop[tiles]

    def children(self, tiles: IntArray, partners: IntArray) -> tuple[IntArray, IntArray]:
        """Replace each pair's tile by its children."""
        counts = self.child_count[tiles]
        return expand_runs(self.first_child[tiles], counts), np.repeat(partners, counts)

    @property
    def leaves(self) -> IntArray:
        return np.arange(*self.tier_starts[-2:])

    def _fit_frames(self) -> None:
        """An upright box in space around each tile: centre, three axes, and half-widths along them."""
        rows, columns = self.boxes[:, 0].T, self.boxes[:, 1].T
        down, across = np.indices((3, 3)).reshape(2, 9, 1) - 1
        outline = self.grid.positions(rows[0] + down * rows[1], columns[0] + across * columns[1])
        self.centres = outline[:, 4]
        first, second = cell_frames(*self.grid.sides(self.grid.off_poles(rows[0]), columns[0]))[:6].reshape(2, 3, -1)
        self.axes = np.stack([first, second, np.cross(first, second, axis=0)])
        offsets = outline - self.centres[:, None]
        self.half_widths = np.stack([np.abs(dot(offsets, axis)).max(axis=0) for axis in self.axes])
