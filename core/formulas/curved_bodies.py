"""The exact body of any quantity on the sphere, from its prism on the plane and its two kinds of line."""

from __future__ import annotations

import numpy as np

from ..basics.arrays import Values
from ..basics.constants import EARTH_RADIUS
from .formula import TINY, Body, line_at
from .primitives import at_least, at_most, inverse_root, keep_between, plus, times
from .sphere import CURVATURE

#: Beyond this squared chord (m²), the map about a point distorts a cell more than a single line does.
DISTORTED = EARTH_RADIUS**2
#: The places along an edge crowd into no less than this share of its length, or of its distance from the peak.
NARROWEST_PEAK = 0.02


def _gauss_rule(count: int, crowding: int) -> tuple[tuple[float, float], ...]:
    """Places and weights on 0 to 1. The places crowd towards 0 as that power."""
    places, weights = np.polynomial.legendre.leggauss(count)
    places = (places + 1) / 2
    return tuple(zip((places**crowding).tolist(), (weights / 2 * crowding * places ** (crowding - 1)).tolist()))


#: Along a triangle's far edge; from its apex outwards, where a top may be far closer than the cell is wide; and
#: along the sides of a distant cell.
ALONG, OUTWARDS, ACROSS = _gauss_rule(7, 1), _gauss_rule(8, 3), _gauss_rule(2, 1)


def close_tesseroid(parts: Values, body: Body, height: Values, elevation: Values) -> Values:
    """prism + ∬ (radial line − planar line) dA, with the plane stretched to the point's own radius.

    `parts` holds those three functions. The difference is small, and at worst goes as 1/l. A fan of triangles from
    the place in the cell that is nearest to the point takes that singularity out (Duffy 1982).
    """
    sums, (apex_x, apex_y) = _stretched_prism(parts, body, height, elevation), _nearest_place(body)
    start, hand = body.corners[3], handedness(body.corners)
    for end in body.corners:
        out_x, out_y, edge_x, edge_y = start[0] - apex_x, start[1] - apex_y, end[0] - start[0], end[1] - start[1]
        twice_area = hand * (out_x * edge_y - out_y * edge_x)
        squared = edge_x * edge_x + (edge_y * edge_y + TINY)
        nearest = 0.0 - (out_x * edge_x + out_y * edge_y) / squared
        width_squared = (twice_area * twice_area / squared + apex_x * apex_x + apex_y * apex_y) / squared
        width_squared = width_squared + NARROWEST_PEAK**2 * (1.0 + nearest * nearest)
        for place, weight in ALONG:
            along, along_weight = _crowded(place, weight, nearest, width_squared)
            for out, out_weight in OUTWARDS:
                x, y = apex_x + out * (out_x + along * edge_x), apex_y + out * (out_y + along * edge_y)
                area = twice_area * (out * out_weight * along_weight)
                sums = plus(sums, area, _curving(parts, x, y, height, elevation))
        start = end
    return sums


def _crowded(place: float, weight: float, peak: Values, width_squared: Values) -> tuple[Values, Values]:
    """A Gauss point on 0 to 1 and its weight, moved to suit an integrand like 1/√((t − peak)² + width²).

    Beside the long edge of a narrow cell, as near a pole, evenly spread points would miss that peak. With
    t − peak = (w − width²/w)/2, they are spread evenly in w^(1/16), which is nearly the substitution by sinh.
    """
    first, last = _root_of_w(0.0 - peak, width_squared), _root_of_w(1.0 - peak, width_squared)
    w = root = first + place * (last - first)
    for _ in range(4):
        w = w * w
    return peak + 0.5 * (w - width_squared / w), (8.0 * weight) * (w + width_squared / w) * (last - first) / root


def _root_of_w(offset: Values, width_squared: Values) -> Values:
    squared = offset * offset + width_squared
    return inverse_root(inverse_root(inverse_root(inverse_root(offset + squared * inverse_root(squared)))))


def distant_tesseroid(parts: Values, body: Body, height: Values, elevation: Values) -> Values:
    """The same for a cell that is not next to the point, by the 2 × 2 Gauss rule."""
    sums, (a, b, c, d) = _stretched_prism(parts, body, height, elevation), body.corners
    hand, mapped_area = handedness(body.corners), 0.0 * body.area
    for down, down_weight in ACROSS:
        left, right = plus(times(1.0 - down, a), down, b), plus(times(1.0 - down, d), down, c)
        second = plus(right, -1.0, left)
        for across, across_weight in ACROSS:
            first = plus(times(1.0 - across, plus(b, -1.0, a)), across, plus(c, -1.0, d))
            area = hand * (first[0] * second[1] - first[1] * second[0]) * (down_weight * across_weight)
            x, y = plus(left, across, second)
            sums, mapped_area = plus(sums, area, _curving(parts, x, y, height, elevation)), mapped_area + area
    # The map keeps areas on a sphere, but not quite on the ellipsoid, and the whole Earth's potential would show that.
    near = keep_between(1.0 + 0.0 * body.squared, body.squared, -1.0, DISTORTED)
    sums = times(near * body.area / (mapped_area + TINY), sums)
    return plus(sums, (1.0 - near) * body.area, parts[2](line_at(body.x, body.y), height, elevation))


def _stretched_prism(parts: Values, body: Body, height: Values, elevation: Values) -> Values:
    scale, (a, b, c, d) = 1.0 + elevation * CURVATURE, body.corners
    corners = times(scale, a), times(scale, b), times(scale, c), times(scale, d)
    return parts[0](Body(body.squared, body.x, body.y, body.area, corners, body.heights), height, elevation)


def _curving(parts: Values, x: Values, y: Values, height: Values, elevation: Values) -> Values:
    """What the sphere adds to a line on that stretched plane."""
    scale = 1.0 + elevation * CURVATURE
    flat = parts[1](line_at(x * scale, y * scale), height, elevation)
    return plus(parts[2](line_at(x, y), height, elevation), 0.0 - scale * scale, flat)


def handedness(corners: Values) -> Values:
    """1 if four corners run anticlockwise, and −1 otherwise, as those of another DEM's cells may."""
    a, b, c, d = corners
    twice_area = (c[0] - a[0]) * (d[1] - b[1]) - (c[1] - a[1]) * (d[0] - b[0])
    return keep_between(2.0 + 0.0 * twice_area, twice_area, 0.0, 1e30) - 1.0


def _nearest_place(body: Body) -> tuple[Values, Values]:
    """The point's foot, moved along the cell's sides until it lies in the cell."""
    a, b, c, d = body.corners
    first_x, first_y = 0.5 * (b[0] + c[0] - a[0] - d[0]), 0.5 * (b[1] + c[1] - a[1] - d[1])
    second_x, second_y = 0.5 * (c[0] + d[0] - a[0] - b[0]), 0.5 * (c[1] + d[1] - a[1] - b[1])
    inverse = 1.0 / (first_x * second_y - first_y * second_x + TINY)
    first = at_least(at_most((body.y * second_x - body.x * second_y) * inverse, 0.5), -0.5)
    second = at_least(at_most((body.x * first_y - body.y * first_x) * inverse, 0.5), -0.5)
    return body.x + first * first_x + second * second_x, body.y + first * first_y + second * second_y
