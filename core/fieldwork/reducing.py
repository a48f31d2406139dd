"""What is known of a reading before the adjustment: its scale, tide, height above the mark, and weight."""

from __future__ import annotations

import numpy as np

from ..basics.arrays import FloatArray
from ..basics.messages import InputError, Message, Monitor
from .readings import AdjustmentOptions, MeterReadings, Tide, listing
from .tides import tide_correction

#: No reading counts as better than this (mGal), since a meter's sd leaves out setting up and transport.
SD_FLOOR = 0.005
#: A meter stands no higher above its mark (m). Larger values are centimetres, or heights above the sea.
HIGHEST_TRIPOD = 5.0
#: A station without a position takes the survey's middle for its tide, if the others lie within so many degrees.
SMALL_SURVEY = 1.0


def reduced_readings(
    readings: MeterReadings, options: AdjustmentOptions, monitor: Monitor
) -> tuple[FloatArray, FloatArray]:
    """scale × (reading − the tide in it) + tide + gradient × instrument height, and that tide. Both are mGal."""
    included = np.where(readings.tide_applied == 0, 0.0, np.nan_to_num(readings.meter_tide))
    computed = {
        Tide.METER: readings.tide_applied == 0,
        Tide.LONGMAN: np.ones(len(included), bool),
        Tide.AS_RECORDED: np.zeros(len(included), bool),
    }[options.tide]
    if (computed & (readings.tide_applied != 0) & np.isnan(readings.meter_tide)).any():
        raise InputError(
            "Some readings may include a tide, but its value is not given, so it cannot be replaced. Fill in "
            "meter_tide, set tide_applied to false, or keep the meter's tide."
        )
    if options.tide != Tide.AS_RECORDED and (unknown := np.isnan(readings.tide_applied)).any():
        monitor.warn(
            Message(
                "For {count:,} readings, the file does not say whether the meter's tide is included. It is taken to "
                "be. If it is not, set tide_applied to false: the tide reaches {most:.3f} mGal.",
                count=int(unknown.sum()),
                most=float(np.abs(included[unknown]).max()),
            )
        )
    tide = np.where(computed, _longman(readings, computed, monitor), included) if computed.any() else included
    lift = options.gradient * _instrument_heights(readings, options.gradient, monitor)
    return options.scale * (readings.reading - included) + tide + lift, tide


def weights_of(readings: MeterReadings, weighted: bool, monitor: Monitor) -> FloatArray:
    """1 for a usual reading."""
    known = np.isfinite(readings.sd)
    if weighted and not known.all():
        monitor.warn(
            Message("Readings without an sd, which get the usual weight: {count:,}.", count=int((~known).sum()))
        )
    if not (weighted and known.any()):
        return np.ones(len(known))
    sd = np.maximum(readings.sd, SD_FLOOR)
    return np.where(known, (np.median(sd[known]) / sd) ** 2, 1.0)


def _longman(readings: MeterReadings, needed: np.ndarray, monitor: Monitor) -> FloatArray:
    east, north = readings.longitude, readings.latitude
    placed = np.isfinite(east + north)
    if (missing := needed & ~placed).any():
        names = listing(readings.station[missing])
        eastward = (east[placed] - east[placed][:1] + 180) % 360 - 180
        if not placed.any() or max(np.ptp(eastward), np.ptp(north[placed])) > SMALL_SURVEY:
            raise InputError(
                "The tide needs a position, and these stations have none: {names}. Import the readings with a table "
                "of sites, or take the tide as recorded.",
                names=names,
            )
        monitor.inform(Message("These stations take their tide from the survey's middle: {names}.", names=names))
        east = np.where(placed, east, east[placed][0] + np.median(eastward))
        north = np.where(placed, north, np.median(north[placed]))
    return tide_correction(east, north, np.nan_to_num(readings.height), readings.time)


def _instrument_heights(readings: MeterReadings, gradient: float, monitor: Monitor) -> FloatArray:
    heights = readings.instrument_height
    known = np.isfinite(heights)
    if gradient and (high := np.abs(heights) > HIGHEST_TRIPOD).any():
        raise InputError(
            "The instrument height is over {most:g} m at these stations: {names}. Give it in metres above the mark, or "
            "set the gradient to 0.",
            most=HIGHEST_TRIPOD,
            names=listing(readings.station[high]),
        )
    if gradient and heights[known].any() and not known.all():
        monitor.warn(
            Message(
                "Readings at these stations have no instrument height, and are taken to be on the mark: {names}. At "
                "the others' usual height, they would be {cost:.3f} mGal higher.",
                names=listing(readings.station[~known]),
                cost=gradient * float(np.median(heights[known])),
            )
        )
    return np.nan_to_num(heights)
