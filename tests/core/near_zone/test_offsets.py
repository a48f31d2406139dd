"""A DEM that lies too high at all its stations, and what bending it adds."""

import numpy as np
import pytest
from gravterrain.core import StationHeight, station_terrain_correction
from scipy.integrate import quad
from support import rough_ground

G_RHO = 6.6743e-6 * 2670
X, PLAIN = np.linspace(500, 1100, 13), np.full((200, 200), 1000.0)


def cone(depth, radius):
    """The correction at the bottom of a conical pit in a plain, out to 400 m."""

    def kernel(distance):
        return 1 - distance / np.hypot(distance, depth * min(distance / radius, 1))

    return 2 * np.pi * G_RHO * quad(kernel, 0, 400, points=[radius])[0]


def corrections(gaps, log, rule):
    return station_terrain_correction(PLAIN, 8, 8, X, 0 * X + 803, 1000 + gaps, 400, height_rule=rule, monitor=log)


def test_the_bend_digs_a_pit_at_each_station_and_says_what_that_adds(log):
    found = corrections(np.full(13, -9.0), log, StationHeight.BEND_GROUND)
    assert found.tc_bend == pytest.approx(np.full(13, cone(9, 16)), abs=0.01)
    assert log.warned("At 13 stations") and log.warned(f"{found.tc_bend.max():.2f}")


def test_gaps_of_either_sign_draw_no_such_warning(log):
    assert (
        corrections(
            9.0 * (-1) ** np.arange(13) * np.linspace(0.8, 1.2, 13), log, StationHeight.BEND_GROUND
        ).tc_bend.min()
        > 0.2
    )
    assert not log.warned("as under forest")


def test_the_automatic_rule_takes_out_the_offset_and_bends_gently_for_the_rest(log):
    gaps = np.where(np.arange(13) == 6, -13.0, -9.0)
    found = corrections(gaps, log, StationHeight.AUTOMATIC)
    assert found.tc == pytest.approx(np.where(gaps < -9, cone(4, 20), 0), abs=0.003)
    assert found.h_diff == pytest.approx(gaps) and not log.warned("as under forest")


def test_what_bending_added_is_the_difference_from_moving(log):
    heights, (x, y) = rough_ground(3, (60, 60)), np.random.default_rng(3).uniform(600, 1200, (2, 20))
    levels = station_terrain_correction(heights, 30, 30, x, y, None, 500).dem_height + np.linspace(-9, 9, 20)
    bent, moved = (station_terrain_correction(heights, 30, 30, x, y, levels, 500, height_rule=k) for k in (0, 1))
    assert bent.tc_bend == pytest.approx(bent.tc - moved.tc, abs=0.005) and np.abs(bent.tc_bend).max() > 0.1
