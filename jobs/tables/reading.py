"""A station file, from its bytes to typed columns and positions."""

from __future__ import annotations

import os
from contextlib import ExitStack
from dataclasses import dataclass

import numpy as np

from ...core.basics.arrays import FloatArray
from ...core.basics.messages import InputError, Message, Monitor
from .body import Body
from .columns import NOT_PLAIN_WHOLE, Column, type_columns
from .coordinates import read_coordinates
from .formats import aseg_gdf2, delimited, geosoft, noaa, workbook
from .formats.source import Field, Source, StationFile
from .header import Header
from .names import is_identifier
from .nulls import drop_nulls
from .numerals import read_all
from .options import Options, check_options, check_size
from .positions import positions
from .remarks import Remarks
from .sentinels import warn_of_sentinels
from .units import check_coordinate, warn_of_feet

#: Each is asked in turn. What none of them knows is a plain text table.
READERS = workbook.read, aseg_gdf2.read, noaa.read, geosoft.read
#: The share of the time that splitting the rows takes.
ROWS_SHARE = 0.5
#: Two columns that differ by less hold the same coordinate, rounded differently.
SAME_DEGREES, SAME_RELATIVE = 1e-6, 1e-8


@dataclass
class Table:
    columns: list[Column]
    x: FloatArray
    y: FloatArray
    remarks: Remarks


def read_table(path: str, options: Options, monitor: Monitor) -> Table:
    check_options(options)
    source, body, remarks = _read_cells(path, options, monitor)
    header = source.header
    fields = source.fields or [Field(name) for name in header.names]
    columns = [
        Column(name or f"column_{k + 1}", cells, named=bool(name))
        for k, (name, cells) in enumerate(zip(header.names, body.columns))
    ]
    labels = [_holds_labels(k, column, header) for k, column in enumerate(columns)]
    for column, field, label in zip(columns, fields, labels):
        drop_nulls(column, {field.null, *(() if label else options.nulls)} - {""}, monitor)
    pair = _coordinate_pair(header, columns)
    mark = options.decimal_mark or ("." if any(field.kind for field in fields) else "")
    kinds = [field.kind for field in fields]
    type_columns(columns, kinds, pair, header.delimiter, mark, remarks, monitor.stage(ROWS_SHARE, 1))
    units = [field.unit or unit for field, unit in zip(fields, body.units)]
    x, y = read_coordinates(columns, pair, units, body.comments, options, remarks)
    for index, coordinate in zip(pair, (x, y)):
        check_coordinate(coordinate, units[index], options, monitor)
    warn_of_feet(header.names, ["" if k in pair else unit for k, unit in enumerate(units)], monitor)
    east, north = positions(x, y, options.geographic, remarks)
    for k, column in enumerate(columns):
        if column.values is not None and k not in pair and not labels[k]:
            warn_of_sentinels(column, column.values, remarks)
    monitor.inform(Message("Stations read: {count:,}. X is {x}, and Y is {y}.", count=len(east), x=x.name, y=y.name))
    # Margins of a sheet, and delimiters at the ends of lines, make columns without a name or a value.
    return Table(
        [column for column, cells in zip(columns, body.columns) if column.named or cells.filled], east, north, remarks
    )


def _read_cells(path: str, options: Options, monitor: Monitor) -> tuple[Source, Body, Remarks]:
    if not os.path.isfile(path):
        raise InputError("{path} is not a file. Choose a text table or an xlsx workbook.", path=path)
    try:
        with ExitStack() as resources:
            file = StationFile(path, options, monitor, resources)
            source = next(filter(None, (read(file) for read in READERS)), None) or delimited.read(file)
            _describe(source, file)
            check_size(source.count - 1, len(source.header.names))
            body = Body(source.header, source.fields is not None, monitor)
            return source, body, body.read(source.rows, source.count, monitor.stage(0, ROWS_SHARE))
    except OSError as error:
        raise InputError(
            "{path} cannot be read ({reason}). Close any program that has it open.",
            path=error.filename or path,
            reason=error.strerror or str(error),
        ) from None


def _describe(source: Source, file: StationFile) -> None:
    monitor = file.monitor
    monitor.inform(source.description)
    if source.header.line:
        monitor.inform(Message("The column names are on line {line}.", line=source.header.line))
    elif not any(source.header.names):
        monitor.inform(Message("The table has no column names. If it has, set HEADER_LINE."))
    if file.options.sheet and source.header.delimiter:
        monitor.warn(Message("The file is a text table, so SHEET is not used."))


def _holds_labels(index: int, column: Column, header: Header) -> bool:
    """Station 9999 is a station. Without names, a first column of whole numbers is taken to number them."""
    if column.named or index or index in header.x_columns + header.y_columns:
        return is_identifier(column.name)
    return not column.cells.contain(NOT_PLAIN_WHOLE)


def _coordinate_pair(header: Header, columns: list[Column]) -> tuple[int, int]:
    for first, *others in (header.x_columns, header.y_columns):
        if not all(_same_numbers(columns[first], columns[other]) for other in others):
            raise InputError(
                "Several columns could be the same coordinate: {names}. Set X_COLUMN and Y_COLUMN to the names or the "
                "numbers of the right ones.",
                names=", ".join(f"{header.names[k]} ({k + 1})" for k in (first, *others)),
            )
    if header.x_columns == header.y_columns:
        raise InputError("X_COLUMN and Y_COLUMN are the same column. Choose two different ones.")
    return header.x_columns[0], header.y_columns[0]


def _same_numbers(one: Column, other: Column) -> bool:
    first, second = (read_all(column.cells.texts()).values for column in (one, other))
    with np.errstate(over="ignore"):
        close = np.allclose(first, second, rtol=SAME_RELATIVE, atol=SAME_DEGREES, equal_nan=True)
    return bool(close and np.isfinite(first).any())
