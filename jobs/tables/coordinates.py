"""One coordinate of every station, from the column or columns that spell it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import FloatArray, listed
from ...core.messages import InputError, Message
from ..files.numerals import read_all
from .angles import LETTERS, NEGATIVE, read_angle
from .columns import Column, note_unread
from .names import MINUTE_WORDS, SECOND_WORDS, SOUTH_WORDS, WEST_WORDS, is_part, names_hemisphere, words
from .options import BLOCK
from .remarks import Remarks, quoted
from .sentinels import could_be_sentinel


class Coordinate(NamedTuple):
    name: str
    values: FloatArray
    #: Whether it was written as only an angle can be.
    angular: bool


def read_coordinate(
    columns: Sequence[Column], index: int, direction: int, projected: bool, remarks: Remarks
) -> Coordinate:
    """`direction` is 0 for x and 1 for y. Angles in the column itself become decimal degrees there too."""
    column = columns[index]
    lettered = np.zeros(len(_values(column)), bool)
    angular = _read_angles(column, direction, lettered, remarks)
    values, following = _values(column), list(columns[index + 1 : index + 4])
    # Beside a northing, an S is the UTM zone's and no sign.
    if projected:
        return Coordinate(column.name, values, angular)
    if 2 * np.count_nonzero(values % 1 > 0) <= len(values):
        for part_words, divisor in ((MINUTE_WORDS, 60), (SECOND_WORDS, 3600)):
            if not (following and is_part(following[0].name, part_words)):
                break
            values, angular = _with_part(column, values, following.pop(0), divisor, remarks), True
    named = [other for other in columns if names_hemisphere(other.name)]
    if letters := next((other for other in named + following[:1] if _holds_letters(other, direction)), None):
        values = _with_letters(column, values, letters, remarks)
    elif (WEST_WORDS, SOUTH_WORDS)[direction].intersection(words(column.name)) and not _names_both(column, direction):
        values = _counted_backwards(column, values, lettered, remarks)
    elif lettered.any():
        _check_unlettered(column, values, lettered, remarks)
    return Coordinate(column.name, values, angular)


def _values(column: Column) -> FloatArray:
    """Minutes such as 07 make a column text."""
    return read_all(column.cells.texts()).values if column.values is None else column.values


def _read_angles(column: Column, direction: int, lettered: np.ndarray, remarks: Remarks) -> bool:
    values, texts, unread, angular = _values(column), column.cells.texts(), [], False
    for number, row in enumerate(listed(np.flatnonzero(np.isnan(values)))):
        if not number % BLOCK:
            remarks.monitor.progress(1)
        if texts[row]:
            values[row], letter = read_angle(texts[row])
            if letter in LETTERS[1 - direction]:
                raise InputError(
                    "On line {line}, “{text}” in the column {name} has the compass letter of the other coordinate: "
                    "latitude and longitude are swapped. Correct the line, or set X_COLUMN to the longitudes and "
                    "Y_COLUMN to the latitudes.",
                    line=remarks.lines[row],
                    text=quoted(texts[row]),
                    name=column.name,
                )
            if np.isnan(values[row]):
                unread.append(row)
            else:
                lettered[row], angular = bool(letter), True
    if unread and np.isnan(values).all():
        raise InputError(
            "The column {name} holds no coordinates: line {line} has “{text}”. Write them as -34.1297 or "
            "34°07′47″S, or set X_COLUMN and Y_COLUMN to other columns.",
            name=column.name,
            line=remarks.lines[unread[0]],
            text=quoted(texts[unread[0]]),
        )
    note_unread(column, texts, np.array(unread, int), remarks)
    return angular


def _with_part(column: Column, degrees: FloatArray, part: Column, divisor: int, remarks: Remarks) -> FloatArray:
    """Add minutes or seconds. Within a degree of zero, the sign may stand on them."""
    size = _values(part)
    faulty = (np.abs(size) > 60) | ((size < 0) & (degrees > 0)) | ((_values(column) % 1 > 0) & (np.abs(size) > 0))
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


def _holds_letters(column: Column, direction: int) -> bool:
    allowed = {"", *LETTERS[direction]}
    return column.kind is str and column.cells.filled and all(text.upper() in allowed for text in column.cells)


def _with_letters(column: Column, values: FloatArray, letters: Column, remarks: Remarks) -> FloatArray:
    said = np.array([text.upper() for text in letters.cells])
    negative = np.isin(said, NEGATIVE)
    for row in np.flatnonzero(np.where(said == "", (values > 0) & negative.any(), (values < 0) & ~negative))[:1]:
        raise _unknown_side(column, row, remarks)
    # A column of S beside the latitudes might also be a flag.
    (remarks.monitor.inform if names_hemisphere(letters.name) else remarks.monitor.warn)(
        Message("The column {letters} gives the hemisphere of {name}.", letters=letters.name, name=column.name)
    )
    return np.where(negative, -np.abs(values), values)


def _names_both(column: Column, direction: int) -> bool:
    """As in "Lat (N/S)"."""
    return bool(({"e", "east"}, {"n", "north"})[direction].intersection(words(column.name)))


def _counted_backwards(column: Column, values: FloatArray, lettered: np.ndarray, remarks: Remarks) -> FloatArray:
    """Under "Longitude (W)", 122 is west. So is -122, unless both occur."""
    positive, negative = (values > 0) & ~lettered, (values < 0) & ~lettered & ~could_be_sentinel(values)
    if not positive.any():
        return values
    if negative.any():
        raise _unknown_side(column, np.flatnonzero(negative)[0], remarks)
    remarks.monitor.warn(
        Message(
            "The name of the column {name} says west or south, so its values were made negative for the positions. "
            "If that is wrong, rename it.",
            name=column.name,
        )
    )
    return np.where(positive, -values, values)


def _check_unlettered(column: Column, values: FloatArray, lettered: np.ndarray, remarks: Remarks) -> None:
    """Among 34°S and 35°S, a bare 34 has probably lost its letter."""
    if (values[lettered] < 0).any():
        for row in np.flatnonzero((values > 0) & ~lettered & ~could_be_sentinel(values))[:1]:
            raise _unknown_side(column, row, remarks)


def _unknown_side(column: Column, row: int, remarks: Remarks) -> InputError:
    return InputError(
        "On line {line}, the hemisphere of “{text}” in the column {name} is unclear. Give every value either a sign "
        "or a compass letter, and leave the hemisphere out of the column's name.",
        line=remarks.lines[row],
        text=quoted(column.text(row)),
        name=column.name,
    )
