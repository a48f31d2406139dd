"""The choices for a map and for its filters. Option numbers never change."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

from ..basics.messages import InputError
from ..basics.optional import has_scipy
from ..execution.memory import DEFAULT_LIMIT

DEFAULT_TENSION = 0.25
DEFAULT_DEGREE, HIGHEST_DEGREE = 1, 12
ROUND_STEPS = 1.0, 2.0, 2.5, 5.0, 10.0


@dataclass(frozen=True)
class MapSettings:
    """Lengths are metres. Those that are not given follow from the stations' spacing. A `blanking` of 0 is none."""

    cell_size: float | None = None
    tension: float = DEFAULT_TENSION
    blanking: float | None = None
    memory_limit: int = DEFAULT_LIMIT

    def __post_init__(self) -> None:
        if not 0 <= self.tension <= 1:
            raise InputError("The tension is {value:g}. Give a number from 0 to 1; 0.25 is usual.", value=self.tension)
        if self.cell_size is not None and not 0 < self.cell_size < math.inf:
            raise InputError("The cell size is {value:g} m. Give a size above zero, or none.", value=self.cell_size)
        if self.blanking is not None and not self.blanking >= 0:
            raise InputError("The blanking distance is {value:g} m. Give zero or more, or none.", value=self.blanking)


class Filter(IntEnum):
    UPWARD = 0
    LOW_PASS = 1
    POLYNOMIAL = 2
    VERTICAL_DERIVATIVE = 3
    HORIZONTAL_GRADIENT = 4
    TILT = 5

    @property
    def is_regional(self) -> bool:
        """Whether the result is a smooth part of the map, which leaves a residual."""
        return self in (Filter.UPWARD, Filter.LOW_PASS, Filter.POLYNOMIAL)

    def unit(self, own: str) -> str:
        """Of the result, for a map in its `own` unit."""
        return own if self.is_regional else "degree" if self is Filter.TILT else f"{own}/km"


@dataclass(frozen=True)
class FilterSettings:
    """The `height` of an upward continuation and the `wavelength` of a low pass are metres."""

    kind: Filter = Filter.UPWARD
    height: float | None = None
    wavelength: float | None = None
    degree: int = DEFAULT_DEGREE
    memory_limit: int = DEFAULT_LIMIT

    def __post_init__(self) -> None:
        object.__setattr__(self, "kind", Filter(self.kind))
        if self.kind is Filter.UPWARD and not (self.height is not None and 0 <= self.height < math.inf):
            raise InputError(
                "Upward continuation needs a height of zero or more, in metres. About twice the depth of the sources "
                "that the residual should keep is a good start."
            )
        if self.kind is Filter.LOW_PASS and not 0 < (self.wavelength or 0) < math.inf:
            raise InputError("The low pass needs a wavelength above zero, in metres. Shorter waves are damped.")
        if self.kind is Filter.POLYNOMIAL and self.degree not in range(HIGHEST_DEGREE + 1):
            raise InputError(
                "The degree is {degree}. Give a whole number from 0 to {most}.", degree=self.degree, most=HIGHEST_DEGREE
            )


def round_number(value: float, upwards: bool = False) -> float:
    """The nearest of 1, 2, 2.5 and 5 times a power of ten, or the next one up."""
    power = math.floor(math.log10(value))
    numbers = [float(f"{step}e{power}") for step in ROUND_STEPS]
    return min((each for each in numbers if each >= value or not upwards), key=lambda each: abs(math.log(each / value)))


def check_can_grid() -> None:
    if not has_scipy():
        raise InputError(
            "Maps and their filters need the package scipy, which this Python lacks. Run the tool Check set-up with "
            "the install ticked."
        )
