"""Terrain corrections at the nodes of a DEM, a window at a time."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Protocol

import numpy as np

from .arrays import FloatArray, Window
from .constants import DEFAULT_TOLERANCE
from .coverage import Coverage, report_coverage
from .direct import SAMPLE
from .messages import InputError, Message, Monitor
from .model import TerrainModel
from .multilevel.check import checked, hardest_of
from .multilevel.tiles import ROOT_LEVEL, Tiles
from .parallel import in_parallel
from .settings import Method, Sea, Settings, SpectralSettings
from .terrain.dem import Dem
from .terrain.reach import GridPlaces

#: Shares of the progress bar at which the reading and the summing end.
READ, SUMMED = 0.15, 0.97
#: Coverage is measured at about this many nodes along each side.
COVERAGE_NODES = 7


class GridOutput(Protocol):
    def start(self) -> None:
        """Discard whatever was written. Called before the first window, and again if the run is repeated."""

    def write(self, window: Window, values: FloatArray) -> None:
        """Take the values of one window of the DEM, with NaN where there is none."""


class _Moved:
    """Takes windows of a grid with a collar."""

    def __init__(self, output: GridOutput, cells: int) -> None:
        self._output, self._cells = output, cells

    def start(self) -> None:
        self._output.start()

    def write(self, window: Window, values: FloatArray) -> None:
        self._output.write(window.moved(self._cells, self._cells), values)


def correct_grid(
    dem: Dem,
    window: Window,
    settings: Settings,
    output: GridOutput,
    monitor: Monitor,
    spectral: SpectralSettings | None = None,
) -> None:
    """Write the correction (mGal) at each node of `window` to `output`."""
    spectral = spectral or SpectralSettings()
    _report_unused(settings, spectral, monitor)
    model = TerrainModel(dem, GridPlaces(dem.ground, window), settings, monitor, monitor.stage(0, READ))
    if settings.method in (Method.HYBRID, Method.LINEAR) and (
        not model.is_simple or dem.outer or settings.sea is Sea.EQUIVALENT_ROCK
    ):
        raise InputError(
            "The FFT methods take one DEM of one density on a plane, without water or ice. Use the automatic method."
        )
    grid = model.grids[0]
    window, output = window.moved(grid.collar, grid.collar), _Moved(output, -grid.collar)
    parts = window.split(1 << ROOT_LEVEL)
    sample, count = survey_nodes(model, window, monitor)
    if settings.method is Method.DIRECT:
        _direct(model, parts, sample, count, output, monitor)
    elif settings.method is not Method.AUTOMATIC:
        from .spectral import hybrid, linear

        method = hybrid.correct if settings.method is Method.HYBRID else linear.correct
        output.start()
        for part, values in method(model, window, spectral, monitor, monitor.stage(READ, 1)):
            output.write(part, values)
    else:
        checked(
            partial(_automatic, model, parts, output, monitor),
            partial(model.at_points, grid),
            settings.tolerance,
            monitor,
        )
    monitor.progress(1.0)


def _report_unused(settings: Settings, spectral: SpectralSettings, monitor: Monitor) -> None:
    if settings.method is not Method.HYBRID and replace(spectral, fill_steep=False) != SpectralSettings():
        monitor.warn(
            Message("The separating radius, inner rule and terms have no effect: only the hybrid method uses them.")
        )
    if settings.method is not Method.LINEAR and spectral.fill_steep:
        monitor.warn(Message("Steep nodes were not replaced: only the linear FFT method needs that."))
    if settings.method is not Method.AUTOMATIC and settings.tolerance != DEFAULT_TOLERANCE:
        monitor.warn(Message("The tolerance has no effect: only the automatic method uses it."))


def survey_nodes(model: TerrainModel, window: Window, monitor: Monitor) -> tuple[FloatArray, int]:
    """The rows and columns of a few nodes that get a result, and about how many do. Reports their coverage."""
    sample, count = _sample_nodes(model, window)
    if not count:
        raise InputError(
            "The DEM has no valid heights inside the extent. Choose another extent, or interpolate the voids."
        )
    report_coverage(Coverage(model, model.grids[0]).at(*sample), monitor)
    return sample, count


def _sample_nodes(model: TerrainModel, window: Window) -> tuple[FloatArray, int]:
    spans = (window.top, window.bottom - 1), (window.left, window.right - 1)
    nodes = np.stack(np.meshgrid(*(np.linspace(*span, COVERAGE_NODES).round() for span in spans))).reshape(2, -1)
    valid = ~np.isnan(model.nodes.around(nodes[0].astype(int), nodes[1].astype(int), (0, 0)).ravel())
    if valid.sum() >= COVERAGE_NODES:
        return nodes[:, valid], round(window.size * valid.mean())
    found, count = [], 0
    for part in window.split(1 << ROOT_LEVEL):
        cells = np.argwhere(~np.isnan(model.nodes.read(part))) + (part.top, part.left)
        found.append(cells[:: 1 + len(cells) // COVERAGE_NODES])
        count += len(cells)
    nodes = np.concatenate(found).astype(float)
    return nodes[:: 1 + len(nodes) // SAMPLE].T, count


def _automatic(
    model: TerrainModel, parts: list[Window], output: GridOutput, monitor: Monitor, tolerance: float
) -> tuple[None, list[FloatArray]]:
    output.start()
    candidates, work = [], partial(_correct_part, model, tolerance)
    for (grid, hardest), part in zip(
        in_parallel(work, parts, model.settings.threads, monitor.stage(READ, SUMMED)), parts
    ):
        output.write(part, grid)
        candidates += [] if hardest is None else [hardest]
    return None, candidates


def _correct_part(model: TerrainModel, tolerance: float, part: Window) -> tuple[FloatArray, FloatArray | None]:
    levels = model.nodes.read(part)
    grid = np.full(part.shape, np.nan)
    if np.isnan(levels).all():
        return grid, None
    tiles, order = Tiles.of_nodes(model.ground, part, levels)
    values = model.at_tiles(model.grids[0], tiles, tolerance, (part, levels, order))
    grid.put(order, values)
    return grid, hardest_of(tiles, values)


def _direct(
    model: TerrainModel, parts: list[Window], sample: FloatArray, count: int, output: GridOutput, monitor: Monitor
) -> None:
    model.check_direct(model.ground.positions(*sample), count, monitor)
    output.start()
    shares = READ + (1 - READ) * np.cumsum([0] + [part.size for part in parts]) / sum(part.size for part in parts)
    for part, start, end in zip(parts, shares, shares[1:]):
        grid = model.nodes.read(part)
        rows, columns = np.nonzero(grid == grid)
        places = rows + float(part.top), columns + float(part.left)
        grid[rows, columns] = model.directly(model.grids[0], *places, grid[rows, columns], monitor.stage(start, end))
        output.write(part, grid)
