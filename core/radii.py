"""The separating radii of Goyal et al. (2020), over true circles on the ground."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from .arrays import FloatArray, Window
from .elements.extremes import DROP, RISE, STEEP
from .messages import InputError, Message, Monitor, Progress
from .model import TerrainModel
from .multilevel.search import search
from .multilevel.tiles import ROOT_LEVEL, Tiles
from .parallel import in_parallel
from .settings import Ring, Settings
from .terrain.dem import Dem
from .terrain.reach import GridPlaces

if TYPE_CHECKING:
    from .grid import GridOutput

#: A radius (m) that takes in any DEM.
EVERYWHERE = 1e9


class Radii(NamedTuple):
    """In metres. No pair of cells farther apart than any of them is steeper than 45°."""

    hsr: float
    esr: float
    osr: float
    steep_radius: float


def find_radii(dem: Dem, window: Window, threads: int, output: GridOutput | None, monitor: Monitor) -> Radii:
    """The radii for the nodes of `window`. `output` takes each node's height range and steep radius."""
    settings = Settings(radius=EVERYWHERE, threads=threads)
    model = TerrainModel(dem, GridPlaces(dem.ground, window), settings, monitor, monitor.stage(0, 0.1), warn=False)
    ring, largest = Ring(0, model.pyramid.relief), np.full(3, -math.inf)
    if output:
        output.start()
    for part, (rise, drop, steep) in scores(model, window, (RISE, DROP, STEEP), ring, monitor.stage(0.1, 1)):
        bands = np.stack([rise + drop, np.sqrt(steep)])
        largest = np.fmax(largest, [_largest(np.maximum(rise, drop)), *map(_largest, bands)])
        if output:
            output.write(part, bands)
    if largest[0] < 0:
        raise InputError("The DEM has no valid heights inside the extent. Choose another extent.")
    radii = Radii(ring.outer, *np.minimum(largest, ring.outer).tolist())
    monitor.inform(
        Message(
            "HSR {hsr:,.1f} m, OSR {osr:,.1f} m, ESR {esr:,.1f} m. The farthest pair steeper than 45° is "
            "{steep:,.1f} m apart.",
            hsr=radii.hsr,
            osr=radii.osr,
            esr=radii.esr,
            steep=radii.steep_radius,
        )
    )
    return radii


def exact_and_optimal(model: TerrainModel, window: Window, progress: Progress) -> tuple[float, float]:
    """ESR and OSR, of the ground in the model's reach."""
    ring = Ring(0, min(model.pyramid.relief, model.settings.radius))
    found = [
        (_largest(np.maximum(rise, drop)), _largest(rise + drop))
        for _, (rise, drop) in scores(model, window, (RISE, DROP), ring, progress)
    ]
    return max(esr for esr, _ in found), max(osr for _, osr in found)


def steep_radius(model: TerrainModel, window: Window, ring: Ring, progress: Progress) -> float:
    """The greatest distance in the ring at which a cell is steeper than 45° from a node, or zero."""
    return math.sqrt(max(0.0, *(_largest(steep) for _, steep in scores(model, window, (STEEP,), ring, progress))))


def scores(
    model: TerrainModel, window: Window, goals: Sequence[int], ring: Ring, progress: Progress
) -> Iterator[tuple[Window, FloatArray]]:
    """For each part of the window, a grid for each goal, with NaN at voids."""
    parts = window.split(1 << ROOT_LEVEL)
    found = in_parallel(partial(_search_part, model, goals, ring), parts, model.settings.threads, progress)
    return ((part, grids) for grids, part in zip(found, parts))


def _search_part(model: TerrainModel, goals: Sequence[int], ring: Ring, part: Window) -> FloatArray:
    levels, grids = model.nodes.read(part), np.full((len(goals), *part.shape), np.nan)
    if not np.isnan(levels).all():
        tiles, order = Tiles.of_nodes(model.ground, part, levels)
        for grid, goal in zip(grids, goals):
            grid.put(order, search(model.pyramid, tiles, goal, ring))
    return grids


def _largest(values: FloatArray) -> float:
    return float(np.fmax.reduce(values, axis=None, initial=-math.inf))
