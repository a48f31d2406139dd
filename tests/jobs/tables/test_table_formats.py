"""Each format's reader, on the layouts that its standard gives and on the ways in which real files depart from it."""

from pathlib import Path

import pytest
from gravterrain.core import InputError
from gravterrain.jobs.tables.options import ALIGNED
from support import column

PLACES = [(140.5, -30.25), (140.75, -30.5)]
BY_NUMBER = {"x_column": "3", "y_column": "2", "geographic": True}
DFN = """DEFN   ST=RECD,RT=COMM;RT:A4;COMMENTS:A76
DEFN 1 ST=RECD,RT=;STATION:A8
DEFN 2 ST=RECD,RT=;LONGITUDE:F8.3:UNIT=deg,NAME=Longitude; from GPS
DEFN 3 ST=RECD,RT=;LATITUDE:f7.3:NULL=-99.999
DEFN 4 ST=RECD,RT=;HEIGHT:F7.1:UNIT=m:NULL=-999.9
DEFN 5 ST=RECD,RT=;TC:2E10.2,NULL=-9.9E+01
DEFN 6 ST=RECD,RT=;RUNS:I3:NULL=-9;END DEFN
"""
TYPED_DFN = DFN.replace("RT=;", "RT=DATA;").replace("DEFN 1 ", "DEFN 0 ST=RECD,RT=DATA;RT:A4\nDEFN 1 ")
RECORDS = [
    "Café 1   140.500-30.250 -999.9  1.25E+00 -9.90E+01  2",
    "COMMON   140.750-30.500  -99.0 -9.90E+01  2.50D-01 -9",
]
CELLS = [
    ['"Café 1"', "140.5", "-30.25", "-999.90", "1.25", "-99", "2"],
    ["COMMON", "140.75", "-30.5", "-99", "-99", "0.25", "-9"],
]
ASEG = {
    "STATION": ["Café 1", "COMMON"],
    "LONGITUDE": [140.5, 140.75],
    "LATITUDE": [-30.25, -30.5],
    "HEIGHT": [None, -99.0],
    "TC_1": [1.25, None],
    "TC_2": [None, 0.25],
    "RUNS": [2, None],
}


@pytest.fixture
def pair(save):
    def pair(records, description, names=("a.dat", "a.dfn")):
        return Path(save(records, names[0])), Path(save(description, names[1]))

    return pair


@pytest.mark.parametrize(
    ("description", "lines"),
    [
        (DFN, RECORDS),
        (DFN, ["COMM 12 stations, 1.5 km apart", *RECORDS]),
        (DFN, [RECORDS[0].replace("1   140", "1  140"), RECORDS[1]]),
        (DFN, ["\t".join(cells) for cells in CELLS]),
        (DFN, [" ".join(cells) for cells in CELLS]),
        (DFN, ["DATA" + line for line in RECORDS]),
        (TYPED_DFN, ["DATA" + line for line in RECORDS]),
        (TYPED_DFN, ["\t".join(["DATA", *cells]) for cells in CELLS]),
        (TYPED_DFN, RECORDS),
    ],
)
def test_aseg_gdf2(read, pair, description, lines):
    assert read(pair("\n".join(lines), description)[0]) == (ASEG, PLACES)


@pytest.mark.parametrize("names", [("a.dat", "a.dfn"), ("A.DAT", "A.DFN"), ("a.DAT", "A.dfn"), ("a.txt", "a.dfn")])
def test_either_file_of_a_pair_may_be_chosen(read, pair, log, names):
    for path in pair("\n".join(RECORDS), DFN, names):
        assert read(path) == (ASEG, PLACES)
    assert any("ASEG-GDF2" in note for note in log.notes)


def test_a_description_is_not_applied_to_a_namesake(read, pair, save):
    pair("\n".join(RECORDS), DFN)
    for name in ("a.csv", "a.xyz", "a.txt"):
        assert read(Path(save("lon lat\n1.5 2.5\n", name)))[1] == [(1.5, 2.5)]


def test_faulty_pairs(read, pair, save):
    with pytest.raises(InputError, match="only describes"):
        read(Path(save(DFN, "alone.dfn")))
    for records, description, message in [
        (RECORDS[0] + "\nB 140.5 -30.25 1.5", DFN, "Line 2 does not have the 7 fields"),
        (RECORDS[0], DFN.replace("F7.1", "Q7"), "Line 5 of .*HEIGHT"),
        (RECORDS[0], DFN.replace("2E10", "999999E10"), "1,000 columns"),
        (RECORDS[0], " " * 1_000_001, "limit of 1 MB"),
    ]:
        with pytest.raises(InputError, match=message):
            read(pair(records, description)[0])


