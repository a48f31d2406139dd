"""The attraction, potential, deflections and gradients of masses, against closed forms and each other."""

import numpy as np
import pytest
from brute_force import cap_on_axis, prism_field, prism_gradients
from gravterrain.core import (
    Effect,
    Geometry,
    HeightMode,
    MassKind,
    MassModel,
    Method,
    Note,
    StationHeight,
    Surface,
    mass_effect,
    station_mass_effect,
)
from support import Log, rough_ground, with_voids

pytestmark = pytest.mark.filterwarnings("ignore::gravterrain.core.TerrainWarning")

DX, DY = 40.0, 30.0
#: GRS80's normal gravity (mGal) at 45°, which arrays take by default.
GAMMA, ARC_SECONDS = 980_619.92, 180 * 3600 / np.pi
VECTOR = [Effect.GRAVITY, Effect.POTENTIAL, Effect.DEFLECTIONS]
PLANE = {"geometry": Geometry.PLANAR}
AS_GIVEN = {"station_height": StationHeight.AS_GIVEN, "surface": Surface.FLAT_CELLS}
#: The default tolerance, for g_z, the level components and the potential.
LIMITS = np.array([0.01, 0.01, 0.01, 0.001 * GAMMA * 1e-5])


def vector(found):
    """As `prism_field` gives it."""
    level = [-found[name] * GAMMA / ARC_SECONDS for name in ("eta", "xi")]
    assert found["zeta"] * GAMMA * 1e-5 == pytest.approx(found["potential"], rel=1e-6, nan_ok=True)
    return np.array([found["g_z"], *level, found["potential"]])


@pytest.mark.short
@pytest.mark.parametrize("height", [0.0, 60.0])
def test_a_grid_is_the_sum_of_its_prisms(either_loops, height):
    heights = with_voids(3, rough_ground(3, (150, 170), 20) - 300)
    found = vector(mass_effect(heights, DX, DY, 2500, quantities=VECTOR, height=height, **PLANE))
    assert (np.isnan(found) == np.isnan(heights)).all()
    for i, j in np.argwhere(np.isfinite(heights))[::997]:
        exact = prism_field(heights, 0, 2670, DX, DY, j * DX, i * DY, heights[i, j] + height, 2500)
        assert (np.abs(found[:, i, j] - exact) < LIMITS).all()


@pytest.mark.parametrize("method", [Method.AUTOMATIC, Method.DIRECT])
def test_a_buried_prism_from_above_from_inside_and_from_a_satellite(either_loops, method):
    bottom = np.full((60, 80), -5000.0)
    top = bottom.copy()
    top[20:35, 30:50] = -1200
    x, y = np.array([[3950, 2700], [500, 800], [3300, 2400], [4950, 2500], [3000, 100], [3950, 2700]], float).T
    levels = np.array([0, 300, -3000, -2000, -9000, 400_000.0])
    layer = {"masses": MassModel(MassKind.LAYER, density_contrast=-350), "reference": bottom, "method": method}
    found = station_mass_effect(top, 100, 100, x, y, levels, 20_000, quantities=VECTOR, **layer, **PLANE, **AS_GIVEN)
    for k, values in enumerate(vector(found).T):
        exact = prism_field([[-1200.0]], -5000, -350, 2000, 1500, x[k] - 3950, y[k] - 2700, levels[k])
        assert (np.abs(values - exact) < LIMITS / (100 if method is Method.DIRECT else 1)).all()


@pytest.mark.parametrize("level", [-2000.0, 400.0, 1000.0, 1800.0, 250_000.0])
def test_a_spherical_cap_on_its_axis(either_loops, level):
    heights, cell, options = np.full((601, 601), 1000.0), 500.0, {"quantities": VECTOR, **AS_GIVEN}
    found = station_mass_effect(heights, cell, cell, 300 * cell, 300 * cell, level, 149_000, **options)
    # The cap that has the area of the cells within the radius.
    area = cell**2 * (np.hypot(*np.indices(heights.shape) - 300) * cell <= 149_000).sum()
    down, potential = cap_on_axis(0, 1000, np.sqrt(area / np.pi), level)
    assert (np.abs(vector(found)[:, 0] - [down, 0, 0, potential]) < LIMITS).all()


