"""Choosing how far the tables of a grid's near zone reach, and summing them.

They take the nearest cells by lookups and the rest by waves: out to the ring's rim if that is near, and else until
they fade out and the multilevel sum takes over. Where waves would cost more than they save, only the lookups serve.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...basics.arrays import FloatArray, norm
from ...formulas.shares import EVERYWHERE, Limits, Ramp
from ...geometry import neighbours
from ...masses.sheet import Sheet
from ...quantities.accuracy import Accuracy
from ...quantities.quantity import Quantity
from ...targets.tiles import NodeWindow
from .costs import Costs
from .neighbourhood import Neighbourhood, shape_changes
from .relief import BAND_ENDS, Relief, Span, scale_free
from .room import is_ragged, table_size
from .tables import TERM_SHARE, Tables

#: Tables do not pay for fewer nodes than this, nor for cells that are more elongated.
FEWEST_NODES, MOST_ELONGATED = 1024, 8.0
#: Without waves, the lookups fade out over this many cells.
SHORT_FADE = 0.5
#: The tables take the fade at a cell's centre, and columns its mean over the cell. They differ by this much of all the
#: ground in the fade, times (cell / width)². The fade is widened to keep that within a share of the error allowed.
FADE_BIAS, BIAS_SHARE = 0.07, 0.3
#: The waves take a whole ring of up to so many cells, or a wider one whose rim needs single cells.
WHOLE_RING = 177
#: A reach holds about so many rows and columns more than its ring's radius.
SPARE_CELLS = 2
#: The most terms in the node's row and column.
MOST_TERMS = 6


class NearSums(NamedTuple):
    """By channel, row and column; and the share of the ground that is left to sum, if any is."""

    sums: FloatArray
    fade: Ramp | None


@dataclass(frozen=True)
class NearZone:
    sheet: Sheet
    quantity: Quantity
    nodes: NodeWindow
    #: The ring, and where exact bodies end.
    limits: Limits
    accuracy: Accuracy
    #: The memory (MB) that the tile may take.
    room: float

    def sums(self) -> NearSums | None:
        """Nothing, where tables cannot serve."""
        narrowest, longest = self._sides
        if len(self.nodes.order) < FEWEST_NODES or longest > MOST_ELONGATED * narrowest:
            return None
        return self._try(self._wide_fade(), with_waves=True) or self._try(self._short_fade(), with_waves=False)

    @cached_property
    def _sides(self) -> tuple[float, float]:
        """The least spacing (m) of the window's cells, and their longest side."""
        grid, places = self.sheet.grid, neighbours.corners_and_middle(self.nodes.window)
        return min(neighbours.spacings(grid, places)), max(float(norm(side).max()) for side in grid.sides(*places))

    @cached_property
    def _costs(self) -> Costs:
        return Costs(self.quantity.formula, self.nodes.window)

    @cached_property
    def _rise(self) -> float:
        """The range (m) of the nodes' elevations, down to any floor."""
        floor = math.inf if self.quantity.floor is None else self.quantity.floor
        return float(np.nanmax(self.nodes.elevations) - min(np.nanmin(self.nodes.elevations), floor))

    def _wide_fade(self) -> Ramp | None:
        """Where the waves give way to the multilevel sum, unless they take the whole ring."""
        inner, outer = max(self.limits.inner_squared, 0) ** 0.5, self.limits.outer_squared**0.5
        cell, longest = math.sqrt(math.prod(self._sides)), self._sides[1]
        if outer <= WHOLE_RING * cell or self._is_worth_reaching(outer, outer / cell):
            return None
        first, last = self._costs.fade_cells
        start, width = first * cell, (last - first) * cell
        middle = start + width / 2
        bias = FADE_BIAS * self.quantity.strength(middle, np.array(self._rise)) * 2 * math.pi * middle * cell**2 / width
        width *= math.sqrt(max(bias / (BIAS_SHARE * self.accuracy.error), 1))
        if self._is_worth_reaching(inner, (inner + longest + width) / cell):
            start = max(start, inner + longest)
        return self._fade_in_ring(start, width)

    def _short_fade(self) -> Ramp | None:
        """Without waves, the lookups take only the cells that would be exact bodies."""
        return self._fade_in_ring(self.limits.handover.start**0.5, SHORT_FADE * self._sides[1])

    def _fade_in_ring(self, start: float, width: float) -> Ramp | None:
        """The multilevel sum looks for no outer rim in a fade, so a ring that ends there goes wholly to the tables."""
        return Ramp.between(start, start + width) if (start + width) ** 2 < self.limits.outer_squared else None

    def _is_worth_reaching(self, rim: float, cells: float) -> bool:
        """A rim that needs single cells is best left wholly to the tables, if they have room to reach so many cells."""
        return table_size(self.quantity, cells) <= self.room and is_ragged(
            self.quantity, self.accuracy, rim, self._sides[1], self._rise
        )

    def _try(self, fade: Ramp | None, with_waves: bool) -> NearSums | None:
        grid, window, quantity = self.sheet.grid, self.nodes.window, self.quantity
        distance = min(self.limits.outer_squared**0.5, fade.end if fade else math.inf)
        reach, limits = neighbours.cells_reached(grid, window, distance), self.limits._replace(fade=fade or EVERYWHERE)
        # The multilevel sum must cost more than even a handful of waves would.
        saved = self._costs.without_waves(distance / self._sides[0], fade is None) if with_waves else 0.0
        if with_waves and self._costs.fewest_waves(reach) > saved:
            return None
        if max(reach) > BAND_ENDS[-1] or not grid.can_extend(window.grown(*reach)):
            return None
        relief = Relief(self.sheet, window, self.nodes.elevations, reach, quantity.curvature)
        if not relief.heaviest:
            return NearSums(np.zeros((quantity.formula.channels, *window.shape)), fade)
        spans = relief.spans()
        floor = None if quantity.floor is None else float(scale_free(np.array(quantity.floor), quantity.curvature))
        depths = None if floor is None else Span(floor - relief.highest_node, floor - relief.lowest_node)
        if fade and depths and min(depths.clearance, spans[-1].clearance) > max(fade.start, fade.end / 4):
            # From high above, the multilevel sum needs no single cells either.
            return None
        size = self._size(spans, distance) + (self._size([depths] * len(spans), distance) if depths else 0)
        changes = shape_changes(grid, window)
        needed = relief.heaviest * size * changes > TERM_SHARE * self.accuracy.error
        rows, columns = (1 + needed.sum(axis=1)).tolist()
        cells = math.sqrt(math.prod(reach)) - SPARE_CELLS
        if rows * columns > MOST_TERMS or table_size(quantity, cells, rows * columns) > self.room:
            return None
        tables = Tables(Neighbourhood(grid, window, reach, (rows, columns), quantity, limits), relief, self.accuracy)
        tables.place_rim(float(changes.sum()), spans[-1])
        if (sums := tables.sum_tops(spans, saved)) is None:
            return None
        if depths and floor is not None:
            if (under := tables.sum_floor(floor, depths)) is None:
                return None
            sums -= under
        return NearSums(self._at_own_radii(sums), fade)

    def _at_own_radii(self, sums: FloatArray) -> FloatArray:
        """The tables are for nodes at sea level. On the sphere, a derivative of order k grows as radius^(2 − k)."""
        if not self.quantity.curvature:
            return sums
        radii = 1 + self.quantity.curvature * np.nan_to_num(self.nodes.elevations)
        return np.array([each * radii ** (2 - order) for each, order in zip(sums, self.quantity.orders)])

    def _size(self, spans: list[Span], distance: float) -> float:
        """About the most that the zone's cells can add up to."""
        side = self._sides[0]
        ends = np.minimum((np.array(BAND_ENDS[: len(spans)]) + 0.5) * side, distance)
        areas, middles = math.pi * np.diff(ends**2, prepend=0), np.maximum(0.8 * ends, side / 2).tolist()
        return float(areas @ [self.quantity.strength(at, np.array(span.largest)) for at, span in zip(middles, spans)])
