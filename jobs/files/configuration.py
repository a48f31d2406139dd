"""GDAL's options, set without disturbing the program around us."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal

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


def limit_block_cache(memory_limit: int = DEFAULT_LIMIT) -> None:
    """For a process of our own and its helpers. GDAL would otherwise keep a twentieth of the machine's memory."""
    gdal.SetCacheMax(size := Budget(memory_limit).file_bytes)
    os.environ["GDAL_CACHEMAX"] = str(size)
