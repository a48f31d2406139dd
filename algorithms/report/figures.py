"""The reports' pictures, as SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.basics.arrays import FloatArray, listed
from ..common.styles import PointColours
from .markup import Markup, element

#: In pixels: the area that holds the points, and the room around it for axes and the legend.
WIDTH, HEIGHT, LEFT, TOP, RIGHT, BOTTOM = 600, 420, 70, 15, 190, 50
#: Of the points within a square of this side (pixels), only one is drawn, so that the page stays small.
GRAIN = 3
TICKS = 6
#: So many colours stand for the continuous ramp.
SHADES = 64

#: A name, a colour, and values.
Series = tuple[str, str, FloatArray]


class _Axis:
    """From values between `low` and `high` to pixels between `start` and `end`."""

    def __init__(self, low: float, high: float, start: float, end: float) -> None:
        margin = 0.04 * (high - low) or 1.0
        self.low, self.high, self._start, self._end = low - margin, high + margin, start, end

    def __call__(self, values: FloatArray) -> FloatArray:
        return self._start + (values - self.low) / (self.high - self.low) * (self._end - self._start)

    def ticks(self) -> list[tuple[float, str]]:
        step = _round_length((self.high - self.low) / TICKS * 1.6)
        values = step * np.arange(math.ceil(self.low / step), math.floor(self.high / step) + 1)
        return [(round(place, 1), f"{value:.8g}") for place, value in zip(listed(self(values)), listed(values))]


def station_map(x: FloatArray, y: FloatArray, values: FloatArray, title: str) -> Markup:
    """Stations at `x` east and `y` north (m), coloured as in the layer, with a scale bar."""
    known = np.isfinite(x + y + values)
    colours, x, y, values = PointColours.of(values), x[known], y[known], values[known]
    scale = max(np.ptp(x) / WIDTH, np.ptp(y) / HEIGHT) * 1.08 or 1.0
    across, down = LEFT + WIDTH / 2 + (x - _middle(x)) / scale, TOP + HEIGHT / 2 - (y - _middle(y)) / scale
    drawn = _thinned(across, down)
    shades = np.linspace(*colours, SHADES)
    ranks = np.searchsorted((shades[:-1] + shades[1:]) / 2, values[drawn])
    groups = ((drawn[ranks == k], colours.at(shades[k])) for k in listed(np.unique(ranks)))
    parts = [_dots(across[own], down[own], colour, len(drawn)) for own, colour in groups]
    bar, base = _round_length(WIDTH / 3 * scale), TOP + HEIGHT + 18
    parts.append(element("path", d=f"M{LEFT} {base}h{bar / scale:.0f}", stroke="#222", stroke_width=3))
    parts.append(_text(LEFT, base + 18, f"{bar / 1000:g} km" if bar >= 1000 else f"{bar:g} m", "start"))
    parts.append(_text(LEFT + WIDTH, base + 4, "↑ N", "end"))
    return _figure(title, parts, [(colours.at(value), label) for value, label in reversed(colours.keys("mGal"))])


def scatter(
    x: FloatArray, series: Sequence[Series], labels: tuple[str, str], title: str, line: Series | None = None
) -> Markup:
    """The `series` as dots against `x`, over a `line`, for which `x` must rise."""
    series = [line, *series] if line else series
    points = [(x[np.isfinite(x + y)], y[np.isfinite(x + y)]) for _, _, y in series]
    every_x, every_y = np.concatenate(points, axis=1)
    across = _Axis(every_x.min(), every_x.max(), LEFT, LEFT + WIDTH)
    down = _Axis(every_y.min(), every_y.max(), TOP + HEIGHT, TOP)
    parts = [_text(LEFT + WIDTH / 2, TOP + HEIGHT + 40, labels[0])]
    parts.append(element("g", _text(0, 0, labels[1]), transform=f"translate(16 {TOP + HEIGHT / 2}) rotate(-90)"))
    for place, text in across.ticks():
        parts += [element("path", d=f"M{place} {TOP}v{HEIGHT}", stroke="#ddd"), _text(place, TOP + HEIGHT + 17, text)]
    for place, text in down.ticks():
        parts += [element("path", d=f"M{LEFT} {place}h{WIDTH}", stroke="#ddd"), _text(LEFT - 6, place + 4, text, "end")]
    for own, (own_x, own_y) in zip(series, points):
        drawn = np.sort(_thinned(across(own_x), down(own_y)))
        pixels = across(own_x[drawn]), down(own_y[drawn])
        parts.append(_line(*pixels, own[1]) if own is line else _dots(*pixels, own[1], len(drawn)))
    return _figure(title, parts, [(colour, name) for name, colour, _ in series])


def _middle(values: FloatArray) -> float:
    return (values.min() + values.max()) / 2


def _round_length(length: float) -> float:
    """The largest 1, 2 or 5 times a power of ten that fits."""
    power = 10.0 ** math.floor(math.log10(length))
    return power * max(factor for factor in (1, 2, 5) if factor * power <= length * (1 + 1e-9))


def _thinned(across: FloatArray, down: FloatArray) -> np.ndarray:
    return np.unique(across // GRAIN * 4096 + down // GRAIN, return_index=True)[1]


def _dots(across: FloatArray, down: FloatArray, colour: str, in_all: int) -> Markup:
    """Lines of no length with round ends, which take a fifth of the bytes of circles. A few `in_all` are larger."""
    path = "".join(f"M{x:.0f} {y:.0f}h.01" for x, y in zip(listed(across), listed(down)))
    return element("path", d=path, stroke=colour, stroke_width=9 if in_all < 100 else 5, stroke_linecap="round")


def _line(across: FloatArray, down: FloatArray, colour: str) -> Markup:
    points = " ".join(f"{x:.0f},{y:.0f}" for x, y in zip(listed(across), listed(down)))
    return element("polyline", points=points, stroke=colour, stroke_width=2, fill="none")


def _text(across: float, down: float, text: str, anchor: str = "middle") -> Markup:
    return element("text", text, x=across, y=down, text_anchor=anchor)


def _figure(title: str, parts: list[Markup], legend: list[tuple[str, str]]) -> Markup:
    frame, left = (
        element("rect", x=LEFT, y=TOP, width=WIDTH, height=HEIGHT, fill="none", stroke="#888"),
        LEFT + WIDTH + 16,
    )
    keys = []
    for number, (colour, text) in enumerate(legend):
        keys.append(element("circle", cx=left + 5, cy=TOP + 8 + 20 * number, r=5, fill=colour))
        keys.append(_text(left + 16, TOP + 12 + 20 * number, text, "start"))
    width, height = LEFT + WIDTH + RIGHT, TOP + HEIGHT + BOTTOM
    size = {"width": width, "height": height, "viewBox": f"0 0 {width} {height}"}
    return element("svg", element("title", title), *parts, frame, *keys, role="img", **size)
