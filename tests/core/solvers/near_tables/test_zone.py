"""The tables of a grid's near zone, against prisms that are summed by brute force."""

import tracemalloc

import numpy as np
import pytest
from brute_force import R, prism_gradients, prism_sum
from gravterrain.core import Method, gravity_gradients, terrain_correction
from gravterrain.core.api.inputs import ArrayOutput
from gravterrain.core.basics.arrays import Window
from gravterrain.core.basics.messages import Silent
from gravterrain.core.basics.rasters import ArrayRaster
from gravterrain.core.basics.settings import Settings
from gravterrain.core.calculations import check
from gravterrain.core.calculations.correction_grid import correct_grid
from gravterrain.core.execution.tiling import Tiler
from gravterrain.core.geometry.ellipsoid import Ellipsoid
from gravterrain.core.geometry.grid import Grid
from gravterrain.core.masses.dem import Dem
from gravterrain.core.solvers.near_tables import costs, tables
from gravterrain.core.solvers.near_tables.neighbourhood import Neighbourhood
from gravterrain.core.solvers.near_tables.relief import BAND_ENDS, Relief
from gravterrain.core.solvers.near_tables.room import room_for
from hypothesis import given
from hypothesis import strategies as st
from parts import DX, DY, SEEDS, examples, pyramid_of, quantity_of
from support import rough_ground, with_voids

pytestmark = pytest.mark.filterwarnings("ignore::gravterrain.core.TerrainWarning")
ROUGH = rough_ground(3, (150, 140), 14.0)
GROUNDS = {
    "rough": ROUGH,
    "voids": with_voids(3, ROUGH, 0.1),
    "cliff": 400.0 * (np.add.outer(0.3 * np.arange(150), np.arange(140)) > 70),
}
WINDOW = np.s_[0:60, 30:90]


@pytest.fixture
def used(monkeypatch):
    """Makes waves pay on a small grid, leaves no second try, and notes which ways of summing ran."""
    monkeypatch.setattr(costs, "SINGLE_CELLS", 1e5)
    for rates in ("COMPILED_RATES", "NUMPY_RATES"):
        monkeypatch.setattr(costs, rates, getattr(costs, rates)._replace(lookup=3.0, lookup_channel=1.0, cell=30.0))
    monkeypatch.setattr(check, "ATTEMPTS", 1)
    names = set()
    for name in ("sum_waves", "sum_lookups", "sum_floor"):
        monkeypatch.setattr(tables, name, noting(getattr(tables, name), names))
    return names


def noting(function, names):
    def noted(*arguments):
        names.add(function.__name__)
        return function(*arguments)

    return noted


def probes(values):
    """The extremes, and others at random, as rows and columns of the window."""
    valid = np.flatnonzero(np.isfinite(values))
    ranked = valid[np.argsort(values.flat[valid])]
    chosen = np.r_[ranked[:3], ranked[-5:], np.random.default_rng(0).choice(valid, 12)]
    return zip(*np.unravel_index(chosen, values.shape))


@pytest.mark.parametrize(("inner", "radius"), [(0, 1e5), (0, 900), (170, 1e5), (500, 1100)])
@pytest.mark.parametrize("name", GROUNDS)
def test_corrections_equal_the_prisms(either_loops, used, name, inner, radius):
    heights = GROUNDS[name]
    found = terrain_correction(heights, DX, DY, radius, inner_radius=inner, window=WINDOW)
    assert "sum_waves" in used
    for row, column in probes(found):
        exact = prism_sum(heights, DX, DY, (column + 30) * DX, row * DY, heights[row, column + 30], radius, inner)
        assert found[row, column] == pytest.approx(exact, abs=0.01)


@pytest.mark.parametrize("tolerance", [0.01, 0.0005])
def test_corrections_on_the_sphere_with_densities_equal_the_direct_sum(either_loops, used, tolerance):
    options = {"geometry": 1, "density": np.random.default_rng(0).uniform(2200, 2900, ROUGH.shape)}
    found = terrain_correction(ROUGH + 4000, DX, DY, window=WINDOW, tolerance=tolerance, **options)
    assert {"sum_waves", "sum_lookups"} <= used
    exact = terrain_correction(ROUGH + 4000, DX, DY, window=np.s_[40:41, 30:90], method=Method.DIRECT, **options)
    assert found[40] == pytest.approx(exact[0], abs=tolerance)


@pytest.mark.parametrize(("clearance", "radius"), [(80, 1e5), (3, 1e5), (20, 900)])
@pytest.mark.parametrize("name", GROUNDS)
def test_gradients_equal_the_prisms(either_loops, used, name, clearance, radius):
    heights, base = GROUNDS[name], np.nanmin(GROUNDS[name]) - 5
    found = gravity_gradients(heights, DX, DY, clearance, radius=radius, height_mode=1, base=base, window=WINDOW)
    assert {"sum_waves", "sum_floor"} <= used
    for row, column in probes(found.g_uu):
        level = heights[row, column + 30] + clearance
        exact = prism_gradients(heights, DX, DY, (column + 30) * DX, row * DY, level, base, radius)
        assert [band[row, column] for band in found[:6]] == pytest.approx(exact[:6], abs=0.1)


