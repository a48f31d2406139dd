"""What an isostatic anomaly takes off the complete Bouguer anomaly."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..basics.arrays import FloatArray
from ..basics.constants import EARTH_RADIUS
from ..basics.messages import Message, Monitor, Silent
from ..basics.settings import Element, Settings
from ..masses.dem import Dem, Layer
from ..masses.masses import Masses
from ..masses.models import Wanted
from ..masses.options import MassKind, MassModel, check_isostasy
from ..quantities.field import MassField
from ..targets.points import Points
from .coverage import Coverage
from .driver import READ, compute
from .effect_masses import is_wide
from .stations import Survey, progress_spans

#: Coverage of the far zone is measured at about this many stations, and is whole from this share on.
COVERAGE_POINTS, WHOLE_FAR_ZONE = 16, 0.99


def isostatic_at(
    dem: Dem,
    places: Mapping[Layer, FloatArray],
    heights: FloatArray,
    settings: Settings,
    model: MassModel,
    far_zone: bool,
    monitor: Monitor,
) -> FloatArray:
    """The compensation's attraction (mGal, positive down) within the radius, at stations at `heights` (m).

    The `far_zone` adds that of the topography and its compensation beyond the radius, as far as the DEMs reach. For the
    whole Earth, the Bouguer anomaly already lacks all the topography, so this is all the compensation alone.
    """
    check_isostasy(settings.geometry)
    values = np.full(len(heights), np.nan)
    if not len((survey := Survey(dem, places, np.zeros(len(heights), np.int64))).placed):
        return values
    far_zone = far_zone and settings.ring.outer < 2 * EARTH_RADIUS
    model = replace(model, kind=MassKind.COMPENSATED_TOPOGRAPHY if far_zone else MassKind.COMPENSATION)
    # Field estimates stand for the ground within an inner radius, but not for its compensation.
    summed = replace(settings, inner_radius=0.0, element=Element.TESSEROID)
    summed = replace(summed, radius=math.pi * EARTH_RADIUS) if far_zone else summed
    around, wanted = survey.around(), Wanted(model, topography_beyond=settings.radius)
    # The terrain correction has read the same ground, and has said what is wrong with it.
    masses = Masses(
        dem, around, summed, Silent(monitor), monitor.stage(0, READ), warn=False, double=is_wide(summed), wanted=wanted
    )
    masses.report_faults(around, settings.radius, monitor)
    groups, field, shares = [], MassField(masses, ["g_z"]), [np.zeros(0)]
    for nested, chosen, at in survey.by_dem(masses):
        if (known := np.isfinite(heights[chosen])).any():
            groups.append((chosen[known], Points(nested, at[0, known], at[1, known], heights[chosen[known]])))
    for (chosen, points), span in zip(groups, progress_spans([len(chosen) for chosen, _ in groups])):
        (values[chosen],) = compute(field, masses, points, settings.tolerance, monitor, monitor.stage(*span))
        if far_zone:
            sample = np.s_[:: 1 + len(chosen) // COVERAGE_POINTS]
            shares.append(Coverage(masses, points.dem).at(points.rows[sample], points.columns[sample]))
    if (share := np.concatenate(shares).min(initial=1)) < WHOLE_FAR_ZONE:
        monitor.warn(
            Message(
                "The DEMs cover only {share:.1f} % of the Earth, so the far zone of the isostatic correction is not "
                "complete. What is missing is smooth, but often 10 mGal or more. Add a global DEM with the sea floor "
                "to the further DEMs, or untick the far zone.",
                share=100 * share,
            )
        )
    return values
