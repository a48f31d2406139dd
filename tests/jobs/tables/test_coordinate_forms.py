"""Coordinates that are not plain signed degrees. Every place is worked out by hand from the cells."""

import random

import pytest
from gravterrain.core import InputError


def at(x, y):
    return [pytest.approx((x, y), abs=1e-9)]


#: 18°45′36″ W and 33°07′30″ S.
WEST, SOUTH = -18.76, -33.125


@pytest.mark.parametrize(
    "text",
    [
        "Lat (DD.MMSS),Lon (DDD.MMSS)\n-33.0730,-18.4536\n",
        "Lat (D.MMSS),Lon (D.MMSS)\n-33.073,-18.4536\n",
        "lat_dd.mmssss,lon_dd.mmssss\n33.0730S,18.4536W\n",
        "LATDDMMSS,LONDDDMMSS\n-330730,-0184536\n",
        "Lat [ddmmss.s],Lon [dddmmss.s]\n330730.0S,0184536.0W\n",
        "Lat DDMMSSS,Lon DDDMMSSS\n-3307300,-1845360\n",
        "lat (ddmm.mmmm),NS,lon (dddmm.mmmm),EW\n3307.5000,S,01845.6000,W\n",
        "Lat (DD.MMmm),Lon (DD.MMmm)\n-33.0750,-18.4560\n",
        "Breite (GG,MMSS);Länge (GG,MMSS)\n-33,0730;-18,4536\n",
        "lat,lon\ndd.mmss,dd.mmss\n-33.0730,-18.4536\n",
        "id lat lon h\n(ddmmss) (ddmmss)\nA -330730 -184536 1.5\n",
        "# Positions are DD.MMSS\nlat,lon\n-33.0730,-18.4536\n",
        "# latitude DDMM.MM; longitude DDDMMSS\nlat,lon\n-3307.5,-184536\n",
        "Lat (DD.MM.SS),Lon (DD.MM.SS)\n-33.07.30,-18.45.36\n",
        "Lat (DD.MMSS),Lon (DD.MMSS)\n33 07 30 S,18 45 36 W\n",
        "Lat (DD.DDDD),Lon (DD.DDDD)\n-33.125,-18.76\n",
        "# Dates are DD.MM.YYYY or DDMMYY, and times hh.mmss\nlat,lon\n-33.125,-18.76\n",
        "# Dates are DDMM\nlat,lon\n-33.125,-18.76\n",
        "# Converted from DD.MMSS to decimal degrees\nlat,lon\n-33.125,-18.76\n",
        "LATD,LATM,LATS,LOND,LONM,LONS\n-33,7,30,-18,45,36\n",
        "LATDEG,LATMIN,LONGDEG,LONGMIN\n-33,7.5,-18,45.6\n",
        "Lat,Lat,Lon,Lon\ndeg,min,deg,min\n-33,7.5,-18,45.6\n",
        "Latitude,,Longitude,\n-33,7.5,-18,45.6\n",
        "# Longitude is positive west\nlat,lon\n-33.125,18.76\n",
        "# west positive, south positive\nlat,lon\n33.125,18.76\n",
        "# latitude positive north, longitude positive to the west\nlat,lon\n-33.125,18.76\n",
        "# Longitudes: east negative\nlat,lon\n-33.125,18.76\n",
        "% Latitude in degrees south and longitude in degrees west of Greenwich\nlat lon\n33.125 18.76\n",
        "Southern hemisphere. West longitudes.\nlat;lon\n33,125;18,76\n",
        "# Latitudes are South (no sign), and longitude increases westward\nlat,lon\n33.125,18.76\n",
        "# Coordinates in degrees south and west\nlat,lon\n33.125,18.76\n",
        "# Column 2 = longitude (decimal degrees, west)\nlat,lon\n-33.125,18.76\n",
        "Lat (deg.minsec),Lon (D.MS)\n-33.0730,-18.4536\n",
        "lat_dms,lon_dms\n-330730,-184536\n",
        "# Longitude: +W\nlat,lon\n-33.125,18.76\n",
        "# Longitud oeste, latitud sur\nlat,lon\n33.125,18.76\n",
        "lat,lon\n-33.125,18.76\n# Note: longitude is positive westward\n",
        "lat lon h\nLongitude is west\n-33.125 18.76 1.5\n",
        "lat,lon\ndeg S,deg W\n33.125,18.76\n",
        "lat,lon\ndegrees_south,degrees_west\n33.125,18.76\n",
        "# lat lon h\n# degS degW m\n33.125 18.76 1.5\n",
        "id lat lon h\n°S °W m\nA 33.125 18.76 1.5\n",
        "id lat lon h\n(deg S) (deg W) (m)\nA 33.125 18.76 1.5\n",
        "Lintang Selatan,Bujur Barat\n33.125,18.76\n",
        "南纬,西经\n33.125,18.76\n",
        "Latitud (S),Longitud (O)\n33.125,18.76\n",
        "Latitud;Longitud\n33°07'30\"S;18°45'36\"O\n",
        "Latitude;Longitude\n33°07'30\" Sud;18°45'36\" Ouest\n",
        "Latitude;Longitude\n33°07'30\"S;18°45'36\"O\n",
        "Breedte;Lengte\n33°07'30\" ZB;18°45'36\" WL\n",
        "Широта;Долгота\n33°07'30\" ю.ш.;18°45'36\" з.д.\n",
        "Lintang,Bujur\n33.125 LS,18.76 BB\n",
        "Enlem,Boylam\n33.125G,18.76B\n",
        "Szerokość,Długość\n-33.125,-18.76\n",
        "위도,경도\n-33.125,-18.76\n",
        "Latitud,Longitud,N/S,E/O\n33.125,18.76,S,O\n",
        "Latitud,Longitud,hemisferio\n33.125,18.76,SO\n",
        "lat,lon\n-3.3125D+01,-0.1876d2\n",
    ],
)
def test_one_place_in_many_spellings(read, text):
    assert read(text)[1] == at(WEST, SOUTH)


