"""Solving for a plate's shape, by conjugate gradients with a multigrid cycle as the preconditioner.

Each coarser grid has cells twice as wide. Its values are the control points of a quadratic spline, since a bilinear
one has creases that a plate would resist. The work grows in step with the number of nodes.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.sparse.linalg import splu

from ..basics.arrays import FloatArray
from ..basics.messages import Progress
from .plate import Plate, Springs

#: A grid with no more nodes, or no more along one side, is solved directly.
DIRECT_NODES, DIRECT_SIDE = 2500, 6
#: Relaxation damps the modes from this share of the stiffest upwards, by a Chebyshev polynomial of this degree.
RELAXED_FROM, RELAXATIONS = 0.15, 2
MOST_ITERATIONS = 300


class Solution(NamedTuple):
    heights: FloatArray
    #: The largest change of a node in the last step.
    last_change: float


def solve(plate: Plate, springs: Springs, values: FloatArray, tolerance: float, progress: Progress) -> Solution:
    """The plate's shape when its `springs` pull it to the `values`. It ends when no node moves by the `tolerance`."""
    cycle, residual = _Cycle(plate, springs), plate.pull(values)
    heights, direction, work = (np.zeros(plate.shape, plate.dtype) for _ in range(3))
    previous, changes = 1.0, [np.inf]
    for _ in range(MOST_ITERATIONS):
        correction = cycle.correction(residual)
        if not (product := _dot(residual, correction)) > 0:
            return Solution(heights, 0.0)
        direction *= product / previous
        direction += correction
        step, previous = product / _dot(direction, plate.resistance(direction, work)), product
        work *= step
        residual -= work
        heights += np.multiply(direction, step, out=work)
        changes.append(max(float(work.max()), -float(work.min())))
        # Single steps are uneven, so two in a row must be small.
        if max(changes[-2:]) < tolerance:
            break
        # The changes fall geometrically.
        progress(float(np.clip(np.log(changes[1] / min(changes)) / np.log(max(changes[1] / tolerance, 2)), 0, 1)))
    return Solution(heights, max(changes[-2:]))


class _Cycle:
    """An approximate inverse of a plate's stiffness, which is symmetric and positive."""

    def __init__(self, plate: Plate, springs: Springs) -> None:
        self._plate, (rows, columns) = plate, plate.shape
        if rows * columns <= DIRECT_NODES or min(rows, columns) <= DIRECT_SIDE:
            self._factors, self._coarser = splu(plate.matrix().tocsc()), None
            return
        # No row of the springs' part adds up to more than their pull, so this bounds the stiffness of every mode.
        self._compliance = 1 / (plate.pull(1.0) + float(plate.stiffest))
        self._heights, self._work = np.empty(plate.shape, plate.dtype), np.empty(plate.shape, plate.dtype)
        self._coarser = _Cycle(*_coarsened(plate, springs))

    def correction(self, forces: FloatArray) -> FloatArray:
        """The result holds until the next call."""
        if not self._coarser:
            return self._factors.solve(forces.ravel().astype(float)).reshape(forces.shape).astype(forces.dtype)
        steps, heights = _chebyshev_steps(), self._heights
        np.multiply(forces, self._compliance, out=heights)
        heights *= steps[0]
        self._relax(forces, steps[1:])
        _add_finer(self._coarser.correction(_to_coarser(self._residual(forces))), heights)
        self._relax(forces, steps[::-1])
        return heights

    def _residual(self, forces: FloatArray) -> FloatArray:
        return np.subtract(forces, self._plate.resistance(self._heights, self._work), out=self._work)

    def _relax(self, forces: FloatArray, steps: list[float]) -> None:
        for step in steps:
            change = self._residual(forces)
            change *= self._compliance
            change *= step
            self._heights += change


def _chebyshev_steps() -> list[float]:
    angles = np.pi * (np.arange(RELAXATIONS) + 0.5) / RELAXATIONS
    return (2 / (1 + RELAXED_FROM + (1 - RELAXED_FROM) * np.cos(angles))).tolist()


def _coarsened(plate: Plate, springs: Springs) -> tuple[Plate, Springs]:
    """The same plate on the next coarser grid, with the springs of each cell joined into one."""
    shape = (plate.shape[0] + 3) // 2, (plate.shape[1] + 3) // 2
    rows, columns = springs.rows / 2 + 0.25, springs.columns / 2 + 0.25
    cells = np.unique(np.rint(rows) * shape[1] + np.rint(columns), return_inverse=True)[1]
    weights = np.bincount(cells, springs.weights)
    rows, columns = (np.bincount(cells, springs.weights * at) / weights for at in (rows, columns))
    # For the same surface, the sum of the squared curvatures is four times that on the finer grid.
    joined = Springs(rows, columns, weights)
    return Plate(shape, plate.bending / 4, plate.stretching, joined, plate.dtype), joined


def _add_finer(coarse: FloatArray, fine: FloatArray) -> None:
    """Chaikin's subdivision: two fine nodes lie at the quarters between each pair of coarse ones."""
    wide = np.zeros((len(coarse), fine.shape[1]), fine.dtype)
    for source, target in ((coarse.T, wide.T), (wide, fine)):
        quarter = np.diff(source, axis=0)
        quarter *= 0.25
        even, odd = target[::2], target[1::2]
        even += source[:-1]
        even += quarter
        odd += source[1 : len(odd) + 1]
        odd -= quarter[: len(odd)]


def _to_coarser(fine: FloatArray) -> FloatArray:
    """The transpose of `_add_finer`, which takes forces to the coarser grid."""
    for _ in range(2):
        even, odd = fine[::2], fine[1::2]
        coarse = np.zeros_like(fine, shape=(len(even) + 1, fine.shape[1]))
        quarter = even.copy(order="K")
        quarter[: len(odd)] -= odd
        quarter *= 0.25
        np.subtract(even, quarter, out=coarse[:-1])
        coarse[1:] += quarter
        coarse[1 : len(odd) + 1] += odd
        fine = coarse.T
    return np.ascontiguousarray(fine)


def _dot(one: FloatArray, other: FloatArray) -> float:
    """Row by row, since single precision would lose a sum over millions of nodes."""
    return float(np.einsum("ij,ij->i", one, other).sum(dtype=float))
