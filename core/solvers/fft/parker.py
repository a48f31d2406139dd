"""Parker's (1972) series, in the continuous spectrum.

With k the wavenumber, the ground above the level h₀, which lies D under the points, gives
zz = 2π e^(−kD) Σ kⁿ F[(h − h₀)ⁿ] / n!. The other components follow by factors of the wave's direction.
"""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from ...basics.arrays import FloatArray, Window
from ...basics.fourier import fast_length, transform
from ...basics.messages import InputError, Message, Monitor, Progress
from ...execution.memory import MB, Budget
from ...execution.parallel import thread_count
from ...execution.tiling import Task, Tile
from ...geometry import neighbours
from ...masses.cells import cell_frames
from ...quantities.gradient_options import MOST_TERMS
from .expansion import CONVERGED, Expanded, Expansion, convergence
from .framing import check_no_wrap

#: The transform takes the ground in one piece, padded to twice its size each way.
CELL_BYTES = 260
#: Cells that differ by more than this share across the ground are worth a warning.
UNEVEN = 0.002


def plan(ground: Expanded, window: Window, altitude: float, monitor: Monitor) -> Task:
    check_no_wrap(ground.masses, window)
    area = _area(ground, window, monitor)
    monitor.warn(
        Message(
            "Parker's method keeps a bias, which grows as the base is lowered and as the DEM gets smaller: often "
            "tens of eötvös. The automatic method has none."
        )
    )
    return Task(
        "parker", partial(_sum_series, ground, area, altitude), [window], area.size * CELL_BYTES / MB, threaded=True
    )


def _sum_series(ground: Expanded, area: Window, altitude: float, window: Window, progress: Progress) -> Tile:
    """The first five channels over Gρ, by row and column."""
    masses, threads = ground.masses, thread_count(ground.masses.settings.threads)
    heights, present = masses.sheet.read(area)
    expansion = Expansion.of(heights[present > 0].min(), heights[present > 0].max(), altitude)
    shape = [fast_length(2 * size) for size in area.shape]
    width, shear, depth = cell_frames(*masses.grid.sides(*neighbours.corners_and_middle(window)[:, 4:]))[6:, 0]
    along = 2 * np.pi * np.fft.fftfreq(shape[0], 1.0)[:, None] / width
    across = (2 * np.pi * np.fft.rfftfreq(shape[1], 1.0) - shear * along) / depth
    wavenumber = np.maximum(np.hypot(along, across), 1e-300)

    def channels(spectrum: FloatArray) -> FloatArray:
        x, y = along / wavenumber, across / wavenumber
        factors = (1.0, (y * y - x * x) / 2, -x * y, -1j * x, -1j * y)
        return np.stack(
            [
                transform("irfft2", 2 * np.pi * factor * spectrum, shape, threads=threads)[window.within(area)].copy()
                for factor in factors
            ]
        )

    # The slab from the base up to the middle height needs no series.
    damping = -wavenumber * expansion.depth
    total = transform("rfft2", present, shape, threads=threads) * (
        np.exp(damping) - np.exp(-wavenumber * (altitude - ground.floor))
    )
    heights, logarithm = (heights - expansion.middle) / expansion.half, np.log(wavenumber * expansion.half)
    most, following = ground.terms or MOST_TERMS, np.zeros_like(total)
    peak, remaining = wavenumber.max() * expansion.half, math.inf
    for order in range(1, most + 3):
        present *= heights
        factor = np.exp(order * logarithm + damping - math.lgamma(order + 1))
        term = transform("rfft2", present, shape, threads=threads) * factor
        (total if order <= most else following)[:] += term
        # The sum of a term's amplitudes bounds it at every node. Odd and even powers can differ greatly.
        previous, remaining = remaining, 4 * np.pi * ground.scale * np.abs(term).sum() / math.prod(shape)
        progress(min(order / min(peak + 10, most + 2), 0.99))
        if not ground.terms and order * (previous + remaining) < CONVERGED:
            break
    return Tile(channels(total), convergence(min(order, most), ground.scale * channels(following)))


def _area(ground: Expanded, window: Window, monitor: Monitor) -> Window:
    grid, radius = ground.masses.grid, ground.masses.settings.radius
    area = window.grown(*neighbours.cells_reached(grid, window, radius)).overlap(Window.whole(grid.shape))
    if area.size * CELL_BYTES / MB > Budget(ground.masses.settings.memory_limit).for_tiles:
        raise InputError(
            "Parker's method takes all the ground at once, and {cells:,} cells are too many for the memory limit. "
            "Raise that, choose a smaller extent and radius, or use Forsberg's or the automatic method.",
            cells=area.size,
        )
    corners = neighbours.corners_and_middle(area)
    if math.dist(*grid.positions(*corners[:, [0, 3]]).T) > radius:
        monitor.warn(
            Message(
                "Parker's method cannot cut a circle, so it takes all the ground in the rectangle that holds the "
                "circles."
            )
        )
    sizes = cell_frames(*grid.sides(*corners))[[6, 8]]
    if (uneven := np.abs(sizes / sizes[:, 4:] - 1).max()) > UNEVEN:
        monitor.warn(
            Message(
                "Parker's method takes all cells as one size, but they differ by up to {share:.1f} %.",
                share=100 * uneven,
            )
        )
    return area
