"""Users' builds of QGIS, imitated: the bundle for macOS, and one without scipy."""

import csv
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from brute_force import prism_sum
from checkout import ROOT, QgisProcess
from gravterrain.core import InputError, Method, SpectralSettings, Voids, gravity_gradients
from gravterrain.core import terrain_correction as correction
from gravterrain.core.basics import optional
from gravterrain.core.basics.fourier import fast_length
from gravterrain.core.basics.settings import Settings
from gravterrain.core.quantities.gradient_options import GradientMethod
from gravterrain.jobs.process import child, launcher
from gravterrain.jobs.specs import GridJob, RasterSource
from osgeo import gdal, osr
from samples import write_raster
from scipy import fft
from support import UTM, read_raster, rough_ground
from wheels import pip_variables, write_wheel

pytestmark = [pytest.mark.short, pytest.mark.filterwarnings("ignore::gravterrain.core.TerrainWarning")]
HEIGHTS, RADIUS, NODE = rough_ground(3, (30, 36)), 310, (14, 20)
EXPECTED = pytest.approx(prism_sum(HEIGHTS, 30, 30, 30 * NODE[1], 30 * NODE[0], HEIGHTS[NODE], RADIUS), abs=0.01)


@pytest.fixture
def dem(tmp_path):
    return write_raster(tmp_path / "dem.tif", HEIGHTS, UTM, "EPSG:32611")


def write_script(path, *lines):
    path.write_text("\n".join(["#!/bin/sh", *lines, ""]))
    path.chmod(0o755)


@pytest.fixture
def bundle(tmp_path, monkeypatch):
    """This process seems to be QGIS 3.44 for macOS. Gives the folder of its programs, which note each start."""
    (folder := tmp_path / "QGIS.app" / "Contents" / "MacOS").mkdir(parents=True)
    bare, note = folder / "python{}.{}".format(*sys.version_info[:2]), f'basename "$0" >>"{folder}/started"'
    write_script(folder / "QGIS", note, "exit 1")
    write_script(folder / "python", note, f'PYTHONHOME=frameworks exec "{bare}" "$@"')
    # It needs its home, and its PROJ looks for data only where it was built.
    start = f'PROJ_DATA="{tmp_path}/built" PROJ_LIB="{tmp_path}/built" exec "{sys.executable}" "$@"'
    write_script(bare, '[ -n "$PYTHONHOME" ] || exit 1', "unset PYTHONHOME", start)
    monkeypatch.setattr(sys, "executable", str(folder / "QGIS"))
    monkeypatch.setattr(child, "sysconfig", SimpleNamespace(get_config_var=lambda _: str(tmp_path / "built")))
    for name in ("prefix", "base_prefix"):
        monkeypatch.setattr(sys, name, str(folder.with_name("Frameworks")))
    for name, value in (pip_variables(tmp_path / "wheels") | {"GRAVTERRAIN_ACCELERATE": "0"}).items():
        monkeypatch.setenv(name, value)
    return folder


def test_on_macos_the_worker_starts_and_needs_to_be_shown_the_database(bundle, dem, log, tmp_path):
    def run(folders):
        with launcher.Worker(log, lambda: False, proj_folders=folders) as worker:
            worker.run(GridJob(RasterSource(dem), Settings(RADIUS), str(tmp_path / "tc.tif")))

    run(osr.GetPROJSearchPaths())
    assert read_raster(tmp_path / "tc.tif")[NODE] == EXPECTED and not log.warned("Python")
    assert (bundle / "started").read_text() == "python\n"
    with pytest.raises(InputError):
        run([])


def test_on_macos_qgis_shows_the_worker_the_database(qgis, bundle, dem):
    assert read_raster(qgis.run("terraincorrection", DEM=dem, RADIUS=RADIUS)["OUTPUT"])[NODE] == EXPECTED
    assert (bundle / "started").read_text() == "python\n"


SHIFT = """
import sys
from checkout import register_package
register_package()
from gravterrain.jobs.process.proj_data import add_proj_folders
from osgeo import osr
add_proj_folders(sys.argv[1:])
options = osr.CoordinateTransformationOptions()
options.SetOperation("+proj=vgridshift +grids=mine.gtx +multiplier=1")
print(osr.CoordinateTransformation(None, None, options).TransformPoint(0.0, 0.0, 100.0)[2])
"""


