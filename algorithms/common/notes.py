"""The stations' notes in words."""

from __future__ import annotations

import numpy as np

from ...core.basics.messages import Message
from ...core.survey.results import Note
from .base import Run
from .translation import tr


def note_texts(flags: np.ndarray) -> list[str | None]:
    texts = {
        Note.NO_POSITION: tr("no single valid position"),
        Note.OFF_DEM: tr("outside the DEM"),
        Note.NO_HEIGHT: tr("no valid height"),
        Note.NO_DEPTH: tr("no water depth, or no ground under the meter"),
        Note.NO_ESTIMATE: tr("a compartment has no height"),
        Note.NO_GRAVITY: tr("no valid absolute gravity"),
        Note.NO_CORRECTION: tr("no terrain correction"),
        Note.NO_VALUE: tr("no value"),
        Note.OFF_MAP: tr("outside the map"),
        Note.OUTLIER: tr("disagrees with its neighbours: check its gravity, height and position"),
        Note.PLACEHOLDER: tr("a placeholder such as -99 or -9999 was taken as missing"),
        Note.BESIDE_GAP: tr("next to a gap in the correction grid"),
        Note.IN_GROUND: tr("inside the terrain, as the DEM's cells shape it"),
        Note.ON_EDGE: tr("on the step between two cells, where gradients are infinite"),
        Note.TOO_CLOSE: tr("too close to the ground for this method"),
        Note.NO_GEOID: tr("outside the geoid"),
        Note.NEAR_POLE: tr("next to a pole: cells are flat and not bent"),
        Note.AT_SHORE: tr("at a shore: sensitive to where the DEM puts it"),
        Note.OVER_WATER: tr("above the DEM's water, so the ground was not bent to it"),
        Note.AT_SEAM: tr("next to ground from a coarser DEM"),
        Note.OVER_VOID: tr("over a void in the DEM"),
        Note.BENT: tr("ground bent by over half a cell: check position and height"),
        Note.MOVED: tr("moved by over half a cell: check position and height"),
    }
    joined = {
        value: "; ".join(text for flag, text in texts.items() if value & flag) or None
        for value in np.unique(flags).astype(int).tolist()
    }
    return [joined[value] for value in flags.astype(int).tolist()]


def report_notes(run: Run, flags: np.ndarray, values: np.ndarray) -> None:
    if flags.any():
        run.warn(
            Message(
                "Stations: {total:,}. With a note: {noted:,}. Without a result: {missing:,}.",
                total=len(values),
                noted=np.count_nonzero(flags),
                missing=np.isnan(values).sum(),
            )
        )
