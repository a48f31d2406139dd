"""Tiles, memory, resuming and Dask, with real processes on loopback."""

import errno
import os
import shutil
import socket
import subprocess
import sys
import tracemalloc
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from brute_force import prism_sum
from checkout import ROOT, QgisProcess
from clusters import Cluster
from gravterrain.core import DemErrors, ErrorMethod, InputError, MassKind, MassModel, Method
from gravterrain.core import backends as loops
from gravterrain.core.api.inputs import array_dem
from gravterrain.core.backends import choose_again
from gravterrain.core.basics.arrays import Window
from gravterrain.core.basics.settings import Settings, SpectralSettings
from gravterrain.core.calculations.correction_grid import correct_grid
from gravterrain.core.execution import memory
from gravterrain.core.execution.tiling import Tiler
from gravterrain.core.quantities.effect_options import EffectSettings
from gravterrain.core.quantities.gradient_options import GradientSettings
from gravterrain.core.solvers import direct
from gravterrain.core.solvers.fft.framing import THREAD_SIZE, Framing
from gravterrain.jobs.large.work_folder import _described
from gravterrain.jobs.process.child import Cancelled
from gravterrain.jobs.process.launcher import Worker
from gravterrain.jobs.runners.dispatch import run_job
from gravterrain.jobs.specs import (
    EffectJob,
    ErrorJob,
    Extent,
    GradientJob,
    GridJob,
    RadiiJob,
    RasterSource,
    Running,
    Surroundings,
)
from osgeo import gdal
from samples import write_raster
from support import Log, alive, read_raster, rough_ground, wait_until, with_voids

HEIGHTS = rough_ground(71, (70, 3000), 9).round()
CRS, GRID = "+proj=tmerc +ellps=WGS84", (-45_000.0, 30.0, 0.0, 0.0, 0.0, -30.0)


@pytest.fixture
def job(tmp_path):
    """Six tiles."""
    dem = write_raster(tmp_path / "dem.tif", HEIGHTS, GRID, CRS)
    return GridJob(RasterSource(dem), Settings(radius=20_000), str(tmp_path / "tc.tif"))


def result(job, log=None, **running):
    run_job(replace(job, running=Running(**{name: str(value) for name, value in running.items()})), log or Log())
    return gdal.Open(job.output).ReadAsArray()


def noted(log, text):
    return any(text in note for note in log.notes)


def test_the_result_does_not_depend_on_what_fits_in_memory(tmp_path, monkeypatch, log):
    heights = rough_ground(72, (1100, 1300), 9).round()
    dem = RasterSource(write_raster(tmp_path / "dem.tif", heights, (0, 30, 0, 0, 0, -30), CRS))
    job = GridJob(dem, Settings(radius=25_000), str(tmp_path / "tc.tif"), Extent(14_000, 17_000, -17_000, -14_000))
    roomy = result(job)
    assert roomy[50, 60] == pytest.approx(
        prism_sum(heights, 30, 30, 30 * 527, 30 * 517, heights[517, 527], 25_000), abs=0.01
    )
    # As if the DEM were a continent: only whole chunks are kept, and hardly anything stays in the cache.
    monkeypatch.setattr(memory, "PYRAMID_SHARE", 1e-6)
    monkeypatch.setattr(memory, "CACHE_SHARE", 1e-3)
    assert (result(replace(job, settings=Settings(radius=25_000, memory_limit=100)), log) == roomy).all()
    assert log.warned("more than the memory limit")


@pytest.mark.parametrize("method", [Method.LINEAR, Method.HYBRID])
def test_the_fft_methods_cut_smaller_tiles_for_less_memory(tmp_path, method):
    dem = RasterSource(write_raster(tmp_path / "dem.tif", rough_ground(73, (800, 1500), 0.5), GRID, CRS))
    logs = {limit: Log() for limit in (4096, 512)}
    roomy, tight = (
        result(GridJob(dem, Settings(3000, method=method, memory_limit=limit), str(tmp_path / "tc.tif")), log)
        for limit, log in logs.items()
    )
    assert noted(logs[4096], "Tiles: 1.") and not noted(logs[512], "Tiles: 1.") and np.abs(roomy - tight).max() < 5e-4


