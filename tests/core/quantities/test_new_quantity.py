"""The manual's example of a new quantity, the potential, taken from its page and held against a closed form."""

import importlib.util
import itertools
import re
import sys
import zlib

import numpy as np
import pytest
from checkout import ROOT
from gravterrain.core import Cover, Method, OuterDem, Sea
from gravterrain.core.api.inputs import ArrayOutput, array_dem, array_masses
from gravterrain.core.basics.arrays import Window
from gravterrain.core.basics.settings import Settings
from gravterrain.core.calculations.driver import compute
from gravterrain.core.execution.tiling import Tiler
from gravterrain.core.geometry.reach import GridPlaces
from gravterrain.core.masses.masses import Masses
from gravterrain.core.masses.models import Wanted
from gravterrain.core.targets.nodes import Nodes
from gravterrain.core.targets.points import Points
from gravterrain.core.targets.targets import Schedule
from support import rough_ground

PAGE = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
MODULE, USE = re.findall(r"```py\n(.*?)```", PAGE, re.DOTALL)
G, DX, DY, TOLERANCE = 6.6743e-11, 30.0, 24.0, 0.0001


@pytest.fixture(scope="module")
def potential(tmp_path_factory):
    """The class, as if its file lay in core/quantities. Its loops are named after the text, so none can be stale."""
    path = tmp_path_factory.mktemp("manual") / "potential.py"
    path.write_text(MODULE.replace("planar_potential", f"potential_{zlib.crc32(MODULE.encode())}"), encoding="utf-8")
    spec = importlib.util.spec_from_file_location("gravterrain.core.quantities.potential", path)
    sys.modules[spec.name] = module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    yield module.Potential
    del sys.modules[spec.name]


def prisms(tops, bottoms, row, column, level):
    """∭ dV/r over cells between two heights, by equation 4 of Nagy et al. (2000)."""
    rows, columns = np.indices(np.shape(tops))
    total = 0.0
    for i, j, k in itertools.product((-1, 1), repeat=3):
        x, y, z = (columns - column + i / 2) * DX, (rows - row + j / 2) * DY, (tops if k > 0 else bottoms) - level
        x, y, z = (np.where(each == 0, 1e-9, each) for each in np.broadcast_arrays(x, y, z))
        r = np.sqrt(x * x + y * y + z * z)
        for a, b, c in ((x, y, z), (y, z, x), (z, x, y)):
            total += i * j * k * np.sum(a * b * np.arcsinh(c / np.hypot(a, b)) - c * c / 2 * np.arctan(a * b / (c * r)))
    return total


def test_the_closed_form_gives_the_known_potential_at_the_centre_of_a_cube(monkeypatch):
    monkeypatch.setitem(globals(), "DY", DX)
    assert prisms(np.full((1, 1), DX), 0, 0, 0, DX / 2) == pytest.approx((3 * np.log(2 + 3**0.5) - np.pi / 2) * DX**2)


@pytest.mark.parametrize(("method", "limit"), [(Method.DIRECT, 1e-7), (Method.AUTOMATIC, TOLERANCE)])
def test_the_potential_at_points_above_on_and_in_the_ground(either_loops, potential, log, method, limit):
    heights = rough_ground(81, (150, 170))
    settings = Settings(method=method)
    rows, columns = np.array([[70.0, 20.3, 101.5, 140.2, 3.0], [80.0, 33.9, 60.5, 9.1, 160.0]])
    elevations = heights[rows.astype(int), columns.astype(int)] + [0, 80, 2, -60, 3000]
    used = array_dem, Window, GridPlaces, Masses, Wanted, Points, compute, potential
    names = {each.__name__: each for each in used}
    names |= locals() | {"dx": DX, "dy": DY, "Monitor": lambda: log}
    exec(USE, names)
    expected = [G * 2670 * prisms(heights, 0, *point) for point in zip(rows, columns, elevations)]
    assert min(expected) > 0.1 and names["values"] == pytest.approx(expected, abs=limit)


def test_the_potential_on_a_grid_with_a_sea_and_an_outer_dem(either_loops, potential, log):
    whole = rough_ground(82, (44, 50))
    whole -= np.median(whole)
    around = Cover(Sea.WATER), [OuterDem(whole, DX, DY, -9 * DX, -6 * DY)]
    dem, settings = array_masses(array_dem(whole[6:39, 9:42], DX, DY), 2670, *around)
    window = Window.whole(dem.grid.shape)
    masses = Masses(dem, GridPlaces(dem.grid, window), settings, log, log.progress, wanted=Wanted())
    output = ArrayOutput(window, (1,))
    nodes = Nodes(masses, window, Tiler(output, log), bands=(1,))
    compute(potential(floor=-900.0, curvature=0.0), masses, nodes, TOLERANCE, log, log.progress)
    surface = np.maximum(whole, 0)
    for row, column in itertools.product((0, 19, 32), repeat=2):
        point = row + 6, column + 9, surface[row + 6, column + 9]
        expected = G * (2670 * prisms(whole, -900, *point) + 1030 * prisms(surface, whole, *point))
        assert output.values[0, row, column] == pytest.approx(expected, abs=TOLERANCE)


def test_a_grid_without_bands_refuses_a_second_channel(log):
    dem = array_dem(np.zeros((3, 3)), DX, DY)
    masses = Masses(dem, GridPlaces(dem.grid, window := Window.whole((3, 3))), Settings(), log, log.progress)
    nodes = Nodes(masses, window, Tiler(ArrayOutput(window), log))
    with pytest.raises(ValueError, match="broadcast"):
        list(nodes.fill(lambda *_: (np.ones((2, 9)), np.zeros(0)), Schedule("two", 512, 1, False, 1), log.progress)[1])
