"""HTML in which text stays text: whatever is not already `Markup` is escaped."""

from __future__ import annotations

import html
import math
import os
from collections.abc import Iterable, Sequence

from ...core.basics.messages import InputError

STYLE = """
body { font: 15px/1.45 sans-serif; color: #222; background: #fff; max-width: 60em; margin: 2em auto; padding: 0 1em; }
h2 { margin-top: 1.8em; border-bottom: 1px solid #ccc; }
table { border-collapse: collapse; margin: 0.6em 0; }
th, td { padding: 0.15em 0.7em; text-align: left; vertical-align: top; overflow-wrap: anywhere; }
th { border-bottom: 1px solid #888; }
tr:nth-child(even) { background: #f4f4f4; }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
svg { max-width: 100%; height: auto; font: 12px sans-serif; }
"""


class Markup(str):
    """Finished HTML."""


class Number(str):
    """A figure for a table, where it is set flush right."""


def number(value: float, decimals: int = 2) -> Number:
    return Number(f"{round(value, decimals) + 0:.{decimals}f}" if math.isfinite(value) else "–")


def element(name: str, /, *content: str, **attributes: object) -> Markup:
    """In an attribute's name, an underscore stands for a hyphen, or at the end for nothing."""
    settings = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{html.escape(str(value))}"' for key, value in attributes.items()
    )
    inside = "".join(part if isinstance(part, Markup) else html.escape(part) for part in content)
    return Markup(f"<{name}{settings}>{inside}</{name}>")


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> Markup:
    body = list(rows)
    styles = [{"class_": "number"} if isinstance(cell, Number) else {} for cell in (body or [header])[0]]

    def line(tag: str, cells: Sequence[str]) -> Markup:
        return element("tr", *(element(tag, cell, **style) for cell, style in zip(cells, styles)))

    return element("table", line("th", header), *(line("td", cells) for cells in body))


def page(title: str, language: str, content: Iterable[Markup]) -> str:
    head = element("head", Markup('<meta charset="utf-8">'), element("title", title), element("style", Markup(STYLE)))
    body = element("body", element("h1", title), *(Markup(f"{part}\n") for part in content))
    return f"<!DOCTYPE html>\n{element('html', head, body, lang=language)}\n"


def save(path: str, text: str) -> None:
    try:
        with open(path, "w", encoding="utf-8", errors="replace") as file:
            file.write(text)
            file.flush()
            # A network drive may say only now that it is full.
            os.fsync(file.fileno())
    except OSError as error:
        raise InputError(
            "The report could not be written ({reason}). Check that the disk has room.", reason=error.strerror
        ) from None
