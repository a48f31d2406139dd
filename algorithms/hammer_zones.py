"""Inner zones from field estimates."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterField

from ..core.basics.messages import InputError, Message
from ..core.reductions.hammer import ZONES, check_zones, hammer_correction
from ..core.survey.results import Note
from .common import stations, terrain
from .common.base import Algorithm, Run
from .common.features import HEIGHT_UNITS, read_fields
from .common.station_run import StationOutput
from .common.translation import tr
from .common.widgets import described


class HammerZones(Algorithm):
    def name(self) -> str:
        return "hammerzones"

    def displayName(self) -> str:
        return tr("Inner zones from field estimates")

    def tags(self) -> list[str]:
        return tr("gravity,terrain,correction,hammer,inner zones,compartments,stations").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Computes the terrain correction of Hammer's zones B to E, from heights estimated in the field."),
            tr(
                "Each compartment needs a field with its mean height above or below the station. Their order does not "
                "matter. Enter 0 for level ground: a station with an empty compartment gets no result."
            ),
            tr(
                "The result adds tc_inner, in mGal. Give it to Bouguer anomaly as the inner zones' correction, "
                "together with the inner radius that the log names."
            ),
        ]

    def parameter_list(self) -> list[Any]:
        label, tooltip = tr("Zone {name}: {count} fields"), tr("The ring from {inner:g} to {outer:g} m.")
        zones = [
            described(
                QgsProcessingParameterField(
                    f"ZONE_{name}",
                    label.format(name=name, count=zone.compartments),
                    parentLayerParameterName="INPUT",
                    allowMultiple=True,
                    optional=True,
                ),
                tooltip.format(inner=zone.inner, outer=zone.outer),
            )
            for name, zone in ZONES.items()
        ]
        return [
            stations.source_parameter(),
            *zones,
            stations.unit_parameter(
                tr("Unit of the estimated heights"), tr("Applies to every compartment."), advanced=False
            ),
            terrain.density_parameter(),
            stations.prefix_parameter(),
            stations.output_parameter(tr("Stations with inner zones")),
        ]

    def output_list(self) -> list[Any]:
        return [QgsProcessingOutputNumber("INNER_RADIUS", tr("Inner radius (m)"))]

    def execute(self, run: Run) -> dict[str, Any]:
        zones = self._zones(run)
        with StationOutput(run, []) as steps:
            survey = read_fields(run, {f":{name}": name for names in zones.values() for name in names})
            unit = HEIGHT_UNITS[run.option("HEIGHT_UNIT")]
            heights = {
                zone: unit * np.transpose([survey.columns[f":{name}"] for name in names])
                for zone, names in zones.items()
            }
            values = hammer_correction(heights, run.number("DENSITY"))
            notes = survey.notes | Note.NO_ESTIMATE * np.isnan(values)
            steps.write(survey, {"tc_inner": values, "notes": notes}, ["tc_inner"], "tc_inner")
        radius = ZONES[max(zones)].outer
        run.inform(Message("These zones reach {radius:g} m. Use that as the inner radius with a DEM.", radius=radius))
        name = tr("Inner zones of {layer}").format(layer=survey.source.sourceName())
        return steps.present(name, "mGal") | {"INNER_RADIUS": radius}

    def _zones(self, run: Run) -> dict[str, list[str]]:
        """The fields of each zone that is given."""
        chosen = {zone: self.parameterAsFields(run.parameters, f"ZONE_{zone}", run.context) for zone in ZONES}
        zones = {zone: names for zone, names in chosen.items() if names}
        check_zones({zone: len(names) for zone, names in zones.items()})
        every = [name for names in zones.values() for name in names]
        if twice := [name for name in every if every.count(name) > 1]:
            raise InputError("The field {name} is chosen twice. Each compartment needs its own.", name=twice[0])
        if skipped := [zone for zone in ZONES if zone < max(zones) and zone not in zones]:
            run.warn(Message("These zones have no fields, and are taken as level: {names}.", names=", ".join(skipped)))
        return zones
