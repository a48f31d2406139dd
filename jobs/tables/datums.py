"""Longitudes that North American tables count positive to the west, without saying so."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...core.basics.arrays import FloatArray
from ...core.basics.messages import Message, Monitor
from .columns import Column
from .names import words
from .options import Options
from .sentinels import could_be_sentinel

NORTH_AMERICAN = re.compile(
    r"(?i)(?:(?<![a-z])|(?<=lat)|(?<=lon)|(?<=long))NAD[ _-]?(?:19)?(?:27|83)|North American Datum"
)
#: Where these datums hold, as degrees west (from, to) and north (from, to): the continent with Hawaii, and Central
#: America. The far Aleutians and the Marianas, whose longitudes are truly east, are left out.
REGIONS = ((47, 172, 18.5, 85), (59, 115, 7, 18.5))


def west_by_datum(
    x: FloatArray, y: FloatArray, said: Sequence[str], columns: Sequence[Column], options: Options, monitor: Monitor
) -> FloatArray:
    """The longitudes, made negative if the datum leaves no doubt. `said` is the table's names and comments."""
    stated = [column.text(0) for column in columns if "datum" in words(column.name)]
    datum = next(filter(None, map(NORTH_AMERICAN.search, [options.crs_name, *said, *stated])), None)
    known = np.isfinite(x) & np.isfinite(y) & ~could_be_sentinel(x)
    if not datum or not known.any() or (x[known] < 0).any():
        return x
    west, north = np.median(x[known]), np.median(y[known])
    if not any(first <= west <= last and low <= north <= high for first, last, low, high in REGIONS):
        return x
    monitor.warn(
        Message(
            "The longitudes are positive, but the datum {datum} is North American, so they were taken as west. Set "
            "POSITIVE_WEST to confirm it. If they are east, correct the datum in the file or in CRS.",
            datum=datum[0],
        )
    )
    return np.where(known, -x, x)
