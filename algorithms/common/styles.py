"""Names and styles for the layers that a run adds to the project."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsExpression,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsMarkerSymbol,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterShader,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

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
CLASSES, MOST_DECIMALS = 7, 4

Style = Callable[[Any], None]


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


def raster_style(unit: str, band: int = 1, signed: bool = False) -> Style:
    """A `signed` band gets diverging colours, with white at zero."""

    def style(layer: Any) -> None:
        provider = layer.dataProvider()
        low, high = provider.cumulativeCut(band, *STRETCH, layer.extent(), STRETCH_SAMPLE)
        if not high > low:
            low = provider.bandStatistics(band).minimumValue
            high = max(provider.bandStatistics(band).maximumValue, low + 0.01)
        if signed:
            low, high = -max(-low, high), max(-low, high)
        colours = QgsColorRampShader(low, high, _ramp(DIVERGING if signed else SEQUENTIAL))
        colours.classifyColorRamp(len(SEQUENTIAL), -1)
        legend = QgsColorRampLegendNodeSettings()
        legend.setSuffix(f" {unit}")
        legend.setMinimumLabel(f"{low:.4g}")
        legend.setMaximumLabel(f"{high:.4g}")
        colours.setLegendSettings(legend)
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(colours)
        renderer = QgsSingleBandPseudoColorRenderer(provider, band, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)

    return style


def classes(values: np.ndarray) -> list[tuple[float, float, str]]:
    """The limits and colour of classes of equal count."""
    known = values[np.isfinite(values)]
    edges = np.unique(np.quantile(known, np.linspace(0, 1, CLASSES + 1))).tolist() if len(known) else []
    spans = list(zip(edges, edges[1:] or edges))
    return [(*span, _ramp(SEQUENTIAL).color(k / max(len(spans) - 1, 1)).name()) for k, span in enumerate(spans)]


def span_label(low: float, high: float) -> str:
    """With two decimals, or as many more as tell the two apart."""
    decimals = min(max(2, -math.floor(math.log10(high - low))), MOST_DECIMALS) if high > low else 2
    return tr("{low} to {high}").format(low=f"{low:.{decimals}f}", high=f"{high:.{decimals}f}")


def point_style(field: str, values: np.ndarray, unit: str) -> Style:
    """Classes of equal count, and a cross for stations without a value, which would otherwise vanish."""
    spans, gaps = classes(values), np.isnan(values).any()

    def style(layer: Any) -> None:
        column, root = QgsExpression.quotedColumnRef(field), QgsRuleBasedRenderer.Rule(None)
        for k, (low, high, colour) in enumerate(spans):
            limits = [f"{column} > {low!r}"] * (k > 0) + [f"{column} <= {high!r}"] * (k < len(spans) - 1)
            dot = QgsMarkerSymbol.createSimple({"size": "2.4", "color": colour, "outline_color": "#333333"})
            condition = " AND ".join(limits) or f"{column} IS NOT NULL"
            root.appendChild(QgsRuleBasedRenderer.Rule(dot, 0, 0, condition, f"{span_label(low, high)} {unit}"))
        if gaps:
            cross = QgsMarkerSymbol.createSimple({"name": "cross2", "size": "2.4", "outline_color": "#d62728"})
            root.appendChild(QgsRuleBasedRenderer.Rule(cross, 0, 0, f"{column} IS NULL", tr("No value: see the note")))
        layer.setRenderer(QgsRuleBasedRenderer(root))

    return style
