"""Adjust a gravity survey."""

from __future__ import annotations

import os
from contextlib import ExitStack
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)

from ..core.basics.messages import InputError
from ..core.fieldwork.readings import AdjustmentOptions, Tide
from .common.base import Algorithm, Run
from .common.points import PointOutput
from .common.styles import point_style, present
from .common.translation import tr
from .common.widgets import choice, described, number, optional_table, switch


class AdjustReadings(Algorithm):
    GROUP = "fieldwork"

    def name(self) -> str:
        return "adjustreadings"

    def displayName(self) -> str:
        return tr("Adjust a gravity survey")

    def tags(self) -> list[str]:
        return tr("gravity,gravimeter,readings,drift,tide,loop,network,adjustment,least squares,base").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Finds gravity at each station from imported readings, with tides, drift and ties to bases."),
            tr(
                "All loops and meters are adjusted together by least squares. Outliers and likely tares are flagged, "
                "and still used. To leave a reading out, set its field active to false, and run again."
            ),
            tr("The result has gravity and gravity_sd in mGal, and goes straight into Bouguer anomaly."),
        ]

    def parameter_list(self) -> list[Any]:
        usual, points = AdjustmentOptions(), QgsProcessing.SourceType.TypeVectorPoint
        return [
            described(
                QgsProcessingParameterFeatureSource("INPUT", tr("Readings"), [points]),
                tr("The result of Import gravimeter readings."),
            ),
            described(
                QgsProcessingParameterString("BASE_STATION", tr("Base station"), optional=True),
                tr("Its name, as in the readings."),
            ),
            number(
                "BASE_GRAVITY",
                tr("Gravity at the base (mGal)"),
                tr("On the mark. It is held exactly."),
                None,
                decimals=5,
                advanced=False,
                signed=True,
            ),
            optional_table(
                "BASES", tr("Table of bases"), tr("Names and gravity. Those that were read are held exactly.")
            ),
            choice(
                "TIDE",
                tr("Tide"),
                tr("Longman's is computed for each station's position, with the factor 1.16."),
                [tr("The meter's, or else Longman's"), tr("Longman's in place of the meter's"), tr("As recorded")],
                advanced=False,
            ),
            number(
                "LOOP_GAP",
                tr("Pause that starts a new loop (hours)"),
                tr("Applies to readings whose field loop is empty."),
                usual.loop_gap,
                decimals=2,
            ),
            number(
                "DRIFT_DEGREE",
                tr("Degree of the drift"),
                tr("In each loop: 0 for none, 1 for a line, 2 for a parabola."),
                usual.drift_degree,
                decimals=0,
            ),
            number(
                "SCALE", tr("Scale factor"), tr("Multiplies the readings, before a tide is added."), 1.0, decimals=7
            ),
            switch("SOLVE_SCALE", tr("Solve for each meter's scale"), tr("Needs two bases of different gravity.")),
            number(
                "GRADIENT",
                tr("Vertical gradient (mGal/m)"),
                tr("Reduces a reading with an instrument height to the mark."),
                usual.gradient,
                decimals=4,
            ),
            choice(
                "WEIGHTS",
                tr("Weights"),
                tr("No reading counts as better than 0.005 mGal."),
                [tr("All readings alike"), tr("By each reading's sd")],
            ),
            described(
                QgsProcessingParameterFeatureSink("OUTPUT", tr("Adjusted stations"), points),
                tr("One feature for each station."),
            ),
            described(
                QgsProcessingParameterFeatureSink("RESIDUALS", tr("Residuals"), points, None, True, False),
                tr("One feature for each reading, with its loop, tide, drift and residual."),
            ),
            described(
                QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)", optional=True),
                tr("One HTML page that needs no other file."),
            ),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..core.fieldwork.adjustment import adjust_readings
        from .common import fieldwork
        from .report.adjustment import save_report

        options = AdjustmentOptions(
            tide=Tide(run.option("TIDE")),
            loop_gap=run.number("LOOP_GAP"),
            drift_degree=run.integer("DRIFT_DEGREE"),
            scale=run.number("SCALE"),
            solve_scale=run.switch("SOLVE_SCALE"),
            gradient=run.number("GRADIENT"),
            weighted=bool(run.option("WEIGHTS")),
        )
        table = self.parameterAsFile(run.parameters, "BASES", run.context)
        report = self.parameterAsFileOutput(run.parameters, "REPORT", run.context) if run.given("REPORT") else ""
        with ExitStack() as stack:
            stations = stack.enter_context(PointOutput(run, [table]))
            residuals = stack.enter_context(PointOutput(run, [table], "RESIDUALS")) if run.given("RESIDUALS") else None
            if residuals and residuals.path and os.path.realpath(residuals.path) == os.path.realpath(stations.path):
                raise InputError("Both outputs are set to {path}. Give them different names.", path=stations.path)
            page = stations.beside(report) if report else ""
            layer = fieldwork.ReadingsLayer(run)
            result = adjust_readings(layer.readings, _bases(run, table, set(layer.readings.station)), options, run)
            fieldwork.write_stations(stations, layer, result, run)
            if residuals:
                scatter = fieldwork.write_residuals(residuals, layer, result)
            if page:
                save_report(page, run, layer.name, layer.readings, result)
        style = point_style("gravity", result.gravity, "mGal")
        present(run, stations.destination, tr("Gravity from {layer}").format(layer=layer.name), style)
        results = {"OUTPUT": stations.destination} | ({"REPORT": report} if report else {})
        if residuals:
            name, results["RESIDUALS"] = tr("Residuals of {layer}").format(layer=layer.name), residuals.destination
            present(run, residuals.destination, name, point_style("residual", scatter, "mGal"), "RESIDUALS")
        return results


def _bases(run: Run, table: str, read: set[str]) -> dict[str, float]:
    """The single base comes before the table's value for it."""
    from ..jobs.gravimeters.field_books import read_bases
    from ..jobs.gravimeters.records import station_name

    name, gravity = station_name(run.text("BASE_STATION")), run.optional_number("BASE_GRAVITY")
    if bool(name) != (gravity is not None):
        raise InputError("Give both the base station's name and its gravity, or neither.")
    if name and name not in read and table:
        raise InputError("The base {name} is not among the readings. Spell it as they do.", name=name)
    return (read_bases(table, read, run) if table else {}) | ({} if gravity is None else {name: gravity})
