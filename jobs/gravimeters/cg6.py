"""The survey file of a Scintrex CG-6, whose times are UTC."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ...core.basics.messages import Message
from ..tables.formats.source import Line
from .records import Dump, Place, Record, moment, number, station_name

#: The columns after the station's name, for files that have lost their header.
COLUMNS = (
    "Date Time CorrGrav Line StdDev StdErr RawGrav X Y SensorTemp TideCorr TiltCorr TempCorr DriftCorr MeasurDur "
    "InstrHeight LatUser LonUser ElevUser LatGPS LonGPS ElevGPS Corrections"
)
ROW = re.compile(r"(#?)\s*([^/].*?)\s+(\d{4}-\d\d-\d\d\s+\d\d?:\d\d:\d\d(?:\s+[-\d.,*]+){15,}\s+[01]{1,5})\s*")
SERIAL = re.compile(r"Serial Number:\s*0*(\S+)")
#: Corrections holds a flag each for drift, temperature, nothing, tide and tilt.
FLAGS, TIDE_FLAG = 5, 3


def recognises(text: str) -> bool:
    return bool(ROW.fullmatch(text))


def read(lines: Iterable[Line]) -> Dump:
    dump, meter, names = Dump(Message("Read as the survey file of a Scintrex CG-6.")), "", COLUMNS.split()
    for line, text in lines:
        if serial := SERIAL.search(text):
            meter = serial[1]
        elif "CorrGrav" in text:
            given = [name.split("[")[0] for name in text.split()]
            names = given[given.index("Date") :] if {"Date", "Corrections"} <= set(given) else names
        elif text.strip() and not text.lstrip().startswith("/"):
            try:
                dump.records.append(_record(text, names, meter))
            except (ValueError, KeyError):
                dump.unread.append(line)
    return dump


def _record(text: str, names: list[str], meter: str) -> Record:
    if not (row := ROW.fullmatch(text)) or len(row[3].split()) != len(names):
        raise ValueError(text)
    cells = dict(zip(names, row[3].split()))
    typed, fixed = (
        Place(*(number(cells.get(part + kind, "")) for part in ("Lon", "Lat", "Elev"))) for kind in ("User", "GPS")
    )
    return Record(
        station_name(row[2]),
        meter,
        moment(cells["Date"], cells["Time"]),
        True,
        number(cells["CorrGrav"]),
        meter_tide=number(cells["TideCorr"]),
        tide_applied=cells["Corrections"].zfill(FLAGS)[TIDE_FLAG] == "1",
        sd=number(cells["StdDev"]),
        instrument_height=number(cells.get("InstrHeight", "")),
        active=not row[1],
        # The typed position may be left over from another place.
        place=fixed if fixed.is_known else typed,
        meter_place=typed,
    )
