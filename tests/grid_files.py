"""Grids written as other programs write them, from the formats' descriptions."""

import gzip
import struct
import zipfile
import zlib

import numpy as np
from scipy.io import netcdf_file

#: Rows from the north. No two nodes are alike, so any turn or shift shows.
HEIGHTS = 500.0 + 11 * np.arange(7)[:, None] + 1.25 * np.arange(9)
STEP = 1 / 120
LONGITUDES, LATITUDES = 20 + STEP * np.arange(9), 46.05 - STEP * np.arange(7)
EASTINGS, NORTHINGS = 500_010.0 + 30 * np.arange(9), 5_100_190.0 - 30 * np.arange(7)


def points(x=LONGITUDES, y=LATITUDES, z=HEIGHTS):
    return [(x[j], y[i], z[i, j]) for i, j in np.ndindex(z.shape)]


def write_text(path, head="lon,lat,z\n", line="{x:.6f},{y:.6f},{z}", rows=None, encoding="utf-8", comma=False):
    body = "".join(line.format(x=x, y=y, z=z, n=n) + "\n" for n, (x, y, z) in enumerate(rows or points(), 1))
    path.write_bytes((head + (body.replace(".", ",") if comma else body)).encode(encoding))
    return str(path)


def write_gravsoft(path, z=HEIGHTS, label="46.0 46.05 20.0 20.066667 0.008333 0.008333", form="{:9.2f}", wrap=4):
    rows = [[form.format(value) for value in row] for row in np.nan_to_num(z, nan=9999)]
    lines = ["".join(row[k : k + wrap]) for row in rows for k in range(0, len(row), wrap)]
    path.write_text("\n".join([label, "", *lines, ""]))
    return str(path)


def write_icgem(path, functional="topography_shm", unit="meter", line="{x:.4f} {y:.4f} {z}", rows=None):
    head = f"functional {functional}\nunit {unit}\nnumber_of_gridpoints 63\ngapvalue 999.0000\n\nend_of_head ====\n"
    return write_text(path, head, line, rows)


def write_geosoft(path, stored, sense=1, rotation=0.0, base=0.0, multiplier=1.0, per_block=0, steps=(30.0, 30.0)):
    """`stored` has its rows from the north, and `steps` are along x and y."""
    vectors = np.ascontiguousarray(stored[::-1] if sense == 1 else stored[::-1].T)
    size, kind = stored.itemsize + 1024 * bool(per_block), "uif".index(stored.dtype.kind)
    place = *steps[::sense], EASTINGS[0], NORTHINGS[-1], rotation
    header = struct.pack("<5i7d", size, kind, *vectors.shape[::-1], sense, *place, base, multiplier).ljust(512, b"\0")
    body = vectors.tobytes()
    if per_block:
        parts = [vectors[k : k + per_block] for k in range(0, len(vectors), per_block)]
        blocks = [bytes(16) + zlib.compress(part.tobytes()) for part in parts]
        sizes = [len(block) for block in blocks]
        starts = 512 + 16 + 12 * len(blocks) + np.cumsum([0, *sizes[:-1]])
        table = struct.pack(f"<4i{len(sizes)}q{len(sizes)}i", 0, 2, len(sizes), per_block, *starts, *sizes)
        body = table + b"".join(blocks)
    path.write_bytes(header + body)
    return str(path)


def write_netcdf(path, axes, variables):
    """Axes are {name: (values, attributes)} in the order of storage, and variables likewise."""
    with netcdf_file(str(path), "w") as file:
        for name, (values, _) in axes.items():
            file.createDimension(name, len(values))
        for name, (values, attributes) in (axes | variables).items():
            variable = file.createVariable(name, values.dtype, (name,) if name in axes else tuple(axes))
            variable[:] = values
            for key, value in attributes.items():
                setattr(variable, key, value)
    return str(path)


LON, LAT = {"lon": (LONGITUDES, {"units": "degrees_east"})}, {"lat": (LATITUDES, {"units": "degrees_north"})}


def write_zip(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return str(path)


def write_gzip(path, content):
    path.write_bytes(gzip.compress(content))
    return str(path)
