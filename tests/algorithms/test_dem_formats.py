"""Rasters that QGIS cannot open, or would misread, in the algorithms' own parameters."""

import os
from pathlib import Path

import numpy as np
import pytest
from brute_force import prism_sum
from grid_files import (
    EASTINGS,
    HEIGHTS,
    LAT,
    LATITUDES,
    LON,
    LONGITUDES,
    NORTHINGS,
    points,
    write_geosoft,
    write_gravsoft,
    write_icgem,
    write_netcdf,
    write_text,
    write_zip,
)
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
)
from support import column, point_layer, read_raster

UTM = "EPSG:32633"
NODES = (1, 2), (5, 7)
EXPECTED = [HEIGHTS[node] for node in NODES]
WRITERS = {
    "a.gri": write_gravsoft,
    "a.gdf": write_icgem,
    "a.csv": lambda path: write_text(path, "lon,lat,anomaly,elevation\n", "{x:.8f},{y:.8f},7,{z}"),
    "a.nc": lambda path: write_netcdf(path, LON | LAT, {"z": (HEIGHTS.T, {})}),
    "b.nc": lambda path: write_netcdf(path, LAT | LON, {"source": (HEIGHTS * 0, {}), "z": (HEIGHTS, {})}),
    "a.zip": lambda path: write_zip(path, {"a.gri": Path(write_gravsoft(path)).read_bytes(), "readme": "Words"}),
}


@pytest.fixture
def ground(qgis):
    def ground(dem, name="dem_height", **parameters):
        stations = point_layer([((LONGITUDES[j], LATITUDES[i]), 600) for i, j in NODES], "h:double", "EPSG:4326")
        parameters = {"INPUT": stations, "DEM": dem, "RADIUS": 2000, "SURFACE": 1} | parameters
        return column(qgis.run("stationterraincorrection", **parameters)["OUTPUT"], name)

    return ground


@pytest.mark.parametrize("name", WRITERS)
def test_a_path_is_taken_as_it_is(qgis, ground, tmp_path, name):
    assert ground(path := WRITERS[name](tmp_path / name)) == pytest.approx(EXPECTED)
    assert any(path in note for note in qgis.log.notes)
    assert not list(Path(QgsProcessingUtils.tempFolder()).glob("tmp*"))


@pytest.mark.short
@pytest.mark.parametrize("name", ["a.csv", "a.nc"])
def test_a_layer_that_qgis_misreads_is_read_rightly_with_its_settings(qgis, ground, tmp_path, name):
    layer = QgsRasterLayer(path := WRITERS[name](tmp_path / name), "mine")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(EXPECTED[1], EXPECTED[1])])
    QgsProject.instance().addMapLayer(layer)
    for value in (layer.id(), path):
        assert ground(value) == [pytest.approx(EXPECTED[0]), None]
        assert not qgis.log.warned("no CRS")


def test_other_parameters_take_such_files_too(qgis, ground, tmp_path):
    both = write_text(tmp_path / "both.csv", "lon,lat,elevation,geoid\n", "{x:.8f},{y:.8f},{z},40")
    outer = [write_gravsoft(tmp_path / "far.gri"), write_icgem(tmp_path / "far.gdf")]
    differences = ground(both, "h_diff", GEOID=both, HEIGHT_FIELD="h", OUTER_DEMS=outer)
    assert differences == pytest.approx([600 - 40 - height for height in EXPECTED])
    assert "OUTER_DEMS" in qgis.refusal(
        "terraincorrection", DEM=both, OUTER_DEMS=[outer[0], str(tmp_path / "gone.gri")]
    )
    # A plane is its own trend.
    trend = qgis.run("filtermap", INPUT=outer[0], FILTER=2, DEGREE=1, CONTOURS="TEMPORARY_OUTPUT")
    assert read_raster(trend["OUTPUT"]) == pytest.approx(HEIGHTS, abs=0.02)
    assert trend["CONTOURS"].crs().authid() == "EPSG:4326"


