"""From a script's arrays to the DEMs, settings and outputs that the calculations take."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..basics.arrays import FloatArray, Window
from ..basics.constants import CRUST_DENSITY, ICE_DENSITY, SEA_WATER_DENSITY
from ..basics.messages import InputError
from ..basics.rasters import ArrayRaster
from ..basics.settings import (
    Sea,
    Settings,
)
from ..geometry.grid import Grid
from ..masses.dem import Dem, Layer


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
    #: Of water whose surface is not the sea's, if that differs.
    lake_density: float | None = None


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
    return Dem(Grid.flat(raster.shape, dx, dy), raster)


def layer_like(dem: Dem, values: ArrayLike | None, name: str) -> Layer | None:
    if values is None:
        return None
    if np.shape(values) != dem.grid.shape:
        raise InputError("{name} must have the shape of the heights.", name=name)
    return Layer(dem.grid, array_dem(values, 1, 1).values, name)


def array_masses(
    dem: Dem, density: ArrayLike, cover: Cover | None, outer: Sequence[OuterDem], **settings: Any
) -> tuple[Dem, Settings]:
    """The DEM with its other layers, and the `settings` together with those that describe the materials."""

    def first_cell(grid: Grid) -> FloatArray:
        return grid.positions(np.zeros(1), np.zeros(1))[:, 0]

    layers, cover, varies = [], cover or Cover(), np.ndim(density) > 0
    for number, each in enumerate(outer):
        own = array_dem(each.heights, each.dx, each.dy)
        shift = first_cell(dem.grid) - first_cell(own.grid) + (each.x, -each.y, 0)
        layers.append(Layer(own.grid.moved(shift), own.values, f"outer[{number}]"))
    rasters = (
        layer_like(dem, density if varies else None, "density"),
        layer_like(dem, cover.water_surface, "water_surface"),
        layer_like(dem, cover.ice_thickness, "ice_thickness"),
    )
    settings |= {"sea": cover.sea, "water_density": cover.water_density, "ice_density": cover.ice_density}
    settings["lake_density"] = cover.lake_density
    settings["density"] = CRUST_DENSITY if varies else density
    return Dem(dem.grid, dem.values, "heights", tuple(layers), *rasters), Settings(**settings)


def array_places(
    dem: Dem, dx: float, dy: float, outer: Sequence[OuterDem], x: FloatArray, y: FloatArray
) -> dict[Layer, FloatArray]:
    """The rows and columns of points on each DEM."""
    on_outer = (np.stack([(y - each.y) / each.dy, (x - each.x) / each.dx]) for each in outer)
    return {dem: np.stack([y / dy, x / dx]), **dict(zip(dem.outer, on_outer))}


def array_window(shape: tuple[int, int], window: tuple[slice, slice] | None) -> Window:
    if window is None:
        return Window.whole(shape)
    (top, bottom, down), (left, right, across) = (part.indices(size) for part, size in zip(window, shape))
    if bottom <= top or right <= left or (down, across) != (1, 1):
        raise InputError("The window must be two slices without a step that hold at least one cell.")
    return Window(top, left, bottom, right)
