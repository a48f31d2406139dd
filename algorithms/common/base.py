"""What every algorithm does the same way: naming, help, the worker, errors and cancelling."""

from __future__ import annotations

import html
import math
from contextlib import ExitStack
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QThread
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QApplication

from ...core.basics.messages import InputError, Message, Monitor
from ...jobs.outputs.secrets import without_secrets
from ...jobs.process.child import Cancelled
from ...jobs.process.launcher import Worker
from ...jobs.rasters.formats.conversion import file_behind
from .project import reopen_layers
from .translation import tr, translated
from .workers import new_worker

DIALOG = "QgsProcessingAlgorithmDialogBase"


class Run(Monitor):
    """One run of an algorithm: its parameter values, and the way to its user."""

    def __init__(
        self,
        algorithm: Algorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.feedback = algorithm, parameters, context, feedback
        #: The part of the progress bar that the current step fills.
        self.span = 0.0, 1.0
        self.warnings: list[str] = []
        #: The rasters of each parameter that has been read, and what removes their temporary copies after the run.
        self.rasters: dict[str, list[Any]] = {}
        self.cleanup = ExitStack()

    def progress(self, fraction: float) -> None:
        if self.feedback.isCanceled():
            raise Cancelled
        self.feedback.setProgress(100 * (self.span[0] + (self.span[1] - self.span[0]) * fraction))

    def inform(self, message: Message) -> None:
        self.feedback.pushInfo(translated(message))

    def warn(self, message: Message) -> None:
        self.warnings.append(translated(message))
        self.feedback.pushWarning(self.warnings[-1])

    def worker(self) -> Worker:
        return new_worker(self, self.feedback.isCanceled)

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        if isinstance(value, QgsCoordinateReferenceSystem):
            return value.isValid()
        return value is not None and bool(self.text(name) or not isinstance(value, str)) and str(value) != "NULL"

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def number(self, name: str) -> float:
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context)

    def optional_number(self, name: str) -> float | None:
        has_default = self.algorithm.parameterDefinition(name).defaultValue() is not None
        return self.number(name) if has_default or self.given(name) else None

    def integer(self, name: str) -> int:
        whole = self.algorithm.parameterAsInt(self.parameters, name, self.context)
        if abs((given := self.number(name)) - whole) > 1:
            self.warn(
                Message(
                    "“{label}” is {value:g}, which is too large for QGIS, so it is taken as {whole}. Give at most "
                    "2,147,483,647.",
                    label=self.label(name),
                    value=given,
                    whole=whole,
                )
            )
        return whole

    def option(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def switch(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def changed(self, name: str) -> bool:
        """Whether a parameter has a value other than its default."""
        definition = self.algorithm.parameterDefinition(name)
        if definition.defaultValue() is None:
            return self.given(name) and self.parameters[name] != []
        return (self.switch(name) if definition.type() == "boolean" else self.number(name)) != definition.defaultValue()

    def label(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).description()


class Guarded:
    """What comes before a run, for the algorithms and for the model alike."""

    def checkParameterValues(self: Any, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        checked = dict(parameters)
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            if _takes_rasters(definition) and value is not None:
                checked[definition.name()] = _without_files(value)
            if definition.type() == "number" and (fault := _number_fault(definition, value)):
                return False, translated(fault)
        accepted, reason = super().checkParameterValues(checked, context)  # type: ignore[misc]
        return accepted, without_secrets(reason)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> bool:
        # Python may collect a dialog that is closed during its run, and with it what the run still uses, which
        # crashes QGIS. This copy of the algorithm lasts just as long as the run, so it holds on to the dialogs.
        application = QApplication.instance()
        if isinstance(application, QApplication) and application.thread() == QThread.currentThread():
            self._dialogs = [each for each in application.topLevelWidgets() if each.inherits(DIALOG)]
        return True


def _takes_rasters(definition: Any) -> bool:
    several = definition.type() == "multilayer" and definition.layerType() == QgsProcessing.SourceType.TypeRaster
    return several or definition.type() == "raster"


def _without_files(value: Any) -> Any:
    """An empty layer stands in for each raster file, which only the run will open.

    QGIS would call a format that it lacks "not found", and would keep the window waiting while it reads a text grid.
    """
    if isinstance(value, list):
        return [_without_files(each) for each in value]
    return QgsRasterLayer() if isinstance(value, str) and file_behind(value) else value


def _number_fault(definition: Any, value: Any) -> Message | None:
    """QGIS would call the value "incorrect", and no more."""
    try:
        number = float(value)
    except (TypeError, ValueError):
        return None
    label, name, least = definition.description(), definition.name(), definition.minimum()
    if not math.isfinite(number):
        return Message("“{label}” ({name}) is {value:g}. Give a finite number.", label=label, name=name, value=number)
    if number < least:
        return Message(
            "“{label}” ({name}) is {value:g}. Give {least:g} or more.",
            label=label,
            name=name,
            value=number,
            least=least,
        )
    return None


class Algorithm(Guarded, QgsProcessingAlgorithm):
    GROUP = "corrections"
    _outputs: tuple[str, ...] = ()

    def createInstance(self) -> Algorithm:
        return type(self)()

    def icon(self) -> QIcon:
        return self.provider().icon() if self.provider() else super().icon()

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "fieldwork": tr("Gravimeter readings"),
            "corrections": tr("Terrain corrections"),
            "anomalies": tr("Stations and anomalies"),
            "effects": tr("Effect of masses"),
            "maps": tr("Maps"),
            "gradients": tr("Gravity gradients"),
            "exports": tr("Export"),
            "setup": tr("Set-up"),
        }[self.GROUP]

    def shortHelpString(self) -> str:
        return "".join(f"<p>{html.escape(paragraph, quote=False)}</p>" for paragraph in self.help_paragraphs())

    def shortDescription(self) -> str:
        return self.help_paragraphs()[0]

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in self.parameter_list():
            self.addParameter(parameter)
        for output in self.output_list():
            self.addOutput(output)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        run = Run(self, parameters, context, feedback or QgsProcessingFeedback())
        try:
            with run.cleanup:
                results = self.execute(run)
        except InputError as error:
            raise QgsProcessingException(translated(error.message)) from None
        except QgsProcessingException as error:
            # QGIS quotes a destination that it cannot create, password and all.
            raise QgsProcessingException(without_secrets(str(error))) from None
        except Cancelled:
            raise QgsProcessingException(tr("Cancelled. Nothing was written.")) from None
        self._outputs = tuple(str(results.get(each.name(), "")) for each in self.destinationParameterDefinitions())
        return results

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        project = context.project()
        if project and project.thread() == QThread.currentThread():
            for path in filter(None, self._outputs):
                reopen_layers(project, path)
        return {}

    def help_paragraphs(self) -> list[str]:
        raise NotImplementedError

    def parameter_list(self) -> list[Any]:
        raise NotImplementedError

    def output_list(self) -> list[Any]:
        """Outputs other than the destinations among the parameters."""
        return []

    def execute(self, run: Run) -> dict[str, Any]:
        raise NotImplementedError
