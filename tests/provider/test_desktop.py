"""The plugin in the real QGIS desktop, under Xvfb: one visit by desktop_driver.py, and what it must have seen.

With SCREENSHOTS set to a folder, the manual's pictures are written there.
"""

import contextlib
import json
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from make_zip import make_zip
from PIL import Image
from samples import jacksboro, write_raster, write_survey
from support import read_raster

pytestmark = pytest.mark.skipif(not sys.platform.startswith("linux"), reason="the desktop is driven under Xvfb")

#: Nothing may ask the network. Some settings have an older and a newer name.
SETTINGS = """
[qgis]
checkVersion=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
plugin_installer\\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[fonts]
downloadMissingFonts=false
[locale]
overrideFlag=true
userLocale=en_US
[PythonPlugins]
processing=true
"""
START = """
import runpy
desktop_driver = runpy.run_path({driver!r})["Driver"]({folder!r})
"""
RASTER, POINTS = "singlebandpseudocolor", "RuleRenderer"
#: The name, the renderer and the legend's unit of the layer that each algorithm adds.
LAYERS = {
    "importstations": ("stations", "singleSymbol", ""),
    "bougueranomaly": ("Complete Bouguer anomalies of stations", POINTS, " mGal"),
    "terraincorrection": ("Terrain correction of dem", RASTER, " mGal"),
    "stationterraincorrection": ("Terrain corrections at stations", POINTS, " mGal"),
    "hammerzones": ("Inner zones of stations", POINTS, " µGal"),
    "separatingradius": ("Height range of hill", RASTER, " m"),
    "errormap": ("Error of the terrain correction of hill", RASTER, " µGal"),
    "gravitygradients": ("Terrain gradients of hill", RASTER, " E"),
    "stationgravitygradients": ("Terrain gradients at stations", POINTS, " E"),
    "masseffect": ("Effect of topography: g_z, hill", RASTER, " mGal"),
    "stationmasseffect": ("Effect of topography: g_z, stations", POINTS, " mGal"),
    "importreadings": ("Readings of book", "singleSymbol", ""),
    "adjustreadings": ("Gravity from Readings of book", POINTS, " mGal"),
    "filetoanomalies": ("Complete Bouguer anomalies of stations", POINTS, " mGal"),
}
WITHOUT_LAYER, MAPS = {"checksetup", "exportstations", "exportgrid"}, {"anomalymap", "filtermap"}
#: The manual's name for each of the driver's pictures that it shows.
PICTURES = {"toolbox": "toolbox", "bougueranomaly": "dialog", "map": "tutorial", "grid": "map"}


def without_network():
    """The start of a command that has no network, where the system permits that."""
    command = ["unshare", "--net"] + ["--map-root-user"] * (os.geteuid() != 0)
    permitted = shutil.which("unshare") and subprocess.run([*command, "true"], capture_output=True).returncode == 0
    return command if permitted else []


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("desktop")
    heights, geotransform = jacksboro()
    write_raster(folder / "dem.tif", heights, geotransform)
    write_raster(folder / "hill.tif", heights[:60, :70], geotransform)
    write_survey(folder / "stations.csv")
    # One reading at each station, and the first again at the end.
    start, stations = np.datetime64("2024-03-01T06:00"), [*range(1, 601), 1]
    book = [f"{name:03},{start + minutes},{3000 + name / 50}" for minutes, name in enumerate(stations)]
    (folder / "book.csv").write_text("\n".join(["station,time,reading (mGal)", *book]))
    make_zip(folder)
    (folder / "pictures").mkdir()
    (folder / "temporary").mkdir()
    (settings := folder / "profiles" / "default" / "QGIS").mkdir(parents=True)
    (settings / "QGIS3.ini").write_text(SETTINGS)
    driver = Path(__file__).with_name("desktop_driver.py")
    (folder / "start.py").write_text(START.format(driver=str(driver), folder=str(folder)))
    return folder


@pytest.fixture(scope="module")
def seen(folder):
    command = [*without_network(), "xvfb-run", "--auto-servernum", "--server-args=-screen 0 1280x900x24"]
    command += ["qgis", "--nologo", "--noversioncheck", "--profiles-path", folder, "--code", folder / "start.py"]
    # The tests' own QGIS has no screen and another profile.
    barred = "QGIS_CUSTOM_CONFIG_PATH", "PYTHONPATH", "WAYLAND_DISPLAY"
    environment = {key: value for key, value in os.environ.items() if key not in barred} | {
        "QT_QPA_PLATFORM": "xcb",
        "TMPDIR": str(folder / "temporary"),
        # QGIS takes its Python from the path, and with it numba.
        "PATH": os.pathsep.join([str(Path(sys.executable).parent), "/usr/bin", "/bin"]),
    }
    output, result = folder / "output.txt", folder / "seen.json"
    with output.open("w") as stream:
        desktop = subprocess.Popen(
            command, cwd=folder, env=environment, stdout=stream, stderr=stream, start_new_session=True
        )
        try:
            desktop.wait(900)
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(desktop.pid, signal.SIGTERM)
    assert result.exists(), output.read_text()
    seen = json.loads(result.read_text()) | {"output": output.read_text()}
    assert seen["finished"], "\n".join([*seen["errors"], f"See {folder / 'pictures'}"])
    return seen


def assert_styled(layer, name, renderer, unit):
    assert (layer["name"], layer["renderer"], layer["valid"], layer["listed"]) == (name, renderer, True, True)
    assert all(label.endswith(unit) for label in layer["legend"])
    if renderer == RASTER:
        assert layer["range"][0] < layer["range"][1]
    else:
        assert layer["count"] == 600 + name.startswith("Readings")
        assert len(layer["legend"]) in (range(4, 12) if renderer == POINTS else [1])


