"""Finding the row of column names among titles, comments and units."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ...core.basics.messages import InputError
from .angles import is_coordinate
from .names import coordinate_columns
from .numerals import is_number, read_all
from .options import ALIGNED, MOST_COLUMNS, SPACES, WIDE_SPACES, Options, Row, check_size

#: The header must stand within these.
SAMPLE_ROWS = 1000
#: A row with more cells is no header. One with fewer, but too many, is refused for its size.
MOST_NAMES = 20 * MOST_COLUMNS
#: Spreadsheet errors such as #N/A and #DIV/0! start no comment.
COMMENT = re.compile(r"\s*(?:#(?!N/A|NV$|[A-Z/0]+[!?])|//?|%|!|```)[#%!/]*\s*")
#: Spaces cut "Height (m)" in two.
BRACKETED = re.compile(r"[(\[].*[)\]]")
RULER = re.compile(r"[-=_:+*|\s]*")
SUMMARY = re.compile(
    r"\s*(?:(?:grand |sub-?)?totals?|totale|sum|summe|somme|suma|gesamt|итого|合计|合計|count|mean|average|avg|median"
    r"|mittelwert|moyenne|min(?:imum)?|max(?:imum)?|st(?:d|andard)?\.? ?dev(?:iation)?|std)\.?\s*(?::\s*)?",
    re.I,
)
#: The number of stations, perhaps with that of the columns, or with a comment.
COUNT = re.compile(r"(\d{1,9})(?: \d{1,4})?(?: ?[!#%/].*)?", re.ASCII)


@dataclass
class Header:
    #: 0 if the table has none.
    line: int
    #: As the row has them, and as the columns will be called.
    cells: list[str]
    names: list[str]
    x_columns: list[int]
    y_columns: list[int]
    #: Empty for a sheet.
    delimiter: str
    #: Of the sampled rows below: those with a position and a cell for each name, and all with a position.
    fit: tuple[int, int] = 0, 0
    #: Whether most of those start like a comment, as stations called #1 and #2 do.
    marked_names: bool = False
    #: The line of a second header row that numbers repeated columns, or 0.
    second_line: int = 0

    @property
    def spaced(self) -> bool:
        return self.delimiter in (SPACES, WIDE_SPACES, ALIGNED)

    def has_position(self, cells: Sequence[str]) -> bool:
        x, y = self.x_columns[0], self.y_columns[0]
        return len(cells) > max(x, y) and is_coordinate(cells[x]) and is_coordinate(cells[y])


def cleaned(cells: Iterable[str]) -> list[str]:
    return [unicodedata.normalize("NFC", " ".join(cell.split())) for cell in cells]


def trimmed(cells: Sequence[str]) -> list[str]:
    """Without the empty cells at the end."""
    end = len(cells)
    while end and not cells[end - 1].strip():
        end -= 1
    return list(cells[:end])


def looks_like_data(cells: Sequence[str]) -> bool:
    """Two cells could be a position, and they are not just figures in a sentence."""
    filled = [cell for cell in cells if cell.strip()]
    numbers = [cell for cell in filled if is_coordinate(cell)]
    return len(numbers) > 1 and (2 * len(numbers) >= len(filled) or sum(not cell.isdigit() for cell in numbers) > 1)


def joined_brackets(pieces: Iterable[str]) -> list[str]:
    """Names cut at spaces, with "Height" and "(m)" together again."""
    names: list[str] = []
    for piece in pieces:
        if names and BRACKETED.fullmatch(piece):
            names[-1] += f" {piece}"
        else:
            names.append(piece.rstrip(",;"))
    return names


def stated_count(cells: Sequence[str]) -> int | None:
    match = COUNT.fullmatch(" ".join(" ".join(cells).split()))
    return int(match[1]) if match else None


def find_header(sample: Sequence[Row], delimiter: str, options: Options) -> Header | None:
    """The row that names both coordinates, and that the most rows below agree with."""
    found: list[tuple[int, Header]] = []
    for k in _candidates(sample, options):
        line, cells = sample[k] if k >= 0 else (0, [""] * _usual_width(sample))
        for names in _readings(cells, delimiter) if 1 < len(cells) <= MOST_NAMES else ():
            x_columns, y_columns = coordinate_columns(names, options)
            if x_columns:
                found.append((k, Header(line, trimmed(cleaned(cells)), names, x_columns, y_columns, delimiter)))
    if not found:
        return None
    k, header = max(found, key=lambda pair: _merit(pair[0], pair[1], sample, found))
    if k >= 0 and not header.spaced:
        if k + 1 < len(sample):
            _join_second_row(header, sample[k + 1], options)
        _complete(header.names, [sample[other][1] for other in (k + 1, k - 1) if 0 <= other < len(sample)])
    return header


def declared_header(names: list[str], options: Options, *, line: int = 0, titles: Sequence[str] = ()) -> Header:
    """For a format that says what its columns are called. Their longer `titles` serve if the names do not."""
    check_size(1, len(names))
    for labels in (names, titles):
        x_columns, y_columns = coordinate_columns(labels, options)
        if x_columns:
            return Header(line, names, names, x_columns, y_columns, SPACES)
    if not any(names):
        raise unknown_columns([], options)
    raise InputError(
        "The coordinates were not found among the columns. Set X_COLUMN and Y_COLUMN to two of these: {names}.",
        names=", ".join(names),
    )


def unknown_columns(samples: Iterable[Sequence[Row]], options: Options) -> InputError:
    """The refusal when no row names the coordinates. It shows the likeliest header."""
    samples = list(samples)
    if options.header_line:
        rows = [row for sample in samples for row in sample[:1] if trimmed(row[1])]
    else:
        rows = [sample[k] for sample in samples for k in _above_data(sample) if k >= 0]
    if not rows:
        return InputError(
            "No row of column names was found above rows of numbers. Set HEADER_LINE to its line, or set X_COLUMN and "
            "Y_COLUMN to the numbers of the coordinate columns, counted from 1. Check DELIMITER if you set it."
        )
    line, cells = max(rows, key=lambda row: len(row[1]))
    check_size(1, len(cells))
    names = ", ".join(filter(None, cleaned(cells)))
    for wanted in filter(None, (options.x_column, options.y_column)):
        if wanted.casefold() not in [name.casefold() for name in cleaned(cells)]:
            return InputError(
                "The table has no column {name}. Set X_COLUMN and Y_COLUMN to two of those on line {line}: {names}. "
                "If the names are on another line, set HEADER_LINE.",
                name=wanted,
                line=line,
                names=names,
            )
    return InputError(
        "No pair of columns is named like longitude and latitude, easting and northing, or X and Y. Set X_COLUMN and "
        "Y_COLUMN to two of those on line {line}: {names}. If the names are on another line, set HEADER_LINE.",
        line=line,
        names=names,
    )


def _candidates(sample: Sequence[Row], options: Options) -> list[int]:
    """The rows that may be the header, with -1 for none at all."""
    if options.header_line is not None:
        return [k for k, row in enumerate(sample[:1]) if row[0] == options.header_line] if options.header_line else [-1]
    if not options.by_number:
        return [k for k, (_, cells) in enumerate(sample) if _could_be_names(cells)]
    rows = _above_data(sample)
    # A comment, or a title above a count, may have nothing to do with the columns.
    for k in rows:
        if k >= 0 and (COMMENT.match(sample[k][1][0]) or stated_count(sample[k + 1][1]) is not None):
            return [k, -1]
    return rows


def _usual_width(sample: Sequence[Row]) -> int:
    """Of the first station, since the later ones are measured against it."""
    rows = [cells for _, cells in sample if looks_like_data(cells)]
    return next((len(cells) for cells in rows if _is_numbers(cells)), len(rows[0]) if rows else 0)


def _is_numbers(cells: Sequence[str]) -> bool:
    return looks_like_data(cells) and stated_count(cells) is None and not COMMENT.match(cells[0])


def _could_be_names(cells: Sequence[str]) -> bool:
    """Single digits may number repeated readings."""
    return 2 * sum(len(cell) > 1 and is_number(cell) for cell in cells[:MOST_COLUMNS]) < len(cells) > 1


def _above_data(sample: Sequence[Row]) -> list[int]:
    """Without names to go by: the first of the full rows just above the numbers, or -1 if there is none."""
    first = next((k for k, (_, cells) in enumerate(sample) if _is_numbers(cells)), None)
    if first is None:
        first = next((k for k, (_, cells) in enumerate(sample) if looks_like_data(cells)), None)
    if first is None:
        return []
    best, width = -1, len(trimmed(sample[first][1]))
    for k in reversed(range(first)):
        cells = sample[k][1]
        idle = stated_count(cells) is not None or RULER.fullmatch("".join(cells).lstrip("/#")) or looks_like_data(cells)
        filled = 0 if idle else sum(bool(cell.strip()) for cell in cells)
        if filled >= max(width - 1, 2) and (best < 0 or len(sample[k][1]) == len(sample[best][1])):
            best = k
        elif filled and best >= 0:
            break
    return [best]


def _readings(cells: Sequence[str], delimiter: str) -> list[list[str]]:
    """The names that a row could stand for: a leading # may be a column, or make the header a comment."""
    names = cleaned(cells)
    if delimiter in (SPACES, WIDE_SPACES):
        names = joined_brackets(names)
    if not (mark := COMMENT.match(names[0])):
        return [names]
    if rest := names[0][mark.end() :]:
        return [[rest, *names[1:]]]
    return [names, names[1:]]


