"""A text file in blocks of bounded size."""

from __future__ import annotations

import codecs
import os
import re
from collections.abc import Iterator

from ....core.basics.messages import InputError
from ...tables.decoding import BYTE_ORDER_MARKS, LEGACY
from .request import HEAD_BYTES, Request, unknown_format

MOST_TEXT_BYTES = 2_000_000_000
BLOCK_LETTERS = 1 << 20
COMMENT_MARKS = "#", "%", "!", "/", ">"
#: The most letters of a file that a message quotes.
QUOTED = 60
_FORTRAN_EXPONENT = re.compile(r"(?<=[\d.])[dD](?=[-+]?\d)")


def encoding_of(head: bytes) -> str:
    if marked := next((name for mark, name in BYTE_ORDER_MARKS if head.startswith(mark)), ""):
        return marked
    try:
        codecs.getincrementaldecoder("utf-8")().decode(head)
    except UnicodeError:
        return LEGACY
    return "utf-8-sig"


def first_lines(head: bytes) -> list[str]:
    """The lines of a file's head, or none if it is not text."""
    text = head.decode(encoding_of(head), "replace")
    lines = [] if "\0" in text else re.split(r"\r\n?|\n", text)
    # The head may end in the middle of a line.
    return lines[:-1] if len(head) == HEAD_BYTES else lines


def blocks(request: Request, ends: str = "\n") -> Iterator[str]:
    """The whole text, in pieces that stop at one of the letters `ends`."""
    if os.path.getsize(request.path) > MOST_TEXT_BYTES:
        raise InputError(
            "{path} is larger than the limit of {limit:,} MB for a grid in text. Export it as a GeoTIFF, or cut it to "
            "the area that you need.",
            path=request.shown,
            limit=MOST_TEXT_BYTES // 1_000_000,
        )
    rest = ""
    with open(request.path, encoding=encoding_of(request.head()), errors="replace") as file:
        while block := file.read(BLOCK_LETTERS):
            request.monitor.progress(0)
            # DOS ends a file with a mark of its own.
            block = rest + block.replace("\x1a", "")
            end = max(map(block.rfind, ends)) + 1
            if len(rest := block[end:]) > BLOCK_LETTERS:
                raise unknown_format(request.shown)
            yield block[:end]
    yield rest


def plain_exponents(text: str) -> str:
    """Fortran writes 1.5D+03."""
    return _FORTRAN_EXPONENT.sub("e", text) if "D" in text or "d" in text else text
