"""Whatever a file holds, reading it ends in a raster or a refusal, soon and in little memory."""

import tempfile
import time
import tracemalloc
from pathlib import Path

import numpy as np
import pytest
from gravterrain.core.basics.messages import InputError, Silent
from gravterrain.jobs.rasters.formats.conversion import readable_copy
from gravterrain.jobs.rasters.formats.lattice import fit_axis
from gravterrain.jobs.specs import RasterSource
from grid_files import HEIGHTS, write_geosoft, write_gravsoft, write_gzip, write_icgem, write_text, write_zip
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from osgeo import gdal

SEEDED = settings(
    max_examples=120, derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
SECONDS, BYTES = 10, 100_000_000
WORDS = '0 1 -1 2 0.5 1,5 90 1e308 -1e308 1e-320 1e999 0e999 1e11 nan inf 9999 * lon lat z depth # " D ٣ end_of_head'
TOKENS = st.sampled_from([*WORDS.split(), "", " ", "\n", "\r", "\t", ",", ";", "\0", "\x1a"])
PIECES = st.binary(max_size=8) | TOKENS.map(str.encode) | st.sampled_from([b"\xff\xff\xff\x7f", bytes(4), b"\xff" * 8])
WRITERS = {
    "xyz": write_text,
    "bare xyz": lambda path: write_text(path, "", "{n} {x:.4f} {y:.4f} {z}", comma=True),
    "gravsoft": write_gravsoft,
    "icgem": write_icgem,
    "geosoft": lambda path: write_geosoft(path, HEIGHTS.astype("i2")),
    "compressed geosoft": lambda path: write_geosoft(path, HEIGHTS, -1, per_block=2),
    "zip": lambda path: write_zip(path, {"a/b.gri": Path(write_gravsoft(path)).read_bytes()}),
    "gzip": lambda path: write_gzip(path, Path(write_text(path)).read_bytes()),
}


def read(content):
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "grid").write_bytes(content)
        start = time.process_time()
        tracemalloc.start()
        try:
            if copy := readable_copy(RasterSource(str(path)), folder, Silent()):
                dataset = gdal.Open(copy)
                assert np.isfinite(dataset.GetGeoTransform()).all() and not np.isinf(dataset.ReadAsArray()).any()
        except InputError as error:
            assert str(path) in str(error)
        finally:
            peak = tracemalloc.get_traced_memory()[1]
            tracemalloc.stop()
        assert peak < BYTES and time.process_time() - start < SECONDS


@pytest.mark.parametrize("kind", WRITERS)
@SEEDED
@given(
    st.lists(
        st.tuples(st.integers(0, 90) | st.integers(0, 2000), st.integers(0, 9) | st.just(9999), PIECES), max_size=4
    )
)
def test_a_changed_file(tmp_path, kind, changes):
    content = Path(WRITERS[kind](tmp_path / "sound")).read_bytes()
    for place, length, piece in changes:
        place %= len(content) + 1
        # Most changes to a binary file keep its length, so that the rest still means something.
        content = content[:place] + piece + content[place + (len(piece) if length < 5 else length - 5) :]
    read(content)


@pytest.mark.short
@SEEDED
@given(
    st.sampled_from(["", "lon lat z\n", "x,y,z,h\n", "end_of_head\n", "0 1 0 1 1 1\n", "0 1 0 1e9 1 "]),
    st.sampled_from(" ,;\t"),
    st.integers(1, 6).flatmap(lambda width: st.lists(st.lists(TOKENS, min_size=width, max_size=width), max_size=9)),
)
def test_any_text(head, separator, lines):
    read((head + "\n".join(separator.join(line) for line in lines)).encode())


@pytest.mark.parametrize(
    "piece", ["1", "1 ", "(", "a" * 1999 + "\n", "\n", '"', "1 2 3\n", "null " * 399 + "\n"], ids=len
)
def test_a_long_run_of_one_piece(piece):
    read((piece * (60_000 // len(piece)) + "\n0 0 1\n0 1 1\n1 0 1\n1 1 1\n").encode())


@SEEDED
@given(st.integers(-170, 170), st.sampled_from([3, 15, 30, 60, 90, 600]), st.integers(3, 2000), st.integers(4, 9))
def test_rounded_coordinates_give_back_their_nodes(first, seconds, size, decimals):
    nodes = first + np.arange(size) * seconds / 3600
    axis = fit_axis(nodes.round(decimals))
    assert axis.size == size
    assert axis.first + axis.step * np.arange(size) == pytest.approx(nodes, rel=0, abs=10.0**-decimals)
