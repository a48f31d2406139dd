"""Station files as people save them: the same layer as a clean file, or a message with the line and the cure."""

import csv
import math
import zipfile
from xml.sax.saxutils import escape

import pytest
from checkout import QgisProcess
from gravterrain.core import InputError
from gravterrain.jobs.tables import decoding
from gravterrain.jobs.tables.formats import workbook
from gravterrain.jobs.tables.numerals import read_column
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer
from support import column

CLEAN = """station,lon,lat,height,gravity
007,18.5,-34.125,32.2,979656.12
Café,18.75,-34.25,1592.5,979508.21
12,19.01,-33.51,-4.5,979666.46
"""
HEADER, *ROWS = CLEAN.splitlines(keepends=True)
BODY = "".join(ROWS)
LONGITUDES, LATITUDES = [18.5, 18.75, 19.01], [-34.125, -34.25, -33.51]
EXPECTED = {
    "station": ["007", "Café", "12"],
    "lon": LONGITUDES,
    "lat": LATITUDES,
    "height": [32.2, 1592.5, -4.5],
    "gravity": [979656.12, 979508.21, 979666.46],
}
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def write_workbook(path, **sheets):
    """Each sheet is rows of cells, or its XML. Strings are stored as text, and numbers as numbers."""

    def cell(place, value):
        if isinstance(value, str):
            return f'<c r="{place}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        return "" if value is None else f'<c r="{place}"><v>{value}</v></c>'

    def row(number, values):
        return f'<row r="{number}">{"".join(cell(f"{chr(65 + k)}{number}", v) for k, v in enumerate(values))}</row>'

    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    names = "".join(f'<sheet name="{name}" sheetId="{k + 1}" r:id="r{k}"/>' for k, name in enumerate(sheets))
    links = "".join(
        f'<Relationship Id="r{k}" Type="{OFFICE}/worksheet" Target="worksheets/{k}.xml"/>' for k in range(len(sheets))
    )
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as package:
        package.writestr("[Content_Types].xml", f'<Types><Override ContentType="{kind}"/></Types>')
        package.writestr("xl/workbook.xml", f'<workbook xmlns:r="{OFFICE}"><sheets>{names}</sheets></workbook>')
        package.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
        for k, rows in enumerate(sheets.values()):
            data = rows if isinstance(rows, str) else "".join(row(*pair) for pair in enumerate(rows, 1) if pair[1])
            package.writestr(f"xl/worksheets/{k}.xml", f"<worksheet><sheetData>{data}</sheetData></worksheet>")
    return path


def near(*places):
    return [place and pytest.approx(place, abs=1e-9) for place in places]


