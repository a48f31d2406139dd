"""Lattices carry a polynomial exactly, from any tile down to its points."""

from types import SimpleNamespace

import numpy as np
import pytest
from gravterrain.core.geometry.grid import Grid
from gravterrain.core.solvers.multilevel.lattice import Lattices
from gravterrain.core.targets.tiles import Tiles
from numpy.polynomial.polynomial import polyval3d

#: A quantity of two channels, whose viewpoints are plain rows and columns.
QUANTITY = SimpleNamespace(
    formula=SimpleNamespace(channels=2), viewpoints=lambda _, *places: np.reshape(np.broadcast_arrays(*places), (2, -1))
)


def scattered():
    """Over two roots. Some leaves hold a single point, and one holds points of one height."""
    random = np.random.default_rng(0)
    crowd, level = random.uniform([440, 470, 0], [530, 500, 900], (400, 3)), random.uniform(100, 110, (30, 3))
    level[:, 2] = 250
    points = np.concatenate([crowd, level, random.uniform([0, 0, 0], [600, 500, 900], (12, 3))])
    return Tiles.of_points(Grid.flat((600, 500), 30, 20), *points.T)[0]


def field(terms, rows, columns, elevations):
    return polyval3d(*np.broadcast_arrays(rows / 300 - 1, columns / 250 - 1, elevations / 450 - 1), terms)


@pytest.mark.parametrize(("count", "spared"), [(4, 0), (7, 0), (6, 3)])
@pytest.mark.parametrize("fewest_points", [1, 20, 10_000], ids=["every tile", "crowded tiles", "no tile"])
def test_each_point_gets_the_polynomials_of_all_its_tiles(either_loops, count, spared, fewest_points):
    tiles, random = scattered(), np.random.default_rng(count)
    chosen, expected = tiles.stop - tiles.first >= fewest_points, np.zeros((2, len(tiles.rows)))
    lattices = Lattices(tiles, chosen, QUANTITY, count)
    places, elevations, sums = lattices.points(spared)
    for tile in np.flatnonzero(chosen):
        terms, nodes, own = (
            random.normal(size=(count, count, count - spared, 2)),
            *(slice(*x.runs(tile)) for x in (lattices, tiles)),
        )
        sums[nodes] += field(terms, *places[:, nodes, None], elevations[nodes]).transpose(1, 2, 0)
        expected[:, own] += field(terms, tiles.rows[own], tiles.columns[own], tiles.elevations[own])
    assert lattices.at_points() == pytest.approx(expected, abs=1e-8)


def test_the_next_degree_is_missed_by_no_more_than_chebyshev_allows():
    """On −1 to 1, the best n nodes miss xⁿ by 2^(1 − n), and any others by more."""
    rows, count = np.linspace(0, 14, 141), 5
    tiles = Tiles.of_points(Grid.flat((16, 16), 30, 20), rows, rows, rows)[0]
    lattices = Lattices(tiles, np.arange(len(tiles.first)) == 0, QUANTITY, count)
    lattices.points().sums[..., 0] = (lattices.points().places[0, :, None] / 7 - 1) ** count
    assert np.abs(lattices.at_points()[0] - (rows / 7 - 1) ** count).max() == pytest.approx(2.0 ** (1 - count))
