"""Which columns are numbers, and what their points and commas mean."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from ...core.basics.arrays import FloatArray, IntArray, listed
from ...core.basics.messages import InputError, Message, Progress
from .body import Cells
from .names import is_identifier
from .numerals import COMMA, DOUBTFUL_POINT, POINT, Readings, read_all
from .remarks import Remarks, quoted

#: What people, programs and spreadsheets write for a missing number.
PLACEHOLDER = re.compile(
    r"[-–—.?*]+|n[./]?[ad]\.?|[-+]?(?:nan|inf(?:inity)?)|null|none|no ?data|missing|#[^\d]\S*", re.I
)
#: Beyond this, a float no longer holds every whole number.
LARGEST_WHOLE = 2.0**53
_PADDED_WHOLE = re.compile(r"\x000\d+\x00")
NOT_PLAIN_WHOLE = re.compile(r"[^-\d\x00]")
_FRACTION = re.compile(r"[.,．，eE]|[dD][-+]")


@dataclass
class Column:
    name: str
    cells: Cells
    #: float, int or str.
    kind: type = str
    #: For numbers, with NaN where there is none.
    values: FloatArray | None = None
    #: Whether the file gave the name.
    named: bool = True

    def text(self, row: int) -> str:
        return next(islice(self.cells, row, None))


def type_columns(
    columns: Sequence[Column],
    declared: Sequence[type | None],
    coordinates: Sequence[int],
    delimiter: str,
    mark: str,
    remarks: Remarks,
    progress: Progress,
) -> None:
    """Give the columns of numbers their values. What is no number in the `coordinates` is left for the caller."""
    found: dict[int, Readings] = {}
    for k, column in enumerate(columns):
        progress(k / len(columns))
        if k in coordinates:
            found[k] = read_all(column.cells.texts())
        elif declared[k] in (int, float):
            texts = column.cells.texts()
            found[k] = read_all(texts)
            unread = [row for row in listed(np.flatnonzero(np.isnan(found[k].values))) if texts[row]]
            note_unread(column, texts, np.array(unread, int), remarks)
        elif declared[k] is None and (readings := _numbers(column, remarks)):
            found[k] = readings
    elsewhere = {shown for readings in found.values() for shown in _shown_marks(readings, delimiter)}
    for k, readings in found.items():
        column = columns[k]
        _warn_of_mixed_marks(column, readings, delimiter, mark, remarks)
        column.values = _settled(column, readings, mark, elsewhere, delimiter, remarks)
        whole = k not in coordinates and declared[k] is not float and not column.cells.contain(_FRACTION)
        whole = whole and not (np.abs(column.values) >= LARGEST_WHOLE).any()
        column.kind = int if whole and (declared[k] or np.isfinite(column.values).any()) else float
    for shown in sorted(elsewhere if len(elsewhere) == 1 else ()):
        remarks.monitor.inform(Message("The decimal mark is “{mark}”.", mark=shown))


def note_unread(column: Column, texts: Sequence[str], rows: IntArray, remarks: Remarks) -> None:
    """The note keeps what the cell said, so that nothing is lost."""
    by_text: dict[str, list[int]] = {}
    for row in rows.tolist():
        by_text.setdefault(texts[row], []).append(row)
    for text, same in by_text.items():
        remarks.note(same, Message("{name}: “{text}” is not a number", name=column.name, text=text))
    if len(rows):
        remarks.monitor.warn(
            Message(
                "The column {name} has text such as “{text}” where a number belongs, on these lines: {lines}. "
                "Those values are NULL, and the note keeps the text.",
                name=column.name,
                text=quoted(texts[rows[0]]),
                lines=remarks.where(rows),
            )
        )


def _numbers(column: Column, remarks: Remarks) -> Readings | None:
    """None for a column that stays text."""
    identifier = is_identifier(column.name)
    # As numbers, the stations 1.1 and 1.10 would be one, and 007 would lose its zeros.
    if identifier and column.cells.contain(NOT_PLAIN_WHOLE):
        return None
    texts = column.cells.texts()
    readings = read_all(texts)
    count, fractions = np.count_nonzero(np.isfinite(readings.values)), readings.marks.any()
    if not count or (not fractions and column.cells.contain(_PADDED_WHOLE)):
        return None
    if not column.cells.contain(_FRACTION) and np.nanmax(np.abs(readings.values)) >= LARGEST_WHOLE:
        return None
    unread = [row for row in listed(np.flatnonzero(np.isnan(readings.values))) if texts[row]]
    words = [row for row in unread if not PLACEHOLDER.fullmatch(texts[row])]
    if len(words) > count or (identifier and unread):
        return None
    if words and not fractions:
        remarks.monitor.warn(
            Message(
                "The column {name} stays text, since it has “{text}” among whole numbers, on these lines: {lines}. "
                "If it should be numbers, correct those cells.",
                name=column.name,
                text=quoted(texts[words[0]]),
                lines=remarks.where(words),
            )
        )
        return None
    note_unread(column, texts, np.array(unread, int), remarks)
    return readings


def _shown_marks(readings: Readings, delimiter: str) -> set[str]:
    """GDAL gives a sheet's true numbers with a point, whatever mark the numbers stored as text have."""
    shown = readings.shown_marks()
    return shown if delimiter else shown - {"."}


