"""What a VRT forgets of its sources: where they end, their tags, and the files of those that are mosaics too."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from typing import Any

from osgeo import gdal

from ...core.basics.arrays import Window
from .formats.datasets import attempted, driver_of
from .formats.sidecars import sidecars_of

#: A national mosaic has thousands of tiles, so only some are opened for their tags.
TILES_OPENED = 32


class _Source:
    def __init__(self, text: str, folder: str) -> None:
        nodes = {node[1]: node[2:] for node in gdal.ParseXMLString(text)[2:]}
        name = nodes.get("SourceFilename", [])
        self.path = next((node[1] for node in name if node[0] == gdal.CXT_Text), "")
        if _attributes(name).get("relativeToVRT") == "1":
            self.path = os.path.join(folder, self.path)
        self.band = next((node[1] for node in nodes.get("SourceBand", [])), "1")
        self.read, self.placed = (_rectangle(nodes.get(key)) for key in ("SrcRect", "DstRect"))

    def open(self) -> tuple[Any, int] | None:
        dataset = _opened(self.path)
        return (dataset, int(self.band)) if dataset and self.band.isdigit() else None


def _opened(path: str) -> Any:
    # Reading it will name any fault, if it is ever needed.
    return attempted(gdal.OpenEx, path, gdal.OF_RASTER)


def files_of(path: str) -> set[str]:
    """Every file that a raster reads, through any depth of mosaics."""
    # GDAL would read the whole of a text grid to open it.
    if os.path.isfile(path) and driver_of(path) in ("", "XYZ"):
        return {path, *sidecars_of(path)}
    files, waiting = {path}, [path]
    while waiting:
        dataset = _opened(waiting.pop())
        new = set((dataset and dataset.GetFileList()) or ()) - files
        files |= new
        waiting += [name for name in new if name.lower().endswith(".vrt")]
    return files


def _attributes(nodes: list[Any]) -> dict[str, str]:
    return {node[1]: node[2][1] for node in nodes if node[0] == gdal.CXT_Attribute}


def _rectangle(nodes: list[Any] | None) -> list[float] | None:
    return [float(_attributes(nodes)[name]) for name in ("yOff", "xOff", "ySize", "xSize")] if nodes else None


def _sources(dataset: Any, band: int) -> list[_Source]:
    texts = (dataset.GetRasterBand(band).GetMetadata("vrt_sources") or {}).values()
    return [_Source(text, os.path.dirname(dataset.GetDescription())) for text in texts]


def covered_parts(dataset: Any, band: int) -> list[Window] | None:
    """Where a mosaic has sources, or None for everywhere. Without a nodata value, its gaps would read as zero."""
    parts = []
    for source in _sources(dataset, band):
        if not source.placed or not source.read:
            return None
        top, left, height, width = source.placed
        whole = Window(round(top), round(left), round(top + height), round(left + width))
        opened = source.open() if source.path.lower().endswith(".vrt") else None
        inner = covered_parts(*opened) if opened else None
        shifts = [(source.read[k], source.placed[k + 2] / source.read[k + 2], source.placed[k]) for k in (0, 1)] * 2
        for part in inner or ():
            edges = (round((edge - start) * scale + offset) for edge, (start, scale, offset) in zip(part, shifts))
            parts.append(Window(*edges).overlap(whole))
        if inner is None:
            parts.append(whole)
    return parts or None


def tags_of(dataset: Any, band: int, read: Callable[[Any, int], str]) -> set[str]:
    """What `read` finds in a dataset's band, or if that is nothing, in its sources."""
    if own := read(dataset, band):
        return {own}
    return set().union(*(tags_of(*each, read) for each in sampled_sources(dataset, band)[0])) or {""}


def sampled_sources(dataset: Any, band: int) -> tuple[Iterator[tuple[Any, int]], int]:
    """The datasets and bands of some of a mosaic's sources, and for how many each stands."""
    sources = _sources(dataset, band)
    step = 1 + len(sources) // TILES_OPENED
    return filter(None, (source.open() for source in sources[::step])), step