SAME = {
    "clean": CLEAN,
    "semicolons and decimal commas": GERMAN,
    "thousands points": GERMAN.replace("979", "979.").replace("1592", "1.592"),
    "thousands spaces": GERMAN.replace("979", "979\u202f").replace("1592", "1\xa0592"),
    "thousands commas": CLEAN.replace("1592.5", '"1,592.5"').replace("979656.12", '"979,656.12"'),
    "quoted decimal commas": "".join('"' + line.replace(";", '","') + '"\n' for line in GERMAN.splitlines()),
    "tabs": CLEAN.replace(",", "\t"),
    "aligning tabs": HEADER.replace(",", "\t") + BODY.replace(",", "\t\t"),
    "spaces": "".join("  " + line.replace(",", " " * k) for k, line in enumerate([HEADER, *ROWS], 1)),
    "spaces and decimal commas": GERMAN.replace(";", " "),
    "no-break spaces": CLEAN.replace(",", "\xa0"),
    "padding": CLEAN.replace(",", " , "),
    "bars": "".join(f"| {line.replace(',', ' | ')} |\n" for line in [HEADER[:-1], "--,--,--,--,--", *BODY.split()]),
    "delimiter after each row": HEADER + BODY.replace("\n", ",\n"),
    "delimiter after the header": HEADER.replace("\n", ",\n") + BODY,
    "typographic minus": CLEAN.replace("-", "−"),
    "decomposed accents": CLEAN.replace("é", "e\u0301"),
    "windows": CLEAN.replace("\n", "\r\n") + "\x1a",
    "old mac": CLEAN.replace("\n", "\r"),
    "commented header": "# Survey of 2024, longitude and latitude\n# " + CLEAN.replace(",", " "),
    "comment below the header": HEADER + "# longitude, latitude, and so on, in, WGS 84\n" + BODY,
    "units": HEADER + ",degrees_east,degrees_north,m,mGal\n" + BODY,
    "groups above the names": ",Position,,Readings,\n" + CLEAN,
    "joined files": HEADER + ROWS[0] + "\ufeff" + HEADER + ROWS[1] + ROWS[2],
    **{name: CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")},
}


@pytest.mark.parametrize("name", SAME)
def test_ways_of_saving_give_the_same_table(read, log, name):
    assert read(SAME[name]) == (EXPECTED, list(zip(LONGITUDES, LATITUDES)))
    assert log.warnings == []


def test_skipped_rows_are_logged_with_their_lines(read, log):
    text = f"Cape survey, 2024\n\n{HEADER},°,°,m,mGal\n{ROWS[0]},,,,\n#9,18.6,-34.2,1.5,979600.5\n{ROWS[1]}{ROWS[2]}"
    assert read(text + "Mean,18.753,-33.962,540.07,979610.26\nTotal,,,1620.2,\nSource: own survey\n")[0] == EXPECTED
    said = " ".join(log.notes)
    assert "Empty lines skipped: 2, 6." in said
    assert "units: 1, 4 " in said
    assert log.warned("totals: 10–11 ")
    assert log.warned("remarks: 7, 12 ")


def test_stations_that_look_like_other_rows_are_kept(read):
    assert read("id,lon,lat\n#1,1.5,2.5\n#2,1.6,2.6\n")[0]["id"] == ["#1", "#2"]
    fields, _ = read("id,lon,lat,quality\nMax,1.5,2.5,good\nB,1.6,2.6,average\n")
    assert (fields["id"], fields["note"]) == (["Max", "B"], ["may be a total, not a station", None])


def test_a_dash_among_the_units_names_no_column(read):
    assert read(",lon,lat\n-,deg,deg\n0,1.5,2.5\n")[0] == {"column_1": [0], "lon": [1.5], "lat": [2.5]}


def test_legacy_code_pages(read, log):
    assert read(CLEAN.encode("cp1252"))[0] == EXPECTED
    assert log.warned("line 3 has “Café”")
    assert read(CLEAN.replace("Café", "Мост").encode("cp1251"), encoding="cp1251")[0]["station"][1] == "Мост"


@pytest.mark.parametrize(
    "names",
    [
        "LONGITUDE,LATITUDE",
        "Long,Lat",
        "lonWGS84,latWGS84",
        "LONWGS84,LATWGS84",
        "Lon (°E),Lat (°N)",
        "lng_dd,lat_dd",
        "decimalLongitude,decimalLatitude",
        "Länge,Breite",
    ],
)
def test_names_of_longitude_and_latitude_in_either_order(read, names):
    x, y = names.split(",")
    assert read(f"{x},{y}\n18.5,-34.25\n")[1] == [(18.5, -34.25)]
    assert read(f"Latitude correction,{y},{x},X,Y\n0.5,-34.25,18.5,1,2\n")[1] == [(18.5, -34.25)]


@pytest.mark.parametrize(
    "names", ["Easting,Northing", "x,y", "UTM_E,UTM_N", "xWGS84_UTM10N,yWGS84_UTM10N", "E (m),N (m)", "XCOORD,YCOORD"]
)
def test_a_projected_crs_picks_the_projected_columns(read, names):
    text = f"lon,lat,{names},hemisphere\n18.5,-34.25,269777.5,6207352.5,S\n"
    assert read(text, geographic=False)[1] == [(269777.5, 6207352.5)]


def test_columns_by_name_or_number(read):
    assert read("a;b;c\n1,5;2,5;3,5\n", x_column="C", y_column="a", geographic=True)[1] == [(3.5, 1.5)]
    fields, places = read("A 1.5 2.5\nB 1.6 2.6\n", x_column="3", y_column="2", geographic=True)
    assert (fields["column_1"], places) == (["A", "B"], [(2.5, 1.5), (2.6, 1.6)])
    assert list(read("n,a,b\nA,1.5,2.5\n", x_column="2", y_column="3", geographic=True)[0]) == ["n", "a", "b"]


@pytest.mark.parametrize(
    "cells",
    [
        "0°30'36\"W;34°07'30\"S",
        "0° 30′ 36″ W;34° 7′ 30,0″ S",
        "W0 30 36;S34 07 30",
        "-0:30:36;-34:07:30",
        "0d30m36sW;34d7m30sS",
        "0°30.6'W;34-07.5s",
        "0.51W;34.125° S",
    ],
)
def test_angles(read, cells):
    fields, places = read(f"lon;lat\n{cells}\n")
    assert places == near((-0.51, -34.125))
    assert [(fields["lon"][0], fields["lat"][0])] == near((-0.51, -34.125))


@pytest.mark.parametrize(
    "text",
    [
        "lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\n-34,07,30,-0,30,36\n",
        "LatD,LatM,LatS,LonD,LonM,LonS\n-34,7,30,0,-30,36\n",
        "Latitude,,,Longitude,,\ndeg,min,sec,deg,min,sec\n-34,7,30,-0,30,36\n",
        "lat,lon,N/S,E/W\n34.125,0.51,S,W\n",
        "lat,min,,lon,min,\n34,7.5,S,0,30.6,W\n",
        "Latitude (S),Longitude (°W)\n34.125,0.51\n",
        "lat_deg,lon_deg,lat_min,lon_min\n-34,-0,7.5,30.6\n",
        "lon_deg,lat_deg,lon_min,lat_min,lon_sec,lat_sec\n-0,-34,30,7,36,30\n",
        "lat_grados,lat_minutos,lat_segundos,lon_grados,lon_minutos,lon_segundos\n-34,7,30,-0,30,36\n",
        "Breite,Min,Sek,Länge,Min,Sek\n-34,7,30,-0,30,36\n",
        "lat,lon,N/S,E/W\n34.125,0.51,Sur,West\n",
        "lat,lon,N/S,O/W\n34.125,0.51,S,W\n",
        "lat,lon,hemisphere\n34.125,0.51,SW\n",
        "lat,lon,h,lat_ref,lon_ref\n34.125,0.51,1.5,s,w\n",
    ],
)
def test_angles_spread_over_columns(read, text):
    assert read(text)[1] == near((-0.51, -34.125))


def test_a_hemisphere_may_be_missing_where_the_position_is(read):
    assert read("id,lat,lon,NS,EW\nA,34.5,18.5,S,E\nB,,,n/a,-\n")[1] == [(18.5, -34.5), None]


@pytest.mark.parametrize(
    ("content", "place"),
    [
        ("lon,lat,country\n15.2,60.5,SE\n", (15.2, 60.5)),
        ("lon,lat,line\n15.2,60.5,South\n", (15.2, 60.5)),
        ("lat,lon,state\n41.2,-98.5,NE\n", (-98.5, 41.2)),
        ("lat,lon,grade\n41.2,-98.5,E\n", (-98.5, 41.2)),
        ("lat,lon,z,min_lat,min_lon,max_lat,max_lon\n40,3,7,39.5,2.5,40.5,3.5\n", (3, 40)),
        ("lat (d m s),lon (d m s)\n40 30 00,3 15 00\n", (3.25, 40.5)),
    ],
)
def test_other_columns_and_words_move_no_station(read, content, place):
    columns = {"x_column": "2", "y_column": "1"} if "d m s" in content else {}
    assert read(content, **columns)[1] == near(place)


@pytest.mark.parametrize("name", ["dir", "ref"])
def test_a_heading_is_no_hemisphere(read, name):
    assert read(f"lon,lat,h,{name}\n18.5,34.5,1.5,S\n18.6,34.6,1.5,N\n")[1] == [(18.5, 34.5), (18.6, 34.6)]


@pytest.mark.parametrize(
    ("content", "options", "warning"),
    [
        ("lon,lat,h,hemisphere\n18.5,34.5,1.5,南\n", {}, "hemisphere may give the hemisphere of lat"),
        ("lon,lat,h,hemisphere\n18.5,34.5,1.5,-1\n", {}, "hemisphere may give the hemisphere of lat"),
        ("lon,lat,side\n18.5,34.5,S\n18.6,34.6,S\n18.7,34.7,5\n", {}, "side may give"),
        ("lat,lon,dir1,dir2\n33.2,70.5,S,W\n", {}, "dir2 may give the hemisphere of lon"),
        ("lat,lon,lat_dir,lon_dir\n33.2,70.5,N,Occidental\n", {}, "lon_dir may give"),
        ("lat,lon,h,lon_hem\n33.2,70.5,1.5,-\n", {}, "lon_hem may give"),
        ("Latitud (N),Longitud (O)\n19.2,99.5\n", {}, "Longitud (O) says west"),
        ("lat,lon\n(deg min N),(deg min W)\n19 12,99 30\n", {}, "unit of lon"),
        ("lat_deg,lon_deg,min,mins\n40,3,30,15\n", {}, "added to lon_deg alone"),
        ("lat,min,zz,lon,mins,yy\n34,7,30.5,18,30,1.5\n", {}, "zz follows whole minutes"),
        ("lon_rad,lat_rad\n0.32,0.59\n", {}, "lon_rad is in “rad”"),
        ("x_km,y_km\n500.5,4200.5\n", {"geographic": False}, "x_km is in “km”"),
        ("x (m),y (m)\n500.5,4200.5\n", {"geographic": False, "map_unit": 0.3048}, "is in “m”"),
        ("x,y\nft,ft\n500.5,4200.5\n", {"geographic": False}, "x is in “ft”"),
        ("lon,lat\n°W,°N\n122.5,38.5\n", {}, "unit of lon is “°W”"),
        ("lon,lat,h\ndeg,deg,ft\n122.5,38.5,1200\n", {}, "in feet, and were kept so: h."),
    ],
)
def test_what_a_table_says_of_its_coordinates_is_not_passed_over(read, log, content, options, warning):
    read(content, **options)
    assert log.warned(warning) and len(log.warnings) <= 2


@pytest.mark.parametrize(
    ("content", "options"),
    [
        ("lon,lat\n(d m s),(d m s)\n18 30 00,34 07 30\n", {}),
        ("lat,lat_min,lon,lon_min,elev\n34,7,18,30,12.5\n", {}),
        ("lat_d,lat_m,lat_s,lon_d,lon_m,lon_s,lat_ref\n40,30,05,3,15,07,WGS84\n", {}),
        ("lon,lat\n°W,°N\n-122.5,38.5\n", {}),
        ("lat,lat_min,lon,lon_min\n34,7,18,30\n", {}),
        ("x_ft,y_ft\nft,ft\n500.5,4200.5\n", {"geographic": False, "map_unit": 1200 / 3937}),
    ],
)
def test_units_that_agree_draw_no_warning(read, log, content, options):
    read(content, **options)
    assert not log.warnings


@pytest.mark.parametrize("row", ["1,2,3,4,5\n", "0,1,2,3,4\n", ",1,2,3,4\n"])
def test_a_row_that_numbers_the_columns_is_no_station(read, log, row):
    assert read(HEADER + row + BODY)[0] == EXPECTED
    assert log.warned("Line 2 was skipped")


def test_what_is_a_number_and_what_a_name(read):
    fields, _ = read(
        "lon,lat,station,code,run,serial,count,day,mark\n"
        "1.5,2.5,1.1,12E3,007,12345678901234567,3,31.01.2024,4\n"
        "1.6,2.6,1.10,1E5,10,12345678901234568,,01.02.2024,4A\n"
    )
    assert list(fields.values())[2:] == [
        ["1.1", "1.10"],
        ["12E3", "1E5"],
        ["007", "10"],
        ["12345678901234567", "12345678901234568"],
        [3, None],
        ["31.01.2024", "01.02.2024"],
        ["4", "4A"],
    ]
    assert type(fields["count"][0]) is int


@pytest.mark.parametrize(
    ("text", "options", "height", "warned"),
    [
        ("lon;lat;h\n1,5;2,5;1.234\n", {}, 1234, True),
        ('lon,lat,h\n"1,5","2,5",1.234\n', {}, 1234, True),
        ("lon;lat;h\n1,5;2,5;1,234\n", {}, 1.234, False),
        ('lon,lat,h\n1.5,2.5,"1,234"\n', {}, 1234, True),
        ("lon,lat,h\n1.125,2.125,1.234\n", {}, 1.234, False),
        ("lon;lat;h\n1;2;1,234\n", {"decimal_mark": ","}, 1.234, False),
        ("lon;lat;h\n1;2;1,234\n", {"decimal_mark": "."}, 1234, True),
        ("lon;lat;h\n1;2;1.234\n1;2;1.5\n", {"decimal_mark": ","}, 1.234, True),
    ],
)
def test_a_mark_before_three_digits(read, log, text, options, height, warned):
    assert read(text, **options)[0]["h"][0] == height
    assert bool(log.warnings) == warned


def test_one_number_decides_for_a_long_column(log):
    assert read_column(["1.234"] * 5000 + ["0,5", "", "1e999", "1-2"], "z", log)[4999:] == pytest.approx(
        [1234, 0.5, math.nan, math.nan, math.nan], nan_ok=True
    )
    assert log.warned("“1.234” was read as 1234")


def test_full_width_decimals_keep_their_fraction(read):
    assert read("lon;lat;h\n1.5;2.5;１２．５\n")[0]["h"] == [12.5]


def test_missing_values_keep_their_rows_and_only_some_need_a_note(read, log):
    assert read(CLEAN.replace("32.2", ""))[0] == EXPECTED | {"height": [None, 1592.5, -4.5]}
    fields, places = read(
        CLEAN + "D,,-34.1,#DIV/0!,979000.5\nE,18.6,-34.2,ca. 12.5,979000.5\nF,,,,\nG,18.6,-34.2,1.5\n"
    )
    assert places[3:] == [None, (18.6, -34.2), None, (18.6, -34.2)]
    assert fields["height"][3:] == [None, None, None, 1.5]
    assert fields["note"][:6] == [None] * 3 + [
        "height: “#DIV/0!” is not a number; no position",
        "height: “ca. 12.5” is not a number",
        "no position",
    ]
    assert "too few" in fields["note"][6]
    assert log.warned("without a point: 5, 7.")


@pytest.mark.short
def test_sentinels_are_named(read, log):
    fields, places = read(CLEAN + "D,-99,-34.1,-9999,979000.5\nE,-9999,-9999,-99.0,979000.5\nF,0,0,1.5,979000.5\n")
    assert places[3:] == [None] * 3
    assert all("no-data" in note for note in fields["note"][3:])
    assert fields["height"][3:5] == [-9999, -99]
    assert log.warned("height has -9999, -99, which often stands for a missing value, on these lines: 5–6.")


def test_99_west_is_a_place_in_mexico(read, log):
    assert read("lon,lat\n-99.1,19.4\n-99,19.5\n")[1][1] == (-99, 19.5)
    assert log.warned("longitude -99")


def test_longitudes_up_to_360(read, log):
    fields, places = read("lon,lat\n237.5,38.5\n10.5,38.5\n")
    assert (places, fields["lon"]) == ([(-122.5, 38.5), (10.5, 38.5)], [237.5, 10.5])
    assert log.warned("0 to 360")


def test_single_swapped_and_impossible_stations(read):
    fields, places = read("lon,lat\n-122.5,38.5\n-122.6,38.6\n38.7,-122.7\n-122.4,38.4\n-1224,38.4\n")
    assert (places[2], places[4]) == (None, None)
    assert ("swapped" in fields["note"][2], "range" in fields["note"][4]) == (True, True)
    assert read(CLEAN + BODY + "D,-34.1,18.6,1.5,979000.5\n")[0]["note"][6] == "the coordinates may be swapped"


def test_names_with_spaces_and_remarks_over_two_lines(read):
    assert read("name  lon  lat  Height (m)\nOld Mill  1.5  2.5  3.5\n")[0]["name"] == ["Old Mill"]
    assert read('name lon lat Height (m)\n"Old Mill" 1.5 2.5 3.5\n')[0]["Height (m)"] == [3.5]
    assert read('lon,lat,remark\n1.5,2.5,"wet,\nwindy"\n')[0]["remark"] == ["wet,\nwindy"]


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("", {}, "is empty"),
        (HEADER, {}, "no stations"),
        (bytes(range(256)) * 4, {}, "neither a text table"),
        ("a,b\n1.5,2.5\n", {}, "Set X_COLUMN and Y_COLUMN .* line 1: a, b"),
        ("1.5,2.5\n", {}, "No row of column names"),
        (CLEAN, {"x_column": "east"}, "no column east"),
        (CLEAN, {"x_column": "lat", "y_column": "lat"}, "same column"),
        ("lon,lat,LON\n1.5,2.5,3.5\n", {}, r"lon \(1\), LON \(3\)"),
        ("X,Y\n1.5,2.5\n", {}, "Set CRS"),
        ("lon_NAD27,lat_NAD27\n-122.5,38.5\n", {}, "datum NAD27"),
        (CLEAN, {"geographic": False}, "CRS is projected"),
        ("lon,lat\n38.5,-122.5\n", {}, "swapped: on line 2.*Set X_COLUMN to lat"),
        ("lon,lat\n27.5,89.5\n27.6,89.9\n27.7,90.2\n", {}, "swapped: on line 4"),
        ("lon,lat\n34°S,18°E\n", {}, "line 2.*swapped"),
        ("lon,lat\n18.5E,34.5S\n18.6E,34.6\n", {}, "line 3, the hemisphere"),
        ("lon,lat,N/S\n18.5,34.5,S\n18.6,34.6,5\n", {}, "N/S is named like a hemisphere, but line 3"),
        ("lon,lat,h,EW\n18.5,34.5,1.5,O\n", {}, "line 2 has “O”. Write N, S, E or W"),
        ("lon,lat,N/S\n18.5,34.5,S\n18.6,34.6,?\n", {}, "line 3, the hemisphere"),
        ("lon,lat\n1830.5,3407.5\n", {}, "not degrees: line 2"),
        ("lon,lat\n18°75',34°10'\n", {}, "line 2 has “18°75'”"),
        ("lon;lat;h\n1;2;987\n1;2;1,234\n", {}, "line 3.*1.234 or 1234. Set DECIMAL_MARK"),
        ("lon;lat;h\n1;2;1.234\n", {}, "line 2.*DECIMAL_MARK"),
        (CLEAN.replace("1592.5", "1592,5"), {}, "Line 3 has 6 values for 5"),
        (CLEAN.replace(",1592.5", "").replace(",", " "), {}, "Line 3 has 4 values for 5"),
        ('lon,lat,remark\n1.5,2.5,"\n1.6,2.6,"\n', {}, "line 2 is not closed"),
        (CLEAN + "station,lat,lon,height,gravity\nD,-34.1,18.6,1.5,979000.5\n", {}, "Line 5 starts a second table"),
        ("# lon lat\n1.5 2.5\n# lat lon\n2.5 1.5\n", {}, "Line 3 starts a second table"),
        (CLEAN.encode() + b"Se\xf1al,18.6,-34.2,1.5,979000.5\n", {}, "Line 5 .* Set ENCODING"),
        (CLEAN, {"encoding": "klingon"}, "unknown"),
    ],
)
def test_refusals_name_the_place_and_the_cure(read, content, options, message):
    with pytest.raises(InputError, match=message):
        read(content, **options)


