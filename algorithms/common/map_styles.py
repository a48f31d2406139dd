"""A map as a group of layers: colours, shaded relief, labelled contours, and the stations as dots."""

from __future__ import annotations

from enum import IntEnum
from typing import Any

from qgis.core import (
    Qgis,
    QgsExpression,
    QgsHillshadeRenderer,
    QgsLabeling,
    QgsLayerTree,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProject,
    QgsProperty,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRasterPipe,
    QgsRuleBasedRenderer,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QColor, QPainter

from .styles import Scale, Style, raster_style
from .translation import tr

#: The light comes from the north-west. So much darker, level ground is mid-grey, which leaves the colours as they are.
LIGHT_AZIMUTH, LIGHT_ALTITUDE, DARKER = 315, 45, 52
#: The relief is scaled so that the map's typical slope becomes this one. It is shown with this opacity.
SHADED_SLOPE, SHADE_OPACITY = 0.25, 0.55
#: The quantiles between which the colours run. A map's highs and lows are small, and are what it is made for.
STRETCH = 0.0005, 0.9995
#: In millimetres: the widths of a contour and of an index line, the distance between labels, and a station's dot.
THIN, THICK, LABEL_DISTANCE, DOT = 0.12, 0.32, 90, 0.6
LABEL_POINTS, INK = 7.5, "#1a1a1a"
#: With fewer levels than this, every contour is labelled.
FEW_LEVELS = 10
#: The property that gives each layer of a map's group its place there.
RANK = "gravterrain/rank"
RESAMPLING = getattr(Qgis, "RasterResamplingMethod", None) or QgsRasterDataProvider.ResamplingMethod


class Part(IntEnum):
    """From the top of the group down."""

    STATIONS = 0
    CONTOURS = 1
    RELIEF = 2
    COLOURS = 3


class MapGroup:
    """Gathers a map's layers as QGIS loads them, which it does in no set order."""

    def __init__(self, project: QgsProject | None, above: MapGroup | None = None) -> None:
        """It is to lie `above` another group of the same run."""
        self._project, self._name = project, ""
        self._layers: dict[Part, str] = {}
        #: The group that lies on top of this one.
        self._cover: MapGroup | None = None
        if above:
            above._cover = self

    def colours(self, unit: str, slope: float, signed: bool = False, stations: Any = None, field: str = "") -> Style:
        """For the raster, whose typical `slope` is per unit of its CRS. Any layer of `stations` is copied as dots."""
        source = stations.id() if stations else ""

        def style(layer: Any) -> None:
            raster_style(unit, signed=signed, stretch=STRETCH)(layer)
            _resample(layer, RESAMPLING.Bilinear)
            self._name = layer.name()
            if self._project and slope:
                self._add_new(Part.RELIEF, _relief(layer, slope))
            if self._project and (original := self._project.mapLayer(source)):
                self._add_new(Part.STATIONS, _dots(original, field))
            self._add(Part.COLOURS, layer)

        return style

    def part(self, part: Part, inner: Style) -> Style:
        def style(layer: Any) -> None:
            inner(layer)
            self._add(part, layer)

        return style

    def _add_new(self, part: Part, layer: Any) -> None:
        if self._project:
            self._project.addMapLayer(layer)
            self._layers[part] = layer.id()

    def _add(self, part: Part, layer: Any) -> None:
        self._layers[part] = layer.id()
        self._arrange()
        # Later versions of QGIS list a layer only after its post-processor has run.
        QTimer.singleShot(0, self._arrange)

    def _group(self) -> Any:
        node = self._project and self._project.layerTreeRoot().findLayer(self._layers.get(Part.COLOURS, ""))
        return node.parent() if node and node.customProperty(RANK) is not None else None

    def _arrange(self) -> None:
        if not self._project or not (root := self._project.layerTreeRoot()).findLayer(
            self._layers.get(Part.COLOURS, "")
        ):
            return
        if (group := self._group()) is None:
            above = self._cover._group() if self._cover else None
            group = root.insertGroup(root.children().index(above) + 1 if above in root.children() else 0, self._name)
        for part, key in sorted(self._layers.items()):
            if (node := root.findLayer(key)) and node.customProperty(RANK) is None:
                ranks = [each.customProperty(RANK, 0) for each in group.children() if QgsLayerTree.isLayer(each)]
                (moved := node.clone()).setCustomProperty(RANK, int(part))
                group.insertChildNode(sum(int(rank) < part for rank in ranks), moved)
                node.parent().removeChildNode(node)
        group.setExpanded(False)
        group.setExpanded(True)


def contour_style(interval: float, level_count: int, scale: Scale) -> Style:
    """For lines with the fields `level` and `is_index`."""

    def style(layer: Any) -> None:
        root, every = QgsRuleBasedRenderer.Rule(None), tr("Every {step}").format(step=scale.label(interval))
        for width, opacity, condition, label in (
            (THICK, 0.8, "is_index", tr("Index line")),
            (THIN, 0.55, "NOT is_index", every),
        ):
            line = QgsLineSymbol.createSimple({"line_color": INK, "line_width": str(width), "joinstyle": "round"})
            line.setOpacity(opacity)
            root.appendChild(QgsRuleBasedRenderer.Rule(line, 0, 0, condition, label))
        layer.setRenderer(QgsRuleBasedRenderer(root))
        layer.setLabeling(QgsVectorLayerSimpleLabeling(_contour_labels(scale, level_count < FEW_LEVELS)))
        layer.setLabelsEnabled(True)

    return style


def misfit_style(note: str, field: str) -> Style:
    """Small dots, and a ring around each station whose `note` says that it disagrees with its neighbours."""
    misfit, noted = QgsExpression.quotedColumnRef(field), f"{QgsExpression.quotedColumnRef(note)} IS NOT NULL"

    def style(layer: Any) -> None:
        root = QgsRuleBasedRenderer.Rule(None)
        ring = QgsMarkerSymbol.createSimple(
            {"size": "3", "color": "0,0,0,0", "outline_color": "#e4002b", "outline_width": "0.5"}
        )
        root.appendChild(QgsRuleBasedRenderer.Rule(_dot(), 0, 0, f"{misfit} IS NOT NULL", tr("Station")))
        condition = f"{misfit} IS NOT NULL AND {noted}"
        root.appendChild(QgsRuleBasedRenderer.Rule(ring, 0, 0, condition, tr("Disagrees with its neighbours")))
        layer.setRenderer(QgsRuleBasedRenderer(root))

    return style


def _contour_labels(scale: Scale, every_line: bool) -> QgsPalLayerSettings:
    text, labels = QgsTextFormat(), QgsPalLayerSettings()
    text.setSize(LABEL_POINTS)
    text.setColor(QColor(INK))
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.6)
    halo.setOpacity(0.75)
    text.setBuffer(halo)
    labels.setFormat(text)
    labels.fieldName, labels.isExpression = f"replace(to_string(round(level * {scale.factor:g}, 9)), '-', '−')", True
    labels.placement = (getattr(Qgis, "LabelPlacement", None) or QgsPalLayerSettings.Placement).Curved
    labels.repeatDistance = LABEL_DISTANCE
    line = labels.lineSettings()
    flags = getattr(Qgis, "LabelLinePlacementFlag", None) or QgsLabeling.LinePlacementFlag
    line.setPlacementFlags(flags.OnLine)
    labels.setLineSettings(line)
    if not every_line:
        labels.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Show, QgsProperty.fromField("is_index"))
    return labels


