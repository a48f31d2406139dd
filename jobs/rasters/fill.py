"""Fill: what a raster holds for "no data" without saying so. docs/rasters.md states the rules for users.

Fill is a patch of one value that a step cuts off from the ground all round. How high the step must be depends on
what else speaks for it, since a sea under cliffs and the floor of a quarry are such patches too.
"""

from __future__ import annotations

import itertools
import re
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from ...core.basics.arrays import BoolArray, FloatArray, Window, listed
from ...core.basics.messages import InputError
from ...core.basics.rasters import CHUNK
from .patches import HALO, SIDES, Patch, Patches, Square, marked_cells, shifted
from .screening import SPIKE_REACH, screen

#: The steps that show fill, by their numbers: with a further sign of it; around a zero that no sea can reach; and
#: by themselves. Each is at least so many metres, and at least that share of a cell's side, up to `WIDEST_CELL` (m).
LOW, MIDDLING, HIGH = range(3)
STEP_HEIGHTS, STEP_SHARES, WIDEST_CELL = np.array([40.0, 150.0, 400.0]), np.array([0.2, 0.4, 1.0]), 6000.0
#: A pit or a spike differs from the ground two cells away by this many metres, and by this many cells' sides.
SPIKE_HEIGHT, SPIKE_SIDES = 100.0, 3.0
#: A smaller patch than this is a lone cell, which must also lie outside the other heights by this share of their range.
SMALLEST_PATCH, OUTSIDE_SHARE = 4, 0.5
#: The range of heights is taken from at most this many chunks each way.
RANGE_CHUNKS = 8
#: A patch that is kept is named if this many cell sides of its rim are steps.
LONG_STEP = 20
#: The ends of the integer types. Rows of nines are the other numbers that people write for "none".
TYPE_LIMITS = -32768.0, -32767.0, 32767.0, 65535.0
_NINES = re.compile(r"(-99+|9999+)(\.9+)?")
_RING = SPIKE_REACH * np.array([[-1, -1, -1, 0, 0, 1, 1, 1], [-1, 0, 1, -1, 1, -1, 0, 1]])


class Oddity(NamedTuple):
    """Cells that were kept though they look wrong: a stored value, one such cell, and their step (m)."""

    step: float
    value: float
    row: int
    column: int


@lru_cache(maxsize=1024)
def is_marker(value: float) -> bool:
    return value in TYPE_LIMITS or bool(_NINES.fullmatch(f"{value:.6g}"))


