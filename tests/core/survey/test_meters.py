"""Ships, floor meters, aircraft and tripods, against closed forms and sums of prisms."""

import numpy as np
import pytest
from brute_force import cap_on_axis, prism_field
from gravterrain.core import (
    Atmosphere,
    Cover,
    FreeAir,
    Geometry,
    InputError,
    Note,
    Platform,
    Reduction,
    Sea,
    StationHeight,
    Surface,
    bouguer_anomaly,
    normal_gravity,
    station_mass_effect,
    station_terrain_correction,
)
from support import rough_ground

pytestmark = pytest.mark.filterwarnings("ignore::gravterrain.core.TerrainWarning")

PLATE, R, SEA = 2e5 * np.pi * 6.6743e-11, 6_371_000.0, Cover(Sea.WATER)
LINEAR = Reduction(free_air=FreeAir.LINEAR, atmosphere=Atmosphere.NONE)
#: The platform, the ground's height, the mark's, and the instrument's over that.
FLAT_WORLDS = [
    (Platform.SHIP, -4000.0, 0.0, 3.0),
    (Platform.FLOOR, -4000.0, -4000.0, 0.0),
    (Platform.AIRCRAFT, 1000.0, 3000.0, 0.0),
    (Platform.AIRCRAFT, -2000.0, 500.0, 0.0),
    (Platform.MIXED, -4000.0, -4000.0, 0.0),
    (Platform.MIXED, 700.0, 700.0, 0.0),
    (Platform.GROUND, 700.0, 700.0, 1.5),
]


@pytest.mark.parametrize("geometry", [Geometry.PLANAR, Geometry.SPHERICAL])
@pytest.mark.parametrize(("platform", "ground", "mark", "lift"), FLAT_WORLDS)
def test_a_flat_world_has_no_terrain_correction_though_it_has_gaps(geometry, platform, ground, mark, lift):
    heights = np.full((60, 60), ground)
    heights[20:28, 31:40] = np.nan
    options = {"geometry": geometry, "cover": SEA, "platform": platform, "instrument_height": lift}
    found = station_terrain_correction(heights, 900, 900, [26_500], [27_300], [mark], 40_000, **options)
    assert found.tc == pytest.approx([0], abs=0.005) and found.coverage < 0.9


@pytest.mark.parametrize("geometry", Geometry)
@pytest.mark.parametrize(("platform", "ground", "mark", "lift"), FLAT_WORLDS)
def test_a_flat_world_has_no_anomaly(geometry, platform, ground, mark, lift):
    sensor = lift + (max(mark, 0) if platform is Platform.MIXED else mark)
    low, high, density = (ground, 0, 1030 - 2670) if ground < 0 else (0, ground, 2670)
    if geometry is Geometry.PLANAR:
        masses = PLATE * density * (high - low) * (1 if sensor >= high else -1)
    else:
        chord = 2 * R * np.sin(166_735 / (2 * R)) if geometry is Geometry.SPHERICAL else 2 * R
        masses = density / 2670 * cap_on_axis(low, high, chord, sensor)[0]
    # Within the normal Earth, the rock above the meter does not attract it.
    shell = 2 * PLATE * 2670 * min(sensor, 0)
    shell *= 1 if geometry is Geometry.PLANAR else (1 + R / (R + sensor) + (R / (R + sensor)) ** 2) / 3
    gravity = normal_gravity(30) - 0.3086 * sensor + shell + masses
    options = {"platform": platform, "instrument_height": lift, "geometry": geometry, "reduction": LINEAR}
    water = 0 if ground < 0 else np.nan
    assert bouguer_anomaly(gravity, 30, mark, ground=ground, water_surface=water, **options).sba == pytest.approx(
        0, abs=1e-3
    )


def test_a_floor_meter_has_the_free_air_anomaly_of_a_ship_above_it():
    ship = normal_gravity(30) + 25
    floor = ship + (0.3086 - 2 * PLATE * 1030) * 800
    options = {"depth": 800, "reduction": Reduction(free_air=FreeAir.LINEAR)}
    below = bouguer_anomaly(floor, 30, -800, platform=Platform.FLOOR, **options)
    above = bouguer_anomaly(ship, 30, 0, platform=Platform.SHIP, **options)
    assert (below.faa, below.sba) == pytest.approx((25.871, above.sba)) and above.faa == pytest.approx(25.871)