def test_size_limits(read, tmp_path, monkeypatch):
    with pytest.raises(InputError, match="5,000,000 lines"):
        read("lon,lat\n" + "1,2\n" * 5_000_000)
    with pytest.raises(InputError, match="1,000 columns"):
        read("lon,lat" + ",a" * 1000 + "\n1,2" + ",3" * 1000)
    monkeypatch.setattr(decoding, "MOST_TEXT_BYTES", 100)
    with pytest.raises(InputError, match="larger than the limit"):
        read(CLEAN)
    monkeypatch.setattr(workbook, "MOST_WORKBOOK_BYTES", 100_000)
    packed = write_workbook(tmp_path / "packed.xlsx", A=" " * 200_000)
    assert packed.stat().st_size < 2000
    with pytest.raises(InputError, match="unpacks to more"):
        read(packed)


def test_a_workbook_with_a_title_and_numbers_as_text(read, log, tmp_path):
    rows = [
        [],
        [None, "Cape survey"],
        [None, *EXPECTED],
        [None, "007", 18.5, -34.125, "32,2", 979656.12],
        [],
        [None, "Café", "18.75", "-34.25", 1592.5, "979 508,21"],
        [None, 12, 19.01, -33.51, -4.5, 979666.46],
        [None, "Total", None, None, 1620.2],
    ]
    assert read(write_workbook(tmp_path / "a.xlsx", Notes=[["About", "this"]], Data=rows))[0] == EXPECTED
    assert log.warned("totals: 8 ")


