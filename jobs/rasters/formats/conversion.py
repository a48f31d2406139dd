"""Which reader a file needs, if GDAL will not do, and the copy of it that GDAL can read.

A reader is a module with `recognises(head) -> bool` and `read(request) -> Nodes`. To add a format, list it in READERS.
"""

from __future__ import annotations

import math
import os
import re
from dataclasses import replace
from pathlib import PurePath
from typing import Any

from osgeo import gdal, osr

from ....core.basics.messages import InputError, Message, Monitor
from ...specs import Content, RasterSource
from . import archives, geosoft, gravsoft, icgem, tiles, variables, xyz
from .datasets import attempted, checked, driver_of, save
from .request import Request, UnknownFormat, unknown_format, unreadable
from .sidecars import crs_beside

#: From the surest signature to the weakest.
READERS: tuple[Any, ...] = geosoft, icgem, gravsoft, xyz
#: This driver takes the third column for the value, whatever its name.
TEXT_DRIVER = "XYZ"
#: These claim any file that has a header file of the same name beside it.
RAW_DRIVERS = {"ENVI", "EHdr", "GenBin"}
#: A file with such a name that GDAL does not know is broken.
SURE_SUFFIXES = ".tif", ".tiff", ".hgt"
#: The files of an archive that are never grids themselves. Of an ArcInfo grid's .adf files, hdr.adf stands for all.
NO_GRID = re.compile(
    r"(\.(xml|prj|hdr|stx|aux|ovr|rrd|msk|\w{1,2}w|clr|pdf|html?|md|docx?|xlsx?|json|km[lz]|jpe?g|png|gif|sh[px]|dbf"
    r"|qml|gi|num|swb)|(?<!hdr)\.adf)$",
    re.IGNORECASE,
)
#: A .tar.gz of zipped tiles is this many archives deep.
DEEPEST_ARCHIVE = 3
_VARIABLE = re.compile(r'NETCDF:"?(.+?)"?:[^:]+$', re.IGNORECASE)
_IN_ARCHIVE = re.compile(r"/vsi(zip|gzip|tar)/(.+)")


def readable_copy(source: RasterSource, folder: str, monitor: Monitor) -> str:
    """The path of a raster that is made in `folder`, or nothing if GDAL reads the source rightly as it is."""
    crs = osr.SpatialReference()
    has_crs = source.crs and attempted(crs.SetFromUserInput, source.crs) == 0
    request = Request(
        _plain(source.path), source.path, Content(source.content), crs if has_crs else None, folder, monitor
    )
    try:
        return _convert(request, archives.Allowance(), 0)
    except OSError as error:
        raise InputError(
            "{path} could not be read and copied to the temporary folder ({reason}). Check that you may read it, and "
            "that there is room in {folder}.",
            path=source.path,
            reason=error.strerror or str(error),
            folder=os.path.dirname(folder),
        ) from None


def may_need_copy(path: str) -> bool:
    """A quick look, which clears GeoTIFFs and most other rasters."""
    driver = driver_of(path)
    if driver in (TEXT_DRIVER, "netCDF"):
        return True
    if not os.path.isfile(plain := _plain(path)):
        return not driver and bool(_IN_ARCHIVE.match(path))
    return not driver or driver in RAW_DRIVERS or plain.lower().endswith((".zip", ".gz"))


def file_behind(path: str) -> str:
    """The file on disk that a path names, or names a variable or a member of; or nothing."""
    if variable := _VARIABLE.match(path):
        path = variable[1]
    if inside := _IN_ARCHIVE.match(path):
        whole = PurePath(inside[2])
        return next((str(each) for each in (whole, *whole.parents) if os.path.isfile(each)), "")
    return path if os.path.isfile(path) else ""


def _plain(path: str) -> str:
    """QGIS writes /vsizip/ before an archive that it opens whole."""
    inside = _IN_ARCHIVE.match(path)
    return inside[2] if inside and os.path.isfile(inside[2]) else path


