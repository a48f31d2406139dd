"""Lines of numbers in columns: how they are separated, and their values."""

from __future__ import annotations

import csv
import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ....core.basics.arrays import FloatArray
from ....core.basics.messages import InputError
from ...tables.numerals import is_number, read_all, read_number, tidy
from .request import Request
from .text import COMMENT_MARKS, QUOTED, blocks, plain_exponents

#: Points in a file. They need about 2 GB while they are put in order.
MOST_POINTS = 30_000_000
#: A point has x, y and a value.
LEAST_NUMBERS = 3
#: The lines by which a layout is judged.
SAMPLE = 200
BLANKS, BLANKS_OR_COMMAS = " ", ", "
#: In the order in which they win a tie.
SEPARATORS = ";", "\t", "|", ",", BLANKS, BLANKS_OR_COMMAS
NULLS = {"", "*", "-", "na", "n/a", "#n/a", "nan", "null", "none", "nodata"}
#: Geosoft's XYZ files head each group of rows so.
_GROUP = re.compile(r"\s*(line|tie)\s+\S+\s*", re.IGNORECASE)


class Layout(NamedTuple):
    separator: str
    width: int
    decimal_mark: str
    #: The number of lines before the first point.
    start: int


def split(line: str, separator: str) -> list[str]:
    if separator == BLANKS_OR_COMMAS:
        line, separator = line.replace(",", " "), BLANKS
    if '"' in line:
        with suppress(csv.Error):
            line = line.strip().replace("\t", " ") if separator == BLANKS else line
            return next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    return line.split(None if separator == BLANKS else separator)


def fields_of(line: str, separator: str) -> list[str]:
    """Those of a line without its remark. A comment has none."""
    if line.lstrip().startswith(COMMENT_MARKS) or not line.strip():
        return []
    return split(line.partition(" #")[0].partition("\t#")[0], separator)


def _count_numbers(fields: Sequence[str]) -> int:
    return sum(is_number(plain_exponents(field.strip())) for field in fields)


def find_layout(lines: Sequence[str]) -> Layout | None:
    """The one that makes points of most of the lines at a file's start, if any does."""
    sample = [line for line in lines if fields_of(line, BLANKS) and not _GROUP.fullmatch(line)]
    # A corner of the grid may be void, so the sample is spread over all the lines.
    sample = sample[:: 1 + len(sample) // SAMPLE]
    best, separator, points = (0, 0.0), "", []
    for each in SEPARATORS:
        rows = [row for row in (fields_of(line, each) for line in sample) if _is_point(row)]
        for width, count in Counter(map(len, rows)).most_common(1):
            rows = [row for row in rows if len(row) == width]
            if (score := (count, max(map(_count_numbers, rows)) / width)) > best:
                best, separator, points = score, each, rows
    if len(points) < 2:
        return None
    width, readings = len(points[0]), read_all([field.strip() for row in points for field in row])
    shown = readings.shown_marks() or ({","} if readings.grouped(".").any() else set())
    # A title may hold numbers too, but not where the points have them.
    numeric = [k for k in range(width) if all(_count_numbers(row[k : k + 1]) for row in points[len(points) // 2 :])]
    for start, line in enumerate(lines):
        row = fields_of(line, separator)
        if len(row) == width and _is_point(row) and _is_point([row[k] for k in numeric] + [""]):
            return Layout(separator, width, "," if shown == {","} else ".", start)
    return None


def _is_point(fields: Sequence[str]) -> bool:
    """Whether there are two coordinates, and a value or the mark of a void."""
    numbers = _count_numbers(fields)
    has_void = numbers == LEAST_NUMBERS - 1 and any(field.strip().lower() in NULLS for field in fields)
    return numbers >= LEAST_NUMBERS or has_void


def read_columns(request: Request, layout: Layout, columns: Sequence[int]) -> list[FloatArray]:
    """Two columns of coordinates and one of values, in which a void is NaN."""
    parts, count = [np.empty((len(columns), 0))], 0
    for first, lines in _numbered_blocks(request, layout.start):
        part = _read_plain(lines, layout, columns)
        parts.append(_read_carefully(request, first, lines, layout, columns) if part is None else part)
        if (count := count + parts[-1].shape[1]) > MOST_POINTS:
            raise InputError(
                "{path} has more than the limit of {limit:,} points for a grid in text. Export it as a GeoTIFF, or "
                "cut it to the area that you need.",
                path=request.shown,
                limit=MOST_POINTS,
            )
    return [np.concatenate([part[k] for part in parts]) for k in range(len(columns))]


def _numbered_blocks(request: Request, start: int) -> Iterator[tuple[int, list[str]]]:
    """Lines from `start` on, each block with the number of its first."""
    passed = 0
    for block in filter(None, blocks(request)):
        lines = block.removesuffix("\n").split("\n")
        skipped = max(0, start - passed)
        yield passed + skipped + 1, lines[skipped:]
        passed += len(lines)


def _read_plain(lines: list[str], layout: Layout, columns: Sequence[int]) -> FloatArray | None:
    """The usual block, with a point on every line, which is read many times faster."""
    text = "\n".join(lines)
    if any(mark in text for mark in (*COMMENT_MARKS, '"', "_")) or (layout.decimal_mark == "," and "." in text):
        return None
    if layout.decimal_mark == "," or layout.separator == BLANKS_OR_COMMAS:
        lines = text.replace(",", "." if layout.decimal_mark == "," else " ").split("\n")
    separator = None if layout.separator in (BLANKS, BLANKS_OR_COMMAS) else layout.separator
    rows = [line.split(separator) for line in lines if line]
    if set(map(len, rows)) != {layout.width}:
        return None
    try:
        values = np.array([[float(row[k]) for row in rows] for k in columns])
    except ValueError:
        return None
    return values if np.isfinite(values[:2]).all() else None


def _read_carefully(
    request: Request, first: int, lines: list[str], layout: Layout, columns: Sequence[int]
) -> FloatArray:
    points = []
    for number, line in enumerate(lines, first):
        row = fields_of(line, layout.separator)
        # Blanks cannot mark an empty field, so a void in the last column leaves a short line.
        row += [""] * (len(row) == layout.width - 1 == columns[-1] == LEAST_NUMBERS - 1)
        while len(row) > layout.width and not row[-1].strip():
            row.pop()
        if len(row) == layout.width:
            x, y, value = (_number(row[k], layout.decimal_mark) for k in columns)
            is_void = row[columns[-1]].strip().lower() in NULLS
            if math.isfinite(x) and math.isfinite(y) and (is_void or not math.isnan(value)):
                points.append((x, y, value))
                continue
        # A line without numbers is a repeated header or an end mark.
        if _count_numbers(fields_of(line.replace(layout.separator, " "), BLANKS_OR_COMMAS)) and not _GROUP.fullmatch(
            line
        ):
            raise InputError(
                "Line {line} of {path} is “{text}”, which is not a point in {width} columns like the others. Correct "
                "it, or start it with # to leave it out.",
                line=number,
                path=request.shown,
                text=line.strip()[:QUOTED],
                width=layout.width,
            )
    return np.array(points, float).reshape(-1, len(columns)).T


def _number(field: str, mark: str) -> float:
    return read_number(plain_exponents(tidy(field)), mark)
