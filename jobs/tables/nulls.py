"""Emptying the cells that a format or the user declares to mean no value."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from ...core.basics.messages import Message, Monitor
from .body import Cells
from .columns import Column
from .numerals import read_all


def drop_nulls(column: Column, nulls: Collection[str], monitor: Monitor) -> None:
    """A number matches in any spelling, so that -9999 also stands for -9999.00."""
    if not nulls:
        return
    texts, numbers = column.cells.texts(), read_all(list(nulls)).values
    found = np.fromiter((text in nulls for text in texts), bool, len(texts))
    if np.isfinite(numbers).any():
        found |= np.isin(read_all(texts).values, numbers)
    if found.any():
        column.cells = Cells()
        column.cells.extend("" if null else text for text, null in zip(texts, found.tolist()))
        monitor.inform(
            Message(
                "Values of {name} that are NULL, since they were {null}: {count:,}.",
                name=column.name,
                null=", ".join(sorted(nulls)),
                count=found.sum(),
            )
        )
