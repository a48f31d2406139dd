"""The parameters that say how a job runs, and change nothing of its result."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterFile, QgsProcessingParameterString

from ...core.execution.memory import DEFAULT_LIMIT
from ...jobs.specs import Running
from .base import Run
from .translation import tr
from .widgets import described, number


def parameters() -> list[Any]:
    return [
        number("THREADS", tr("Threads"), tr("How many processor cores to use. 0 uses them all."), 0, decimals=0),
        memory_parameter(tr("For the calculation, beside QGIS itself. A low limit means fewer threads.")),
    ]


def memory_parameter(tooltip: str = "") -> Any:
    tooltip = tooltip or tr("For the calculation, beside QGIS itself. A larger grid is refused at once.")
    return number("MEMORY_LIMIT", tr("Memory limit (MB)"), tooltip, DEFAULT_LIMIT, decimals=0)


def grid_parameters() -> list[Any]:
    folder = QgsProcessingParameterFile.Behavior.Folder
    return [
        *parameters(),
        described(
            QgsProcessingParameterFile("WORK_FOLDER", tr("Work folder, to resume from"), folder, optional=True),
            tr("Finished tiles are kept here. After a cancel or a crash, the same job goes on from them."),
            advanced=True,
        ),
        described(
            QgsProcessingParameterString("SCHEDULER", tr("Dask scheduler"), optional=True),
            tr("An address such as tcp://host:8786, on a network that you trust. Its workers then compute the tiles."),
            advanced=True,
        ),
    ]


def read(run: Run) -> Running:
    return Running(run.text("WORK_FOLDER").strip(), run.text("SCHEDULER").strip())
