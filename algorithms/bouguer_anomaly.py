"""Bouguer anomaly."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterFileDestination

from ..core.basics.messages import InputError, Message
from ..core.basics.settings import Geometry, StationHeight
from ..core.masses.options import check_isostasy
from ..core.reductions.anomalies import Anomalies
from ..core.reductions.options import GravityUnit, HeightDatum
from ..core.reductions.screening import absolute_gravity
from ..jobs.specs import AnomalyJob
from .common import effects, errors, reductions, running, stations, terrain
from .common.base import Algorithm, Run
from .common.datums import LATITUDE_TOLERANCE, transformed
from .common.features import Survey, read_survey
from .common.rasters import optional_source, wkt
from .common.station_run import StationRun
from .common.translation import tr
from .common.widgets import described

FIELDS = (*Anomalies._fields, "isostatic", "iso", "dem_height", "h_diff", "coverage")
DEVIATIONS = "tc_sd", "sba_sd", "cba_sd"
TERRAIN_SOURCES = "DEM", "TC_FIELD", "TC_GRID"
#: Of the terrain parameters, the Bouguer term needs only these.
BOUGUER_PARAMETERS = "DEM", "DENSITY", "DENSITY_RASTER", "GEOMETRY", "RADIUS"


class BouguerAnomaly(Algorithm):
    GROUP = "anomalies"

    def name(self) -> str:
        return "bougueranomaly"

    def displayName(self) -> str:
        return tr("Bouguer anomaly")

    def tags(self) -> list[str]:
        return tr("gravity,bouguer,anomaly,isostatic,free-air,reduction,stations,density,nettleton,parasnis").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Turns observed gravity into free-air, simple and complete Bouguer anomalies."),
            tr(
                "The result adds the terms normal, free_air, atmosphere, bouguer and tc, and the anomalies, all in "
                "mGal: faa = gravity − normal + free_air + atmosphere, sba = faa − bouguer, and cba = sba + tc. A "
                "station with a missing value keeps its row, with the reason in its note."
            ),
            tr(
                "The terrain correction comes from the DEM, or under the advanced parameters from a field or a grid. "
                "Without any, there is no complete anomaly. The shape of the Earth sets the Bouguer term too: a "
                "plate, a spherical cap out to the radius, or a shell."
            ),
            tr(
                "An isostatic anomaly, chosen under the advanced parameters, adds isostatic and iso = cba − isostatic. "
                "It needs the sphere, and for its far zone a global DEM with the sea floor among the further DEMs."
            ),
            tr(
                "The report lists the settings, formulas and statistics, the stations to look at, and the density "
                "that the data suggest."
            ),
            tr(
                "Given errors of the DEM, the heights, gravity or the density, it adds the standard deviations "
                "tc_sd, sba_sd and cba_sd."
            ),
        ]

    def parameter_list(self) -> list[Any]:
        report = QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)", optional=True)
        return [
            *stations.input_parameters(),
            *reductions.gravity_parameters(),
            *stations.height_parameters(),
            *reductions.formula_parameters(),
            *terrain.dem_parameters(optional=True),
            *reductions.known_correction_parameters(),
            *stations.near_ground_parameters(),
            *terrain.terrain_parameters(),
            *effects.isostasy_parameters(),
            *errors.anomaly_parameters(),
            stations.prefix_parameter(),
            *running.parameters(),
            stations.output_parameter(tr("Anomalies")),
            described(report, tr("One HTML page that needs no other file.")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from .report.content import Report

        source, unused = _terrain_source(run), _unused_parameters(run)
        crs = terrain.dem_crs(run, source) if source in ("DEM", "TC_GRID") else _degrees()
        path = self.parameterAsFileOutput(run.parameters, "REPORT", run.context) if run.given("REPORT") else ""
        job = _job(run, crs, study_density=bool(path))
        with StationRun(run, [job.dem, job.tc_grid, job.geoid, *job.surroundings.sources]) as steps:
            page = steps.output.beside(path) if path else ""
            survey = _read(run, job, crs)
            results, shown = steps.compute(job, survey), "iso" if job.isostasy else "cba" if source else "sba"
            steps.write(survey, results, FIELDS + DEVIATIONS * bool(job.errors), shown)
            if page:
                Report(run, job, survey, results, shown, unused + effects.unused_isostasy(job.isostasy)).save(page)
        name = {
            "iso": tr("Isostatic anomalies of {layer}"),
            "cba": tr("Complete Bouguer anomalies of {layer}"),
            "sba": tr("Simple Bouguer anomalies of {layer}"),
        }[shown]
        return steps.present(name.format(layer=survey.source.sourceName()), "mGal") | ({"REPORT": path} if path else {})


def _degrees() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def _terrain_source(run: Run) -> str:
    given = [name for name in TERRAIN_SOURCES if run.given(name)]
    if len(given) > 1:
        raise InputError(
            "The terrain correction can come from only one source, but these are set: {names}. Clear all but one.",
            names="; ".join(map(run.label, given)),
        )
    if not given:
        run.warn(Message("There is no DEM or known terrain correction, so tc and cba are empty. The layer shows sba."))
    return given[0] if given else ""


def _unused_parameters(run: Run) -> list[str]:
    """Those that have no say in this run. Any that were set draw a warning."""
    if run.given("DEM"):
        return ["RADIUS"] * (run.option("GEOMETRY") == Geometry.WHOLE_EARTH)
    parameters = [
        *terrain.dem_parameters(),
        *stations.near_ground_parameters(),
        *terrain.terrain_parameters(),
        *errors.dem_parameters(None),
    ]
    names = [parameter.name() for parameter in parameters if parameter.name() not in BOUGUER_PARAMETERS]
    names += ["RADIUS"] * (run.option("GEOMETRY") != Geometry.SPHERICAL)
    names += ["GEOID"] * (run.option("HEIGHT_DATUM") == HeightDatum.ELLIPSOID)
    if changed := [run.label(name) for name in names if name != "BAND" and run.changed(name)]:
        run.warn(Message("Without a DEM, these have no effect: {names}.", names="; ".join(changed)))
    return names


def _job(run: Run, crs: QgsCoordinateReferenceSystem, study_density: bool) -> AnomalyJob:
    job = AnomalyJob(
        crs=wkt(crs),
        settings=terrain.read_settings(run),
        rules=stations.read_rules(run),
        reduction=reductions.read_reduction(run),
        datum=HeightDatum(run.option("HEIGHT_DATUM")),
        dem=terrain.read_dem(run) if run.given("DEM") else None,
        tc_grid=optional_source(run, "TC_GRID"),
        geoid=optional_source(run, "GEOID"),
        surroundings=terrain.read_surroundings(run),
        errors=errors.read_station_errors(run),
        study_density=study_density,
        isostasy=effects.read_isostasy(run),
    )
    if job.isostasy and not job.dem:
        raise InputError("An isostatic anomaly needs a DEM, for the topography that is compensated. Give one.")
    if job.isostasy:
        check_isostasy(job.settings.geometry)
    if job.dem and job.datum is HeightDatum.ELLIPSOID and not job.geoid:
        raise InputError(
            "The stations' heights are ellipsoidal, but the DEM's are above sea level. Give a geoid to relate them."
        )
    if job.tc_grid and job.rules.height_rule is StationHeight.AS_GIVEN:
        run.warn(Message("A grid's corrections hold on the ground. For stations in the air or underground, use a DEM."))
    if job.errors and (job.tc_grid or run.given("TC_FIELD")):
        run.warn(Message("The error of a known terrain correction is unknown, so tc_sd is empty and cba_sd lacks it."))
    return job


def _read(run: Run, job: AnomalyJob, crs: QgsCoordinateReferenceSystem) -> Survey:
    if not run.text("GRAVITY_FIELD"):
        raise InputError("Choose the field that holds observed gravity.")
    on_ground = job.rules.height_rule is not StationHeight.AS_GIVEN
    survey = read_survey(run, crs, on_ground, {"gravity": "GRAVITY_FIELD", "tc": "TC_FIELD"})
    columns = survey.columns
    unit, shift = GravityUnit(run.option("GRAVITY_UNIT")), run.number("GRAVITY_SHIFT")
    columns["gravity"] = absolute_gravity(columns["gravity"], unit, shift)
    if "height" not in columns:
        if not job.dem:
            raise InputError("The stations have no heights, and there is no DEM to give any. Choose the height field.")
        run.warn(
            Message(
                "The stations have no heights, so the DEM's are used. Each metre of error in them moves the anomaly "
                "by about 0.2 mGal."
            )
        )
    places, own_crs = survey.readings.places.T[:2], survey.readings.crs
    columns["longitude"], columns["latitude"] = (
        (columns["x"], columns["y"])
        if crs == _degrees()
        else transformed(run, places, own_crs, _degrees(), LATITUDE_TOLERANCE)
    )
    if np.isfinite(columns["x"]).any() and not (np.abs(columns["latitude"]) <= 90).any():
        raise InputError("The stations' CRS gives them no latitude. Assign the layer its true CRS on the Earth.")
    return survey
