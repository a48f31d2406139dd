"""From the layers of a job to the grids that the methods work on."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import DTypeLike

from ..basics.arrays import FloatArray, Window
from ..basics.rasters import Cache, CachedRaster, Derived, Raster, SharedRaster
from ..basics.settings import Sea, Settings, Voids
from ..execution.memory import Budget
from ..execution.parallel import thread_count
from ..geometry.grid import Grid
from ..geometry.mapping import Interpolated, Sampled
from .dem import Dem, Layer
from .materials import UNMAPPED, Materials, Property, SheetPlan
from .nesting import ALIKE, COLLAR, Patched, Piece, SmoothlyRefined, Uncovered, pieces_outside, product
from .sea import SeaFloor
from .sheet import Sheet
from .spanning import WIDEST_WARP, Lender, SpannedCollar, SpannedGaps
from .voids import VoidCensus, apply_rule


class Top(NamedTuple):
    """The ground on one grid, as stations smooth and bend it."""

    #: The top of the solid masses, and the surface of any water on it.
    solid: Sheet
    surface: CachedRaster
    #: The share of each cell that counts, which is part of the solid's weights too. Without any, all cells count.
    shares: CachedRaster | None
    materials: Materials
    #: If smooth ground goes on beyond the grid: the solid's heights with one more cell of it all around.
    bordered: CachedRaster | None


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
    #: The real ground, and what the DEM's own stations smooth and bend.
    ground: CachedRaster
    top: Top
    #: For a smooth surface that spans seams: the tops of its `pieces`, and the part of `top` that is not the first's.
    piece_tops: list[Top]
    ceded: Top | None
    #: The excess density under a point, if the density varies.
    excess: CachedRaster | None
    #: The standard deviations of the heights, where they are given by place.
    sigma: Raster | None

    @property
    def solid(self) -> Sheet:
        return self.top.solid

    @property
    def surface(self) -> CachedRaster:
        return self.top.surface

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
        self,
        dem: Dem,
        settings: Settings,
        density_range: tuple[float, float],
        dtype: DTypeLike,
        *,
        reused: bool = False,
        smooth: bool = False,
    ) -> None:
        """The heights are `reused` if further sheets will be derived from them.

        If `smooth`, ground that is held on smaller cells than its own DEM's follows that DEM's smooth surface.
        """
        self._dem, self._settings, self._density_range, self._reused = dem, settings, density_range, reused
        self.reference = dem.reference
        self.layers = layers = dem.finest_first()
        self.sea_floors: list[SeaFloor] = []
        self._smooth, budget = smooth and len(layers) > 1, Budget(settings.memory_limit)
        # Smooth ground is kept both as it was read and as it is summed.
        self.cache = Cache(
            budget.wide_cache_bytes(thread_count(settings.threads)) if self._smooth else budget.cache_bytes
        )
        self._dtype = dtype
        own_heights = [self.shared(layer.values, layer.grid) for layer in layers]
        if self._smooth:
            # A DEM that borrows is read again around its gaps.
            layers = [Layer(layer.grid, own, layer.name) for layer, own in zip(layers[:-1], own_heights)] + layers[-1:]
        #: The layers as they are best read.
        self.kept_layers = layers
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
        #: The same with their collars. Each borrows from the later ones, so the last is made first.
        self._collared: list[Layer] = []
        for number in reversed(range(len(layers))):
            self._collared.insert(0, self._with_collar(number, own_heights[number]))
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

    def _with_collar(self, number: int, own: SharedRaster) -> Layer:
        layer, later, heights = self.layers[number], self._ruled[number + 1 :], self._ruled[number].values
        coarser = all(other.grid.typical_side * ALIKE >= layer.grid.typical_side for other in later)
        collar = COLLAR if later and coarser and layer.grid.has_room(COLLAR) else 0
        grid = layer.grid.regridded(Window.whole(layer.grid.shape).grown(collar, collar), 1) if collar else layer.grid
        if self._smooth and later:
            levels = self._sampled(layer.grid, self._dem.water, UNMAPPED) if self._dem.water else None
            materials = Materials(heights, self._settings, self._density_range, water=levels)
            water = materials.raster(Property.WATER_LEVEL) if self.sea_floors else None
            lenders = self._lenders(layer.grid, WIDEST_WARP)
            heights = SpannedGaps(heights, lenders, own, water)
        flat = Patched(heights, [self._sampled(grid, other) for other in later] if collar else [], collar)
        if self._smooth and collar:
            # The warp must end inside the collar, since the lender's own cells go on from there.
            return Layer(grid, SpannedCollar(flat, self._lenders(grid, collar - 2), heights, collar))
        return Layer(grid, flat)

    def _lenders(self, grid: Grid, widest: int) -> list[Lender]:
        """The DEMs that have their collars so far, as seen from a finer one's grid."""
        lenders = []
        for other in self._collared:
            ratio = other.grid.typical_side / grid.typical_side
            # A DEM that only touches this one must reach a little way under it, to be compared there.
            surface = Interpolated(grid, other.grid, self._cached(other.values, other.grid), slack=0.5)
            lenders.append(Lender(surface, min(ratio, widest) if ratio > ALIKE else 0))
        return lenders

    def _nest(self, number: int) -> NestedDem:
        layer, later, dem = self.layers[number], self.layers[number + 1 :], self._dem
        grid, heights = self._collared[number].grid, self._collared[number].values
        collar = (grid.shape[0] - layer.grid.shape[0]) // 2
        density, water, ice = (
            self._cached(self._sampled(grid, each, outside)) if each else None
            for each, outside in ((dem.density, np.nan), (dem.water, UNMAPPED), (dem.ice, np.nan))
        )
        materials = Materials(heights, self._settings, self._density_range, density, water, ice)
        if self._reused or len(materials.sheets(less_plate=True)) > 1:
            materials = replace(materials, heights=self.shared(heights, grid))
        nodes, own = (
            self._cached(materials.raster(Property.SURFACE), grid),
            Patched(self.kept_layers[number].values, [], collar),
        )
        if self._settings.voids is Voids.SEA_LEVEL or (dem.outer and self._settings.voids is not Voids.INTERPOLATE):
            nodes = self._cached(replace(materials, heights=own).raster(Property.SURFACE), grid)
        pieces = pieces_outside(grid, [nested.grid for nested in self.dems], self.cache, self._smooth)
        uncovered, piece_tops, ceded, bordered = None, [], None, None
        if self._smooth:
            bordered = self._bordered(grid, materials, self._collared[number + 1 :]) if collar else None
            piece_tops = [self._top(grid, materials, pieces[0].weights, bordered)]
            piece_tops += [self._cut_top(piece, materials, grid) for piece in pieces[1:]]
            if kept := pieces[0].weights:
                ceded = self._top(grid, materials, Derived(partial(np.subtract, 1), kept), bordered)
        else:
            for earlier in self.layers[:number]:
                uncovered = product(Uncovered(grid, earlier.grid, self.cache), uncovered)
        top = self._top(grid, materials, uncovered, bordered)
        varies = self._density_range[1] > self._density_range[0]
        return NestedDem(
            layer=layer,
            collar=collar,
            grid=grid,
            census=self._censuses[number],
            materials=materials,
            pieces=pieces,
            own=self._cached(own, grid),
            borrows_coarser=any(other.grid.typical_side > ALIKE * layer.grid.typical_side for other in later[:1]),
            nodes=nodes,
            ground=self._cached(materials.raster(Property.GROUND), grid),
            top=top,
            piece_tops=piece_tops,
            ceded=ceded,
            excess=self._cached(materials.raster(Property.EXCESS), grid) if varies else None,
            sigma=self._sampled(grid, dem.sigma) if dem.sigma else None,
        )

    def _cut_top(self, piece: Piece, materials: Materials, grid: Grid) -> Top:
        """The `materials` are on the DEM's `grid`. Water is laid anew on the cut cells, to meet their ground."""
        whole = self._cached(materials.heights, grid)
        heights = self.shared(piece.view(whole, SmoothlyRefined), piece.grid)
        materials = materials.mapped(piece.view, heights)
        return self._top(
            piece.grid, materials, piece.weights, self._bordered(piece.grid, materials, [Layer(grid, whole)])
        )

    def _bordered(self, grid: Grid, materials: Materials, around: list[Layer]) -> CachedRaster:
        """Without the ground `around` a grid, its smooth surface would level off over the last half cell."""
        wider = grid.regridded(Window.whole(grid.shape).grown(1, 1), 1)
        heights = Patched(self._cached(materials.heights, grid), [self.interpolated(wider, each) for each in around], 1)
        return self._cached(materials.mapped(partial(Patched, others=[], collar=1), heights).raster(Property.SOLID))

    def _top(self, grid: Grid, materials: Materials, shares: Raster | None, bordered: CachedRaster | None) -> Top:
        weights = product(shares, None if materials.is_uniform else materials.raster(Property.SOLID_CONTRAST))
        solid = self.sheet(Piece(grid), SheetPlan(materials.raster(Property.SOLID), self._density_range[1], weights))
        surface = self._cached(materials.raster(Property.SURFACE), grid)
        return Top(solid, surface, self._cached(shares, grid) if shares else None, materials, bordered)

    def _sampled(self, grid: Grid, layer: Layer, outside: float = np.nan) -> Raster:
        return Sampled(grid, layer.grid, self._cached(layer.values, layer.grid), outside)

    def _cached(self, raster: Raster, grid: Grid | None = None) -> CachedRaster:
        if isinstance(raster, SharedRaster):
            return raster
        return CachedRaster(raster, self._dtype, self.cache, grid.period if grid else 0)
