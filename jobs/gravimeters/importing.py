"""From a survey's files to its readings, in UTC and with their stations' positions."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from pathlib import Path

import numpy as np

from ...core.basics.messages import InputError, Message, Monitor
from ...core.fieldwork.readings import listing
from ...core.fieldwork.tide_check import TideFit, fit_tide
from ..tables.dates import DateOrder
from ..tables.formats.workbook import is_workbook
from ..tables.options import Options
from ..tables.reading import opened
from ..tables.remarks import line_spans
from . import burris, cg5, cg6, field_books
from .records import Dump, Place, Record

#: Each knows its rows (`recognises`), and reads a whole file (`read`).
METERS = cg5, cg6, burris
#: No meter writes a longer line.
LONGEST_ROW = 400
LARGEST_OFFSET = 14


@dataclass(frozen=True)
class ImportOptions:
    sites: dict[str, Place] = field(default_factory=dict)
    dial_table: str = ""
    #: The hours by which the clock is ahead of UTC, for files that do not say.
    utc_offset: float | None = None
    date_order: DateOrder = DateOrder.AUTOMATIC


class _InFile(Monitor):
    """Names the file in every message."""

    def __init__(self, path: str, other: Monitor) -> None:
        self._name, self._other = Path(path).name, other

    def named(self, message: Message) -> Message:
        return Message("{file}: {message}", file=self._name, message=message)

    def inform(self, message: Message) -> None:
        self._other.inform(self.named(message))

    def warn(self, message: Message) -> None:
        self._other.warn(self.named(message))


def import_readings(paths: Sequence[str], options: ImportOptions, monitor: Monitor) -> list[Record]:
    if abs(options.utc_offset or 0) > LARGEST_OFFSET:
        raise InputError("Give the offset from UTC in hours, between -14 and 14.")
    dumps, sites = [], {}
    for k, path in enumerate(paths):
        monitor.progress(k / len(paths))
        own = _InFile(path, monitor)
        try:
            dumps.append((_read(path, options, own), own))
            sites.update(field_books.read_sites(path, own) if is_workbook(path) else {})
        except InputError as error:
            raise InputError("{file}: {message}", file=Path(path).name, message=error.message) from None
    records = [record for dump, _ in dumps for record in dump.records]
    _place(records, sites | options.sites, monitor)
    for dump, own in dumps:
        _set_zone(dump.records, options.utc_offset, own)
    _switch_off_copies(records, monitor)
    return records


def _read(path: str, options: ImportOptions, monitor: Monitor) -> Dump:
    dump = None
    with opened(path, Options(), monitor) as file:
        rows = [] if is_workbook(path) else [text for _, text in file.sample if len(text) < LONGEST_ROW]
        if meter := next((meter for meter in METERS if any(map(meter.recognises, rows))), None):
            dump = meter.read((line, text[:LONGEST_ROW]) for line, text in file.lines())
    dump = dump or field_books.read_readings(path, options.dial_table, options.date_order, monitor)
    if not dump.records:
        raise InputError("It holds no readings. Export it again.")
    monitor.inform(dump.description)
    if dump.unread:
        monitor.warn(
            Message("These lines are no whole readings, and are skipped: {lines}.", lines=line_spans(dump.unread))
        )
    if meter and not any(record.meter_tide for record in dump.records):
        # The meter's correction was switched off.
        for record in dump.records:
            record.tide_applied = False
    for record in dump.records:
        # Two meters without names must not share a loop.
        record.meter = record.meter or Path(path).stem
    return dump


def _place(records: list[Record], sites: dict[str, Place], monitor: Monitor) -> None:
    """The table of sites comes before what the meter says."""
    read, from_meter = dict.fromkeys(record.station for record in records), []
    for record in records:
        site, own = sites.get(record.station, Place()), record.place
        if math.isnan(site.height) and not math.isnan(own.height + record.meter_tide):
            from_meter.append(record.station)
        position = site if site.is_known else own if own.is_known else Place()
        record.place = position._replace(height=own.height if math.isnan(site.height) else site.height)
    if unread := [name for name in sites if name not in read]:
        monitor.inform(Message("Sites without readings: {names}.", names=listing(unread)))
    placed = {record.station for record in records if record.place.is_known}
    if missing := [name for name in read if name not in sites and (sites or name not in placed)]:
        monitor.warn(
            Message(
                "No site gives a position for these stations: {names}. Add them to a table of sites, under the same "
                "names.",
                names=listing(missing),
            )
        )
    if from_meter:
        monitor.warn(
            Message(
                "These stations have the heights that the meter recorded: {names}. Each metre of error moves an "
                "anomaly by about 0.2 mGal, so give surveyed heights in a table of sites.",
                names=listing(from_meter),
            )
        )


def _set_zone(records: list[Record], offset: float | None, monitor: Monitor) -> None:
    unzoned = [record for record in records if not record.zoned]
    for record in unzoned:
        record.time -= timedelta(hours=offset or 0)
    places = np.array([each.place if each.place.is_known else each.meter_place for each in records])
    times = np.array([record.time for record in records], "datetime64[s]")
    fit = fit_tide(places[:, 0], places[:, 1], times, np.array([record.meter_tide for record in records]))
    if offset is not None:
        monitor.inform(
            Message("The clock is taken as UTC{offset:+g}.", offset=offset)
            if unzoned
            else Message("The file gives its own time zone, so the offset from UTC is not used.")
        )
    elif unzoned and fit and fit.agrees:
        monitor.inform(Message("The times are taken as UTC, which the meter's tide confirms."))
    elif unzoned:
        monitor.warn(
            Message(
                "The file names no time zone, so its times are taken as UTC. If they are local, give the offset "
                "from UTC: each hour moves a computed tide by up to 0.05 mGal."
            )
        )
    if fit:
        (monitor.inform if fit.agrees else monitor.warn)(_verdict(fit, offset or 0 if unzoned else None))


def _verdict(fit: TideFit, offset: float | None) -> Message:
    """`offset` is None for a file that gives its own zone."""
    if fit.agrees:
        return Message("The meter's tide agrees with Longman's to {rms:.4f} mGal rms.", rms=fit.rms)
    if fit.mirrored:
        cure = Message("It fits with east and west exchanged. Check the longitudes' sign.")
    elif fit.shift is None:
        cure = Message("No shift of the clock fits. Check the date, and the position in the meter and in the sites.")
    elif offset is None:
        cure = Message("It fits times {shift:+g} hours from these. Check the meter's clock and zone.", shift=fit.shift)
    else:
        cure = Message(
            "It fits times {shift:+g} hours from these. Set the offset from UTC to {offset:g}.",
            shift=fit.shift,
            offset=offset - fit.shift,
        )
    return Message("The meter's tide differs from Longman's by {rms:.3f} mGal rms. {cure}", rms=fit.rms, cure=cure)


def _switch_off_copies(records: list[Record], monitor: Monitor) -> None:
    """A meter dumps its whole memory, so the files of two days may overlap."""
    seen, copies = set(), 0
    for record in records:
        key = record.meter, record.time, record.station, record.reading
        # Two dial readings within a minute may well be the same.
        if record.active and key in seen and not math.isnan(record.meter_tide):
            record.active, copies = False, copies + 1
        seen.add(key)
    if copies:
        monitor.warn(
            Message("Readings that occur twice, and are switched off the second time: {count:,}.", count=copies)
        )
