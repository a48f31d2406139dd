"""The adjustment against made-up surveys, and against dense least squares."""

import numpy as np
import pytest
from gravterrain.core import AdjustmentOptions, InputError, MeterReadings, Tide, adjust_readings, tide_correction
from gravterrain.core.fieldwork.repeats import Visits
from support import Log

START = np.datetime64("2024-03-01T08:00")
TRUTH = 979_000 + np.random.default_rng(1).uniform(0, 100, 12)
BASE = {"0": TRUTH[0]}


def survey(seed=0, noise=0.005):
    """Eight loops from station 0, by two meters. Gives the fields, and each reading's station, loop and hours."""
    random = np.random.default_rng(seed)
    station = np.concatenate([[0, *random.permutation(np.arange(1, 12))[:10], 0] for _ in range(8)])
    loop, hours = np.repeat(np.arange(8), 12), np.tile(np.arange(12) / 2, 8)
    zero = random.uniform(975e3, 976e3, 8)[loop] + random.normal(0, 0.02, 8)[loop] * hours
    fields = {
        "station": station.astype(str),
        "time": START + (60 * (24 * loop + hours)).astype("timedelta64[m]"),
        "reading": TRUTH[station] - zero + random.normal(0, noise, len(loop)),
        "meter": np.where(loop % 2, "A", "B"),
        "tide_applied": 1,
    }
    return fields, station, loop, hours


def adjusted(fields, bases=BASE, **options):
    result = adjust_readings(MeterReadings(**fields), bases, AdjustmentOptions(**options), log := Log())
    return result, log


def errors(result):
    return result.gravity - TRUTH[result.station.astype(int)]


@pytest.mark.parametrize("degree", [0, 1, 3])
@pytest.mark.parametrize("weighted", [False, True])
def test_values_and_deviations_are_those_of_dense_least_squares(degree, weighted):
    fields, station, loop, hours = survey()
    sd = np.random.default_rng(2).uniform(0, 0.03, len(loop))
    root = 1 / np.maximum(sd, 0.005) if weighted else np.ones(len(sd))
    design = np.hstack([np.eye(12)[station, 1:], *(np.eye(8)[loop] * hours[:, None] ** k for k in range(degree + 1))])
    inverse = np.linalg.pinv(design * root[:, None])
    solution = inverse @ (fields["reading"] * root)
    residual = fields["reading"] - design @ solution
    sigma = np.sqrt(np.sum((residual * root) ** 2) / (len(loop) - design.shape[1]))
    result, _ = adjusted(fields | {"sd": sd}, drift_degree=degree, weighted=weighted)
    order = result.station.astype(int)
    assert result.gravity == pytest.approx(TRUTH[0] + np.append(0, solution[:11])[order], abs=1e-6)
    assert result.gravity_sd == pytest.approx(sigma * np.append(0, np.linalg.norm(inverse[:11], axis=1))[order], 1e-4)
    assert result.residual == pytest.approx(residual, abs=1e-6)


def test_clean_surveys_raise_no_alarm():
    assert sum(bool(adjusted(survey(seed)[0])[1].warnings) for seed in range(40)) <= 2


def test_an_outlier_is_flagged_and_kept_until_it_is_switched_off():
    fields = survey()[0]
    fields["reading"][30] += 0.1
    result, _ = adjusted(fields)
    assert np.flatnonzero(result.outlier).tolist() == [30]
    assert result.readings.sum() == 96
    assert Visits(result).repeats()[0].station == fields["station"][30]
    result, log = adjusted(fields | {"active": np.arange(96) != 30})
    assert (result.readings.sum(), log.warnings) == (95, [])


def test_a_tare_is_placed_and_measured():
    fields = survey()[0]
    fields["reading"][30:36] += 0.15
    (tare,) = adjusted(fields)[0].tares
    assert tare[:3] == (2, 29, 30)
    assert tare.step == pytest.approx(0.15, abs=0.02)


