"""Checks that the stations are where their platform says."""

from __future__ import annotations

import numpy as np

from ..basics.arrays import FloatArray
from ..basics.constants import FOOT, SI_TO_MGAL, G
from ..basics.messages import Message, Monitor
from ..basics.settings import Settings
from ..masses.sea import DEEPEST_LAND
from ..survey.meters import Column, Meters, Platform

#: The attraction of a plate, in mGal for each kg/m².
PLATE = 2 * np.pi * G * SI_TO_MGAL
#: No geoid, forest or coarse cell explains a larger gap to the DEM (m).
LARGEST_GAP = 120.0
#: Coarse cells put many a shore's station on water, so that counts only if it is this deep (m), at so many of them.
OPEN_WATER, LEAST_SHARE = 20.0, 0.25
#: A station within this height (m) of the water's surface is on it.
WATERLINE = 2.0
#: Feet are to blame if they would bring the stations within this height (m) of the DEM.
FITS_AS_FEET = 30.0
#: A floor meter this far (m) from the DEM's floor gets a noticeable false correction.
OFF_FLOOR = 2.0


def check_platform(
    meters: Meters, column: Column, ground: FloatArray, water: FloatArray, settings: Settings, monitor: Monitor
) -> None:
    """The `ground` and the `water`'s surface (m) are a DEM's, or NaN."""
    contrast, heights = PLATE * abs(settings.density - settings.water_density), column.sensor
    if (meters.platforms == Platform.GROUND).all():
        _check_ground(heights, ground, water, PLATE * settings.density, contrast, monitor)
    elif count := np.count_nonzero(
        (meters.platforms == Platform.SHIP) & (heights < np.fmax(water - OPEN_WATER, DEEPEST_LAND))
    ):
        monitor.warn(
            Message(
                "{count:,} ships lie far under the water's surface, so their anomalies are wrong. If a negative height "
                "is the sea floor's, set “The meter is on” to land or a ship.",
                count=count,
            )
        )


def check_ships(
    meters: Meters, column: Column, ground: FloatArray, water: FloatArray, settings: Settings, monitor: Monitor
) -> None:
    """A complete anomaly follows the DEM's floor, whatever was sounded."""
    if not (ships := (meters.platforms == Platform.SHIP) & np.isfinite(ground + column.floor)).any():
        return
    if (share := np.isnan(water[ships]).mean()) > LEAST_SHARE:
        monitor.warn(
            Message(
                "The DEM has no water under {share:.0f} % of the ships, so their complete anomalies lack it: 0.07 mGal "
                "for each metre of depth. Add a DEM with the sea floor, or water levels for a lake.",
                share=100 * share,
            )
        )
    elif (gap := np.median(np.abs(column.floor - ground)[ships])) > LARGEST_GAP:
        monitor.warn(
            Message(
                "The soundings differ from the DEM's floor by {gap:,.0f} m at the median, which is {cost:,.1f} mGal. "
                "The complete anomaly follows the DEM. Check the unit of the depths.",
                gap=gap,
                cost=PLATE * abs(settings.density - settings.water_density) * gap,
            )
        )


def check_floor(column: Column, ground: FloatArray, settings: Settings, monitor: Monitor) -> None:
    """For meters on the floor that were not moved to the DEM's."""
    gaps = np.abs(column.floor - ground)
    if count := np.count_nonzero(gaps > OFF_FLOOR):
        monitor.warn(
            Message(
                "{count:,} meters lie over {limit:g} m from the DEM's floor, which adds up to {cost:,.1f} mGal to "
                "their corrections. To avoid that, set “Where station and DEM disagree” to move the station.",
                count=count,
                limit=OFF_FLOOR,
                cost=PLATE * abs(settings.density - settings.water_density) * np.nanmax(gaps),
            )
        )


def _check_ground(
    heights: FloatArray, ground: FloatArray, water: FloatArray, plate: float, contrast: float, monitor: Monitor
) -> None:
    """`plate` and `contrast` are in mGal for each metre of rock, and of rock in place of water."""
    surface = np.where(np.isnan(water) & (ground < DEEPEST_LAND), 0, water)
    depths = surface - ground
    afloat = (depths > OPEN_WATER) & (np.abs(heights - surface) < WATERLINE)
    sunk = ((depths > OPEN_WATER) & (heights < surface - OPEN_WATER)) | (
        (heights < DEEPEST_LAND) & ~(ground > DEEPEST_LAND)
    )
    known = np.isfinite(heights + ground)
    gaps = (heights - np.fmax(ground, surface))[known]
    if sunk.any():
        monitor.warn(
            Message(
                "{count:,} stations lie under water, down to {depth:,.0f} m, but were taken as on the ground. Their "
                "anomalies can be off by {cost:,.0f} mGal. Set the advanced parameter “The meter is on” (PLATFORM): to "
                "the floor, or to land or a ship if negative heights mark ships, as in NOAA's files.",
                count=np.count_nonzero(sunk),
                depth=heights[sunk].min(),
                cost=contrast * np.abs(np.nan_to_num(surface) - heights)[sunk].max(),
            )
        )
    elif afloat.sum() > LEAST_SHARE * len(heights) or (depths[afloat] > -DEEPEST_LAND).any():
        monitor.warn(
            Message(
                "{count:,} stations seem to be afloat, but were taken as on the ground. Their simple anomalies are "
                "off by up to {cost:,.0f} mGal. Set the advanced parameter “The meter is on” (PLATFORM) to a ship.",
                count=np.count_nonzero(afloat),
                cost=contrast * depths[afloat].max(),
            )
        )
    elif len(gaps) and (gap := np.median(gaps)) > LARGEST_GAP:
        misfit = min(np.median(np.abs(heights * factor - ground)[known]) for factor in (FOOT, 1 / FOOT))
        if misfit > FITS_AS_FEET:
            monitor.warn(
                Message(
                    "The stations seem to be airborne, but were taken as on the ground. Their simple anomalies are "
                    "off by about {cost:,.0f} mGal. Set the advanced parameter “The meter is on” (PLATFORM) to an "
                    "aircraft.",
                    cost=plate * gap,
                )
            )
