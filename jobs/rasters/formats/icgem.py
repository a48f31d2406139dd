"""ICGEM's .gdf: lines of `key value` up to `end_of_head`, then longitude, latitude, perhaps a height, and the value."""

from __future__ import annotations

import numpy as np

from ....core.basics.messages import Message
from ...specs import Content
from ...tables.numerals import read_number
from .lattice import arrange, unwrapped
from .request import Nodes, Request, single, unknown_format, unreadable
from .rows import BLANKS, LEAST_NUMBERS, Layout, read_columns
from .text import first_lines

END_OF_HEAD = "end_of_head"
HEIGHT_COLUMN = 2


def recognises(head: bytes) -> bool:
    return any(line.lstrip().startswith(END_OF_HEAD) for line in first_lines(head))


def read(request: Request) -> Nodes:
    lines = first_lines(request.head())
    start = next(k for k, line in enumerate(lines, 1) if line.lstrip().startswith(END_OF_HEAD))
    keys = {parts[0].lower(): parts[1] for parts in map(str.split, lines[:start]) if len(parts) > 1}
    first = next(filter(None, map(str.split, lines[start:])), [])
    # A model's coefficients have the same head, and then lines that start with a word.
    if len(first) not in (LEAST_NUMBERS, LEAST_NUMBERS + 1) or first[0].isalpha():
        raise unknown_format(request.shown)
    column, name, unit = len(first) - 1, keys.get("functional", ""), keys.get("unit", "")
    # A gravity field at the Earth's surface comes with the height of that surface, and only that can be a DEM.
    if request.content == Content.HEIGHT and column > HEIGHT_COLUMN and name and "topo" not in name.lower():
        column, name, unit = HEIGHT_COLUMN, "height", "m"
    x, y, values = read_columns(request, Layout(BLANKS, len(first), ".", start), (0, 1, column))
    if len(x) < (stated := read_number(keys.get("number_of_gridpoints", ""), ".")):
        raise unreadable(request.shown, f"number_of_gridpoints: {len(x)} < {stated:.0f}")
    values[values == read_number(keys.get("gapvalue", ""), ".")] = np.nan
    grid, geotransform = arrange(request, unwrapped(x), y, single(values))
    request.monitor.inform(
        Message(
            "{path} was read as an ICGEM grid of {rows:,} rows and {columns:,} columns, with its value in column "
            "{value}.",
            path=request.shown,
            rows=grid.shape[0],
            columns=grid.shape[1],
            value=f"{column + 1} ({name})" if name else str(column + 1),
        )
    )
    return Nodes(grid, geotransform, in_degrees=True, name=name, unit=unit)
