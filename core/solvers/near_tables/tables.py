"""Sharing the offsets of a near zone out between lookups and waves, and summing both."""

from __future__ import annotations

import math

import numpy as np

from ...basics.arrays import FloatArray, IntArray
from ...quantities.accuracy import Accuracy
from .bands import Band
from .costs import Costs
from .floors import sum_floor
from .lookups import sum_lookups
from .neighbourhood import Neighbourhood, across_window
from .relief import BAND_ENDS, Relief, Span
from .waves import Waves, sum_waves

#: Under the floor, the lookups reach so many cells.
FLOOR_LOOKUPS = 2.5
#: Shares of the error that is allowed: for the waves, for the lookups, and for the terms that are left out.
WAVE_SHARE, LOOKUP_SHARE, TERM_SHARE = 0.2, 0.1, 0.2
#: The same for the waves of each term after the first, and for the samples that waves are fitted to.
TERM_WAVE_SHARE, SAMPLING_SHARE = 0.2, 0.04
#: What mass lines in place of cells miss beyond some distance, per the value of one cell there.
LINE_ERROR = 0.08
#: What a rim misses if its doubtful cells count by a smooth share: per one cell's value, and the root of their number.
BLURRED_RIM = 1.8


class Tables:
    """Sums are by channel, row and column. A method gives nothing where tables cannot be accurate, or do not pay."""

    def __init__(self, cells: Neighbourhood, relief: Relief, accuracy: Accuracy) -> None:
        self._cells, self._relief, self._quantity, self._rim_share = cells, relief, cells.quantity, accuracy.rim_share
        scales = np.array(self._quantity.scales)
        #: Each channel's error.
        self._allowed = accuracy.error / relief.heaviest * scales[0] / scales
        self._cell_area = cells.grid.longest_side**2
        self._band_of = np.searchsorted(BAND_ENDS, np.abs(cells.offsets).max(axis=0))
        self._squared = cells.squared.mean(axis=0)

    def place_rim(self, change: float, span: Span) -> None:
        """Cells that only some nodes have in their ring are looked up node by node, unless a smooth share will do."""
        cells = self._cells
        inside, self._doubtful = cells.in_ring(change)
        if len(self._doubtful):
            value = self._quantity.strength(math.sqrt(self._squared[self._doubtful].min()), np.array(span.largest))
            noise = BLURRED_RIM * value * self._cell_area * math.sqrt(len(self._doubtful))
            if noise <= self._rim_share * self._allowed[0] and self._quantity.floor is None:
                cells.blur_rim(self._doubtful)
                inside[self._doubtful], self._doubtful = True, self._doubtful[:0]
        chosen = np.flatnonzero(inside)
        chosen = chosen[np.argsort(self._band_of[chosen].astype(np.uint8), kind="stable")]
        self._by_band = np.split(chosen, np.searchsorted(self._band_of[chosen], np.arange(1, self._band_of.max() + 1)))

    def sum_tops(self, spans: list[Span], saved: float) -> FloatArray | None:
        """Waves serve as far in as they are cheaper than lookups, but only if all costs less than is `saved`.

        With nothing `saved`, lookups take all the cells, whatever that costs.
        """
        cells, costs = self._cells, Costs(self._quantity.formula, self._cells.window)
        lookup, allowed = costs.lookup, self._allowed / math.sqrt(len(spans))
        waves, sampled, cost = Waves(WAVE_SHARE * allowed), [], 0.0
        near = list(self._by_band)
        for chosen, span in list(zip(self._by_band, spans))[:0:-1] if saved else ():
            if len(chosen):
                band, before = Band.of(cells, chosen, span), len(waves.frequencies)
                each = costs.wave(band.reach)
                affordable = min(len(chosen) * lookup + each / 2, saved - cost) / each
                if not waves.add(band, (samples := self._sampled(band, span))[0], int(affordable)):
                    break
                sampled.append((band, samples))
                cost += each * (len(waves.frequencies) - before)
            near.pop()
        chosen = np.concatenate([self._doubtful, *near])
        if saved and cost + len(chosen) * lookup > saved:
            return None
        if (sums := self._look_up(self._relief.heights, chosen, spans)) is None or not sampled:
            return sums
        sums += sum_waves(cells, self._relief, waves)
        for number, term in list(enumerate(cells.terms))[1:]:
            if self._size_of([samples[number] for _, samples in sampled]) > TERM_SHARE:
                waves = Waves(TERM_WAVE_SHARE * allowed)
                if not all(waves.add(band, samples[number]) for band, samples in sampled):
                    return None
                sums += self._spread(term, sum_waves(cells, self._relief, waves))
        return sums

    def sum_floor(self, floor: float, depths: Span) -> FloatArray | None:
        near, bands = [self._doubtful], []
        for chosen in self._by_band:
            close = self._squared[chosen] + depths.clearance**2 < (FLOOR_LOOKUPS * self._cells.side) ** 2
            near.append(chosen[close])
            bands += [] if close.all() else [Band.of(self._cells, chosen[~close], depths)]
        level = np.full_like(self._relief.heights, floor)
        if (sums := self._look_up(level, np.concatenate(near), [depths] * len(self._by_band))) is None or not bands:
            return sums
        samples = [self._sampled(band, depths) for band in bands]
        for number, term in enumerate(self._cells.terms):
            own = [each[number] for each in samples]
            if (size := self._size_of(own)) > TERM_SHARE:
                sums += self._spread(
                    term, sum_floor(self._cells, self._relief, bands, own, floor, SAMPLING_SHARE / size)
                )
        return sums

    def _sampled(self, band: Band, span: Span) -> FloatArray:
        each = self._quantity.strength(max(band.nearest, self._cells.side), np.array(span.largest))
        size = max(float(each) * self._cell_area * len(band.chosen) / self._allowed[0], 1.0)
        as_lines = bool(LINE_ERROR * each * self._cell_area <= SAMPLING_SHARE * self._allowed[0])
        return band.sampled(self._cells, SAMPLING_SHARE / size, self._relief.heights.dtype, as_lines)

    def _look_up(self, heights: FloatArray, chosen: IntArray, spans: list[Span]) -> FloatArray | None:
        if not len(chosen):
            return np.zeros((len(self._allowed), *self._relief.shape), heights.dtype)
        largest = np.array([span.largest for span in spans])[self._band_of[chosen]]
        return sum_lookups(self._cells, self._relief, heights, chosen, largest, LOOKUP_SHARE * self._allowed)

    def _size_of(self, samples: list[FloatArray]) -> float:
        """The most that a term can add, in allowed errors."""
        return float((sum(np.abs(each).sum(axis=2).max(axis=1) for each in samples) / self._allowed).max())

    def _spread(self, term: tuple[int, int], sums: FloatArray) -> FloatArray:
        for axis, degree in enumerate(term):
            if degree:
                sums *= np.expand_dims(across_window(sums.shape[1 + axis], degree + 1)[:, degree], 1 - axis).astype(
                    sums.dtype
                )
        return sums
