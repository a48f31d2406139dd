"""The effect of masses and the isostatic anomaly, in real QGIS."""

import re

import numpy as np
import pytest
from brute_force import prism_field
from osgeo import gdal
from qgis.core import QgsProject
from samples import write_raster
from support import column, point_layer, read_raster, rough_ground

G, R = 6.6743e-11, 6_371_000.0
HEIGHTS = rough_ground(43, (40, 50), 15).round()
#: Just north of the equator on UTM's central meridian, where a map metre is 1/0.9996 ground metres.
GRID, CELL, EQUATOR = (499_250.0, 30.0, 0.0, 1300.0, 0.0, -30.0), 30 / 0.9996, 978032.67715
NODES = [(5, 7), (20, 25), (33, 41)]


@pytest.fixture
def dem(tmp_path):
    return {"DEM": write_raster(tmp_path / "dem.tif", HEIGHTS, GRID, crs="EPSG:32611"), "RADIUS": 500, "GEOMETRY": 0}


def stations():
    rows = [((GRID[0] + 30 * j + 15, GRID[3] - 30 * i - 15), float(HEIGHTS[i, j])) for i, j in NODES]
    return {"INPUT": point_layer(rows, "h:double"), "HEIGHT_FIELD": "h", "SURFACE": 1}


def by_prisms(floors=0.0, density=2670):
    """g_z, zeta, xi and eta, each by node."""
    sums = [prism_field(HEIGHTS, floors, density, CELL, CELL, j * CELL, i * CELL, HEIGHTS[i, j], 500) for i, j in NODES]
    (down, east, north, potential), angle = np.transpose(sums), -np.degrees(3600) / EQUATOR
    return {"g_z": down, "zeta": potential * 1e5 / EQUATOR, "xi": angle * north, "eta": angle * east}


LIMITS = {"g_z": 0.01, "zeta": 0.001, "xi": 0.002, "eta": 0.002}


@pytest.mark.short
def test_the_grid_has_a_named_band_for_each_result_and_is_styled(qgis, dem):
    path = qgis.run("masseffect", **dem, QUANTITIES=[2, 0, 1], load=True)["OUTPUT"]
    (layer,) = QgsProject.instance().mapLayers().values()
    bands = {band["description"]: band for band in gdal.Info(layer.source(), format="json")["bands"]}
    assert [band["unit"] for band in bands.values()] == ["mGal", "m²/s²", "m", "arcsec", "arcsec"], path
    for name, expected in by_prisms().items():
        values = read_raster(layer.source(), bands[name]["band"])
        assert [values[node] for node in NODES] == pytest.approx(expected, abs=LIMITS[name])
    assert layer.name() == "Effect of topography: g_z, dem" and layer.renderer().type() == "singlebandpseudocolor"


def test_stations_get_the_field_of_a_layer_at_any_depth(qgis, dem, tmp_path):
    floor = write_raster(tmp_path / "floor.tif", np.full((3, 3), -60_000.0), (-119, 1, 0, 2, 0, -1))
    chosen = {"MASSES": 4, "REFERENCE": floor, "DENSITY_CONTRAST": -300, "QUANTITIES": [0, 1, 2]}
    layer = qgis.run("stationmasseffect", **stations(), **dem, **chosen)["OUTPUT"]
    for name, expected in by_prisms(-60_000.0, -300).items():
        assert column(layer, name) == pytest.approx(expected, abs=LIMITS[name])


def test_the_reference_that_is_written_out_gives_the_same_residual_terrain(qgis, dem, tmp_path):
    mean = str(tmp_path / "mean.tif")
    first = qgis.run("masseffect", **dem, MASSES=3, REFERENCE_WIDTH=9 * CELL, REFERENCE_OUTPUT=mean)["OUTPUT"]
    reference = read_raster(mean)
    assert reference[20, 25] == pytest.approx(HEIGHTS[16:25, 21:30].mean(), abs=0.01)
    harmonic = -4e5 * np.pi * G * 2670 * np.array([max(reference[node] - HEIGHTS[node], 0) for node in NODES])
    for path in (first, qgis.run("masseffect", **dem, MASSES=3, REFERENCE=mean)["OUTPUT"]):
        down, correction = ([read_raster(path, band)[node] for node in NODES] for band in (1, 2))
        assert down == pytest.approx(by_prisms(reference)["g_z"] + harmonic, abs=0.01)
        assert correction == pytest.approx(harmonic, abs=0.001) and harmonic.any()


