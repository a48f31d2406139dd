"""What calculations at stations share: standing each on its DEM, and working through them DEM by DEM."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..basics.arrays import FloatArray, IntArray, listed
from ..basics.settings import StationHeight, StationSettings
from ..execution.parallel import in_threads, threads_within
from ..geometry.reach import ScatteredPlaces
from ..masses.dem import Dem, Layer
from ..masses.masses import Masses
from ..masses.terrain import NestedDem
from ..near_zone.offsets import bent_gently
from ..near_zone.seams import lent_cell_sizes
from ..near_zone.ties import Ties, by_dem, find_homes, tie_to_ground
from ..quantities.correction import TerrainCorrection
from ..survey.meters import Meters
from ..survey.results import StationResults
from ..targets.tiles import batches, leaf_keys
from .driver import READ, SUMMED


class Group(NamedTuple):
    """The stations that are `chosen` for one DEM, in the order of their leaves."""

    dem: NestedDem
    chosen: IntArray
    ties: Ties


class Survey:
    """Stations by their rows and columns on each DEM. Those that lie on none get their `notes` at once."""

    def __init__(self, dem: Dem, places: Mapping[Layer, FloatArray], notes: IntArray) -> None:
        self._dem, self._places, self._homes = dem, places, find_homes(dem, places, notes)
        #: Those that lie on a DEM.
        self.placed = np.concatenate([np.zeros(0, int), *(chosen for _, chosen, _ in self._homes)])

    def around(self) -> ScatteredPlaces:
        positions = np.concatenate([layer.grid.positions(*at) for layer, _, at in self._homes], axis=1)
        return ScatteredPlaces(positions, self._dem.grid.longest_side)

    def by_dem(self, masses: Masses) -> Iterator[tuple[NestedDem, IntArray, FloatArray]]:
        """Each DEM's stations in the order of their leaves, and their rows and columns on its grid."""
        for nested, chosen, at in by_dem(masses, self._homes, self._places):
            order = np.argsort(leaf_keys(*(at + nested.collar)), kind="stable")
            yield nested, chosen[order], at[:, order] + nested.collar

    def tied(
        self,
        masses: Masses,
        heights: FloatArray | None,
        meters: Meters,
        rules: StationSettings,
        results: StationResults,
    ) -> tuple[list[Group], FloatArray]:
        """The stations that have a level, and every station's gap (m) to the ground or water. Fills in the results."""
        groups, gaps = [], np.full(len(results.notes), np.nan)
        for nested, chosen, at in self.by_dem(masses):
            # Tying looks at the ground several times. That of one batch stays in the cache.
            def tie(
                part: slice, nested: NestedDem = nested, chosen: IntArray = chosen, at: FloatArray = at
            ) -> tuple[Ties, FloatArray]:
                sides = lent_cell_sizes(masses.dems, nested, *at[:, part])
                results.density[chosen[part]] = nested.rock_density(*at[:, part])
                own = None if heights is None else heights[chosen[part]]
                return tie_to_ground(
                    nested, at[:, part], sides, own, meters[chosen[part]], rules, results, chosen[part]
                )

            threads = threads_within(masses.settings, TerrainCorrection.tile_size)
            parts, own_gaps = zip(*in_threads(tie, batches(*at), threads))
            levels, bends, cells = np.concatenate([(each.elevations, each.bends, each.cells) for each in parts], axis=1)
            own = None if heights is None else heights[chosen]
            ties = Ties(at[0], at[1], levels, bends, own, meters[chosen], cells)
            if rules.height_rule is StationHeight.AUTOMATIC:
                ties = bent_gently(nested.grid, ties)
            gaps[chosen], known = np.concatenate(own_gaps), np.isfinite(ties.elevations)
            groups += [Group(nested, chosen[known], ties.take(known))] if known.any() else []
        return groups, gaps


def progress_spans(counts: Sequence[int]) -> list[tuple[float, float]]:
    """The part of the progress bar for summing each of some groups, by its count of stations."""
    edges = listed(READ + (SUMMED - READ) * np.cumsum([0, *counts]) / max(sum(counts), 1))
    return list(zip(edges, edges[1:]))
