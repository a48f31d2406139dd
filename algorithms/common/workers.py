"""Which Python runs the worker, and with which packages."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsSettings

from ...jobs.process.child import start_ahead

INTERPRETER_SETTING = "GRAVTERRAIN_PYTHON"


def chosen_interpreter() -> str:
    """Windows copies a path with quotes around it."""
    return str(QgsSettings().value(f"Processing/Configuration/{INTERPRETER_SETTING}", "") or "").strip().strip('"')


def packages_folder() -> Path:
    """Outside the plugin's own folder, which an upgrade replaces."""
    return Path(QgsApplication.qgisSettingsDirPath(), "gravterrain", "packages")


def anticipate_run() -> None:
    """If qgis_process was started to run one of ours, the worker loads while QGIS still does."""
    arguments = QgsApplication.arguments()
    ours = "run" in arguments and any(argument.startswith("gravterrain:") for argument in arguments)
    if ours and QgsApplication.platform() == "qgis_process":
        start_ahead(chosen_interpreter(), str(packages_folder()))
