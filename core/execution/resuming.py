"""Which parts of a grid are already finished."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from ..basics.arrays import Window

#: Parts are filed under the squares of this side that they touch.
SQUARE = 1024


class Finished:
    """The finished parts need not be those of this run: another memory limit, or another release, may cut others."""

    def __init__(self) -> None:
        self._parts: dict[tuple[int, int], list[Window]] = defaultdict(list)
        self.count = self.size = 0

    def add(self, part: Window) -> None:
        self.count, self.size = self.count + 1, self.size + part.size
        for square in part.squares(SQUARE):
            self._parts[square].append(part)

    def rest_of(self, part: Window) -> Iterator[Window]:
        """Windows that cover whatever of a part is not finished."""
        near = (other for square in part.squares(SQUARE) for other in self._parts.get(square, ()))
        shared = max((other.overlap(part) for other in near), key=lambda each: each.size, default=None)
        if shared is None or not shared.size:
            yield part
            return
        beside = part._replace(top=shared.top, bottom=shared.bottom)
        above, below = part._replace(bottom=shared.top), part._replace(top=shared.bottom)
        for piece in (above, beside._replace(right=shared.left), beside._replace(left=shared.right), below):
            if piece.size:
                yield from self.rest_of(piece)
