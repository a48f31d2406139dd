"""The tables that crews keep: readings, sites, bases, and a meter's dial table."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...core.basics.messages import InputError, Message, Monitor, Silent
from ...core.fieldwork.dial import dial_to_mgal
from ...core.fieldwork.readings import listing
from ..tables.dates import DateOrder, read_moments
from ..tables.named import NamedTable, Roles, read_named
from ..tables.names import coordinate_columns, words
from ..tables.options import Options
from ..tables.reading import read_table
from .records import Dump, Place, Record, station_name


def _roles(**names: str) -> Roles:
    return {role: known.split() for role, known in names.items()}


_STATION = (
    "station station_id station_name station_no station_number site_id site site_name stn sta name point point_id "
    "estacion estacao punto punkt base id"
)
_HEIGHT = (
    "elevation elev height height_orthometric orthometric_height altitude alt cota altura hohe h z "
    "height_ellipsoidal ellipsoidal_height"
)
_DIAL = "dial dial_reading counter counter_reading"
READINGS = _roles(
    station=_STATION,
    reading=f"reading meter_reading {_DIAL} lectura leitura ablesung lecture gravity grav g mgal value",
    date="date fecha datum data",
    time="time datetime date_time timestamp hora zeit uhrzeit heure utc",
    year="year yr ano jahr annee",
    month="month mes monat mois",
    day="day dia tag jour",
    hour="hour hours hr stunde",
    minute="minute minutes min minuto",
    second="second seconds sec segundo",
    meter="meter meter_id instrument gravimeter gravimetro",
    loop="loop loop_id loop_no circuit circuito schleife",
    active="active use used activo",
    meter_tide="meter_tide tide tide_corr tide_correction etc marea",
    tide_applied="tide_applied",
    sd="sd std stdev std_dev sigma",
    instrument_height="instrument_height instr_height inst_height meter_height tripod_height hi",
    height=_HEIGHT,
)
SITES = _roles(station=_STATION, height=_HEIGHT, reading=" ".join(READINGS["reading"][:6]))
BASES = _roles(station=_STATION, gravity="gravity absolute_gravity abs_gravity g g_abs gabs gravedad value mgal")
DIAL_TABLE = _roles(
    counter=f"{_DIAL} reading",
    value="value value_in mgal milligals value_in_milligals gravity",
    factor="interval_factor factor factor_for_interval",
)
SWITCHES = dict.fromkeys(("1", "true", "t", "yes", "y", "si", "sí", "ja"), True) | dict.fromkeys(
    ("0", "false", "f", "no", "n", "nein"), False
)
#: Units in a column's name, as mGal or metres.
GRAVITY_UNITS, LENGTH_UNITS = {"ugal": 1e-3, "μgal": 1e-3}, {"cm": 0.01, "mm": 0.001, "ft": 0.3048, "feet": 0.3048}


def read_readings(path: str, dial_table: str, order: DateOrder, monitor: Monitor) -> Dump:
    """From a text table, or from every sheet that has stations and readings."""
    tables = [table for table in read_named(path, READINGS, ("station", "reading"), monitor) if _is_timed(table)]
    if not tables:
        raise InputError(
            "It is not from a CG-5, CG-6 or Burris meter, and no row names the columns of a table. Call them station, "
            "date, time and reading."
        )
    names = listing(table.name(role) for table in tables for role in table.columns)
    records = [record for table in tables for record in _records(path, table, dial_table, order)]
    return Dump(Message("Read as a table of readings, from the columns {names}.", names=names), records)


def _is_timed(table: NamedTable) -> bool:
    return not {"date", "time", "hour"}.isdisjoint(table.columns)


def _records(path: str, table: NamedTable, dial_table: str, order: DateOrder) -> list[Record]:
    values, said = _in_units(table, "reading", GRAVITY_UNITS), set(words(table.name("reading")))
    if dial_table:
        dial = _only(dial_table, DIAL_TABLE, ("counter", "value"), table.monitor)
        values = dial_to_mgal(values, *map(dial.numbers, DIAL_TABLE)).tolist()
    elif said & {"dial", "counter"}:
        raise InputError(
            "The column {name} holds dial readings. Give the meter's dial table.", name=table.name("reading")
        )
    elif not said & {"mgal", "mgals", "gal", *GRAVITY_UNITS}:
        table.monitor.warn(
            Message(
                "The column {name} is taken as mGal. If it holds dial readings, give the meter's dial table: "
                "without it, differences are some per cent wrong.",
                name=table.name("reading"),
            )
        )
    in_utc = any({"utc", "gmt"} & set(words(table.name(role))) for role in ("date", "time", "hour"))
    tides = _in_units(table, "meter_tide", GRAVITY_UNITS)
    # A tide beside a dial reading cannot be in it. Beside mGal, it may be.
    unsaid = [False if dial_table or math.isnan(tide) else None for tide in tides]
    columns = zip(
        map(station_name, table.texts("station")),
        table.texts("meter"),
        read_moments(_moments(table), table.lines, order),
        values,
        tides,
        _switches(table, "tide_applied", unsaid),
        _in_units(table, "sd", GRAVITY_UNITS),
        _in_units(table, "instrument_height", LENGTH_UNITS),
        map(station_name, table.texts("loop")),
        map(bool, _switches(table, "active", [True] * len(values))),
        _places(path, table),
    )
    return [Record(station, meter, time, zoned or in_utc, *rest) for station, meter, (time, zoned), *rest in columns]


def _moments(table: NamedTable) -> list[str]:
    """Each row's date and time as one text, from one to six columns."""
    dates, clocks = table.texts("date"), table.texts("time")
    if {"year", "month", "day"} <= set(table.columns):
        parts = zip(*(map(station_name, table.texts(role)) for role in ("year", "month", "day")))
        dates = [f"{year}-{month}-{day}" if len(year) == 4 else f"{day}.{month}.{year}" for year, month, day in parts]
    elif "date" not in table.columns:
        dates = table.texts("day")
    if "minute" in table.columns:
        hours = "hour" if "hour" in table.columns else "time"
        parts = zip(*(map(station_name, table.texts(role)) for role in (hours, "minute", "second")))
        clocks = [f"{hour}:{minute and minute.zfill(2)}:{second.zfill(2)}" for hour, minute, second in parts]
    elif "time" not in table.columns:
        clocks = table.texts("hour")
    return [f"{date} {clock}" for date, clock in zip(dates, clocks)]


