"""The science, on arrays alone. Lengths are metres, densities kg/m³ and gravity mGal."""

import importlib
from typing import Any

#: The public names, by module. Each loads on first use, so that QGIS and the worker start quickly.
_PUBLIC = {
    "api.inputs": ("Cover", "OuterDem"),
    "api.corrections": ("station_terrain_correction", "terrain_correction"),
    "api.effects": ("isostatic_correction", "mass_effect", "station_mass_effect"),
    "masses.options": ("Compensation", "MassKind", "MassModel"),
    "quantities.effect_options": ("Effect",),
    "api.errors": ("ErrorMap", "error_map"),
    "api.gradients": ("gravity_gradients", "station_gravity_gradients"),
    "api.maps": ("anomaly_map", "filter_map"),
    "fieldwork.adjustment": ("Adjustment", "adjust_readings"),
    "fieldwork.dial": ("dial_to_mgal",),
    "fieldwork.readings": ("AdjustmentOptions", "MeterReadings", "Tide"),
    "fieldwork.tides": ("tide_correction",),
    "gridding.anomaly_map": ("MapResult",),
    "gridding.options": ("Filter",),
    "api.separation": ("SeparatingRadii", "binomial_terms", "separating_radii"),
    "quantities.gradient_components": ("Gradients",),
    "quantities.gradient_options": ("GradientMethod", "HeightMode"),
    "calculations.gradient_points": ("StationGradients",),
    "basics.messages": ("InputError", "Monitor", "TerrainWarning"),
    "reductions.anomalies": ("Anomalies", "bouguer_anomaly"),
    "reductions.density": ("DensityEstimates", "reduction_density"),
    "reductions.hammer": ("hammer_correction",),
    "survey.meters": ("Platform",),
    "reductions.options": ("Atmosphere", "FreeAir", "NormalGravity", "Reduction"),
    "reductions.terms": ("atmospheric_correction", "bouguer_correction", "free_air_correction", "normal_gravity"),
    "basics.settings": (
        "Element",
        "Geometry",
        "InnerRule",
        "Method",
        "Sea",
        "Separation",
        "SpectralSettings",
        "StationHeight",
        "Surface",
        "Voids",
    ),
    "survey.results": ("Note", "StationResults"),
    "uncertainty.options": ("DemErrors", "ErrorMethod", "StationErrors"),
}
_HOMES = {name: module for module, names in _PUBLIC.items() for name in names}

__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
