"""From the options for the effect of masses to those masses."""

from __future__ import annotations

from dataclasses import replace

from ..basics.constants import DEFAULT_TOLERANCE
from ..basics.messages import InputError, Message, Monitor
from ..basics.settings import Element, Sea, Settings
from ..geometry.reach import Places
from ..masses.dem import Dem
from ..masses.masses import Masses
from ..masses.models import Wanted
from ..masses.options import MassKind
from .driver import READ, SOLVERS

#: A column is the difference of two endless ones. Single precision holds its potential out to this radius (m), at the
#: default tolerance.
WIDE_RADIUS = 200_000.0


def effect_masses(dem: Dem, places: Places, settings: Settings, wanted: Wanted, monitor: Monitor) -> Masses:
    model = wanted.model
    if settings.method not in SOLVERS or settings.element is not Element.TESSEROID:
        raise InputError(
            "The effect of masses is summed by the automatic method, or directly with tesseroids. Choose one of those."
        )
    if dem.reference and not model.kind.has_reference:
        monitor.warn(Message("The reference surface has no effect: only residual terrain and a layer use it."))
    if model.kind is MassKind.LAYER and (settings.sea is not Sea.NONE or dem.water or dem.ice or dem.density):
        monitor.warn(
            Message("A layer has one density, so the sea, water levels, ice and rock densities have no effect.")
        )
        dem, settings = replace(dem, water=None, ice=None, density=None), replace(settings, sea=Sea.NONE)
    return Masses(dem, places, settings, monitor, monitor.stage(0, READ), double=is_wide(settings), wanted=wanted)


def is_wide(settings: Settings) -> bool:
    """Whether the radius needs double precision at this tolerance."""
    return settings.ring.outer**2 / settings.tolerance > WIDE_RADIUS**2 / DEFAULT_TOLERANCE
