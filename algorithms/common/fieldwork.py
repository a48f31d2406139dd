"""The layers of a gravimeter survey: its sites, readings, adjusted stations and residuals."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import NULL, QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime, Qt

from ...core.basics.arrays import FloatArray
from ...core.basics.messages import InputError, Message
from ...core.fieldwork.adjustment import Adjustment
from ...core.fieldwork.loops import groups
from ...core.fieldwork.readings import MeterReadings, listing
from ...core.geometry.ellipsoid import local_plane
from ...jobs.gravimeters.field_books import SITES, SWITCHES, add_site, read_sites
from ...jobs.gravimeters.records import Place, Record, station_name
from ...jobs.outputs.secrets import without_secrets
from ...jobs.tables.dates import DateOrder, read_moments
from ...jobs.tables.numerals import read_column
from .base import Run
from .datums import LATITUDE_TOLERANCE, transformed
from .features import open_stations
from .points import PointOutput
from .readings import all_features, places_of
from .translation import tr

DEGREES = "EPSG:4326"
LAYER_FILES = ".gpkg", ".shp", ".geojson", ".fgb", ".sqlite"
#: A shapefile keeps so many letters of a field's name.
SHORT_NAME = 10
#: Readings under one name that lie farther apart (m) are probably of different stations.
SAME_PLACE = 100.0


def sites_in(path: str, run: Run) -> dict[str, Place]:
    """From a table in degrees, or from a layer in any CRS."""
    sites: dict[str, Place] = {}
    if not path.lower().endswith(LAYER_FILES):
        sites = read_sites(path, run)
    elif (layer := QgsVectorLayer(path, "", "ogr")).isValid() and layer.crs().isValid():
        features, fields = list(layer.getFeatures()), layer.fields()
        name, height = (
            next((key for key in SITES[role] if fields.lookupField(key) >= 0), "") for role in ("station", "height")
        )
        x, y, z = places_of(features).T
        east, north = _in_degrees(run, x, y, layer.crs()).tolist()
        heights = _numbers(_values(features, fields, height), height, run) if height else z
        for own, *place in zip(_names(_values(features, fields, name)), east, north, heights.tolist()):
            if own:
                add_site(sites, own, Place(*place), run)
    if not sites:
        raise InputError(
            "No sites were found in {path}. It needs columns called station, longitude, latitude and height, or points "
            "with a CRS and a field called station.",
            path=path,
        )
    return sites


def write_readings(output: PointOutput, records: Sequence[Record]) -> None:
    def column(kind: type, name: str) -> tuple[type, list[Any]]:
        return kind, [getattr(record, name) for record in records]

    places = np.array([record.place for record in records])
    of_meter = np.array([record.meter_place if record.meter_place.is_known else Place() for record in records])
    columns = {
        **{name: column(str, name) for name in ("station", "meter")},
        # As text, since QGIS and its formats would shift a time by the computer's own zone.
        "time": (str, [f"{record.time.isoformat(timespec='seconds')}Z" for record in records]),
        **{name: column(float, name) for name in ("reading", "meter_tide")},
        "tide_applied": column(bool, "tide_applied"),
        **{name: column(float, name) for name in ("sd", "instrument_height")},
        "loop": column(str, "loop"),
        "active": column(bool, "active"),
        "height": (float, places[:, 2].tolist()),
        "meter_lon": (float, of_meter[:, 0].tolist()),
        "meter_lat": (float, of_meter[:, 1].tolist()),
    }
    output.write_table(columns, places[:, 0], places[:, 1], QgsCoordinateReferenceSystem(DEGREES))


class ReadingsLayer:
    """INPUT, whose user may have edited it. `x` and `y` are in its `crs`, and `degrees` holds them on WGS 84."""

    def __init__(self, run: Run) -> None:
        source = open_stations(run)
        features, fields = list(all_features(source, QgsFeatureRequest())), source.fields()
        if missing := [name for name in ("station", "time", "reading") if fields.lookupField(name) < 0]:
            raise InputError(
                "The layer lacks the fields {names}. Make it with Import gravimeter readings.", names=", ".join(missing)
            )
        self.name, self.crs = without_secrets(source.sourceName()), source.sourceCrs()
        self.x, self.y, _ = places_of(features).T
        self.degrees = _in_degrees(run, self.x, self.y, self.crs)
        numbers = {
            name: _numbers(_values(features, fields, name), name, run)
            for name in ("reading", "meter_tide", "sd", "instrument_height", "height", "meter_lon", "meter_lat")
        }
        of_meter = numbers.pop("meter_lon"), numbers.pop("meter_lat")
        east, north = np.where(np.isfinite(self.degrees), self.degrees, of_meter)
        self.readings = MeterReadings(
            **{name: _names(_values(features, fields, name)) for name in ("station", "meter", "loop")},
            **numbers,
            time=_times(_values(features, fields, "time")),
            tide_applied=_switches(_values(features, fields, "tide_applied"), "tide_applied"),
            active=_switches(_values(features, fields, "active"), "active") != 0,
            longitude=east,
            latitude=north,
        )


def write_stations(output: PointOutput, layer: ReadingsLayer, result: Adjustment, run: Run) -> None:
    """A station's position is that of its reading nearest to their median, and its height is their median."""
    readings, count = layer.readings, len(result.station)
    index = dict(zip(result.station.tolist(), range(count)))
    places, heights = np.full((2, count), np.nan), np.full(count, np.nan)
    placed, scattered = np.isfinite(layer.degrees).all(axis=0), np.zeros(count, bool)
    for k, rows in enumerate(groups(np.array([index[name] for name in readings.station.tolist()]), count)):
        rows = rows[readings.active[rows]] if readings.active[rows].any() else rows
        if len(known := np.sort(readings.height[rows][np.isfinite(readings.height[rows])])):
            heights[k] = (known[len(known) // 2] + known[(len(known) - 1) // 2]) / 2
        if len(rows := rows[placed[rows]]):
            own, middle = layer.degrees[:, rows], rows[0]
            if (own != own[:, :1]).any():
                metres = np.array(local_plane(*own))
                distances = np.hypot(*(metres - np.median(metres, axis=1, keepdims=True)))
                middle, scattered[k] = rows[distances.argmin()], distances.max() > SAME_PLACE
            places[:, k] = layer.x[middle], layer.y[middle]
    if scattered.any():
        run.warn(
            Message(
                "The readings of these stations lie over {distance:g} m apart: {names}. If they are different places, "
                "give each its own name.",
                distance=SAME_PLACE,
                names=listing(result.station[scattered]),
            )
        )
    notes = {
        tr("base"): result.is_base,
        tr("no active reading leads to a base"): ~result.connected,
        tr("its loop's drift is not determined"): result.connected & np.isnan(result.gravity),
        tr("outlier"): np.bincount(result.station_index, result.outlier, count) > 0,
        tr("its loop may have a tare"): np.bincount(result.station_index, _in_tared_loop(result), count) > 0,
        tr("no position"): np.isnan(places[0]),
        tr("readings lie far apart"): scattered,
    }
    columns = {
        "station": (str, result.station.tolist()),
        "height": (float, heights.tolist()),
        "gravity": (float, result.gravity.tolist()),
        "gravity_sd": (float, result.gravity_sd.tolist()),
        "readings": (int, result.readings.tolist()),
        "note": (str, _joined(notes)),
    }
    output.write_table(columns, places[0], places[1], layer.crs)


def write_residuals(output: PointOutput, layer: ReadingsLayer, result: Adjustment) -> FloatArray:
    """A row for every reading, used or not. Gives the residuals."""
    readings = layer.readings

    def spread(values: np.ndarray, unused: Any) -> np.ndarray:
        whole = np.full(len(readings.station), unused, values.dtype)
        whole[result.used] = values
        return whole

    notes = {
        tr("switched off"): ~readings.active,
        tr("not used"): readings.active & spread(np.zeros(len(result.used), bool), True),
        tr("outlier"): spread(result.outlier, False),
        tr("its loop may have a tare"): spread(_in_tared_loop(result), False),
    }
    values = {name: spread(getattr(result, name), np.nan) for name in ("tide", "drift", "residual")}
    columns = {
        "station": (str, readings.station.tolist()),
        "meter": (str, readings.meter.tolist()),
        "time": (str, np.datetime_as_string(readings.time, "s", "UTC").tolist()),
        "loop": (str, spread(np.array(result.loops.names)[result.loops.index], "").tolist()),
        "reading": (float, readings.reading.tolist()),
        **{name: (float, each.tolist()) for name, each in values.items()},
        "note": (str, _joined(notes)),
    }
    output.write_table(columns, layer.x, layer.y, layer.crs)
    return values["residual"]


def _in_tared_loop(result: Adjustment) -> np.ndarray:
    return np.isin(result.loops.index, [tare.loop for tare in result.tares])


def _joined(notes: dict[str, np.ndarray]) -> list[str]:
    rows = np.transpose(list(notes.values())).tolist()
    return ["; ".join(note for note, holds in zip(notes, row) if holds) for row in rows]


def _in_degrees(run: Run, x: FloatArray, y: FloatArray, crs: Any) -> FloatArray:
    return transformed(run, np.array([x, y]), crs, QgsCoordinateReferenceSystem(DEGREES), LATITUDE_TOLERANCE)


def _values(features: list[Any], fields: Any, name: str) -> list[Any]:
    """With None for NULL, or for a field that the layer lacks."""
    index = max(fields.lookupField(name), fields.lookupField(name[:SHORT_NAME])) if name else -1
    values = [feature.attribute(index) if index >= 0 else None for feature in features]
    return [None if isinstance(value, type(NULL)) else value for value in values]


def _names(values: list[Any]) -> list[str]:
    return ["" if value is None else station_name(str(value)) for value in values]


def _numbers(values: list[Any], name: str, run: Run) -> FloatArray:
    if any(isinstance(value, str) for value in values):
        return np.array(read_column([value or "" for value in values], name, run))
    return np.array([math.nan if value is None else value for value in values], float)


def _switches(values: list[Any], name: str) -> FloatArray:
    """1, 0 or NaN."""
    texts = [text.casefold() for text in _names(values)]
    for row, text in enumerate(texts, 1):
        if text and text not in SWITCHES:
            raise InputError("On line {line}, {name} is “{text}”. Write 1 or 0.", line=row, name=name, text=text)
    return np.array([SWITCHES.get(text, math.nan) for text in texts], float)


def _times(values: list[Any]) -> np.ndarray:
    """A time without a zone is UTC."""
    texts = [
        value.toString(Qt.DateFormat.ISODate) if isinstance(value, QDateTime) else str(value or "") for value in values
    ]
    rows = [row for row, text in enumerate(texts) if text.strip()]
    moments = read_moments([texts[row] for row in rows], [row + 1 for row in rows], DateOrder.AUTOMATIC)
    times = np.full(len(texts), "NaT", "datetime64[ms]")
    times[rows] = [moment.time for moment in moments]
    return times
