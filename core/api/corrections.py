"""Terrain corrections for scripts: arrays in, arrays out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..basics.arrays import FloatArray, same_shape
from ..basics.constants import CRUST_DENSITY, DEFAULT_TOLERANCE, STANDARD_RADIUS
from ..basics.messages import Monitor
from ..basics.settings import (
    Element,
    Geometry,
    Method,
    SpectralSettings,
    StationHeight,
    StationSettings,
    Surface,
    Voids,
)
from ..calculations.correction_grid import correct_grid
from ..calculations.correction_stations import correct_stations
from ..execution.tiling import Tiler
from ..survey.meters import Meters, Platform
from ..survey.results import StationResults
from ..uncertainty.options import StationErrors
from .inputs import ArrayOutput, Cover, OuterDem, array_dem, array_masses, array_places, array_window


def terrain_correction(
    heights: ArrayLike,
    dx: float,
    dy: float,
    radius: float = STANDARD_RADIUS,
    *,
    inner_radius: float = 0.0,
    density: ArrayLike = CRUST_DENSITY,
    geometry: Geometry = Geometry.PLANAR,
    element: Element = Element.TESSEROID,
    cover: Cover | None = None,
    outer: Sequence[OuterDem] = (),
    voids: Voids = Voids.LEAVE_OUT,
    method: Method = Method.AUTOMATIC,
    tolerance: float = DEFAULT_TOLERANCE,
    spectral: SpectralSettings | None = None,
    window: tuple[slice, slice] | None = None,
    threads: int = 0,
    monitor: Monitor | None = None,
) -> FloatArray:
    """The terrain correction at each node of a DEM, in mGal, to be added to the simple Bouguer anomaly.

    `heights` are metres, with NaN or a mask for voids. Cells are `dx` metres wide along a row, and rows
    lie `dy` apart. Each cell is a flat-topped column of `density` (kg/m³), and counts when its centre lies
    beyond `inner_radius` and within `radius` (m). The automatic method is within `tolerance` (mGal) of the
    direct sum. `window` limits the result to some rows and columns; the ground around them still counts.
    `density` may be an array like `heights`, with 2670 in its gaps. `cover` adds water and ice, and `outer` more DEMs.
    `spectral` holds the options of the hybrid and linear methods.
    """
    dem, settings = array_masses(
        array_dem(heights, dx, dy),
        density,
        cover,
        outer,
        radius=radius,
        voids=voids,
        threads=threads,
        geometry=geometry,
    )
    settings = replace(settings, inner_radius=inner_radius, method=method, tolerance=tolerance, element=element)
    wanted = array_window(dem.grid.shape, window)
    output = ArrayOutput(wanted)
    correct_grid(dem, wanted, settings, Tiler(output, monitor or Monitor()), spectral)
    return output.values


def station_terrain_correction(
    heights: ArrayLike,
    dx: float,
    dy: float,
    x: ArrayLike,
    y: ArrayLike,
    station_heights: ArrayLike | None = None,
    radius: float = STANDARD_RADIUS,
    *,
    inner_radius: float = 0.0,
    density: ArrayLike = CRUST_DENSITY,
    geometry: Geometry = Geometry.PLANAR,
    element: Element = Element.TESSEROID,
    cover: Cover | None = None,
    outer: Sequence[OuterDem] = (),
    voids: Voids = Voids.LEAVE_OUT,
    method: Method = Method.AUTOMATIC,
    tolerance: float = DEFAULT_TOLERANCE,
    height_rule: StationHeight = StationHeight.BEND_GROUND,
    surface: Surface = Surface.SMOOTH,
    bend_radius: float | None = None,
    errors: StationErrors | None = None,
    platform: Platform = Platform.GROUND,
    depth: ArrayLike = np.nan,
    instrument_height: ArrayLike = 0.0,
    threads: int = 0,
    monitor: Monitor | None = None,
) -> StationResults:
    """The terrain correction at stations; see `terrain_correction` for the DEM and the settings.

    `x` and `y` are metres from the centre of the first cell: `heights[i, j]` lies at x = j·dx, y = i·dy.
    Without `station_heights` (m), the stations stand on the ground. With `errors`, they get `tc_sd`.
    `bouguer_anomaly` describes the `platform`, `depth` and `instrument_height`, and must be given the same.
    """
    dem, settings = array_masses(
        array_dem(heights, dx, dy),
        density,
        cover,
        outer,
        radius=radius,
        voids=voids,
        threads=threads,
        geometry=geometry,
    )
    settings = replace(settings, inner_radius=inner_radius, method=method, tolerance=tolerance, element=element)
    given = {"x": x, "y": y} | ({} if station_heights is None else {"station_heights": station_heights})
    x, y, *elevations = (part.ravel() for part in same_shape(**given))
    places, rules = array_places(dem, dx, dy, outer, x, y), StationSettings(height_rule, surface, bend_radius)
    marks, meters = Meters.of(
        elevations[0] if elevations else 0 * x, platform, np.ravel(depth), np.ravel(instrument_height)
    )
    return correct_stations(
        dem, places, marks if elevations else None, settings, rules, monitor or Monitor(), errors, meters
    )
