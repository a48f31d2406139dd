"""Finished tiles on disk, which the same job resumes from. docs/large-jobs.md describes the format."""

from __future__ import annotations

import dataclasses
import hashlib
import json
import os
import re
import secrets
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.basics.arrays import FloatArray, Window
from ...core.basics.messages import InputError, Message, Monitor
from ...core.execution.tiling import Tile
from ..outputs.secrets import without_secrets
from ..rasters.mosaics import files_of
from ..specs import RasterSource

#: Later releases must go on reading this format. One that corrects a result renames that task's tiles instead.
FORMAT = 1
#: What may change between two runs of the same job.
NOT_THE_JOB = {"output", "reference_output", "running", "threads", "memory_limit", "credentials", "copy"}
#: A raster's place in the job already says this, and older work folders do not.
NOT_THE_JOB |= {"content"}


class WorkFolder:
    def __init__(self, root: str, job: Any, monitor: Monitor) -> None:
        description = {"format": FORMAT, "job": type(job).__name__, **_described(job)}
        self._key, self._monitor = _digest(_as_text(description).encode()), monitor
        self.path = Path(root).absolute() / f"gravterrain-v{FORMAT}-{self._key}"
        try:
            self.path.mkdir(parents=True, exist_ok=True)
            (self.path / "job.json").write_text(_as_text(_scrubbed(description)), encoding="utf-8")
        except OSError as error:
            raise _unwritable(Path(root), error) from None
        monitor.inform(
            Message("Finished tiles are kept in {path}. Delete it when you no longer need them.", path=str(self.path))
        )

    @property
    def size(self) -> int:
        return sum(path.stat().st_size for path in self.path.rglob("*.npz"))

    def store(self, name: str, inputs: Sequence[FloatArray]) -> _TileStore:
        """A file's size and date can miss a change, so the sums of the ground itself are part of the name."""
        # The two paths round differently. Adding zero drops a zero's sign.
        ground = _digest(b"".join((part.round(2) + 0.0).astype("<f8").tobytes() for part in inputs))
        return _TileStore(self.path / f"{name}-{ground}", f"{self._key} {name} {ground}", self._monitor)


@dataclasses.dataclass(frozen=True)
class _TileStore:
    folder: Path
    label: str
    monitor: Monitor

    def parts(self) -> Iterator[Window]:
        for path in self.folder.glob("*/*.npz"):
            if edges := re.fullmatch(r"(\d{1,7})-(\d{1,7}) (\d{1,7})-(\d{1,7})", f"{path.parent.name} {path.stem}"):
                yield Window(*map(int, edges.group(1, 3, 2, 4)))

    def load(self, part: Window) -> Tile | None:
        path = self._path(part)
        try:
            # The archive's checksums show any damage, and the label a file that belongs elsewhere.
            with zipfile.ZipFile(path) as archive, np.load(path) as stored:
                if archive.testzip() is None and str(stored["label"]) == self._label(part):
                    return Tile(stored["values"], stored["facts"])
        except Exception:  # nosec B110: a damaged archive fails in many ways.
            pass
        self.monitor.warn(Message("The tile {path} is damaged, so it is computed again.", path=str(path)))
        return None

    def save(self, part: Window, tile: Tile) -> None:
        path = self._path(part)
        draft = path.with_suffix(f".{secrets.token_hex(4)}.part")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with draft.open("wb") as file:
                np.savez(file, label=self._label(part), values=tile.values.astype(np.float32), facts=tile.facts)
            os.replace(draft, path)
        except OSError as error:
            with suppress(OSError):
                draft.unlink()
            raise _unwritable(self.folder.parent, error) from None

    def _path(self, part: Window) -> Path:
        return self.folder / f"{part.top}-{part.bottom}" / f"{part.left}-{part.right}.npz"

    def _label(self, part: Window) -> str:
        return " ".join([self.label, *map(str, part)])


def _described(value: Any) -> Any:
    """A job as JSON, with the state of its files. Defaults are left out, so that a new setting changes nothing."""
    if isinstance(value, (list, tuple)):
        return [_described(item) for item in value]
    if not dataclasses.is_dataclass(value):
        return float(value) if isinstance(value, (int, float)) else value
    if isinstance(value, RasterSource):
        value = dataclasses.replace(value, path=_as_in_qgis(value.path))
    given = {item.name: getattr(value, item.name) for item in dataclasses.fields(value) if item.name not in NOT_THE_JOB}
    defaults = {item.name: item.default for item in dataclasses.fields(value)}
    result = {name: _described(item) for name, item in given.items() if item != defaults[name]}
    result = {name: item for name, item in result.items() if item not in ([], {})}
    return result | {"files": _file_states(value)} if isinstance(value, RasterSource) else result


def _as_in_qgis(path: str) -> str:
    """An archive of one file has a prefix as a layer's source, and older work folders know it by that."""
    prefix = {".zip": "/vsizip/", ".gz": "/vsigzip/"}.get(os.path.splitext(path)[1].lower())
    inside = prefix and os.path.isfile(path) and gdal.VSIStatL(prefix + path)
    return f"{prefix}{path}" if inside and not inside.IsDirectory() else path


def _as_text(description: dict[str, Any]) -> str:
    return json.dumps(description, sort_keys=True, indent=1)


def _scrubbed(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _scrubbed(item) for name, item in value.items()}
    if isinstance(value, list):
        return [_scrubbed(item) for item in value]
    return without_secrets(value) if isinstance(value, str) else value


def _file_states(source: RasterSource) -> str:
    """A digest of the size and date of each file, a mosaic's parts included."""
    states = {}
    for path in files_of(source.path):
        if path.lower().endswith(".aux.xml") and _only_statistics(path):
            continue
        if os.path.exists(path):
            states[path] = os.path.getsize(path), os.stat(path).st_mtime_ns
        else:
            states[path] = (remote.size, remote.mtime) if (remote := gdal.VSIStatL(path)) else (0, 0)
    return _digest(json.dumps(states, sort_keys=True).encode())


def _only_statistics(path: str) -> bool:
    """QGIS writes such a file whenever it draws a raster."""
    text = Path(path).read_text(errors="replace") if os.path.exists(path) else "<SRS"
    return not any(f"<{tag}" in text for tag in ("SRS", "GeoTransform", "NoDataValue", "Scale", "Offset", "UnitType"))


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def _unwritable(folder: Path, error: OSError) -> InputError:
    return InputError(
        "The work folder {path} cannot be written ({reason}). Make room or choose another. "
        "The same job resumes from any tiles that are finished.",
        path=str(folder),
        reason=error.strerror or str(error),
    )
