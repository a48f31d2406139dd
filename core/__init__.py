"""The science, on arrays alone. Lengths are metres, densities kg/m³ and gravity mGal."""

from .corrections import Cover, OuterDem, station_terrain_correction, terrain_correction
from .messages import InputError, Monitor, TerrainWarning
from .separation import SeparatingRadii, binomial_terms, separating_radii
from .settings import (
    Element,
    Geometry,
    InnerRule,
    Method,
    Sea,
    Separation,
    SpectralSettings,
    StationHeight,
    Surface,
    Voids,
)
from .stations import Note, StationResults

__all__ = [
    "Cover",
    "Element",
    "Geometry",
    "InnerRule",
    "InputError",
    "Method",
    "Monitor",
    "Note",
    "OuterDem",
    "Sea",
    "SeparatingRadii",
    "Separation",
    "SpectralSettings",
    "StationHeight",
    "StationResults",
    "Surface",
    "TerrainWarning",
    "Voids",
    "binomial_terms",
    "separating_radii",
    "station_terrain_correction",
    "terrain_correction",
]
