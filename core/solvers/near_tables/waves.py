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
        probes, frequencies = samples[..., :: 1 + samples.shape[2] // PROBED | 1].astype(float), list(self.frequencies)
        step = math.pi / (SPAN_ROOM * band.half + DISTANCE_ROOM * band.nearest)
        for _ in range(min(most_new, MOST_WAVES - len(frequencies)) + 1):
            if frequencies:
                matrix, misfit = _fit(band, np.array(frequencies), samples.shape[1], RIDGE[samples.itemsize])
                # Level ground gives all the cells of a band one rise, so their residuals add up.
                if (np.abs(misfit @ probes).mean(axis=2).max(axis=1) * samples.shape[2] <= self._allowed).all():
                    self.frequencies = frequencies
                    self.fitted.append(Fitted(band, _weights(matrix, samples)))
                    return True
            frequencies.append(frequencies[-1] + step if frequencies else step / 2)
        return False


def _fit(band: Band, frequencies: FloatArray, count: int, ridge: float) -> tuple[FloatArray, FloatArray]:
    """The matrices that take `count` samples to the waves' weights, and to their residuals at a dense set of rises."""
    rises = band.half * chebyshev.nodes(max(count, 2 * len(frequencies), round(1.5 * frequencies[-1] * band.half)) + 8)
    # Level ground is common, and should give exactly nothing. So a rise of zero counts far more than any other.
    level = abs(band.middle) <= band.half
    rises, emphasis = (
        np.append(rises, -band.middle * level),
        np.append(np.ones(len(rises)), LEVEL_EMPHASIS * level)[:, None],
    )
    wanted, phases = band.interpolation(band.middle + rises, count), np.outer(rises, frequencies)
    waves = np.hstack([np.cos(phases), np.sin(phases)])
    left, sizes, right = np.linalg.svd(waves * emphasis, full_matrices=False)
    weights = right.T * (sizes / (sizes**2 + ridge**2 * waves.size / 8)) @ (left.T @ (wanted * emphasis))
    cosines, sines = np.split(weights, 2)
    return (cosines - 1j * sines) * np.exp(-1j * frequencies * band.middle)[:, None], waves @ weights - wanted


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
