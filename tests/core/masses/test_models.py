"""Compensation, residual terrain and the running mean, against prisms that are laid out here by hand."""

import numpy as np
import pytest
from brute_force import G_RHO, R, cap_on_axis, prism_field
from gravterrain.core import (
    Compensation,
    Cover,
    Effect,
    Geometry,
    InputError,
    MassKind,
    MassModel,
    OuterDem,
    Sea,
    StationHeight,
    Surface,
    isostatic_correction,
    mass_effect,
    station_mass_effect,
)
from scipy import ndimage
from support import rough_ground

pytestmark = pytest.mark.filterwarnings("ignore::gravterrain.core.TerrainWarning")

CELL, RADIUS, ROCK, WATER, ICE = 1000.0, 25_500.0, 2670.0, 1030.0, 917.0
#: A coast, with mountains and a deep sea.
COAST = rough_ground(11, (60, 64), 150) + np.linspace(-4500, 500, 64)
SEA, FLOOR = Cover(Sea.WATER, water_density=WATER), np.minimum(COAST, 0)
LOAD = ROCK * COAST - WATER * FLOOR
NODES = [(30, 5), (31, 40), (12, 60), (59, 0)]
AS_GIVEN = {"station_height": StationHeight.AS_GIVEN, "surface": Surface.FLAT_CELLS}
AIRY, PRATT = (MassModel(MassKind.COMPENSATION, each) for each in Compensation)


def on_plane(heights, masses, radius=RADIUS, **options):
    quantities = [Effect.GRAVITY, Effect.POTENTIAL]
    options |= {"masses": masses, "quantities": quantities, "geometry": Geometry.PLANAR}
    return mass_effect(heights, CELL, CELL, radius, **options)


def assert_is_sum_of(found, layers, levels):
    """`layers` are tops, floors and densities."""
    for i, j in NODES:
        down, _, _, potential = sum(
            prism_field(*layer, CELL, CELL, j * CELL, i * CELL, levels[i, j], RADIUS) for layer in layers
        )
        assert found["g_z"][i, j] == pytest.approx(down, abs=0.01)
        assert found["potential"][i, j] == pytest.approx(potential, abs=0.01)


def test_the_coast_has_land_and_sea_at_its_nodes():
    assert {bool(COAST[node] > 0) for node in NODES} == {True, False}


@pytest.mark.parametrize("kind", [MassKind.COMPENSATION, MassKind.COMPENSATED_TOPOGRAPHY])
@pytest.mark.parametrize(
    ("compensation", "layer"),
    [
        (Compensation.AIRY, (-30_000 - LOAD / 400, -30_000, 400)),
        (Compensation.PRATT, (FLOOR, -1e5, -LOAD / (FLOOR + 1e5))),
    ],
)
def test_compensation_has_the_mass_of_its_load(either_loops, kind, compensation, layer):
    topography = [(COAST, 0, ROCK), (0, FLOOR, WATER)] * (kind is MassKind.COMPENSATED_TOPOGRAPHY)
    found = on_plane(COAST, MassModel(kind, compensation), cover=SEA)
    assert_is_sum_of(found, [layer, *topography], np.maximum(COAST, 0))


def test_a_root_on_the_sphere_has_equal_mass_and_not_equal_thickness():
    heights, radius = np.full((241, 241), 3000.0), 119_500
    chord = CELL * np.sqrt((np.hypot(*np.indices(heights.shape) - 120) * CELL <= radius).sum() / np.pi)
    moho = np.cbrt((R - 30_000) ** 3 - ROCK / 400 * ((R + 3000) ** 3 - R**3)) - R
    exact = -400 / ROCK * cap_on_axis(moho, -30_000, chord, 3000)[0]
    found = isostatic_correction(heights, CELL, CELL, 120 * CELL, 120 * CELL, 3000, radius, far_zone=False)
    assert found == pytest.approx([exact], abs=0.01)


def test_the_far_zone_adds_topography_and_compensation_beyond_the_radius(either_loops, log):
    place = (COAST, CELL, CELL, [50_000.0], [30_000.0], [2500.0])
    both, options = MassModel(MassKind.COMPENSATED_TOPOGRAPHY), {"cover": SEA, "tolerance": 0.003}
    near = station_mass_effect(*place, 20_500, masses=AIRY, **options, **AS_GIVEN)["g_z"]
    far = station_mass_effect(*place, 1e6, masses=both, inner_radius=20_500, **options, **AS_GIVEN)["g_z"]
    assert abs(far) > 1
    assert isostatic_correction(*place, 20_500, cover=SEA, monitor=log) == pytest.approx(near + far, abs=0.01)
    assert log.warned("far zone of the isostatic correction is not complete")


