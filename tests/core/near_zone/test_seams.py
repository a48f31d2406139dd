"""The smooth surface spans seams and borrowed voids, and a borrowed sea floor shelves up to the shore."""

import numpy as np
import pytest
from brute_force import G_RHO
from gravterrain.core import (
    Cover,
    Geometry,
    OuterDem,
    Sea,
    Surface,
    station_mass_effect,
    station_terrain_correction,
)
from gravterrain.core.basics.arrays import Window
from gravterrain.core.basics.rasters import ArrayRaster
from gravterrain.core.masses.spanning import Lender, SpannedCollar
from gravterrain.jobs.specs import RasterSource, Surroundings
from samples import write_raster
from scipy.integrate import quad
from scipy.special import ellipk
from support import rough_ground, run_stations

pytestmark = pytest.mark.filterwarnings("ignore::gravterrain.core.TerrainWarning")

SLOPE, RADIUS = np.radians(25), 1500
ON_PLANE = G_RHO * RADIUS * (2 * np.pi - 4 * np.cos(SLOPE) * ellipk(np.sin(SLOPE) ** 2))


def plane(x, y):
    return 2000 + np.tan(SLOPE) * (0.8 * x - 0.6 * y)


def sampled(ground, cell, count, first=0.0):
    steps = first + cell * np.arange(count)
    return ground(steps, steps[:, None])


def around(ground, cell):
    return OuterDem(sampled(ground, cell, int(5000 / cell), -2107.0), cell, cell, -2107.0, -2107.0)


def across_seam(fine):
    """From the middle of a DEM of 400 m, over its edge and that of its collar, and on over the outer DEM."""
    edge = 400 - fine / 2
    return edge + np.array([-200, -30, -3, -0.3, 0.3, 8, *(fine * np.array([16, 30.8, 31.2, 31.9, 32.1, 34])), 330])


