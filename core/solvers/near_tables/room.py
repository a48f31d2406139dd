"""The memory that the tables of a near zone may take.

A ring whose rim needs single cells is summed many times quicker by tables, but those grow with its area.
"""

from __future__ import annotations

import math

import numpy as np

from ...basics.arrays import Window
from ...basics.settings import Settings
from ...execution.memory import Budget
from ...geometry import neighbours
from ...masses.pyramid import Pyramid
from ...quantities.accuracy import Accuracy
from ...quantities.quantity import Quantity
from .costs import Costs

#: MB for each offset and term of one channel, and the share that each further channel adds.
OFFSET_SIZE, CHANNEL_SIZE = 3e-4, 0.25
#: The terms that a wide ring usually has.
USUAL_TERMS = 2
#: MB that any tile may take. If its rim would cost more nanoseconds a node, it may take this share of all tiles' room.
USUAL_ROOM, COSTLY_RIM, LARGEST_SHARE = 250, 15_000, 0.9
#: What the multilevel sum misses on a rim with its smallest blocks, per √radius and cell^1.5.
RAGGED = 6.0


def table_size(quantity: Quantity, cells: float, terms: int = USUAL_TERMS) -> float:
    """MB of a tile whose tables reach so many cells."""
    bulk = 1 + CHANNEL_SIZE * (quantity.formula.channels - 1)
    return quantity.tile_size / 2 + math.pi * cells**2 * terms * bulk * OFFSET_SIZE


def is_ragged(quantity: Quantity, accuracy: Accuracy, radius: float, cell: float, rise: float) -> bool:
    """Whether the multilevel sum would have to take a rim cell by cell. Lengths are metres."""
    noise = (
        quantity.rim_strength(max(radius, cell), np.array(rise), np.array(rise))
        * math.sqrt(radius)
        * RAGGED
        * cell**1.5
    )
    return bool(noise > accuracy.rim_share * accuracy.error)


def room_for(pyramid: Pyramid, quantity: Quantity, settings: Settings, accuracy: Accuracy) -> float:
    """MB for a tile of this sheet's own nodes: the quantity's usual size, or enough to reach a ragged rim."""
    grid, room = pyramid.sheet.grid, float(quantity.tile_size)
    whole = Window.whole(grid.shape)
    cell = math.sqrt(max(math.prod(neighbours.spacings(grid, neighbours.corners_and_middle(whole))), 1e-6))
    rise = pyramid.highest - min(pyramid.lowest, math.inf if quantity.floor is None else quantity.floor)
    for radius in settings.ring:
        cells = min(radius / cell, math.hypot(*grid.shape))
        costly = Costs(quantity.formula, whole).without_waves(cells, to_rim=True) > COSTLY_RIM
        most = max(USUAL_ROOM, costly * LARGEST_SHARE * Budget(settings.memory_limit).for_tiles)
        # Cells are not the same everywhere, so there is a little to spare.
        if (size := table_size(quantity, 1.05 * cells)) <= most and is_ragged(
            quantity, accuracy, radius, grid.longest_side, max(rise, 0)
        ):
            room = max(room, size)
    return room
