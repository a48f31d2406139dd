"""Grids in the forms that people save them in: every node must come out with its own height, in its own place."""

import gc
import io
import os
import pickle
import struct
import tarfile
import zipfile
from pathlib import Path

import numpy as np
import pytest
from gravterrain.core.basics.arrays import Window
from gravterrain.core.basics.messages import InputError
from gravterrain.jobs.rasters.bands import open_dataset
from gravterrain.jobs.rasters.formats import archives, rows, text
from gravterrain.jobs.rasters.layers import open_dem
from gravterrain.jobs.specs import Content, RasterSource, Surroundings
from grid_files import (
    EASTINGS,
    HEIGHTS,
    LAT,
    LATITUDES,
    LON,
    LONGITUDES,
    NORTHINGS,
    STEP,
    points,
    write_geosoft,
    write_gravsoft,
    write_gzip,
    write_icgem,
    write_netcdf,
    write_text,
    write_zip,
)
from osgeo import gdal, osr
from samples import write_raster

UTM = "EPSG:32633"
HOLED = np.where(np.isin(np.arange(63).reshape(7, 9), [0, 1, 30, 31, 62]), np.nan, HEIGHTS)
IN_UTM = {"x": EASTINGS, "y": NORTHINGS}


@pytest.fixture
def check(log):
    def check(path, z=HEIGHTS, x=LONGITUDES, y=LATITUDES, cells=1e-3, **source):
        """`cells` is how far a node may be out of place."""
        with open_dem(RasterSource(str(path), **source), Surroundings(), log) as (dem, bands):
            band = bands[dem]
            assert band.read(Window.whole(band.shape), float) == pytest.approx(z, abs=1e-3, nan_ok=True)
        found = band.georeference.coordinates(*np.indices(z.shape))
        for got, expected in zip(found, np.meshgrid(x, y)):
            assert got == pytest.approx(expected, rel=0, abs=cells * abs(x[1] - x[0]))
        return band

    return check


@pytest.fixture
def refusal(log):
    def refusal(path, **source):
        with pytest.raises(InputError) as caught, open_dem(RasterSource(str(path), **source), Surroundings(), log):
            pass
        assert Path(path).name in str(caught.value)
        return str(caught.value)

    return refusal


@pytest.mark.short
@pytest.mark.parametrize(
    ("head", "line", "options"),
    [
        ("lon,lat,anomaly,elevation\n", "{x:.8f},{y:.8f},{n}.5,{z}", {}),
        ("Height (m);Latitude;Longitude\r\n", "{z};{y:.6f};{x:.6f}\r", {"comma": True}),
        ("Länge\tBreite\tHöhe\n", "{x:.5f}\t{y:.5f}\t{z}", {"comma": True, "encoding": "cp1252"}),
        ("lat lon z\n", "{y:.4f}  {x:.4f}  {z}", {"comma": True, "encoding": "utf-16"}),
        ("# A grid of 7 by 9\n# lat lon geoid [m] height [m]\n\n", "{y:.6f} {x:.6f} 45.1 {z}", {}),
        ("Grid 7 9 30\n63\nlon lat z\ndeg deg m\n", "{x:.6f} {y:.6f} {z} # a remark", {}),
        ("% columns: latitude, longitude, elevation\n", "{y:.6f} {x:.6f} {z}", {}),
        ("! The latitude comes before the longitude here\n", "{y:.6f} {x:.6f} {z}", {}),
        ('"id","lon","lat","h_ell","h"\n', '"P{n}","{x:.6f}","{y:.6f}","9.9","{z}"', {"encoding": "utf-8-sig"}),
        ("lon,lat,z\n", '"{x:.6f}","{y:.6f}","{z}"', {"comma": True}),
        (",lat,lon,elev_sd,elev\n", "{n},{y!s},{x!s},2.5,{z}", {}),
        ("/ X Y Mag Topo\n/=== === === ===\nLine 10\n", "{x:.6f} {y:.6f} * {z}", {}),
        ("lon|lat|z|\n", "{x:.6f}|{y:.6f}|{z}|", {}),
        ("lon  lat  free air anomaly  terrain height\n", "{x:.6f} {y:.6f} 3.5 {z}", {}),
        ("", "{x:.6f}, {y:.6f}, {z},", {}),
        ("", "{n} {x:.6f} {y:.6f} {z}", {}),
        ("", "{x:.7f}D+00 {y:.7f}D+00 {z}D0", {}),
    ],
)
def test_text_as_people_write_it(tmp_path, check, log, head, line, options):
    check(write_text(tmp_path / "dem.xyz", head, line, **options))
    assert "text grid of 7 rows and 9 columns" in log.notes[0] and not log.warned("several columns")