@pytest.mark.short
def test_dem_crs(qgis, tmp_path):
    path = write_geosoft(tmp_path / "hills.grd", HEIGHTS)
    assert "DEM_CRS" in qgis.refusal("terraincorrection", DEM=path)
    assert "no CRS" in qgis.refusal("terraincorrection", DEM=path, DEM_CRS="nonsense")
    outer = [write_text(tmp_path / "far.xyz", "x,y,z\n", rows=points(EASTINGS + 9000, NORTHINGS))]
    outer.append(write_gravsoft(tmp_path / "far.gri"))
    output = qgis.run("terraincorrection", load=True, DEM=path, DEM_CRS=UTM, OUTER_DEMS=outer, RADIUS=100)["OUTPUT"]
    cell = 30 / 0.9996
    expected = prism_sum(HEIGHTS, cell, cell, 4 * cell, 3 * cell, HEIGHTS[3, 4], 100)
    assert read_raster(output)[3, 4] == pytest.approx(expected, abs=0.01)
    assert sum("as DEM_CRS says" in note for note in qgis.log.notes) == 2 and qgis.log.warned("far.gri has no CRS")
    assert gdal.Open(output).GetMetadataItem("DEM") == path
    assert QgsProject.instance().mapLayersByName("Terrain correction of hills")[0].crs().authid() == UTM
    Path(path + ".xml").write_text('<projection wellknown_epsg="32634"/>')
    output = qgis.run("terraincorrection", DEM=path, DEM_CRS=UTM, RADIUS=100)["OUTPUT"]
    assert qgis.log.warned("DEM_CRS (EPSG:32633) is not used") and gdal.Open(output).GetSpatialRef().GetUTMZone() == 34


def test_a_changed_file_is_read_anew_and_an_unchanged_one_resumes(qgis, tmp_path):
    path = write_gravsoft(tmp_path / "dem.gri")
    job = {"DEM": path, "RADIUS": 3000, "WORK_FOLDER": str(tmp_path / "work")}
    for resumes in (False, True):
        assert read_raster(qgis.run("terraincorrection", **job)["OUTPUT"]).min() > 0
        assert any("Resuming" in note for note in qgis.log.notes) == resumes
    before = os.stat(path)
    write_gravsoft(Path(path), np.full_like(HEIGHTS, 500))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert read_raster(qgis.run("terraincorrection", **job)["OUTPUT"]) == pytest.approx(0, abs=1e-4)


@pytest.mark.parametrize("prefix", ["", 'NETCDF:"{}":z'])
def test_the_file_is_never_overwritten(qgis, tmp_path, prefix):
    content = Path(path := WRITERS["b.nc"](tmp_path / "b.nc")).read_bytes()
    assert "also an input" in qgis.refusal("terraincorrection", DEM=prefix.format(path) or path, OUTPUT=path)
    assert Path(path).read_bytes() == content


def test_one_variable_or_member_can_be_named(ground, tmp_path):
    path = write_netcdf(tmp_path / "ice.nc", LAT | LON, {"surface": (HEIGHTS + 9, {}), "bed": (HEIGHTS, {})})
    assert ground(f'NETCDF:"{path}":bed') == pytest.approx(EXPECTED)
    assert ground(f"/vsizip/{WRITERS['a.zip'](tmp_path / 'a.zip')}/a.gri") == pytest.approx(EXPECTED)


def test_the_check_before_a_run_opens_no_file(qgis, tmp_path):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("gravterrain:terraincorrection")
    path, context = write_text(tmp_path / "dem.csv"), QgsProcessingContext()
    assert algorithm.checkParameterValues({"DEM": path, "OUTER_DEMS": [path], "OUTPUT": "a.tif"}, context)[0]
    assert not context.temporaryLayerStore().count()
    assert not algorithm.checkParameterValues({"DEM": path + ".gone", "OUTPUT": "a.tif"}, context)[0]


def test_the_model_and_its_report(qgis, tmp_path):
    dem, outer = write_geosoft(tmp_path / "hills.grd", HEIGHTS), write_gravsoft(tmp_path / "far.gri")
    rows = [(EASTINGS[j], NORTHINGS[i], HEIGHTS[i, j]) for i, j in NODES]
    stations = write_text(tmp_path / "stations.csv", "easting,northing,h,g\n", "{x},{y},{z},98060{n}", rows)
    fields = {"HEIGHT_FIELD": "h", "GRAVITY_FIELD": "g", "REPORT": str(tmp_path / "report.html")}
    rasters = {"DEM": dem, "DEM_CRS": UTM, "OUTER_DEMS": [outer], "RADIUS": 100}
    results = qgis.run("filetoanomalies", INPUT=stations, CRS=UTM, **fields, **rasters)
    assert column(results["OUTPUT"], "dem_height") == pytest.approx(EXPECTED)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert dem in page and outer in page and "grid.tif" not in page
