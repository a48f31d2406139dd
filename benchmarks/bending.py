"""Which rule for station heights best recovers the corrections of a fine DEM from a degraded copy of it.

Stations stand on the fine DEM. The copy has block means, and may lie too high by a smooth canopy. Each figure is the
rms error (mGal) of the corrections out to 15 coarse cells. Arguments: projected DEMs in metres, without voids.
"""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np
from osgeo import gdal
from scipy import ndimage

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tools"))
from checkout import register_package

register_package()
from gravterrain.core import StationHeight, station_terrain_correction  # noqa: E402
from gravterrain.core.basics.messages import Silent  # noqa: E402

STATIONS, REACH, CANOPY = 400, 15, 12.0
RULES = StationHeight.BEND_GROUND, StationHeight.MOVE_STATION, StationHeight.AUTOMATIC


def errors(heights: np.ndarray, cell: float, block: int, canopy: float) -> list[float]:
    """By rule, for blocks of so many cells a side under a `canopy` of this mean height (m)."""
    random, (rows, columns) = np.random.default_rng(0), np.array(heights.shape) // block
    coarse = heights[: rows * block, : columns * block].reshape(rows, block, columns, block).mean(axis=(1, 3))
    patches = ndimage.gaussian_filter(random.normal(size=coarse.shape), rows / 10)
    coarse += canopy * np.maximum(1 + (patches - patches.mean()) / patches.std() / 2, 0)
    y, x = random.uniform(REACH, np.array([[rows], [columns]]) - REACH - 1, (2, STATIONS)) * block * cell
    radius, shift = REACH * block * cell, (block - 1) / 2 * cell
    true = station_terrain_correction(heights, cell, cell, x + shift, y + shift, None, radius, monitor=Silent())
    given = coarse, block * cell, block * cell, x, y, true.dem_height, radius
    found = [station_terrain_correction(*given, height_rule=rule, monitor=Silent()).tc for rule in RULES]
    return [float(np.sqrt(np.nanmean((each - true.tc) ** 2))) for each in found]


if __name__ == "__main__":
    gdal.UseExceptions()
    print("| DEM | Cell, m | Canopy, m | Bend | Move | Automatic |\n" + "|---" * 6 + "|")
    for path in map(Path, sys.argv[1:]):
        raster = gdal.Open(str(path))
        heights, cell = raster.ReadAsArray().astype(float), raster.GetGeoTransform()[1]
        for block, canopy in ((4, 0), (4, CANOPY), (10, 0), (10, CANOPY)):
            figures = (f"{each:.3f}" for each in errors(heights, cell, block, canopy))
            print("|", " | ".join([path.name, f"{block * cell:.0f}", f"{canopy:g}", *figures]), "|", flush=True)
