"""The spline in tension, its blanks and its cross-validation."""

import numpy as np
import pytest
from gravterrain.core import InputError, anomaly_map
from gravterrain.core.gridding import multigrid, spline
from gravterrain.core.gridding.plate import Plate, Springs
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.ndimage import map_coordinates
from scipy.sparse.linalg import spsolve
from scipy.spatial.distance import cdist

pytestmark = pytest.mark.filterwarnings("error::gravterrain.core.TerrainWarning")


def hills(x, y):
    return 20 * np.sin(x / 900) * np.cos(y / 1300) + 0.002 * x - 40


def survey(count=400, seed=0, side=10_000):
    return np.random.default_rng(seed).uniform(0, side, (2, count))


def at(found, x, y):
    return map_coordinates(found.values, found.frame.places(x, y), order=1, mode="nearest")


def centres(found):
    return found.frame.centres(*np.indices(found.values.shape))


def some_springs(shape, count, seed=0):
    random = np.random.default_rng(seed)
    return Springs(*(random.uniform(0, size - 1, count) for size in shape), random.uniform(1, 30, count))


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.integers(3, 30), st.integers(3, 30), st.floats(0, 1))
def test_the_stiffness_gives_the_energy_of_the_plate_and_its_springs(rows, columns, tension):
    springs, z = some_springs((rows, columns), 12), np.random.default_rng(1).normal(size=(rows, columns))
    bends = [np.diff(z, 2, 0), np.diff(z, 2, 1), 2**0.5 * np.diff(np.diff(z, 1, 0))]
    energy = (1 - tension) * sum((each**2).sum() for each in bends)
    energy += tension * sum((np.diff(z, 1, axis) ** 2).sum() for axis in (0, 1))
    energy += springs.weights @ map_coordinates(z, springs[:2], order=1) ** 2
    plate = Plate((rows, columns), 1 - tension, tension, springs, float)
    assert np.vdot(z, plate.resistance(z, np.empty_like(z))) == pytest.approx(energy)
    assert plate.matrix() @ z.ravel() == pytest.approx(plate.resistance(z, np.empty_like(z)).ravel())


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize(
    ("shape", "tension"), [((150, 131), 0.25), ((150, 131), 1e-7), ((9, 1500), 0.25), ((90, 90), 1)]
)
def test_multigrid_reaches_the_direct_solution(monkeypatch, shape, tension, dtype):
    monkeypatch.setattr("gravterrain.core.gridding.plate.STRIP_NODES", 3000)
    springs, values = some_springs(shape, 60), np.random.default_rng(2).normal(size=60)
    exact = Plate(shape, 1 - tension, tension, springs, float)
    found = multigrid.solve(Plate(shape, 1 - tension, tension, springs, dtype), springs, values, 2e-4, lambda _: None)
    assert found.heights.ravel() == pytest.approx(
        spsolve(exact.matrix().tocsc(), exact.pull(values).ravel()), abs=0.003
    )


@pytest.mark.parametrize("tension", [0, 0.25, 1])
@pytest.mark.parametrize("count", [3, 200])
def test_a_plane_stays_a_plane_wherever_in_their_cells_the_stations_are(tension, count):
    x, y = survey(count)
    found = anomaly_map(x, y, 0.01 * x - 0.02 * y + 978_000, 400, tension=tension, blanking=0)
    east, north = centres(found)
    assert found.values == pytest.approx(0.01 * east - 0.02 * north + 978_000, abs=1e-4)


def test_a_smooth_field_is_recovered_between_the_stations_and_at_them():
    (x, y), (other_x, other_y) = survey(1500), survey(300, 1, 8000) + 1000
    found = anomaly_map(x, y, hills(x, y), 100)
    assert np.std(at(found, other_x, other_y) - hills(other_x, other_y)) < 0.15
    assert np.std(at(found, x, y) - hills(x, y)) < 0.03


def test_tension_keeps_the_far_field_within_the_data():
    # The survey is symmetric, so that it has no trend.
    x, y = np.c_[survey(150, side=4000), 4000 - survey(150, side=4000)]
    values, extent = 10 * np.cos(np.hypot(x - 2000, y - 2000) / 1200), (-20_000, 24_000) * 2
    taut, slack = (anomaly_map(x, y, values, 200, extent=extent, tension=t, blanking=0).values for t in (0.25, 0))
    assert np.abs(taut).max() < 12 < 50 < np.abs(slack).max()


def test_the_misfits_are_those_of_maps_made_without_each_station():
    x, y = survey(120, side=5000)
    values, options = hills(x, y), {"cell_size": 110, "extent": (-300, 5300) * 2, "blanking": 0}
    found, true = anomaly_map(x, y, values, **options), []
    cells = np.rint(found.frame.places(x, y)).T
    for k in range(0, 120, 3):
        others = (cells != cells[k]).any(axis=1)
        true.append(values[k] - at(anomaly_map(x[others], y[others], values[others], **options), x[[k]], y[[k]])[0])
    assert np.std(found.misfits[::3] - true) < 0.3 * np.std(true)
    assert found.rms == pytest.approx(np.sqrt(np.mean(found.misfits**2)))


