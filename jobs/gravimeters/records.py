"""One reading, as any file gives it."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from ...core.basics.messages import Message

_WHOLE = re.compile(r"(-?\d+)[.,]0+")


class Place(NamedTuple):
    """Degrees east and north, and metres."""

    longitude: float = math.nan
    latitude: float = math.nan
    height: float = math.nan

    @property
    def is_known(self) -> bool:
        """A meter without a fix writes 0, 0."""
        return abs(self.longitude) <= 360 and abs(self.latitude) <= 90 and bool(self.longitude or self.latitude)


@dataclass
class Record:
    """Values are in mGal and metres, with NaN for what the file lacks."""

    station: str
    meter: str
    #: UTC if `zoned`, or else as written.
    time: datetime
    zoned: bool
    reading: float
    meter_tide: float = math.nan
    tide_applied: bool | None = False
    sd: float = math.nan
    instrument_height: float = math.nan
    loop: str = ""
    active: bool = True
    place: Place = field(default_factory=Place)
    #: The position from which the meter computed its tide. It may be one for a whole survey.
    meter_place: Place = field(default_factory=Place)


@dataclass
class Dump:
    """What a reader makes of a file."""

    description: Message
    records: list[Record] = field(default_factory=list)
    #: The lines that were not understood.
    unread: list[int] = field(default_factory=list)


def station_name(text: str) -> str:
    """12.000 is the station 12, but 0119 keeps its zero."""
    whole = _WHOLE.fullmatch(text := text.strip())
    return whole[1] if whole else text


def number(text: str) -> float:
    """Meters write -- or **** for a missing value. Other text raises ValueError."""
    return float(text.replace(",", ".")) if text.strip("-* ") else math.nan


def moment(date: str, clock: str) -> datetime:
    """From year, month and day, and hours, minutes and seconds. Other text raises ValueError."""
    year, month, day, hour, minute, second = map(int, re.findall(r"\d+", f"{date} {clock}"))
    if year < 1900:
        raise ValueError(date)
    return datetime(year, month, day, hour, minute, second)
