"""Check set-up."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import Qgis, QgsProcessingOutputBoolean, QgsProcessingOutputString, QgsProcessingParameterBoolean

from ..core.messages import Message
from ..jobs.process.installing import install
from ..jobs.specs import SetupJob
from ..version import VERSION
from .common.base import Algorithm, Run
from .common.translation import tr
from .common.widgets import described
from .common.workers import packages_folder

#: Older versions of numba make far slower loops.
GOOD_NUMBA = [0, 60]


class CheckSetup(Algorithm):
    GROUP = "setup"

    def name(self) -> str:
        return "checksetup"

    def displayName(self) -> str:
        return tr("Check set-up")

    def tags(self) -> list[str]:
        return tr("gravity,install,numba,speed,fast,versions,diagnose").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Shows whether the calculations take the fast path, and can install what that needs."),
            tr(
                "Everything works with what QGIS ships. With the package numba, it is several times faster. The "
                "install goes into a folder of your QGIS profile that only the calculations see, so QGIS and its other "
                "plugins stay as they are. Delete that folder to undo it."
            ),
        ]

    def parameter_list(self) -> list[Any]:
        parameter = QgsProcessingParameterBoolean("INSTALL", tr("Install numba and pyfftw for the fast path"), False)
        return [described(parameter, tr("Downloads about 100 MB with pip. No administrator's rights are needed."))]

    def output_list(self) -> list[Any]:
        return [
            QgsProcessingOutputBoolean("ACCELERATED", tr("The fast path runs")),
            QgsProcessingOutputString("PYTHON", tr("The Python that calculates")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        found = _examine(run)
        if run.switch("INSTALL"):
            if _is_fast(found) and found["versions"]["pyfftw"]:
                run.inform(Message("There is nothing to install."))
            else:
                folder = packages_folder() / found["tag"]
                install(found["python"], found["versions"]["numpy"], folder, run, run.feedback.isCanceled)
                found = _examine(run)
        run.inform(Message("The calculations run in {python}.", python=found["python"]))
        for name, version in ({"Gravity Terrain": VERSION, "QGIS": Qgis.QGIS_VERSION} | found["versions"]).items():
            run.feedback.pushInfo(f"{name}: {version or tr('not installed')}")
        if found["forced"]:
            run.warn(
                Message("The slower numpy path runs, since GRAVTERRAIN_ACCELERATE is 0. Unset it for the fast path.")
            )
        elif _is_fast(found):
            run.inform(Message("The fast path runs."))
        elif run.switch("INSTALL"):
            run.warn(Message("The fast path still does not run. The log above says why."))
        else:
            run.warn(Message("The calculations could be several times faster. Run this again with the install ticked."))
        return {"ACCELERATED": found["accelerated"], "PYTHON": found["python"]}


def _examine(run: Run) -> dict[str, Any]:
    with run.worker() as worker:
        return worker.run(SetupJob())


def _is_fast(found: dict[str, Any]) -> bool:
    return found["accelerated"] and [int(part) for part in re.findall(r"\d+", found["versions"]["numba"])] >= GOOD_NUMBA
