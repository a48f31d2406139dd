"""A wave's convolution, against the sum offset by offset."""

import numpy as np
import pytest
from gravterrain.core.backends import active_loops
from gravterrain.core.backends.layout import Ground


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize(
    ("shape", "reach"), [((1, 1), (0, 0)), ((40, 70), (3, 5)), ((16, 130), (8, 1)), ((90, 14), (0, 9))]
)
@pytest.mark.parametrize("on_ground", [False, True])
def test_a_wave_adds_its_sum_over_the_offsets(either_loops, dtype, shape, reach, on_ground):
    random, frequency, (rows, columns) = np.random.default_rng(0), 0.04, shape
    heights, weights = random.uniform([[[-900]], [[0]]], [[[900]], [[1]]], (2, rows + 18, columns + 20)).astype(dtype)
    elevations = heights[9:-9, 10:-10] + dtype(0 if on_ground else 1) * random.uniform(0, 99, shape).astype(dtype)
    real, imaginary = random.normal(size=(2, 2, 2 * reach[0] + 1, 2 * reach[1] + 1)).astype(dtype)
    tables, out, expected = real + 1j * imaginary, np.ones((2, *shape), dtype), np.ones((2, *shape))
    for i, j in np.ndindex(tables.shape[1:]):
        cells = np.s_[9 - reach[0] + i :, 10 - reach[1] + j :]
        rises = heights[cells][:rows, :columns].astype(float) - elevations
        weight = 1 if on_ground else weights[cells][:rows, :columns]
        expected += (tables[:, i, j, None, None] * weight * np.exp(1j * frequency * rises)).real
    ground = Ground(heights, weights[: 0 if on_ground else None], elevations, on_ground)
    active_loops().sum_wave(ground, frequency, tables, out)
    # Each phase is rounded a few times, and the offsets' errors add up like noise.
    phase_error = 4 * max(np.finfo(dtype).eps, 1e-13) * frequency * 900
    assert out == pytest.approx(expected, abs=4 * phase_error * tables[0].size ** 0.5)
