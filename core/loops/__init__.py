"""The innermost loops, which are the only code that exists twice.

`compiled` runs them through numba and `plain` through numpy; `plain` documents them. Both
take their formulas from `elements`. GRAVTERRAIN_ACCELERATE=0 forces the numpy path.
"""

from __future__ import annotations

import importlib
import os
from types import ModuleType

import numpy as np

from ..messages import Message, Monitor

ALLOCATOR_HINT = 31 * 2**20


class _Choice:
    loops: ModuleType | None = None
    numpy_only = False
    failure: str | None = None


def use_numpy_only(failure: str | None = None) -> None:
    """For a process that must never import numba, which can crash a host program. A `failure` of it is reported."""
    # The loops load only when wanted, since QGIS calls this at every start.
    _Choice.loops, _Choice.numpy_only, _Choice.failure = None, True, failure


def active_loops() -> ModuleType:
    if _Choice.loops is None:
        _Choice.loops = _compiled_loops() or importlib.import_module(".plain", __name__)
    return _Choice.loops


def is_accelerated() -> bool:
    return active_loops().__name__.endswith(".compiled")


def prepare_loops(monitor: Monitor) -> None:
    """Choose the loops now, and tell the user about a wait or a slow path."""
    # Freeing one large block teaches glibc to keep smaller ones, instead of mapping each afresh.
    np.empty(ALLOCATOR_HINT, np.uint8)
    if is_accelerated():
        active_loops().announce_compiling(monitor)
    elif _Choice.failure:
        monitor.warn(
            Message(
                "numba is installed but does not work ({reason}), so this run uses numpy: the same results, "
                "more slowly. The tool Check set-up can install one that works.",
                reason=_Choice.failure,
            )
        )


def _compiled_loops() -> ModuleType | None:
    if _Choice.numpy_only or os.environ.get("GRAVTERRAIN_ACCELERATE") == "0":
        return None
    try:
        compiled = importlib.import_module(".compiled", __name__)
        compiled.start_numba()
        return compiled
    except Exception as error:  # A numba that doesn't match numpy fails in many ways.
        if not (isinstance(error, ModuleNotFoundError) and error.name == "numba"):
            _Choice.failure = f"{type(error).__name__}: {error}"
        return None
