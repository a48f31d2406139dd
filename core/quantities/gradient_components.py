"""From sums along a grid's axes to gradients along true east, north and up, and to an instrument's axes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..basics.arrays import FloatArray, dot, norm
from ..geometry.grid import Grid
from ..masses.cells import cell_frames
from .gradient_options import Axes


class Gradients(NamedTuple):
    """Second derivatives of the positive potential along east, north and up, in eötvös; NaN where there are none.

    `curv` and `hgrad` are the differential curvature and the horizontal gradient. Their azimuths are degrees clockwise
    from true north: where the level surface curves least (0 to 180), and where downward gravity grows (0 to 360).
    """

    g_ee: FloatArray
    g_nn: FloatArray
    g_uu: FloatArray
    g_en: FloatArray
    g_eu: FloatArray
    g_nu: FloatArray
    curv: FloatArray
    curv_az: FloatArray
    hgrad: FloatArray
    hgrad_az: FloatArray


UNITS = {name: "degree" if name.endswith("_az") else "E" for name in Gradients._fields}
OBSERVED = "xx", "yy", "zz", "xy", "xz", "yz"
#: For each of the observed components: ours, and its sign.
CONVENTIONS = {
    Axes.EAST_NORTH_UP: (("g_ee", 1), ("g_nn", 1), ("g_uu", 1), ("g_en", 1), ("g_eu", 1), ("g_nu", 1)),
    Axes.NORTH_EAST_DOWN: (("g_nn", 1), ("g_ee", 1), ("g_uu", 1), ("g_en", 1), ("g_nu", -1), ("g_eu", -1)),
    Axes.EAST_NORTH_DOWN: (("g_ee", 1), ("g_nn", 1), ("g_uu", 1), ("g_en", 1), ("g_eu", -1), ("g_nu", -1)),
}


def true_gradients(
    grid: Grid, rows: FloatArray, columns: FloatArray, channels: FloatArray, trace: FloatArray
) -> Gradients:
    """From the `channels` of `formulas.tensors` and the tensor's `trace`, both in eötvös."""
    vertical, difference, xy, xz, yz = channels[:5]
    cosine, sine, hand = _turn(grid, rows, columns)
    xy, yz = hand * xy, hand * yz
    double_cosine, double_sine = cosine * cosine - sine * sine, 2 * cosine * sine
    difference, en = double_cosine * difference - double_sine * xy, double_sine * difference + double_cosine * xy
    eu, nu = cosine * xz - sine * yz, sine * xz + cosine * yz
    curvature = 2 * np.sqrt(difference * difference + en * en), _azimuth(en, -difference) / 2
    horizontal = np.sqrt(eu * eu + nu * nu), _azimuth(-eu, -nu)
    return Gradients(
        difference - vertical / 2, -difference - vertical / 2, vertical + trace, en, eu, nu, *curvature, *horizontal
    )


def to_east_and_north(
    grid: Grid, rows: FloatArray, columns: FloatArray, x: FloatArray, y: FloatArray
) -> tuple[FloatArray, FloatArray]:
    """A level vector's true parts, from those along the grid's axes."""
    cosine, sine, hand = _turn(grid, rows, columns)
    return cosine * x - sine * hand * y, sine * x + cosine * hand * y


def _azimuth(east: FloatArray, north: FloatArray) -> FloatArray:
    degrees = np.degrees(np.arctan2(east, north))
    return degrees + 360 * (degrees < 0)


def _turn(grid: Grid, rows: FloatArray, columns: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
    """The east and north parts of the grid's first axis, and −1 where its second lies clockwise from that."""
    frames = cell_frames(*grid.sides(grid.off_poles(rows), columns))
    first, second, normal = frames[:3], frames[3:6], np.cross(frames[:3], frames[3:6], axis=0)
    if not grid.on_earth:
        return first[0], first[1], np.sign(normal[2])
    # North is the Earth's axis as it shows on the level. At a pole itself, the rows run south.
    hand, length = (
        np.sign(dot(normal, grid.positions(rows, columns))),
        norm(np.stack([first[2], second[2], 0 * rows])),
    )
    at_pole = length < 1e-12
    length[at_pole] = 1
    return hand * second[2] / length, first[2] / length - at_pole, hand
