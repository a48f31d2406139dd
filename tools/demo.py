"""Run the main job through qgis_process, and leave a GeoTIFF and a picture in the given folder."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import numpy as np
from checkout import QgisProcess
from matplotlib.colors import LightSource
from matplotlib.figure import Figure
from osgeo import gdal
from samples import jacksboro, write_raster, write_survey


def draw(heights: np.ndarray, corrections: np.ndarray, geotransform: tuple[float, ...], path: Path) -> None:
    west, width, _, north, _, height = geotransform
    extent = west, west + width * heights.shape[1], north + height * heights.shape[0], north
    figure = Figure(figsize=(10, 3.9), layout="constrained")
    shade = LightSource().hillshade(heights, vert_exag=2, dx=74, dy=92)
    panels = (heights, "cividis", "DEM", "m"), (corrections, "viridis", "Terrain correction", "mGal")
    for axes, (values, colours, title, unit) in zip(figure.subplots(1, 2, sharey=True), panels):
        place = {"extent": extent, "aspect": 1 / np.cos(np.radians(north))}
        figure.colorbar(axes.imshow(values, colours, vmax=np.percentile(values, 99.8), **place), label=unit)
        axes.imshow(shade, "gray", alpha=0.25 if values is heights else 0, **place)
        axes.set_title(title)
        axes.locator_params(nbins=4)
    figure.savefig(path, dpi=90)


def main(folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    heights, geotransform = jacksboro()
    dem, output = write_raster(folder / "dem.tif", heights, geotransform), folder / "terrain_correction.tif"
    with tempfile.TemporaryDirectory() as profile:
        answer = QgisProcess(Path(profile)).run("terraincorrection", DEM=dem, RADIUS=10_000, OUTPUT=output.resolve())
    for lines in answer.get("log", {}).values():
        print(*lines, sep="\n")
    draw(heights, gdal.Open(str(output)).ReadAsArray(), geotransform, output.with_suffix(".png"))
    print("Corrections from {MIN:.2f} to {MAX:.2f} mGal.".format(**answer["results"]))
    print(f"Wrote {output} and {output.with_suffix('.png')}")
    write_survey(folder / "stations.csv")
    print(f"The tutorial's files are {folder / 'stations.csv'} and {dem}")


if __name__ == "__main__":
    gdal.UseExceptions()
    main(Path(sys.argv[1]).resolve())
