"""The stations' places in another CRS, as the project transforms them, with a warning if the datum shift is lacking."""

from __future__ import annotations

import math
import re
import struct
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDatumTransform,
    QgsGeometry,
    QgsPointXY,
)

from ...core.basics.arrays import FloatArray
from ...core.basics.constants import EARTH_RADIUS
from ...core.basics.messages import Message
from ...core.reductions.terms import SEMIMAJOR_AXIS
from ...jobs.rasters.georeference import reference
from .base import Run
from .rasters import wkt
from .readings import STEP

#: Metres north or south that change normal gravity by 0.01 mGal at most.
LATITUDE_TOLERANCE = 12.0
#: Metres. A datum on an ellipsoid this close to WGS 84's comes from satellites, and the shift is too small to matter.
LIKE_WGS84 = 2.5
#: Metres. A station that moves less from one datum to the other was not shifted.
UNSHIFTED = 0.02
_LINE_HEADER = struct.Struct("<BII")


def transformed(run: Run, places: FloatArray, source: Any, target: Any, tolerance: float) -> FloatArray:
    """`places` has x and y along its first axis. They become NaN where `target` has none.

    An error of `tolerance` metres is not worth a warning.
    """
    if source == target:
        return places
    transform = QgsCoordinateTransform(source, target, run.context.transformContext())
    result, fell_back = _apply(transform, places)
    if not transform.isValid() or any(reference(wkt(crs)).IsLocal() for crs in (source, target)):
        if np.array_equal(result, places, equal_nan=True):
            run.warn(
                Message(
                    "No transformation leads from {source} to {target}, so the stations' coordinates were taken as "
                    "they are. Assign each layer its true CRS.",
                    source=_name(source),
                    target=_name(target),
                )
            )
    elif (known := np.isfinite(result).all(axis=0)).any() and (
        fault := _datum_fault(run, transform, places[:, known], result[:, known], fell_back, tolerance)
    ):
        run.warn(fault)
    return result


def _datum_fault(
    run: Run,
    transform: Any,
    before: FloatArray,
    after: FloatArray,
    fell_back: int,
    tolerance: float,
) -> Message | None:
    source, target = transform.sourceCrs(), transform.destinationCrs()
    chosen = run.context.transformContext().calculateCoordinateOperation(source, target)
    axes = [_classical_axis(crs) for crs in (source, target)]
    if not chosen and not any(axes):
        return None
    old, new = in_degrees(before, source), in_degrees(after, target)
    centre = QgsPointXY(*old[:, len(old[0]) // 2])
    listed = QgsDatumTransform.operations(source, target)
    local = [each for each in listed if each.accuracy >= 0 and _covers(each.bounds, centre)]
    best = min((each for each in local if not each.isAvailable), key=lambda each: each.accuracy, default=None)
    grids = ", ".join(grid.shortName for grid in best.grids if not grid.isAvailable) if best else ""
    metres = np.radians(np.abs((new - old + 180) % 360 - 180)).max(axis=0) * EARTH_RADIUS
    # QGIS replaces a chosen operation whose grid is missing, and does not count that as falling back.
    in_use = transform.instantiatedCoordinateOperationDetails().proj
    if any(grid not in in_use for grid in re.findall(r"grids=(\S+)", chosen)):
        fell_back = len(metres)
    # A CRS that names only its ellipsoid is most likely on the other's datum, if that has the same.
    if axes[0] != axes[1] and (count := np.count_nonzero(metres < UNSHIFTED)) and (fell_back or not chosen):
        return Message(
            "No datum shift was applied to {count:,} stations on the way from {source} to {target}, so they may be "
            "misplaced by some hundred metres. Choose a transformation in the project's properties and install its "
            "grid, or assign a CRS that names its datum.",
            count=count,
            source=_name(source),
            target=_name(target),
        )
    if chosen and fell_back:
        return Message(
            "The project's transformation from {source} to {target} failed for {count:,} stations, so another was "
            "used. Install its grid, or choose one that covers the survey in the project's properties.",
            count=fell_back,
            source=_name(source),
            target=_name(target),
        )
    accuracy = min((each.accuracy for each in local if each.isAvailable), default=0.0)
    if not chosen and best and grids and accuracy > max(tolerance, 2 * best.accuracy):
        return Message(
            "The datum shift from {source} to {target} is good to only {accuracy:g} m, since the grid {grids} is "
            "missing. Install it in the project's properties, under Transformations.",
            accuracy=accuracy,
            grids=grids,
            source=_name(source),
            target=_name(target),
        )
    return None


def _apply(transform: Any, places: FloatArray) -> tuple[FloatArray, int]:
    """The new places, and for how many QGIS fell back on another operation than the one that it was given."""
    transform.disableFallbackOperationHandler(True)
    result, fell_back = np.full(places.shape, np.nan), 0
    known = np.flatnonzero(np.isfinite(places).all(axis=0))
    for part in np.split(known, range(STEP, len(known), STEP)):
        # As the vertices of a line, many points take one call.
        (line := QgsGeometry()).fromWkb(_LINE_HEADER.pack(1, 2, len(part)) + places[:, part].T.astype("<f8").tobytes())
        try:
            line.transform(transform)
            result[:, part] = np.frombuffer(bytes(line.asWkb())[_LINE_HEADER.size :], float).reshape(-1, 2).T
            if np.isfinite(result[:, part]).all() and not transform.fallbackOperationOccurred():
                continue
        except QgsCsException:
            pass
        # One station's failure must not decide for the others.
        for station in part.tolist():
            try:
                point = transform.transform(QgsPointXY(*places[:, station]))
                result[:, station] = point.x(), point.y()
                fell_back += transform.fallbackOperationOccurred()
            except QgsCsException:
                result[:, station] = np.nan
    result[:, ~np.isfinite(result).all(axis=0)] = np.nan
    return result, fell_back


def in_degrees(places: FloatArray, crs: Any) -> FloatArray:
    """Longitude from Greenwich and latitude, on the CRS's own datum."""
    geographic = reference(wkt(crs)).CloneGeogCS()
    if not crs.isGeographic():
        own = QgsCoordinateReferenceSystem.fromWkt(geographic.ExportToWkt(["FORMAT=WKT2_2018"]))
        places = _apply(QgsCoordinateTransform(crs, own, QgsCoordinateTransformContext()), places)[0]
    meridian = float(geographic.GetAttrValue("PRIMEM", 1) or 0)
    return places * math.degrees(geographic.GetAngularUnits()) + [[meridian], [0]]


def _classical_axis(crs: Any) -> int:
    """The semi-major axis (m) of an ellipsoid that was fitted to one region. Zero for a global one, or a sphere."""
    definition = reference(wkt(crs))
    axis = definition.GetSemiMajor()
    return round(axis) if definition.GetInvFlattening() and abs(axis - SEMIMAJOR_AXIS) > LIKE_WGS84 else 0


def _covers(bounds: Any, point: QgsPointXY) -> bool:
    """An area of use may reach across the date line."""
    width = (bounds.xMaximum() - bounds.xMinimum()) % 360 or 360
    return (point.x() - bounds.xMinimum()) % 360 <= width and bounds.yMinimum() <= point.y() <= bounds.yMaximum()


def _name(crs: Any) -> str:
    return crs.authid() or crs.description() or crs.toProj()