@pytest.mark.parametrize("order", ["reversed", "by columns", "shuffled"])
@pytest.mark.parametrize("void", [None, "", "NaN", "*", "-9000"])
def test_text_in_any_order_and_with_gaps(tmp_path, check, order, void):
    nodes = [(x, y, void if np.isnan(z) else z) for x, y, z in points(z=HOLED) if void is not None or z == z]
    shuffled = [nodes[k] for k in np.random.default_rng(1).permutation(len(nodes))]
    nodes = {"reversed": nodes[::-1], "by columns": sorted(nodes, key=lambda p: p[:2]), "shuffled": shuffled}[order]
    check(write_text(tmp_path / "dem.csv", "# nodata = -9000\nlon,lat,z\n", rows=nodes), HOLED)


def test_text_of_many_blocks_with_a_whole_row_missing(tmp_path, check, monkeypatch):
    monkeypatch.setattr(text, "BLOCK_LETTERS", 5000)
    x, y = 100 + np.arange(300) / 3600, -5 - np.arange(20) / 3600
    z = 100.0 + np.arange(300) + 2 * np.arange(20)[:, None]
    z[7] = np.nan
    nodes = [node for node in points(x, y, z) if node[2] == node[2]]
    check(write_text(tmp_path / "dem", "", "{y:.4f} {x:.4f} {z}", nodes), z, x, y)


def test_text_across_the_date_line_and_counted_westwards(tmp_path, check):
    x = 179.975 + STEP * np.arange(9)
    check(write_text(tmp_path / "a.csv", rows=points((x + 180) % 360 - 180)), x=x)
    check(write_text(tmp_path / "b.csv", "lon (W),lat (N),z\n"), HEIGHTS[:, ::-1], -LONGITUDES[::-1])


def test_the_names_of_columns_give_the_unit_and_depths(tmp_path, check):
    check(write_text(tmp_path / "a.csv", "lon,lat,elev_ft\n"), HEIGHTS * 0.3048)
    check(write_text(tmp_path / "b.csv", "lon,lat,depth\n"), -HEIGHTS)
    check(write_text(tmp_path / "c.csv", "lon,lat,depth\n", rows=points(z=-HEIGHTS)), -HEIGHTS)


def test_guesses_about_text_draw_warnings(tmp_path, check, log):
    check(write_text(tmp_path / "dem.xyz", "", "{x:.6f} {y:.6f} {z} 7"))
    assert log.warned("column 3 was used") and log.warned("longitude was taken to come before latitude")


def test_each_purpose_takes_its_own_column(tmp_path, check):
    path = write_text(tmp_path / "both.csv", "lon,lat,elevation,geoid_height\n", "{x:.6f},{y:.6f},{z},44")
    check(path)
    check(path, HEIGHTS * 0 + 44, content=Content.GEOID)


