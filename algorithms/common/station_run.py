"""The steps that every algorithm on stations takes: a table to the worker, and its results to a layer."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Sequence
from contextlib import ExitStack
from typing import Any

import numpy as np

from ...core.basics.arrays import Table
from ...jobs.outputs.secrets import without_secrets
from ...jobs.outputs.table_files import load_table, no_temporary_room, save_table
from ...jobs.specs import RasterSource, TableJob, TableTask
from .base import Run
from .features import Survey
from .notes import note_texts, report_notes
from .points import PointOutput
from .rasters import files_of
from .styles import point_style, present

#: Shares of the progress bar at which the reading and the computing end.
READ, COMPUTED = 0.1, 0.8


def temporary_folder() -> tempfile.TemporaryDirectory[str]:
    try:
        return tempfile.TemporaryDirectory(prefix="gravterrain-")
    except OSError as error:
        raise no_temporary_room(tempfile.tempdir or "TMPDIR", error) from None


class StationOutput(ExitStack):
    """The layer is put in place only on a clean exit. It may not overwrite the `rasters`."""

    def __init__(self, run: Run, rasters: Sequence[RasterSource | None], name: str = "OUTPUT") -> None:
        super().__init__()
        self._run, run.span = run, (0.0, READ)
        self.output = self.enter_context(PointOutput(run, files_of(*rasters), name))

    def write(self, survey: Survey, results: Table, names: Sequence[str], shown: str, last: Sequence[str] = ()) -> None:
        """Add those of the `names` and the `last` that are among the results, with the note between them.

        The style will show the one `shown`.
        """
        self._run.span, self._shown = (COMPUTED, 1.0), (shown, results[shown])
        report_notes(self._run, results["notes"], results[shown])
        found = results | {"note": note_texts(results["notes"])}
        self.output.all_placed = bool(np.isfinite(survey.columns["x"]).all())
        self.output.extend(survey, {name: found[name] for name in (*names, "note", *last) if name in found})

    def present(self, name: str, unit: str) -> dict[str, Any]:
        field, values = self._shown
        style = point_style(self.output.names[field], values, unit)
        present(self._run, self.output.destination, without_secrets(name), style)
        return {"OUTPUT": self.output.destination}


class StationRun(StationOutput):
    """The worker loads while the stations are read."""

    def __init__(self, run: Run, rasters: Sequence[RasterSource | None]) -> None:
        super().__init__(run, rasters)
        with ExitStack() as stack:
            # A failure here must release the output too.
            stack.push(self)
            self._folder = self.enter_context(temporary_folder())
            self._worker = self.enter_context(run.worker())
            stack.pop_all()

    def compute(self, task: TableTask, survey: Survey) -> Table:
        job = TableJob(task, os.path.join(self._folder, "in.npz"), os.path.join(self._folder, "out.npz"))
        save_table(job.stations, survey.columns)
        self._run.span = READ, COMPUTED
        self._worker.run(job, [self._folder, *self.output.scratch])
        results = load_table(job.output)
        return results | {"notes": results["notes"] | survey.notes}
