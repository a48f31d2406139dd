"""The Processing provider."""

from __future__ import annotations

from pathlib import Path

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms import ALGORITHMS
from ..algorithms.common.translation import tr
from ..algorithms.common.workers import INTERPRETER_SETTING
from ..version import VERSION

ICON = str(Path(__file__).with_name("icon.svg"))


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
