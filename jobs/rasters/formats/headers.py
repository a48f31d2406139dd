"""What the lines above a grid's points say: the names of its columns, its null value and its CRS."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...tables.numerals import is_number
from .rows import BLANKS, Layout, split
from .sidecars import crs_of_code
from .text import COMMENT_MARKS
from .vocabulary import ABOUT, AXES, ERROR, LATITUDE, LONGITUDE, UNITS, Label, unit_in, words

#: Longer lines are no headers.
LONGEST = 2000
DEGREES = frozenset({"deg", "degree", "degrees", "dd"})
_LEAD = re.compile(r"^[\s#%!/>*;]*(?:(?:columns?|fields?|format|variables)\s*[:=]\s*)?", re.IGNORECASE)
#: A word with any unit in brackets behind it.
_NAME = re.compile(r"[^\s,;(\[]+(?:\s*[(\[][^()\[\]]*[)\]])?|[(\[][^()\[\]]*[)\]]")
_NULL = re.compile(
    r"(?:no.?data|null|missing|dummy|void|blank)(?:.?values?)?[\s:=]{1,20}(?:is )?"
    r"([-+]?\d+(?:\.\d*)?(?:e[-+]?\d+)?)\s*$",
    re.IGNORECASE,
)
_CODE = re.compile(r"EPSG[:\s]{0,3}(\d{4,6})\b", re.IGNORECASE)


class Axes(NamedTuple):
    """The columns of x and y, and whether they are named as longitude and latitude."""

    x: int
    y: int
    in_degrees: bool


def named_axes(labels: Sequence[Label]) -> list[Axes]:
    """Each pair of coordinates, with the most telling names first."""
    said = [words(label.name) for label in labels]
    found: list[Axes] = []
    for pair in AXES:
        x, y = ([k for k, own in enumerate(said) if own & names and not own & (ERROR | ABOUT)] for names in pair)
        if x and y and x[0] != y[0] and not any({x[0], y[0]} & {each.x, each.y} for each in found):
            found.append(Axes(x[0], y[0], pair[0] is LONGITUDE))
    return found


def column_labels(lines: Sequence[str], layout: Layout) -> list[Label]:
    """From the last line that has a name for every column, and any row of units below it; or else none."""
    units = [""] * layout.width
    unsure: list[Label] = []
    for line in reversed([line for line in lines if len(line) <= LONGEST]):
        for names in _ways_to_split(_LEAD.sub("", line), layout):
            if all(words(name) <= UNITS | DEGREES for name in names):
                units = names
                break
            labels = [Label(name, "", unit_in(name) or unit_in(unit)) for name, unit in zip(names, units)]
            if named_axes(labels):
                return labels
            # A comment may have as many words as there are columns by chance.
            if not unsure and not line.lstrip().startswith(COMMENT_MARKS):
                unsure = labels
    return unsure


def _ways_to_split(line: str, layout: Layout) -> Iterator[list[str]]:
    ways = [split(line, mark) for mark in (layout.separator, ",", ";", "\t") if mark != BLANKS]
    for names in (*ways, re.split(r"\s{2,}", line.strip()), _NAME.findall(line), split(line, BLANKS)):
        names = [name.strip().strip("\"'") for name in names]
        if len(names) == layout.width and not any(map(is_number, names)):
            yield names


def latitude_comes_first(lines: Sequence[str]) -> bool | None:
    """By a remark that lists both coordinates without figures, if there is one."""
    for line in reversed([line for line in lines if len(line) <= LONGEST]):
        said = [word for part in re.split(r"[\W_]+", line) for word in words(part) if word in LONGITUDE | LATITUDE]
        if len(said) == 2 and (said[0] in LATITUDE) != (said[1] in LATITUDE) and not re.search(r"(?<!\w)\d", line):
            return said[0] in LATITUDE
    return None


def stated_nulls(lines: Sequence[str]) -> list[float]:
    return [float(found[1]) for line in lines if len(line) <= LONGEST and (found := _NULL.search(line))]


def stated_crs(lines: Sequence[str]) -> str:
    """The WKT of the one horizontal CRS whose EPSG code they give, or nothing."""
    known = set(filter(None, map(crs_of_code, set(_CODE.findall("\n".join(lines))))))
    return known.pop() if len(known) == 1 else ""