@pytest.mark.parametrize(
    "comment",
    [
        "West Java survey, longitude and latitude",
        "Longitude and latitude of South Australia",
        "Longitude is positive east, west is negative",
        "West longitudes are negative",
        "South latitudes have a minus sign",
        "longitude (E/W), latitude (N/S)",
        "latitude (d m s)",
        "Line 5 South: latitude from GPS",
        "Tilt is positive west",
        "The longitude's error is small, the latitude's too",
        "Latitude 10 S to 40 N",
        "Longitude (- for west)",
        "The base lies south of latitude 34",
        "Coordinates of the southern profile",
    ],
)
def test_other_talk_of_west_and_south_moves_nothing(read, log, comment):
    assert read(f"# {comment}\nlat,lon\n33.125,18.76\n")[1] == at(18.76, 33.125)
    assert not log.warnings


@pytest.mark.parametrize(
    "text",
    [
        "Breite;Länge\n33°07'30\"N;18°45'36\"O\n",
        "Breedte;Lengte\nN 33 07 30;O 18 45 36\n",
        "Latitude;Longitude;Höhe\n33,125N;18,76O;1,5\n",
        "Breite (N);Länge (O)\n33,125;18,76\n",
        "Latitud;Longitud\n33,125N;18,76Ö\n",
        "Latitude;Longitude\n33,125N;18,76L\n",
        "Latitude (o),Longitude (o)\n33.125,18.76\n",
        "lat (south negative),lon (west negative)\n33.125,18.76\n",
        "lat,lon (positive west)\n33.125,-18.76\n",
        "Lat (DD.MMSS),Lon (DD.MMSS)\n33.073,18.4536\n",
    ],
)
def test_east_stays_east(read, text):
    assert read(text)[1] == at(18.76, 33.125)


@pytest.mark.parametrize(
    ("comment", "cure"), [("The longitude was always written down as west", "POSITIVE_WEST"), ("NAD27", "set CRS")]
)
def test_a_comment_that_is_not_acted_on_draws_a_warning(read, log, comment, cure):
    assert read(f"# {comment}\nlat,lon\n33.125,18.76\n")[1] == at(18.76, 33.125)
    assert log.warned(cure)


def test_o_is_the_side_that_the_other_rows_do_not_use(read):
    assert read("lat,lon\n1.5N,2.5O\n1.5N,2.5E\n")[1] == [(-2.5, 1.5), (2.5, 1.5)]
    assert read("lat,lon\n1.5N,2.5O\n1.5N,2.5W\n")[1] == [(2.5, 1.5), (-2.5, 1.5)]
    assert read("lat,lon\n1.5N,2.5O\n", positive_west=True)[1] == [(-2.5, 1.5)]


def test_packed_angles_near_zero_and_at_whole_minutes(read):
    assert read("lat (dd.mmss),lon (dd.mmss)\n31.43,-0.003\n")[1] == at(-30 / 3600, 31 + 43 / 60)
    assert read("LATD,LATM,LOND,LONM\n-0,30,-00,15\n")[1] == at(-0.25, -0.5)


