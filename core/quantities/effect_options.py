"""The choices of what is computed for any masses. Option numbers never change."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

from ..basics.messages import InputError
from ..masses.options import MassKind, MassModel
from .gradient_options import HeightMode


class Effect(IntEnum):
    GRAVITY = 0
    POTENTIAL = 1
    DEFLECTIONS = 2
    GRADIENTS = 3


#: The results of each choice, with their units.
UNITS = {
    Effect.GRAVITY: {"g_z": "mGal"},
    Effect.POTENTIAL: {"potential": "m²/s²", "zeta": "m"},
    Effect.DEFLECTIONS: {"xi": "arcsec", "eta": "arcsec"},
    Effect.GRADIENTS: dict.fromkeys(("g_ee", "g_nn", "g_uu", "g_en", "g_eu", "g_nu"), "E"),
}


@dataclass(frozen=True)
class EffectSettings:
    """`harmonic` is for a residual terrain, and `height_mode` for a grid."""

    quantities: Sequence[Effect] = (Effect.GRAVITY,)
    harmonic: bool = True
    height_mode: HeightMode = HeightMode.CLEARANCE

    def __post_init__(self) -> None:
        object.__setattr__(self, "quantities", tuple(sorted(set(map(Effect, self.quantities)))))
        object.__setattr__(self, "height_mode", HeightMode(self.height_mode))
        if not self.quantities:
            raise InputError("No quantity is chosen. Choose at least one, such as gravity.")

    def units(self, model: MassModel) -> dict[str, str]:
        """The results in their order, by name."""
        units = {name: unit for each in self.quantities for name, unit in UNITS[each].items()}
        return units | ({"harmonic": "mGal"} if model.kind is MassKind.RESIDUAL_TERRAIN and "g_z" in units else {})
