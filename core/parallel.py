"""Spreading work over threads. The loops release the interpreter's lock, so threads are enough."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from .messages import Progress

Item = TypeVar("Item")
Result = TypeVar("Result")


def thread_count(asked: int) -> int:
    """`asked`, or every core that this process may use when it is zero."""
    if asked:
        return asked
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_threads(
    work: Callable[[Item], Result], items: Sequence[Item], threads: int, progress: Progress | None = None
) -> Iterator[Result]:
    """Results in the items' order, with only a few held at a time."""
    threads = thread_count(threads)
    running: deque[Future[Result]] = deque()
    with ThreadPoolExecutor(threads) as pool:
        try:
            for done in range(len(items)):
                while len(running) < 3 * threads and done + len(running) < len(items):
                    running.append(pool.submit(work, items[done + len(running)]))
                yield running.popleft().result()
                if progress:
                    progress((done + 1) / len(items))
        finally:
            for future in running:
                future.cancel()
