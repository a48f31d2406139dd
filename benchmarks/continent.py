"""Stations spread over a mosaic the size of Australia: 40° × 35° at one arc-second, or 18.1 billion cells.

Its tiles are four mirror images of the DEM of speed.py, repeated. Some stations are compared with the direct sum.
"""

from __future__ import annotations

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr
from speed import STEP, Bench, measure

WEST, NORTH, DEGREES, SIDE = 113, -10, (35, 40), 3600
CHECKED = 3


def make_mosaic(source: Path, path: Path) -> None:
    for row, column in np.ndindex(2, 2):
        window = [column * SIDE, row * SIDE, SIDE, SIDE]
        gdal.Translate(
            str(path.with_name(f"{row}{column}.tif")), str(source), srcWin=window, creationOptions=["TILED=YES"]
        )
    mosaic = gdal.GetDriverByName("VRT").Create(str(path), DEGREES[1] * SIDE, DEGREES[0] * SIDE, 1, gdal.GDT_Int16)
    mosaic.SetGeoTransform((WEST, STEP, 0, NORTH, 0, -STEP))
    mosaic.SetProjection(gdal.Open(str(source)).GetProjection())
    size = f'xSize="{SIDE}" ySize="{SIDE}"'
    for row, column in np.ndindex(*DEGREES):
        mosaic.GetRasterBand(1).SetMetadataItem(
            "source",
            f"<SimpleSource><SourceFilename>{path.with_name(f'{row % 2}{column % 2}.tif')}</SourceFilename>"
            f'<SourceBand>1</SourceBand><SrcRect xOff="0" yOff="0" {size}/>'
            f'<DstRect xOff="{column * SIDE}" yOff="{row * SIDE}" {size}/></SimpleSource>',
            "new_vrt_sources",
        )
    mosaic.FlushCache()


def run(bench: Bench, count: int) -> None:
    mosaic, output = bench.folder / "continent.vrt", bench.folder / "out.gpkg"
    subprocess.run([sys.executable, __file__, "--make", bench.dem, mosaic], check=True)
    south, east = np.random.default_rng(0).uniform(0, DEGREES, (count, 2)).T

    def correct(stations: int, **more: int) -> tuple[tuple[float, float], list[float]]:
        layer = bench.layer({"lon": WEST + east[:stations], "lat": NORTH - south[:stations]})
        command = bench.qgis.command("stationterraincorrection", INPUT=layer, DEM=mosaic, OUTPUT=output, **more)
        figures, result = measure(command, bench.qgis.environment, 1), ogr.Open(str(output))
        return figures, [feature["tc"] for feature in result.GetLayer()]

    figures, values = correct(count)
    bench.report(f"{count:,} stations over the continent", *figures)
    miss = np.abs(np.subtract(correct(CHECKED, METHOD=1)[1], values[:CHECKED])).max()
    print(f"  {CHECKED} of them are within {miss:.4f} mGal of the direct sum")


if __name__ == "__main__":
    gdal.UseExceptions()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("count", nargs="?", type=int, default=20_000, help="the number of stations")
    parser.add_argument("--tile", type=Path, help="a 3″ tile without voids; by default, matplotlib's gentle hills")
    parser.add_argument("--make", nargs=2, type=Path, help="only make the mosaic, from a DEM to a file")
    arguments = parser.parse_args()
    if arguments.make:
        make_mosaic(*arguments.make)
    else:
        with tempfile.TemporaryDirectory() as scratch:
            run(Bench(Path(scratch), arguments.tile, None), arguments.count)
