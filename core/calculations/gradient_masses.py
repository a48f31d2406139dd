"""From the options for gradients to their masses and their quantity."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..basics.arrays import BoolArray, FloatArray
from ..basics.messages import InputError, Message, Monitor
from ..basics.settings import Geometry, Method, Sea, Settings
from ..geometry.reach import Places
from ..masses.dem import Dem
from ..masses.masses import Masses
from ..masses.models import Wanted
from ..quantities.gradient_options import DEFAULT_TOLERANCE, GradientMethod, GradientSettings
from ..quantities.gradient_rules import MassLines, Triangles
from ..quantities.gradients import ATTRACTION_SCALE, GradientTensor, TensorAndAttraction
from .driver import READ

#: The attraction of wider cells than this (m) is a difference of terms that single precision cannot hold.
WIDE_CELL = 200.0
#: Mass lines stand for cells only from this many cells away.
LINE_CLEARANCE = 2.0


def masses_and_tensor(
    dem: Dem, places: Places, settings: Settings, options: GradientSettings, with_attraction: bool, monitor: Monitor
) -> tuple[Masses, GradientTensor]:
    """The `options` take the place of the method and the tolerance in the `settings`."""
    method, planar = options.method, settings.geometry is Geometry.PLANAR
    _report_unused(options, monitor)
    if not method.is_prisms and not (planar and settings.sea in (Sea.NONE, Sea.ZERO) and dem.stands_alone):
        raise InputError(
            "Triangles, the rules and the FFT methods take one DEM of one density on a plane, without water or ice. "
            "Use the automatic method, or rectangular prisms."
        )
    solver = Method.AUTOMATIC if method is GradientMethod.AUTOMATIC else Method.DIRECT
    settings = replace(settings, method=solver, tolerance=min(options.tolerance * ATTRACTION_SCALE, 1.0))
    wide = not planar or max(layer.grid.longest_side for layer in dem.finest_first()) > WIDE_CELL
    progress, floor = monitor.stage(0, READ), options.base
    masses = Masses(dem, places, settings, monitor, progress, double=with_attraction and wide, wanted=Wanted())
    if floor is None:
        floor = masses.lowest_ground(lambda _: progress(1))
        monitor.inform(Message("The masses reach down to the DEM's lowest height, {base:g} m.", base=floor))
    if method.is_prisms:
        return masses, (TensorAndAttraction if with_attraction else GradientTensor)(masses, floor)
    if method.is_triangles:
        return masses, Triangles(masses, floor, rising=method is GradientMethod.TRIANGLES_SW_NE)
    return masses, MassLines(masses, floor, by_triangles=method is GradientMethod.TRIANGLE_RULE)


def too_close(masses: Masses, method: GradientMethod, clearances: FloatArray) -> BoolArray:
    """Where this method's mass lines no longer stand for their cells."""
    by_lines = method.is_lines and method is not GradientMethod.PARKER
    return np.logical_and(by_lines, clearances < LINE_CLEARANCE * masses.grid.longest_side)


def check_above_floor(method: GradientMethod, lowest: float, floor: float) -> None:
    if method.is_lines and lowest <= floor:
        raise InputError(
            "Some points are not above the base of {base:g} m, where this method's mass lines would run through "
            "them. Lower the base, or use the automatic method.",
            base=floor,
        )


def report_close(count: int, monitor: Monitor) -> None:
    if count:
        monitor.warn(
            Message(
                "{count:,} points lie within two cells of the ground, where this method's mass lines can be off by "
                "hundreds of eötvös. The automatic method is right at any height.",
                count=count,
            )
        )


def _report_unused(options: GradientSettings, monitor: Monitor) -> None:
    if options.method is not GradientMethod.AUTOMATIC and options.tolerance != DEFAULT_TOLERANCE:
        monitor.warn(Message("The tolerance has no effect: only the automatic method uses it."))
    if options.terms and not options.method.is_spectral:
        monitor.warn(Message("The number of terms has no effect: only the FFT methods use it."))
