"""Check set-up, and its install from a folder of wheels."""

import zipfile
from importlib import metadata
from pathlib import Path

import numpy as np
import pytest
from checkout import QgisProcess
from gravterrain.core.loops import is_accelerated
from gravterrain.jobs.process import worker


def write_wheel(folder, name, version, files):
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        info = f"{name}-{version}.dist-info"
        wheel.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n")
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{info}/RECORD", "")
        for path, text in files.items():
            wheel.writestr(path, text)


@pytest.fixture
def without_numba(tmp_path):
    """A QGIS whose numba is broken, and whose pip sees only the folder `wheels`."""
    qgis = QgisProcess(tmp_path)
    for name in ("broken", "wheels"):
        (tmp_path / name).mkdir()
    (tmp_path / "broken" / "numba.py").write_text("raise ImportError('needs another numpy')")
    pip = {"PIP_NO_INDEX": "1", "PIP_FIND_LINKS": str(tmp_path / "wheels"), "PIP_CONSTRAINT": ""}
    qgis.environment |= pip | {"PYTHONPATH": str(tmp_path / "broken")}
    return qgis


def test_the_report_names_the_path_and_the_versions(qgis, monkeypatch):
    assert qgis.run("checksetup")["ACCELERATED"] is True
    assert f"numba: {metadata.version('numba')}" in qgis.log.notes and not qgis.log.warnings
    monkeypatch.setenv("GRAVTERRAIN_ACCELERATE", "0")
    assert qgis.run("checksetup")["ACCELERATED"] is False and qgis.log.warned("GRAVTERRAIN_ACCELERATE")


def test_the_install_gives_the_fast_path_and_leaves_numpy_alone(without_numba, tmp_path):
    answer = without_numba.run("checksetup")
    assert answer["results"]["ACCELERATED"] is False and "needs another numpy" in str(answer["log"])
    with pytest.raises(RuntimeError, match="pip could not install numba"):
        without_numba.run("checksetup", INSTALL="true")
    assert not list(tmp_path.glob("profiles/default/gravterrain/packages/*"))
    # The wheel stands in for the real numba by pointing to it, and there is no pyfftw to be had.
    real = Path(metadata.distribution("numba").locate_file("numba"))
    stand_in = f"__path__, __file__ = [{str(real)!r}], {str(real / '__init__.py')!r}\nexec(open(__file__).read())"
    write_wheel(tmp_path / "wheels", "numba", metadata.version("numba"), {"numba/__init__.py": stand_in})
    write_wheel(
        tmp_path / "wheels", "numpy", np.__version__, {"numpy/__init__.py": "raise ImportError('not this one')"}
    )
    assert without_numba.run("checksetup", INSTALL="true")["results"]["ACCELERATED"] is True
    (folder,) = tmp_path.glob("profiles/default/gravterrain/packages/*")
    assert {path.name.partition("-")[0] for path in folder.iterdir()} == {"numba"}


def test_a_long_run_on_numpy_mentions_the_fast_path_once(either_loops, tmp_path, monkeypatch):
    with open(tmp_path / "replies", "wb") as replies:
        reporter = worker.Reporter(replies)
        reporter.progress(0.1)
        assert b"Check set-up" not in (tmp_path / "replies").read_bytes()
        monkeypatch.setattr(worker, "LONG_RUN", -1.0)
        for fraction in (0.2, 0.3):
            reporter.progress(fraction)
    assert (tmp_path / "replies").read_bytes().count(b"Check set-up") == (not is_accelerated())
