"""What a job knows of the Earth: a DEM, and the rasters that go with it."""

from __future__ import annotations

from dataclasses import dataclass

from ..basics.rasters import Raster
from ..geometry.grid import Grid


@dataclass(frozen=True, eq=False)
class Layer:
    """A raster on its own grid. The grounds of all the layers of a job share one frame in space."""

    grid: Grid
    values: Raster
    name: str = ""


@dataclass(frozen=True, eq=False)
class Dem(Layer):
    """Heights in metres. `density` is in kg/m³; `water` holds levels, `ice` thicknesses and `sigma` errors (m)."""

    outer: tuple[Layer, ...] = ()
    density: Layer | None = None
    water: Layer | None = None
    ice: Layer | None = None
    sigma: Layer | None = None
    #: The second surface (m) of a residual terrain or a layer.
    reference: Layer | None = None

    @property
    def stands_alone(self) -> bool:
        """Whether no other raster shapes the masses."""
        return not (self.outer or self.density or self.water or self.ice)

    def finest_first(self) -> list[Layer]:
        """The DEM, then the outer ones from fine to coarse."""
        return [self, *sorted(self.outer, key=lambda layer: layer.grid.typical_side)]