def test_a_kernel_cut_into_frames_gives_the_same_sums(tmp_path, monkeypatch):
    heights = with_voids(74, rough_ground(74, (640, 700), 3))
    dem, output = RasterSource(write_raster(tmp_path / "dem.tif", heights, GRID, CRS)), str(tmp_path / "out.tif")
    settings, corner = Settings(radius=16_000), Extent(-44_000, -43_000, -2500, -1500)
    jobs = [GridJob(dem, replace(settings, method=method), output, corner) for method in (2, 3)]
    jobs += [ErrorJob(dem, settings, DemErrors(), 1, output, corner)]
    jobs += [GradientJob(dem, settings, GradientSettings(6), float(np.nanmax(heights)) + 600, output, corner)]
    whole, counts, frames = [result(job) for job in jobs], [], Framing.frames

    def counted(*arguments):
        for frame in frames(*arguments):
            counts.append(frame.count)
            yield frame

    monkeypatch.setattr(Framing, "room", 2.0)
    monkeypatch.setattr(Framing, "frames", counted)
    for job, expected, limit in zip(jobs, whole, (2e-4, 1e-5, 1e-5, 0.005)):
        counts.clear()
        assert np.abs(result(job) - expected).reshape(-1, *expected.shape[-2:])[:6].max() < limit and max(counts) > 3


def allocated(job, monkeypatch):
    """The most at a time (MB), which unlike a process's size is the same on every machine."""
    monkeypatch.setattr(loops, "ALLOCATOR_HINT", 0)
    result(job)
    tracemalloc.start()
    try:
        result(job)
        return tracemalloc.get_traced_memory()[1] / memory.MB
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("method", ["linear", "closed form", "forsberg"])
def test_an_fft_method_keeps_a_long_kernel_within_its_share_of_memory(tmp_path, monkeypatch, method):
    heights = rough_ground(75, (420, 420), 25)
    dem, output = RasterSource(write_raster(tmp_path / "dem.tif", heights, GRID, CRS)), str(tmp_path / "out.tif")
    settings, middle = (
        Settings(radius=6000, method=3 * (method == "linear"), threads=1),
        Extent(-40e3, -38e3, -7e3, -5e3),
    )
    job = {
        "linear": GridJob(dem, settings, output, middle),
        "closed form": ErrorJob(dem, settings, DemErrors(sigma=50), 1, output, middle),
        "forsberg": GradientJob(dem, settings, GradientSettings(6, terms=2), 1e5, output, middle),
    }[method]
    roomy = allocated(job, monkeypatch)
    monkeypatch.setattr(Framing, "room", 8.0)
    assert allocated(job, monkeypatch) < 8 + THREAD_SIZE < roomy


def test_a_wide_inner_zone_takes_no_more_memory_than_a_narrow_one(tmp_path, monkeypatch):
    dem = RasterSource(write_raster(tmp_path / "dem.tif", rough_ground(77, (700, 700), 1), GRID, CRS))
    settings, node = Settings(method=Method.HYBRID, threads=1), Extent(-34_500, -34_470, -10_530, -10_500)
    narrow, wide = (
        allocated(
            GridJob(dem, replace(settings, radius=radius), str(tmp_path / "tc.tif"), node, SpectralSettings(0, radius)),
            monkeypatch,
        )
        for radius in (2600, 10_000)
    )
    assert wide < 1.5 * narrow


def test_steep_nodes_are_filled_alike_on_both_sides_of_a_tiles_edge(tmp_path, monkeypatch):
    dem = RasterSource(write_raster(tmp_path / "dem.tif", rough_ground(76, (90, 400), 18), GRID, CRS))
    job = GridJob(dem, Settings(600, method=3), str(tmp_path / "tc.tif"))
    plain, whole = result(job), result(job := replace(job, spectral=SpectralSettings(fill_steep=True)))
    monkeypatch.setattr(Framing, "room", 0.5)
    assert result(job, log := Log()) == pytest.approx(whole, abs=5e-4)
    assert noted(log, "Tiles: 4.") and (plain != whole)[:, 199:201].sum() > 5


def test_a_mosaic_skips_its_gaps_and_streams_into_a_tiled_file_with_overviews(tmp_path, log):
    parts = [
        write_raster(tmp_path / f"{left}.tif", HEIGHTS[:, left : left + 500], (GRID[0] + 30 * left, *GRID[1:]), CRS)
        for left in (0, 2500)
    ]
    gdal.BuildVRT(mosaic := str(tmp_path / "mosaic.vrt"), parts).FlushCache()
    job = GridJob(RasterSource(mosaic), Settings(radius=900), str(tmp_path / "tc.tif"))
    result(job, log)
    assert all(noted(log, text) for text in ("Tiles: 3.", "skipped: 3.", "output will take", "expected to take"))
    assert (np.isnan(read_raster(job.output)) == (np.abs(np.arange(3000) - 1499.5) < 1000)).all()
    raster = gdal.Open(job.output)
    band = raster.GetRasterBand(1)
    assert band.GetBlockSize() == [256, 256] and band.GetOverviewCount() >= 2
    assert raster.GetMetadata("IMAGE_STRUCTURE")["COMPRESSION"] == "DEFLATE"


