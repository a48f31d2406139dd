"""The regular grid behind coordinates that were rounded when they were written."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....core.basics.arrays import FloatArray, IntArray
from ....core.basics.messages import InputError
from .request import Geotransform, Request, check_nodes

#: A coordinate may lie this share of a step off its node. Arc seconds written with four decimals need 0.18.
MOST_OFFSET = 0.2
#: Coordinates that are nearer than this share of the widest space may be one node, written in two ways.
JITTER = 0.02
#: Spaces up to this many times the narrowest are one step, rounded up or down.
ONE_STEP = 1.6
#: Round steps in degrees: whole minutes, 15 seconds, seconds, and tenths of a second.
ROUND_STEPS = 1 / 60, 1 / 240, 1 / 3600, 1 / 36_000
#: A round step or origin is preferred if it fits within this many times the best fit's misfit.
ROUND_MISFIT = 3.0
#: A grid has points on this share of its rows and of its columns, and on this share of its nodes.
LEAST_LINES, LEAST_NODES = 0.2, 0.01
#: Gaps leave most points with a next one in their row and column, which scattered points lack.
LEAST_ADJOINING = 0.5
#: No map has larger coordinates, or finer cells.
FARTHEST, FINEST = 1e12, 1e-9


class Axis(NamedTuple):
    """Nodes from the lowest coordinate up."""

    first: float
    step: float
    size: int

    def indices(self, coordinates: FloatArray) -> IntArray:
        return np.rint((coordinates - self.first) / self.step).astype(np.int64)


def north_up(x: Axis, y: Axis) -> Geotransform:
    return x.first - x.step / 2, x.step, 0.0, y.first + (y.size - 0.5) * y.step, 0.0, -y.step


def fit_axis(coordinates: FloatArray) -> Axis | None:
    """The evenly spaced nodes that the coordinates lie on, in any order and with any gaps, if there are such."""
    places = np.unique(coordinates)
    if len(places) < 2 or not np.abs(places).max() < FARTHEST:
        return None
    spaces = np.diff(places)
    for noise in (FINEST, max(FINEST, JITTER * spaces.max())):
        if not len(real := spaces[spaces > noise]):
            continue
        steps = np.rint(spaces / real[real <= ONE_STEP * real.min()].mean())
        if len(real) + 1 < LEAST_LINES * (steps.sum() + 1):
            continue
        numbers = np.r_[0, np.cumsum(steps)]
        centred = numbers - numbers.mean()
        step = float(centred @ (places - places[0]) / (centred @ centred))
        if (misfit := _misfit(places, numbers, step)) <= MOST_OFFSET * step:
            return _rounded(places, numbers, step, misfit)
    return None


def _misfit(places: FloatArray, numbers: FloatArray, step: float) -> float:
    return float(np.ptp(places - step * numbers)) / 2


def _rounded(places: FloatArray, numbers: FloatArray, step: float, misfit: float) -> Axis:
    """0.008333 stands for 30 arc seconds, and tiles join only if it is read so."""
    allowed = min(ROUND_MISFIT * misfit, MOST_OFFSET * step)
    nearby = (round(step / unit) * unit for unit in ROUND_STEPS)
    step = next((each for each in nearby if each and _misfit(places, numbers, each) <= allowed), step)
    firsts = places - step * numbers
    first = float(firsts.min() + firsts.max()) / 2
    # Nodes lie on multiples of the step, or halfway between them.
    even = round(2 * first / step) * step / 2
    return Axis(even if np.abs(firsts - even).max() <= allowed else first, step, int(numbers[-1]) + 1)


def unwrapped(longitudes: FloatArray) -> FloatArray:
    """Longitudes that run on where they jump by a turn, at the date line or at Greenwich."""
    places = np.unique(longitudes)
    spaces = np.diff(places)
    if len(places) < 3 or spaces.max() <= 180 or not 0 < 360 - np.ptp(places) < 2 * np.median(spaces):
        return longitudes
    edge = places[spaces.argmax()]
    return longitudes - 360.0 * (longitudes > edge) + 360.0 * (places[0] < 0)


def arrange(request: Request, x: FloatArray, y: FloatArray, values: np.ndarray) -> tuple[np.ndarray, Geotransform]:
    """The points' values in rows from the north, with NaN where there is no point."""
    across, up = fit_axis(x), fit_axis(y)
    if across is None or up is None or len(x) < LEAST_NODES * across.size * up.size:
        raise _scattered(request)
    check_nodes(request, up.size, across.size)
    nodes = (up.size - 1 - up.indices(y)) * across.size + across.indices(x)
    taken = np.zeros((up.size, across.size), bool)
    taken.ravel()[nodes] = True
    adjoining = (
        np.count_nonzero(taken[1:] & taken[:-1]) / max(1, np.count_nonzero(taken[1:])),
        np.count_nonzero(taken[:, 1:] & taken[:, :-1]) / max(1, np.count_nonzero(taken[:, 1:])),
    )
    if min(adjoining) < LEAST_ADJOINING:
        raise _scattered(request)
    grid, known = np.full(taken.size, np.nan, np.float32), ~np.isnan(values)
    grid[nodes[known]] = values[known]
    for k in np.flatnonzero(known & (grid[nodes] != values))[:1]:
        raise InputError(
            "{path} has two values for the node at {x:.10g}, {y:.10g}: {one:g} and {other:g}. Keep one line for each "
            "node, and write the coordinates with enough decimals to tell the nodes apart.",
            path=request.shown,
            x=x[k],
            y=y[k],
            one=values[k],
            other=grid[nodes[k]],
        )
    return grid.reshape(taken.shape), north_up(across, up)


def _scattered(request: Request) -> InputError:
    return InputError(
        "The points of {path} are scattered or unevenly spaced, so they are not a grid. Interpolate them to a raster "
        "first. If they are a grid, name its columns in a first line, such as “x y z”, and write its coordinates "
        "with more decimals, in the CRS in which it was made.",
        path=request.shown,
    )
