"""The nodes of a window of the first DEM."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..basics.arrays import FloatArray, Window
from ..basics.messages import InputError, Progress
from ..execution.tiling import Task, Tile, Tiler
from ..masses.masses import Masses
from ..masses.terrain import NestedDem
from ..solvers.direct import SAMPLE
from .targets import Evaluate, Schedule, Targets
from .tiles import ROOT_LEVEL, Tiles, node_parts

#: A window is sampled at about this many nodes along each side, and on its border.
SAMPLED_NODES = 11


@dataclass(frozen=True)
class OnSurface:
    """Puts each node on the ground, or on any water there."""

    dem: NestedDem

    def elevations(self, part: Window) -> FloatArray:
        """By row and column (m), with NaN for a node that gets no result."""
        return self.dem.nodes.read(part)

    def tiles(self, part: Window, elevations: FloatArray) -> Tiles:
        return Tiles.of_nodes(self.dem.grid, part, elevations)[0]


class Nodes(Targets[None]):
    """The `tiler` takes their results, by any of so many `bands`, row and column."""

    def __init__(
        self,
        masses: Masses,
        window: Window,
        tiler: Tiler,
        placing: OnSurface | None = None,
        bands: tuple[int, ...] = (),
    ) -> None:
        """`window` is in the DEM's own rows and columns, without its collar."""
        self.dem, self.cluster_threads = masses.dems[0], tiler.cluster_threads
        self.window, self.placing = window.moved(self.dem.collar, self.dem.collar), placing or OnSurface(self.dem)
        self._masses, self._tiler, self._bands = masses, tiler, bands
        self._sample = self._sample_nodes()
        if not self._sample[1]:
            raise InputError(
                "The DEM has no valid heights inside the extent. Choose another extent, or interpolate the voids."
            )

    def sample(self) -> tuple[FloatArray, int]:
        return self._sample

    def fill(self, evaluate: Evaluate, schedule: Schedule, progress: Progress) -> tuple[None, Iterable[FloatArray]]:
        work, parts = partial(_tile, self.placing, self._bands, evaluate), node_parts(self.window, schedule.side)
        task = Task(schedule.name, work, parts, schedule.nodes_size, schedule.threaded)
        return None, self._tiler.fill(self._masses.tiled(), task, progress)

    def _sample_nodes(self) -> tuple[FloatArray, int]:
        window, heights = self.window, self.dem.nodes
        spans = (window.top, window.bottom - 1), (window.left, window.right - 1)
        shares = np.r_[0, (np.arange(SAMPLED_NODES) + 0.5) / SAMPLED_NODES, 1]
        nodes = np.stack(np.meshgrid(*(np.interp(shares, (0, 1), span).round() for span in spans))).reshape(2, -1)
        valid = ~np.isnan(heights.around(nodes[0].astype(int), nodes[1].astype(int), (0, 0)).ravel())
        if valid.sum() >= SAMPLED_NODES:
            return nodes[:, valid], round(window.size * valid.mean())
        found, count = [np.zeros((0, 2), int)], 0
        for part in filter(self._masses.may_have_nodes, window.split(1 << ROOT_LEVEL)):
            cells = np.argwhere(~np.isnan(heights.read(part))) + (part.top, part.left)
            found.append(cells[:: 1 + len(cells) // SAMPLED_NODES])
            count += len(cells)
        nodes = np.concatenate(found).astype(float)
        return nodes[:: 1 + len(nodes) // SAMPLE].T, count


def _tile(placing: OnSurface, bands: tuple[int, ...], evaluate: Evaluate, part: Window, progress: Progress) -> Tile:
    elevations, grid = placing.elevations(part), np.full((*bands, part.size), np.nan, np.float32 if bands else float)
    if np.isnan(elevations).all():
        return Tile(grid.reshape(*bands, *part.shape))
    tiles = placing.tiles(part, elevations)
    assert tiles.nodes  # nosec B101: for the type checker.
    values, candidates = evaluate(tiles, progress)
    for band, each in zip(np.atleast_2d(grid), values if bands else [values]):
        band[tiles.nodes.order] = each
    return Tile(grid.reshape(*bands, *part.shape), candidates)
