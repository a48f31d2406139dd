"""What a job gives for each station."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntFlag

from ..arrays import FloatArray, IntArray


class Note(IntFlag):
    """Why a station has no result, or why its result needs a look."""

    NO_POSITION = 1
    OFF_DEM = 2
    NO_HEIGHT = 4
    OVER_VOID = 8
    BENT = 16
    MOVED = 32
    NO_GEOID = 64
    NEAR_POLE = 128
    AT_SHORE = 256
    AT_SEAM = 512
    PLACEHOLDER = 1024
    NO_GRAVITY = 2048
    NO_CORRECTION = 4096
    BESIDE_GAP = 8192


@dataclass
class StationResults:
    """One value for each station, NaN where there is none.

    `tc` is in mGal, `dem_height` and `h_diff` (station less DEM) in metres, `coverage` from 0 to 1,
    and `notes` holds `Note` flags. `density` (kg/m³) is that of the Bouguer plate that goes with `tc`.
    """

    tc: FloatArray
    dem_height: FloatArray
    h_diff: FloatArray
    coverage: FloatArray
    notes: IntArray
    density: FloatArray
