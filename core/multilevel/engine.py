"""Summing a kernel over one sheet, at the points of a set of tiles."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray, IntArray, Window, run_starts
from ..loops import active_loops, layout
from ..settings import Ring
from ..terrain.cells import patch_prisms
from . import planning
from .accuracy import Accuracy
from .kernels import PlanarKernel
from .lattice import Lattices
from .patches import Sources
from .pyramid import Pyramid
from .stencil import stencil_sums
from .tiles import Tiles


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
            return self._sum(tiles, handover, with_prisms=False)
        near = stencil_sums(self.pyramid.sheet, window, levels, self.kernel.kind, limits, self.accuracy)
        sums = self._sum(tiles, handover, with_prisms=near is None)
        return sums if near is None else sums + near.take(order)

    def _handover(self, tiles: Tiles) -> tuple[float, float]:
        if not self.kernel.singular:
            return 0.0, 0.0
        relief = max(self.pyramid.highest - tiles.levels.min(), tiles.levels.max() - self.pyramid.lowest, 0.0)
        return self.accuracy.handover(self.pyramid.sheet.ground.longest_side, relief)

    def _limits(self, handover: tuple[float, float], near: bool) -> FloatArray:
        """Squared limits for the prisms if `near`, and else for the cells."""
        (inner, outer), start, end = self.ring.squared, handover[0] ** 2, handover[1] ** 2
        if not end:
            return np.array([inner, outer, -1.0, 1.0])
        return np.array([inner, min(outer, end) if near else outer, start, 1 / (end - start)])

    def _sum(self, tiles: Tiles, handover: tuple[float, float], with_prisms: bool) -> FloatArray:
        loops, dtype = active_loops(), self.pyramid.sheet.heights.dtype
        planner = planning.Planner(self.pyramid, tiles, self.kernel, self.ring, self.accuracy, handover[1])
        lattices = Lattices(tiles, planner.has_lattice, *self.accuracy.lattice)
        sums = np.zeros((len(tiles.levels), 1))
        on_lattice = lattices.positions, lattices.levels.astype(dtype), lattices.values
        at_points = tiles.positions, tiles.levels.astype(dtype)[:, None].copy(), sums

        def add(mode: int, lattice: bool, pair_tiles: IntArray, members: IntArray, sources: Sources) -> None:
            if len(members):
                positions, levels, out = on_lattice if lattice else at_points
                limits = self._limits(handover, near=False)
                if mode != layout.CELLS:
                    limits[:2] = self.ring.inner or -self.ring.outer, self.ring.outer
                groups, members = _grouped(pair_tiles, members, lattices if lattice else tiles)
                loops.sum_patches(self.kernel.kind, mode, limits, positions, levels, groups, members, *sources, out)

        for patches, as_cells, pair_tiles, members, verdicts in planner.plan():
            if not len(members):
                continue
            used, places = planning.renumber(members, len(patches.rows))
            if as_cells:
                sources, lattice = patches.as_cells(used), verdicts < planning.AT_POINTS
                for chosen in (lattice, ~lattice):
                    add(layout.CELLS, chosen is lattice, pair_tiles[chosen], places[chosen], sources)
                close = verdicts == planning.AT_POINTS_RIM
                if with_prisms and close.any():
                    used, places = planning.renumber(members[close], len(patches.rows))
                    cells = patch_prisms(self.pyramid.sheet, patches.rows[used], patches.columns[used])
                    groups = _grouped(pair_tiles[close], places, tiles)
                    loops.sum_prisms(
                        self._limits(handover, near=True), tiles.positions, tiles.levels, *groups, cells, sums[:, 0]
                    )
                continue
            sources = patches.as_columns(used)
            for verdict, mode, lattice in (
                (planning.ON_LATTICE, layout.COLUMNS, True),
                (planning.ON_LATTICE_RIM, layout.RIM_COLUMNS, True),
                (planning.AT_POINTS, layout.COLUMNS, False),
                (planning.AT_POINTS_RIM, layout.RIM_COLUMNS, False),
            ):
                chosen = verdicts == verdict
                add(mode, lattice, pair_tiles[chosen], places[chosen], sources)
        return sums[:, 0] + lattices.at_points()


def _grouped(tiles: IntArray, members: IntArray, points: Tiles | Lattices) -> tuple[IntArray, IntArray]:
    """Pairs as the loops take them: a group for each tile, and the patches in the groups' order."""
    # Numpy sorts 16-bit numbers in linear time.
    order = np.argsort(tiles.astype(np.uint16) if tiles.max() < 2**16 else tiles, kind="stable")
    tiles = tiles[order]
    starts = run_starts(tiles)
    groups = np.stack([*points.runs(tiles[starts[:-1]]), starts[:-1], starts[1:]], axis=1)
    return groups.astype(np.int64), members[order].astype(np.int64)
