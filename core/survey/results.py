"""What a job gives for each station."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from enum import IntFlag
from functools import partial

import numpy as np

from ..basics.arrays import FloatArray, IntArray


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
    IN_GROUND = 16384
    OVER_WATER = 32768
    TOO_CLOSE = 65536
    ON_EDGE = 131072
    NO_DEPTH = 262144
    NO_ESTIMATE = 524288
    NO_VALUE = 1048576
    OFF_MAP = 2097152
    OUTLIER = 4194304


@dataclass
class StationResults:
    """One value for each station, NaN where there is none.

    `tc` is in mGal, `dem_height` and `h_diff` (station less DEM) in metres, `coverage` from 0 to 1,
    and `notes` holds `Note` flags. `density` (kg/m³) is that of the Bouguer plate that goes with `tc`.
    If errors were given, `tc_sd` (mGal) and `height_sd` (m) are the standard deviations of the correction and of
    the station's height, and `covariance` (mGal·m) is between the two. `tc_bend` (mGal) is what bending the ground
    added to `tc`, against moving the station to it. `water_surface` (m) is NaN where the ground is dry.
    """

    tc: FloatArray
    dem_height: FloatArray
    h_diff: FloatArray
    coverage: FloatArray
    notes: IntArray
    density: FloatArray
    tc_sd: FloatArray
    height_sd: FloatArray
    covariance: FloatArray
    tc_bend: FloatArray = field(default_factory=partial(np.zeros, 0))
    water_surface: FloatArray = field(default_factory=partial(np.zeros, 0))

    @classmethod
    def empty(cls, count: int) -> StationResults:
        return cls(**{item.name: np.full(count, np.nan) for item in fields(cls)} | {"notes": np.zeros(count, np.int64)})
