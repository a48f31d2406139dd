"""The toolbox entries: parameters in, a job out, layers back."""

from .bouguer_anomaly import BouguerAnomaly
from .error_map import ErrorMap
from .file_to_anomalies import FileToAnomalies
from .import_stations import ImportStations
from .separating_radius import SeparatingRadius
from .station_terrain_correction import StationTerrainCorrection
from .terrain_correction import TerrainCorrection

#: The model comes last, since it looks its steps up.
ALGORITHMS = (
    TerrainCorrection,
    StationTerrainCorrection,
    SeparatingRadius,
    ErrorMap,
    ImportStations,
    BouguerAnomaly,
    FileToAnomalies,
)
