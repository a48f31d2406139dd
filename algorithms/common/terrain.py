"""The terrain parameters: their definitions, and their values as a job takes them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingParameterBand,
    QgsProcessingParameterCrs,
    QgsProcessingParameterExtent,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
)

from ...core.basics.constants import CRUST_DENSITY, DEFAULT_TOLERANCE, ICE_DENSITY, SEA_WATER_DENSITY, STANDARD_RADIUS
from ...core.basics.messages import Message
from ...core.basics.settings import Element, Geometry, Method, Sea, Settings, Voids
from ...jobs.specs import DemUnit, Extent, RasterSource, Surroundings
from .base import Run
from .raster_inputs import raster_input, raster_inputs, spare_crs, wkt
from .rasters import optional_source, raster_source
from .translation import tr
from .widgets import choice, described, number, optional_raster, switch


def dem_parameters(optional: bool = False) -> list[Any]:
    return [
        described(
            QgsProcessingParameterRasterLayer("DEM", tr("Elevation model (DEM)"), optional=optional),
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
        described(
            QgsProcessingParameterCrs("DEM_CRS", tr("CRS of a DEM that has none"), optional=True),
            tr("For files that do not say it, such as text and Geosoft grids. A DEM that has a CRS keeps its own."),
            advanced=True,
        ),
        switch(
            "KEEP_FILL",
            tr("Keep what looks like fill as ground"),
            tr(
                "A level patch that lies far off the ground all round it is usually fill without a nodata tag, and is "
                "taken as void. Tick this if the log has called real ground void."
            ),
        ),
    ]


def extent_parameter() -> Any:
    return described(
        QgsProcessingParameterExtent("EXTENT", tr("Area to compute"), optional=True),
        tr("Limits the result to the nodes in this area. The ground around it still counts. Empty: the whole DEM."),
    )


def _rock_parameters() -> list[Any]:
    return [
        number(
            "RADIUS",
            tr("Terrain radius (m)"),
            tr("Ground out to this distance counts. Survey standards use 166,735 m. Always metres, whatever the CRS."),
            STANDARD_RADIUS,
            advanced=False,
        ),
        density_parameter(),
    ]


def density_parameter() -> Any:
    return number(
        "DENSITY",
        tr("Rock density (kg/m³)"),
        tr("Use the density of your Bouguer correction. The convention is 2670, which is 2.67 g/cm³."),
        CRUST_DENSITY,
        decimals=2,
        advanced=False,
    )


def voids_parameter() -> Any:
    return choice(
        "VOIDS",
        tr("Voids in the DEM"),
        tr("What to do with cells that have no height. Sea level suits a DEM whose sea is nodata."),
        [tr("Leave out and warn"), tr("Interpolate"), tr("Take as ground at sea level"), tr("Stop")],
    )


def mass_parameters(geometry: Geometry = Geometry.PLANAR) -> list[Any]:
    """What the masses are, whichever quantity of them is wanted."""
    return [
        *_rock_parameters(),
        choice(
            "GEOMETRY",
            tr("Shape of the Earth"),
            tr("For anomalies, it must match the Bouguer correction: a plate, a cap of the same radius, or a shell."),
            [tr("Planar"), tr("Spherical, out to the radius"), tr("Whole Earth (needs a global DEM)")],
            advanced=False,
            default=geometry,
        ),
        described(
            QgsProcessingParameterMultipleLayers(
                "OUTER_DEMS",
                tr("Further DEMs, for distant terrain"),
                QgsProcessing.SourceType.TypeRaster,
                optional=True,
            ),
            tr(
                "Usually coarser and larger, in any CRS. At each place the finest with data is used, the main DEM "
                "first."
            ),
        ),
        *_material_parameters(),
    ]


def terrain_parameters(more_methods: Sequence[str] = (), geometry: Geometry = Geometry.PLANAR) -> list[Any]:
    return [
        *mass_parameters(geometry),
        number(
            "INNER_RADIUS",
            tr("Inner radius (m)"),
            tr("Leaves out the ground nearer than this, for instance where it was surveyed in the field."),
            0.0,
        ),
        voids_parameter(),
        choice(
            "METHOD",
            tr("Method"),
            tr("The automatic method matches the direct sum of prisms to the tolerance, thousands of times faster."),
            [tr("Automatic (fast, to the tolerance)"), tr("Direct sum of prisms (slow)"), *more_methods],
        ),
        choice(
            "ELEMENT",
            tr("Element of the direct sum on the sphere"),
            tr("The tesseroid is exact. The others are the approximations compared by De Gaetani et al. (2021)."),
            [tr("Tesseroid"), tr("Flat tesseroid"), tr("Polar sector"), tr("Lowered prism")],
        ),
        number(
            "TOLERANCE",
            tr("Tolerance (mGal)"),
            tr("The most that the automatic method may differ from the direct sum, from 0.0001 to 1."),
            DEFAULT_TOLERANCE,
            decimals=4,
        ),
    ]


def _material_parameters() -> list[Any]:
    return [
        choice(
            "SEA",
            tr("Heights below zero"),
            tr(
                "Choose sea water if the DEM or a further DEM holds the sea floor. Where the DEM holds zero over the "
                "sea, as SRTM does, the floor then comes from a further DEM. Equivalent rock also turns lakes and ice "
                "into rock."
            ),
            [
                tr("Are dry land"),
                tr("Lie under sea water"),
                tr("Count as zero"),
                tr("Are sea, as equivalent rock height"),
            ],
        ),
        optional_raster(
            "WATER_SURFACE",
            tr("Water levels"),
            tr(
                "The height of lakes and seas, with nodata where it is dry. Within its extent, it alone says what "
                "is wet."
            ),
        ),
        number(
            "WATER_DENSITY", tr("Water density (kg/m³)"), tr("1030 for the sea, 1000 for lakes."), SEA_WATER_DENSITY
        ),
        number(
            "LAKE_DENSITY",
            tr("Lake water density (kg/m³)"),
            tr("For water whose level is not the sea's: 1000 if it is fresh. Empty: the water density."),
            None,
        ),
        optional_raster("ICE_THICKNESS", tr("Ice thickness"), tr("How much of the top of the DEM's ground is ice.")),
        number("ICE_DENSITY", tr("Ice density (kg/m³)"), tr("Glacier ice is about 917."), ICE_DENSITY),
        optional_raster(
            "DENSITY_RASTER",
            tr("Rock density by place (kg/m³)"),
            tr(
                "Constant with depth, down to sea level. The rock density fills its gaps. The Bouguer plate must then "
                "have the density under each point."
            ),
        ),
    ]


def method_help() -> list[str]:
    return [
        tr(
            "The correction is in mGal, and is added to the simple Bouguer anomaly. It is the attraction of a flat "
            "plate up to the point's height, less that of the real ground, so hills and valleys both make it positive. "
            "On the sphere the plate becomes a cap or a shell, and distant hills can make the correction negative."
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
    source = raster_source(run, "DEM", run.integer("BAND"), DemUnit(run.option("DEM_UNIT")))
    return replace(source, keep_fill=run.switch("KEEP_FILL"))


def dem_crs(run: Run, name: str = "DEM") -> QgsCoordinateReferenceSystem:
    return raster_input(run, name).crs


def read_mass_settings(run: Run) -> Settings:
    """Those of `mass_parameters`, the rule for voids, and the threads and memory."""
    return Settings(
        radius=run.number("RADIUS"),
        density=run.number("DENSITY"),
        voids=Voids(run.option("VOIDS")),
        threads=run.integer("THREADS"),
        memory_limit=run.integer("MEMORY_LIMIT"),
        geometry=Geometry(run.option("GEOMETRY")),
        sea=Sea(run.option("SEA")),
        water_density=run.number("WATER_DENSITY"),
        ice_density=run.number("ICE_DENSITY"),
        lake_density=run.optional_number("LAKE_DENSITY"),
    )


def read_settings(run: Run) -> Settings:
    """Those of `terrain_parameters`."""
    return replace(
        read_mass_settings(run),
        inner_radius=run.number("INNER_RADIUS"),
        method=Method(run.option("METHOD")),
        tolerance=run.number("TOLERANCE"),
        element=Element(run.option("ELEMENT")),
    )


def read_surroundings(run: Run) -> Surroundings:
    outer = [
        replace(each.band(), keep_fill=run.switch("KEEP_FILL"), spare_crs=wkt(spare_crs(run)))
        for each in raster_inputs(run, "OUTER_DEMS")
    ]
    names = "DENSITY_RASTER", "WATER_SURFACE", "ICE_THICKNESS"
    density, water, ice = (optional_source(run, name) for name in names)
    if run.given("LAKE_DENSITY") and run.given("DEM") and not water:
        run.warn(Message("The density of lakes has no effect, since no water levels are given."))
    return Surroundings(outer, density, water, ice)


def read_extent(run: Run) -> Extent | None:
    if not run.given("EXTENT"):
        return None
    arguments = run.parameters, "EXTENT", run.context
    box = run.algorithm.parameterAsExtent(*arguments)
    # QGIS names the project's CRS for bare numbers, though it then takes them to be in the layer's.
    bare = run.algorithm.parameterAsExtent(*arguments, dem_crs(run)) == box and "[" not in str(run.parameters["EXTENT"])
    crs = "" if bare else wkt(run.algorithm.parameterAsExtentCrs(*arguments))
    return Extent(box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum(), crs)