WRITER = """
import sys, numpy as np
from checkout import register_package
register_package()
from gravterrain.core.basics.arrays import Window
from gravterrain.core.basics.messages import Silent
from gravterrain.jobs.rasters.bands import Band
from gravterrain.jobs.outputs.raster_output import RasterOutput
from gravterrain.jobs.specs import RasterSource
from osgeo import gdal
gdal.UseExceptions()
gdal.SetCacheMax(2**21)
values, window = np.load(sys.argv[2]), Window(100, 70, 700, 2371)
grid = Band(RasterSource(sys.argv[1]), Silent()).georeference
output = RasterOutput(sys.argv[3], grid, window, dict.fromkeys("abc", ""), {})
output.start()
for part in window.split(512):
    output.write(part, values[(..., *part.within(window))])
output.finish()
"""


def test_a_raster_of_many_bands_that_outgrows_gdals_cache_is_finished_and_written_once(job, tmp_path):
    """In a process of its own, since the fault would be a hang."""
    values = np.random.default_rng(0).random((3, 600, 2301), np.float32)
    np.save(saved := tmp_path / "values.npy", values)
    command = [sys.executable, "-c", WRITER, job.dem.path, saved, job.output]
    subprocess.run(command, env=os.environ | {"PYTHONPATH": str(ROOT / "tools")}, check=True, timeout=60)
    raster = gdal.Open(job.output)
    assert (raster.ReadAsArray() == values).all() and os.path.getsize(job.output) < 4 / 3 * values.nbytes
    for level in range(3):
        picked = values[2, :: 2 << level, :: 2 << level]
        assert (raster.GetRasterBand(3).GetOverview(level).ReadAsArray() == picked).all()


def test_too_little_disk_is_refused_before_any_work(job, log, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=100_000))
    with pytest.raises(InputError, match="Make room"):
        result(job, log)
    assert not log.fractions


def every_job(dem, output):
    settings, strip, top = Settings(radius=300), Extent(-30_500, -29_000, -300, 0), float(HEIGHTS.max())
    yield from (GridJob(dem, replace(settings, method=method), output, strip) for method in Method)
    yield from (ErrorJob(dem, settings, DemErrors(), method, output, strip) for method in ErrorMethod)
    yield from (
        GradientJob(dem, settings, GradientSettings(method), top + 100, output, strip) for method in (0, 4, 6, 7)
    )
    yield RadiiJob(dem, output, strip)
    models = MassModel(MassKind.COMPENSATED_TOPOGRAPHY), MassModel(MassKind.RESIDUAL_TERRAIN, reference_width=900)
    yield from (EffectJob(dem, settings, model, EffectSettings([0, 1, 2]), 0.0, output, strip) for model in models)


def test_every_grid_job_resumes_from_its_own_tiles_alone(job, tmp_path):
    for each in every_job(job.dem, job.output):
        first, second = Log(), Log()
        assert (
            result(each, first, work_folder=tmp_path / "work") == result(each, second, work_folder=tmp_path / "work")
        ).all()
        assert not noted(first, "Resuming") and noted(second, "Resuming") and not noted(second, "expected to take")
        assert first.warnings == second.warnings


