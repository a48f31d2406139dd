"""The effect of any masses for scripts: arrays in, arrays out. Columns run east, and rows south."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..basics.arrays import FloatArray, Table, same_shape
from ..basics.constants import CRUST_DENSITY, DEFAULT_TOLERANCE, STANDARD_RADIUS
from ..basics.messages import InputError, Monitor
from ..basics.settings import Geometry, Method, Settings, StationHeight, StationSettings, Surface, Voids
from ..calculations.effect_grid import map_effect
from ..calculations.effect_stations import effect_at
from ..calculations.isostasy import isostatic_at
from ..execution.tiling import Tiler
from ..masses.dem import Dem
from ..masses.options import MassKind, MassModel
from ..quantities.effect_options import Effect, EffectSettings
from ..quantities.field import MIDDLE_LATITUDE
from ..quantities.gradient_options import HeightMode
from ..survey.meters import Meters
from .inputs import ArrayOutput, Cover, OuterDem, array_dem, array_masses, array_places, array_window, layer_like


def mass_effect(
    heights: ArrayLike,
    dx: float,
    dy: float,
    radius: float = STANDARD_RADIUS,
    *,
    masses: MassModel | None = None,
    quantities: Sequence[Effect] = (Effect.GRAVITY,),
    height: float = 0.0,
    height_mode: HeightMode = HeightMode.CLEARANCE,
    reference: ArrayLike | None = None,
    harmonic: bool = True,
    latitude: float = MIDDLE_LATITUDE,
    density: ArrayLike = CRUST_DENSITY,
    geometry: Geometry = Geometry.SPHERICAL,
    cover: Cover | None = None,
    outer: Sequence[OuterDem] = (),
    inner_radius: float = 0.0,
    voids: Voids = Voids.LEAVE_OUT,
    method: Method = Method.AUTOMATIC,
    tolerance: float = DEFAULT_TOLERANCE,
    window: tuple[slice, slice] | None = None,
    threads: int = 0,
    monitor: Monitor | None = None,
) -> Table:
    """What the `masses` do to the field over each node, by name. They are the topography unless others are given.

    The `quantities` give `g_z` (mGal, positive down); `potential` (m²/s²) and `zeta` (m); `xi` and `eta` (arc-seconds);
    and the six gradients (E). Normal gravity is taken at `latitude`. `reference` (m) is like the `heights`.
    `terrain_correction` describes the DEM and the other arguments; its first row is the northernmost.
    """
    shape: dict[str, Any] = {"radius": radius, "inner_radius": inner_radius, "geometry": geometry, "voids": voids}
    shape |= {"method": method, "tolerance": tolerance, "threads": threads}
    dem, settings = _inputs(array_dem(heights, dx, dy), reference, latitude, density, cover, outer, shape)
    model, options = masses or MassModel(), EffectSettings(quantities, harmonic, height_mode)
    wanted, names = array_window(dem.grid.shape, window), options.units(model)
    output = ArrayOutput(wanted, (len(names),))
    map_effect(dem, wanted, height, settings, model, options, Tiler(output, monitor or Monitor()), latitude)
    return dict(zip(names, output.values))


def station_mass_effect(
    heights: ArrayLike,
    dx: float,
    dy: float,
    x: ArrayLike,
    y: ArrayLike,
    station_heights: ArrayLike | None = None,
    radius: float = STANDARD_RADIUS,
    *,
    masses: MassModel | None = None,
    quantities: Sequence[Effect] = (Effect.GRAVITY,),
    reference: ArrayLike | None = None,
    harmonic: bool = True,
    latitude: float = MIDDLE_LATITUDE,
    station_height: StationHeight = StationHeight.BEND_GROUND,
    surface: Surface = Surface.SMOOTH,
    bend_radius: float | None = None,
    instrument_height: ArrayLike = 0.0,
    density: ArrayLike = CRUST_DENSITY,
    geometry: Geometry = Geometry.SPHERICAL,
    cover: Cover | None = None,
    outer: Sequence[OuterDem] = (),
    inner_radius: float = 0.0,
    voids: Voids = Voids.LEAVE_OUT,
    method: Method = Method.AUTOMATIC,
    tolerance: float = DEFAULT_TOLERANCE,
    threads: int = 0,
    monitor: Monitor | None = None,
) -> Table:
    """The same at stations, with `dem_height`, `h_diff`, `coverage` and `notes` as `StationResults` has them.

    `heights[i, j]` lies at x = j·dx and y = i·dy, so y runs south. The sensors are `instrument_height` (m) higher.
    """
    shape: dict[str, Any] = {"radius": radius, "inner_radius": inner_radius, "geometry": geometry, "voids": voids}
    shape |= {"method": method, "tolerance": tolerance, "threads": threads}
    dem, settings = _inputs(array_dem(heights, dx, dy), reference, latitude, density, cover, outer, shape)
    given = {} if station_heights is None else {"station_heights": station_heights}
    x, y, *elevations = (part.ravel() for part in same_shape(x=x, y=y, **given))
    return effect_at(
        dem,
        array_places(dem, dx, dy, outer, x, y),
        elevations[0] if elevations else None,
        Meters.of(x, instrument_height=np.ravel(instrument_height))[1],
        settings,
        StationSettings(station_height, surface, bend_radius),
        masses or MassModel(),
        EffectSettings(quantities, harmonic),
        monitor or Monitor(),
        latitude,
    )


def isostatic_correction(
    heights: ArrayLike,
    dx: float,
    dy: float,
    x: ArrayLike,
    y: ArrayLike,
    station_heights: ArrayLike,
    radius: float = STANDARD_RADIUS,
    *,
    masses: MassModel | None = None,
    far_zone: bool = True,
    density: ArrayLike = CRUST_DENSITY,
    cover: Cover | None = None,
    outer: Sequence[OuterDem] = (),
    voids: Voids = Voids.LEAVE_OUT,
    tolerance: float = DEFAULT_TOLERANCE,
    threads: int = 0,
    monitor: Monitor | None = None,
) -> FloatArray:
    """What to subtract (mGal) from a complete Bouguer anomaly on the sphere, for the compensation in `masses`.

    It is the compensation's attraction within `radius`. The `far_zone` adds that of the topography and its
    compensation beyond, as far as the arrays reach.
    """
    shape: dict[str, Any] = {"radius": radius, "voids": voids, "tolerance": tolerance, "threads": threads}
    dem, settings = array_masses(
        array_dem(heights, dx, dy), density, cover, outer, geometry=Geometry.SPHERICAL, **shape
    )
    x, y, elevations = (part.ravel() for part in same_shape(x=x, y=y, station_heights=station_heights))
    model, places = masses or MassModel(MassKind.COMPENSATION), array_places(dem, dx, dy, outer, x, y)
    return isostatic_at(dem, places, elevations, settings, model, far_zone, monitor or Monitor())


def _inputs(
    dem: Dem,
    reference: ArrayLike | None,
    latitude: float,
    density: ArrayLike,
    cover: Cover | None,
    outer: Sequence[OuterDem],
    settings: dict[str, Any],
) -> tuple[Dem, Settings]:
    if not abs(latitude) <= 90:
        raise InputError("The latitude is {latitude:g}. Give it in degrees, from −90 to 90.", latitude=latitude)
    whole, chosen = array_masses(dem, density, cover, outer, **settings)
    return replace(whole, reference=layer_like(dem, reference, "reference")), chosen
