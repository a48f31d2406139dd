"""Numbers such as -9999 that stand for a missing value."""

from __future__ import annotations

import numpy as np

from ...core.basics.arrays import BoolArray, FloatArray
from ...core.basics.messages import Message
from ...core.survey.placeholders import CERTAIN, DOUBTFUL, HUGE
from .columns import Column
from .remarks import Remarks

#: Named wherever they stand.
USUAL = (-99.0, -999.0, -9999.0, -99999.0, -999999.0, -32768.0)
#: Named only where they lie beyond the column's other values.
RARER = tuple(
    sign * value for value in CERTAIN + DOUBTFUL for sign in (1, -1) if sign * value not in (99, 32767, 32768)
)


def could_be_sentinel(values: FloatArray) -> BoolArray:
    return np.isin(values, USUAL + RARER) | (np.abs(values) >= HUGE)


def beyond(values: FloatArray, others: FloatArray, least_margin: float = 0.0) -> BoolArray:
    """Which values lie outside the range of `others`, by more than a tenth of it."""
    others = others[np.isfinite(others)]
    if not len(others):
        return np.ones(len(values), bool)
    margin = max(np.ptp(others) / 10, least_margin)
    return (values < others.min() - margin) | (values > others.max() + margin)


def warn_of_sentinels(column: Column, values: FloatArray, remarks: Remarks) -> None:
    """They are kept, since an anomaly of -99 mGal can be true."""
    suspect = could_be_sentinel(values)
    rows = np.flatnonzero(np.isin(values, USUAL) | (suspect & beyond(values, values[~suspect])))
    if len(rows):
        remarks.monitor.warn(
            Message(
                "The column {name} has {values}, which often stands for a missing value, on these lines: {lines}. "
                "It was kept as a number. If it means no value, set NULL_VALUE to it.",
                name=column.name,
                values=", ".join(f"{value:.10g}" for value in np.unique(values[rows])[:5]),
                lines=remarks.where(rows),
            )
        )
