"""Import gravimeter readings."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSink, QgsProcessingParameterMultipleLayers

from ..core.basics.messages import InputError, Message
from .common.base import Algorithm, Run
from .common.points import PointOutput
from .common.styles import present
from .common.translation import tr
from .common.widgets import choice, described, number, optional_table


class ImportReadings(Algorithm):
    GROUP = "fieldwork"

    def name(self) -> str:
        return "importreadings"

    def displayName(self) -> str:
        return tr("Import gravimeter readings")

    def tags(self) -> list[str]:
        return tr("gravity,gravimeter,readings,import,scintrex,cg-5,cg-6,burris,lacoste,dial,tide").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Makes one table of a survey's readings, in mGal and UTC, for Adjust a gravity survey."),
            tr(
                "It reads the files of Scintrex CG-5 and CG-6 and ZLS Burris meters as saved, and text tables or "
                "workbooks with columns such as station, date, time and reading."
            ),
            tr("The meter's tide is computed anew as a check. A misfit shows a wrong clock, time zone or position."),
        ]

    def parameter_list(self) -> list[Any]:
        return [
            described(
                QgsProcessingParameterMultipleLayers(
                    "INPUT", tr("Files of readings"), QgsProcessing.SourceType.TypeFile
                ),
                tr("One or several, from any of the meters. Each format is found from the content."),
            ),
            optional_table(
                "SITES",
                tr("Sites"),
                tr("A table or a point layer's file, with the stations' names, positions and heights."),
            ),
            optional_table(
                "DIAL_TABLE",
                tr("Dial table"),
                tr("For tables of dial readings: the meter's counter readings, values in mGal and factors."),
            ),
            number(
                "UTC_OFFSET",
                tr("Hours by which the clock is ahead of UTC"),
                tr("Such as -7 in Arizona. It applies only to files that name no time zone."),
                None,
                decimals=2,
                advanced=False,
                signed=True,
            ),
            choice(
                "DATE_ORDER",
                tr("Order of dates"),
                tr("Decides dates such as 03/04/2024 in a table."),
                [tr("Automatic"), tr("Day, month, year"), tr("Month, day, year"), tr("Year, month, day")],
            ),
            described(
                QgsProcessingParameterFeatureSink("OUTPUT", tr("Readings"), QgsProcessing.SourceType.TypeVectorPoint),
                tr("One feature for each reading, in the files' order."),
            ),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        # Loaded only now, since QGIS loads this file at every start.
        from ..jobs.gravimeters.importing import ImportOptions, import_readings
        from ..jobs.tables.dates import DateOrder
        from .common import fieldwork

        paths = self.parameterAsFileList(run.parameters, "INPUT", run.context)
        if not (paths := list({os.path.realpath(path): path for path in paths}.values())):
            raise InputError("No file is given. Choose the files of readings.")
        sites, dial_table = (
            self.parameterAsFile(run.parameters, name, run.context) for name in ("SITES", "DIAL_TABLE")
        )
        with PointOutput(run, [*paths, sites, dial_table]) as output:
            options = ImportOptions(
                fieldwork.sites_in(sites, run) if sites else {},
                dial_table,
                run.optional_number("UTC_OFFSET"),
                DateOrder(run.option("DATE_ORDER")),
            )
            records = import_readings(paths, options, run)
            fieldwork.write_readings(output, records)
        stations = len({record.station for record in records})
        run.inform(Message("Readings: {count:,}. Stations: {stations:,}.", count=len(records), stations=stations))
        present(run, output.destination, tr("Readings of {name}").format(name=Path(paths[0]).stem), lambda layer: None)
        return {"OUTPUT": output.destination}
