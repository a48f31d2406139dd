"""Rock, ice and water in each column, as the sheets where the density changes.

A sheet at the height z adds (density below − density above) × K(z). The plate is the density
under the point times K(0), and a column's own rock starts at sea level with the opposite sign,
so those two cancel unless the density varies.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import NamedTuple

import numpy as np
from numpy.typing import DTypeLike

from ..basics.arrays import BoolArray, FloatArray, Values, Window
from ..basics.constants import EARTH_RADIUS
from ..basics.rasters import Raster
from ..basics.settings import Geometry, Sea, Settings

#: What a raster of water levels reads as beyond its edge, where SEA decides.
UNMAPPED = -1e30
#: (∛(1 + 3x) − 1)/x in powers of x. Up to the limit, which is 127 km, that gives a height to a micrometre.
ROOT_SERIES, SERIES_LIMIT = (1, -1, 5 / 3, -10 / 3, 22 / 3, -154 / 9, 374 / 9, -935 / 9), 0.02


class Property(Enum):
    """A height or a density of each column."""

    #: The top of the ground as it really is, and where a node lies: on that, or on water.
    GROUND = auto()
    SURFACE = auto()
    #: The top of the solid masses as they are modelled, and the jump in density there over the rock's.
    SOLID = auto()
    SOLID_CONTRAST = auto()
    BEDROCK = auto()
    SEA_LEVEL = auto()
    #: The ground or sea level, whichever is lower; and the level to which any hollow would fill with water, or NaN.
    BELOW_SEA_LEVEL = auto()
    WATER_LEVEL = auto()
    #: NaN where there is no ice, or no water.
    ICE_BOTTOM = auto()
    ICE_TOP = auto()
    WATER_BOTTOM = auto()
    WATER_TOP = auto()
    #: The rock's density over the heaviest, and where it lies from the lightest (0) to the heaviest (1).
    DENSITY = auto()
    EXCESS = auto()
    #: The density of any water over the heaviest water's.
    WATER_DENSITY = auto()


class SheetPlan(NamedTuple):
    """`density` is scaled by `weights`, and if `under_point`, by the excess density under each point."""

    heights: Raster
    density: float
    weights: Raster | None = None
    under_point: bool = False
    #: The level (m) from which its columns are measured, if that is not the quantity's floor.
    floor: float | None = None
    #: It counts only beyond this distance (m) from a point.
    beyond: float = 0.0


@dataclass(frozen=True)
class Materials:
    """The rasters are all on one grid. `density_range` (kg/m³) holds every rock density."""

    heights: Raster
    settings: Settings
    density_range: tuple[float, float]
    density: Raster | None = None
    water: Raster | None = None
    ice: Raster | None = None

    def raster(self, wanted: Property) -> Raster:
        """The DEM itself wherever that is the same, so that it is read and kept once."""
        sea = self.settings.sea
        differs = {
            Property.GROUND: sea is Sea.ZERO,
            Property.SURFACE: sea is not Sea.NONE or self.water,
            Property.SOLID: sea in (Sea.ZERO, Sea.EQUIVALENT_ROCK),
            Property.BEDROCK: sea in (Sea.ZERO, Sea.EQUIVALENT_ROCK) or self.ice,
        }
        return _Derived(self, wanted) if differs.get(wanted, True) else self.heights

    def mapped(self, view: Callable[[Raster], Raster], heights: Raster) -> Materials:
        """On another grid, which has these `heights` and that `view` of the other rasters."""
        density, water, ice = (view(each) if each else None for each in (self.density, self.water, self.ice))
        return replace(self, heights=heights, density=density, water=water, ice=ice)

    @property
    def has_water(self) -> bool:
        return self.settings.sea is not Sea.EQUIVALENT_ROCK and bool(self.settings.sea is Sea.WATER or self.water)

    @property
    def is_uniform(self) -> bool:
        return not (self.has_water or self.density or self.ice)

    def sheets(self, less_plate: bool) -> list[SheetPlan]:
        """The bedrock comes first. Those for `less_plate` take off a plate of the density under each point."""
        settings, (lightest, heaviest) = self.settings, self.density_range
        varies = heaviest > lightest
        plans = [SheetPlan(self.raster(Property.BEDROCK), heaviest, self.raster(Property.DENSITY) if varies else None)]
        if varies and less_plate:
            plans.append(SheetPlan(self.raster(Property.SEA_LEVEL), heaviest - lightest, under_point=True))
            plans.append(SheetPlan(self.raster(Property.SEA_LEVEL), lightest - heaviest, self.raster(Property.EXCESS)))
        if self.ice and settings.sea is not Sea.EQUIVALENT_ROCK:
            plans.append(SheetPlan(self.raster(Property.ICE_BOTTOM), -settings.ice_density))
            plans.append(SheetPlan(self.raster(Property.ICE_TOP), settings.ice_density))
        if self.has_water:
            plans += self.water_between(self.raster(Property.WATER_BOTTOM), self.raster(Property.WATER_TOP))
        return plans

    def water_between(self, bottom: Raster, top: Raster) -> list[SheetPlan]:
        """The two sheets of each column's own kind of water."""
        weights = self.raster(Property.WATER_DENSITY) if self.water and self.settings.lake_density else None
        density = self._heaviest_water if weights else self.settings.water_density
        return [SheetPlan(bottom, -density, weights), SheetPlan(top, density, weights)]

    @property
    def _heaviest_water(self) -> float:
        return max(self.settings.water_density, self.settings.lake_density or 0)

    def read(self, wanted: Property, window: Window, dtype: DTypeLike) -> FloatArray:
        settings, (lightest, heaviest) = self.settings, self.density_range
        if wanted in (Property.DENSITY, Property.EXCESS):
            rock = self._rock(window, dtype)
            return (
                rock / heaviest
                if wanted is Property.DENSITY
                else np.maximum(rock - lightest, 0) / (heaviest - lightest)
            )
        if wanted is Property.WATER_LEVEL:
            return self._water_level(window, dtype)
        if wanted is Property.WATER_DENSITY:
            densities = settings.density_of_water(self._water_level(window, dtype))
            return (densities / self._heaviest_water).astype(dtype)
        ground, surface = self._ground_and_surface(window, dtype)
        if wanted is Property.BELOW_SEA_LEVEL:
            return np.minimum(ground, 0)
        if wanted in (Property.GROUND, Property.SURFACE):
            return ground if wanted is Property.GROUND else surface
        if wanted is Property.SEA_LEVEL:
            return ground * 0
        if wanted in (Property.WATER_BOTTOM, Property.WATER_TOP):
            return _only_where(surface > ground, ground if wanted is Property.WATER_BOTTOM else surface)
        bedrock = ground - np.fmax(self.ice.read(window, dtype), 0) if self.ice else ground
        if settings.sea is Sea.EQUIVALENT_ROCK:
            rock = self._rock(window, dtype)
            return (
                rock / heaviest
                if wanted is Property.SOLID_CONTRAST
                else self._as_rock(bedrock, ground, surface, rock).astype(dtype)
            )
        if wanted is Property.SOLID_CONTRAST:
            solid = np.where(bedrock < ground, settings.ice_density, self._rock(window, dtype))
            return ((solid - settings.density_of_water(surface) * (surface > ground)) / heaviest).astype(dtype)
        if wanted in (Property.ICE_BOTTOM, Property.ICE_TOP):
            return _only_where(bedrock < ground, bedrock if wanted is Property.ICE_BOTTOM else ground)
        return bedrock if wanted is Property.BEDROCK else ground

    def load(self, window: Window) -> tuple[FloatArray, FloatArray]:
        """The topography's mass (kg) for each m² at sea level, and the ground (m). It is negative under the sea."""
        settings, (ground, surface) = self.settings, self._ground_and_surface(window, float)
        solid = self.volume_to(ground)
        rock = self._rock(window, float) if self.density else settings.density
        load = rock * solid
        if self.ice:
            bed = self.volume_to(ground - np.fmax(self.ice.read(window, float), 0))
            load += (settings.ice_density - rock) * (solid - bed)
        if surface is not ground:
            load += settings.density_of_water(surface) * (self.volume_to(surface) - solid)
        return load, ground

    def volume_to(self, height: Values) -> Values:
        """Of a column from sea level to a height (m), over its area at sea level. On the sphere it widens upwards."""
        if self.settings.geometry is Geometry.PLANAR:
            return height
        return height * (1 + height * (1 / EARTH_RADIUS + height * (1 / (3 * EARTH_RADIUS**2))))

    def height_of(self, volume: FloatArray) -> FloatArray:
        """The inverse of `volume_to`."""
        if self.settings.geometry is Geometry.PLANAR:
            return volume
        share = volume * (1 / EARTH_RADIUS)
        if np.fmax.reduce(np.abs(share), axis=None, initial=0) > SERIES_LIMIT:
            return EARTH_RADIUS * (np.cbrt(1 + 3 * share) - 1)
        # The series of that cube root is several times quicker.
        series = share * ROOT_SERIES[-1]
        for term in ROOT_SERIES[-2:0:-1]:
            series += term
            series *= share
        return volume * (1 + series)

    def _water_level(self, window: Window, dtype: DTypeLike) -> FloatArray:
        water = self.water.read(window, dtype) if self.water else np.full(window.shape, UNMAPPED, dtype)
        water[water <= UNMAPPED / 2] = np.nan if self.settings.sea is Sea.NONE else 0.0
        return water

    def _rock(self, window: Window, dtype: DTypeLike) -> FloatArray:
        rock = self.density.read(window, dtype) if self.density else np.full(window.shape, np.nan, dtype)
        rock[~(rock > 0)] = self.settings.density
        return rock

    def _ground_and_surface(self, window: Window, dtype: DTypeLike) -> tuple[FloatArray, FloatArray]:
        """Within its extent, a raster of water levels decides what is wet. Elsewhere the sea does."""
        sea, ground = self.settings.sea, self.heights.read(window, dtype)
        if not self.water:
            surface = ground if sea is Sea.NONE else np.maximum(ground, 0)
            return surface if sea is Sea.ZERO else ground, surface
        water = self._water_level(window, dtype)
        if sea is Sea.ZERO:
            ground = np.where(ground < np.minimum(water, 0), np.minimum(water, 0), ground)
        return ground, np.where(water > ground, water, ground)

    def _as_rock(self, bedrock: FloatArray, ground: FloatArray, surface: FloatArray, rock: FloatArray) -> FloatArray:
        """The height of rock with the same mass (Kuhn et al. 2009)."""
        low, middle, top = (self.volume_to(z.astype(float)) for z in (bedrock, ground, surface))
        cover = self.settings.ice_density * (middle - low) + self.settings.density_of_water(surface) * (top - middle)
        return np.where(top > low, self.height_of(low + cover / rock), bedrock)


def _only_where(present: BoolArray, heights: FloatArray) -> FloatArray:
    values = np.full_like(heights, np.nan)
    np.copyto(values, heights, where=present)
    return values


class _Derived:
    def __init__(self, materials: Materials, wanted: Property) -> None:
        self._materials, self._wanted, self.shape = materials, wanted, materials.heights.shape

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        return self._materials.read(self._wanted, window, dtype)
