"""How much of each point's ring the DEM covers."""

from __future__ import annotations

import numpy as np

from .arrays import BoolArray, FloatArray
from .loops import layout
from .messages import Message, Monitor
from .model import TerrainModel
from .multilevel.accuracy import Accuracy
from .multilevel.engine import Engine
from .multilevel.kernels import AreaKernel
from .multilevel.tiles import Tiles
from .terrain.cells import cell_frames
from .terrain.landscape import Grid
from .terrain.rasters import CHUNK, CHUNK_LEVEL

#: Shares are rounded to this many decimals, about what the blocks on the rim resolve.
DECIMALS, NEARLY_ALL = 3, 0.998
#: A smaller shortfall than this is not worth a warning.
COMPLETE = 0.995
#: Cells may be this much narrower across a circle than at its centre.
SCALE_CHANGE = 1.05


class Coverage:
    """For points in the rows and columns of one grid."""

    def __init__(self, model: TerrainModel, grid: Grid) -> None:
        self._ring, self._ground = model.settings.ring, grid.ground
        pyramids = [source.pyramid for source in model.sources if source.is_ground]
        self._engines = [Engine(pyramid, AreaKernel(), self._ring, Accuracy(error=100.0)) for pyramid in pyramids]
        gaps = np.ones([-(-size // CHUNK) + 1 for size in grid.ground.shape], np.int64)
        shape = grid.ground.shape[0], grid.ground.period or grid.ground.shape[1]
        for pyramid in pyramids:
            if pyramid.sheet.ground is grid.ground:
                rows, columns = pyramid.chunks.T
                height, width = (np.minimum(size - at * CHUNK, CHUNK) for size, at in zip(shape, (rows, columns)))
                gaps[:] = 0
                gaps[rows + 1, columns + 1] = pyramid.stored_sums(CHUNK_LEVEL)[:, 0, 0, layout.W] < height * width
        self._gaps_before = gaps.cumsum(axis=0).cumsum(axis=1)

    def at(self, rows: FloatArray, columns: FloatArray) -> FloatArray:
        """The share of the ring's area that has ground, from 0 to 1."""
        shares = np.ones(len(rows))
        doubtful = np.flatnonzero(~self._surely_complete(rows, columns))
        if len(doubtful):
            tiles, order = Tiles.of_points(self._ground, rows[doubtful], columns[doubtful], np.zeros(len(doubtful)))
            shares[doubtful[order]] = sum(engine.at_points(tiles) for engine in self._engines) / self._ring.area
        return np.where(shares > NEARLY_ALL, 1, np.maximum(shares, 0).round(DECIMALS))

    def _surely_complete(self, rows: FloatArray, columns: FloatArray) -> BoolArray:
        """Whether a box around the circle lies on the DEM, in chunks without voids."""
        ground = self._ground
        width, shear, depth = cell_frames(*ground.sides(ground.off_poles(rows), columns))[6:]
        reach = SCALE_CHANGE * self._ring.outer / depth
        reach = np.stack([reach * np.hypot(shear, depth) / width, reach])
        low, high = np.stack([rows, columns]) - reach, np.stack([rows, columns]) + reach
        last = np.array(ground.shape)[:, None] - 1
        if ground.period:
            # A global grid has no edge at its seam, nor at a pole, but the circle may then reach any column.
            over = np.stack([low[0] <= ground.poles[0], high[0] >= ground.poles[1]])
            round_it = over.any(axis=0) | (low[1] < 0) | (high[1] > ground.period - 1)
            low[1, round_it], high[1, round_it] = 0, ground.period - 1
            low[0], high[0] = np.maximum(low[0], ground.poles[0]), np.minimum(high[0], ground.poles[1])
        on_grid = ((low > -1) & (high < last + 1)).all(axis=0)
        (top, left), (bottom, right) = (np.clip(edge, 0, last).astype(int) // CHUNK for edge in (low, high))
        before = self._gaps_before
        gaps = before[bottom + 1, right + 1] - before[top, right + 1] - before[bottom + 1, left] + before[top, left]
        return on_grid & (gaps == 0)


def report_coverage(shares: FloatArray, monitor: Monitor, typical: FloatArray | None = None) -> None:
    """The average is that of the `typical` shares, if only some are."""
    if len(shares) and shares.min() < COMPLETE:
        monitor.warn(
            Message(
                "The DEM covers {mean:.1f} % of the circle on average, and {least:.1f} % at worst. Ground that it "
                "does not cover adds nothing. Use a larger DEM or a smaller radius for a complete correction.",
                mean=100 * (shares if typical is None else typical).mean(),
                least=100 * shares.min(),
            )
        )
