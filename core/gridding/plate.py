"""A thin plate in tension on a grid, pulled towards some points by springs.

With lengths in cells, its energy is that of Smith and Wessel (1990), and of the springs:

    E = Σ (1 − T) (z_xx² + 2 z_xy² + z_yy²) + T (z_x² + z_y²)  +  Σᵢ wᵢ (z(xᵢ) − dᵢ)²

z(xᵢ) is bilinear between the four nodes around a point. Differences count only where all their nodes exist, which
leaves the edges free. The least energy solves K z = Pᵀ w d, where K is this module's stiffness.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import DTypeLike
from scipy import sparse

from ..basics.arrays import FloatArray

#: Nodes that are worked on at a time, few enough to stay in the cache.
STRIP_NODES = 1 << 17
#: The largest eigenvalue of the grid's Laplacian.
STIFFEST_MODE = 8.0


class Springs(NamedTuple):
    """Their places in rows and columns, which lie within the grid's nodes, and their stiffness."""

    rows: FloatArray
    columns: FloatArray
    weights: FloatArray


class Plate:
    """`bending` and `stretching` stand for 1 − T and T."""

    def __init__(
        self, shape: tuple[int, int], bending: float, stretching: float, springs: Springs, dtype: DTypeLike
    ) -> None:
        self.shape, self.bending, self.stretching, self.dtype = shape, bending, stretching, np.dtype(dtype)
        #: The most that the plate alone resists any shape.
        self.stiffest = STIFFEST_MODE * (STIFFEST_MODE * bending + stretching)
        nodes, shares = _corners(shape, springs.rows, springs.columns)
        # Only the nodes that a spring touches take part, which are few on a fine grid.
        self._touched, places = np.unique(nodes.ravel(), return_inverse=True)
        layout = places.astype(np.int32), np.arange(0, nodes.size + 1, 4)
        self._sampling = sparse.csr_matrix((shares.ravel().astype(dtype), *layout), (len(nodes), len(self._touched)))
        self._weights = springs.weights.astype(dtype)

    def pull(self, values: FloatArray | float) -> FloatArray:
        """Pᵀ w d: the force on each node, if the springs' other ends are at these values and the plate is at zero."""
        forces = np.zeros(self.shape, self.dtype)
        forces.ravel()[self._touched] = self._sampling.T @ (self._weights * values).astype(self.dtype)
        return forces

    def resistance(self, heights: FloatArray, out: FloatArray) -> FloatArray:
        """K z. The plate's part is L ((1 − T) L + T) z, where L is the Laplacian with level edges."""
        rows, step = self.shape[0], max(STRIP_NODES // self.shape[1], 8)
        for first in range(0, rows, step):
            top, stop = max(first - 2, 0), min(first + step, rows)
            strip = heights[top : stop + 2]
            moments = _laplacian(strip)
            moments *= self.bending
            moments += self.stretching * strip
            out[first:stop] = _laplacian(moments)[first - top : stop - top]
        for values, forces in ((heights, out), (heights.T, out.T)):
            for edge, inner in ((0, 1), (-1, -2)):
                # L² would take the slope at an edge for a curvature.
                slope = self.bending * (values[edge] - values[inner])
                forces[edge] -= slope
                forces[inner] += slope
        sampled = self._sampling @ heights.ravel().take(self._touched)
        out.ravel()[self._touched] += self._sampling.T @ (self._weights * sampled)
        return out

    def matrix(self) -> Any:
        """K itself, for a small grid."""
        (rows, columns), count = self.shape, self.shape[0] * self.shape[1]

        def squared_difference(size: int, order: int) -> Any:
            difference = sparse.identity(size, format="csr")
            for _ in range(order):
                difference = difference[1:] - difference[:-1]
            return difference.T @ difference

        def term(down: int, across: int) -> Any:
            return sparse.kron(squared_difference(rows, down), squared_difference(columns, across))

        layout = self._touched[self._sampling.indices], self._sampling.indptr
        sampling = sparse.csr_matrix((self._sampling.data.astype(float), *layout), (len(self._weights), count))
        plate = self.bending * (term(2, 0) + 2 * term(1, 1) + term(0, 2)) + self.stretching * (term(1, 0) + term(0, 1))
        return plate + sampling.T @ sparse.diags(self._weights.astype(float)) @ sampling


def _corners(shape: tuple[int, int], rows: FloatArray, columns: FloatArray) -> tuple[np.ndarray, FloatArray]:
    """By point, the flat indices of the four nodes around it, and their bilinear shares."""
    top, left = (np.clip(np.floor(at), 0, size - 2) for at, size in zip((rows, columns), shape))
    down, across = rows - top, columns - left
    nodes = (top * shape[1] + left).astype(np.int64)[:, None] + [0, 1, shape[1], shape[1] + 1]
    shares = [(1 - down) * (1 - across), (1 - down) * across, down * (1 - across), down * across]
    return nodes, np.stack(shares, axis=1)


def _laplacian(values: FloatArray) -> FloatArray:
    """−∇²z, as if the rows and columns at the edges went on unchanged."""
    result, flat = 4 * values, values.ravel()
    result[1:] -= values[:-1]
    result[:-1] -= values[1:]
    result[0] -= values[0]
    result[-1] -= values[-1]
    # As one run of numbers, which is quicker. That joins each row's end to the next, so the ends are put right.
    first, last = result[:, 0] - values[:, 0] - values[:, 1], result[:, -1] - values[:, -1] - values[:, -2]
    result.ravel()[1:] -= flat[:-1]
    result.ravel()[:-1] -= flat[1:]
    result[:, 0], result[:, -1] = first, last
    return result
