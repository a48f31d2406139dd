"""What a column's name says about it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Sequence
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from .options import Options


class System(IntEnum):
    DEGREES, UNSTATED, PROJECTED = range(3)


class Axis(NamedTuple):
    system: System
    #: 0 for x, 1 for y.
    direction: int
    #: 0 for the bare word, 1 with a unit or a datum, 2 among other words.
    looseness: int


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


AXIS_WORDS = {
    (System.DEGREES, 0): _set("lon long lng longitude longitud longitudine lange laenge langengrad долгота 经度 経度"),
    (System.DEGREES, 1): _set("lat latitude latitud latitudine breite breitengrad широта 纬度 緯度"),
    (System.PROJECTED, 0): _set("easting eastings east e rechtswert ostwert este"),
    (System.PROJECTED, 1): _set("northing northings north n hochwert nordwert norte"),
    (System.UNSTATED, 0): _set("x"),
    (System.UNSTATED, 1): _set("y"),
}
#: Words that name a coordinate even beside unknown ones.
TELLING = AXIS_WORDS[System.DEGREES, 0] | AXIS_WORDS[System.DEGREES, 1] | _set("easting northing")
DEGREE_WORDS = _set("d dd deg degs degree degrees dec decimal dms grad grados graus gradi degres")
MINUTE_WORDS = _set("m mm min mins minute minutes minutos minuten minuti ′")
SECOND_WORDS = _set("s ss sec secs second seconds seg segundos sek sekunden secondes secondi ″")
COMPASS_WORDS = {
    "E": _set("e east est este ost leste"),
    "W": _set("w west ouest oeste ovest"),
    "N": _set("n north nord norte"),
    "S": _set("s south sud sur sul"),
}
HEMISPHERE_WORDS = _set("n s e w o ns ew eo ow north south east west hem hemi hemisphere hemisferio")
#: These name a hemisphere only beside a coordinate's name, as in "lat_ref". Alone, "dir" is a heading.
SIDE_WORDS = _set("dir ref")
QUALIFIERS = DEGREE_WORDS | _set(
    "wgs nad ed etrs itrf gda nzgd nztm mga utm gk lv zone gps geo geodetic coord coords coordinate pos position point "
    "station site map grid in m metres meters ft feet km n s e w north south east west"
)
#: "Latitude correction" is no latitude.
DERIVED = _set("corr cor correction err error sd std sigma acc accuracy diff") | {
    word for word in MINUTE_WORDS | SECOND_WORDS if len(word) > 2
}
IDENTIFIER_WORDS = _set(
    "station stations stn sta stat st site name id code no nr num number point pt label line punkt estacion nom nombre"
)
#: Datums that lie metres to hundreds of metres from WGS 84.
OLD_DATUM = re.compile(r"nad.?(19)?27|ed.?(19)?50|osgb|agd.?(66|84)|nzgd.?(19)?49|tokyo|pulkovo|dhdn|sad.?69", re.I)
#: Splits names that are written without a break, such as xcoord, utme and LONWGS84.
_GLUED = re.compile(
    r"(utm|gps|dec|decimal|d|coord)?(longitude|latitude|long|lon|lat|easting|northing|[xyen])"
    r"(wgs|nad|utm|coord|dd|deg|dec|pos)?"
)
_WORD = re.compile(r"[^\W\d_]+|′|″")
_CASE_CHANGE = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")


@lru_cache(maxsize=4096)
def words(name: str) -> tuple[str, ...]:
    name = name.replace("°", " deg ").replace("º", " deg ").replace("'", "′").replace('"', "″")
    bare = "".join(letter for letter in unicodedata.normalize("NFD", name) if not unicodedata.combining(letter))
    found: list[str] = []
    for word in _WORD.findall(_CASE_CHANGE.sub(" ", bare).casefold()):
        glued = None if word in QUALIFIERS else _GLUED.fullmatch(word)
        found += filter(None, glued.groups()) if glued else [word]
    return tuple(found)


@lru_cache(maxsize=4096)
def axis_of(name: str) -> Axis | None:
    said = words(name)
    if DERIVED.intersection(said):
        return None
    for (system, direction), known in AXIS_WORDS.items():
        for word in known.intersection(said):
            others = set(said) - {word}
            # "degrees_east" is a unit, "Lat M" the minutes, and the N of "X UTM 10N" a zone.
            if system is System.PROJECTED and word not in TELLING and others & (DEGREE_WORDS | {"x", "y", "s", "w"}):
                continue
            if system is System.DEGREES and "m" in others:
                return None
            if system is System.PROJECTED and word == "n" and others & AXIS_WORDS[system, 0]:
                continue
            # Stations called E1 and N2.
            if word in ("e", "n") and not others and not name.isalpha():
                continue
            if others <= QUALIFIERS:
                return Axis(system, direction, int(bool(others) or not name.isalpha()))
            if word in TELLING:
                return Axis(system, direction, 2)
    return None


def is_identifier(name: str) -> bool:
    said = words(name)
    return bool(said) and all(re.sub("(?<=...)(id|name|no)$", "", word) in IDENTIFIER_WORDS for word in said)


def coordinate_columns(names: Sequence[str], options: Options) -> tuple[list[int], list[int]]:
    """The columns that serve best as x, and as y. Either list is empty if the names hold no pair."""
    wanted = options.x_column, options.y_column
    given = [_matching(names, name) for name in wanted]
    axes = [axis_of(name) for name in names]
    # The S of LatD, LatM, LatS is not the south.
    for k in range(1, len(names)):
        if is_part(names[k - 1], MINUTE_WORDS) and is_part(names[k], SECOND_WORDS):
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
    said = set(words(name)) - TELLING
    return len(said) == 1 and said <= set(part_words)


def names_angle(name: str, direction: int) -> bool:
    """Whether a name holds a word for longitude (0), or for latitude (1)."""
    return not AXIS_WORDS[System.DEGREES, direction].isdisjoint(words(name))


def names_hemisphere(name: str) -> bool:
    said = set(words(name))
    known = HEMISPHERE_WORDS | SIDE_WORDS if said & TELLING else HEMISPHERE_WORDS
    return bool(said - TELLING) and said - TELLING <= known


def counts_backwards(name: str, direction: int) -> bool:
    """As "Longitude (W)" does, and "Lat (N/S)" and "Lat (d m s)" do not."""
    said = [word for before, word in zip(("", *words(name)), words(name)) if (before, word) != ("m", "s")]
    forwards, backwards = (COMPASS_WORDS[letter].intersection(said) for letter in ("EW", "NS")[direction])
    return bool(backwards and not forwards)


def _matching(names: Sequence[str], wanted: str) -> list[int]:
    """By name, in any letter case, or else by number."""
    if not wanted:
        return []
    found = [k for k, name in enumerate(names) if name == wanted]
    found = found or [k for k, name in enumerate(names) if name.casefold() == wanted.casefold()]
    return found or ([int(wanted) - 1] if wanted.isdecimal() and 0 < int(wanted) <= len(names) else [])


def _plainest(axes: Sequence[Axis | None], system: System, direction: int, taken: list[int]) -> list[int]:
    found = {k: axis.looseness for k, axis in enumerate(axes) if axis and axis[:2] == (system, direction)}
    return [k for k, looseness in found.items() if looseness == min(found.values()) and k not in taken]
