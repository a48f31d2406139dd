"""The report of a gravimeter survey's adjustment."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.fieldwork.adjustment import Adjustment
from ...core.fieldwork.loops import groups
from ...core.fieldwork.readings import MeterReadings
from ...core.fieldwork.repeats import Visits
from ..common.base import Run
from ..common.translation import tr
from .figures import scatter
from .markup import Markup, element, number, page, save, table

#: Longer tables, and further plots, keep only the worst.
MOST_ROWS, MOST_PLOTS, MOST_PAIRS = 200, 100, 20
SETTINGS = "TIDE", "LOOP_GAP", "DRIFT_DEGREE", "SCALE", "GRADIENT", "WEIGHTS"
READING, DRIFT, OUTLIER = "#2166ac", "#999999", "#d62728"


def save_report(path: str, run: Run, name: str, readings: MeterReadings, result: Adjustment) -> None:
    used, visits = readings.take(result.used), Visits(result)
    members = groups(result.loops.index, len(result.loops.names))
    rms = np.array([np.sqrt(np.mean(result.residual[rows] ** 2)) for rows in members])
    sections = [
        *_summary(run, result),
        *_disagreements(visits, rms),
        *_repeats(visits),
        *_outliers(used, result),
        *_closures(visits, result, members, rms),
        *_plots(result, members, rms),
    ]
    save(path, page(tr("Adjustment of {layer}").format(layer=name), tr("en"), sections))


def _summary(run: Run, result: Adjustment) -> Iterator[Markup]:
    rows = [
        (tr("Stations with gravity"), f"{np.isfinite(result.gravity).sum()} / {len(result.station)}"),
        (tr("Readings used"), str(len(result.used))),
        (tr("Standard deviation of one reading (mGal)"), str(number(result.sigma, 4))),
    ]
    for name, gravity in zip(result.station[result.is_base].tolist(), result.gravity[result.is_base].tolist()):
        rows.append((tr("Base {name} (mGal)").format(name=name), f"{gravity:.4f}"))
    for name, (scale, sd) in result.scales.items():
        rows.append((tr("Scale of {name}").format(name=name), f"{scale:.6f} ± {sd:.6f}"))
    for name in SETTINGS:
        definition = run.algorithm.parameterDefinition(name)
        is_choice = definition.type() == "enum"
        rows.append(
            (run.label(name), definition.options()[run.option(name)] if is_choice else f"{run.number(name):.8g}")
        )
    yield table([tr("Summary"), ""], rows)
    if run.warnings:
        yield element("h2", tr("Warnings"))
        yield element("ul", *(element("li", warning) for warning in run.warnings))


def _disagreements(visits: Visits, rms: np.ndarray) -> Iterator[Markup]:
    if found := visits.disagreements(_worst(rms, MOST_ROWS)):
        yield element("h2", tr("Differences that two loops measured"))
        yield table(
            [tr("Loops"), tr("Stations"), tr("Misfit (mGal)")],
            (
                (" / ".join(each.loops), " / ".join(each.stations), number(each.misfit, 3))
                for each in found[:MOST_PAIRS]
            ),
        )
        yield from _cut(len(found), MOST_PAIRS)


def _repeats(visits: Visits) -> Iterator[Markup]:
    yield element("h2", tr("Repeats"))
    yield element("p", tr("A station's highest visit less its lowest, after the adjustment. The worst come first."))
    repeats = visits.repeats()
    yield table(
        [tr("Station"), tr("Visits"), tr("Spread (mGal)"), tr("Highest in loop"), tr("Lowest in loop")],
        (
            (each.station, number(each.visits, 0), number(each.spread, 3), each.high_loop, each.low_loop)
            for each in repeats[:MOST_ROWS]
        ),
    )
    yield from _cut(len(repeats), MOST_ROWS)


def _outliers(used: MeterReadings, result: Adjustment) -> Iterator[Markup]:
    rows = sorted(np.flatnonzero(result.outlier).tolist(), key=lambda row: -abs(result.residual[row]))
    if rows:
        yield element("h2", tr("Outliers"))
        yield table(
            [tr("Station"), tr("Loop"), tr("Time (UTC)"), tr("Residual (mGal)")],
            (
                (
                    used.station[row],
                    result.loops.names[result.loops.index[row]],
                    np.datetime_as_string(used.time[row], "s"),
                    number(result.residual[row], 3),
                )
                for row in rows[:MOST_ROWS]
            ),
        )
        yield from _cut(len(rows), MOST_ROWS)


def _closures(visits: Visits, result: Adjustment, members: list[np.ndarray], rms: np.ndarray) -> Iterator[Markup]:
    yield element("h2", tr("Loops and closures"))
    yield element("p", tr("A closure is a station's last visit in the loop less its first, before drift is removed."))
    closures, loops, rows = visits.closures(), result.loops, []
    for loop in _worst(rms, MOST_ROWS):
        own, hours = members[loop], loops.durations[loop]
        rate = result.drift[own[loops.hours[own].argmax()]] / hours if hours else np.nan
        station, _, difference = closures[loop] or ("", np.nan, np.nan)
        figures = number(len(own), 0), number(hours, 1), number(rate, 4), number(rms[loop], 3)
        rows.append((loops.names[loop], *figures, station, number(difference, 3)))
    names = tr("Loop"), tr("Readings"), tr("Hours"), tr("Drift (mGal/h)"), tr("Residuals' rms (mGal)")
    yield table([*names, tr("Closed at"), tr("Closure (mGal)")], rows)
    yield from _cut(len(rms), MOST_ROWS)


def _plots(result: Adjustment, members: list[np.ndarray], rms: np.ndarray) -> Iterator[Markup]:
    yield element("h2", tr("Drift and residuals"))
    yield element(
        "p", tr("Each reading is shown less its station's gravity. Its distance from the drift is its residual.")
    )
    for loop in (loop for loop in _worst(rms, MOST_PLOTS) if result.drift_known[loop]):
        rows = members[loop][np.argsort(result.loops.hours[members[loop]])]
        hours, drift, outlier = result.loops.hours[rows], result.drift[rows], result.outlier[rows]
        level = drift + result.residual[rows]
        series = [(tr("Readings"), READING, np.where(outlier, np.nan, level))]
        series += [(tr("Outliers"), OUTLIER, np.where(outlier, level, np.nan))] if outlier.any() else []
        title = f"{tr('Loop')} {result.loops.names[loop]}"
        yield element("h3", title)
        yield scatter(hours, series, (tr("Hours"), "mGal"), title, line=(tr("Drift"), DRIFT, drift))
    yield from _cut(len(rms), MOST_PLOTS)


def _worst(rms: np.ndarray, count: int) -> list[int]:
    return sorted(np.argsort(-rms)[:count].tolist())


def _cut(count: int, most: int) -> Iterator[Markup]:
    if count > most:
        yield element("p", tr("Only the worst {most} of {count} are shown.").format(most=most, count=count))
