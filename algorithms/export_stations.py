"""Export stations."""

from __future__ import annotations

import math
import os
from enum import IntEnum
from typing import Any

import numpy as np
from qgis.core import NULL, QgsProcessingParameterField, QgsProcessingParameterFileDestination
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ..core.basics.arrays import FloatArray
from ..core.basics.messages import InputError, Message
from ..jobs.exports.aseg import write_gdf2
from ..jobs.exports.columns import Column
from ..jobs.exports.geosoft import write_xyz
from ..jobs.exports.gravsoft import write_points
from ..jobs.outputs.secrets import without_secrets
from ..jobs.outputs.staging import staged
from ..jobs.rasters.georeference import reference
from ..version import VERSION
from .common import stations
from .common.base import Algorithm, Run
from .common.datums import in_degrees
from .common.features import HEIGHT_UNITS, field_index, input_parts, numbers_of, open_stations
from .common.field_units import FIELD_UNITS
from .common.rasters import wkt
from .common.readings import Readings
from .common.translation import tr
from .common.widgets import choice, described, field

#: Decimals of a position in degrees and in metres, which both keep a tenth of a millimetre.
DEGREE_DECIMALS, LENGTH_DECIMALS = 9, 4
#: GRAVSOFT's station numbers are integers of 32 bits. Whole numbers beyond the second limit are written as text.
LARGEST_NUMBER, LARGEST_EXACT = 2**31 - 1, 2**53
#: The share of the progress bar that the reading takes.
READ = 0.5


class Format(IntEnum):
    GRAVSOFT = 0
    GEOSOFT = 1
    ASEG = 2


#: The parameters that only one format reads.
OWN_PARAMETERS = {
    "NUMBER_FIELD": Format.GRAVSOFT,
    "HEIGHT_FIELD": Format.GRAVSOFT,
    "HEIGHT_UNIT": Format.GRAVSOFT,
    "LINE_FIELD": Format.GEOSOFT,
}


