"""The two coordinates of every station, from the columns that spell them."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from ...core.basics.arrays import BoolArray, FloatArray, listed
from ...core.basics.messages import InputError, Message, Monitor
from . import vocabulary
from .angles import read_angle
from .columns import Column, note_unread
from .compass import LETTERS, NEGATIVE, Compass, possible_sides
from .datums import warn_of_old_datum, west_by_datum
from .hemispheres import Evidence, with_hemisphere
from .names import axis_of, is_part, names_angle, words
from .numerals import read_all
from .options import BLOCK, Options
from .packing import DECIMAL, Packed, angle_formats, unpacked
from .remarks import Remarks, quoted
from .sentinels import could_be_sentinel


class Coordinate(NamedTuple):
    name: str
    values: FloatArray
    #: Whether it was written as only an angle can be.
    angular: bool
    #: Whether a column of minutes was added, and the name of an unused one after it that could be seconds.
    has_minutes: bool = False
    possible_seconds: str = ""


class Spelling(NamedTuple):
    """How the cells of a coordinate's own column are written."""

    #: The rows with a compass letter, and those with degrees and minutes apart.
    lettered: BoolArray
    parted: BoolArray
    angular: bool


def read_coordinates(
    columns: Sequence[Column],
    pair: tuple[int, int],
    units: Sequence[str],
    comments: Sequence[str],
    options: Options,
    remarks: Remarks,
) -> tuple[Coordinate, Coordinate]:
    """x and y, whose directions are 0 and 1. Angles spelled out in a column become decimal degrees there too."""
    compass = Compass([column.name for column in columns], options.positive_west, remarks.monitor)
    own = [columns[index] for index in pair]
    spellings = [_read_angles(column, direction, compass, remarks) for direction, column in enumerate(own)]
    # Beside a northing, an S is the UTM zone's and no sign.
    if options.geographic is False:
        x, y = (Coordinate(column.name, _values(column), how.angular) for column, how in zip(own, spellings))
        return x, y
    packed = [
        Packed(column.name, units[index], _values(column), ~how.parted)
        for index, column, how in zip(pair, own, spellings)
    ]
    found = []
    for direction, form in enumerate(angle_formats(packed, options.angle_format, comments, remarks)):
        index, how = pair[direction], spellings[direction]
        angular = how.angular or form != DECIMAL or bool(options.angle_format)
        coordinate, last = Coordinate(own[direction].name, unpacked(packed[direction], form, remarks), angular), index
        if form == DECIMAL:
            coordinate, last = _with_parts(coordinate, columns, index, direction, units, remarks)
        evidence = Evidence(columns, last + 1, units[index], comments, compass, options.positive_west and not direction)
        values = with_hemisphere(own[direction], coordinate.values, how.lettered, direction, evidence, remarks)
        found.append(coordinate._replace(values=values))
    x, y = found
    _check_parts(x, y, remarks.monitor)
    warn_of_old_datum(comments, options, remarks.monitor)
    if not options.positive_west and not spellings[0].lettered.any():
        said = [x.name, y.name, units[pair[0]], *comments]
        x = x._replace(values=west_by_datum(x.values, y.values, said, columns, options, remarks.monitor))
    return x, y


def _with_parts(
    coordinate: Coordinate,
    columns: Sequence[Column],
    index: int,
    direction: int,
    units: Sequence[str],
    remarks: Remarks,
) -> tuple[Coordinate, int]:
    """With the minutes and seconds that have columns of their own, and the last column used."""
    values, last, seconds = coordinate.values, index, ""
    if 2 * np.count_nonzero(np.nan_to_num(values) % 1 > 0) > len(values):
        return coordinate, index
    for part_words, divisor in ((vocabulary.MINUTES, 60), (vocabulary.SECONDS, 3600)):
        part = _find_part(columns, last, direction, part_words)
        if part is None and last + 1 < len(columns) and _is_unnamed_part(columns, last, units[last + 1], part_words):
            part = last + 1
        if part is None:
            seconds = _possible_seconds(columns[last : last + 2]) if last != index else ""
            break
        values, last = _with_part(columns[index], values, columns[part], divisor, remarks), part
    return Coordinate(coordinate.name, values, coordinate.angular or last != index, last != index, seconds), last


def _is_unnamed_part(columns: Sequence[Column], last: int, unit: str, part_words: Collection[str]) -> bool:
    """Whether the column after `last` shows minutes or seconds by its unit, or shares a merged cell of the header."""
    if len(unit) > 1 and is_part(unit, part_words) and words(unit) not in (("m",), ("mm",), ("s",)):
        return True
    merged = not columns[last + 1].named and any(
        column.named and axis_of(column.name) for column in columns[: last + 1]
    )
    return merged and bool(_possible_seconds(columns[last : last + 2]))


