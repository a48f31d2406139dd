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
from ..core.survey.meters import Platform
from ..jobs.specs import AnomalyJob
from .common import effects, errors, meters, reductions, running, stations, terrain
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
#: The terrain correction on a plane of 20°, in mGal for each kg/m³ and each metre of radius.
ON_SLOPE = 1.29e-6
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
                "For a ship, a meter on the sea floor, an aircraft or a tripod, say so under the advanced parameters. "
                "The Bouguer term is then that of the rock and water at the station, and tc is what the relief adds."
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
            *meters.platform_parameters(),
            *meters.instrument_parameters(),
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
        _check_platform(run, job)
        _check_inner_zones(run, job, source)
        with StationRun(run, [job.dem, job.tc_grid, job.geoid, *job.surroundings.sources]) as steps:
            page = steps.output.beside(path) if path else ""
            survey = _read(run, job, crs)
            results, shown = steps.compute(job, survey), "iso" if job.isostasy else "cba" if source else "sba"
            steps.write(
                survey,
                results,
                [*FIELDS, *DEVIATIONS * bool(job.errors), *stations.bend_field(job.rules, survey)],
                shown,
            )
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
    if run.option("PLATFORM"):
        names = [name for name in names if name not in ("WATER_DENSITY", "LAKE_DENSITY")]
    if run.given("INNER_TC_FIELD"):
        names.remove("INNER_RADIUS")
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
        platform=meters.read_platform(run),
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


def _check_platform(run: Run, job: AnomalyJob) -> None:
    platform, ellipsoidal = job.platform, job.datum is HeightDatum.ELLIPSOID
    if platform is Platform.MIXED and (ellipsoidal or job.geoid):
        raise InputError("Negative heights can mark ships only if they are above sea level. Use no geoid or ellipsoid.")
    needs_depth = platform is Platform.SHIP or (platform is Platform.FLOOR and ellipsoidal)
    if not job.dem and needs_depth and not run.given("DEPTH_FIELD"):
        raise InputError("The water's depth is unknown. Choose its field, or give a DEM with the floor.")
    if not job.dem and platform is Platform.AIRCRAFT:
        raise InputError("The ground under the aircraft is unknown. Give a DEM.")
    if job.tc_grid and platform is Platform.FLOOR:
        run.warn(Message("A grid's corrections hold on the water's surface. For meters on the floor, use a DEM."))
    if job.errors and platform is not Platform.GROUND:
        run.warn(Message("Off the ground, only cba_sd is given, and only with a DEM: the depth's error is not known."))
    moving = job.rules.height_rule is StationHeight.MOVE_STATION
    if job.dem and moving and platform in (Platform.SHIP, Platform.AIRCRAFT):
        run.warn(Message("Ships and aircraft are not moved to the ground. Their heights are kept as given."))


def _check_inner_zones(run: Run, job: AnomalyJob, source: str) -> None:
    given, radius = run.given("INNER_TC_FIELD"), job.settings.inner_radius
    if given and not source:
        raise InputError("The inner zones are only a part of the terrain correction. Give a DEM for the rest.")
    if given and (job.dem or job.tc_grid) and not radius:
        raise InputError(
            "The inner zones would count twice, since the rest of the correction starts at the station. "
            "Set the inner radius to where they end, such as 53.3 for Hammer's zone C."
        )
    if job.dem and radius and not given:
        run.warn(
            Message(
                "The ground within {radius:g} m of each station is left out, so cba is not complete. On a slope of 20° "
                "it lacks {cost:.2f} mGal. Give the correction of the inner zones, or set the inner radius to 0.",
                radius=radius,
                cost=ON_SLOPE * job.settings.density * radius,
            )
        )


def _error_field(run: Run, job: AnomalyJob) -> dict[str, str]:
    return {"gravity_sd": name} if job.errors and (name := errors.gravity_sigma_field(run)) else {}


def _read(run: Run, job: AnomalyJob, crs: QgsCoordinateReferenceSystem) -> Survey:
    if not run.text("GRAVITY_FIELD"):
        raise InputError("Choose the field that holds observed gravity.")
    on_ground = job.rules.height_rule is not StationHeight.AS_GIVEN and job.platform is Platform.GROUND
    fields = {"gravity": "GRAVITY_FIELD", "tc": "TC_FIELD", "tc_inner": "INNER_TC_FIELD"} | meters.LIFT_FIELD
    sounded = {"depth": "DEPTH_FIELD"} if job.platform in (Platform.SHIP, Platform.FLOOR) else {}
    survey = read_survey(run, crs, on_ground, fields | sounded, _error_field(run, job))
    meters.add_lifts(run, survey, on_ground)
    columns = survey.columns
    unit, shift = GravityUnit(run.option("GRAVITY_UNIT")), run.number("GRAVITY_SHIFT")
    columns["gravity"] = absolute_gravity(columns["gravity"], unit, shift)
    if "height" not in columns and (job.platform is Platform.SHIP or "depth" in columns):
        if job.datum is HeightDatum.ELLIPSOID:
            raise InputError("Ellipsoidal heights cannot be found from depths. Choose the height field.")
        run.inform(Message("The stations have no heights, so they are placed by the water's surface, or sea level."))
    elif "height" not in columns:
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
