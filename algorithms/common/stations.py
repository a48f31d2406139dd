"""The station parameters, and the stations' positions and heights as arrays."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessing,
    QgsProcessingFeatureSource,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterString,
    QgsWkbTypes,
)

from ...core.constants import FOOT, US_SURVEY_FOOT
from ...core.messages import InputError, Message
from ...core.settings import StationHeight, StationSettings, Surface
from ...core.stations import Note
from ...jobs.files.numerals import read_column
from .base import Run
from .translation import tr
from .widgets import choice, described, number, optional_raster

HEIGHT_UNITS = (1.0, FOOT, US_SURVEY_FOOT)
#: What tables hold for a missing height. Beyond the limits (m), there is no gravity station.
SENTINELS, PLAUSIBLE = (-9999.0, -32768.0, 99999.0), (-12_000.0, 1e6)
#: Features between two looks at the cancel button.
STEP = 4096


def input_parameters() -> list[Any]:
    return [
        described(
            QgsProcessingParameterFeatureSource("INPUT", tr("Stations"), [QgsProcessing.SourceType.TypeVectorPoint]),
            tr("Points in any CRS. The result keeps all their fields."),
        ),
        described(
            QgsProcessingParameterField("HEIGHT_FIELD", tr("Station height"), None, "INPUT", optional=True),
            tr("The field with each station's height. Empty: the points' Z, or else the DEM's height."),
        ),
    ]


def station_parameters() -> list[Any]:
    return [
        choice(
            "HEIGHT_UNIT",
            tr("Unit of the station heights"),
            tr("Applies to the height field, or to Z."),
            [tr("Metres"), tr("Feet"), tr("US survey feet")],
        ),
        optional_raster(
            "GEOID",
            tr("Geoid, for ellipsoidal station heights"),
            tr("A raster of geoid heights. If given, the station heights are taken as ellipsoidal and converted."),
        ),
        choice(
            "STATION_HEIGHT",
            tr("Where station and DEM disagree"),
            tr("Land stations stand on the ground, so a difference is an error of the DEM or of the position."),
            [
                tr("Bend the ground to the station"),
                tr("Move the station to the ground"),
                tr("Keep both as given (air, ship, underground)"),
            ],
        ),
        number(
            "BEND_RADIUS",
            tr("Bend radius (m)"),
            tr("The bend falls linearly to nothing at this distance. Empty: twice a cell's longer side."),
            None,
        ),
        choice(
            "SURFACE",
            tr("Ground next to a station"),
            tr(
                "The smooth surface runs through the centres of the 17 × 17 nearest cells. On a slope, flat tops "
                "make the result depend on where in its cell a station falls."
            ),
            [tr("Smooth"), tr("Flat-topped cells")],
        ),
        described(
            QgsProcessingParameterString("PREFIX", tr("Prefix for the new fields"), optional=True),
            tr("Goes before each new field's name, so that it cannot clash with an existing one."),
            advanced=True,
        ),
    ]


def read_rules(run: Run) -> StationSettings:
    rules = StationSettings(
        StationHeight(run.option("STATION_HEIGHT")), Surface(run.option("SURFACE")), run.optional_number("BEND_RADIUS")
    )
    if rules.bend_radius and rules.height_rule is not StationHeight.BEND_GROUND:
        run.warn(Message("The bend radius has no effect, since the ground is not bent to the stations."))
    return rules


def note_texts(flags: np.ndarray) -> list[str | None]:
    texts = {
        Note.NO_POSITION: tr("no single position"),
        Note.OFF_DEM: tr("outside the DEM"),
        Note.NO_HEIGHT: tr("no valid height"),
        Note.NO_GEOID: tr("outside the geoid"),
        Note.NEAR_POLE: tr("next to a pole: cells are flat and not bent"),
        Note.AT_SHORE: tr("at a shore: sensitive to where the DEM puts it"),
        Note.AT_SEAM: tr("next to ground from a coarser DEM"),
        Note.OVER_VOID: tr("over a void in the DEM"),
        Note.BENT: tr("ground bent by over half a cell: check position and height"),
        Note.MOVED: tr("moved by over half a cell: check position and height"),
    }
    joined = {
        value: "; ".join(text for flag, text in texts.items() if value & flag) or None
        for value in np.unique(flags).astype(int).tolist()
    }
    return [joined[value] for value in flags.astype(int).tolist()]


@dataclass
class Stations:
    """One entry for each feature, in the source's order, with NaN for what is missing. Heights are metres."""

    source: QgsProcessingFeatureSource
    x: np.ndarray
    y: np.ndarray
    heights: np.ndarray | None


