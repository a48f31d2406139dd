"""The terrain correction that a meter off the ground would have if its own column reached all around.

The Bouguer term already holds that column, so this is taken off the correction at the sensor. It is summed over the
very cells that the correction covers, so that gaps and the ragged rim cancel too.
"""

from __future__ import annotations

import numpy as np

from ..basics.arrays import FloatArray
from ..basics.messages import Monitor
from ..masses.masses import Masses
from ..masses.terrain import NestedDem
from ..near_zone.ties import Ties
from ..quantities.correction import TerrainCorrection
from ..survey.meters import Column
from ..targets.points import Points
from .driver import compute

#: The share of the tolerance for each of the column's two surfaces.
SHARE = 0.25


def flat_correction(masses: Masses, nested: NestedDem, stations: Ties, column: Column, monitor: Monitor) -> FloatArray:
    """(ρ − ρw) K(floor) + ρw K(top) in mGal, where K is the correction for a level surface of unit density."""
    level = masses.at_sea_level()

    def per_density(surface: FloatArray) -> FloatArray:
        values = 0 * (gaps := column.sensor - surface)
        if len(chosen := np.flatnonzero(np.abs(gaps) > 0)):
            # A level surface at any height is sea level on a larger Earth, on which attractions grow with the radius.
            scale = 1 + masses.curvature * surface[chosen]
            points = Points(nested, stations.rows[chosen], stations.columns[chosen], gaps[chosen] / scale)
            tolerance = SHARE * masses.settings.tolerance
            values[chosen] = scale * compute(
                TerrainCorrection(level), level, points, tolerance, monitor, monitor.progress
            )
        return values / level.sheet.density

    rock, has_water = nested.rock_density(stations.rows, stations.columns), column.top > column.floor
    water = masses.settings.density_of_water(column.top) * has_water
    return (rock - water) * per_density(column.floor) + water * per_density(
        np.where(has_water, column.top, column.sensor)
    )
