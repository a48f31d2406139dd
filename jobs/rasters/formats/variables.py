"""netCDF where GDAL alone falls short: several variables, axes without attributes, and values stored as (x, y)."""

from __future__ import annotations

import os
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal

from ....core.basics.arrays import FloatArray
from ....core.basics.messages import InputError, Message
from ...specs import Content
from ..configuration import gdal_option
from ..netcdf import check_classic_length
from .datasets import attempted, checked, new_geotiff, opened, says_degrees, write_block
from .lattice import Axis, fit_axis, north_up, unwrapped
from .request import IN_DEGREES, Request, unreadable
from .vocabulary import AXES, DEPTH, LATITUDE, LONGITUDE, Label, best_named, words

#: Stored rows that are copied at once: the side of a GeoTIFF's tile.
ROWS_AT_ONCE = 256
X, Y = 0, 1
#: Variables with these names are coordinates or the edges of cells.
NO_VALUES = LONGITUDE | LATITUDE | {"bnds", "bounds"}


class Dimension(NamedTuple):
    #: X or Y, if its name or its attributes say so.
    direction: int | None
    in_degrees: bool
    coordinates: FloatArray | None


def convert(request: Request) -> str:
    """The path of a copy, or nothing if GDAL reads the file rightly."""
    dataset = whole = opened(request.path)
    files = [name for name in whole.GetFileList() or () if not name.endswith(".aux.xml")] or [request.path]
    if os.path.isfile(files[0]):
        check_classic_length(files[0])
    if not whole.RasterCount:
        dataset = _chosen_variable(request, whole)
    *others, down, across = _dimensions(files[0], dataset)
    if any(each.direction is not None for each in others) and None in (down.direction, across.direction):
        raise InputError(
            "The last two dimensions of the variable in {path} are not x and y. Save it with those last, or as a "
            "variable that has no others.",
            path=request.shown,
        )
    is_turned = (down.direction, across.direction) in ((X, Y), (X, None), (None, Y))
    in_degrees = down.in_degrees and across.in_degrees
    has_axes = down.coordinates is not None and across.coordinates is not None
    if has_axes and (is_turned or not _is_placed(dataset, across)):
        return _placed_copy(request, dataset, (down, across), is_turned)
    is_bare = in_degrees and not dataset.GetProjection() and not says_degrees(dataset)
    if dataset is whole and not is_bare:
        return ""
    copy = checked(gdal.GetDriverByName("VRT").CreateCopy, path := request.new_path("variable.vrt"), dataset)
    copy.SetMetadata(dataset.GetMetadata() | (IN_DEGREES if in_degrees else {}))
    copy.FlushCache()
    return path


def _chosen_variable(request: Request, whole: Any) -> Any:
    names = [name for name, _ in whole.GetSubDatasets() if not words(_variable(name)) & NO_VALUES]
    found = [(name, dataset) for name in names if (dataset := attempted(opened, name)) and dataset.RasterCount]
    if not found:
        raise InputError(
            "{path} is a netCDF file without a grid. If it holds points, interpolate them to a raster first.",
            path=request.shown,
        )
    labels = [_label(name, dataset.GetRasterBand(1)) for name, dataset in found]
    if (best := best_named(labels, request.content) if len(found) > 1 else 0) is None:
        raise InputError(
            "{path} has several variables ({names}), and their names do not show which one to use. Add that one to "
            "the project and choose its layer, or give it as {example}.",
            path=request.shown,
            names=", ".join(label.name for label in labels),
            example=f'NETCDF:"{request.shown}":{labels[0].name}',
        )
    label, dataset = labels[best], found[best][1]
    request.monitor.inform(Message("Of {path}, the variable {name} was read.", path=request.shown, name=label.name))
    is_marked = dataset.GetRasterBand(1).GetMetadataItem("positive") or "sea_floor_depth" in label.description
    if request.content == Content.HEIGHT and words(label.name) & DEPTH and not is_marked:
        request.monitor.warn(
            Message(
                "The variable {name} does not say which way it counts, so it was read as heights. If it holds "
                'positive depths, give it the attribute positive="down".',
                name=label.name,
            )
        )
    return dataset


def _variable(subdataset: str) -> str:
    return subdataset.rpartition(":")[2].strip('"')


def _label(subdataset: str, band: Any) -> Label:
    description = band.GetMetadataItem("standard_name") or band.GetMetadataItem("long_name") or ""
    return Label(_variable(subdataset), description, band.GetUnitType() or "")


def _dimensions(path: str, dataset: Any) -> list[Dimension]:
    """Those of a dataset's variable, as they are stored. GDAL's rasters take the last for x, whatever it is."""
    unknown = [Dimension(None, False, None)] * 2
    if not (file := attempted(gdal.OpenEx, path, gdal.OF_MULTIDIM_RASTER, allowed_drivers=["netCDF"])):
        return unknown
    name = dataset.GetRasterBand(1).GetMetadataItem("NETCDF_VARNAME")
    groups = [file.GetRootGroup()]
    # The list grows as it is read, to any depth of groups.
    for group in groups:
        groups += [group.OpenGroup(each) for each in group.GetGroupNames() or ()]
    arrays = [attempted(group.OpenMDArray, each) for group in groups for each in group.GetMDArrayNames() or ()]
    named = [array for array in arrays if array and array.GetName() == name and array.GetDimensionCount() > 1]
    named.sort(key=lambda array: array.GetFullName() != _variable(dataset.GetDescription()))
    lines = [array for array in arrays if array and array.GetDimensionCount() == 1]
    return [_dimension(each, lines) for each in named[0].GetDimensions()] if named else unknown


