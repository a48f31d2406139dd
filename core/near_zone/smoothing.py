"""What it changes when the flat tops next to a station become the smooth surface, bent to the station."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..backends import active_loops
from ..backends.plain.surface import sum_shore
from ..basics.arrays import BoolArray, FloatArray, IntArray, dot, listed
from ..basics.constants import SI_TO_MGAL, G
from ..basics.messages import InputError
from ..basics.rasters import CachedRaster
from ..basics.settings import TIGHTEST_TOLERANCE, Method, Ring, Settings, StationHeight, StationSettings, Surface
from ..formulas import pieces, vectors
from ..geometry.grid import Grid
from ..masses.cells import cell_frames
from ..masses.materials import Materials
from ..masses.sheet import weighted
from ..masses.terrain import Top
from . import offsets
from .shore import find_shore
from .surface import SMOOTH_REACH, half_cell_heights, middle_cells, near_pole
from .ties import Ties

#: The bend radius, unless one is given, in cells' longer sides.
BEND_CELLS = 2
#: A bend may span this many cells to each side, or the second number along narrow cells.
WIDEST_BEND, WIDEST_WINDOW = 400, 1600
#: Cells gathered at a time, over all the stations of a batch.
BATCH_CELLS = 400_000
#: One piece's share of the error, and the side of a piece that is never cut, in such shares.
PIECE_SHARE, SMALLEST_PIECE = 0.02, 6
#: In sides of that piece: about the mean distance that a point of its rule stands for, when the station is on it.
CLOSEST = 0.08
#: However loose the tolerance, the ellipse of a piece's rule is this large, and a distant cell so many sides away.
LEAST_ELLIPSE, LEAST_DISTANCE = 2.0, 1.5
#: Beyond n cells, the errors of the rule for whole cells add up to this many cell sides over n³.
DISTANT_ERROR = 0.05


class NearWater(NamedTuple):
    """The surface of the water or the ground, like a `NearGround`'s rises."""

    rises: FloatArray
    #: The share of each cell that counts, as in its weights.
    shares: FloatArray | None
    materials: Materials


class NearGround(NamedTuple):
    """By station, row and column, with each station's own cell in the middle."""

    #: Metres above the station, or NaN. The outermost cells only shape the surface.
    rises: FloatArray
    #: Of all but the outermost cells, unless they are all 1.
    weights: FloatArray | None
    water: NearWater | None = None


def bend_radii(stations: Ties, rules: StationSettings) -> FloatArray:
    if rules.bend_radius:
        return np.full(len(stations.rows), rules.bend_radius)
    cells = stations.cells
    if rules.height_rule is StationHeight.AUTOMATIC:
        return np.clip(np.abs(stations.bends) / offsets.GENTLE_SLOPE, BEND_CELLS * cells, SMOOTH_REACH * cells)
    return BEND_CELLS * cells


def allowed_error(settings: Settings, density: float) -> float:
    """The tolerance over Gρ (m). The direct sum gets the tightest."""
    return (TIGHTEST_TOLERANCE if settings.method is Method.DIRECT else settings.tolerance) / (G * SI_TO_MGAL * density)


