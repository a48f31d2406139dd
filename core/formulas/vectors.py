"""The attraction and the potential of columns that reach from a top down without end, as in `tensors`.

Every formula gives four channels over Gρ: the attraction downwards, along x and along y, in metres, and then the
potential in m². The ground is a column less the one under its floor, so terms that no top changes are left out.
"""

from __future__ import annotations

import math

from ..basics.arrays import Values
from ..basics.constants import EARTH_RADIUS
from . import tensors
from .curved_bodies import close_tesseroid, distant_tesseroid, handedness
from .formula import TINY, Body, Cell, Formula, Line, mean_over_cell
from .primitives import angle_of, at_least, at_most, inverse_root, logarithm, times
from .sphere import CURVATURE

DOWN, ALONG_X, ALONG_Y, POTENTIAL = range(4)
CHANNELS = 4
#: A line's potential is zero at about this distance (m), which keeps its values small in single precision.
ZERO_AT = 4000.0
#: Scales the logarithm of a radial line so that it is zero there too.
RADIAL_ZERO = ZERO_AT * math.exp(1.5) / (2 * EARTH_RADIUS)


def planar_line(line: Line, height: Values, elevation: Values) -> Values:
    """With ζ the top's rise and r its distance: 1/r, x / (r (r − ζ)), y / (r (r − ζ)) and −ln(r − ζ)."""
    rise = height - elevation
    slant_squared = rise * rise + line.squared
    inverse = inverse_root(slant_squared)
    inverse_gap = tensors.inverse_gap(slant_squared * inverse, rise, line.inverse_squared)
    level = inverse * inverse_gap
    return inverse, line.x * level, line.y * level, logarithm(ZERO_AT * inverse_gap)


def radial_line(line: Line, height: Values, elevation: Values) -> Values:
    """The same for a line from the Earth's centre to the radius q, seen from the radius p at the angle ψ.

    With lengths in units of R, s the distance to the top, f = p cos ψ and L = ∫ dq/s = ln((s + p + q) / (s + p − q)):

        V = ½ ((q + 3f) s + (3f² − p²) L)
        g_down = (q³/s − 2V) / p, by Euler's theorem
        g_level = sin ψ (f³ ∫ dq/s³ + (p² − f² − 3fq) / s + s + 3fL)
    """
    rise, point, top = height - elevation, 1.0 + elevation * CURVATURE, 1.0 + height * CURVATURE
    squared = at_most(line.squared, 4 / CURVATURE**2)
    sag, inverse_point = squared * (CURVATURE**2 / 2), 1.0 / point
    half_squared, slant_squared = 1.0 - 0.5 * sag + TINY, rise * rise + point * top * squared
    inverse = inverse_root(slant_squared)
    slant, foot = slant_squared * inverse, point * (1.0 - sag)
    reach = slant * CURVATURE + point
    inverse_both = 1.0 / (top * (reach + top))
    inverse_gap = tensors.inverse_gap(slant, rise, line.inverse_squared * inverse_point * (reach + top) * inverse_both)
    log = logarithm((reach + top) * inverse_gap * (RADIAL_ZERO / CURVATURE))
    # p² − f², which is the squared distance from the line.
    apart = point * point * sag * (2.0 - sag)
    potential = 0.5 * (top + 3.0 * foot) * slant * CURVATURE + (point * point - 1.5 * apart) * log
    potential = potential - 1.5 * point * point
    down = (top * top * top * inverse - (2 * CURVATURE) * potential) * inverse_point
    inverse_cube = 2.0 * top * top * reach * inverse * inverse_gap * inverse_point * inverse_both
    smaller = (apart - 3.0 * foot * top) * inverse + CURVATURE * (CURVATURE * slant + 3.0 * foot * log)
    level = half_squared * inverse_root(half_squared) * (foot * foot * foot * inverse_cube + CURVATURE * smaller)
    return down, line.x * level, line.y * level, potential


def planar_cell(cell: Cell, height: Values, elevation: Values) -> Values:
    return mean_over_cell(planar_line, cell, height, elevation)


def radial_cell(cell: Cell, height: Values, elevation: Values) -> Values:
    return mean_over_cell(radial_line, cell, height, elevation)


