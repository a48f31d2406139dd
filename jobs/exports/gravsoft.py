"""GRAVSOFT's point lists and grids, which are free-format numbers with 9999 for what is unknown."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...core.basics.arrays import Window
from ...core.basics.messages import InputError, Message, Monitor
from ..rasters.bands import Band
from ..rasters.georeference import meridian
from .columns import Column, Field, rows_of, write_lines

UNKNOWN = 9999
#: A grid's values on one line, and the cells that are read at a time.
PER_LINE, STRIP_CELLS = 8, 1 << 20


def write_points(path: str, columns: Sequence[Column], monitor: Monitor) -> None:
    """The columns are numbers: the station's own, its latitude, longitude and height, and then its values."""
    _report_too_large([each.name for each in columns[3:] if np.greater_equal(each.values, UNKNOWN).any()], monitor)
    write_lines(path, rows_of([Field.of(column, str(UNKNOWN)) for column in columns], monitor))


def write_grid(path: str, band: Band, monitor: Monitor) -> None:
    """The label has the outermost nodes (south, north, west, east) and the two steps. Rows follow from the north."""
    grid, (rows, columns) = band.georeference, band.shape
    _, width, row_x, _, column_y, height = grid.geotransform
    if not grid.turn or row_x or column_y:
        raise InputError(
            "A GRAVSOFT grid runs along longitude and latitude, and {name} does not. Make the map in EPSG:4326, or "
            "warp this result to that CRS.",
            name=band.source.name,
        )
    (west, east), (north, south) = np.multiply(
        grid.coordinates(*np.array([[0, rows - 1], [0, columns - 1]])), 360 / grid.turn
    )
    shift, steps = math.degrees(meridian(grid.crs)), np.abs([height, width]) * (360 / grid.turn)
    too_large: set[str] = set()

    def lines() -> Iterator[str]:
        yield "".join(f"{each:18.12f}" for each in (south, north, west + shift, east + shift, *steps))
        for top in range(0, rows, step := max(STRIP_CELLS // columns, 1)):
            monitor.progress(top / rows)
            strip = band.read(Window(top, 0, min(top + step, rows), columns), float)
            too_large.update([band.source.name] * bool((strip >= UNKNOWN).any()))
            for row in np.where(np.isnan(strip), UNKNOWN, strip).tolist():
                yield ""
                for first in range(0, columns, PER_LINE):
                    yield "".join(f" {value:14.8g}" for value in row[first : first + PER_LINE])

    write_lines(path, lines())
    _report_too_large(sorted(too_large), monitor)


def _report_too_large(names: Sequence[str], monitor: Monitor) -> None:
    if names:
        monitor.warn(
            Message(
                "GRAVSOFT marks what is unknown by 9999, and these reach that or more: {names}. Check that your "
                "program reads them as values.",
                names=", ".join(names),
            )
        )
