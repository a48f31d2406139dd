"""From stations to a map: its cells, the surface, the blanks, and how well it predicts."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..basics.arrays import BoolArray, FloatArray, Window
from ..basics.messages import InputError, Message, Monitor, Stage
from ..execution.memory import MB, PROCESS
from .layout import Box, Frame, Spread
from .options import MapSettings, round_number
from .spline import NARROW, NODE_BYTES, POINT_BYTES, Plane, Scattered, spline
from .validation import cross_validate

#: Stations outside the extent shape the map from up to so many spacings away, but between these numbers of cells.
MARGIN_SPACINGS, LEAST_MARGIN, WIDEST_MARGIN = 4.0, 8, 100
#: Without an extent, the map reaches so many spacings beyond the stations.
BORDER_SPACINGS = 0.5
#: Unless every station's misfit is wanted, the map's error comes from at most so many.
MOST_VALIDATED = 50_000
#: Shares of the progress bar at which the layout and the surface end.
LAID_OUT, SOLVED = 0.05, 0.85


class MapResult(NamedTuple):
    """The `values` are by row from the north and by column, with NaN for blanks.

    By station: `misfits` are their values less what their neighbours predict, or NaN where that was not computed, and
    the `outliers` disagree with their neighbours. `rms` is of the misfits on the map. `blanking` is in metres.
    """

    values: FloatArray
    frame: Frame
    blanking: float
    misfits: FloatArray
    outliers: BoolArray
    rms: float


def map_stations(
    stations: FloatArray, extent: Box | None, settings: MapSettings, monitor: Monitor, every_misfit: bool = True
) -> MapResult:
    """`stations` has x (m), y (m) and the values along its first axis. Those with a NaN are left out."""
    used = np.flatnonzero(np.isfinite(stations).all(axis=0))
    x, y, values = stations[:, used]
    if not len(used) or not Box.around(x, y).longer_side:
        raise InputError("A map needs values at two places or more. Check the field, and any selection of stations.")
    spread = Spread(x, y)
    frame = _lay_out(spread, extent, settings)
    if not (on_map := frame.box.holds(x, y)).any():
        raise InputError("No station lies inside the extent. Check the extent and its CRS, or leave it empty.")
    points = Scattered(*frame.places(x, y), values)
    solved = _solved_window(frame, points, on_map, spread)
    _check_memory(frame, solved, len(used), settings.memory_limit)
    blanking = spread.usual_blanking(frame.cell) if settings.blanking is None else settings.blanking
    _report_layout(spread, frame, blanking, monitor)
    monitor.progress(LAID_OUT)

    points = points._replace(rows=points.rows - solved.top, columns=points.columns - solved.left)
    shaping = (np.minimum(points.rows, points.columns) >= 0) & (points.rows <= solved.shape[0] - 1)
    shaping &= points.columns <= solved.shape[1] - 1
    plane = Plane.through(points.take(shaping))
    points, used, on_map = plane.taken_from(points.take(shaping)), used[shaping], on_map[shaping]
    surface = spline(solved.shape, points, settings.tension, Stage(monitor, LAID_OUT, SOLVED))
    plane.add_to(surface)
    surface = surface[Window.whole(frame.shape).within(solved)]
    if 0 < blanking < math.inf:
        surface[~spread.within(frame, blanking)] = np.nan
        if np.isnan(surface).all():
            raise InputError(
                "No cell's centre lies within {distance:g} m of a station, so the map would be blank. Give a longer "
                "blanking distance, in metres.",
                distance=blanking,
            )

    wanted = np.flatnonzero(on_map)
    if is_sampled := len(wanted) > MOST_VALIDATED and not every_misfit:
        wanted = np.sort(np.random.default_rng(0).choice(wanted, MOST_VALIDATED, replace=False))
    errors, outlying = cross_validate(points, wanted, settings.tension, monitor.stage(SOLVED, 1))
    by_station, suspect = np.full(stations.shape[1], np.nan), np.zeros(stations.shape[1], bool)
    by_station[used[wanted]] = errors
    suspect[used[wanted]] = outlying & (not is_sampled)
    return MapResult(surface, frame, blanking, by_station, suspect, float(np.sqrt(np.mean(errors**2))))


def _lay_out(spread: Spread, extent: Box | None, settings: MapSettings) -> Frame:
    if extent and not (np.isfinite(extent).all() and extent.east > extent.west and extent.north > extent.south):
        raise InputError("The extent has no area. Draw it again, or leave it empty.")
    # An absurd size is to be refused for its memory, and must not overflow before that.
    cell = max(
        settings.cell_size or spread.usual_cell(extent or spread.box), 1e-12 * (extent or spread.box).longer_side
    )
    return Frame.covering(extent or spread.box.widened(max(BORDER_SPACINGS * spread.spacing, cell), cell), cell)


def _solved_window(frame: Frame, points: Scattered, on_map: BoolArray, spread: Spread) -> Window:
    """The frame's cells, and a margin that holds the stations nearby. It has at least one cell all around."""
    whole = Window.whole(frame.shape)
    margin = (
        1 if on_map.all() else int(np.clip(MARGIN_SPACINGS * spread.spacing / frame.cell, LEAST_MARGIN, WIDEST_MARGIN))
    )
    top, left = (min(math.floor(places.min()), -1) for places in points[:2])
    bottom, right = (max(math.ceil(places.max()), size) + 1 for places, size in zip(points[:2], frame.shape))
    return Window(top, left, bottom, right).overlap(whole.grown(margin, margin))


def _check_memory(frame: Frame, solved: Window, count: int, limit: int) -> None:
    room = (limit - PROCESS) * MB - count * POINT_BYTES
    if room <= 0:
        raise InputError(
            "{count:,} stations need more than the memory limit of {limit:,} MB. Raise it, or grid fewer at a time.",
            count=count,
            limit=limit,
        )
    if (excess := solved.size * NODE_BYTES / room) > 1:
        # A narrow grid shrinks along one side only.
        growth = max(math.sqrt(excess), excess / min(solved.shape) * 3)
        raise InputError(
            "Cells of {cell:g} m make a grid of {columns:,} × {rows:,}, which needs more than the memory limit of "
            "{limit:,} MB. Cells of {fitting:g} m would fit. The cell size is in metres.",
            cell=frame.cell,
            columns=frame.shape[1],
            rows=frame.shape[0],
            limit=limit,
            fitting=round_number(1.02 * growth * frame.cell, upwards=True),
        )


def _report_layout(spread: Spread, frame: Frame, blanking: float, monitor: Monitor) -> None:
    monitor.inform(
        Message(
            "The stations are about {spacing:,g} m apart. The map has {columns:,} × {rows:,} cells of {cell:,g} m.",
            spacing=float(f"{spread.spacing:.2g}"),
            columns=frame.shape[1],
            rows=frame.shape[0],
            cell=frame.cell,
        )
    )
    if blanking:
        monitor.inform(Message("It is blank beyond {distance:,g} m from a station.", distance=blanking))
    if spread.width_over_length < NARROW:
        monitor.warn(
            Message(
                "The stations lie along one line, so they say nothing of the field across it. The map holds only on "
                "that line. Plot a profile instead, or add stations to its sides."
            )
        )
