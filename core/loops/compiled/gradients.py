"""Gravity gradients of columns, cells and exact bodies."""

from __future__ import annotations

import numpy as np

from ...arrays import FloatArray, IntArray, Values
from ...elements import lines, tensors
from ...elements.primitives import inverse_root, keep_between
from .. import layout
from ..compiling import formula, loop
from ..lanes import like, load, total
from ..layout import HEIGHT, LANES, WEIGHT
from .batches import BATCH, STRIDE, WORKING, aligned, gather, get, put, shape_of

#: What a batch holds of each source for the current point.
ALONG, ACROSS, SHARE, SHAPE = range(WORKING, WORKING + 4)


@loop
def sum_tensors(
    base: float,
    unit: float,
    mode: int,
    limits: FloatArray,
    viewpoints: FloatArray,
    levels: FloatArray,
    groups: IntArray,
    members: IntArray,
    patches: FloatArray,
    sources: FloatArray,
    out: FloatArray,
) -> None:
    batch = aligned(np.empty(BATCH * STRIDE + LANES, sources.dtype))
    shapes, scale = np.empty(BATCH * layout.PATCH_FIELDS, sources.dtype), like(batch, 1 / unit)
    start, inverse_span = like(batch, limits[2] / unit**2), like(batch, limits[3] * unit**2)
    least, zero = like(batch, layout.NEAREST_CELL**2), like(batch, 0.0)
    for group in range(len(groups)):
        first = groups[group, 0]
        origin = (viewpoints[0, first], viewpoints[1, first], viewpoints[2, first])
        for member in range(groups[group, 2], groups[group, 3], BATCH * LANES // sources.shape[2]):
            count = gather(members, member, groups[group, 3], patches, sources, origin, batch, shapes)
            for point in range(first, groups[group, 1]):
                _place(mode, limits, batch, shapes, count, viewpoints, point, origin, scale)
                for number in range(levels.shape[1]):
                    level, floor = (
                        like(batch, levels[point, number]),
                        like(batch, (base - levels[point, number]) / unit),
                    )
                    sums = zero, zero, zero, zero, zero, zero
                    if mode < layout.CELLS:
                        for k in range(count):
                            top = (get(batch, k, HEIGHT) - level) * scale
                            values = tensors.line(
                                get(batch, k, ALONG), get(batch, k, ACROSS), get(batch, k, SHARE), top, floor
                            )
                            sums = tensors.plus(sums, 1.0, values)
                    else:
                        for k in range(count):
                            x, y, top = (
                                get(batch, k, ALONG),
                                get(batch, k, ACROSS),
                                (get(batch, k, HEIGHT) - level) * scale,
                            )
                            weights = (
                                tensors.column_share(x * x + y * y, top, start, inverse_span),
                                tensors.column_share(x * x + y * y, floor, start, inverse_span),
                            )
                            size = scale * scale * (0.5 * shape_of(shapes, k, layout.SIZE))
                            shape = get(batch, k, SHAPE), get(batch, k, SHAPE + 1)
                            sums = tensors.plus(
                                sums, get(batch, k, SHARE), tensors.cell(x, y, size, shape, top, floor, weights, least)
                            )
                    for channel in range(tensors.CHANNELS):
                        out[point, number, channel] += total(sums[channel]) * (
                            unit if channel == tensors.ATTRACTION else 1.0
                        )


@formula
def _axes(like_this: FloatArray, viewpoints: FloatArray, point: int) -> Values:
    return (
        like(like_this, viewpoints[3, point]),
        like(like_this, viewpoints[4, point]),
        like(like_this, viewpoints[5, point]),
        like(like_this, viewpoints[6, point]),
        like(like_this, viewpoints[7, point]),
        like(like_this, viewpoints[8, point]),
    )


@formula
def _place(
    mode: int,
    limits: FloatArray,
    batch: FloatArray,
    shapes: FloatArray,
    count: int,
    viewpoints: FloatArray,
    point: int,
    origin: Values,
    scale: Values,
) -> None:
    inner, outer, axes = like(batch, limits[0]), like(batch, limits[1]), _axes(batch, viewpoints, point)
    place = (
        like(batch, viewpoints[0, point] - origin[0]),
        like(batch, viewpoints[1, point] - origin[1]),
        like(batch, viewpoints[2, point] - origin[2]),
    )
    for k in range(count):
        offset = get(batch, k, 0) - place[0], get(batch, k, 1) - place[1], get(batch, k, 2) - place[2]
        (x, y, squared), weight = tensors.laid_flat(offset, axes), get(batch, k, WEIGHT) * scale * scale
        if mode == layout.RIM_COLUMNS:
            spacing = shape_of(shapes, k, layout.INVERSE_SPACING)
            weight = weight * lines.share_in_ring(squared * inverse_root(squared), inner, outer, spacing)
        elif mode == layout.RIM_CELLS:
            weight = keep_between(weight, squared, inner, outer)
        put(batch, k, ALONG, x * scale)
        put(batch, k, ACROSS, y * scale)
        put(batch, k, SHARE, weight)
        if mode >= layout.CELLS:
            at = layout.STRETCH
            stretch = shape_of(shapes, k, at), shape_of(shapes, k, at + 1), shape_of(shapes, k, at + 2)
            real, imaginary = tensors.cell_shape(stretch, axes, scale)
            put(batch, k, SHAPE, real)
            put(batch, k, SHAPE + 1, imaginary)


@loop
def sum_tensor_bodies(
    base: float,
    body: int | None,
    precision: FloatArray,
    limits: FloatArray,
    viewpoints: FloatArray,
    levels: FloatArray,
    groups: IntArray,
    members: IntArray,
    cells: FloatArray,
    out: FloatArray,
) -> None:
    inner, outer, zero = like(precision, limits[0]), like(precision, limits[1]), like(precision, 0.0)
    start, inverse_span = like(precision, limits[2]), like(precision, limits[3])
    for group in range(len(groups)):
        for point in range(groups[group, 0], groups[group, 1]):
            view = viewpoints[0, point], viewpoints[1, point], viewpoints[2, point]
            axes, level, floor = (
                _axes(precision, viewpoints, point),
                levels[point],
                like(precision, base - levels[point]),
            )
            sums = zero, zero, zero, zero, zero, zero
            for member in range(groups[group, 2], groups[group, 3]):
                for lane in range(0, cells.shape[2], LANES):
                    at = members[member], lane
                    x, y, squared = _seen(precision, cells, 0, at, view, axes)
                    inside = keep_between(zero + 1.0, squared, inner, outer)
                    if total(inside) == 0:
                        continue
                    weight, top = (
                        inside * _field(precision, cells, WEIGHT, at, 0.0),
                        _field(precision, cells, HEIGHT, at, level),
                    )
                    # numba drops the branch that the type of `body` rules out, so prisms compile quickly.
                    if body is None:
                        a, b, c, d = _corners(precision, cells, at, view, axes)
                        for rise, sign in ((top, 1.0), (floor, -1.0)):
                            share = weight - weight * tensors.column_share(squared, rise, start, inverse_span)
                            if total(share) > 0:
                                sums = tensors.plus(sums, sign * share, tensors.flat_prism(a, b, c, d, rise))
                    elif body == tensors.LINES:
                        sums = tensors.plus(sums, 1.0, tensors.line(x, y, weight, top, floor))
                    else:
                        corners = _corners(precision, cells, at, view, axes)
                        for half in range(2):
                            first = 2 * half + body - tensors.TRIANGLES_FALLING
                            values = tensors.triangular_prism(
                                _vertex(precision, cells, at, corners, first, level),
                                _vertex(precision, cells, at, corners, (first + 1) % 4, level),
                                _vertex(precision, cells, at, corners, (first + 2) % 4, level),
                                floor,
                            )
                            sums = tensors.plus(
                                sums, inside * _field(precision, cells, layout.HALF_WEIGHTS + half, at, 0.0), values
                            )
            for channel in range(tensors.CHANNELS):
                out[point, channel] += total(sums[channel])


@formula
def _field(precision: FloatArray, cells: FloatArray, field: int, at: Values, less: float) -> Values:
    return like(precision, load(cells, (field, at[0], at[1])) - less)


@formula
def _seen(precision: FloatArray, cells: FloatArray, field: int, at: Values, view: Values, axes: Values) -> Values:
    offset = (
        _field(precision, cells, field, at, view[0]),
        _field(precision, cells, field + 1, at, view[1]),
        _field(precision, cells, field + 2, at, view[2]),
    )
    return tensors.laid_flat(offset, axes)


@formula
def _corners(precision: FloatArray, cells: FloatArray, at: Values, view: Values, axes: Values) -> Values:
    return (
        _seen(precision, cells, layout.CORNERS, at, view, axes),
        _seen(precision, cells, layout.CORNERS + 3, at, view, axes),
        _seen(precision, cells, layout.CORNERS + 6, at, view, axes),
        _seen(precision, cells, layout.CORNERS + 9, at, view, axes),
    )


@formula
def _vertex(precision: FloatArray, cells: FloatArray, at: Values, corners: Values, number: int, level: float) -> Values:
    return corners[number][0], corners[number][1], _field(precision, cells, layout.CORNER_HEIGHTS + number, at, level)
