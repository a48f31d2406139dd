"""NOAA's fixed-width records. A .fmt file lists the fields as: name, first column, last column, type, decimals."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ....core.basics.messages import InputError, Message
from ..header import declared_header
from ..numerals import is_number
from ..options import Row, check_size
from ..remarks import quoted
from .pairs import description_lines, find_pair, warn_of_unused_settings
from .source import Field, Source, StationFile

TEXT_TYPES, REAL_TYPES = ("char", "text"), ("float", "double", "float32", "float64", "enote")
#: These define what a converter adds, and are not in the records.
UNSTORED_TYPES = "constant", "initial"
_SECTION = re.compile(r"(?:ascii|binary|dbase)_\w*(?:data|header)\w*(?=\s*(?:\"|$))", re.I)
_STORED_SECTION = re.compile(r"ascii_(?:input_)?data", re.I)
_FILE_HEADER = re.compile(r"ascii_(?:input_)?file_header", re.I)
_FIELD = re.compile(r"(\S+)\s+(\d{1,5})\s+(\d{1,5})\s+([a-z]\w*)(?:\s+(\d{1,2}))?(?:\s.*)?", re.I)
_WHOLE = re.compile(r"([-+]?) *(\d+)", re.ASCII)


class Slot(NamedTuple):
    field: Field
    span: slice
    decimals: int


def read(file: StationFile) -> Source | None:
    if not (pair := find_pair(file, ".fmt", (".ast", ".asc", ".dat"))):
        return None
    data, description = pair
    lines = description_lines(description)
    # Other programs use the extension too.
    if description is not file and not any(map(_FIELD.fullmatch, lines)):
        return None
    slots, name = _slots(lines, description.path), Path(description.path).name
    skipped = int(any(_FILE_HEADER.fullmatch(line.partition(" ")[0]) for line in lines))
    texts = [text for number, text in data.sample if number > skipped and text.strip()]
    if 2 * sum(_fits(_cells(text, slots), slots) for text in texts) <= len(texts):
        if description is file:
            raise InputError(
                "The lines of {path} do not fit the columns in {name}. Correct one of the files.",
                path=data.path,
                name=name,
            )
        file.monitor.warn(Message("The lines do not fit the columns in {name}, so that file is not used.", name=name))
        return None
    warn_of_unused_settings(description)
    fields = [slot.field for slot in slots]
    header = declared_header([field.name for field in fields], file.options)
    how = Message("Read as fixed-width records, with the columns and implied decimals in {name}.", name=name)
    return Source(header, _rows(data, slots, skipped), data.count, how, fields)


def _slots(lines: list[str], path: str) -> list[Slot]:
    """The first section that describes text records. Others describe headers, or binary copies."""
    slots: list[Slot] = []
    wanted = True
    for number, line in enumerate(lines, 1):
        if section := _SECTION.match(line):
            wanted = not slots and bool(_STORED_SECTION.fullmatch(section[0]))
        elif wanted and line and not line.startswith(("/", "#")):
            match = _FIELD.fullmatch(line)
            if match and match[4].lower() in UNSTORED_TYPES:
                continue
            if not match or not 0 < int(match[2]) <= int(match[3]):
                raise InputError(
                    "Line {line} of {path} has “{text}”, which is no field such as “height 24 29 long 1”. Correct "
                    "the line.",
                    line=number,
                    path=path,
                    text=quoted(line),
                )
            stored, decimals = match[4].lower(), int(match[5] or 0)
            kind = str if stored in TEXT_TYPES else float if decimals or stored in REAL_TYPES else int
            slots.append(Slot(Field(match[1], kind), slice(int(match[2]) - 1, int(match[3])), decimals))
            check_size(1, len(slots))
    if len(slots) < 2:
        raise InputError(
            "{path} describes no text records. Add an ASCII_data section, or move the file away to read the data "
            "file as a plain table.",
            path=path,
        )
    return slots


def _rows(data: StationFile, slots: list[Slot], skipped: int) -> Iterator[Row]:
    for number, text in data.lines():
        if number <= skipped or not text.strip():
            yield number, [text]
            continue
        cells = _cells(text, slots)
        # Titles have no number in its place. A line that ends within a number has lost digits.
        if not any(slot.field.kind is not str and is_number(cell) for slot, cell in zip(slots, cells)):
            yield number, [text]
        elif any(_cut_short(text.rstrip("\r\n"), slot) for slot in slots):
            raise InputError(
                "Line {line} ends within a number, so its decimals cannot be placed. Correct or delete the line.",
                line=number,
            )
        else:
            yield number, cells


def _cut_short(text: str, slot: Slot) -> bool:
    within = slot.span.start < len(text) < slot.span.stop
    return within and slot.field.kind is float and bool(slot.decimals and _WHOLE.fullmatch(text[slot.span].strip()))


def _cells(text: str, slots: list[Slot]) -> list[str]:
    return [
        text[span].strip() if field.kind is str else _with_point(text[span].strip(), decimals)
        for field, span, decimals in slots
    ]


def _fits(cells: list[str], slots: list[Slot]) -> bool:
    return all(slot.field.kind is str or not cell or is_number(cell) for slot, cell in zip(slots, cells))


def _with_point(cell: str, decimals: int) -> str:
    """905 with two implied decimals is 9.05. A point that is written out wins."""
    if not (match := _WHOLE.fullmatch(cell)):
        return cell
    digits = match[2].zfill(decimals + 1)
    return f"{match[1]}{digits[:-decimals]}.{digits[-decimals:]}" if decimals else match[1] + digits