def test_workbooks_that_are_ambiguous_or_damaged(read, tmp_path):
    path = write_workbook(tmp_path / "two.xlsx", A=[["lon", "lat"], [1.5, 2.5]], B=[["lon", "lat"], [3.5, 4.5]])
    assert read(path, sheet="b")[1] == [(3.5, 4.5)]
    (tmp_path / "cut.xlsx").write_bytes(path.read_bytes()[:500])
    mixed = [["lon", "lat", "h"], [1.5, 2.5, "12,5"], [1.5, 2.5, 1.234]]
    for file, options, message in [
        (path, {}, "A, B. Set SHEET"),
        (path, {"sheet": "C"}, "no sheet C"),
        (tmp_path / "cut.xlsx", {}, "cannot be read whole"),
        (write_workbook(tmp_path / "bad.xlsx", A='<row r="1"><c r="A1"><v>1</v></c></row><row'), {}, "read whole"),
        (write_workbook(tmp_path / "mixed.xlsx", A=mixed), {}, "line 3.*Convert the column"),
    ]:
        with pytest.raises(InputError, match=message):
            read(file, **options)


def test_the_layer_arrives_typed_and_named_after_the_file(qgis, save):
    path = save(CLEAN + "D,,,,\n", "Cape 2024.csv")
    qgis.run("importstations", load=True, INPUT=path, CRS=QgsCoordinateReferenceSystem())
    (layer,) = QgsProject.instance().mapLayersByName("Cape 2024")
    assert layer.crs().authid() == "EPSG:4326"
    assert [field.isNumeric() for field in layer.fields()] == [False, True, True, True, True, False]
    assert {name: column(layer, name)[:3] for name in EXPECTED} == EXPECTED
    assert [feature.geometry().asWkt(3) for feature in layer.getFeatures()][::3] == ["Point (18.5 -34.125)", ""]
    assert column(layer, "height")[3] is None
    assert qgis.log.fractions == sorted(qgis.log.fractions)


