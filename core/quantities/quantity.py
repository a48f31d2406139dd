"""What a quantity must tell the solvers: its formulas, and how their errors behave.

Sums and errors are over Gρ, and in the unit of the first channel. docs/theory.md derives the estimates.
"""

from __future__ import annotations

import copy
import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..backends import active_loops, layout
from ..backends.layout import Pairs, Viewpoints
from ..basics.arrays import FloatArray, IntArray, norm
from ..formulas.formula import Formula
from ..formulas.shares import Limits
from ..geometry.grid import Grid
from ..masses.cells import cell_frames, patch_prisms
from ..masses.sheet import Sheet
from .accuracy import Accuracy

if TYPE_CHECKING:
    from ..targets.tiles import Tiles

#: The factors of the estimates below. `benchmarks/estimates.py` checks each against the errors that it stands for.
BLOCK_FACTOR, ACROSS_FACTOR, UP_FACTOR, CELL_FACTOR, RIM_FACTOR = 2.2, 20.0, 6.0, 0.012, 3.0
#: A lattice has this many nodes each way for an error of one. Each further node gains the factor `NODE_GAIN`.
LATTICE_NODES, NODE_GAIN, FEWEST_NODES, MOST_NODES = 1.9, 6, 4, 9
#: The distance (m) that gives a lattice's error its unit, for the potential and its first derivatives.
TYPICAL_DISTANCE = 1000.0
#: The Gauss rule for cells needs them at least this many cells away.
NEAREST_CELL = 2.0
#: A cell is next to a point within this many of the longest sides.
NEXT_TO = 1.6
#: The strip of ground that a column has to itself, in blocks.
NARROW_STRIP = 0.5


class Roughness(NamedTuple):
    """For each patch, bounds on the moments that its columns miss, times its cells' area over its blocks' size."""

    #: Third moments with two powers of height or more, and with one.
    height_squared: FloatArray
    height: FloatArray
    #: The third moments that gaps give a level block, and the fourth moments of any block.
    gaps: FloatArray
    fourth: FloatArray


