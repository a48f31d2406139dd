"""How well two DEMs agree where they overlap and along the seam between them, and in which unit they do."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..basics.arrays import FloatArray, unique_pairs
from ..basics.constants import CRUST_DENSITY, FOOT, SI_TO_MGAL, G
from ..basics.messages import Message, Monitor
from ..basics.rasters import Cache, CachedRaster
from ..geometry.mapping import cell_values, locate, on_grid
from .dem import Layer

#: DEMs that differ by less than this (m) at the median are taken to agree.
AGREEMENT = 5.0
#: Places along each side of a DEM at which it is compared. On one of more cells than `LARGE`, each costs a read.
COMPARED, COMPARED_IF_LARGE, LARGE = 24, 6, 2**22
#: A coarse cell is compared with the mean of at most this many fine heights each way.
MOST_SAMPLES = 8
FEWEST_PLACES = 4
#: The standard error of a median, over the median absolute deviation and the root of the count.
MEDIAN_ERROR = 1.86
#: A unit is taken if the DEMs' misfit in any other is this many times as large.
DECISIVE = 3.0
#: mGal for each metre: a point at the edge of a step sees half a plate.
HALF_PLATE = math.pi * G * SI_TO_MGAL * CRUST_DENSITY


class Comparison(NamedTuple):
    """The heights of two DEMs at the same places, and by how much the roughness of the ground lets them differ."""

    first: FloatArray
    second: FloatArray
    roughness: FloatArray

    def offset(self) -> float:
        """The median of first less second on land, or zero if that could be chance."""
        land = (self.first > 0) & (self.second > 0)
        if land.sum() < FEWEST_PLACES:
            return 0.0
        differences = (self.first - self.second)[land]
        median = float(np.median(differences))
        error = MEDIAN_ERROR * np.median(np.abs(differences - median)) / np.sqrt(land.sum())
        return median * bool(abs(median) > max(AGREEMENT, 3 * error + np.median(self.roughness[land])))


def factor_to_meet(known: Layer, other: Layer, factors: Sequence[float]) -> float | None:
    """The factor on the `other` DEM's values with which it meets the `known` one, if one clearly does."""
    first, second, _ = (np.concatenate(parts) for parts in zip(*_comparisons(known, other, Cache())))
    # Many DEMs show the sea as zero, where others have its floor.
    alike = first * second > 0
    if not alike.any():
        return None
    misfits = np.array([np.median(np.abs(first - factor * second)[alike]) for factor in factors])
    best, next_best = np.sort(misfits)[:2]
    return factors[int(misfits.argmin())] if next_best > DECISIVE * best else None


def report_steps(layers: Sequence[Layer], monitor: Monitor) -> None:
    """Warn where DEMs, which are in their order of use, differ by more than the roughness of the ground explains."""
    cache = Cache()
    for (start, one), (end, other) in itertools.combinations(enumerate(layers), 2):
        if any(_surrounds(between, one, cache) for between in layers[start + 1 : end]):
            continue
        for comparison in _comparisons(one, other, cache):
            if offset := comparison.offset():
                ratio = np.median(comparison.first[comparison.second > 0] / comparison.second[comparison.second > 0])
                in_feet = [name for name, scale in ((one.name, FOOT), (other.name, 1 / FOOT)) if _near(ratio * scale)]
                monitor.warn(
                    Message(
                        "Where they meet, {first} lies {median:+,.0f} m from {second} at the median. The step at their "
                        "seam acts as terrain, and adds about {cost:.2g} mGal beside it. Check that they have the "
                        "same height unit and datum.",
                        first=one.name,
                        second=other.name,
                        median=offset,
                        cost=HALF_PLATE * abs(offset),
                    )
                )
                if in_feet:
                    monitor.warn(Message("The heights of {name} look like feet. Set their unit.", name=in_feet[0]))
                break


def _surrounds(outer: Layer, inner: Layer, cache: Cache) -> bool:
    """Whether `outer` has data under and all around `inner`, so that no later DEM comes to meet that one."""
    places = locate(outer.grid, inner.grid.positions(*_lattice(inner, beyond=True)))
    if not on_grid(outer.grid, places[0], places[1]).all():
        return False
    return bool(np.isfinite(_values(_kept(outer, cache), places)).all())


def _kept(layer: Layer, cache: Cache) -> Layer:
    is_kept = isinstance(layer.values, CachedRaster)
    return layer if is_kept else Layer(layer.grid, CachedRaster(layer.values, np.float32, cache))


def _near(ratio: float) -> bool:
    return abs(ratio - 1) < 0.1


def _comparisons(one: Layer, other: Layer, cache: Cache) -> tuple[Comparison, Comparison]:
    """Over their overlap, and along the edge of the first one's data."""
    first, second = (_kept(each, cache) for each in (one, other))
    if one.grid.typical_side <= other.grid.typical_side:
        overlap = _over_coarse_cells(first, second)
    else:
        fine, coarse, roughness = _over_coarse_cells(second, first)
        overlap = Comparison(coarse, fine, roughness)
    return overlap, _along_seam(first, second)


