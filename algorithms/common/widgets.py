"""Short ways to make parameters, each with its tooltip."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
)


def described(parameter: Any, tooltip: str, advanced: bool = False) -> Any:
    parameter.setHelp(tooltip)
    if advanced:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


def number(
    name: str,
    label: str,
    tooltip: str,
    default: float | None,
    *,
    decimals: int = 1,
    advanced: bool = True,
    signed: bool = False,
    required: bool = False,
) -> Any:
    """A number, optional if it has no default. Other limits are left to the core, whose messages name the cure."""
    kind = QgsProcessingParameterNumber.Type.Double if decimals else QgsProcessingParameterNumber.Type.Integer
    parameter = QgsProcessingParameterNumber(name, label, kind, default, optional=default is None and not required)
    if not signed:
        parameter.setMinimum(0)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return described(parameter, tooltip, advanced)


def choice(name: str, label: str, tooltip: str, options: list[str], *, advanced: bool = True, default: int = 0) -> Any:
    return described(QgsProcessingParameterEnum(name, label, options, defaultValue=int(default)), tooltip, advanced)


def switch(name: str, label: str, tooltip: str, default: bool = False) -> Any:
    return described(QgsProcessingParameterBoolean(name, label, defaultValue=default), tooltip, advanced=True)


def optional_raster(name: str, label: str, tooltip: str) -> Any:
    return described(QgsProcessingParameterRasterLayer(name, label, optional=True), tooltip, advanced=True)


def optional_table(name: str, label: str, tooltip: str) -> Any:
    return described(QgsProcessingParameterFile(name, label, optional=True), tooltip)


def field(name: str, label: str, tooltip: str, *, optional: bool = True, advanced: bool = True) -> Any:
    """A field of INPUT, of any type, since numbers are often stored as text."""
    return described(QgsProcessingParameterField(name, label, None, "INPUT", optional=optional), tooltip, advanced)
