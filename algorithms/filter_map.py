"""Regional, residual and derivatives."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterBand,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
)

from ..core.basics.messages import Message
from ..core.gridding.options import DEFAULT_DEGREE, Filter, FilterSettings
from ..jobs.specs import FilterJob
from .common import running
from .common.base import Algorithm, Run
from .common.map_styles import MapGroup
from .common.maps import MapRun, contour_parameters
from .common.raster_inputs import raster_input
from .common.rasters import files_of, raster_layer, raster_source
from .common.styles import present
from .common.translation import tr
from .common.widgets import choice, described, number

#: The parameter that each filter reads.
OWN_PARAMETERS = {Filter.UPWARD: "HEIGHT", Filter.LOW_PASS: "WAVELENGTH", Filter.POLYNOMIAL: "DEGREE"}
#: The results that lie about zero.
SIGNED = Filter.VERTICAL_DERIVATIVE, Filter.TILT


def _filter_names() -> list[str]:
    return [
        tr("Upward continuation"),
        tr("Gaussian low pass"),
        tr("Polynomial trend"),
        tr("Vertical derivative"),
        tr("Horizontal gradient"),
        tr("Tilt angle"),
    ]


class FilterMap(Algorithm):
    GROUP = "maps"

    def name(self) -> str:
        return "filtermap"

    def displayName(self) -> str:
        return tr("Regional, residual and derivatives")

    def tags(self) -> list[str]:
        return tr("gravity,map,filter,regional,residual,upward continuation,derivative,gradient,tilt,trend").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Splits a map into a regional field and a residual, or finds its derivatives."),
            tr(
                "Upward continuation, the low pass and the polynomial each give a regional field. The residual is the "
                "map less that, and shows the shallow sources."
            ),
            tr(
                "The vertical derivative is positive over dense bodies. The horizontal gradient peaks over their "
                "edges, and the tilt angle passes through zero there."
            ),
            tr("The map may be in any CRS, and may have blanks. They stay blank in the results."),
        ]

    def parameter_list(self) -> list[Any]:
        interval, contours = contour_parameters(tr("Of the residual if that is made, and else of the result."))
        residual = QgsProcessingParameterRasterDestination("RESIDUAL", tr("Residual"), optional=True)
        return [
            described(QgsProcessingParameterRasterLayer("INPUT", tr("Map")), tr("A grid of anomalies, in any CRS.")),
            described(
                QgsProcessingParameterBand("BAND", tr("Band"), 1, "INPUT", True), tr("The band to filter."), True
            ),
            choice(
                "FILTER", tr("Filter"), tr("The first three give a regional field."), _filter_names(), advanced=False
            ),
            number(
                "HEIGHT",
                tr("Height of the upward continuation (m)"),
                tr("The residual keeps sources down to about half this depth."),
                None,
                advanced=False,
            ),
            number(
                "WAVELENGTH",
                tr("Wavelength of the low pass (m)"),
                tr("Waves of this length are halved. Longer ones go to the regional field."),
                None,
                advanced=False,
            ),
            number(
                "DEGREE",
                tr("Degree of the polynomial"),
                tr("1 is a plane."),
                DEFAULT_DEGREE,
                decimals=0,
                advanced=False,
            ),
            interval,
            running.memory_parameter(),
            described(
                QgsProcessingParameterRasterDestination("OUTPUT", tr("Regional field or derivative")),
                tr("On the map's own grid. Derivatives are per kilometre, and the tilt is in degrees."),
            ),
            described(residual, tr("The map less the regional field.")),
            contours,
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        kind, (height, wavelength) = Filter(run.option("FILTER")), map(run.optional_number, ("HEIGHT", "WAVELENGTH"))
        settings = FilterSettings(kind, height, wavelength, run.integer("DEGREE"), run.integer("MEMORY_LIMIT"))
        for name in (name for other, name in OWN_PARAMETERS.items() if other is not kind and run.changed(name)):
            run.warn(Message("“{label}” has no effect with this filter.", label=run.label(name)))
        if run.given("RESIDUAL") and not kind.is_regional:
            run.inform(Message("A derivative leaves no residual, so none is written."))
        names = ["OUTPUT"] + ["RESIDUAL"] * (run.given("RESIDUAL") and kind.is_regional)
        layer, source = raster_layer(run, "INPUT"), raster_source(run, "INPUT", run.integer("BAND") or 1)
        with MapRun(run, names, files_of(source)) as steps:
            output, residual = [*steps.drafts, ""][:2]
            found = steps.compute(FilterJob(source, settings, output, residual, steps.contours))
            steps.write_contours(raster_input(run, "INPUT").crs)
        unit, group = found["unit"], MapGroup(run.context.project())
        words = {"filter": _filter_title(settings), "layer": layer.name()}
        title = (tr("Regional ({filter}): {layer}") if kind.is_regional else "{filter}: {layer}").format(**words)
        present(run, steps.results["OUTPUT"], title, group.colours(unit, found["slopes"][0], kind in SIGNED))
        if "RESIDUAL" in names:
            group = MapGroup(run.context.project(), above=group)
            title = tr("Residual ({filter}): {layer}").format(**words)
            present(run, steps.results["RESIDUAL"], title, group.colours(unit, found["slopes"][1], True), "RESIDUAL")
        steps.present_contours(group, unit)
        return steps.results


def _filter_title(settings: FilterSettings) -> str:
    """With its setting, which tells runs apart."""
    name = _filter_names()[settings.kind]
    if not settings.kind.is_regional:
        return name
    value = getattr(settings, OWN_PARAMETERS[settings.kind].lower())
    return f"{name}, {value:g}{'' if settings.kind is Filter.POLYNOMIAL else ' m'}"