def test_projected_text_gets_its_crs_from_the_user_a_prj_or_a_comment(tmp_path, check, refusal):
    nodes, crs = points(EASTINGS, NORTHINGS), osr.SpatialReference()
    path = write_text(tmp_path / "dem.txt", "northing easting z\n", "{y:,.1f} {x:,.1f} {z}", nodes)
    assert "DEM_CRS" in refusal(path)
    check(path, crs=UTM, **IN_UTM)
    crs.SetFromUserInput(UTM)
    (tmp_path / "dem.prj").write_text(crs.ExportToWkt(["FORMAT=WKT1_ESRI"]))
    for each in (path, write_text(tmp_path / "other.csv", f"# {UTM}\nx,y,z\n", rows=nodes)):
        assert check(each, **IN_UTM).georeference.crs.GetUTMZone() == 33
    check(
        write_text(tmp_path / "km.csv", "x_km,y_km,z\n", rows=points(EASTINGS / 1e3, NORTHINGS / 1e3)),
        crs=UTM,
        **IN_UTM,
    )
    assert "projected CRS" in refusal(write_text(tmp_path / "degrees.csv"), crs=UTM)


def test_of_two_pairs_of_coordinates_the_grid_is_taken(tmp_path, check):
    line = "15.0{n:02},46.0{n:02},{x},{y},{z}"
    check(write_text(tmp_path / "a.csv", "lon,lat,x,y,z\n", line, points(EASTINGS, NORTHINGS)), crs=UTM, **IN_UTM)


def test_text_that_is_no_grid_is_refused_with_the_cause(tmp_path, refusal):
    random, path = np.random.default_rng(2), tmp_path / "dem.csv"
    for decimals in (2, 6):
        assert "scattered" in refusal(write_text(path, rows=(random.random((300, 3)) + 20).round(decimals).tolist()))
    assert "unevenly" in refusal(write_text(path, rows=points(20 + np.arange(9) ** 1.3 / 100)))
    assert "two values" in refusal(write_text(path, rows=[*points(), (20, 46, 1)]))
    assert "Line 65" in refusal(write_text(path, rows=[*points(), (20, 46, "12 m")]))
    assert "(a, b)" in refusal(write_text(path, "lon,lat,a,b\n", "{x:.6f},{y:.6f},{z},1"))


def test_a_text_grid_beside_another_grids_header_is_still_text(tmp_path, check):
    gdal.Translate(str(tmp_path / "dem.bin"), write_raster(tmp_path / "a.tif", HEIGHTS * 0, None), format="ENVI")
    check(write_text(tmp_path / "dem.dat", "# Heights\nlon,lat,z\n"))


@pytest.mark.short
@pytest.mark.parametrize(
    "options",
    [{}, {"wrap": 9}, {"wrap": 3}, {"wrap": 6}, {"label": "\n 46.0 46.05 20.0 20.066667\n 0.0083 0.0083"}],
)
def test_gravsoft(tmp_path, check, options):
    check(write_gravsoft(tmp_path / "dem.gri", HOLED, **options), HOLED)


def test_gravsoft_with_glued_numbers_in_utm_and_with_a_coarsely_rounded_step(tmp_path, check):
    path = tmp_path / "dem.gri"
    check(write_gravsoft(path, -HEIGHTS, form="{:7.2f}"), -HEIGHTS)
    for zone in ("", "\n1 33"):
        check(write_gravsoft(path, label="5100010 5100190 500010 500250 30 30" + zone), crs=UTM, **IN_UTM)
    z = np.tile(100 + np.arange(1201) / 4, (2, 1))
    check(write_gravsoft(path, z, "0 0.0083333 10 20 0.0083 0.0083"), z, 10 + STEP * np.arange(1201), [STEP, 0])


def test_gravsoft_that_lacks_a_row_is_refused(tmp_path, refusal):
    assert "that many values" in refusal(write_gravsoft(tmp_path / "dem.gri", HEIGHTS[1:]))


def test_points_that_start_like_a_gravsoft_label(tmp_path, check):
    x, y = 10.0 * np.arange(9), 10.0 * np.arange(7, 0, -1)
    check(write_text(tmp_path / "a", "", "{x} {y} {z} 700 10 1.0", points(x, y)), x=x, y=y, crs=UTM)


