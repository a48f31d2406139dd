"""The sea in DEMs that hold zero over it, as SRTM and Copernicus do, and a sea that a raster of lakes leaves dry."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import DTypeLike

from ..backends import layout
from ..basics.arrays import BoolArray, FloatArray, Window
from ..basics.constants import SI_TO_MGAL, G
from ..basics.messages import Message, Monitor
from ..basics.rasters import CHUNK, CHUNK_LEVEL, Cache, CachedRaster, Raster, read_padded
from ..basics.settings import SEA_LEVEL_RANGE, Sea, Settings
from ..geometry.mapping import cell_values, locate
from ..geometry.reach import Places, chunks_in_reach
from .dem import Layer
from .pyramid import Pyramid

#: A DEM that holds zero in fewer cells than this share of those read has no sea to speak of.
SEA_SHARE = 0.02
#: No dry land lies deeper (m) than the Dead Sea's shore. Ground less than `SHALLOW` below zero costs little either way.
DEEPEST_LAND, SHALLOW = -450.0, -5.0
#: Places along each side of the lattice on which a raster of water levels is looked over.
LOOKED_AT = 40
#: Zeros that hide a floor are sought in this many chunks of a DEM, at one cell in so many each way.
COASTAL_CHUNKS, COASTAL_STEP = 8, 8
#: The steps in rows and columns to a cell itself, and to its four neighbours.
WITH_NEIGHBOURS = np.array([[0, -1, 1, 0, 0], [0, 0, 0, -1, 1]])


class SeaFloor:
    """A DEM whose zeros under the sea take the floor of the first of the `others` that has a height there.

    A zero beside a negative height is the DEM's own waterline, and stays. So does one where the others have land.
    """

    def __init__(self, raster: Raster, others: Sequence[Raster], levels: Raster | None) -> None:
        """The `levels` of water are NaN on dry land. Without them the sea is everywhere."""
        self._raster, self._others, self._levels, self.shape = raster, others, levels, raster.shape
        #: By chunk, as far as they were read: all cells, those that took a floor, and the sea's that found none.
        self._counts: dict[tuple[int, int], tuple[int, int, int]] = {}

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        values = self._raster.read(window, dtype)
        for part in window.split(CHUNK):
            view, key = values[part.within(window)], (part.top // CHUNK, part.left // CHUNK)
            counts = part.size, *(self._lower(part, view) if not view.all() else (0, 0))
            self._counts[key] = max(counts, self._counts.get(key, counts))
        return values

    def _lower(self, part: Window, values: FloatArray) -> tuple[int, int]:
        sea = values == 0
        if not sea.all():
            sea &= ~beside_negative(read_padded(self._raster, part.grown(1, 1), values.dtype))
        if self._levels:
            sea &= self._levels.read(part, values.dtype) == 0
        lowered = 0
        for other in self._others:
            if sea.any():
                floor = other.read(part, values.dtype)
                under = sea & (floor < 0)
                np.copyto(values, floor, where=under)
                sea, lowered = sea & ~(np.abs(floor) > 0), lowered + int(np.count_nonzero(under))
        return lowered, int(np.count_nonzero(sea))

    def report(self, name: str, monitor: Monitor) -> None:
        cells, lowered, floorless = np.sum([(0, 0, 0), *self._counts.values()], axis=0)
        if lowered:
            monitor.inform(
                Message(
                    "{name} holds zero over the sea, so about {count:,} cells took their floor from a further DEM.",
                    name=name,
                    count=lowered,
                )
            )
        if floorless > max(SEA_SHARE * cells, lowered):
            monitor.warn(
                Message(
                    "{name} holds zero over the sea, and no further DEM has its floor, so that sea has no depth. On a "
                    "steep coast this leaves out several mGal. Add a DEM with the sea floor to the further DEMs.",
                    name=name,
                )
            )


def beside_negative(heights: FloatArray) -> BoolArray:
    """For all but the outermost cells, whether any of the nine around each lies below zero."""
    below = heights < 0
    below = below[:-2] | below[1:-1] | below[2:]
    return below[:, :-2] | below[:, 1:-1] | below[:, 2:]


def report_hidden_floor(
    dems: Sequence[Layer], pyramid: Pyramid, places: Places, radius: float, monitor: Monitor
) -> bool:
    """For a job without a sea: warn if zeros lie where a later DEM has a sea floor, and say whether they do.

    They are sought in the nearest chunks of the `pyramid` that have ground at sea level, so inland nothing is read.
    """
    grid, sums = pyramid.sheet.grid, pyramid.stored_sums(CHUNK_LEVEL)[:, 0, 0]
    coastal = (sums[:, layout.LOWEST] <= 0) & (sums[:, layout.HIGHEST] >= 0) & (sums[:, layout.W] > 0)
    if not coastal.any():
        return False
    middles = sums[coastal][:, [layout.WR, layout.WC, layout.WH]].T / sums[coastal, layout.W]
    # On a grid many chunks are equally near, and the lowest of those hold the most sea.
    nearest = np.lexsort((np.abs(middles[2]), np.maximum(places.distances(grid, *middles[:2]), 0)))[:COASTAL_CHUNKS]
    steps = np.mgrid[:CHUNK:COASTAL_STEP, :CHUNK:COASTAL_STEP].reshape(2, 1, -1)
    cells = (CHUNK * pyramid.chunks[coastal][nearest].T[..., None] + steps).reshape(2, -1)
    cells = cells[:, np.less(cells.T, grid.shape).all(axis=1)].astype(float)
    cells = cells[:, places.distances(grid, *cells) <= radius]
    heights = _heights_by_dem(dems, grid.positions(*(cells[:, None] + WITH_NEIGHBOURS[..., None])))
    used = np.isfinite(heights).argmax(axis=0)
    ground = np.take_along_axis(heights, used[None], 0)[0]
    # As in `SeaFloor`, a zero beside a negative height is the DEM's own waterline.
    waterline = ((ground < 0) & (used == used[0])).any(axis=0)
    hidden = (ground[0] == 0) & ~waterline & (_behind_zeros(heights[:, 0]) < SHALLOW)
    if np.count_nonzero(hidden) <= SEA_SHARE * len(hidden):
        return False
    monitor.warn(
        Message(
            "{name} holds zero over the sea, and those zeros are taken as level land. They hide the sea floor of a "
            "further DEM and end in a false cliff above it, which can cost many mGal. To use that floor, set the "
            "advanced parameter “Heights below zero” to “Lie under sea water”.",
            name=dems[int(np.bincount(used[0, hidden]).argmax())].name,
        )
    )
    return True


def report_dry_sea(water: Layer, dems: Sequence[Layer], places: Places, settings: Settings, monitor: Monitor) -> None:
    """Warn if the raster of water levels leaves dry what must be sea: ground below zero that is very deep, or that
    opens outwards where the raster holds no sea at all. A closed basin is the dry land that the raster is there for.
    """
    if settings.sea is Sea.NONE:
        return
    chunks = np.argwhere(chunks_in_reach(water.grid, places, settings.ring.outer))
    first, stop = chunks.min(axis=0) * CHUNK, np.minimum((chunks.max(axis=0) + 1) * CHUNK, water.grid.shape)
    rows, columns = np.meshgrid(*np.linspace(first, stop - 1, LOOKED_AT).T, indexing="ij")
    levels = cell_values(water.grid, CachedRaster(water.values, float, Cache()), rows, columns, np.nan)
    ground = _behind_zeros(_heights_by_dem(dems, water.grid.positions(rows, columns)))
    near = places.distances(water.grid, rows.ravel(), columns.ravel()).reshape(rows.shape) <= settings.ring.outer
    dry, beyond = np.isnan(levels) & (ground < SHALLOW), np.pad(np.isnan(ground), 1, constant_values=True)
    opens = (dry & (beyond[:-2, 1:-1] | beyond[2:, 1:-1] | beyond[1:-1, :-2] | beyond[1:-1, 2:])).any()
    has_sea, depths = (np.abs(levels) < SEA_LEVEL_RANGE).any(), -ground[dry & near]
    if len(depths) and (depths.max() > -DEEPEST_LAND or (opens and not has_sea)):
        monitor.warn(
            Message(
                "{name} has no water over ground down to {depth:,.0f} m below sea level, so that ground is dry "
                "although the sea was asked for. If it is sea, up to {cost:,.1f} mGal of water is missing over it. "
                "Give the sea the level 0 in that raster, or clip the raster to the lakes.",
                name=water.name,
                depth=depths.max(),
                cost=2 * math.pi * G * SI_TO_MGAL * settings.water_density * depths.max(),
            )
        )


def _heights_by_dem(dems: Sequence[Layer], positions: FloatArray) -> FloatArray:
    """By DEM and place. A DEM is read only where all those before it hold zero or nothing, and is NaN elsewhere."""
    heights, cache = np.full((len(dems), *positions.shape[1:]), np.nan), Cache()
    for dem, found in zip(dems, heights):
        wanted = ~(np.abs(heights) > 0).any(axis=0)
        rows, columns = locate(dem.grid, positions[:, wanted])
        found[wanted] = cell_values(dem.grid, CachedRaster(dem.values, np.float32, cache), rows, columns, np.nan)
    return heights


def _behind_zeros(heights: FloatArray) -> FloatArray:
    """From `_heights_by_dem`: the height that lies behind any zeros, else zero, or NaN where no DEM has data."""
    return np.where(np.isnan(heights).all(axis=0), np.nan, np.nansum(heights, axis=0))
