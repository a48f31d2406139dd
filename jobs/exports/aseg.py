"""ASEG-GDF2: records of fixed width in a .dat, their definition in a .dfn, and remarks in a .des."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...core.basics.messages import Message, Monitor
from .columns import Column, Field, in_ascii, plain_names, rows_of, write_lines

COMMENTS, COMMENT_WIDTH = "DEFN   ST=RECD,RT=COMM;RT:A4;COMMENTS:A76", 76
#: A null has at least so many nines.
NULL_DIGITS = 4


def write_gdf2(path: str, columns: Sequence[Column], remarks: Sequence[str], monitor: Monitor) -> None:
    """`path` is that of the records. Widths count bytes, so texts are written in ASCII."""
    plain = [each._replace(values=list(map(in_ascii, each.values))) if each.is_text else each for each in columns]
    if changed := [new.name for old, new in zip(columns, plain) if old.is_text and old.values != new.values]:
        monitor.warn(
            Message(
                "This format holds only plain ASCII, so accents and other letters were replaced in: {names}.",
                names=", ".join(changed),
            )
        )
    fields = [Field.of(column, _null(column)) for column in plain]
    names = plain_names(column.name for column in columns)
    definitions = [*map(_definition, names, fields), "END DEFN"]
    write_lines(path, rows_of(fields, monitor))
    numbered = (f"DEFN {number} ST=RECD,RT=;{text}" for number, text in enumerate(definitions, 1))
    write_lines(Path(path).with_suffix(".dfn"), [COMMENTS, *numbered])
    texts, width = [f" {in_ascii(remark)}" for remark in remarks], COMMENT_WIDTH
    write_lines(
        Path(path).with_suffix(".des"),
        (f"COMM{text[at : at + width]}" for text in texts for at in range(0, len(text), width)),
    )


def _null(column: Column) -> str:
    """Negative nines, with one more digit than any value has."""
    if column.is_text:
        return ""
    digits = len(f"{np.fmax.reduce(np.abs(column.values), initial=0):.0f}") + 1
    return "-" + "9" * max(digits, NULL_DIGITS) + ("." + "9" * column.decimals) * bool(column.decimals)


def _definition(name: str, field: Field) -> str:
    column, null, width = field
    if column.is_text:
        return f"{name}:A{width}"
    form = f"F{width}.{column.decimals}" if column.decimals else f"I{width}"
    return f"{name}:{form}:NULL={null}" + f",UNIT={in_ascii(column.unit)}" * bool(column.unit)