def flat_prism(body: Body, height: Values, elevation: Values) -> Values:
    """The integral of `planar_line` over a cell, edge by edge. It is finite on faces, edges and corners.

    For an edge at the distance p, with t along it, E = ∫ dt/r, A(ζ) = ∫ p dt / (r (r − ζ)) and
    W = ∫ ln(r − ζ) dt = [t ln(r − ζ) − t] − ζE + p A(ζ), the edge adds

        g_down = pE − |ζ| A(−|ζ|),  g_level = W × its outward normal,  V = p [t]/4 − pW/2 + ζ g_down/2.
    """
    rise, start = height - elevation, body.corners[3]
    depth = at_least(rise, 0.0 - rise)
    start_slant, start_gap = tensors.slant_and_gap((start[0], start[1], rise))
    start_log = logarithm(start_gap * (1 / ZERO_AT))
    down = along_x = along_y = potential = 0.0 * start_slant
    for end in body.corners:
        end_slant, end_gap = tensors.slant_and_gap((end[0], end[1], rise))
        end_log, x, y = logarithm(end_gap * (1 / ZERO_AT)), end[0] - start[0], end[1] - start[1]
        unit = inverse_root(x * x + (y * y + TINY))
        cross, dot = start[0] * end[1] - start[1] * end[0], start[0] * end[0] + start[1] * end[1]
        apart, first, last = cross * unit, (start[0] * x + start[1] * y) * unit, (end[0] * x + end[1] * y) * unit
        ends = tensors.slant_and_gap((apart, rise, 0.0 - last)), tensors.slant_and_gap((apart, rise, 0.0 - first))
        edge = logarithm(ends[0][1] / ends[1][1])
        wall = last * (end_log - 1.0) - first * (start_log - 1.0) - rise * edge
        wall = wall + 2.0 * apart * angle_of(cross, start_gap * end_gap + dot)
        face = apart * edge - 2.0 * depth * angle_of(cross, (start_slant + depth) * (end_slant + depth) + dot)
        down, along_x, along_y = down + face, along_x + wall * (y * unit), along_y - wall * (x * unit)
        potential = potential + apart * (0.25 * (last - first) - 0.5 * wall) + 0.5 * rise * face
        start, start_slant, start_gap, start_log = end, end_slant, end_gap, end_log
    return times(handedness(body.corners), (down, along_x, along_y, potential))


def radial_prism(body: Body, height: Values, elevation: Values) -> Values:
    return close_tesseroid((flat_prism, planar_line, radial_line), body, height, elevation)


def distant_radial_prism(body: Body, height: Values, elevation: Values) -> Values:
    return distant_tesseroid((flat_prism, planar_line, radial_line), body, height, elevation)


def planar_point(line: Line, height: Values, elevation: Values) -> Values:
    """Of a unit of volume at `height`: −ζ/r³, x/r³, y/r³ and 1/r."""
    rise = height - elevation
    inverse = inverse_root(rise * rise + line.squared)
    cube = inverse * inverse * inverse
    return (elevation - height) * cube, line.x * cube, line.y * cube, inverse


def prepare_radial_point(line: Line) -> Values:
    """l², how far the sea level drops under the point's horizon there, and where it lies on that horizon."""
    half_squared = at_least(1.0 - line.squared * (CURVATURE**2 / 4), TINY)
    half = half_squared * inverse_root(half_squared)
    return line.squared, line.squared * (CURVATURE / 2), line.x * half, line.y * half


def radial_point(prepared: Values, height: Values, elevation: Values) -> Values:
    (squared, drop, x, y), rise, top = prepared, height - elevation, 1.0 + height * CURVATURE
    inverse = inverse_root(rise * rise + (1.0 + elevation * CURVATURE) * top * squared)
    cube = inverse * inverse * inverse
    return (top * drop - rise) * cube, x * (top * cube), y * (top * cube), inverse


#: Point masses, a few of which stand for a distant column between its floor and its top.
PLANAR_POINTS = Formula("planar_points", CHANNELS, planar_point, planar_point)
SPHERICAL_POINTS = Formula("spherical_points", CHANNELS, radial_point, radial_point, prepare_line=prepare_radial_point)
PLANAR = Formula("planar_vector", CHANNELS, planar_line, planar_cell, flat_prism, cost=12.0)
SPHERICAL = Formula(
    "spherical_vector", CHANNELS, radial_line, radial_cell, radial_prism, distant_radial_prism, cost=30.0
)
