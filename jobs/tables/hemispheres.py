"""The sign of a latitude or longitude: from a column of compass letters, the name, the unit, or a comment."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.basics.arrays import BoolArray, FloatArray
from ...core.basics.messages import InputError, Message
from . import vocabulary
from .columns import PLACEHOLDER, Column
from .compass import LETTERS, NEGATIVE, Compass, possible_sides, spelled
from .names import names_angle, names_hemisphere
from .remarks import Remarks, quoted
from .sentinels import could_be_sentinel
from .statements import Sense, sense_of_comment, sense_of_label

#: A column with more different texts holds names or remarks.
MOST_SPELLINGS = 100
#: A small o is often a degree sign.
_CAPITAL_O = re.compile(r"(?<![^\W_º])O(?![^\W_])")


class Evidence(NamedTuple):
    """What may give a coordinate's sign, apart from its own cells."""

    columns: Sequence[Column]
    #: The column after the coordinate, whose letters serve under any name.
    follower: int
    unit: str
    comments: Sequence[str]
    compass: Compass
    #: By POSITIVE_WEST.
    reversed: bool


def with_hemisphere(
    column: Column, values: FloatArray, lettered: BoolArray, direction: int, evidence: Evidence, remarks: Remarks
) -> FloatArray:
    """`lettered` values had a letter of their own, which nothing overrules."""
    others = [other for other in evidence.columns if other is not column and not names_angle(other.name, 1 - direction)]
    found = _letter_column(values, direction, others, evidence, remarks)
    if evidence.reversed and (found or lettered.any()):
        remarks.monitor.warn(Message("POSITIVE_WEST does not change longitudes that have a compass letter."))
    if found:
        return _with_letters(column, values, *found, remarks)
    if evidence.reversed:
        remarks.monitor.inform(Message("As asked, positive longitudes were placed west, and negative ones east."))
        return _reversed(values, lettered)
    sense, warning = _stated_sense(column, values, direction, evidence)
    if sense in (Sense.BACKWARDS, Sense.REVERSED):
        return _counted_backwards(column, values, lettered, sense, warning, remarks)
    if sense is Sense.UNCLEAR and not lettered.all():
        remarks.monitor.warn(warning)
    # Among 34°S and 35°S, a bare 34 has probably lost its letter.
    if (values[lettered] < 0).any():
        for row in np.flatnonzero((values > 0) & ~lettered & ~could_be_sentinel(values))[:1]:
            raise _unknown_side(column, row, remarks)
    if not lettered.any() and not ((values < 0) & ~could_be_sentinel(values)).any():
        for other in filter(lambda other: _may_give_sides(other, direction), others):
            remarks.monitor.warn(
                Message(
                    "The column {letters} may give the hemisphere of {name}, but was not used. If it does, write N, "
                    "S, E or W in every cell, and name it NS or EW.",
                    letters=other.name,
                    name=column.name,
                )
            )
    return values


def _letter_column(
    values: FloatArray, direction: int, others: Sequence[Column], evidence: Evidence, remarks: Remarks
) -> tuple[str, np.ndarray] | None:
    """The name of the column that gives the sides, and a letter for each row."""
    for other in filter(lambda other: names_hemisphere(other.name), others):
        if (letters := _named_letters(other, direction, evidence.compass, remarks)) is not None:
            return other.name, letters
    for other in evidence.columns[evidence.follower : evidence.follower + 1]:
        # Bare letters alone: under another name, SE is a country and South a line.
        used = {text.upper() for text in _spellings(other)} - {""}
        if used and used <= {*LETTERS[direction], *("" if direction else "O")}:
            sides = evidence.compass.sides({text.lower() for text in used}, direction)
            if len(sides) == len(used):
                letters = np.array([sides.get(text.lower(), "") for text in other.cells])
                if not (values[letters == LETTERS[direction][0]] < 0).any():
                    return other.name, letters
    return None


def _stated_sense(
    column: Column, values: FloatArray, direction: int, evidence: Evidence
) -> tuple[Sense | None, Message]:
    """What the name, the unit or else a comment says, and the warning that goes with it."""
    by_name = Message(
        "The name of the column {name} says west or south, so the signs were changed for the positions. If that is "
        "wrong, rename it.",
        name=column.name,
    )
    by_unit = Message(
        "The unit of {name} is “{unit}”, so the signs were changed for the positions. If that is wrong, correct the "
        "unit.",
        name=column.name,
        unit=evidence.unit,
    )
    for label, warning in ((column.name, by_name), (evidence.unit, by_unit)):
        if sense := sense_of_label(label, direction) or _sense_of_o(label, values, direction, evidence):
            return sense, warning
    found = {sense: text for text in evidence.comments if (sense := sense_of_comment(text, direction))}
    if Sense.USUAL in found and Sense.REVERSED in found:
        raise InputError(
            "The comments “{one}” and “{other}” disagree on the sign of {name}. Delete one, or set POSITIVE_WEST.",
            one=quoted(found[Sense.USUAL]),
            other=quoted(found[Sense.REVERSED]),
            name=column.name,
        )
    # "Longitude 10 W" may describe the area of a table whose values have signs, or run from 0 to 360.
    real = values[~could_be_sentinel(values)]
    if (real < 0).any() or (real > 180).any():
        found.pop(Sense.BACKWARDS, None)
        found.pop(Sense.UNCLEAR, None)
    for sense in (Sense.REVERSED, Sense.USUAL, Sense.BACKWARDS):
        if sense in found:
            return sense, Message(
                "The file says “{text}”, so the signs of {name} were changed: its positive values lie west or south. "
                "If that is wrong, delete that comment.",
                text=quoted(found[sense]),
                name=column.name,
            )
    if Sense.UNCLEAR in found:
        return Sense.UNCLEAR, Message(
            "The file says “{text}”, but the values of {name} were placed east or north. If they are west, set "
            "POSITIVE_WEST. If they are south, add (S) to the column's name.",
            text=quoted(found[Sense.UNCLEAR]),
            name=column.name,
        )
    return None, by_name


