"""The jobs on grids: a DEM in, and a raster out. The rarer calculations are loaded only when they are wanted."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, NamedTuple

from ...core.basics.arrays import Window
from ...core.basics.messages import Monitor
from ...core.basics.settings import Method, Settings
from ...core.calculations.correction_grid import correct_grid
from ...core.execution.tiling import Tiler
from ...core.masses.dem import Dem
from ...core.masses.options import MassKind
from ...core.uncertainty.options import ErrorMethod
from ..large.cluster import connect
from ..large.space import check_space, ground_share
from ..large.work_folder import WorkFolder
from ..outputs.raster_output import RasterOutput, as_metadata
from ..rasters.bands import Band
from ..rasters.georeference import Georeference
from ..rasters.layers import open_dem
from ..specs import EffectJob, ErrorJob, GradientJob, GridJob, RadiiJob, Surroundings


class _Grid(NamedTuple):
    dem: Dem
    window: Window
    tiler: Tiler
    output: RasterOutput
    frame: Georeference


def corrections(job: GridJob, monitor: Monitor) -> dict[str, Any]:
    settings = dataclasses.asdict(job.settings)
    if job.settings.method in (Method.HYBRID, Method.LINEAR):
        settings |= dataclasses.asdict(job.spectral)
    with _on_grid(job, {"tc": "mGal"}, settings, monitor) as grid:
        correct_grid(grid.dem, grid.window, job.settings, grid.tiler, job.spectral)
    return grid.output.statistics[0].summary()


def errors(job: ErrorJob, monitor: Monitor) -> dict[str, Any]:
    from ...core.uncertainty.maps import ERROR_BANDS, map_errors

    method = ErrorMethod(job.method)
    settings = _mass_settings(job.settings) | dataclasses.asdict(job.errors) | {"method": method}
    with _on_grid(job, dict.fromkeys(ERROR_BANDS[method], "mGal"), settings, monitor) as grid:
        map_errors(grid.dem, grid.window, job.settings, job.errors, method, grid.tiler)
    return {}


def gradients(job: GradientJob, monitor: Monitor) -> dict[str, Any]:
    from ...core.calculations.gradient_grid import map_gradients
    from ...core.quantities.gradient_components import UNITS

    settings = _mass_settings(job.settings) | dataclasses.asdict(job.options) | {"height": job.height}
    with _on_grid(job, UNITS, settings, monitor) as grid:
        base = map_gradients(grid.dem, grid.window, job.height, job.settings, job.options, grid.tiler)
        grid.output.metadata["BASE"] = str(base)
    return {"BASE": base}


def effects(job: EffectJob, monitor: Monitor) -> dict[str, Any]:
    from ...core.calculations.effect_grid import map_effect, write_reference

    model, units = job.model, job.options.units(job.model)
    used = [name for name in model.in_use if not (job.surroundings.reference and name == "reference_width")]
    settings = dataclasses.asdict(job.settings) | {"masses": model.kind} | {name: getattr(model, name) for name in used}
    settings |= {"height_mode": job.options.height_mode, "height": job.height}
    settings |= {"harmonic": job.options.harmonic} if "harmonic" in units else {}
    with _on_grid(job, units, settings, monitor, any_depth=model.kind is MassKind.LAYER) as grid, ExitStack() as stack:
        if job.reference_output:
            surface = RasterOutput(
                job.reference_output, grid.frame, grid.window, {"reference": "m"}, grid.output.metadata
            )
            stack.callback(surface.abandon)
        masses = map_effect(grid.dem, grid.window, job.height, job.settings, model, job.options, grid.tiler)
        if job.reference_output:
            write_reference(masses, grid.window, surface)
            surface.finish()
    return {}


def radii(job: RadiiJob, monitor: Monitor) -> dict[str, Any]:
    from ...core.calculations.radii import find_radii

    with _on_grid(job, {"range": "m", "steep_radius": "m"}, {}, monitor) as grid:
        found = find_radii(grid.dem, grid.window, job.settings, grid.tiler)
    return {name.upper(): value for name, value in found._asdict().items()}


@contextmanager
def _on_grid(
    job: GridJob | ErrorJob | GradientJob | EffectJob | RadiiJob,
    bands: dict[str, str],
    settings: dict[str, Any],
    monitor: Monitor,
    any_depth: bool = False,
) -> Iterator[_Grid]:
    """Whatever can be refused quickly is refused before any ground is read."""
    around = getattr(job, "surroundings", Surroundings())
    with open_dem(job.dem, around, monitor, any_depth) as (dem, opened), ExitStack() as stack:
        grid, running = opened[dem].georeference, job.running
        window = grid.window(job.extent)
        folder = WorkFolder(running.work_folder, job, monitor) if running.work_folder else None
        values = len(bands) * window.size * ground_share(dem.values, window)
        check_space(values, job.output, str(folder.path) if folder else "", folder.size if folder else 0, monitor)
        cluster = (
            stack.enter_context(connect(running.scheduler, [job.dem, *around.sources], monitor))
            if running.scheduler
            else None
        )
        output = RasterOutput(job.output, grid, window, bands, _metadata(opened[dem], around, settings))
        stack.callback(output.abandon)
        yield _Grid(
            dem,
            window,
            Tiler(output if job.output else None, monitor, folder.store if folder else None, cluster),
            output,
            grid,
        )
        if job.output:
            output.finish()


def _mass_settings(settings: Settings) -> dict[str, Any]:
    names = "radius", "density", "voids", "geometry", "sea", "water_density", "ice_density"
    return {name: getattr(settings, name) for name in names + ("lake_density",) * bool(settings.lake_density)}


def _metadata(band: Band, around: Surroundings, settings: dict[str, Any]) -> dict[str, str]:
    """Every setting that shaped the result, under its parameter's name."""
    rasters = {
        "density_raster": around.density,
        "water_surface": around.water,
        "ice_thickness": around.ice,
        "sigma_raster": around.sigma,
        "reference": around.reference,
    }
    values = {"dem": band.source.path, "band": band.source.band, "dem_unit": f"{band.factor:.9g} m"} | settings
    values |= {name: source.path for name, source in rasters.items() if source}
    values["outer_dems"] = "; ".join(source.path for source in around.outer) or None
    return as_metadata(values)
