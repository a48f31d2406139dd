"""Terrain corrections for scripts: arrays in, arrays out."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from .arrays import FloatArray, Window
from .constants import CRUST_DENSITY, DEFAULT_TOLERANCE, STANDARD_RADIUS
from .grid import correct_grid
from .messages import InputError, Monitor
from .model import Dem
from .settings import Method, Settings, SpectralSettings, StationHeight, StationSettings, Surface, Voids
from .stations import StationResults, correct_stations
from .terrain.ground import Ground
from .terrain.rasters import ArrayRaster


class ArrayOutput:
    """Collects a grid in `values`."""

    def __init__(self, window: Window, bands: tuple[int, ...] = ()) -> None:
        self._window, self.values = window, np.full((*bands, *window.shape), np.nan)

    def start(self) -> None:
        self.values[:] = np.nan

    def write(self, window: Window, values: FloatArray) -> None:
        self.values[(..., *window.within(self._window))] = values


def array_dem(heights: ArrayLike, dx: float, dy: float) -> Dem:
    values = np.asanyarray(heights)
    if values.ndim != 2 or not values.size or values.dtype.kind not in "iuf":
        raise InputError("The heights must be a two-dimensional array of numbers, with at least one cell.")
    if not (0 < dx < math.inf and 0 < dy < math.inf):
        raise InputError("The cell size is {dx:g} by {dy:g}. Give both as positive metres.", dx=dx, dy=dy)
    raster = ArrayRaster(values)
    return Dem(Ground.flat(raster.shape, dx, dy), raster)


def array_window(shape: tuple[int, int], window: tuple[slice, slice] | None) -> Window:
    if window is None:
        return Window.whole(shape)
    (top, bottom, down), (left, right, across) = (part.indices(size) for part, size in zip(window, shape))
    if bottom <= top or right <= left or (down, across) != (1, 1):
        raise InputError("The window must be two slices without a step that hold at least one cell.")
    return Window(top, left, bottom, right)


def terrain_correction(
    heights: ArrayLike,
    dx: float,
    dy: float,
    radius: float = STANDARD_RADIUS,
    *,
    inner_radius: float = 0.0,
    density: float = CRUST_DENSITY,
    voids: Voids = Voids.LEAVE_OUT,
    method: Method = Method.AUTOMATIC,
    tolerance: float = DEFAULT_TOLERANCE,
    spectral: SpectralSettings | None = None,
    window: tuple[slice, slice] | None = None,
    threads: int = 0,
    monitor: Monitor | None = None,
) -> FloatArray:
    """The planar terrain correction at each node of a DEM, in mGal, to be added to the simple Bouguer anomaly.

    `heights` are metres, with NaN or a mask for voids. Cells are `dx` metres wide along a row, and rows
    lie `dy` apart. Each cell is a flat-topped column of `density` (kg/m³), and counts when its centre lies
    beyond `inner_radius` and within `radius` (m). The automatic method is within `tolerance` (mGal) of the
    direct sum. `window` limits the result to some rows and columns; the ground around them still counts.
    `spectral` holds the options of the hybrid and linear methods.
    """
    dem = array_dem(heights, dx, dy)
    settings = Settings(radius, inner_radius, density, voids, method, tolerance, threads)
    wanted = array_window(dem.ground.shape, window)
    output = ArrayOutput(wanted)
    correct_grid(dem, wanted, settings, output, monitor or Monitor(), spectral)
    return output.values


def station_terrain_correction(
    heights: ArrayLike,
    dx: float,
    dy: float,
    x: ArrayLike,
    y: ArrayLike,
    station_heights: ArrayLike | None = None,
    radius: float = STANDARD_RADIUS,
    *,
    inner_radius: float = 0.0,
    density: float = CRUST_DENSITY,
    voids: Voids = Voids.LEAVE_OUT,
    method: Method = Method.AUTOMATIC,
    tolerance: float = DEFAULT_TOLERANCE,
    height_rule: StationHeight = StationHeight.BEND_GROUND,
    surface: Surface = Surface.SMOOTH,
    bend_radius: float | None = None,
    threads: int = 0,
    monitor: Monitor | None = None,
) -> StationResults:
    """The planar terrain correction at stations; see `terrain_correction` for the DEM and the settings.

    `x` and `y` are metres from the centre of the first cell: `heights[i, j]` lies at x = j·dx, y = i·dy.
    Without `station_heights` (m), the stations stand on the ground.
    """
    dem = array_dem(heights, dx, dy)
    given = [x, y] if station_heights is None else [x, y, station_heights]
    try:
        x, y, *levels = (part.ravel() for part in np.broadcast_arrays(*(np.asarray(part, float) for part in given)))
    except ValueError:
        raise InputError("x, y and the station heights must be numbers, as many of each.") from None
    return correct_stations(
        dem,
        y / dy,
        x / dx,
        levels[0] if levels else None,
        Settings(radius, inner_radius, density, voids, method, tolerance, threads),
        StationSettings(height_rule, surface, bend_radius),
        monitor or Monitor(),
    )
