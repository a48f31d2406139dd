"""Import gravity stations."""

from __future__ import annotations

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessing,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ..core.basics.messages import InputError
from ..jobs.rasters.georeference import reference
from ..jobs.tables.options import ALIGNED, MOST_ROWS, MOST_TEXT_BYTES, Options
from .common.base import Algorithm, Run
from .common.features import IMPORT_WARNINGS
from .common.points import PointOutput, new_field
from .common.rasters import wkt
from .common.readings import STEP
from .common.styles import present
from .common.translation import tr, translated
from .common.widgets import choice, described, number, switch

DELIMITERS = ("", ",", ";", "\t", " ", "|", ALIGNED)
DECIMAL_MARKS = ("", ".", ",")
ANGLE_FORMATS = ("", "DD.DDDD", "DD.MMSS", "DDMMSS", "DDMM.MM", "DD.MMMM")
#: The share of the time that reading takes. The rest is writing.
READING_SHARE = 0.3


class ImportStations(Algorithm):
    GROUP = "anomalies"

    def name(self) -> str:
        return "importstations"

    def displayName(self) -> str:
        return tr("Import gravity stations")

    def tags(self) -> list[str]:
        return tr("gravity,stations,import,csv,xlsx,excel,text,table,points,survey").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes a point layer from a text table or an xlsx workbook, with every column and numbers as numbers."),
            tr(
                "It also reads Geosoft XYZ, ASEG-GDF2 (.dat with .dfn), NOAA's fixed widths (with .fmt), and printed "
                "listings with aligned columns."
            ),
            tr(
                "The delimiter, decimal mark, encoding, header and coordinate columns are found from the file. "
                "Angles may be decimal, or degrees, minutes and seconds with N, S, E or W. Where the file can be read "
                "in two ways, the import stops and names the line and the setting that decides it."
            ),
            tr(
                "Titles, units, comments and totals are skipped and listed in the log. A station without a position, "
                "or with text where a number belongs, keeps its row, with the reason in a field called note."
            ),
            tr("A file may have up to {rows:,} lines and {size:,} MB.").format(
                rows=MOST_ROWS, size=MOST_TEXT_BYTES // 1_000_000
            ),
        ]

    def parameter_list(self) -> list[Any]:
        # With (*.*), a file without an extension would be hidden.
        tables = tr("All files (*);;Tables (*.csv *.tsv *.txt *.dat *.dfn *.xyz *.xlsx)")
        return [
            described(
                QgsProcessingParameterFile("INPUT", tr("Station file"), fileFilter=tables),
                tr("A text table under any name, or an xlsx workbook. A .dfn or .fmt file beside it is used too."),
            ),
            _text(
                "X_COLUMN",
                tr("Longitude or easting column"),
                tr("Its name, or its number counted from 1. Empty: found from the header."),
            ),
            _text(
                "Y_COLUMN",
                tr("Latitude or northing column"),
                tr("Its name, or its number counted from 1. Empty: found from the header."),
            ),
            described(
                QgsProcessingParameterCrs("CRS", tr("CRS of the file's coordinates"), optional=True),
                tr("Empty: WGS 84, if the file has longitude and latitude. Other coordinates need their CRS."),
            ),
            choice(
                "DELIMITER",
                tr("Delimiter"),
                tr("What stands between the columns of a text table."),
                [
                    tr("Automatic"),
                    tr("Comma"),
                    tr("Semicolon"),
                    tr("Tab"),
                    tr("Spaces"),
                    tr("Vertical bar"),
                    tr("Aligned columns"),
                ],
            ),
            choice(
                "DECIMAL_MARK",
                tr("Decimal mark"),
                tr("Decides numbers such as 1,234, whose mark could also stand between thousands."),
                [tr("Automatic"), tr("Point"), tr("Comma")],
            ),
            _text(
                "ENCODING",
                tr("Encoding"),
                tr("Such as cp1250, cp1251, gbk or shift_jis. Empty: UTF-8 or UTF-16, or else cp1252."),
                advanced=True,
            ),
            _text("SHEET", tr("Sheet"), tr("Its name. Empty: the one sheet that has coordinates."), advanced=True),
            number(
                "HEADER_LINE",
                tr("Line with the column names"),
                tr("Counted from 1, or 0 if there is none. Empty: found from the file."),
                None,
                decimals=0,
            ),
            choice(
                "ANGLE_FORMAT",
                tr("Angle format"),
                tr("How a single number spells an angle. Automatic: as the file says, or else decimal degrees."),
                [
                    tr("Automatic"),
                    tr("Decimal degrees"),
                    tr("DD.MMSS (31.4230 is 31°42′30″)"),
                    tr("DDMMSS (314230 is 31°42′30″)"),
                    tr("DDMM.MM (3142.5 is 31°42.5′)"),
                    tr("DD.MMMM (31.425 is 31°42.5′)"),
                ],
            ),
            switch(
                "POSITIVE_WEST",
                tr("Positive longitudes are west"),
                tr("Changes the sign of every longitude that has no compass letter."),
            ),
            _text(
                "NULL_VALUE",
                tr("Value that means no data"),
                tr("Such as -9999 or NA. Put spaces or semicolons between several."),
                advanced=True,
            ),
            described(
                QgsProcessingParameterFeatureSink("OUTPUT", tr("Stations"), QgsProcessing.SourceType.TypeVectorPoint),
                tr("One feature for each station, in the file's order."),
            ),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        # Loaded only now, since QGIS loads this file at every start.
        from ..jobs.tables.fields import batches_of, output_columns
        from ..jobs.tables.positions import check_area
        from ..jobs.tables.reading import read_table

        path, crs = self.parameterAsFile(run.parameters, "INPUT", run.context), self._given_crs(run)
        options = Options(
            run.text("X_COLUMN").strip(),
            run.text("Y_COLUMN").strip(),
            None if crs is None else crs.isGeographic(),
            DELIMITERS[run.option("DELIMITER")],
            DECIMAL_MARKS[run.option("DECIMAL_MARK")],
            run.text("ENCODING").strip(),
            run.text("SHEET").strip(),
            1.0 if crs is None else reference(wkt(crs)).GetLinearUnits(),
            header_line=run.integer("HEADER_LINE") if run.given("HEADER_LINE") else None,
            angle_format=ANGLE_FORMATS[run.option("ANGLE_FORMAT")],
            positive_west=run.switch("POSITIVE_WEST"),
            nulls=tuple(run.text("NULL_VALUE").replace(";", " ").split()),
            crs_name="" if crs is None else crs.description(),
        )
        crs = QgsCoordinateReferenceSystem("EPSG:4326") if crs is None else crs
        run.span = 0.0, READING_SHARE
        with PointOutput(run, []) as output:
            table = read_table(path, options, run)
            check_area(table.x, table.y, crs.authid(), run)
            columns, fields = output_columns(table, output.path, translated), QgsFields()
            for column in columns:
                fields.append(new_field(column.name, column.kind))
            run.span, output.all_placed = (READING_SHARE, 1.0), bool(np.isfinite(table.x).all())
            features = _features(table.x, table.y, [batches_of(column, len(table.x), STEP) for column in columns])
            output.write(fields, QgsWkbTypes.Type.Point, crs, features, len(table.x), [])
        if not output.path and (layer := QgsProcessingUtils.mapLayerFromString(output.destination, run.context)):
            # A later report can then name the file, and repeat what was said of it.
            layer.setName(Path(path).stem)
            layer.setCustomProperty(IMPORT_WARNINGS, run.warnings)
        present(run, output.destination, Path(path).stem, lambda layer: None)
        return {"OUTPUT": output.destination}

    def _given_crs(self, run: Run) -> QgsCoordinateReferenceSystem | None:
        crs = self.parameterAsCrs(run.parameters, "CRS", run.context)
        if crs.isValid():
            return crs
        # The dialog passes an invalid CRS for an empty choice.
        if isinstance(value := run.parameters.get("CRS"), str) and value.strip():
            raise InputError("The CRS “{crs}” is unknown. Give one such as EPSG:32610.", crs=value)
        return None


def _text(name: str, label: str, tooltip: str, advanced: bool = False) -> Any:
    return described(QgsProcessingParameterString(name, label, optional=True), tooltip, advanced)


def _features(east: np.ndarray, north: np.ndarray, columns: list[Iterator[list[Any]]]) -> Iterator[list[QgsFeature]]:
    for start, *values in zip(range(0, len(east), STEP), *columns):
        part, batch = slice(start, start + STEP), []
        for x, y, *attributes in zip(east[part].tolist(), north[part].tolist(), *values):
            feature = QgsFeature()
            feature.setAttributes(attributes)
            if not math.isnan(x):
                feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(x, y)))
            batch.append(feature)
        yield batch
