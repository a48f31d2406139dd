"""Maps and their filters, on arrays. Both need scipy."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..basics.arrays import FloatArray, Window
from ..basics.messages import InputError, Monitor
from ..execution.memory import DEFAULT_LIMIT
from ..gridding.anomaly_map import MapResult, map_stations
from ..gridding.filters import apply_filter
from ..gridding.layout import Box
from ..gridding.options import DEFAULT_DEGREE, DEFAULT_TENSION, Filter, FilterSettings, MapSettings
from .inputs import array_dem


def anomaly_map(
    x: ArrayLike,
    y: ArrayLike,
    values: ArrayLike,
    cell_size: float | None = None,
    *,
    extent: Sequence[float] | None = None,
    tension: float = DEFAULT_TENSION,
    blanking: float | None = None,
    memory_limit: int = DEFAULT_LIMIT,
    monitor: Monitor | None = None,
) -> MapResult:
    """Grid the values at stations by minimum curvature in tension. x is east and y is north, in metres.

    The `extent` is the outer edges: west, east, south and north. Cells farther than `blanking` from every station are
    NaN, unless that is 0. These and the `cell_size` otherwise follow from the stations. NaN stations are left out.
    """
    columns = [np.ma.filled(np.ma.asarray(each, float), np.nan).ravel() for each in (x, y, values)]
    if len({len(each) for each in columns}) > 1:
        raise InputError("x, y and the values differ in length. Give one of each for every station.")
    settings, box = MapSettings(cell_size, tension, blanking, memory_limit), None if extent is None else Box(*extent)
    return map_stations(np.stack(columns), box, settings, monitor or Monitor())


def filter_map(
    values: ArrayLike,
    dx: float,
    dy: float,
    kind: Filter = Filter.UPWARD,
    *,
    height: float | None = None,
    wavelength: float | None = None,
    degree: int = DEFAULT_DEGREE,
    memory_limit: int = DEFAULT_LIMIT,
    monitor: Monitor | None = None,
) -> FloatArray:
    """A regional field or a derivative of a map, whose cells are `dx` by `dy` metres and whose blanks are NaN.

    Derivatives are per kilometre, and the vertical one is positive down. The tilt is in degrees.
    """
    settings, cells = FilterSettings(kind, height, wavelength, degree, memory_limit), array_dem(values, dx, dy)
    return apply_filter(
        cells.values.read(Window.whole(cells.grid.shape), float), cells.grid, settings, monitor or Monitor()
    )