class ExportStations(Algorithm):
    GROUP = "exports"

    def name(self) -> str:
        return "exportstations"

    def displayName(self) -> str:
        return tr("Export stations")

    def tags(self) -> list[str]:
        return tr("gravity,export,write,gravsoft,geosoft,xyz,aseg,gdf2,archive").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Writes stations as a GRAVSOFT point list, as Geosoft XYZ, or as ASEG-GDF2."),
            tr(
                "GRAVSOFT gets each station's number, latitude, longitude and height, and then the chosen fields. The "
                "other two get the position in the layer's own CRS, and fields of any type."
            ),
            tr("ASEG-GDF2 is three files: the records, their definition in a .dfn, and a description in a .des."),
        ]

    def parameter_list(self) -> list[Any]:
        fields = QgsProcessingParameterField(
            "FIELDS", tr("Fields to write"), None, "INPUT", allowMultiple=True, optional=True
        )
        output = QgsProcessingParameterFileDestination("OUTPUT", tr("Exported file"), tr("Text (*.dat *.xyz *.txt)"))
        formats = [tr("GRAVSOFT points"), tr("Geosoft XYZ text"), tr("ASEG-GDF2 records")]
        return [
            stations.source_parameter(),
            choice("FORMAT", tr("File format"), tr("What the other program reads."), formats, advanced=False),
            described(fields, tr("In this order. Empty: all of them, or for GRAVSOFT all that hold numbers.")),
            field("HEIGHT_FIELD", tr("Station height, for GRAVSOFT"), tr("Empty: the points' Z."), advanced=False),
            stations.unit_parameter(tr("Unit of the station heights"), tr("GRAVSOFT gets them in metres.")),
            field(
                "NUMBER_FIELD", tr("Station number, for GRAVSOFT"), tr("Whole numbers. Empty: the rows are counted.")
            ),
            field("LINE_FIELD", tr("Survey line, for Geosoft"), tr("Empty: all the stations are on line 0.")),
            described(output, tr("Usually .xyz for Geosoft, and .dat for the others.")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        kind, path = Format(run.option("FORMAT")), self.parameterAsFileOutput(run.parameters, "OUTPUT", run.context)
        for name in (name for name, own in OWN_PARAMETERS.items() if own is not kind and run.changed(name)):
            run.warn(Message("“{label}” has no effect with this format.", label=run.label(name)))
        if kind is Format.ASEG and path.lower().endswith((".dfn", ".des")):
            path = os.path.splitext(path)[0] + ".dat"
        with staged(path, [input_parts(run).get("path", "")]) as draft:
            run.span = 0.0, READ
            table = _Table(run, self.parameterAsFields(run.parameters, "FIELDS", run.context))
            run.span = READ, 1.0
            if kind is Format.GRAVSOFT:
                write_points(draft, table.for_gravsoft(), run)
            elif kind is Format.GEOSOFT:
                lines = table.texts(name) if (name := run.text("LINE_FIELD")) else []
                write_xyz(draft, table.with_position(), table.remarks, lines, run)
            else:
                write_gdf2(draft, table.with_position(), table.remarks, run)
        return {"OUTPUT": path}


class _Table:
    """The stations' places, the `chosen` fields or else all, and those that other parameters name."""

    def __init__(self, run: Run, chosen: list[str]) -> None:
        self._run, self._source, self._is_chosen = run, (source := open_stations(run)), bool(chosen)
        self._chosen = [
            source.fields().at(field_index(source, name)).name() for name in chosen
        ] or source.fields().names()
        named = [name for name in map(run.text, ("NUMBER_FIELD", "HEIGHT_FIELD", "LINE_FIELD")) if name]
        self._read = Readings.of(run, source, sorted({field_index(source, name) for name in self._chosen + named}))
        if not len(self._read.ids):
            raise InputError("There are no stations to export. Check the layer, and any selection.")

    @property
    def remarks(self) -> list[str]:
        crs, name = self._read.crs, " ".join(without_secrets(self._source.sourceName()).split())
        return [f"Written by gravterrain {VERSION}", f"Layer: {name}", f"CRS: {crs.authid() or crs.toProj()}"]

    def texts(self, name: str) -> list[str]:
        return [_as_text(value) for value in self._values(name)]

    def with_position(self) -> list[Column]:
        """Two columns for the position come first, unless fields hold it already."""
        crs, (x, y, z), columns = self._read.crs, self._read.places.T, list(map(self._column, self._chosen))
        if crs.isGeographic():
            names, unit, decimals = (
                ("Longitude", "Latitude"),
                "deg" * (reference(wkt(crs)).GetAngularUnits() > 0.017),
                DEGREE_DECIMALS,
            )
        else:
            names, unit, decimals = (
                ("Easting", "Northing"),
                "m" * (reference(wkt(crs)).GetLinearUnits() == 1),
                LENGTH_DECIMALS,
            )
        own = [next((k for k, each in enumerate(columns) if _is_same(each, axis, decimals)), None) for axis in (x, y)]
        if np.isfinite(z).any() and not any(_is_same(each, z, LENGTH_DECIMALS) for each in columns):
            columns.append(Column.of_numbers("Z", z))
        if own[0] is None or own[1] is None:
            return [Column.of_numbers(name, axis, unit, decimals) for name, axis in zip(names, (x, y))] + columns
        for k, axis in zip((own[0], own[1]), (x, y)):
            columns[k] = Column.of_numbers(columns[k].name, axis, unit, decimals)
        return columns

    def for_gravsoft(self) -> list[Column]:
        """Stations without a position are left out."""
        run, number, height = self._run, self._run.text("NUMBER_FIELD"), self._run.text("HEIGHT_FIELD")
        if reference(wkt(self._read.crs)).IsLocal():
            raise InputError("GRAVSOFT needs latitudes and longitudes. Assign the stations a CRS on the Earth.")
        heights = HEIGHT_UNITS[run.option("HEIGHT_UNIT")] * (
            self._numbers(height) if height else self._read.places[:, 2]
        )
        if np.isnan(heights).all():
            raise InputError("GRAVSOFT needs each station's height. Choose the height field.")
        numbers = self._numbers(number) if number else np.arange(1.0, len(heights) + 1)
        if not ((numbers == np.rint(numbers)) & (np.abs(numbers) <= LARGEST_NUMBER)).all():
            raise InputError(
                "GRAVSOFT numbers its stations, and {name} is not all whole numbers. Choose another field, or none.",
                name=number,
            )
        longitudes, latitudes = in_degrees(self._read.places[:, :2].T, self._read.crs)
        names = self._chosen
        if not self._is_chosen:
            names = [name for name in names if name not in (number, height, "fid") and not self._column(name).is_text]
        run.inform(Message("After the number, latitude, longitude and height come: {names}.", names=", ".join(names)))
        if lost := np.count_nonzero(~(placed := np.isfinite(longitudes + latitudes))):
            run.warn(Message("Stations without a position were left out: {count:,}.", count=lost))
        return [
            Column.of_numbers(number, numbers[placed]),
            *(Column.of_numbers("", axis[placed], most=DEGREE_DECIMALS) for axis in (latitudes, longitudes)),
            Column.of_numbers(height or "Z", heights[placed]),
            *(Column.of_numbers(name, self._numbers(name)[placed]) for name in names),
        ]

    def _values(self, name: str) -> list[Any]:
        return self._read.values[self._read.indices.index(field_index(self._source, name))]

    def _numbers(self, name: str) -> FloatArray:
        values = self._values(name)
        is_empty = all(value is None or value == NULL for value in values)
        return np.full(len(values), np.nan) if is_empty else numbers_of(values, name, self._run)

    def _column(self, name: str) -> Column:
        if self._source.fields().at(field_index(self._source, name)).isNumeric():
            numbers = self._numbers(name)
            if not (np.abs(numbers) >= LARGEST_EXACT).any():
                return Column.of_numbers(name, numbers, FIELD_UNITS.get(name, ""))
        return Column(name, self.texts(name))


def _is_same(column: Column, axis: FloatArray, decimals: int) -> bool:
    return not column.is_text and np.allclose(column.values, axis, rtol=0, atol=10.0**-decimals, equal_nan=True)


def _as_text(value: Any) -> str:
    """On one line."""
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    if value is None or value == NULL or (isinstance(value, float) and math.isnan(value)):
        return ""
    return " ".join(str(int(value) if isinstance(value, float) and value.is_integer() else value).split())