def test_icgem(tmp_path, check, refusal):
    path = tmp_path / "dem.gdf"
    check(write_icgem(path, rows=points(z=np.nan_to_num(HOLED, nan=999))), HOLED)
    check(write_icgem(path, line="{x:.4f} {y:.4f} 0.0 {z}"))
    check(write_icgem(path, "gravity_anomaly", "mgal", "{x:.4f} {y:.4f} {z} 12"))
    assert open_dataset(RasterSource(str(path), content=Content.ANOMALY)).ReadAsArray() == pytest.approx(12)
    assert "truncated" in refusal(write_icgem(path, rows=points()[:-9]))


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize("per_block", [0, 4])
@pytest.mark.parametrize(
    ("kind", "dummy"),
    [
        ("u1", 255),
        ("i1", -127),
        ("u2", 65535),
        ("i2", -32767),
        ("u4", 2**32 - 1),
        ("i4", 1 - 2**31),
        ("f4", -1e32),
        ("f8", -1e32),
    ],
)
def test_geosoft(tmp_path, check, kind, dummy, per_block, sense):
    z = HOLED.round()
    stored = np.nan_to_num((z - 490) * (1 if kind == "i1" else 2), nan=dummy).astype(kind)
    path = write_geosoft(tmp_path / "dem.grd", stored, sense, 0, 490, 1 if kind == "i1" else 2, per_block, (30, 20))
    check(path, z, EASTINGS, NORTHINGS[-1] + 20 * np.arange(7)[::-1], crs=UTM)


def test_a_rotated_geosoft_grid_with_its_crs_beside_it(tmp_path):
    path = write_geosoft(tmp_path / "dem.grd", HEIGHTS, rotation=90.0)
    Path(path + ".xml").write_text('<projection type="PROJECTED" wellknown_epsg="32633"/>')
    dataset = open_dataset(RasterSource(path))
    assert dataset.GetSpatialRef().GetUTMZone() == 33
    # After a quarter turn, rows run north and follow each other westwards.
    corner = gdal.ApplyGeoTransform(dataset.GetGeoTransform(), 8.5, 0.5)
    assert corner == pytest.approx([EASTINGS[0] - 6 * 30, NORTHINGS[-1] + 8 * 30], rel=0, abs=1e-6)


def test_geosoft_grids_that_cannot_be_read(tmp_path, refusal):
    for per_block in (0, 4):
        whole = Path(write_geosoft(path := tmp_path / "dem.grd", HEIGHTS, per_block=per_block)).read_bytes()
        path.write_bytes(whole[:-9])
        assert "truncated" in refusal(path)
    path.write_bytes(whole[:4] + struct.pack("<i", 3) + whole[8:])
    assert "colours" in refusal(path)
    path.write_bytes(whole[:8] + struct.pack("<2i", 10**6, 10**6) + whole[16:])
    assert "limit" in refusal(path)


@pytest.mark.short
@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("steps", [(1, 1), (-1, 1), (-1, -1)])
@pytest.mark.parametrize("style", ["units", "bare", "single", "projected"])
def test_netcdf_in_any_order_of_axes(tmp_path, check, turned, steps, style):
    x, y = IN_UTM.values() if style == "projected" else (LONGITUDES, LATITUDES)
    names = {"bare": ("latitude", "longitude"), "single": ("Lat", "Lon")}.get(style, ("y", "x"))
    tags = [{"units": unit} if style == "units" else {} for unit in ("degrees_north", "degrees_east")]
    kind = "f4" if style == "single" else "f8"
    axes = [(name, (each[::step].astype(kind), tag)) for name, each, step, tag in zip(names, (y, x), steps, tags)]
    z = np.nan_to_num((HOLED - 400) * 4, nan=-5).astype("i2")[:: steps[0], :: steps[1]]
    packing = {"scale_factor": 0.25, "add_offset": 400.0, "_FillValue": np.int16(-5), "units": "ft"}
    path = write_netcdf(tmp_path / "a.nc", dict(axes[:: -1 if turned else 1]), {"z": (z.T if turned else z, packing)})
    check(path, HOLED * 0.3048, x, y, crs=UTM if style == "projected" else "")