def _sense_of_o(label: str, values: FloatArray, direction: int, evidence: Evidence) -> Sense | None:
    """For "Longitud (O)" and "Länge (O)"."""
    if direction or not _CAPITAL_O.search(label) or not (values > 0).any():
        return None
    letters = {spelled(word) for word in re.findall(r"\b[EWL]\b", label)}
    if letters or any(_CAPITAL_O.search(other.name) for other in evidence.columns if names_angle(other.name, 1)):
        return None
    if not (side := evidence.compass.sides(["o"], 0).get("o")):
        raise InputError(
            "The O in “{text}” means east in some languages and west in others. If it is west, set POSITIVE_WEST. If "
            "it is east, write E instead.",
            text=quoted(label),
        )
    return Sense.BACKWARDS if side == "W" else Sense.USUAL


def _spellings(column: Column) -> Counter[str]:
    """Nothing for a column of numbers, names or remarks."""
    found = Counter(column.cells.texts() if column.kind is str and column.cells.filled else ())
    return found if len(found) <= MOST_SPELLINGS else Counter()


def _side(text: str) -> str:
    """The letter for a compass word, or else the text's own letters."""
    said = "" if any(map(str.isdigit, text)) else spelled(text)
    return next((letter for letter, known in vocabulary.COMPASS.items() if said in known), said.upper())


def _word(text: str, direction: int) -> str:
    """What a cell says of the side along one axis. A quadrant, such as SW, serves both."""
    if any(map(str.isdigit, text)):
        return ""
    word = spelled(text)
    if not possible_sides(word) and len(word) == 2 and word[0] in "ns" and word[1] in "ewo":
        return word[1 - direction]
    return word[direction] if len(word) == 2 and word[0] in "ew" and word[1] in "ns" else word


def _on_axis(text: str, direction: int) -> bool:
    return not possible_sides(_word(text, direction)).isdisjoint(LETTERS[direction])


def _named_letters(column: Column, direction: int, compass: Compass, remarks: Remarks) -> np.ndarray | None:
    """None if no cell names a side along this axis."""
    spellings = _spellings(column)
    said = {text: _word(text, direction) for text in spellings if text and not PLACEHOLDER.fullmatch(text)}
    # The Z of a Dutch N/Z column is south, and says nothing of the longitude.
    if not any(
        _on_axis(text, direction) and (word != "z" or _z_axis(column) == direction) for text, word in said.items()
    ):
        return None
    sides = compass.sides(set(said.values()), direction)
    found = {text: sides.get(said[text]) if text in said else "" for text in spellings}
    texts = column.cells.texts()
    if None in found.values():
        row = next(k for k, text in enumerate(texts) if found[text] is None)
        raise InputError(
            "The column {name} is named like a hemisphere, but line {line} has “{text}”. Write N, S, E or W there, "
            "or rename the column.",
            name=column.name,
            line=remarks.lines[row],
            text=quoted(texts[row]),
        )
    return np.array([found[text] for text in texts])


def _z_axis(column: Column) -> int:
    return 0 if names_angle(column.name, 0) else 1


def _may_give_sides(column: Column, direction: int) -> bool:
    """By its cells, which are mostly sides and some of them west or south, or else by its name."""
    spellings, backwards = _spellings(column), (("W", "O"), ("S",))[direction]
    sides = {text: side for text in spellings if (side := _side(text)) in (*LETTERS[direction], *backwards)}
    if sides:
        mostly = 2 * sum(spellings[text] for text in sides) >= sum(spellings.values())
        return mostly and any(side in backwards for side in sides.values())
    if not (names_hemisphere(column.name) and column.cells.filled):
        return False
    # Seconds under lat_s, and a datum under lat_ref, have digits.
    worded = bool(spellings) and not any(map(str.isdigit, "".join(spellings)))
    return (worded or "hem" in column.name.casefold()) and not any(_on_axis(text, 1 - direction) for text in spellings)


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


def _reversed(values: FloatArray, lettered: BoolArray) -> FloatArray:
    # -9999 stays a no-data value.
    return np.where(lettered | (could_be_sentinel(values) & (np.abs(values) > 360)), values, -values)


def _counted_backwards(
    column: Column, values: FloatArray, lettered: BoolArray, sense: Sense, warning: Message, remarks: Remarks
) -> FloatArray:
    """Under "Longitude (W)", 122 is west. So is -122, unless both occur. Under "positive west", -122 is east."""
    positive, negative = (values > 0) & ~lettered, (values < 0) & ~lettered & ~could_be_sentinel(values)
    if not (positive.any() or (sense is Sense.REVERSED and negative.any())):
        return values
    if negative.any() and sense is Sense.BACKWARDS:
        raise _unknown_side(column, np.flatnonzero(negative)[0], remarks)
    remarks.monitor.warn(warning)
    return np.where(positive | negative, -values, values)


def _unknown_side(column: Column, row: int, remarks: Remarks) -> InputError:
    return InputError(
        "On line {line}, the hemisphere of “{text}” in the column {name} is unclear. Give every value either a sign "
        "or a compass letter, and leave the hemisphere out of the column's name. If positive longitudes are west and "
        "negative ones east, set POSITIVE_WEST.",
        line=remarks.lines[row],
        text=quoted(column.text(row)),
        name=column.name,
    )
