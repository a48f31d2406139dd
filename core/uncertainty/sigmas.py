"""The standard deviation of each cell's height."""

from __future__ import annotations

import numpy as np
from numpy.typing import DTypeLike

from ..arrays import BoolArray, FloatArray, Window
from ..messages import InputError, Progress
from ..model import TerrainModel
from ..multilevel.pyramid import Pyramid
from ..settings import Sea, Voids
from ..terrain.landscape import Grid
from ..terrain.rasters import CachedRaster
from ..terrain.sheet import Sheet

#: No DEM is worse than this (m), so a larger value is something else.
LARGEST_SIGMA = 1000.0


def sigma_pyramid(
    model: TerrainModel, grid: Grid, sigma: float, reached: BoolArray, progress: Progress
) -> Pyramid | None:
    """In metres, with `sigma` in the gaps of the grid's own raster. Nothing, if it is `sigma` everywhere."""
    settings = model.settings
    if grid.sigma or settings.voids is Voids.SEA_LEVEL or settings.sea in (Sea.ZERO, Sea.EQUIVALENT_ROCK):
        sigmas = CachedRaster(_Sigmas(grid, sigma), grid.floor.dtype, model.cache, grid.ground.period)
        return model.further_pyramid(Sheet(grid.ground, sigmas, 1.0), reached, progress)
    return None


class _Sigmas:
    def __init__(self, grid: Grid, sigma: float) -> None:
        self._grid, self._sigma, self.shape = grid, sigma, grid.ground.shape

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        grid, settings = self._grid, self._grid.materials.settings
        values = grid.sigma.read(window, dtype) if grid.sigma else np.full(window.shape, np.nan, dtype)
        if (wrong := (values < 0) | (values > LARGEST_SIGMA)).any():
            raise InputError(
                "The raster of standard deviations holds {value:g}, but they lie between 0 and {most:g} m. "
                "If that value marks gaps, set it as nodata.",
                value=values[wrong][0],
                most=LARGEST_SIGMA,
            )
        values[np.isnan(values)] = self._sigma
        if settings.voids is Voids.SEA_LEVEL or settings.sea is Sea.ZERO:
            # Ground that a rule put at sea level has no error.
            values[(grid.floor.read(window) == 0) & ~(grid.own.read_once(window) >= 0)] = 0
        if settings.sea is Sea.EQUIVALENT_ROCK:
            # Where the floor rises, water gives way to rock, and the equivalent rock rises by only the difference.
            values[grid.surface.read(window) > grid.floor.read(window)] *= abs(
                1 - settings.water_density / settings.density
            )
        return values
