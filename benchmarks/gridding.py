"""The speed, memory and skill of `anomalymap`, as whole runs of qgis_process.

    python benchmarks/gridding.py [SURVEY.csv CELL_SIZE ...]

Made-up surveys of growing size show that the time grows linearly. A real one has the columns x (longitude), y
(latitude) and value. It is timed too, and each tenth of it is predicted from a map of the rest.
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy.ndimage import map_coordinates
from speed import QgisProcess, measure

from checkout import register_package  # isort: skip

register_package()
from gravterrain.core import anomaly_map  # noqa: E402
from gravterrain.core.basics.messages import Silent  # noqa: E402
from gravterrain.jobs.rasters.georeference import reference, transform  # noqa: E402
from gravterrain.jobs.rasters.map_crs import fitting_crs  # noqa: E402

#: Cells along a side, for one station in 16 cells. The first only shows what starting costs.
SIDES, CELL, FOLDS = (16, 1000, 2000, 4000), 100, 10


def time_run(qgis: QgisProcess, folder: Path, name: str, table: np.ndarray, crs: str, **parameters: object) -> None:
    np.savetxt(text := folder / "points.csv", table, "%.8f", ",", header="x,y,value", comments="")
    layer = folder / "points.gpkg"
    layer.unlink(missing_ok=True)
    options = ["-oo", "X_POSSIBLE_NAMES=x", "-oo", "Y_POSSIBLE_NAMES=y", "-oo", "AUTODETECT_TYPE=YES"]
    measure(["ogr2ogr", layer, text, "-a_srs", crs, "-lco", "SPATIAL_INDEX=NO", *options], runs=1)
    command = qgis.command("anomalymap", INPUT=layer, FIELD="value", OUTPUT=folder / "map.tif", **parameters)
    seconds, memory = measure(command, qgis.environment, 3 if len(table) < 50_000 else 1)
    print(f"| {name} | {len(table):,} | {seconds:.1f} | {memory:,.0f} |", flush=True)


def made_up(side: int) -> np.ndarray:
    random = np.random.default_rng(0)
    x, y = random.uniform(0, side * CELL, (2, side**2 // 16))
    waves = random.normal(size=(30, 2)) / np.geomspace(600, 60_000, 30)[:, None]
    values = sum(np.sin(a * x + b * y + k) / np.hypot(a, b) ** 0.5 for k, (a, b) in enumerate(waves)) / 30
    return np.column_stack([x + 300_000, y + 4e6, values + random.normal(0, 0.2, len(x))])


def skill(table: np.ndarray, cell: float) -> str:
    crs = reference(fitting_crs(*table.T[:2]).removeprefix("PROJ:"))
    (x, y), values, errors = transform(*table.T[:2], reference("EPSG:4326"), crs), table[:, 2], []
    whole = anomaly_map(x, y, values, cell, blanking=0, monitor=Silent())
    for fold in range(FOLDS):
        out = np.arange(len(x)) % FOLDS == fold
        found = anomaly_map(x[~out], y[~out], values[~out], cell, extent=whole.frame.box, blanking=0)
        errors += list(map_coordinates(found.values, found.frame.places(x[out], y[out]), order=1) - values[out])
    return f"tenths left out miss by {np.sqrt(np.mean(np.square(errors))):.3f} rms, and RMS gives {whole.rms:.3f}"


def main(surveys: dict[str, str]) -> None:
    tables = {Path(path).stem: (np.genfromtxt(path, delimiter=",", names=True), cell) for path, cell in surveys.items()}
    tables = {name: (np.column_stack([t["x"], t["y"], t["value"]]), float(cell)) for name, (t, cell) in tables.items()}
    with tempfile.TemporaryDirectory() as scratch:
        qgis = QgisProcess(folder := Path(scratch))
        print("| Survey | Stations | Seconds | Peak MB |\n|---|---|---|---|")
        for name, (table, cell) in tables.items():
            time_run(qgis, folder, f"{name}, {cell:,.0f} m", table, "EPSG:4326", CELL_SIZE=cell)
        for side in SIDES:
            extent = f"300000,{300_000 + side * CELL},4000000,{4_000_000 + side * CELL}"
            time_run(qgis, folder, f"{side:,}² cells", made_up(side), "EPSG:32611", CELL_SIZE=CELL, EXTENT=extent)
    for name, (table, cell) in tables.items():
        print(f"{name}: {skill(table, cell)}.")


if __name__ == "__main__":
    main(dict(zip(sys.argv[1::2], sys.argv[2::2])))