def _check_parts(x: Coordinate, y: Coordinate, monitor: Monitor) -> None:
    """A table spells both coordinates alike."""
    if x.has_minutes != y.has_minutes:
        monitor.warn(
            Message(
                "Minutes were added to {name} alone. Name the columns of minutes lon_min and lat_min.",
                name=(x if x.has_minutes else y).name,
            )
        )
    for name in (x.possible_seconds, y.possible_seconds) if x.possible_seconds and y.possible_seconds else ():
        monitor.warn(
            Message(
                "The column {name} follows whole minutes, but was not added to them. If it holds seconds, name it sec.",
                name=name,
            )
        )


def _values(column: Column) -> FloatArray:
    """Minutes such as 07 make a column text."""
    return read_all(column.cells.texts()).values if column.values is None else column.values


def _read_angles(column: Column, direction: int, compass: Compass, remarks: Remarks) -> Spelling:
    values, texts, unread = _values(column), column.cells.texts(), []
    lettered, parted, angular = np.zeros(len(values), bool), np.zeros(len(values), bool), False
    by_side: dict[str, list[int]] = {}
    for number, row in enumerate(listed(np.flatnonzero(np.isnan(values)))):
        if not number % BLOCK:
            remarks.monitor.progress(1)
        if texts[row]:
            values[row], side, single = read_angle(texts[row])
            if np.isnan(values[row]):
                unread.append(row)
                continue
            lettered[row], parted[row], angular = bool(side), not single, True
            if side:
                by_side.setdefault(side, []).append(row)
    letters = compass.sides(by_side, direction)
    for side, rows in by_side.items():
        if side not in letters or (letters[side] not in NEGATIVE and (values[rows] < 0).any()):
            raise _wrong_letter(column, rows[0], direction, side, remarks)
        if letters[side] in NEGATIVE:
            values[rows] = -np.abs(values[rows])
    if unread and np.isnan(values).all():
        raise InputError(
            "The column {name} holds no coordinates: line {line} has “{text}”. Write them as -34.1297 or "
            "34°07′47″S, or set X_COLUMN and Y_COLUMN to other columns.",
            name=column.name,
            line=remarks.lines[unread[0]],
            text=quoted(texts[unread[0]]),
        )
    note_unread(column, texts, np.array(unread, int), remarks)
    return Spelling(lettered, parted, angular)


def _wrong_letter(column: Column, row: int, direction: int, side: str, remarks: Remarks) -> InputError:
    line, text = remarks.lines[row], quoted(column.text(row))
    if possible_sides(side).isdisjoint(LETTERS[direction]):
        return InputError(
            "On line {line}, “{text}” in the column {name} has the compass letter of the other coordinate: "
            "latitude and longitude are swapped. Correct the line, or set X_COLUMN to the longitudes and "
            "Y_COLUMN to the latitudes.",
            line=line,
            text=text,
            name=column.name,
        )
    return InputError(
        "On line {line}, the letter in “{text}” means east in some languages and west in others. If it is west, set "
        "POSITIVE_WEST. If it is east, write E instead.",
        line=line,
        text=text,
    )


def _find_part(columns: Sequence[Column], last: int, direction: int, part_words: Collection[str]) -> int | None:
    """The column after `last`, unless it is named for the other axis, or else one that is named for this axis."""
    parts = [k for k, column in enumerate(columns) if is_part(column.name, part_words)]
    if last + 1 in parts and not names_angle(columns[last + 1].name, 1 - direction):
        return last + 1
    # Beside max_lat, min_lat is a bound.
    if any("max" in words(column.name) and names_angle(column.name, direction) for column in columns):
        return None
    return next((k for k in parts if names_angle(columns[k].name, direction)), None)


def _possible_seconds(pair: Sequence[Column]) -> str:
    """`pair` is the minutes, and the next column if there is one."""
    if len(pair) < 2 or np.any(np.nan_to_num(_values(pair[0])) % 1) or axis_of(pair[1].name):
        return ""
    values = _values(pair[1])
    return pair[1].name if (values > 0).any() and not ((values < 0) | (values > 60)).any() else ""


def _with_part(column: Column, degrees: FloatArray, part: Column, divisor: int, remarks: Remarks) -> FloatArray:
    """Add minutes or seconds. Within a degree of zero, the sign may stand on them."""
    size = _values(part)
    faulty = (
        (np.abs(size) > 60)
        | ((size < 0) & (degrees > 0))
        | ((np.nan_to_num(_values(column)) % 1 > 0) & (np.abs(size) > 0))
    )
    for row in np.flatnonzero(faulty & ~could_be_sentinel(_values(column)))[:1]:
        raise InputError(
            "The column {part} is named like the minutes or seconds of {name}, but line {line} has {value:g}. "
            "Correct the line, or rename the column.",
            part=part.name,
            name=column.name,
            line=remarks.lines[row],
            value=size[row],
        )
    remarks.monitor.inform(
        Message("The column {part} was added to {name} as its minutes or seconds.", part=part.name, name=column.name)
    )
    whole = np.where(np.signbit(degrees) | np.signbit(size), -1, 1) * (np.abs(degrees) + np.abs(size) / divisor)
    return np.where(faulty, degrees, whole)
