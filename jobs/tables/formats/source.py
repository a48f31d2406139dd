"""What every reader takes and gives.

A reader is a function `read(file: StationFile) -> Source | None`, which returns None for a file of another format.
It only cuts the file into cells. Numbers, angles and signs are read afterwards, alike for all formats.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path

from ....core.basics.messages import InputError, Message, Monitor
from .. import decoding
from ..header import SAMPLE_ROWS, Header
from ..options import MOST_SAMPLE_LETTERS, Options, Row

#: A line's number, and its text.
Line = tuple[int, str]


@dataclass(frozen=True)
class Field:
    """What a format declares of a column."""

    name: str
    #: float, int or str, or None to go by the cells.
    kind: type | None = None
    unit: str = ""
    null: str = ""


@dataclass
class Source:
    header: Header
    rows: Iterable[Row]
    #: Of lines, for the size limits and the progress bar.
    count: int
    #: How the file was read, for the log.
    description: Message
    #: Given by formats with strict records. Each of their rows is a station, or else a comment in a single cell.
    fields: list[Field] | None = None


@dataclass
class StationFile:
    path: str
    options: Options
    monitor: Monitor
    #: For whatever must stay open while the rows are read.
    resources: ExitStack

    @property
    def extension(self) -> str:
        return Path(self.path).suffix.lower()

    @cached_property
    def _inspected(self) -> tuple[str, int]:
        return decoding.inspect(self.path, self.options.encoding, self.monitor)

    @property
    def encoding(self) -> str:
        return self._inspected[0]

    @property
    def count(self) -> int:
        return self._inspected[1]

    def lines(self) -> Iterator[Line]:
        return enumerate(decoding.lines_of(self.path, self.encoding), 1)

    @cached_property
    def sample(self) -> list[Line]:
        """The lines from which the layout is found. They start at HEADER_LINE."""
        first, letters = self.options.header_line or 1, 0
        found: list[Line] = []
        for number, text in islice(self.lines(), first - 1, first - 1 + SAMPLE_ROWS):
            found.append((number, text))
            if (letters := letters + len(text)) > MOST_SAMPLE_LETTERS:
                break
        if any(text.strip() for _, text in found):
            return found
        if first > 1:
            raise InputError("The file ends before line {line}. Correct HEADER_LINE, or leave it empty.", line=first)
        raise InputError("{path} is empty. Export the table again.", path=self.path)

    def namesakes(self) -> list[StationFile]:
        """The files beside this one that differ from it only in the extension, or in letter case."""
        own = Path(self.path)
        try:
            paths = sorted(path for path in own.parent.iterdir() if path.stem.casefold() == own.stem.casefold())
        except OSError:
            return []
        paths.sort(key=lambda path: path.stem != own.stem)
        return [
            StationFile(str(path), self.options, self.monitor, self.resources)
            for path in paths
            if path.name != own.name and path.is_file()
        ]
