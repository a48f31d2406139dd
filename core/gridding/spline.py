"""Minimum curvature in tension (Smith and Wessel 1990) through points on a grid.

Between the points, (1 − T) ∇⁴z − T ∇²z = 0 with lengths in cells. A plane is taken off first and put back after.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..basics.arrays import FloatArray, IntArray
from ..basics.messages import Message, Monitor
from .multigrid import solve
from .plate import Plate, Springs

#: The stiffness that the points of one cell share. A plate in their way is about 1 to 4. Stiffer springs make a steep
#: ripple of every disagreement between close stations, and predict unseen ones less well (benchmarks/gridding.py).
SPRING = 30.0
#: Without any tension, a plate on one line of points could tilt freely.
LEAST_TENSION = 1e-7
#: The solver ends when no node moves by more than this share of the values' standard deviation about their plane.
TOLERANCE = 2e-4
#: Grids with more nodes are solved in single precision, which halves their memory and time.
DOUBLE_NODES = 100_000
#: Points whose spread across is under this share of that along lie on one line, and give no slope across it.
NARROW = 0.02
#: Bytes for each node and each point while the solver runs, as measured by benchmarks/gridding.py.
NODE_BYTES, POINT_BYTES = 62, 420


class Scattered(NamedTuple):
    """Values at rows and columns. Whole numbers are nodes."""

    rows: FloatArray
    columns: FloatArray
    values: FloatArray

    def take(self, chosen: np.ndarray) -> Scattered:
        return Scattered._make(each[chosen] for each in self)

    def cells(self) -> IntArray:
        """For each point, a number from 0 up that it shares with those that are nearest to the same node."""
        rows, columns = np.rint(self.rows), np.rint(self.columns)
        return np.unique((rows - rows.min()) * (np.ptp(columns) + 1) + columns, return_inverse=True)[1]


class Plane(NamedTuple):
    """Its value at a row and column, and its slopes per row and per column."""

    row: float
    column: float
    value: float
    down: float
    across: float

    @classmethod
    def through(cls, points: Scattered) -> Plane:
        """By least squares."""
        row, column, value = (float(each.mean()) for each in points)
        places = np.stack([points.rows - row, points.columns - column])
        slopes = np.linalg.pinv(places @ places.T, NARROW**2) @ (places @ (points.values - value))
        return cls(row, column, value, *slopes.tolist())

    def at(self, rows: FloatArray, columns: FloatArray) -> FloatArray:
        return (self.value + self.down * (rows - self.row)) + self.across * (columns - self.column)

    def add_to(self, grid: FloatArray, sign: int = 1) -> None:
        grid += sign * (self.value + self.down * (np.arange(grid.shape[0]) - self.row))[:, None]
        grid += sign * self.across * (np.arange(grid.shape[1]) - self.column)

    def taken_from(self, points: Scattered) -> Scattered:
        return points._replace(values=points.values - self.at(points.rows, points.columns))


def spline(shape: tuple[int, int], points: Scattered, tension: float, monitor: Monitor) -> FloatArray:
    """By row and column. The points must lie between the grid's outermost nodes, and have had their plane taken off."""
    # In the order of their cells, the points are looked up with the fewest jumps in memory.
    cells = points.cells()
    points, cells = points.take(order := np.argsort(cells, kind="stable")), cells[order]
    dtype = np.float64 if math.prod(shape) <= DOUBLE_NODES else np.float32
    if not (spread := float(np.sqrt(np.mean(points.values**2)))):
        return np.zeros(shape, dtype)
    springs = Springs(points.rows, points.columns, SPRING / np.bincount(cells)[cells])
    plate = Plate(shape, 1 - tension, max(tension, LEAST_TENSION), springs, dtype)
    heights, last_change = solve(plate, springs, points.values / spread, TOLERANCE, monitor.progress)
    if last_change > TOLERANCE:
        monitor.warn(
            Message(
                "The surface has not settled: its last step still moved it by {change:.2g}. Use more tension or larger "
                "cells.",
                change=last_change * spread,
            )
        )
    heights *= spread
    return heights
