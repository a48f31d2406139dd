"""GRAVSOFT's grids: south, north, west, east, dlat and dlon of the nodes, then wrapped rows from the north."""

from __future__ import annotations

import itertools
import re
from typing import NamedTuple

import numpy as np

from ....core.basics.messages import InputError, Message
from .lattice import FARTHEST, FINEST, ROUND_STEPS, Axis, north_up
from .request import Nodes, Request, check_nodes, single, unknown_format
from .text import QUOTED, blocks, first_lines, plain_exponents

LABEL_NUMBERS = 6
#: An unknown value is 9999, with any decimals.
UNKNOWN = 9999
#: In a UTM grid, the numbers of an ellipsoid and of a zone follow the label.
UTM_NUMBERS, LAST_ZONE = 2, 99
#: The limits may miss a whole number of steps by this share of one.
MOST_REMAINDER = 0.25
#: Fixed widths leave no blank before a long negative number.
_GLUED = re.compile(r"(?<=[\d.])-")


class Label(NamedTuple):
    """The numbers of rows and of columns that the rounded steps could mean, the likeliest first."""

    south: float
    north: float
    west: float
    east: float
    rows: list[int]
    columns: list[int]

    @property
    def in_degrees(self) -> bool:
        return max(abs(self.south), abs(self.north)) <= 90 and max(abs(self.west), abs(self.east)) <= 360


def recognises(head: bytes) -> bool:
    return _label(head) is not None


def read(request: Request) -> Nodes:
    if (label := _label(request.head())) is None:
        raise unknown_format(request.shown)
    check_nodes(request, label.rows[0], label.columns[0])
    values = _numbers(request, LABEL_NUMBERS + UTM_NUMBERS + max(label.rows) * max(label.columns))[LABEL_NUMBERS:]
    has_zone = not label.in_degrees and all(0 < abs(each) <= LAST_ZONE and not each % 1 for each in values[:2].tolist())
    for rows, columns in itertools.product(label.rows, label.columns):
        if len(values) - rows * columns in (0, UTM_NUMBERS * has_zone):
            break
    else:
        raise InputError(
            "{path} starts like a GRAVSOFT grid of {rows:,} rows and {columns:,} columns, but does not have that many "
            "values. Check that the file is whole and holds one grid, and that its label is south, north, west, east, "
            "dlat and dlon.",
            path=request.shown,
            rows=label.rows[0],
            columns=label.columns[0],
        )
    grid = values[-rows * columns :].reshape(rows, columns)
    grid[(grid >= UNKNOWN) & (grid < UNKNOWN + 1)] = np.nan
    request.monitor.inform(
        Message(
            "{path} was read as a GRAVSOFT grid of {rows:,} rows and {columns:,} columns, with 9999 as unknown.",
            path=request.shown,
            rows=rows,
            columns=columns,
        )
    )
    geotransform = north_up(_axis(label.west, label.east, columns), _axis(label.south, label.north, rows))
    return Nodes(grid, geotransform, label.in_degrees)


def _axis(low: float, high: float, size: int) -> Axis:
    """The limits give the step more exactly than the label's own figure does."""
    return Axis(low, (high - low) / (size - 1), size)


def _split(text: str) -> list[str]:
    return _GLUED.sub(" -", plain_exponents(text)).split()


def _label(head: bytes) -> Label | None:
    lines = list(itertools.islice(filter(None, map(_split, first_lines(head))), LABEL_NUMBERS))
    texts = [text for line in lines for text in line][:LABEL_NUMBERS]
    # Two points of x, y and z are six numbers too.
    if len(texts) < LABEL_NUMBERS or len(lines[0]) == LABEL_NUMBERS // 2:
        return None
    try:
        south, north, west, east, *steps = numbers = [float(text) for text in texts]
    except ValueError:
        return None
    if not all(abs(number) < FARTHEST for number in numbers) or min(steps) < FINEST:
        return None
    rows, columns = _sizes(north - south, texts[4]), _sizes(east - west, texts[5])
    return Label(south, north, west, east, rows, columns) if rows and columns else None


def _sizes(span: float, written: str) -> list[int]:
    """Over a long span, a step of 0.0083 gives a wrong count, and the 30 arc seconds that it stands for are needed."""
    step, (digits, _, exponent) = float(written), written.lower().partition("e")
    rounding = 0.5 * 10.0 ** (float(exponent or 0) - len(digits.partition(".")[2]))
    nearby = [round(step / unit) * unit for unit in ROUND_STEPS]
    counts = [span / each for each in (step, *nearby) if each and abs(each - step) <= rounding]
    whole = (round(count) for count in counts if abs(count - round(count)) <= MOST_REMAINDER)
    return list(dict.fromkeys(count + 1 for count in whole if count > 0))


def _numbers(request: Request, most: int) -> np.ndarray:
    """Those of the whole file, or a block more than `most`."""
    parts, count = [], 0
    for block in blocks(request, " \n"):
        texts = _split(block)
        try:
            parts.append(single(np.array([float(text) for text in texts])))
        except ValueError as error:
            raise InputError(
                "{path} starts like a GRAVSOFT grid, but holds {text}, which is not a number. Correct it, or write "
                "9999 for an unknown value.",
                path=request.shown,
                text=str(error).partition(": ")[2][:QUOTED],
            ) from None
        if (count := count + len(texts)) > most:
            break
    return np.concatenate(parts)
