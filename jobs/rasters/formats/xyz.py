"""Text with a line for each node: two coordinates and one or more values, in any order."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.basics.arrays import FloatArray
from ....core.basics.messages import InputError, Message
from ...specs import Content
from ...tables.numerals import read_all
from . import headers
from .lattice import arrange, unwrapped
from .request import Nodes, Request, single, unknown_format
from .rows import LEAST_NUMBERS, NULLS, SAMPLE, Layout, fields_of, find_layout, read_columns
from .text import first_lines, plain_exponents
from .vocabulary import DEPTH, REVERSED, Label, best_named, words

KILOMETRE = 1000.0


def recognises(head: bytes) -> bool:
    return find_layout(first_lines(head)) is not None


def read(request: Request) -> Nodes:
    lines = first_lines(request.head())
    if (layout := find_layout(lines)) is None:
        raise unknown_format(request.shown)
    above = lines[: layout.start]
    request = request.with_crs(crs := headers.stated_crs(above))
    labels = headers.column_labels(above, layout)
    pairs = headers.named_axes(labels)
    # Of two pairs of coordinates, only one can be a grid, unless the other is a rounded image of it.
    pairs.sort(key=lambda pair: _distinct(lines, layout, pair.x) + _distinct(lines, layout, pair.y))
    taken = {k for pair in pairs for k in pair[:2]}
    free = [k for k in _numeric_columns(lines, layout) if k not in taken]
    axes = pairs[0] if pairs else _unnamed_axes(request, labels, free)
    free = [k for k in free if k not in axes[:2]]
    column = _value_column(request, labels, free)
    x, y, values = read_columns(request, layout, (axes.x, axes.y, column))
    values[np.isin(values, headers.stated_nulls(above))] = np.nan
    if not len(x):
        raise unknown_format(request.shown)
    doubts = [_guessed_column(request, column)] * (len(free) > 1 and not labels)
    # Some call the latitude x, but nobody calls it the easting.
    if not request.is_projected and (not pairs or ("x" in words(labels[axes.x].name) and not axes.in_degrees)):
        stated = None if pairs else headers.latitude_comes_first(above)
        if _could_be_degrees(y, x) and (stated or not _could_be_degrees(x, y)):
            x, y, axes = y, x, headers.Axes(axes.y, axes.x, stated is not None)
        elif stated is not None:
            axes = axes._replace(in_degrees=not stated)
        elif not pairs and _could_be_degrees(y, x) and _order_is_in_doubt(request, x):
            doubts.append(_guessed_order(request))
    if labels:
        x, y = (_as_named(request, *each) for each in zip((x, y), (labels[axes.x], labels[axes.y]), REVERSED))
    is_angle = not request.is_projected and _could_be_degrees(x, y)
    grid, geotransform = arrange(request, unwrapped(x) if is_angle else x, y, single(values))
    label = labels[column] if labels else Label("")
    _report(request, grid, [f"{k + 1} ({labels[k].name})" if labels else str(k + 1) for k in (*axes[:2], column)])
    for doubt in doubts:
        request.monitor.warn(doubt)
    # Some files write depths as negative heights already.
    are_depths = bool(words(label.name) & DEPTH) and np.count_nonzero(grid > 0) > np.count_nonzero(grid < 0)
    return Nodes(grid, geotransform, axes.in_degrees, crs, label.name, label.unit, are_depths)


def _rows(lines: Sequence[str], layout: Layout) -> list[list[str]]:
    rows = (fields_of(line, layout.separator) for line in lines[layout.start :])
    return [row for row in rows if len(row) == layout.width]


def _distinct(lines: Sequence[str], layout: Layout, column: int) -> int:
    return len({row[column] for row in _rows(lines, layout)})


def _numeric_columns(lines: Sequence[str], layout: Layout) -> list[int]:
    """Those of numbers or voids, less a first one that only counts the lines."""
    texts = [[plain_exponents(field.strip()) for field in column] for column in zip(*_rows(lines, layout))]
    numbers = [read_all(column[:SAMPLE]).values for column in texts]
    # A separator at the end of every line leaves an empty column.
    found = [
        k
        for k, column in enumerate(texts)
        if np.isfinite(numbers[k]).any() or (column[0].lower() in NULLS and (any(column) or k < LEAST_NUMBERS))
    ]
    if len(found) > LEAST_NUMBERS and len(set(texts[found[0]])) == len(texts[0]):
        # The x of a first row that is longer than the sample rises too, but its y stays the same.
        steps, beside = np.diff(numbers[found[0]]), (len(set(texts[k])) for k in found[1:3])
        is_row = next(beside) == 1 and next(beside) < len(texts[0])
        if (steps > 0).all() and not (steps % 1).any() and not is_row:
            return found[1:]
    return found


def _unnamed_axes(request: Request, labels: Sequence[Label], free: Sequence[int]) -> headers.Axes:
    named = best_named([labels[k] for k in free], request.content) if labels else None
    others = [k for place, k in enumerate(free) if place != named]
    if len(others) < 2:
        raise unknown_format(request.shown)
    return headers.Axes(others[0], others[1], False)


def _value_column(request: Request, labels: Sequence[Label], free: Sequence[int]) -> int:
    if not free:
        raise unknown_format(request.shown)
    if len(free) == 1 or not labels:
        return free[0]
    if (best := best_named([labels[k] for k in free], request.content)) is None:
        raise InputError(
            "{path} has several columns of values ({names}), and their names do not show which one to use. Call that "
            "one “{name}” and no other like it, or delete the others.",
            path=request.shown,
            names=", ".join(labels[k].name for k in free),
            name=Content(request.content).value,
        )
    return free[best]


def _could_be_degrees(longitudes: FloatArray, latitudes: FloatArray) -> bool:
    return bool(np.abs(longitudes).max() <= 360 and np.abs(latitudes).max() <= 90)


def _order_is_in_doubt(request: Request, first: FloatArray) -> bool:
    """Nearly every program writes row by row, so a first column that changes slowly is likely the latitude."""
    return request.crs is None or np.count_nonzero(np.diff(first)) < len(first) / 2


def _as_named(request: Request, coordinates: FloatArray, label: Label, reversed_by: frozenset[str]) -> FloatArray:
    """Eastwards or northwards, in the unit of the CRS."""
    said = words(label.name)
    if said & reversed_by and not said & {"e", "east", "n", "north", "easting", "northing"} and coordinates.min() >= 0:
        request.monitor.inform(
            Message("The column {name} counts west or south, so its values were made negative.", name=label.name)
        )
        return -coordinates
    if label.unit == "km" and request.is_projected:
        with np.errstate(over="ignore"):
            return coordinates * (KILOMETRE / request.crs.GetLinearUnits())
    return coordinates


def _guessed_column(request: Request, column: int) -> Message:
    return Message(
        "{path} has several columns of values without names, and column {column} was used. If that is wrong, name "
        "the columns in a first line, and call the right one “{name}”.",
        path=request.shown,
        column=column + 1,
        name=Content(request.content).value,
    )


def _guessed_order(request: Request) -> Message:
    return Message(
        "{path} does not name its columns, so longitude was taken to come before latitude. If it is the other way "
        "round, name the columns in a first line, such as “lat lon z”.",
        path=request.shown,
    )


def _report(request: Request, grid: np.ndarray, columns: Sequence[str]) -> None:
    request.monitor.inform(
        Message(
            "{path} was read as a text grid of {rows:,} rows and {columns:,} columns, with {voids:,} voids. Its x is "
            "column {x}, its y column {y}, and its value column {value}.",
            path=request.shown,
            rows=grid.shape[0],
            columns=grid.shape[1],
            voids=np.count_nonzero(np.isnan(grid)),
            x=columns[0],
            y=columns[1],
            value=columns[2],
        )
    )
