"""Slow and plain references, which share no code with the product."""

import itertools

import numpy as np

#: Gρ for 2670 kg/m³, in mGal per metre.
G_RHO = 6.6743e-11 * 2670 * 1e5


def nagy(west, east, south, north, rise):
    """A rectangular prism from the point's level to `rise`, by the corner formula of Nagy (1966), over Gρ."""
    total = 0.0
    for (x, i), (y, j), (z, k) in itertools.product(
        ((west, 1), (east, -1)), ((south, 1), (north, -1)), ((0 * rise, 1), (np.abs(rise), -1))
    ):
        r = np.sqrt(x * x + y * y + z * z)
        logs = x * np.arcsinh(y / (np.hypot(x, z) + 1e-100)) + y * np.arcsinh(x / (np.hypot(y, z) + 1e-100))
        total = total + i * j * k * (logs - z * np.arctan2(x * y, z * r))
    return total


def prism_sum(heights, dx, dy, x, y, level, radius, inner=0.0):
    """The correction (mGal) at (x, y) from the first cell's centre."""
    north, east = np.indices(heights.shape) * np.array([dy, dx])[:, None, None] - np.array([y, x])[:, None, None]
    distance = np.hypot(east, north)
    used = (distance <= radius) & ((distance > inner) | (inner == 0)) & np.isfinite(heights)
    east, north = east[used], north[used]
    return G_RHO * nagy(east - dx / 2, east + dx / 2, north - dy / 2, north + dy / 2, heights[used] - level).sum()


def on_ellipsoid(heights, longitudes, latitudes, node, radius):
    """The correction at a node of a grid in degrees, from geodesics on WGS 84."""
    from pyproj import Geod

    geod, step = Geod(ellps="WGS84"), longitudes[1] - longitudes[0]
    lon, lat = np.meshgrid(longitudes, latitudes)
    _, back, distance = geod.inv(np.full(lon.shape, lon[node]), np.full(lon.shape, lat[node]), lon, lat)
    dx = geod.inv(lon - step / 2, lat, lon + step / 2, lat)[2]
    half = abs(latitudes[1] - latitudes[0]) / 2
    dy = geod.inv(lon, lat - half, lon, lat + half)[2]
    east, north = distance * np.sin(np.radians(back)), distance * np.cos(np.radians(back))
    prisms = nagy(east - dx / 2, east + dx / 2, north - dy / 2, north + dy / 2, heights - heights[node])
    return G_RHO * np.nansum(prisms[distance <= radius])


def polar_integral(rise, outline, angles=1440):
    """Gρ ∬ K dA (mGal) for `rise(x, y)`, out to `outline(cos, sin)` from the point."""
    angle = (np.arange(angles) + 0.5) * 2 * np.pi / angles
    cosine, sine = np.cos(angle)[:, None], np.sin(angle)[:, None]
    edges = np.concatenate([[0], np.geomspace(1e-7, 0.02, 300)[:-1], np.linspace(0.02, 1, 1500)]) * outline(
        cosine, sine
    )
    distance = (edges[:, 1:] + edges[:, :-1]) / 2
    values = 1 - distance / np.hypot(distance, rise(distance * cosine, distance * sine))
    return G_RHO * (values * np.diff(edges)).sum() * 2 * np.pi / angles


R = 6_371_000.0


def radial_line(chord, height, level):
    """The sphere's attraction per unit of area, over Gρ, by adaptive quadrature."""
    from scipy.integrate import quad

    r, sag = R + level, chord**2 / (2 * R * R)

    def integrand(z):
        q = R + z
        return (q / R) ** 2 * (level - z + q * sag) / ((level - z) ** 2 + 2 * r * q * sag) ** 1.5

    return quad(integrand, height, level, epsabs=0, epsrel=1e-11, limit=200)[0]


def shell(height, point=None):
    """The attraction (mGal) of a whole shell from sea level up to `height`, at that height or above."""
    return 4 * np.pi / 3 * G_RHO * ((R + height) ** 3 - R**3) / (R + (point or height)) ** 2


def prism_gradients(heights, dx, dy, x, y, level, base, radius=np.inf):
    """ee, nn, uu, en, eu, nu (E) and g_z (mGal) by the corner formulas of Nagy et al. (2000). Rows run south."""
    rows, columns = np.indices(heights.shape)
    east, north = columns * dx - x, y - rows * dy
    used, total = (np.hypot(east, north) <= radius) & np.isfinite(heights), 0.0
    for i, j, (top, k) in itertools.product((1, -1), (1, -1), ((heights[used], 1), (base, -1))):
        # The tiny steps give the limits on an edge's line, and from above.
        e, n, u = np.broadcast_arrays(
            east[used] + i * dx / 2 + 1e-9, north[used] + j * dy / 2 + 1e-9, top - level - 1e-9
        )
        r = np.sqrt(e * e + n * n + u * u)
        angles = [-np.arctan(b * c / (a * r)) for a, b, c in ((e, n, u), (n, u, e), (u, e, n))]
        logs = [np.arcsinh(a / np.hypot(b, c)) for a, b, c in ((u, e, n), (n, u, e), (e, n, u))]
        down = (e * logs[1] + n * logs[2] + u * angles[2]) * 1e-4
        total = total + i * j * k * np.sum([*angles, *logs, down], axis=1)
    return 1e4 * G_RHO * total