def all_features(source: QgsProcessingFeatureSource, request: QgsFeatureRequest) -> Any:
    """A feature with a faulty geometry gets a note, rather than being skipped or stopping the run."""
    return source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)


def read_stations(run: Run, crs: QgsCoordinateReferenceSystem, on_ground: bool) -> Stations:
    """The stations in `crs`. Those `on_ground` are known to stand on land."""
    source = run.algorithm.parameterAsSource(run.parameters, "INPUT", run.context)
    if source is None:
        raise InputError("The stations cannot be read from {path}. Choose a point layer.", path=run.text("INPUT"))
    if not source.sourceCrs().isValid():
        raise InputError("The stations have no CRS, so their place is unknown. Assign one in the layer's properties.")
    name = run.text("HEIGHT_FIELD")
    index = source.fields().lookupField(name) if name else -1
    if name and index < 0:
        raise InputError(
            "The stations have no field {name}. Choose one of: {names}.",
            name=name,
            names=", ".join(source.fields().names()),
        )
    request = QgsFeatureRequest().setSubsetOfAttributes([index] if name else [])
    request.setDestinationCrs(crs, run.context.transformContext())
    places, values, count = [], [], max(source.featureCount(), 1)
    for feature in all_features(source, request):
        places.append(_single_place(feature.geometry()))
        if name:
            values.append(feature.attribute(index))
        if not len(places) % STEP:
            run.progress(min(len(places) / count, 1))
    x, y, z = np.array(places, float).reshape(-1, 3).T
    heights = _numbers(values, name) if name else z if QgsWkbTypes.hasZ(source.wkbType()) else None
    if heights is not None and not name and on_ground and not np.nan_to_num(z).any():
        run.warn(Message("Every station's Z is zero or missing, so the stations were put on the DEM instead."))
        heights = None
    if heights is None:
        if run.given("GEOID") or run.option("HEIGHT_UNIT"):
            raise InputError(
                "A geoid or a height unit is given, but the stations have no heights. Choose the height field."
            )
        return Stations(source, x, y, None)
    metres = heights * HEIGHT_UNITS[run.option("HEIGHT_UNIT")]
    metres[np.isin(heights, SENTINELS) | (metres < PLAUSIBLE[0]) | (metres > PLAUSIBLE[1])] = np.nan
    return Stations(source, x, y, metres)


def _single_place(geometry: Any) -> tuple[float, float, float]:
    point = geometry.constGet()
    try:
        return point.x(), point.y(), point.z()
    except AttributeError:
        distinct = {(vertex.x(), vertex.y()): vertex.z() for vertex in geometry.vertices()}
        return next(((*place, z) for place, z in distinct.items() if len(distinct) == 1), (math.nan,) * 3)


def _numbers(values: list[Any], name: str) -> np.ndarray:
    numbers = np.array([value if type(value) in (float, int) else math.nan for value in values], float)
    texts = [k for k, value in enumerate(values) if isinstance(value, str)]
    numbers[texts] = read_column([values[k] for k in texts], name)
    if len(numbers) and np.isnan(numbers).all():
        raise InputError("The field {name} holds no numbers. Choose another field.", name=name)
    return numbers