def test_a_point_that_the_format_promises_is_missed(read, pair, log):
    assert read(pair(RECORDS[1].replace("  -99.0", "  12345"), DFN)[0])[0]["HEIGHT"] == [12345]
    assert log.warned("HEIGHT decimals")


FMT = """/ Principal facts
binary_data "copy"
latitude 1 8 double 0
ASCII_data "text"
name 1 4 char 0
latitude_deg 5 7 short 0
latitude_min 8 11 short 2
longitude_deg 12 15 short 0
longitude_min 16 19 short 2
anomaly 20 24 long 2
tc 25 29 float 1
"""


def test_noaa_fixed_widths(read, pair):
    for path in pair("A 1 -301500 1403000   -5 1.25\n007  -0 600  -04500\n", FMT, ("a.ast", "a.fmt")):
        fields, places = read(path)
        assert places == [(140.5, -30.25), (-0.75, -0.1)]
        assert (fields["name"], fields["anomaly"], fields["tc"]) == (["A 1", "007"], [-0.05, None], [1.25, None])
    with pytest.raises(InputError, match="Line 1 ends within a number"):
        read(pair("A 1 -301500 1403000  12", FMT, ("a.ast", "a.fmt"))[0])


def test_a_table_that_does_not_fit_the_fmt_beside_it(read, pair, log):
    assert read(pair("lon lat height\n140.5 -30.25 12.5\n", FMT, ("a.txt", "a.fmt"))[0])[1] == PLACES[:1]
    assert log.warned("a.fmt")


XYZ = """/ Made for four whole stations
/ Name Longitude Latitude "Height (m)"
/ ==== ========= ======== ======
//Flight 2
Line 10
"Old Mill" 140.5 -30.25 *
TIE 20
Total 140.75 -30.5 12.5
"""


def test_geosoft_xyz(read, log):
    fields, places = read(XYZ)
    assert places == PLACES
    assert (fields["Name"], fields["Height (m)"]) == (["Old Mill", "Total"], [None, 12.5])
    assert (fields["line"], fields["line_type"]) == ([10, 20], ["Line", "Tie"])
    assert not log.warnings
    assert read("Line 1\n7 -30.25 140.5\n", **BY_NUMBER)[1] == PLACES[:1]
    assert read("/ lon,lat,h\nLine 1\n140.5,-30.25,*\n")[0]["h"] == [None]
    assert read("/ lon lat h\n/ degW degS m\nLine 1\n1.5 2.5 *\n")[1] == [(-1.5, -2.5)]
    assert read("/ Longitude Latitude lon lat\nLine 0\n1.5 2.5 1.50 2.50\n")[1] == [(1.5, 2.5)]
    with pytest.raises(InputError, match="Line 9 has 3 values for 4"):
        read(XYZ + "B 140.5 -30.25\n")


LISTINGS = {
    "blanks and spaces in names": """
Name       Lon     Lat  Height     Gobs
OLD MILL 140.50  -30.25         979001.5
B        140.75  -30.50  1200.5 979002.5
""",
    "a space that makes up for a blank": """
Name         Lon     Lat  Height      Gobs
OLD MILL  140.50  -30.25          979001.5
B         140.75  -30.50  1200.5  979002.5
""",
    "touching numbers": """
Name        Lon   Lat Height    Gobs
OLD MILL 140.50-30.25       979001.5
B        140.75-30.50 1200.5979002.5
""",
    "flush left, with a ruler and units": """
Name      Lon     Lat     Height  Gobs
--------  ------  ------  ------  --------
          deg     deg     m       mGal
OLD MILL  140.5   -30.25          979001.5
B         140.75  -30.5   1200.5  979002.5
""",
    "a header that is not aligned": """
# Name Lon Lat Height Gobs
OLD MILL   140.50   -30.25            979001.5
B          140.75   -30.50   1200.5   979002.5
""".replace("OLD MILL", '"OLD MILL"').replace("B    ", "B      "),
}


@pytest.mark.parametrize("name", LISTINGS)
@pytest.mark.parametrize("delimiter", ["", ALIGNED])
def test_aligned_columns(read, log, name, delimiter):
    fields, places = read(LISTINGS[name], delimiter=delimiter)
    assert (places, fields["Name"]) == (PLACES, ["OLD MILL", "B"])
    assert (fields["Height"], fields["Gobs"]) == ([None, 1200.5], [979001.5, 979002.5])
    assert not log.warnings


def test_aligned_names_of_two_words(read):
    head = "Site name Longitude Latitude Obs grav   TC\n"
    fields, _ = read(head + "OLD MILL     140.50   -30.25 979001.5\nBASECAMP     140.75   -30.50 979002.5  1.5\n")
    assert list(fields) == ["Site name", "Longitude", "Latitude", "Obs grav", "TC"]
    assert (fields["Obs grav"], fields["TC"]) == ([979001.5, 979002.5], [None, 1.5])