@pytest.mark.parametrize("extension", ["gpkg", "shp", "csv"])
def test_awkward_names_lose_no_values(qgis, save, tmp_path, extension):
    names = "fid,lon,lat,g,G,,geom,X,note,height_ellipsoidal,height_ellipsoid,Höhenüberschuss"
    rows = [
        [7, 1.5, 2.5, 979656.123, 4.5, 5.5, "a", 6.5, "é" * 120, 7.5, 8.5, 123456789012345],
        [7, None, 2.5, 1.25, 2.25, 3.25, "b", 4.25, "Мост", 5.25, 6.25, -2],
    ]
    path = save("\n".join([names, *(",".join(str(value or "") for value in row) for row in rows)]))
    output = qgis.run("importstations", INPUT=path, OUTPUT=str(tmp_path / f"out.{extension}"))["OUTPUT"]
    dataset = ogr.Open(output)
    found = [[feature.GetField(k) for k in range(feature.GetFieldCount())] for feature in dataset.GetLayer()]
    expected = [[*rows[0], None], [*rows[1], "no position"]]
    if extension == "csv":
        assert [row[0] for row in found] in (["POINT (1.5 2.5)", empty] for empty in ("", "POINT EMPTY"))
        found, expected = [row[1:] for row in found], [[str(value or "") for value in row] for row in expected]
    assert found == expected
    assert qgis.log.warned("fid → fid_2")


