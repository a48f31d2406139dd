"""From the dial of a LaCoste & Romberg meter to mGal."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..basics.arrays import FloatArray
from ..basics.messages import InputError

#: A row's value may differ by so many mGal from what the row before leads to. Tables are printed to 0.01.
ROW_MISFIT = 0.05


def dial_to_mgal(dial: ArrayLike, counter: ArrayLike, value: ArrayLike, factor: ArrayLike | None = None) -> FloatArray:
    """value + (dial − counter) × factor, from the row of the maker's table at or below each `dial` reading.

    Where a `factor` is missing, the line to the next row gives it.
    """
    readings, counters, values = (np.asarray(each, float) for each in (dial, counter, value))
    if len(counters) < 2 or not (np.diff(counters) > 0).all() or not np.isfinite(values).all():
        raise InputError("The dial table needs two or more rows, with rising counter readings and a value for each.")
    slopes = np.append(np.diff(values) / np.diff(counters), np.nan)
    factors = slopes if factor is None else np.where(np.isnan(given := np.asarray(factor, float)), slopes, given)
    rows = np.maximum(np.searchsorted(counters, readings, side="right") - 1, 0)
    end = counters[-1] + (0 if np.isnan(factors[-1]) else counters[-1] - counters[-2])
    if (outside := (readings < counters[0]) | (readings > end)).any():
        raise InputError(
            "The dial reading {dial:g} lies outside the table, which runs from {low:g} to {high:g}. Correct the "
            "reading, or give this meter's whole table.",
            dial=float(readings[outside].flat[0]),
            low=float(counters[0]),
            high=float(end),
        )
    misfits = np.abs(factors - slopes)[:-1] * np.diff(counters)
    if len(faulty := np.intersect1d(np.flatnonzero(misfits > ROW_MISFIT), rows)):
        raise InputError(
            "In the dial table, the row for {counter:g} misses the next row by {misfit:.2f} mGal. Correct its value "
            "or its factor.",
            counter=float(counters[faulty[0]]),
            misfit=float(misfits[faulty[0]]),
        )
    return values[rows] + (readings - counters[rows]) * np.nan_to_num(factors[rows])
