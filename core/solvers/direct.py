"""The direct sum: every cell in the ring as an exact body. It is slow, and it is the reference."""

from __future__ import annotations

import time
from collections.abc import Iterator
from functools import partial

import numpy as np

from ..backends import layout
from ..backends.layout import Pairs, Viewpoints
from ..basics.arrays import FloatArray, IntArray, norm
from ..basics.messages import InputError, Message, Monitor, Progress
from ..basics.rasters import CHUNK
from ..basics.settings import TIE_MARGIN, Ring, Settings
from ..execution.parallel import in_threads, thread_count
from ..formulas.shares import NOWHERE, Limits
from ..geometry.reach import chunk_circles
from ..masses.cells import PATCH_SIDE
from ..masses.masses import Masses
from ..masses.pyramid import Pyramid
from ..quantities.accuracy import Accuracy
from ..quantities.quantity import Quantity
from ..targets.tiles import Tiles
from .solver import Solver

LONGEST_RUN = 24 * 3600.0
#: Points that take a chunk together: about a second's work at most, so that progress is steady.
POINTS_AT_ONCE = 64
#: Points whose cost is counted to estimate the whole.
SAMPLE = 64
#: In counting cells, one in so many each way stands for its neighbours, if the ring is at least so many cells wide.
COUNTING_STEP, COUNTED_RING = 16, 64
#: This machine's speed is measured on so many patches.
TIMED_PATCHES = 128


class Direct(Solver):
    name, exact, tile_side = "direct", True, 128

    def sums(
        self,
        pyramid: Pyramid,
        quantity: Quantity,
        tiles: Tiles,
        settings: Settings,
        accuracy: Accuracy,
        progress: Progress,
    ) -> FloatArray:
        sheet, ring, places = pyramid.sheet, settings.ring, quantity.viewpoints(tiles.grid, tiles.rows, tiles.columns)
        sums, wanted = np.zeros((places.shape[1], quantity.formula.channels)), list(_chunks_near(pyramid, ring, places))
        reach = ring.outer * TIE_MARGIN + 2 * PATCH_SIDE * sheet.grid.longest_side
        total, done = sum(len(points) for _, points in wanted), 0

        def work(bodies: FloatArray, part: IntArray) -> FloatArray:
            return _sum_bodies(quantity, ring, reach, bodies, places[:, part], tiles.elevations[part])

        for chunk, points in wanted:
            rows, columns = np.meshgrid(
                *(cells[::PATCH_SIDE] // PATCH_SIDE for cells in _cells_of(pyramid, chunk)), indexing="ij"
            )
            size = min(POINTS_AT_ONCE, -(-len(points) // thread_count(settings.threads)))
            parts, bodies = (
                np.split(points, range(size, len(points), size)),
                quantity.bodies(sheet, rows.ravel(), columns.ravel()),
            )
            for part, values in zip(parts, in_threads(partial(work, bodies), parts, settings.threads)):
                sums[part] += values
                progress((done := done + len(part)) / total)
        return sums.T


def check_duration(
    masses: Masses, quantities: list[Quantity], sample: FloatArray, count: int, cores: int, monitor: Monitor
) -> None:
    """Refuse `count` points like those at the positions `sample` if they would take more than a day."""
    prisms = count * sum(_cells_per_point(source.pyramid, masses.settings.ring, sample) for source in masses.sources)
    seconds = prisms * sum(_seconds_per_cell(masses.pyramid, each) for each in quantities) / cores
    if seconds > LONGEST_RUN:
        raise InputError(
            "The direct sum of {prisms:.2g} prisms would take about {days:,.1f} days. Use the automatic method, "
            "which matches it to the tolerance, or ask for fewer points or a smaller radius.",
            prisms=prisms,
            days=seconds / 86_400,
        )
    monitor.inform(
        Message(
            "Summing {prisms:.2g} prisms, which takes about {minutes:,.1f} minutes.",
            prisms=prisms,
            minutes=seconds / 60,
        )
    )


def _chunks_near(pyramid: Pyramid, ring: Ring, places: FloatArray) -> Iterator[tuple[IntArray, IntArray]]:
    """Each chunk that may lie in the ring of any point, and those points."""
    centres, radii = chunk_circles(grid := pyramid.sheet.grid)
    for row, column in pyramid.chunks:
        reach = (ring.outer + radii[row, column]) * 1.001 + grid.longest_side
        if len(points := np.flatnonzero(norm(places[:3] - centres[:, row, column, None]) <= reach)):
            yield np.array([row, column]), points


def _cells_of(pyramid: Pyramid, chunk: IntArray) -> list[IntArray]:
    """The rows and the columns of a chunk."""
    return [np.arange(first, min(first + CHUNK, size)) for first, size in zip(chunk * CHUNK, pyramid.sheet.grid.shape)]


def _sum_bodies(
    quantity: Quantity, ring: Ring, reach: float, bodies: FloatArray, places: FloatArray, elevations: FloatArray
) -> FloatArray:
    """By point and channel. Only the patches within `reach` (m) of a point are looked at."""
    point, members = np.nonzero(norm(bodies[:3, None, :, 0] - places[:3, :, None]) <= reach)
    seeing = np.unique(point)
    groups = np.stack([seeing, seeing + 1, np.searchsorted(point, seeing), np.searchsorted(point, seeing + 1)], axis=1)
    sums = np.zeros((len(elevations), 1, quantity.formula.channels))
    points = Viewpoints(np.ascontiguousarray(places), elevations.reshape(-1, 1), sums)
    pairs = Pairs(groups.astype(np.int64), np.ascontiguousarray(members, np.int64))
    quantity.add_bodies(Limits(*ring.squared, NOWHERE), points, pairs, bodies)
    return sums[:, 0]


def _cells_per_point(pyramid: Pyramid, ring: Ring, sample: FloatArray) -> float:
    grid, cells = pyramid.sheet.grid, 0
    step = COUNTING_STEP if ring.outer > COUNTED_RING * grid.longest_side else 1
    for chunk, points in _chunks_near(pyramid, ring, sample):
        rows, columns = (each[::step] for each in _cells_of(pyramid, chunk))
        distances = norm(grid.positions(rows[:, None], columns).reshape(3, 1, -1) - sample[:, points, None])
        cells += step**2 * int(np.count_nonzero((distances >= ring.inner) & (distances <= ring.outer)))
    return cells / sample.shape[1]


def _seconds_per_cell(pyramid: Pyramid, quantity: Quantity) -> float:
    """On copies of the first patch, with every cell present, seen from far above its diagonal."""
    first, place, timings = np.zeros(TIMED_PATCHES, np.int64), np.full(1, 2.0 * PATCH_SIDE), []
    bodies, places = quantity.bodies(pyramid.sheet, first, first), quantity.viewpoints(pyramid.sheet.grid, place, place)
    bodies[layout.WEIGHT] = 1
    for _ in range(3):
        start = time.perf_counter()
        _sum_bodies(quantity, Ring(0, 1e15), np.inf, bodies, places, np.full(1, 2e4))
        timings.append(time.perf_counter() - start)
    return min(timings) / (TIMED_PATCHES * PATCH_SIDE**2)