def _convert(request: Request, allowance: archives.Allowance, depth: int) -> str:
    driver = driver_of(request.path)
    if driver == "netCDF":
        try:
            return variables.convert(request)
        except InputError:
            raise
        except (RuntimeError, ValueError, TypeError, IndexError) as error:
            raise unreadable(request.shown, error) from None
    if not os.path.isfile(request.path):
        if driver not in ("", TEXT_DRIVER) or not attempted(gdal.VSIStatL, request.path):
            return ""
        request = replace(request, path=_fetched(request, allowance))
    head = request.head()
    if archives.recognises(head) and driver not in RAW_DRIVERS and depth < DEEPEST_ARCHIVE:
        return _read_archive(request, allowance, depth)
    if driver in ("", TEXT_DRIVER, *RAW_DRIVERS) and (readers := [each for each in READERS if each.recognises(head)]):
        return _read(request, readers)
    if driver and driver != TEXT_DRIVER:
        return ""
    raise _not_recognised(request)


def _read(request: Request, readers: list[Any]) -> str:
    request = request.with_crs(beside := crs_beside(request.path))
    try:
        nodes = readers[0].read(request)
    except InputError as refusal:
        # Columns of numbers can start like GRAVSOFT's label by chance.
        if readers[0] is not gravsoft or xyz not in readers:
            raise
        try:
            nodes = xyz.read(request)
        except InputError:
            raise refusal from None
    return save(nodes._replace(crs=beside or nodes.crs), request)


def _not_recognised(request: Request) -> InputError:
    size, name = os.path.getsize(request.path), request.path.lower()
    if name.endswith(".hgt") and size and 2 * math.isqrt(size // 2) ** 2 == size:
        return InputError(
            "An SRTM tile has its position only in its name, and {path} does not give one. Name it for its south-west "
            "corner, as in N45E009.hgt.",
            path=request.shown,
        )
    if not size or name.endswith(SURE_SUFFIXES):
        return unreadable(request.shown, f"{size} B")
    return unknown_format(request.shown)


def _fetched(request: Request, allowance: archives.Allowance) -> str:
    """A copy on disk of a file that only GDAL can reach, such as one member of an archive."""
    path = request.new_path(re.sub(r"[^\w.-]", "_", os.path.basename(request.path))[-100:] or "grid")
    try:
        stream = checked(gdal.VSIFOpenL, request.path, "rb")
        try:
            with open(path, "wb") as file:
                while block := gdal.VSIFReadL(1, archives.BLOCK_BYTES, stream):
                    request.monitor.progress(0)
                    allowance.spend(request, len(block))
                    file.write(block)
        finally:
            gdal.VSIFCloseL(stream)
        if os.path.getsize(path) < checked(gdal.VSIStatL, request.path).size:
            raise RuntimeError(f"{os.path.getsize(path)} B")
    except RuntimeError as error:
        raise unreadable(request.shown, error) from None
    return path


def _read_archive(request: Request, allowance: archives.Allowance, depth: int) -> str:
    found, refused = [], {}
    members = sorted(archives.unpack(request, allowance).items())
    for name, path in members:
        if NO_GRID.search(name) or (name.lower().endswith(".txt") and _is_prose(request, path)):
            continue
        member = replace(request, path=path, shown=f"{request.shown}/{name}")
        try:
            found.append(tiles.describe(name, _convert(member, allowance, depth + 1) or path))
        except InputError as error:
            refused[name] = error
        except RuntimeError as error:
            refused[name] = unreadable(member.shown, error)
    grids = [tile for tile in found if tile]
    suffixes = {os.path.splitext(tile.name)[1].lower() for tile in grids}
    for name, refusal in refused.items():
        is_unknown = isinstance(refusal, UnknownFormat)
        # A missing tile would leave a hole, but a list of stations beside the tiles does no harm.
        if os.path.splitext(name)[1].lower() in suffixes - {""} or not (grids or is_unknown):
            raise refusal
        if not is_unknown:
            request.monitor.warn(Message("{name} was left out. {reason}", name=name, reason=str(refusal)))
    if not grids:
        raise UnknownFormat(
            "{path} holds no grid in a format that this plugin or GDAL knows. Unpack it, and export the grid as a "
            "GeoTIFF from the program that made it.",
            path=request.shown,
        )
    return tiles.join(request, grids)


def _is_prose(request: Request, path: str) -> bool:
    """A note about the tiles, which may share its suffix with them, or its name with a header file."""
    head = replace(request, path=path).head()
    is_known = driver_of(path) not in ("", TEXT_DRIVER, *RAW_DRIVERS)
    return "readme" in os.path.basename(path).lower() or not (
        is_known or any(each.recognises(head) for each in READERS)
    )
