"""Cutting lines into cells at a delimiter."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator

from ....core.basics.messages import InputError
from ..numerals import is_number
from ..options import SPACES, WIDE_SPACES, Row

_WORD = re.compile(r'"((?:[^"]|""){0,1000})"(?=[ \t]|$)|([^ \t]+)')
_WIDE_GAP = re.compile(r"[ \t]{2,}|\t")


def rows_of(lines: Iterable[str], delimiter: str, first: int = 1) -> Iterator[Row]:
    """`first` is the number of the first line."""
    if delimiter == SPACES:
        return enumerate(map(blank_separated, lines), first)
    if delimiter == WIDE_SPACES:
        return enumerate(map(_wide_separated, lines), first)
    return _marked_rows(lines, delimiter, first)


def blank_separated(line: str) -> list[str]:
    text = _stripped(line)
    if text.isascii() and '"' not in text:
        return text.split()
    # Keeps quoted names whole, and numbers with no-break spaces between thousands.
    return [inner.replace('""', '"') or bare for inner, bare in _WORD.findall(text)]


def unquoted(cell: str) -> str:
    return cell[1:-1] if cell.startswith('"') and cell.endswith('"') and cell.count('"') == 2 else cell


def _wide_separated(line: str) -> list[str]:
    return [unquoted(cell) for cell in _WIDE_GAP.split(_stripped(line))]


def _stripped(line: str) -> str:
    text = line.strip()
    # Text copied from a web page may have no-break spaces only.
    return text if " " in text or "\t" in text else text.replace("\u00a0", " ")


def _marked_rows(lines: Iterable[str], delimiter: str, first: int) -> Iterator[Row]:
    reader, done = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 0
    try:
        for cells in reader:
            if reader.line_num > done + 1 and any(_swallows_rows(cell, delimiter) for cell in cells):
                raise _open_quote(first + done)
            yield first + done, cells
            done = reader.line_num
    except csv.Error:
        raise _open_quote(first + done) from None


def _swallows_rows(cell: str, delimiter: str) -> bool:
    """A remark may run over several lines, but not over lines that hold a position."""
    return "\n" in cell and any(sum(map(is_number, line.split(delimiter))) > 1 for line in cell.split("\n"))


def _open_quote(line: int) -> InputError:
    return InputError(
        "A quotation mark on line {line} is not closed, so the following lines would vanish into one cell. "
        "Close it or remove it.",
        line=line,
    )