def test_a_turned_netcdf_of_many_blocks_and_two_times(tmp_path, check):
    x, z = 20 + STEP * np.arange(600), 100 + np.arange(600.0) + 3 * np.arange(7)[:, None]
    axes = {"time": (np.arange(2.0), {}), "lon": (x[::-1], {}), "lat": (LATITUDES[::-1], {})}
    stored = z[::-1, ::-1].T
    check(write_netcdf(tmp_path / "a.nc", axes, {"z": (np.array([stored * 0, stored]), {})}), z, x, band=2)


@pytest.mark.short
@pytest.mark.parametrize(
    ("name", "tags"),
    [("elevation", {}), ("v", {"standard_name": "height_above_geoid"}), ("Band1", {"units": "m"})],
)
def test_netcdf_with_several_variables(tmp_path, check, log, name, tags):
    others = {"source_id": {}, "geoid": {"units": "m"}, "elevation_error": {"units": "m"}, "faa": {"units": "mGal"}}
    variables = {other: (HEIGHTS * 0 + k, each) for k, (other, each) in enumerate(others.items())}
    path = write_netcdf(tmp_path / "a.nc", LAT | LON, variables | {name: (HEIGHTS, tags)})
    check(path)
    assert f"the variable {name} was read" in log.notes[0]
    check(path, HEIGHTS * 0 + 1, content=Content.GEOID)


def test_netcdf_that_leaves_a_choice_names_it(tmp_path, check, refusal):
    variables = {"bed": (HEIGHTS.T, {"positive": "down"}), "surface": (HEIGHTS.T + 9, {})}
    path = write_netcdf(tmp_path / "ice.nc", LON | LAT, variables)
    assert "(bed, surface)" in refusal(path) and f'NETCDF:"{path}":bed' in refusal(path)
    check(f'NETCDF:"{path}":bed', -HEIGHTS)
    Path(path).write_bytes(Path(path).read_bytes()[:-40])
    assert "truncated" in refusal(path)
    uneven = {"lon": (20 + np.arange(9) ** 1.3, {})}
    assert "evenly" in refusal(write_netcdf(tmp_path / "b.nc", uneven | LAT, {"z": (HEIGHTS.T, {})}))


def tile(folder, columns, kind="f4", z=HEIGHTS, shift=0.0, **tags):
    place = LONGITUDES[columns][0] + (shift - 0.5) * STEP, STEP, 0, LATITUDES[0] + STEP / 2, 0, -STEP
    return Path(write_raster(folder / "tile.tif", z[:, columns].astype(kind), place, **tags)).read_bytes()


@pytest.mark.short
def test_tiles_in_one_archive_are_joined(tmp_path, check, log):
    members = {
        "a/west_dem.tif": tile(tmp_path, slice(0, 4), "i2", np.nan_to_num(HOLED * 4), Scale=0.25, NoDataValue=0),
        "a/west_num.tif": tile(tmp_path, slice(0, 4), z=HEIGHTS * 0),
        "../east_dem.tif": tile(tmp_path, slice(3, 9), z=HOLED),
        "README.txt": "Tiles 1 2 3\nTiles 4 5 6\n",
        "stations.csv": "lon,lat,g\n1,2,3\n1.3,2.9,3\n7,2.2,3\n",
    }
    check(write_zip(tmp_path / "tiles.zip", members), HOLED)
    assert "west_num.tif" in log.notes[1] and log.warned("stations.csv was left out")


