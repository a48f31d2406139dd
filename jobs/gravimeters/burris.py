"""The file of a ZLS Burris meter, which has no header and names no time zone.

A row is station, operator, meter, date, time, gravity, dial, feedback, tide, level, temperature, beam error, height,
elevation, latitude and longitude. Gravity includes the corrections.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

from ...core.basics.messages import Message
from ..tables.formats.source import Line
from .records import Dump, Place, Record, moment, number, station_name

_GAP = r"[\s,]+"
ROW = re.compile(
    rf"(#?)\s*([^\s,]+(?: [^\s,]+)*?){_GAP}(?:[^\s,]+{_GAP})?([^\s,]+){_GAP}(\d{{4}}/\d\d?/\d\d?)"
    rf"{_GAP}(\d\d?:\d\d:\d\d)((?:{_GAP}-?[\d.]+(?:[eE]-\d+)?){{11}})[\s,]*"
)


def recognises(text: str) -> bool:
    return bool(ROW.fullmatch(text))


def read(lines: Iterable[Line]) -> Dump:
    dump = Dump(Message("Read as the file of a ZLS Burris meter."))
    for line, text in lines:
        try:
            dump.records += [_record(text)] if text.strip() else []
        except ValueError:
            dump.unread.append(line)
    return dump


def _record(text: str) -> Record:
    if not (row := ROW.fullmatch(text)):
        raise ValueError(text)
    gravity, _, _, tide, _, _, _, lift, elevation, north, east = map(number, row[6].replace(",", " ").split())
    place = Place(east, north, elevation)
    return Record(
        station_name(row[2]),
        row[3],
        moment(row[4], row[5]),
        False,
        gravity,
        meter_tide=tide,
        # With the correction switched off, the meter writes 0.
        tide_applied=True,
        instrument_height=lift,
        active=not row[1],
        place=place,
        meter_place=place,
    )
