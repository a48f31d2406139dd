"""A survey's readings, and how they are to be adjusted."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, fields
from enum import IntEnum
from typing import Any

import numpy as np

from ..basics.messages import InputError

HIGHEST_DEGREE = 5
#: Lists of names in messages are cut after so many.
LISTED = 20


class Tide(IntEnum):
    #: The meter's, unless it is known not to be applied. Then Longman's.
    METER = 0
    LONGMAN = 1
    AS_RECORDED = 2


@dataclass(frozen=True)
class AdjustmentOptions:
    tide: Tide = Tide.METER
    #: Where readings have no loop, a pause of so many hours starts a new one.
    loop_gap: float = 6.0
    drift_degree: int = 1
    #: Multiplies the readings, before a tide is added.
    scale: float = 1.0
    #: Solve for a further factor for each meter.
    solve_scale: bool = False
    #: mGal per metre, by which gravity falls upward.
    gradient: float = 0.3086
    #: Weigh the readings by their `sd`.
    weighted: bool = False

    def __post_init__(self) -> None:
        if not 0 <= self.drift_degree <= HIGHEST_DEGREE:
            raise InputError("The drift's degree must lie between 0 and {most}.", most=HIGHEST_DEGREE)
        if not (self.scale > 0 and self.loop_gap > 0):
            raise InputError("The scale factor and the pause between loops must be above zero.")
        if not self.gradient >= 0:
            raise InputError("Give the gradient as a positive number: the mGal by which gravity falls in a metre.")


@dataclass
class MeterReadings:
    """An entry for each reading. A single value stands for all, and NaN for what is not known."""

    station: Any
    #: UTC, as datetime64 or ISO text.
    time: Any
    #: mGal.
    reading: Any
    meter: Any = ""
    #: Empty where the loops are to be found from the pauses.
    loop: Any = ""
    #: The meter's own tide correction, and whether `reading` includes it: 1, 0 or NaN.
    meter_tide: Any = np.nan
    tide_applied: Any = 0.0
    sd: Any = np.nan
    #: Metres above the mark.
    instrument_height: Any = np.nan
    active: Any = True
    #: For the tide: degrees, and metres above sea level.
    longitude: Any = np.nan
    latitude: Any = np.nan
    height: Any = np.nan

    def __post_init__(self) -> None:
        kinds: dict[str, Any] = {"station": str, "meter": str, "loop": str, "time": "datetime64[ms]", "active": bool}
        for field in fields(self):
            values = np.asarray(getattr(self, field.name), kinds.get(field.name, float))
            if values.shape not in ((), (len(self.station),)):
                raise InputError("{name} needs one value, or one for each reading.", name=field.name)
            setattr(self, field.name, np.broadcast_to(values, len(self.station)))

    def take(self, rows: np.ndarray) -> MeterReadings:
        return MeterReadings(*(getattr(self, field.name)[rows] for field in fields(self)))


def listing(names: Iterable[str]) -> str:
    """Each name once, for a message. A long list is cut short and followed by its count."""
    distinct = list(dict.fromkeys(map(str, names)))
    return ", ".join(distinct[:LISTED]) + (f", … ({len(distinct):,})" if len(distinct) > LISTED else "")
