"""The sign of a latitude or longitude, from a column of compass letters or from the column's name."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.arrays import BoolArray, FloatArray
from ...core.messages import InputError, Message
from .angles import LETTERS, NEGATIVE
from .columns import PLACEHOLDER, Column
from .names import COMPASS_WORDS, counts_backwards, names_hemisphere, words
from .remarks import Remarks, quoted
from .sentinels import could_be_sentinel

#: A column with more different texts holds names or remarks.
MOST_SPELLINGS = 100


def with_hemisphere(
    column: Column,
    values: FloatArray,
    lettered: BoolArray,
    direction: int,
    neighbours: Sequence[Column],
    remarks: Remarks,
) -> FloatArray:
    """`lettered` values had a letter of their own. The first of `neighbours` that holds letters gives the others'."""
    for other in neighbours:
        if (letters := _letters(other, direction, remarks)) is not None:
            return _with_letters(column, values, other.name, letters, remarks)
    if counts_backwards(column.name, direction):
        return _counted_backwards(column, values, lettered, remarks)
    # Among 34°S and 35°S, a bare 34 has probably lost its letter.
    if (values[lettered] < 0).any():
        for row in np.flatnonzero((values > 0) & ~lettered & ~could_be_sentinel(values))[:1]:
            raise _unknown_side(column, row, remarks)
    return values


def _letter(text: str, direction: int) -> str | None:
    """Empty for a missing value, and None for text that names no side along this axis."""
    if not text or PLACEHOLDER.fullmatch(text):
        return ""
    said = " ".join(words(text)) if not any(map(str.isdigit, text)) else ""
    letters = next((letter for letter, known in COMPASS_WORDS.items() if said in known), said.upper().replace(" ", ""))
    # A quadrant, such as SW, serves both axes.
    if len(letters) == 2 and all(set(letters).intersection(pair) for pair in LETTERS):
        return next(letter for letter in letters if letter in LETTERS[direction])
    return letters if letters in LETTERS[direction] else None


def _letters(column: Column, direction: int, remarks: Remarks) -> np.ndarray | None:
    """None unless the whole column names sides along this axis. One that nearly does is never passed over silently."""
    named = names_hemisphere(column.name)
    if not column.cells.filled or (column.kind is not str and not (named and "hem" in column.name.casefold())):
        return None
    texts = column.cells.texts()
    if len(distinct := set(texts)) > MOST_SPELLINGS:
        return None
    found = {text: _letter(text, direction) for text in distinct}
    if None not in found.values():
        return np.array([found[text] for text in texts]) if any(found.values()) else None
    count = sum(bool(found[text]) for text in texts)
    row = next(k for k, text in enumerate(texts) if found[text] is None)
    # O is east in German, and west in French and Spanish.
    if named and (count or (not direction and "O" in map(str.upper, found))):
        raise InputError(
            "The column {name} is named like a hemisphere, but line {line} has “{text}”. Write N, S, E or W there, "
            "or rename the column.",
            name=column.name,
            line=remarks.lines[row],
            text=quoted(texts[row]),
        )
    if 2 * count >= len(texts) or (named and direction and not any(_letter(text, 0) for text in found)):
        remarks.monitor.warn(
            Message(
                "The column {name} looks like a hemisphere, but was not used, since line {line} has “{text}”. If it "
                "is one, write N, S, E or W in every cell.",
                name=column.name,
                line=remarks.lines[row],
                text=quoted(texts[row]),
            )
        )
    return None


def _with_letters(column: Column, values: FloatArray, name: str, letters: np.ndarray, remarks: Remarks) -> FloatArray:
    negative = np.isin(letters, NEGATIVE)
    unclear = np.where(letters == "", (values > 0) & negative.any(), (values < 0) & ~negative)
    for row in np.flatnonzero(unclear & ~could_be_sentinel(values))[:1]:
        raise _unknown_side(column, row, remarks)
    if names_hemisphere(name):
        remarks.monitor.inform(
            Message("The column {letters} gives the hemisphere of {name}.", letters=name, name=column.name)
        )
    else:
        remarks.monitor.warn(
            Message(
                "The column {letters} was taken for the hemisphere of {name}, which it follows. If it is something "
                "else, such as a flag or a heading, move it.",
                letters=name,
                name=column.name,
            )
        )
    return np.where(negative, -np.abs(values), values)


def _counted_backwards(column: Column, values: FloatArray, lettered: BoolArray, remarks: Remarks) -> FloatArray:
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


def _unknown_side(column: Column, row: int, remarks: Remarks) -> InputError:
    return InputError(
        "On line {line}, the hemisphere of “{text}” in the column {name} is unclear. Give every value either a sign "
        "or a compass letter, and leave the hemisphere out of the column's name.",
        line=remarks.lines[row],
        text=quoted(column.text(row)),
        name=column.name,
    )
