"""Values that a raster holds for "no data" without saying so."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...core.arrays import BoolArray, Window

SENTINELS = (-32768.0, -32767.0, -9999.0, -999.0, 9999.0, 32767.0, 65535.0)
#: Real ground, under the sea or in small units, has neighbours within this many stored units of its value.
ALIKE = 200
#: A cell's neighbours are the cells of its own block and of the eight around it, whichever window is being read.
BLOCK = 32


def stands_alone(
    sentinel: float,
    cells: BoolArray,
    raw: np.ndarray,
    window: Window,
    read: Callable[[Window], tuple[np.ndarray, Window]],
) -> BoolArray:
    """Which of the `cells` of a window have no neighbour of about the sentinel's value.

    `raw` holds the window's values, with NaN for known voids.
    `read` gives those of another window, and the part of it that the raster has.
    """
    cells = cells & ~_near_alike(sentinel, raw, window)
    if cells.any():
        blocks = Window(*(edge // BLOCK for edge in window[:2]), *(-(-edge // BLOCK) for edge in window[2:]))
        wider, there = read(Window(*(edge * BLOCK for edge in blocks.grown(1, 1))))
        cells &= ~_near_alike(sentinel, wider, there)[window.within(there)]
    return cells


def _near_alike(sentinel: float, raw: np.ndarray, window: Window) -> BoolArray:
    rows, columns = (np.arange(window[k], window[k + 2]) // BLOCK - window[k] // BLOCK for k in (0, 1))
    alike = (raw > sentinel - ALIKE) & (raw < sentinel + ALIKE) & (raw != sentinel)
    alike[alike] = ~np.isin(raw[alike], SENTINELS)
    blocks = np.zeros((rows[-1] + 3, columns[-1] + 3), bool)
    down, across = np.nonzero(alike)
    blocks[rows[down] + 1, columns[across] + 1] = True
    near = np.lib.stride_tricks.sliding_window_view(blocks, (3, 3)).any(axis=(2, 3))
    return near[rows][:, columns]
