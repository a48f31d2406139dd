"""ASEG-GDF2: records in a .dat file, and their names, Fortran formats, units and nulls in a .dfn file.

DEFN 4 ST=RECD,RT=;HEIGHT:F9.3:NULL=-999.999,UNIT=m
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ....core.basics.messages import InputError, Message
from ..header import declared_header
from ..options import Row, check_size
from ..remarks import quoted
from .pairs import description_lines, find_pair, warn_of_unused_settings
from .source import Field, Source, StationFile
from .splitting import blank_separated, unquoted

KINDS = {"A": str, "L": str, "I": int, "F": float, "E": float, "D": float, "G": float}
#: Record types that hold no stations: comments, the projection and its transformation.
OTHER_RECORDS = "COMM", "PROJ", "TRNS"
DATA = "DATA"
_DEFINITION = re.compile(r"DEFN[^;]*?(?:\bRT *= *(\w*)[^;]{0,80})?;(.*)", re.I)
_FORMAT = re.compile(r"(\d{0,6})([AILFEDGX])S?(\d{0,4})(?:\.(\d{1,3})(?:E\d)?)?", re.I)
_ATTRIBUTE = re.compile(r"\b(NULL|UNIT|NAME)S? *=([^,:]*)", re.I)
_NUMBER = re.compile(r" *(?:[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ED][-+]?\d+)?|\*+|NAN)?", re.I)


@dataclass
class Record:
    """The layout of one type of record."""

    name: str
    fields: list[Field] = field(default_factory=list)
    #: The longer names that NAME= gives.
    titles: list[str] = field(default_factory=list)
    spans: list[tuple[int, int]] = field(default_factory=list)
    #: The places in `fields` of those whose format has decimals.
    fractional: list[int] = field(default_factory=list)
    #: Of the fields, and of the record's type before them.
    width: int = 0
    type_width: int = 0


def read(file: StationFile) -> Source | None:
    if not (pair := find_pair(file, ".dfn", (".dat",))):
        return None
    data, description = pair
    record = _definition(description)
    warn_of_unused_settings(description)
    _warn_of_implied_decimals(data, record)
    header = declared_header([field.name for field in record.fields], file.options, titles=record.titles)
    how = Message("Read as ASEG-GDF2, with the names and nulls in {name}.", name=Path(description.path).name)
    return Source(header, _rows(data, record), data.count, how, record.fields)


def _definition(description: StationFile) -> Record:
    records: dict[str, Record] = {}
    for number, line in enumerate(description_lines(description), 1):
        if not (match := _DEFINITION.match(line)) or (name := (match[1] or "").upper()) in OTHER_RECORDS:
            continue
        for text in match[2].split(";"):
            if not _add_field(records.setdefault(name, Record(name)), text):
                raise InputError(
                    "Line {line} of {path} has “{text}”, which is no field such as HEIGHT:F9.3. Correct the line.",
                    line=number,
                    path=description.path,
                    text=quoted(text),
                )
    found = [record for record in records.values() if len(record.fields) > 1]
    if len(found) != 1:
        raise InputError(
            "{path} defines {count} kinds of data record, and exactly one is needed. Correct its DEFN lines, or move "
            "it away to read the data file as a plain table.",
            path=description.path,
            count=len(found),
        )
    return found[0]


def _add_field(record: Record, text: str) -> bool:
    """False for a faulty definition."""
    name, colon, rest = (part.strip() for part in text.partition(":"))
    # END DEFN, or the rest of a comment that holds a semicolon.
    if not colon:
        return not _FORMAT.fullmatch(name.rpartition(" ")[2]) or not name[-1:].isdigit()
    if not (form := _FORMAT.fullmatch(re.split("[:,]", rest)[0].replace(" ", ""))):
        return False
    count, letter, width = int(form[1] or 1), form[2].upper(), int(form[3] or 1)
    if name.upper() == "RT" and not record.fields:
        record.type_width = width
    elif letter == "X":
        record.width += count * width
    else:
        check_size(1, len(record.fields) + count)
        said = {key.upper(): value.strip() for key, value in reversed(_ATTRIBUTE.findall(rest))}
        # An array may be defined in parts: NAME*5 starts at its fifth element.
        name, _, start = name.partition("*")
        first = int(start) if start.isdecimal() and len(start) < 6 else 1
        for k in range(first, first + count):
            own = f"{name}_{k}" if count > 1 or start else name
            if letter == "F" and int(form[4] or 0):
                record.fractional.append(len(record.fields))
            record.fields.append(Field(own, KINDS[letter], said.get("UNIT", ""), said.get("NULL", "")))
            record.titles.append(said.get("NAME", own))
            record.spans.append((record.width, record.width + width))
            record.width += width
    return True


def _warn_of_implied_decimals(data: StationFile, record: Record) -> None:
    """Fortran reads 21244 under F7.2 as 212.44, while the programs that write these files mean 21244."""
    rows = [cells for _, text in data.sample if (cells := _by_width(text.rstrip("\r\n"), record))]
    for k in record.fractional:
        texts = [cells[k] for cells in rows if cells[k].strip("0*") and cells[k] != record.fields[k].null]
        if texts and all(text.lstrip("+-").isdigit() for text in texts):
            data.monitor.warn(
                Message(
                    "The .dfn file gives {name} decimals, but values such as {text} have no point. They were read as "
                    "written. If the decimals are implied, scale the field.",
                    name=record.fields[k].name,
                    text=texts[0],
                )
            )


def _rows(data: StationFile, record: Record) -> Iterator[Row]:
    for number, line in data.lines():
        text = line.rstrip("\r\n")
        if not text.strip():
            yield number, [text]
        elif text.upper().startswith(OTHER_RECORDS):
            # A station may be called COMMON.
            found = _cells(text, record) or [""]
            station = sum(map(bool, found)) > 2 and found[0].upper() not in OTHER_RECORDS
            yield number, found if station else [text[len(DATA) :]]
        elif cells := _cells(text, record):
            yield number, cells
        elif blank_separated(text.upper().lstrip("/# ")) == [field.name.upper() for field in record.fields]:
            yield number, [text]
        else:
            raise InputError(
                "Line {line} does not have the {count} fields that the .dfn file defines, by their widths or between "
                "blanks. Correct one of the files, or move the .dfn file away to read this one as a plain table.",
                line=number,
                count=len(record.fields),
            )


def _cells(text: str, record: Record) -> list[str] | None:
    """Real files leave out a declared record type, or add one, and use tabs or blanks in place of the widths."""
    mark, texts = record.name or DATA, [text]
    if text.upper().startswith(mark):
        rest = text[max(record.type_width, len(mark)) :]
        texts.insert(0 if record.name or record.type_width else 1, rest[1:] if rest[:1] in ("\t", ",") else rest)
    elif record.type_width and not text[: record.type_width].strip():
        texts.append(text[record.type_width :])
    for split in (_by_width, _by_delimiter, _left_justified):
        for version in texts:
            if cells := split(version, record):
                return cells
    return None


def _by_width(text: str, record: Record) -> list[str] | None:
    """Every number must end where its field does, or the widths are not those of this line."""
    if "\t" in text:
        return None
    # Some programs count the widths in letters, and others in bytes.
    for version in [text] if text.isascii() else [text, text.encode().decode("latin-1")]:
        cells = [version[start:end].ljust(end - start) for start, end in record.spans]
        if len(version.rstrip()) <= record.width and _numbers_fit(cells, record):
            if version is not text:
                cells = [cell.encode("latin-1").decode(errors="replace") for cell in cells]
            return [cell.strip() for cell in cells]
    return None


def _by_delimiter(text: str, record: Record) -> list[str] | None:
    for pieces in (text.split("\t"), text.rstrip().split("\t"), blank_separated(text), text.split(",")):
        if len(pieces) == len(record.fields):
            cells = [unquoted(piece.strip()) for piece in pieces]
            if _numbers_fit(cells, record):
                return cells
    return None


def _left_justified(text: str, record: Record) -> list[str] | None:
    cells = [text[start:end].rstrip() for start, end in record.spans]
    whole = all(" " in text[end - 1 : end + 1].ljust(2) for _, end in record.spans)
    flush = not any(cell.startswith(" ") for cell in cells)
    return cells if whole and flush and len(text.rstrip()) <= record.width and _numbers_fit(cells, record) else None


def _numbers_fit(cells: list[str], record: Record) -> bool:
    return all(
        field.kind is str or _NUMBER.fullmatch(cell) or cell.strip() == field.null
        for field, cell in zip(record.fields, cells)
    )
