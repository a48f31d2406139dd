"""The terrain parameters: their definitions, and their values as a job takes them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterBand,
    QgsProcessingParameterExtent,
    QgsProcessingParameterRasterLayer,
)

from ...core.constants import CRUST_DENSITY, DEFAULT_TOLERANCE, STANDARD_RADIUS
from ...core.settings import Method, Settings, Voids
from ...jobs.specs import DemUnit, Extent, RasterSource
from .base import Run
from .rasters import raster_layer, raster_source, wkt
from .translation import tr
from .widgets import choice, described, number


def dem_parameters() -> list[Any]:
    return [
        described(
            QgsProcessingParameterRasterLayer("DEM", tr("Elevation model (DEM)")),
            tr("Heights above sea level, in any CRS. It is used as it is: don't reproject or resample it first."),
        ),
        described(
            QgsProcessingParameterBand("BAND", tr("Band of the DEM"), 1, "DEM", optional=True),
            tr("The band that holds the heights."),
            advanced=True,
        ),
        choice(
            "DEM_UNIT",
            tr("Unit of the DEM's heights"),
            tr("Set this if the heights are in feet and the file does not say so."),
            [tr("As the file says, else metres"), tr("Metres"), tr("Feet"), tr("US survey feet")],
        ),
    ]


def extent_parameter() -> Any:
    return described(
        QgsProcessingParameterExtent("EXTENT", tr("Area to compute"), optional=True),
        tr("Limits the result to the nodes in this area. The ground around it still counts. Empty: the whole DEM."),
    )


def terrain_parameters(more_methods: Sequence[str] = ()) -> list[Any]:
    return [
        number(
            "RADIUS",
            tr("Radius (m)"),
            tr("Ground out to this distance counts. Survey standards use 166,735 m. Always metres, whatever the CRS."),
            STANDARD_RADIUS,
            advanced=False,
        ),
        number(
            "DENSITY",
            tr("Rock density (kg/m³)"),
            tr("Use the density of your Bouguer correction. The convention is 2670, which is 2.67 g/cm³."),
            CRUST_DENSITY,
            decimals=2,
            advanced=False,
        ),
        number(
            "INNER_RADIUS",
            tr("Inner radius (m)"),
            tr("Leaves out the ground nearer than this, for instance where it was surveyed in the field."),
            0.0,
        ),
        choice(
            "VOIDS",
            tr("Voids in the DEM"),
            tr("What to do with cells that have no height. Sea level suits a DEM whose sea is nodata."),
            [tr("Leave out and warn"), tr("Interpolate"), tr("Take as ground at sea level"), tr("Stop")],
        ),
        choice(
            "METHOD",
            tr("Method"),
            tr("The automatic method matches the direct sum of prisms to the tolerance, thousands of times faster."),
            [tr("Automatic (fast, to the tolerance)"), tr("Direct sum of prisms (slow)"), *more_methods],
        ),
        number(
            "TOLERANCE",
            tr("Tolerance (mGal)"),
            tr("The most that the automatic method may differ from the direct sum, from 0.0001 to 1."),
            DEFAULT_TOLERANCE,
            decimals=4,
        ),
    ]


def running_parameters() -> list[Any]:
    return [number("THREADS", tr("Threads"), tr("How many processor cores to use. 0 uses them all."), 0, decimals=0)]


def method_help() -> list[str]:
    return [
        tr(
            "The correction is in mGal, and is added to the simple Bouguer anomaly. It is the attraction of a flat "
            "plate up to the point's height, less that of the real ground, so hills and valleys both make it positive."
        ),
        tr(
            "Each DEM cell is a flat-topped column, and counts when its centre lies between the inner radius and the "
            "radius. Distances are true ground distances in any CRS. Ground that the DEM does not cover adds nothing, "
            "and the log says how much of the circle was covered."
        ),
        tr(
            "The automatic method merges distant cells into a few columns and treats near ones exactly. It holds at "
            "any slope, and each run checks its hardest points against a tighter evaluation."
        ),
    ]


def read_dem(run: Run) -> RasterSource:
    return raster_source(run, "DEM", run.integer("BAND"), DemUnit(run.option("DEM_UNIT")))


def dem_crs(run: Run) -> QgsCoordinateReferenceSystem:
    """A DEM without a CRS is either in longitude and latitude, or is refused when it is opened."""
    crs = raster_layer(run, "DEM").crs()
    return crs if crs.isValid() else QgsCoordinateReferenceSystem("EPSG:4326")


def read_settings(run: Run) -> Settings:
    return Settings(
        radius=run.number("RADIUS"),
        inner_radius=run.number("INNER_RADIUS"),
        density=run.number("DENSITY"),
        voids=Voids(run.option("VOIDS")),
        method=Method(run.option("METHOD")),
        tolerance=run.number("TOLERANCE"),
        threads=run.integer("THREADS"),
    )


def read_extent(run: Run) -> Extent | None:
    if not run.given("EXTENT"):
        return None
    arguments = run.parameters, "EXTENT", run.context
    box = run.algorithm.parameterAsExtent(*arguments)
    # QGIS names the project's CRS for bare numbers, though it then takes them to be in the layer's.
    bare = run.algorithm.parameterAsExtent(*arguments, dem_crs(run)) == box and "[" not in str(run.parameters["EXTENT"])
    crs = "" if bare else wkt(run.algorithm.parameterAsExtentCrs(*arguments))
    return Extent(box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum(), crs)
