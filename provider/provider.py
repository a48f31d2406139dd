"""The Processing provider."""

from __future__ import annotations

from pathlib import Path

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.adjust_readings import AdjustReadings
from ..algorithms.anomaly_map import AnomalyMap
from ..algorithms.bouguer_anomaly import BouguerAnomaly
from ..algorithms.check_setup import CheckSetup
from ..algorithms.common.translation import tr
from ..algorithms.common.workers import INTERPRETER_SETTING
from ..algorithms.error_map import ErrorMap
from ..algorithms.export_grid import ExportGrid
from ..algorithms.export_stations import ExportStations
from ..algorithms.file_to_anomalies import FileToAnomalies
from ..algorithms.filter_map import FilterMap
from ..algorithms.gravity_gradients import GravityGradients
from ..algorithms.hammer_zones import HammerZones
from ..algorithms.import_readings import ImportReadings
from ..algorithms.import_stations import ImportStations
from ..algorithms.mass_effect import MassEffect
from ..algorithms.separating_radius import SeparatingRadius
from ..algorithms.station_gravity_gradients import StationGravityGradients
from ..algorithms.station_mass_effect import StationMassEffect
from ..algorithms.station_terrain_correction import StationTerrainCorrection
from ..algorithms.terrain_correction import TerrainCorrection
from ..version import VERSION

ICON = str(Path(__file__).with_name("icon.svg"))
#: The model comes last, since it looks its steps up.
ALGORITHMS = (
    TerrainCorrection,
    StationTerrainCorrection,
    HammerZones,
    SeparatingRadius,
    ErrorMap,
    ImportReadings,
    AdjustReadings,
    ImportStations,
    BouguerAnomaly,
    AnomalyMap,
    FilterMap,
    MassEffect,
    StationMassEffect,
    GravityGradients,
    StationGravityGradients,
    ExportStations,
    ExportGrid,
    CheckSetup,
    FileToAnomalies,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "gravterrain"

    def name(self) -> str:
        return "Gravity Terrain"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def load(self) -> bool:
        ProcessingConfig.settingIcons[self.name()] = self.icon()
        label = tr("Python for the calculations (empty: find one)")
        setting = Setting(self.name(), INTERPRETER_SETTING, label, "", valuetype=Setting.STRING)
        ProcessingConfig.addSetting(setting)
        setting.read()
        return True

    def unload(self) -> None:
        if INTERPRETER_SETTING in ProcessingConfig.settings:
            ProcessingConfig.removeSetting(INTERPRETER_SETTING)

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
