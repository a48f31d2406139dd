"""Correlating grids with kernels by FFT, with enough padding that nothing wraps."""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np

from ...backends import is_accelerated
from ...basics.arrays import FloatArray
from ...basics.fourier import fast_length, transform
from ...execution.parallel import thread_count

#: FFTW saves a third of each transform, but plans for about as long as this many points take.
PLANNING_PAYS_AFTER = 3e8
_transformed: Counter[tuple[int, ...]] = Counter()


class _Plan:
    """The inverse transform through pyfftw. FFTW remembers its plans for the life of the process."""

    def __init__(self, pyfftw: Any, padded: list[int], rows: int, threads: int) -> None:
        self._product = pyfftw.empty_aligned((padded[0], padded[1] // 2 + 1), complex)
        self._result, self._scale = pyfftw.empty_aligned((rows, padded[1])), 1 / (padded[0] * padded[1])
        self._passes = (
            pyfftw.FFTW(self._product, self._product, (0,), "FFTW_BACKWARD", threads=threads),
            pyfftw.FFTW(self._product[:rows], self._result, (1,), "FFTW_BACKWARD", threads=threads),
        )

    def run(self, data: FloatArray, kernel: FloatArray) -> FloatArray:
        np.multiply(data, kernel, out=self._product)
        for each in self._passes:
            each.execute()
        return self._result * self._scale


class Correlator:
    """For results of `shape` from a kernel of `kernel_shape`. The data are as much larger as that needs."""

    def __init__(self, shape: tuple[int, int], kernel_shape: tuple[int, int], threads: int) -> None:
        self._shape, self._threads = shape, thread_count(threads)
        self._padded = [fast_length(size + span - 1) for size, span in zip(shape, kernel_shape)]
        self._planned: _Plan | None = None

    def spectrum(self, values: FloatArray) -> FloatArray:
        """Of data, or of a kernel. Rows of padding are left out of the first pass."""
        along_rows = transform("rfft", values, self._padded[1], threads=self._threads)
        return transform("fft", along_rows, self._padded[0], 0, threads=self._threads, overwrite=True)

    def kernel_spectrum(self, kernel: FloatArray) -> FloatArray:
        spectrum = self.spectrum(kernel)
        return np.conjugate(spectrum, out=spectrum)

    def correlate(self, data: FloatArray, kernel: FloatArray) -> FloatArray:
        """Σ kernel(offset) · data(node + offset), from their spectra. Rows that are not wanted skip the last pass."""
        if plan := self._plan():
            return plan.run(data, kernel)[:, : self._shape[1]]
        rows = transform("ifft", data * kernel, None, 0, threads=self._threads, overwrite=True)[: self._shape[0]]
        return transform("irfft", rows, self._padded[1], threads=self._threads, overwrite=True)[:, : self._shape[1]]

    def _plan(self) -> _Plan | None:
        """A plan once transforms of this shape have gone on long enough to pay for one. Never on the numpy path."""
        key = (*self._padded, self._shape[0])
        _transformed[key] += self._padded[0] * self._padded[1]
        if self._planned is None and _transformed[key] > PLANNING_PAYS_AFTER and is_accelerated():
            try:
                import pyfftw
            except (ImportError, ValueError):
                del _transformed[key]
            else:
                self._planned = _Plan(pyfftw, self._padded, self._shape[0], self._threads)
        return self._planned
