"""GDAL's options, set without disturbing the program around us."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from osgeo import gdal, osr

from ...core.memory import DEFAULT_LIMIT, Budget


@contextmanager
def gdal_option(name: str, value: str) -> Iterator[None]:
    """For this thread alone, where GDAL can do that: from version 3.4."""
    usual = getattr(gdal, "GetThreadLocalConfigOption", gdal.GetConfigOption)(name, None)
    set_option = getattr(gdal, "SetThreadLocalConfigOption", gdal.SetConfigOption)
    set_option(name, value)
    try:
        yield
    finally:
        set_option(name, usual)


def raise_gdal_errors() -> list[Any]:
    """Make GDAL raise exceptions. Returns the modules that did not before, in the order in which to undo it."""
    quiet = [module for module in (gdal, osr) if not module.GetUseExceptions()]
    for module in quiet:
        module.UseExceptions()
    return quiet[::-1]


def limit_block_cache(memory_limit: int = DEFAULT_LIMIT) -> None:
    """For a process of our own and its helpers. GDAL would otherwise keep a twentieth of the machine's memory."""
    gdal.SetCacheMax(size := Budget(memory_limit).file_bytes)
    os.environ["GDAL_CACHEMAX"] = str(size)
