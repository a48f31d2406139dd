"""Names that the fields of a layer can take."""

from __future__ import annotations

from collections.abc import Collection, Sequence

#: Formats limit a name's bytes, not its letters.
NAME_BYTES, SHAPEFILE_NAME_BYTES = 255, 10


def free_names(wanted: Sequence[str], reserved: Collection[str], output: str) -> list[str]:
    """Names that fit the file `output`, and differ in any letter case. Those that already do are kept."""
    length = SHAPEFILE_NAME_BYTES if output.lower().endswith(".shp") else NAME_BYTES
    names, taken = [""] * len(wanted), {_cut(name, length).casefold() for name in reserved}
    for k, name in enumerate(wanted):
        if name == _cut(name, length) and name.casefold() not in taken:
            names[k] = name
            taken.add(name.casefold())
    for k, name in enumerate(wanted):
        free, number = _cut(name, length), 1
        while not names[k] and free.casefold() in taken:
            number += 1
            free = f"{_cut(name, length - len(str(number)) - 1)}_{number}"
        names[k] = names[k] or free
        taken.add(names[k].casefold())
    return names


def _cut(name: str, length: int) -> str:
    return name.encode()[:length].decode(errors="ignore").rstrip()