@pytest.mark.parametrize(("fine", "coarse"), [(2, 50), (10, 20), (10, 31)])
def test_a_plane_has_its_closed_form_on_both_sides_of_a_seam(either_loops, fine, coarse):
    x, heights = across_seam(fine), sampled(plane, fine, 400 // fine)
    heights[10:17, 12:30] = np.nan
    x, y = np.append(x, 20.3 * fine), np.append(0 * x + 203, 13.4 * fine)
    found = station_terrain_correction(heights, fine, fine, x, y, plane(x, y), RADIUS, outer=[around(plane, coarse)])
    assert found.h_diff == pytest.approx(0, abs=0.01)
    # The steps of the cells beyond the smooth surface, and the ragged rim, are left.
    assert found.tc == pytest.approx(ON_PLANE, abs=0.04)


def test_three_dems_in_three_crss_make_one_plane(tmp_path):
    """The grids are turned against each other, and the plane is laid out in the finest one's CRS."""
    from osgeo import osr

    def dem(name, crs, cell, count, turn):
        reference, lidar = osr.SpatialReference(), osr.SpatialReference()
        reference.SetFromUserInput(crs), lidar.SetFromUserInput(local)
        a, b = cell * np.cos(turn), cell * np.sin(turn)
        steps = np.arange(count) + 0.5 - count / 2
        places = np.stack([a * steps + b * steps[:, None], b * steps - a * steps[:, None]], axis=-1).reshape(-1, 2)
        x, y, _ = np.transpose(osr.CoordinateTransformation(reference, lidar).TransformPoints(places))
        corner = -(a + b) * count / 2, a, b, (a - b) * count / 2, b, -a
        return write_raster(tmp_path / name, plane(x, y).reshape(count, count), corner, crs)

    local = "+proj=tmerc +lat_0=46 +lon_0=9 +datum=WGS84"
    middle = dem("b.tif", "+proj=laea +lat_0=46.0003 +lon_0=9 +datum=WGS84", 12, 50, 0.5)
    coarse = dem("c.tif", "+proj=aeqd +lat_0=46 +lon_0=9.001 +datum=WGS84", 45, 120, -0.3)
    places = np.array([(x, 0.2 * x) for x in (0, 97, 103, 160, 170, 290, 330, 500, 700, 760)])
    outer = Surroundings([RasterSource(coarse), RasterSource(middle)])
    found = run_stations(dem("a.tif", local, 2, 100, 0), tmp_path, places, plane(*places.T), {}, outer, radius=RADIUS)
    assert found.tc == pytest.approx(ON_PLANE, abs=0.04)


def test_a_bend_spans_the_seam_too(either_loops):
    """On a plain, the bend is a cone. From its apex, each ring counts with the cone's own depth."""
    x, gap, width = across_seam(2), 6.0, 70.0
    flat = OuterDem(np.zeros((100, 100)), 50, 50, -2107, -2107)
    found = station_terrain_correction(
        np.zeros((200, 200)), 2, 2, x, 203, 0 * x + gap, RADIUS, outer=[flat], bend_radius=width
    )
    rings = quad(lambda at: 1 - at / np.hypot(at, gap * min(at / width, 1)), 0, RADIUS, points=[width])[0]
    assert found.tc == pytest.approx(2 * np.pi * G_RHO * rings, abs=0.005)


def test_the_attraction_across_a_seam_is_that_of_the_fine_dem_alone():
    x, options = across_seam(4), {"geometry": Geometry.PLANAR, "quantities": [0, 2]}
    nested = station_mass_effect(sampled(plane, 4, 100), 4, 4, x, 203, None, 1e5, outer=[around(plane, 50)], **options)
    whole = station_mass_effect(sampled(plane, 5, 1000, -2129.5), 5, 5, x + 2129.5, 2332.5, None, 1e5, **options)
    for name, limit in (("g_z", 0.04), ("xi", 0.01), ("eta", 0.01)):
        assert nested[name] == pytest.approx(whole[name], abs=limit)


def test_borrowed_ground_is_warped_to_meet_the_dem():
    outer = OuterDem(np.full((60, 60), 90.0), 80, 80, -2000, -2000)
    x = 396 + 4 * np.array([0, 1, 10, 20, 25])
    found = station_terrain_correction(np.full((100, 100), 100.0), 4, 4, x, 200, radius=900, outer=[outer])
    assert found.dem_height == pytest.approx([100, 99.5, 95, 90, 90], abs=0.01)


def test_the_warp_does_not_depend_on_the_window_that_is_read():
    inner, lender = rough_ground(5, (300, 70), 5), ArrayRaster(rough_ground(6, (364, 134), 2))
    flat = ArrayRaster(np.pad(inner, 32))
    spanned = SpannedCollar(flat, [Lender(lender, 22.5)], ArrayRaster(inner), 32)
    whole = spanned.read(Window.whole(flat.shape), float)
    for part in (Window(20, 25, 41, 60), Window(250, 97, 340, 111), Window(331, 0, 333, 134)):
        assert spanned.read(part, float) == pytest.approx(whole[part.slices], abs=1e-4)


@pytest.mark.parametrize("over_sea", [np.nan, 0.0])
def test_a_borrowed_sea_floor_shelves_up_to_the_shore(over_sea):
    """The beach is straight, so a strip of sea that is d deep adds 2Gρ ln √(1 + d²/x²) for each metre of its width."""
    land, depth, shelf = 1e-3, 67.0, 400.0
    beach = np.tile(np.where(np.arange(500) < 250, land, over_sea), (500, 1))
    options = {"outer": [OuterDem(np.full((40, 40), -depth), shelf, shelf, -6000, -6000)], "cover": Cover(Sea.WATER)}
    place = 8, 8, [249 * 8], [2000], None, 1900
    smooth, steps = (station_terrain_correction(beach, *place, surface=each, **options).tc for each in Surface)

    def strip(at, below):
        along = np.sqrt(1900**2 - at**2)
        return 2 * (np.arcsinh(along / at) - np.arcsinh(along / np.hypot(at, below)))

    scale = G_RHO * (2670 - 1030) / 2670
    assert smooth == pytest.approx(scale * quad(lambda at: strip(at, depth * min(at / shelf, 1)), 0, 1900)[0], abs=0.01)
    assert steps == pytest.approx(scale * quad(strip, 4, 1900, args=(depth,))[0], abs=0.02)
