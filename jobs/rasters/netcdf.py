"""How long a classic netCDF file must be, by its header. The library reads zeros past the end of a short one."""

from __future__ import annotations

import math
import os
from collections.abc import Callable
from typing import TypeVar

Item = TypeVar("Item")
#: Bytes of a value, by the number of its type.
SIZES = {1: 1, 2: 1, 3: 2, 4: 4, 5: 4, 6: 8}
#: The count of records in a file that is still being written.
STREAMING = 2**32 - 1


def check_classic_length(path: str) -> None:
    """Raises ValueError if the file is in a classic format, and too short."""
    with open(path, "rb") as file:
        is_classic = file.read(4) in (b"CDF\x01", b"CDF\x02")
    if is_classic and os.path.getsize(path) < (needed := classic_length(path)):
        raise ValueError(f"{os.path.getsize(path)} < {needed} B")


def classic_length(path: str) -> int:
    """In bytes, for the formats CDF-1 and CDF-2 of Unidata's specification."""
    with open(path, "rb") as file:
        offset_size = 4 * file.read(4)[3]

        def number(size: int = 4) -> int:
            if len(content := file.read(size)) < size:
                raise ValueError("netCDF header")
            return int.from_bytes(content, "big")

        def skip(size: int) -> None:
            file.seek(-size % 4 + size, 1)

        def named_items(read: Callable[[], Item]) -> list[Item]:
            items, _, count = [], number(), number()
            for _ in range(count):
                skip(number())
                items.append(read())
            return items

        def attribute() -> None:
            skip(SIZES.get(number(), 1) * number())

        def variable() -> tuple[list[int], int, int]:
            shape = [lengths[number()] for _ in range(number())]
            named_items(attribute)
            size, _ = SIZES.get(number(), 1), number()
            return shape, size * math.prod(filter(None, shape)), number(offset_size)

        records, lengths = number(), named_items(number)
        named_items(attribute)
        variables = named_items(variable)
    # A dimension of length zero counts the records, each of which holds a slice of every variable that has it.
    record = sum(size for shape, size, _ in variables if 0 in shape)
    later = record * (records - 1) if records != STREAMING else 0
    return max((start + size + later * (0 in shape) for shape, size, start in variables), default=0)