def _dimension(dimension: Any, lines: list[Any]) -> Dimension:
    """Its coordinates are the variable of its own name, or else one along it that is named as a coordinate."""
    along = [array for array in lines if array.GetDimensions()[0].GetFullName() == dimension.GetFullName()]
    along.sort(key=lambda array: array.GetName() != dimension.GetName())
    for array in along:
        is_numeric = array.GetDataType().GetClass() == gdal.GEDTC_NUMERIC
        direction, in_degrees = _direction(array)
        if is_numeric and direction is not None:
            return Dimension(direction, in_degrees, np.array(checked(array.ReadAsArray), float))
    return Dimension(None, False, None)


def _direction(array: Any) -> tuple[int | None, bool]:
    tags = {each.GetName(): str(each.Read()) for each in array.GetAttributes()}
    unit = words(array.GetUnit() or "")
    if unit & {"degree", "degrees"} and unit & {"east", "north", "e", "n"}:
        return X if unit & {"east", "e"} else Y, True
    for pair in AXES[:-1]:
        for text in (tags.get("standard_name", ""), array.GetName(), tags.get("axis", ""), tags.get("long_name", "")):
            for direction in (X, Y):
                if (said := words(text)) & pair[direction]:
                    # The grid_longitude of a rotated pole is no place on the Earth.
                    is_true = not said & {"grid", "rotated"} and unit <= {"degree", "degrees", "deg"}
                    return direction, pair[0] is LONGITUDE and is_true
    return None, False


def _is_placed(dataset: Any, across: Dimension) -> bool:
    """For axes that it does not know, some versions of GDAL give no position and others a position in cells."""
    stored = dataset.GetGeoTransform(can_return_null=True)
    return stored is not None and (stored != (0, 1, 0, 0, 0, 1) or across.coordinates is None)


def _even_axis(request: Request, dimension: Dimension) -> tuple[Axis, bool]:
    """The nodes, and whether they are stored from the lowest up."""
    places = np.asarray(dimension.coordinates)
    if np.isfinite(places).all():
        places = unwrapped(places) if dimension.in_degrees and dimension.direction == X else places
        if (axis := fit_axis(places)) and set(np.diff(axis.indices(places)).tolist()) in ({1}, {-1}):
            return axis, bool(places[0] < places[-1])
    raise InputError(
        "The coordinates of {path} are not evenly spaced. Interpolate it to a regular grid first.", path=request.shown
    )


def _placed_copy(request: Request, dataset: Any, stored: tuple[Dimension, Dimension], is_turned: bool) -> str:
    """A GeoTIFF with north up, and with the variable's own type and tags."""
    (y, northwards), (x, eastwards) = (_even_axis(request, each) for each in stored[:: -1 if is_turned else 1])
    # Otherwise GDAL turns the rows over, or not, by a guess of its own.
    with gdal_option("GDAL_NETCDF_BOTTOMUP", "NO"):
        source = opened(dataset.GetDescription())
    path, kind = request.new_path("variable.tif"), source.GetRasterBand(1).DataType
    with new_geotiff(path, (source.RasterCount, y.size, x.size), kind, north_up(x, y)) as copy:
        in_degrees = stored[0].in_degrees and stored[1].in_degrees
        copy.SetMetadata(source.GetMetadata() | (IN_DEGREES if in_degrees else {}))
        if source.GetProjection():
            copy.SetProjection(source.GetProjection())
        for number in range(1, source.RasterCount + 1):
            band, target = source.GetRasterBand(number), copy.GetRasterBand(number)
            _copy_tags(band, target)
            for start in range(0, band.YSize, ROWS_AT_ONCE):
                request.monitor.progress(0)
                block = attempted(band.ReadAsArray, 0, start, band.XSize, min(ROWS_AT_ONCE, band.YSize - start))
                if block is None:
                    raise unreadable(request.shown, gdal.GetLastErrorMsg())
                block, left, top = (block.T, start, 0) if is_turned else (block, 0, start)
                if northwards:
                    block, top = block[::-1], y.size - top - block.shape[0]
                if not eastwards:
                    block, left = block[:, ::-1], x.size - left - block.shape[1]
                write_block(target, block, left, top)
    request.monitor.inform(
        Message("{path} is stored with x before y, and was read accordingly.", path=request.shown)
        if is_turned
        else Message("The position of {path} was taken from its coordinate variables.", path=request.shown)
    )
    return path


def _copy_tags(band: Any, target: Any) -> None:
    target.SetMetadata(band.GetMetadata())
    for tag in ("NoDataValue", "Scale", "Offset", "UnitType"):
        if (value := getattr(band, f"Get{tag}")()) is not None:
            getattr(target, f"Set{tag}")(value)
