"""A batch of sources in one flat buffer, whose fixed strides keep address arithmetic out of the loops."""

from __future__ import annotations

import numpy as np

from ...basics.arrays import FloatArray, IntArray, Values
from .. import layout
from ..layout import HEIGHT, LANES, WEIGHT
from .compiling import formula, loop
from .lanes import like, load, store

#: Vectors of sources that are gathered at a time, few enough to stay in the fastest cache.
BATCH = 48
#: After a source's own fields, a loop keeps for the current point its share, its l², and what its formula prepares.
SHARE, SQUARED, PREPARED, MOST_PREPARED = WEIGHT + 1, WEIGHT + 2, WEIGHT + 3, 7
STRIDE = (PREPARED + MOST_PREPARED) * LANES


@loop
def aligned(buffer: FloatArray) -> FloatArray:
    """The part of a buffer, made one vector too long, that starts on a cache line."""
    skip = (-np.int64(buffer.ctypes.data) % 64) // buffer.itemsize
    return buffer[skip : skip + len(buffer) - LANES]


@formula
def get(batch: FloatArray, k: int, field: int) -> Values:
    return load(batch, (k * STRIDE + field * LANES,))


@formula
def put(batch: FloatArray, k: int, field: int, value: Values) -> None:
    store(batch, (k * STRIDE + field * LANES,), value)


@formula
def shape_of(shapes: FloatArray, k: int) -> Values:
    """The six numbers of a patch's shape."""
    at = np.uint64(k * layout.PATCH_FIELDS + layout.SHAPE)
    return six(shapes, shapes[at:], 1)


@formula
def six(like_this: FloatArray, values: FloatArray, step: int) -> Values:
    return (
        like(like_this, values[0]),
        like(like_this, values[step]),
        like(like_this, values[2 * step]),
        like(like_this, values[3 * step]),
        like(like_this, values[4 * step]),
        like(like_this, values[5 * step]),
    )


@formula
def axes_of(like_this: FloatArray, places: FloatArray, point: int, directed: bool) -> Values:
    """A point's two level axes. Without a direction there are none, and the result is never used."""
    return six(like_this, places[3:, point], 1) if directed else six(like_this, places[:, point], 0)


@formula
def gather(
    members: IntArray,
    start: int,
    stop: int,
    patches: FloatArray,
    sources: FloatArray,
    origin: Values,
    batch: FloatArray,
    shapes: FloatArray,
) -> int:
    """Fill the batch from the members' patches at `start`, as far as there is room, and count its vectors.

    Places become offsets from `origin`, which are small enough for single precision.
    """
    count = 0
    for member in range(start, min(start + BATCH * LANES // sources.shape[2], stop)):
        patch = members[member]
        for lane in range(0, sources.shape[2], LANES):
            for axis in range(3):
                put(batch, count, axis, load(sources, (patch, axis, lane)) + (patches[patch, axis] - origin[axis]))
            put(batch, count, HEIGHT, load(sources, (patch, HEIGHT, lane)))
            put(batch, count, WEIGHT, load(sources, (patch, WEIGHT, lane)))
            for field in range(layout.SHAPE, layout.PATCH_FIELDS):
                shapes[count * layout.PATCH_FIELDS + field] = patches[patch, field]
            count += 1
    return count


@formula
def load_some(values: FloatArray, start: int, count: int, spare: FloatArray) -> Values:
    """A vector of which `count` lanes matter, read without passing the array's end."""
    if count == LANES:
        return load(values, (start,))
    for lane in range(count):
        spare[lane] = values[start + lane]
    return load(spare, (0,))
