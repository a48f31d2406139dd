"""Error maps at the nodes of a DEM, a window at a time."""

from __future__ import annotations

from functools import partial

from ..arrays import Window
from ..grid import survey_nodes
from ..messages import Message, Progress
from ..model import TerrainModel
from ..multilevel.tiles import ROOT_LEVEL
from ..settings import Settings, Voids
from ..terrain.dem import Dem
from ..terrain.neighbours import check_proportions
from ..terrain.reach import GridPlaces, chunks_in_reach
from ..tiling import Task, Tile, Tiler
from .options import DEFAULT_SAMPLES, DemErrors, ErrorMethod
from .sigmas import sigma_pyramid
from .simulation import Simulation
from .surround import Surround

ERROR_BANDS = {ErrorMethod.SIMULATION: ("sd", "bias"), ErrorMethod.CLOSED_FORM: ("sd",)}
#: The memory (MB) that a simulated tile takes.
TILE_SIZE = 90
#: Shares of the progress bar at which the two readings and the summing end.
READ, SURROUNDED, SUMMED = 0.04, 0.1, 0.97


def map_errors(
    dem: Dem,
    window: Window,
    settings: Settings,
    errors: DemErrors,
    method: ErrorMethod,
    tiler: Tiler,
) -> None:
    """Write the method's `ERROR_BANDS` (mGal) for each node of `window`."""
    monitor = tiler.monitor
    check_proportions(dem.ground, window)
    places = GridPlaces(dem.ground, window)
    model = TerrainModel(dem, places, settings, monitor, monitor.stage(0, READ))
    grid, (sample, _) = model.grids[0], survey_nodes(model, window, monitor)
    if settings.voids is Voids.INTERPOLATE:
        monitor.warn(
            Message(
                "Interpolated cells get the same error as measured ones, though theirs is far larger. "
                "Near voids the map is too hopeful, unless a raster of errors says otherwise."
            )
        )
    if method == ErrorMethod.CLOSED_FORM:
        from .closed_form import ClosedForm

        if (errors.samples, errors.seed) != (DEFAULT_SAMPLES, 0):
            monitor.warn(Message("The samples and the seed have no effect: only the simulation uses them."))
        reached = chunks_in_reach(grid.ground, places, settings.radius)
        sigmas = sigma_pyramid(model, grid, errors.sigma, reached, monitor.stage(READ, SURROUNDED))
        tiler.run(model, ClosedForm(model, errors, sigmas).task(window), monitor.stage(SURROUNDED, 1))
        return
    surround = Surround(model, grid, places, errors.sigma, monitor.stage(READ, SURROUNDED))
    simulation, parts = Simulation(surround, model.nodes, errors), window.split(1 << ROOT_LEVEL - 1)
    task = Task("simulation", partial(_as_tile, simulation), parts, TILE_SIZE, further=surround.pyramids[1:])
    tiler.run(model, task, monitor.stage(SURROUNDED, SUMMED))
    simulation.report_sampling_error(sample, window, monitor)
    monitor.progress(1.0)


def _as_tile(simulation: Simulation, part: Window, _: Progress) -> Tile:
    return Tile(simulation(part))