def test_the_worker_finds_a_grid_in_the_users_profile(qgis, tmp_path):
    from gravterrain.algorithms.common.workers import proj_folders
    from qgis.core import QgsApplication

    (folder := Path(QgsApplication.qgisSettingsDirPath(), "proj")).mkdir(exist_ok=True)
    grid = write_raster(tmp_path / "grid.tif", np.full((4, 4), 25, np.float32), (-2, 1, 0, 2, 0, -1))
    gdal.Translate(str(folder / "mine.gtx"), grid, format="GTX")
    printed = subprocess.check_output([sys.executable, "-c", SHIFT, *proj_folders()], cwd=ROOT / "tools")
    assert float(printed) == pytest.approx(125)


def test_on_macos_a_refused_numba_is_dropped_and_the_way_out_is_named_once(qgis, bundle, tmp_path, monkeypatch):
    from gravterrain.algorithms import check_setup

    monkeypatch.delenv("GRAVTERRAIN_ACCELERATE")
    monkeypatch.setattr(check_setup, "packages_folder", lambda: tmp_path / "packages")
    (tmp_path / "numba.py").write_text("raise ModuleNotFoundError(name='numba')")
    monkeypatch.syspath_prepend(tmp_path)
    write_wheel(tmp_path / "wheels", "numba", "0.61.0", "raise ImportError('different Team IDs')")
    for install in (True, False):
        assert qgis.run("checksetup", INSTALL=install) == {"ACCELERATED": False, "PYTHON": str(bundle / "python")}
        (warning,) = qgis.log.warnings
        assert "different Team IDs" in warning and "a Python of your own" in warning
    assert set((bundle / "started").read_text().split()) == {"python"}
    assert not [path for path in (tmp_path / "packages").iterdir() if path.is_dir()]


def test_without_a_python_the_install_starts_no_second_qgis(qgis, bundle):
    (bundle / "python").unlink()
    assert "no Python could be started" in qgis.refusal("checksetup", INSTALL=True)
    assert not (bundle / "started").exists()


def test_a_python_without_numba_draws_no_warning_about_it(dem, log, tmp_path, monkeypatch):
    for name in ("numba", "llvmlite"):
        (tmp_path / f"{name}.py").write_text(f"raise ModuleNotFoundError(name='{name}')")
    monkeypatch.syspath_prepend(tmp_path)
    with launcher.Worker(log, lambda: False) as worker:
        worker.run(GridJob(RasterSource(dem), Settings(RADIUS), str(tmp_path / "tc.tif")))
    assert read_raster(tmp_path / "tc.tif")[NODE] == EXPECTED and not log.warned("numba")


@pytest.fixture
def no_scipy(monkeypatch):
    for name in [name for name in sys.modules if name.partition(".")[0] == "scipy"]:
        monkeypatch.setitem(sys.modules, name, None)
    monkeypatch.setenv("GRAVTERRAIN_ACCELERATE", "0")
    optional.has_scipy.cache_clear()
    yield
    optional.has_scipy.cache_clear()


def test_the_fast_lengths_are_those_of_scipy():
    lengths = [*range(1, 3000), 123_457, 2**30 + 1]
    assert [fast_length(length) for length in lengths] == [fft.next_fast_len(length, True) for length in lengths]


def test_without_scipy_the_hybrid_method_gives_the_prism_sum(no_scipy):
    assert correction(HEIGHTS, 30, 30, RADIUS, method=Method.HYBRID)[NODE] == EXPECTED


def test_without_scipy_the_other_fft_methods_give_the_numbers_of_scipy(request, use_loops):
    def results():
        methods = GradientMethod.PARKER, GradientMethod.FORSBERG
        tensors = [gravity_gradients(HEIGHTS, 30, 30, HEIGHTS.max() + 200, method=method) for method in methods]
        return np.concatenate([*tensors, [correction(HEIGHTS, 30, 30, RADIUS, method=Method.LINEAR)]])

    use_loops("plain")
    expected = results()
    request.getfixturevalue("no_scipy")
    assert results() == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    "options", [{"voids": Voids.INTERPOLATE}, {"method": Method.LINEAR, "spectral": SpectralSettings(fill_steep=True)}]
)
def test_without_scipy_interpolation_is_refused_before_any_tile(no_scipy, log, options):
    with pytest.raises(InputError, match=r"scipy.*Check set-up"):
        correction(HEIGHTS, 30, 30, RADIUS, monitor=log, **options)
    assert not any("Tiles" in note for note in log.notes)


