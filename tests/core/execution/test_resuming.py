"""Finished tiles serve a run that cuts its own differently."""

import numpy as np
import pytest
from gravterrain.core.basics.arrays import Window
from gravterrain.core.execution.resuming import Finished


@pytest.mark.parametrize("seed", range(5))
def test_finished_parts_and_the_rest_cover_each_node_once(seed):
    random, finished, counts = np.random.default_rng(seed), Finished(), np.zeros((1500, 2100), int)
    whole = Window.whole(counts.shape)
    for part in whole.split(int(random.integers(200, 700))):
        if random.random() < 0.5:
            finished.add(part)
            counts[part.slices] += 1
    for part in whole.split(512):
        for piece in finished.rest_of(part):
            counts[piece.slices] += 1
    assert finished.count and (counts == 1).all()
