"""Least squares for a network of stations.

Reading i at station s says  y_i = g_s + b_i·x + v_i,  where x holds the loops' offsets and drifts and the meters'
scales, and each b_i has only a few entries. Whatever x is, the best g_s is the weighted mean of y_i − b_i·x at the
station. So the stations are eliminated by sparse products, and only x needs a matrix:

    S = Bᵀ W B − Σ_s W_s b̄_s b̄_sᵀ,      var g_s = σ² (1 / W_s + b̄_sᵀ S⁻¹ b̄_s),

with W_s the sum of the station's weights, and b̄_s the mean of its rows. A base has g_s given, and b̄_s = 0.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from ..basics.arrays import BoolArray, FloatArray, IntArray
from ..basics.messages import InputError, Progress
from .loops import groups

#: S⁻¹ for so many unknowns takes 1.2 GB.
MOST_UNKNOWNS = 12_000
#: The weight with which a drift or a scale is pulled to zero. It keeps S regular where the readings say nothing.
RIDGE = 1e-8
#: Values in the products with S⁻¹ that are held at a time.
BLOCK = 4_000_000
#: The second pass removes the rounding errors of the first, whose values are near a million mGal.
PASSES = 3


class Network:
    """b_i has the `entries[i]` in the `columns[i]`. The first of each row is an offset. Variances are in σ²."""

    def __init__(
        self, station: IntArray, is_base: BoolArray, weight: FloatArray, columns: IntArray, entries: FloatArray
    ) -> None:
        count, unknowns = len(station), int(columns.max()) + 1
        if unknowns > MOST_UNKNOWNS:
            raise InputError(
                "The loops have {count:,} unknowns, and the limit is {most:,}. Use longer loops or a lower degree of "
                "drift, or adjust the survey in parts.",
                count=unknowns,
                most=MOST_UNKNOWNS,
            )
        self.station, self.weight, self._columns, self._entries = station, weight, columns, entries
        rows = np.arange(count)
        self.design = sparse.csr_matrix((entries.ravel(), (rows.repeat(columns.shape[1]), columns.ravel())))
        total = np.bincount(station, weight, len(is_base))
        #: 1 / W_s, or 0 for a base.
        self.own_variance = np.where(is_base | (total == 0), 0.0, 1 / np.where(total > 0, total, 1))
        self._mean = sparse.csr_matrix((weight * self.own_variance[station], (station, rows)), (len(total), count))
        self.mean_rows = self._mean @ self.design
        normal = self.design.T @ sparse.diags(weight) @ self.design
        normal -= self.mean_rows.T @ sparse.diags(total) @ self.mean_rows
        ridge = np.full(unknowns, RIDGE)
        ridge[columns[:, 0]] = 0
        self.covariance = _inverse((normal + sparse.diags(ridge)).toarray(order="F"))

    def solve(self, values: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
        """x, g and v. The `values` at a base are less its gravity, so that its g is 0."""
        unknowns = np.zeros(len(self.covariance))
        for _ in range(PASSES):
            unknowns += self.covariance @ (self.design.T @ (self.weight * self._about_mean(values, unknowns)))
        return unknowns, self._mean @ (values - self.design @ unknowns), self._about_mean(values, unknowns)

    def _about_mean(self, values: FloatArray, unknowns: FloatArray) -> FloatArray:
        left = values - self.design @ unknowns
        return left - (self._mean @ left)[self.station]

    def variances(self, doubtful: IntArray, progress: Progress) -> tuple[FloatArray, FloatArray, FloatArray]:
        """Each station's variance, the most that a `doubtful` unknown adds to it, and each reading's redundancy.

        The redundancy, 1 − w_i [1 / W_s + (b_i − b̄_s)ᵀ S⁻¹ (b_i − b̄_s)], is the share of a reading's error that shows
        in its residual.
        """
        count, step = len(self.own_variance), max(BLOCK // len(self.covariance), 1)
        shared, added, crossed = np.empty(count), np.zeros(count), np.empty(len(self.station))
        starts = range(0, count, step)
        for start, rows in zip(starts, groups(self.station // step, len(starts))):
            progress(start / count)
            part = slice(start, start + step)
            product = self.mean_rows[part] @ self.covariance
            shared[part] = np.asarray(self.mean_rows[part].multiply(product).sum(axis=1)).ravel()
            added[part] = (product[:, doubtful] ** 2 / self.covariance[doubtful, doubtful]).max(axis=1, initial=0)
            crossed[rows] = (product[self.station[rows, None] - start, self._columns[rows]] * self._entries[rows]).sum(
                1
            )
        blocks = self.covariance[self._columns[:, :, None], self._columns[:, None, :]]
        own = np.einsum("ij,ijk,ik->i", self._entries, blocks, self._entries)
        variance = self.own_variance + shared
        return variance, added, np.clip(1 - self.weight * (variance[self.station] + own - 2 * crossed), 0, 1)

    def unexplained(self, rows: IntArray, patterns: FloatArray) -> FloatArray:
        """For each pattern c of errors in the readings `rows`, the weighted sum of squares of its residuals."""
        weighted = patterns * self.weight[rows]
        stations, local = np.unique(self.station[rows], return_inverse=True)
        at_stations = weighted @ sparse.csr_matrix((np.ones(len(rows)), (np.arange(len(rows)), local)))
        pulls = weighted @ self.design[rows] - at_stations @ self.mean_rows[stations]
        used = np.flatnonzero(pulls.any(axis=0))
        by_loops = (pulls[:, used] @ self.covariance[np.ix_(used, used)] * pulls[:, used]).sum(axis=1)
        return (weighted * patterns).sum(axis=1) - at_stations**2 @ self.own_variance[stations] - by_loops


def _inverse(matrix: FloatArray) -> FloatArray:
    """Of a positive definite matrix, in its own memory."""
    factor, failed = lapack.dpotrf(matrix, lower=True, overwrite_a=True)
    if failed:
        raise InputError("The readings do not determine the loops. Lower the drift's degree, or weigh them alike.")
    inverse = lapack.dpotri(factor, lower=True, overwrite_c=True)[0].T
    for row in range(1, len(inverse)):
        inverse[row, :row] = inverse[:row, row]
    return inverse
