"""Dates and times of day, in their usual spellings."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta
from enum import IntEnum
from typing import NamedTuple

from ...core.basics.messages import InputError

#: The first three letters, in English, Spanish, German, French and Portuguese.
MONTHS = {
    word: number
    for number, words in enumerate(
        ("jan ene", "feb fév fev", "mar mär mrz", "apr abr avr", "may mai", "jun", "jul", "aug ago aoû", "sep set"), 1
    )
    for word in words.split()
} | {"oct": 10, "okt": 10, "out": 10, "nov": 11, "dec": 12, "dic": 12, "dez": 12, "déc": 12}
_DATE = re.compile(
    r"(\d{4})(\d\d)(\d\d)|(\d{1,4}|[^\W\d]+)[-/., ]+(\d{1,2}|[^\W\d]+)[-/., ]+(\d{4}|\d{1,2})\.?(?![\d:])"
)
_CLOCK = re.compile(
    r"[ T_,]*(?:(\d{1,2})[:h](\d\d)(?::(\d\d(?:[.,]\d+)?))?|(\d{1,2})(\d\d)(\d\d)??)"
    r" *(?:([ap])\.? ?m\.?)? *(z|utc|gmt)? *(?:([-+])(\d{1,2}):?(\d\d)?)?",
    re.I,
)
_SERIAL = re.compile(r"([2-5]\d{4})(?:[.,](\d+))?(?: +(.+))?")
SERIAL_ZERO = datetime(1899, 12, 30)
#: A year of two digits below this is in the 2000s.
CENTURY_TURN = 50


class DateOrder(IntEnum):
    AUTOMATIC, DAY_FIRST, MONTH_FIRST, YEAR_FIRST = range(4)


#: Where the year, the month and the day stand.
_PLACES = {DateOrder.DAY_FIRST: (2, 1, 0), DateOrder.MONTH_FIRST: (2, 0, 1), DateOrder.YEAR_FIRST: (0, 1, 2)}


class Moment(NamedTuple):
    #: UTC if the text names its zone, or else as written.
    time: datetime
    zoned: bool


def read_moments(texts: Sequence[str], lines: Sequence[int], order: DateOrder) -> list[Moment]:
    """Each text is a date and then a time. The column as a whole shows whether 03/04 is in March or in April."""
    dates, clocks = [], []
    for text, line in zip(texts, lines):
        spelt = _without_serial(text.strip())
        match = _DATE.match(spelt)
        clock = match and _clock(spelt[match.end() :])
        if not (match and clock):
            raise _unread(text, line)
        dates.append(match[0])
        clocks.append(clock)
    options = {date: _days(date, order) for date in dict.fromkeys(dates)}
    # A date that can only be read in one way needs no help from the others, if it starts with its year.
    open_dates = [date for date in options if not date[:4].isdecimal()]
    orders = [each for each in _PLACES if all(each in options[date] for date in open_dates)]
    for row, date in enumerate(dates):
        if not options[date] or (not orders and date in open_dates and DateOrder.DAY_FIRST not in options[date]):
            raise _unread(texts[row], lines[row])
    days = {}
    for date, by_order in options.items():
        possible = sorted({by_order[each] for each in orders if each in by_order} or by_order.values())
        if len(possible) > 1:
            raise InputError(
                "On line {line}, the date “{text}” could be {one} or {other}. Set DATE_ORDER.",
                line=lines[dates.index(date)],
                text=date,
                one=possible[0].date().isoformat(),
                other=possible[1].date().isoformat(),
            )
        days[date] = possible[0]
    return [Moment(days[date] + since, zoned) for date, (since, zoned) in zip(dates, clocks)]


def _without_serial(text: str) -> str:
    """A spreadsheet's count of days, with the time as its fraction or beside it, in the ISO form."""
    if not (match := _SERIAL.fullmatch(text)) or bool(match[2]) == bool(match[3]):
        return text
    seconds = round(86400 * float(f"0.{match[2] or 0}"))
    moment = SERIAL_ZERO + timedelta(days=int(match[1]), seconds=seconds)
    return f"{moment.date()} {match[3] or moment.time()}"


def _days(date: str, order: DateOrder) -> dict[DateOrder, datetime]:
    """What a date means under each order that it fits."""
    parts = [part for part in _DATE.findall(date)[0] if part]
    if len(parts[0]) == 4 and parts[0].isdecimal():
        orders = [DateOrder.YEAR_FIRST]
    elif order:
        orders = [order]
    elif date.count(".") > 1 or not parts[1].isdecimal():
        # Nobody writes the month first with points, or a short year before the month's name.
        orders = [DateOrder.DAY_FIRST]
    else:
        orders = list(_PLACES)
    days = {}
    for each in orders:
        year, month, day = (parts[k] for k in _PLACES[each])
        with suppress(ValueError, KeyError):
            century = 0 if len(year) == 4 else 2000 if int(year) < CENTURY_TURN else 1900
            number = int(month) if month.isdecimal() else MONTHS[month[:3].casefold()]
            if len(year) > 1:
                days[each] = datetime(century + int(year), number, int(day))
    return days


def _clock(text: str) -> tuple[timedelta, bool] | None:
    """The time since midnight, less the zone's offset if one is named."""
    if not (match := _CLOCK.fullmatch(text)):
        return None
    hour, minute = int(match[1] or match[4]), int(match[2] or match[5])
    second = float((match[3] or match[6] or "0").replace(",", "."))
    if hour > (12 if match[7] else 24) or minute > 59 or second > 60:
        return None
    if match[7]:
        hour = hour % 12 + 12 * (match[7].lower() == "p")
    offset = int(f"{match[9]}1") * (60 * int(match[10]) + int(match[11] or 0)) if match[9] else 0
    return timedelta(hours=hour, minutes=minute - offset, seconds=second), bool(match[8] or match[9])


def _unread(text: str, line: int) -> InputError:
    return InputError(
        "On line {line}, “{text}” is not a date and a time like the others. Write it as 2024-03-31 14:05, or check "
        "DATE_ORDER.",
        line=line,
        text=text.strip(),
    )
