"""Recomputing a meter's own tide, which shows whether its times and positions are understood."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..basics.arrays import FloatArray
from .tides import tide_correction

#: An rms misfit (mGal) up to this is agreement. Meters round to 0.001, and some use the factor 1.2.
AGREEMENT = 0.005
#: The shifts of the clock that are tried (hours): every time zone, and a wrong day.
SHIFTS = np.arange(-26, 26.1, 0.25)
#: So many readings are enough to find the shift.
SAMPLE = 500


class TideFit(NamedTuple):
    #: Of the meter's tide against Longman's (mGal).
    rms: float
    #: The hours to add to the times, if that makes them agree.
    shift: float | None = None
    #: Whether they agree with east and west exchanged.
    mirrored: bool = False

    @property
    def agrees(self) -> bool:
        return self.rms <= AGREEMENT


def fit_tide(longitude: FloatArray, latitude: FloatArray, time: np.ndarray, meter_tide: FloatArray) -> TideFit | None:
    """None if the meter gave no tide, or no position is known."""
    known = np.flatnonzero(np.isfinite(longitude + latitude + meter_tide))
    if not meter_tide[known].any():
        return None

    def misfit(rows: np.ndarray, hours: float = 0.0, east: float = 1.0) -> float:
        shifted = time[rows] + np.timedelta64(round(3600 * hours), "s")
        tide = tide_correction(east * longitude[rows], latitude[rows], 0.0, shifted)
        return float(np.sqrt(np.mean((tide - meter_tide[rows]) ** 2)))

    if (rms := misfit(known)) <= AGREEMENT:
        return TideFit(rms)
    sample = known[:: 1 + len(known) // SAMPLE]
    best, hours = min((misfit(sample, hours), hours) for hours in SHIFTS.tolist())
    fits = best <= min(AGREEMENT, rms / 2)
    return TideFit(rms, hours if fits else None, misfit(sample, east=-1) <= AGREEMENT)
