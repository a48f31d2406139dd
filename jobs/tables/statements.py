"""What a name, a unit or a comment says about the sign of a coordinate."""

from __future__ import annotations

import re
from enum import Enum, auto

from . import vocabulary
from .compass import LETTERS
from .names import ANGLE_WORDS, words

_CLAUSE = re.compile(r"[,;|]|\.(?:\s|$)|\b(?:and|und|et|y)\b")
_WORD = re.compile(r"[^\W\d_]+|:")
_PLUS = re.compile(r"\+(?:ve\b|(?!\s*[\d/-]))")
_MINUS = re.compile(r"-ve\b|(?<=[(=]) ?-(?![\d/+])|-(?= ?=| for\b)")
#: The S of "D M S" is no side. "West of Greenwich" is plain west, unlike "west of longitude 10".
_IDLE = re.compile(r"(?i)\bm{1,3}\W{0,2}s{1,3}\b|\bof (?:the )?(?:greenwich|equator|prime)")
_SIGNS = vocabulary.POSITIVE | vocabulary.NEGATIVE
_SIDES = frozenset().union(*vocabulary.COMPASS.values())
_ANGLES = ANGLE_WORDS[0] | ANGLE_WORDS[1] | vocabulary.HEMISPHERE
_KNOWN = _SIGNS | _SIDES | _ANGLES | vocabulary.COORDINATES | vocabulary.PLACES
#: Stands for any unknown word with a capital, as in "West Java".
_NAME = "Name"


class Sense(Enum):
    #: "East is positive", or "west is negative".
    USUAL = auto()
    #: "Longitude (W)": all values lie west, or south, with or without a minus.
    BACKWARDS = auto()
    #: "Positive west": a negative value then lies east.
    REVERSED = auto()
    #: The coordinate and its backward side are named together, in a way that is not understood.
    UNCLEAR = auto()


def sense_of_label(label: str, direction: int) -> Sense | None:
    """For a column's name or unit. "Lat (N/S)" and "Lat (d m s)" state none."""
    said = list(words(_signs_spelled(label)))
    said = [word for before, word in zip(["", *said], said) if (before, word) != ("m", "s")]
    forwards, backwards = (vocabulary.COMPASS[letter].intersection(said) for letter in LETTERS[direction])
    return _signed(said, direction) or (Sense.BACKWARDS if backwards and not forwards else None)


def sense_of_comment(comment: str, direction: int) -> Sense | None:
    """A side counts only where it is said of the coordinate, so "West Java" states none."""
    subjects = ANGLE_WORDS[direction] | vocabulary.HEMISPHERE
    clauses = list(_clauses(comment))
    for said in clauses:
        named = (subjects | vocabulary.COORDINATES).intersection(said)
        if (named or set(said) <= _SIGNS | _SIDES | {":"}) and (sense := _signed(said, direction)):
            return sense
    forwards, backwards = (vocabulary.COMPASS[letter] for letter in LETTERS[direction])
    if any((forwards | _SIGNS).intersection(said) and subjects.intersection(said) for said in clauses):
        return None
    unclear = None
    for clause in clauses:
        said = [word for word in clause if word not in _SIDES or word in forwards | backwards]
        for before, word, after in zip(["", *said], said, [*said[1:], ""]):
            # "West Java", "west of the fault" and "the western profile" are places.
            place = after == _NAME or after in vocabulary.PLACES or (word.endswith("ern") and after)
            if word not in backwards or forwards.intersection(said) or (place and after not in subjects):
                continue
            if before in subjects | vocabulary.COORDINATES or after in subjects:
                return Sense.BACKWARDS
            if len(word) > 1 and ANGLE_WORDS[direction].intersection(said) and after != ":":
                unclear = Sense.UNCLEAR
    return unclear


def _signs_spelled(text: str) -> str:
    return _MINUS.sub(" negative ", _PLUS.sub(" positive ", text))


def _clauses(comment: str) -> list[list[str]]:
    """The words that matter. A single letter is a side only as a capital, since "e" and "s" are also words."""
    clauses: list[list[str]] = []
    for clause in _CLAUSE.split(_signs_spelled(comment)):
        said: list[str] = []
        for text in _WORD.findall(_IDLE.sub(" ", clause)):
            word = vocabulary.folded(text)
            idle = word in vocabulary.FILLERS or word in vocabulary.GRIDS or (len(text) == 1 and text.islower())
            if idle:
                continue
            if word in _KNOWN or word in vocabulary.COMPOUNDS:
                said += vocabulary.COMPOUNDS.get(word, [word])
            elif word != ":" or (said and said[-1] not in _ANGLES | vocabulary.COORDINATES):
                said.append(_NAME if text[0].isupper() else word)
        # "Coordinates are south and west" is one statement.
        if clauses and set(said) <= _SIDES and not _SIGNS.intersection(clauses[-1]):
            clauses[-1] += said
        elif said:
            clauses.append(said)
    return clauses


def _signed(said: list[str], direction: int) -> Sense | None:
    """Signs and sides come in pairs, either way round: "west positive, east negative"."""
    forwards, backwards = (vocabulary.COMPASS[letter] for letter in LETTERS[direction])
    relevant = [word for word in said if word in _SIGNS | _SIDES]
    for k, word in enumerate(relevant):
        if word in forwards | backwards:
            partners = reversed(relevant[:k]) if relevant[0] in _SIGNS else relevant[k + 1 :]
            if sign := next((other for other in partners if other in _SIGNS), ""):
                return Sense.REVERSED if (word in backwards) == (sign in vocabulary.POSITIVE) else Sense.USUAL
    return None