def test_the_plugin_manager_installs_the_zip_into_the_profile(seen, folder):
    assert not seen["there_before"]
    assert Path(seen["installed_at"]) == folder / "profiles/default/python/plugins/gravterrain/__init__.py"


def test_the_toolbox_has_every_algorithm_in_a_group_and_with_an_icon(seen):
    groups = seen["toolbox"]["groups"]
    assert {"Terrain corrections", "Stations and anomalies", "Gravity gradients"} <= set(groups)
    assert sum(map(len, groups.values())) == len(seen["algorithms"])
    assert all(seen["toolbox"]["icons"])


def test_every_algorithm_runs_from_its_dialog(seen):
    assert seen["without_inputs"] == [], "add them to INPUTS in desktop_driver.py"
    assert sorted(seen["runs"]) == seen["algorithms"]
    for name, run in seen["runs"].items():
        assert run["success"], run["log"]
        assert name in LAYERS or name in MAPS or (name in WITHOUT_LAYER and not run["layers"]), name


def test_each_dialog_shows_few_parameters(seen):
    assert {name: run["visible"] for name, run in seen["runs"].items() if len(run["visible"]) > 12} == {}


@pytest.mark.parametrize("name", LAYERS)
def test_the_layer_arrives_named_and_styled(seen, name):
    (layer,) = seen["runs"][name]["layers"]
    assert_styled(layer, *LAYERS[name])


def test_a_map_arrives_as_a_group_in_the_order_of_drawing(seen):
    name = "Map of cba, Complete Bouguer anomalies of stations"
    layers = {layer["name"]: layer for layer in seen["runs"]["anomalymap"]["layers"]}
    assert_styled(layers[name], name, RASTER, " mGal")
    assert layers[name]["group"] == ["Stations", "Contours", "Shaded relief", name]
    residual = next(layer for layer in seen["runs"]["filtermap"]["layers"] if layer["name"].startswith("Residual"))
    assert residual["group"] == ["Contours", "Shaded relief", residual["name"]]
    assert residual["range"][0] == -residual["range"][1]


def test_the_tutorial_finds_the_hidden_body_and_the_model_agrees(seen):
    by_hand, model = (seen["runs"][name] for name in ("bougueranomaly", "filetoanomalies"))
    anomalies = by_hand["layers"][0]["cba"]
    assert min(anomalies) == pytest.approx(-12, abs=1)
    assert max(anomalies) == pytest.approx(0, abs=1)
    assert model["layers"][0]["cba"] == pytest.approx(anomalies, abs=1e-6)
    for run in (by_hand, model):
        assert run["report"], run["log"]
        assert "Nettleton" in Path(run["report"]).read_text(encoding="utf-8")


def test_cancelling_ends_the_worker_and_leaves_nothing(seen):
    cancel = seen["cancel"]
    assert not cancel["success"]
    assert "Cancelled. Nothing was written." in cancel["log"]
    assert (cancel["workers"], cancel["workers_left"]) == (1, 0)
    assert cancel["files"] == cancel["layers"] == []


@pytest.mark.parametrize("name", ["terraincorrection", "filetoanomalies"])
def test_a_dialog_that_is_closed_during_its_run_lasts_as_long_as_the_run(seen, name):
    if name == "filetoanomalies" and not seen["closed"][name]:
        pytest.skip("this QGIS does not run models in the background")
    assert seen["closed"][name] == {"held": True, "released": True, "layers": 1}


def test_a_batch_runs_each_row_with_its_own_values(seen, folder):
    layers = sorted(seen["batch"]["layers"], key=lambda layer: layer["name"])
    assert len(layers) == 2, seen["batch"]["log"]
    for layer, name in zip(layers, ("batch1000", "batch2000")):
        assert_styled(layer, name, RASTER, " mGal")
    light, heavy = (read_raster(folder / f"batch{density}.tif") for density in (1000, 2000))
    assert light.max() > 0.5
    np.testing.assert_allclose(heavy, 2 * light, atol=0.03)


def test_the_plugin_unloads_and_works_again_after_a_reload(seen):
    reload = seen["reload"]
    assert reload["unloaded"] == []
    assert reload["algorithms"] == seen["algorithms"]
    assert reload["fresh_code"]
    assert reload["run"]["success"], reload["run"]["log"]
    # QGIS adds a layer to the selected group, which has grown since.
    (again,), (first,) = reload["run"]["layers"], seen["runs"]["filetoanomalies"]["layers"]
    assert again | {"group": []} == first | {"group": []}


def test_no_error_appeared(seen):
    # QGIS itself logs a cancelled run as critical.
    assert [error for error in seen["errors"] if "Cancelled. Nothing was written." not in error] == []
    runs = [*seen["runs"].values(), seen["cancel"], seen["batch"], seen["reload"]["run"]]
    for text in [seen["output"], *(run["log"] for run in runs)]:
        assert "Traceback" not in text
        assert "No Python could be started" not in text


def test_numba_stays_out_of_qgis(seen):
    if not seen["numba_available"]:
        pytest.skip("this QGIS could not have imported numba")
    assert seen["numba_imported"] == []


@pytest.mark.parametrize("picture", PICTURES)
def test_the_manuals_pictures_are_drawn_and_small(seen, folder, picture):
    target = Path(os.environ.get("SCREENSHOTS") or folder) / f"{PICTURES[picture]}.png"
    with Image.open(folder / "pictures" / f"{picture}.png") as image:
        image.convert("RGB").quantize().save(target, optimize=True)
        assert len(set(image.getdata())) > 50
    assert target.stat().st_size < 250_000
