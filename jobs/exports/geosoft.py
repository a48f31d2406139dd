"""Geosoft XYZ: comments after a slash, the last of which names the columns, then lines of blank-separated values."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.basics.messages import Monitor
from .columns import Column, Field, plain_names, rows_of, write_lines

MISSING = "*"


def write_xyz(
    path: str, columns: Sequence[Column], remarks: Sequence[str], lines: Sequence[str], monitor: Monitor
) -> None:
    """Each row has the name of its survey line among the `lines`, or there are none. The rows keep their order."""
    names = plain_names(column.name for column in columns)
    fields = [Field.of(_quoted(column), MISSING, len(name)) for column, name in zip(columns, names)]

    def text() -> Iterator[str]:
        yield from (f"/ {remark}" for remark in remarks)
        yield "/" + "".join(name.rjust(field.width) for name, field in zip(names, fields))
        current = None
        for number, row in enumerate(rows_of(fields, monitor)):
            if (line := "_".join(lines[number].split()) or "0" if lines else "0") != current:
                yield f"Line {(current := line)}"
            yield f" {row}"

    write_lines(path, text())


def _quoted(column: Column) -> Column:
    if not isinstance(column.values, list):
        return column
    texts = [text.replace('"', "'") for text in column.values]
    return column._replace(values=[f'"{text}"' if " " in text or text == MISSING else text for text in texts])
