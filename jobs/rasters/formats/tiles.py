"""The grids of one archive, joined without resampling."""

from __future__ import annotations

import html
import math
import os
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal

from ....core.basics.messages import InputError, Message
from .datasets import checked, opened, says_degrees
from .request import IN_DEGREES, Request
from .vocabulary import ABOUT, ERROR, NAMES, words

#: In cells: how far a tile's corners may lie off those of the first tile's grid.
MOST_OFFSET = 0.05
#: Tiles share a rim. Grids that share more than this part of the smaller one are different layers of one place.
MOST_OVERLAP = 0.5
#: GDAL counts rows and columns in 32 bits.
LONGEST_SIDE = 2**31 - 1
COLOURS = {gdal.GCI_RedBand, gdal.GCI_PaletteIndex}
#: The names that a message lists.
LISTED = 8


class Tile(NamedTuple):
    """What a mosaic needs to know of a grid, since an archive may hold more files than can be open at once."""

    name: str
    path: str
    shape: tuple[int, int]
    geotransform: tuple[float, ...] | None
    crs: Any
    in_degrees: bool
    is_picture: bool
    files: list[str]
    #: The elements of a VRT's source that give its true values.
    scaling: str


def describe(name: str, path: str) -> Tile | None:
    dataset = opened(path)
    if not dataset.RasterCount:
        return None
    band, crs = dataset.GetRasterBand(1), dataset.GetSpatialRef()
    scaling = f"<ScaleRatio>{band.GetScale() or 1.0}</ScaleRatio><ScaleOffset>{band.GetOffset() or 0.0}</ScaleOffset>"
    if band.GetMaskFlags() & gdal.GMF_PER_DATASET:
        scaling += "<UseMaskBand>true</UseMaskBand>"
    elif (nodata := band.GetNoDataValue()) is not None:
        scaling += f"<NODATA>{nodata}</NODATA>"
    return Tile(
        name,
        path,
        (dataset.RasterYSize, dataset.RasterXSize),
        dataset.GetGeoTransform(can_return_null=True),
        crs and crs.Clone(),
        says_degrees(dataset),
        band.GetColorInterpretation() in COLOURS and band.DataType == gdal.GDT_Byte,
        [os.path.normpath(each) for each in dataset.GetFileList() or ()],
        scaling,
    )


def join(request: Request, found: Sequence[Tile]) -> str:
    """The path of the one grid that is wanted, or of a VRT of all its tiles."""
    parts = {part for tile in found for part in tile.files if part != os.path.normpath(tile.path)}
    tiles = [tile for tile in found if os.path.normpath(tile.path) not in parts] or list(found)
    tiles = [tile for tile in tiles if tile.geotransform and not tile.is_picture] or tiles
    wanted = NAMES[request.content]
    tiles = [tile for tile in tiles if not _said(tile) & ((ABOUT | ERROR) - wanted)] or tiles
    if (corners := _corners(tiles)) is None:
        tiles = [tile for tile in tiles if _said(tile) & wanted] or tiles
        corners = _corners(tiles)
    if corners is None:
        raise InputError(
            "The grids in {path} ({names}) are not tiles of one grid: they overlap, or differ in CRS or cells. Unpack "
            "it and choose one. Tiles of other kinds can be given as further DEMs (OUTER_DEMS).",
            path=request.shown,
            names=_listed(tiles),
        )
    request.monitor.inform(Message("From {path}, these were read: {names}.", path=request.shown, names=_listed(tiles)))
    if left := [tile for tile in found if tile.path not in {each.path for each in tiles}]:
        request.monitor.inform(Message("Its other rasters were left out: {names}.", names=_listed(left)))
    return tiles[0].path if len(tiles) == 1 else _mosaic(request, tiles, corners)


def _said(tile: Tile) -> frozenset[str]:
    return words(os.path.basename(tile.name))


def _listed(tiles: Sequence[Tile]) -> str:
    return ", ".join([tile.name for tile in tiles[:LISTED]] + [f"… ({len(tiles)})"] * (len(tiles) > LISTED))


def _corners(tiles: Sequence[Tile]) -> np.ndarray | None:
    """Each tile's top, left, bottom and right in the cells of the first, if they are all tiles of one grid."""
    first = tiles[0]
    if len(tiles) == 1:
        return np.array([[0, 0, *first.shape]])
    edges = []
    for tile in tiles:
        same_crs = tile.crs.IsSame(first.crs) if tile.crs and first.crs else not tile.crs and not first.crs
        if not (same_crs and tile.geotransform and first.geotransform):
            return None
        left, width, row_x, top, column_y, height = tile.geotransform
        if row_x or column_y or not (width and height):
            return None
        rows = (np.array([top, top + height * tile.shape[0]]) - first.geotransform[3]) / first.geotransform[5]
        columns = (np.array([left, left + width * tile.shape[1]]) - first.geotransform[0]) / first.geotransform[1]
        edges.append([rows[0], columns[0], rows[1], columns[1]])
    if not (np.abs(edges) < LONGEST_SIDE / 2).all():
        return None
    corners = np.rint(edges).astype(np.int64)
    shapes = corners[:, 2:] - corners[:, :2]
    if np.abs(corners - edges).max() > MOST_OFFSET or (shapes != [tile.shape for tile in tiles]).any():
        return None
    for k, own in enumerate(corners):
        shared = (np.minimum(own[2:], corners[:k, 2:]) - np.maximum(own[:2], corners[:k, :2])).clip(0).prod(axis=1)
        if (shared > MOST_OVERLAP * np.minimum(shapes[:k].prod(axis=1), shapes[k].prod())).any():
            return None
    return corners


def _mosaic(request: Request, tiles: Sequence[Tile], corners: np.ndarray) -> str:
    """GDAL's own builder would leave out tiles of another data type, and resample those of another size."""
    top, left = corners[:, :2].min(axis=0).tolist()
    bottom, right = corners[:, 2:].max(axis=0).tolist()
    path, first = request.new_path("tiles.vrt"), tiles[0]
    mosaic = checked(gdal.GetDriverByName("VRT").Create, path, right - left, bottom - top, 1, gdal.GDT_Float32)
    x, width, _, y, _, height = first.geotransform or ()
    mosaic.SetGeoTransform((x + left * width, width, 0, y + top * height, 0, height))
    if first.crs:
        mosaic.SetSpatialRef(first.crs)
    mosaic.SetMetadata(IN_DEGREES if all(tile.in_degrees for tile in tiles) else {})
    band = mosaic.GetRasterBand(1)
    band.SetNoDataValue(math.nan)
    for tile, (row, column, _, _) in zip(tiles, corners.tolist()):
        size = 'ySize="{}" xSize="{}"'.format(*tile.shape)
        source = (
            f"<ComplexSource><SourceFilename>{html.escape(tile.path)}</SourceFilename><SourceBand>1</SourceBand>"
            f'<SrcRect yOff="0" xOff="0" {size}/><DstRect yOff="{row - top}" xOff="{column - left}" {size}/>'
            f"{tile.scaling}</ComplexSource>"
        )
        band.SetMetadataItem("source", source, "new_vrt_sources")
    mosaic.FlushCache()
    return path
