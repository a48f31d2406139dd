"""Made-up files in the meters' layouts, and field books."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from gravterrain.core import InputError, tide_correction
from gravterrain.jobs.gravimeters.importing import ImportOptions, import_readings
from gravterrain.jobs.gravimeters.records import Place
from gravterrain.jobs.tables.dates import DateOrder, read_moments
from support import Log

CG5 = "/\tInstrument S/N:\t77\n/\tDate:\t2021/ 6/ 1\n/\tLONG:\t70.5 W\n/\tLAT:\t33.4 S\n/\tGMT DIFF.:\t4.0\n"
CG6 = "3000.5\t1\t****\t0.001\t2999\t1\t1\t0.1\t0.02\t0\t0\t1\t60\t0.25\t10\t20\t5\t{gps}\t{flags}\n"


def cg5_row(first, second, day=100, date=""):
    return f"{first} {second} 0.0 3000.125 0.010 0.1-12.2 0.5 0.020 60 0 22:30:00 {day}.93 0.0 {date}\n"


@pytest.fixture
def imported(tmp_path):
    def run(text, encoding="utf-8", **options):
        (tmp_path / "survey.txt").write_text(text, encoding)
        return import_readings([str(tmp_path / "survey.txt")], ImportOptions(**options), log := Log()), log

    return run


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_an_old_cg5_is_dated_by_its_header_and_its_day_count(imported, encoding):
    text = CG5 + cg5_row("1.000", "120.000") + "# " + cg5_row("2.000", "12.500", 102) + "1.000 3.000 0.0 30"
    (first, second), log = imported(text, encoding)
    assert (first.station, first.meter, first.reading, first.tide_applied) == ("120", "77", 3000.125, None)
    assert (first.time, second.time) == (datetime(2021, 6, 2, 2, 30), datetime(2021, 6, 4, 2, 30))
    assert (second.station, second.active) == ("12.5", False)
    assert first.meter_place[:2] == (-70.5, -33.4)
    assert not first.place.is_known
    assert log.warned("are skipped: 8.")


def test_a_cg5_names_stations_in_notes_beside_air_pressures(imported):
    row = cg5_row("-33.4100", "-70.5200", date="2021/06/01")
    text = (
        CG5
        + "/\tTide Correction: NO\n/\tNote:\t0119 46.8 45.0\n"
        + row
        + "/\tNote:\t958.6\n"
        + row.replace("22:", "23:")
    )
    records, _ = imported(text)
    assert [(each.station, each.instrument_height, each.tide_applied) for each in records] == [
        ("0119", 0.45, False)
    ] * 2
    assert records[0].place[:2] == (-70.52, -33.41)


def test_a_cg6_without_a_header_keeps_spaces_flags_and_the_better_position(imported):
    rows = [("Old Mill", "--\t--\t--", "11011"), ("7", "10.5\t20.5\t6", "11001"), ("7", "10.5\t20.5\t6", "11001")]
    records, log = imported(
        "".join(f"{name}\t2021-06-01\t10:00:00\t" + CG6.format(gps=gps, flags=flags) for name, gps, flags in rows)
    )
    assert [(each.station, each.tide_applied, each.place, each.active) for each in records] == [
        ("Old Mill", True, (20, 10, 5), True),
        ("7", False, (20.5, 10.5, 6), True),
        ("7", False, (20.5, 10.5, 6), False),
    ]
    assert log.warned("occur twice")


@pytest.mark.parametrize("gap", [" ", ","])
def test_a_burris_clock_is_checked_by_its_tide(imported, gap):
    times = [datetime(2021, 6, 1, 14) + timedelta(hours=k) for k in range(8)]
    text = "".join(
        f"p{k} ab B1 {time - timedelta(hours=7):%Y/%m/%d %H:%M:%S} 2500.1 2500 0.1 {tide:.3f} 0 0 0 0 1500 35 -106\n"
        for k, (time, tide) in enumerate(zip(times, tide_correction(-106, 35, 0, times)))
    ).replace(" ", gap)
    assert imported(text)[1].warned("Set the offset from UTC to -7.")
    records, log = imported(text, utc_offset=-7, sites={f"p{k}": Place(-106, 35, 1499) for k in range(8)})
    assert [(each.time, each.place.height) for each in records] == [(time, 1499) for time in times]
    assert log.warnings == []


@pytest.mark.parametrize(
    "text",
    [
        "Survey of May\n\nStation;Date;Time (UTC);Reading (mGal)\n0119;31.05.2021;14:05;3000,25\n",
        "site_id,year,month,day,hour,minute,gravity_mgal\n0119,2021,5,31,14,5,3000.25\n\n",
        "# station timestamp reading(µGal)\n0119 2021-05-31T16:05:00+02:00 3000250\n",
        "Station\tDate\tTime\tReading\n\t\t\tmGal\n0119\t5/31/2021\t2:05 PM\t3000.25\n",
    ],
)
def test_a_field_book_reads_alike_however_it_is_laid_out(imported, text):
    (record,), log = imported(text, utc_offset=0, sites={"0119": Place(1, 2, 3)})
    assert (record.station, record.time, record.reading) == ("0119", datetime(2021, 5, 31, 14, 5), 3000.25)
    assert log.warnings == []


def test_what_a_field_book_leaves_open_is_said(imported):
    _, log = imported("station,time,reading\nA,2021-05-31 14:05,3000\n", sites={"a": Place(1, 2, 3)})
    assert all(map(log.warned, ("taken as UTC", "is taken as mGal", "these stations: A.")))
    with pytest.raises(InputError, match="dial table"):
        imported("station,time,dial\nA,2021-05-31 14:05,3000\n")
    with pytest.raises(InputError, match="line 2, “3O00”"):
        imported("station,time,reading\nA,2021-05-31 14:05,3O00\n")


@pytest.mark.parametrize(
    "text",
    [
        "20210403 0905",
        "3 Apr 2021 9h05",
        "April 3, 2021 9:05 a.m.",
        "03-APR-21 09:05:00",
        "3.4.21 9:05",
        "44289 9:05",
        "44289.378472",
    ],
)
def test_the_usual_spellings_of_a_moment(text):
    assert read_moments([text], [1], DateOrder.AUTOMATIC) == [(datetime(2021, 4, 3, 9, 5), False)]


def test_an_ambiguous_date_is_decided_by_its_column_or_by_the_user():
    def first(*dates, order=DateOrder.AUTOMATIC):
        return np.datetime64(read_moments([f"{date} 9:05" for date in dates], [2, 3], order)[0].time, "D").astype(str)

    assert first("03/04/2021", "13/04/2021") == "2021-04-03"
    assert first("03/04/2021", "03/13/2021") == first("03/04/2021", order=DateOrder.MONTH_FIRST) == "2021-03-04"
    for dates in (["03/04/2021"], ["13/04/2021", "04/13/2021"], ["13/04/21"], ["2021-02-30"]):
        with pytest.raises(InputError, match="DATE_ORDER"):
            first(*dates)
