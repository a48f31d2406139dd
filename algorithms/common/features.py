"""The stations' positions and fields as arrays."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsWkbTypes,
)

from ...core.basics.arrays import Table
from ...core.basics.constants import EARTH_RADIUS, FOOT, US_SURVEY_FOOT
from ...core.basics.messages import InputError, Message
from ...core.survey.placeholders import find_placeholders
from ...core.survey.results import Note
from ...jobs.outputs.secrets import without_secrets
from ...jobs.rasters.georeference import reference
from ...jobs.tables.numerals import read_column
from .base import Run
from .datums import LATITUDE_TOLERANCE, transformed
from .raster_inputs import raster_input, wkt
from .readings import STEP, Readings, all_features, places_of

HEIGHT_UNITS = (1.0, FOOT, US_SURVEY_FOOT)
#: Beyond these heights (m), there is no gravity station.
PLAUSIBLE = -12_000.0, 1e6
#: The property in which a temporary layer keeps the warnings of its import.
IMPORT_WARNINGS = "gravterrain/import_warnings"
NAMED_FEET = re.compile(r"(^|[^a-z])(ft|feet|foot)($|[^a-z])|[a-z](Ft|Feet)$|FT$|FEET")
NAMED_ELLIPSOIDAL = re.compile(r"ellips|wgs.?84|grs.?80|(^|[^a-z])(hae|ell)($|[^a-z])", re.IGNORECASE)


@dataclass
class Survey:
    """`columns` has an entry for each feature, in the source's order, with NaN for what is missing."""

    source: QgsProcessingFeatureSource
    columns: Table
    notes: np.ndarray
    readings: Readings


def input_layer(run: Run) -> Any:
    """The layer behind INPUT, or nothing."""
    value: Any = run.parameters.get("INPUT")
    value = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
    if isinstance(value, QgsProperty):
        value = value.valueAsString(run.context.expressionContext())[0]
    layer = QgsProcessingUtils.mapLayerFromString(value, run.context) if isinstance(value, str) else value
    return layer if hasattr(layer, "providerType") else None


def input_parts(run: Run) -> dict[str, Any]:
    """The `path` of INPUT, and whatever else its source names."""
    if run.algorithm.parameterDefinition("INPUT").type() in ("file", "multilayer") or not (layer := input_layer(run)):
        return {"path": run.text("INPUT")}
    return QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())


def read_survey(
    run: Run,
    crs: QgsCoordinateReferenceSystem,
    on_ground: bool,
    fields: Mapping[str, str] | None = None,
    named: Mapping[str, str] | None = None,
) -> Survey:
    """`x` and `y` in `crs`, `height` in metres if there is any, and the column of each field parameter that is set.

    `fields` maps a column to its parameter, and `named` to its field. Stations `on_ground` are known to stand on land.
    """
    source = open_stations(run)
    parameters = {"height": "HEIGHT_FIELD", **(fields or {})}
    names = {column: run.text(parameter) for column, parameter in parameters.items() if run.text(parameter)}
    names |= named or {}
    readings = Readings.of(run, source, [field_index(source, name) for name in names.values()])
    places = np.where(np.isinf(readings.places), np.nan, readings.places).T
    (x, y), z = transformed(run, places[:2], readings.crs, crs, _place_tolerance(run)), places[2]
    columns = {column: numbers_of(each, name, run) for (column, name), each in zip(names.items(), readings.values)}
    if "height" not in columns and QgsWkbTypes.hasZ(source.wkbType()):
        if on_ground and not np.nan_to_num(z).any():
            run.warn(Message("Every station's Z is zero or missing, so Z is not taken as its height."))
        else:
            columns["height"], names["height"] = z, "Z"
    notes = _blank_placeholders(columns, names, len(x), run)
    if "depth" in columns:
        columns["depth"] *= HEIGHT_UNITS[run.option("HEIGHT_UNIT")]
    if "height" in columns:
        _check_name(run, names["height"])
        metres = columns["height"] * HEIGHT_UNITS[run.option("HEIGHT_UNIT")]
        columns["height"] = np.where((metres >= PLAUSIBLE[0]) & (metres <= PLAUSIBLE[1]), metres, np.nan)
    elif run.given("GEOID") or (run.option("HEIGHT_UNIT") and "depth" not in columns):
        raise InputError(
            "A geoid or a height unit is given, but the stations have no heights. Choose the height field."
        )
    return Survey(source, {"x": x, "y": y} | columns, notes, readings)


