"""Cross-validation: each station against the surface through its neighbours, without its own cell.

Solving the grid anew for each would take far too long. The same plate, without edges, has the Green's function

    g(r) = −(K₀(pr) + ln pr) / 2πT,    p² = T / (1 − T)

for r in cells (Wessel and Bercovici 1998), so a few neighbours give each prediction as one small system of equations.
"""

from __future__ import annotations

import math
from functools import partial

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import k0

from ..basics.arrays import BoolArray, FloatArray, IntArray
from ..basics.messages import Progress
from ..execution.parallel import in_threads
from .spline import SPRING, Scattered

#: The cells around a station that predict it, and the stations that are predicted at a time.
NEIGHBOURS, BATCH = 16, 1024
#: On a grid, a membrane gives way under a point as much as the formula says at this distance (cells).
POINT_RADIUS = 0.2
#: Beyond these limits on the tension, the formula loses its digits. The surface no longer changes there.
TENSIONS = 1e-4, 0.999
#: g is looked up by √r, at so many steps.
TABLE_STEPS = 1 << 14
#: A misfit stands out if it is so many times the usual one at that distance from the neighbours, and so many times that
#: of its own neighbours, which rough geology raises too.
OUTLYING, AGAINST_NEIGHBOURS = 6.0, 4.0
#: Misfits under this share of the values' standard deviation never stand out.
NEGLIGIBLE = 0.05
#: Of two close stations that disagree, both are named if the lesser misfit is this share of the greater.
AS_BAD = 0.9
#: A misfit must keep this share of its size without tension.
CONFIRMED = 0.75
#: The median of absolute normal errors, in standard deviations.
MEDIAN_ERROR = 0.6745


def cross_validate(
    points: Scattered, wanted: IntArray, tension: float, progress: Progress
) -> tuple[FloatArray, BoolArray]:
    """For the `wanted` points: their values less those predicted, and whether they disagree with their neighbours.

    The misfits are NaN if the points fill only one cell.
    """
    cells, outlying = points.cells(), np.zeros(len(wanted), bool)
    if len(counts := np.bincount(cells)) < 2:
        return np.full(len(wanted), np.nan), outlying
    means = Scattered._make(np.bincount(cells, each) / counts for each in points)
    tree, reach = cKDTree(np.transpose(means[:2]), balanced_tree=False), math.hypot(*np.ptp(points[:2], axis=1))

    def predict(chosen: IntArray, tension: float, progress: Progress | None) -> FloatArray:
        batches = [(points.take(part), cells[part]) for part in np.array_split(chosen, 1 + len(chosen) // BATCH)]
        work = partial(_predict, means, tree, _Green(tension, reach))
        return np.concatenate(list(in_threads(work, batches, 0, progress)), axis=1)

    errors, variances = predict(wanted, tension, progress)
    if len(suspects := _standing_out(points.take(wanted), errors, np.abs(errors) / np.sqrt(variances))):
        # Tension flattens a true slope at the survey's edge or over a gap. A wrong value is as wrong without it.
        outlying[suspects] = predict(wanted[suspects], 0.0, None)[0] / errors[suspects] > CONFIRMED
    return errors, outlying


def _standing_out(points: Scattered, errors: FloatArray, sizes: FloatArray) -> IntArray:
    """The `sizes` are the misfits over those to be expected at each station's distance from its neighbours.

    A wrong value spoils the predictions of those around it too, so only the worst among close ones is named.
    """
    noticeable = (np.abs(errors) > NEGLIGIBLE * points.values.std()) & (len(errors) > NEIGHBOURS)
    if not len(suspects := np.flatnonzero(noticeable & (sizes > OUTLYING * np.median(sizes) / MEDIAN_ERROR))):
        return suspects
    places = np.transpose(points[:2])
    around = sizes[cKDTree(places, balanced_tree=False).query(places[suspects], NEIGHBOURS + 1)[1]]
    is_worst = sizes[suspects] >= AS_BAD * around[:, : NEIGHBOURS // 2].max(axis=1)
    return suspects[is_worst & (sizes[suspects] > AGAINST_NEIGHBOURS * np.median(around, axis=1) / MEDIAN_ERROR)]


class _Green:
    """g(r) − g(0) from r², out to a `reach` in cells. A table is many times quicker than Bessel's function."""

    def __init__(self, tension: float, reach: float) -> None:
        tension, self._step = float(np.clip(tension, *TENSIONS)), math.sqrt(reach + 1) / TABLE_STEPS
        distances = (self._step * np.arange(TABLE_STEPS + 2)) ** 2
        scaled = math.sqrt(tension / (1 - tension)) * np.hypot(distances, POINT_RADIUS)
        self._values = -(k0(scaled) + np.log(scaled)) / (2 * math.pi * tension)
        self._values -= self._values[0]
        self._slopes = np.diff(self._values)

    def __call__(self, squared: FloatArray) -> FloatArray:
        places = np.sqrt(np.sqrt(squared)) / self._step
        steps = places.astype(np.intp)
        return self._values.take(steps) + (places - steps) * self._slopes.take(steps)


def _predict(means: Scattered, tree: cKDTree, green: _Green, batch: tuple[Scattered, IntArray]) -> FloatArray:
    """The misfits of a batch of points in their cells, and the variances of the predictions, as in kriging."""
    (points, cells), count = batch, min(NEIGHBOURS, len(means.values) - 1)
    found = tree.query(np.transpose(points[:2]), count + 1)[1].reshape(-1, count + 1)
    others = np.take_along_axis(found, np.argsort(found == cells[:, None], axis=1, kind="stable")[:, :count], axis=1)
    down, across = means.rows[others] - points.rows[:, None], means.columns[others] - points.columns[:, None]
    # The last equation makes the weights add up to one.
    system, wanted = np.ones((len(cells), count + 1, count + 1)), np.ones((len(cells), count + 1))
    apart = (down[:, :, None] - down[:, None]) ** 2 + (across[:, :, None] - across[:, None]) ** 2
    system[:, :-1, :-1], system[:, -1, -1] = green(apart) + np.eye(count) / SPRING, 0
    wanted[:, :-1] = green(down**2 + across**2)
    weights = np.linalg.solve(system, wanted[..., None])[..., 0]
    errors = points.values - (weights[:, :-1] * means.values[others]).sum(axis=1)
    return np.stack([errors, np.maximum(-(weights * wanted).sum(axis=1), 0) + 1 / SPRING])
