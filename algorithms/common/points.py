"""Point layers out: the input features, with new fields beside their own."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore

from ...core.basics.messages import InputError, Message
from ...jobs.outputs import vector_formats as formats
from ...jobs.outputs.point_index import add_index, is_slow_to_index
from ...jobs.outputs.staging import refuse_overwriting, staged
from ...jobs.outputs.vector_output import field_names, gdal_failures_raised, not_written, staged_table, written_whole
from ...jobs.tables.field_names import free_names
from .base import Run
from .features import Survey, input_layer, input_parts
from .readings import STEP, UNKNOWN, all_features, in_batches
from .translation import tr

#: Destinations such as memory: and postgres:, but not a drive letter.
PROVIDER_PREFIX = re.compile(r"\w{2,}:|/vsi")
#: A table of a database file, as the dialog names it: the file, the table, and the geometry's column.
TABLE = re.compile(r"ogr:dbname='((?:\\.|[^'\\])*)' table=\"(.*?)\"(?: \((.*?)\))?")


def new_field(name: str, kind: type) -> QgsField:
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = QtCore.QMetaType.Type
        return QgsField(name, {float: types.Double, int: types.LongLong, str: types.QString, bool: types.Bool}[kind])
    old = QtCore.QVariant
    return QgsField(name, {float: old.Double, int: old.LongLong, str: old.String, bool: old.Bool}[kind])


def point_features(east: np.ndarray, north: np.ndarray, columns: list[Iterator[list[Any]]]) -> Iterator[list[Any]]:
    """Batches of features. Each column gives its values `STEP` at a time."""
    for start, *values in zip(range(0, len(east), STEP), *columns):
        part, batch = slice(start, start + STEP), []
        for x, y, *attributes in zip(east[part].tolist(), north[part].tolist(), *values):
            feature = QgsFeature()
            feature.setAttributes(attributes)
            if not math.isnan(x):
                feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(x, y)))
            batch.append(feature)
        yield batch


class PointOutput(ExitStack):
    """The sink of that `name`. It is checked on entry, and a file or its table is put in place only on a clean exit."""

    def __init__(self, run: Run, other_inputs: Sequence[str], name: str = "OUTPUT") -> None:
        super().__init__()
        self._run, self._name = run, name
        self._value = run.parameters.get(self._name, "")
        self._defined = type(self._value) is QgsProcessingOutputLayerDefinition
        target = self._value.sink if self._defined else self._value
        if isinstance(target, QgsProperty):
            target = target.valueAsString(run.context.expressionContext())[0]
        target = str(target or "")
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
        self._inputs = [input_parts(self._run).get("path", ""), *other_inputs]
        #: The file that is written in the destination's stead, if there is one.
        self._staged = self._table = ""
        #: How to create the layer. A table takes them only when it is put in place.
        self._options: list[str] = []
        if table := TABLE.match(target):
            self._stage_table(re.sub(r"\\(['\\])", r"\1", table[1]), table[2], table[3], appending)
        elif self.path:
            self.path = run.algorithm.parameterAsOutputLayer(run.parameters, self._name, run.context)
            if not QgsVectorFileWriter.driverForExtension(os.path.splitext(self.path)[1]):
                self.path = self._with_default_extension(self.path)
            if self.path.lower().endswith(formats.LOSSY_FORMATS):
                raise InputError(
                    "The format of {path} cannot tell a missing value from zero, or would garble the fields. Save the "
                    "result as a GeoPackage.",
                    path=self.path,
                )
            self._staged = self.enter_context(staged(self.path, self._inputs))
        if self._staged:
            self.scratch.append(os.path.dirname(self._staged))

    def beside(self, path: str) -> str:
        """Where to write a further output file, which goes to `path` when the layer is put in place."""
        if self.path and os.path.realpath(path) == os.path.realpath(self.path):
            raise InputError("Both outputs are set to {path}. Give them different names.", path=path)
        self.scratch.append(os.path.dirname(draft := self.enter_context(staged(path, self._inputs))))
        return draft

    def extend(self, survey: Survey, columns: dict[str, np.ndarray | list[str | None]]) -> None:
        """Write each feature as it is now, with the entry of each column that was computed for it.

        Arrays are numbers, and lists are notes.
        """
        source, readings, changed = survey.source, survey.readings, 0
        fields = QgsFields(readings.fields)
        self._name_fields(list(columns), fields.names())
        for name, values in columns.items():
            fields.append(new_field(self.names[name], float if isinstance(values, np.ndarray) else str))

        def batches() -> Iterator[list[Any]]:
            nonlocal changed
            for number, batch in enumerate(in_batches(all_features(source, QgsFeatureRequest()))):
                rows = readings.rows(batch, number * STEP)
                changed += np.count_nonzero(rows == UNKNOWN)
                for feature in batch:
                    feature.padAttributes(len(columns))
                for index, values in enumerate(columns.values(), len(readings.fields)):
                    for feature, entry in zip(batch, _entries(values, rows)):
                        if entry is not None:
                            feature.setAttribute(index, entry)
                yield batch

        count = len(readings.ids)
        written = self.write(
            fields, source.wkbType(), readings.crs, batches(), count, self._key_options(survey, fields)
        )
        if count and not written:
            raise InputError("The stations were deleted or became unreadable during the run. Run it again.")
        if changed or written != count:
            self._run.warn(
                Message(
                    "The stations were edited during the run: {count:,} were read, and {written:,} are written. Of "
                    "those, {changed:,} are new or changed, and have no result. Run it again to compute them.",
                    count=count,
                    written=written,
                    changed=changed,
                )
            )

    def write_table(
        self, columns: Mapping[str, tuple[type, list[Any]]], x: np.ndarray, y: np.ndarray, crs: Any
    ) -> None:
        """New points, with each field's type and values. NaN and empty text become NULL."""
        fields, batches = QgsFields(), []
        for name, (kind, values) in columns.items():
            fields.append(new_field(name, kind))
            batches.append(in_batches(None if value != value or value == "" else value for value in values))
        self.all_placed = bool(np.isfinite(x).all())
        self.write(fields, QgsWkbTypes.Type.Point, crs, point_features(x, y, batches), len(x), [])

    def write(
        self,
        fields: QgsFields,
        geometry: Any,
        crs: Any,
        batches: Iterator[list[Any]],
        count: int,
        options: list[str],
    ) -> int:
        """Write about `count` features, and return how many they were."""
        run, parameters, written = self._run, dict(self._run.parameters), 0
        self._options += [*options, *self._format_options(fields, geometry)]
        run.progress(0)
        with ExitStack() as stack:
            if self._staged:
                path = stack.enter_context(written_whole(self._staged, lambda: written))
                parameters[self._name] = definition = QgsProcessingOutputLayerDefinition(path)
                definition.createOptions = self._create_options()
            # A table's index is built where it ends up.
            packed = formats.extension(self.path) == ".gpkg" and is_slow_to_index(count)
            options = [*options, "SPATIAL_INDEX=NO"] if self._table or packed else self._options
            sink, destination = run.algorithm.parameterAsSink(
                parameters, self._name, run.context, fields, geometry, crs, layerOptions=options
            )
            if sink is None:
                raise InputError("No output layer is set. Choose a file, or a temporary layer.")
            try:
                for batch in batches:
                    self._check_texts(fields, batch)
                    if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                        raise not_written(sink.lastError())
                    written += len(batch)
                    # A table on a server cannot be taken back, so it is finished even after a cancel.
                    if self._staged or not run.feedback.isCanceled():
                        run.progress(min(written / max(count, 1), 1))
                with gdal_failures_raised():
                    _flush(sink)
                    # Closes the file, which is when much of it is written.
                    sink = None
            finally:
                del sink
            if packed:
                add_index(path)
        self._check_file(fields)
        self.destination = self.path or self._table or destination
        return written

    def _format_options(self, fields: QgsFields, geometry: Any) -> list[str]:
        extension = formats.extension(self._staged)
        if extension == ".csv":
            return [f"GEOMETRY={self._csv_geometry(fields, geometry)}"]
        return formats.LAYER_OPTIONS.get(extension, [])

    def _check_texts(self, fields: QgsFields, batch: list[Any]) -> None:
        if formats.extension(self.path) in formats.UNFIT_TEXT:
            for index, field in enumerate(fields):
                values = [] if field.isNumeric() else [feature.attribute(index) for feature in batch]
                formats.check_texts(self.path, field.name(), [field.name(), *values])

    def _check_file(self, fields: QgsFields) -> None:
        extension = formats.extension(self.path)
        if extension == ".ods" and formats.formulas_to_text(self._staged):
            self._run.warn(
                Message(
                    "Texts that start with of:= are saved as text, but QGIS evaluates them when it opens an .ods "
                    "file. To use the result in QGIS, save it as a GeoPackage."
                )
            )
        if extension in formats.RENAMING_FORMATS:
            kept = field_names(self._staged)
            if lost := [name for name in fields.names() if name not in kept]:
                self._run.warn(
                    Message(
                        "This format cannot hold these field names, and has changed them: {names}. A GeoPackage "
                        "keeps them.",
                        names=", ".join(lost),
                    )
                )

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

    def _key_options(self, survey: Survey, fields: QgsFields) -> list[str]:
        """A GeoPackage takes a field called fid as its key, which would reorder or reject ordinary values."""
        index = survey.source.fields().lookupField("fid")
        if index < 0 or not self._staged.lower().endswith(".gpkg") or (index == 0 and self._keys_ascend(survey)):
            return []
        name = next(name for number in range(2, len(fields) + 3) if fields.lookupField(name := f"fid_{number}") < 0)
        return [f"FID={name}"]

    def _keys_ascend(self, survey: Survey) -> bool:
        """Whether the first field holds positive whole numbers that do."""
        layer = input_layer(self._run)
        # The saved keys of a GeoPackage are its features' ids, which have been read already.
        if layer and layer.storageType() == "GPKG" and layer.primaryKeyAttributes() == [0] and not layer.isEditable():
            keys = survey.readings.ids.tolist()
        else:
            request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes([0])
            keys = [feature.attribute(0) for feature in all_features(survey.source, request)]
        return all(type(key) is int for key in keys) and bool((np.diff([0, *keys]) > 0).all())

    def _stage_table(self, path: str, table: str, geometry: str | None, appending: bool) -> None:
        """A table of a GeoPackage may be written beside the input, but not over it."""
        parts = input_parts(self._run)
        if (parts.get("layerName") or table).casefold() == table.casefold():
            refuse_overwriting(path, [parts.get("path", "")])
        if appending or not path.lower().endswith(".gpkg"):
            return
        self._options += [f"GEOMETRY_NAME={geometry}"] if geometry else []
        self._staged = self.enter_context(staged_table(path, table, self._options))
        self._table = f"{path}|layername={table}"
        if self._defined and (project := self._value.destinationProject):
            name = self._value.destinationName or self._run.label(self._name)
            details = QgsProcessingContext.LayerDetails(name, project, self._name)
            self._run.context.addLayerToLoadOnCompletion(self._table, details)

    def _with_default_extension(self, path: str) -> str:
        layers = self._run.context.layersToLoadOnCompletion()
        if path in layers:
            layers[f"{path}.gpkg"] = layers.pop(path)
            self._run.context.setLayersToLoadOnCompletion(layers)
        return f"{path}.gpkg"


def _entries(values: np.ndarray | list[str | None], rows: np.ndarray) -> list[Any]:
    """The values at these rows, with None for NULL."""
    if isinstance(values, np.ndarray):
        numbers = np.full(len(rows), np.nan)
        numbers[rows != UNKNOWN] = values[rows[rows != UNKNOWN]]
        return np.where(np.isnan(numbers), None, numbers).tolist()  # type: ignore[call-overload]
    changed = tr("added or changed during the run")
    return [changed if row == UNKNOWN else values[row] for row in rows.tolist()]


def _flush(sink: Any) -> None:
    """In older versions of QGIS, the sink that Processing gives does not pass this on to the one that it wraps."""
    inner = sink.destinationSink() if hasattr(sink, "destinationSink") else sink
    if not inner.flushBuffer():
        raise not_written(inner.lastError())
