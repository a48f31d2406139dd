"""The science, on arrays alone. Lengths are metres, densities kg/m³ and gravity mGal."""

from .corrections import station_terrain_correction, terrain_correction
from .messages import InputError, Monitor, TerrainWarning
from .settings import Method, StationHeight, Surface, Voids
from .stations import Note, StationResults

__all__ = [
    "InputError",
    "Method",
    "Monitor",
    "Note",
    "StationHeight",
    "StationResults",
    "Surface",
    "TerrainWarning",
    "Voids",
    "station_terrain_correction",
    "terrain_correction",
]
