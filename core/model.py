"""A DEM made ready for one job: voids dealt with, and the ground in reach summed up."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import FloatArray, IntArray, Window
from .constants import SI_TO_MGAL, G
from .direct import DirectSum
from .loops import prepare_loops
from .messages import InputError, Message, Monitor, Progress
from .multilevel.accuracy import Accuracy, working_precision
from .multilevel.engine import Engine
from .multilevel.kernels import PlanarKernel
from .multilevel.pyramid import Pyramid
from .multilevel.tiles import Tiles
from .settings import Method, Settings, Voids
from .terrain.ground import Ground
from .terrain.rasters import Cache, CachedRaster, Raster
from .terrain.reach import Places, chunks_in_reach
from .terrain.sheet import Sheet
from .terrain.voids import VoidCensus, apply_rule, report_voids


@dataclass(frozen=True)
class Dem:
    """Heights in metres, and where their cells lie."""

    ground: Ground
    heights: Raster


class TerrainModel:
    """Gives terrain corrections in mGal at points on the DEM's grid, with every cell flat-topped."""

    def __init__(
        self,
        dem: Dem,
        places: Places,
        settings: Settings,
        monitor: Monitor,
        progress: Progress,
        count_voids: bool = True,
    ) -> None:
        prepare_loops(monitor)
        if settings.radius < dem.ground.longest_side:
            monitor.warn(
                Message(
                    "The radius of {radius:g} m is less than one cell of the DEM ({cell:.3g} m), so almost no ground "
                    "counts. The radius is in metres, not kilometres.",
                    radius=settings.radius,
                    cell=dem.ground.longest_side,
                )
            )
        self.ground, self.settings = dem.ground, settings
        #: From a sum over the sheet (m) to mGal.
        self.scale = G * SI_TO_MGAL * settings.density
        dtype = np.float64 if settings.method is Method.DIRECT else working_precision(settings.tolerance)
        cache, census = Cache(), VoidCensus(dem.heights)
        self.sheet = Sheet(
            dem.ground, CachedRaster(apply_rule(census, settings.voids, cache), dtype, cache), settings.density
        )
        #: The heights of the nodes that get a result: ground taken as sea level gets none.
        self.nodes = CachedRaster(census, dtype, cache) if settings.voids is Voids.SEA_LEVEL else self.sheet.heights
        reached = chunks_in_reach(dem.ground, places, settings.radius)
        self.pyramid = Pyramid(self.sheet, reached, cache, settings.threads, progress)
        if not census.has_data:
            raise InputError(
                "The DEM has no valid heights in or around the area asked for. "
                "Check the band and its nodata value, or choose another area."
            )
        if count_voids:
            voids = census.count_in_reach(dem.ground, places, settings.radius, exact=settings.voids is Voids.STOP)
            report_voids(voids, settings.voids, monitor)

    def engine(self, tolerance: float) -> Engine:
        accuracy = Accuracy.for_tolerance(tolerance, self.sheet.density)
        return Engine(self.pyramid, PlanarKernel(), self.settings.ring, accuracy)

    def at_tiles(self, tiles: Tiles, tolerance: float) -> FloatArray:
        return self.scale * self.engine(tolerance).at_points(tiles)

    def at_nodes(
        self, tiles: Tiles, window: Window, levels: FloatArray, order: IntArray, tolerance: float
    ) -> FloatArray:
        return self.scale * self.engine(tolerance).at_nodes(tiles, window, levels, order)

    def at_points(self, rows: FloatArray, columns: FloatArray, levels: FloatArray, tolerance: float) -> FloatArray:
        tiles, order = Tiles.of_points(self.ground, rows, columns, levels)
        values = np.empty(len(order))
        values[order] = self.at_tiles(tiles, tolerance)
        return values

    def direct_sum(self) -> DirectSum:
        return DirectSum(self.sheet, self.pyramid.chunks, self.settings.ring)
