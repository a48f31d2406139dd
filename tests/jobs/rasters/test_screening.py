"""The quick look that decides which chunks are searched for fill."""

import numpy as np
import pytest
from gravterrain.core.basics.rasters import CHUNK
from gravterrain.jobs.rasters.screening import screen


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_spikes_and_walls_stand_out_but_slopes_and_voids_do_not(either_loops, dtype):
    chunks = np.random.default_rng(0).uniform(0, 5, (6, CHUNK, CHUNK)).astype(dtype)
    chunks[1, 40, 50] -= 300
    chunks[2, :, 70:] += 2000
    chunks[3, 100:] += 200
    chunks[4, 9:30, 20:90] = chunks[5] = np.nan
    lows, highs, steep = screen(np.hstack(list(chunks)), spike=100, wall=1000)
    assert steep.tolist() == [False, True, True, False, False, False]
    assert (lows[:5] == np.nanmin(chunks[:5], axis=(1, 2))).all() and np.isnan(lows[5])
    assert (highs[:5] == np.nanmax(chunks[:5], axis=(1, 2))).all() and np.isnan(highs[5])