def surface_changes(top: Top, stations: Ties, rules: StationSettings, error: float, channels: int = 1) -> FloatArray:
    """What the smooth surface and the bends add to the flat tops of one grid, over Gρ and to within `error` (m).

    The first channel is the terrain correction's ∬ K dA. With four, the last three of `formulas.vectors` follow.
    """
    grid, changes = top.solid.grid, np.zeros((channels, len(stations.rows)))
    shaped = (rules.surface is Surface.SMOOTH) | (stations.bends != 0)
    if not len(chosen := np.flatnonzero(shaped & ~near_pole(grid, stations.rows))):
        return changes
    reaches = _reaches(grid, stations.take(chosen), rules, top.materials.settings.ring)
    # A few wide bends should not widen the windows of all the other stations.
    widths = np.log2(reaches.max(axis=0)).astype(int)
    for alike in (widths == width for width in np.unique(widths)):
        down, across = listed(reaches[:, alike].max(axis=1))
        step, members = max(BATCH_CELLS // ((2 * down + 1) * (2 * across + 1)), 1), chosen[alike]
        for part in np.split(members, range(step, len(members), step)):
            if top.shares:
                own = middle_cells(grid, stations.rows[part], stations.columns[part])
                part = part[(top.shares.around(*own, (down, across)) > 0).any(axis=(1, 2))]
            if len(part):
                near = _read_near(top, batch := stations.take(part), (down, across))
                changes[:, part] = near_ground_changes(grid, batch, near, rules, error, channels)
    return changes


def _read_near(top: Top, stations: Ties, reach: tuple[int, int]) -> NearGround:
    """So many rows and columns to either side of each station."""
    grid, ring, has_water = top.solid.grid, top.materials.settings.ring, top.materials.has_water
    own, (down, across) = middle_cells(grid, stations.rows, stations.columns), reach

    def rises_of(heights: CachedRaster, border: int = 0) -> FloatArray:
        values = heights.around(own[0] + border, own[1] + border, (down + 1, across + 1))
        values -= stations.elevations[:, None, None].astype(values.dtype)
        return values

    rises, weights = rises_of(top.solid.heights), top.solid.weights.around(*own, reach) if top.solid.weights else None
    shares, counted = top.shares.around(*own, reach) if top.shares and has_water else None, None
    if ring.inner or ring.outer < (down + across + 1) * grid.longest_side:
        counted = _in_ring(grid, stations, reach, ring)
    if top.bordered and np.isnan(rises.min()):
        counted = ~np.isnan(rises[:, 1:-1, 1:-1]) & (True if counted is None else counted)
        rises = rises_of(top.bordered, 1)
    if counted is not None:
        weights, shares = (
            counted.astype(rises.dtype) if each is None else np.where(counted, each, 0) for each in (weights, shares)
        )
    return NearGround(rises, weights, NearWater(rises_of(top.surface), shares, top.materials) if has_water else None)


def near_ground_changes(
    grid: Grid, stations: Ties, ground: NearGround, rules: StationSettings, error: float, channels: int = 1
) -> FloatArray:
    """The same, for ground that has been read."""
    rows, columns, rises = stations.rows, stations.columns, ground.rises
    (down, across), (own_rows, own_columns) = grid.sides(rows, columns), middle_cells(grid, rows, columns)
    metric = dot(down, down), 2 * dot(down, across), dot(across, across)
    inverse_radii = 1 / bend_radii(stations, rules)
    # In the order of `pieces.METRIC` and the fields after it.
    table = np.stack([*metric, rows - own_rows, columns - own_columns, stations.bends, inverse_radii], axis=1)
    reach, sums = _smooth_reach(rules), np.zeros((len(rows), channels))
    smooth = (slice(size // 2 - max(reach, 0) - 1, size // 2 + max(reach, 0) + 2) for size in rises.shape[1:])
    vertices = half_cell_heights(rises[(..., *smooth)])
    flats, weights = weighted(np.ascontiguousarray(rises[:, 1:-1, 1:-1]), ground.weights)
    limits, rule = _piece_limits(grid.longest_side, error), pieces.RULES.astype(rises.dtype)
    active_loops().sum_pieces(vertices, flats, weights, table, reach, limits, rule, sums)
    if ground.water and rules.surface is Surface.SMOOTH:
        sums += _waterline_changes(stations, rises, ground.water, table, limits, channels)
    (width, shear, depth), sums = cell_frames(down, across)[6:], sums.T
    if channels > 1:
        by_rows, by_columns = sums[[vectors.ALONG_X, vectors.ALONG_Y]]
        sums[vectors.ALONG_X], sums[vectors.ALONG_Y] = by_rows * width + by_columns * shear, by_columns * depth
    return sums * width * depth


def _waterline_changes(
    stations: Ties, rises: FloatArray, water: NearWater, table: FloatArray, limits: pieces.Limits, channels: int
) -> FloatArray:
    """What the true waterline adds over the smooth surface, by station and channel, in the unit of the solid's sums."""
    sums = np.zeros((len(rises), channels))
    inner = (..., *(slice(size // 2 - SMOOTH_REACH - 1, size // 2 + SMOOTH_REACH + 2) for size in rises.shape[1:]))
    if not len(coastal := np.flatnonzero((water.rises[inner] > rises[inner]).any(axis=(1, 2)))):
        return sums
    ground = rises[inner][coastal]
    shore = find_shore(ground, water.rises[inner][coastal], stations.bends[coastal])
    station, row, column = cells = np.nonzero(np.isfinite(shore.levels))
    vertices, levels = half_cell_heights(ground), shore.levels[cells]
    nine = [
        [vertices[1 - i % 2, 1 - j % 2, station, row + min(i, 1), column + min(j, 1)] for j in range(3)]
        for i in range(3)
    ]
    steps, sides, rule = np.stack([row, column]) - SMOOTH_REACH, shore.sides[cells], pieces.RULES.astype(rises.dtype)
    values = sum_shore(
        np.array(nine), np.stack([levels, sides]), table[coastal[station]], steps, limits, rule, channels
    )
    density = water.materials.settings.density_of_water(levels + stations.elevations[coastal[station]])
    values *= sides * density / water.materials.density_range[1]
    if water.shares is not None:
        values *= water.shares[(coastal[station], *(steps + np.array(water.shares.shape[1:])[:, None] // 2))]
    np.add.at(sums, coastal[station], values.T)
    return sums


def _smooth_reach(rules: StationSettings) -> int:
    return SMOOTH_REACH if rules.surface is Surface.SMOOTH else -1


def _reaches(grid: Grid, stations: Ties, rules: StationSettings, ring: Ring) -> IntArray:
    """By axis and station, the rows and columns to either side that are smoothed or bent."""
    width, shear, depth = cell_frames(*grid.sides(stations.rows, stations.columns))[6:]
    radii = np.minimum(bend_radii(stations, rules), ring.outer + np.maximum(width, depth))
    bent = radii * (stations.bends != 0) / depth
    spans = np.stack([bent * np.hypot(shear, depth) / width, bent])
    if (widest := spans.min(axis=0).max()) > WIDEST_BEND:
        raise InputError(
            "The bend radius spans {cells:,.0f} cells. Keep it under {limit} cells; a few are usual.",
            cells=widest,
            limit=WIDEST_BEND,
        )
    return np.clip(np.ceil(spans) + 1, _smooth_reach(rules), WIDEST_WINDOW).astype(np.int64)


def _in_ring(grid: Grid, stations: Ties, reach: tuple[int, int], ring: Ring) -> BoolArray:
    own_rows, own_columns = middle_cells(grid, stations.rows, stations.columns)
    down, across = (np.arange(-cells, cells + 1) for cells in reach)
    cells = grid.positions(own_rows[:, None, None] + down[:, None], own_columns[:, None, None] + across)
    chords = cells - grid.positions(stations.rows, stations.columns)[..., None, None]
    squared, (inner, outer) = dot(chords, chords), ring.squared
    return (squared > inner) & (squared <= outer)


def _piece_limits(cell: float, error: float) -> pieces.Limits:
    """A Gauss rule of four points errs by ρ⁻⁸, where ρ is the size of the Bernstein ellipse that reaches the station.

    That ellipse's minor axis is (ρ − 1/ρ)/4 of the piece's side.
    """
    allowed = PIECE_SHARE * error
    ellipse = max((cell / 2 / allowed) ** (1 / 8), LEAST_ELLIPSE)
    clearance = (ellipse - 1 / ellipse) / 4 + 0.5
    distant = max((DISTANT_ERROR * cell / error) ** (1 / 3), LEAST_DISTANCE)
    smallest = SMALLEST_PIECE * allowed
    return pieces.Limits(clearance**2, smallest, allowed, distant**2, (CLOSEST * smallest) ** 2)
