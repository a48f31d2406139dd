"""How a job shares out its memory limit. Sizes are MB, and were measured by `benchmarks/scale.py`."""

from __future__ import annotations

from typing import NamedTuple

MB = 2**20
DEFAULT_LIMIT = 2048
#: A process with numpy, GDAL and the loops loaded; and the least that any job needs in all.
PROCESS, LEAST_LIMIT = 200, 512
#: Shares of the limit: recently used cells and blocks, the coarse pyramids that are kept throughout, and files' blocks.
CACHE_SHARE, PYRAMID_SHARE, FILE_SHARE = 0.06, 0.03, 0.02
#: The most that is set aside for files whose blocks are large.
LARGE_BLOCK_SHARE = 0.25
#: The cache may grow by this factor where each thread has more than so many MB, which is the most that it can use.
WIDEST_CACHE, THREAD_SIZE = 2.5, 600


class Budget(NamedTuple):
    limit: int = DEFAULT_LIMIT

    @property
    def cache_bytes(self) -> int:
        return round(CACHE_SHARE * max(self.limit, LEAST_LIMIT) * MB)

    def wide_cache_bytes(self, threads: int) -> int:
        """A larger cache, as far as so many threads or processes leave room for it."""
        spare = self.for_tiles / threads - THREAD_SIZE
        return self.cache_bytes + int(min(max(spare * MB, 0), (WIDEST_CACHE - 1) * self.cache_bytes))

    @property
    def pyramid_bytes(self) -> int:
        return round(PYRAMID_SHARE * max(self.limit, LEAST_LIMIT) * MB)

    @property
    def file_bytes(self) -> int:
        return round(FILE_SHARE * max(self.limit, LEAST_LIMIT) * MB)

    @property
    def for_large_blocks(self) -> int:
        """What can be taken off the limit, and still leave the least that a job needs."""
        return max(int(min(LARGE_BLOCK_SHARE * self.limit, self.limit - LEAST_LIMIT)), 0)

    @property
    def shared(self) -> float:
        """What a process holds besides its tiles."""
        return PROCESS + (self.cache_bytes + self.pyramid_bytes + self.file_bytes) / MB

    @property
    def for_tiles(self) -> float:
        return max(self.limit, LEAST_LIMIT) - self.shared

    def at_once(self, tile: float, in_processes: bool) -> int:
        """How many tiles of that size fit, on threads or each in a process of its own."""
        return max(int(self.for_tiles / (tile + in_processes * self.shared / 2)), 1)
