"""The worst error of the automatic method over whole grids, as a share of its tolerance.

Each grid is compared with a run at a thirtieth of the tolerance, and that run with the direct sum at the
node where the two differ most. Arguments: DEM files to try beside the made-up ground.
"""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np
from osgeo import gdal

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tools"))
from checkout import register_package

register_package()
from gravterrain.core.arrays import Window  # noqa: E402
from gravterrain.core.corrections import ArrayOutput, array_dem  # noqa: E402
from gravterrain.core.grid import correct_grid  # noqa: E402
from gravterrain.core.messages import Silent  # noqa: E402
from gravterrain.core.settings import Method, Settings  # noqa: E402
from gravterrain.core.terrain.dem import Dem  # noqa: E402
from gravterrain.jobs.files.heights import open_heights  # noqa: E402
from gravterrain.jobs.specs import RasterSource  # noqa: E402

TOLERANCE, SIDE = 0.01, 320


def made_up() -> dict[str, Dem]:
    random, (rows, columns) = np.random.default_rng(1), np.indices((600, 600))
    grounds = {
        "White noise": random.normal(0, 40, rows.shape),
        "A 1,500 m cliff": 1500.0 * (columns + 0.3 * rows > 330),
        "Ridges of 70°": 200 * np.sin(columns * np.pi / 8 + 1),
        "Spikes of 2 km": random.uniform(-2000, 2000, rows.shape) * (random.random(rows.shape) < 6e-4),
    }
    return {name: array_dem(heights, 30, 25) for name, heights in grounds.items()}


def correct(dem: Dem, window: Window, settings: Settings) -> np.ndarray:
    correct_grid(dem, window, settings, output := ArrayOutput(window), Silent())
    return output.values


def worst_share(dem: Dem, radius: float) -> str:
    top, left = (max(size - SIDE, 0) // 2 for size in dem.ground.shape)
    window = Window(top, left, top + SIDE, left + SIDE).overlap(Window.whole(dem.ground.shape))
    usual, tight = (correct(dem, window, Settings(radius, tolerance=limit)) for limit in (TOLERANCE, TOLERANCE / 30))
    row, column = node = np.unravel_index(np.nanargmax(np.abs(usual - tight)), usual.shape)
    place = Window(top + row, left + column, top + row + 1, left + column + 1)
    exact = correct(dem, place, Settings(radius, method=Method.DIRECT))[0, 0]
    return f"{abs(usual[node] - exact) / TOLERANCE:.2f} ({abs(tight[node] - exact) / TOLERANCE:.2f})"


if __name__ == "__main__":
    gdal.UseExceptions()
    bands = {Path(path).name: open_heights(RasterSource(path), Silent()) for path in sys.argv[1:]}
    dems = made_up() | {name: Dem(band.georeference.ground, band) for name, band in bands.items()}
    print("| Ground | To 20 cells | To 150 cells | To 166,735 m |\n|---|---|---|---|")
    for name, each in dems.items():
        radii = 20 * each.ground.longest_side, 150 * each.ground.longest_side, 166_735
        print("|", " | ".join([name, *(worst_share(each, radius) for radius in radii)]), "|", flush=True)
