"""Carrying out a job: files in, the core in between, files out."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from osgeo import gdal, osr

from ..core.messages import Monitor
from . import anomalies, grids, setup, specs, stations


def run_job(job: specs.Job, monitor: Monitor) -> dict[str, Any]:
    """Run a job in this process, and leave GDAL's error handling as it was."""
    quiet = [module for module in (gdal, osr) if not module.GetUseExceptions()]
    for module in quiet:
        module.UseExceptions()
    try:
        return _RUNNERS[type(job)](job, monitor)
    finally:
        for module in reversed(quiet):
            module.DontUseExceptions()


def _run_on_table(job: specs.TableJob, monitor: Monitor) -> dict[str, Any]:
    with np.load(job.stations) as stored:
        table = dict(stored)
    np.savez(job.output, **_RUNNERS[type(job.task)](job.task, table, monitor))
    return {}


_RUNNERS: dict[type, Callable[..., dict[str, Any]]] = {
    specs.SetupJob: setup.examine,
    specs.GridJob: grids.corrections,
    specs.ErrorJob: grids.errors,
    specs.GradientJob: grids.gradients,
    specs.RadiiJob: grids.radii,
    specs.TableJob: _run_on_table,
    specs.StationJob: stations.terrain_corrections,
    specs.AnomalyJob: anomalies.reduce_stations,
    specs.FlightJob: stations.terrain_gradients,
}