ROUGH = rough_ground(5, (50, 60), 25)
ROUGH -= np.quantile(ROUGH, 0.7)
DEEPEST = np.unravel_index(ROUGH.argmin(), ROUGH.shape)


def attraction(ground, level, lake=0.0, water=1030):
    """Of the rock from a level far below, and of the water, at the deepest node."""
    place = 30, 30, 30 * DEEPEST[1], 30 * DEEPEST[0], level, 700
    return prism_field(ground, -900, 2670, *place)[0] + prism_field(np.maximum(ground, lake), ground, water, *place)[0]


@pytest.mark.parametrize(("platform", "level"), [(1, 0.0), (2, ROUGH.min()), (3, 400.0)])
@pytest.mark.parametrize("depth", [np.nan, 1 - ROUGH.min()])
def test_the_correction_is_what_the_relief_adds_to_the_column(either_loops, platform, level, depth):
    options = {"cover": SEA, "platform": platform, "surface": Surface.FLAT_CELLS, "depth": depth}
    found = station_terrain_correction(ROUGH, 30, 30, [30 * DEEPEST[1]], [30 * DEEPEST[0]], [level], 700, **options)
    sounded = np.isfinite(depth)
    floor, top = ROUGH.min() - (sounded and platform == 1), float(sounded and platform == 2)
    expected = attraction(np.full_like(ROUGH, floor), level, top) - attraction(ROUGH, level)
    assert abs(expected) > 0.1 and found.tc == pytest.approx([expected], abs=0.01) and not found.tc_bend


def test_a_lake_has_its_own_density_and_the_sea_keeps_its(either_loops):
    levels = np.where(np.indices(ROUGH.shape)[1] % 30 < 15, 40.0, 0.0)
    cover, place = Cover(water_surface=levels, lake_density=700), ([30 * DEEPEST[1]], [30 * DEEPEST[0]], [500.0], 700)
    options = {"cover": cover, "surface": Surface.FLAT_CELLS, "geometry": Geometry.PLANAR}
    found = station_mass_effect(ROUGH, 30, 30, *place, station_height=StationHeight.AS_GIVEN, **options)["g_z"]
    expected = attraction(ROUGH, 500, levels, np.where(levels, 700, 1030)) - attraction(0 * ROUGH, 500)
    assert found == pytest.approx([expected], abs=0.01)


def test_a_floor_meter_can_be_moved_to_the_dems_floor():
    options = {"cover": SEA, "platform": Platform.FLOOR, "depth": 130, "height_rule": StationHeight.MOVE_STATION}
    found = station_terrain_correction(np.full((40, 40), -100.0), 30, 30, [600], [600], [-130], 500, **options)
    assert found.tc == pytest.approx([0], abs=0.005)


def test_the_ground_is_tied_to_the_mark_and_attracts_the_sensor():
    heights, place = rough_ground(6, (40, 40), 2), (2, 2, [40.0], [38.0])
    mark, flat = heights[19, 20], {"surface": Surface.FLAT_CELLS, "tolerance": 0.0005, "instrument_height": 0.8}
    down = prism_field(heights, 0, 2670, 2, 2, 40, 38, mark + 0.8, 30)[0]
    plain = prism_field(np.full_like(heights, mark), 0, 2670, 2, 2, 40, 38, mark + 0.8, 30)[0]
    found = station_terrain_correction(heights, *place, [mark], 30, **flat)
    assert found.tc == pytest.approx([plain - down], abs=0.0005) and found.h_diff == 0
    effect = station_mass_effect(heights, *place, [mark], 30, geometry=Geometry.PLANAR, **flat)
    assert effect["g_z"] == pytest.approx([down], abs=0.0005)


def test_an_aircraft_inside_the_ground_gets_a_note():
    found = station_terrain_correction(np.full((9, 9), 500.0), 30, 30, [99] * 2, [99] * 2, [400, 600], 90, platform=3)
    assert found.notes.tolist() == [Note.IN_GROUND, 0]


@pytest.mark.parametrize(
    ("options", "cure"),
    [
        ({"platform": 1}, "Lie under sea water"),
        ({"platform": 1, "cover": SEA, "depth": -50}, "positive"),
        ({"platform": 3}, "height field"),
    ],
)
def test_a_platform_without_what_it_needs_is_refused(options, cure):
    with pytest.raises(InputError, match=cure):
        station_terrain_correction(np.full((9, 9), -50.0), 30, 30, [99], [99], None, 90, **options)
