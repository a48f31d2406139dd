"""Any input ends in a table or a refusal, in bounded time and memory. The examples are the same in every run."""

import os
import random
import tempfile
import time
import tracemalloc
from contextlib import suppress
from pathlib import Path

import pytest
from gravterrain.core import InputError
from gravterrain.jobs.tables.fields import batches_of, output_columns
from gravterrain.jobs.tables.options import ALIGNED, Options
from gravterrain.jobs.tables.reading import read_table
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from support import Log

SEEDED = settings(
    max_examples=int(os.environ.get("FUZZ_EXAMPLES", "100")),
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
DFN = "DEFN 1 ST=RECD,RT=;ID:A4\nDEFN 2 ST=RECD,RT=;LON:F6.1:NULL=-99.9\nDEFN 3 ST=RECD,RT=;LAT:F6.1;G:2I3;END DEFN\n"
FMT = 'ASCII_data "a"\nid 1 2 char 0\nlat_deg 3 5 short 0\nlat_min 6 9 short 2\nlon 10 15 long 3\n'
#: For each format, its files by extension. The first is the one that is chosen.
SOUND = {
    "csv": {".csv": "# positive west\nid,lon,lat,g,,\n,,,1,2,3\nA,18.5,-34.25,1,2,3\nB,18.6,-34.5,4,5,6\n"},
    "packed": {".csv": "Lat (DD.MMSS);Longitud (DD.MMSS);EO\n33,073S;18,4536;O\n33°07'30\"S;18,45;E\n"},
    "aligned": {".txt": "Name     Lon    Lat     H\nA 1    18.50 -34.25\nB      18.75-134.50  12.5\n"},
    "counted": {"": "2\n1 -30.25 140.5 1.5D+01\n2 -30.5 140.75 9999\n"},
    "geosoft": {".xyz": '/ id lon lat h\nLine 1\n"A 1" 18.5 -34.25 *\nTie 2\nB 18.6 -34.5 1.5\n'},
    "aseg": {".dat": "A 1   18.5 -34.2  1  2\nB    -99.9 -34.5  3  4\n", ".dfn": DFN},
    "noaa": {".ast": "A -34 905 18500\nB  -01500-18750\n", ".fmt": FMT},
}
SCRAPS = [
    *"\n\t ,;|\"'*/#!-+.:=0159°OWSéD\0\r\ufeff²٣",
    *("1e308", "-1e308", "1e999", "9" * 30, "9999", "\n\n", "    ", "lat", "lon", "min", "Line 3\n", "DATA", "DDMMSS"),
]
EDITS = st.lists(
    st.tuples(st.integers(0, 1), st.integers(0, 120), st.integers(0, 12), st.sampled_from(["", *SCRAPS])), max_size=6
)
OPTIONS = st.one_of(
    st.just(Options()),
    st.just(Options("3", "2", True)),
    st.builds(
        Options,
        x_column=st.sampled_from(["", "2", "lon"]),
        y_column=st.sampled_from(["", "3"]),
        geographic=st.sampled_from([None, True, False]),
        delimiter=st.sampled_from(["", ",", " ", ALIGNED]),
        decimal_mark=st.sampled_from(["", ","]),
        header_line=st.sampled_from([None, 0, 1, 2]),
        angle_format=st.sampled_from(["", "DD.MMSS", "DDMM.MM"]),
        positive_west=st.booleans(),
        nulls=st.sampled_from([(), ("9999", "*")]),
    ),
)


def attempt(files, options):
    with tempfile.TemporaryDirectory() as folder, suppress(InputError):
        for extension, content in files.items():
            Path(folder, "a" + extension).write_bytes(content if isinstance(content, bytes) else content.encode())
        table = read_table(str(Path(folder, "a" + next(iter(files)))), options, Log())
        count = len(table.x)
        assert all(len(next(batches_of(field, count, count))) == count for field in output_columns(table, "", str))


@pytest.mark.parametrize("kind", SOUND)
@SEEDED
@given(edits=EDITS, options=OPTIONS)
def test_damaged_files(kind, edits, options):
    files = dict(SOUND[kind])
    for which, start, length, scrap in edits:
        extension = list(files)[which % len(files)]
        text = files[extension]
        start %= len(text) + 1
        files[extension] = text[:start] + scrap + text[start + length :]
    attempt(files, options)


@SEEDED
@given(content=st.binary(max_size=200) | st.lists(st.sampled_from(SCRAPS), max_size=60).map("".join), options=OPTIONS)
def test_noise(content, options):
    attempt({".txt": content}, options)


@pytest.mark.parametrize("kind", SOUND)
def test_long_runs_of_one_scrap_take_no_undue_time(kind):
    """A pattern that backtracks would need minutes for these."""
    for scrap in ("1", " ", '" ', "1 ", "-", "d", "(", "lon west "):
        for extension, text in SOUND[kind].items():
            for place in (5, len(text) - 4):
                start = time.process_time()
                attempt(SOUND[kind] | {extension: text[:place] + scrap * 30_000 + text[place:]}, Options())
                assert time.process_time() - start < 3, (scrap, extension, place)


def test_a_description_cannot_ask_for_much_memory():
    tracemalloc.start()
    try:
        for field in ("999999F9999.1", "900A9999", "999999X9999"):
            attempt(SOUND["aseg"] | {".dfn": DFN.replace("2I3", field)}, Options())
        assert tracemalloc.get_traced_memory()[1] < 50e6
    finally:
        tracemalloc.stop()


@SEEDED
@given(seed=st.integers(0, 2**32))
def test_a_listing_is_read_rightly_or_refused(seed):
    """Random widths, blanks, names and alignment. No number may end up in another column."""
    draw = random.Random(seed)
    justify, gap = draw.choice([str.rjust, str.rjust, str.ljust]), " " * draw.choice([0, 1, 1, 2, 4])
    names = ["Lat", "Lon", "H", "Gobs", "TC"]
    ranges = [(-40, -39, 4), (-101, -99, 4), (900, 1100, draw.choice([0, 1])), (979e3, 980e3, 2), (0.5, 12, 2)]
    rows = [
        [
            "" if row and k > 1 and draw.random() < 0.2 else f"{draw.uniform(a, b):.{n}f}"
            for k, (a, b, n) in enumerate(ranges)
        ]
        for row in range(draw.choice([2, 5, 30]))
    ]
    widths = [max(len(name) + 1, *map(len, cells)) + draw.choice([0, 1, 3]) for name, cells in zip(names, zip(*rows))]
    labels = ["Site"] + [draw.choice(["A1", "OLD MILL", "BM 12", "7"]) for _ in rows]
    lines = [
        label.ljust(9) + gap.join(map(justify, cells, widths)) + "\n" for label, cells in zip(labels, [names, *rows])
    ]
    with tempfile.TemporaryDirectory() as folder, suppress(InputError):
        (path := Path(folder, "a.txt")).write_text("".join(lines))
        table = read_table(str(path), Options(), Log())
        found = {column.name: column.cells.texts() for column in table.columns}
        assert [found.get(name) for name in names] == list(map(list, zip(*rows))), "".join(lines)