def line_gradients(east, north, areas, top, floor, count=200):
    """The same for vertical lines between two heights over the point, as Gauss points of mass."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    half = (top - floor)[:, None] / 2
    e, n, u = np.broadcast_arrays(east[:, None], north[:, None], top[:, None] - half * (1 - nodes))
    squared = e * e + n * n + u * u
    parts = [
        3 * e * e - squared,
        3 * n * n - squared,
        3 * u * u - squared,
        3 * e * n,
        3 * e * u,
        3 * n * u,
        -u * squared * 1e-4,
    ]
    return 1e4 * G_RHO * np.sum(np.array(parts) * (areas[:, None] * half * weights / squared**2.5), axis=(1, 2))


def radial_gradients(east, north, top, floor, level, count=400):
    """ee, nn, uu, en, eu, nu and the attraction, over Gρ and per unit of area, of lines along the Earth's radius.

    They stand at the chord hypot(east, north), and are taken as Gauss points of mass that crowd towards the top.
    """
    nodes, weights = np.polynomial.legendre.leggauss(count)
    east, north, top = (np.asarray(each, float)[..., None] for each in (east, north, top))
    share = (nodes + 1) / 2
    radius, step = R + top + (floor - top) * share**2, (top - floor) * share * weights
    chord = np.hypot(east, north)
    angle = 2 * np.arcsin(chord / (2 * R))
    out, u = radius * np.sin(angle) / chord, radius * np.cos(angle) - (R + level)
    e, n = out * east, out * north
    squared = e * e + n * n + u * u
    parts = [
        3 * e * e - squared,
        3 * n * n - squared,
        3 * u * u - squared,
        3 * e * n,
        3 * e * u,
        3 * n * u,
        -u * squared,
    ]
    return np.sum(np.array(parts) * ((radius / R) ** 2 * step / squared**2.5), axis=-1)


def prism_field(tops, floors, density, dx, dy, x, y, level, radius=np.inf):
    """g_z, g_east and g_north (mGal) and the potential (m²/s²) by the corner formulas of Nagy et al. (2000).

    Each cell is a prism from its floor to its top, and counts negative if that is lower. Rows run south.
    """
    tops, floors, density = np.broadcast_arrays(tops, floors, density)
    rows, columns = np.indices(tops.shape)
    east, north = columns * dx - x, y - rows * dy
    used, total = (np.hypot(east, north) <= radius) & np.isfinite(tops), 0.0
    for i, j, (end, k) in itertools.product((1, -1), (1, -1), ((tops, 1), (floors, -1))):
        e, n, u = east[used] + i * dx / 2 + 1e-9, north[used] + j * dy / 2 + 1e-9, end[used] - level - 1e-9
        r = np.sqrt(e * e + n * n + u * u)
        at_e, at_n, at_u = (np.arctan(b * c / (a * r)) for a, b, c in ((e, n, u), (n, u, e), (u, e, n)))
        log_e, log_n, log_u = (np.arcsinh(a / np.hypot(b, c)) for a, b, c in ((e, n, u), (n, u, e), (u, e, n)))
        parts = [
            e * log_n + n * log_e - u * at_u,
            e * at_e - n * log_u - u * log_n,
            n * at_n - u * log_e - e * log_u,
            1e-5 * (e * n * log_u + n * u * log_e + u * e * log_n - (e * e * at_e + n * n * at_n + u * u * at_u) / 2),
        ]
        total = total + i * j * k * (np.array(parts) * density[used]).sum(axis=1)
    return G_RHO / 2670 * total


def cap_on_axis(bottom, top, chord, level):
    """g_z (mGal) and the potential (m²/s²) of a spherical cap of 2670 kg/m³, on its axis and at any level."""
    from scipy.integrate import quad

    p, cosine = R + level, 1 - chord**2 / (2 * R * R)

    def potential(q):
        return q / p * (np.sqrt(p * p + q * q - 2 * p * q * cosine) - abs(p - q))

    def down(q):
        rim = np.sqrt(p * p + q * q - 2 * p * q * cosine)
        return potential(q) / p - q / p * ((p - q * cosine) / rim - np.sign(p - q))

    split = R + np.clip(level, bottom, top)
    sums = [quad(each, R + bottom, split)[0] + quad(each, split, R + top)[0] for each in (down, potential)]
    return 2 * np.pi * G_RHO * np.array(sums) * (1, 1e-5)
