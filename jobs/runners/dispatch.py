"""Finding the function that carries out a job."""

from __future__ import annotations

import importlib
from collections.abc import Callable
from typing import Any

from ...core.basics.messages import Monitor
from .. import specs
from ..outputs.table_files import load_table, save_table
from ..rasters.configuration import raise_gdal_errors

#: The module and function for each job. Only the one that is needed is loaded.
_RUNNERS = {
    specs.SetupJob: ("setup", "examine"),
    specs.GridJob: ("grids", "corrections"),
    specs.ErrorJob: ("grids", "errors"),
    specs.GradientJob: ("grids", "gradients"),
    specs.EffectJob: ("grids", "effects"),
    specs.StationEffectJob: ("stations", "mass_effects"),
    specs.RadiiJob: ("grids", "radii"),
    specs.MapJob: ("maps", "make_map"),
    specs.FilterJob: ("maps", "filter_map"),
    specs.GridExportJob: ("maps", "export_grid"),
    specs.TableJob: ("dispatch", "run_on_table"),
    specs.StationJob: ("stations", "terrain_corrections"),
    specs.AnomalyJob: ("anomalies", "reduce_stations"),
    specs.FlightJob: ("stations", "terrain_gradients"),
}


def run_job(job: specs.Job, monitor: Monitor) -> dict[str, Any]:
    """Run a job in this process, and leave GDAL's error handling as it was."""
    quiet = raise_gdal_errors()
    try:
        return _runner(job)(job, monitor)
    finally:
        for module in quiet:
            module.DontUseExceptions()


def run_on_table(job: specs.TableJob, monitor: Monitor) -> dict[str, Any]:
    save_table(job.output, _runner(job.task)(job.task, load_table(job.stations), monitor))
    return {}


def _runner(job: object) -> Callable[..., dict[str, Any]]:
    module, function = _RUNNERS[type(job)]
    return getattr(importlib.import_module(f".{module}", __package__), function)
