"""The one sentence of every calculation: this quantity, of these masses, at these targets."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..basics.arrays import FloatArray
from ..basics.constants import G
from ..basics.messages import Monitor, Progress, Silent
from ..basics.settings import Method, Settings
from ..execution.parallel import core_count, in_threads
from ..masses.masses import Masses, Source
from ..masses.terrain import NestedDem
from ..quantities.accuracy import Accuracy
from ..quantities.quantity import Quantity
from ..solvers.direct import Direct, check_duration
from ..solvers.multilevel.engine import Multilevel
from ..solvers.solver import Solver
from ..targets.points import Points
from ..targets.targets import Result, Schedule, Targets
from ..targets.tiles import Tiles
from .check import checked, hardest_of

#: The solvers that serve any quantity, masses and targets. The papers' FFT methods each serve one combination.
SOLVERS: dict[Method, Solver] = {Method.AUTOMATIC: Multilevel(), Method.DIRECT: Direct()}
#: The errors of several DEMs lie in different places, so each gets most of the tolerance.
SHARE_OF_SEVERAL = 0.7
#: Shares of the progress bar at which the reading and the summing end.
READ, SUMMED = 0.15, 0.97


def compute(
    quantity: Quantity, masses: Masses, targets: Targets[Result], tolerance: float, monitor: Monitor, progress: Progress
) -> Result:
    """The quantity's results at the targets, by the method in the masses' settings.

    `tolerance` is in the quantity's unit, and governs the sum. The settings' own only sets the heights' precision.
    """
    evaluation = Evaluation(quantity, masses, targets.dem, tolerance)

    def attempt(working: float) -> tuple[Result, Iterable[FloatArray]]:
        tighter = replace(evaluation, tolerance=working, threads=targets.threads_each(evaluation.schedule))
        return targets.fill(tighter.results, tighter.schedule, progress)

    def recompute(rows: FloatArray, columns: FloatArray, elevations: FloatArray, working: float) -> FloatArray:
        return replace(evaluation, tolerance=working).sums_at(rows, columns, elevations)

    if evaluation.solver.exact:
        (sample, count), cores = targets.sample(), targets.cluster_threads or core_count(masses.settings)
        check_duration(masses, quantity.parts, targets.dem.grid.positions(*sample), count, cores, monitor)
    # An exact solver gives no candidates, so its first attempt stands.
    return checked(attempt, recompute, tolerance, monitor, quantity.unit)


class Term(NamedTuple):
    """One call of the solver: a part of the quantity over one sheet, with that sheet's floor and inner radius."""

    source: Source
    quantity: Quantity
    settings: Settings
    accuracy: Accuracy
    channels: slice


@dataclass(frozen=True)
class Evaluation:
    """A quantity of some masses, for points on one of their DEMs."""

    quantity: Quantity
    masses: Masses
    dem: NestedDem
    tolerance: float
    #: So many sheets are summed side by side.
    threads: int = 1

    @property
    def solver(self) -> Solver:
        return SOLVERS[self.masses.settings.method]

    @property
    def schedule(self) -> Schedule:
        solver, floor = self.solver, self.quantity.floor
        name = (
            solver.name + ("" if solver.exact else f"-{self.tolerance:.3g}") + ("" if floor is None else f"-{floor!r}")
        )
        size = 0 if solver.exact else self.quantity.tile_size
        sizes = [
            solver.tile_size(term.source.pyramid, term.quantity, term.settings, term.accuracy)
            for term in self._terms
            if term.source.pyramid.sheet.grid is self.dem.grid
        ]
        return Schedule(name, solver.tile_side, size, solver.exact, max([size, *sizes]))

    def sums(self, tiles: Tiles, progress: Progress) -> FloatArray:
        """In the quantity's unit, by channel and point."""
        terms, total = self._terms, np.zeros((sum(len(part.scales) for part in self.quantity.parts), len(tiles.rows)))

        def sum_term(number: int) -> FloatArray:
            def report(fraction: float) -> None:
                progress((number + fraction) / len(terms))

            source, quantity, settings, accuracy, _ = terms[number]
            sums = self.solver.sums(source.pyramid, quantity, tiles, settings, accuracy, report)
            sums *= G * source.plan.density * np.array(quantity.scales)[:, None]
            if source.plan.under_point and self.dem.excess:
                sums *= self.dem.excess_under(tiles.rows, tiles.columns)
            return sums

        numbers = range(len(terms))
        found = in_threads(sum_term, numbers, self.threads) if self.threads > 1 else map(sum_term, numbers)
        for term, sums in zip(terms, found):
            total[term.channels] += sums
        return total

    @cached_property
    def _terms(self) -> list[Term]:
        """Without the sheets that have no density, or that lie on their floor."""
        tolerance = self.tolerance * (1.0 if len(self.masses.dems) == 1 else SHARE_OF_SEVERAL)
        terms, channels, settings = [], slice(0, 0), self.masses.settings
        for part in self.quantity.parts:
            channels = slice(channels.stop, channels.stop + len(part.scales))
            for source in self.masses.sources:
                plan, quantity = source.plan, part.above(source.plan.floor)
                if plan.density and not source.pyramid.lowest == source.pyramid.highest == quantity.floor:
                    accuracy = Accuracy.for_tolerance(tolerance, G * part.scales[0] * source.total_density)
                    own = replace(settings, inner_radius=plan.beyond) if plan.beyond else settings
                    terms.append(Term(source, quantity, own, accuracy, channels))
        return terms

    def results(self, tiles: Tiles, progress: Progress) -> tuple[FloatArray, FloatArray]:
        """What the user gets, and the candidates for the self-check."""
        sums = self.sums(tiles, progress)
        return self.quantity.results(tiles, sums), np.zeros(0) if self.solver.exact else hardest_of(tiles, sums)

    def sums_at(self, rows: FloatArray, columns: FloatArray, elevations: FloatArray) -> FloatArray:
        """The sums at any points, unchecked."""
        points, quiet = Points(self.dem, rows, columns, elevations), Silent().progress
        own = replace(self, threads=points.threads_each(self.schedule))
        return points.fill(lambda tiles, _: (own.sums(tiles, quiet), np.zeros(0)), self.schedule, quiet)[0]