@pytest.mark.parametrize("geometry", [Geometry.PLANAR, Geometry.SPHERICAL])
@pytest.mark.parametrize(("level", "density"), [(900.0, 0), (45.0, 2670), (-400.0, 0)])
def test_each_order_is_the_derivative_of_the_one_before(geometry, level, density):
    heights, step = rough_ground(5, (30, 34), 12), 0.25
    assert 45 + step < heights.min() and heights.max() < 900 - step
    # By axis (east, north, up), a step forward and a step back; and last, the point itself.
    east, north, up = np.hstack([np.kron(np.eye(3), [step, -step]), np.zeros((3, 1))])
    options = {"quantities": list(Effect), "geometry": geometry, "method": Method.DIRECT, **AS_GIVEN}
    found = station_mass_effect(heights, DX, DY, 611 + east, 437 - north, level + up, 5000, **options)
    down, *level_parts, potential = vector(found)
    attraction = np.array([*level_parts, -down])

    def slopes(values):
        return (values[..., 0:6:2] - values[..., 1:6:2]) / (2 * step)

    # On the sphere, a level step is longer at a height, and the axes turn with it.
    assert 1e5 * slopes(potential) == pytest.approx(attraction[:, 6], abs=0.002)
    tensor = np.array([[found["g_" + "".join(sorted(a + b))][6] for b in "enu"] for a in "enu"])
    assert 1e4 * slopes(attraction) == pytest.approx(tensor, abs=0.1 if geometry else 0.005)
    # Poisson's equation, from the attraction alone.
    assert 1e4 * np.trace(slopes(attraction)) == pytest.approx(-4 * np.pi * 0.066743 * density, abs=0.2)


def test_gradients_on_the_ground_are_the_limit_from_above(either_loops):
    heights = rough_ground(6, (40, 44), 12)
    found = mass_effect(heights, DX, DY, 900, quantities=[Effect.GRADIENTS], **PLANE)
    for i, j in ((20, 22), (3, 40)):
        exact = prism_gradients(heights, DX, DY, j * DX, i * DY, heights[i, j], 0.0, 900)[:6]
        assert [band[i, j] for band in found.values()] == pytest.approx(exact, abs=0.1)


def test_a_station_on_a_step_has_an_attraction_but_no_gradients():
    heights = np.where(np.arange(20) < 10, 100.0, 130.0) * np.ones((20, 1))
    options = {"quantities": [Effect.GRAVITY, Effect.GRADIENTS], **PLANE, **AS_GIVEN}
    found = station_mass_effect(heights, DX, DY, [9.5 * DX, 9 * DX], [300, 300], [110, 110], 900, **options)
    assert list(found["notes"] & Note.ON_EDGE > 0) == list(np.isnan(found["g_uu"])) == [True, False]
    assert found["g_z"][0] == pytest.approx(prism_field(heights, 0, 2670, DX, DY, 9.5 * DX, 300, 110)[0], abs=0.01)


def test_the_smooth_surface_at_a_station_is_that_of_much_finer_cells(either_loops):
    def slope(dx, dy, shape):
        rows, columns = np.indices(shape)
        return 600 + 0.5 * ((columns + 0.5) * dx - 420) - 0.3 * ((rows + 0.5) * dy - 315)

    x, y, fine = 437.0, 306.0, 40
    level = 600 + 0.5 * (x - 420) - 0.3 * (y - 315)
    found = station_mass_effect(slope(DX, DY, (21, 21)), DX, DY, x - DX / 2, y - DY / 2, quantities=VECTOR, **PLANE)
    flat = station_mass_effect(
        slope(DX, DY, (21, 21)), DX, DY, x - DX / 2, y - DY / 2, level, quantities=VECTOR, **PLANE, **AS_GIVEN
    )
    dx, dy = DX / fine, DY / fine
    exact = prism_field(slope(dx, dy, (21 * fine, 21 * fine)), 0, 2670, dx, dy, x - dx / 2, y - dy / 2, level)
    assert (np.abs(vector(found)[:, 0] - exact) < 2 * LIMITS).all()
    assert np.abs(vector(flat)[:, 0] - exact).max() > 0.1


def test_an_altitude_inside_the_masses_is_no_fault(either_loops):
    heights, log = rough_ground(7, (50, 50), 15), Log()
    options = {"quantities": VECTOR, "height_mode": HeightMode.ALTITUDE, "height": 0.0, "monitor": log}
    found = vector(mass_effect(heights, DX, DY, 600, **options, **PLANE))
    assert (np.abs(found[:, 25, 24] - prism_field(heights, 0, 2670, DX, DY, 24 * DX, 25 * DY, 0, 600)) < LIMITS).all()
    assert not log.warned("inside")