def test_a_wrong_station_is_named_and_its_neighbours_are_not():
    x, y = survey(1200)
    values = hills(x, y) + np.random.default_rng(3).normal(0, 0.2, 1200)
    assert not anomaly_map(x, y, values).outliers.any()
    values[[5, 700]] += [8, -8]
    found = anomaly_map(x, y, values)
    assert found.outliers[[5, 700]].all()
    # Of two stations side by side, nothing tells which is the wrong one.
    assert cdist(np.c_[x, y][found.outliers], np.c_[x, y][[5, 700]]).min(axis=1).max() < found.frame.cell
    assert found.misfits[[5, 700]] == pytest.approx([8, -8], abs=1.5)


@pytest.mark.parametrize("blanking", [130, 700, 2500])
def test_exactly_the_cells_far_from_every_station_are_blank(blanking):
    x, y = survey(25)
    found = anomaly_map(x, y, hills(x, y), 70, blanking=blanking)
    gaps = cdist(np.reshape(centres(found), (2, -1)).T, np.c_[x, y]).min(axis=1)
    assert np.array_equal(np.isnan(found.values).ravel(), gaps > blanking)


def test_repeats_missing_values_and_the_order_change_nothing():
    x, y = survey(200)
    values, order = hills(x, y), np.random.default_rng(4).permutation(401)
    plain = anomaly_map(x, y, values)
    x, y, values = np.r_[x, x, 5e6][order], np.r_[y, y, 0][order], np.r_[values + 1, values - 1, np.nan][order]
    awkward = anomaly_map(x, y, values)
    assert awkward.frame == plain.frame
    assert awkward.values == pytest.approx(plain.values, abs=0.01, nan_ok=True)
    assert list(np.isnan(awkward.misfits)) == list(np.isnan(values))
    assert awkward.rms > plain.rms


def test_flight_lines_set_the_cells_and_the_blanks_by_their_distance_apart():
    x, y = (each.ravel() for each in np.meshgrid(np.arange(0, 20_000, 10.0), np.arange(0, 20_001, 1000.0)))
    y = y + 30 * np.sin(x / 700 + y)
    found = anomaly_map(x, y, hills(x / 3, y / 3))
    assert 100 <= found.frame.cell <= 250
    assert not np.isnan(found.values).any()
    assert np.std(found.values - hills(*np.divide(centres(found), 3))) < 0.3


@pytest.mark.parametrize("tension", [0, 0.25])
@pytest.mark.parametrize("slope", [0, 0.7])
def test_a_profile_is_mapped_along_its_line_with_a_warning(log, tension, slope):
    x = np.linspace(0, 6000, 61)
    found = anomaly_map(x, slope * x, hills(x, 0), tension=tension, monitor=log)
    assert len(log.warnings) == 1
    assert log.warned("along one line")
    assert at(found, x, slope * x) == pytest.approx(hills(x, 0), abs=0.2)
    assert np.nanmax(np.abs(found.values - hills(x, 0).mean())) < 30


def test_a_winding_road_is_mapped_near_the_road():
    along = np.linspace(0, 1, 150)
    x, y = 10_000 * along, 3000 * np.sin(7 * along)
    found = anomaly_map(x, y, hills(x, y))
    assert at(found, x, y) == pytest.approx(hills(x, y), abs=0.01 * np.ptp(hills(x, y)))
    assert 0.2 < np.isnan(found.values).mean() < 0.9


def test_stations_beyond_the_extent_shape_its_edge():
    x, y = survey(900)
    whole = anomaly_map(x, y, hills(x, y), 100, extent=(0, 10_000) * 2, blanking=0)
    part = anomaly_map(x, y, hills(x, y), 100, extent=(3000, 6000, 4000, 8000), blanking=0)
    assert part.values == pytest.approx(whole.values[20:60, 30:60], abs=0.05)
    assert np.isfinite(part.misfits).sum() == part.frame.box.holds(x, y).sum()


def test_a_grid_that_is_too_large_is_refused_with_cells_that_fit():
    x, y = survey(50)
    with pytest.raises(InputError, match="would fit") as refusal:
        anomaly_map(x, y, x, 0.001, memory_limit=230)
    assert anomaly_map(x, y, x, refusal.value.message.values["fitting"], memory_limit=230).values.size > 50_000


@pytest.mark.parametrize(
    ("places", "options", "cause"),
    [
        ([5, 5, 5], {}, "two places"),
        ([np.nan] * 3, {}, "two places"),
        ([1, 2, 4], {"tension": 2}, "tension"),
        ([1, 2, 4], {"cell_size": 0}, "cell size"),
        ([1, 2, 4], {"cell_size": 1e-300}, "would fit"),
        ([1, 2, 4], {"extent": (10, 20, 10, 20)}, "inside the extent"),
        ([1, 2, 4], {"extent": (0, 0, 0, 9)}, "no area"),
        ([1, 2, 4], {"blanking": 1e-9}, "would be blank"),
    ],
)
def test_refusals(places, options, cause):
    with pytest.raises(InputError, match=cause):
        anomaly_map(places, np.square(places), [1, 2, 3], **options)


def test_a_surface_that_has_not_settled_is_reported(monkeypatch, log):
    monkeypatch.setattr(multigrid, "MOST_ITERATIONS", 3)
    x, y = survey()
    spline.spline((102, 102), spline.Scattered(x / 100, y / 100, hills(x, y)), 0.25, log)
    assert log.warned("not settled")