def test_gradients_on_the_sphere_equal_the_direct_sum(use_loops, used):
    use_loops("plain")
    options = {"height_mode": 1, "geometry": 1, "radius": 1500}
    found = gravity_gradients(ROUGH + 3000, DX, DY, 40, window=WINDOW, **options)
    assert {"sum_waves", "sum_floor"} <= used
    exact = gravity_gradients(ROUGH + 3000, DX, DY, 40, window=np.s_[40:41, 50:56], method=1, **options)
    assert np.array(found[:6])[:, 40, 20:26] == pytest.approx(np.array(exact[:6])[:, 0], abs=0.1)


@pytest.mark.parametrize(("relief", "radius", "blurred"), [(3.0, 2500, False), (0.3, 7000, True), (3.0, 1e5, False)])
def test_cells_that_narrow_towards_the_pole_equal_the_direct_sum(
    either_loops, used, monkeypatch, relief, radius, blurred
):
    """Their tables need several terms, and some offsets lie in the ring of only some nodes."""
    monkeypatch.setattr(Neighbourhood, "blur_rim", noting(Neighbourhood.blur_rim, used))
    earth, heights = Ellipsoid(R, 0), relief * ROUGH
    grid = Grid.fit(heights.shape, lambda row, col: earth.positions(np.radians(col / 500), np.radians(65 - row / 1200)))

    def correct(window, **options):
        output = ArrayOutput(window)
        correct_grid(Dem(grid, ArrayRaster(heights)), window, Settings(radius, **options), Tiler(output, Silent()))
        return output.values

    found = correct(Window(0, 40, 150, 100))
    assert "sum_waves" in used and ("blur_rim" in used) == blurred
    assert found[:, 30] == pytest.approx(correct(Window(0, 70, 150, 71), method=Method.DIRECT)[:, 0], abs=0.01)


def test_the_fade_keeps_a_tight_tolerance_around_a_high_peak(use_loops, used):
    use_loops("plain")
    rows, columns = np.indices((330, 250)) - np.array([165, 125])[:, None, None]
    heights = 3000 * np.exp(-np.hypot(rows * DY, columns * DX) / 500)
    found = terrain_correction(heights, DX, DY, tolerance=0.001, window=np.s_[165:205, 125:165])
    assert found[0, 0] == pytest.approx(prism_sum(heights, DX, DY, 125 * DX, 165 * DY, 3000, 1e5), abs=0.001)


@pytest.mark.parametrize("radius", [45, 70, 100, 130, 1e5])
def test_lookups_alone_replace_the_exact_bodies(either_loops, used, monkeypatch, radius):
    """The small rings end before, in and behind the lookups' fade."""
    monkeypatch.setattr(costs, "FITTING_COST", 1e15)
    found = terrain_correction(ROUGH, DX, DY, radius, window=WINDOW)
    assert used == {"sum_lookups"}
    for row, column in probes(found):
        exact = prism_sum(ROUGH, DX, DY, (column + 30) * DX, row * DY, ROUGH[row, column + 30], radius)
        assert found[row, column] == pytest.approx(exact, abs=0.01)


@pytest.mark.parametrize("radius", [2000, 7900, 1e5])
def test_a_tile_keeps_to_the_memory_that_it_asks_for(use_loops, radius):
    use_loops("plain")
    heights = rough_ground(4, (512, 512), 25.0)
    quantity, accuracy = quantity_of("correction", ROUGH, 0.01)
    asked = room_for(pyramid_of(heights), quantity, Settings(radius), accuracy)
    tracemalloc.start()
    try:
        terrain_correction(heights, DX, DY, radius, threads=1)
        assert tracemalloc.get_traced_memory()[1] < asked * 2**20
    finally:
        tracemalloc.stop()


@examples(15)
@given(SEEDS, st.integers(1, 30), st.integers(1, 30), st.integers(0, 20))
def test_the_spans_hold_every_rise_within_their_bands(seed, rows, columns, top):
    heights = with_voids(seed, np.random.default_rng(seed).standard_cauchy((45, 50)), 0.2)
    window = Window(top, 7, top + 13, 24)
    elevations = heights[window.slices]
    spans = Relief(pyramid_of(heights).sheet, window, elevations, (rows, columns), 0.0).spans()
    for row, column in np.argwhere(np.isfinite(elevations)) + (top, 7):
        for end, span in zip(BAND_ENDS, spans):
            down, across = min(end, rows), min(end, columns)
            near = heights[max(row - down, 0) : row + down + 1, max(column - across, 0) : column + across + 1]
            assert (
                span.low
                <= np.nanmin(near) - heights[row, column]
                <= np.nanmax(near) - heights[row, column]
                <= span.high
            )
