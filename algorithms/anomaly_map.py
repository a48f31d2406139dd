"""Grid an anomaly."""

from __future__ import annotations

import os
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterRasterDestination,
)

from ..core.basics.arrays import Table
from ..core.basics.messages import InputError, Message
from ..core.gridding.options import DEFAULT_TENSION, MapSettings
from ..core.survey.results import Note
from ..jobs.outputs.secrets import without_secrets
from ..jobs.outputs.table_files import load_table, save_table
from ..jobs.rasters.map_crs import fitting_crs
from ..jobs.specs import Extent, MapJob
from .common import running, stations
from .common.base import Algorithm, Run
from .common.datums import LATITUDE_TOLERANCE, in_degrees, transformed
from .common.features import Survey, input_layer, input_parts, open_stations, read_fields
from .common.field_units import FIELD_UNITS
from .common.guesses import first_with_values, start_on
from .common.map_styles import MapGroup, Part, misfit_style
from .common.maps import MapRun, contour_parameters
from .common.rasters import wkt
from .common.station_run import COMPUTED, READ, StationOutput
from .common.styles import present
from .common.translation import tr
from .common.widgets import described, field, number

#: The fields that are mapped unless another is chosen, best first.
ANOMALIES = "iso", "cba", "sba"


class AnomalyMap(Algorithm):
    GROUP = "maps"

    def name(self) -> str:
        return "anomalymap"

    def displayName(self) -> str:
        return tr("Grid an anomaly")

    def tags(self) -> list[str]:
        return tr("gravity,map,grid,interpolate,spline,tension,minimum curvature,contours").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes a map from stations, with shaded relief and labelled contours."),
            tr(
                "The surface is a spline in tension (Smith and Wessel 1990), as in GMT's surface. It is left blank far "
                "from the stations. The cell size, the extent and the blanking follow from the stations' spacing."
            ),
            tr(
                "Each station is also left out in turn, and predicted from its neighbours. The log gives the rms of "
                "these misfits, which is the map's error, and says if any station disagrees with its neighbours."
            ),
        ]

    def parameter_list(self) -> list[Any]:
        value = field(
            "FIELD", tr("Value to map"), tr("Empty: the first of iso, cba and sba that has values."), advanced=False
        )
        start_on(value, lambda layer: first_with_values(layer, ANOMALIES))
        interval, contours = contour_parameters(tr("Lines with their level. Every fifth or so is an index line."))
        misfits = QgsProcessingParameterFeatureSink(
            "RESIDUALS", tr("Stations with their misfits"), QgsProcessing.SourceType.TypeVectorPoint, None, True, False
        )
        crs = QgsProcessingParameterCrs("CRS", tr("CRS of the map"), optional=True)
        return [
            stations.source_parameter(),
            value,
            number(
                "CELL_SIZE",
                tr("Cell size (m)"),
                tr("Empty: about a third of the stations' spacing."),
                None,
                decimals=2,
                advanced=False,
            ),
            described(crs, tr("Empty: the stations' own if that is projected, and else one that fits them."), True),
            described(
                QgsProcessingParameterExtent("EXTENT", tr("Area to map"), optional=True),
                tr("The map's outer edges. Stations just beyond them still count. Empty: all the stations."),
                advanced=True,
            ),
            number(
                "TENSION",
                tr("Tension"),
                tr("From 0, the smoothest surface, which can overshoot in gaps, to 1, which peaks at each station."),
                DEFAULT_TENSION,
                decimals=3,
            ),
            number(
                "BLANKING",
                tr("Blank beyond this distance from a station (m)"),
                tr("Empty: three times the stations' spacing. 0 blanks nothing."),
                None,
            ),
            interval,
            running.memory_parameter(),
            described(QgsProcessingParameterRasterDestination("OUTPUT", tr("Map")), tr("One band, called anomaly.")),
            contours,
            described(misfits, tr("Every station, with what its neighbours predict and how far it differs from that.")),
        ]

    def output_list(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("RMS", tr("Cross-validated misfit (rms)")),
            QgsProcessingOutputNumber("CELL_SIZE", tr("Cell size (m)")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        cell, blanking = map(run.optional_number, ("CELL_SIZE", "BLANKING"))
        settings, name = MapSettings(cell, run.number("TENSION"), blanking, run.integer("MEMORY_LIMIT")), _field(run)
        unit = FIELD_UNITS.get(name.lower(), "mGal")
        with MapRun(run, ["OUTPUT"], [input_parts(run).get("path", "")]) as steps:
            checked = steps.enter_context(StationOutput(run, [], "RESIDUALS")) if run.given("RESIDUALS") else None
            steps.claim(checked.output.path if checked else "")
            run.span = 0.0, READ
            survey = read_fields(run, {"value": name})
            crs, table = _in_map_crs(run, survey)
            save_table(stored := os.path.join(steps.folder, "stations.npz"), table)
            misfits = os.path.join(steps.folder, "misfits.npz") if checked else ""
            source = without_secrets(survey.source.sourceName())
            job = MapJob(
                stored,
                source,
                name,
                unit,
                wkt(crs),
                settings,
                steps.drafts[0],
                _extent(run, crs),
                steps.contours,
                misfits,
            )
            run.span = READ, COMPUTED
            found = steps.compute(job)
            run.span = COMPUTED, 1.0
            steps.write_contours(crs)
            if checked:
                checked.write(
                    survey, _misfit_columns(survey, table, load_table(misfits)), ["predicted", "misfit"], "misfit"
                )
        group, whole = MapGroup(run.context.project()), survey.source.featureCount()
        layer = input_layer(run)
        dots = layer if layer and not checked and layer.featureCount() == whole else None
        title = tr("Map of {field}, {layer}").format(field=name, layer=source)
        present(
            run, steps.results["OUTPUT"], title, group.colours(unit, found.pop("slopes")[0], stations=dots, field=name)
        )
        steps.present_contours(group, unit)
        if not checked:
            return steps.results | found
        style = group.part(Part.STATIONS, misfit_style(*(checked.output.names[each] for each in ("note", "misfit"))))
        present(run, checked.output.destination, tr("Stations with their misfits"), style, "RESIDUALS")
        return steps.results | found | {"RESIDUALS": checked.output.destination}


def _field(run: Run) -> str:
    if name := run.text("FIELD"):
        return name
    if not (name := first_with_values(open_stations(run), ANOMALIES)):
        raise InputError("The stations have no values in iso, cba or sba. Choose the field to map.")
    run.inform(Message("The field {name} is mapped.", name=name))
    return name


def _in_map_crs(run: Run, survey: Survey) -> tuple[QgsCoordinateReferenceSystem, Table]:
    """The map's CRS, and the stations' `x` and `y` in it with their `value`."""
    own, values = survey.readings.crs, survey.columns["value"]
    places = np.stack([survey.columns["x"], survey.columns["y"]])
    crs = run.algorithm.parameterAsCrs(run.parameters, "CRS", run.context) if run.given("CRS") else own
    if not crs.isValid() and isinstance(run.parameters["CRS"], str):
        raise InputError("{name} is not a CRS that QGIS knows. Choose another, or none.", name=run.text("CRS"))
    usable = np.isfinite(places.sum(axis=0) + values)
    if not (crs.isValid() and run.given("CRS")) and usable.any():
        crs = (
            QgsCoordinateReferenceSystem(fitting_crs(*in_degrees(places[:, usable], own)))
            if own.isGeographic()
            else own
        )
        run.inform(Message("The map's CRS is {name}.", name=crs.authid() or crs.toProj()))
    x, y = transformed(run, np.where(usable, places, np.nan), own, crs, LATITUDE_TOLERANCE)
    if lost := np.count_nonzero(np.isnan(x + y)):
        run.warn(
            Message(
                "Stations without a value or a position were left out: {count:,} of {total:,}.",
                count=lost,
                total=len(x),
            )
        )
    return crs, {"x": x, "y": y, "value": values}


def _extent(run: Run, crs: QgsCoordinateReferenceSystem) -> Extent | None:
    """In the map's CRS, which bare numbers are taken to be in."""
    if not run.given("EXTENT"):
        return None
    box = run.algorithm.parameterAsExtent(run.parameters, "EXTENT", run.context, crs)
    return Extent(box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum())


def _misfit_columns(survey: Survey, table: Table, found: Table) -> Table:
    placed = np.isfinite(survey.columns["x"] + survey.columns["y"])
    notes = survey.notes | Note.NO_POSITION * ~placed | Note.NO_VALUE * np.isnan(table["value"])
    notes |= (
        Note.OFF_MAP * (placed & np.isfinite(table["value"]) & ~found["on_map"]) | Note.OUTLIER * found["is_outlier"]
    )
    return {"predicted": table["value"] - found["misfit"], "misfit": found["misfit"], "notes": notes}
