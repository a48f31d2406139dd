"""Units that a table states, in a column's name or in the row under it, and that the import does not apply."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.basics.constants import FOOT
from ...core.basics.messages import Message, Monitor
from .coordinates import Coordinate
from .names import words
from .options import Options

FEET = "ft", "feet", "foot", "ftus", "usft"
#: In metres.
LENGTHS = dict.fromkeys(FEET, FOOT) | dict.fromkeys(("m", "metres", "meters"), 1.0) | {"km": 1000.0}
OTHER_ANGLES = "rad", "radian", "radians", "gon"


def check_coordinate(coordinate: Coordinate, unit: str, options: Options, monitor: Monitor) -> None:
    """`unit` is the coordinate's cell in the row of units."""
    said = words(coordinate.name) + words(unit)
    if options.geographic is False:
        # The two kinds of foot differ too little for a name to tell them apart.
        odd = [word for word in said if word in LENGTHS and abs(LENGTHS[word] / options.map_unit - 1) > 0.01]
    else:
        odd = [word for word in said if word in OTHER_ANGLES]
    if odd:
        monitor.warn(
            Message(
                "The table says that {name} is in “{unit}”, but it was read in the unit of the CRS. Convert the "
                "column, or choose a CRS in that unit.",
                name=coordinate.name,
                unit=odd[0],
            )
        )


def warn_of_feet(names: Sequence[str], units: Sequence[str], monitor: Monitor) -> None:
    """The layer does not keep the row of units, so no later tool could notice."""
    if found := [name for name, unit in zip(names, units) if set(words(unit)).intersection(FEET)]:
        monitor.warn(
            Message(
                "These columns are in feet, and were kept so: {names}. Set the unit of the heights when you use them.",
                names=", ".join(found),
            )
        )