def test_bad_choices_are_refused_with_their_cure(qgis, dem, tmp_path):
    small = write_raster(tmp_path / "small.tif", np.zeros((9, 9)), GRID, crs="EPSG:32611")
    deep = write_raster(tmp_path / "deep.tif", HEIGHTS - 5000, GRID, crs="EPSG:32611")
    for parameters, cure in (
        ({"MASSES": 3, "REFERENCE": small}, "Use a larger reference"),
        ({"MASSES": 4}, "Give the second one"),
        ({"MASSES": 1, "DENSITY_CONTRAST": 0}, "cannot be zero"),
        ({"MASSES": 1, "CRUST_THICKNESS": 30}, "not kilometres"),
        ({"MASSES": 1, "COMPENSATION": 1, "COMPENSATION_DEPTH": 2000, "DEM": deep, "SEA": 1}, "greater depth"),
        ({"REFERENCE_OUTPUT": str(tmp_path / "mean.tif")}, "Skip that output"),
    ):
        assert cure in qgis.refusal("masseffect", **dem | parameters, OUTPUT=str(tmp_path / "out.tif"))
    assert {path.name for path in tmp_path.iterdir()} == {"dem.tif", "small.tif", "deep.tif"}


def test_a_parameter_of_other_masses_draws_a_warning(qgis, dem):
    qgis.run("masseffect", **dem, CRUST_THICKNESS=25_000)
    assert qgis.log.warned("no effect: Airy: normal thickness")


def survey(tmp_path, rows=720):
    """Two stations on an Earth that is 1,000 m high everywhere, or on its northern part.

    Cells keep their places on the ellipsoid, whose flattening has no effect on a shell's attraction at these latitudes.
    """
    globe = write_raster(tmp_path / "globe.tif", np.full((rows, 1440), 1000.0), (-180, 0.25, 0, 90, 0, -0.25))
    layer = point_layer(
        [((10.3, 35.3), 1000.0, 979_400.0), ((-71, -35.2), 1000.0, 979_500.0)], "h:double g:double", "EPSG:4326"
    )
    return {"INPUT": layer, "HEIGHT_FIELD": "h", "GRAVITY_FIELD": "g", "DEM": globe}


#: The attraction (mGal) on top of that shell. Its compensation is a shell of the opposite mass.
SHELL = 4e5 * np.pi / 3 * G * 2670 * ((R + 1000) ** 3 - R**3) / (R + 1000) ** 2


@pytest.mark.parametrize("isostasy", [1, 2])
@pytest.mark.parametrize("geometry", [1, 2])
def test_a_compensated_shell_leaves_the_free_air_anomaly(qgis, tmp_path, isostasy, geometry):
    layer = qgis.run("bougueranomaly", **survey(tmp_path), GEOMETRY=geometry, ISOSTASY=isostasy)["OUTPUT"]
    if geometry == 2:
        assert column(layer, "isostatic") == pytest.approx([-SHELL] * 2, abs=0.01)
    assert not qgis.log.warned("far zone")
    assert column(layer, "iso") == pytest.approx(column(layer, "faa"), abs=0.02)


def test_the_map_and_the_report_show_the_isostatic_anomaly(qgis, tmp_path):
    report = tmp_path / "report.html"
    name = qgis.run("bougueranomaly", **survey(tmp_path, 360), GEOMETRY=1, ISOSTASY=1, REPORT=str(report), load=True)
    layer, page = QgsProject.instance().mapLayer(name["OUTPUT"]), report.read_text(encoding="utf-8")
    assert layer.name() == "Isostatic anomalies of survey"
    assert all('"iso"' in rule.filterExpression() for rule in layer.renderer().rootRule().children())
    assert float(re.search(r"cover only (\S+) % of the Earth", page)[1]) == pytest.approx(50, abs=0.5)
    assert ">iso<" in page and "CRUST_THICKNESS" in page and "COMPENSATION_DEPTH" not in page


def test_isostasy_needs_a_dem_and_the_sphere(qgis, tmp_path):
    assert "spherical" in qgis.refusal("bougueranomaly", **survey(tmp_path), ISOSTASY=1)
    assert "needs a DEM" in qgis.refusal("bougueranomaly", **survey(tmp_path) | {"DEM": None}, ISOSTASY=1, GEOMETRY=1)
