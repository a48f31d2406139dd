"""The algorithms in real QGIS: `processing.run`, a saved model, and qgis_process."""

import subprocess
import sys

import numpy as np
import pytest
from brute_force import prism_sum
from checkout import ROOT, QgisProcess
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterRasterLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from samples import write_raster
from support import column, point_layer, read_raster, rough_ground

HEIGHTS = rough_ground(31, (40, 50), 15).round()
#: On UTM's central meridian, a map metre is 1/0.9996 ground metres.
GRID, CELL = (499_250.0, 30.0, 0.0, 4_000_000.0, 0.0, -30.0), 30 / 0.9996
NODES = [(5, 7), (20, 25), (33, 41)]
PLACES = [(GRID[0] + 30 * (j + 0.5), GRID[3] - 30 * (i + 0.5)) for i, j in NODES]
LEVELS = [float(HEIGHTS[node]) for node in NODES]
EXPECTED = pytest.approx(
    [prism_sum(HEIGHTS, CELL, CELL, j * CELL, i * CELL, HEIGHTS[i, j], 500) for i, j in NODES], abs=0.01
)


@pytest.fixture
def dem(tmp_path):
    return write_raster(tmp_path / "hills.tif", HEIGHTS, GRID, "EPSG:32611")


@pytest.fixture
def correct(qgis, dem):
    def run(stations, **parameters):
        parameters = {"INPUT": stations, "DEM": dem, "RADIUS": 500, "SURFACE": 1} | parameters
        return qgis.run("stationterraincorrection", **parameters)["OUTPUT"]

    return run


def at_nodes(path):
    return [read_raster(path)[node] for node in NODES]


def test_the_grid_has_its_values_statistics_and_settings(qgis, dem, tmp_path):
    results = qgis.run("terraincorrection", DEM=dem, RADIUS=500, OUTPUT=str(tmp_path / "tc.tif"))
    values, dataset = read_raster(results["OUTPUT"]), gdal.Open(results["OUTPUT"])
    assert at_nodes(results["OUTPUT"]) == EXPECTED
    statistics = [results[name] for name in ("MIN", "MAX", "MEAN", "STD")]
    assert statistics == pytest.approx([values.min(), values.max(), values.mean(), values.std()])
    band = dataset.GetRasterBand(1)
    assert (band.GetDescription(), band.GetUnitType(), band.DataType) == ("tc", "mGal", gdal.GDT_Float32)
    assert dataset.GetGeoTransform() == GRID
    assert {"RADIUS": "500.0", "DENSITY": "2670.0", "METHOD": "automatic"}.items() <= dataset.GetMetadata().items()
    assert qgis.log.fractions == sorted(qgis.log.fractions)


def test_results_arrive_named_and_styled(qgis, dem, correct):
    qgis.run("terraincorrection", load=True, DEM=dem, RADIUS=500)
    correct(point_layer([(place,) for place in PLACES]), load=True)
    (grid,) = QgsProject.instance().mapLayersByName("Terrain correction of hills")
    assert grid.renderer().shader().rasterShaderFunction().legendSettings().suffix() == " mGal"
    (points,) = QgsProject.instance().mapLayersByName("Terrain corrections at survey")
    assert "mGal" in points.renderer().legendSymbolItems()[0].label()


def test_every_algorithm_has_help_and_every_parameter_a_tooltip(qgis):
    algorithms = QgsApplication.processingRegistry().providerById("gravterrain").algorithms()
    assert algorithms
    for algorithm in algorithms:
        assert len(algorithm.shortHelpString()) > 200
        assert [parameter.name() for parameter in algorithm.parameterDefinitions() if not parameter.help()] == []


def test_a_crs_assigned_in_qgis_wins(qgis, tmp_path):
    layer = QgsRasterLayer(write_raster(tmp_path / "bare.tif", HEIGHTS, GRID, None))
    assert "Assign" in qgis.refusal("terraincorrection", DEM=layer)
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32611"))
    assert at_nodes(qgis.run("terraincorrection", DEM=layer, RADIUS=500)["OUTPUT"]) == EXPECTED


