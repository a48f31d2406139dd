"""Numbers stored as text, with a decimal point or comma and any thousands marks."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from ...core.messages import InputError

_SPACING = re.compile(r"(?<=\d)[ \u00a0\u2009\u202f'’](?=\d{3}(?!\d))")
_EXPONENT = r"(?:[eE][-+]?\d+)?"
#: For each decimal mark: the numbers that use it, with the other mark between thousands.
_FORMS = {
    ".": re.compile(rf"[-+]?(?:(?:\d+|[1-9]\d{{0,2}}(?:,\d{{3}})+)(?:\.\d*)?|\.\d+){_EXPONENT}", re.ASCII),
    ",": re.compile(rf"[-+]?(?:(?:\d+|[1-9]\d{{0,2}}(?:\.\d{{3}})+)(?:,\d*)?|,\d+){_EXPONENT}", re.ASCII),
}


def tidy(text: str) -> str:
    return _SPACING.sub("", text.strip().replace("\u2212", "-"))


def read_number(text: str, mark: str) -> float:
    """The value of tidy text whose decimal mark is `mark`, or NaN."""
    if not _FORMS[mark].fullmatch(text):
        return math.nan
    return float(text.replace(",", "") if mark == "." else text.replace(".", "").replace(",", "."))


def read_column(texts: Sequence[str], name: str) -> list[float]:
    """Numbers from one column, with NaN for other text. The column as a whole shows what 1,234 means."""
    texts = [tidy(text) for text in texts]
    point, comma = ([read_number(text, mark) for text in texts] for mark in ".,")
    only_point = any(math.isnan(other) and not math.isnan(own) for own, other in zip(point, comma))
    only_comma = any(math.isnan(other) and not math.isnan(own) for own, other in zip(comma, point))
    if only_point != only_comma:
        return point if only_point else comma
    for text, one, other in zip(texts, point, comma):
        if "," in text and not math.isnan(one - other) and one != other:
            raise InputError(
                "In the field {name}, “{text}” could mean {small:g} or {large:g}. "
                "Convert the field to numbers, or write it without thousands marks and with a decimal point.",
                name=name,
                text=text,
                small=other,
                large=one,
            )
    return [other if math.isnan(one) else one for one, other in zip(point, comma)]