def _switches(table: NamedTable, role: str, defaults: Sequence[bool | None]) -> list[bool | None]:
    texts = [station_name(text).casefold() for text in table.texts(role)]
    for line, text in zip(table.lines, texts):
        if text and text not in SWITCHES:
            raise InputError(
                "On line {line}, {name} is “{text}”. Write 1 or 0.", line=line, name=table.name(role), text=text
            )
    return [SWITCHES.get(text, default) for text, default in zip(texts, defaults)]


def _in_units(table: NamedTable, role: str, units: dict[str, float]) -> list[float]:
    said = (*words(table.name(role)), *words(table.name(role).casefold()))
    factor = next((units[word] for word in said if word in units), 1.0)
    return [factor * value for value in table.numbers(role)]


def _has_coordinates(table: NamedTable) -> bool:
    return bool(coordinate_columns(table.names, Options())[0])


def _places(path: str, table: NamedTable) -> list[Place]:
    """Positions come through the reader of stations, which knows the spellings of angles."""
    heights, by_line = _in_units(table, "height", LENGTH_UNITS), {}
    if "ellipsoidal" in words(table.name("height")):
        table.monitor.warn(
            Message("The heights in {name} are ellipsoidal. Tell Bouguer anomaly so.", name=table.name("height"))
        )
    if _has_coordinates(table):
        try:
            found = read_table(path, Options(sheet=table.sheet), _WarningsOnly(table.monitor))
        except InputError as error:
            raise InputError(
                "The positions cannot be read as longitude and latitude. Import the table as stations, and give that "
                "layer's file as the sites. {reason}",
                reason=error.message,
            ) from None
        by_line = dict(zip(found.remarks.lines.tolist(), map(Place, found.x.tolist(), found.y.tolist())))
    return [by_line.get(line, Place())._replace(height=height) for line, height in zip(table.lines, heights)]


class _WarningsOnly(Silent):
    def __init__(self, other: Monitor) -> None:
        super().__init__()
        self.warn = other.warn  # type: ignore[method-assign]


def read_sites(path: str, monitor: Monitor) -> dict[str, Place]:
    """From the tables that have names and coordinates, but no readings."""
    sites: dict[str, Place] = {}
    for table in read_named(path, SITES, ("station",), Silent()):
        if _has_coordinates(table) and "reading" not in table.columns:
            table.monitor = monitor
            for name, place in zip(map(station_name, table.texts("station")), _places(path, table)):
                add_site(sites, name, place, monitor)
    return sites


def add_site(sites: dict[str, Place], name: str, place: Place, monitor: Monitor) -> None:
    if str(sites.setdefault(name, place)) != str(place):
        monitor.warn(Message("The site {name} is listed with two positions or heights. The first is used.", name=name))


def read_bases(path: str, read: set[str], monitor: Monitor) -> dict[str, float]:
    """Gravity (mGal) by name. A national list may repeat a name, which matters only if that station was `read`."""
    table = _only(path, BASES, ("station", "gravity"), monitor)
    bases: dict[str, float] = {}
    for name, value in zip(map(station_name, table.texts("station")), _in_units(table, "gravity", GRAVITY_UNITS)):
        if not math.isnan(value) and bases.setdefault(name, value) != value and name in read:
            raise InputError("The base {name} is listed with two values. Delete one.", name=name)
    if not bases:
        raise InputError("{path} gives gravity for no base. Fill it in.", path=path)
    return bases


def _only(path: str, roles: Roles, needed: Sequence[str], monitor: Monitor) -> NamedTable:
    tables = read_named(path, roles, needed, monitor)
    if len(tables) != 1:
        raise InputError(
            "{path} must hold one table with columns called {names}. Rename them, or save that sheet alone.",
            path=path,
            names=", ".join(needed),
        )
    return tables[0]