def test_stations_in_another_crs_with_missing_values_keep_their_rows(correct):
    crs = [QgsCoordinateReferenceSystem(name) for name in ("EPSG:32611", "EPSG:4326")]
    points = [QgsCoordinateTransform(*crs, QgsProject.instance()).transform(*place) for place in PLACES]
    places = [f"MultiPoint(({point.x()!r} {point.y()!r}))" for point in points]
    rows = [(place, f"00{k}", f"{level:.1f}".replace(".", ",")) for k, (place, level) in enumerate(zip(places, LEVELS))]
    rows += [(None, "a", "5"), (places[0], "b", None), (places[0], "c", "-9999"), ("MultiPoint((0 0))", "d", "5")]
    result = correct(point_layer(rows, "name:string z:string", "EPSG:4326", "MultiPoint"), HEIGHT_FIELD="z")
    assert result.fields().names() == ["name", "z", "tc", "dem_height", "h_diff", "coverage", "note", "tc_bend"]
    assert column(result, "name") == ["000", "001", "002", "a", "b", "c", "d"]
    assert column(result, "tc")[:3] == EXPECTED
    assert column(result, "tc")[3:] == [None] * 4
    assert column(result, "note")[2:] == [
        None,
        "no single valid position",
        "no valid height",
        "no valid height; a placeholder such as -99 or -9999 was taken as missing",
        "outside the DEM",
    ]


def test_ellipsoidal_heights_in_feet_from_z(correct, tmp_path):
    geoid = write_raster(tmp_path / "geoid.tif", np.full((18, 36), -31.0), (0, 10, 0, 90, 0, -10))
    rows = [(f"PointZ({x} {y} {(level - 31) / 0.3048})",) for (x, y), level in zip(PLACES, LEVELS)]
    result = correct(point_layer(rows, kind="PointZ"), GEOID=geoid, HEIGHT_UNIT=1)
    assert column(result, "h_diff") == pytest.approx([0, 0, 0], abs=1e-6)
    assert column(result, "tc") == EXPECTED


def test_a_selection(correct):
    layer = point_layer([(place,) for place in [(0, 0), *PLACES]])
    QgsProject.instance().addMapLayer(layer)
    layer.selectByIds([2, 3, 4])
    tc = column(correct(QgsProcessingFeatureSourceDefinition(layer.id(), True)), "tc")
    assert sorted(tc) == pytest.approx(sorted(EXPECTED.expected), abs=0.01)


@pytest.mark.parametrize(("name", "height_field"), [("out.gpkg", "dem_height_2"), ("out.shp", "dem_heig_2")])
def test_existing_fields_are_never_overwritten(qgis, correct, tmp_path, name, height_field):
    rows = [(place, fid, 1.5, 2.5) for place, fid in zip(PLACES, (9, 9, 2))]
    result = correct(point_layer(rows, "fid:integer TC:double dem_height:double"), OUTPUT=str(tmp_path / name))
    assert (column(result, "fid"), column(result, "TC")) == ([9, 9, 2], [1.5] * 3)
    assert (column(result, "tc_2"), column(result, height_field)) == (EXPECTED, LEVELS)
    assert qgis.log.warned("tc_2")


def test_a_prefix_goes_before_every_new_name(correct):
    names = correct(point_layer([(PLACES[0],)]), PREFIX="far_").fields().names()
    assert names == ["far_tc", "far_dem_height", "far_h_diff", "far_coverage", "far_note"]


