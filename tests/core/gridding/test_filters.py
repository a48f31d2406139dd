"""The filters against the closed forms of a point mass and of waves."""

import numpy as np
import pytest
from gravterrain.core import Filter, InputError, filter_map
from gravterrain.core.geometry.grid import Grid
from gravterrain.core.gridding.filters import apply_filter
from gravterrain.core.gridding.options import FilterSettings

pytestmark = pytest.mark.filterwarnings("error::gravterrain.core.TerrainWarning")

DX, DY, DEPTH, INNER = 150.0, 220.0, 2000.0, np.s_[15:-15, 15:-15]
X, Y = np.meshgrid(DX * np.arange(-130, 140), -DY * np.arange(-90, 85))


def gravity(x=X, y=Y, lift=0.0):
    """A point mass, and a regional plane."""
    return 10 * DEPTH**2 * (DEPTH + lift) / (x * x + y * y + (DEPTH + lift) ** 2) ** 1.5 + 3e-4 * x - 1e-4 * y - 80


def derivatives(x=X, y=Y):
    """Downwards, and the size of the level one, per kilometre."""
    east, north = gravity(x + 0.5, y) - gravity(x - 0.5, y), gravity(x, y + 0.5) - gravity(x, y - 0.5)
    return 1000 * (gravity(x, y, -0.5) - gravity(x, y, 0.5)), 1000 * np.hypot(east, north)


def ragged(values):
    """With a wavy outline and two holes."""
    outside = np.hypot(X, Y) > 17_000 + 2000 * np.sin(5 * np.arctan2(X, Y))
    return np.where(outside | (np.hypot(X - 8000, Y) < 900) | (np.hypot(X, Y + 1100) < 200), np.nan, values)


@pytest.mark.parametrize("shape", [np.asarray, ragged])
def test_each_filter_gives_the_closed_form_and_keeps_the_blanks(shape):
    values, (down, level) = shape(gravity()), derivatives()
    for kind, expected, limit in (
        (Filter.UPWARD, gravity(lift=1500), 0.02),
        (Filter.VERTICAL_DERIVATIVE, down, 0.06),
        (Filter.HORIZONTAL_GRADIENT, level, 0.06),
    ):
        assert filter_map(values, DX, DY, kind, height=1500) == pytest.approx(shape(expected), abs=limit, nan_ok=True)
    tilt = shape(np.degrees(np.arctan2(down, level)))
    near = np.hypot(X, Y) < 5000
    assert filter_map(values, DX, DY, Filter.TILT)[near] == pytest.approx(tilt[near], abs=2, nan_ok=True)


@pytest.mark.parametrize(("length", "gain"), [(3000, 0.5), (1500, 1 / 16), (6000, 2**-0.25)])
def test_the_low_pass_halves_its_own_wavelength(length, gain):
    wave = np.cos(2 * np.pi * (0.6 * X + 0.8 * Y) / length)
    found = filter_map(wave + 1e-3 * X, DX, DY, Filter.LOW_PASS, wavelength=3000)
    assert found[INNER] == pytest.approx((gain * wave + 1e-3 * X)[INNER], abs=0.003)


@pytest.mark.parametrize("degree", [0, 1, 3])
def test_the_polynomial_is_the_least_squares_one(degree):
    values = ragged(gravity())
    known = np.isfinite(values)
    terms = np.array([(X / 1e4) ** i * (Y / 1e4) ** j for i in range(degree + 1) for j in range(degree + 1 - i)])
    best = np.tensordot(np.linalg.lstsq(terms[:, known].T, values[known], rcond=None)[0], terms, 1)
    assert filter_map(values, DX, DY, Filter.POLYNOMIAL, degree=degree) == pytest.approx(ragged(best), nan_ok=True)


def test_sheared_cells_have_their_true_distances(log):
    positions = np.zeros((3, 2, 2))
    positions[0, 0, 1], positions[0, 1, 0], positions[1, 1, 0] = 200 * 110, 90 * 100, -180 * 100
    grid = Grid((200, 220), positions, np.ones((1, 1)))
    x, y, _ = grid.positions(*np.indices(grid.shape, float))
    for kind, expected in zip((Filter.VERTICAL_DERIVATIVE, Filter.HORIZONTAL_GRADIENT), derivatives(x, y)):
        found = apply_filter(gravity(x, y), grid, FilterSettings(kind), log)
        assert found[INNER] == pytest.approx(expected[INNER], abs=0.02)


def test_a_single_row_and_a_level_map_are_filtered():
    assert filter_map(np.full((1, 40), 7.0), 10, 10, height=20) == pytest.approx(7)
    assert filter_map(np.full((9, 9), 7.0), 10, 10, Filter.VERTICAL_DERIVATIVE) == pytest.approx(0)


@pytest.mark.parametrize(("height", "cause"), [(2, "not kilometres"), (30_000, "beyond the map")])
def test_a_height_that_does_not_suit_the_map_is_named(log, height, cause):
    filter_map(gravity(), DX, DY, height=height, monitor=log)
    assert log.warned(cause)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({}, "needs a height"),
        ({"height": -5}, "needs a height"),
        ({"kind": Filter.LOW_PASS}, "needs a wavelength"),
        ({"kind": Filter.POLYNOMIAL, "degree": 40}, "degree"),
        ({"height": 900, "memory_limit": 201}, "memory limit"),
    ],
)
def test_refusals(options, cause):
    with pytest.raises(InputError, match=cause):
        filter_map(gravity(), DX, DY, **options)
