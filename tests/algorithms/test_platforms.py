"""Platforms, tripods and field estimates, in real QGIS."""

import numpy as np
import pytest
from gravterrain.core import hammer_correction
from samples import write_raster
from support import column, point_layer

PLATE, EQUATOR = 2e5 * np.pi * 6.6743e-11, 978032.67715
GRID, SIMPLE = (497_000.0, 100.0, 0.0, 3000.0, 0.0, -100.0), {"FREE_AIR": 1, "ATMOSPHERE": 2}
#: Gravity on a ship over 4,000 m of water.
AT_SEA = EQUATOR - PLATE * 1640 * 4000


def flat(tmp_path, level):
    return {"DEM": write_raster(tmp_path / "flat.tif", np.full((60, 60), level), GRID, "EPSG:32611"), "RADIUS": 2500}


def station(**fields):
    layer = point_layer([((500_010, 0), *fields.values())], " ".join(f"{name}:double" for name in fields))
    return {"INPUT": layer, "GRAVITY_FIELD": "g", "HEIGHT_FIELD": "h" if "h" in fields else None, **SIMPLE}


@pytest.mark.parametrize(
    ("platform", "level", "height", "gravity"),
    [
        (1, -4000.0, 0.0, AT_SEA),
        (2, -4000.0, -4000.0, AT_SEA + (0.3086 - 2 * PLATE * 1030) * 4000),
        (3, 1000.0, 3000.0, EQUATOR - 0.3086 * 3000 + PLATE * 2670 * 1000),
        (4, -4000.0, -4000.0, AT_SEA),
    ],
)
def test_a_flat_world_has_no_anomaly_and_a_forgotten_platform_is_named(
    qgis, tmp_path, platform, level, height, gravity
):
    given, report = station(h=height, g=gravity) | flat(tmp_path, level) | {"SEA": 1}, tmp_path / "report.html"
    layer = qgis.run("bougueranomaly", **given, PLATFORM=platform, REPORT=str(report))["OUTPUT"]
    assert [column(layer, name)[0] for name in ("sba", "tc", "cba")] == pytest.approx([0] * 3, abs=0.005)
    assert not qgis.log.warnings and "Off the ground" in report.read_text(encoding="utf-8")
    qgis.run("bougueranomaly", **given)
    assert qgis.log.warned("PLATFORM")


def test_soundings_alone_serve_a_ship_and_a_floor_meter(qgis):
    floor = AT_SEA + (0.3086 - 2 * PLATE * 1030) * 4000
    for platform, gravity in ((1, AT_SEA), (2, floor)):
        given = station(g=gravity, d=4000 / 0.3048) | {"DEPTH_FIELD": "d", "HEIGHT_UNIT": 1}
        assert column(qgis.run("bougueranomaly", **given, PLATFORM=platform)["OUTPUT"], "sba") == pytest.approx(
            [0], abs=0.001
        )
    assert "depth is unknown" in qgis.refusal("bougueranomaly", **station(g=AT_SEA, h=0.0), PLATFORM=1)
    assert "Give a DEM" in qgis.refusal("bougueranomaly", **station(g=AT_SEA, h=900.0), PLATFORM=3)


@pytest.mark.parametrize(("level", "words"), [(0.0, "no water under 100 %"), (-1200.0, "by 2,800 m")])
def test_soundings_that_the_dem_contradicts_draw_a_warning(qgis, tmp_path, level, words):
    given = station(g=AT_SEA, h=0.0, d=4000.0) | flat(tmp_path, level)
    qgis.run("bougueranomaly", **given, DEPTH_FIELD="d", PLATFORM=1, SEA=1)
    assert qgis.log.warned(words)


