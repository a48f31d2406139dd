"""Angles in degrees, minutes and seconds, with a sign or a compass letter."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from .compass import NEGATIVE, possible_sides, spelled
from .numerals import is_number

_NUMBER = r"(\d{1,3}(?:[.,]\d+)?)"
_DEGREE, _MINUTE, _SECOND = "[°º˚dD]|deg", "['′’‘´`m]", "''|′′|’’|´´|[\"″”“]"
_ANGLE = re.compile(
    rf"([-+−–]?)\s*(?:{_NUMBER}"
    rf"(?:(?:\s*(?:{_DEGREE}|:)\s*|[\s-]+){_NUMBER}"
    rf"(?:(?:\s*(?:{_MINUTE}|:)\s*|[\s-]+){_NUMBER}\s*(?:{_SECOND})?|\s*(?:{_MINUTE}))?|\s*(?:{_DEGREE}))?"
    r"|(\d{4,9}(?:[.,]\d+)?))",
    re.ASCII,
)
#: A word for the side, before or after the angle. The º of degrees counts as a letter, so it is left out.
_LEADING = re.compile(r"((?:[^\W\d_º]\.? ?){1,10})(.*)")
_TRAILING = re.compile(r"(.*[\d°º˚'′’‘´`\"″”“ ])((?:[^\W\d_º]\.?){1,10})")
_GLUED_TO_UNIT = re.compile(r"(.*\d ?(?:deg|[dDm]))([NSEWOnsew])")
#: 31.42.30 and 31.42.30,5.
_DOTTED = re.compile(r"(?<![\d.,])(\d{1,3})\.(\d\d)\.(\d\d)(?!\d)")
LONGEST_ANGLE = 60
#: In 18d20m40s the last letter is a unit.
_SPELLED_SECONDS = re.compile(r"(m\s*[\d.,]+)s")
_PLAIN = re.compile(r" *-?\d+(?:[.,]\d+)? *")


class Angle(NamedTuple):
    #: Negative only if a minus is written.
    degrees: float
    #: The letter or word for its side, as `compass.spelled` gives it.
    side: str = ""
    #: Whether it is one number, which may be packed.
    single: bool = True


NO_ANGLE = Angle(math.nan)


def read_angle(text: str) -> Angle:
    if len(text := " ".join(text.split())) > LONGEST_ANGLE:
        return NO_ANGLE
    text = _DOTTED.sub(r"\1 \2 \3", _SPELLED_SECONDS.sub(r"\1", text) if "m" in text else text)
    side, match = "", _ANGLE.fullmatch(text)
    if not match:
        side, rest = _split_side(text)
        # B12 and L3 are stations.
        if not side or (rest.isdigit() and side not in "nsew") or not (match := _ANGLE.fullmatch(rest)):
            return NO_ANGLE
    sign, *texts = match.groups()
    parts, minus = [float(part.replace(",", ".")) for part in texts if part], sign not in ("", "+")
    # Rounding makes 60 seconds out of 59.999.
    faulty = any(part % 1 for part in parts[:-1]) or any(part > 60 for part in parts[1:])
    if faulty or (minus and side and possible_sides(side).isdisjoint(NEGATIVE)):
        return NO_ANGLE
    degrees = sum(part / 60**k for k, part in enumerate(parts))
    return Angle(-degrees if minus else degrees, side, len(parts) == 1)


def _split_side(text: str) -> tuple[str, str]:
    """The word for the side and the rest, or nothing if there is no such word."""
    for pattern, word, rest in ((_LEADING, 1, 2), (_TRAILING, 2, 1), (_GLUED_TO_UNIT, 2, 1)):
        if (match := pattern.fullmatch(text)) and possible_sides(side := spelled(match[word])):
            return side, match[rest].strip()
    return "", ""


def is_coordinate(text: str) -> bool:
    return bool(_PLAIN.fullmatch(text)) or is_number(text) or not math.isnan(read_angle(text).degrees)
