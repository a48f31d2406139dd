"""From two coordinates to places on the Earth: their CRS, their range, and the usual slips."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ...core.basics.arrays import BoolArray, FloatArray
from ...core.basics.messages import InputError, Message, Monitor
from ..rasters.georeference import reference, transform
from .coordinates import Coordinate
from .names import OLD_DATUM, System, axis_of
from .remarks import Remarks
from .sentinels import beyond, could_be_sentinel

#: How far from the other stations a place must lie to be suspect, in degrees and in projected units.
FAR_DEGREES, FAR_UNITS = 1.0, 1000.0
#: Projections are often used somewhat beyond their area (degrees).
AREA_MARGIN = 5.0
#: Fewer stations do not show where a survey lies.
FEWEST_FOR_COMPARISON = 3
DEGREE_AXES = [(System.DEGREES, 0), (System.DEGREES, 1)]


def positions(x: Coordinate, y: Coordinate, geographic: bool | None, remarks: Remarks) -> tuple[FloatArray, FloatArray]:
    """Both are NaN where a station has no position. Without a CRS, they are longitude and latitude."""
    degrees = _in_degrees(x, y, geographic)
    if [axis and (axis.system, axis.direction) for axis in map(axis_of, (y.name, x.name))] == DEGREE_AXES:
        remarks.monitor.warn(
            Message("As asked, {x} was taken for the longitude and {y} for the latitude.", x=x.name, y=y.name)
        )
    east, north = x.values.copy(), y.values.copy()
    missing = np.isnan(east) | np.isnan(north)
    filler = _fillers(east, north, degrees, remarks) & ~missing
    east[missing | filler] = north[missing | filler] = np.nan
    for rows, note in ((missing, Message("no position")), (filler, Message("no position: a no-data value instead"))):
        remarks.note(np.flatnonzero(rows), note)
    if missing.any():
        lines = remarks.where(np.flatnonzero(missing))
        remarks.monitor.warn(
            Message("These lines lack a coordinate, and are kept without a point: {lines}.", lines=lines)
        )
    if filler.any():
        first = np.argmax(filler)
        remarks.monitor.warn(
            Message(
                "These lines have a no-data value for a position, such as {x:.10g}, {y:.10g}, and are kept without a "
                "point: {lines}.",
                x=x.values[first],
                y=y.values[first],
                lines=remarks.where(np.flatnonzero(filler)),
            )
        )
    if np.isnan(east).all():
        raise InputError(
            "No station has a position in the columns {x} and {y}. Fill them in, or set X_COLUMN and Y_COLUMN.",
            x=x.name,
            y=y.name,
        )
    if degrees:
        _drop_impossible(east, north, x, y, remarks)
        _wrap(east, remarks)
        _warn_of_whole_degrees(east, north, remarks.monitor)
    elif np.nanmax(np.abs(east)) <= 360 and np.nanmax(np.abs(north)) <= 90:
        remarks.monitor.warn(
            Message("The coordinates look like degrees, but the CRS is projected. If they are, set CRS to EPSG:4326.")
        )
    _flag_swapped(east, north, FAR_DEGREES if degrees else FAR_UNITS, remarks)
    return east, north


def check_area(x: FloatArray, y: FloatArray, authority: str, monitor: Monitor) -> None:
    """Warn if the middle of the survey lies outside the area for which the CRS is meant."""
    area = None
    if authority.startswith(("EPSG:", "ESRI:")):
        with suppress(RuntimeError):
            area = (crs := reference(authority)).GetAreaOfUse()
    if area is None:
        return
    middle = np.array([np.nanmedian(x), np.nanmedian(y)])
    # As written, swapped, and mirrored.
    trials = np.array([middle, middle[::-1], middle * [-1, 1]]).T.copy()
    longitude, latitude = transform(trials[0], trials[1], crs, reference("EPSG:4326"))
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    with np.errstate(invalid="ignore"):
        inside = (longitude - area.west_lon_degree + AREA_MARGIN) % 360 <= width + 2 * AREA_MARGIN
    inside &= (latitude >= area.south_lat_degree - AREA_MARGIN) & (latitude <= area.north_lat_degree + AREA_MARGIN)
    if not inside[0] and inside[2] and crs.IsGeographic() and middle[0] > 0:
        monitor.warn(
            Message(
                "The stations lie outside the area of {crs}, but would lie inside if their longitudes were west. If "
                "they are, set POSITIVE_WEST.",
                crs=authority,
            )
        )
    elif not inside[0] and inside[1]:
        monitor.warn(
            Message(
                "The stations lie outside the area of {crs}, but would lie inside with the coordinates swapped. Set "
                "X_COLUMN to the eastings and Y_COLUMN to the northings.",
                crs=authority,
            )
        )
    elif not inside[0]:
        monitor.warn(Message("The stations lie outside the area of {crs}. Check CRS and the units.", crs=authority))


def _in_degrees(x: Coordinate, y: Coordinate, geographic: bool | None) -> bool:
    named = all((axis := axis_of(name)) and axis.system is System.DEGREES for name in (x.name, y.name))
    angular = x.angular and y.angular
    if geographic is None and not (named or angular):
        raise InputError(
            "The columns {x} and {y} do not say which coordinate system they are in. Set CRS: to EPSG:4326 if they "
            "are longitude and latitude in WGS 84, or else to the survey's projection.",
            x=x.name,
            y=y.name,
        )
    if geographic is None and (datum := OLD_DATUM.search(f"{x.name} {y.name}")):
        raise InputError(
            "The columns {x} and {y} are in the datum {datum}, not in WGS 84. Set CRS to that datum.",
            x=x.name,
            y=y.name,
            datum=datum[0],
        )
    small = np.count_nonzero(np.abs(x.values) <= 360) > np.count_nonzero(np.abs(x.values) > 360)
    if geographic is False and (angular or (named and small)):
        raise InputError(
            "The columns {x} and {y} are degrees, but the CRS is projected. CRS describes the file: leave it empty "
            "for WGS 84, or choose a geographic one.",
            x=x.name,
            y=y.name,
        )
    return geographic is not False


def _fillers(east: FloatArray, north: FloatArray, degrees: bool, remarks: Remarks) -> BoolArray:
    """Sentinels, and 0, 0. But 99° W runs through Mexico, so a value among its neighbours is a position."""
    margin = FAR_DEGREES if degrees else FAR_UNITS
    suspect_east, suspect_north = could_be_sentinel(east), could_be_sentinel(north)
    origin = (east == 0) & (north == 0)
    sound = ~(suspect_east | suspect_north | origin)
    far_east, far_north = beyond(east, east[sound], margin), beyond(north, north[sound], margin)
    filler = (suspect_east & far_east) | (suspect_north & far_north) | (origin & (far_east | far_north))
    if len(rows := np.flatnonzero((east == -99) & ~filler)) and degrees:
        remarks.monitor.warn(
            Message(
                "The longitude -99 was taken as true, since other stations lie near it. If it means no value, empty "
                "it on these lines: {lines}.",
                lines=remarks.where(rows),
            )
        )
    return filler


def _drop_impossible(east: FloatArray, north: FloatArray, x: Coordinate, y: Coordinate, remarks: Remarks) -> None:
    impossible = (np.abs(east) > 360) | (np.abs(north) > 90)
    swapped = impossible & (np.abs(east) <= 90) & (np.abs(north) <= 360)
    # A survey across 90° of longitude has swapped rows that are possible, so a few impossible ones decide.
    if swapped.any() and np.nanmax(np.abs(east)) <= 90 and not _stand_apart(north, swapped):
        row = np.argmax(swapped)
        raise InputError(
            "Latitude and longitude seem swapped: on line {line}, the latitude {y} is {value:.10g}. Set X_COLUMN to "
            "{y} and Y_COLUMN to {x}, or correct the header.",
            line=remarks.lines[row],
            value=north[row],
            x=x.name,
            y=y.name,
        )
    if 2 * np.count_nonzero(impossible) > np.count_nonzero(np.isfinite(east)):
        row = np.argmax(impossible)
        raise InputError(
            "The columns {x} and {y} are not degrees: line {line} has {east:.10g}, {north:.10g}. Set CRS to their "
            "projection, check DECIMAL_MARK, or set ANGLE_FORMAT for packed angles such as 340747.",
            x=x.name,
            y=y.name,
            line=remarks.lines[row],
            east=east[row],
            north=north[row],
        )
    rows = np.flatnonzero(swapped)
    remarks.flag(
        rows,
        Message("no position: latitude and longitude seem swapped"),
        Message(
            "Latitude and longitude seem swapped on these lines, which are kept without a point: {lines}.",
            lines=remarks.where(rows),
        ),
    )
    rows = np.flatnonzero(impossible & ~swapped)
    remarks.flag(
        rows,
        Message("no position: out of range"),
        Message(
            "Latitude or longitude is out of range on these lines, which are kept without a point: {lines}.",
            lines=remarks.where(rows),
        ),
    )
    east[impossible] = north[impossible] = np.nan


def _stand_apart(north: FloatArray, swapped: BoolArray) -> bool:
    """Whether the impossible latitudes are a few slips, rather than the end of a run of longitudes."""
    few = 2 * np.count_nonzero(swapped) < np.count_nonzero(np.isfinite(north))
    return bool(few and beyond(north[swapped], north[np.abs(north) <= 90], FAR_DEGREES).all())


def _wrap(east: FloatArray, remarks: Remarks) -> None:
    if len(rows := np.flatnonzero(np.abs(east) > 180)):
        east[rows] -= np.copysign(360, east[rows])
        remarks.monitor.warn(
            Message(
                "Longitudes run from 0 to 360. The points were placed between -180 and 180, and the column keeps its "
                "values. Lines: {lines}.",
                lines=remarks.where(rows),
            )
        )


def _warn_of_whole_degrees(east: FloatArray, north: FloatArray, monitor: Monitor) -> None:
    if np.count_nonzero(np.isfinite(east)) >= FEWEST_FOR_COMPARISON and not (
        np.any(np.nan_to_num(east) % 1) and np.any(np.nan_to_num(north) % 1)
    ):
        monitor.warn(
            Message(
                "Every longitude or latitude is in whole degrees. If minutes and seconds have columns of their own, "
                "put them right after the degrees and name them min and sec."
            )
        )


def _flag_swapped(east: FloatArray, north: FloatArray, margin: float, remarks: Remarks) -> None:
    """Single stations that lie far from the survey, and would lie within it the other way round."""
    known = np.isfinite(east)
    if np.count_nonzero(known) < FEWEST_FOR_COMPARISON:
        return
    spans = []
    for values in (east, north):
        low, high = np.quantile(values[known], [0.25, 0.75])
        spans.append(np.array([2 * low - high, 2 * high - low]))
    outside = beyond(east, spans[0], margin) & beyond(north, spans[1], margin)
    rows = np.flatnonzero(outside & ~beyond(north, spans[0], margin) & ~beyond(east, spans[1], margin))
    remarks.flag(
        rows,
        Message("the coordinates may be swapped"),
        Message(
            "These lines lie far from the other stations, but would lie among them with the coordinates swapped: "
            "{lines}. They were placed as written. Check them.",
            lines=remarks.where(rows),
        ),
    )
