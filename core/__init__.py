"""The science, on arrays alone. Lengths are metres, densities kg/m³ and gravity mGal."""

from .api.corrections import Cover, OuterDem, station_terrain_correction, terrain_correction
from .api.errors import ErrorMap, error_map
from .api.gradients import gravity_gradients, station_gravity_gradients
from .api.separation import SeparatingRadii, binomial_terms, separating_radii
from .gradients.components import Gradients
from .gradients.options import GradientMethod, HeightMode
from .gradients.stations import StationGradients
from .messages import InputError, Monitor, TerrainWarning
from .reductions.anomalies import Anomalies, bouguer_anomaly
from .reductions.density import DensityEstimates, reduction_density
from .reductions.options import Atmosphere, FreeAir, NormalGravity, Reduction
from .reductions.terms import atmospheric_correction, bouguer_correction, free_air_correction, normal_gravity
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
from .uncertainty.options import DemErrors, ErrorMethod, StationErrors

__all__ = [
    "Anomalies",
    "Atmosphere",
    "Cover",
    "DemErrors",
    "DensityEstimates",
    "Element",
    "ErrorMap",
    "ErrorMethod",
    "FreeAir",
    "Geometry",
    "GradientMethod",
    "Gradients",
    "HeightMode",
    "InnerRule",
    "InputError",
    "Method",
    "Monitor",
    "NormalGravity",
    "Note",
    "OuterDem",
    "Reduction",
    "Sea",
    "SeparatingRadii",
    "Separation",
    "SpectralSettings",
    "StationErrors",
    "StationGradients",
    "StationHeight",
    "StationResults",
    "Surface",
    "TerrainWarning",
    "Voids",
    "atmospheric_correction",
    "binomial_terms",
    "bouguer_anomaly",
    "bouguer_correction",
    "error_map",
    "free_air_correction",
    "gravity_gradients",
    "normal_gravity",
    "reduction_density",
    "separating_radii",
    "station_gravity_gradients",
    "station_terrain_correction",
    "terrain_correction",
]
