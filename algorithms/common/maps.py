"""What the tools for maps share: their outputs, which are put in place together, and the contours."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsWkbTypes,
)

from ...core.basics.arrays import Table
from ...core.basics.messages import InputError, Message
from ...core.gridding.options import check_can_grid
from ...jobs.outputs.table_files import load_table
from ...jobs.specs import Contours, Job
from .base import Run
from .map_styles import MapGroup, Part, contour_style
from .points import PointOutput, new_field
from .rasters import staged_rasters
from .readings import STEP
from .station_run import temporary_folder
from .styles import Scale, present
from .translation import tr
from .widgets import described, number


def contour_parameters(tooltip: str) -> tuple[Any, Any]:
    """INTERVAL, and CONTOURS with this tooltip."""
    lines = QgsProcessingParameterFeatureSink(
        "CONTOURS", tr("Contours"), QgsProcessing.SourceType.TypeVectorLine, optional=True
    )
    interval = number(
        "INTERVAL",
        tr("Contour interval"),
        tr("In the map's unit, usually mGal. Empty: a round number."),
        None,
        decimals=4,
    )
    return interval, described(lines, tooltip)


class MapRun(ExitStack):
    """The `rasters` are names of outputs. They and the contours replace older files only on a clean exit."""

    def __init__(self, run: Run, rasters: Sequence[str], inputs: Sequence[str]) -> None:
        super().__init__()
        check_can_grid()
        self._run, interval = run, run.optional_number("INTERVAL")
        if interval == 0:
            raise InputError("The contour interval is 0. Give one above zero, or none.")
        with ExitStack() as stack:
            # A failure here must release the outputs too.
            stack.push(self)
            self.folder = self.enter_context(temporary_folder())
            self.results, self.drafts = self.enter_context(staged_rasters(run, rasters, inputs))
            self.contours, self._lines, self._taken = None, None, list(self.results.values())
            if run.given("CONTOURS"):
                self.contours = Contours(os.path.join(self.folder, "contours.npz"), interval)
                self._lines = self.enter_context(PointOutput(run, inputs, "CONTOURS"))
                self.claim(self._lines.path)
            elif interval:
                run.warn(Message("The contour interval has no effect, since no contours are asked for."))
            self._worker = self.enter_context(run.worker())
            stack.pop_all()

    def claim(self, path: str) -> None:
        """Refuse a file that another output has."""
        if path and os.path.realpath(path) in map(os.path.realpath, self._taken):
            raise InputError("Both outputs are set to {path}. Give them different names.", path=path)
        self._taken += [path] if path else []

    def compute(self, job: Job) -> dict[str, Any]:
        return self._worker.run(job, [self.folder, *map(os.path.dirname, self.drafts)])

    def write_contours(self, crs: Any) -> None:
        if self.contours and self._lines:
            self._table, fields = load_table(self.contours.output), QgsFields()
            for name, kind in (("level", float), ("is_index", int)):
                fields.append(new_field(name, kind))
            batches, count = _features(self._table, fields), len(self._table["level"])
            self._lines.write(fields, QgsWkbTypes.Type.LineString, crs, batches, count, [])
            self.results = self.results | {"CONTOURS": self._lines.destination}

    def present_contours(self, group: MapGroup, unit: str) -> None:
        if self._lines:
            levels, interval = self._table["level"], float(self._table["interval"])
            scale = Scale.of(levels.min(), levels.max() + interval, unit) if len(levels) else Scale(1.0, unit)
            style = group.part(Part.CONTOURS, contour_style(interval, len(np.unique(levels)), scale))
            present(self._run, self._lines.destination, tr("Contours"), style, "CONTOURS")


def _features(table: Table, fields: QgsFields) -> Iterator[list[QgsFeature]]:
    shapes, ends = table["wkb"].tobytes(), [0, *table["ends"].tolist()]
    for first in range(0, len(ends) - 1, STEP):
        batch = []
        for line in range(first, min(first + STEP, len(ends) - 1)):
            (geometry := QgsGeometry()).fromWkb(shapes[ends[line] : ends[line + 1]])
            (feature := QgsFeature(fields)).setGeometry(geometry)
            feature.setAttributes([float(table["level"][line]), int(table["is_index"][line])])
            batch.append(feature)
        yield batch
