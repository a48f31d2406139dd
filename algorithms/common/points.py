"""Point layers out: the input features, with new fields beside their own."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from itertools import islice
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsFeatureRequest,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore

from ...core.messages import InputError, Message
from ...jobs.files.staging import refuse_overwriting, staged
from ...jobs.tables.field_names import free_names
from .base import Run
from .features import STEP, all_features, input_layer

#: Before this version, GDAL takes as long to index a GeoPackage as to write it, so large ones go without.
QUICK_INDEX, MOST_INDEXED = 3_080_000, 500_000
#: These would write a missing value as zero, or drop the fields.
LOSSY_FORMATS = ".tab", ".mif", ".dxf", ".dgn"
#: Destinations such as memory: and postgres:, but not a drive letter.
PROVIDER_PREFIX = re.compile(r"\w{2,}:|/vsi")


def new_field(name: str, kind: type) -> QgsField:
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = QtCore.QMetaType.Type
        return QgsField(name, {float: types.Double, int: types.LongLong, str: types.QString}[kind])
    return QgsField(
        name, {float: QtCore.QVariant.Double, int: QtCore.QVariant.LongLong, str: QtCore.QVariant.String}[kind]
    )


class PointOutput(ExitStack):
    """The sink OUTPUT. It is checked on entry, and a file is put in place only on a clean exit."""

    def __init__(self, run: Run, other_inputs: Sequence[str]) -> None:
        super().__init__()
        self._run = run
        self._value = run.parameters.get("OUTPUT", "")
        self._defined = type(self._value) is QgsProcessingOutputLayerDefinition
        target = self._value.sink if self._defined else self._value
        if isinstance(target, QgsProperty):
            target = target.valueAsString(run.context.expressionContext())[0]
        target = str(target or "")
        self._table = self._checked_table(target)
        appending = self._defined and self._value.useRemapping()
        #: The file to write, or nothing for any other destination.
        self.path = "" if target in ("", "TEMPORARY_OUTPUT") or PROVIDER_PREFIX.match(target) or appending else target
        #: The layer's path or id, once it is written.
        self.destination = ""
        #: The names that the new fields got.
        self.names: dict[str, str] = {}
        self.scratch: list[str] = []
        #: Whether every feature is known to have a position.
        self.all_placed = False
        self._inputs = [self._input_parts().get("path", ""), *other_inputs]
        if self.path:
            self.path = run.algorithm.parameterAsOutputLayer(run.parameters, "OUTPUT", run.context)
            if not QgsVectorFileWriter.driverForExtension(os.path.splitext(self.path)[1]):
                self.path = self._with_default_extension(self.path)
            if self.path.lower().endswith(LOSSY_FORMATS):
                raise InputError(
                    "The format of {path} cannot tell a missing value from zero. Save the result as a GeoPackage.",
                    path=self.path,
                )
            self._staged = self.enter_context(staged(self.path, self._inputs))
            self.scratch.append(os.path.dirname(self._staged))

    def beside(self, path: str) -> str:
        """Where to write a further output file, which goes to `path` when the layer is put in place."""
        if self.path and os.path.realpath(path) == os.path.realpath(self.path):
            raise InputError("Both outputs are set to {path}. Give them different names.", path=path)
        self.scratch.append(os.path.dirname(draft := self.enter_context(staged(path, self._inputs))))
        return draft

    def extend(self, source: Any, columns: dict[str, np.ndarray | list[str | None]]) -> None:
        """Write each feature of `source` with its entry of each column. Arrays are numbers, and lists text."""
        fields = QgsFields(source.fields())
        self._name_fields(list(columns), fields.names())
        for name, values in columns.items():
            fields.append(new_field(self.names[name], float if isinstance(values, np.ndarray) else str))
        count = len(next(iter(columns.values())))

        def batches() -> Iterator[list[Any]]:
            features = all_features(source, QgsFeatureRequest())
            for start in range(0, count, STEP):
                parts = [_with_nulls(values[start : start + STEP]) for values in columns.values()]
                batch = list(islice(features, STEP))
                if len(batch) != len(parts[0]):
                    raise InputError("The stations changed during the run. Run it again.")
                for feature, *added in zip(batch, *parts):
                    feature.setAttributes(feature.attributes() + added)
                yield batch

        self.write(fields, source.wkbType(), source.sourceCrs(), batches(), count, self._key_options(source, fields))

    def write(
        self,
        fields: QgsFields,
        geometry: Any,
        crs: Any,
        batches: Iterator[list[Any]],
        count: int,
        options: list[str],
    ) -> None:
        run, parameters = self._run, dict(self._run.parameters)
        if self.path:
            parameters["OUTPUT"] = definition = QgsProcessingOutputLayerDefinition(self._staged)
            definition.createOptions = self._create_options()
            if self.path.lower().endswith(".csv"):
                options = [*options, f"GEOMETRY={self._csv_geometry(fields, geometry)}"]
            if self.path.lower().endswith(".gpkg") and count > MOST_INDEXED and int(gdal.VersionInfo()) < QUICK_INDEX:
                options = [*options, "SPATIAL_INDEX=NO"]
                run.inform(
                    Message(
                        "The layer has no spatial index, which is slow to build for so many points in this version "
                        "of GDAL. For quicker drawing when zoomed in, run the tool Create spatial index."
                    )
                )
        run.progress(0)
        sink, destination = run.algorithm.parameterAsSink(
            parameters, "OUTPUT", run.context, fields, geometry, crs, layerOptions=options
        )
        if sink is None:
            raise InputError("No output layer is set. Choose a file, or a temporary layer.")
        try:
            for number, batch in enumerate(batches):
                if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                    raise InputError(
                        "The stations could not be written ({reason}). Check that the disk has room, or choose "
                        "another format.",
                        reason=sink.lastError(),
                    )
                # A table in a database cannot be taken back, so it is finished even after a cancel.
                if self.path or not run.feedback.isCanceled():
                    run.progress(number * STEP / max(count, 1))
            sink.flushBuffer()
        finally:
            # Closes the file.
            del sink
        self.destination = self.path or destination

    def _csv_geometry(self, fields: QgsFields, geometry: Any) -> str:
        """As X and Y, a missing position would be written as 0, 0, and a multipoint not at all."""
        if not self.all_placed or {"x", "y", "z"} & {name.casefold() for name in fields.names()}:
            return "AS_WKT"
        return {"Point": "AS_XY", "PointZ": "AS_XYZ", "Point25D": "AS_XYZ"}.get(
            QgsWkbTypes.displayString(geometry), "AS_WKT"
        )

    def _create_options(self) -> dict[str, Any]:
        """The system's own encoding, which is QGIS's default, cannot hold every station's name."""
        options = dict(self._value.createOptions) if self._defined else {}
        return (
            options | {"fileEncoding": "UTF-8"}
            if options.get("fileEncoding", "").lower() in ("", "system")
            else options
        )

    def _name_fields(self, names: list[str], taken: list[str]) -> None:
        prefixed = [self._run.text("PREFIX") + name for name in names]
        self.names = dict(zip(names, free_names(prefixed, taken, self.path)))
        for wanted, free in zip(prefixed, self.names.values()):
            if free != wanted:
                self._run.warn(
                    Message(
                        "The field name {wanted} is taken or too long, so the new field is {name}.",
                        wanted=wanted,
                        name=free,
                    )
                )

    def _key_options(self, source: Any, fields: QgsFields) -> list[str]:
        """A GeoPackage takes a field called fid as its key, which would reorder or reject ordinary values."""
        index = source.fields().lookupField("fid")
        if index < 0 or not (self.path.lower().endswith(".gpkg") or self._table):
            return []
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes([index])
        keys = [feature.attribute(index) for feature in all_features(source, request)]
        if not index and all(type(key) is int for key in keys) and (np.diff([0, *keys]) > 0).all():
            return []
        if self._table:
            # QGIS would shift the other fields, and takes no options for a table.
            raise InputError(
                "The field fid cannot be a GeoPackage table's key. Rename it, or save to a file of its own."
            )
        name = next(name for number in range(2, len(fields) + 3) if fields.lookupField(name := f"fid_{number}") < 0)
        return [f"FID={name}"]

    def _input_parts(self) -> dict[str, Any]:
        if self._run.algorithm.parameterDefinition("INPUT").type() == "file" or not (layer := input_layer(self._run)):
            return {"path": self._run.text("INPUT")}
        return QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())

    def _checked_table(self, target: str) -> bool:
        """A table of a GeoPackage may be written beside the input, but not over it."""
        if table := re.match(r"ogr:dbname='(.*)' table=\"(.*?)\"", target):
            parts = self._input_parts()
            if (parts.get("layerName") or table[2]).casefold() == table[2].casefold():
                refuse_overwriting(table[1], [parts.get("path", "")])
        return bool(table)

    def _with_default_extension(self, path: str) -> str:
        layers = self._run.context.layersToLoadOnCompletion()
        if path in layers:
            layers[f"{path}.gpkg"] = layers.pop(path)
            self._run.context.setLayersToLoadOnCompletion(layers)
        return f"{path}.gpkg"


def _with_nulls(values: np.ndarray | list[str | None]) -> list[Any]:
    if isinstance(values, np.ndarray):
        return np.where(np.isnan(values), None, values).tolist()  # type: ignore[call-overload]
    return values
