"""The effect of masses over the nodes of a DEM, a window at a time."""

from __future__ import annotations

import numpy as np

from ..basics.arrays import Window
from ..basics.messages import InputError
from ..basics.settings import Settings, Surface
from ..execution.tiling import GridOutput, Tiler
from ..geometry.reach import GridPlaces
from ..masses.dem import Dem
from ..masses.masses import Masses
from ..masses.models import Wanted
from ..masses.options import MassModel
from ..quantities.effect_options import EffectSettings
from ..quantities.field import HIGHEST_POINT, LOWEST_POINT, MIDDLE_LATITUDE, MassField
from ..quantities.gradient_options import HeightMode
from ..targets.airborne import AtHeight
from ..targets.nodes import Nodes
from ..targets.tiles import ROOT_LEVEL
from .coverage import report_node_coverage
from .driver import READ, SUMMED, compute
from .effect_masses import effect_masses


def map_effect(
    dem: Dem,
    window: Window,
    height: float,
    settings: Settings,
    model: MassModel,
    options: EffectSettings,
    tiler: Tiler,
    latitude: float = MIDDLE_LATITUDE,
) -> Masses:
    """Write the bands of `options.units` at `height` (m) over each node of `window`, inside the masses or not."""
    monitor, names = tiler.monitor, list(options.units(model))
    if not LOWEST_POINT <= height <= HIGHEST_POINT:
        raise InputError("The height is {height:g} m. Give it in metres, up to that of a satellite.", height=height)
    masses = effect_masses(dem, GridPlaces(dem.grid, window), settings, Wanted(model), monitor)
    placing = AtHeight(masses.dems[0], height, options.height_mode is HeightMode.CLEARANCE)
    nodes = Nodes(masses, window, tiler, placing, (len(names),))
    report_node_coverage(masses, nodes, monitor)
    field = MassField(masses, names, Surface.FLAT_CELLS if options.harmonic and "harmonic" in names else None, latitude)
    compute(field, masses, nodes, settings.tolerance, monitor, monitor.stage(READ, SUMMED))
    monitor.progress(1.0)
    return masses


def write_reference(masses: Masses, window: Window, output: GridOutput) -> None:
    """The reference surface (m) at the nodes of the first DEM."""
    reference, collar = masses.modelled[0].reference, masses.dems[0].collar
    output.start()
    for part in window.split(1 << ROOT_LEVEL) if reference else ():
        output.write(part, np.asarray(reference and reference.read(part.moved(collar, collar))))
