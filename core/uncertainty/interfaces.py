"""The surfaces between rock, ice, water and air on one DEM, and how each moves when the DEM's heights are wrong.

Every cell within the DEM's edges has an error, even one whose height was filled in. Ground that a rule puts at sea
level is exact, and so are the ground beyond those edges, water levels and ice thicknesses.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import DTypeLike

from ..basics.arrays import BoolArray, FloatArray, Window
from ..basics.messages import InputError, Progress
from ..basics.rasters import CachedRaster, Raster
from ..basics.settings import Geometry, Ring, Sea, Voids
from ..geometry.reach import Places, chunks_in_reach
from ..masses.masses import Masses
from ..masses.materials import Property, SheetPlan
from ..masses.nesting import Uncovered
from ..masses.pyramid import Pyramid
from ..masses.sheet import Sheet
from ..masses.terrain import NestedDem
from .template import REACH

#: No DEM is worse than this (m), so a larger value is something else.
LARGEST_SIGMA = 1000.0
#: A height (m) below any water level.
ABYSS = -1e9
#: No error takes ground across a water level that is this many standard deviations away.
SAFE_DEPTH = 4.5
#: Tables over a cell's depth x under water, in standard deviations: the chance Φ(x) that it is wet with its error,
#: and the mean rise of the water's or the ground's top, φ(x) − |x| Φ(−|x|).
DEPTHS = np.linspace(-SAFE_DEPTH, SAFE_DEPTH, 181)
WET_CHANCES = np.array([math.erfc(-depth / math.sqrt(2)) / 2 for depth in DEPTHS])
MEAN_RISES = np.exp(-(DEPTHS**2) / 2) / math.sqrt(2 * math.pi) - np.abs(DEPTHS) * np.minimum(
    WET_CHANCES, WET_CHANCES[::-1]
)


class Shore(NamedTuple):
    """By cell: `WET_CHANCES`, `MEAN_RISES`, and the damping of `shore_move`."""

    wet: Pyramid
    mean_rises: Pyramid
    damping: Pyramid | float


class Interface(NamedTuple):
    """A sheet, with the standard deviations (m) of the ground that it follows, and any water that holds it back."""

    heights: Pyramid
    sigmas: Pyramid | float
    shore: Shore | None = None
    #: Whether its density is scaled by the excess density under each point.
    under_point: bool = False


@dataclass(frozen=True, eq=False)
class Computed:
    """A `Raster` whose values a function gives for each window."""

    shape: tuple[int, int]
    values: Callable[[Window], FloatArray]

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        return self.values(window).astype(dtype, copy=False)


class UncertainDem:
    """One DEM with the standard deviation `sigma` (m), which also fills the gaps of any raster of them."""

    def __init__(self, masses: Masses, nested: NestedDem, sigma: float) -> None:
        self.nested, self.settings, self.cache, self.sigma = nested, masses.settings, masses.cache, sigma
        self._finer = [other.layer.grid for other in masses.dems[: masses.dems.index(nested)]]
        # Stations may stand in the collar, if a like DEM fills it or the smooth surface spans it.
        self._exact_collar = bool(nested.collar) and nested.borrows_coarser and not nested.top.bordered
        self._ruled = self.settings.voids is Voids.SEA_LEVEL
        self.sigma_varies = bool(nested.sigma or self._finer) or self._exact_collar or self._ruled
        self.has_shore = self.settings.sea is not Sea.NONE or bool(nested.materials.water)
        self.sigmas = self.cached(self.computed(self._read_sigmas))
        #: The heights before any rule for the sea.
        self.heights = self.cached(nested.materials.heights)
        # A shore reads each height many times.
        self.materials = replace(nested.materials, heights=self.heights) if self.has_shore else nested.materials
        #: In standard deviations: how far the DEM lies below the level under which each of these cannot follow it.
        self.depths = {
            floor: self.cached(self.computed(self._read_depths, floor)) for floor in (Property.GROUND, Property.SURFACE)
        }
        #: The share of each cell that no finer DEM replaces.
        self.uncovered = self.cached(self.computed(self._read_uncovered))
        # Sectors beyond the DEM would find nothing.
        diagonal = float(np.hypot(*nested.grid.shape)) * nested.grid.longest_side
        self.ring = Ring(self.settings.ring.inner, min(self.settings.ring.outer, diagonal))
        self.on_sphere = self.settings.geometry is not Geometry.PLANAR

    def computed(self, values: Callable[..., FloatArray], *first: object) -> Raster:
        return Computed(self.nested.grid.shape, partial(values, *first))

    def cached(self, raster: Raster) -> CachedRaster:
        if isinstance(raster, CachedRaster):
            return raster
        return CachedRaster(raster, self.nested.ground.dtype, self.cache, self.nested.grid.period)

    def sheet(self, plan: SheetPlan) -> Sheet:
        weights = self.cached(plan.weights) if plan.weights else None
        return Sheet(self.nested.grid, self.cached(plan.heights), plan.density, weights)

    def sigma_pyramid(self, masses: Masses, reached: BoolArray, progress: Progress) -> Pyramid | None:
        """Nothing, if the standard deviation is the same everywhere."""
        sheet = Sheet(self.nested.grid, self.sigmas, 1.0)
        return masses.further_pyramid(sheet, reached, progress) if self.sigma_varies else None

    def from_depths(self, table: FloatArray, floor: Property, heights: Raster, window: Window) -> FloatArray:
        """A `table` over `DEPTHS`, for the cells that have `heights`."""
        return np.interp(self.depths[floor].read(window), DEPTHS, table) + 0 * heights.read(window, np.float32)

    def near_water(self, wanted: Property, window: Window) -> FloatArray:
        """Heights of the cells that are wet, or that an error can flood."""
        heights = self.materials.read(wanted, window, self.nested.ground.dtype)
        return np.where(self.depths[Property.SURFACE].read(window) > -SAFE_DEPTH, heights, np.nan)

    def water_over_rock(self, window: Window) -> FloatArray:
        """The ratio of their densities."""
        rock = self.materials.density_range[1] * self.materials.read(Property.DENSITY, window, np.float32)
        return self.settings.water_density / rock

    def _read_depths(self, floor: Property, window: Window) -> FloatArray:
        sunk = replace(self.materials, heights=self.computed(lambda part: np.full(part.shape, ABYSS, np.float32)))
        depths = sunk.read(floor, window, self.heights.dtype) - self.heights.read(window)
        limits = SAFE_DEPTH * self.sigmas.read(window)
        # Where there is no error, only the sign counts.
        return SAFE_DEPTH * np.divide(depths, limits, out=np.sign(depths), where=np.abs(depths) < limits)

    def _read_uncovered(self, window: Window) -> FloatArray:
        shares = (Uncovered(self.nested.grid, grid, self.cache).read(window, np.float32) for grid in self._finer)
        return math.prod(shares, start=np.ones(window.shape, np.float32))

    def _read_sigmas(self, window: Window) -> FloatArray:
        nested, dtype = self.nested, self.nested.ground.dtype
        values = nested.sigma.read(window, dtype) if nested.sigma else np.full(window.shape, np.nan, dtype)
        if (wrong := (values < 0) | (values > LARGEST_SIGMA)).any():
            raise InputError(
                "The raster of standard deviations holds {value:g}, but they lie between 0 and {most:g} m. "
                "If that value marks gaps, set it as nodata.",
                value=values[wrong][0],
                most=LARGEST_SIGMA,
            )
        values[np.isnan(values)] = self.sigma
        if self._ruled:
            values[(self.heights.read(window) == 0) & np.isnan(nested.own.read_once(window))] = 0
        if self._exact_collar:
            own, inside = Window.whole(nested.layer.grid.shape).moved(nested.collar, nested.collar), 0 * values
            if (shared := own.overlap(window)).size:
                inside[shared.within(window)] = 1
            values *= inside
        return values * self._read_uncovered(window) if self._finer else values


class Interfaces:
    """Makes the interfaces of a DEM, as far as a template reaches from the `places`."""

    def __init__(self, masses: Masses, dem: UncertainDem, places: Places, progress: Progress) -> None:
        reached = chunks_in_reach(dem.nested.grid, places, REACH * dem.ring.outer)
        self._dem, self._pyramid = dem, partial(masses.further_pyramid, reached=reached, progress=progress)
        self.sigmas = dem.sigma_pyramid(masses, reached, progress)
        self._sigmas = self.sigmas or dem.sigma

    def all(self) -> list[Interface]:
        """Those that hold anything, after the bedrock."""
        dem, materials = self._dem, self._dem.materials
        # Water is taken apart from the other sheets, since an error can bring it where there is none.
        plans = materials.sheets(less_plate=True)
        plans = plans[:-2] if materials.has_water else plans
        # Sheets of contrasts in the rock's density lie at sea level, whatever the ground does.
        fixed = range(1, 3) if dem.nested.excess else ()
        found = [
            Interface(self._pyramid(dem.sheet(plan)), 0.0, None, plan.under_point) if k in fixed else self.solid(plan)
            for k, plan in enumerate(plans)
        ]
        if materials.has_water:
            bed, top = materials.water_between(
                *(dem.computed(dem.near_water, each) for each in (Property.GROUND, Property.SURFACE))
            )
            found.append(self.solid(bed))
            found += [self._held_by(Property.SURFACE, top)] if _holds_any(found[-1].heights) else []
        return found[:1] + [each for each in found[1:] if _holds_any(each.heights)]

    def solid(self, plan: SheetPlan) -> Interface:
        """A sheet in the solid ground, or on top of it."""
        dem = self._dem
        if dem.settings.sea is Sea.ZERO:
            return self._held_by(Property.GROUND, plan)
        if dem.settings.sea is Sea.EQUIVALENT_ROCK:
            damping: Pyramid | float = dem.settings.water_density / dem.materials.density_range[1]
            damping = self._means(dem.computed(dem.water_over_rock)) if dem.nested.excess else damping
            return self._held_by(Property.SURFACE, plan, damping)
        return Interface(self._pyramid(dem.sheet(plan)), self._sigmas)

    def _held_by(self, floor: Property, plan: SheetPlan, damping: Pyramid | float = 1.0) -> Interface:
        dem, heights = self._dem, self._pyramid(self._dem.sheet(plan))
        wet = self._means(dem.computed(dem.from_depths, WET_CHANCES, floor, plan.heights))
        if wet.highest < WET_CHANCES[1]:
            return Interface(heights, self._sigmas)
        mean_rises = self._means(dem.computed(dem.from_depths, MEAN_RISES, floor, plan.heights))
        return Interface(heights, self._sigmas, Shore(wet, mean_rises, damping))

    def _means(self, values: Raster) -> Pyramid:
        return self._pyramid(self._dem.sheet(SheetPlan(values, 1.0)))


def _holds_any(pyramid: Pyramid) -> bool:
    return pyramid.highest >= pyramid.lowest