def _merit(k: int, header: Header, sample: Sequence[Row], found: list[tuple[int, Header]]) -> tuple[object, ...]:
    """Measure the rows below a candidate. Of two tables the first wins, so that the second is met and reported."""
    first = next((row for row in range(k + 1, len(sample)) if header.has_position(sample[row][1])), len(sample))
    end = next((row for row, rival in found if row > first and rival.cells != header.cells), len(sample))
    placed = [cells for _, cells in sample[first:end] if header.has_position(cells)]
    least, most = len(trimmed(header.names)), len(header.names)
    header.fit = sum(len(cells) >= least and len(trimmed(cells)) <= most for cells in placed), len(placed)
    header.marked_names = 2 * sum(bool(COMMENT.match(cells[0])) for cells in placed) > len(placed)
    plain = bool(header.cells) and not COMMENT.match(header.cells[0])
    return header.fit[0] > 0, -first, header.fit, plain, sum(map(bool, header.names)), k


def _join_second_row(header: Header, row: Row, options: Options) -> None:
    """Tell apart the columns that share a name or a merged cell: "Reading" above 1, 2, 3, or "Lat" above deg, min."""
    names, below = header.names, cleaned(row[1])
    if len(trimmed(below)) > MOST_COLUMNS or header.has_position(below):
        return
    names = names + [""] * (len(trimmed(below)) - len(names))
    below += [""] * (len(names) - len(below))
    groups = names[:1]
    for name in names[1:]:
        groups.append(name or groups[-1])
    sizes = Counter(groups)
    numbered = [k for k, cell in enumerate(below) if is_coordinate(cell)]
    # A station without a position has numbers under single names too, and they do not count upwards.
    counted = {groups[k] for k in numbered}
    for group in counted:
        steps = read_all([below[k] for k in numbered if groups[k] == group]).values.tolist()
        if not group or len(steps) < 2 or steps not in (list(range(first, first + len(steps))) for first in (0, 1)):
            return
    repeated = Counter(names)
    joined = [
        f"{group} {cell}" if cell and sizes[group] > 1 and (group in counted or (name and repeated[name] > 1)) else name
        for name, group, cell in zip(names, groups, below)
    ]
    x_columns, y_columns = coordinate_columns(joined, options)
    if joined != names and x_columns:
        header.names, header.x_columns, header.y_columns, header.second_line = joined, x_columns, y_columns, row[0]


def _complete(names: list[str], neighbours: list[list[str]]) -> None:
    """A header over two rows leaves gaps where cells were merged."""
    for cells in map(cleaned, neighbours):
        if len(cells) == len(names) and sum(map(bool, cells)) > 1 and not any(map(is_coordinate, cells)):
            names[:] = [name or cell.strip("-") for name, cell in zip(names, cells)]
