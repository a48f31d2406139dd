"""One band of a raster file, read as true values with NaN for voids, however it was saved."""

from __future__ import annotations

import os
import shutil
import tempfile
import threading
import weakref
from contextlib import ExitStack
from typing import Any

import numpy as np
from numpy.typing import DTypeLike
from osgeo import gdal

from ...core.basics.arrays import BoolArray, FloatArray, Window, listed
from ...core.basics.messages import InputError, Monitor, Silent
from ..specs import RasterSource
from .configuration import gdal_option, give_credentials
from .fill import FillFinder, extremes, is_marker
from .fill_report import report_fill
from .formats.conversion import may_need_copy, readable_copy
from .formats.datasets import checked
from .formats.request import unreadable
from .georeference import Georeference
from .mosaics import covered_parts
from .netcdf import check_classic_length

#: Cells.
WIDE_STRIP = 4096
WEB_DRIVERS = {"WMS", "WMTS"}
COLOURS = {gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand}
#: No true value lies beyond these, after scaling: they hold the relief of Earth and Mars in metres.
PLAUSIBLE = (-15_000.0, 30_000.0)
#: A buried surface may lie down to the Earth's core.
BURIED = (-2.9e6, PLAUSIBLE[1])
#: A map may hold anything up to observed gravity, with room to spare.
MAPPED = (-2e6, 2e6)


def open_dataset(source: RasterSource, monitor: Monitor | None = None) -> Any:
    """A dataset for a file in any format that the plugin reads."""
    give_credentials(source.path, source.credentials)
    # Another machine does not have the copy, and makes its own.
    if source.copy and os.path.exists(source.copy):
        return _open(source, source.copy)
    if not may_need_copy(source.path):
        return _open(source, source.path)
    with ExitStack() as stack:
        folder = tempfile.mkdtemp(prefix="gravterrain-")
        stack.callback(shutil.rmtree, folder, ignore_errors=True)
        dataset = _open(source, (copy := readable_copy(source, folder, monitor or Silent())) or source.path)
        if copy:
            weakref.finalize(dataset, stack.pop_all().close)
        return dataset


def _open(source: RasterSource, path: str) -> Any:
    options = source.open_options if path == source.path else []
    try:
        return checked(gdal.OpenEx, path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, open_options=options)
    except RuntimeError as error:
        raise unreadable(source.path, error) from None


