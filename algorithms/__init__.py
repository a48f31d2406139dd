"""The toolbox entries: parameters in, a job out, layers back."""

from .bouguer_anomaly import BouguerAnomaly
from .import_stations import ImportStations
from .separating_radius import SeparatingRadius
from .station_terrain_correction import StationTerrainCorrection
from .terrain_correction import TerrainCorrection

ALGORITHMS = (TerrainCorrection, StationTerrainCorrection, SeparatingRadius, ImportStations, BouguerAnomaly)
