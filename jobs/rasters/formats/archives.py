"""Unpacking zip, gzip and tar files. Their checksums show damage that reading a part in place would miss."""

from __future__ import annotations

import gzip
import lzma
import os
import re
import shutil
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

from ....core.basics.messages import InputError
from .request import Request, unreadable

MOST_BYTES, MOST_FILES = 20_000_000_000, 10_000
BLOCK_BYTES = 1 << 22
ZIP_MARKS, GZIP_MARK = (b"PK\x03\x04", b"PK\x05\x06"), b"\x1f\x8b\x08"
TAR_MARK, TAR_MARK_AT = b"ustar", 257
#: The files that place a gzipped grid lie beside it, unpacked.
COMPANIONS = ".prj", ".hdr", ".tfw"
#: What the standard library raises for a broken archive.
FAULTS = (zipfile.BadZipFile, tarfile.TarError, zlib.error, lzma.LZMAError, EOFError, ValueError, OverflowError)


class Allowance:
    """What may still be unpacked, of an archive and of those inside it."""

    def __init__(self) -> None:
        self._bytes, self._files = MOST_BYTES, MOST_FILES

    def check(self, request: Request, size: int, files: int) -> None:
        if size > self._bytes or files > self._files:
            raise InputError(
                "{path} holds more than the limit of {limit:,} GB or {files:,} files. Unpack it yourself, and give "
                "the tiles that you need, or a VRT of them.",
                path=request.shown,
                limit=MOST_BYTES // 1_000_000_000,
                files=MOST_FILES,
            )

    def spend(self, request: Request, size: int, files: int = 0) -> None:
        self.check(request, size, files)
        self._bytes, self._files = self._bytes - size, self._files - files


def recognises(head: bytes) -> bool:
    return head.startswith((*ZIP_MARKS, GZIP_MARK)) or head.startswith(TAR_MARK, TAR_MARK_AT)


def unpack(request: Request, allowance: Allowance) -> dict[str, str]:
    """The path of each file by its name in the archive."""
    folder, paths = request.new_path(""), {}
    try:
        for name, stream in _members(request, allowance):
            allowance.spend(request, 0, 1)
            # No name may lead out of the folder, or hold what Windows forbids.
            parts = [re.sub(r'[\x00-\x1f<>:"|?*]', "_", part) for part in re.split(r"[/\\]", name) if part.strip(". ")]
            if not parts or parts[0] == "__MACOSX" or parts[-1].startswith("._"):
                continue
            paths[name] = path = os.path.join(folder, *parts)
            os.makedirs(os.path.dirname(path), exist_ok=True)
            with open(path, "wb") as file:
                while block := _next_block(request, stream):
                    request.monitor.progress(0)
                    allowance.spend(request, len(block))
                    file.write(block)
    except InputError:
        raise
    except FAULTS as error:
        raise unreadable(request.shown, error) from None
    except RuntimeError as error:
        raise InputError(
            "{path} has a password, or is packed in a way that this plugin cannot unpack. Unpack it yourself. "
            "({reason})",
            path=request.shown,
            reason=str(error),
        ) from None
    if request.head().startswith(GZIP_MARK):
        _bring_companions(request, folder)
    return paths


def _next_block(request: Request, stream: Any) -> bytes:
    try:
        return stream.read(BLOCK_BYTES)
    except OSError as error:
        raise unreadable(request.shown, error) from None


def _members(request: Request, allowance: Allowance) -> Iterator[tuple[str, Any]]:
    head = request.head()
    if head.startswith(ZIP_MARKS):
        with zipfile.ZipFile(request.path) as archive:
            entries = [entry for entry in archive.infolist() if not entry.filename.endswith("/")]
            allowance.check(request, sum(entry.file_size for entry in entries), len(entries))
            for entry in entries:
                with archive.open(entry) as stream:
                    yield entry.filename, stream
    elif head.startswith(GZIP_MARK):
        with gzip.open(request.path) as packed:
            yield _unpacked_name(request.path), packed
    else:
        with tarfile.open(request.path, "r:") as tape:
            for member in tape:
                allowance.check(request, member.size, 1)
                if member.isfile():
                    yield member.name, tape.extractfile(member)


def _unpacked_name(path: str) -> str:
    return re.sub(r"(?<=.)\.gz$", "", os.path.basename(path), flags=re.IGNORECASE)


def _bring_companions(request: Request, folder: str) -> None:
    name = _unpacked_name(request.path)
    stem = os.path.splitext(name)[0]
    for suffix in COMPANIONS:
        for base in (stem, name):
            if os.path.isfile(companion := os.path.join(os.path.dirname(request.path), base + suffix)):
                shutil.copyfile(companion, os.path.join(folder, stem + suffix))
