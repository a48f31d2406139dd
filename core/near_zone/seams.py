"""The smooth surface across seams: every grid is smoothed over its own cells around a station."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..basics.arrays import FloatArray, dot
from ..basics.settings import StationSettings
from ..formulas import vectors
from ..geometry.grid import Grid
from ..geometry.mapping import cell_values, locate, on_grid
from ..masses.cells import cell_frames
from ..masses.nesting import COLLAR
from ..masses.terrain import NestedDem, Top
from .smoothing import bend_radii, surface_changes
from .surface import SMOOTH_REACH, cell_sizes
from .ties import Ties

#: A later DEM's grid is bent with the station's own unless its cells are so many times smaller.
FINER = 3.0


@dataclass(frozen=True)
class NearTops:
    """The ground of all the `dems`, for stations on their `home`."""

    dems: Sequence[NestedDem]
    home: NestedDem
    rules: StationSettings

    def changes(self, stations: Ties, error: float, directed: bool = False) -> FloatArray:
        """As `surface_changes`, by channel and station. Any level attraction is along the home grid's axes.

        A bend would span far too many cells of finer ground. So the home grid is smoothed and bent as a whole, even
        where it has ceded its ground to finer grids. There, their own surface then takes the place of its own.
        """
        home, channels = self.home, vectors.CHANNELS if directed else 1
        changes, number = surface_changes(home.top, stations, self.rules, error, channels), self.dems.index(home)
        if home.ceded:
            # Both surfaces get the same narrow bend, so that both pass through the station.
            sides = [dem.grid.typical_side for dem in self.dems[:number]]
            narrow = replace(self.rules, bend_radius=min((SMOOTH_REACH - 1) * sides[-1], COLLAR * min(sides)))
            changes -= surface_changes(home.ceded, stations, narrow, error, channels)
            for top in [*(top for dem in self.dems[:number] for top in dem.piece_tops), *home.piece_tops[1:]]:
                changes += self._on_other_grid(top, stations, narrow, error, channels)
        for top in (top for dem in self.dems[number + 1 :] for top in dem.piece_tops):
            is_coarse = FINER * top.solid.grid.typical_side > home.grid.typical_side
            own = stations._replace(bends=stations.bends * is_coarse)
            changes += self._on_other_grid(top, own, self.rules, error, channels)
        return changes

    def _on_other_grid(
        self, top: Top, stations: Ties, rules: StationSettings, error: float, channels: int
    ) -> FloatArray:
        home, grid, changes = self.home.grid, top.solid.grid, np.zeros((channels, len(stations.rows)))
        widest_bend = (bend_radii(stations, rules) * (stations.bends != 0)).max(initial=0)
        reach = max(SMOOTH_REACH, widest_bend / grid.typical_side)
        rows, columns = locate(grid, home.positions(stations.rows, stations.columns), (reach + 1) * grid.longest_side)
        if not len(near := np.flatnonzero(on_grid(grid, rows, columns, reach))):
            return changes
        moved = stations.take(near)._replace(rows=rows[near], columns=columns[near])
        found = surface_changes(top, moved, rules, error, channels)
        if channels > 1:
            theirs, ours = _level_axes(grid, moved), _level_axes(home, stations.take(near))
            level = found[vectors.ALONG_X] * theirs[0] + found[vectors.ALONG_Y] * theirs[1]
            found[vectors.ALONG_X], found[vectors.ALONG_Y] = dot(level, ours[0]), dot(level, ours[1])
        changes[:, near] = found
        return changes


def lent_cell_sizes(dems: Sequence[NestedDem], home: NestedDem, rows: FloatArray, columns: FloatArray) -> FloatArray:
    """The longer side (m) of a cell at each place. On smooth ground that is borrowed, it is the lender's.

    It is held to `COLLAR` of the home's cells, which bounds the cells that a bend spans.
    """
    sizes = cell_sizes(home.grid, rows, columns)
    if home.piece_tops:
        borrowed = np.flatnonzero(np.isnan(cell_values(home.grid, home.own, rows, columns, np.nan)))
        for dem in dems[dems.index(home) + 1 :]:
            places = locate(dem.grid, home.grid.positions(rows[borrowed], columns[borrowed]))
            lent = ~np.isnan(cell_values(dem.grid, dem.own, places[0], places[1], np.nan))
            own = sizes[borrowed[lent]]
            sizes[borrowed[lent]] = np.clip(cell_sizes(dem.grid, *places[:, lent]), own, COLLAR * own)
            borrowed = borrowed[~lent]
    return sizes


def _level_axes(grid: Grid, stations: Ties) -> FloatArray:
    """By axis, coordinate in space and station."""
    return cell_frames(*grid.sides(grid.off_poles(stations.rows), stations.columns))[:6].reshape(2, 3, -1)