def _lattice(layer: Layer, beyond: bool = False) -> FloatArray:
    """Rows and columns spread over a DEM, by axis, row and column. `beyond` adds a frame of places just off it."""
    count = COMPARED_IF_LARGE if math.prod(layer.grid.shape) > LARGE else COMPARED
    spans = [np.unique(((np.arange(count) + 0.5) * size / count).astype(int)) for size in layer.grid.shape]
    if beyond:
        spans = [np.r_[-1, span, size] for span, size in zip(spans, layer.grid.shape)]
    return np.stack(np.meshgrid(*spans, indexing="ij")).astype(float)


def _values(layer: Layer, places: FloatArray) -> FloatArray:
    return cell_values(layer.grid, layer.values, places[0], places[1], np.nan).astype(float)  # type: ignore[arg-type]


def _over_coarse_cells(fine: Layer, coarse: Layer) -> Comparison:
    """Like with like: a coarse cell against the fine DEM's mean over it, since single heights scatter unevenly."""
    places = locate(coarse.grid, fine.grid.positions(*_lattice(fine).reshape(2, -1)))
    cells = np.stack(unique_pairs(*coarse.grid.own_cells(*places[:, on_grid(coarse.grid, *places)]))[:2])
    count = int(np.clip(round(coarse.grid.typical_side / fine.grid.typical_side), 1, MOST_SAMPLES))
    steps = (np.indices((count, count)).reshape(2, 1, -1) + 0.5) / count - 0.5
    heights = _values(fine, locate(fine.grid, coarse.grid.positions(*(cells[..., None] + steps))))
    # A cell that is partly sea, or partly off the fine DEM, has no mean to compare.
    whole = (heights > 0).all(axis=1) | (heights < 0).all(axis=1)
    means, theirs = heights[whole].mean(axis=1), _values(coarse, cells[:, whole])
    known = np.isfinite(theirs)
    return Comparison(means[known], theirs[known], np.zeros(known.sum()))


def _along_seam(one: Layer, other: Layer) -> Comparison:
    """Each DEM is carried on to the seam along its own slope, so that two tiles that only touch can be compared."""
    lattice = _lattice(one, beyond=True)
    has_data = np.isfinite(_values(one, lattice))
    ends = []
    for before, after in (np.s_[:-1, 1:], (np.s_[:, :-1], np.s_[:, 1:])):
        for start, end in ((before, after), (after, before)):
            crossing = has_data[start] & ~has_data[end]
            ends.append([np.stack([axis[part][crossing] for axis in lattice]) for part in (start, end)])
    inside, outside = np.concatenate(ends, axis=2)
    # Most edges of data are the grid's own, so the cell next to the outer place is tried first.
    trial = outside + np.sign(inside - outside)
    while np.abs(inside - outside).max(initial=0) > 1:
        found = np.isfinite(_values(one, trial))
        inside, outside = np.where(found, trial, inside), np.where(found, outside, trial)
        trial = inside + np.trunc((outside - inside) / 2)
    seam = (inside + outside) / 2
    there = locate(other.grid, one.grid.positions(*seam), 2 * other.grid.longest_side)
    touching = on_grid(other.grid, there[0], there[1], slack=1.0)
    (first, own_misfit), (second, their_misfit) = (
        _plane_heights(layer, places[:, touching]) for layer, places in ((one, seam), (other, there))
    )
    known = np.flatnonzero(np.isfinite(first + second))
    # Places within one of the other's cells say the same thing.
    known = known[np.unique(unique_pairs(*other.grid.own_cells(*there[:, touching][:, known]))[2], True)[1]]
    return Comparison(first[known], second[known], (own_misfit + their_misfit)[known])


def _plane_heights(layer: Layer, places: FloatArray) -> tuple[FloatArray, FloatArray]:
    """At each place, the height of a plane through the nearest 3 × 3 cells, and their rms misfit. NaN if too few."""
    own = np.stack(layer.grid.own_cells(*places))
    cells = own[..., None] + np.indices((3, 3)).reshape(2, 1, 9) - 1
    heights = _values(layer, cells)
    present = np.isfinite(heights) & (heights != 0)
    design = np.stack([np.ones(heights.shape), *(cells - places[..., None])], axis=-1) * present[..., None]
    heights = np.where(present, heights, 0)[..., None]
    plane = np.linalg.pinv(design) @ heights
    count = present.sum(axis=1)
    misfit = np.sqrt(((design @ plane - heights) ** 2).sum(axis=(1, 2)) / np.maximum(count - 3, 1))
    return np.where(np.linalg.det(design.swapaxes(1, 2) @ design) > 0.5, plane[:, 0, 0], np.nan), misfit
