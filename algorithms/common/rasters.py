"""Raster layers in and out."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingParameterDefinition, QgsRasterLayer

from ...core.basics.messages import InputError
from ...jobs.outputs.raster_output import raster_driver
from ...jobs.outputs.staging import staged
from ...jobs.rasters import mosaics
from ...jobs.rasters.formats.conversion import file_behind
from ...jobs.specs import DemUnit, Job, RasterSource
from .base import Run
from .raster_inputs import raster_input
from .raster_inputs import wkt as wkt

OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional


def raster_layer(run: Run, name: str) -> QgsRasterLayer:
    """For its name and its cells. Its source may be a temporary copy of the user's file."""
    return raster_input(run, name).layer


def raster_source(run: Run, name: str, band: int = 1, unit: DemUnit = DemUnit.AS_TAGGED) -> RasterSource:
    return replace(raster_input(run, name).band(band), unit=unit)


def optional_source(run: Run, name: str) -> RasterSource | None:
    return raster_source(run, name) if run.given(name) else None


def files_of(*sources: RasterSource | None) -> list[str]:
    """Every file that the sources read, a mosaic's parts included."""
    names = [name for source in sources if source for name in mosaics.files_of(source.path)]
    return [file_behind(name) or name for name in names]


def run_raster_job(
    run: Run, make_job: Callable[..., Job], inputs: list[RasterSource], further: str = ""
) -> dict[str, Any]:
    """Run the job that `make_job` gives for a path to write, and put its raster in the place of OUTPUT, if set.

    If a `further` raster output is named and set, `make_job` gets a path for that too.
    """
    names = ["OUTPUT"] + [further] * bool(further and run.given(further))
    if not run.given("OUTPUT") and run.algorithm.parameterDefinition("OUTPUT").flags() & OPTIONAL:
        with run.worker() as worker:
            return worker.run(make_job(""))
    with staged_rasters(run, names, files_of(*inputs)) as (outputs, paths), run.worker() as worker:
        results = worker.run(make_job(*paths), list(map(os.path.dirname, paths)))
    return {**outputs, **results}


@contextmanager
def staged_rasters(run: Run, names: Sequence[str], inputs: Sequence[str]) -> Iterator[tuple[dict[str, str], list[str]]]:
    """The path of each raster output by its name, and the paths to write instead, which replace those on success."""
    outputs = {name: run.algorithm.parameterAsOutputLayer(run.parameters, name, run.context) for name in names}
    if len(set(map(os.path.abspath, outputs.values()))) < len(outputs):
        raise InputError("Both outputs are {path}. Choose a file for each.", path=outputs["OUTPUT"])
    for output in outputs.values():
        if output.startswith("/vsi"):
            raise InputError("{path} is not a file on disk. Choose an ordinary file, or a temporary one.", path=output)
        raster_driver(output)
    with ExitStack() as stack:
        yield outputs, [stack.enter_context(staged(output, inputs)) for output in outputs.values()]
