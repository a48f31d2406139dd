"""The text dump of a Scintrex CG-5.

Lines that start with / give settings, which hold until they are given again. A row is LINE STATION ALT GRAV SD TILTX
TILTY TEMP TIDE DUR REJ TIME DEC.TIME TERRAIN, and on newer meters DATE. In another layout, the first two columns are
latitude and longitude, and a note names the station.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from datetime import timedelta

from ...core.basics.messages import InputError, Message
from ..tables.formats.source import Line
from .records import Dump, Place, Record, moment, number, station_name

ALT, GRAV, SD, TIDE, TIME, DECIMAL_TIME, DATE = 2, 3, 4, 8, 11, 12, 14
ROW = re.compile(r"[#\s]*(?:[-\d.]+[NSEW]?\s+){11}\d\d?:\d\d:\d\d\s+[\d.]+\s+[-\d.]+(?:\s+[\d/ ]+)?\s*")
SETTING = re.compile(r"/\s*([^:]+?)\.?:\s*(.*?)\s*")
#: A minus sign may fill the blank before its number.
_TOUCHING = re.compile(r"(?<=\d)-")
#: A note with only such a number gives the air pressure (hPa), if it follows a station's readings.
PRESSURES = 500, 1100
#: A row within so many degrees of the header's position starts with its own.
NEAR = 3.0


def recognises(text: str) -> bool:
    return bool(ROW.fullmatch(_TOUCHING.sub(" -", text)))


def read(lines: Iterable[Line]) -> Dump:
    dump, state = Dump(Message("Read as the dump of a Scintrex CG-5.")), _State()
    for line, text in lines:
        try:
            if setting := SETTING.fullmatch(text.strip()):
                state.set(setting[1].upper(), setting[2])
            elif recognises(text):
                dump.records.append(state.record(_TOUCHING.sub(" -", text), line))
            elif text.startswith("/-"):
                state.titled_by_place = "LAT" in text
            elif text.strip() and not text.lstrip().startswith(("/", "Line")):
                dump.unread.append(line)
        except InputError:
            raise
        except ValueError:
            dump.unread.append(line)
    return dump


class _State:
    def __init__(self) -> None:
        self._settings: dict[str, str] = {}
        #: What the row of column names says, if there is one.
        self.titled_by_place: bool | None = None
        self._note: list[str] = []
        self._note_used = False
        #: The whole part of DEC.TIME on the header's date.
        self._first_day: int | None = None

    def set(self, key: str, value: str) -> None:
        self._settings[key] = value
        if key == "DATE":
            self._first_day = None
        if key == "NOTE" and value and not self._is_pressure(value):
            self._note, self._note_used = value.split(), False

    def _is_pressure(self, note: str) -> bool:
        if not (re.fullmatch(r"[\d.]+", note) and PRESSURES[0] <= float(note) <= PRESSURES[1]):
            return False
        # Where stations are named by bare numbers, the next number is a station too.
        return bool(self._note) and not (len(self._note) == 1 and self._note[0].isdecimal() and self._note_used)

    def record(self, text: str, line: int) -> Record:
        cells, settings = text.lstrip("# \t").split(None, DATE), self._settings
        home = Place(_degrees(settings.get("LONG", "")), _degrees(settings.get("LAT", "")))
        place = Place(height=number(cells[ALT]) or math.nan)
        name, lift = re.sub(r"\.?0+$", "", cells[1]) if "." in cells[1] else cells[1], math.nan
        if self._starts_with_place(cells, home):
            home = place = Place(_degrees(cells[1]), _degrees(cells[0]), place.height)
            name, self._note_used = self._note[0] if self._note else f"{cells[0]} {cells[1]}", True
            # The name may be followed by the meter's height (cm) above the ground, and then above the mark.
            if 1 < len(self._note) <= 3 and all(re.fullmatch(r"-?\d+(?:\.\d*)?", each) for each in self._note[1:]):
                lift = float(self._note[-1]) / 100
        if len(cells) > DATE:
            time = moment(cells[DATE], cells[TIME])
        elif "DATE" in settings:
            day = int(float(cells[DECIMAL_TIME]))
            self._first_day = day if self._first_day is None else self._first_day
            time = moment(settings["DATE"], cells[TIME]) + timedelta(days=day - self._first_day)
        else:
            raise InputError("Line {line} has no date, and no header gives one. Export the whole dump.", line=line)
        return Record(
            station_name(name or "0"),
            settings.get("INSTRUMENT S/N", ""),
            time + timedelta(hours=number(settings.get("GMT DIFF", "0"))),
            "GMT DIFF" in settings,
            number(cells[GRAV]),
            meter_tide=number(cells[TIDE]),
            tide_applied={"YES": True, "NO": False}.get(settings.get("TIDE CORRECTION", "").upper()),
            sd=number(cells[SD]),
            instrument_height=lift,
            active=not text.lstrip().startswith("#"),
            place=place,
            meter_place=home,
        )

    def _starts_with_place(self, cells: list[str], home: Place) -> bool:
        if self.titled_by_place is not None:
            return self.titled_by_place
        own = Place(_degrees(cells[1]), _degrees(cells[0]))
        far = abs(own.latitude - home.latitude) > NEAR or abs(own.longitude - home.longitude) > NEAR
        return own.is_known and bool(own.latitude % 1 and own.longitude % 1) and (bool(self._note) or not far)


def _degrees(text: str) -> float:
    return number(text.rstrip("NSEW")) * (-1 if text.endswith(("S", "W")) else 1)