def test_a_changed_input_or_setting_reuses_nothing(job, tmp_path):
    def resumes(changed):
        result(changed, log := Log(), work_folder=tmp_path / "work")
        return noted(log, "Resuming")

    assert not resumes(job)
    gdal.Info(job.dem.path, stats=True)
    assert resumes(
        replace(job, settings=Settings(20_000.0, threads=1, memory_limit=900), output=str(tmp_path / "other.tif"))
    )
    assert not resumes(replace(job, settings=Settings(20_000, density=2600)))
    # One cell changes, and the file keeps its size and its date.
    before, changed = os.stat(job.dem.path), HEIGHTS.copy()
    changed[30, 2000] += 1
    write_raster(job.dem.path, changed, GRID, CRS)
    os.utime(job.dem.path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert os.path.getsize(job.dem.path) == before.st_size and not resumes(job)


@pytest.mark.parametrize("method", ErrorMethod)
def test_changed_errors_by_place_reuse_nothing_though_the_file_looks_the_same(job, tmp_path, method):
    def with_sigma(sigma):
        path = write_raster(tmp_path / "sigma.tif", 0 * HEIGHTS + sigma, GRID, CRS)
        os.utime(path, (1e9, 1e9))
        around, strip = Surroundings(sigma=RasterSource(path)), Extent(-30_500, -30_000, -300, 0)
        errors = ErrorJob(job.dem, Settings(300), DemErrors(), method, job.output, strip, around)
        return result(errors, work_folder=tmp_path / "work").reshape(-1, 10, 17)[0].mean()

    assert with_sigma(8) > 4 * with_sigma(1)


@pytest.mark.parametrize(("first", "second"), [(0.5, 500.0), (8.0, 0.5)])
def test_an_fft_job_resumes_under_another_memory_limit(job, tmp_path, monkeypatch, first, second):
    job = replace(job, settings=Settings(300, method=Method.LINEAR))
    monkeypatch.setattr(Framing, "room", first)
    expected = result(job, work_folder=tmp_path / "work")
    lost, *kept = sorted((tmp_path / "work").rglob("*.npz"))
    lost.unlink()
    monkeypatch.setattr(Framing, "room", second)
    assert result(job, log := Log(), work_folder=tmp_path / "work") == pytest.approx(expected, abs=5e-4)
    assert kept and noted(log, f"Resuming: {len(kept)} tiles") and not noted(log, f"Tiles: {len(kept) + 1}.")
    assert sum(np.load(path)["values"].size for path in (tmp_path / "work").rglob("*.npz")) == HEIGHTS.size


@pytest.mark.parametrize("extension", ["gpkg", "asc", "gtx"])
def test_a_format_that_cannot_hold_the_bands_is_refused_before_any_work(job, tmp_path, log, extension):
    gradients = GradientJob(job.dem, Settings(300), GradientSettings(), 9000, str(tmp_path / f"out.{extension}"))
    with pytest.raises(InputError, match="tif always does"):
        run_job(gradients, log)
    assert not log.fractions


def test_the_description_that_names_a_folder_is_stable(job):
    """Later releases must find the tiles of this one."""
    described = _described(replace(job, settings=Settings(900, voids=1, threads=3)))
    assert described == {
        "dem": {"path": job.dem.path, "files": described["dem"]["files"]},
        "settings": {"radius": 900.0, "voids": 1.0},
    }


def test_damaged_tiles_are_computed_again(job, tmp_path, log):
    expected = result(job, work_folder=tmp_path / "work")
    cut, flipped, misplaced, empty, *whole = sorted((tmp_path / "work").glob("gravterrain-v1-*/*/*/*.npz"))
    cut.write_bytes(cut.read_bytes()[:5000])
    content = bytearray(flipped.read_bytes())
    content[len(content) // 2] ^= 1
    flipped.write_bytes(content)
    shutil.copy(whole[0], misplaced)
    empty.write_bytes(b"")
    assert (result(job, log, work_folder=tmp_path / "work") == expected).all()
    assert noted(log, "Resuming: 2 tiles") and sum("damaged" in warning for warning in log.warnings) == 4


def test_finished_tiles_survive_a_full_disk(job, tmp_path, log, monkeypatch):
    expected, save, count = result(job), np.savez, iter(range(99))

    def filling(file, **arrays):
        if next(count) == 3:
            file.write(b"PK")
            raise OSError(errno.ENOSPC, "No space left on device")
        save(file, **arrays)

    monkeypatch.setattr(np, "savez", filling)
    with pytest.raises(InputError, match="No space left"):
        result(job, work_folder=tmp_path / "work")
    assert (result(job, log, work_folder=tmp_path / "work") == expected).all() and noted(log, "Resuming: 3 tiles")


def descendants(process_id):
    children = " ".join(path.read_text() for path in Path(f"/proc/{process_id}/task").glob("*/children")).split()
    return [each for child in children for each in (int(child), *descendants(child))]


@pytest.mark.parametrize("accelerate", ["1", "0"])
def test_a_killed_qgis_leaves_no_worker_and_the_job_resumes(job, tmp_path, monkeypatch, accelerate):
    monkeypatch.setenv("GRAVTERRAIN_ACCELERATE", accelerate)
    choose_again()
    qgis, work = QgisProcess(tmp_path), tmp_path / "work"
    qgis.environment["GRAVTERRAIN_ACCELERATE"] = accelerate
    slow = {"METHOD": 1, "RADIUS": 200} if accelerate == "1" else {"RADIUS": 1500}
    parameters = {"DEM": job.dem.path, "OUTPUT": job.output, "WORK_FOLDER": work, **slow}
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(qgis.command("terraincorrection", **parameters), env=qgis.environment, **quiet) as process:
        wait_until(lambda: any(work.rglob("*.npz")))
        workers = descendants(process.pid)
        process.kill()
    wait_until(lambda: not any(map(alive, workers)))
    kept = len(list(work.rglob("*.npz")))
    assert workers and not os.path.exists(job.output)
    assert f"Resuming: {kept} tiles" in str(qgis.run("terraincorrection", **parameters)["log"])
    assert len(list(work.rglob("*.npz"))) > kept
    resumed = read_raster(job.output)
    assert (
        np.abs(resumed - result(replace(job, settings=Settings(slow["RADIUS"], method=slow.get("METHOD", 0))))).max()
        < 1e-4
    )


@pytest.fixture
def cluster(tmp_path):
    with Cluster(tmp_path) as started:
        yield started


def test_two_dask_workers_equal_the_local_run_also_when_one_is_killed(job, cluster, log):
    doomed, _ = cluster.add_workers(2)
    for each in every_job(job.dem, job.output):
        assert (result(each, scheduler=cluster.address) == result(each)).all()
    job = replace(job, settings=Settings(200, method=Method.DIRECT))
    expected = result(job)
    log.progress = lambda fraction: log.fractions.append(fraction) or (fraction > 0.25 and doomed.kill())
    with Worker(log, lambda: False) as worker:
        worker.run(replace(job, running=Running(scheduler=cluster.address)))
    assert (gdal.Open(job.output).ReadAsArray() == expected).all() and doomed.poll() is not None
    assert noted(log, "2 Dask workers") and len([fraction for fraction in log.fractions if 0.2 < fraction < 0.9]) > 5


def test_a_direct_sum_is_timed_by_the_threads_of_its_cluster(monkeypatch):
    def run(threads):
        dem, cluster = array_dem(HEIGHTS, 30, 30), SimpleNamespace(threads=threads, compute=lambda *_: ())
        correct_grid(dem, Window.whole(HEIGHTS.shape), Settings(method=1), Tiler(None, log := Log(), cluster=cluster))
        return log

    monkeypatch.setattr(direct, "_seconds_per_cell", lambda *_: 1e-5)
    assert noted(run(100), "Summing")
    with pytest.raises(InputError, match="days"):
        run(2)


def test_cancelling_frees_the_cluster_and_losing_it_is_named(job, cluster, log):
    cluster.add_workers(1)
    endless = replace(job, settings=Settings(method=Method.DIRECT), running=Running(scheduler=cluster.address))

    def busy():
        return any(cluster.ask(lambda client: client.run(lambda dask_worker: len(dask_worker.active_keys))).values())

    with Worker(log, lambda: noted(log, "Tiles:") and busy()) as worker, pytest.raises(Cancelled):
        worker.run(endless)
    wait_until(lambda: not busy(), 30)
    lost = Log()
    lost.progress = lambda fraction: fraction > 0.2 and cluster.scheduler.kill()
    with pytest.raises(InputError, match="cluster was lost"):
        result(replace(job, settings=Settings(200, method=Method.DIRECT)), lost, scheduler=cluster.address)


def test_a_cluster_that_cannot_serve_is_named(job, cluster, tmp_path):
    def refusal(job, address=cluster.address):
        with pytest.raises(InputError) as caught:
            result(job, scheduler=address)
        return str(caught.value)

    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        assert "No Dask scheduler answers" in refusal(job, f"tcp://127.0.0.1:{closed.getsockname()[1]}")
    assert "has no workers" in refusal(job)
    cluster.add_workers(1)
    # Only this process has the files in its memory.
    unseen = write_raster("/vsimem/dem.tif", HEIGHTS, GRID, CRS)
    assert "cannot read /vsimem/dem.tif" in refusal(replace(job, dem=RasterSource(unseen)))
    old = tmp_path / "old" / "gravterrain"
    shutil.copytree(ROOT, old, ignore=shutil.ignore_patterns(".*", "__pycache__", "tests", "docs", "demo", "dist"))
    (old / "version.py").write_text('VERSION = "0.0.1"\n')
    (worker,) = cluster.add_workers(1, "old")
    assert "has gravterrain 0.0.1" in refusal(job)
    worker.kill()
    wait_until(lambda: len(cluster.ask(lambda client: client.nthreads())) == 1)
    cluster.add_workers(1, "nothing")
    assert "cannot load gravterrain" in refusal(job)
