"""Telling stations from the other rows of a table, and keeping their cells by column."""

from __future__ import annotations

import re
import unicodedata
from array import array
from collections.abc import Iterable, Iterator

import numpy as np

from ...core.basics.messages import InputError, Message, Monitor, Progress
from .angles import is_coordinate
from .header import COMMENT, RULER, SUMMARY, Header, cleaned, looks_like_data, stated_count, trimmed
from .names import LONGEST_NAME, PACKED, SEXAGESIMAL, axis_of, names_angle
from .numerals import is_number
from .options import BLOCK, Row, check_size
from .remarks import Remarks, line_spans, quoted

TOTAL = re.compile(r"\s*(?:grand |sub-?)?(?:totals?|sum)\b", re.I)
UNIT = re.compile(r"[(\[].*[)\]]|m|ft|(?:deg(?:rees?)?|°)[ _]?(?:north|south|east|west|[nsew])?|[mµμu]gals?", re.I)
#: A side, or the pattern of a packed angle. The s of m/s² and the N of N/A are neither.
ANGLE_UNIT = re.compile(
    r"(?i)(?:°|deg(?:rees?)?[ _]?|\b)(?:north|south|east|west|(?<![/\d])[nsew])\b(?!/)|[dg]+[.,]?mm[.,ms]*"
)
STATION_NAME = re.compile(r"\S{1,20}")
#: A shorter row of 1, 2, 3 may well be a station.
FEWEST_NUMBERED = 4
#: So many titles and comments are searched for statements about the coordinates.
MOST_COMMENTS = 1000
#: Joins the cells of a block. The readers never yield it.
JOINT = "\0"


class Cells:
    """One column's texts. Joined in blocks, they take a seventh of the memory of single strings."""

    def __init__(self) -> None:
        self._blocks: list[str] = []
        self.filled = False

    def extend(self, texts: Iterable[str]) -> None:
        block = JOINT.join(map(str.strip, texts))
        self._blocks.append(block if block.isascii() else unicodedata.normalize("NFC", block))
        self.filled = self.filled or bool(block.strip(JOINT))

    def __iter__(self) -> Iterator[str]:
        for block in self._blocks:
            yield from block.split(JOINT)

    def texts(self) -> list[str]:
        return JOINT.join(self._blocks).split(JOINT)

    def contain(self, pattern: re.Pattern[str]) -> bool:
        """Search all cells at once. Each has a `JOINT` on either side."""
        return any(pattern.search(f"{JOINT}{block}{JOINT}") for block in self._blocks)


