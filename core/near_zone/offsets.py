"""The offset that a DEM has at the stations around each one, as under forest or from old contours.

Bending such ground to each station would dig a pit there, and the pits would make a smooth false anomaly.
"""

from __future__ import annotations

import numpy as np

from ..basics.arrays import FloatArray, norm
from ..basics.messages import Message, Monitor
from ..geometry.grid import Grid
from ..reductions.nearest import nearest_neighbours
from .surface import SMOOTH_REACH
from .ties import Ties

#: The offset comes from a station and this many neighbours, or from none if there are fewer than the second number.
NEIGHBOURS, FEWEST_NEIGHBOURS = 24, 2
#: The standard error of a median of n values, times √n, over the range between their quartiles.
MEDIAN_ERROR = 0.93
#: An offset within this many standard errors is taken as none. `benchmarks/bending.py` tries these constants.
SIGNIFICANT = 4.0
#: A gentle bend is no steeper than this, and reaches no farther than the smooth surface.
GENTLE_SLOPE = 0.2
#: A warning needs so many stations whose bends add this much (mGal), and are mostly their neighbours' offset.
LEAST_COUNT, NOTICEABLE, MOSTLY = 5, 0.2, 0.75


def shared_offsets(grid: Grid, stations: Ties) -> FloatArray:
    """The median bend (m) around each bent station, shrunk towards zero as far as chance could explain it."""
    offsets, bent = np.zeros(len(stations.rows)), np.flatnonzero(stations.bends)
    if (count := min(NEIGHBOURS, len(bent) - 1)) < FEWEST_NEIGHBOURS:
        return offsets
    places, bends = np.stack([stations.rows[bent], stations.columns[bent]]), stations.bends[bent]
    sides = np.array([norm(side) for side in grid.sides(*np.median(places, axis=1, keepdims=True))])
    for own, others in nearest_neighbours(places * sides, count):
        around = np.column_stack([bends[own], bends[others]])
        lower, median, upper = np.quantile(around, [0.25, 0.5, 0.75], axis=1)
        chance = (SIGNIFICANT * MEDIAN_ERROR * (upper - lower)) ** 2 / (count + 1)
        offsets[bent[own]] = median * np.maximum(median**2 - chance, 0) / np.maximum(median**2, np.finfo(float).tiny)
    return offsets


def bent_gently(grid: Grid, stations: Ties) -> Ties:
    """Stations move by the DEM's offset, and by whatever is too much for a gentle bend. The ground gives the rest."""
    most = GENTLE_SLOPE * SMOOTH_REACH * stations.cells
    bends = np.clip(stations.bends - shared_offsets(grid, stations), -most, most)
    moves = bends - stations.bends
    heights = None if stations.heights is None else stations.heights + moves
    return stations._replace(elevations=stations.elevations + moves, bends=bends, heights=heights)


def false_bends(grid: Grid, stations: Ties, added: FloatArray) -> FloatArray:
    """What bending `added` (mGal) at the stations where that is noticeable, and comes from the DEM's offset."""
    if np.count_nonzero(noticeable := added > NOTICEABLE) == 0:
        return added[:0]
    return added[noticeable & (shared_offsets(grid, stations) * stations.bends > MOSTLY * stations.bends**2)]


def report_false_bends(added: FloatArray, monitor: Monitor) -> None:
    if len(added) >= LEAST_COUNT:
        monitor.warn(
            Message(
                "At {count:,} stations, the DEM is off by as much as at their neighbours, as under forest. Bending it "
                "to them adds {mean:.2f} mGal on average and up to {most:.2f}, which may be a false anomaly; see "
                "tc_bend. Set “Where station and DEM disagree” to automatic.",
                count=len(added),
                mean=added.mean(),
                most=added.max(),
            )
        )
