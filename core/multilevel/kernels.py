"""What the engine needs to know of a kernel: which formula to run, and how its errors behave.

Errors are lengths (m), like the sums. A distance is the nearest that a tile's points come
to a patch, and a rise the largest height difference between them.
"""

from __future__ import annotations

import numpy as np

from ..arrays import FloatArray
from ..elements import lines, sphere, tesseroids
from .patches import Patches


class PlanarKernel:
    """K = 1/l − 1/r."""

    kind = lines.PLANAR
    #: The exact cell to use on the sphere, and the sphere's inverse radius.
    element: int | None = None
    curvature = 0.0
    #: Whether cells close to a point need exact prisms.
    singular = True
    #: The largest block on a rim, as a share of its radius.
    rim_block = 1 / 6

    def roughness(self, patches: Patches) -> FloatArray:
        """What `block_error` needs of each patch: bounds on the moments that its columns miss."""
        blocks, size = patches.blocks, patches.block_size
        rest = np.abs(blocks.rest)
        relief = np.maximum(blocks.highest - blocks.lowest, 0)
        variance = blocks.row_tilt**2 + blocks.column_tilt**2 + rest**2
        extent = size**2 + 12 * variance
        uneven = blocks.unevenness * np.sqrt(extent)
        terms = np.stack(
            [
                1.5 * size * rest * np.sqrt(variance) + uneven * variance + 0.3 * extent * variance / (3 * size),
                rest * (0.6 * size**2 + 1.5 * rest * relief + 3 * variance) + 0.5 * uneven * size * np.sqrt(variance),
                0.1 * uneven * size**2,
                0.1 * extent**2,
            ]
        )
        return np.sqrt(((terms * blocks.weight) ** 2).sum(axis=1)) * (patches.cell_area / size)

    def block_error(self, roughness: FloatArray, distance: FloatArray, rise: FloatArray) -> FloatArray:
        """The third and fourth derivatives of K times those moments.

        It is scaled by the block's distance over its size, since many small errors add like noise.
        """
        inverse = 1 / distance
        slope = np.minimum(rise * inverse, 0.6)
        # Curvature drops distant ground below the horizon, which acts as a further slope.
        dip = distance * (self.curvature / 8)
        third = (
            roughness[0]
            + (slope + dip) * roughness[1]
            + slope * (slope + 2 * dip) * (roughness[2] + roughness[3] * inverse)
        )
        return third * inverse * inverse * inverse

    def lattice_error(self, distance: FloatArray, rise: FloatArray, across: FloatArray, up: FloatArray) -> FloatArray:
        """From the rates at which interpolation converges `across` the tile and `up` its heights."""
        slope = np.minimum(rise / distance, 0.6)
        return distance * (8 * slope * (slope + distance * (self.curvature / 2)) * across + up)

    def on_rim(self, radius: float, rise: FloatArray) -> FloatArray:
        """The largest K on a circle."""
        slant = np.sqrt(radius * radius + rise * rise)
        return rise * rise / (radius * slant * (radius + slant)) + rise * self.curvature / (2 * radius)


class SphericalKernel(PlanarKernel):
    element = tesseroids.TESSEROID
    curvature = sphere.CURVATURE

    def __init__(self, kind: int) -> None:
        self.kind = kind


class AreaKernel(PlanarKernel):
    """K = 1, which measures the ground. Only a rim can make an error."""

    kind = lines.AREA
    singular = False
    rim_block = 1 / 24

    def block_error(self, roughness: FloatArray, distance: FloatArray, rise: FloatArray) -> FloatArray:
        return np.zeros_like(distance)

    def lattice_error(self, distance: FloatArray, rise: FloatArray, across: FloatArray, up: FloatArray) -> FloatArray:
        return np.zeros_like(distance)

    def on_rim(self, radius: float, rise: FloatArray) -> FloatArray:
        return np.zeros_like(rise)
