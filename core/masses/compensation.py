"""Isostatic compensation: under each column, the mass of its topography with the other sign.

Airy's is a root of crust in the mantle, and Pratt's an even change of density down to one depth
(Heiskanen and Moritz 1967, section 3.4). On the sphere the masses are equal, rather than the thicknesses.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import DTypeLike

from ..basics.arrays import BoolArray, FloatArray, Window
from ..basics.messages import InputError, Message, Monitor
from .faults import Faults
from .materials import Materials, Property, SheetPlan
from .options import MassModel

#: Pratt's densities are held as shares of that which compensates so many metres of rock.
TALLEST_LOAD = 9000.0


@dataclass(frozen=True, eq=False)
class Roots:
    """A raster of the Moho's heights (m). Its faults are where it rises through the sea floor."""

    materials: Materials
    model: MassModel
    faults: Faults

    @property
    def shape(self) -> tuple[int, int]:
        return self.materials.heights.shape

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        materials, (load, ground) = self.materials, self.materials.load(window)
        moho = materials.height_of(materials.volume_to(self.model.floor) - load / self.model.density_contrast)
        self.faults.note(window, moho > ground)
        return moho.astype(dtype)


@dataclass(frozen=True, eq=False)
class PrattShares:
    """A raster of the change of density over `scale` (kg/m³), or of zero where it has the other sign.

    Its faults are where the ground lies at the depth of compensation, or under it.
    """

    materials: Materials
    model: MassModel
    faults: Faults
    scale: float

    @property
    def shape(self) -> tuple[int, int]:
        return self.materials.heights.shape

    def read(self, window: Window, dtype: DTypeLike) -> FloatArray:
        materials, (load, ground) = self.materials, self.materials.load(window)
        room = materials.volume_to(np.minimum(ground, 0)) - materials.volume_to(self.model.floor)
        too_deep: BoolArray = room <= 0
        self.faults.note(window, too_deep)
        return np.fmax(-load / np.where(too_deep, np.inf, room) / self.scale, 0).astype(dtype)


def compensation_sheets(materials: Materials, model: MassModel, faults: Faults) -> list[SheetPlan]:
    if model.is_airy:
        # Mantle up to the Moho, less mantle up to the normal Moho.
        return [SheetPlan(Roots(materials, model, faults), model.density_contrast, floor=model.floor)]
    tops, scale = materials.raster(Property.BELOW_SEA_LEVEL), materials.density_range[1] * TALLEST_LOAD / -model.floor
    # Weights cannot be negative, so the lighter columns under land and the heavier ones under the sea are two sheets.
    return [
        SheetPlan(tops, density, PrattShares(materials, model, faults, density), floor=model.floor)
        for density in (-scale, scale)
    ]


def report_compensation(model: MassModel, faults: int, monitor: Monitor) -> None:
    """For so many cells within the radius that the compensation does not fit under."""
    if faults and not model.is_airy:
        raise InputError(
            "At {count:,} cells, the compensation depth of {depth:g} m lies above the sea floor or the ground. "
            "Give a greater depth, such as 100000.",
            count=faults,
            depth=model.compensation_depth,
        )
    if faults:
        monitor.warn(
            Message(
                "At {count:,} cells within the radius, Airy's Moho rises above the sea floor. It is not cut short, so "
                "the compensation there lies too high. A thicker crust or a larger density contrast would avoid that.",
                count=faults,
            )
        )
