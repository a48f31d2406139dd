"""What every reader is given and gives back, and the limits and refusals that they share."""

from __future__ import annotations

import os
import tempfile
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from osgeo import osr

from ....core.basics.messages import InputError, Monitor
from ...specs import Content

#: A grid that is read whole may have this many nodes, which take 400 MB.
MOST_NODES = 100_000_000
#: The bytes at the start of a file by which its format is known.
HEAD_BYTES = 65_536
#: The tag of a grid whose file says that its axes are longitude and latitude, in the manner of netCDF.
IN_DEGREES = {"lon#units": "degrees_east"}

Geotransform = tuple[float, float, float, float, float, float]


@dataclass(frozen=True)
class Request:
    """The file at `path`, which the user knows as `shown`. Copies go into `folder`, and `crs` is any that was set."""

    path: str
    shown: str
    content: Content
    crs: Any
    folder: str
    monitor: Monitor

    def new_path(self, name: str) -> str:
        return os.path.join(tempfile.mkdtemp(dir=self.folder), name)

    def head(self) -> bytes:
        with open(self.path, "rb") as file:
            return file.read(HEAD_BYTES)

    def with_crs(self, wkt: str) -> Request:
        """For a CRS that the file turns out to have, unless one was set."""
        return replace(self, crs=osr.SpatialReference(wkt)) if wkt and self.crs is None else self

    @property
    def is_projected(self) -> bool:
        return self.crs is not None and not self.crs.IsGeographic()


class Nodes(NamedTuple):
    """Values with NaN for voids, and what the file says of them."""

    values: np.ndarray
    geotransform: Geotransform
    in_degrees: bool = False
    crs: str = ""
    name: str = ""
    unit: str = ""
    are_depths: bool = False


class UnknownFormat(InputError):
    """No reader knows the file, which may be perfectly sound."""


def unknown_format(path: str) -> InputError:
    return UnknownFormat(
        "{path} is not in a grid format that this plugin or GDAL knows. Export it from the program that made it as a "
        "GeoTIFF, as netCDF, or as text with x, y and the value on each line.",
        path=path,
    )


def unreadable(path: str, reason: object) -> InputError:
    return InputError(
        "{path} cannot be read: it is truncated or damaged, or a file that it refers to is missing. "
        "Copy or download it again. ({reason})",
        path=path,
        reason=str(reason).strip(),
    )


def check_nodes(request: Request, rows: int, columns: int) -> None:
    if rows * columns > MOST_NODES:
        raise InputError(
            "{path} has {rows:,} by {columns:,} nodes, and the limit for this format is {limit:,} in all. Export it "
            "as a GeoTIFF, or cut it to the area that you need.",
            path=request.shown,
            rows=rows,
            columns=columns,
            limit=MOST_NODES,
        )


def single(values: np.ndarray) -> np.ndarray:
    """In single precision, with NaN for whatever that cannot hold."""
    with np.errstate(all="ignore"):
        values = values.astype(np.float32)
    values[~np.isfinite(values)] = np.nan
    return values