def test_archives_of_every_kind(tmp_path, check):
    whole, plain = tile(tmp_path, slice(None)), Path(write_text(tmp_path / "a.csv", "lon,lat,g,z\n", "{x},{y},1,{z}"))
    check(write_gzip(tmp_path / "dem.tif.gz", whole))
    check(write_gzip(tmp_path / "dem.xyz.gz", plain.read_bytes()))
    check(f"/vsigzip/{tmp_path}/dem.xyz.gz")
    turned = Path(write_netcdf(tmp_path / "a.nc", LON | LAT, {"z": (HEIGHTS.T, {})})).read_bytes()
    check(write_zip(tmp_path / "nc.zip", {"a.nc": turned}))
    check(f"/vsizip/{write_zip(tmp_path / 'two.zip', {'a.csv': plain.read_bytes(), 'b.tif': whole})}/a.csv")
    with tarfile.open(tmp_path / "all.tgz", "w:gz") as tape:
        for k, part in enumerate((slice(0, 4), slice(4, 9))):
            nodes = points(LONGITUDES[part], LATITUDES, HEIGHTS[:, part])
            content = Path(write_text(plain, line="{x:.4f},{y:.4f},{z}", rows=nodes)).read_bytes()
            tape.add(write_zip(tmp_path / "part.zip", {"part.xyz": content}), f"{k}.zip")
    check(tmp_path / "all.tgz")


@pytest.mark.parametrize(("driver", "name"), [("EHdr", "dem.bil"), ("AAIGrid", "dem.asc"), ("ENVI", "dem")])
def test_a_zipped_grid_with_its_companion_files(tmp_path, check, driver, name):
    tile(tmp_path, slice(None))
    (folder := tmp_path / "parts").mkdir()
    gdal.Translate(str(folder / name), str(tmp_path / "tile.tif"), format=driver)
    members = {path.name: path.read_bytes() for path in folder.iterdir()} | {"dem.txt": "About this grid. " * 50}
    check(write_zip(tmp_path / "dem.zip", members))


def test_archives_that_cannot_be_used(tmp_path, refusal):
    west, path = tile(tmp_path, slice(0, 4)), tmp_path / "tiles.zip"
    for other in (west, tile(tmp_path, slice(4, 9), shift=0.5)):
        assert "(a.tif, b.tif) are not tiles" in refusal(write_zip(path, {"a.tif": west, "b.tif": other}))
    assert "tiles.zip/b.tif" in refusal(write_zip(path, {"a.tif": west, "b.tif": b"<html>"}))
    path.write_bytes(path.read_bytes()[:-50])
    assert "truncated" in refusal(path)
    assert "holds no grid" in refusal(write_zip(path, {"notes.txt": "Nothing", "other.bin": bytes(range(256))}))
    with zipfile.ZipFile(locked := io.BytesIO(), "w") as archive:
        archive.writestr("a.tif", west)
        archive.getinfo("a.tif").flag_bits |= 1
    path.write_bytes(locked.getvalue())
    assert "password" in refusal(path)


def test_a_sound_file_of_an_unknown_format_is_not_called_damaged(tmp_path, refusal):
    for name, content in {
        "a.grd": bytes(range(256)) * 9,
        "b.txt": b"Some words\n",
        "hills.hgt": bytes(2 * 1201**2),
    }.items():
        (tmp_path / name).write_bytes(content)
        assert "damaged" not in refusal(tmp_path / name)


@pytest.mark.parametrize(
    ("module", "limit"), [(text, "MOST_TEXT_BYTES"), (rows, "MOST_POINTS"), (archives, "MOST_BYTES")]
)
def test_limits(tmp_path, refusal, monkeypatch, module, limit):
    monkeypatch.setattr(module, limit, 50)
    assert "limit" in refusal(write_gzip(tmp_path / "a.gz", Path(write_text(tmp_path / "a.csv")).read_bytes()))


def test_another_process_makes_its_own_copy_and_removes_it(tmp_path, check):
    band = pickle.loads(pickle.dumps(check(write_gravsoft(tmp_path / "dem.gri"), copy=str(tmp_path / "elsewhere.tif"))))
    assert band.read(Window.whole(band.shape), float) == pytest.approx(HEIGHTS)
    copy = band.dataset.GetDescription()
    del band
    gc.collect()
    assert not os.path.exists(copy)