def test_an_island_and_an_open_loop_are_named_and_the_rest_is_solved():
    fields = survey()[0]
    more = {
        "station": ["x", "y", "x", "0", "0", "z"],
        "time": START + np.array([0, 60, 120, 1440, 1441, 1600], "timedelta64[m]"),
        "reading": [1, 2, 1, 5, 5.001, 6],
        "meter": ["C"] * 6,
    }
    result, log = adjusted(fields | {name: np.append(fields[name], more[name]) for name in more})
    assert result.station[np.isnan(result.gravity)].tolist() == ["x", "y", "z"]
    assert result.gravity[:12] == pytest.approx(adjusted(fields)[0].gravity, abs=1e-6)
    assert log.warned("no gravity: x, y.")
    assert log.warned("not determined: C 2024-03-02 08:00.")


def test_each_meter_gets_its_scale_from_two_bases_and_none_from_one():
    fields = survey(noise=0)[0]
    fields["reading"] /= np.where(fields["meter"] == "A", 1.002, 0.999)
    result, _ = adjusted(fields, BASE | {"5": TRUTH[5]}, solve_scale=True)
    assert {name: scale for name, (scale, _) in result.scales.items()} == pytest.approx({"A": 1.002, "B": 0.999})
    assert errors(result) == pytest.approx(0, abs=1e-6)
    with pytest.raises(InputError, match="two bases"):
        adjusted(fields, solve_scale=True)


@pytest.mark.parametrize(
    ("tide", "applied", "wrong"), [(Tide.METER, 0, 0), (Tide.METER, 1, 0), (Tide.LONGMAN, 1, 0.03)]
)
def test_scale_tide_and_tripod_are_undone(tide, applied, wrong):
    fields = survey(noise=0)[0]
    true, lift = tide_correction(10, 50, 0, fields["time"]), np.random.default_rng(3).uniform(0, 1, 96)
    own = true + wrong * np.sin(np.arange(96))
    fields["reading"] = (fields["reading"] - true - 0.25 * lift) / 1.01 + applied * own
    fields |= {"meter_tide": own, "tide_applied": applied, "instrument_height": lift, "longitude": 10, "latitude": 50}
    assert errors(adjusted(fields, tide=tide, scale=1.01, gradient=0.25)[0]) == pytest.approx(0, abs=1e-6)


def test_two_loops_that_disagree_on_a_difference_are_listed_with_it():
    time = START + np.array([0, 1, 24, 25], "timedelta64[h]")
    fields = {"station": ["0", "1"] * 2, "time": time, "reading": [0, 5, 10, 15.1], "loop": list("7799")}
    (found,) = Visits(adjusted(fields, tide=Tide.AS_RECORDED, drift_degree=0)[0]).disagreements([0, 1])
    assert found == (("7", "9"), ("1", "0"), pytest.approx(0.1))


def test_errors_of_setting_up_are_no_tares():
    for seed in range(10):
        fields = {
            name: np.repeat(values, 4) if np.ndim(values) else values for name, values in survey(seed, 0.02)[0].items()
        }
        assert adjusted(fields)[0].tares == []


def test_a_closure_is_the_last_reading_at_the_base_less_the_first():
    fields = survey()[0]
    closures = Visits(adjusted(fields)[0]).closures()
    assert [each.difference for each in closures] == pytest.approx(fields["reading"][11::12] - fields["reading"][::12])


def test_without_a_base_the_first_station_is_zero_and_a_misspelt_one_is_refused():
    result, log = adjusted(survey()[0], {})
    assert result.gravity[0] == 0
    assert log.warned("relative to 0")
    with pytest.raises(InputError, match="Spell them alike"):
        adjusted(survey()[0], {"O": 1.0})
    with pytest.raises(InputError, match="needs a position"):
        adjusted(survey()[0] | {"tide_applied": 0})
