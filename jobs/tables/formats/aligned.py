"""Printed listings, whose values are known by their place in the line.

Such a table may leave a value blank, have spaces in names, and let wide numbers touch. The cuts between the columns
are found from a sample, and are trusted only if the numbers of each column line up.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from ....core.basics.messages import Message
from ..angles import is_coordinate
from ..header import BRACKETED, COMMENT, SUMMARY, Header, cleaned, looks_like_data
from ..names import coordinate_columns
from ..numerals import is_number
from ..options import ALIGNED, MOST_ALIGNED_LETTERS, SPACES, Row
from .source import Source, StationFile
from .splitting import rows_of, unquoted

#: Where a word starts, and where it has ended.
Span = tuple[int, int]
#: A number's left edge, right edge and decimal mark, each with its place in the line.
Anchors = set[tuple[str, int]]

#: A minus between digits starts the next number, if a decimal number stands before it.
_TOKEN = re.compile(r'"[^"]{0,200}"|-?\d*[.,]\d+(?=-\d*[.,]\d)|\S+')
_WIDE_NAME = re.compile(r"\S+(?: \S+)*")
_MARK = re.compile(r"[.,]")
_TOUCHING = re.compile(r"[-\d.,]*\d (?!0\d)[-\d][-\d.,]*")
_TWO_DECIMALS = re.compile(r"-?\d*[.,]\d+-?\d+[.,]\d")


@dataclass
class Layout:
    header: Header
    #: Where each column but the first starts.
    cuts: list[int]
    #: What all numbers of a column share, for the columns of numbers.
    anchors: dict[int, Anchors] = field(default_factory=dict)
    #: The number of decimals, for the columns that keep to one. Only their numbers can be told apart when they touch.
    decimals: dict[int, int] = field(default_factory=dict)
    #: The coordinates, if they are written in several words, as 53 17.76 N is.
    worded: tuple[int, ...] = ()

    def pieces(self, text: str) -> list[str]:
        return [text[start:end] for start, end in zip([0, *self.cuts], [*self.cuts, len(text)])]

    def cells(self, text: str) -> list[str] | None:
        """None if the line does not keep to the columns."""
        pieces = self.pieces(text)
        cells = [piece.strip() for piece in pieces]
        if cells == text.split() and '"' not in text:
            return cells
        for k, (start, piece, cell) in enumerate(zip([0, *self.cuts], pieces, cells)):
            if k not in self.worded and _holds_several(cell, k == len(self.cuts)):
                return None
            if k in self.anchors and is_number(cell) and not self.anchors[k] & _anchors(start, piece):
                return None
            touching = k and pieces[k - 1][-1:].strip() and piece[:1].strip()
            if touching and not (is_number(cell) and (is_number(cells[k - 1]) or k - 1 not in self.anchors)):
                return None
            unsigned = touching and k - 1 in self.anchors and not cell.startswith("-")
            if unsigned and any(self.decimals.get(j) != _decimals(cells[j]) for j in (k - 1, k)):
                return None
        return list(map(unquoted, cells))


def read(file: StationFile, header: Header) -> Source | None:
    """`header` is the one that spaces give."""
    texts = {number: text.expandtabs().rstrip() for number, text in file.sample}
    data = [text for number, text in texts.items() if number > header.line and _is_station(text, header)]
    if not data or max(map(len, [*data, texts.get(header.line, "")])) > MOST_ALIGNED_LETTERS:
        return None
    complete = all(len(cells) == len(header.names) for _, cells in rows_of(data, header.delimiter))
    for names, cuts in _proposals(texts.get(header.line, ""), header, data):
        # Where spaces fill every column, the places may only decide which value belongs where.
        if complete and names != header.names:
            continue
        x_columns, y_columns = coordinate_columns(names, file.options)
        own = replace(header, names=names, x_columns=x_columns, y_columns=y_columns, delimiter=ALIGNED)
        if x_columns and _learn(layout := Layout(own, cuts), data, complete):
            rows = _rows(file, layout, header.delimiter)
            return Source(own, rows, file.count, Message("Read as aligned columns, where a blank is a missing value."))
    return None


def _is_station(text: str, header: Header) -> bool:
    words = _TOKEN.findall(text[:MOST_ALIGNED_LETTERS])
    if not words or SUMMARY.fullmatch(words[0]) or (COMMENT.match(text) and not header.marked_names):
        return False
    return looks_like_data(words) or any(_TWO_DECIMALS.match(word) and len(word) > len("31.12.2024") for word in words)


def _rows(file: StationFile, layout: Layout, delimiter: str) -> Iterator[Row]:
    header = layout.header
    for number, line in file.lines():
        text = line.expandtabs().rstrip()
        plain = number <= header.line or (COMMENT.match(text) and not header.marked_names)
        cells = None if plain or len(text) > MOST_ALIGNED_LETTERS else layout.cells(text)
        # A line with one word may be a count, and a repeated header is known by its words.
        if not cells or sum(map(bool, cells)) < 2 or text.split() == " ".join(header.cells).split():
            ((_, cells),) = rows_of([line], delimiter)
            if len(cells) != len(header.names) and cleaned(cells) != header.cells:
                ((_, cells),) = rows_of([line], SPACES)
        yield number, cells


class Tokens:
    """Where the words of the sampled stations lie."""

    def __init__(self, data: Sequence[str]) -> None:
        self.data = data
        self.words: dict[Span, list[str]] = {}
        for text in data:
            for match in _TOKEN.finditer(text):
                self.words.setdefault(match.span(), []).append(match[0])
        self._numbers = [span for span, texts in self.words.items() if any(map(is_number, texts))]
        #: How many words each place is part of, and how many a cut before it would split.
        self.filled: Counter[int] = Counter()
        self.split: Counter[int] = Counter()
        for (start, end), texts in self.words.items():
            self.filled.update(dict.fromkeys(range(start, end), len(texts)))
            self.split.update(dict.fromkeys(range(start + 1, end), len(texts)))

    def any_between(self, start: int, end: int) -> bool:
        return any(self.filled[place] for place in range(start, end))

    def gutters(self) -> list[int]:
        """The cuts that split no word, one for each gap."""
        ends = sorted({end for _, end in self.words if not self.split[end]})
        return [end for end in ends[:-1] if not self.filled[end] or self._touches_minus(end)]

    def _touches_minus(self, place: int) -> bool:
        return any(text[place : place + 1] == "-" and text[place - 1].isdigit() for text in self.data)

    def cut_between(self, left: Span, right: Span) -> int | None:
        """The cut between the columns under two names."""
        gap, near = range(left[1], right[0] + 1), range(sum(left) // 2 + 1, sum(right) // 2 + 1)
        for places in (gap, near):
            if free := [place for place in places if not self.split[place]]:
                return max(free, key=lambda place: (self._blanks_before(place, places.start), place))
        # Touching numbers part where those of other lines do, or else at the edge of a name.
        seen = {place for span in self._numbers for place in span if place in near}
        proven = [place for place in seen if self._parts(place, left, right)]
        edges = [
            place
            for place in (left[1], right[0])
            if place in seen or not any(is_number("".join(halves)) for halves in self._across(place))
        ]
        return min(
            filter(self._leaves_numbers, [*edges, *sorted(proven)]),
            key=lambda place: (self.split[place], sum(not is_number(half) for half in self._halves(place))),
            default=None,
        )

    def _across(self, place: int) -> list[tuple[str, str]]:
        """The words that a cut would split, each in its two parts."""
        spans = [(start, texts) for (start, end), texts in self.words.items() if start < place < end]
        return [(text[: place - start], text[place - start :]) for start, texts in spans for text in texts]

    def _halves(self, place: int) -> list[str]:
        return [half for halves in self._across(place) for half in halves]

    def _leaves_numbers(self, place: int) -> bool:
        """Whether a cut parts only figures, and leaves neither a bare point nor a leading zero."""
        return all(_TOUCHING.fullmatch(f"{left} {right}") for left, right in self._across(place))

    def _blanks_before(self, place: int, first: int) -> int:
        return next((k for k in range(place - first + 1) if self.filled[place - k - 1]), place - first + 1)

    def _parts(self, place: int, left: Span, right: Span) -> bool:
        """Whether some line has separate values under the two names, on either side of a cut."""
        return any(
            text[left[0] : place].strip() and text[place : right[1]].strip()
            for text in self.data
            if " " in text[place - 1 : place + 1] or text[place : place + 1] == "-"
        )


def _proposals(line: str, header: Header, data: Sequence[str]) -> Iterator[tuple[list[str], list[int]]]:
    """Names, and the cuts between their columns: first by the places of the names, and then by the gaps alone."""
    tokens = Tokens(data)
    if mark := COMMENT.match(line):
        line = " " * mark.end() + line[mark.end() :]
    for pattern in (_WIDE_NAME, _TOKEN) if header.line else ():
        if (found := _under_names(line, [match.span() for match in pattern.finditer(line)], tokens)) is not None:
            yield found
    cuts = tokens.gutters()
    if not header.line:
        yield [""] * (len(cuts) + 1), cuts
    elif len(cuts) + 1 == len(header.names):
        yield header.names, cuts


def _under_names(line: str, words: list[Span], tokens: Tokens) -> tuple[list[str], list[int]] | None:
    """Words one space apart make one name, unless each has values of its own."""
    names: list[Span] = words[:1]
    cuts: list[int] = []
    for k, word in enumerate(words[1:], 1):
        cut, close = tokens.cut_between(names[-1], word), word[0] - names[-1][1] == 1
        start = cuts[-1] if cuts else 0
        end = words[k + 1][0] if k + 1 < len(words) else MOST_ALIGNED_LETTERS
        own = cut is not None and tokens.any_between(start, cut) and tokens.any_between(cut, min(end, word[1] + 1))
        if close and (not own or BRACKETED.fullmatch(line[word[0] : word[1]])):
            names[-1] = names[-1][0], word[1]
        elif cut is None or cut <= start:
            return None
        else:
            names.append(word)
            cuts.append(cut)
    return cleaned(unquoted(line[start:end]) for start, end in names), cuts


def _learn(layout: Layout, data: Sequence[str], complete: bool) -> bool:
    """Find how each column lines up, and whether every sampled line keeps to that."""
    columns = list(zip(*map(layout.pieces, data)))
    pair = layout.header.x_columns[0], layout.header.y_columns[0]
    if len({len(piece.split()) for k in pair for piece in columns[k] if is_coordinate(piece)}) == 1:
        layout.worded = pair if all(is_coordinate(piece) or not piece.strip() for piece in columns[pair[0]]) else ()
    for k, (start, pieces) in enumerate(zip([0, *layout.cuts], columns)):
        filled = [piece for piece in pieces if piece.strip()]
        numbers = [_anchors(start, piece) for piece in filled if is_number(piece.strip())]
        if complete and not filled:
            return False
        if 2 * len(numbers) > len(filled):
            layout.anchors[k] = set.intersection(*numbers)
            if not layout.anchors[k]:
                return False
            if len(decimals := {_decimals(piece.strip()) for piece in filled if is_number(piece.strip())}) == 1:
                layout.decimals[k] = decimals.pop()
    if not any(" " in piece.strip() for k in layout.worded for piece in columns[k]):
        layout.worded = ()
    rows = [layout.cells(text) for text in data]
    return all(rows) and 2 * sum(layout.header.has_position(cells or []) for cells in rows) > len(rows)


def _decimals(number: str) -> int:
    return len(number) - mark.end() if (mark := _MARK.search(number)) else 0


def _anchors(start: int, piece: str) -> Anchors:
    end = start + len(piece.rstrip())
    mark = _MARK.search(piece)
    return {("left", end - len(piece.strip())), ("right", end), ("mark", start + mark.start() if mark else end)}


def _holds_several(cell: str, last: bool) -> bool:
    """Whether a cell has caught a neighbour's number. The last one may be a remark that ends in a figure."""
    words = _TOKEN.findall(cell)
    if len(words) < 2:
        return False
    edges = words[:1] if last else [words[0], words[-1]]
    return all(map(is_number, words)) or any(is_number(word) and _MARK.search(word) for word in edges)