@pytest.fixture
def flatpak(tmp_path):
    """qgis_process without scipy, in QGIS and in the worker."""
    qgis = QgisProcess(tmp_path)
    (tmp_path / "scipy.py").write_text("raise ModuleNotFoundError(\"No module named 'scipy'\", name='scipy')")
    path = os.pathsep.join([str(tmp_path), os.environ.get("PYTHONPATH", "")])
    qgis.environment |= {"PYTHONPATH": path, "GRAVTERRAIN_ACCELERATE": "0"}
    return qgis


def test_without_scipy_qgis_runs_the_hybrid_method_and_refuses_to_interpolate(flatpak, dem, tmp_path):
    job = {"DEM": dem, "RADIUS": RADIUS, "OUTPUT": tmp_path / "tc.tif"}
    flatpak.run("terraincorrection", METHOD=2, **job)
    assert read_raster(job["OUTPUT"])[NODE] == EXPECTED
    with pytest.raises(RuntimeError, match=r"needs the package scipy.*Check set-up"):
        flatpak.run("terraincorrection", VOIDS=1, **job)


def test_without_scipy_qgis_makes_the_anomalies_and_their_report(flatpak, tmp_path):
    """On the equator, where normal gravity is a constant and a map metre is a ground metre."""
    crs, nodes = "+proj=tmerc +datum=WGS84", [(row, column) for row in range(2, 30, 5) for column in range(2, 36, 6)]
    dem = write_raster(tmp_path / "dem.tif", HEIGHTS, (-15.0, 30.0, 0.0, 15.0, 0.0, -30.0), crs)
    levels = np.array([HEIGHTS[node] for node in nodes])
    terrain = np.array([prism_sum(HEIGHTS, 30, 30, 30 * j, 30 * i, HEIGHTS[i, j], RADIUS) for i, j in nodes])
    anomalies = np.where(np.arange(len(nodes)) == 14, 30.0, 0.0)
    gravity = 978032.67715 - (0.3086 - 2 * np.pi * 6.6743e-6 * 2670) * levels - terrain + anomalies
    rows = [f"{30 * j},{-30 * i},{h},{g}" for (i, j), h, g in zip(nodes, levels, gravity)]
    (table := tmp_path / "stations.csv").write_text("\n".join(["x,y,h,g", *rows]))
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "AUTODETECT_TYPE=YES"]
    source = gdal.OpenEx(str(table), gdal.OF_VECTOR, open_options=options)
    gdal.VectorTranslate(stations := str(tmp_path / "stations.gpkg"), source, dstSRS=crs, reproject=False)
    outputs = {"OUTPUT": tmp_path / "anomalies.csv", "REPORT": tmp_path / "report.html"}
    fields, reduction = {"HEIGHT_FIELD": "h", "GRAVITY_FIELD": "g"}, {"FREE_AIR": 1, "ATMOSPHERE": 2, "SURFACE": 1}
    flatpak.run("bougueranomaly", INPUT=stations, DEM=dem, RADIUS=RADIUS, **fields, **reduction, **outputs)
    found = [float(row["cba"]) for row in csv.DictReader(outputs["OUTPUT"].read_text("utf-8-sig").splitlines())]
    assert found == pytest.approx(anomalies, abs=0.011)
    report = outputs["REPORT"].read_text("utf-8")
    assert "Parasnis" in report and "<svg" in report and "neighbours: 1<" in report


@pytest.mark.parametrize("accelerate", ["1", "0"])
def test_this_build_gives_the_prism_sum_through_its_own_qgis(dem, tmp_path, accelerate):
    qgis = QgisProcess(tmp_path)
    qgis.environment["GRAVTERRAIN_ACCELERATE"] = accelerate
    answer = qgis.run("terraincorrection", DEM=dem, RADIUS=RADIUS, OUTPUT=tmp_path / "tc.tif")
    assert read_raster(tmp_path / "tc.tif")[NODE] == EXPECTED and "numba" not in str(answer["log"])
    from qgis.core import Qgis

    assert answer["qgis_version"] == Qgis.QGIS_VERSION
