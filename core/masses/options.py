"""The choices that say which masses are meant. Option numbers never change."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

from ..basics.constants import EARTH_RADIUS
from ..basics.messages import InputError
from ..basics.settings import HIGHEST_DENSITY, Geometry

CRUST_THICKNESS, DENSITY_CONTRAST, COMPENSATION_DEPTH, REFERENCE_WIDTH = 30_000.0, 400.0, 100_000.0, 100_000.0
#: A shallower Moho or compensation depth (m) was meant in kilometres, and a smaller contrast (kg/m³) in g/cm³.
LEAST_DEPTH, LEAST_CONTRAST = 1000.0, 5.0


class MassKind(IntEnum):
    TOPOGRAPHY = 0
    COMPENSATION = 1
    COMPENSATED_TOPOGRAPHY = 2
    RESIDUAL_TERRAIN = 3
    LAYER = 4

    @property
    def has_compensation(self) -> bool:
        return self in (MassKind.COMPENSATION, MassKind.COMPENSATED_TOPOGRAPHY)

    @property
    def has_reference(self) -> bool:
        return self in (MassKind.RESIDUAL_TERRAIN, MassKind.LAYER)


class Compensation(IntEnum):
    AIRY = 0
    PRATT = 1


def check_isostasy(geometry: Geometry) -> None:
    if geometry is Geometry.PLANAR:
        raise InputError("An isostatic anomaly needs the sphere. Set the shape of the Earth to spherical.")


@dataclass(frozen=True)
class MassModel:
    """Lengths are metres, and the contrast is in kg/m³: the mantle's over the crust's for Airy, or a layer's own."""

    kind: MassKind = MassKind.TOPOGRAPHY
    compensation: Compensation = Compensation.AIRY
    crust_thickness: float = CRUST_THICKNESS
    density_contrast: float = DENSITY_CONTRAST
    compensation_depth: float = COMPENSATION_DEPTH
    #: Of the running mean that is the reference of a residual terrain, if none is given.
    reference_width: float = REFERENCE_WIDTH

    def __post_init__(self) -> None:
        object.__setattr__(self, "kind", MassKind(self.kind))
        object.__setattr__(self, "compensation", Compensation(self.compensation))
        if self.is_airy or self.kind is MassKind.LAYER:
            self._check_contrast()
        if self.kind.has_compensation and not LEAST_DEPTH <= -self.floor <= EARTH_RADIUS / 2:
            raise InputError(
                "The crust's thickness or the compensation depth is {depth:g} m. Give it in metres, not kilometres: "
                "about 30000 for Airy's crust, or 100000 for Pratt's depth.",
                depth=-self.floor,
            )
        if self.kind is MassKind.RESIDUAL_TERRAIN and not 0 < self.reference_width < math.pi * EARTH_RADIUS:
            raise InputError(
                "The width of the running mean is {width:g}. Give a distance in metres, such as 100000.",
                width=self.reference_width,
            )

    @property
    def is_airy(self) -> bool:
        return self.kind.has_compensation and self.compensation is Compensation.AIRY

    @property
    def floor(self) -> float:
        """The level (m) from which the compensation is measured: the normal Moho, or the depth of compensation."""
        return -float(self.crust_thickness if self.compensation is Compensation.AIRY else self.compensation_depth)

    @property
    def in_use(self) -> tuple[str, ...]:
        """The fields that have a say, beside the kind."""
        if self.kind.has_compensation:
            own = ("crust_thickness", "density_contrast") if self.is_airy else ("compensation_depth",)
            return "compensation", *own
        return {MassKind.RESIDUAL_TERRAIN: ("reference_width",), MassKind.LAYER: ("density_contrast",)}.get(
            self.kind, ()
        )

    def _check_contrast(self) -> None:
        if not LEAST_CONTRAST <= abs(self.density_contrast) <= HIGHEST_DENSITY:
            raise InputError(
                "The density contrast is {contrast:g}. Give it in kg/m³, such as 400; it cannot be zero.",
                contrast=self.density_contrast,
            )
        if self.is_airy and self.density_contrast < 0:
            raise InputError(
                "Airy's density contrast is the mantle's less the crust's. Give it as a positive value, such as 400."
            )
