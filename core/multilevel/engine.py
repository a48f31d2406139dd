"""Summing a kernel over one sheet, at the points of a set of tiles."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray, IntArray, Window, renumber, run_starts
from ..elements.rules import CellRule
from ..loops import active_loops, layout
from ..settings import Ring
from ..stencil import Stencil
from ..terrain.cells import patch_prisms
from . import planning
from .accuracy import Accuracy
from .congruence import congruent_pairs
from .kernels import PlanarKernel
from .lattice import Lattices
from .pyramid import Pyramid
from .tiles import Tiles

DONE = 4


@dataclass(frozen=True)
class Engine:
    """Gives ∬ K dA over the ring, in the kernel's own unit, without the sheet's density."""

    pyramid: Pyramid
    kernel: PlanarKernel
    ring: Ring
    accuracy: Accuracy

    def at_points(self, tiles: Tiles) -> FloatArray:
        return self._sum(tiles, self._handover(tiles), with_prisms=True)

    def at_nodes(self, tiles: Tiles, window: Window, levels: FloatArray, order: IntArray) -> FloatArray:
        """The same for tiles made of the sheet's own nodes, which is quicker."""
        handover = self._handover(tiles)
        limits = self._limits(handover, near=True)
        if limits[0] >= limits[1]:
            return self._sum(tiles, handover, with_prisms=False, on_nodes=True)
        rule = CellRule(error=self.accuracy.near_share * self.accuracy.error / 2)
        near = Stencil(self.pyramid.sheet, self.kernel.kind, limits, rule).in_ring(window, levels)
        sums = self._sum(tiles, handover, with_prisms=near is None, on_nodes=True)
        return sums if near is None else sums + near.take(order)

    def _handover(self, tiles: Tiles) -> tuple[float, float]:
        if not self.kernel.singular:
            return 0.0, 0.0
        relief = max(self.pyramid.highest - tiles.levels.min(), tiles.levels.max() - self.pyramid.lowest, 0.0)
        return self.accuracy.handover(self.pyramid.sheet.ground.longest_side, relief)

    def _limits(self, handover: tuple[float, float], near: bool = False) -> FloatArray:
        """Squared limits for the prisms if `near`, and else for the cells."""
        (inner, outer), start, end = self.ring.squared, handover[0] ** 2, handover[1] ** 2
        if not end:
            return np.array([inner, outer, -1.0, 1.0])
        return np.array([inner, min(outer, end) if near else outer, start, 1 / (end - start)])

    def _sum(
        self, tiles: Tiles, handover: tuple[float, float], with_prisms: bool, on_nodes: bool = False
    ) -> FloatArray:
        loops, dtype = active_loops(), self.pyramid.sheet.heights.dtype
        planner = planning.Planner(self.pyramid, tiles, self.kernel, self.ring, self.accuracy, handover[1])
        lattices = Lattices(tiles, planner.has_lattice, *self.accuracy.lattice)
        sums = np.zeros((len(tiles.levels), 1))
        on_lattice = lattices.positions, lattices.levels.astype(dtype), lattices.values
        at_points = tiles.positions, tiles.levels.astype(dtype)[:, None].copy(), sums

        for patches, as_cells, pair_tiles, members, verdicts in planner.plan():
            if not len(members):
                continue
            used, places = renumber(members, len(patches.rows))
            sources, limits = patches.as_cells(used) if as_cells else patches.as_columns(used), self._limits(handover)
            if not as_cells:
                limits[:2] = self.ring.inner or -self.ring.outer, self.ring.outer
            ways = verdicts & (planning.ON_RIM | planning.ON_LATTICE)
            if as_cells and on_nodes:
                shared, classes = congruent_pairs(tiles, patches, pair_tiles, members, ways, self.accuracy)
                pairs, levels = np.stack([tiles.first[pair_tiles[shared]], places[shared]], axis=1), at_points[1][:, 0]
                loops.sum_congruent(
                    self.kernel.kind, limits, tiles.positions, levels, classes, pairs, *sources, sums[:, 0]
                )
                ways[shared] = DONE
            for way in np.flatnonzero(np.bincount(ways)[:DONE]).tolist():
                chosen, lattice = ways == way, way & planning.ON_LATTICE
                mode = (layout.CELLS if as_cells else layout.COLUMNS) + (way & planning.ON_RIM)
                positions, levels, out = on_lattice if lattice else at_points
                groups = grouped(pair_tiles[chosen], places[chosen], lattices if lattice else tiles)
                loops.sum_patches(self.kernel.kind, mode, limits, positions, levels, *groups, *sources, out)
            if with_prisms and (close := (verdicts & planning.CLOSE) > 0).any():
                used, places = renumber(members[close], len(patches.rows))
                cells = patch_prisms(self.pyramid.sheet, patches.rows[used], patches.columns[used])
                groups, limits = grouped(pair_tiles[close], places, tiles), self._limits(handover, near=True)
                loops.sum_prisms(limits, tiles.positions, tiles.levels, *groups, cells, sums[:, 0])
        return sums[:, 0] + lattices.at_points()


def grouped(tiles: IntArray, members: IntArray, points: Tiles | Lattices) -> tuple[IntArray, IntArray]:
    """Pairs as the loops take them: a group for each tile, and the patches in the groups' order."""
    # Numpy sorts 16-bit numbers in linear time.
    order = np.argsort(tiles.astype(np.uint16) if tiles.max() < 2**16 else tiles, kind="stable")
    tiles = tiles[order]
    starts = run_starts(tiles)
    groups = np.stack([*points.runs(tiles[starts[:-1]]), starts[:-1], starts[1:]], axis=1)
    return groups.astype(np.int64), members[order].astype(np.int64)