def test_text_too_long_for_a_shapefile_is_refused(qgis, save, tmp_path):
    path = save(f"lon,lat,remark\n1.5,2.5,{'é' * 128}\n")
    assert "line 2" in qgis.refusal("importstations", INPUT=path, OUTPUT=str(tmp_path / "out.shp"))
    assert [file.name for file in tmp_path.iterdir()] == ["survey.csv"]


def test_the_input_is_not_overwritten(qgis, save):
    assert "also an input" in qgis.refusal("importstations", INPUT=save(CLEAN), OUTPUT=save(CLEAN))


def test_the_options_reach_the_reader(qgis, save):
    path = save("n;a;b;h\nМост;1;2;1,234\n".encode("cp1251"))
    parameters = {"X_COLUMN": "b", "Y_COLUMN": "a", "DELIMITER": 2, "DECIMAL_MARK": 2, "ENCODING": "cp1251"}
    (feature,) = qgis.run("importstations", INPUT=path, CRS="EPSG:4267", **parameters)["OUTPUT"].getFeatures()
    assert (feature.attributes(), feature.geometry().asWkt()) == (["Мост", 1, 2, 1.234], "Point (2 1)")
    assert qgis.refusal("importstations", INPUT=save(CLEAN), CRS="EPSG:nonsense")


