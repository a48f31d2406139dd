"""Gravity Terrain: terrain corrections for QGIS, around an array-only core."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import is inside, so that `core` loads without QGIS."""
    from .provider.plugin import Plugin

    return Plugin()
