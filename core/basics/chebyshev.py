"""Chebyshev interpolation on −1 to 1, for the ground's shape and for the far field."""

from __future__ import annotations

from functools import cache

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from .arrays import FloatArray

#: For up to so many places, Tₖ(x) = cos(k arccos x) is quicker than the recurrence.
FEW_PLACES = 128


def nodes(count: int) -> FloatArray:
    return -np.cos(np.pi * (np.arange(count) + 0.5) / count)


def basis(places: FloatArray, count: int) -> FloatArray:
    """The first `count` polynomials at `places`, along a new last axis."""
    if np.size(places) <= FEW_PLACES and count > 2 and np.abs(places).max(initial=0) <= 1:
        return np.cos(np.arccos(places)[..., None] * np.arange(count))
    return chebvander(places, count - 1)


@cache
def fitting_matrix(count: int) -> FloatArray:
    """Turns values at `nodes(count)` into coefficients."""
    matrix = basis(nodes(count), count).T * (2 / count)
    matrix[0] /= 2
    return matrix
