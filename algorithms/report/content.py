"""What the report says about a run's results."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from qgis.core import NULL

from ...core.basics.arrays import BoolArray, FloatArray, Table, listed
from ...core.basics.messages import Message
from ...core.geometry.ellipsoid import local_plane
from ...core.near_zone.ties import SUSPECT_OFFSET
from ...core.reductions.anomalies import Anomalies
from ...core.reductions.density import reduction_density
from ...core.reductions.screening import NEIGHBOURS, OUTLYING, departures
from ...core.survey.meters import Platform
from ...jobs.outputs.secrets import without_secrets
from ...jobs.specs import AnomalyJob
from ...version import VERSION
from ..common.base import Run
from ..common.features import IMPORT_WARNINGS, Survey, input_layer
from ..common.notes import note_texts
from ..common.translation import tr, translated
from . import figures, method
from .markup import Markup, element, number, page, save, table

#: The most stations in one list.
LISTED = 25
LOW_COVERAGE = 0.95
#: kg/m³: the rock that hills are made of, and the standard error beyond which an estimate says little.
ROCK_DENSITIES, VAGUE = (1600.0, 3400.0), 200.0
NAME_LIKE = re.compile(r"station|^sta?n?$|^sta?n?[_ ]|name|site|^id$|point", re.IGNORECASE)


class Suspects(NamedTuple):
    """Stations that need a look for one reason. The largest `scores` come first, and show as `column`."""

    title: str
    chosen: BoolArray
    scores: FloatArray
    column: tuple[str, FloatArray]

    @property
    def worst(self) -> list[int]:
        members = np.flatnonzero(self.chosen)
        return listed(members[np.argsort(-self.scores[members], kind="stable")[:LISTED]])


@dataclass
class Report:
    """`shown` names the anomaly that is mapped. The `unused` parameters are left out of the settings."""

    run: Run
    job: AnomalyJob
    survey: Survey
    results: Table
    shown: str
    unused: Collection[str]

    def save(self, path: str) -> None:
        title = tr("Gravity anomalies of {layer}").format(layer=without_secrets(self.survey.source.sourceName()))
        sections = [*self._summary(), *self._statistics(), *self._figures(), *self._density(), *self._suspects()]
        # Each translation gives its own language's code for this.
        save(path, page(title, tr("en"), [*sections, *self._method()]))

    @cached_property
    def _places(self) -> FloatArray:
        return local_plane(self.survey.columns["longitude"], self.survey.columns["latitude"])

    def _summary(self) -> Iterator[Markup]:
        values = self.results[self.shown]
        known = np.isfinite(values).sum()
        yield element(
            "p",
            translated(
                Message(
                    "{total:,} stations, of which {known:,} have a value of {name}. Made by Gravity Terrain {version}.",
                    total=len(values),
                    known=known,
                    name=self.shown,
                    version=VERSION,
                )
            ),
        )
        imported = (layer := input_layer(self.run)) and layer.customProperty(IMPORT_WARNINGS)
        if warnings := [*([imported] if isinstance(imported, str) else imported or []), *self.run.warnings]:
            yield element("h2", tr("Warnings"))
            yield element("ul", *(element("li", warning) for warning in warnings))

    def _statistics(self) -> Iterator[Markup]:
        columns = {"gravity": self.survey.columns["gravity"]} | self.results
        units = dict.fromkeys(
            ("gravity", *Anomalies._fields, "isostatic", "iso", "tc_bend", "tc_sd", "sba_sd", "cba_sd"), "mGal"
        )
        rows = []
        for name, unit in (units | {"height": "m", "h_diff": "m", "coverage": ""}).items():
            if name in columns and len(known := columns[name][np.isfinite(columns[name])]):
                figures = known.min(), np.median(known), known.mean(), known.max(), known.std()
                rows.append([name, unit, number(len(known), 0), *(number(float(value), 3) for value in figures)])
        yield element("h2", tr("Statistics"))
        names = tr("Minimum"), tr("Median"), tr("Mean"), tr("Maximum"), tr("Standard deviation")
        yield table([tr("Term"), tr("Unit"), tr("Stations"), *names], rows)

    def _figures(self) -> Iterator[Markup]:
        values = self.results[self.shown]
        if not np.isfinite(values + self._places[0]).any():
            return
        yield element("h2", title := tr("Map of {name}").format(name=self.shown))
        yield figures.station_map(self._places[0], self._places[1], values, title)
        yield element("h2", title := tr("Anomaly against height"))
        series = [("faa", "#e69f00", self.results["faa"]), (self.shown, "#3b528b", values)]
        yield figures.scatter(self.results["height"], series, (tr("Height (m)"), tr("Anomaly (mGal)")), title)

    def _density(self) -> Iterator[Markup]:
        yield element("h2", tr("The density that the data suggest"))
        if self.job.surroundings.density:
            yield element("p", tr("No single density is estimated, since this run's varies by place."))
            return
        attraction = self.results["per_density"]
        # The anomaly without any rock. It is the free-air anomaly, unless water or ice were taken off it.
        bouguer = "cba" if self.shown == "iso" else self.shown
        bare = self.results[bouguer] + self.job.settings.density * attraction
        rows, usable = [], False
        for detrend, regional in ((False, tr("Constant")), (True, tr("A fitted plane"))):
            estimates = reduction_density(bare, attraction, self.results["height"], *self._places, detrend=detrend)
            for name, (density, error) in zip(("Nettleton", "Parasnis"), estimates):
                rows.append([name, regional, number(density, 0), number(error, 0)])
                usable |= ROCK_DENSITIES[0] <= density <= ROCK_DENSITIES[1] and error < VAGUE
        yield table([tr("Method"), tr("Regional field"), tr("Density (kg/m³)"), tr("Standard error (kg/m³)")], rows)
        text = tr(
            "This run used {density:g} kg/m³. Nettleton's density leaves {name} uncorrelated with height; Parasnis's "
            "is the least-squares slope of the free-air anomaly against the topography's attraction. The errors come "
            "from leaving out each part of the area in turn. Both methods assume that the geology does not follow the "
            "topography. Over tens of kilometres isostasy does, and lowers them."
        )
        yield element("p", text.format(density=self.job.settings.density, name=bouguer))
        if not usable:
            advice = tr(
                "These stations do not show a rock density. Try a small area with many stations and much relief."
            )
            yield element("p", element("strong", advice))

    def _lists(self) -> Iterator[Suspects]:
        results, values = self.results, self.results[self.shown]
        title = tr("Without a value of {name}").format(name=self.shown)
        yield Suspects(title, np.isnan(values), np.zeros(len(values)), ("gravity", self.survey.columns["gravity"]))
        if self.job.dem:
            # A ship or an aircraft is meant to be far from the ground.
            carried = self.job.platform in (Platform.SHIP, Platform.AIRCRAFT) or (
                self.job.platform is Platform.MIXED and self.survey.columns.get("height", 0) < 0
            )
            h_diff, coverage = np.where(carried, np.nan, results["h_diff"]), results["coverage"]
            title = tr("More than {limit:g} m from the DEM").format(limit=SUSPECT_OFFSET)
            yield Suspects(title, np.abs(h_diff) > SUSPECT_OFFSET, np.abs(h_diff), ("h_diff", h_diff))
            title = tr("Coverage under {limit:g}").format(limit=LOW_COVERAGE)
            yield Suspects(title, coverage < LOW_COVERAGE, -coverage, ("coverage", coverage))
        departure, outlying = departures(self._places, values)
        title = tr("Outliers, over {limit:g} robust standard deviations from the median of their {count} neighbours")
        title = title.format(limit=OUTLYING, count=NEIGHBOURS)
        yield Suspects(title, outlying, np.abs(departure), (tr("Departure"), departure))

    def _suspects(self) -> Iterator[Markup]:
        yield element("h2", tr("Stations to look at"))
        yield element("p", tr("Each list shows its worst {count} at most.").format(count=LISTED))
        lists, columns = list(self._lists()), self.survey.columns
        heading, names = self._names({station for suspects in lists for station in suspects.worst})
        for suspects in lists:
            yield element("h3", f"{suspects.title}: {suspects.chosen.sum()}")
            if worst := suspects.worst:
                (name, figures), notes = suspects.column, note_texts(self.results["notes"][worst])
                rows = [
                    [
                        number(station + 1, 0),
                        names.get(station, ""),
                        *(number(columns[axis][station], 5) for axis in ("longitude", "latitude")),
                        *(
                            number(each[station])
                            for each in (self.results["height"], self.results[self.shown], figures)
                        ),
                        note or "",
                    ]
                    for station, note in zip(worst, notes)
                ]
                place = tr("Longitude"), tr("Latitude"), tr("Height (m)")
                yield table([tr("Row"), heading, *place, self.shown, name, tr("Note")], rows)

    def _names(self, stations: Collection[int]) -> tuple[str, dict[int, str]]:
        """The field that most likely names the stations, and what it calls these."""
        fields = self.survey.readings.fields
        likely = [field.name() for field in fields if NAME_LIKE.search(field.name())]
        likely += [field.name() for field in fields if not field.isNumeric()]
        if not likely or not stations:
            return "", {}
        features = self.survey.readings.still_there(self.survey.source, list(stations))
        found = {station: feature[likely[0]] for station, feature in features.items()}
        return likely[0], {station: str(name) for station, name in found.items() if name != NULL}

    def _method(self) -> Iterator[Markup]:
        columns = self.survey.columns
        off_ground = bool(self.job.platform or columns["lift"].any())
        formulas = method.formulas(self.job, "tc" in columns, "tc_inner" in columns, off_ground)
        yield element("h2", tr("Formulas"))
        yield table([tr("Term"), tr("Definition, in mGal")], formulas)
        yield element("h2", tr("Settings"))
        yield table([tr("Setting"), tr("Name"), tr("Value")], method.settings(self.run, self.unused))
