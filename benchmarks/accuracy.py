"""The worst error of the automatic method over whole grids, as a share of its tolerance.

Each grid is compared with a run at a thirtieth of the tolerance, and that run with the direct sum at the
node where the two differ most. Each figure is given for the compiled loops, and then for numpy alone.
Arguments: DEM files to try beside the made-up ground.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tools"))
from checkout import register_package

register_package()
from gravterrain.core.api.inputs import ArrayOutput, array_dem  # noqa: E402
from gravterrain.core.backends import choose_again  # noqa: E402
from gravterrain.core.basics.arrays import Window  # noqa: E402
from gravterrain.core.basics.messages import Silent  # noqa: E402
from gravterrain.core.basics.settings import Geometry, Method, Settings, StationHeight, StationSettings, Surface  # noqa: E402
from gravterrain.core.calculations.correction_grid import correct_grid  # noqa: E402
from gravterrain.core.calculations.correction_stations import correct_stations  # noqa: E402
from gravterrain.core.calculations.effect_grid import map_effect  # noqa: E402
from gravterrain.core.calculations.gradient_grid import map_gradients  # noqa: E402
from gravterrain.core.execution.tiling import Tiler  # noqa: E402
from gravterrain.core.masses.dem import Dem  # noqa: E402
from gravterrain.core.masses.options import MassKind, MassModel  # noqa: E402
from gravterrain.core.quantities.effect_options import Effect, EffectSettings  # noqa: E402
from gravterrain.core.quantities.gradient_options import GradientMethod, GradientSettings, HeightMode  # noqa: E402
from gravterrain.jobs.rasters.heights import open_heights  # noqa: E402
from gravterrain.jobs.specs import RasterSource  # noqa: E402

TOLERANCE, GRADIENT_TOLERANCE, SIDE, STATIONS = 0.01, 0.1, 320, 2000
#: What the tolerance allows in g_z (mGal), zeta (m), xi and eta (arc-seconds).
EFFECT_LIMITS = np.array([TOLERANCE, TOLERANCE / 10, 0.21 * TOLERANCE, 0.21 * TOLERANCE])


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
    correct_grid(dem, window, settings, Tiler(output := ArrayOutput(window), Silent()))
    return output.values


def middle(dem: Dem, side: int) -> Window:
    top, left = (max(size - side, 0) // 2 for size in dem.grid.shape)
    return Window(top, left, top + side, left + side).overlap(Window.whole(dem.grid.shape))


def on_both_paths(
    run: Callable[[], np.ndarray], tight: np.ndarray, exact: Callable[[tuple], np.ndarray], limit: float
) -> str:
    """`exact` gives the direct sum at an index of the results."""
    shares = []
    for accelerate in "10":
        choose(accelerate)
        usual = run()
        choose("1")
        worst = np.unravel_index(np.nanargmax(np.abs(usual - tight)), usual.shape)
        shares.append(abs(usual[worst] - exact(worst)) / limit)
    return " / ".join(f"{share:.2f}" for share in shares)


def choose(accelerate: str) -> None:
    os.environ["GRAVTERRAIN_ACCELERATE"] = accelerate
    choose_again()


def worst_share(dem: Dem, radius: float) -> str:
    def exact(node: tuple) -> np.ndarray:
        place = Window.square(window.top + node[0], window.left + node[1], 1)
        return correct(dem, place, Settings(radius, method=Method.DIRECT))[0, 0]

    window = middle(dem, SIDE)
    tight = correct(dem, window, Settings(radius, tolerance=TOLERANCE / 30))
    return on_both_paths(lambda: correct(dem, window, Settings(radius)), tight, exact, TOLERANCE)


def worst_station_share(dem: Dem, radius: float) -> str:
    def at(places: np.ndarray, **options: Any) -> np.ndarray:
        rules = StationSettings(StationHeight.MOVE_STATION, Surface.FLAT_CELLS)
        return correct_stations(dem, {dem: places}, None, Settings(radius, **options), rules, Silent()).tc

    places = np.random.default_rng(0).uniform(0, np.subtract(dem.grid.shape, 1), (STATIONS, 2)).T
    tight = at(places, tolerance=TOLERANCE / 10)
    return on_both_paths(
        lambda: at(places), tight, lambda k: at(places[:, list(k)], method=Method.DIRECT)[0], TOLERANCE
    )


def worst_gradient_share(dem: Dem, radius: float, clearance: float) -> str:
    def gradients(window: Window, **options: Any) -> np.ndarray:
        output, chosen = ArrayOutput(window, (10,)), GradientSettings(height_mode=HeightMode.CLEARANCE, **options)
        map_gradients(dem, window, clearance, Settings(radius), chosen, Tiler(output, Silent()))
        return output.values[:6]

    def exact(index: tuple) -> np.ndarray:
        band, row, column = index
        return gradients(Window.square(window.top + row, window.left + column, 1), method=GradientMethod.PRISMS)[
            band, 0, 0
        ]

    window = middle(dem, SIDE // 2)
    tight = gradients(window, tolerance=GRADIENT_TOLERANCE / 10)
    return on_both_paths(lambda: gradients(window), tight, exact, GRADIENT_TOLERANCE)


def worst_effect_share(dem: Dem, radius: float, model: MassModel) -> str:
    """Of gravity, the height anomaly and the deflections on the sphere, each as a share of its own tolerance."""

    def effects(window: Window, **options: Any) -> np.ndarray:
        output, chosen = (
            ArrayOutput(window, (5,)),
            EffectSettings([Effect.GRAVITY, Effect.POTENTIAL, Effect.DEFLECTIONS]),
        )
        settings = Settings(radius, geometry=Geometry.SPHERICAL, **options)
        map_effect(dem, window, 0.0, settings, model, chosen, Tiler(output, Silent()))
        return output.values[[0, 2, 3, 4]] / EFFECT_LIMITS[:, None, None]

    def exact(index: tuple) -> np.ndarray:
        band, row, column = index
        return effects(Window.square(window.top + row, window.left + column, 1), method=Method.DIRECT)[band, 0, 0]

    window = middle(dem, SIDE // 2)
    return on_both_paths(lambda: effects(window), effects(window, tolerance=TOLERANCE / 10), exact, 1.0)


if __name__ == "__main__":
    gdal.UseExceptions()
    bands = {Path(path).name: open_heights(RasterSource(path), Silent()) for path in sys.argv[1:]}
    dems = made_up() | {name: Dem(band.georeference.grid, band) for name, band in bands.items()}
    corrections = "To 20 cells | To 150 cells | To 166,735 m | Stations"
    print(f"| Ground | {corrections} | Gradients at 80 m | At 3 m | Topography | Roots |")
    print("|---" * 9 + "|")
    for name, each in dems.items():
        radii = 20 * each.grid.longest_side, 150 * each.grid.longest_side, 166_735
        shares = [worst_share(each, radius) for radius in radii] + [worst_station_share(each, radii[-1])]
        shares += [worst_gradient_share(each, radii[-1], clearance) for clearance in (80, 3)]
        models = MassModel(MassKind.TOPOGRAPHY), MassModel(MassKind.COMPENSATION)
        shares += [worst_effect_share(each, radii[-1], model) for model in models]
        print("|", " | ".join([name, *shares]), "|", flush=True)
