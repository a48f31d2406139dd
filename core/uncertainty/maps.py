"""Error maps at the nodes of a DEM, a window at a time."""

from __future__ import annotations

from ..arrays import Window
from ..grid import GridOutput, survey_nodes
from ..messages import Message, Monitor
from ..model import TerrainModel
from ..multilevel.tiles import ROOT_LEVEL
from ..parallel import in_parallel
from ..settings import Settings, Voids
from ..terrain.dem import Dem
from ..terrain.neighbours import check_proportions
from ..terrain.rasters import Cache
from ..terrain.reach import GridPlaces
from .options import DEFAULT_SAMPLES, DemErrors, ErrorMethod
from .sigmas import sigma_raster
from .simulation import Simulation
from .surround import Surround

ERROR_BANDS = {ErrorMethod.SIMULATION: ("sd", "bias"), ErrorMethod.CLOSED_FORM: ("sd",)}
#: Shares of the progress bar at which the two readings and the summing end.
READ, SURROUNDED, SUMMED = 0.04, 0.1, 0.97


def map_errors(
    dem: Dem,
    window: Window,
    settings: Settings,
    errors: DemErrors,
    method: ErrorMethod,
    output: GridOutput,
    monitor: Monitor,
) -> None:
    """Write the method's `ERROR_BANDS` (mGal) for each node of `window` to `output`."""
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
    output.start()
    if method == ErrorMethod.CLOSED_FORM:
        from .closed_form import SIDE, ClosedForm

        if (errors.samples, errors.seed) != (DEFAULT_SAMPLES, 0):
            monitor.warn(Message("The samples and the seed have no effect: only the simulation uses them."))
        closed_form = ClosedForm(model, errors, sigma_raster(grid, errors.sigma, Cache()))
        parts = [part.moved(window.top, window.left) for part in Window.whole(window.shape).split(SIDE)]
        for number, part in enumerate(parts, 1):
            output.write(part, closed_form(part))
            monitor.stage(READ, 1)(number / len(parts))
        return
    surround = Surround(grid, places, settings, errors.sigma, monitor.stage(READ, SURROUNDED))
    simulation, parts = Simulation(surround, model.nodes, errors), window.split(1 << ROOT_LEVEL - 1)
    for values, part in zip(in_parallel(simulation, parts, settings.threads, monitor.stage(SURROUNDED, SUMMED)), parts):
        output.write(part, values)
    simulation.report_sampling_error(sample, window, monitor)
    monitor.progress(1.0)
