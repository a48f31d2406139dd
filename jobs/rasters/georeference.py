"""Where a raster file's cells are: its CRS, its grid, and the way from map coordinates to rows and columns."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any

import numpy as np
from osgeo import gdal, osr

from ...core.basics.arrays import FloatArray, Window, listed
from ...core.basics.messages import InputError, Message, Monitor
from ...core.geometry.ellipsoid import WGS84, Ellipsoid
from ...core.geometry.grid import Grid
from ..specs import Extent, RasterSource
from .formats.datasets import says_degrees

#: Points along each side of an extent that is taken to another CRS.
OUTLINE = 33
#: Points that are transformed at once.
BATCH = 65_536
#: In metres: a usual shift between two datums, and a difference of axes under which two ellipsoids are one.
DATUM_SHIFT, SAME_ELLIPSOID = 100.0, 5.0


def reference(definition: str) -> Any:
    """A CRS whose coordinates come as x, y: longitude before latitude."""
    crs = osr.SpatialReference()
    try:
        crs.SetFromUserInput(definition)
    except RuntimeError as error:
        raise InputError(
            "A layer's CRS cannot be used ({reason}). If it names a datum grid, install that grid in QGIS. Otherwise "
            "assign the layer a standard CRS.",
            reason=str(error).strip(),
        ) from None
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def transform(x: FloatArray, y: FloatArray, source: Any, target: Any) -> tuple[FloatArray, FloatArray]:
    """Coordinates in another CRS, with NaN where they have none."""
    if source.IsSame(target):
        return x, y
    result = np.full((2, len(x)), np.nan)
    known = np.flatnonzero(np.isfinite(x) & np.isfinite(y))
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        operation = osr.CoordinateTransformation(source, target)
        waiting = np.split(known, range(BATCH, len(known), BATCH)) if len(known) else []
        while waiting:
            part = waiting.pop()
            try:
                result[:, part] = np.array(operation.TransformPoints(listed(np.c_[x[part], y[part]]))).T[:2]
            except RuntimeError:
                # One point that has no place fails its whole batch.
                waiting += np.array_split(part, 2) if len(part) > 1 else []
    except (RuntimeError, TypeError):
        pass
    finally:
        gdal.PopErrorHandler()
    result[:, ~np.isfinite(result).all(axis=0)] = np.nan
    return result[0], result[1]


def meridian(crs: Any) -> float:
    """The longitude of a CRS's prime meridian east of Greenwich, in radians."""
    return math.radians(float(crs.GetAttrValue("PRIMEM", 1) or 0))


def ground_positions(x: FloatArray, y: FloatArray, crs: Any) -> FloatArray:
    """Earth-centred positions (m) on the CRS's ellipsoid, along the first axis."""
    geographic, ellipsoid = _geographic(crs)
    longitude, latitude = np.multiply(transform(x, y, crs, geographic), geographic.GetAngularUnits())
    return ellipsoid.positions(longitude + meridian(geographic), latitude)


def _geographic(crs: Any) -> tuple[Any, Ellipsoid]:
    geographic = reference("EPSG:4326") if crs.IsDerivedGeographic() else crs.CloneGeogCS()
    geographic.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    axis = geographic.GetSemiMajor()
    ellipsoid = Ellipsoid(axis, 1 - geographic.GetSemiMinor() / axis)
    # A projection on a sphere the size of the Earth takes ordinary latitudes, so its ground is the ellipsoid.
    if not ellipsoid.flattening and abs(axis / WGS84.semimajor_axis - 1) < 0.01:
        ellipsoid = WGS84
    return geographic, ellipsoid


