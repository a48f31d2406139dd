"""Gravity gradients of columns that reach from a top down without end. Ground is one such, less one from its floor.

On the plane, a line at (x, y) whose top lies ζ above the point has the potential −ln(r − ζ) plus a constant, with
r² = x² + y² + ζ². On the sphere, a column ends at the Earth's centre.

Every formula gives six channels over Gρ: five second derivatives along x, y and z (up), which have no unit, and then
the downward attraction in metres. The first channel is zz wherever the point is outside the masses.
"""

from __future__ import annotations

import math

from ..basics.arrays import Values
from .curved_bodies import close_tesseroid, distant_tesseroid, handedness
from .formula import TINY, Body, Cell, Formula, Line, line_at, mean_over_cell
from .primitives import angle_of, at_least, at_most, inverse_root, keep_between, logarithm, times
from .sphere import CURVATURE

#: −(xx + yy); (xx − yy)/2; xy; xz; yz; and the downward attraction.
VERTICAL, DIFFERENCE, XY, XZ, YZ, ATTRACTION = range(6)
CHANNELS = 6


def inverse_gap(slant: Values, rise: Values, inverse_squared: Values) -> Values:
    """1/(r − ζ) from r, ζ and 1/(r² − ζ²), in a form that cancels neither above the top nor below it."""
    above = 2.0 * at_least(rise, 0.0)
    return 1.0 / (slant + (above - rise)) + above * inverse_squared


def planar_line(line: Line, height: Values, elevation: Values) -> Values:
    """With t = (2 − ζ/r) / (r (r − ζ))²: −ζ/r³, t (x² − y²)/2, t xy, −x/r³, −y/r³ and 1/r."""
    rise = height - elevation
    slant_squared = rise * rise + line.squared
    inverse = inverse_root(slant_squared)
    radial = inverse * inverse_gap(slant_squared * inverse, rise, line.inverse_squared)
    twist, tilt = radial * radial * (2.0 - rise * inverse), 0.0 - inverse * inverse * inverse
    x, y = line.x, line.y
    return rise * tilt, twist * (0.5 * (x * x - y * y)), twist * (x * y), x * tilt, y * tilt, inverse


def radial_line(line: Line, height: Values, elevation: Values) -> Values:
    """The same for a line along the Earth's radius q, whose mass per metre is (q/R)². It stands at the chord l.

    The point, at the radius p and the angle ψ, lies d = p sin ψ from the line, and its foot is at q = p cos ψ. With ζ
    measured from that foot and s² = d² + ζ², every channel follows from ∫ dζ/s³, ∫ ζ dζ/s³ and ∫ dζ/s. They are
    formed in the line's own upright frame, and then turned by ψ into the point's.
    """
    rise, point, top = height - elevation, 1.0 + elevation * CURVATURE, 1.0 + height * CURVATURE
    squared = at_most(line.squared, 4 / CURVATURE**2)
    sag = squared * (CURVATURE**2 / 2)
    cosine, half_squared = 1.0 - sag, 1.0 - 0.5 * sag + TINY
    # sin ψ is l times this.
    bend = CURVATURE * half_squared * inverse_root(half_squared)
    slant_squared = rise * rise + point * top * squared
    inverse = inverse_root(slant_squared)
    slant, along, foot = slant_squared * inverse, rise + point * squared * (CURVATURE / 2), point * cosine
    over_gap = inverse_gap(slant, rise, line.inverse_squared / (point * top))
    reach = slant * CURVATURE + point
    inverse_cube = 2.0 * top * reach * inverse * over_gap / (point * (reach + top))
    moment = CURVATURE / point - inverse
    log = logarithm((reach + top) * over_gap * (1 / CURVATURE))
    # ∫ (q/R)² dζ/s³, which is minus the gradient across the plane of the point and the line.
    across = CURVATURE**2 * (log - along * inverse - cosine) + foot * (2 * CURVATURE * moment + foot * inverse_cube)
    cube = top * top * inverse * inverse * inverse
    upright = 2 * CURVATURE * (CURVATURE * log - top * inverse) - along * cube
    offset = point * bend * (1 / CURVATURE)
    mixed = offset * (2 * CURVATURE * (CURVATURE * moment + foot * inverse_cube) - cube)
    sine_squared, outward = bend * bend * squared, across - upright
    vertical = upright + sine_squared * (outward - upright) - 2.0 * bend * squared * cosine * mixed
    tilt = bend * cosine * (upright - outward) + (1.0 - 2.0 * sine_squared) * mixed
    twist = (across - 0.5 * vertical) * line.inverse_squared
    upward = 2 * CURVATURE * (slant * CURVATURE - point + foot * log) - top * top * inverse
    x, y = line.x, line.y
    attraction = bend * offset * squared * across - cosine * upward
    return vertical, twist * (x * x - y * y), twist * (2.0 * x * y), x * tilt, y * tilt, attraction


def planar_cell(cell: Cell, height: Values, elevation: Values) -> Values:
    return mean_over_cell(planar_line, cell, height, elevation)


def radial_cell(cell: Cell, height: Values, elevation: Values) -> Values:
    return mean_over_cell(radial_line, cell, height, elevation)


def slant_and_gap(corner: Values) -> tuple[Values, Values]:
    """r and r − ζ of a corner (x, y, ζ)."""
    x, y, rise = corner
    squared, below = x * x + (y * y + TINY), at_most(rise, 0.0)
    slant = (squared + rise * rise) * inverse_root(squared + rise * rise)
    return slant, squared / (slant + (rise - 2.0 * below)) - 2.0 * below