def read_fields(run: Run, names: Mapping[str, str]) -> Survey:
    """`x` and `y` in the layer's own CRS, and the numbers of some fields. `names` maps a column to its field."""
    source = open_stations(run)
    readings = Readings.of(run, source, [field_index(source, name) for name in names.values()])
    columns = {column: numbers_of(each, name, run) for (column, name), each in zip(names.items(), readings.values)}
    notes = _blank_placeholders(columns, names, len(readings.ids), run)
    return Survey(source, dict(zip("xy", readings.places.T)) | columns, notes, readings)


def _blank_placeholders(columns: Table, names: Mapping[str, str], count: int, run: Run) -> np.ndarray:
    """Gives the notes."""
    notes = np.zeros(count, np.int64)
    for column, numbers in columns.items():
        missing = find_placeholders(numbers, names[column], run)
        numbers[missing], notes[missing] = np.nan, Note.PLACEHOLDER
    return notes


def _place_tolerance(run: Run) -> float:
    """How far (m) a station may be misplaced without harm: half a cell of the raster that it is looked up in."""
    for name in filter(run.algorithm.parameterDefinition, ("DEM", "TC_GRID")):
        if run.given(name):
            raster = raster_input(run, name)
            in_degrees = raster.crs.isGeographic()
            metres = math.radians(EARTH_RADIUS) if in_degrees else reference(wkt(raster.crs)).GetLinearUnits()
            return raster.layer.rasterUnitsPerPixelY() * metres / 2
    return LATITUDE_TOLERANCE


def _check_name(run: Run, name: str) -> None:
    if not run.option("HEIGHT_UNIT") and (NAMED_FEET.search(name) or NAMED_FEET.search(name.lower())):
        run.warn(
            Message("The field {name} was read as metres. If it is in feet, set the unit of the heights.", name=name)
        )
    ellipsoidal = run.given("GEOID") or (
        run.algorithm.parameterDefinition("HEIGHT_DATUM") and run.option("HEIGHT_DATUM")
    )
    if NAMED_ELLIPSOIDAL.search(name) and not ellipsoidal:
        run.warn(
            Message(
                "The field {name} was read as heights above sea level. If they are ellipsoidal, give a geoid.",
                name=name,
            )
        )


def open_stations(run: Run) -> QgsProcessingFeatureSource:
    _hide_secrets_in_name(run)
    source = run.algorithm.parameterAsSource(run.parameters, "INPUT", run.context)
    if source is None:
        raise InputError("The stations cannot be read from {path}. Choose a point layer.", path=run.text("INPUT"))
    if not source.sourceCrs().isValid():
        raise InputError("The stations have no CRS, so their place is unknown. Assign one in the layer's properties.")
    if source.sourceCrs().isGeographic() and source.featureCount():
        _check_degrees(source)
    return source


def _hide_secrets_in_name(run: Run) -> None:
    """QGIS names a layer that it opens for a run after a piece of its source, which may be a piece of a password."""
    if (layer := input_layer(run)) and run.context.temporaryLayerStore().mapLayer(layer.id()):
        source = layer.source()
        if (safe := without_secrets(source)) != source:
            layer.setName(QgsDataSourceUri(safe).table() or PurePath(re.split(r"[|?]", safe)[0]).stem)


def _check_degrees(source: QgsProcessingFeatureSource) -> None:
    features = all_features(source, QgsFeatureRequest().setNoAttributes().setLimit(STEP))
    places = np.abs(places_of(list(features))[:, :2])
    x, y = places[np.isfinite(places).all(axis=1)].T
    if not len(y) or np.median(y) <= 90:
        return
    if np.median(x) <= 90 and np.median(y) <= 360:
        raise InputError(
            "The stations' latitudes are beyond 90°, so longitude and latitude are swapped. "
            "Import them again with X as the longitude, or use the tool Swap X and Y coordinates."
        )
    raise InputError("The stations' CRS is in degrees, but their coordinates are not. Assign the layer its true CRS.")


def field_index(source: QgsProcessingFeatureSource, name: str) -> int:
    if (index := source.fields().lookupField(name)) < 0:
        raise InputError(
            "The stations have no field {name}. Choose one of: {names}.",
            name=name,
            names=", ".join(source.fields().names()),
        )
    return index


def numbers_of(values: list[Any], name: str, run: Run) -> np.ndarray:
    numbers = np.array([value if type(value) in (float, int) else math.nan for value in values], float)
    texts = [k for k, value in enumerate(values) if isinstance(value, str)]
    numbers[texts] = read_column([values[k] for k in texts], name, run)
    numbers[np.isinf(numbers)] = np.nan
    if len(numbers) and np.isnan(numbers).all():
        raise InputError("The field {name} holds no numbers. Choose another field.", name=name)
    return numbers
