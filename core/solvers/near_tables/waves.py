"""The cells of a near zone as convolutions, exactly at any slope, by Fourier waves in height.

Over the rises z = h − e that occur, the value of the cell at each offset is fitted by Re Σₖ wₖ exp(i fₖ z), with the
same frequencies fₖ at all offsets. A wave separates into exp(i f h) exp(−i f e), so each is one convolution of the
ground with the table wₖ. A close relative is the CP-FFT of Wu and Chen (2023).
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...backends import active_loops
from ...backends.layout import Ground
from ...basics import chebyshev
from ...basics.arrays import FloatArray
from .bands import Band, Box
from .neighbourhood import Neighbourhood
from .relief import Relief

#: Neighbouring frequencies differ by π over a length: so many times half a band's span, and so many times its distance.
#: The excess over the span itself gives the waves room to turn round.
SPAN_ROOM, DISTANCE_ROOM = 0.9, 1.0
MOST_WAVES, LEVEL_EMPHASIS = 80, 1000.0
#: Holds the weights down, so that round-off in the transforms stays small. For single and for double precision.
RIDGE = {4: 3e-6, 8: 1e-10}
#: A band's residuals are measured at about so many offsets.
PROBED = 24
#: So many counts of waves share one fit.
TRIED_AT_ONCE = 4


class Fitted(NamedTuple):
    band: Band
    #: Complex, by wave, channel and offset. Only the first few waves have any.
    weights: FloatArray


class Waves:
    """Bands are added from the outermost inwards. Each is narrower, and so needs higher frequencies, but fewer."""

    def __init__(self, allowed: FloatArray) -> None:
        """`allowed` is each band's error, by channel."""
        self._allowed = allowed
        #: Radians per metre.
        self.frequencies: list[float] = []
        self.fitted: list[Fitted] = []

    def add(self, band: Band, samples: FloatArray, most_new: int = MOST_WAVES) -> bool:
        """Fit a band with the fewest waves that are accurate enough, unless more than `most_new` would be new."""
        probes, known = samples[..., :: 1 + samples.shape[2] // PROBED | 1].astype(float), len(self.frequencies)
        step, most = math.pi / (SPAN_ROOM * band.half + DISTANCE_ROOM * band.nearest), min(known + most_new, MOST_WAVES)
        last = self.frequencies[-1] if known else -step / 2
        frequencies = np.append(self.frequencies, last + step * np.arange(1, most - known + 1))
        for first in range(max(known, 1), most + 1, TRIED_AT_ONCE):
            fit = _Fit(band, frequencies[: first + TRIED_AT_ONCE - 1], samples.shape[1], RIDGE[samples.itemsize])
            for count in range(first, min(first + TRIED_AT_ONCE, most + 1)):
                # Level ground gives all the cells of a band one rise, so their residuals add up.
                if (
                    np.abs(fit.misfit(count) @ probes).mean(axis=2).max(axis=1) * samples.shape[2] <= self._allowed
                ).all():
                    self.frequencies = frequencies[:count].tolist()
                    self.fitted.append(Fitted(band, _weights(fit.matrix(count), samples)))
                    return True
        return False


class _Fit:
    """Damped least squares for so many `samples` in height. One QR factorisation serves the first few waves too."""

    def __init__(self, band: Band, frequencies: FloatArray, samples: int, ridge: float) -> None:
        dense = max(samples, 2 * len(frequencies), round(1.5 * frequencies[-1] * band.half)) + 8
        # Level ground is common, and should give exactly nothing. So a rise of zero counts far more than any other.
        level = abs(band.middle) <= band.half
        rises = np.append(band.half * chebyshev.nodes(dense), [-band.middle] * level)
        emphasis = np.append(np.ones(dense), [LEVEL_EMPHASIS] * level)[:, None]
        # A cosine and a sine for each wave.
        waves = np.exp(1j * np.outer(rises, frequencies)).view(float)
        damping = ridge * math.sqrt(waves.size / 8) * np.eye(waves.shape[1])
        basis, self._triangle = np.linalg.qr(np.vstack([waves * emphasis, damping]))
        self._wanted = band.interpolation(band.middle + rises, samples)
        self._basis, self._parts = basis[: len(rises)] / emphasis, basis[: len(rises)].T @ (self._wanted * emphasis)
        self._shifts = np.exp(-1j * frequencies * band.middle)

    def misfit(self, count: int) -> FloatArray:
        """The matrix that takes the samples to the residuals of so many waves, at a dense set of rises."""
        return self._basis[:, : 2 * count] @ self._parts[: 2 * count] - self._wanted

    def matrix(self, count: int) -> FloatArray:
        """The matrix that takes the samples to those waves' weights."""
        weights = np.linalg.solve(self._triangle[: 2 * count, : 2 * count], self._parts[: 2 * count])
        return (weights[::2] - 1j * weights[1::2]) * self._shifts[:count, None]


def _weights(matrix: FloatArray, samples: FloatArray) -> FloatArray:
    """The matrix is ill conditioned, so it is applied in double precision."""
    weights = np.empty((len(matrix), len(samples), samples.shape[2]), np.result_type(samples, np.complex64))
    for channel, own in enumerate(samples):
        weights[:, channel].real, weights[:, channel].imag = np.split(np.vstack([matrix.real, matrix.imag]) @ own, 2)
    return weights


def sum_waves(cells: Neighbourhood, relief: Relief, waves: Waves) -> FloatArray:
    """The sums over the bands, by channel, row and column."""
    dtype, middle = relief.heights.dtype, (relief.lowest_node + relief.highest_node) / 2
    heights, clearance = relief.heights - dtype.type(middle), relief.clearance
    # A clearance that all nodes share goes into the tables, so that the nodes can use their own cells' waves.
    elevations = relief.elevations - dtype.type(middle) if clearance is None else relief.around(heights, (0, 0)).copy()
    weights = relief.weights[: 0 if relief.is_even and relief.heaviest == 1 else None]
    ground = Ground(heights, np.ascontiguousarray(weights), elevations, clearance is not None)
    sums = np.zeros((waves.fitted[0].weights.shape[1], *relief.shape), dtype)
    box = Box(cells, len(sums), dtype)
    for number, frequency in enumerate(waves.frequencies):
        tables = box.tables([(band, weights[number]) for band, weights in waves.fitted if number < len(weights)])
        if clearance:
            tables *= np.exp(-1j * frequency * clearance)
        active_loops().sum_wave(ground, frequency, tables, sums)
    return sums
