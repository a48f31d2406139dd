"""Summing a quantity over one sheet, at the points of a set of tiles."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from ...backends import active_loops, layout
from ...backends.layout import Edges, Repeats, Sources, Viewpoints
from ...basics.arrays import BoolArray, FloatArray, IntArray, listed, renumber
from ...basics.messages import Progress
from ...basics.settings import Ring, Settings
from ...formulas.formula import Formula
from ...formulas.shares import EVERYWHERE, Limits, Ramp
from ...masses.pyramid import Pyramid
from ...quantities.accuracy import Accuracy
from ...quantities.quantity import Quantity
from ...targets.tiles import ROOT_LEVEL, Tiles
from ..near_tables.room import room_for
from ..near_tables.zone import NearZone
from ..solver import Solver
from .lattice import Lattices
from .patches import Patches, extremes_near
from .planning import (
    AS_LINES,
    AS_POINTS,
    CLOSE,
    DEEP_FLOOR,
    FADING,
    ON_LATTICE,
    ON_RIM,
    SPARED_LEVEL,
    Accepted,
    Planner,
    grouped,
)
from .repeats import repeated_pairs
from .sifting import Packing

#: Exact bodies give way to the formula for cells over this many cells.
HANDOVER_WIDTH = 0.4
#: The ground near the points is looked at if a relief so many times smaller would spare a ring of bodies.
GENTLER = 4
#: A mass line whose strip is this narrow (m) is either in the ring or out of it.
SHARP = 1e-9

_gauss_rule = cache(np.polynomial.legendre.leggauss)


class Multilevel(Solver):
    """The automatic method. docs/theory.md explains it."""

    name, exact, tile_side = "automatic", False, 1 << ROOT_LEVEL

    def tile_size(self, pyramid: Pyramid, quantity: Quantity, settings: Settings, accuracy: Accuracy) -> float:
        return room_for(pyramid, quantity, settings, accuracy)

    def sums(
        self,
        pyramid: Pyramid,
        quantity: Quantity,
        tiles: Tiles,
        settings: Settings,
        accuracy: Accuracy,
        progress: Progress,
    ) -> FloatArray:
        if not tiles.nodes:
            return Engine(pyramid, quantity, settings.ring, accuracy.for_scattered()).sums(tiles)
        room = self.tile_size(pyramid, quantity, settings, accuracy)
        return Engine(pyramid, quantity, settings.ring, accuracy, room).sums(tiles)


@dataclass(frozen=True)
class Engine:
    pyramid: Pyramid
    quantity: Quantity
    ring: Ring
    accuracy: Accuracy
    #: The memory (MB) that the tables of a near zone may take. Without any, the plan sums everything.
    room: float = 0

    def sums(self, tiles: Tiles) -> FloatArray:
        """The integral of the quantity's formula over the ring, by channel and point, without the sheet's density."""
        limits, near = Limits(*self.ring.squared, self._handover(tiles)), None
        if tiles.nodes and tiles.grid is self.pyramid.sheet.grid and self.quantity.singular and self.room:
            near = NearZone(self.pyramid.sheet, self.quantity, tiles.nodes, limits, self.accuracy, self.room).sums()
        if not tiles.nodes or not near:
            return self._multilevel(tiles, limits)
        sums = near.sums.reshape(len(near.sums), -1).take(tiles.nodes.order, axis=1).astype(float)
        return (
            sums + self._multilevel(tiles, limits._replace(handover=EVERYWHERE, fade=near.fade)) if near.fade else sums
        )

    def _multilevel(self, tiles: Tiles, limits: Limits) -> FloatArray:
        planner = Planner(
            self.pyramid, tiles, self.quantity, self.ring, self.accuracy, limits.handover.end**0.5, limits.fade
        )
        summing = _Summing(planner, limits)
        for accepted in planner.plan():
            summing.add(accepted)
        return summing.at_points()

    def _handover(self, tiles: Tiles) -> Ramp:
        if not self.quantity.singular:
            return EVERYWHERE
        cell, relief = self.pyramid.sheet.grid.longest_side, _relief(tiles, self.pyramid.lowest, self.pyramid.highest)
        cells = self.quantity.handover(self.accuracy, cell, relief)
        # Large cells need fewer bodies on gentle ground, and a global DEM's own extremes lie far away.
        if self.quantity.handover(self.accuracy, cell, relief / GENTLER) < cells - 1:
            relief = _relief(tiles, *extremes_near(self.pyramid, tiles, cells * cell))
            cells = self.quantity.handover(self.accuracy, cell, relief)
        return Ramp.between((cells * cell) ** 2, ((cells + HANDOVER_WIDTH) * cell) ** 2)


def _relief(tiles: Tiles, lowest: float, highest: float) -> float:
    return max(highest - tiles.elevations.min(), tiles.elevations.max() - lowest, 0.0)


def _with_strips(lines: Sources, widths: FloatArray | float) -> Sources:
    """On a rim, each mass line counts by the share of a strip, of its patch's width (m), that lies in the ring."""
    patches = lines.patches.copy()
    patches[:, layout.INVERSE_SPACING] = 1 / widths
    return Sources(patches, lines.sources)