def test_coordinates_outside_their_projection(qgis, save):
    # In Gauss-Krüger tables, X is the northing.
    path = save("X,Y\n5334000.5,4468000.5\n")
    qgis.run("importstations", INPUT=path, CRS="EPSG:31468")
    assert qgis.log.warned("swapped")
    layer = qgis.run("importstations", INPUT=path, CRS="EPSG:31468", X_COLUMN="Y", Y_COLUMN="X")["OUTPUT"]
    assert (layer.crs().authid(), qgis.log.warnings) == ("EPSG:31468", [])


@pytest.mark.parametrize("percent", [1, 50])
def test_cancelling_leaves_nothing(qgis, save, tmp_path, percent):
    path, feedback = save(HEADER + BODY * 8000), qgis.feedback()
    feedback.progressChanged.connect(lambda done: done >= percent and feedback.cancel())
    assert "Cancelled" in qgis.refusal("importstations", feedback=feedback, INPUT=path, OUTPUT=str(tmp_path / "a.gpkg"))
    assert [file.name for file in tmp_path.iterdir()] == ["survey.csv"]


@pytest.mark.parametrize(
    ("name", "count", "first", "field", "last"),
    [
        ("clear-lake/stations.csv", 2929, (-122.9476299037, 38.4104214534), "CBA", -44.692),
        ("wellington/stations.xlsx", 86, (174.7868918, -41.3214288), "easting", 1751398.490),
        ("stations/southern-africa.csv", 14359, (18.34444, -34.12971), "gravity_mgal", 978211.38),
        ("stations/blackfoot.dat", 73, (-111.615594, 42.654666), "ObsGrav", 3207.025),
        ("stations/cameroon.xlsx", 1991, (9.3017, 3.5442), "A(air libre)", -2.257),
    ],
)
def test_real_files_through_qgis_process(qgis, shared_data, tmp_path, name, count, first, field, last):
    output = str(tmp_path / "out.gpkg")
    QgisProcess(tmp_path / "profile").run("importstations", INPUT=shared_data / name, OUTPUT=output)
    layer = QgsVectorLayer(output)
    places = [tuple(feature.geometry().asPoint()) for feature in layer.getFeatures()]
    assert (len(places), places[:1]) == (count, near(first))
    assert layer.fields().field(field).isNumeric()
    assert "note" not in layer.fields().names()
    assert column(layer, field)[-1] == last
    if name.endswith(".csv"):
        names, *rows = csv.reader((shared_data / name).read_text().splitlines())
        for name, texts in zip(names, zip(*rows)):
            expected = [text if name == "Station_ID" else float(text) if text else None for text in texts]
            assert column(layer, name or "column_1") == expected
