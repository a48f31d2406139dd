"""Gravity gradients of columns, cells and exact bodies, from their tops down to the height `base`.

A viewpoint is a position and then two level axes, along which the channels of `elements.tensors` come out.
"""

from __future__ import annotations

import numpy as np

from ...arrays import FloatArray, IntArray
from ...elements import lines, tensors
from ...elements.primitives import keep_between
from .. import layout
from ..layout import HEIGHT, WEIGHT
from .batching import BLOCK, gathered, small_buffer

#: These formulas hold many arrays at once.
SMALL_BLOCK = BLOCK // 8


@small_buffer()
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
    """As `sum_patches`, into `out[point, level, channel]`. Lengths are taken in a `unit` (m) of about a cell."""
    inner, outer, start, inverse_span = limits.tolist()
    handover, scale, dtype = (start / unit**2, inverse_span * unit**2), 1 / unit, sources.dtype
    for first, stop, first_member, stop_member in groups.tolist():
        origin = viewpoints[:3, first]
        batch, shapes = gathered(members[first_member:stop_member], patches, sources, origin)
        step = max(SMALL_BLOCK // batch.shape[1], 1)
        for points in (slice(at, min(at + step, stop)) for at in range(first, stop, step)):
            places, axes = (
                (viewpoints[:3, points] - origin[:, None]).astype(dtype),
                viewpoints[3:, points, None].astype(dtype),
            )
            x, y, squared = tensors.laid_flat(batch[:3, None] - places[..., None], axes)
            x, y, weight = x * scale, y * scale, batch[WEIGHT] * scale**2
            if mode == layout.RIM_COLUMNS:
                weight = weight * lines.share_in_ring(np.sqrt(squared), inner, outer, shapes[layout.INVERSE_SPACING])
            elif mode == layout.RIM_CELLS:
                weight = keep_between(weight, squared, inner, outer)
            if mode >= layout.CELLS:
                size, shape = (
                    shapes[layout.SIZE] * (scale**2 / 2),
                    tensors.cell_shape(shapes[layout.STRETCH :], axes, scale),
                )
            for number, level in enumerate(levels[points].T[..., None]):
                top, floor = (batch[HEIGHT] - level) * scale, ((base - level.astype(float)) * scale).astype(dtype)
                if mode >= layout.CELLS:
                    weights = [
                        weight * tensors.column_share(squared * scale**2, rise, *handover) for rise in (top, floor)
                    ]
                    values = tensors.cell(x, y, size, shape, top, floor, weights, layout.NEAREST_CELL**2)
                else:
                    values = tensors.line(x, y, weight, top, floor)
                sums = np.array([each.sum(axis=1) for each in values], float)
                sums[tensors.ATTRACTION] *= unit
                out[points, number] += sums.T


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
    """As `sum_prisms`, into `out[point, channel]`, working in the type of the array `precision`.

    Without a `body`, the cells are flat-topped prisms with corners. Lines have their areas as their weights.
    """
    inner, outer, *handover = limits.tolist()
    for first, stop, first_member, stop_member in groups.tolist():
        batch = cells[:, members[first_member:stop_member]].reshape(len(cells), -1)
        step = max(BLOCK // batch.shape[1], 1)
        for at in range(first, stop, step):
            offsets = batch[:3, None] - viewpoints[:3, at : min(at + step, stop), None]
            squared = np.einsum("kij,kij->ij", offsets, offsets)
            pairs = np.argwhere((squared > inner) & (squared <= outer) & (batch[WEIGHT] != 0))
            for point, cell in (pairs[k : k + SMALL_BLOCK].T for k in range(0, len(pairs), SMALL_BLOCK)):
                chosen, views, level = batch[:, cell], viewpoints[:, at + point], levels[at + point]
                values = _bodies(body, chosen, views, level, base, handover, precision.dtype)
                out[at : at + len(squared)] += np.transpose([np.bincount(point, each, len(squared)) for each in values])


def _bodies(
    body: int | None,
    cells: FloatArray,
    views: FloatArray,
    levels: FloatArray,
    base: float,
    handover: list[float],
    dtype: np.dtype,
) -> FloatArray:
    def seen(field: int) -> tuple[FloatArray, ...]:
        return tensors.laid_flat((cells[field : field + 3] - views[:3]).astype(dtype), views[3:].astype(dtype))

    (x, y, squared), sums = seen(0), np.zeros((tensors.CHANNELS, len(levels)))
    top, floor = (cells[HEIGHT] - levels).astype(dtype), (base - levels).astype(dtype)
    if body == tensors.LINES:
        return np.array(tensors.line(x, y, cells[WEIGHT], top, floor))
    a, b, c, d = corners = [seen(field) for field in range(layout.CORNERS, layout.TESSEROID_FIELDS, 3)]
    if body is None:
        for rise, sign in ((top, 1), (floor, -1)):
            if (share := cells[WEIGHT] * (1 - tensors.column_share(squared, rise, *handover))).any():
                sums += sign * share * tensors.flat_prism(a, b, c, d, rise)
        return sums
    vertices = 2 * [(*corner[:2], height - levels) for corner, height in zip(corners, cells[layout.CORNER_HEIGHTS :])]
    for half in range(2):
        first = 2 * half + body - tensors.TRIANGLES_FALLING
        values = tensors.triangular_prism(vertices[first], vertices[first + 1], vertices[first + 2], floor)
        sums += cells[layout.HALF_WEIGHTS + half] * values
    return sums
