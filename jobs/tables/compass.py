"""Which side of the Earth a letter or a word means."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import lru_cache

from ...core.basics.messages import Message, Monitor
from . import vocabulary
from .names import words

#: East and west, and north and south.
LETTERS = ("E", "W"), ("N", "S")
NEGATIVE = "W", "S"


@lru_cache(maxsize=4096)
def spelled(text: str) -> str:
    """The letters alone. The Swedish Ö is east, and must not turn into an O."""
    bare = "".join(filter(str.isalpha, text))
    return "ost" if bare.casefold() == "ö" else vocabulary.folded(bare)


@lru_cache(maxsize=4096)
def possible_sides(word: str) -> frozenset[str]:
    """Of N, S, E and W, for a `spelled` word."""
    if word in vocabulary.TWO_FACED:
        return frozenset(LETTERS[0])
    tables = vocabulary.COMPASS, vocabulary.INITIALS
    return frozenset(side for table in tables for side, known in table.items() if word in known)


class Compass:
    """Reads the sides in one table, whose header shows its language."""

    def __init__(self, names: Sequence[str], positive_west: bool, monitor: Monitor) -> None:
        self._header = {word for name in names for word in words(name)}
        self._positive_west, self._monitor = positive_west, monitor

    def sides(self, used: Collection[str], direction: int) -> dict[str, str]:
        """The letter for each of a column's `spelled` words. Those that show no side on this axis are left out."""
        options = {word: possible_sides(word).intersection(LETTERS[direction]) for word in used}
        found = {word: min(sides) for word, sides in options.items() if len(sides) == 1}
        plain = set(found.values())
        for word in sorted(word for word, sides in options.items() if len(sides) > 1):
            if side := self._two_faced(word, plain):
                found[word] = side
        return found

    def _two_faced(self, word: str, plain: set[str]) -> str:
        spoken = {side for side, known in vocabulary.TWO_FACED[word].items() if known & self._header}
        # Beside an E it is west, and beside a W east.
        unused = set(LETTERS[0]) - plain
        if len(unused) == 1 and spoken <= unused:
            spoken = unused
        elif len(unused) == 1:
            return ""
        elif self._positive_west:
            spoken = {"W"}
        elif not spoken and word == "o" and vocabulary.ROMANCE_OR_ENGLISH in self._header:
            self._monitor.warn(
                Message("The letter O was taken for west, as in French and Portuguese. If it is east, write E instead.")
            )
            return "W"
        if len(spoken) != 1:
            return ""
        self._monitor.inform(Message("The letter {letter} was read as {side}.", letter=word.upper(), side=min(spoken)))
        return min(spoken)
