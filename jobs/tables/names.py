"""What a column's name says about it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Sequence
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from . import vocabulary
from .options import Options


class System(IntEnum):
    DEGREES, UNSTATED, PROJECTED = range(3)


class Axis(NamedTuple):
    system: System
    #: 0 for x, 1 for y.
    direction: int
    #: 0 for the bare word, 1 with a unit or a datum, 2 among other words.
    looseness: int


ANGLE_WORDS = vocabulary.LONGITUDE, vocabulary.LATITUDE
AXIS_WORDS = {
    (System.DEGREES, 0): vocabulary.LONGITUDE,
    (System.DEGREES, 1): vocabulary.LATITUDE,
    (System.PROJECTED, 0): vocabulary.EASTING,
    (System.PROJECTED, 1): vocabulary.NORTHING,
    (System.UNSTATED, 0): frozenset("x"),
    (System.UNSTATED, 1): frozenset("y"),
}
#: Words that name a coordinate even beside unknown ones.
TELLING = vocabulary.LONGITUDE | vocabulary.LATITUDE | {"easting", "northing"}
_NOT_PROJECTED = vocabulary.DEGREES | {"x", "y", "s", "w"}
#: Longer text is a sentence, and only its start is looked at.
LONGEST_NAME = 400
#: The pattern of a packed angle: DD.MMSS, DDMMSS.S, DDMM.MM, DD.MM and the like. DD.MM.YYYY is a date.
PACKED = re.compile(
    r"(?:(?<![a-z])|(?<=lat)|(?<=lon)|(?<=long))(?<!y[-./])"
    r"(?:[dg]{1,3}[.,_]?mmss(?:[.,]?s{1,6})?|[dg]{2,3}mm(?:[.,]?m{1,6})?|[dg]{1,3}[.,]m{2,6})(?![a-z]|[-./ :_][sym])",
    re.I,
)
#: Degrees and minutes, in some form.
SEXAGESIMAL = re.compile(
    r"(?<![a-z])(?:dms|gms|ddm|sexagesimal|d{1,3}[ .:°-]{1,2}mm?[ .:'′-]{1,2}ss?|dd[ :°]mm"
    r"|deg(?:rees)?[ .,/-]{1,2}min(?:utes)?"
    r"(?:[ .,/-]{1,2}sec(?:onds)?)?)(?![a-z]|[-./ ]y)",
    re.I,
)
#: Datums that lie metres to hundreds of metres from WGS 84.
OLD_DATUM = re.compile(r"nad.?(19)?27|ed.?(19)?50|osgb|agd.?(66|84)|nzgd.?(19)?49|tokyo|pulkovo|dhdn|sad.?69", re.I)
#: Splits names that are written without a break, such as xcoord, utme, MGAEAST and LONWGS84.
_GRID = "|".join(sorted(vocabulary.GRIDS | {"coord", "dec"}))
_LONG_GRID = "|".join(grid for grid in _GRID.split("|") if len(grid) > 2 or grid in ("gk", "rd"))
_GLUED = (
    re.compile(
        rf"({_GRID}|decimal|d)?(longitude|latitude|long|lon|lat|easting|northing|east|north)({_GRID}|dd|deg|pos)?"
    ),
    re.compile(rf"({_LONG_GRID}|decimal|d)?([xyen])({_LONG_GRID}|dd|deg|pos)?"),
    re.compile(r"(longitude|latitude|long|lon|lat)(d|g|m|min|sec|n|w|ns|ew|hem|dms)"),
    re.compile(r"(.+)(easting|northing)"),
)
#: LATS follows LATD and LATM. It must not turn into "lat S", which would say south.
_GLUED_SECONDS = re.compile(r"(long|lon|lat)s")
#: The letter of "UTM 35S" and "Z53" is no side and no height.
_ZONE = re.compile(r"(?i)(utm|zone)[ _]?\d{1,2}[ns](?![a-z])|(?<![a-z])z(?=\d\d(?!\d))")
_WORD = re.compile(r"[^\W\d_]+|′|″")
_CASE_CHANGE = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")


@lru_cache(maxsize=4096)
def words(name: str) -> tuple[str, ...]:
    name = SEXAGESIMAL.sub(" dms ", PACKED.sub(" dms ", _ZONE.sub(" zone ", name[:LONGEST_NAME])))
    name = name.replace("°", " deg ").replace("º", " deg ").replace("'", "′").replace('"', "″")
    bare = "".join(letter for letter in unicodedata.normalize("NFD", name) if not unicodedata.combining(letter))
    found: list[str] = []
    for word in _WORD.findall(_CASE_CHANGE.sub(" ", bare).casefold()):
        found += _unglued(word)
    return tuple(found)


def _unglued(word: str) -> Sequence[str]:
    if word in vocabulary.QUALIFIERS:
        return [word]
    if seconds := _GLUED_SECONDS.fullmatch(word):
        return [seconds[1], "sec"]
    glued = next(filter(None, (pattern.fullmatch(word) for pattern in _GLUED)), None)
    return list(filter(None, glued.groups())) if glued else vocabulary.COMPOUNDS.get(word, [word])


@lru_cache(maxsize=4096)
def axis_of(name: str) -> Axis | None:
    said = words(name)
    if vocabulary.DERIVED.intersection(said):
        return None
    for (system, direction), known in AXIS_WORDS.items():
        for word in sorted(known.intersection(said)):
            others = set(said) - {word}
            # "degrees_east" is a unit, "Lat M" the minutes, and the N of "X UTM 10N" a zone.
            if system is System.PROJECTED and word not in TELLING and others & _NOT_PROJECTED:
                continue
            if system is System.DEGREES and "m" in others:
                return None
            if system is System.PROJECTED and word == "n" and others & AXIS_WORDS[system, 0]:
                continue
            # Stations called E1 and N2.
            if word in ("e", "n") and not others and not name.isalpha():
                continue
            if others <= vocabulary.QUALIFIERS:
                return Axis(system, direction, int(bool(others) or not name.isalpha()))
            if word in TELLING:
                return Axis(system, direction, 2)
    return None


def is_identifier(name: str) -> bool:
    said = words(name)
    return bool(said) and all(re.sub("(?<=...)(id|name|no)$", "", word) in vocabulary.IDENTIFIERS for word in said)


def coordinate_columns(names: Sequence[str], options: Options) -> tuple[list[int], list[int]]:
    """The columns that serve best as x, and as y. Either list is empty if the names hold no pair."""
    wanted = options.x_column, options.y_column
    given = [_matching(names, name) for name in wanted]
    axes = [axis_of(name) for name in names]
    # The S of LatD, LatM, LatS is not the south.
    for k in range(1, len(names)):
        if is_part(names[k - 1], vocabulary.MINUTES) and is_part(names[k], vocabulary.SECONDS):
            axes[k] = None
    systems = sorted(System, reverse=options.geographic is False)
    stated = {axis.system for columns in given for k in columns if (axis := axes[k])}
    for system in sorted(systems, key=lambda system: system not in stated):
        x, y = (given[side] if wanted[side] else _plainest(axes, system, side, given[1 - side]) for side in (0, 1))
        if x and y:
            return x, y
    return [], []


def is_part(name: str, part_words: Collection[str]) -> bool:
    """Whether a column holds just the minutes, or seconds, of an angle."""
    said = set(words(name)) - TELLING - {"abs"}
    return len(said) == 1 and said <= set(part_words)


def names_angle(name: str, direction: int) -> bool:
    """Whether a name holds a word for longitude (0), or for latitude (1)."""
    return not ANGLE_WORDS[direction].isdisjoint(words(name))


def names_hemisphere(name: str) -> bool:
    said = set(words(name))
    known = vocabulary.HEMISPHERE_NAMES | (vocabulary.SIDE_NAMES if said & TELLING else frozenset())
    return bool(said - TELLING) and said - TELLING <= known


def _matching(names: Sequence[str], wanted: str) -> list[int]:
    """By name, in any letter case, or else by number."""
    if not wanted:
        return []
    found = [k for k, name in enumerate(names) if name == wanted]
    found = found or [k for k, name in enumerate(names) if name.casefold() == wanted.casefold()]
    return found or (
        [int(wanted) - 1] if wanted.isdecimal() and len(wanted) < 9 and 0 < int(wanted) <= len(names) else []
    )


def _plainest(axes: Sequence[Axis | None], system: System, direction: int, taken: list[int]) -> list[int]:
    found = {k: axis.looseness for k, axis in enumerate(axes) if axis and axis[:2] == (system, direction)}
    return [k for k, looseness in found.items() if looseness == min(found.values()) and k not in taken]
