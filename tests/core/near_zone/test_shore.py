"""The smooth surface has its waterline where it meets the water, not along the cells' edges."""

import numpy as np
import pytest
from brute_force import prism_field
from gravterrain.core import Cover, Geometry, Sea, station_mass_effect, station_terrain_correction

pytestmark = pytest.mark.filterwarnings("ignore::gravterrain.core.TerrainWarning")

CELL, FINER = 60.0, 405
#: A straight slope between two plains, which the smooth surface follows exactly, and the shore at x = 255.
PROFILE = np.array([-36.0, -36, -36, -20, -4, 12, 28, 28, 28])
HEIGHTS, FINE_X = np.tile(PROFILE, (9, 1)), (np.arange(9 * FINER) - FINER // 2) * CELL / FINER


def by_prisms(column, level, water):
    """The field of fine prisms, each as long as the DEM, at the middle of one of them, on the ground or the water."""
    ground = level + np.interp(FINE_X, CELL * np.arange(9), PROFILE)[None]
    place = CELL / FINER, 9 * CELL, column * CELL / FINER, 0, max(ground[0, column], level)
    return prism_field(ground, 0, 2670, *place) + prism_field(np.maximum(ground, level), ground, water, *place)


@pytest.mark.parametrize("lake", [False, True])
def test_the_field_at_a_shore_is_that_of_fine_prisms(either_loops, lake):
    level, columns = 300.0 * lake, [1802, 1910, 1946, 2072]
    cover = Cover(water_surface=np.where(HEIGHTS < 0, level, np.nan), lake_density=900) if lake else Cover(Sea.WATER)
    options = {"cover": cover, "geometry": Geometry.PLANAR, "quantities": [0, 2]}
    found = station_mass_effect(HEIGHTS + level, CELL, CELL, FINE_X[columns], [240] * 4, None, 2000, **options)
    down, east, _, _ = np.transpose([by_prisms(column, level, 900 if lake else 1030) for column in columns])
    assert found["g_z"] == pytest.approx(down, abs=0.01)
    assert found["eta"] == pytest.approx(-east * np.degrees(3600) / 980_620, abs=0.002)


@pytest.mark.parametrize("sea", [Sea.WATER, Sea.EQUIVALENT_ROCK])
@pytest.mark.parametrize("profile", [PROFILE, PROFILE - 9])
@pytest.mark.parametrize("height", [None, 5.0])
def test_a_station_feels_no_jump_between_a_wet_cell_and_a_dry_one(sea, profile, height):
    given = None if height is None else [height] * 2
    place = [269.99, 270.01], [240] * 2, given, 2000
    first, second = station_terrain_correction(np.tile(profile, (9, 1)), CELL, CELL, *place, cover=Cover(sea)).tc
    assert first == pytest.approx(second, abs=0.005)
