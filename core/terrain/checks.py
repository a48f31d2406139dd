"""Looking the layers of a job over for the mistakes that would give plausible but wrong values."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

import numpy as np

from ..arrays import FloatArray, Window, listed, unique_pairs
from ..messages import InputError, Message, Monitor
from ..settings import HIGHEST_DENSITY, LOWEST_DENSITY, Settings
from .dem import Dem, Layer
from .mapping import cell_values, locate, on_grid
from .rasters import CHUNK, Cache, CachedRaster
from .reach import Places, chunks_in_reach

#: DEMs that differ by less than this (m) at the median are taken to agree.
AGREEMENT = 5.0
#: Points along each side of the lattice on which DEMs are compared.
COMPARED = 24


def in_reach(dem: Dem, places: Places, radius: float, monitor: Monitor) -> Dem:
    """The DEM without the layers that lie beyond the radius."""

    def touches(layer: Layer | None) -> bool:
        if layer and not chunks_in_reach(layer.ground, places, radius).any():
            monitor.warn(
                Message(
                    "{name} does not touch the area within the radius, so it is not used. If it should, check its CRS.",
                    name=layer.name,
                )
            )
            return False
        return layer is not None

    others = (layer if touches(layer) else None for layer in (dem.density, dem.water, dem.ice, dem.sigma))
    return Dem(dem.ground, dem.values, dem.name, tuple(filter(touches, dem.outer)), *others)


def density_range(layer: Layer | None, places: Places, settings: Settings) -> tuple[float, float]:
    """The lightest and the heaviest rock in reach, the density that fills the raster's gaps included."""
    lightest = heaviest = float(settings.density)
    if layer is None:
        return lightest, heaviest
    for row, column in listed(np.argwhere(chunks_in_reach(layer.ground, places, settings.ring.outer))):
        values = layer.values.read(Window.square(row, column, CHUNK).overlap(Window.whole(layer.ground.shape)), float)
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
        rows, columns = locate(layer.ground, everywhere)
        covered |= on_grid(layer.ground, rows, columns, slack=1.0)
    if not covered.all():
        raise InputError(
            "The whole Earth was asked for, but the DEMs span only {share:.1f} % of it. "
            "Add a global DEM to the outer DEMs, or choose the spherical geometry with a radius.",
            share=min(100 * covered.mean(), 99.9),
        )


def report_offsets(layers: Sequence[Layer], monitor: Monitor) -> None:
    """Warn where overlapping DEMs differ by more than the roughness of the ground can explain."""
    cache = Cache()
    rasters = [CachedRaster(layer.values, np.float32, cache) for layer in layers]
    for (one, own), (other, theirs) in itertools.combinations(zip(layers, rasters), 2):
        rows, columns = (
            axis.ravel() for axis in np.meshgrid(*(np.linspace(0, size - 1, COMPARED) for size in one.ground.shape))
        )
        there = locate(other.ground, one.ground.positions(rows, columns))
        # On a large DEM each point costs a read, so fewer are taken.
        shared = np.flatnonzero(on_grid(other.ground, *there))[
            :: 1 + one.ground.shape[0] * one.ground.shape[1] // 2**24
        ]
        first = cell_values(one.ground, own, rows[shared], columns[shared], np.nan)
        second = cell_values(other.ground, theirs, there[0, shared], there[1, shared], np.nan)
        # Many DEMs show the sea as zero, where others have its floor.
        known = (first > 0) & (second > 0)
        count = len(unique_pairs(*other.ground.own_cells(*there[:, shared[known]]))[0])
        if count >= 4:
            differences = (first - second)[known]
            median = float(np.median(differences))
            uncertainty = 1.86 * np.median(np.abs(differences - median)) / np.sqrt(count)
            if abs(median) > max(AGREEMENT, 3 * uncertainty):
                monitor.warn(
                    Message(
                        "Where they overlap, {first} lies {median:+,.0f} m from {second} at the median. "
                        "Check that they have the same height unit and datum: the step at their seam acts as terrain.",
                        first=one.name,
                        second=other.name,
                        median=median,
                    )
                )