def _warn_of_mixed_marks(column: Column, readings: Readings, delimiter: str, mark: str, remarks: Remarks) -> None:
    shown = _shown_marks(readings, delimiter)
    if len(shown | set(mark)) > 1:
        points, commas = (np.flatnonzero(readings.marks == code) for code in (POINT, COMMA))
        odd = {".": commas, ",": points}.get(mark, min(commas, points, key=len))
        remarks.monitor.warn(
            Message(
                "The column {name} has the other decimal mark in numbers such as “{text}”. Check these lines: {lines}.",
                name=column.name,
                text=column.text(odd[0]),
                lines=remarks.where(odd),
            )
        )


def _settled(
    column: Column, readings: Readings, given: str, elsewhere: set[str], delimiter: str, remarks: Remarks
) -> FloatArray:
    """The values, with 1.234 and 1,234 read as the user says, or the column shows, or the other columns do."""
    doubtful, own = np.flatnonzero(readings.doubtful()), _shown_marks(readings, delimiter)
    # Where the user and the column disagree, both marks are decimal.
    if not len(doubtful) or (given and own and given not in own):
        return readings.values
    marks = set(given) or own or elsewhere
    only_points = (readings.marks[doubtful] == DOUBTFUL_POINT).all()
    if only_points and not delimiter and not own:
        if "," in marks and not readings.shown_marks():
            remarks.monitor.warn(
                Message(
                    "In the column {name}, “{text}” on line {line} was read with a decimal point, though other cells "
                    "have decimal commas. If it is text for thousands, convert the column to numbers in the "
                    "spreadsheet.",
                    name=column.name,
                    text=column.text(doubtful[0]),
                    line=remarks.lines[doubtful[0]],
                )
            )
        return readings.values
    # Semicolons come from the countries that write 1.234 for a thousand.
    if only_points and not marks and delimiter != ";":
        return readings.values
    if len(marks) != 1:
        row = doubtful[0] if only_points else np.flatnonzero(readings.grouped("."))[0]
        raise InputError(
            "On line {line}, “{text}” in the column {name} could mean {small:g} or {large:g}. Set DECIMAL_MARK.",
            line=remarks.lines[row],
            text=column.text(row),
            name=column.name,
            small=readings.values[row],
            large=1000 * readings.values[row],
        )
    (mark,) = marks
    grouped = np.flatnonzero(readings.grouped(mark))
    if len(grouped) and not delimiter and mark == ",":
        raise InputError(
            "On line {line}, “{text}” in the column {name} could be a true number, or text with a thousands point. "
            "Convert the column to numbers in the spreadsheet.",
            line=remarks.lines[grouped[0]],
            text=column.text(grouped[0]),
            name=column.name,
        )
    values = readings.settled(mark)
    if len(grouped):
        remarks.monitor.warn(
            Message(
                "In the column {name}, “{text}” was read as {value:g}, since the decimal mark is “{mark}”. Lines like "
                "it: {lines}. If that is wrong, set DECIMAL_MARK.",
                name=column.name,
                text=column.text(grouped[0]),
                value=values[grouped[0]],
                mark=mark,
                lines=remarks.where(grouped),
            )
        )
    return values
