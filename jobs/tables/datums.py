"""Longitudes that North American tables count positive to the west, without saying so."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...core.basics.arrays import FloatArray
from ...core.basics.messages import InputError, Message, Monitor
from .columns import Column
from .names import OLD_DATUM, words
from .options import Options
from .sentinels import could_be_sentinel

NORTH_AMERICAN = re.compile(
    r"(?i)(?:(?<![a-z])|(?<=lat)|(?<=lon)|(?<=long))NAD[ _-]?(?:19)?(?:27|83)|North American Datum"
)
#: Where these datums hold, as degrees west (from, to) and north (from, to): the continent with Hawaii, and Central
#: America. The far Aleutians and the Marianas, whose longitudes are truly east, are left out.
REGIONS = ((47, 172, 18.5, 85), (59, 115, 7, 18.5))
_NAD27, _MODERN = re.compile(r"(?i)\bNAD[ _-]?(?:19)?27"), re.compile(r"(?i)WGS|NAD[ _-]?(?:19)?83")


def warn_of_old_datum(comments: Sequence[str], options: Options, monitor: Monitor) -> None:
    """A comment that also names a modern datum probably tells of a conversion."""
    text = " ".join(comments)
    if options.geographic is None and _NAD27.search(text) and not _MODERN.search(text):
        monitor.warn(Message("A comment names NAD27, but WGS 84 was assumed. If the file is in NAD27, set CRS to it."))


def west_by_datum(
    x: FloatArray, y: FloatArray, said: Sequence[str], columns: Sequence[Column], options: Options, monitor: Monitor
) -> FloatArray:
    """The longitudes, made negative if the datum leaves no doubt. `said` is their two names, then unit and comments."""
    stated = [column.text(0) for column in columns if "datum" in words(column.name)]
    datum = next(filter(None, map(NORTH_AMERICAN.search, [options.crs_name, *said, *stated])), None)
    known = np.isfinite(x) & np.isfinite(y) & ~could_be_sentinel(x)
    if not datum or not known.any() or (x[known] < 0).any():
        return x
    west, north = np.median(x[known]), np.median(y[known])
    if not any(first <= west <= last and low <= north <= high for first, last, low, high in REGIONS):
        return x
    if options.geographic is None and OLD_DATUM.search(" ".join(said[:2])):
        raise InputError(
            "The coordinates are in the datum {datum}, not in WGS 84, and their positive longitudes must be west. "
            "Set CRS to that datum, and set POSITIVE_WEST.",
            datum=datum[0],
        )
    monitor.warn(
        Message(
            "The longitudes are positive, but the datum {datum} is North American, so they were taken as west. Set "
            "POSITIVE_WEST to confirm it. If they are east, correct the datum in the file or in CRS.",
            datum=datum[0],
        )
    )
    return np.where(np.abs(x) <= 180, -x, x)
