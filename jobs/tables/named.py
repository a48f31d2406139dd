"""Tables that need no coordinates, whose columns are known by their names."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from ...core.basics.messages import InputError, Message, Monitor
from .body import TOTAL, UNIT
from .columns import PLACEHOLDER
from .formats import workbook
from .formats.delimited import MARKS
from .formats.source import StationFile
from .formats.splitting import rows_of
from .header import COMMENT, RULER, SAMPLE_ROWS, cleaned, joined_brackets, trimmed
from .names import words
from .numerals import is_number, read_column
from .options import SPACES, WIDE_SPACES, Options, Row
from .reading import opened
from .remarks import line_spans

#: Each role of a column, and its names with the likeliest first, as lower-case words joined by _.
Roles = Mapping[str, Sequence[str]]
#: These say how a column is written, and not what it holds.
UNIT_WORDS = frozenset(
    {
        "mgal",
        "mgals",
        "gal",
        "ugal",
        "μgal",
        "m",
        "cm",
        "mm",
        "ft",
        "feet",
        "utc",
        "gmt",
        "local",
        "hh",
        "ss",
        "dd",
        "yyyy",
    }
)


@dataclass
class NamedTable:
    #: Empty for a text table.
    sheet: str
    names: list[str]
    columns: dict[str, int]
    rows: list[Row]
    monitor: Monitor

    @property
    def lines(self) -> list[int]:
        return [line for line, _ in self.rows]

    def name(self, role: str) -> str:
        return self.names[self.columns[role]] if role in self.columns else ""

    def texts(self, role: str) -> list[str]:
        """Empty ones, if the table lacks the column."""
        return [cells[self.columns[role]] if role in self.columns else "" for _, cells in self.rows]

    def numbers(self, role: str) -> list[float]:
        texts = self.texts(role)
        values = read_column(texts, self.name(role), self.monitor)
        for line, text, value in zip(self.lines, texts, values):
            if text and math.isnan(value) and not PLACEHOLDER.fullmatch(text):
                raise InputError(
                    "On line {line}, “{text}” in the column {name} is not a number. Correct it, or empty the cell.",
                    line=line,
                    text=text,
                    name=self.name(role),
                )
        return values


def read_named(path: str, roles: Roles, needed: Sequence[str], monitor: Monitor) -> list[NamedTable]:
    """The text table, or each sheet of the workbook, that has the `needed` columns."""
    with opened(path, Options(), monitor) as file:
        if workbook.is_workbook(path):
            found = (_table(name, rows, "", roles, needed, monitor) for name, rows in workbook.all_rows(path).items())
            return list(filter(None, found))
        for delimiter in _delimiters(file, roles, needed):
            rows = list(rows_of((text for _, text in file.lines()), delimiter, 1))
            return list(filter(None, [_table("", rows, delimiter, roles, needed, monitor)]))
    return []


def _delimiters(file: StationFile, roles: Roles, needed: Sequence[str]) -> Iterator[str]:
    """Those under which some line names the columns."""
    for delimiter in (*MARKS, SPACES, WIDE_SPACES):
        with suppress(InputError):
            rows = rows_of((text for _, text in file.sample), delimiter, 1)
            if header := _header(rows, delimiter, roles, needed):
                following = next((cells for _, cells in rows if trimmed(cells)), header[1])
                if delimiter != SPACES or len(following) == len(header[1]):
                    yield delimiter


def _header(
    rows: Iterable[Row], delimiter: str, roles: Roles, needed: Sequence[str]
) -> tuple[int, list[str], dict[str, int]] | None:
    for line, cells in islice(rows, SAMPLE_ROWS):
        names = cleaned(cells)
        if names and (mark := COMMENT.match(names[0])):
            names = ([rest] if (rest := names[0][mark.end() :]) or delimiter != SPACES else []) + names[1:]
        names = joined_brackets(names) if delimiter in (SPACES, WIDE_SPACES) else names
        keys = ["_".join(word for word in words(name) if word not in UNIT_WORDS) or name.casefold() for name in names]
        columns: dict[str, int] = {}
        for role, known in roles.items():
            if free := [k for key in known for k, own in enumerate(keys) if own == key and k not in columns.values()]:
                columns[role] = free[0]
        # Under a wrong delimiter, a whole line is one cell.
        if len(names) > 1 and set(needed) <= set(columns):
            return line, names, columns
    return None


def _table(
    sheet: str, rows: list[Row], delimiter: str, roles: Roles, needed: Sequence[str], monitor: Monitor
) -> NamedTable | None:
    if not (header := _header(rows, delimiter, roles, needed)):
        return None
    start, names, columns = header
    table, skipped = NamedTable(sheet, list(names), columns, [], monitor), []
    for line, cells in ((line, cleaned(cells)) for line, cells in rows if line > start):
        if RULER.fullmatch("".join(cells)) or trimmed(cells) == trimmed(names):
            continue
        if not table.rows and any(map(UNIT.fullmatch, cells)) and not any(map(is_number, cells)):
            table.names = [f"{name} {unit}".strip() for name, unit in zip(names, cells + [""] * len(names))]
        elif COMMENT.match(cells[0]) or TOTAL.match(cells[0]) or not any(map(str.isdecimal, "".join(cells[1:]))):
            skipped.append(line)
        elif len(trimmed(cells)) > len(names) or (delimiter in (SPACES, WIDE_SPACES) and len(cells) < len(names)):
            raise InputError(
                "Line {line} has {count} values for {width} columns. Give each line a cell for every column, and put "
                "values that contain the delimiter in quotes.",
                line=line,
                count=len(trimmed(cells)),
                width=len(names),
            )
        else:
            table.rows.append((line, cells + [""] * (len(names) - len(cells))))
    if skipped:
        monitor.warn(Message("Lines skipped as comments, or for lack of values: {lines}.", lines=line_spans(skipped)))
    return table
