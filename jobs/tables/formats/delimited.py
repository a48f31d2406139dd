"""Plain text tables, and which delimiter makes a table of them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from ....core.basics.messages import InputError, Message
from ..header import Header, find_header, unknown_columns
from ..options import ALIGNED, SPACES, WIDE_SPACES, Row
from . import aligned
from .source import Source, StationFile
from .splitting import rows_of

MARKS = ("\t", ";", ",", "|")
DESCRIPTIONS = {
    "\t": Message("Read as text with tabs between the columns."),
    ";": Message("Read as text with semicolons between the columns."),
    ",": Message("Read as text with commas between the columns."),
    "|": Message("Read as text with vertical bars between the columns."),
    WIDE_SPACES: Message("Read as text with two or more spaces between the columns."),
    SPACES: Message("Read as text with spaces between the columns."),
}


def read(file: StationFile) -> Source:
    header = _choose_delimiter(file)
    if header.spaced and file.options.delimiter != SPACES and (source := aligned.read(file, header)):
        return source
    if file.options.delimiter == ALIGNED:
        raise InputError(
            "The values do not stand in columns under their names. Line them up, set HEADER_LINE to the line with "
            "the names, or choose another DELIMITER."
        )
    return Source(header, _rows(file, header.delimiter), file.count, DESCRIPTIONS[header.delimiter])


def _rows(file: StationFile, delimiter: str) -> Iterator[Row]:
    lines, first = file.lines(), file.sample[0][0]
    # Whatever stands above HEADER_LINE stays whole, so that its quotation marks do no harm.
    yield from ((number, [text]) for number, text in islice(lines, first - 1))
    yield from rows_of((text for _, text in lines), delimiter, first)


def _choose_delimiter(file: StationFile) -> Header:
    """The header under the delimiter that makes most rows fit it.

    `csv.Sniffer` goes by counts of characters alone, which titles and decimal commas mislead.
    """
    options, spaced = file.options, (WIDE_SPACES, SPACES)
    allowed = {"": (*MARKS, *spaced), SPACES: spaced, ALIGNED: spaced}.get(options.delimiter, (options.delimiter,))
    samples: dict[str, list[Row]] = {delimiter: [] for delimiter in allowed}
    best = None
    for delimiter, sample in samples.items():
        # Spaces may pad other delimiters, and tabs may only align.
        if delimiter not in MARKS and best and best.fit[0] and best.delimiter in MARKS[1:]:
            break
        # Faulty quotes are reported when the rows are read in earnest.
        with suppress(InputError):
            sample.extend(rows_of((text for _, text in file.sample), delimiter, file.sample[0][0]))
        header = find_header(sample, delimiter, options)
        if header and (best is None or header.fit > best.fit or _parts_numbers(header, best)):
            best = header
    if best is None:
        raise unknown_columns(samples.values(), options)
    return best


def _parts_numbers(header: Header, best: Header) -> bool:
    """Without names to go by, a single space between two numbers is a delimiter too."""
    return best.spaced and not best.line and not header.line and header.fit == best.fit
