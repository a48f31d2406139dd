"""What the engine needs to know of a kernel: which formula to run, and how its errors behave.

Errors are lengths (m), like the sums. A distance is the nearest that a tile's points come
to a patch, and a rise the largest height difference between them.
"""

from __future__ import annotations

import numpy as np

from ..arrays import FloatArray
from ..elements import lines
from .patches import Patches


class PlanarKernel:
    """K = 1/l − 1/r."""

    kind = lines.PLANAR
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
        third = roughness[0] + slope * (roughness[1] + slope * (roughness[2] + roughness[3] * inverse))
        return third * inverse * inverse * inverse

    def lattice_error(self, distance: FloatArray, rise: FloatArray, across: FloatArray, up: FloatArray) -> FloatArray:
        """From the rates at which interpolation converges `across` the tile and `up` its heights."""
        return distance * (8 * np.minimum(rise / distance, 0.6) ** 2 * across + up)

    def on_rim(self, radius: float, rise: FloatArray) -> FloatArray:
        """The largest K on a circle."""
        slant = np.sqrt(radius * radius + rise * rise)
        return rise * rise / (radius * slant * (radius + slant))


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