@pytest.mark.parametrize("compensation", Compensation)
def test_a_compensated_load_has_no_far_field(compensation):
    island = np.pad(np.full((10, 10), 2000.0), 2)
    options = {"quantities": [Effect.POTENTIAL], "tolerance": 1e-4, **AS_GIVEN}
    load, both = (
        station_mass_effect(island, CELL, CELL, 6500, 6500, 4e7, masses=MassModel(kind, compensation), **options)
        for kind in (MassKind.TOPOGRAPHY, MassKind.COMPENSATED_TOPOGRAPHY)
    )
    assert load["potential"] == pytest.approx(G_RHO * 1e-5 * 2e11 / 4e7, rel=1e-3)
    # What is left is a dipole, whose arm is the distance between the two centres of mass.
    arm = 1000 + (30_000 + 2000 * ROCK / 800 if compensation is Compensation.AIRY else 50_000)
    assert both["potential"] == pytest.approx(load["potential"] * arm / 4e7, rel=0.03)


@pytest.mark.parametrize("harmonic", [True, False])
def test_residual_terrain_is_rock_less_the_water_that_it_displaces(either_loops, harmonic):
    reference, levels = ndimage.uniform_filter(COAST, 15), np.maximum(COAST, 0)
    found = on_plane(COAST, MassModel(MassKind.RESIDUAL_TERRAIN), reference=reference, cover=SEA, harmonic=harmonic)
    depth = np.maximum(reference - levels, 0)
    assert depth.max() > 100
    assert found["harmonic"] == pytest.approx(-4 * np.pi * G_RHO * depth * harmonic, abs=0.001)
    found["g_z"] -= found["harmonic"]
    assert_is_sum_of(found, [(COAST, reference, ROCK), (FLOOR, np.minimum(reference, 0), -WATER)], levels)


def test_residual_terrain_is_ice_as_far_as_that_reaches_down():
    surface = COAST + 6000
    ice = np.where(np.arange(64) > 20, 200.0, 0.0) * np.ones((60, 1))
    reference, bed = ndimage.uniform_filter(surface, 15), surface - ice
    options = {"reference": reference, "cover": Cover(ice_thickness=ice, ice_density=ICE), "harmonic": False}
    found = on_plane(surface, MassModel(MassKind.RESIDUAL_TERRAIN), **options)
    in_ice = (surface, np.where(ice > 0, np.maximum(reference, bed), surface), ICE)
    assert_is_sum_of(found, [in_ice, (bed, np.where(ice > 0, np.minimum(reference, bed), reference), ROCK)], surface)


def running_mean(heights, cells):
    known = np.isfinite(heights)
    sums = (ndimage.uniform_filter(each, cells, mode="constant") for each in (np.where(known, heights, 0), 1.0 * known))
    return np.divide(*sums)


def test_the_default_reference_is_the_mean_of_the_known_ground_in_a_square():
    heights = COAST + 6000
    heights[20:24, 30:36] = np.nan
    found = on_plane(heights, MassModel(MassKind.RESIDUAL_TERRAIN, reference_width=15 * CELL), harmonic=False)
    assert_is_sum_of(found, [(heights, running_mean(heights, 15), ROCK)], heights)


def test_the_running_mean_reaches_across_nested_dems():
    heights, model = COAST + 6000, MassModel(MassKind.RESIDUAL_TERRAIN, reference_width=15 * CELL)
    outer = OuterDem(heights, CELL, CELL, -20 * CELL, -24 * CELL)
    found = on_plane(heights[24:36, 20:40], model, outer=[outer])
    for name, whole in on_plane(heights, model, window=np.s_[24:36, 20:40]).items():
        assert found[name] == pytest.approx(whole, abs=0.02)


def test_a_moho_above_the_sea_floor_is_named_only_within_the_radius(log):
    thin = MassModel(MassKind.COMPENSATION, crust_thickness=12_000)
    on_plane(COAST, thin, 5000, cover=SEA, window=np.s_[:, 60:], monitor=log)
    assert not log.warned("Moho")
    on_plane(COAST, thin, 5000, cover=SEA, monitor=log)
    assert log.warned("Moho rises above the sea floor")


@pytest.mark.parametrize(
    ("model", "options", "words"),
    [
        ({"kind": MassKind.LAYER}, {}, "Give the second one"),
        ({"kind": MassKind.LAYER, "density_contrast": 0}, {"reference": COAST}, "cannot be zero"),
        ({"kind": MassKind.COMPENSATION, "density_contrast": 0.4}, {}, "kg/m³"),
        ({"kind": MassKind.COMPENSATION, "density_contrast": -400}, {}, "positive value"),
        ({"kind": MassKind.COMPENSATION, "crust_thickness": 30}, {}, "not kilometres"),
        ({"kind": MassKind.COMPENSATION, "compensation": 1, "compensation_depth": 2000}, {}, "Give a greater depth"),
        ({"kind": MassKind.RESIDUAL_TERRAIN, "reference_width": 0}, {}, "Give a distance"),
        ({"kind": MassKind.RESIDUAL_TERRAIN}, {"reference": np.where(COAST > 0, 0, np.nan)}, "does not cover"),
        ({}, {"height": 1e9}, "satellite"),
        ({}, {"method": 3}, "automatic method"),
    ],
)
def test_bad_input_is_refused_with_its_cure(model, options, words):
    with pytest.raises(InputError, match=words):
        on_plane(COAST, MassModel(**model), cover=SEA, **options)