class Band:
    """A `Raster` with its rows from north to south. Values are multiplied by `factor`, and void beyond `limits`."""

    def __init__(
        self,
        source: RasterSource,
        monitor: Monitor,
        factor: float = 1.0,
        is_dem: bool = False,
        limits: tuple[float, float] = PLAUSIBLE,
    ) -> None:
        self.source, self.factor, self.is_dem, self._limits = source, factor, is_dem, limits
        self.dataset = open_dataset(source, monitor)
        self._opened_path = self.dataset.GetDescription()
        band = _checked_band(self.dataset, source)
        self.georeference = Georeference(self.dataset, source, monitor)
        self.shape = self.georeference.shape
        self._scale, self._offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
        self._nodata = band.GetNoDataValue()
        self._masked = bool(band.GetMaskFlags() & gdal.GMF_PER_DATASET)
        covered = covered_parts(self.dataset, source.band) if self._nodata is None or source.ignore_nodata else None
        self._covered = np.array(covered).T.copy() if covered else None
        #: The source that held the last window whole, and most likely holds the next.
        self._last_source = Window(0, 0, 0, 0)
        # A GDAL dataset serves one thread at a time. GeoTIFFs are cheap to open again, and gain by it,
        # unless each thread would then decode and keep the same wide strips.
        apart = self.dataset.GetDriver().ShortName == "GTiff" and band.GetBlockSize()[0] <= WIDE_STRIP
        self._per_thread = threading.local() if apart else None
        self._lock = threading.Lock()
        self._finder: FillFinder | None = None

    def __reduce__(self) -> tuple[Any, ...]:
        """Another process opens the file for itself."""
        return Band, (self.source, Silent(), self.factor, self.is_dem, self._limits)

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        values = self._read_tagged(window)
        self._fill_finder().blank(window, values)
        scale, offset = self._scale * self.factor, self._offset * self.factor
        return np.ascontiguousarray(values if (scale, offset) == (1, 0) else values * np.float64(scale) + offset, dtype)

    def report_untagged(self, monitor: Monitor) -> None:
        """Name the fill, pits and spikes in what has been read."""
        if self._finder:
            report_fill(self._finder, self.source.name, self.georeference, monitor)

    def _fill_finder(self) -> FillFinder:
        with self._lock:
            unit = self._scale * self.factor
            if self._finder is None or self._finder.unit != unit:
                least, most = sorted((limit / self.factor - self._offset) / self._scale for limit in self._limits)
                cell = self.georeference.grid.typical_side if self.is_dem else None
                self._finder = FillFinder(self._read_tagged, self.shape, (least, most), unit, cell, self._is_trusted)
            return self._finder

    def _is_trusted(self, value: float) -> bool:
        """Whether the user has said that this stored value is ground."""
        return self.source.keep_fill or (self.source.ignore_nodata and value == self._nodata and not is_marker(value))

    def _read_tagged(self, window: Window) -> FloatArray:
        """The stored values, with NaN for the voids that the file or the user has marked."""
        stored = self.georeference.in_file(window)
        raw, masked = self._read_stored(stored)
        values = raw if raw.dtype.kind == "f" else raw.astype(float)
        ranges = list(self.source.void_ranges)
        if self._nodata is not None and not self.source.ignore_nodata:
            # A tag is text, and often has fewer digits than the value that it names.
            slack = abs(self._nodata) * 1e-6 if raw.dtype.kind == "f" and np.isfinite(self._nodata) else 0.0
            ranges.append([self._nodata - slack, self._nodata + slack])
        voids, (low, high) = [masked, self._gaps(stored)], extremes(values) if ranges else (0, 0)
        voids += [
            (values >= max(start, low)) & (values <= min(end, high))
            for start, end in ranges
            if start <= high and end >= low
        ]
        for void in voids:
            if void is not None:
                values[void] = np.nan
        return self.georeference.upright(values)

    def _gaps(self, window: Window) -> BoolArray | None:
        """Where a mosaic has no source, unless that is nowhere."""
        if self._covered is None or window.overlap(self._last_source) == window:
            return None
        top, left, bottom, right = self._covered
        touching = (top < window.bottom) & (left < window.right) & (bottom > window.top) & (right > window.left)
        gaps = np.ones(window.shape, bool)
        for source in map(Window._make, listed(self._covered[:, touching].T)):
            if (part := source.overlap(window)) == window:
                self._last_source = source
                return None
            gaps[part.within(window)] = False
        return gaps

    def _read_stored(self, window: Window) -> tuple[np.ndarray, BoolArray | None]:
        # Reading a raw format in one piece would give zeros past the end of a short file.
        @gdal_option("GDAL_ONE_BIG_READ", "NO")
        def read(dataset: Any) -> tuple[np.ndarray, BoolArray | None]:
            band, box = dataset.GetRasterBand(self.source.band), (window.left, window.top, *window.shape[::-1])
            try:
                # GDAL widens short integers several times faster than numpy does.
                short = band.DataType in (gdal.GDT_Int16, gdal.GDT_UInt16)
                raw = band.ReadAsArray(*box, buf_type=gdal.GDT_Float32 if short else None)
                if raw is None:
                    raise RuntimeError(gdal.GetLastErrorMsg())
                return raw, band.GetMaskBand().ReadAsArray(*box) == 0 if self._masked else None
            except RuntimeError as error:
                raise unreadable(self.source.path, error) from None

        if self._per_thread is None:
            with self._lock:
                return read(self.dataset)
        if not hasattr(self._per_thread, "dataset"):
            self._per_thread.dataset = _open(self.source, self._opened_path)
        return read(self._per_thread.dataset)


def _checked_band(dataset: Any, source: RasterSource) -> Any:
    driver = dataset.GetDriver().ShortName
    if driver in WEB_DRIVERS:
        raise web_layer(source.path)
    if not 1 <= source.band <= dataset.RasterCount:
        raise InputError(
            "{path} has no band {band}; its last is {count}. Choose another band or sublayer.",
            path=source.path,
            count=dataset.RasterCount,
            band=source.band,
        )
    band = dataset.GetRasterBand(source.band)
    colour = band.GetColorInterpretation()
    if (colour in COLOURS and band.DataType in (gdal.GDT_Byte, gdal.GDT_UInt16)) or (
        colour == gdal.GCI_PaletteIndex and band.DataType == gdal.GDT_Byte
    ):
        raise InputError(
            "{path} is a colour image, not a grid of values. Use the elevation file that it was drawn from.",
            path=source.path,
        )
    # These drivers read zeros past the end of a short file.
    if driver in ("ENVI", "netCDF") and (files := dataset.GetFileList()) and os.path.isfile(files[0]):
        try:
            _check_length(dataset, files[0])
        except (ValueError, TypeError, IndexError) as error:
            raise unreadable(source.path, error) from None
    return band


def _check_length(dataset: Any, path: str) -> None:
    check_classic_length(path)
    with open(path, "rb") as file:
        magic, needed = file.read(4), 0
    if dataset.GetDriver().ShortName == "ENVI" and magic[:2] != b"\x1f\x8b":
        cells = dataset.RasterXSize * dataset.RasterYSize * dataset.RasterCount
        needed = cells * gdal.GetDataTypeSize(dataset.GetRasterBand(1).DataType) // 8
        needed += int(dataset.GetMetadataItem("header_offset", "ENVI") or 0)
    if os.path.getsize(path) < needed:
        raise ValueError(f"{os.path.getsize(path)} < {needed} B")


def web_layer(name: str) -> InputError:
    return InputError(
        "{name} is a web or virtual layer, not a file of values. Download the data, or export the layer as raw "
        "data to a GeoTIFF, and use that file.",
        name=name,
    )