def _relief(layer: Any, slope: float) -> Any:
    relief = QgsRasterLayer(layer.source(), tr("Shaded relief"), layer.providerType())
    shade = QgsHillshadeRenderer(relief.dataProvider(), 1, LIGHT_AZIMUTH, LIGHT_ALTITUDE)
    shade.setZFactor(SHADED_SLOPE / slope)
    shade.setOpacity(SHADE_OPACITY)
    relief.setRenderer(shade)
    relief.brightnessFilter().setBrightness(-DARKER)
    relief.setBlendMode(QPainter.CompositionMode.CompositionMode_HardLight)
    _resample(relief, RESAMPLING.CubicSpline)
    return relief


def _resample(layer: Any, method: Any) -> None:
    """The values themselves are interpolated, so that neither the colours nor the shade show the cells."""
    provider = layer.dataProvider()
    provider.setZoomedInResamplingMethod(method)
    provider.setZoomedOutResamplingMethod(RESAMPLING.Bilinear)
    layer.setResamplingStage((getattr(Qgis, "RasterResamplingStage", None) or QgsRasterPipe.ResamplingStage).Provider)


def _dot() -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple({"size": str(DOT), "color": INK, "outline_style": "no"})


def _dots(stations: Any, field: str) -> Any:
    """A second layer on the same stations, so that their own style is left alone."""
    dots, root = stations.clone(), QgsRuleBasedRenderer.Rule(None)
    condition = f"{QgsExpression.quotedColumnRef(field)} IS NOT NULL"
    root.appendChild(QgsRuleBasedRenderer.Rule(_dot(), 0, 0, condition, tr("Station")))
    dots.setName(tr("Stations"))
    dots.setRenderer(QgsRuleBasedRenderer(root))
    dots.setLabelsEnabled(False)
    return dots
