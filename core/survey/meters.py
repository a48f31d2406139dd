"""Where each gravimeter is: what carries it, how high its sensor stands, and the column of rock and water there."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..basics.arrays import BoolArray, FloatArray, IntArray, same_shape
from ..basics.messages import InputError


class Platform(IntEnum):
    """Option numbers never change. In a `MIXED` survey, a negative height is that of the sea floor under a ship."""

    GROUND = 0
    SHIP = 1
    FLOOR = 2
    AIRCRAFT = 3
    MIXED = 4

    @property
    def needs_water(self) -> bool:
        return self in (Platform.SHIP, Platform.FLOOR, Platform.MIXED)


class Column(NamedTuple):
    """Heights (m) at each station: of the sensor, of the rock's top, and of the water's, which is no lower."""

    sensor: FloatArray
    floor: FloatArray
    top: FloatArray


@dataclass(frozen=True)
class Meters:
    """By station: its `Platform`, the water's depth (m) or NaN, and the sensor's height (m) over its mark."""

    platforms: IntArray
    depths: FloatArray
    lifts: FloatArray

    @classmethod
    def of(
        cls,
        heights: FloatArray,
        platform: Platform = Platform.GROUND,
        depth: ArrayLike = np.nan,
        instrument_height: ArrayLike = 0.0,
    ) -> tuple[FloatArray, Meters]:
        """The heights of the marks, and the meters. A mixed survey's ships are put on the sea."""
        heights, depths, lifts = same_shape(heights=heights, depth=depth, instrument_height=instrument_height)
        if np.count_nonzero(depths < 0) > np.count_nonzero(depths > 0):
            raise InputError("Most water depths are negative. Give them as positive values.")
        platforms, depths = np.full(heights.shape, Platform(platform)), np.where(depths >= 0, depths, np.nan)
        if platform == Platform.MIXED:
            afloat = heights < 0
            platforms, depths = np.where(afloat, Platform.SHIP, Platform.GROUND), np.where(afloat, -heights, np.nan)
            heights = np.where(afloat, 0.0, heights)
        return heights, cls(platforms, depths, lifts)

    def __getitem__(self, chosen: IntArray | slice) -> Meters:
        return Meters(self.platforms[chosen], self.depths[chosen], self.lifts[chosen])

    @property
    def on_ground(self) -> BoolArray:
        return self.platforms == Platform.GROUND

    @property
    def are_plain(self) -> bool:
        """Whether every sensor is on the ground itself, so that its column is the plain Bouguer plate."""
        return bool(self.on_ground.all() and not self.lifts.any())

    def usual_marks(self, ground: FloatArray, water: FloatArray) -> FloatArray:
        """The heights (m) of stations that have none of their own, from the ground and any water's surface."""
        sounded = np.where(np.isnan(self.depths), ground, np.where(np.isnan(water), 0, water) - self.depths)
        return np.where(self.platforms == Platform.FLOOR, sounded, np.where(np.isnan(water), ground, water))

    def columns(self, marks: FloatArray, ground: FloatArray, water: FloatArray) -> Column:
        """At marks of these heights (m). The `ground` and the `water`'s surface are a DEM's, or NaN."""
        kinds = [self.platforms == each for each in (Platform.SHIP, Platform.FLOOR, Platform.AIRCRAFT)]
        sounded, wet = np.isfinite(self.depths), np.isfinite(water)
        # Where nothing says otherwise, a ship's mark is at the waterline, and a floor below zero lies under the sea.
        waterline = np.where(wet, water, np.where(sounded, marks, ground))
        over_floor = np.where(sounded, marks + self.depths, np.where(wet, water, np.where(marks <= 0, 0, np.nan)))
        floor = np.select(kinds, [np.where(sounded, waterline - self.depths, ground), marks, ground], marks)
        top = np.select(kinds, [waterline, over_floor, np.where(wet, water, ground)], marks)
        return Column(marks + self.lifts, floor, np.maximum(top, floor))
