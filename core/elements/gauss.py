"""Gauss rules that replace a nearby cell by a few mass lines at fixed distances.

K·l³ is smooth in ln l for every height difference, so a Gauss rule in ln l for the measure
dA/l³ gives the cell's attraction without a logarithm or an arctangent in the loop.
"""

from __future__ import annotations

from functools import cache

import numpy as np

from ..arrays import FloatArray

#: Quadrature points along a side, when it is as long as the cell is far away.
POINTS_PER_SIDE = 4
FEWEST_POINTS = 6


def lines_needed(nearest: FloatArray, farthest: FloatArray, relative_error: FloatArray) -> np.ndarray:
    """How many lines match a cell that spans these distances. K's poles lie π/2 off the axis of ln l."""
    reach = np.pi / np.log(farthest / nearest)
    convergence = 2 * np.log(reach + np.hypot(reach, 1))
    return np.maximum(np.ceil(-np.log(relative_error) / convergence), 1).astype(int)


def cell_rules(shapes: FloatArray, nearest: FloatArray, count: int) -> tuple[FloatArray, FloatArray]:
    """Squared distances and areas of `count` lines for each cell, along a new last axis.

    `shapes` holds x, y, width, shear and depth as `prism` takes them, and `nearest` each cell's gap to the point.
    """
    x, y, width, shear, depth = (part[..., None, None] for part in shapes)
    along, along_weights = _legendre(_point_count(shapes[2] / nearest))
    down, down_weights = _legendre(_point_count(np.hypot(shapes[3], shapes[4]) / nearest))
    squared = (x + width * along + shear * down[:, None]) ** 2 + (y + depth * down[:, None]) ** 2
    measure = (width * depth * np.outer(down_weights, along_weights) / squared**1.5).reshape(*nearest.shape, -1)
    logarithm = np.log(squared).reshape(measure.shape)
    total = measure.sum(axis=-1, keepdims=True)
    centre = (measure * logarithm).sum(axis=-1, keepdims=True) / total
    nodes, weights = _gauss_rule(logarithm - centre, measure / total, count)
    distances = np.exp(nodes + centre)
    return distances, weights * total * distances**1.5


def _point_count(side_over_gap: FloatArray) -> int:
    return FEWEST_POINTS + int(POINTS_PER_SIDE * side_over_gap.max())


@cache
def _legendre(count: int) -> tuple[FloatArray, FloatArray]:
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return nodes / 2, weights / 2


def _gauss_rule(places: FloatArray, masses: FloatArray, count: int) -> tuple[FloatArray, FloatArray]:
    """The Gauss rule of a discrete measure: Stieltjes' recurrence, then Golub and Welsch (1969)."""
    jacobi = np.zeros((*places.shape[:-1], count, count))
    previous, current, link = np.zeros_like(places), np.sqrt(masses), np.zeros((*places.shape[:-1], 1))
    for k in range(count):
        jacobi[..., k, k] = (places * current**2).sum(axis=-1)
        if k + 1 < count:
            following = (places - jacobi[..., k, k, None]) * current - link * previous
            link = np.sqrt((following**2).sum(axis=-1, keepdims=True))
            jacobi[..., k + 1, k] = link[..., 0]
            previous, current = current, following / link
    nodes, vectors = np.linalg.eigh(jacobi)
    return nodes, vectors[..., 0, :] ** 2