class Georeference:
    """The grid turned, if need be, so that rows run south and columns east."""

    def __init__(self, dataset: Any, source: RasterSource, monitor: Monitor) -> None:
        self.shape: tuple[int, int] = dataset.RasterYSize, dataset.RasterXSize
        self._path = source.path
        stored = dataset.GetGeoTransform(can_return_null=True)
        if stored is None or stored[1] * stored[5] == stored[2] * stored[4]:
            raise InputError(
                "{path} has no position or cell size, and no CRS can give it one. Georeference it first.",
                path=source.path,
            )
        left, width, row_x, top, column_y, height = stored
        aligned = not row_x and not column_y
        self._steps = -1 if aligned and height > 0 else 1, -1 if aligned and width < 0 else 1
        if self._steps[0] < 0:
            top, height = top + height * self.shape[0], -height
        if self._steps[1] < 0:
            left, width = left + width * self.shape[1], -width
        self.geotransform = left, width, row_x, top, column_y, height
        definition = source.crs or dataset.GetProjection() or self._assumed_crs(dataset, source, monitor)
        self.crs = reference(definition)
        if self.crs.GetAxesCount() > 2:
            self.crs.DemoteTo2D()
        #: A full turn of longitude in map units, or nothing for a projection.
        self.turn = round(2 * math.pi / self.crs.GetAngularUnits(), 6) if self.crs.IsGeographic() else 0.0
        x, y = self._corner_nodes()
        if self.turn and (np.abs(y).max() > self.turn / 4 + abs(height) / 100 or np.ptp(x) > self.turn * 1.01):
            raise InputError(
                "The CRS of {path} is in degrees, but its coordinates are not. Assign the layer its true CRS.",
                path=source.path,
            )
        if self.crs.IsProjected() and not dataset.GetProjection() and says_degrees(dataset) and self._fits_degrees():
            raise InputError(
                "{path} says that its axes are longitude and latitude, but it was given a projected CRS. Give it a "
                "CRS in degrees, or none.",
                path=source.path,
            )

    def in_file(self, window: Window) -> Window:
        (rows, columns), (top, left, bottom, right) = self.shape, window
        if self._steps[0] < 0:
            top, bottom = rows - bottom, rows - top
        if self._steps[1] < 0:
            left, right = columns - right, columns - left
        return Window(top, left, bottom, right)

    def upright(self, stored: FloatArray) -> FloatArray:
        return stored[:: self._steps[0], :: self._steps[1]]

    def coordinates(self, rows: FloatArray, columns: FloatArray) -> tuple[FloatArray, FloatArray]:
        left, width, row_x, top, column_y, height = self.geotransform
        return left + (columns + 0.5) * width + (rows + 0.5) * row_x, top + (columns + 0.5) * column_y + (
            rows + 0.5
        ) * height

    def places(self, x: FloatArray, y: FloatArray, crs: Any = None) -> tuple[FloatArray, FloatArray]:
        """The rows and columns of coordinates, with longitudes in any turn."""
        if crs is not None:
            x, y = transform(x, y, crs, self.crs)
        if self.turn:
            x = x - self.turn * np.round((x - self._corner_nodes()[0].mean()) / self.turn)
        return self._places(x, y)

    @property
    def period(self) -> int:
        """The columns in one turn of a grid that goes round the globe, or else zero."""
        _, width, row_x, _, column_y, _ = self.geotransform
        columns = 0.0 if row_x or column_y else self.turn / width
        return round(columns) if round(columns) <= self.shape[1] and abs(columns - round(columns)) < 0.01 else 0

    @cached_property
    def grid(self) -> Grid:
        if self.crs.IsLocal():
            _, width, row_x, _, column_y, height = np.array(self.geotransform) * self.crs.GetLinearUnits()
            return Grid.flat(self.shape, math.hypot(width, column_y), math.hypot(row_x, height))
        grid = Grid.fit(self.shape, lambda rows, columns: ground_positions(*self.coordinates(rows, columns), self.crs))
        _, _, row_x, top, column_y, height = self.geotransform
        if self.turn and not row_x and not column_y:
            north, south = (round((pole - top) / height - 0.5, 4) for pole in (self.turn / 4, -self.turn / 4))
            grid.poles, grid.period = (north, south), self.period
        return grid

    def grid_in_frame_of(self, main: Georeference, monitor: Monitor) -> Grid:
        """The ground, moved to make up for any difference of datum where the main raster lies."""
        if self.crs.IsLocal() or main.crs.IsLocal():
            raise InputError("A raster in a local CRS cannot be combined with others. Assign it a CRS on the Earth.")
        if self.crs.IsSameGeogCS(main.crs):
            return self.grid
        middle = np.array([[(size - 1) / 2] for size in main.shape])
        (own, ellipsoid), (theirs, their_ellipsoid) = _geographic(self.crs), _geographic(main.crs)
        start = transform(*main.coordinates(*middle), main.crs, theirs)
        degrees = transform(*start, theirs, own)
        # Where PROJ knows no shift, it passes longitude and latitude on as they are, even to another ellipsoid.
        unknown = np.array_equal(degrees, start) and (
            abs(ellipsoid.semimajor_axis - their_ellipsoid.semimajor_axis) > SAME_ELLIPSOID
        )
        failed = not np.isfinite(degrees).all()
        if failed or (unknown and self.grid.typical_side < 10 * DATUM_SHIFT):
            monitor.warn(
                Message(
                    "The datum of {path} could not be related to the DEM's, so it may lie {shift:g} m or more out of "
                    "place. Install the datum's grid in QGIS, or assign both layers a CRS with a known datum.",
                    path=self._path,
                    shift=DATUM_SHIFT,
                )
            )
        if failed:
            return self.grid
        there = ellipsoid.positions(
            degrees[0] * own.GetAngularUnits() + meridian(own), degrees[1] * own.GetAngularUnits()
        )
        return self.grid.moved((main.grid.positions(*middle) - there)[:, 0])

    def window(self, extent: Extent | None) -> Window:
        """The nodes inside an extent, or the cell under one too small to hold any."""
        whole = Window.whole(self.shape)
        if extent is None:
            return whole
        x, y = self._outline(extent)
        found = []
        for shift in (0.0, -self.turn, self.turn) if len(x) else ():
            rows, columns = self._places(x + shift, y)
            (top, bottom), (left, right) = _node_span(rows), _node_span(columns)
            if (part := Window(top, left, bottom, right).overlap(whole)).size:
                found.append(part)
        if len(found) > 1 and 0 < self.period < self.shape[1]:
            # A global grid that repeats its first column has that meridian twice, and once is enough.
            copies = (0, 1), (self.period, self.period + 1)
            found = [part for part in found if (part.left, part.right) not in copies] or found[:1]
        if not found:
            corners = self._corner_nodes()
            raise InputError(
                "The extent lies off the DEM, which spans x {west:.8g} to {east:.8g} and y {south:.8g} to {north:.8g}. "
                "Check the extent and its CRS, or leave it empty for the whole DEM.",
                west=corners[0].min(),
                east=corners[0].max(),
                south=corners[1].min(),
                north=corners[1].max(),
            )
        return Window(*np.min(found, axis=0)[:2].tolist(), *np.max(found, axis=0)[2:].tolist())

    def _outline(self, extent: Extent) -> tuple[FloatArray, FloatArray]:
        """Points in the raster's CRS whose bounds are those of the extent."""
        sides = np.linspace(extent.west, extent.east, OUTLINE), np.linspace(extent.south, extent.north, OUTLINE)
        x, y = (axis.ravel() for axis in np.meshgrid(*sides))
        if not extent.crs or (crs := reference(extent.crs)).IsSame(self.crs):
            return x, y
        x, y = transform(x, y, crs, self.crs)
        if self.turn:
            x, y = self.coordinates(*self.places(x, y))
        # An extent far larger than the raster may not survive the way there, so the raster also goes to it.
        spans = (np.linspace(0, size - 1, OUTLINE) for size in self.shape)
        own_x, own_y = self.coordinates(*(axis.ravel() for axis in np.meshgrid(*spans)))
        there_x, there_y = transform(own_x, own_y, self.crs, crs)
        inside = (
            (there_x >= extent.west) & (there_x <= extent.east) & (there_y >= extent.south) & (there_y <= extent.north)
        )
        known = np.isfinite(x)
        return np.append(x[known], own_x[inside]), np.append(y[known], own_y[inside])

    def _places(self, x: FloatArray, y: FloatArray) -> tuple[FloatArray, FloatArray]:
        left, width, row_x, top, column_y, height = self.geotransform
        x, y, determinant = x - left, y - top, width * height - row_x * column_y
        return (y * width - x * column_y) / determinant - 0.5, (x * height - y * row_x) / determinant - 0.5

    def _corner_nodes(self) -> tuple[FloatArray, FloatArray]:
        return self.coordinates(
            np.array([0, 0, 1, 1]) * (self.shape[0] - 1), np.array([0, 1, 0, 1]) * (self.shape[1] - 1)
        )

    def _fits_degrees(self) -> bool:
        x, y = self._corner_nodes()
        return bool(x.min() >= -360 and x.max() <= 360.001 and np.abs(y).max() <= 90.001)

    def _assumed_crs(self, dataset: Any, source: RasterSource, monitor: Monitor) -> str:
        x, y = self._corner_nodes()
        cell = max(abs(self.geotransform[1]), abs(self.geotransform[5]))
        # Metres on a local grid come in round decimal cells; degrees come in arc seconds, or span the globe.
        seconds = cell * 3600
        decimal = abs(cell * 100 - round(cell * 100)) < 1e-6 and cell > 0.005
        arc_cells = cell < 0.2 and not decimal and (cell < 0.001 or abs(seconds - round(seconds)) < 0.01)
        global_span = abs(np.ptp(x) - 360) <= cell * 1.01 and abs(np.ptp(y) - 180) <= cell * 1.01
        if self._fits_degrees() and (says_degrees(dataset) or arc_cells or global_span):
            monitor.warn(
                Message("{path} has no CRS. It was read as longitude and latitude on WGS 84.", path=source.path)
            )
            return "EPSG:4326"
        if not source.spare_crs:
            raise InputError(
                "{path} has no CRS, so its distances are unknown. For a DEM, set “CRS of a DEM that has none” "
                "(DEM_CRS). Assign one to any other raster in the layer's properties, with the tool Assign "
                "projection, or, for a text or Geosoft grid, in a .prj file of the same name.",
                path=source.path,
            )
        monitor.inform(took_crs(source.path, reference(source.spare_crs).GetName()))
        return source.spare_crs


def took_crs(path: str, crs: str) -> Message:
    return Message("{path} has no CRS of its own, and was read in {crs}, as DEM_CRS says.", path=path, crs=crs)


def _node_span(places: FloatArray) -> tuple[int, int]:
    low, high = np.clip([places.min(), places.max()], -2, 2**40)
    first, last = math.ceil(low - 1e-6), math.floor(high + 1e-6)
    if first > last:
        first = last = round((low + high) / 2)
    return first, last + 1
