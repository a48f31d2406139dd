"""Judging the cells of another DEM one by one.

They can be far larger than a tile. Then a rim cuts only a few cells of a patch, and only a few are too near for the
tile's lattice, so the rest need not be summed point by point.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...backends import layout
from ...basics.arrays import BoolArray, FloatArray, IntArray, norm, renumber
from ...basics.settings import TIE_MARGIN
from .patches import Patches

if TYPE_CHECKING:
    from .planning import Planner

#: No part of a cell lies farther from its centre than this share of its longer side.
CELL_REACH = 0.75


class Sifted(NamedTuple):
    """Pairs of a tile and a patch, of whose cells only those that are `chosen` count, by pair and cell."""

    tiles: IntArray
    members: IntArray
    chosen: BoolArray
    on_lattice: BoolArray
    #: Whether a chosen cell may need an exact body.
    close: BoolArray
    #: The levels that the lattice can do without, for all the chosen cells.
    spared_levels: IntArray


def sift(planner: Planner, patches: Patches, tiles: IntArray, members: IntArray) -> Sifted:
    """Divide the tiles until each cell suits a lattice or lies outside the ring. The points take the rest."""
    used, places = renumber(members, len(patches.rows))
    cells, (inner, outer) = patches.as_cells(used).sources.swapaxes(0, 1), TIE_MARGIN * np.array(planner.ring)
    pending, found = cells[layout.WEIGHT, places] != 0, []
    while len(tiles):
        members = used[places]
        view, offsets = (
            planner.view(patches, tiles, members),
            planner.tiles.centres[:, tiles] - patches.centres[:, members],
        )
        distances = norm(cells[:3, places] - offsets.astype(cells.dtype)[..., None]).T
        # The slack covers single precision and the slight bulge of a curved tile.
        radii = 1.001 * view.tile.radius + 1e-5 * (distances + view.patch.radius)
        nearest, farthest = distances - radii, distances + radii
        pending &= ((nearest <= outer) & (farthest >= inner)).T
        gaps = view.slanted(nearest - CELL_REACH * patches.cell_size[members])
        fits = (
            planner.lattice_fits(view.tile, gaps, view.rise) & (farthest < outer) & ((nearest > inner) | (inner == 0))
        )
        fits, close = fits.T & planner.has_lattice[tiles, None], planner.near >= view.slanted(nearest).T
        last = ~(planner.has_lattice[tiles] & (planner.tiles.child_count[tiles] > 0))
        spared = planner.spared_levels(view.tile, np.where((pending & fits).T, gaps, gaps.max()).min(axis=0), view.rise)
        for chosen, on_lattice in ((pending & fits, True), (pending & ~fits & last[:, None], False)):
            ways = np.full(len(tiles), on_lattice), (chosen & close).any(axis=1), spared
            found.append((tiles, members, chosen, *ways))
        pending &= ~fits
        divided = np.flatnonzero(pending.any(axis=1) & ~last)
        tiles, pairs = planner.tiles.children(tiles[divided], divided)
        places, pending = places[pairs], pending[pairs]
    sifted = Sifted(*(np.concatenate(parts) for parts in zip(*found)))
    return Sifted(*(part[sifted.chosen.any(axis=1)] for part in sifted))


class Packing:
    """Gathers the chosen cells of each pair into short rows, which the loops take in place of whole patches."""

    def __init__(self, chosen: BoolArray) -> None:
        counts, width = chosen.sum(axis=1), layout.LANES
        order = np.argsort(~chosen, axis=1, kind="stable").reshape(-1, chosen.shape[1] // width, width)
        #: The pair of each row.
        self.pairs, row = np.nonzero(np.arange(order.shape[1]) * width < counts[:, None])
        filled = row[:, None] * width + np.arange(width) < counts[self.pairs, None]
        # A row is filled up with its first cell again, without weight.
        self._cells, self._filled = np.where(filled, order[self.pairs, row], order[self.pairs, row, :1]), filled
        self._patch_size = chosen.shape[1]

    def pack(self, values: FloatArray, patches: IntArray, rows: IntArray) -> FloatArray:
        """From `values` by field, patch and cell: those of some `rows`, which lie in these `patches`.

        The cells may come twice over, for the tops and the floor.
        """
        layers = np.arange(0, values.shape[2], self._patch_size)[:, None]
        packed = values[:, patches[:, None, None], self._cells[rows, None] + layers]
        packed[layout.WEIGHT] *= self._filled[rows, None]
        return np.ascontiguousarray(packed).reshape(len(values), len(rows), -1)
