"""Terrain correction (stations)."""

from __future__ import annotations

import os
import tempfile
from typing import Any

import numpy as np
from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSink

from ..core.messages import Message
from ..core.settings import StationHeight
from ..jobs.specs import StationJob
from .common import stations, terrain
from .common.base import Algorithm, Run
from .common.points import PointOutput
from .common.rasters import files_of, raster_source
from .common.styles import point_style, present
from .common.translation import tr
from .common.widgets import described


class StationTerrainCorrection(Algorithm):
    def name(self) -> str:
        return "stationterraincorrection"

    def displayName(self) -> str:
        return tr("Terrain correction (stations)")

    def tags(self) -> list[str]:
        return tr("gravity,terrain,topographic,correction,bouguer,stations,points,survey").split(",")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Computes the gravity terrain correction at each station, from a DEM."),
            *terrain.method_help(),
            tr(
                "The result adds tc (mGal), dem_height and h_diff (station less DEM, in metres), coverage (the share "
                "of the circle that has ground, 0 to 1) and note. A station that cannot be computed keeps its row, "
                "with the reason in its note."
            ),
        ]

    def parameter_list(self) -> list[Any]:
        return [
            *stations.input_parameters(),
            *terrain.dem_parameters(),
            *stations.station_parameters(),
            *terrain.terrain_parameters(),
            *terrain.running_parameters(),
            described(
                QgsProcessingParameterFeatureSink(
                    "OUTPUT", tr("Stations with terrain corrections"), QgsProcessing.SourceType.TypeVectorPoint
                ),
                tr("Every input station, with the new fields beside its own."),
            ),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        settings, rules, dem = terrain.read_settings(run), stations.read_rules(run), terrain.read_dem(run)
        geoid = raster_source(run, "GEOID") if run.given("GEOID") else None
        around = terrain.read_surroundings(run)
        output = PointOutput(run, files_of(dem, geoid, *around.sources))
        with output, tempfile.TemporaryDirectory(prefix="gravterrain-") as folder, run.worker() as worker:
            run.span = 0.0, 0.1
            table = stations.read_stations(run, terrain.dem_crs(run), rules.height_rule is not StationHeight.AS_GIVEN)
            job = StationJob(
                dem, settings, rules, os.path.join(folder, "in.npy"), os.path.join(folder, "out.npy"), geoid, around
            )
            np.save(job.stations, [table.x, table.y] + ([] if table.heights is None else [table.heights]))
            run.span = 0.1, 0.8
            worker.run(job, [folder, *output.scratch])
            tc, dem_height, h_diff, coverage, notes = np.load(job.output)
            if notes.any():
                run.warn(
                    Message(
                        "Stations: {total:,}. With a note: {noted:,}. Without a correction: {missing:,}.",
                        total=len(tc),
                        noted=np.count_nonzero(notes),
                        missing=np.isnan(tc).sum(),
                    )
                )
            run.span = 0.8, 1.0
            columns = {"tc": tc, "dem_height": dem_height, "h_diff": h_diff, "coverage": coverage}
            output.extend(table.source, columns | {"note": stations.note_texts(notes)})
        name = tr("Terrain corrections at {layer}").format(layer=table.source.sourceName())
        present(run, output.destination, name, point_style(output.names["tc"], tc, "mGal"))
        return {"OUTPUT": output.destination}
