"""Geosoft's binary .grd, version 2: a header of 512 bytes, then vectors of elements from the lower left corner.

The dummies and the layout of compressed grids are as Harmonica (Fatiando a Terra) describes them, after Loop3D.
"""

from __future__ import annotations

import math
import os
import struct
import zlib
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

import numpy as np

from ....core.basics.messages import InputError, Message
from .lattice import FARTHEST, FINEST
from .request import Geotransform, Nodes, Request, check_nodes, single, unreadable

HEADER_BYTES = 512
FIELDS = struct.Struct("<5i7d")
#: This is added to the size of an element in a compressed grid.
COMPRESSED = 1024
#: The table of compressed blocks starts with a signature, a method, their count, and the vectors in each.
TABLE = struct.Struct("<4i")
#: Each block has this many bytes before its zlib stream, whose first byte is known too.
BLOCK_HEADER, ZLIB_MARK = 16, b"\x78"
UNSIGNED, SIGNED, FLOATING, COLOUR = range(4)
#: The type and the dummy, by the size and the kind of an element.
ELEMENTS = {
    (1, UNSIGNED): ("u1", 255),
    (1, SIGNED): ("i1", -127),
    (2, UNSIGNED): ("<u2", 65_535),
    (2, SIGNED): ("<i2", -32_767),
    (4, UNSIGNED): ("<u4", 4_294_967_295),
    (4, SIGNED): ("<i4", -2_147_483_647),
    (4, FLOATING): ("<f4", -1e32),
    **{(8, kind): ("<f8", -1e32) for kind in (UNSIGNED, SIGNED, FLOATING)},
}
#: Values that are scaled at once.
BATCH = 1 << 20


class Header(NamedTuple):
    """Geosoft calls these ES, SF, NE, NV, KX, DE, DV, X0, Y0, ROT, ZBASE and ZMULT."""

    element_size: int
    kind: int
    elements: int
    vectors: int
    #: 1 if the vectors are rows, and −1 if they are columns.
    sense: int
    element_step: float
    vector_step: float
    x: float
    y: float
    #: Degrees anticlockwise, about the first node.
    rotation: float
    base: float
    multiplier: float


def recognises(head: bytes) -> bool:
    if len(head) < FIELDS.size:
        return False
    header = Header(*FIELDS.unpack_from(head))
    return (
        header.element_size in {size + extra for size, _ in ELEMENTS for extra in (0, COMPRESSED)}
        and UNSIGNED <= header.kind <= COLOUR
        and min(header.elements, header.vectors) > 0
        and header.sense in (1, -1)
        and min(header.element_step, header.vector_step) > FINEST
        and all(abs(number) < FARTHEST for number in header[:-2])
    )


def read(request: Request) -> Nodes:
    header = Header(*FIELDS.unpack_from(request.head()))
    if (element := ELEMENTS.get((header.element_size % COMPRESSED, header.kind))) is None:
        raise InputError(
            "{path} is a Geosoft grid of colours, or of an unknown type. Export its values from Oasis montaj as a "
            "grid of floating-point numbers.",
            path=request.shown,
        )
    if not (header.multiplier and math.isfinite(header.multiplier) and math.isfinite(header.base)):
        raise unreadable(request.shown, f"ZBASE = {header.base}, ZMULT = {header.multiplier}")
    check_nodes(request, *(header.vectors, header.elements)[:: header.sense])
    stored, dummy = np.frombuffer(_content(request, header), element[0]), element[1]
    values = np.empty(len(stored), np.float32)
    for start in range(0, len(stored), BATCH):
        with np.errstate(all="ignore"):
            part = stored[start : start + BATCH].astype(float)
            # Single precision cannot hold the dummy exactly.
            part[part <= dummy / 2 if stored.dtype.kind == "f" else part == dummy] = np.nan
            values[start : start + BATCH] = single(part / header.multiplier + header.base)
    values = values.reshape(header.vectors, header.elements)
    grid = (values if header.sense > 0 else values.T)[::-1]
    request.monitor.inform(
        Message(
            "{path} was read as a Geosoft grid of {rows:,} rows and {columns:,} columns.",
            path=request.shown,
            rows=grid.shape[0],
            columns=grid.shape[1],
        )
    )
    return Nodes(grid, _geotransform(header, len(grid)))


def _geotransform(header: Header, rows: int) -> Geotransform:
    width, height = (header.element_step, header.vector_step)[:: header.sense]
    cosine, sine = math.cos(math.radians(header.rotation)), math.sin(math.radians(header.rotation))
    # The upper left corner, along the grid's own axes from its first node.
    left, top = -width / 2, (rows - 0.5) * height
    x, y = header.x + left * cosine - top * sine, header.y + left * sine + top * cosine
    return x, width * cosine, height * sine, y, width * sine, -height * cosine


def _content(request: Request, header: Header) -> bytes:
    needed = header.elements * header.vectors * (header.element_size % COMPRESSED)
    with open(request.path, "rb") as file:
        file.seek(HEADER_BYTES)
        try:
            is_plain = header.element_size < COMPRESSED
            content = _take(file, needed) if is_plain else b"".join(_unpacked(request, file, header, needed))
        except (zlib.error, EOFError) as error:
            raise unreadable(request.shown, error) from None
    if len(content) != needed:
        raise unreadable(request.shown, f"{len(content)} ≠ {needed} B")
    return content


def _take(file: BinaryIO, count: int) -> bytes:
    """The length comes first, so that a false count claims no memory."""
    if not 0 <= count <= (left := os.fstat(file.fileno()).st_size - file.tell()):
        raise EOFError(f"{left} < {count} B")
    return file.read(count)


def _unpacked(request: Request, file: BinaryIO, header: Header, needed: int) -> Iterator[bytes]:
    _, _, count, _ = TABLE.unpack(_take(file, TABLE.size))
    starts, sizes = np.frombuffer(_take(file, 8 * count), "<i8"), np.frombuffer(_take(file, 4 * count), "<i4")
    if count > header.vectors or sizes.sum(dtype=np.int64) > (length := os.path.getsize(request.path)):
        raise EOFError(f"{count} blocks")
    for start, size in zip(starts.tolist(), sizes.tolist()):
        request.monitor.progress(0)
        file.seek(min(max(start, 0), length))
        stream = _take(file, size)[BLOCK_HEADER:]
        if not stream.startswith(ZLIB_MARK):
            raise InputError(
                "{path} is a Geosoft grid that is compressed in a way that this plugin cannot unpack. Save it from "
                "Oasis montaj without compression, or export it as a GeoTIFF.",
                path=request.shown,
            )
        # A last block may be padded to the size of the others.
        unpacker = zlib.decompressobj()
        block = unpacker.decompress(stream, needed + 1)
        if not unpacker.eof and len(block) <= needed:
            raise EOFError("zlib")
        yield block[:needed]
        if (needed := needed - len(block)) <= 0:
            return
