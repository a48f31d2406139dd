"""The ready-made model: from a station file and a DEM to anomalies and their report."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterString,
    QgsProperty,
)
from qgis.PyQt.QtCore import QPointF

from ..core.basics.messages import InputError
from ..jobs.outputs.staging import refuse_overwriting
from .bouguer_anomaly import BouguerAnomaly
from .common.base import Guarded
from .common.translation import tr, translated
from .common.widgets import described
from .import_stations import ImportStations

IMPORT_INPUTS = "INPUT", "X_COLUMN", "Y_COLUMN", "CRS"
ANOMALY_INPUTS = (
    "HEIGHT_FIELD",
    "GRAVITY_FIELD",
    "DEM",
    "RADIUS",
    "DENSITY",
    "GEOMETRY",
    "OUTER_DEMS",
    "HEIGHT_UNIT",
    "GRAVITY_UNIT",
    "GRAVITY_SHIFT",
    "GEOID",
    "DEM_UNIT",
    "SEA",
    "VOIDS",
    "KEEP_FILL",
    "DEM_CRS",
)
#: The spacing of the boxes in the model designer.
ROW, COLUMN = 60, 330


class FileToAnomalies(Guarded, QgsProcessingModelAlgorithm):
    """Built here rather than read from a file, so that it is translated and has its steps' own parameters."""

    def __init__(self) -> None:
        super().__init__(tr("From station file to anomalies"), BouguerAnomaly().group(), BouguerAnomaly.GROUP)
        importing = self._step("import", ImportStations(), IMPORT_INPUTS)
        anomaly = self._step("anomaly", BouguerAnomaly(), ANOMALY_INPUTS)
        anomaly.addParameterSources(
            "INPUT", [QgsProcessingModelChildParameterSource.fromChildOutput("import", "OUTPUT")]
        )
        outputs = {}
        for number, (name, label) in enumerate({"OUTPUT": tr("Anomalies"), "REPORT": tr("Report")}.items()):
            outputs[name] = output = QgsProcessingModelOutput(name, label)
            output.setChildId("anomaly")
            output.setChildOutputName(name)
            output.setPosition(QPointF(3.5 * COLUMN, ROW * (9 + 2 * number)))
        anomaly.setModelOutputs(outputs)
        for step in (importing, anomaly):
            self.addChildAlgorithm(step)
        self.setHelpContent({"ALG_DESC": self.shortDescription()})
        self.updateDestinationParameters()
        # Each version of QGIS makes up other names for a model's outputs, and scripts need fixed ones.
        self._own_names = {}
        for name, definition, output in zip(
            sorted(outputs), self.destinationParameterDefinitions(), self.outputDefinitions()
        ):
            self._own_names[name] = definition.name()
            definition.setName(name)
            output.setName(name)

    def name(self) -> str:
        return "filetoanomalies"

    def shortDescription(self) -> str:
        return tr(
            "Imports a table of gravity stations, computes their complete Bouguer anomalies from a DEM, and writes a "
            "report. For more options, run its two steps yourself: Import gravity stations, then Bouguer anomaly."
        )

    def createInstance(self) -> FileToAnomalies:
        return type(self)()

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        # The step that writes sees only the imported layer, not the file.
        try:
            for name in self._own_names:
                target = getattr(value := parameters.get(name), "sink", value)
                path = target.staticValue() if isinstance(target, QgsProperty) else target
                refuse_overwriting(str(path), [self.parameterAsFile(parameters, "INPUT", context)])
        except InputError as error:
            raise QgsProcessingException(translated(error.message)) from None
        outputs = {own: parameters[name] for name, own in self._own_names.items() if name in parameters}
        results = super().processAlgorithm(parameters | outputs, context, feedback)
        return {name: results[key] for name, own in self._own_names.items() for key in (own, name) if key in results}

    def _step(self, step_id: str, algorithm: Any, inputs: tuple[str, ...]) -> QgsProcessingModelChildAlgorithm:
        step = QgsProcessingModelChildAlgorithm(f"gravterrain:{algorithm.name()}")
        step.setChildId(step_id)
        step.setDescription(algorithm.displayName())
        step.setPosition(
            QPointF(COLUMN * (2 + len(self.parameterComponents()) / 8), ROW * (2 + len(self.parameterComponents())))
        )
        definitions = {definition.name(): definition for definition in algorithm.parameter_list()}
        for name in inputs:
            definition = definitions[name]
            if definition.type() == "field":
                # No layer exists yet to choose a field from.
                tooltip = tr("The column's name, as in the file's header.")
                definition = described(
                    QgsProcessingParameterString(
                        name, tr("{quantity}: column name").format(quantity=definition.description())
                    ),
                    tooltip,
                )
            if name in ("X_COLUMN", "Y_COLUMN"):
                described(definition, definition.help(), advanced=True)
            component = QgsProcessingModelParameter(name)
            component.setPosition(QPointF(COLUMN / 2, ROW * (1 + len(self.parameterComponents()))))
            self.addModelParameter(definition, component)
            step.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromModelParameter(name)])
        return step
