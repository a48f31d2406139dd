"""Deciding how each tile of points sees each patch of ground.

Pairs of a tile and a patch start at the roots of both trees. A pair whose estimated errors are small enough is
accepted, on the tile's lattice or at its points; any other is divided. So each cell reaches each point exactly once.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from ...backends.layout import Pairs
from ...basics.arrays import BoolArray, FloatArray, IntArray, norm, run_starts
from ...basics.constants import STANDARD_RADIUS
from ...basics.settings import TIE_MARGIN, Ring
from ...formulas.shares import EVERYWHERE, Ramp
from ...masses.cells import PATCH_LEVEL, PATCH_SIDE
from ...masses.pyramid import Pyramid
from ...quantities.accuracy import Accuracy
from ...quantities.quantity import NARROW_STRIP, Quantity, Roughness
from ...targets.tiles import Tiles
from .lattice import Lattices
from .patches import Patches, descend
from .sifting import sift

#: Columns must be this many block sizes from a point for the error estimates to mean anything.
CLOSEST_BLOCK = 1.5
#: The estimates take a patch as nearer than its centre by these shares of its radius: for blocks, and for lattices.
BLOCK_NEARNESS, LATTICE_NEARNESS = 0.45, 0.7
#: What a circle through coarse ground misses, per √radius and size^1.5 of cells, columns and tiles.
CELL_NOISE, COLUMN_NOISE, TILE_NOISE = 4.0, 0.4, 0.03
#: Ground counts as no nearer than this share of the way through the fade.
FADE_DEPTH = 0.5
#: What blocks and lattices miss of the fade, per its whole value and a power of their size over its width.
FADE_BLOCK_ERROR, FADE_TILE_ERROR = 0.003, 0.0003
#: The fourth moment of a level block, per size⁵. Such blocks' errors add up rather than like noise, so it is doubled.
LEVEL_MOMENT = 0.4
#: A tile is divided before its patch if its radius is this many times larger.
WIDER_TILE = 1.2
#: A lattice needs fewer levels for ground that is far away against the tile's relief. These counts are tried, and one
#: serves if it errs by no more than this part of the lattice's share. That pays only from this `Formula.cost` on.
FEWER_LEVELS, LEVELS_SHARE, COSTLY_FORMULA = (4, 3), 0.3, 10.0
#: Pairs judged at once, few enough to stay in the cache.
BATCH = 16_384
#: A pair's verdict.
OUTSIDE, DIVIDE_TILE, DIVIDE_PATCH, SIFT, ACCEPTED = 0, 1, 2, 3, 4096
#: The flags of an accepted pair. Cells may be CLOSE enough for exact bodies, or have a DEEP_FLOOR that columns serve.
#: Those of a distant rim may be summed AS_LINES, and distant lines with a floor AS_POINTS.
ON_RIM, FADING, ON_LATTICE, CLOSE, DEEP_FLOOR, AS_LINES, AS_POINTS = 1, 2, 4, 8, 16, 32, 64
#: The flags' higher bits count the levels that a pair's lattice can spare, in this unit.
SPARED_LEVEL = 128
#: The patches that a rim cuts for a leaf form a band of about so many cells' width.
RIM_BAND = 33
#: A column up to this share of the radius is short enough for two point masses.
SHORT_COLUMN = 0.1


class Accepted(NamedTuple):
    """Pairs of a tile and a member of `patches`, to be summed as cells or as columns."""

    patches: Patches
    as_cells: bool
    tiles: IntArray
    members: IntArray
    flags: IntArray
    #: By pair and cell, if only some cells count.
    chosen: BoolArray | None = None


class TileFacts(NamedTuple):
    """Lengths are metres."""

    #: The larger of the level half-widths, and the half-diagonal.
    half_width: FloatArray
    radius: FloatArray
    #: The middle of the points' elevations, and half their range.
    elevation: FloatArray
    elevation_range: FloatArray
    #: 1 or 0.
    has_lattice: FloatArray
    has_children: FloatArray


class PatchFacts(NamedTuple):
    radius: FloatArray
    block_size: FloatArray
    cell_noise: FloatArray
    column_noise: FloatArray
    #: The middle of the heights, and half their range.
    height: FloatArray
    height_range: FloatArray


class View(NamedTuple):
    """How tiles see patches, pair by pair."""

    tile: TileFacts
    patch: PatchFacts
    roughness: Roughness
    #: Ground distances: from the tile's box to the patch's centre, and bounds on that between any point and any cell.
    gap: FloatArray
    nearest: FloatArray
    farthest: FloatArray
    #: The largest height difference, and how far the points clear columns that reach down without end.
    rise: FloatArray
    clearance: FloatArray | None
    #: Ground that is nearer than this has faded out so far that it errs no more than ground at this distance.
    closest: float

    def slanted(self, ground_distance: FloatArray) -> FloatArray:
        distance = np.maximum(ground_distance, self.closest)
        return distance if self.clearance is None else np.sqrt(distance * distance + self.clearance * self.clearance)


@dataclass(frozen=True)
class Planner:
    pyramid: Pyramid
    tiles: Tiles
    quantity: Quantity
    ring: Ring
    accuracy: Accuracy
    #: Cells within this distance (m) of a point need exact bodies.
    near: float
    #: The share of the ground that is to be summed here, rather than by the tables of the near zone.
    fade: Ramp = EVERYWHERE

    @cached_property
    def lattice_nodes(self) -> int:
        return self.quantity.lattice_nodes(self.accuracy)

    @cached_property
    def has_lattice(self) -> BoolArray:
        """A lattice pays where it is cheaper than the points. Its heights share most of their work."""
        return self.tiles.stop - self.tiles.first > self.lattice_nodes**2 * (self.lattice_nodes + 1) / 2

    @cached_property
    def point_count(self) -> int:
        """The point masses that stand for a distant column."""
        longest = max(abs(each - (self.quantity.floor or 0.0)) for each in (self.pyramid.lowest, self.pyramid.highest))
        return 2 if longest < SHORT_COLUMN * min(self.ring.outer, STANDARD_RADIUS) else 3

    def plan(self) -> Iterator[Accepted]:
        patches, tiles = Patches.root(self.pyramid), np.arange(self.tiles.tier_starts[1])
        members = np.zeros_like(tiles)
        while patches.blocks.weight.any():
            for as_cells in (False, True) if patches.level == PATCH_LEVEL else (False,):
                tiles, members, verdicts = self._settle(patches, as_cells, tiles, members)
                if (accepted := verdicts >= ACCEPTED).any():
                    yield Accepted(patches, as_cells, tiles[accepted], members[accepted], verdicts[accepted] - ACCEPTED)
                if (sifted := verdicts == SIFT).any():
                    yield self._sifted(patches, tiles[sifted], members[sifted])
                if not (divided := verdicts == DIVIDE_PATCH).any():
                    return
                tiles, members = tiles[divided], members[divided]
            patches, tiles, members = descend(patches, tiles, members)

    def _sifted(self, patches: Patches, tiles: IntArray, members: IntArray) -> Accepted:
        pairs = sift(self, patches, tiles, members)
        on_lattice = ON_LATTICE + SPARED_LEVEL * pairs.spared_levels
        flags = np.where(pairs.on_lattice, on_lattice, ON_RIM) + CLOSE * (pairs.close & self.quantity.singular)
        return Accepted(patches, True, pairs.tiles, pairs.members, flags, pairs.chosen)

    def _settle(self, patches: Patches, as_cells: bool, tiles: IntArray, members: IntArray) -> list[IntArray]:
        """Divide tiles until each pair is accepted, lies outside the ring, or needs its patch divided."""
        settled = []
        while len(tiles):
            batches = (slice(at, at + BATCH) for at in range(0, len(tiles), BATCH))
            verdicts = np.concatenate([self._judge(patches, as_cells, tiles[each], members[each]) for each in batches])
            settled.append((tiles, members, verdicts))
            divided = np.flatnonzero(verdicts == DIVIDE_TILE)
            tiles, members = self.tiles.children(tiles[divided], members[divided])
        return [np.concatenate(parts) for parts in zip(*settled)]

    def _judge(self, patches: Patches, as_cells: bool, tiles: IntArray, members: IntArray) -> IntArray:
        view, singular = self.view(patches, tiles, members), self.quantity.singular
        tile, patch, everywhere = view.tile, view.patch, np.ones(len(tiles), bool)
        has_lattice, has_children = tile.has_lattice > 0, tile.has_children > 0

        # 1. Would the tile's lattice serve, and would the patch's columns?
        fading = view.nearest < self.fade.end if self.fade != EVERYWHERE else ~everywhere
        clear = view.slanted(view.nearest) > self.near if singular and self.near else everywhere
        lattice_distance = view.slanted(view.gap - LATTICE_NEARNESS * patch.radius)
        tile_fits = clear & self.lattice_fits(tile, lattice_distance, view.rise)
        patch_fits = everywhere.copy() if as_cells or not singular else clear & self._block_fits(view)

        # 2. A rim and the fade ask more of both.
        spill = patch.block_size * (0.0 if as_cells else self.quantity.rim_strip - NARROW_STRIP)
        on_rim = self._limit_on_rims(view, spill, as_cells, tile_fits, patch_fits)
        if fading.any():
            self._limit_in_fade(view, fading, as_cells, tile_fits, patch_fits)

        # 3. Accept the pair, or divide the one that is to blame.
        tile_fits &= has_lattice
        at_points = ~(has_lattice & has_children) & ~tile_fits
        flags = ON_RIM * on_rim.view(np.int8) + FADING * fading.view(np.int8) + ON_LATTICE * tile_fits.view(np.int8)
        if as_cells:
            # Exact bodies are summed leaf by leaf, and on a rim a wide tile would visit many cells in vain.
            wasteful = (tile.radius > patch.radius) & (on_rim | ~clear)
            divide_tile = has_children & ~tile_fits & (~at_points | wasteful)
            accept = ~divide_tile
            flags += CLOSE * (~clear).view(np.int8) + DEEP_FLOOR * (self._floor_fits(view) & ~on_rim & ~fading).view(
                np.int8
            )
            flags += AS_LINES * (on_rim & clear & self._lines_fit(view)).view(np.int8)
        else:
            accept = patch_fits & (tile_fits | at_points)
            divide_tile = has_children & ~tile_fits & (tile.radius > WIDER_TILE * patch.radius)
        if self.quantity.point_formula:
            flags += AS_POINTS * (self._points_fit(view, as_cells) & (flags & AS_LINES > 0 if as_cells else True)).view(
                np.int8
            )
        flags = flags + SPARED_LEVEL * (self.spared_levels(tile, lattice_distance, view.rise) * tile_fits)
        verdicts = np.where(accept, ACCEPTED + flags, DIVIDE_PATCH - divide_tile.view(np.int8))
        if as_cells and self.pyramid.sheet.grid is not self.tiles.grid:
            verdicts[has_lattice & ~tile_fits] = SIFT
        inner, outer = max(self.ring.inner * TIE_MARGIN, self.fade.start), self.ring.outer * TIE_MARGIN
        verdicts[(view.nearest - spill > outer) | (view.farthest + spill < inner)] = OUTSIDE
        return verdicts

    def view(self, patches: Patches, tiles: IntArray, members: IntArray) -> View:
        boxes, facts = (table.take(tiles, axis=-1) for table in self._tile_tables)
        tile, axes, half_widths = TileFacts(*facts), boxes[:3], boxes[3]
        facts, roughness = (table.take(members, axis=1) for table in patches.kept("facts", partial(_facts, patches)))
        patch = PatchFacts(*facts)
        offset = (patches.centres.take(members, axis=1) - self.tiles.centres.take(tiles, axis=1)).astype(np.float32)
        along = np.abs(axes[:, 0] * offset[0] + axes[:, 1] * offset[1] + axes[:, 2] * offset[2])
        gap = norm(np.maximum(along - half_widths, 0))
        # The slack covers single precision and the slight bulge of a curved tile.
        slack = 1e-5 * gap + 1e-3 * (patch.radius + tile.radius) + patch.radius
        rise, clearance = np.abs(patch.height - tile.elevation) + (patch.height_range + tile.elevation_range), None
        if (floor := self.quantity.floor) is not None:
            rise = np.maximum(rise, np.abs(tile.elevation - floor) + tile.elevation_range)
            top = np.maximum(patch.height + patch.height_range, floor)
            clearance = np.maximum(tile.elevation - tile.elevation_range - top, 0)
        farthest, closest = (
            norm(along + half_widths) + slack,
            max(self.fade.start + FADE_DEPTH / self.fade.inverse_span, 1e-3),
        )
        return View(tile, patch, Roughness(*roughness), gap, gap - slack, farthest, rise, clearance, closest)

    @cached_property
    def _tile_tables(self) -> tuple[FloatArray, FloatArray]:
        """Each tile's three axes and its half-widths along them, and its facts."""
        tiles, widths = self.tiles, self.tiles.half_widths
        (elevation, spread), has_children = tiles.boxes[:, 2].T, tiles.child_count > 0
        facts = TileFacts(widths[:2].max(axis=0), norm(widths), elevation, spread, self.has_lattice, has_children)
        return np.array([*tiles.axes, widths], np.float32), np.array(facts, np.float32)

    def _block_fits(self, view: View) -> BoolArray:
        size, distance = view.patch.block_size, view.slanted(view.gap - BLOCK_NEARNESS * view.patch.radius)
        error = self.quantity.block_error(view.roughness, np.maximum(distance, size), view.rise)
        return (distance >= CLOSEST_BLOCK * size) & (error <= self.accuracy.block_share * self.accuracy.error)

    def _lines_fit(self, view: View) -> BoolArray:
        """Whether the cells of a rim's band can be mass lines."""
        cell, fits = self.pyramid.sheet.grid.longest_side, np.zeros(len(view.gap), bool)
        for circle in (radius for radius in self.ring if RIM_BAND * cell < radius <= view.farthest.max()):
            strength = self.quantity.rim_strength(circle, view.rise, self._thickness(view)) * self.quantity.line_error
            small = (
                strength * (2 * math.pi * circle * RIM_BAND * cell) * (cell / circle) ** 2
                <= self.accuracy.near_share * self.accuracy.error
            )
            fits |= small & (view.nearest > circle - RIM_BAND * cell)
        return fits

    def _points_fit(self, view: View, as_cells: bool) -> BoolArray:
        thickness = self._thickness(view)
        distance = np.maximum(view.slanted(np.maximum(view.nearest, 0)), thickness + 1)
        error = self.quantity.point_error(distance, thickness, self.point_count)
        # Cells are lines only in the band of a rim.
        error *= np.minimum(RIM_BAND * view.patch.block_size / (PATCH_SIDE / 2) / distance, 1) if as_cells else 1
        return (distance > thickness + 1) & (error <= self.accuracy.near_share * self.accuracy.error)

    def _thickness(self, view: View) -> FloatArray:
        """Of each patch's longest column (m)."""
        return np.abs(view.patch.height - (self.quantity.floor or 0.0)) + view.patch.height_range

    def _floor_fits(self, view: View) -> BoolArray:
        """Whether columns serve for the floor under a patch of cells. It is level, so only its gaps make it rough."""
        if self.quantity.floor is None or self.pyramid.sheet.grid.longest_side > self.quantity.widest_split_cell:
            return np.zeros(len(view.gap), bool)
        depth, size = (
            np.maximum(view.tile.elevation - view.tile.elevation_range - self.quantity.floor, 0),
            view.patch.block_size,
        )
        distance = np.maximum(np.hypot(np.maximum(view.nearest, 0), depth), 1e-3)
        level = Roughness(0 * size, 0 * size, view.roughness.gaps, LEVEL_MOMENT * size**5)
        error = self.quantity.block_error(level, np.maximum(distance, size), distance)
        clear = distance > np.maximum(CLOSEST_BLOCK * size, self.near)
        return clear & (error <= self.accuracy.near_share * self.accuracy.error)

    def lattice_fits(self, tile: TileFacts, distance: FloatArray, rise: FloatArray) -> BoolArray:
        """Chebyshev interpolation converges at a rate set by the ellipse through the nearest singularity."""
        width, count = tile.half_width, self.lattice_nodes
        across = width / (width + distance + np.sqrt(distance * (distance + 2 * width)))
        error = self.quantity.lattice_error(distance, rise, _power(across, count), _power(_up(tile, distance), count))
        fits = error <= self.accuracy.lattice_share * self.accuracy.error
        return fits & (distance > width) if self.quantity.singular else fits

    def spared_levels(self, tile: TileFacts, distance: FloatArray, rise: FloatArray) -> IntArray:
        """How many of the lattice's levels each pair can do without."""
        spared = np.zeros(len(distance), np.int16)
        if self.quantity.formula.cost >= COSTLY_FORMULA:
            up, allowed = _up(tile, distance), LEVELS_SHARE * self.accuracy.lattice_share * self.accuracy.error
            for count in FEWER_LEVELS:
                enough = self.quantity.lattice_error(distance, rise, 0 * up, _power(up, count)) <= allowed
                spared[enough] = self.lattice_nodes - count
        return spared

    def _limit_on_rims(
        self, view: View, spill: FloatArray, as_cells: bool, tile_fits: BoolArray, patch_fits: BoolArray
    ) -> BoolArray:
        """Which pairs a rim cuts. Coarse ground and lattices miss its ragged edge, so fewer of those still fit.

        Wide strips `spill` so many metres out of their patch.
        """
        on_rim = np.zeros_like(tile_fits)
        for circle in (TIE_MARGIN * radius for radius in self.ring if radius > max(self.fade.start, 0)):
            cut = np.flatnonzero((view.nearest - spill <= circle) & (view.farthest + spill >= circle))
            on_rim[cut] = True
            if as_cells:
                tile_fits[cut] = False
            elif len(cut):
                whole, varying = self._rim_strengths(view, cut, circle)
                allowed = self.accuracy.rim_share * self.accuracy.error - whole * view.patch.cell_noise[cut]
                allowed -= np.maximum(self.quantity.strip_noise * whole, varying) * view.patch.column_noise[cut]
                width, largest = 2 * view.tile.half_width[cut], self.quantity.rim_block * circle
                patch_fits[cut] &= (allowed > 0) & (view.patch.block_size[cut] <= largest)
                tile_fits[cut] &= (varying * TILE_NOISE * width * np.sqrt(width) < allowed) & (width <= 2 * largest)
        return on_rim

    def _rim_strengths(self, view: View, cut: IntArray, circle: float) -> FloatArray:
        """Times √radius: of whole columns, and of what varies along the rim, which alone a lattice can miss."""
        rise, thickness = view.rise[cut].astype(float), self._thickness(view)[cut]
        varying = 2 * self.quantity.rim_relief * view.patch.height_range[cut]
        varying = np.where(view.roughness.gaps[cut] > 0, np.maximum(thickness, varying), varying)
        return math.sqrt(circle) * np.array([self.quantity.rim_strength(circle, rise, t) for t in (thickness, varying)])

    def _limit_in_fade(
        self, view: View, fading: BoolArray, as_cells: bool, tile_fits: BoolArray, patch_fits: BoolArray
    ) -> None:
        """Blocks and lattices must follow the fade itself, which is as strong as all the ground in it."""
        middle, width = (self.fade.start + self.fade.end) / 2, self.fade.end - self.fade.start
        whole = self.quantity.strength(middle, view.rise) * (self.quantity.fade_error * 2 * math.pi * middle * width)
        error = FADE_TILE_ERROR * whole * _power(2 * view.tile.half_width / width, self.lattice_nodes)
        tile_fits &= ~fading | (
            (error <= self.accuracy.lattice_share * self.accuracy.error) & (view.tile.half_width < width)
        )
        if not as_cells:
            error = FADE_BLOCK_ERROR * whole * _power(view.patch.block_size / width, 3)
            patch_fits &= ~fading | (
                (error <= self.accuracy.near_share * self.accuracy.error) & (3 * view.patch.block_size < width)
            )


