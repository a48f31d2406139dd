"""Adjusting all loops and meters of a survey together."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..basics.arrays import BoolArray, FloatArray, IntArray
from ..basics.messages import InputError, Message, Monitor
from ..basics.optional import has_scipy
from .loops import Loops
from .readings import AdjustmentOptions, MeterReadings, listing
from .reducing import reduced_readings, weights_of

#: A drift is not determined if its variance is so many times a reading's, nor a station to which it adds as much.
UNDETERMINED = 100.0
#: No meter's calibration is off by more than this share. A factor that the bases do not hold runs to zero.
LARGEST_SCALE_ERROR = 0.05


@dataclass
class Adjustment:
    """All in mGal. NaN marks what could not be solved."""

    #: By station, in the order of their first readings.
    station: np.ndarray
    gravity: FloatArray
    gravity_sd: FloatArray
    #: The number of readings that were used.
    readings: IntArray
    is_base: BoolArray
    #: Whether loops lead from it to a base.
    connected: BoolArray
    #: The places in the input of the readings that were used. The next six go with them.
    used: IntArray
    loops: Loops
    station_index: IntArray
    tide: FloatArray
    #: Since the loop began.
    drift: FloatArray
    #: The reading less the model.
    residual: FloatArray
    outlier: BoolArray
    #: Of `blunders.Tare`, whose readings count along `used`.
    tares: list[Any]
    #: By loop.
    drift_known: BoolArray
    #: The standard deviation of a usual reading.
    sigma: float
    #: Each meter's whole factor and its standard deviation, if they were solved for.
    scales: dict[str, tuple[float, float]]


def adjust_readings(
    readings: MeterReadings,
    bases: Mapping[str, float] | None = None,
    options: AdjustmentOptions | None = None,
    monitor: Monitor | None = None,
) -> Adjustment:
    """Gravity at each station, by least squares over all active readings.

        reduced reading = gravity of its station + offset of its loop + drift of its loop (time) + residual

    `bases` gives gravity (mGal) by name, which is held exactly. Without any, the first station has 0.
    """
    if not has_scipy():
        raise InputError("The adjustment needs scipy. Run the tool Check set-up, which can install it.")
    from .blunders import Misfit, find_outliers, find_tares
    from .network import Network

    options, monitor = options or AdjustmentOptions(), monitor or Monitor()
    names, station = _in_order(readings.station)
    used = _usable(readings, monitor)
    known = _known_gravity(names, station[used], bases or {}, monitor)
    is_base = np.isfinite(known)
    connected = _connected(station[used], Loops.of(readings.take(used), options.loop_gap).index, is_base)
    # Loops are found before any is left out, and leaving out whole loops does not change the others.
    used = used[connected[station[used]]]
    readings, station = readings.take(used), station[used]
    loops, terms = Loops.of(readings, options.loop_gap), options.drift_degree + 1
    values, tide = reduced_readings(readings, options, monitor)
    weight = weights_of(readings, options.weighted, monitor)
    columns, entries = terms * loops.index[:, None] + np.arange(terms), loops.drift_terms(options.drift_degree)
    of_loops, (meters, meter) = terms * len(loops.names), _in_order(readings.meter)
    if options.solve_scale:
        about_mean = readings.reading - (np.bincount(meter, readings.reading) / np.bincount(meter))[meter]
        columns = np.column_stack([columns, of_loops + meter])
        entries = np.column_stack([entries, -options.scale * about_mean])

    network = Network(station, is_base, weight, columns, entries)
    unknowns, gravity, residual = network.solve(values - np.nan_to_num(known)[station])
    variances = network.covariance.diagonal()
    doubtful = (variances[:of_loops] > UNDETERMINED) & (np.arange(of_loops) % terms > 0)
    variance, added, redundancy = network.variances(np.flatnonzero(doubtful), monitor.progress)
    misfit = Misfit(float(weight @ residual**2), round(float(redundancy.sum())))
    sigma = float(np.sqrt(misfit.squares / misfit.freedom)) if misfit.freedom else np.nan
    scales = {}
    for name, change, own in zip(meters.tolist(), unknowns[of_loops:].tolist(), variances[of_loops:].tolist()):
        if abs(change) > LARGEST_SCALE_ERROR or own > UNDETERMINED or is_base.sum() < 2:
            raise InputError(
                "The bases do not determine the scale of the meter {name}. It must be read at two bases of different "
                "gravity, with the right values, or at stations tied to those. Or do not solve for the scale.",
                name=name,
            )
        scales[name] = options.scale * (1 + change), options.scale * sigma * float(np.sqrt(own))

    solved, coefficients = connected & (added <= UNDETERMINED), unknowns[:of_loops].reshape(-1, terms)
    drift_known = ~doubtful.reshape(-1, terms).any(axis=1)
    # At a loop's start, Legendre's polynomials are ±1 in turn.
    drift = ((entries[:, :terms] - (-1.0) ** np.arange(terms)) * coefficients[loops.index]).sum(axis=1)
    result = Adjustment(
        station=names,
        gravity=np.where(solved, gravity + np.nan_to_num(known), np.nan),
        gravity_sd=np.where(is_base, 0.0, np.where(solved, sigma * np.sqrt(np.abs(variance)), np.nan)),
        readings=np.bincount(station, minlength=len(names)),
        is_base=is_base,
        connected=connected,
        used=used,
        loops=loops,
        station_index=station,
        tide=tide,
        drift=np.where(drift_known[loops.index], drift, np.nan),
        residual=residual,
        outlier=find_outliers(residual, weight, redundancy, misfit),
        tares=list(find_tares(network, loops, residual, misfit)),
        drift_known=drift_known,
        sigma=sigma,
        scales=scales,
    )
    _report(result, readings, monitor)
    return result


def _in_order(names: np.ndarray) -> tuple[np.ndarray, IntArray]:
    """The distinct names in the order in which they come, and each entry's place among them."""
    distinct, first, index = np.unique(names, return_index=True, return_inverse=True)
    order = np.argsort(first)
    return distinct[order], np.argsort(order)[index]


