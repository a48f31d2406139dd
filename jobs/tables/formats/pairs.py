"""Formats that describe their records in a second file of the same name."""

from __future__ import annotations

import os
from pathlib import Path

from ....core.basics.messages import InputError, Message, Silent
from .. import decoding
from ..options import MOST_DESCRIPTION_BYTES
from .source import StationFile

#: Files that often share a survey's name, and are not the records that a description is about.
NOT_RECORDS = (
    *(".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".dfn", ".fmt", ".des", ".met", ".prj", ".hdr", ".doc", ".pdf"),
    *(".bin", ".zip", ".gz", ".gpkg", ".shp", ".shx", ".dbf", ".cpg", ".qml", ".qgz", ".tif", ".html", ".xml"),
)


def find_pair(file: StationFile, extension: str, usual: tuple[str, ...]) -> tuple[StationFile, StationFile] | None:
    """The records and their description, whichever was chosen. `usual` lists the extensions that records have."""
    if file.extension != extension and file.extension in NOT_RECORDS:
        return None
    family = [file, *file.namesakes()]
    description = next((other for other in family if other.extension == extension), None)
    if description is None:
        return None
    records = [other for other in family if other.extension in usual]
    records = records or [other for other in family if other.extension not in NOT_RECORDS]
    if description is not file:
        return (file, description) if any(other is file for other in records) else None
    if len(records) != 1:
        raise InputError(
            "{path} only describes the columns. Keep the data file beside it, under the same name, and set INPUT to "
            "the data file.",
            path=file.path,
        )
    return records[0], description


def description_lines(description: StationFile) -> list[str]:
    if os.path.getsize(description.path) > MOST_DESCRIPTION_BYTES:
        raise InputError(
            "{path} is larger than the limit of {limit:,} MB for a description of columns. If it is something else, "
            "move it away from the data file.",
            path=description.path,
            limit=MOST_DESCRIPTION_BYTES // 1_000_000,
        )
    encoding, _ = decoding.inspect(description.path, description.options.encoding, Silent(description.monitor))
    return [line.strip() for line in decoding.lines_of(description.path, encoding)]


def warn_of_unused_settings(description: StationFile) -> None:
    if description.options.delimiter or description.options.header_line is not None:
        description.monitor.warn(
            Message(
                "{name} describes the columns, so DELIMITER and HEADER_LINE are not used.",
                name=Path(description.path).name,
            )
        )
