"""Fourier transforms: scipy's, which use threads, or numpy's in a QGIS that has no scipy."""

from __future__ import annotations

from typing import Any

import numpy as np

from .arrays import FloatArray
from .optional import has_scipy


def fast_length(least: int) -> int:
    """The first length from `least` on that has no prime factor above 5."""
    best, fives = 2 * int(least), 1
    while fives < best:
        odd = fives
        while odd < best:
            best = min(best, odd << int((least - 1) // odd).bit_length())
            odd *= 3
        fives *= 5
    return best


def transform(name: str, values: FloatArray, *arguments: Any, threads: int, overwrite: bool = False) -> FloatArray:
    """The function of that `name` in `numpy.fft`. The `arguments` are its lengths and axes."""
    if not has_scipy():
        return getattr(np.fft, name)(values, *arguments)
    from scipy import fft

    return getattr(fft, name)(values, *arguments, overwrite_x=overwrite, workers=threads)


class Correlation:
    """Σ table(offset) · source(node + offset), by FFT, for a complex `source` that reaches `reach` past the nodes."""

    def __init__(self, source: FloatArray, reach: tuple[int, int]) -> None:
        self._reach, self._shape, self._padded = reach, source.shape, [fast_length(size) for size in source.shape]
        self._spectrum = self._transformed(source)

    def with_table(self, table: FloatArray) -> FloatArray:
        """The `table` is by row and column of the offset. Rows that hold nothing, or are not wanted, skip a pass."""
        product = self._transformed(table[::-1, ::-1])
        product *= self._spectrum
        rows = transform("ifft", product, None, 0, threads=1, overwrite=True)[2 * self._reach[0] : self._shape[0]]
        return transform("ifft", rows, threads=1, overwrite=True)[:, 2 * self._reach[1] : self._shape[1]]

    def _transformed(self, values: FloatArray) -> FloatArray:
        along_rows = transform("fft", values, self._padded[1], threads=1)
        return transform("fft", along_rows, self._padded[0], 0, threads=1, overwrite=True)