class FillFinder:
    """Judges a raster chunk by chunk, so that the verdict on a cell does not depend on the window that is read."""

    def __init__(
        self,
        read: Callable[[Window], FloatArray],
        shape: tuple[int, int],
        plausible: tuple[float, float],
        unit: float,
        cell: float | None,
        trusted: Callable[[float], bool],
    ) -> None:
        """`read` gives a window's stored values, with NaN for tagged voids. One stored `unit` is so many metres.

        `cell` is a cell's side (m) if the raster is a DEM. In any other, such as one of densities or water levels,
        steps are normal, so only a marker or a value outside the `plausible` range is fill. A `trusted` value is not.
        """
        self._read_inside, self._shape, self._plausible, self.unit = read, shape, plausible, unit
        self._trusted, self._is_dem, side = trusted, cell is not None, cell or 0.0
        self._steps = np.maximum(STEP_HEIGHTS, STEP_SHARES * min(side, WIDEST_CELL)) / abs(unit)
        self._spike = max(SPIKE_HEIGHT, SPIKE_SIDES * side) / abs(unit)
        self._least_step = float(min(self._spike, self._steps[HIGH]))
        self._patches, self._lock = Patches(self._read, self._steps), threading.RLock()
        #: For each chunk that was judged: no fill, all fill, or its fill as packed bits.
        self._verdicts: dict[Square, bool | np.ndarray] = {}
        #: The values that were taken as fill somewhere, and the markers that were kept as ground somewhere.
        self.found: set[float] = set()
        self.kept: set[float] = set()
        #: The cells that were taken as fill, in the chunks that were judged.
        self.count = 0
        self.spikes: list[Oddity] = []
        self.walls: list[Oddity] = []

    @property
    def can_be_kept(self) -> bool:
        """Whether the user could have any of the fill kept: only that of a DEM, and only at a possible height."""
        return self._is_dem and any(not self._any_absurd(value, value) for value in self.found)

    def blank(self, window: Window, values: FloatArray) -> None:
        """Set the fill among a window's `values` to NaN."""
        for _, row in itertools.groupby(window.squares(CHUNK), key=lambda square: square[0]):
            squares = list(row)
            if new := [square for square in squares if square not in self._verdicts]:
                first, last = (Window.square(*square, CHUNK) for square in (new[0], new[-1]))
                strip = first._replace(right=last.right).overlap(Window.whole(self._shape))
                at_hand = strip.overlap(window) == strip
                self._judge(strip, values[strip.within(window)] if at_hand else self._read_inside(strip))
            for square in squares:
                if (verdict := self._verdicts[square]) is not False:
                    chunk = Window.square(*square, CHUNK)
                    part = chunk.overlap(window)
                    fill = verdict is True or np.unpackbits(verdict).view(bool).reshape(chunk.shape)[part.within(chunk)]
                    values[part.within(window)][fill] = np.nan

    def _judge(self, strip: Window, values: FloatArray) -> None:
        """Give a verdict on each chunk of a row. Most are cleared by their extremes and their largest step."""
        lows, highs, steeps = screen(values, self._least_step, self._steps[HIGH])
        for square, low, high, steep in zip(strip.squares(CHUNK), listed(lows), listed(highs), listed(steeps)):
            if square in self._verdicts:
                continue
            is_steep = steep and self._is_dem
            doubtful = self._any_absurd(low, high) or bool(self._suspect_extremes(low, high))
            cells = self._read(Window.square(*square, CHUNK).grown(HALO, HALO)) if doubtful or is_steep else values
            spikes, walled = self._standing_out(cells) if is_steep else ([], set())
            with self._lock:
                if square not in self._verdicts:
                    fill = np.zeros((CHUNK, CHUNK), bool)
                    if doubtful or walled or self._suspect_spikes(spikes, low, high):
                        own = values[Window.square(*square, CHUNK).overlap(strip).within(strip)]
                        self._mark_fill(fill, square, own, cells, spikes, walled)
                    self._record(square, fill, spikes)

    def _record(self, square: Square, fill: BoolArray, spikes: list[Oddity]) -> None:
        self.spikes += [
            spike._replace(row=spike.row + square[0] * CHUNK, column=spike.column + square[1] * CHUNK)
            for spike in spikes
            if abs(spike.step) >= self._spike * abs(self.unit) and not fill[spike.row, spike.column]
        ]
        self.count += (count := int(np.count_nonzero(fill)))
        self._verdicts[square] = count == fill.size or (count > 0 and np.packbits(fill))

    def _suspect_spikes(self, spikes: list[Oddity], low: float, high: float) -> set[float]:
        """Without a further sign, a lone cell is fill only far outside the other heights, where it is an extreme."""
        values = {spike.value for spike in spikes}
        return {value for value in values if value in (low, high, 0, self._corner_value) or is_marker(value)}

    def _suspect_extremes(self, low: float, high: float) -> set[float]:
        suspects = {value for value in (low, high) if is_marker(value)}
        if self._is_dem:
            suspects |= {value for value in (low, high) if value == self._corner_value or low == high}
            suspects |= {0.0} if 0 in (low, high) and high - low >= self._steps[MIDDLING] else set()
        return suspects

    def _mark_fill(
        self,
        fill: BoolArray,
        square: Square,
        values: FloatArray,
        cells: FloatArray,
        spikes: list[Oddity],
        suspects: set[float],
    ) -> None:
        """`values` are the chunk's as they are stored, and `cells` the same from `_read`, with the halo."""
        fill[: values.shape[0], : values.shape[1]] = absurd = self._absurd(values)
        self.found.update(map(float, values[absurd][:1]))
        rest, origin = shifted(cells).copy(), (square[0] * CHUNK, square[1] * CHUNK)
        judged: set[float] = set()
        while True:
            # One kind of fill may hide another behind it, as the chunk's next extreme.
            low, high = extremes(rest)
            suspects = (suspects | self._suspect_extremes(low, high) | self._suspect_spikes(spikes, low, high)) - judged
            if not suspects:
                return
            judged |= suspects
            for value in (value for value in suspects if not self._trusted(value)):
                numbers, patches = self._patches.in_chunk(value, square, cells)
                verdicts = [self._is_fill(value, patch) for patch in patches]
                if any(verdicts):
                    fill |= np.array([*verdicts, False])[numbers]
                    rest[fill] = np.nan
                self._note(value, patches, verdicts, numbers, origin)

    def _standing_out(self, cells: FloatArray) -> tuple[list[Oddity], set[float]]:
        """A chunk's pits and spikes, and the values of level ground at a wall."""
        least, at_step, flat = self._least_step, np.zeros(cells.size, bool), cells.ravel()
        # A step from the end of one row to the start of the next marks only the halo.
        for apart in (1, cells.shape[1]):
            steps = flat[apart:] - flat[:-apart]
            high = np.abs(steps, out=steps) >= least
            at_step[:-apart] |= high
            at_step[apart:] |= high
        rows, columns = marked_cells(shifted(at_step.reshape(cells.shape)))
        own = shifted(cells)[rows, columns]
        beside = np.array([shifted(cells, *side)[rows, columns] for side in SIDES])
        level, at_wall = (beside == own).sum(axis=0) >= 2, (np.abs(beside - own) >= self._steps[HIGH]).any(axis=0)
        walled = listed(np.unique(own[level & at_wall]))
        over = own - cells[rows + HALO + _RING[0, :, None], columns + HALO + _RING[1, :, None]]
        # One cell of the ring may be another spike. A ridge or a gorge has two that are alike.
        count = np.isfinite(over).sum(axis=0)
        up, down = ((sign * over >= least).sum(axis=0) >= np.maximum(count - (count > 6), 3) for sign in (1, -1))
        if not (chosen := up | down).any():
            return [], set(walled)
        ordered, count = np.sort(over[:, chosen], axis=0), count[chosen]
        steps = np.take_along_axis(ordered, np.stack([(count - 1) // 2, count // 2]), 0).mean(axis=0) * self.unit
        spikes = list(map(Oddity, *map(listed, (steps, own[chosen], rows[chosen], columns[chosen]))))
        return spikes, set(walled)

    def _is_fill(self, value: float, patch: Patch) -> bool:
        marker = is_marker(value)
        # No ground is level at such a number, nor does a lone cell have it by chance.
        certain = marker and abs(value) >= 999
        if not patch.rim:
            return certain
        if not self._is_dem:
            return marker and patch.is_cut_off(LOW)
        if patch.cells < SMALLEST_PATCH:
            if not patch.is_cut_off(LOW) or (certain and patch.is_cut_off(MIDDLING)):
                return patch.is_cut_off(LOW)
            low, high = self._usual_range
            margin = 0 if marker or value in (0, self._corner_value) else OUTSIDE_SHARE * (high - low)
            return max(low - value, value - high) >= max(margin, self._steps[LOW])
        if marker or value == self._corner_value:
            return patch.is_cut_off(LOW)
        if value == 0 and not patch.is_open:
            return patch.is_cut_off(MIDDLING)
        # Between two level patches, as in a model of a block or a fault, nothing says which would be the fill.
        return patch.meets_slopes and patch.is_cut_off(HIGH)

    def _note(
        self, value: float, patches: list[Patch], verdicts: list[bool], numbers: np.ndarray, origin: Square
    ) -> None:
        by = MIDDLING if value == self._corner_value else HIGH
        for number, (patch, is_fill) in enumerate(zip(patches, verdicts)):
            if is_fill:
                self.found.add(value)
            elif is_marker(value):
                self.kept.add(value)
            elif (
                patch.steps[by] >= LONG_STEP and patch.meets_slopes and value not in (wall.value for wall in self.walls)
            ):
                row, column = listed(np.argwhere(numbers == number)[0] + origin)
                self.walls.append(Oddity(self._steps[by] * abs(self.unit), value, row, column))

    @cached_property
    def _corner_value(self) -> float | None:
        """What reprojecting or clipping has left in the corners, around ground that reaches the edges.

        The sea around an island is in the corners too, but it also lines the edges.
        """
        (rows, columns), corners = self._shape, []
        for row, column in ((0, 0), (0, columns - 1), (rows - 1, 0), (rows - 1, columns - 1)):
            corners.append(float(self._read(Window.square(row, column, 1))[0, 0]))
        value = max(corners, key=corners.count)
        if corners.count(value) < 3 or np.isnan(value):
            return None
        # The bounds of a reprojected DEM are rounded outwards, so its ground may stop short of them.
        edges = (0, 0, 3, columns), (rows - 3, 0, rows, columns), (0, 0, rows, 3), (0, columns - 3, rows, columns)
        strips = (self._read(Window(*edge)) for edge in edges)
        return value if sum(bool(((strip != value) & (strip == strip)).any()) for strip in strips) >= 3 else None

    @cached_property
    def _usual_range(self) -> tuple[float, float]:
        """Of the ground without its spikes, and where there is other ground, without its level patches."""
        low, high = np.inf, -np.inf
        spans = (np.linspace(0, (size - 1) // CHUNK, RANGE_CHUNKS).round().astype(int) for size in self._shape)
        for square in itertools.product(*(listed(np.unique(span)) for span in spans)):
            cells = self._read(Window.square(square[0], square[1], CHUNK))
            steps = np.abs(np.diff(cells))
            usual = np.maximum(steps[:, 1:], steps[:, :-1]) < self._least_step
            sloping = usual & (steps[:, 1:] > 0)
            heights = cells[:, 1:-1][sloping if sloping.any() else usual]
            low, high = min(low, heights.min(initial=np.inf)), max(high, heights.max(initial=-np.inf))
        return (float(low), float(high)) if low <= high else (-np.inf, np.inf)

    def _read(self, window: Window) -> FloatArray:
        """Any window, with NaN off the raster and for values that no ground can have."""
        inside, stored = window.overlap(Window.whole(self._shape)), None
        # A damaged tile of a mosaic matters only if the job itself reads it.
        with suppress(InputError):
            stored = self._read_inside(inside) if inside.size else None
        if stored is None:
            return np.full(window.shape, np.nan)
        values = np.full(window.shape, np.nan, stored.dtype)
        values[inside.within(window)] = stored
        if self._any_absurd(*extremes(stored)):
            values[self._absurd(values)] = np.nan
        return values

    def _absurd(self, values: FloatArray) -> BoolArray:
        return (values < self._plausible[0]) | (values > self._plausible[1])

    def _any_absurd(self, low: float, high: float) -> bool:
        return low < self._plausible[0] or high > self._plausible[1]


def extremes(values: FloatArray) -> tuple[float, float]:
    return float(np.fmin.reduce(values, axis=None)), float(np.fmax.reduce(values, axis=None))