def grouped(tiles: IntArray, members: IntArray, points: Tiles | Lattices) -> Pairs:
    """Pairs as the loops take them: a group for each tile, and the patches in the groups' order."""
    # Numpy sorts 16-bit numbers in linear time.
    order = np.argsort(tiles.astype(np.uint16) if tiles.max() < 2**16 else tiles, kind="stable")
    tiles = tiles[order]
    starts = run_starts(tiles)
    groups = np.stack([*points.runs(tiles[starts[:-1]]), starts[:-1], starts[1:]], axis=1)
    return Pairs(groups.astype(np.int64), members[order].astype(np.int64))


def _facts(patches: Patches) -> tuple[FloatArray, FloatArray]:
    noise = CELL_NOISE * patches.cell_size**1.5, COLUMN_NOISE * (patches.block_size / 2) ** 1.5
    middle, spread = (patches.highest + patches.lowest) / 2, (patches.highest - patches.lowest) / 2
    facts = PatchFacts(patches.radii, patches.block_size, *noise, middle, spread)
    return np.array(facts, np.float32), np.array(patches.roughness(), np.float32)


def _up(tile: TileFacts, distance: FloatArray) -> FloatArray:
    """The factor by which each further level of a lattice cuts its error."""
    spread = tile.elevation_range
    return spread / (distance + np.sqrt(distance * distance + spread * spread))


def _power(base: FloatArray, exponent: int) -> FloatArray:
    """By multiplication, which is much quicker than numpy's own, and kept clear of slow subnormal numbers."""
    result = base = np.minimum(np.maximum(base, 1e-3), 1e3)
    for _ in range(exponent - 1):
        result = result * base
    return result
