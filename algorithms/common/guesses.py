"""The field that a dialog starts on, and that a run takes when none is chosen."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import qgis.utils
from qgis.core import NULL, QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QThread

#: A field counts as empty if so many features have no value in it.
LOOKED_AT = 2000


def first_with_values(source: Any, names: Sequence[str]) -> str:
    """The first of the fields, in any letter case, that a layer or a source has and that is not empty."""
    fields = source.fields()
    for index in (index for index in map(fields.lookupField, names) if index >= 0):
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes([index])
        if any(
            each.attribute(index) not in (None, NULL, "") for each in source.getFeatures(request.setLimit(LOOKED_AT))
        ):
            return fields.at(index).name()
    return ""


def start_on(parameter: Any, guess: Callable[[Any], str]) -> None:
    """Let a dialog show the field that `guess` finds in the active layer, which is the one that it starts on."""
    application, desktop = QCoreApplication.instance(), qgis.utils.iface
    if desktop and application and application.thread() == QThread.currentThread():
        layer = desktop.activeLayer()
        if isinstance(layer, QgsVectorLayer) and (name := guess(layer)):
            parameter.setGuiDefaultValueOverride(name)
