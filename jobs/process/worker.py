"""The worker's side: take one job, report on it, and end."""

from __future__ import annotations

import gc
import importlib
import json
import os
import shutil
import threading
import time
import traceback
from concurrent.futures import BrokenExecutor
from typing import IO, Any

from ...core.backends import active_loops, give_up_numba, is_accelerated
from ...core.backends.cache import discard_kept_loops
from ...core.basics.messages import InputError, Message, Monitor
from ...core.basics.settings import Settings
from ...core.execution.parallel import allow_processes
from ..rasters.block_cache import make_room_for_blocks
from ..rasters.configuration import limit_block_cache
from ..runners.dispatch import run_job
from ..specs import from_plain
from .proj_data import add_proj_folders

#: Seconds after which a run on the slower path says so.
LONG_RUN = 10.0


class Reporter(Monitor):
    def __init__(self, replies: IO[bytes]) -> None:
        self._replies, self._lock, self._shown = replies, threading.Lock(), -1.0
        self._start, self._advised = time.monotonic(), False

    def send(self, kind: str, content: Any) -> None:
        if isinstance(content, Message):
            content = {"template": content.template, "values": content.values}
        with self._lock:
            self._replies.write(json.dumps([kind, content]).encode() + b"\n")
            self._replies.flush()

    def progress(self, fraction: float) -> None:
        if abs(fraction - self._shown) >= 0.001:
            self._shown = fraction
            self.send("progress", fraction)
        if not self._advised and time.monotonic() - self._start > LONG_RUN:
            self._advised = True
            if not is_accelerated():
                self.inform(
                    Message("This run uses numpy alone. The tool Check set-up can make it several times faster.")
                )

    def inform(self, message: Message) -> None:
        self.send("inform", message)

    def warn(self, message: Message) -> None:
        self.send("warn", message)


def serve(requests: IO[bytes], replies: IO[bytes], crash: str) -> None:
    """`crash` is how an earlier worker ended that used numba, if one did. This one then leaves numba alone."""
    reporter = Reporter(replies)
    reporter.send("started", None)
    if crash:
        give_up_numba(crash)
        discard_kept_loops()
    active_loops()
    # Under qgis_process the job is still on its way, so there is time for what most jobs need.
    importlib.import_module("..runners.grids", __package__)
    gc.freeze()
    gc.enable()
    reporter.send("ready", is_accelerated())
    line = requests.readline()
    if not line:
        os._exit(0)
    request = json.loads(line)
    watcher = threading.Thread(target=_end_with_parent, args=(requests, request["scratch"]), daemon=True)
    watcher.start()
    allow_processes()
    try:
        add_proj_folders(request["proj"])
        job = from_plain(request["job"])
        limit_block_cache(getattr(getattr(job, "task", job), "settings", Settings()).memory_limit)
        answer: tuple[str, Any] = "result", run_job(make_room_for_blocks(job), reporter)
    except InputError as error:
        answer = "refused", error.message
    except (MemoryError, BrokenExecutor):
        answer = "refused", Message("The computer ran out of memory. Use fewer threads, or close other programs.")
    except Exception:
        answer = "failed", traceback.format_exc()
    try:
        reporter.send(*answer)
    finally:
        watcher.join()


def _end_with_parent(requests: IO[bytes], scratch: list[str]) -> None:
    """The input closes only if the parent dies: a living one ends the worker itself."""
    requests.read()
    for folder in scratch:
        shutil.rmtree(folder, ignore_errors=True)
    os._exit(1)
