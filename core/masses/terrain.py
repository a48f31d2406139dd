"""From the layers of a job to the grids that the methods work on."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import DTypeLike

from ..basics.arrays import FloatArray, Window
from ..basics.rasters import Cache, CachedRaster, Raster, SharedRaster
from ..basics.settings import Sea, Settings, Voids
from ..execution.memory import Budget
from ..geometry.grid import Grid
from ..geometry.mapping import Interpolated, Sampled
from .dem import Dem, Layer
from .materials import UNMAPPED, Materials, Property, SheetPlan
from .nesting import ALIKE, COLLAR, Patched, Piece, Uncovered, pieces_outside, product
from .sea import SeaFloor
from .sheet import Sheet
from .voids import VoidCensus, apply_rule


@dataclass(frozen=True, eq=False)
class NestedDem:
    """One DEM. `grid` and every raster but `census` include the `collar` around the layer's own cells."""

    layer: Layer
    collar: int
    grid: Grid
    census: VoidCensus
    materials: Materials
    pieces: list[Piece]
    #: The layer's own heights, and whether its gaps take those of a DEM with larger cells.
    own: CachedRaster
    borrows_coarser: bool
    #: Where a node lies, or NaN if it gets no result.
    nodes: CachedRaster
    #: The real ground, and the surface of any water on it.
    ground: CachedRaster
    surface: CachedRaster
    #: The top of the solid masses, which stations smooth and bend.
    solid: Sheet
    #: The share of each cell that no finer DEM covers, if there is one.
    uncovered: CachedRaster | None
    #: The excess density under a point, if the density varies.
    excess: CachedRaster | None
    #: The standard deviations of the heights, where they are given by place.
    sigma: Raster | None

    def excess_under(self, rows: FloatArray, columns: FloatArray) -> FloatArray:
        """Where the rock of each point's own cell lies from the lightest (0) to the heaviest (1)."""
        if not self.excess:
            return np.zeros(len(rows))
        return self.excess.around(*self.grid.own_cells(rows, columns), (0, 0)).ravel().astype(float)

    def rock_density(self, rows: FloatArray, columns: FloatArray) -> FloatArray:
        lightest, heaviest = self.materials.density_range
        return lightest + (heaviest - lightest) * self.excess_under(rows, columns)


