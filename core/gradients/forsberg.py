"""Forsberg's (1985) series: the rectangle rule, expanded in height and summed by convolutions.

With r the distance to the level h₀, which lies D under the points, r^(−2λ) for a top at h₀ + δ is
r^(−2λ) Σ Cₙ(D/r) (δ/r)ⁿ in Gegenbauer's polynomials. Each channel is such a series, or its integral in δ.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from ..arrays import FloatArray, Window
from ..elements import lines, tensors
from ..memory import Budget
from ..messages import Monitor, Progress
from ..multilevel.tiles import ROOT_LEVEL
from ..spectral.coarse import Coarsening, far_share, whole_power
from ..spectral.convolution import Frame, kernel_node_counts
from ..terrain import neighbours
from ..tiling import Task, Tile
from .field import GradientField
from .options import MOST_TERMS
from .series import CONVERGED, Expansion, convergence

KERNEL_ERROR = 1e-4
#: Beyond this many cells, the smooth far part of the kernel goes on a grid that is at least eight times coarser.
LONGEST_REACH, LEAST_STEP, COARSE_REACH = 400, 8, 256
#: The coarse grid takes over gradually, between these numbers of its steps.
BLEND = 12, 24
#: The memory (MB) that the two sizes of tile take.
SMALL_TILE, LARGE_TILE = 600, 1300
#: A kernel ends where its terms have fallen by this factor.
FADED = 1e-7


def plan(field: GradientField, window: Window, altitude: float, monitor: Monitor) -> Task:
    ground, settings = field.model.ground, field.model.settings
    reach = neighbours.cells_reached(ground, window, settings.radius)
    step = max(LEAST_STEP, -(-max(reach) // COARSE_REACH)) if max(reach) > LONGEST_REACH else 0
    blend = (
        tuple(steps * step * ground.longest_side for steps in BLEND)
        if step
        else (2 * settings.radius, 3 * settings.radius)
    )
    # The far zone reads all the ground in reach again for each tile, so it gets large ones.
    side = 4 << ROOT_LEVEL if step and Budget(settings.memory_limit).for_tiles > LARGE_TILE else 1 << ROOT_LEVEL
    size = (LARGE_TILE if side > 1 << ROOT_LEVEL else SMALL_TILE) * min(window.grown(*reach).size / 1e6, 1)
    work = partial(_sum_series, field, altitude, reach, step, blend)
    return Task("forsberg", work, list(_even_parts(field, window, reach, side)), size, threaded=True)


def _sum_series(
    field: GradientField,
    altitude: float,
    reach: tuple[int, int],
    step: int,
    blend: tuple[float, ...],
    area: Window,
    progress: Progress,
) -> Tile:
    """The first five channels over Gρ, by row and column."""
    series, parts, most = _Series(field, altitude, blend), area.split(1 << ROOT_LEVEL), 0
    series.report = partial(progress, 0.0)
    sums = series.coarse(area, reach, step) if step else np.zeros((2, 5, *area.shape))
    for number, part in enumerate(parts):
        series.report = partial(progress, number / len(parts))
        if not np.isnan(field.model.nodes.read(part)).all():
            near, terms = series.fine(part)
            sums[(..., *part.within(area))] += near
            most = max(most, terms)
    sums[1] *= field.scale
    return Tile(sums[0], convergence(most, sums[1]))


def _even_parts(field: GradientField, window: Window, reach: tuple[int, int], side: int) -> Iterator[Window]:
    """Parts over which a kernel can be interpolated."""
    for part in window.split(side):
        if side > 16 and kernel_node_counts(field.model.ground, part, reach, KERNEL_ERROR) is None:
            yield from _even_parts(field, part, reach, side // 2)
        else:
            yield part


class _Series:
    """Its sums are by kind, channel, row and column. The second kind holds the two terms after the last."""

    def __init__(self, field: GradientField, altitude: float, blend: tuple[float, ...]) -> None:
        self._field, self._model, self._altitude, self._blend = field, field.model, altitude, blend
        self._most = field.options.terms or MOST_TERMS
        self.report: Callable[[], None] = lambda: None

    def fine(self, part: Window) -> tuple[FloatArray, int]:
        """Cell by cell, with the number of terms. Later terms fade sooner with distance, and get shorter kernels."""
        ground, distance = self._model.ground, min(self._model.settings.radius, self._blend[1])
        reach = neighbours.cells_reached(ground, part, distance)
        around = part.grown(*reach)
        heights, present = self._model.sheet.read(around)
        expansion = Expansion.of(heights[present > 0].min(), heights[present > 0].max(), self._altitude)
        heights = (heights - expansion.middle) / expansion.half * present
        counts = kernel_node_counts(ground, part, reach, KERNEL_ERROR) or (1, 1)
        sums, first = np.zeros((2, 5, *part.shape)), 0
        while True:
            cut = part.grown(*reach).within(around)
            frame = Frame(part, counts, part, 1, reach, self._model.settings.threads)
            squared = neighbours.squared_distances(ground, frame.lattice, frame.offsets)
            shares = (squared <= self._model.settings.ring.squared[1]) * (1 - far_share(squared, self._blend))
            # The kernel can be halved once even the highest ground adds nothing at half its length.
            faded = math.hypot(distance / 2, expansion.depth) / expansion.half
            last = math.ceil(math.log(FADED) / -math.log(faded)) if min(reach) > 4 else self._most + 2
            powers = _powers(heights[cut], present[cut], first)
            first, done = self._add_terms(frame, shares, expansion, powers, range(first, max(last, first) + 1), sums)
            if done:
                return sums, min(first, self._most)
            distance /= 2
            reach, first = neighbours.cells_reached(ground, part, distance), first + 1

    def coarse(self, area: Window, fine_reach: tuple[int, int], step: int) -> FloatArray:
        model, coarsening = self._model, Coarsening(step)
        nodes, reach = coarsening.nodes(area), (fine_reach[0] // step + 7, fine_reach[1] // step + 7)
        expansion = Expansion.of(model.pyramid.lowest, model.pyramid.highest, self._altitude)
        counts = kernel_node_counts(model.ground, area, fine_reach, KERNEL_ERROR) or (1, 1)
        frame = Frame(area, counts, nodes, step, reach, model.settings.threads)
        squared = neighbours.squared_distances(model.ground, frame.lattice, frame.offsets)
        width = 2 * step * model.ground.longest_side
        shares = far_share(squared, self._blend) * lines.share_in_ring(
            np.sqrt(squared), -width, model.settings.radius, 1 / width
        )

        def scaled(window: Window) -> tuple[FloatArray, FloatArray]:
            heights = model.sheet.heights.read_once(window)
            return np.nan_to_num(np.clip((heights - expansion.middle) / expansion.half, -1, 1)), np.isfinite(
                heights
            ) * 1.0

        powers = coarsening.powers(nodes.grown(*reach), model.ground.shape, scaled, model.settings.threads)
        sums = np.zeros((2, 5, *nodes.shape))
        self._add_terms(frame, shares, expansion, powers, range(self._most + 3), sums)
        spread = np.empty((2, 5, *area.shape), np.float32)
        for index in np.ndindex(2, 5):
            spread[index] = coarsening.spread(sums[index], area)
        return spread

    def _add_terms(
        self,
        frame: Frame,
        shares: FloatArray,
        expansion: Expansion,
        powers: Iterator[FloatArray],
        orders: range,
        sums: FloatArray,
    ) -> tuple[int, bool]:
        """Add the terms of these orders. Returns the last one added, and whether the series is finished."""
        x, y, areas = neighbours.seen_from(self._model.ground, frame.lattice, frame.offsets)
        kernels = _kernels(x, y, areas * shares, expansion, self._field.base - self._altitude)
        totals: dict[tuple[int, int], FloatArray] = {}
        bound, done = math.inf, False
        for order, make in zip(range(orders.stop), kernels):
            self.report()
            if order < orders.start:
                continue
            power, kernel = next(powers), make()
            spectrum = frame.correlator.spectrum(power)
            for channel, weights in enumerate(kernel):
                key = int(order > self._most), channel
                totals[key] = spectrum * frame.kernel_spectra(weights) + totals.get(key, 0)
            size, mass = np.abs(kernel), np.abs(power)
            previous, bound = bound, min(size.max() * mass.sum(), size.sum(axis=2).max() * mass.max())
            # The terms fall geometrically, so about as many again make up the rest.
            converged = self._field.scale * (previous + bound) * max(order / 5, 1) < CONVERGED
            if done := order >= self._most + 2 or converged:
                break
        for key, total in totals.items():
            sums[key] += frame.interpolated(np.ones(1), total)
        return order, done


def _powers(heights: FloatArray, present: FloatArray, first: int) -> Iterator[FloatArray]:
    power = whole_power(heights, present, first)
    while True:
        # Subnormal numbers are slow.
        yield (power := power * (np.abs(power) > 1e-30))
        power = power * heights


def _kernels(
    x: FloatArray, y: FloatArray, areas: FloatArray, expansion: Expansion, floor: float
) -> Iterator[Callable[[], FloatArray]]:
    """For each power of δ over its half range, a function that gives the kernel by channel, node and offset."""
    yield lambda: np.array(tensors.finite_line(x, y, areas, 0 * x - expansion.depth, 0 * x + floor)[:5])
    inverse = 1 / np.sqrt(x * x + y * y + expansion.depth**2)
    ratio, half = expansion.half * inverse, expansion.half
    slope, square = expansion.depth * inverse * ratio, ratio * ratio
    # Two terms of the series for r⁻³ and for r⁻⁵.
    third, fifth = [0 * x, areas * inverse**3], [0 * x, areas * inverse**5]
    for order in range(1, MOST_TERMS + 4):
        twist = 3 * half / order * fifth[1]
        for series, power in ((third, 3), (fifth, 5)):
            following = ((2 * order + power - 2) * slope * series[1] - (order + power - 2) * square * series[0]) / order
            series[:] = series[1], following * (np.abs(following) > 1e-100)

        def kernel(twist: FloatArray = twist) -> FloatArray:
            vertical = expansion.depth * third[1] - half * third[0]
            return np.stack([vertical, (x * x - y * y) / 2 * twist, x * y * twist, -x * third[1], -y * third[1]])

        yield kernel
