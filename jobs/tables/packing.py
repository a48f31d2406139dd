"""Angles packed into one number, such as 31.4230 or 314230 for 31°42′30″."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.basics.arrays import BoolArray, FloatArray
from ...core.basics.messages import InputError, Message
from .names import PACKED, SEXAGESIMAL, names_angle
from .remarks import Remarks, quoted
from .sentinels import could_be_sentinel

DECIMAL = "DD.DDDD"
#: For a header that says only "DMS", which leaves open where the point stands.
VAGUE = "DMS"
_SAYS_DECIMAL = re.compile(r"(?i)decimal|(?<![a-z])d{1,3}[.,]d+(?![a-z])")
_POINT_AFTER_DEGREES = re.compile(r"(?i)(?<![a-z])(?:d{1,3}|deg)\.(?:mm?|min)\.?(?:ss?|sec)(?![a-z])")
_DECIMAL_DEGREES = re.compile(r"(?i)decimal[ _]deg")
_ABOUT_TIME = re.compile(r"(?i)\b(?:dates?|days?|times?|fecha)\b")
#: In decimal degrees, so many different third and fourth decimals stay under 60 by a chance of one in 10⁵.
TELLING_SECONDS = 20
#: A smaller survey may not reach the higher decimals at all (degrees).
TELLING_EXTENT = 0.03


class Packed(NamedTuple):
    """One coordinate as it was read."""

    name: str
    unit: str
    values: FloatArray
    #: The rows that hold a single number, and not degrees and minutes apart.
    single: BoolArray

    def numbers(self) -> FloatArray:
        return np.abs(self.values[self.single & np.isfinite(self.values) & ~could_be_sentinel(self.values)])


def angle_formats(pair: Sequence[Packed], given: str, comments: Sequence[str], remarks: Remarks) -> list[str]:
    """For x and y: a pattern such as DD.MMSS, from ANGLE_FORMAT or else from what the table says."""
    if given:
        return [given, given]
    forms = [_stated(one, direction, comments) if len(one.numbers()) else DECIMAL for direction, one in enumerate(pair)]
    large = any(len(one.numbers()) and np.median(one.numbers()) > 360 for one in pair)
    if set(forms) <= {"", DECIMAL}:
        if not any(forms) and not large:
            _warn_if_sexagesimal(pair, remarks)
        return [DECIMAL, DECIMAL]
    sizes = np.concatenate([one.numbers() for one in pair])
    # Whole degrees have their minutes in another column, and 75 minutes show decimal degrees.
    if not large and (not np.any(sizes % 1) or _parts(sizes, "DD.MMMM")[1].any()):
        forms = [DECIMAL if form == VAGUE else form for form in forms]
    if set(forms) <= {"", DECIMAL}:
        return [DECIMAL, DECIMAL]
    # Near the equator or Greenwich, the other coordinate shows what "DMS" means.
    if set(forms) == {VAGUE, "DDMMSS"}:
        forms = ["DDMMSS", "DDMMSS"]
    for form, one in zip(forms, pair):
        point_first = form.lstrip("D").startswith(".")
        if form != DECIMAL and (form in ("", VAGUE) or point_first == large):
            raise InputError(
                "The table speaks of degrees and minutes, but does not show how {value:.10g} in the column {name} is "
                "meant. Set ANGLE_FORMAT.",
                value=one.numbers()[0],
                name=one.name,
            )
    return forms


def unpacked(one: Packed, form: str, remarks: Remarks) -> FloatArray:
    """Decimal degrees. No-data values stay as they are."""
    if form == DECIMAL:
        return one.values
    rows = one.single & np.isfinite(one.values) & ~could_be_sentinel(one.values)
    degrees, faulty = _parts(np.where(rows, np.abs(one.values), 0), form)
    for row in np.flatnonzero(faulty)[:1]:
        raise InputError(
            "On line {line}, {value:.10g} in the column {name} is no angle of the form {form}, since it has over 60 "
            "minutes or seconds. Correct the line, or set ANGLE_FORMAT.",
            line=remarks.lines[row],
            value=one.values[row],
            name=quoted(one.name),
            form=form,
        )
    remarks.monitor.inform(
        Message("The column {name} was read as angles of the form {form}.", name=one.name, form=form)
    )
    return np.where(rows, np.copysign(degrees, one.values), one.values)


def _stated(one: Packed, direction: int, comments: Sequence[str]) -> str:
    """The name and the unit come first. A comment counts unless it is about the other coordinate alone."""
    clauses = [part for text in comments for part in re.split(r"[;|]|, (?!not )", text)]
    own = [part for part in clauses if names_angle(part, direction)]
    general = [text for text in clauses if names_angle(text, direction) or not names_angle(text, 1 - direction)]
    general = [text for text in general if not _ABOUT_TIME.search(text)]
    for text in (one.name, one.unit, *own, *general):
        if match := PACKED.search(text):
            # "Converted from DD.MMSS to decimal degrees", or "DD.MMSS and not decimal degrees".
            if _DECIMAL_DEGREES.search(text):
                return VAGUE
            return re.sub("^[DG]+", "DD", match[0].upper()).replace(",", ".").replace("_", ".")
        if _POINT_AFTER_DEGREES.search(text):
            return VAGUE if _DECIMAL_DEGREES.search(text) else "DD.MMSS"
        if text in (one.name, one.unit) and (match := SEXAGESIMAL.search(text)):
            # Degrees and minutes alone never come to more than 36000.
            has_seconds = re.search(r"(?i)[^a-z]s|ms$", match[0])
            return "DDMMSS" if has_seconds and np.median(one.numbers()) > 36000 else VAGUE
        if _SAYS_DECIMAL.search(text) and (text in (one.name, one.unit) or text in own):
            return DECIMAL
    return VAGUE if any(map(SEXAGESIMAL.search, own)) else ""


def _parts(sizes: FloatArray, form: str) -> tuple[FloatArray, BoolArray]:
    """Decimal degrees, and where the minutes or seconds are impossible."""
    has_seconds = "S" in form
    places = 4 if has_seconds else 2
    # The digits after the degrees and before the point: none in DD.MMSS, and five in DDMMSSS, with implied tenths.
    before_point = len(form.partition(".")[0].lstrip("D"))
    # Rounding keeps 31.43 from becoming 31°42′99.999″.
    rest = np.round(sizes * 10.0 ** (places - before_point), 7)
    rest, seconds = np.divmod(rest, 100) if has_seconds else (rest, np.zeros_like(rest))
    degrees, minutes = np.divmod(rest, 100)
    return degrees + minutes / 60 + seconds / 3600, (minutes > 60) | (seconds > 60)


def _warn_if_sexagesimal(pair: Sequence[Packed], remarks: Remarks) -> None:
    sizes = [one.numbers() for one in pair]
    if any(_parts(part, "DD.MMSS")[1].any() for part in sizes) or min(map(np.ptp, sizes)) < TELLING_EXTENT:
        return
    if len(np.unique(np.floor(np.round(np.concatenate(sizes) * 1e4, 7)) % 100)) >= TELLING_SECONDS:
        remarks.monitor.warn(
            Message(
                "The coordinates were read as decimal degrees, but their decimals all look like minutes and seconds. "
                "If 31.4230 means 31°42′30″, set ANGLE_FORMAT."
            )
        )
