"""The rows of an xlsx workbook, through GDAL."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any

from osgeo import gdal

from ....core.basics.messages import InputError, Message, Monitor
from ...rasters.configuration import gdal_option
from ..decoding import not_a_table
from ..header import SAMPLE_ROWS, find_header, unknown_columns
from ..options import MOST_WORKBOOK_BYTES, Options, Row, check_size
from .source import Source, StationFile

ZIP_MARK = b"PK\x03\x04"
#: LibreOffice writes a sheet's very last rows if whole columns are formatted. GDAL complains, but loses nothing.
HARMLESS = re.compile(r"Invalid row: 104857\d\. Too big gap")


def read(file: StationFile) -> Source | None:
    with open(file.path, "rb") as stream:
        if stream.read(len(ZIP_MARK)) != ZIP_MARK:
            return None
    if file.options.encoding or file.options.delimiter:
        file.monitor.warn(Message("The file is a workbook, so ENCODING and DELIMITER are not used."))
    return file.resources.enter_context(_open_sheet(file.path, file.options, file.monitor))


@contextmanager
def _open_sheet(path: str, options: Options, monitor: Monitor) -> Iterator[Source]:
    """The sheet with the stations."""
    _check_package(path)
    # Every row as text, so that sheets and text tables follow the same rules.
    headless, as_text = gdal_option("OGR_XLSX_HEADERS", "DISABLE"), gdal_option("OGR_XLSX_FIELD_TYPES", "STRING")
    with headless, as_text, _gdal_errors(path) as errors:
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR, allowed_drivers=["XLSX"])
        if dataset is None:
            raise _damaged(path, "; ".join(errors) or "XLSX")
        sheets = {(sheet := dataset.GetLayer(k)).GetName(): sheet for k in range(dataset.GetLayerCount())}
        samples = {}
        for name in _wanted(list(sheets), options.sheet):
            monitor.progress(0)
            check_size(sheets[name].GetFeatureCount(), sheets[name].GetLayerDefn().GetFieldCount())
            below = (row for row in _rows(sheets[name]) if row[0] >= (options.header_line or 0))
            samples[name] = list(islice(below, SAMPLE_ROWS))
        # GDAL hands out what it read before an error as if that were all.
        if errors:
            raise _damaged(path, errors[0])
        found = {name: header for name, sample in samples.items() if (header := find_header(sample, "", options))}
        found = {name: header for name, header in found.items() if header.fit[1]} or found
        if not found:
            raise unknown_columns(samples.values(), options)
        if len(found) > 1:
            raise InputError("Several sheets hold stations: {names}. Set SHEET to one of them.", names=", ".join(found))
        ((name, header),) = found.items()
        if len(sheets) > 1:
            monitor.inform(Message("Sheet read: {name}, out of {names}.", name=name, names=", ".join(sheets)))
        yield Source(header, _rows(sheets[name]), sheets[name].GetFeatureCount(), Message("Read as an xlsx workbook."))


def _check_package(path: str) -> None:
    try:
        with zipfile.ZipFile(path) as package:
            sizes = {part.filename: part.file_size for part in package.infolist()}
    except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
        raise _damaged(path, error) from None
    if "xl/workbook.xml" not in sizes:
        raise not_a_table(path)
    if sum(sizes.values()) > MOST_WORKBOOK_BYTES:
        raise InputError(
            "{path} unpacks to more than the limit of {limit:,} MB. Save the sheet as CSV.",
            path=path,
            limit=MOST_WORKBOOK_BYTES // 1_000_000,
        )
    if not path.lower().endswith((".xlsx", ".xlsm")):
        raise InputError("{path} is a workbook under another name. Rename it to end in .xlsx.", path=path)


@contextmanager
def _gdal_errors(path: str) -> Iterator[list[str]]:
    """GDAL's errors are listed or raised, depending on a switch that other plugins share."""
    errors: list[str] = []

    def collect(level: int, number: int, text: str) -> None:
        if level >= gdal.CE_Failure and not HARMLESS.match(text):
            errors.append(text)

    gdal.PushErrorHandler(collect)
    try:
        yield errors
    except RuntimeError as error:
        raise _damaged(path, error) from None
    finally:
        gdal.PopErrorHandler()


def _wanted(names: list[str], wanted: str) -> list[str]:
    chosen = [name for name in names if not wanted or name.strip().casefold() == wanted.casefold()]
    if wanted and not chosen:
        raise InputError(
            "The workbook has no sheet {name}. Set SHEET to one of: {names}.", name=wanted, names=", ".join(names)
        )
    return chosen


def _rows(sheet: Any) -> Iterator[Row]:
    columns = range(sheet.GetLayerDefn().GetFieldCount())
    sheet.ResetReading()
    while (feature := sheet.GetNextFeature()) is not None:
        yield feature.GetFID(), list(map(feature.GetFieldAsString, columns))


def _damaged(path: str, reason: object) -> InputError:
    return InputError(
        "The workbook {path} cannot be read whole ({reason}). Copy it again, or open it and save the sheet as CSV.",
        path=path,
        reason=str(reason).strip(),
    )
