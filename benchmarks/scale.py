"""Time and memory from ten million nodes up to the tile of McCubbine et al. (2017), out to 50 km.

The DEM is that of speed.py, mirrored as far as it takes. Some nodes of each result are compared with the direct sum.
"""

from __future__ import annotations

import argparse
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

import numpy as np
from osgeo import gdal, osr
from speed import NORTH, STEP, WEST, Bench, measure

RADIUS, MARGIN, CHECKED = 50_000, 2000, 10


def mirror(source: Path, path: Path, size: int) -> None:
    tile = gdal.Open(str(source)).ReadAsArray(0, 0, 7200, 7200)
    raster = gdal.GetDriverByName("GTiff").Create(str(path), size, size, 1, gdal.GDT_Int16, ["TILED=YES"])
    raster.SetGeoTransform((WEST, STEP, 0, NORTH, 0, -STEP))
    raster.SetProjection(osr.SRS_WKT_WGS84_LAT_LONG)
    for top, left in np.ndindex(*[-(-size // 7200)] * 2):
        raster.GetRasterBand(1).WriteArray(tile[: size - 7200 * top, : size - 7200 * left], 7200 * left, 7200 * top)
    raster.FlushCache()


def memory_below(process: str) -> float:
    """Of all the descendants of a process together (MB), on Linux."""
    total = 0.0
    try:
        for child in " ".join(path.read_text() for path in Path(f"/proc/{process}/task").glob("*/children")).split():
            total += int(Path(f"/proc/{child}/statm").read_text().split()[1]) / 256 + memory_below(child)
    except OSError:
        pass
    return total


def extent(top: int, left: int, side: int) -> str:
    west, north = WEST + (MARGIN + left) * STEP, NORTH - (MARGIN + top) * STEP
    return f"{west},{west + side * STEP},{north - side * STEP},{north}"


def run(bench: Bench, side: int, algorithm: str, more: dict[str, str]) -> None:
    dem, output = bench.folder / "large.tif", bench.folder / "result.tif"
    subprocess.run([sys.executable, __file__, "--mirror", bench.dem, dem, str(side + 2 * MARGIN)], check=True)
    parameters, finished, peaks = {"DEM": dem, "RADIUS": RADIUS}, threading.Event(), [0.0]

    def watch() -> None:
        while not finished.wait(0.2):
            peaks.append(memory_below("self"))

    threading.Thread(target=watch, daemon=True).start()
    command = bench.qgis.command(algorithm, **parameters | more, EXTENT=extent(0, 0, side), OUTPUT=output)
    seconds, memory = measure(command, bench.qgis.environment, 1)
    finished.set()
    bench.report(f"{side:,}² nodes", seconds, memory)
    size = output.stat().st_size / 2**20
    print(f"  {1e6 * seconds / side**2:.2f} µs a node; {max(peaks):.0f} MB with QGIS; a file of {size:.0f} MB")
    if algorithm == "terraincorrection" and not more:
        raster, misses = gdal.Open(str(output)), []
        for row, column in np.random.default_rng(side).integers(0, side, (CHECKED, 2)).tolist():
            answer = bench.qgis.run(
                algorithm, **parameters, METHOD=1, EXTENT=extent(row, column, 1), OUTPUT=bench.folder / "node.tif"
            )
            misses.append(abs(answer["results"]["MAX"] - raster.ReadAsArray(column, row, 1, 1)[0, 0]))
        print(f"  {CHECKED} random nodes are within {max(misses):.4f} mGal of the direct sum", flush=True)


if __name__ == "__main__":
    gdal.UseExceptions()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sides", nargs="*", type=int, default=[3163, 10_000, 18_001], help="nodes along each side")
    parser.add_argument("--tile", type=Path, help="a 3″ tile without voids; by default, matplotlib's gentle hills")
    parser.add_argument("--algorithm", default="terraincorrection")
    parser.add_argument("--set", action="append", default=[], metavar="NAME=VALUE", help="a further parameter")
    parser.add_argument("--mirror", nargs=3, help="only mirror a DEM to a file and a size")
    arguments = parser.parse_args()
    if arguments.mirror:
        mirror(Path(arguments.mirror[0]), Path(arguments.mirror[1]), int(arguments.mirror[2]))
    else:
        with tempfile.TemporaryDirectory() as scratch:
            prepared = Bench(Path(scratch), arguments.tile, None)
            for each in arguments.sides:
                run(prepared, each, arguments.algorithm, dict(pair.split("=", 1) for pair in arguments.set))