def polygon(corners: Values, normal: Values, hand: Values) -> Values:
    """The exact column under a plane top, with `corners` (x, y, ζ), their `handedness`, and an upward unit `normal`.

    Each face adds a logarithm for each edge, and its solid angle (Petrović 1996). The walls' angles add up to
    the top's, and none of them is singular over an edge or a corner.
    """
    start = corners[len(corners) - 1]
    start_slant, start_gap = slant_and_gap(start)
    zero = 0.0 * start_slant
    angles, vertical, difference, xy, xz, yz, attraction = zero, zero, zero, zero, zero, zero, zero
    for end in corners:
        end_slant, end_gap = slant_and_gap(end)
        x, y, z = end[0] - start[0], end[1] - start[1], end[2] - start[2]
        level_squared = x * x + (y * y + TINY)
        inverse_level, inverse_length = inverse_root(level_squared), inverse_root(level_squared + z * z)
        moment = start[1] * z - start[2] * y, start[2] * x - start[0] * z, start[0] * y - start[1] * x
        level_product = start[0] * end[0] + start[1] * end[1]
        # Half of (r₁ + r₂)² less the squared length, in a form that does not cancel beside the edge.
        product, around = (
            level_product + start[2] * end[2],
            (level_squared + z * z) * inverse_length + start_slant + end_slant,
        )
        ahead, area = (
            2.0 * at_least(product, 0.0),
            moment[0] * moment[0] + moment[1] * moment[1] + moment[2] * moment[2],
        )
        excess = (area + TINY) / (start_slant * end_slant + ahead - product) + ahead
        edge = logarithm(around * around / (2.0 * excess)) * inverse_length
        angle = 2.0 * angle_of(moment[2], start_gap * end_gap + level_product)
        wall = logarithm(end_gap / start_gap) + z * edge
        # The cosine and sine of twice the wall's direction.
        cosine, sine = (x * x - y * y) * inverse_level * inverse_level, 2.0 * x * y * inverse_level * inverse_level
        outward = y * normal[2] - z * normal[1], z * normal[0] - x * normal[2], x * normal[1] - y * normal[0]
        difference = (
            difference + (cosine * angle - sine * wall) + (normal[0] * outward[0] - normal[1] * outward[1]) * edge
        )
        xy = xy + (sine * angle + cosine * wall) + (normal[0] * outward[1] + normal[1] * outward[0]) * edge
        xz, yz, vertical = xz + outward[0] * edge, yz + outward[1] * edge, vertical + outward[2] * edge
        attraction = attraction + (outward[0] * end[0] + outward[1] * end[1] + outward[2] * end[2]) * edge
        angles, start, start_slant, start_gap = angles + angle, end, end_slant, end_gap
    # With the point inside the column, the sum of the angles is 4π more than the top's own solid angle.
    depth = normal[0] * start[0] + normal[1] * start[1] + normal[2] * start[2]
    inside = keep_between(keep_between(4 * math.pi + zero, angles * hand, math.pi, 1e30), depth, 0.0, 1e30)
    values = (
        normal[2] * (vertical + normal[2] * angles),
        0.5 * (difference + (normal[0] * normal[0] - normal[1] * normal[1]) * angles),
        0.5 * xy + normal[0] * normal[1] * angles,
        normal[2] * (xz + normal[0] * angles),
        normal[2] * (yz + normal[1] * angles),
        normal[2] * (attraction + depth * (angles - hand * inside)),
    )
    return times(hand, values)


def flat_prism(body: Body, height: Values, elevation: Values) -> Values:
    (a, b, c, d), rise = body.corners, height - elevation
    corners = (a[0], a[1], rise), (b[0], b[1], rise), (c[0], c[1], rise), (d[0], d[1], rise)
    return polygon(corners, (0.0, 0.0, 1.0), handedness(body.corners))


def radial_prism(body: Body, height: Values, elevation: Values) -> Values:
    return close_tesseroid((flat_prism, planar_line, radial_line), body, height, elevation)


def distant_radial_prism(body: Body, height: Values, elevation: Values) -> Values:
    return distant_tesseroid((flat_prism, planar_line, radial_line), body, height, elevation)


def triangular_prism(body: Body, height: Values, elevation: Values) -> Values:
    """The column under the sloping triangle of the body's first three corners, which run anticlockwise."""
    a = body.corners[0][0], body.corners[0][1], body.heights[0] - elevation
    b = body.corners[1][0], body.corners[1][1], body.heights[1] - elevation
    c = body.corners[2][0], body.corners[2][1], body.heights[2] - elevation
    side, other = (b[0] - a[0], b[1] - a[1], b[2] - a[2]), (c[0] - a[0], c[1] - a[1], c[2] - a[2])
    x, y = side[1] * other[2] - side[2] * other[1], side[2] * other[0] - side[0] * other[2]
    z = side[0] * other[1] - side[1] * other[0]
    inverse = inverse_root(x * x + y * y + z * z + TINY)
    return polygon((a, b, c), (x * inverse, y * inverse, z * inverse), 1.0)


def single_line(body: Body, height: Values, elevation: Values) -> Values:
    return times(body.area, planar_line(line_at(body.x, body.y), height, elevation))


PLANAR = Formula("planar_tensor", CHANNELS, planar_line, planar_cell, flat_prism)
SPHERICAL = Formula(
    "spherical_tensor", CHANNELS, radial_line, radial_cell, radial_prism, distant_radial_prism, cost=60.0
)
#: The direct methods of Jekeli and Zhu (2006), other than flat-topped prisms.
TRIANGLES = PLANAR._replace(name="triangles_tensor", body=triangular_prism)
LINES = PLANAR._replace(name="lines_tensor", body=single_line)
