"""Print the seconds and the mGal of Harmonica's prism layer at the middle node of a patch in degrees.

Arguments: the patch (.npy), the radius, the node's latitude, and the cell size in degrees. A prism layer
needs a regular grid, so every cell gets the size of the middle one; that moves the value slightly.
"""

import sys
import time

import harmonica
import numpy as np


def main(patch: str, radius: float, latitude: float, step: float) -> None:
    heights = np.load(patch)[::-1].astype(float)
    level = heights[heights.shape[0] // 2, heights.shape[1] // 2]
    flattening = 1 - 0.00669438 * np.sin(np.radians(latitude)) ** 2
    sides = (
        np.radians(step)
        * 6_378_137
        / np.sqrt(flattening)
        * np.array([0.99330562 / flattening, np.cos(np.radians(latitude))])
    )
    north, east = ((np.arange(size) - size // 2) * side for size, side in zip(heights.shape, sides))
    density = -2670.0 * np.sign(heights - level) * (np.hypot(north[:, None], east) <= radius)
    for part in (slice(2), slice(None)):  # The first pass compiles.
        properties = {"density": density[part, part]}
        layer = harmonica.prism_layer((east[part], north[part]), heights[part, part], level, properties)
        start = time.perf_counter()
        value = layer.prism_layer.gravity(([0.0], [0.0], [level]), field="g_z")[0]
    print(time.perf_counter() - start, value)


if __name__ == "__main__":
    main(sys.argv[1], *map(float, sys.argv[2:]))
