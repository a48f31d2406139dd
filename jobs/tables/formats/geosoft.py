"""Geosoft XYZ: comments after a slash, one of which names the columns, Line and Tie rows, and * for null."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from ....core.basics.messages import InputError, Message
from ..field_names import free_names
from ..header import RULER, cleaned, declared_header, joined_brackets
from ..names import coordinate_columns
from ..numerals import is_number
from ..options import SPACES, Options, Row
from .source import Field, Line, Source, StationFile
from .splitting import blank_separated, unquoted

COMMENT, NULL = "/", "*"
#: Added after the file's own columns, so that those keep their numbers.
LINE_COLUMNS = "line", "line_type"
_LINE_ROW = re.compile(r"\s*(line|tie|trend|test|base|random|special)[\s,]+([a-z]{0,2}-?\d[\w.:-]*)[\s,]*", re.I)

Splitter = Callable[[str], list[str]]


def read(file: StationFile) -> Source | None:
    if file.options.delimiter not in ("", SPACES, ","):
        return None
    body = [(number, text) for number, text in file.sample if text.strip() and not _is_comment(text)]
    data = [(number, text) for number, text in body if not _LINE_ROW.fullmatch(text)]
    if not data:
        return None
    start, text = data[0]
    split = _splitter(text, file.options)
    comments = [line for line in file.sample if line[0] < start and _is_comment(line[1])]
    has_lines = body[0][0] < start or bool(comments and len(data) < len(body))
    has_nulls = bool(comments) and any(NULL in split(text) for _, text in data)
    if not (has_lines or has_nulls) or sum(cell == NULL or is_number(cell) for cell in split(text)) < 2:
        return None
    line, names = _names(comments, len(split(text)), split, file.options)
    header = declared_header(names, file.options, line=line)
    if has_lines:
        header.names = names + free_names(LINE_COLUMNS, names, "")
    fields = [Field(name, null=NULL) for name in header.names]
    rows = _rows(file, split, len(names), has_lines)
    return Source(header, rows, file.count, Message("Read as Geosoft XYZ, with * for a missing value."), fields)


def _is_comment(text: str) -> bool:
    return text.lstrip().startswith(COMMENT)


def _by_commas(text: str) -> list[str]:
    return [unquoted(cell.strip()) for cell in text.split(",")]


def _splitter(first: str, options: Options) -> Splitter:
    cells = _by_commas(first)
    commas = len(cells) > 1 and all(len(cell.split()) < 2 for cell in cells)
    return _by_commas if options.delimiter == "," or (commas and not options.delimiter) else blank_separated


def _names(comments: list[Line], width: int, split: Splitter, options: Options) -> tuple[int, list[str]]:
    """The last comment with a word for each column, and by preference one that names the coordinates."""
    found = []
    for number, text in comments:
        bare = text.strip().lstrip(COMMENT)
        if options.header_line in (None, number) and not RULER.fullmatch(bare):
            words = cleaned(split(bare))
            found.append((number, words if len(words) == width else joined_brackets(words)))
    by_name = Options() if options.by_number else options
    fitting = [line for line in found if len(line[1]) == width]
    named = [line for line in fitting if coordinate_columns(line[1], by_name)[0]]
    if fitting and (named or not options.by_number or fitting[-1] is found[-1]):
        return (named or fitting)[-1]
    if not options.by_number:
        raise InputError(
            "No comment above the values has one name for each of the {count} columns. Put names with spaces in "
            "quotes, or set X_COLUMN and Y_COLUMN to the numbers of the coordinate columns, counted from 1.",
            count=width,
        )
    return 0, [""] * width


def _rows(file: StationFile, split: Splitter, width: int, has_lines: bool) -> Iterator[Row]:
    labels = ["", ""] if has_lines else []
    for number, text in file.lines():
        if not text.strip() or _is_comment(text) or number < (file.options.header_line or 0):
            yield number, [text]
        elif has_lines and (match := _LINE_ROW.fullmatch(text)):
            labels = [match[2], match[1].capitalize()]
        elif len(cells := split(text)) == width:
            yield number, cells + labels
        elif not any(map(is_number, cells)):
            yield number, [text]
        else:
            raise InputError(
                "Line {line} has {count} values for {width} columns. Write * for a missing value and put names with "
                "spaces in quotes, or set DELIMITER to aligned columns.",
                line=number,
                count=len(cells),
                width=width,
            )