def test_a_boat_on_a_lake_with_ellipsoidal_heights(qgis, tmp_path):
    lake = write_raster(tmp_path / "lake.tif", np.full((60, 60), 400.0), GRID, "EPSG:32611")
    geoid = write_raster(tmp_path / "geoid.tif", np.full((4, 4), 25.0), (-119, 1, 0, 2, 0, -1))
    given = station(h=425.0, g=EQUATOR - 0.3086 * 400 + PLATE * (2670 * 100 + 1000 * 300)) | flat(tmp_path, 100.0)
    given |= {"WATER_SURFACE": lake, "LAKE_DENSITY": 1000, "GEOID": geoid, "PLATFORM": 1}
    for datum in (0, 1):
        layer = qgis.run("bougueranomaly", **given, HEIGHT_DATUM=datum)["OUTPUT"]
        assert column(layer, "cba") == pytest.approx([datum * 25 * (0.3086 - PLATE * 2670)], abs=0.005)


def test_a_ships_complete_anomaly_errs_as_its_floor_does(qgis, tmp_path):
    """Errors of one sign over the whole circle move the floor as a disc."""
    given = station(h=0.0, g=EQUATOR) | flat(tmp_path, -300.0) | {"SEA": 1, "PLATFORM": 1, "SIGMA": 5, "RANGE": 1e7}
    layer = qgis.run("bougueranomaly", **given, SAMPLES=256)["OUTPUT"]
    assert column(layer, "cba_sd") == pytest.approx([5 * PLATE * 1640 * (1 - 300 / np.hypot(300, 2500))], rel=0.15)
    assert column(layer, "sba_sd") == [None] and qgis.log.warned("only cba_sd")


def test_a_tripod_on_a_plain_changes_nothing(qgis, tmp_path):
    gravity = EQUATOR - 0.3086 * 1000.5 + PLATE * 2670 * 1000
    for lift in ({"INSTRUMENT_HEIGHT": 0.5}, {"INSTRUMENT_HEIGHT_FIELD": "up", "INSTRUMENT_HEIGHT": 9}):
        given = station(h=1000.0, g=gravity, up=0.5) | flat(tmp_path, 1000.0) | lift
        assert column(qgis.run("bougueranomaly", **given, TOLERANCE=0.0005)["OUTPUT"], "cba") == pytest.approx(
            [0], abs=0.001
        )


def test_level_zones_are_one_ring():
    zones = {name: np.full(count, -30.0) for name, count in zip("BCDE", (4, 6, 6, 8))}
    assert hammer_correction(zones, 2000) == pytest.approx(
        PLATE * 2000 * (388.1 + np.hypot(2, 30) - np.hypot(390.1, 30))
    )


def test_field_estimates_join_the_correction_from_a_dem(qgis, tmp_path):
    rows = [((500_010, 0), 1000.0, EQUATOR, 0.0, 0.0, 0.0, last) for last in (10.0, None)]
    layer = point_layer(rows, " ".join(f"{name}:double" for name in "hgabcd"))
    inner = qgis.run("hammerzones", INPUT=layer, ZONE_B=list("abcd"), HEIGHT_UNIT=1)
    expected = PLATE * 2670 / 4 * (14.6 + np.hypot(2, 3.048) - np.hypot(16.6, 3.048))
    assert column(inner["OUTPUT"], "tc_inner") == [pytest.approx(expected), None] and inner["INNER_RADIUS"] == 16.6
    assert column(inner["OUTPUT"], "note") == [None, "a compartment has no height"]
    given = {"INPUT": inner["OUTPUT"], "HEIGHT_FIELD": "h", "GRAVITY_FIELD": "g", **flat(tmp_path, 1000.0)}
    joined = qgis.run("bougueranomaly", **given, INNER_TC_FIELD="tc_inner", INNER_RADIUS=16.6)["OUTPUT"]
    assert column(joined, "tc") == [pytest.approx(expected, abs=1e-4), None] and not qgis.log.warned("not complete")
    assert "count twice" in qgis.refusal("bougueranomaly", **given, INNER_TC_FIELD="tc_inner")
    qgis.run("bougueranomaly", **given, INNER_RADIUS=16.6)
    assert qgis.log.warned("cba is not complete")
    assert "has 6 compartments" in qgis.refusal("hammerzones", INPUT=layer, ZONE_C=list("abcd"))
    assert "at least one" in qgis.refusal("hammerzones", INPUT=layer)
