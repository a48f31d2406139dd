"""The masses between a reference surface and the DEM: a residual terrain (Forsberg 1984), or any layer."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import DTypeLike

from ..basics.arrays import FloatArray, Window
from ..basics.rasters import Derived, Raster
from ..basics.settings import Sea
from .faults import Faults
from .materials import Materials, Property, SheetPlan


@dataclass(frozen=True, eq=False)
class UnderGround:
    """A raster of the reference's heights (m) wherever the DEM has ground. Its faults are where it has none there."""

    reference: Raster
    ground: Raster
    faults: Faults

    @property
    def shape(self) -> tuple[int, int]:
        return self.ground.shape

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        void = np.isnan(self.ground.read(window, dtype))
        if void.all():
            return np.full(window.shape, np.nan, dtype)
        heights = self.reference.read(window, dtype)
        self.faults.note(window, np.isnan(heights) & ~void)
        return np.where(void, np.nan, heights).astype(dtype, copy=False)


def layer_sheets(materials: Materials, reference: Raster, density: float) -> list[SheetPlan]:
    return [SheetPlan(materials.heights, density), SheetPlan(reference, -density)]


def residual_sheets(materials: Materials, reference: Raster) -> list[SheetPlan]:
    """Rock between the two surfaces, or ice as far as it reaches down, less the water that either displaces."""
    settings, rock = materials.settings, materials.sheets(less_plate=False)[0]

    def sheet(bound: np.ufunc, heights: Raster, level: Raster, density: float) -> SheetPlan:
        return SheetPlan(Derived(bound, heights, level), density)

    plans = [rock, rock._replace(heights=reference, density=-rock.density)]
    if materials.ice and settings.sea is not Sea.EQUIVALENT_ROCK:
        bed = materials.raster(Property.ICE_BOTTOM)
        plans[1] = plans[1]._replace(heights=Derived(_no_higher, reference, bed))
        plans += [SheetPlan(materials.raster(Property.ICE_TOP), settings.ice_density)]
        plans += [sheet(np.maximum, reference, bed, -settings.ice_density)]
    if materials.has_water:
        ground, level = materials.raster(Property.GROUND), materials.raster(Property.WATER_LEVEL)
        plans += materials.water_between(*(Derived(partial(_wet_part, k), ground, reference, level) for k in (0, 1)))
    return plans


def _no_higher(heights: FloatArray, ceiling: FloatArray) -> FloatArray:
    """A ceiling of NaN is none."""
    return np.where(ceiling < heights, ceiling, heights)


def _wet_part(which: int, ground: FloatArray, reference: FloatArray, level: FloatArray) -> FloatArray:
    """The ground (0) or the reference (1), cut off at the water's level. It is NaN where both lie above that."""
    return np.where(np.minimum(ground, reference) < level, np.minimum((ground, reference)[which], level), np.nan)
