"""The toolbox entries: parameters in, a job out, layers back."""

from .bouguer_anomaly import BouguerAnomaly
from .check_setup import CheckSetup
from .error_map import ErrorMap
from .file_to_anomalies import FileToAnomalies
from .gravity_gradients import GravityGradients
from .import_stations import ImportStations
from .separating_radius import SeparatingRadius
from .station_gravity_gradients import StationGravityGradients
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
    GravityGradients,
    StationGravityGradients,
    CheckSetup,
    FileToAnomalies,
)
