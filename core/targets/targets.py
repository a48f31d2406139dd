"""What the driver needs of the places where a quantity is wanted. No targets know which quantity that is."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Generic, NamedTuple, Protocol, TypeVar

from ..basics.arrays import FloatArray
from ..basics.messages import Progress
from ..masses.terrain import NestedDem
from .tiles import Tiles

Result = TypeVar("Result")


class Evaluate(Protocol):
    def __call__(self, tiles: Tiles, progress: Progress, /) -> tuple[FloatArray, FloatArray]:
        """The results by any band and by point, and the candidates for the self-check. It survives pickling."""


class Schedule(NamedTuple):
    """How a solver wants its work cut up."""

    #: Tiles of one name are interchangeable.
    name: str
    #: The nodes along a tile's side, and the memory (MB) that it takes.
    side: int
    size: float
    #: Whether the solver uses every thread on one piece of work.
    threaded: bool
    #: MB for a tile of nodes, whose tables may need more than points do.
    nodes_size: float


class Targets(ABC, Generic[Result]):
    #: The DEM in whose rows and columns the targets lie.
    dem: NestedDem
    #: The threads of a cluster that will do the work, or zero.
    cluster_threads = 0

    @abstractmethod
    def sample(self) -> tuple[FloatArray, int]:
        """The rows and columns of a few typical targets, and about how many there are in all."""

    def threads_each(self, schedule: Schedule) -> int:
        """How many threads each piece of work may use, where there are too few pieces to keep the cores busy."""
        return 1

    @abstractmethod
    def fill(self, evaluate: Evaluate, schedule: Schedule, progress: Progress) -> tuple[Result, Iterable[FloatArray]]:
        """The results, and the candidates for the check. The work may be done only as those are taken."""
