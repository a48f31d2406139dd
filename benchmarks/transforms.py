"""Time the FFT methods' inverse transform with scipy and with pyfftw."""

from __future__ import annotations

import os
import time
import timeit

import numpy as np
import pyfftw
from scipy import fft

THREADS = len(os.sched_getaffinity(0))


def compare(side: int, wanted: int) -> None:
    spectrum = fft.rfft2(np.random.default_rng(0).random((side, side)))
    product = pyfftw.empty_aligned(spectrum.shape, complex)
    start = time.perf_counter()
    columns = pyfftw.FFTW(product, product, (0,), "FFTW_BACKWARD", threads=THREADS)
    rows = pyfftw.FFTW(product[:wanted], pyfftw.empty_aligned((wanted, side)), (1,), "FFTW_BACKWARD", threads=THREADS)
    planning = time.perf_counter() - start

    def with_scipy() -> None:
        half = fft.ifft(spectrum * spectrum, axis=0, overwrite_x=True, workers=THREADS)
        fft.irfft(half[:wanted], side, overwrite_x=True, workers=THREADS)

    def with_pyfftw() -> None:
        np.multiply(spectrum, spectrum, out=product)
        columns.execute()
        rows.execute()

    ours, theirs = (1000 * min(timeit.repeat(each, number=1, repeat=9)) for each in (with_scipy, with_pyfftw))
    print(f"{side}²: scipy {ours:.1f} ms, pyfftw {theirs:.1f} ms after planning for {1000 * planning:.0f} ms")


if __name__ == "__main__":
    for size in (600, 1440, 2500):
        compare(size, size * 3 // 4)