def test_bad_input_names_its_cure_and_leaves_files_alone(qgis, dem, tmp_path):
    (old := tmp_path / "old.tif").write_text("old")
    web = QgsRasterLayer("type=xyz&url=file:///tiles/{z}/{x}/{y}.png", "tiles", "wms")
    for parameters, cure in [
        ({"DENSITY": 2.67}, "kg/m³: 2670"),
        ({"INNER_RADIUS": 2e5}, "Lower the inner radius"),
        ({"EXTENT": "0,1,0,1 [EPSG:32611]"}, "off the DEM"),
        ({"DEM": web}, "export the layer"),
        ({"DEM": str(old)}, "truncated or damaged"),
        ({"OUTPUT": dem}, "also an input"),
        ({"OUTPUT": str(old / "tc.tif")}, "folder that you can write to"),
    ]:
        assert cure in qgis.refusal("terraincorrection", **{"DEM": dem, "OUTPUT": str(old)} | parameters)
    assert old.read_text() == "old"
    assert {path.name for path in tmp_path.iterdir()} <= {"hills.tif", "hills.tif.aux.xml", "old.tif"}


def test_stations_cannot_be_written_over_themselves(qgis, dem, correct, tmp_path):
    path = correct(point_layer([(PLACES[0],)]), OUTPUT=str(tmp_path / "survey.gpkg"))
    assert "also an input" in qgis.refusal("stationterraincorrection", INPUT=QgsVectorLayer(path), DEM=dem, OUTPUT=path)
    assert "also an input" in qgis.refusal("stationterraincorrection", INPUT=path, DEM=dem, OUTPUT=path[:-5])


def test_a_companion_file_of_the_dem_is_not_overwritten(qgis, dem, tmp_path):
    gdal.Translate(source := str(tmp_path / "a.flt"), dem, format="EHdr", outputType=gdal.GDT_Float32)
    assert "also an input" in qgis.refusal("terraincorrection", DEM=source, OUTPUT=str(tmp_path / "a.bil"))


def test_a_tile_of_a_mosaic_of_mosaics_is_not_overwritten(qgis, dem, tmp_path):
    gdal.BuildVRT(inner := str(tmp_path / "inner.vrt"), [dem]).FlushCache()
    gdal.BuildVRT(outer := str(tmp_path / "outer.vrt"), [inner]).FlushCache()
    assert "also an input" in qgis.refusal("terraincorrection", DEM=outer, OUTPUT=dem)


def test_a_density_with_a_zero_too_many_is_refused(qgis, dem):
    assert "No rock has a density of 26700" in qgis.refusal("terraincorrection", DEM=dem, DENSITY=26_700)


def test_a_loaded_layer_shows_the_file_that_replaces_it(qgis, dem, tmp_path):
    path = qgis.run("terraincorrection", DEM=dem, RADIUS=100, OUTPUT=str(tmp_path / "tc.tif"))["OUTPUT"]
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(path))
    layer.dataProvider().sample(QgsPointXY(*PLACES[0]), 1)
    qgis.run("terraincorrection", DEM=dem, RADIUS=500, OUTPUT=path)
    assert [layer.dataProvider().sample(QgsPointXY(*place), 1)[0] for place in PLACES] == EXPECTED


@pytest.mark.parametrize(
    ("algorithm", "name"), [("terraincorrection", "tc.tif"), ("stationterraincorrection", "tc.gpkg")]
)
def test_a_cancelled_run_leaves_the_old_file_and_nothing_else(qgis, dem, tmp_path, algorithm, name):
    (folder := tmp_path / "results").mkdir()
    (old := folder / name).write_text("old")
    feedback = qgis.feedback()
    feedback.progressChanged.connect(lambda percent: percent > 75 and feedback.cancel())
    stations = point_layer([(place,) for place in PLACES])
    assert "Cancelled" in qgis.refusal(algorithm, feedback=feedback, INPUT=stations, DEM=dem, OUTPUT=str(old))
    assert (list(folder.iterdir()), old.read_text()) == ([old], "old")


