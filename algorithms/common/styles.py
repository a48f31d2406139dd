"""Names and styles for the layers that a run adds to the project."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsColorRampTransformer,
    QgsExpression,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsMarkerSymbol,
    QgsProcessingLayerPostProcessorInterface,
    QgsProperty,
    QgsRasterShader,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsSymbolLayer,
)
from qgis.PyQt.QtGui import QColor

from ...core.gridding.options import round_number
from ...jobs.outputs.secrets import without_secrets
from .base import Run
from .project import reopen
from .translation import tr

#: Stops along Viridis (Smith and van der Walt, CC0), whose lightness rises evenly.
SEQUENTIAL = ("#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725")
#: Blue through white to red (Brewer's RdBu), for values about zero.
DIVERGING = ("#2166ac", "#4393c3", "#92c5de", "#d1e5f0", "#f7f7f7", "#fddbc7", "#f4a582", "#d6604d", "#b2182b")
#: A few extreme nodes would otherwise take most of the colours.
STRETCH = 0.01, 0.99
STRETCH_SAMPLE = 250_000
#: Fewer points than this all get colours of their own. Their legend has about so many keys.
MANY_POINTS, LEGEND_KEYS = 100, 6
#: Values that differ by less than this share of their size count as the same.
FLAT = 1e-9
#: A range of fewer mGal than this is shown in µGal, unless the values themselves exceed the second number.
SMALL_RANGE, SMALL_VALUES = 0.5, 10.0

Style = Callable[[Any], None]


class Scale(NamedTuple):
    """The unit in which a legend shows its values, and what they are multiplied by for that."""

    factor: float
    unit: str

    @classmethod
    def of(cls, low: float, high: float, unit: str) -> Scale:
        is_small = unit.startswith("mGal") and 0 < high - low < SMALL_RANGE and max(-low, high) < SMALL_VALUES
        return cls(1000.0, unit.replace("mGal", "µGal")) if is_small else cls(1.0, unit)

    def label(self, value: float) -> str:
        return f"{value * self.factor + 0.0:.10g} {self.unit}"


class _Styler(QgsProcessingLayerPostProcessorInterface):
    #: QGIS silently drops a post-processor that Python does not hold on to.
    waiting: list[_Styler] = []  # noqa: RUF012

    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style, self.done = style, False
        _Styler.waiting = [styler for styler in _Styler.waiting if not styler.done] + [self]

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        reopen(layer)
        self._style(layer)
        layer.triggerRepaint()
        self.done = True


def present(run: Run, destination: str, name: str, style: Style, output: str = "OUTPUT") -> None:
    """Style the layer if it is loaded, and name it unless a model or the user already has."""
    if run.context.willLoadLayerOnCompletion(destination):
        details = run.context.layerToLoadOnCompletionDetails(destination)
        if details.name in ("", output, run.label(output)):
            details.name = without_secrets(name)
        details.setPostProcessor(_Styler(style))


def _ramp(colours: tuple[str, ...]) -> QgsGradientColorRamp:
    stops = [QgsGradientStop(k / (len(colours) - 1), QColor(colour)) for k, colour in enumerate(colours)]
    return QgsGradientColorRamp(QColor(colours[0]), QColor(colours[-1]), False, stops[1:-1])


def raster_style(unit: str, band: int = 1, signed: bool = False, stretch: tuple[float, float] = STRETCH) -> Style:
    """A `signed` band gets diverging colours, with white at zero."""

    def style(layer: Any) -> None:
        provider = layer.dataProvider()
        low, high = provider.cumulativeCut(band, *stretch, layer.extent(), STRETCH_SAMPLE)
        if not high > low:
            low = provider.bandStatistics(band).minimumValue
            high = max(provider.bandStatistics(band).maximumValue, low + 0.01)
        if signed:
            low, high = -max(-low, high), max(-low, high)
        # Round ends, a little outside, read better.
        step = 10.0 ** np.floor(np.log10(high - low) - 0.7)
        low, high = float(step * np.floor(low / step)), float(step * np.ceil(high / step))
        scale = Scale.of(low, high, unit)
        colours = QgsColorRampShader(low, high, _ramp(DIVERGING if signed else SEQUENTIAL))
        colours.classifyColorRamp(len(SEQUENTIAL), -1)
        legend = QgsColorRampLegendNodeSettings()
        legend.setSuffix(f" {scale.unit}")
        legend.setMinimumLabel(f"{low * scale.factor + 0.0:.10g}")
        legend.setMaximumLabel(f"{high * scale.factor + 0.0:.10g}")
        colours.setLegendSettings(legend)
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(colours)
        renderer = QgsSingleBandPseudoColorRenderer(provider, band, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)

    return style


class PointColours(NamedTuple):
    """One even ramp from `low` to `high`. Values beyond those take the colours of its ends."""

    low: float
    high: float

    @classmethod
    def of(cls, values: np.ndarray) -> PointColours:
        known = values[np.isfinite(values)] if np.isfinite(values).any() else np.zeros(1)
        low, high = np.quantile(known, STRETCH if len(known) > MANY_POINTS else (0, 1)).tolist()
        return cls(low, high) if high > low else cls(float(known.min()), float(known.max()))

    def at(self, value: float) -> str:
        return _ramp(SEQUENTIAL).color(min(max((value - self.low) / (self.high - self.low or 1), 0), 1)).name()

    def keys(self, unit: str) -> list[tuple[float, str]]:
        """Round values for a legend, from the lowest up, with their labels."""
        scale, span = Scale.of(*self, unit), self.high - self.low
        if not span > FLAT * max(abs(self.low), abs(self.high)):
            return [(self.low, scale.label(float(f"{self.low:.6g}")))]
        step = round_number(span / LEGEND_KEYS)
        values = step * np.arange(round(self.low / step), round(self.high / step) + 1)
        return [(value, scale.label(value)) for value in values.tolist()]


def point_style(field: str, values: np.ndarray, unit: str) -> Style:
    """A continuous ramp, and a cross for stations without a value, which would otherwise vanish.

    QGIS has no legend for such a ramp on points. So there is a rule for each round value, which takes the stations
    nearest to it, and each station's colour comes from its own value.
    """
    colours, gaps = PointColours.of(values), np.isnan(values)
    keys = [] if gaps.all() else colours.keys(unit)
    edges = [(low + high) / 2 for (low, _), (high, _) in zip(keys, keys[1:])]

    def style(layer: Any) -> None:
        column, root = QgsExpression.quotedColumnRef(field), QgsRuleBasedRenderer.Rule(None)
        for k, (value, label) in reversed(list(enumerate(keys))):
            limits = [f"{column} > {edge!r}" for edge in edges[:k][-1:]] + [f"{column} <= {e!r}" for e in edges[k:][:1]]
            dot = QgsMarkerSymbol.createSimple({"size": "2.4", "color": colours.at(value), "outline_color": "#333333"})
            if edges:
                own = QgsProperty.fromField(field)
                own.setTransformer(QgsColorRampTransformer(*colours, _ramp(SEQUENTIAL), QColor(colours.at(value))))
                dot.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyFillColor, own)
            root.appendChild(
                QgsRuleBasedRenderer.Rule(dot, 0, 0, " AND ".join(limits) or f"{column} IS NOT NULL", label)
            )
        if gaps.any():
            cross = QgsMarkerSymbol.createSimple({"name": "cross2", "size": "2.4", "outline_color": "#d62728"})
            root.appendChild(QgsRuleBasedRenderer.Rule(cross, 0, 0, f"{column} IS NULL", tr("No value: see the note")))
        layer.setRenderer(QgsRuleBasedRenderer(root))

    return style
