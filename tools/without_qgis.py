"""A pytest plugin for a Python that has neither QGIS nor GDAL: a test is skipped when it first calls either."""

from __future__ import annotations

import sys
from types import ModuleType
from typing import Any

import pytest


class Absent(ModuleType):
    def __getattr__(self, name: str) -> Absent:
        if name.startswith("__"):
            raise AttributeError(name)
        return Absent(f"{self.__name__}.{name}")

    def __call__(self, *arguments: Any, **options: Any) -> None:
        pytest.skip(f"needs {self.__name__.partition('.')[0]}", allow_module_level=True)


sys.modules.update({name: Absent(name) for name in ("osgeo", "qgis", "qgis.core")})
