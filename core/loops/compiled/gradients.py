"""Gravity gradients of columns, cells and exact bodies."""

from __future__ import annotations

import numpy as np

from ...arrays import FloatArray, IntArray, Values
from ...elements import lines, tensors
from ...elements.primitives import inverse_root, keep_between
from .. import layout
from ..compiling import formula, loop
from ..lanes import any_of, like, load, total
from ..layout import HEIGHT, LANES, WEIGHT
from .batches import BATCH, STRIDE, WORKING, aligned, gather, get, put, shape_of

#: What a batch holds of each source for the current point.
ALONG, ACROSS, SHARE = range(WORKING, WORKING + 3)


@loop
def sum_tensor_columns(
    base: float,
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
    shapes, zero = np.empty(BATCH * layout.PATCH_FIELDS, sources.dtype), like(batch, 0.0)
    inner, outer = like(batch, limits[0]), like(batch, limits[1])
    for group in range(len(groups)):
        first = groups[group, 0]
        origin = (viewpoints[0, first], viewpoints[1, first], viewpoints[2, first])
        for member in range(groups[group, 2], groups[group, 3], BATCH):
            count = gather(members, member, groups[group, 3], patches, sources, origin, batch, shapes)
            for point in range(first, groups[group, 1]):
                axes = _axes(batch, viewpoints, point)
                place = (
                    viewpoints[0, point] - origin[0],
                    viewpoints[1, point] - origin[1],
                    viewpoints[2, point] - origin[2],
                )
                for k in range(count):
                    offset = get(batch, k, 0) - place[0], get(batch, k, 1) - place[1], get(batch, k, 2) - place[2]
                    (x, y, squared), weight = tensors.laid_flat(offset, axes), get(batch, k, WEIGHT)
                    if mode == layout.RIM_COLUMNS:
                        spacing = shape_of(shapes, k, layout.INVERSE_SPACING)
                        weight = weight * lines.share_in_ring(squared * inverse_root(squared), inner, outer, spacing)
                    put(batch, k, ALONG, x)
                    put(batch, k, ACROSS, y)
                    put(batch, k, SHARE, weight)
                for number in range(levels.shape[1]):
                    level, floor = like(batch, levels[point, number]), like(batch, base - levels[point, number])
                    sums = zero, zero, zero, zero, zero, zero
                    for k in range(count):
                        x, y, top = get(batch, k, ALONG), get(batch, k, ACROSS), get(batch, k, HEIGHT) - level
                        sums = tensors.plus(sums, 1.0, tensors.finite_line(x, y, get(batch, k, SHARE), top, floor))
                    for channel in range(tensors.CHANNELS):
                        out[point, number, channel] += total(sums[channel])


@loop
def sum_tensor_cells(
    base: float,
    unit: float,
    far: float,
    limits: FloatArray,
    viewpoints: FloatArray,
    levels: FloatArray,
    groups: IntArray,
    members: IntArray,
    patches: FloatArray,
    sources: FloatArray,
    out: FloatArray,
) -> None:
    scale, zero, radius = 1 / unit, like(sources, 0.0), layout.PATCH_RADIUS
    outer, handover = (
        like(sources, limits[1] * scale**2),
        (like(sources, limits[2] * scale**2), like(sources, limits[3] * unit**2)),
    )
    within, beyond = max(np.sqrt(limits[1]) - radius * unit, 0.0) ** 2, (np.sqrt(limits[1]) + radius * unit) ** 2
    for group in range(len(groups)):
        for point in range(groups[group, 0], groups[group, 1]):
            axes = _axes(sources, viewpoints, point)
            for number in range(levels.shape[1]):
                level, sums = levels[point, number], (zero, zero, zero, zero, zero, zero)
                for member in range(groups[group, 2], groups[group, 3]):
                    patch = members[member]
                    centre = (
                        patches[patch, 0] - viewpoints[0, point],
                        patches[patch, 1] - viewpoints[1, point],
                        patches[patch, 2] - viewpoints[2, point],
                    )
                    distance = centre[0] ** 2 + centre[1] ** 2 + centre[2] ** 2
                    if distance > beyond:
                        continue
                    switch, floor = patches[patch, layout.SWITCH] ** 2, like(sources, (base - level) * scale)
                    floor_by_cells = distance >= within or distance + min(base - level, 0.0) ** 2 < switch
                    if distance >= switch and distance < within:
                        x, y, _, weight, top = _scaled(sources, patch, layout.PATCH_CELLS, centre, level, axes, scale)
                        sums = tensors.plus(sums, 1.0, tensors.finite_line(x, y, weight, top, floor))
                        continue
                    if not floor_by_cells:
                        x, y, _, weight, _ = _scaled(sources, patch, layout.PATCH_CELLS, centre, level, axes, scale)
                        sums = tensors.plus(sums, -1.0, tensors.line(x, y, weight, floor))
                    at, size = layout.STRETCH, like(sources, 0.5 * scale**2 * patches[patch, layout.SIZE])
                    shape = tensors.cell_shape(
                        (patches[patch, at], patches[patch, at + 1], patches[patch, at + 2]), axes, scale
                    )
                    for lane in range(0, layout.PATCH_CELLS, LANES):
                        x, y, squared, weight, top = _scaled(sources, patch, lane, centre, level, axes, scale)
                        weight = keep_between(weight, squared, -1.0, outer)
                        if distance > far * far and floor_by_cells:
                            sums = tensors.plus(sums, 1.0, tensors.finite_line(x, y, weight, top, floor))
                            continue
                        for _ in range(1 + floor_by_cells):
                            share = weight * tensors.column_share(squared, top, handover[0], handover[1])
                            sums = tensors.plus(sums, 1.0, tensors.cell(x, y, share, top, size, shape))
                            top, weight = floor, zero - weight
                for channel in range(tensors.CHANNELS):
                    out[point, number, channel] += total(sums[channel]) * (
                        unit if channel == tensors.ATTRACTION else 1.0
                    )


@formula
def _scaled(
    sources: FloatArray, patch: int, lane: int, centre: Values, level: float, axes: Values, scale: float
) -> Values:
    """x, y, the squared distance, the weight and the rise of a vector of sources."""
    offset = (
        (load(sources, (patch, 0, lane)) + centre[0]) * scale,
        (load(sources, (patch, 1, lane)) + centre[1]) * scale,
        (load(sources, (patch, 2, lane)) + centre[2]) * scale,
    )
    x, y, squared = tensors.laid_flat(offset, axes)
    return (
        x,
        y,
        squared,
        load(sources, (patch, WEIGHT, lane)) * (scale * scale),
        (load(sources, (patch, HEIGHT, lane)) - level) * scale,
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
                    offset = _offset(precision, cells, 0, at, view)
                    squared = offset[0] * offset[0] + offset[1] * offset[1] + offset[2] * offset[2]
                    inside = keep_between(zero + 1.0, squared, inner, outer)
                    if not any_of(inside):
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
                            if any_of(share):
                                sums = tensors.plus(sums, sign * share, tensors.flat_prism(a, b, c, d, rise))
                    elif body == tensors.LINES:
                        x, y, _ = tensors.laid_flat(offset, axes)
                        sums = tensors.plus(sums, 1.0, tensors.finite_line(x, y, weight, top, floor))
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
def _offset(precision: FloatArray, cells: FloatArray, field: int, at: Values, view: Values) -> Values:
    return (
        _field(precision, cells, field, at, view[0]),
        _field(precision, cells, field + 1, at, view[1]),
        _field(precision, cells, field + 2, at, view[2]),
    )


@formula
def _corners(precision: FloatArray, cells: FloatArray, at: Values, view: Values, axes: Values) -> Values:
    return (
        tensors.laid_flat(_offset(precision, cells, layout.CORNERS, at, view), axes),
        tensors.laid_flat(_offset(precision, cells, layout.CORNERS + 3, at, view), axes),
        tensors.laid_flat(_offset(precision, cells, layout.CORNERS + 6, at, view), axes),
        tensors.laid_flat(_offset(precision, cells, layout.CORNERS + 9, at, view), axes),
    )


@formula
def _vertex(precision: FloatArray, cells: FloatArray, at: Values, corners: Values, number: int, level: float) -> Values:
    return corners[number][0], corners[number][1], _field(precision, cells, layout.CORNER_HEIGHTS + number, at, level)
