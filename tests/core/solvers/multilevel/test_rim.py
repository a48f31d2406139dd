"""A distant rim that needs single cells, which the plan takes as mass lines."""

import numpy as np
import pytest
from brute_force import prism_gradients
from gravterrain.core import station_gravity_gradients
from gravterrain.core.calculations import check
from gravterrain.core.solvers.multilevel import engine
from support import rough_ground

pytestmark = pytest.mark.filterwarnings("ignore::gravterrain.core.TerrainWarning")


def test_lines_on_a_rim_equal_the_prisms(either_loops, monkeypatch):
    heights, widths, strips = 4000 + rough_ground(2, (540, 540), 5.0), [], engine._with_strips
    monkeypatch.setattr(check, "ATTEMPTS", 1)
    monkeypatch.setattr(
        engine, "_with_strips", lambda lines, width: widths.append(np.max(width)) or strips(lines, width)
    )
    (x, y), level = np.random.default_rng(2).uniform(7950, 8250, (2, 4)), heights.max() + 50
    found = station_gravity_gradients(heights, 30, 30, x, y, np.full(4, level), 7800, base=0).gradients
    assert engine.SHARP in widths
    exact = [prism_gradients(heights, 30, 30, *place, level, 0, 7800)[:6] for place in zip(x, y)]
    assert np.transpose(found[:6]) == pytest.approx(np.array(exact), abs=0.1)