@pytest.mark.parametrize(
    ("form", "cells"),
    [("DD.MMSS", "-33.0730,-18.4536"), ("DDMMSS", "-330730,-184536"), ("DDMM.MM", "-3307.5,-1845.6")],
)
def test_the_angle_format_can_be_given(read, log, form, cells):
    assert read(f"lat,lon\n{cells}\n", angle_format=form)[1] == at(WEST, SOUTH)
    assert any(form in note for note in log.notes)


def test_decimal_degrees_overrule_the_header(read):
    assert read("lat (DD.MMSS),lon (DD.MMSS)\n33.1,18.2\n", angle_format="DD.DDDD")[1] == at(18.2, 33.1)


@pytest.mark.parametrize(("digits", "warned"), [(60, True), (100, False)])
def test_undeclared_packing_is_suspected_from_the_digits(read, log, digits, warned):
    draw = random.Random(1).randrange
    read("lat,lon\n" + "".join(f"31.{draw(60):02}{draw(digits):02},24.{draw(60):02}{draw(60):02}\n" for _ in range(30)))
    assert log.warned("ANGLE_FORMAT") == warned


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("lat,lon\n44.5,114.25\n", {"geographic": True, "crs_name": "NAD27"}),
        ("lat_NAD83,lon_NAD83\n44.5,114.25\n", {}),
        ("# North American Datum of 1983\nlat,lon\n44.5,114.25\n", {}),
        ("lat,lon,datum\n44.5,114.25,NAD83\n", {}),
    ],
)
def test_north_american_longitudes_are_west(read, log, text, options):
    assert read(text, **options)[1] == at(-114.25, 44.5)
    assert log.warned("west")


@pytest.mark.parametrize("place", [(178.5, 51.5), (145.75, 15.25), (245.5, 44.5), (-114.25, 44.5)])
def test_true_east_on_a_north_american_datum(read, log, place):
    x, y = place
    assert read(f"lon,lat\n{x},{y}\n", geographic=True, crs_name="NAD83")[1] == at((x + 180) % 360 - 180, y)
    assert not log.warned("west")


def test_positive_west_can_be_given(read):
    assert read("lon,lat\n2.5,50.5\n-0.5,50.5\n", positive_west=True)[1] == [(-2.5, 50.5), (0.5, 50.5)]
    assert read("# positive west\nlon,lat\n2.5,50.5\n", positive_west=True)[1] == [(-2.5, 50.5)]


@pytest.mark.parametrize(
    "names",
    [
        "MGAEAST,MGANORTH",
        "AMG_E,AMG_N",
        "EAST_MGA94_Z53,NORTH_MGA94_Z53",
        "NZTME,NZTMN",
        "East_UTM35S,North_UTM35S",
        "BNGEASTING,BNGNORTHING",
        "X_Lambert93,Y_Lambert93",
        "Este_UTM,Norte_UTM",
        "GK_Rechts,GK_Hoch",
    ],
)
def test_eastings_and_northings_named_with_their_grid(read, names):
    x, y = names.split(",")
    assert read(f"{y},{x}\n6207352.5,269777.5\n", geographic=False)[1] == [(269777.5, 6207352.5)]


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("Lat (DD.MMSS),Lon (DD.MMSS)\n33.75,18.2\n", {}, "line 2.*ANGLE_FORMAT"),
        ("Lat (DDMMSS),Lon (DDMMSS)\n33.073,18.4536\n", {}, "ANGLE_FORMAT"),
        ("Lat (DMS),Lon (DMS)\n33.073,18.4536\n", {}, "ANGLE_FORMAT"),
        ("Lat (DD.MMSS),Lon\n33.073,18.4536\n", {}, "column Lon .*ANGLE_FORMAT"),
        ("lat_NAD27,lon_NAD27\n44.5,114.25\n", {}, "must be west. Set CRS"),
        ("lat,lon\n330730,184536\n", {}, "ANGLE_FORMAT"),
        ("lat,lon\n33.5N,18.5O\n", {}, "line 2.*POSITIVE_WEST"),
        ("# west is positive\n# west is negative\nlat,lon\n33.5,18.5\n", {}, "disagree"),
        ("x,y\n1.5,2.5\n", {"geographic": False, "positive_west": True}, "CRS is projected"),
    ],
)
def test_doubt_is_refused_with_the_setting_that_ends_it(read, text, options, message):
    with pytest.raises(InputError, match=message):
        read(text, **options)