def test_a_saved_model_runs_in_qgis_process(qgis, dem, tmp_path):
    model, step = (
        QgsProcessingModelAlgorithm("near", "tests"),
        QgsProcessingModelChildAlgorithm("gravterrain:terraincorrection"),
    )
    model.addModelParameter(QgsProcessingParameterRasterLayer("ground"), QgsProcessingModelParameter("ground"))
    step.setChildId("step")
    step.addParameterSources("DEM", [QgsProcessingModelChildParameterSource.fromModelParameter("ground")])
    step.addParameterSources("RADIUS", [QgsProcessingModelChildParameterSource.fromStaticValue(500)])
    output = QgsProcessingModelOutput("tc", "tc")
    output.setChildId("step")
    output.setChildOutputName("OUTPUT")
    step.setModelOutputs({"tc": output})
    model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    path = str(tmp_path / "near.model3")
    assert model.toFile(path)
    name = model.destinationParameterDefinitions()[0].name()
    QgisProcess(tmp_path).run(path, ground=dem, **{name: tmp_path / "tc.tif"})
    assert at_nodes(tmp_path / "tc.tif") == EXPECTED


def test_qgis_process_runs_and_refuses_without_a_traceback(dem, tmp_path):
    qgis_process = QgisProcess(tmp_path)
    answer = qgis_process.run("terraincorrection", DEM=dem, RADIUS=500, OUTPUT=tmp_path / "tc.tif")
    assert at_nodes(answer["results"]["OUTPUT"]) == EXPECTED
    with pytest.raises(RuntimeError, match="g/cm³") as caught:
        qgis_process.run("terraincorrection", DEM=dem, DENSITY=2.67, OUTPUT=tmp_path / "tc.tif")
    assert "Traceback" not in str(caught.value)


PYQGIS_SCRIPT = """
import sys
from qgis.core import QgsApplication
from checkout import register_package
application = QgsApplication([], False, sys.argv[2])
application.initQgis()
sys.path.append(QgsApplication.pkgDataPath() + "/python/plugins")
register_package()
import gravterrain, processing
plugin = gravterrain.classFactory(None)
plugin.initProcessing()
processing.run("gravterrain:terraincorrection", {"DEM": sys.argv[1], "OUTPUT": sys.argv[2] + "/tc.tif"})
gravterrain.core.terrain_correction([[0, 9], [5, 7]], 30, 30)
print("loaded:", [name for name in ("numba", "llvmlite", "pyfftw") if name in sys.modules], flush=True)
"""


def test_qgis_never_imports_numba(qgis, dem, tmp_path):
    done = subprocess.run(
        [sys.executable, "-c", PYQGIS_SCRIPT, dem, tmp_path], cwd=ROOT / "tools", capture_output=True, text=True
    )
    assert "loaded: []" in done.stdout, done.stderr


def test_a_separating_radius_feeds_the_hybrid_method(qgis, dem):
    radii = qgis.run("separatingradius", DEM=dem, OUTPUT=None)
    assert (radii["HSR"], "OUTPUT" in radii) == (np.ptp(HEIGHTS), False)
    results = qgis.run("terraincorrection", DEM=dem, RADIUS=500, METHOD=2, SEPARATING_RADIUS=radii["ESR"])
    assert at_nodes(results["OUTPUT"]) == EXPECTED
    assert any(note.startswith("Term 1: minimum") for note in qgis.log.notes)
    path = qgis.run("separatingradius", DEM=dem)["OUTPUT"]
    assert [read_raster(path, band).max() for band in (1, 2)] == pytest.approx([radii["OSR"], radii["STEEP_RADIUS"]])


def test_outer_dems_from_the_dialog_and_one_that_cannot_be_read(qgis, dem, tmp_path):
    inner = write_raster(tmp_path / "inner.tif", HEIGHTS[:25, :30], GRID, "EPSG:32611")
    stations = point_layer([(place,) for place in PLACES])
    result = qgis.run("stationterraincorrection", INPUT=stations, DEM=inner, OUTER_DEMS=[dem], RADIUS=500, SURFACE=1)
    assert column(result["OUTPUT"], "tc") == EXPECTED
    assert "also an input" in qgis.refusal("terraincorrection", DEM=inner, OUTER_DEMS=[dem], OUTPUT=dem)
    assert "OUTER_DEMS" in qgis.refusal("terraincorrection", DEM=inner, OUTER_DEMS=[dem, "missing.tif"])
