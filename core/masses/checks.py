"""Looking the layers of a job over for the mistakes that would give plausible but wrong values."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..basics.arrays import FloatArray, Window, listed
from ..basics.messages import InputError, Message, Monitor
from ..basics.rasters import CHUNK
from ..basics.settings import HIGHEST_DENSITY, LOWEST_DENSITY, Settings
from ..geometry.mapping import locate, on_grid
from ..geometry.reach import Places, chunks_in_reach
from .dem import Dem, Layer


def in_reach(dem: Dem, places: Places, radius: float, monitor: Monitor) -> Dem:
    """The DEM without the layers that lie beyond the radius."""

    def touches(layer: Layer | None) -> bool:
        if layer and not chunks_in_reach(layer.grid, places, radius).any():
            monitor.warn(
                Message(
                    "{name} does not touch the area within the radius, so it is not used. If it should, check its CRS.",
                    name=layer.name,
                )
            )
            return False
        return layer is not None

    density, water, ice, sigma = (
        each if touches(each) else None for each in (dem.density, dem.water, dem.ice, dem.sigma)
    )
    return replace(dem, outer=tuple(filter(touches, dem.outer)), density=density, water=water, ice=ice, sigma=sigma)


def density_range(layer: Layer | None, places: Places, settings: Settings) -> tuple[float, float]:
    """The lightest and the heaviest rock in reach, the density that fills the raster's gaps included."""
    lightest = heaviest = float(settings.density)
    if layer is None:
        return lightest, heaviest
    for row, column in listed(np.argwhere(chunks_in_reach(layer.grid, places, settings.ring.outer))):
        values = layer.values.read(Window.square(row, column, CHUNK).overlap(Window.whole(layer.grid.shape)), float)
        values = values[values > 0]
        lightest, heaviest = float(values.min(initial=lightest)), float(values.max(initial=heaviest))
    check_rock(lightest, heaviest, layer.name)
    return lightest, heaviest


def check_rock(lightest: float, heaviest: float, name: str) -> None:
    """For the range of the density raster called `name`."""
    if lightest < LOWEST_DENSITY or heaviest > HIGHEST_DENSITY:
        raise InputError(
            "{name} holds a density of {value:g}, which is not rock in kg/m³. If it is in g/cm³, multiply it by 1000; "
            "if the value marks gaps, set it as nodata.",
            name=name,
            value=lightest if lightest < LOWEST_DENSITY else heaviest,
        )


def require_globe(layers: Sequence[Layer], everywhere: FloatArray) -> None:
    covered = np.zeros(everywhere.shape[1], bool)
    for layer in layers:
        rows, columns = locate(layer.grid, everywhere)
        covered |= on_grid(layer.grid, rows, columns, slack=1.0)
    if not covered.all():
        raise InputError(
            "The whole Earth was asked for, but the DEMs span only {share:.1f} % of it. "
            "Add a global DEM to the outer DEMs, or choose the spherical geometry with a radius.",
            share=min(100 * covered.mean(), 99.9),
        )
