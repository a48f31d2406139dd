"""What the name of a column, a variable or a tile says that it holds."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from ...specs import Content


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


LONGITUDE = _set("lon long lng lons longitude longitudes longitud longitudine lange laenge langengrad долгота xlon")
LATITUDE = _set("lat lats latitude latitudes latitud latitudine breite breitengrad широта ylat")
#: The words for x and for y, from the most telling to the least.
AXES = (
    (LONGITUDE, LATITUDE),
    (_set("easting eastings rechtswert ostwert utme"), _set("northing northings hochwert nordwert utmn")),
    (_set("x xcoord"), _set("y ycoord")),
    (_set("east e este est ost rechts"), _set("north n norte nord hoch")),
)
#: The words by which x counts westwards, and y southwards.
REVERSED = _set("w west oeste ouest"), _set("s south sur sud")
DEPTH = _set("depth depths tiefe profondeur profundidad profundidade profondita глубина")
ERROR = _set("err error errors sd std stdev stddev sigma uncertainty unc rms rmse accuracy variance")
NAMES = {
    Content.HEIGHT: DEPTH
    | _set(
        "z h height heights hgt elev elevation elevations ele alt altitude topo topography dem dtm dsm dgm mnt mdt "
        "relief terrain bathymetry bathy bed bedrock surface hohe hoehe altura altitud elevacion elevacao cota quota "
        "hoogte hojd hoyde korkeus высота"
    ),
    Content.GEOID: _set("geoid quasigeoid geoide undulation n zeta"),
    Content.DENSITY: _set("density rho dichte densidad densite"),
    Content.WATER_LEVEL: _set("water lake level"),
    Content.THICKNESS: _set("thickness thk"),
    Content.ERROR: ERROR,
    Content.CORRECTION: _set("tc correction"),
    Content.ANOMALY: _set("anomaly anomalies cba sba faa bouguer"),
}
#: These name a fact about the values, as in "elevation_count", or the layers that come with a tile.
ABOUT = _set(
    "id sid tid source src mask msk flag flags quality qa count num stk index edm flm hem wbm swb hillshade slope "
    "aspect bnds bounds"
)
#: These tell of another quantity, even beside a word for height.
NO_HEIGHT = ERROR | _set("geoid undulation anomaly gravity thickness density temperature pressure correction diff")
ELLIPSOIDAL = _set("ell ellip ellipsoid ellipsoidal hae")
LENGTHS = _set("m meter meters metre metres km dm cm mm ft foot feet ftus usft")
UNITS = LENGTHS | _set("mgal")

_WORD = re.compile(r"[^\W\d_]+")
_CASE_CHANGE = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
#: What follows these is a datum: "height above geoid" is no geoid.
_DATUM = re.compile(r"(above|below|over|relative).*", re.IGNORECASE)


class Label(NamedTuple):
    name: str
    description: str = ""
    unit: str = ""


def words(text: str) -> frozenset[str]:
    bare = "".join(letter for letter in unicodedata.normalize("NFD", text) if not unicodedata.combining(letter))
    return frozenset(_WORD.findall(_CASE_CHANGE.sub(" ", bare).casefold()))


def unit_in(text: str) -> str:
    units = words(text) & UNITS
    return "".join(units) if len(units) == 1 else ""


def best_named(labels: Sequence[Label], content: Content) -> int | None:
    """The index of the one label that speaks most for the content, if there is one."""
    ranks = [_rank(label, content) for label in labels]
    best = max(ranks, default=0)
    return ranks.index(best) if best and ranks.count(best) == 1 else None


def _rank(label: Label, content: Content) -> int:
    """3 by name or description, 2 for such heights above the ellipsoid, 1 by the unit alone, and otherwise 0."""
    text = f"{label.name} {label.description}"
    own = words(_DATUM.sub("", label.name))
    said = own | words(_DATUM.sub("", label.description))
    if own & ABOUT or (content is not Content.ERROR and said & ERROR):
        return 0
    if content is not Content.HEIGHT:
        return 3 if said & NAMES[content] else 0
    is_length = words(label.unit) <= LENGTHS
    if said & NO_HEIGHT or (label.unit and not words(label.unit) & LENGTHS):
        return 0
    if said & NAMES[content]:
        return 2 if words(text) & ELLIPSOIDAL else 3
    return int(bool(label.unit) and is_length)
