"""Terrain corrections for the inner zones of Hammer (1939), from heights that were estimated in the field."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..basics.arrays import FloatArray, same_shape
from ..basics.constants import CRUST_DENSITY, SI_TO_MGAL, G
from ..basics.messages import InputError
from ..basics.settings import check_density


class Zone(NamedTuple):
    """A ring between two radii (m), cut into equal compartments."""

    inner: float
    outer: float
    compartments: int


ZONES = {"B": Zone(2.0, 16.6, 4), "C": Zone(16.6, 53.3, 6), "D": Zone(53.3, 170.1, 6), "E": Zone(170.1, 390.1, 8)}


def hammer_correction(zones: Mapping[str, ArrayLike], density: float = CRUST_DENSITY) -> FloatArray:
    """The terrain correction (mGal) for some of the zones "B" to "E", which end at 16.6, 53.3, 170.1 and 390.1 m.

    Each holds its compartments' mean heights z (m) above or below the station, along its last axis: 4, 6, 6 and 8 of
    them. Of n compartments between the radii a and b, each adds (2πGρ/n) (b − a + √(a² + z²) − √(b² + z²)).
    """
    check_density(density)
    check_zones({name: np.shape(heights)[-1] if np.ndim(heights) else 1 for name, heights in zones.items()})
    sums = {}
    for name, heights in zones.items():
        (inner, outer, _), (rises,) = ZONES[name], same_shape(heights=heights)
        sums[name] = (outer - inner + np.hypot(inner, rises) - np.hypot(outer, rises)).mean(axis=-1)
    return 2 * np.pi * G * SI_TO_MGAL * density * np.maximum(np.sum(same_shape(**sums), axis=0), 0)


def check_zones(counts: Mapping[str, int]) -> None:
    """From the number of compartments that were given for each zone."""
    if not counts or counts.keys() - ZONES.keys():
        raise InputError("Give the compartments of at least one of the zones B, C, D and E.")
    for name, count in counts.items():
        if count != ZONES[name].compartments:
            raise InputError(
                "Zone {name} has {needed} compartments, but {count} were given. Give a height for each.",
                name=name,
                needed=ZONES[name].compartments,
                count=count,
            )
