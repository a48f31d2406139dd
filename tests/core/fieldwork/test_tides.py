"""Longman's tide against a simpler ephemeris, and the check of a meter's own."""

import numpy as np
import pytest
from gravterrain.core import InputError, dial_to_mgal, tide_correction
from gravterrain.core.fieldwork.tide_check import fit_tide

RADIUS = 6.371e6
TIMES = np.datetime64("2021-06-01T07:00") + np.arange(0, 540, 15).astype("timedelta64[m]")


def almanac_tide(longitude, latitude, time):
    """Newton's pull less that at the centre, with the low-precision Sun and Moon of the Astronomical Almanac."""
    days = (time - np.datetime64("2000-01-01T12:00")) / np.timedelta64(1, "D")

    def series(function, *terms):
        return sum(size * function(np.radians(phase + rate * days / 36525)) for size, phase, rate in terms)

    main = (135.0, 477198.87), (259.3, -413335.36), (235.7, 890534.22), (269.9, 954397.74)
    swings = [(size, *angle) for size, angle in zip((6.29, -1.27, 0.66, 0.21), main)]
    along = 218.32 + 481267.881 * days / 36525 + series(np.sin, *swings, (-0.19, 357.5, 35999.05))
    across = series(np.sin, (5.13, 93.3, 483202.02), (0.28, 228.2, 960400.89), (-0.28, 318.3, 6003.15))
    parallax = 0.9508 + series(np.cos, *[(size, *angle) for size, angle in zip((0.0518, 0.0095, 0.0078, 0.0028), main)])
    anomaly = np.radians(357.528 + 0.9856003 * days)
    moon = along, across, 6378140 / np.sin(np.radians(parallax)), 4.9028e12
    sun = 280.46 + 0.9856474 * days + 1.915 * np.sin(anomaly), 0 * days, 1.496e11 * (1 - 0.0167 * np.cos(anomaly))
    turned, north, tilt = np.radians(280.4606 + 360.98564737 * days + longitude), np.radians(latitude), 0.40909
    total = 0
    for along, across, distance, mass in (moon, (*sun, 1.3271e20)):
        along, across = np.radians(along), np.radians(across)
        x, y, z = np.cos(across) * np.cos(along), np.cos(across) * np.sin(along), np.sin(across)
        y, z = y * np.cos(tilt) - z * np.sin(tilt), y * np.sin(tilt) + z * np.cos(tilt)
        cos = np.cos(north) * (x * np.cos(turned) + y * np.sin(turned)) + np.sin(north) * z
        apart = np.sqrt(distance**2 + RADIUS**2 - 2 * distance * RADIUS * cos)
        total = total + 1.16e5 * mass * ((distance * cos - RADIUS) / apart**3 - cos / distance**2)
    return total


def test_the_tide_agrees_with_the_almanac():
    random = np.random.default_rng(0)
    east, north = random.uniform(-180, 180, 500), random.uniform(-90, 90, 500)
    time = np.datetime64("1970-01-01T00:00") + random.integers(0, 70 * 525_960, 500).astype("timedelta64[m]")
    misfit = tide_correction(east, north, 0, time) - almanac_tide(east, north, time)
    assert np.abs(misfit).max() < 0.005
    assert misfit.std() < 0.0015


@pytest.mark.parametrize(
    ("hours", "east", "shift", "mirrored"), [(0, 1, None, False), (5.5, 1, 5.5, False), (0, -1, ..., True)]
)
def test_the_check_finds_a_wrong_clock_or_side(hours, east, shift, mirrored):
    meter = almanac_tide(east * 77.0, 28.0, TIMES + np.timedelta64(round(60 * hours), "m"))
    fit = fit_tide(np.full(len(TIMES), 77.0), np.full(len(TIMES), 28.0), TIMES, meter)
    assert (fit.agrees, fit.mirrored) == (not hours and east > 0, mirrored)
    assert shift is ... or fit.shift == shift


def test_the_dial_follows_its_row_as_printed():
    table = [0, 100, 200], [0, 104.52, 209.02], [1.04515, 1.04505, 1.045]
    assert dial_to_mgal([99, 100, 250], *table) == pytest.approx([99 * 1.04515, 104.52, 209.02 + 52.25])
    assert dial_to_mgal([150], *table[:2]) == pytest.approx([156.77])
    with pytest.raises(InputError, match="outside the table"):
        dial_to_mgal([301], *table)
    with pytest.raises(InputError, match="misses the next row"):
        dial_to_mgal([150], table[0], [0, 104.52, 290.02], table[2])
