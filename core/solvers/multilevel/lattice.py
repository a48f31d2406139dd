"""The far field of a tile, held on a small Chebyshev lattice in row, column and height."""

from __future__ import annotations

import numpy as np

from ...backends import active_loops
from ...backends.layout import Viewpoints
from ...basics import chebyshev
from ...basics.arrays import BoolArray, FloatArray, IntArray
from ...quantities.quantity import Quantity
from ...targets.tiles import Tiles


class Lattices:
    """The lattices of the chosen tiles. A chosen tile's parent must be chosen too."""

    def __init__(self, tiles: Tiles, chosen: BoolArray, quantity: Quantity, count: int) -> None:
        """Each has `count` nodes along each of its three axes."""
        self._tiles, self._counts = tiles, (count,) * 3
        self._owners = np.flatnonzero(chosen)
        self._slots = np.where(chosen, np.cumsum(chosen) - 1, -1)
        self._boxes = tiles.boxes[self._owners]
        self._nodes = [
            self._boxes[:, axis, :1] + self._boxes[:, axis, 1:] * chebyshev.nodes(count)
            for axis, count in enumerate(self._counts)
        ]
        self._places = quantity.viewpoints(tiles.grid, self._nodes[0][:, :, None], self._nodes[1][:, None, :])
        self._channels = quantity.formula.channels
        self._by_levels: dict[int, Viewpoints] = {}

    def points(self, spared: int = 0) -> Viewpoints:
        """The nodes, with so many levels fewer. The loops add the field to their sums."""
        if (levels := self._counts[2] - spared) not in self._by_levels:
            heights = self._boxes[:, 2, :1] + self._boxes[:, 2, 1:] * chebyshev.nodes(levels)
            elevations = np.repeat(heights, self._counts[0] * self._counts[1], axis=0)
            self._by_levels[levels] = Viewpoints(
                self._places, elevations, np.zeros((*elevations.shape, self._channels))
            )
        return self._by_levels[levels]

    def runs(self, tiles: IntArray) -> tuple[IntArray, IntArray]:
        """Where these tiles' lattice points start and stop."""
        size = self._counts[0] * self._counts[1]
        return self._slots[tiles] * size, (self._slots[tiles] + 1) * size

    def at_points(self) -> FloatArray:
        """Hand each tile's field down to its children, and from the last lattice to the points, by channel."""
        tiles, result = self._tiles, np.zeros((self._channels, len(self._tiles.rows)))
        if not len(self._owners):
            return result
        values, count = self.points().sums, self._counts[2]
        for levels in sorted(self._by_levels.keys() - {count}):
            to_all_levels = chebyshev.basis(chebyshev.nodes(count), levels) @ chebyshev.fitting_matrix(levels)
            values += to_all_levels @ self._by_levels[levels].sums
        values = values.reshape(-1, *self._counts, len(result))
        last = self._slots.copy()
        for start, stop in zip(tiles.tier_starts[1:], tiles.tier_starts[2:]):
            own, parents = self._slots[start:stop], last[tiles.parent[start:stop]]
            last[start:stop] = np.where(own < 0, parents, own)
            children, parents = own[own >= 0], parents[own >= 0]
            if len(children):
                values[children] += _transform(
                    values[parents], *(self._handing(k, parents, children) for k in range(3))
                )
        series = _transform(values, *(chebyshev.fitting_matrix(count)[None] for count in self._counts))
        leaves = tiles.leaves[last[tiles.leaves] >= 0]
        groups = np.stack([last[leaves], tiles.first[leaves], tiles.stop[leaves]], axis=1)
        series = np.ascontiguousarray(series.transpose(0, 4, 3, 1, 2))
        active_loops().evaluate_series(series, self._boxes, groups, tiles.rows, tiles.columns, tiles.elevations, result)
        return result

    def _handing(self, axis: int, parents: IntArray, children: IntArray) -> FloatArray:
        """Matrices that interpolate from the parents' nodes to the children's, along one axis."""
        box, count = self._boxes[parents, axis], self._counts[axis]
        places = (self._nodes[axis][children] - box[:, :1]) / box[:, 1:]
        return chebyshev.basis(places, count) @ chebyshev.fitting_matrix(count)


def _transform(values: FloatArray, down: FloatArray, across: FloatArray, up: FloatArray) -> FloatArray:
    """Apply one matrix along each axis of every lattice."""
    count = len(values)
    for matrix in (down, across, up):
        # Each pass takes the first axis and leaves it last, so three bring the order back, behind the channels.
        rest = values.shape[2:]
        flat = values.reshape(count, values.shape[1], -1).swapaxes(1, 2) @ matrix.swapaxes(1, 2)
        values = flat.reshape(count, *rest, -1)
    return np.moveaxis(values, 1, -1)