class Body:
    """Takes every row of a file. Each becomes a station, is skipped with a line in the log, or stops the import."""

    def __init__(self, header: Header, strict: bool, monitor: Monitor) -> None:
        """In a `strict` format every row is a station, or else a comment in a single cell."""
        self.columns = [Cells() for _ in header.names]
        #: What the rows of units say of each column.
        self.units = [""] * len(header.names)
        self.comments: list[str] = []
        self._header, self._strict, self._monitor = header, strict, monitor
        #: The number of stations that the file announces, and its line.
        self._announced: tuple[int, int] | None = None
        self._width, self._named = len(header.names), len(trimmed(header.names)) or len(header.names)
        self._lines = array("i")
        self._block: list[list[str]] = []
        #: Rows with a position and a label such as Mean. They are totals if no station follows.
        self._labelled: list[Row] = []
        self._kept_labelled: list[int] = []
        #: The stations whose number of cells is not the header's.
        self._uneven: dict[int, list[int]] = {}
        self._second_header = 0
        self._empty: list[int] = []
        self._skipped: dict[str, tuple[list[int], str]] = {}

    def read(self, rows: Iterable[Row], count: int, progress: Progress) -> Remarks:
        header = self._header
        for number, (line, cells) in enumerate(rows):
            if not number % BLOCK:
                progress(min(number / count, 1))
            if line <= header.line or (self._strict and len(cells) == 1):
                self._above(line, cells)
            elif self._strict:
                self._keep(line, cells)
            elif line == header.second_line:
                self._take_units(line, cells)
            elif not self._lines and (announced := self._count_in(cells)) is not None:
                self._announced = announced, line
                self._skip("title", line, cells)
            elif not self._lines and self._numbers_columns(cells):
                self._skip("numbering", line, cells)
            elif not header.has_position(cells):
                self._without_position(line, cells)
            elif COMMENT.match(cells[0]) and not header.marked_names:
                self._skip("text", line, cells)
            elif SUMMARY.fullmatch(cells[0]) or (SUMMARY.fullmatch(cells[-1]) and TOTAL.match(cells[-1])):
                self._labelled.append((line, cells))
            else:
                self._keep(line, cells)
        if self._kept_labelled:
            self._release()
        for line, cells in self._labelled:
            self._skip("total", line, cells)
        self._store()
        self._report_skipped()
        if not self._lines and not header.line:
            raise InputError("The table has no stations. Export it again, or check X_COLUMN and Y_COLUMN.")
        if not self._lines:
            raise InputError(
                "The table has column names on line {line}, but no stations below them. Export it again.",
                line=header.line,
            )
        if self._announced and self._announced[0] != len(self._lines):
            self._monitor.warn(
                Message(
                    "Line {line} announces {announced:,} stations, but {count:,} follow. Check that the file is whole.",
                    line=self._announced[1],
                    announced=self._announced[0],
                    count=len(self._lines),
                )
            )
        return self._remarks()

    def _count_in(self, cells: list[str]) -> int | None:
        """Under a header, "3,,," is a station of which only the number is known."""
        if self._announced or (self._header.line and len(cells) > 1 and not COMMENT.match(cells[1])):
            return None
        return None if len(cells) == self._width and self._header.has_position(cells) else stated_count(cells)

    def _take_units(self, line: int, cells: list[str]) -> None:
        units = [] if self._lines else cleaned(cells)
        if self._header.spaced and units and len(units) != self._width:
            # Spaces do not show whose units these are, but a side or a pattern can only be a coordinate's.
            text = " ".join(units)
            for k in self._header.x_columns + self._header.y_columns:
                self.units[k] = " ".join(match[0] for match in ANGLE_UNIT.finditer(text[:LONGEST_NAME]))
            # The heights' unit is still looked for by its place.
            pair = self._header.x_columns + self._header.y_columns
            units = ["" if k in pair else unit for k, unit in enumerate(units)]
        for k, unit in enumerate(units[: self._width]):
            self.units[k] = f"{self.units[k]} {unit}".strip()[:LONGEST_NAME]
        self._skip("units", line, cells)

    def _above(self, line: int, cells: list[str]) -> None:
        if line == self._header.line:
            return
        if self._strict and line > self._header.line:
            self._commented_units(cells[0].split())
        if not trimmed(cells):
            self._empty.append(line)
        elif looks_like_data(cells):
            self._skip("text", line, cells)
        else:
            self._skip("title", line, cells)

    def _without_position(self, line: int, cells: list[str]) -> None:
        filled = [cell for cell in cleaned(cells) if cell]
        if RULER.fullmatch("".join(filled)):
            self._empty.append(line)
        elif [cell.casefold() for cell in trimmed(cleaned(cells))] == [cell.casefold() for cell in self._header.cells]:
            self._skip("units", line, cells)
        elif self._lines and self._names_columns(cells, filled):
            self._second_header = self._second_header or line
            self._skip("text", line, cells)
        elif COMMENT.match(cells[0]) and not (self._header.marked_names and len(cells) == self._width):
            self._commented_units(cells)
            self._skip("text" if looks_like_data(cells) else "title", line, cells)
        elif SUMMARY.fullmatch(filled[0]) or any(map(TOTAL.match, filled[:1] + filled[-1:])):
            self._skip("total", line, cells)
        elif any(map(is_coordinate, filled)) and (len(cells) == self._width or self._mostly_numbers(filled)):
            self._keep(line, cells)
        elif self._are_units(cells) and not self._is_sentence(filled):
            self._take_units(line, cells)
        elif len(cells) == self._width and not self._header.spaced and self._names_station(filled):
            self._keep(line, cells)
        else:
            self._skip("text", line, cells)

    def _commented_units(self, cells: list[str]) -> None:
        """Under a header that is a comment, the units are a comment too."""
        if self._lines or not cells or not (mark := COMMENT.match(cells[0])) or any(self.units):
            return
        units = cleaned([cells[0][mark.end() :], *cells[1:]])
        units = units[1:] if not units[0] and (self._strict or len(units) > self._named) else units
        if len(units) == (len(self._header.cells) if self._strict else self._width) and any(map(UNIT.fullmatch, units)):
            self.units[: len(units)] = units

    def _names_columns(self, cells: list[str], filled: list[str]) -> bool:
        """A comment may speak of longitude and latitude, so it counts only with a word for each column."""
        if any(map(is_number, filled)) or (COMMENT.match(cells[0]) and not 0 <= len(filled) - self._named <= 1):
            return False
        return {axis.direction for axis in map(axis_of, filled) if axis} == {0, 1}

    @staticmethod
    def _numbers_columns(cells: list[str]) -> bool:
        """Printed tables count their columns under the header."""
        names = list(filter(None, cleaned(cells)))
        return len(names) >= FEWEST_NUMBERED and any(
            all(name == str(k) for k, name in enumerate(names, first)) for first in (0, 1)
        )

    @staticmethod
    def _mostly_numbers(filled: list[str]) -> bool:
        return looks_like_data(filled) or 2 * sum(map(is_number, filled)) >= len(filled)

    @staticmethod
    def _names_station(filled: list[str]) -> bool:
        return bool(STATION_NAME.fullmatch(filled[0])) and not filled[0].endswith(":")

    def _is_sentence(self, filled: list[str]) -> bool:
        """Spaces cut "Longitude in degrees west" into cells, which are no units of the columns above them."""
        return self._header.spaced and not self._lines and any(names_angle(filled[0], side) for side in (0, 1))

    def _are_units(self, cells: list[str]) -> bool:
        """Units stand right under the header, or under a repeat of it."""
        names = cleaned(cells)
        if any(map(UNIT.fullmatch, names)) and (not self._lines or sum(map(bool, map(UNIT.fullmatch, names))) > 1):
            return True
        places = [names[k] for k in (self._header.x_columns[0], self._header.y_columns[0]) if k < len(names)]
        if self._lines:
            return False
        stating = (PACKED.search(place) or SEXAGESIMAL.search(place) or ANGLE_UNIT.search(place) for place in places)
        return len(set(places) - {""}) == 2 or (len(cells) == self._width and any(stating))

    def _keep(self, line: int, cells: list[str]) -> None:
        if self._second_header:
            raise InputError(
                "Line {line} starts a second table, with other columns than line {header}. Put each table in a file "
                "of its own.",
                line=self._second_header,
                header=self._header.line,
            )
        if self._labelled:
            self._release()
        if len(cells) != self._width:
            cells = self._fitted(line, cells)
        self._lines.append(line)
        self._block.append(cells)
        if len(self._block) == BLOCK:
            self._store()

    def _release(self) -> None:
        labelled, self._labelled = self._labelled, []
        for line, cells in labelled:
            self._kept_labelled.append(len(self._lines))
            self._keep(line, cells)

    def _fitted(self, line: int, cells: list[str]) -> list[str]:
        if self._header.spaced:
            raise InputError(
                "Line {line} has {count} values for {width} columns, and spaces do not show which belongs where. "
                "Write NA for a missing value and put names with spaces in quotes, or line the values up under their "
                "names and set DELIMITER to aligned columns. If the names are on another line, set HEADER_LINE.",
                line=line,
                count=len(cells),
                width=self._width,
            )
        if len(trimmed(cells)) > self._width:
            raise InputError(
                "Line {line} has {count} values for {width} columns. Name every column, put values that contain the "
                "delimiter (such as decimal commas) in quotes, or set DELIMITER.",
                line=line,
                count=len(trimmed(cells)),
                width=self._width,
            )
        self._uneven.setdefault(len(cells), []).append(len(self._lines))
        return (cells + [""] * self._width)[: self._width]

    def _store(self) -> None:
        check_size(len(self._lines), self._width)
        for column, texts in zip(self.columns, zip(*self._block)):
            column.extend(texts)
        self._block = []

    def _skip(self, kind: str, line: int, cells: list[str]) -> None:
        if kind in ("title", "text") and len(self.comments) < MOST_COMMENTS:
            joint = " " if self._header.spaced else ", "
            self.comments.append(joint.join(filter(None, cleaned(cells)))[:LONGEST_NAME])
        # Units and repeated headers are listed with the titles, but make no statements.
        kind = "title" if kind == "units" else kind
        if kind not in self._skipped:
            self._skipped[kind] = [], quoted(*cells)
        self._skipped[kind][0].append(line)

    def _report_skipped(self) -> None:
        monitor = self._monitor
        if self._empty:
            monitor.inform(Message("Empty lines skipped: {lines}.", lines=line_spans(self._empty)))
        for kind, (numbers, text) in self._skipped.items():
            lines = line_spans(sorted(numbers))
            if kind == "title":
                monitor.inform(
                    Message("Lines skipped as titles, comments or units: {lines} (“{text}”).", lines=lines, text=text)
                )
            elif kind == "numbering":
                monitor.warn(
                    Message(
                        "Line {line} was skipped, since it only numbers the columns. If it is a station, write its "
                        "coordinates with decimals.",
                        line=lines,
                    )
                )
            elif kind == "total":
                monitor.warn(
                    Message(
                        "Lines skipped as totals: {lines} (“{text}”). If one is a station, rename it.",
                        lines=lines,
                        text=text,
                    )
                )
            else:
                monitor.warn(
                    Message(
                        "Lines skipped as remarks: {lines} (“{text}”). If one is a station, put it below the header, "
                        "with a position and without a comment mark.",
                        lines=lines,
                        text=text,
                    )
                )

    def _remarks(self) -> Remarks:
        remarks = Remarks(np.array(self._lines), self._monitor)
        # A delimiter after every row, or after the header alone, is only a habit.
        habit = [
            size for size, rows in self._uneven.items() if size >= self._named and 2 * len(rows) > len(self._lines)
        ]
        uneven = sorted(row for size, rows in self._uneven.items() if size not in habit for row in rows)
        remarks.flag(
            uneven,
            Message("too few or too many cells: check that the values are in their columns"),
            Message(
                "These lines have fewer or more cells than the header, so values may be missing or in the wrong "
                "column: {lines}. Give each line a cell for every column.",
                lines=remarks.where(uneven),
            ),
        )
        remarks.flag(
            self._kept_labelled,
            Message("may be a total, not a station"),
            Message(
                "These lines are labelled like totals, but stand among the stations and were kept: {lines}. Delete "
                "any that is not a station.",
                lines=remarks.where(self._kept_labelled),
            ),
        )
        return remarks
