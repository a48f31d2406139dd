"""How well do corrections hold where a fine DEM meets a coarse one?

    python benchmarks/seams.py LIDAR.tif 90

The middle third of a projected DEM is set inside its own block means, whose side is given in metres. Stations stand at
their true heights along a band inside its edge, and in a void that is cut into it. The whole DEM gives the true values.
"""

from __future__ import annotations

import sys
import warnings
from pathlib import Path

import numpy as np
from osgeo import gdal

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tools"))
from checkout import register_package

register_package()
from gravterrain.core import OuterDem, TerrainWarning, station_terrain_correction  # noqa: E402

COUNT = 200


def main(path: str, side: float) -> None:
    dataset = gdal.Open(path)
    cell = dataset.GetGeoTransform()[1]
    ratio = round(side / cell)
    size = min(dataset.RasterXSize, dataset.RasterYSize) // ratio * ratio
    whole = dataset.ReadAsArray(0, 0, size, size).astype(float)
    means = whole.reshape(size // ratio, ratio, -1, ratio).mean(axis=(1, 3))
    first, count = size // 3 + 1, size // 3
    fine, corner = whole[first : first + count, first : first + count].copy(), ((ratio - 1) / 2 - first) * cell
    fine[count // 2 - ratio : count // 2 + ratio, count // 2 - ratio : count // 2 + ratio] = np.nan
    outer, radius = [OuterDem(means, ratio * cell, ratio * cell, corner, corner)], (first - ratio) * cell
    along, across = np.random.default_rng(0).uniform(0, 1, (2, COUNT))
    edge, middle = (count - 0.5) * cell, count // 2 * cell
    print("| Stations | Mean, mGal | Standard deviation | Worst |\n|---|---|---|---|")
    for name, x, y in (
        ("Within 10 m of the edge", edge - 10 * across, along * edge),
        ("10 to 50 m inside", edge - 10 - 40 * across, along * edge),
        ("Up to 50 m outside", edge + 50 * across, along * edge),
        ("In the void", middle + side * (2 * across - 1), middle + side * (2 * along - 1)),
    ):
        true = station_terrain_correction(whole, cell, cell, x + first * cell, y + first * cell, None, radius)
        errors = station_terrain_correction(fine, cell, cell, x, y, true.dem_height, radius, outer=outer).tc - true.tc
        print(f"| {name} | {errors.mean():.2f} | {errors.std():.2f} | {np.abs(errors).max():.2f} |")


if __name__ == "__main__":
    gdal.UseExceptions()
    warnings.simplefilter("ignore", TerrainWarning)
    main(sys.argv[1], float(sys.argv[2]))
