"""The exported files, read by their formats' own rules and by the importer."""

import re
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from samples import write_raster
from support import UTM, column, point_layer, read_raster

pytestmark = pytest.mark.short

FIELDS = "name:string line:integer h:double cba:double tiny:double"
ROWS = [
    ((-117.123456789, 34.5), "Old Mill", 10, 1200.25, -12.345678, 1.234567e-7),
    ((-117.2, 34.612345678), None, 10, -3.5, None, 2e-8),
    ((-117.3, 34.7), "Peña", 20, None, -9999.5, None),
]


def exported(qgis, name, layer=None, **parameters):
    layer = layer or point_layer(ROWS, FIELDS, "EPSG:4326")
    return Path(qgis.run("exportstations", INPUT=layer, OUTPUT=str(qgis.folder / name), **parameters)["OUTPUT"])


def places(layer):
    return np.array([(each.geometry().asPoint().x(), each.geometry().asPoint().y()) for each in layer.getFeatures()])


def test_gravsoft_points_are_number_latitude_longitude_height_and_values(qgis):
    path = exported(qgis, "points.dat", HEIGHT_FIELD="h", HEIGHT_UNIT=1, FIELDS=["cba", "line"])
    assert np.loadtxt(path) == pytest.approx(
        np.array(
            [
                [1, 34.5, -117.123456789, 1200.25 * 0.3048, -12.345678, 10],
                [2, 34.612345678, -117.2, -3.5 * 0.3048, 9999, 10],
                [3, 34.7, -117.3, 9999, -9999.5, 20],
            ]
        ),
        abs=1e-9,
    )
    back = qgis.run("importstations", INPUT=str(path), X_COLUMN="3", Y_COLUMN="2", CRS="EPSG:4326", NULL_VALUE="9999")
    assert places(back["OUTPUT"]) == pytest.approx(np.array([row[0] for row in ROWS]), abs=1e-9)
    assert column(back["OUTPUT"], "column_5") == [-12.345678, None, -9999.5]


def test_gravsoft_gets_degrees_from_a_projection_and_only_placed_stations(qgis):
    layer = point_layer([((500_000, 0), 7, 5.0, 980_000.0), (None, 8, 6.0, 1.0)], "n:integer h:double g:double")
    path = exported(qgis, "points.dat", layer, HEIGHT_FIELD="h", NUMBER_FIELD="n")
    assert np.loadtxt(path) == pytest.approx([7, 0, -117, 5, 980_000])
    assert qgis.log.warned("left out: 1")
    assert qgis.log.warned("9999")


def test_geosoft_has_a_row_for_each_line_and_stars_for_nulls(qgis):
    rows = [
        line.split() for line in exported(qgis, "a.xyz", FORMAT=1, LINE_FIELD="line").read_text("utf-8").splitlines()
    ]
    assert rows[3] == ["/", "Longitude", "Latitude", "name", "line", "h", "cba", "tiny"]
    assert [row for row in rows if row[0] == "Line"] == [["Line", "10"], ["Line", "20"]]
    assert rows[6][2:6] == ["*", "10", "-3.50", "*"]


def test_the_definition_describes_each_records_widths_and_nulls(qgis):
    path = exported(qgis, "a.dfn", FORMAT=2)
    assert qgis.log.warned("ASCII")
    pattern = r"RT=;(\w+):([AIF])(\d+)(?:\.\d+)?(?::NULL=([-.\d]+))?"
    found, records = {}, path.read_bytes().decode("ascii").splitlines()
    for name, kind, width, null in re.findall(pattern, path.with_suffix(".dfn").read_text()):
        cells, records = [each[: int(width)].strip() for each in records], [each[int(width) :] for each in records]
        found[name] = [None if cell == null else {"A": str, "I": int, "F": float}[kind](cell) for cell in cells]
    assert records == [""] * 3
    assert found["name"] == ["Old Mill", None, "Pena"]
    assert [found[name] for name in ("line", "h", "cba", "tiny")] == [list(each) for each in zip(*ROWS)][2:]
    assert "EPSG:4326" in path.with_suffix(".des").read_text()


@pytest.mark.parametrize(("kind", "name"), [(1, "a.xyz"), (2, "a.dat")])
@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32611"])
def test_a_round_trip_keeps_places_values_and_nulls(qgis, kind, name, crs):
    rows = ROWS if crs == "EPSG:4326" else [((4e5 + k / 3, 38e5 - k / 7), *row[1:]) for k, row in enumerate(ROWS)]
    back = point_layer(rows, FIELDS, crs)
    # The second trip starts from a layer whose fields hold its position.
    for trip in ("first", "second"):
        path = exported(qgis, f"{trip}-{name}", back, FORMAT=kind)
        back = qgis.run("importstations", INPUT=str(path), CRS=crs)["OUTPUT"]
        assert places(back) == pytest.approx(
            np.array([row[0] for row in rows]), rel=2e-11, abs=1e-9 if rows is ROWS else 1e-4
        )
        assert column(back, "name")[:2] == ["Old Mill", None]
        assert [column(back, each) for each in ("h", "cba", "tiny")] == [list(each) for each in zip(*ROWS)][3:]


def test_a_refusal_names_its_cure_and_keeps_the_old_file(qgis):
    (path := qgis.folder / "old.dat").write_text("old")
    given = {"INPUT": point_layer(ROWS, FIELDS, "EPSG:4326"), "OUTPUT": str(path)}
    assert "height field" in qgis.refusal("exportstations", **given)
    assert "whole numbers" in qgis.refusal("exportstations", HEIGHT_FIELD="h", NUMBER_FIELD="cba", **given)
    assert "holds no numbers" in qgis.refusal("exportstations", HEIGHT_FIELD="h", FIELDS=["name"], **given)
    projected = write_raster(qgis.folder / "utm.tif", np.ones((3, 3)), UTM, "EPSG:32611")
    assert "EPSG:4326" in qgis.refusal("exportgrid", INPUT=projected, OUTPUT=str(path))
    assert path.read_text() == "old"


def test_a_grid_is_written_from_the_north_and_reads_back(qgis):
    values = (np.arange(55.0).reshape(5, 11) / 7 - 3).astype(np.float32)
    values[2, 4] = np.nan
    corner = 10 - 1 / 240, 1 / 120, 0, 46 + 1 / 360, 0, -1 / 180
    given = {"INPUT": write_raster(qgis.folder / "map.tif", values, corner), "OUTPUT": str(qgis.folder / "map.gri")}
    numbers = np.array(Path(path := qgis.run("exportgrid", **given)["OUTPUT"]).read_text().split(), float)
    assert numbers[:6] == pytest.approx([46 - 4 / 180, 46, 10, 10 + 10 / 120, 1 / 180, 1 / 120], abs=1e-11)
    assert numbers[6:] == pytest.approx(np.nan_to_num(values, nan=9999).ravel(), rel=1e-7)
    back = qgis.run("filtermap", INPUT=path, HEIGHT=0)["OUTPUT"]
    assert read_raster(back) == pytest.approx(values, abs=1e-5, nan_ok=True)
    assert gdal.Open(back).GetGeoTransform() == pytest.approx(corner, abs=1e-9)
