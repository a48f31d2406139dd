"""Regional fields and derivatives of a map.

A plane is taken off, the blanks and a margin are filled with a spline, and the whole is mirrored at its edges by a
cosine transform. So the transform meets no step, and nothing rings. With k the wavenumber on the ground:

    upward by h: exp(−kh)     low pass: 2^−(kλ/2π)²     downward derivative: k
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.polynomial.legendre import legvander
from scipy import fft, ndimage

from ..basics import chebyshev
from ..basics.arrays import BoolArray, FloatArray, Window, dot
from ..basics.fourier import fast_length
from ..basics.messages import InputError, Message, Monitor, Stage
from ..execution.memory import MB, PROCESS
from ..geometry.grid import Grid
from .options import Filter, FilterSettings
from .spline import NODE_BYTES, POINT_BYTES, Plane, Scattered, spline

#: The margin is this share of a side, but between these numbers of cells.
MARGIN_SHARE, LEAST_MARGIN, WIDEST_MARGIN = 0.25, 16, 200
#: The fill goes through the cells this near to a blank. Its low tension lets their slope run on for some cells.
RIM, FILL_TENSION = 3, 0.02
#: Bytes for each cell of the map, beside the solver's.
CELL_BYTES = 14
#: Where cells change size, results for several sizes are blended. An axis gets one more size for each of these changes
#: (in the logarithm of a side) that it exceeds. Beyond the last, the map is refused.
SIZE_CHANGES = 0.002, 0.06, 0.25, 0.5, 0.8, 1.4
#: Cells that are sheared by less than this are rectangles.
LEAST_SHEAR = 1e-3
#: A low pass or a continuation that reaches farther than this share of the map depends on what lies beyond it.
WIDEST_FILTER = 0.25
FILLED = 0.7
KILOMETRE = 1000.0


class Metric(NamedTuple):
    """From slopes per row and per column, a and b, the squared slope on the ground is aa·a² + 2 ab·ab + bb·b²."""

    aa: float
    ab: float
    bb: float


def apply_filter(values: FloatArray, grid: Grid, settings: FilterSettings, monitor: Monitor) -> FloatArray:
    """By row and column, with the blanks of the `values`. Derivatives are per kilometre, and the tilt is in degrees."""
    if not (known := np.isfinite(values)).any():
        raise InputError("The map has no values. Check its band and its nodata value.")
    if settings.kind is Filter.POLYNOMIAL:
        return np.where(known, polynomial(values, known, settings.degree), np.nan)
    counts = _size_counts(grid)
    _report_reach(grid, settings, monitor)
    padded, inside, plane = _padded(values, known, settings.memory_limit, Stage(monitor, 0, FILLED))

    def with_gain(gain: Callable[[FloatArray], FloatArray]) -> FloatArray:
        spectrum, total = fft.dctn(padded, norm="ortho", workers=-1), np.zeros(values.shape, values.dtype)
        for share, metric in _metrics(grid, counts):
            total += share * _filtered(spectrum, metric, gain)[inside]
        return total

    if settings.kind is Filter.UPWARD:
        result = with_gain(lambda k: np.exp(-(settings.height or 0.0) * k))
    elif settings.kind is Filter.LOW_PASS:
        result = with_gain(lambda k: np.exp2(-((k * ((settings.wavelength or 0.0) / (2 * math.pi))) ** 2)))
    elif settings.kind is Filter.HORIZONTAL_GRADIENT:
        result = _level_gradient(padded, inside, plane, _metrics(grid, counts))
    else:
        result = with_gain(lambda k: KILOMETRE * k)
        if settings.kind is Filter.TILT:
            result = np.degrees(np.arctan2(result, _level_gradient(padded, inside, plane, _metrics(grid, counts))))
    if settings.kind.is_regional:
        plane.add_to(result)
    result[~known] = np.nan
    return result


def polynomial(values: FloatArray, known: BoolArray, degree: int) -> FloatArray:
    """The surface of that total degree in row and column that fits the known cells best, by least squares."""
    # Legendre's polynomials over the known cells' own span keep the normal equations well conditioned.
    spans = [np.flatnonzero(known.any(axis=1 - axis))[[0, -1]] for axis in (0, 1)]
    down, across = (
        legvander((2 * np.arange(size) - first - last) / max(last - first, 1), degree)
        for size, (first, last) in zip(values.shape, spans)
    )
    i, j = np.nonzero(np.add.outer(np.arange(degree + 1), np.arange(degree + 1)) <= degree)
    by_row = (known @ (across[:, :, None] * across[:, None]).reshape(len(across), -1)).reshape(
        -1, degree + 1, degree + 1
    )
    normal = np.einsum("ra,rb,rcd->abcd", down, down, by_row)[i[:, None], i, j[:, None], j]
    terms = np.zeros((degree + 1, degree + 1))
    terms[i, j] = np.linalg.lstsq(normal, (down.T @ np.where(known, values, 0) @ across)[i, j], rcond=1e-13)[0]
    return down @ terms @ across.T


def _padded(
    values: FloatArray, known: BoolArray, limit: int, monitor: Monitor
) -> tuple[FloatArray, tuple[slice, slice], Plane]:
    """The map less its plane, filled and with a margin; where the map lies in that; and the plane."""
    top, left = (int(np.clip(MARGIN_SHARE * size, LEAST_MARGIN, WIDEST_MARGIN)) for size in values.shape)
    shape = fast_length(values.shape[0] + 2 * top), fast_length(values.shape[1] + 2 * left)
    rows, columns = np.nonzero(known & ~ndimage.minimum_filter(known, 2 * RIM + 1, mode="constant"))
    check_filter_memory(values.size, math.prod(shape) * NODE_BYTES + len(rows) * POINT_BYTES, limit)
    rim = Scattered(rows.astype(float), columns.astype(float), values[rows, columns].astype(float))
    rim = (plane := Plane.through(rim)).taken_from(rim)
    padded = spline(shape, rim._replace(rows=rim.rows + top, columns=rim.columns + left), FILL_TENSION, monitor)
    level, inside = values.copy(), Window.whole(values.shape).moved(top, left).slices
    plane.add_to(level, -1)
    np.copyto(padded[inside], level, where=known, casting="same_kind")
    return padded, inside, plane


def check_filter_memory(cells: int, further_bytes: int, limit: int) -> None:
    if (needed := PROCESS + (cells * CELL_BYTES + further_bytes) / MB) > limit:
        raise InputError(
            "This map needs about {needed:,.0f} MB, and the memory limit is {limit:,} MB. Raise the limit, or use a "
            "map with larger cells.",
            needed=needed,
            limit=limit,
        )


def _sides(grid: Grid, counts: tuple[int, int]) -> FloatArray:
    """a·a, a·b and b·b (m²) for the sides a and b of the cells at Chebyshev nodes, by row and column."""
    rows, columns = ((size - 1) * (chebyshev.nodes(count) + 1) / 2 for size, count in zip(grid.shape, counts))
    down, across = grid.sides(rows[:, None], columns[None])
    return np.stack([dot(down, down), dot(down, across), dot(across, across)])


def _size_counts(grid: Grid) -> tuple[int, int]:
    """How many sizes of cell are blended down and across the map."""
    aa, ab, bb = _sides(grid, (9, 9))
    shapes = np.stack([np.log(aa) / 2, np.log(bb) / 2, ab / np.sqrt(aa * bb)])
    rows, columns = (1 + int(np.searchsorted(SIZE_CHANGES, np.ptp(shapes, axis=axis).max())) for axis in (1, 2))
    if max(rows, columns) > len(SIZE_CHANGES):
        raise InputError(
            "The map's cells change their size on the ground too much, as a grid in degrees does near a pole. Make the "
            "map in a projection, or clip it."
        )
    return rows, columns


def _metrics(grid: Grid, counts: tuple[int, int]) -> Iterator[tuple[FloatArray, Metric]]:
    """Each size of cell, with its share at each row and column."""
    sides = _sides(grid, counts)
    down, across = (
        (chebyshev.basis(np.linspace(-1, 1, size), count) @ chebyshev.fitting_matrix(count)).astype(np.float32)
        for size, count in zip(grid.shape, counts)
    )
    for i, j in np.ndindex(*counts):
        aa, ab, bb = sides[:, i, j].tolist()
        squared_area = aa * bb - ab * ab
        yield np.outer(down[:, i], across[:, j]), Metric(bb / squared_area, -ab / squared_area, aa / squared_area)


def _filtered(spectrum: FloatArray, metric: Metric, gain: Callable[[FloatArray], FloatArray]) -> FloatArray:
    """A term cos u cos v is two waves, which on sheared cells differ in length. What they differ by is sin u sin v."""
    down, across = ((math.pi * np.arange(size) / size).astype(spectrum.dtype) for size in spectrum.shape)
    squared = metric.aa * down[:, None] ** 2 + metric.bb * across**2
    if abs(metric.ab) < LEAST_SHEAR * math.sqrt(metric.aa * metric.bb):
        return fft.idctn(spectrum * gain(np.sqrt(squared)), norm="ortho", workers=-1, overwrite_x=True)
    one, other = (gain(np.sqrt(squared + sign * 2 * metric.ab * np.outer(down, across))) for sign in (1, -1))
    sines = np.pad((spectrum * (one - other) / 2)[1:, 1:], (0, 1))
    return fft.idctn(spectrum * (one + other) / 2, norm="ortho", workers=-1) - fft.idstn(
        sines, norm="ortho", workers=-1
    )


def _level_gradient(
    padded: FloatArray, inside: tuple[slice, slice], plane: Plane, metrics: Iterator[tuple[FloatArray, Metric]]
) -> FloatArray:
    """Its size per kilometre, by central differences of the sixth order, which do not carry noise far."""
    weights = np.array([-1, 9, -45, 0, 45, -9, 1]) / 60
    down, across = (
        ndimage.correlate1d(padded, weights, axis)[inside] + slope
        for axis, slope in enumerate((plane.down, plane.across))
    )
    squared = sum(share * (aa * down**2 + 2 * ab * down * across + bb * across**2) for share, (aa, ab, bb) in metrics)
    return KILOMETRE * np.sqrt(np.maximum(squared, 0))


def _report_reach(grid: Grid, settings: FilterSettings, monitor: Monitor) -> None:
    aa, _, bb = _sides(grid, (1, 1)).ravel()
    sides = np.sqrt([aa, bb])
    length = {Filter.UPWARD: settings.height, Filter.LOW_PASS: (settings.wavelength or 0) / 4}.get(settings.kind)
    if length and length > WIDEST_FILTER * (width := float((sides * grid.shape).max())):
        monitor.warn(
            Message(
                "This filter reaches far against the map's width of {width:,.0f} m, so the result depends on the field "
                "beyond the map, which is not known. Use a wider map, or a polynomial.",
                width=width,
            )
        )
    elif length and length < sides.min() / 20:
        monitor.warn(
            Message(
                "This filter is tiny against cells of {cell:,.4g} m, and changes almost nothing. Its height or "
                "wavelength is in metres, not kilometres.",
                cell=float(sides.min()),
            )
        )
