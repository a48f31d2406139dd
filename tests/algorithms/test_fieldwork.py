"""From a field book to anomalies, through the algorithms."""

import numpy as np
import pytest
from gravterrain.core import tide_correction
from osgeo import gdal
from qgis.core import QgsVectorLayer
from support import column

pytestmark = pytest.mark.short

GRAVITY = {"0119": 979_700.0, "<b>": 979_690.5, "C": 979_712.25}
ROUTE = ["0119", "<b>", "C", "<b>", "C", "0119"]
TIE = {"BASE_STATION": "0119", "BASE_GRAVITY": 979_700}


@pytest.fixture
def files(tmp_path):
    """Dial readings on a clock at UTC+2, which drift by 0.02 mGal an hour."""
    times, lifts = np.datetime64("2024-03-01T06:00") + 60 * np.arange(6), np.array([0, 20, 50, 30, 10, 40])
    felt = [GRAVITY[name] for name in ROUTE] - tide_correction(20, -34, 0, times) - 0.003086 * lifts
    rows = zip(ROUTE, times + 120, (felt - 976_000 + 0.02 * np.arange(6)) / 1.05, lifts)
    texts = {
        "INPUT": "station,time,dial,instrument height (cm)\n" + "".join(",".join(map(str, row)) + "\n" for row in rows),
        "SITES": "name,lon,lat,elevation\n0119,20,-34,10\n<b>,20.001,-34,50\nC,20,-34.001,5\nbase,20,-34.1,7\n",
        "DIAL_TABLE": "counter,value,factor\n3400,3570,1.05\n3500,3675,1.05\n",
    }
    for name, text in texts.items():
        (tmp_path / f"{name}.csv").write_text(text)
    paths = {name: str(tmp_path / f"{name}.csv") for name in texts}
    return paths | {"INPUT": [paths["INPUT"]], "UTC_OFFSET": 2}


@pytest.mark.parametrize("extension", ["gpkg", "shp", "geojson"])
def test_a_survey_comes_back_from_any_format_of_readings(qgis, files, tmp_path, extension):
    readings = qgis.run("importreadings", **files, OUTPUT=str(tmp_path / f"readings.{extension}"))["OUTPUT"]
    result = qgis.run("adjustreadings", INPUT=readings, **TIE, RESIDUALS="memory:", REPORT=str(tmp_path / "r.html"))
    assert qgis.log.warnings == []
    assert dict(zip(*(column(result["OUTPUT"], name) for name in ("station", "gravity")))) == pytest.approx(
        GRAVITY, abs=1e-4
    )
    assert column(result["OUTPUT"], "height") == [10, 50, 5]
    assert column(result["RESIDUALS"], "drift") == pytest.approx(0.02 * np.arange(6), abs=1e-4)
    assert column(result["RESIDUALS"], "time")[0] == "2024-03-01T06:00:00Z"
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert ("&lt;b&gt;" in page, "<b>" in page, "<polyline" in page) == (True, False, True)


def test_a_workbook_s_dates_and_a_projected_layer_of_sites(qgis, files, tmp_path):
    options = ["X_POSSIBLE_NAMES=lon", "Y_POSSIBLE_NAMES=lat"]
    table = gdal.OpenEx(files["SITES"], gdal.OF_VECTOR, open_options=options)
    gdal.VectorTranslate(str(tmp_path / "sites.gpkg"), table, srcSRS="EPSG:4326", dstSRS="EPSG:32734")
    (tmp_path / "INPUT.csvt").write_text("String,DateTime,Real,Real")
    (tmp_path / "INPUT.csv").write_text("station,time,dial,hi\nC,2024/03/01 08:07:00,3500,0\n")
    gdal.VectorTranslate(str(tmp_path / "book.xlsx"), files["INPUT"][0])
    given = files | {"INPUT": [str(tmp_path / "book.xlsx")], "SITES": str(tmp_path / "sites.gpkg")}
    (reading,) = qgis.run("importreadings", **given)["OUTPUT"].getFeatures()
    assert (reading["time"], reading["reading"], reading["height"]) == ("2024-03-01T06:07:00Z", 3675, 5)
    assert tuple(reading.geometry().asPoint()) == pytest.approx((20, -34.001))


def test_a_reading_is_switched_off_in_the_table_and_the_anomaly_takes_up_the_errors(qgis, files, tmp_path):
    layer = QgsVectorLayer(qgis.run("importreadings", **files, OUTPUT=str(tmp_path / "readings.gpkg"))["OUTPUT"])
    index = layer.fields().lookupField
    layer.dataProvider().changeAttributeValues({2: {index("reading"): 3690.9}})
    stations = qgis.run("adjustreadings", INPUT=layer, **TIE)["OUTPUT"]
    deviations = np.array(column(stations, "gravity_sd"))
    assert deviations[0] == 0 < 0.01 < deviations[1:].min()
    given = {"INPUT": stations, "HEIGHT_FIELD": "height", "GRAVITY_FIELD": "gravity"}
    for errors, base in (({"GRAVITY_SIGMA": 0.02}, 0.02), ({"GRAVITY_SIGMA_FIELD": "gravity_sd"}, 0)):
        anomalies = qgis.run("bougueranomaly", **given, **errors)["OUTPUT"]
        assert column(anomalies, "sba_sd") == pytest.approx(np.hypot(deviations, base))
    layer.dataProvider().changeAttributeValues({2: {index("active"): False}})
    result = qgis.run("adjustreadings", INPUT=layer, **TIE, RESIDUALS="memory:")
    assert column(result["OUTPUT"], "gravity") == pytest.approx(list(GRAVITY.values()), abs=1e-4)
    assert column(result["RESIDUALS"], "note")[:3] == [None, "switched off", None]


def test_one_file_needs_no_list(qgis, files):
    assert qgis.run("importreadings", **files | {"INPUT": files["INPUT"][0]})["OUTPUT"].featureCount() == len(ROUTE)


def test_refusals_name_the_file_and_write_nothing(qgis, files, tmp_path):
    output = tmp_path / "readings.gpkg"
    assert "SITES.csv: It is not from" in qgis.refusal("importreadings", INPUT=[files["SITES"]], OUTPUT=str(output))
    assert not output.exists()
    readings = qgis.run("importreadings", **files)["OUTPUT"]
    assert "or neither" in qgis.refusal("adjustreadings", INPUT=readings, BASE_STATION="0119")