class _Summing:
    """Runs the loops over the pairs that a planner accepts, and gathers their sums."""

    def __init__(self, planner: Planner, limits: Limits) -> None:
        self._planner, self._limits, self._tiles, self._quantity = planner, limits, planner.tiles, planner.quantity
        self._lattices = Lattices(self._tiles, planner.has_lattice, self._quantity, planner.lattice_nodes)
        self._dtype = planner.pyramid.sheet.heights.dtype

    def add(self, accepted: Accepted) -> None:
        patches, flags, formula, loops = accepted.patches, accepted.flags, self._quantity.formula, active_loops()
        if accepted.chosen is not None:
            self._add_sifted(accepted, Packing(accepted.chosen))
            return
        used, places = renumber(accepted.members, len(patches.rows))
        accepted, every = accepted._replace(members=places), np.ones(len(flags), bool)
        if not accepted.as_cells:
            columns = _with_strips(patches.as_columns(used), self._quantity.rim_strip * patches.block_size[used])
            self._add_lines(accepted, every, columns)
            return
        cells = patches.as_cells(used, formula.directed)
        left = (
            every
            if self._quantity.floor is not None
            else self._unrepeated(accepted._replace(members=used[places]), places, cells)
        )
        deep, as_lines = flags & DEEP_FLOOR > 0, left & (flags & AS_LINES > 0)
        self._run(loops.sum_cells, accepted, left & ~deep & ~as_lines, self._with_floor(cells))
        if as_lines.any():
            self._add_lines(accepted, as_lines, _with_strips(cells, SHARP))
        if deep.any():
            self._run(loops.sum_cells, accepted, deep, cells)
            self._run(loops.sum_columns, accepted, deep, self._floor(patches.as_columns(used)))
        if (close := flags & CLOSE > 0).any():
            self._add_bodies(accepted.tiles[close], flags[close], *self._bodies(patches, used[places[close]]))

    def _add_lines(self, accepted: Accepted, chosen: BoolArray, tops: Sources) -> None:
        loop, as_points = active_loops().sum_columns, chosen & (accepted.flags & AS_POINTS > 0)
        if (whole := chosen & ~as_points).any():
            self._run(loop, accepted, whole, self._with_floor(tops))
        if as_points.any():
            self._run(loop, accepted, as_points, self._as_points(tops), self._quantity.point_formula)

    def _add_sifted(self, accepted: Accepted, packing: Packing) -> None:
        patches, formula, rows = accepted.patches, self._quantity.formula, np.arange(len(packing.pairs))
        tiles, members, flags = (each[packing.pairs] for each in (accepted.tiles, accepted.members, accepted.flags))
        if not len(rows):
            return
        used, places = renumber(members, len(patches.rows))
        facts, cells = patches.as_cells(used, formula.directed)
        sources = Sources(facts[places], packing.pack(cells.swapaxes(0, 1), places, rows).swapaxes(0, 1).copy())
        packed = Accepted(patches, True, tiles, rows, flags)
        self._run(active_loops().sum_cells, packed, np.ones(len(rows), bool), self._with_floor(sources))
        if len(close := np.flatnonzero(flags & CLOSE)):
            bodies = packing.pack(*self._bodies(patches, members[close]), close)
            self._add_bodies(tiles[close], flags[close], bodies, np.arange(len(close)))

    def at_points(self) -> FloatArray:
        values = self._lattices.at_points()
        return values + self._at_points.sums[:, 0].T if "_at_points" in vars(self) else values

    @cached_property
    def _at_points(self) -> Viewpoints:
        tiles = self._tiles
        sums = np.zeros((len(tiles.rows), 1, self._quantity.formula.channels))
        places = self._quantity.viewpoints(tiles.grid, tiles.rows, tiles.columns)
        return Viewpoints(places, tiles.elevations.astype(self._dtype).reshape(-1, 1), sums)

    def _run(
        self,
        loop: Callable[..., None],
        accepted: Accepted,
        chosen: BoolArray,
        sources: Sources,
        formula: Formula | None = None,
    ) -> None:
        ways = accepted.flags & (ON_RIM | FADING | ON_LATTICE | -SPARED_LEVEL)
        for way in listed(np.flatnonzero(np.bincount(ways[chosen]))):
            alike, on_lattice = chosen & (ways == way), way & ON_LATTICE
            pairs = grouped(
                accepted.tiles[alike], accepted.members[alike], self._lattices if on_lattice else self._tiles
            )
            edges = Edges(bool(way & ON_RIM), bool(way & FADING))
            points = self._lattices.points(way // SPARED_LEVEL) if on_lattice else self._at_points
            points = points._replace(elevations=points.elevations.astype(self._dtype, copy=False))
            loop(formula or self._quantity.formula, self._limits, edges, points, pairs, sources)

    def _unrepeated(self, accepted: Accepted, places: IntArray, cells: Sources) -> BoolArray:
        """Sum the pairs that can share their distances, and say which are left."""
        left, tiles, formula = np.ones(len(places), bool), self._tiles, self._quantity.formula
        if tiles.nodes and tiles.grid is self._planner.pyramid.sheet.grid and not formula.directed:
            chosen, starts = repeated_pairs(tiles, accepted, self._planner.accuracy)
            if len(chosen):
                repeats = Repeats(np.stack([tiles.first[accepted.tiles[chosen]], places[chosen]], axis=1), starts)
                active_loops().sum_repeats(formula, self._limits, self._at_points, repeats, cells)
                left[chosen] = False
        return left

    def _bodies(self, patches: Patches, members: IntArray) -> tuple[FloatArray, IntArray]:
        """The exact bodies of some patches, and the place of each member among them."""
        used, places = renumber(members, len(patches.rows))
        return self._quantity.bodies(patches.pyramid.sheet, patches.rows[used], patches.columns[used]), places

    def _add_bodies(self, tiles: IntArray, flags: IntArray, bodies: FloatArray, places: IntArray) -> None:
        limits = self._limits._replace(outer_squared=min(self._limits.outer_squared, self._limits.handover.end))
        on_lattice = flags & ON_LATTICE > 0
        if not on_lattice.all():
            points = self._at_points._replace(elevations=self._tiles.elevations.reshape(-1, 1))
            self._quantity.add_bodies(
                limits, points, grouped(tiles[~on_lattice], places[~on_lattice], self._tiles), bodies
            )
        if on_lattice.any():
            # Each level of a lattice becomes a point of its own.
            (viewpoints, elevations, sums), pairs = (
                self._lattices.points(),
                grouped(tiles[on_lattice], places[on_lattice], self._lattices),
            )
            pairs.groups[:, :2] *= (levels := elevations.shape[1])
            points = Viewpoints(
                viewpoints.repeat(levels, axis=1), elevations.reshape(-1, 1), sums.reshape(-1, 1, sums.shape[2])
            )
            self._quantity.add_bodies(limits, points, pairs, bodies)

    def _floor(self, tops: Sources) -> Sources:
        """The columns under the floor, with the other sign."""
        floors = tops.sources.copy()
        floors[:, layout.HEIGHT] = self._quantity.floor
        floors[:, layout.WEIGHT] *= -1
        return Sources(tops.patches, floors)

    def _as_points(self, tops: Sources) -> Sources:
        """Masses at the Gauss points of each column. On the sphere, a column widens upwards."""
        places, weights = np.repeat(_gauss_rule(self._planner.point_count), tops.sources.shape[2], axis=1)
        points = np.tile(tops.sources, self._planner.point_count)
        half = (points[:, layout.HEIGHT] - self._quantity.floor) / 2
        points[:, layout.HEIGHT] = heights = self._quantity.floor + half * (1 + places)
        points[:, layout.WEIGHT] *= half * weights * (1 + heights * self._quantity.curvature) ** 2
        return Sources(tops.patches, points)

    def _with_floor(self, tops: Sources) -> Sources:
        if self._quantity.floor is None:
            return tops
        return Sources(tops.patches, np.concatenate([tops.sources, self._floor(tops).sources], axis=2))
