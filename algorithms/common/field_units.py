"""The units of the fields that the plugin's own tools add."""

from __future__ import annotations

from ...core.quantities import effect_options, gradient_components

_IN_MGAL = (
    "normal free_air atmosphere bouguer faa sba cba isostatic iso tc tc_inner tc_bend tc_sd sba_sd cba_sd harmonic"
)

FIELD_UNITS = {
    **dict.fromkeys(_IN_MGAL.split(), "mGal"),
    **dict.fromkeys(("dem_height", "h_diff"), "m"),
    **gradient_components.UNITS,
    **{name: unit for units in effect_options.UNITS.values() for name, unit in units.items()},
}
