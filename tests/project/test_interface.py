"""Saved models and scripts rely on what interface.json lists. Entries may be added to it, but never changed."""

import dataclasses
import enum
import inspect
import json
from pathlib import Path

import numpy as np
import pytest
from gravterrain import core
from osgeo import gdal
from qgis.core import QgsApplication
from samples import write_raster
from support import UTM, point_layer, rough_ground

PINNED = Path(__file__).parents[1] / "interface.json"


def algorithms():
    def parameter(definition):
        optional = bool(definition.flags() & type(definition).Flag.FlagOptional)
        facts = {"type": definition.type(), "default": definition.defaultValue(), "optional": optional}
        return facts | ({"options": definition.options()} if definition.type() == "enum" else {})

    return {
        algorithm.id(): {
            "parameters": {each.name(): parameter(each) for each in algorithm.parameterDefinitions()},
            "outputs": {each.name(): each.type() for each in algorithm.outputDefinitions()},
        }
        for algorithm in QgsApplication.processingRegistry().providerById("gravterrain").algorithms()
    }


def array_functions():
    def default(value):
        return (
            "required"
            if value is inspect.Parameter.empty
            else repr(int(value) if isinstance(value, enum.Enum) else value)
        )

    def described(item):
        if isinstance(item, enum.EnumMeta):
            return {member.name: member.value for member in item}
        if not (inspect.isfunction(item) or dataclasses.is_dataclass(item) or hasattr(item, "_fields")):
            return {name: True for name in vars(item) if not name.startswith("_")}
        parameters = inspect.signature(item).parameters.values()
        by_place = [each.name for each in parameters if each.kind is not each.KEYWORD_ONLY]
        return {"order": by_place, "defaults": {each.name: default(each.default) for each in parameters}}

    return {name: described(getattr(core, name)) for name in core.__all__}


def fields(qgis):
    heights = rough_ground(1, (12, 12))
    dem = {"DEM": write_raster(qgis.folder / "dem.tif", heights, UTM, "EPSG:32611"), "RADIUS": 200}
    layer = point_layer([((UTM[0] + 99, UTM[3] - 99), float(np.max(heights) + 9), 979_600.0)], "h:double g:double")
    zones = point_layer([((0, 0), 1.0, 2.0, 3.0, 4.0)], "a:double b:double c:double d:double")
    stations = {"INPUT": layer, "HEIGHT_FIELD": "h", **dem}
    observed = {f"{name}_FIELD": "h" for name in ("XX", "YY", "ZZ", "XY", "XZ", "YZ")}
    effects, found = {"MASSES": 3, "QUANTITIES": [0, 1, 2, 3]}, {}
    for name, parameters in {
        "terraincorrection": dem,
        "separatingradius": dem,
        "errormap": dem,
        "gravitygradients": dem | {"HEIGHT": 900},
        "stationterraincorrection": stations | {"SIGMA": 1},
        "bougueranomaly": stations | {"GRAVITY_FIELD": "g", "SIGMA": 1, "GEOMETRY": 1, "ISOSTASY": 1},
        "hammerzones": {"INPUT": zones, "ZONE_B": list("abcd")},
        "masseffect": dem | effects,
        "stationmasseffect": stations | effects,
        "stationgravitygradients": stations | observed,
        "anomalymap": {"INPUT": point_layer([((0, 0), 1.0), ((90, 9), 2.0), ((9, 70), 4.0)], "cba:double")},
        "filtermap": {"INPUT": dem["DEM"], "HEIGHT": 50},
    }.items():
        if isinstance(output := qgis.run(name, **parameters)["OUTPUT"], str):
            found[name] = [band["description"] for band in gdal.Info(output, format="json")["bands"]]
        else:
            found[name] = dict.fromkeys(output.fields().names()[len(parameters["INPUT"].fields()) :], True)
    (book := qgis.folder / "book.csv").write_text("station,time,reading\nA,2024-03-01 08:00,3000\n")
    readings = qgis.run("importreadings", INPUT=[str(book)])["OUTPUT"]
    adjusted = qgis.run("adjustreadings", INPUT=readings, TIDE=2, RESIDUALS="memory:")
    for name, layer in (("readings", readings), ("adjusted", adjusted["OUTPUT"]), ("residuals", adjusted["RESIDUALS"])):
        found[name] = dict.fromkeys(layer.fields().names(), True)
    return found


def broken(pinned, present, path=()):
    """Where `present` does not keep what was pinned. A dictionary may gain keys, and a list may grow at its end."""
    if isinstance(pinned, dict):
        return [each for key, value in pinned.items() for each in broken(value, present.get(key, {}), (*path, key))]
    kept = present[: len(pinned)] if isinstance(pinned, list) and isinstance(present, list) else present
    return [] if kept == pinned else [path]


@pytest.mark.parametrize("part", ["algorithms", "arrays", "fields"])
def test_the_public_interface_is_as_pinned(qgis, part):
    present = {"algorithms": algorithms, "arrays": array_functions, "fields": lambda: fields(qgis)}[part]()
    pinned = json.loads(PINNED.read_text(encoding="utf-8"))[part]
    assert not broken(pinned, present), "a saved model or script would break"
    assert present == pinned, "add what is new to interface.json; a new parameter needs a default"