class Quantity:
    """The potential of the masses above the level `floor` (m), or one of its derivatives.

    A subclass sets the first four attributes. The estimates here follow from the `order` alone.
    """

    #: Of the first channel, and of the tolerance.
    unit: str
    #: How many times each channel differentiates the potential. The first has the highest order.
    orders: tuple[int, ...]
    #: What turns each channel from SI into the `unit`. A smaller factor gives a channel a looser tolerance.
    scales: tuple[float, ...]
    formula: Formula
    #: If there is one, its `line` is that of a point mass, which costs far less.
    point_formula: Formula | None = None
    #: Whether the formula grows without bound near the point, so that the nearest cells need exact bodies.
    singular = True
    #: The largest block on a rim, as a share of its radius.
    rim_block = 1 / 6
    #: A column on a rim stands for a strip of so many blocks' width, and errs by this share of `COLUMN_NOISE`.
    rim_strip, strip_noise = NARROW_STRIP, 1.0
    #: What varies along a rim counts as so many times the range of a patch's heights.
    rim_relief = 1.0
    #: A mass line misses up to this share of its cell's value, times (side / distance)².
    line_error = 1.0
    #: Up to this side (m), cells may have their tops summed singly and their floor by blocks.
    widest_split_cell = math.inf
    #: What blocks and lattices miss in the fade, as a share of the usual estimates.
    fade_error = 1.0
    #: The memory (MB) that a tile of the automatic method takes.
    tile_size = 240

    def __init__(self, floor: float | None, curvature: float) -> None:
        """`curvature` is 0 on the plane and 1/R on the sphere. Only columns that end by themselves have no floor."""
        self.floor, self.curvature = floor, curvature

    @property
    def parts(self) -> list[Quantity]:
        """The quantities that are summed for this one. Their channels follow each other in its sums."""
        return [self]

    def above(self, floor: float | None) -> Quantity:
        """The same quantity for a sheet that has a `floor` of its own, if it has one."""
        if floor is None:
            return self
        own = copy.copy(self)
        own.floor = floor
        return own

    def results(self, tiles: Tiles, sums: FloatArray) -> FloatArray:
        """What the user gets, by band and point, from the scaled sums over all the masses, by channel and point."""
        return sums

    def viewpoints(self, grid: Grid, rows: FloatArray, columns: FloatArray) -> FloatArray:
        """By field and point: the position in space, and for a formula with a direction, the grid's level axes."""
        positions = grid.positions(rows, columns).reshape(3, -1)
        if not self.formula.directed:
            return positions
        # The grid's axes turn slowly everywhere, even around a pole, where east and north could not be interpolated.
        return np.concatenate([positions, cell_frames(*grid.sides(grid.off_poles(rows), columns))[:6].reshape(6, -1)])

    def bodies(self, sheet: Sheet, rows: IntArray, columns: IntArray) -> FloatArray:
        """The cells of some patches as `add_bodies` takes them, by field, patch and cell."""
        return self.with_floor(patch_prisms(sheet, rows, columns, layout.BODY_FIELDS))

    def with_floor(self, bodies: FloatArray) -> FloatArray:
        """The columns under the ground's tops, and after them those under the floor, with the other sign."""
        floors = bodies.copy()
        floors[layout.HEIGHT] = floors[layout.CORNER_HEIGHTS :] = self.floor
        floors[layout.WEIGHT] *= -1
        return np.concatenate([bodies, floors], axis=2)

    def add_bodies(self, limits: Limits, points: Viewpoints, pairs: Pairs, bodies: FloatArray) -> None:
        if self.formula.distant_body:
            close = min(max(_close_squared(bodies), limits.inner_squared), limits.outer_squared)
            active_loops().sum_bodies(self.formula.distant, limits._replace(inner_squared=close), points, pairs, bodies)
            limits = limits._replace(outer_squared=close)
        active_loops().sum_bodies(self.formula, limits, points, pairs, bodies)

    def body_values(self, bodies: FloatArray, places: FloatArray, elevations: FloatArray) -> FloatArray:
        """By channel, the value of each of `bodies[field, body]` at its own viewpoint and elevation."""
        from ..backends.plain.bodies import body_values

        if not self.formula.distant_body:
            return np.array(body_values(self.formula, bodies, places, elevations))
        values = np.array(body_values(self.formula.distant, bodies, places, elevations))
        close = norm(bodies[:3] - places[:3]) ** 2 <= _close_squared(bodies)
        values[:, close] = body_values(self.formula, bodies[:, close], places[:, close], elevations[close])
        return values

    def lattice_nodes(self, accuracy: Accuracy) -> int:
        """Along each side of a tile, and in height."""
        error = accuracy.error / TYPICAL_DISTANCE ** (2 - self.orders[0])
        return min(max(round(LATTICE_NODES - math.log(error, NODE_GAIN)), FEWEST_NODES), MOST_NODES)

    def handover(self, accuracy: Accuracy, cell: float, relief: float) -> float:
        """How many cells from a point the formula for cells can take over from exact bodies."""
        allowed = accuracy.near_share * accuracy.error / cell ** (2 - self.orders[0])
        return max((CELL_FACTOR / allowed) ** (1 / (2 + self.orders[0])), NEAREST_CELL)

    def block_error(self, roughness: Roughness, distance: FloatArray, rise: FloatArray) -> FloatArray:
        """Of columns in place of a patch's cells: the formula's third and fourth derivatives times the moments missed.

        `distance` is the nearest that a tile's points come to the patch, and `rise` their largest height difference.
        """
        inverse = 1 / distance
        level = np.minimum(rise * inverse, 1) * (roughness.gaps + roughness.fourth * inverse)
        return BLOCK_FACTOR * (roughness.height_squared + roughness.height + level) * inverse ** (2 + self.orders[0])

    def lattice_error(self, distance: FloatArray, rise: FloatArray, across: FloatArray, up: FloatArray) -> FloatArray:
        """Of a patch's field on a lattice, from how far interpolation converges `across` the tile and `up` it."""
        slope = np.minimum(rise / distance, 1)
        return (ACROSS_FACTOR * slope * across + UP_FACTOR * up) * distance ** (2 - self.orders[0])

    def strength(self, distance: float, rise: FloatArray) -> FloatArray:
        """The most that a unit of area adds at a distance."""
        return np.minimum(RIM_FACTOR * rise / distance, 2) / distance ** self.orders[0]

    def point_error(self, distance: FloatArray, thickness: FloatArray, count: int) -> FloatArray:
        """Of masses at n = `count` Gauss points of each column, over all the ground at about a distance.

        The rule misses t²ⁿ⁺¹ n!⁴ / ((2n + 1) (2n)!³) of the 2n-th derivative, which is about (2n + 1)! / 2r²ⁿ⁺².
        """
        factor = math.pi * math.factorial(count) ** 4 / math.factorial(2 * count) ** 2
        return factor * thickness * (thickness / distance) ** (2 * count) * distance ** (1 - self.orders[0])

    def rim_strength(self, distance: float, rise: FloatArray, thickness: FloatArray) -> FloatArray:
        """The same for whole columns, whose tops lie within a `thickness` (m) of their floor."""
        return self.strength(distance, rise)


def _close_squared(bodies: FloatArray) -> float:
    return float(NEXT_TO * bodies[[layout.WIDTH, layout.DEPTH]].max()) ** 2
