"""Terrain corrections for scripts: arrays in, arrays out."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import FloatArray, Window, same_shape
from ..constants import CRUST_DENSITY, DEFAULT_TOLERANCE, ICE_DENSITY, SEA_WATER_DENSITY, STANDARD_RADIUS
from ..grid import correct_grid
from ..messages import InputError, Monitor
from ..settings import (
    Element,
    Geometry,
    Method,
    Sea,
    Settings,
    SpectralSettings,
    StationHeight,
    StationSettings,
    Surface,
    Voids,
)
from ..stations.correction import correct_stations
from ..stations.results import StationResults
from ..terrain.dem import Dem, Layer
from ..terrain.ground import Ground
from ..terrain.rasters import ArrayRaster
from ..tiling import Tiler
from ..uncertainty.options import StationErrors


@dataclass(frozen=True)
class OuterDem:
    """Further heights (m), whose first cell's centre lies at `x`, `y` from the main DEM's."""

    heights: ArrayLike
    dx: float
    dy: float
    x: float
    y: float


@dataclass(frozen=True)
class Cover:
    """Water and ice. The arrays (m) are like the heights; `water_surface` is NaN where the ground is dry."""

    sea: Sea = Sea.NONE
    water_surface: ArrayLike | None = None
    ice_thickness: ArrayLike | None = None
    water_density: float = SEA_WATER_DENSITY
    ice_density: float = ICE_DENSITY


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


def layer_like(dem: Dem, values: ArrayLike | None, name: str) -> Layer | None:
    if values is None:
        return None
    if np.shape(values) != dem.ground.shape:
        raise InputError("{name} must have the shape of the heights.", name=name)
    return Layer(dem.ground, array_dem(values, 1, 1).values, name)


def _earth(dem: Dem, density: ArrayLike, cover: Cover, outer: Sequence[OuterDem]) -> tuple[Dem, dict[str, Any]]:
    """The DEM with its other layers, and the settings that describe the materials."""

    def first_cell(ground: Ground) -> FloatArray:
        return ground.positions(np.zeros(1), np.zeros(1))[:, 0]

    layers = []
    for number, each in enumerate(outer):
        own = array_dem(each.heights, each.dx, each.dy)
        shift = first_cell(dem.ground) - first_cell(own.ground) + (each.x, -each.y, 0)
        layers.append(Layer(own.ground.moved(shift), own.values, f"outer[{number}]"))
    varies = np.ndim(density) > 0
    rasters = (
        layer_like(dem, density if varies else None, "density"),
        layer_like(dem, cover.water_surface, "water_surface"),
        layer_like(dem, cover.ice_thickness, "ice_thickness"),
    )
    materials = {"sea": cover.sea, "water_density": cover.water_density, "ice_density": cover.ice_density}
    return Dem(dem.ground, dem.values, "heights", tuple(layers), *rasters), materials | {
        "density": CRUST_DENSITY if varies else density
    }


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
    density: ArrayLike = CRUST_DENSITY,
    geometry: Geometry = Geometry.PLANAR,
    element: Element = Element.TESSEROID,
    cover: Cover | None = None,
    outer: Sequence[OuterDem] = (),
    voids: Voids = Voids.LEAVE_OUT,
    method: Method = Method.AUTOMATIC,
    tolerance: float = DEFAULT_TOLERANCE,
    spectral: SpectralSettings | None = None,
    window: tuple[slice, slice] | None = None,
    threads: int = 0,
    monitor: Monitor | None = None,
) -> FloatArray:
    """The terrain correction at each node of a DEM, in mGal, to be added to the simple Bouguer anomaly.

    `heights` are metres, with NaN or a mask for voids. Cells are `dx` metres wide along a row, and rows
    lie `dy` apart. Each cell is a flat-topped column of `density` (kg/m³), and counts when its centre lies
    beyond `inner_radius` and within `radius` (m). The automatic method is within `tolerance` (mGal) of the
    direct sum. `window` limits the result to some rows and columns; the ground around them still counts.
    `density` may be an array like `heights`, with 2670 in its gaps. `cover` adds water and ice, and `outer` more DEMs.
    `spectral` holds the options of the hybrid and linear methods.
    """
    dem, materials = _earth(array_dem(heights, dx, dy), density, cover or Cover(), outer)
    settings = Settings(
        radius,
        inner_radius,
        voids=voids,
        method=method,
        tolerance=tolerance,
        threads=threads,
        geometry=geometry,
        element=element,
        **materials,
    )
    wanted = array_window(dem.ground.shape, window)
    output = ArrayOutput(wanted)
    correct_grid(dem, wanted, settings, Tiler(output, monitor or Monitor()), spectral)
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
    density: ArrayLike = CRUST_DENSITY,
    geometry: Geometry = Geometry.PLANAR,
    element: Element = Element.TESSEROID,
    cover: Cover | None = None,
    outer: Sequence[OuterDem] = (),
    voids: Voids = Voids.LEAVE_OUT,
    method: Method = Method.AUTOMATIC,
    tolerance: float = DEFAULT_TOLERANCE,
    height_rule: StationHeight = StationHeight.BEND_GROUND,
    surface: Surface = Surface.SMOOTH,
    bend_radius: float | None = None,
    errors: StationErrors | None = None,
    threads: int = 0,
    monitor: Monitor | None = None,
) -> StationResults:
    """The terrain correction at stations; see `terrain_correction` for the DEM and the settings.

    `x` and `y` are metres from the centre of the first cell: `heights[i, j]` lies at x = j·dx, y = i·dy.
    Without `station_heights` (m), the stations stand on the ground. With `errors`, they get `tc_sd`.
    """
    dem, materials = _earth(array_dem(heights, dx, dy), density, cover or Cover(), outer)
    given = {"x": x, "y": y} | ({} if station_heights is None else {"station_heights": station_heights})
    x, y, *levels = (part.ravel() for part in same_shape(**given))
    return correct_stations(
        dem,
        {dem: np.stack([y / dy, x / dx])}
        | {layer: np.stack([(y - each.y) / each.dy, (x - each.x) / each.dx]) for layer, each in zip(dem.outer, outer)},
        levels[0] if levels else None,
        Settings(
            radius,
            inner_radius,
            voids=voids,
            method=method,
            tolerance=tolerance,
            threads=threads,
            geometry=geometry,
            element=element,
            **materials,
        ),
        StationSettings(height_rule, surface, bend_radius),
        monitor or Monitor(),
        errors,
    )
