"""The CRS that a small file beside a grid gives it."""

from __future__ import annotations

import html
import os
import re
from collections.abc import Callable
from typing import Any

from osgeo import osr

from .datasets import attempted

MOST_LETTERS = 1_000_000


def sidecars_of(path: str) -> list[str]:
    """Those that exist, of GDAL's, ESRI's and Geosoft's kind."""
    stem = os.path.splitext(path)[0]
    names = [f"{path}.aux.xml", f"{stem}.prj", f"{stem}.PRJ", f"{path}.prj", f"{path}.xml"]
    return [name for name in names if os.path.isfile(name)]


def crs_beside(path: str) -> str:
    """As WKT, or nothing."""
    for name in sidecars_of(path):
        with open(name, encoding="utf-8-sig", errors="replace") as file:
            text = file.read(MOST_LETTERS).replace("\0", "")
        if name.lower().endswith(".prj"):
            found = _wkt(osr.SpatialReference.ImportFromESRI, text.splitlines() or [""])
        elif stated := re.search(r"<SRS[^<>]*>([^<]+)<", text):
            found = _wkt(osr.SpatialReference.ImportFromWkt, html.unescape(stated[1]))
        else:
            code = re.search(r'wellknown_epsg="(\d{4,6})"', text)
            found = crs_of_code(code[1]) if code else ""
        if found:
            return found
    return ""


def crs_of_code(code: str) -> str:
    """The WKT of an EPSG code, or nothing if that is not the code of a map's CRS."""
    return _wkt(osr.SpatialReference.ImportFromEPSG, int(code))


def _wkt(read: Callable[..., int], definition: Any) -> str:
    crs = osr.SpatialReference()
    is_known = attempted(read, crs, definition) == 0 and (crs.IsGeographic() or crs.IsProjected())
    return crs.ExportToWkt(["FORMAT=WKT2"]) if is_known else ""
