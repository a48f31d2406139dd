"""The usual shortcut, written for speed alone: (Gρ/2) Σ Δz²/l³ by FFT, in single precision on all cores.

Arguments: the DEM, the output, the first row and column of the square to compute, its side, and the radius.
"""

import sys

import numpy as np
from osgeo import gdal
from scipy import fft

CELL = np.array([30.8, 27.2])


def main(dem: str, output: str, first: int, side: int, radius: int) -> None:
    margin = (radius // CELL).astype(int)
    box = *(first - margin[::-1]).tolist(), *(side + 2 * margin[::-1]).tolist()
    heights = gdal.Open(dem).ReadAsArray(*box, buf_type=gdal.GDT_Float32)
    nodes = tuple(slice(edge, edge + side) for edge in margin)
    heights -= heights[nodes].mean()
    shape = [fft.next_fast_len(size, real=True) for size in heights.shape]
    down, across = (np.float32(fft.fftfreq(size, 1 / size) * step) ** 2 for size, step in zip(shape, CELL))
    weights = np.add.outer(down, across)
    weights[0, 0] = np.inf
    np.putmask(weights, weights > radius**2, np.inf)
    weights *= np.sqrt(weights)
    with fft.set_workers(-1):
        kernel = fft.rfft2(np.divide(CELL.prod(), weights, out=weights)).real
        plain, squared = (fft.irfft2(kernel * fft.rfft2(power, shape), shape)[nodes] for power in (heights, heights**2))
    level = heights[nodes]
    correction = 6.6743e-6 * 2670 / 2 * (squared + level * (level * kernel[0, 0] - 2 * plain))
    gdal.GetDriverByName("GTiff").Create(output, side, side, 1, gdal.GDT_Float32).WriteArray(correction)


if __name__ == "__main__":
    main(*sys.argv[1:3], *map(int, sys.argv[3:]))
