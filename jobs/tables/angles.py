"""Angles in degrees, minutes and seconds, with a sign or a compass letter."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from .numerals import is_number

#: The letters for east and west, and for north and south. O is left out: it is east in German, and west in French.
LETTERS = ("E", "W"), ("N", "S")
NEGATIVE = "W", "S"

_NUMBER = r"(\d{1,3}(?:[.,]\d+)?)"
_DEGREE, _MINUTE, _SECOND = "[°º˚dD]|deg", "['′’‘´`m]", "''|′′|’’|´´|[\"″”“]"
_ANGLE = re.compile(
    rf"([NSEWnsew]?)\s*([-+−–]?)\s*{_NUMBER}"
    rf"(?:(?:\s*(?:{_DEGREE}|:)\s*|[\s-]+){_NUMBER}"
    rf"(?:(?:\s*(?:{_MINUTE}|:)\s*|[\s-]+){_NUMBER}\s*(?:{_SECOND})?|\s*(?:{_MINUTE}))?|\s*(?:{_DEGREE}))?"
    r"\s*([NSEWnsew]?)",
    re.ASCII,
)
#: In 18d20m40s the last letter is a unit.
_SPELLED_SECONDS = re.compile(r"(m\s*[\d.,]+)s")
_PLAIN = re.compile(r" *-?\d+(?:[.,]\d+)? *")


class Angle(NamedTuple):
    degrees: float
    letter: str


NO_ANGLE = Angle(math.nan, "")


def read_angle(text: str) -> Angle:
    text = " ".join(text.split())
    match = _ANGLE.fullmatch(_SPELLED_SECONDS.sub(r"\1", text) if "m" in text else text)
    if not match:
        return NO_ANGLE
    before, sign, *texts, after = match.groups()
    parts = [float(part.replace(",", ".")) for part in texts if part]
    letter, minus = (before or after).upper(), sign not in ("", "+")
    # Rounding makes 60 seconds out of 59.999.
    faulty = any(part % 1 for part in parts[:-1]) or any(part > 60 for part in parts[1:])
    if faulty or (before and after) or (minus and letter and letter not in NEGATIVE):
        return NO_ANGLE
    degrees = sum(part / 60**k for k, part in enumerate(parts))
    return Angle(-degrees if minus or letter in NEGATIVE else degrees, letter)


def is_coordinate(text: str) -> bool:
    return bool(_PLAIN.fullmatch(text)) or is_number(text) or not math.isnan(read_angle(text).degrees)
