"""A column of a table as text of one width, which every format is made of."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple, Union

import numpy as np

from ...core.basics.arrays import FloatArray
from ...core.basics.messages import Monitor
from ..outputs.vector_output import not_written

#: Numbers get the fewest decimals that hold them, but at most so many, or more if they would keep fewer digits.
USUAL_DECIMALS, LEAST_DIGITS, MOST_DECIMALS = 6, 7, 20
#: Rows between two looks at the cancel button.
STEP = 16_384

Values = Union[FloatArray, list[str]]


class Column(NamedTuple):
    """Numbers with NaN, or texts with "", for what is missing. Whole numbers have no `decimals`."""

    name: str
    values: Values
    unit: str = ""
    decimals: int = 0

    @classmethod
    def of_numbers(cls, name: str, values: FloatArray, unit: str = "", most: int = USUAL_DECIMALS) -> Column:
        known = values[np.isfinite(values)]
        largest = float(np.abs(known).max(initial=0)) or 1.0
        most = min(max(most, LEAST_DIGITS - 1 - math.floor(math.log10(largest))), MOST_DECIMALS)
        decimals = next((count for count in range(most) if np.array_equal(known.round(count), known)), most)
        return cls(name, np.where(np.isfinite(values), values, np.nan), unit, decimals)

    @property
    def is_text(self) -> bool:
        return isinstance(self.values, list)

    def cells(self, missing: str, part: slice) -> list[str]:
        if isinstance(values := self.values[part], list):
            return [text or missing for text in values]
        return [missing if math.isnan(each) else f"{each:.{self.decimals}f}" for each in values.tolist()]

    def width(self, missing: str) -> int:
        if isinstance(self.values, list):
            return max(map(len, [missing, *self.values]))
        ends = np.array([np.fmin.reduce(self.values, initial=0), np.fmax.reduce(self.values, initial=0)])
        return max(map(len, [missing, *self._replace(values=ends).cells(missing, slice(None))]))


class Field(NamedTuple):
    """A column as it is laid out: right-aligned in a `width`, with a text for what is `missing`."""

    column: Column
    missing: str
    width: int

    @classmethod
    def of(cls, column: Column, missing: str, least: int = 0) -> Field:
        """A blank always parts it from the field before."""
        return cls(column, missing, 1 + max(column.width(missing), least))


def rows_of(fields: Sequence[Field], monitor: Monitor) -> Iterator[str]:
    count = len(fields[0].column.values)
    for first in range(0, count, STEP):
        monitor.progress(first / count)
        part = slice(first, first + STEP)
        cells = [[text.rjust(width) for text in column.cells(missing, part)] for column, missing, width in fields]
        yield from map("".join, zip(*cells))


def in_ascii(text: str) -> str:
    """Without accents, and with a question mark for any other letter that ASCII lacks."""
    letters = (each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return "".join(letters).encode("ascii", "replace").decode()


def plain_names(names: Iterable[str]) -> list[str]:
    """Of letters, digits and underscores, and distinct in any letter case."""
    found: list[str] = []
    for name in names:
        plain = candidate = re.sub(r"\W+", "_", in_ascii(name)).strip("_") or "field"
        for number in range(2, len(found) + 3):
            if candidate.casefold() in map(str.casefold, found):
                candidate = f"{plain}_{number}"
        found.append(candidate)
    return found


def write_lines(path: str | Path, lines: Iterable[str]) -> None:
    try:
        with open(path, "w", encoding="utf-8") as file:
            file.writelines(f"{line}\n" for line in lines)
    except OSError as error:
        raise not_written(error.strerror or str(error)) from None