class Terrain:
    """The DEM first, then the outer ones from fine to coarse."""

    def __init__(
        self, dem: Dem, settings: Settings, density_range: tuple[float, float], dtype: DTypeLike, reused: bool = False
    ) -> None:
        """The heights are `reused` if further sheets will be derived from them."""
        self._dem, self._settings, self._density_range, self._reused = dem, settings, density_range, reused
        self.cache, self._dtype = Cache(Budget(settings.memory_limit).cache_bytes), dtype
        self.reference = dem.reference
        self.layers = layers = dem.finest_first()
        self.sea_floors: list[SeaFloor] = []
        if settings.sea in (Sea.WATER, Sea.EQUIVALENT_ROCK) or (dem.water and settings.sea is Sea.NONE):
            self.sea_floors = [self._sea_floor(layer, layers[k + 1 :]) for k, layer in enumerate(layers)]
            layers = [Layer(layer.grid, floor) for layer, floor in zip(layers, self.sea_floors)]
        self._censuses = [
            VoidCensus(
                Patched(layer.values, [self._sampled(layer.grid, other) for other in layers[k + 1 :] + layers[:k]])
            )
            for k, layer in enumerate(layers)
        ]
        self._ruled = [
            Layer(layer.grid, apply_rule(census, settings.voids, self.cache))
            for layer, census in zip(layers, self._censuses)
        ]
        self.dems: list[NestedDem] = []
        for number in range(len(layers)):
            self.dems.append(self._nest(number))

    def sheet(self, piece: Piece, plan: SheetPlan) -> Sheet:
        weights = product(piece.weights, piece.view(plan.weights) if plan.weights else None)
        heights = self._cached(piece.view(plan.heights), piece.grid)
        return Sheet(piece.grid, heights, plan.density, self._cached(weights, piece.grid) if weights else None)

    def own_ground(self, nested: NestedDem) -> Sheet:
        """The solid top of one DEM, weighted by the share of each cell that no finer one covers."""
        weights = None
        for earlier in self.dems[: self.dems.index(nested)]:
            weights = product(Uncovered(nested.grid, earlier.grid, self.cache), weights)
        return Sheet(nested.grid, nested.solid.heights, 1.0, self._cached(weights, nested.grid) if weights else None)

    def interpolated(self, grid: Grid, layer: Layer) -> Raster:
        return Interpolated(grid, layer.grid, self._cached(layer.values, layer.grid))

    def shared(self, raster: Raster, grid: Grid) -> SharedRaster:
        return SharedRaster(raster, self._dtype, self.cache, grid.period)

    def _sea_floor(self, layer: Layer, later: list[Layer]) -> SeaFloor:
        beyond = np.nan if self._settings.sea is Sea.NONE else 0.0
        levels = self._sampled(layer.grid, self._dem.water, beyond) if self._dem.water else None
        return SeaFloor(layer.values, [self._sampled(layer.grid, other) for other in later], levels)

    def _nest(self, number: int) -> NestedDem:
        layer, later, dem = self.layers[number], self._ruled[number + 1 :], self._dem
        coarser = all(other.grid.typical_side * ALIKE >= layer.grid.typical_side for other in later)
        collar = COLLAR if later and coarser and layer.grid.has_room(COLLAR) else 0
        grid = layer.grid.regridded(Window.whole(layer.grid.shape).grown(collar, collar), 1) if collar else layer.grid
        heights = Patched(
            self._ruled[number].values, [self._sampled(grid, other) for other in later] if collar else [], collar
        )
        density, water, ice = (
            self._cached(self._sampled(grid, each, outside)) if each else None
            for each, outside in ((dem.density, np.nan), (dem.water, UNMAPPED), (dem.ice, np.nan))
        )
        materials = Materials(heights, self._settings, self._density_range, density, water, ice)
        if self._reused or len(materials.sheets(less_plate=True)) > 1:
            materials = replace(materials, heights=self.shared(heights, grid))
        surface = self._cached(materials.raster(Property.SURFACE), grid)
        nodes, own = surface, Patched(layer.values, [], collar)
        if self._settings.voids is Voids.SEA_LEVEL or (dem.outer and self._settings.voids is not Voids.INTERPOLATE):
            nodes = self._cached(replace(materials, heights=own).raster(Property.SURFACE), grid)
        uncovered = None
        for earlier in self.layers[:number]:
            uncovered = product(Uncovered(grid, earlier.grid, self.cache), uncovered)
        weights = product(uncovered, None if materials.is_uniform else materials.raster(Property.SOLID_CONTRAST))
        solid = self.sheet(Piece(grid), SheetPlan(materials.raster(Property.SOLID), self._density_range[1], weights))
        varies = self._density_range[1] > self._density_range[0]
        return NestedDem(
            layer=layer,
            collar=collar,
            grid=grid,
            census=self._censuses[number],
            materials=materials,
            pieces=pieces_outside(grid, [nested.grid for nested in self.dems], self.cache),
            own=self._cached(own, grid),
            borrows_coarser=any(other.grid.typical_side > ALIKE * layer.grid.typical_side for other in later[:1]),
            nodes=nodes,
            ground=self._cached(materials.raster(Property.GROUND), grid),
            surface=surface,
            solid=solid,
            uncovered=self._cached(uncovered, grid) if uncovered else None,
            excess=self._cached(materials.raster(Property.EXCESS), grid) if varies else None,
            sigma=self._sampled(grid, dem.sigma) if dem.sigma else None,
        )

    def _sampled(self, grid: Grid, layer: Layer, outside: float = np.nan) -> Raster:
        return Sampled(grid, layer.grid, self._cached(layer.values, layer.grid), outside)

    def _cached(self, raster: Raster, grid: Grid | None = None) -> CachedRaster:
        if isinstance(raster, SharedRaster):
            return raster
        return CachedRaster(raster, self._dtype, self.cache, grid.period if grid else 0)