def test_aligned_degrees_and_minutes_under_one_name(read):
    assert (
        read("No   Latitude  Longitude     H\n 1  -30 15.00  140 30.00  12.5\n 2  -30 30.00  140 45.00\n")[1] == PLACES
    )


def test_a_blank_far_down_a_listing(read):
    head, row = "Name       Lon     Lat  Height  TC\n", "B       140.75  -30.50  1200.5 1.5\n"
    fields, _ = read(head + row * 1500 + "A 1     140.75  -30.50         2.5\n")
    assert [fields[name][-1] for name in ("Name", "Height", "TC")] == ["A 1", None, 2.5]
    with pytest.raises(InputError, match="Line 1502 has 4 values"):
        read(head + row * 1500 + "A 140.75 -30.50 2.5\n")


@pytest.mark.parametrize(
    "top",
    [
        "2\n",
        "! Observed gravity of the valley, from 2021\n2 ! number of data\n\n",
        "Valley survey of last year\n2\n",
        "2 4\n",
    ],
)
def test_a_count_above_the_stations(read, log, top):
    assert read(top + "1 -30.25 140.5 1.5\n2 -30.5 140.75 2.5\n", **BY_NUMBER)[1] == PLACES
    assert not log.warned("announces")


def test_a_count_that_is_not_met(read, log):
    read("3\n1 -30.25 140.5\n2 -30.5 140.75\n", **BY_NUMBER)
    assert log.warned("announces 3 stations, but 2 follow")


@pytest.mark.parametrize("names", ["g,,", "g,g,g", "g"])
def test_a_second_header_row_numbers_the_readings(read, log, names):
    fields, places = read(f"id,lon,lat,{names}\n,,,1,2,3\nA,140.5,-30.25,1.5,2.5,3.5\n")
    assert (places, [fields[f"g {k}"] for k in (1, 2, 3)]) == (PLACES[:1], [[1.5], [2.5], [3.5]])
    assert not log.warnings


def test_a_first_station_without_a_position_is_no_header(read):
    assert read("id,lon,lat,g,,\n1,,,1,2,3\n2,140.5,-30.25,1,2,3\n")[1] == [None, PLACES[0]]


def test_gravsoft_points(read, log):
    text = "9999  -30.25  140.5  9999.000 -1.5\n10000  -30.5  140.75  12.5 9999\n"
    fields, places = read(text, nulls=("9999",), **BY_NUMBER)
    assert (places, fields["column_1"]) == (PLACES, [9999, 10000])
    assert (fields["column_4"], fields["column_5"]) == ([None, 12.5], [-1.5, None])
    assert not log.warnings


def test_fortran_exponents_are_not_names(read):
    fields, _ = read("lon,lat,g,small,peg\n1.5,2.5,0.9790015D+06,5D-01,12D3\n")
    assert (fields["g"], fields["small"], fields["peg"]) == ([979001.5], [0.5], ["12D3"])


def test_the_header_line_can_be_given(read):
    text = '"Open quote\n' + "lat,lon\n9.5,9.5\n" * 600 + "lon,lat\n140.5,-30.25\n"
    assert read(text, header_line=1202)[1] == PLACES[:1]
    assert read("a b c\n1 -30.25 140.5\n", header_line=0, **BY_NUMBER)[0]["column_1"] == [1]
    for line, message in [(0, "numbers of the coordinate"), (2, "HEADER_LINE"), (9, "ends before line 9")]:
        with pytest.raises(InputError, match=message):
            read("lon,lat\n1.5,2.5\n", header_line=line)


def test_the_settings_reach_the_reader_from_a_file_without_an_extension(qgis, save):
    path = save("lon lat\nlon      lat      h  g\n18.4536  33.0730     -1\n18.4536  33.0730  2  3\n", "survey")
    settings = {"HEADER_LINE": 2, "ANGLE_FORMAT": 2, "POSITIVE_WEST": True, "NULL_VALUE": "-1; NA", "DELIMITER": 6}
    layer = qgis.run("importstations", INPUT=path, **settings)["OUTPUT"]
    assert next(layer.getFeatures()).geometry().asWkt(6) == "Point (-18.76 33.125)"
    assert (column(layer, "h"), column(layer, "g")) == ([None, 2], [None, 3])


def test_a_north_american_crs_turns_longitudes_west(qgis, save):
    layer = qgis.run("importstations", INPUT=save("lon,lat\n114.25,44.5\n"), CRS="EPSG:4267")["OUTPUT"]
    assert next(layer.getFeatures()).geometry().asWkt() == "Point (-114.25 44.5)"
    qgis.run("importstations", INPUT=save("lon,lat\n60.25,-30.5\n"), CRS="EPSG:4221")
    assert qgis.log.warned("POSITIVE_WEST")