def _usable(readings: MeterReadings, monitor: Monitor) -> IntArray:
    whole = np.isfinite(readings.reading) & ~np.isnat(readings.time) & (readings.station != "")
    if len(lacking := np.flatnonzero(readings.active & ~whole)):
        monitor.warn(
            Message(
                "These rows lack a station, a time or a reading, and are not used: {rows}.", rows=listing(lacking + 1)
            )
        )
    if not readings.active.all():
        monitor.inform(Message("Readings that are switched off: {count:,}.", count=int((~readings.active).sum())))
    if not len(used := np.flatnonzero(readings.active & whole)):
        raise InputError("There is no active reading with a station, a time and a value. Check the table of readings.")
    return used


def _known_gravity(names: np.ndarray, read: IntArray, bases: Mapping[str, float], monitor: Monitor) -> FloatArray:
    """By station, with NaN for all but the bases that were `read`."""
    known = np.full(len(names), np.nan)
    if not bases:
        known[read[0]] = 0.0
        monitor.warn(
            Message(
                "No base is given, so gravity is relative to {name}. Anomalies need a base.", name=str(names[read[0]])
            )
        )
        return known
    known[read] = [bases.get(name, np.nan) for name in names[read].tolist()]
    if not (tied := names[np.isfinite(known)].tolist()):
        raise InputError(
            "No base has an active reading. The bases are {bases}, and the stations are {names}. Spell them alike.",
            bases=listing(bases),
            names=listing(names),
        )
    monitor.inform(Message("Bases held fixed: {names}.", names=listing(tied)))
    if unread := [name for name in bases if name not in tied]:
        monitor.inform(Message("Bases without readings: {names}.", names=listing(unread)))
        loose = {name.casefold().lstrip("0") for name in unread}
        if alike := [name for name in names[np.isnan(known)].tolist() if name.casefold().lstrip("0") in loose]:
            monitor.warn(
                Message("These stations are named like bases, but are not held fixed: {names}.", names=listing(alike))
            )
    return known


def _connected(station: IntArray, loop: IntArray, is_base: BoolArray) -> BoolArray:
    """Whether a chain of loops leads from each station to a base."""
    from scipy.sparse import coo_matrix, csgraph

    count = len(is_base)
    links = coo_matrix((np.ones(len(loop)), (station, count + loop)), (count + loop.max() + 1,) * 2)
    parts = csgraph.connected_components(links, directed=False)[1][:count]
    return np.isin(parts, parts[is_base])


def _report(result: Adjustment, used: MeterReadings, monitor: Monitor) -> None:
    loops = result.loops
    if (apart := ~result.connected).any():
        monitor.warn(
            Message(
                "No active readings lead from these stations to a base, so they have no gravity: {names}. Add a tie, "
                "or give one of them as a base.",
                names=listing(result.station[apart]),
            )
        )
    if not result.drift_known.all():
        monitor.warn(
            Message(
                "The drift of these loops is not determined: {loops}. Stations that depend on it, and have no gravity: "
                "{names}. Join each to a loop that returns to a station, or lower the drift's degree.",
                loops=listing(np.array(loops.names)[~result.drift_known]),
                names=listing(result.station[result.connected & np.isnan(result.gravity)]) or "0",
            )
        )
    if np.isnan(result.sigma):
        monitor.warn(Message("No reading is checked by another, so there are no standard deviations."))
    else:
        monitor.inform(
            Message(
                "{count:,} readings in {loops:,} loops. One reading's standard deviation is {sigma:.4f} mGal.",
                count=len(result.used),
                loops=len(loops.names),
                sigma=result.sigma,
            )
        )
    for name, (scale, sd) in result.scales.items():
        monitor.inform(Message("Scale of the meter {name}: {scale:.6f} ± {sd:.6f}.", name=name, scale=scale, sd=sd))
    if result.outlier.any():
        monitor.warn(
            Message(
                "Readings that disagree with the rest: {count:,}, by up to {most:.3f} mGal, at {names}. They are still "
                "used. To leave one out, set its field active to false, and run again.",
                count=int(result.outlier.sum()),
                most=float(np.abs(result.residual[result.outlier]).max()),
                names=listing(used.station[result.outlier]),
            )
        )
    for tare in result.tares:
        after, before = (
            f"{used.station[k]} ({np.datetime_as_string(used.time[k], 'm')})" for k in (tare.after, tare.before)
        )
        monitor.warn(
            Message(
                "The loop {loop} may have a tare of {step:+.3f} mGal between {after} and {before}. To allow for it, "
                "give the later readings a loop of their own.",
                loop=loops.names[tare.loop],
                step=tare.step,
                after=after,
                before=before,
            )
        )
