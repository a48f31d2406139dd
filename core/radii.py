"""The separating radii of Goyal et al. (2020), over true circles on the ground."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from .arrays import FloatArray, Window
from .elements.extremes import DROP, RISE, STEEP
from .messages import InputError, Message, Progress, Silent
from .model import TerrainModel
from .multilevel.search import search
from .multilevel.tiles import ROOT_LEVEL, Tiles
from .settings import Ring, Settings
from .terrain.dem import Dem
from .terrain.reach import GridPlaces
from .tiling import Task, Tile, Tiler

#: A radius (m) that takes in any DEM.
EVERYWHERE = 1e9
#: MB
TILE_SIZE = 130


class Radii(NamedTuple):
    """In metres. No pair of cells farther apart than any of them is steeper than 45°."""

    hsr: float
    esr: float
    osr: float
    steep_radius: float


def find_radii(dem: Dem, window: Window, settings: Settings, tiler: Tiler) -> Radii:
    """The radii for the nodes of `window`. The tiler takes each node's height range and steep radius."""
    settings, monitor = replace(settings, radius=EVERYWHERE), tiler.monitor
    model = TerrainModel(dem, GridPlaces(dem.ground, window), settings, monitor, monitor.stage(0, 0.1), warn=False)
    ring = Ring(0, model.pyramid.relief)
    largest = _search(model, window, (RISE, DROP, STEEP), ring, tiler, monitor.stage(0.1, 1))
    if largest[0] < 0:
        raise InputError("The DEM has no valid heights inside the extent. Choose another extent.")
    radii = Radii(ring.outer, *np.minimum(largest, ring.outer).tolist())
    monitor.inform(
        Message("HSR {hsr:,.1f} m, OSR {osr:,.1f} m, ESR {esr:,.1f} m.", hsr=radii.hsr, osr=radii.osr, esr=radii.esr)
    )
    monitor.inform(
        Message("The farthest pair steeper than 45° is {steep:,.1f} m apart.", steep=radii.steep_radius)
        if radii.steep_radius
        else Message("No pair of cells is steeper than 45°.")
    )
    return radii


def exact_and_optimal(model: TerrainModel, window: Window, progress: Progress) -> tuple[float, float]:
    """ESR and OSR, of the ground in the model's reach."""
    ring = Ring(0, min(model.pyramid.relief, model.settings.radius))
    exact, optimal, _ = _search(model, window, (RISE, DROP), ring, Tiler(None, Silent()), progress).tolist()
    return exact, optimal


def steep_radius(model: TerrainModel, window: Window, ring: Ring, progress: Progress) -> float:
    """The greatest distance in the ring at which a cell is steeper than 45° from a node, or zero."""
    return max(float(_search(model, window, (STEEP,), ring, Tiler(None, Silent()), progress)[2]), 0.0)


def _search(
    model: TerrainModel, window: Window, goals: Sequence[int], ring: Ring, tiler: Tiler, progress: Progress
) -> FloatArray:
    """The largest height difference, height range and steep distance, as far as the `goals` show them."""
    task = Task("radii", partial(_search_part, model, goals, ring), window.split(1 << ROOT_LEVEL), TILE_SIZE)
    return np.max([np.full(3, -math.inf), *tiler.run(model, task, progress)], axis=0)


def _search_part(model: TerrainModel, goals: Sequence[int], ring: Ring, part: Window, _: Progress) -> Tile:
    levels = model.nodes.read(part)
    grids = {goal: np.full(part.shape, np.nan) for goal in (RISE, DROP, STEEP)}
    if not np.isnan(levels).all():
        tiles, order = Tiles.of_nodes(model.ground, part, levels)
        for goal in goals:
            grids[goal].put(order, search(model.pyramid, tiles, goal, ring))
    bands = np.stack([grids[RISE] + grids[DROP], np.sqrt(grids[STEEP])])
    return Tile(bands, np.array([_largest(np.maximum(grids[RISE], grids[DROP])), *map(_largest, bands)]))


def _largest(values: FloatArray) -> float:
    return float(np.fmax.reduce(values, axis=None, initial=-math.inf))
