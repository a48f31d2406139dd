"""Sums over blocks of cells, at every size. A block of level k has 2^k cells along its side.

The sums are in rows and columns and know nothing of the ground's geometry, so each level
follows exactly from the one below. Coarse levels are made once for all the ground in
reach, from the finest that fits in memory. Finer ones are made from the cells when they are
asked for: by the chunk, and kept for a while, or for the smallest blocks one by one.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..backends import active_loops, layout
from ..basics.arrays import BoolArray, FloatArray, IntArray, Window, listed, run_starts
from ..basics.messages import Progress
from ..basics.rasters import CHUNK, CHUNK_LEVEL, Cache, CachedRaster, by_chunk
from ..execution.parallel import in_threads
from .sheet import Sheet

FINEST_LEVEL = 2
#: The largest blocks that are summed straight from their cells. Smaller ones would take more room than those do.
SUMMED_LEVEL = 4
#: Chunks that are read in one go: at first, and when they are read again for their large blocks.
STRIP, SHORT_STRIP = 8, 4
#: Wide grids are read in bands of this many chunks, so that GDAL still holds a file's tall blocks for the next row.
BAND = 128
#: Cells of small blocks that are summed in one go.
CELLS_AT_ONCE = 2**17

#: By level: the sums of the blocks of an empty chunk, and then of each chunk in reach.
ChunkSums = dict[int, FloatArray]


class Pyramid:
    """The blocks of one sheet. Chunks that were not `reached` count as empty."""

    def __init__(
        self,
        sheet: Sheet,
        reached: BoolArray,
        cache: Cache,
        room: int,
        threads: int,
        progress: Progress,
        summed: ChunkSums | None = None,
    ) -> None:
        """The chunks are summed as `sum_chunks` says, unless they have been `summed` together with other sheets'."""
        self.sheet, self._cache = sheet, cache
        #: The top patch, once `Patches` has made it.
        self.root: Any = None
        self.top_level = max((max(sheet.grid.shape) - 1).bit_length(), FINEST_LEVEL + 1)
        self.chunks = np.argwhere(reached)
        # Slot 0 is an empty chunk, and the margin lets a block's neighbour lie off the grid.
        self._slots = np.zeros(np.add(reached.shape, 1), np.int64)
        self._slots[:-1, :-1][reached] = 1 + np.arange(len(self.chunks))
        self._in_chunks = summed or sum_chunks([sheet], reached, room, threads, progress)[0]
        self.stored_level = min(self._in_chunks)
        self._whole = {}
        sums = self._in_chunks[CHUNK_LEVEL][self._slots, 0, 0]
        for level in range(CHUNK_LEVEL, max(self.top_level, CHUNK_LEVEL) + 1):
            self._whole[level] = sums = _padded_to_even(sums)
            sums = merge(sums)
        self.lowest = float(sums[..., layout.LOWEST].min())
        self.highest = float(sums[..., layout.HIGHEST].max())

    @property
    def relief(self) -> float:
        """The height range (m) of the ground in reach."""
        return self.highest - self.lowest

    def quads(self, level: int, rows: IntArray, columns: IntArray) -> FloatArray:
        """The sums of the 2 × 2 blocks of `level` that make up each given block of the level above."""
        if level < SUMMED_LEVEL:
            return self._quads_from_cells(level, rows, columns)
        rows, columns = 2 * rows[:, None] + (0, 0, 1, 1), 2 * columns[:, None] + (0, 1, 0, 1)
        if level >= CHUNK_LEVEL:
            return self._whole[level][rows, columns]
        shift, mask = CHUNK_LEVEL - level, (CHUNK >> level) - 1
        if level >= self.stored_level:
            return self._in_chunks[level][self._slots[rows >> shift, columns >> shift], rows & mask, columns & mask]
        sums, width = np.empty((*rows.shape, layout.SUM_COUNT)), self._kept_together(level) << shift
        for row, column, members in by_chunk(rows[:, 0] >> shift, columns[:, 0] // width):
            sums[members] = self._kept_sums(level, row, column)[rows[members] & mask, columns[members] % width]
        return sums

    def means(self, level: int, window: Window) -> FloatArray:
        """The mean weight, and the mean of weight times height, over a window of the blocks of any `level`."""
        side, (rows, columns) = 1 << level, window.shape
        if level < FINEST_LEVEL:
            heights, weights = self.sheet.read(Window(*(edge * side for edge in window)))
            return np.stack([weights, weights * heights]).reshape(2, rows, side, columns, side).mean(axis=(2, 4))
        above = Window(window.top >> 1, window.left >> 1, window.bottom + 1 >> 1, window.right + 1 >> 1)
        quads = self.quads(level, *(np.indices(above.shape).reshape(2, -1) + np.array(above[:2])[:, None]))
        sums = quads[..., [layout.W, layout.WH]].reshape(*above.shape, 2, 2, 2).transpose(4, 0, 2, 1, 3)
        return (
            sums.reshape(2, 2 * above.shape[0], -1)[:, window.top & 1 :, window.left & 1 :][:, :rows, :columns]
            / side**2
        )

    def stored_sums(self, level: int) -> FloatArray:
        """The blocks of each reached chunk, in the order of `chunks`."""
        return self._in_chunks[level][1:]

    def _kept_together(self, level: int) -> int:
        """How many chunks of a row. Blocks that are made for the sake of far larger ones are wanted over wide areas."""
        return SHORT_STRIP if level > SUMMED_LEVEL and self.stored_level > SUMMED_LEVEL + 2 else 1

    def _kept_sums(self, level: int, row: int, column: int) -> FloatArray:
        """`column` counts groups of the chunks that are kept together."""

        def make() -> FloatArray:
            # The first coarse level comes from the cells, since most of the level below would never be wanted.
            if level > SUMMED_LEVEL + 1:
                return merge(self._kept_sums(level - 1, row, column))
            count = self._kept_together(level)
            return self._from_cells(level, row, column * count, count)

        return (self._cache if level == SUMMED_LEVEL else self._cache.coarse).get((self, level, row, column), make)

    def _from_cells(self, level: int, row: int, column: int, count: int) -> FloatArray:
        """The blocks of `count` chunks along a row."""
        reached = np.count_nonzero(self._slots[row, column : column + count])
        if not reached:
            return np.tile(empty_sums(), (CHUNK >> level, count * CHUNK >> level, 1))
        if reached < count:
            return np.hstack([self._from_cells(level, row, column + k, 1) for k in range(count)])
        window = _strip(row, column, count)
        # Most cells behind large blocks are not wanted again, and would only crowd the cache.
        if self._kept_together(level) > 1:
            return self._sums_of(lambda raster: raster.read_once(window), window, level)
        return self._sums_of(lambda raster: raster.chunk(row, column), window, level)

    def _sums_of(self, read: Callable[[CachedRaster], FloatArray], window: Window, level: int) -> FloatArray:
        heights, weights = self.sheet.heights, self.sheet.weights
        return _block_sums(read(heights), read(weights) if weights else None, window, level)

    def _quads_from_cells(self, level: int, rows: IntArray, columns: IntArray) -> FloatArray:
        """The squares of cells are laid side by side and summed there, and the sums are then moved to their places."""
        side, quads = 2 << level, np.empty((len(rows), 4, layout.SUM_COUNT))
        order, step = np.lexsort((columns * side // CHUNK, rows * side // CHUNK)), CELLS_AT_ONCE // side**2
        for part in (order[at : at + step] for at in range(0, len(order), step)):
            # The loops take whole vectors of columns.
            part = np.append(part, part[-1:].repeat(-len(part) % (layout.LANES // side)))

            def in_a_row(raster: CachedRaster, part: IntArray = part) -> FloatArray:
                return raster.squares(rows[part], columns[part], side).swapaxes(0, 1).reshape(side, -1)

            sums = self._sums_of(in_a_row, Window(0, 0, side, side * len(part)), level)
            fields = sums.reshape(2, -1, 2, layout.SUM_COUNT).transpose(3, 0, 2, 1).reshape(layout.SUM_COUNT, 4, -1)
            _move(fields, rows[part] * float(side), (columns[part] - np.arange(len(part))) * float(side))
            quads[part] = fields.T
        return quads


def sum_chunks(
    sheets: Sequence[Sheet], reached: BoolArray, room: int, threads: int, progress: Progress, read_all: bool = True
) -> list[ChunkSums]:
    """For sheets on one grid, which take turns at each strip of chunks, so that what they share is read once.

    Each sheet's levels take at most `room` bytes, unless whole chunks take more. Without `read_all`, heights that
    weigh nothing may go unread, and so unchecked.
    """
    chunks = np.argwhere(reached)
    # Each level is a quarter of the one below, so all of them take 4/3 of the finest.
    blocks = room / (4 / 3 * empty_sums().nbytes * max(len(chunks), 1))
    finest = int(np.clip(CHUNK_LEVEL - np.floor(np.log2(blocks) / 2), SUMMED_LEVEL, CHUNK_LEVEL))
    summed = [
        {
            level: np.empty((1 + len(chunks), CHUNK >> level, CHUNK >> level, layout.SUM_COUNT))
            for level in range(finest, CHUNK_LEVEL + 1)
        }
        for _ in sheets
    ]
    for stored in (arrays := [each for levels in summed for each in levels.values()]):
        stored[0] = empty_sums()

    def sum_strip(strip: range) -> None:
        # Fresh memory is slow, so each thread clears its own.
        for stored in arrays:
            stored[1 + strip.start : 1 + strip.stop] = empty_sums()
        row, column = listed(chunks[strip.start])
        window = _strip(row, column, len(strip))
        distinct = {sheet.weights.raster: sheet.weights for sheet in sheets if sheet.weights}
        all_weights = {key: weights.read_once(window) for key, weights in distinct.items()}
        for sheet, levels in zip(sheets, summed):
            weights = all_weights[sheet.weights.raster] if sheet.weights else None
            wanted = window if read_all or weights is None else _trimmed(window, weights, 0.0)
            if not wanted.size:
                continue
            heights = sheet.heights.read_once(wanted)
            if not (filled := _trimmed(wanted, heights, -np.inf)).size:
                continue
            weights = None if weights is None else weights[filled.within(window)]
            sums = _block_sums(heights[filled.within(wanted)], weights, filled, finest)
            first, count = 1 + strip.start + filled.left // CHUNK - column, filled.shape[1] // CHUNK
            for level, stored in levels.items():
                sums = merge(sums) if level > finest else sums
                stored[first : first + count] = sums.reshape(len(sums), count, len(sums), -1).swapaxes(0, 1)

    runs = listed(run_starts(chunks[:, 0] * 2**32 + chunks[:, 1] - np.arange(len(chunks))))
    strips = [range(at, min(at + STRIP, end)) for start, end in zip(runs, runs[1:]) for at in range(start, end, STRIP)]
    strips.sort(key=lambda strip: chunks[strip.start, 1] // BAND)
    for _ in in_threads(sum_strip, strips, threads, progress):
        pass
    return summed


def _strip(row: int, column: int, count: int) -> Window:
    return Window(row * CHUNK, column * CHUNK, (row + 1) * CHUNK, (column + count) * CHUNK)


def _trimmed(strip: Window, values: FloatArray, nothing: float) -> Window:
    """A strip less the chunks at its ends whose values are all void or `nothing`, the least that there can be."""

    def is_empty(left: int) -> bool:
        chunk = values[:, left - strip.left :][:, :CHUNK]
        return not (chunk[0, 0] > nothing or np.fmax.reduce(chunk, axis=None) > nothing)

    left, right = strip.left, strip.right
    while left < right and is_empty(left):
        left += CHUNK
    while left < right and is_empty(right - CHUNK):
        right -= CHUNK
    return strip._replace(left=left, right=right)


def _move(fields: FloatArray, down: FloatArray, across: FloatArray) -> None:
    """Change sums, whose fields lie along the first axis, to those of cells so many rows and columns further on."""
    w, wr, wc, wh, wrr, wrc, wcc, wrh, wch, _, wrch = fields[: layout.LOWEST]
    wrr += down * (2 * wr + down * w)
    wrc += down * wc
    wrch += down * wch
    wr += down * w
    wrh += down * wh
    wcc += across * (2 * wc + across * w)
    wrc += across * wr
    wrch += across * wrh
    wc += across * w
    wch += across * wh


def empty_sums() -> FloatArray:
    sums = np.zeros(layout.SUM_COUNT)
    sums[layout.LOWEST], sums[layout.HIGHEST] = layout.NO_HEIGHT, -layout.NO_HEIGHT
    return sums


def merge(sums: FloatArray) -> FloatArray:
    """The level above: each 2 × 2 blocks as one."""
    for first, second in (np.s_[::2, 1::2], (np.s_[:, ::2], np.s_[:, 1::2])):
        one, other = sums[first], sums[second]
        sums = one + other
        np.minimum(one[..., layout.LOWEST], other[..., layout.LOWEST], out=sums[..., layout.LOWEST])
        for field in (layout.HIGHEST, layout.HEAVIEST):
            np.maximum(one[..., field], other[..., field], out=sums[..., field])
    return sums


def _padded_to_even(sums: FloatArray) -> FloatArray:
    rows, columns, _ = sums.shape
    padded = np.tile(empty_sums(), (rows + rows % 2, columns + columns % 2, 1))
    padded[:rows, :columns] = sums
    return padded


def _block_sums(heights: FloatArray, weights: FloatArray | None, window: Window, level: int) -> FloatArray:
    if level > SUMMED_LEVEL:
        return merge(_block_sums(heights, weights, window, level - 1))
    sums = np.empty((window.shape[0] >> level, window.shape[1] >> level, layout.SUM_COUNT))
    if weights is None or weights.min() == 1 == weights.max():
        weights = np.empty((0, 0), heights.dtype)
    heights, weights = np.ascontiguousarray(heights), np.ascontiguousarray(weights)
    active_loops().sum_blocks(heights, weights, window.top, window.left, 1 << level, sums)
    return sums
