"""Numbers stored as text, with a decimal point or comma and any thousands marks."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ...core.basics.arrays import BoolArray, FloatArray, IntArray
from ...core.basics.messages import InputError, Message, Monitor

#: What a number shows of its decimal mark. In 1.234 and 1,234 the mark could also stand between thousands.
UNMARKED, POINT, COMMA, DOUBTFUL_POINT, DOUBTFUL_COMMA = range(5)
#: Texts converted at once. One odd text slows only its own block.
BLOCK = 2048

_SPACING = re.compile(r"(?<=\d)[ \u00a0\u2009\u202f'’](?=\d{3}(?!\d))")
#: The typographic minus, the dash that word processors put for it, and East Asian full-width forms.
_TO_ASCII = str.maketrans("−–－＋．，０１２３４５６７８９", "---+.,0123456789")
_EXPONENT = r"(?:[eE][-+]?\d+)?"
#: For each decimal mark: the numbers that use it, with the other mark between thousands.
_FORMS = {
    ".": re.compile(rf"[-+]?(?:(?:\d+|[1-9]\d{{0,2}}(?:,\d{{3}})+)(?:\.\d*)?|\.\d+){_EXPONENT}", re.ASCII),
    ",": re.compile(rf"[-+]?(?:(?:\d+|[1-9]\d{{0,2}}(?:\.\d{{3}})+)(?:,\d*)?|,\d+){_EXPONENT}", re.ASCII),
}
#: Fortran's 0.15D+04. Without a point or a full exponent, 34d30 is an angle and 12D-3 a name.
_FORTRAN = re.compile(r"[-+]?(?:(?:\d+[.,]\d*|[.,]\d+)[dD][-+]?\d{1,3}|\d+[dD][-+]\d{2,3})", re.ASCII)
_D_TO_E = str.maketrans("dD", "ee")
_DOUBTFUL = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_PLAIN = re.compile(r"[-+0-9.,eE]*")


class Readings(NamedTuple):
    """Values, with NaN for other text and with a doubtful mark taken as decimal, and what each shows of its mark."""

    values: FloatArray
    marks: IntArray

    def doubtful(self) -> BoolArray:
        return self.marks >= DOUBTFUL_POINT

    def shown_marks(self) -> set[str]:
        """The decimal marks that some number leaves beyond doubt."""
        return {mark for mark, code in ((".", POINT), (",", COMMA)) if (self.marks == code).any()}

    def grouped(self, mark: str) -> BoolArray:
        """The doubtful numbers that are thousands if the decimal mark is `mark`."""
        return self.marks == (DOUBTFUL_COMMA if mark == "." else DOUBTFUL_POINT)

    def settled(self, mark: str) -> FloatArray:
        values, grouped = self.values.copy(), self.grouped(mark)
        values[grouped] = np.rint(1000 * values[grouped])
        return values


def tidy(text: str) -> str:
    text = _SPACING.sub("", (text if text.isascii() else text.translate(_TO_ASCII)).strip())
    return text.translate(_D_TO_E) if ("D" in text or "d" in text) and _FORTRAN.fullmatch(text) else text


def read_number(text: str, mark: str) -> float:
    """The value of tidy text whose decimal mark is `mark`, or NaN."""
    if not _FORMS[mark].fullmatch(text):
        return math.nan
    return float(text.replace(",", "") if mark == "." else text.replace(".", "").replace(",", "."))


def is_number(text: str) -> bool:
    return not math.isnan(_read_one(text)[0])


def read_all(texts: Sequence[str]) -> Readings:
    values, marks = np.empty(len(texts)), np.empty(len(texts), np.uint8)
    for start in range(0, len(texts), BLOCK):
        part = slice(start, start + BLOCK)
        values[part], marks[part] = _read_block(texts[part])
    values[np.isinf(values)] = np.nan
    return Readings(values, marks)


def read_column(texts: Sequence[str], name: str, monitor: Monitor) -> list[float]:
    """Numbers from one column, with NaN for other text. The column as a whole shows what 1,234 means."""
    readings = read_all(texts)
    shown = readings.shown_marks()
    if len(shown) == 1:
        values = readings.settled(mark := shown.pop())
        for k in np.flatnonzero(readings.grouped(mark))[:1]:
            monitor.warn(
                Message(
                    "In the field {name}, “{text}” was read as {value:g}, since other values have the decimal mark "
                    "“{mark}”. If that is wrong, write every value with the same mark.",
                    name=name,
                    text=tidy(texts[k]),
                    value=values[k],
                    mark=mark,
                )
            )
        return values.tolist()
    for k in np.flatnonzero(readings.marks == DOUBTFUL_COMMA)[:1]:
        raise InputError(
            "In the field {name}, “{text}” could mean {small:g} or {large:g}. "
            "Convert the field to numbers, or write it without thousands marks and with a decimal point.",
            name=name,
            text=tidy(texts[k]),
            small=readings.values[k],
            large=1000 * readings.values[k],
        )
    return readings.values.tolist()


def _read_block(texts: Sequence[str]) -> Readings:
    joined = "".join(texts)
    if _PLAIN.fullmatch(joined) and not ("." in joined and "," in joined):
        with suppress(ValueError):
            return _read_plain(texts, "," if "," in joined else ".")
    known = {text: _read_one(text) for text in set(texts)}
    values, marks = zip(*map(known.__getitem__, texts))
    return Readings(np.array(values), np.array(marks, np.uint8))


def _read_plain(texts: Sequence[str], mark: str) -> Readings:
    """The usual case, which `float` reads several times faster than the patterns do."""
    pointed = texts if mark == "." else [text.replace(",", ".") for text in texts]
    values = np.array([float(text) if text else math.nan for text in pointed])
    sure, doubtful = (POINT, DOUBTFUL_POINT) if mark == "." else (COMMA, DOUBTFUL_COMMA)
    marks = [
        UNMARKED if mark not in text else doubtful if text[-4:-3] == mark and _DOUBTFUL.fullmatch(text) else sure
        for text in texts
    ]
    return Readings(values, np.array(marks, np.uint8))


def _read_one(text: str) -> tuple[float, int]:
    if text[:1].isalpha():
        return math.nan, UNMARKED
    text = tidy(text)
    if _DOUBTFUL.fullmatch(text):
        return float(text.replace(",", ".")), DOUBTFUL_COMMA if "," in text else DOUBTFUL_POINT
    # A lone comma is the decimal mark by now, even before an exponent.
    for mark in ",." if text.count(",") == 1 else ".,":
        if not math.isnan(value := read_number(text, mark)):
            return value, UNMARKED if "." not in text and "," not in text else POINT if mark == "." else COMMA
    return math.nan, UNMARKED
