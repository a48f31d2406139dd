"""The choices that define a terrain correction. Option numbers are public and never change."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from ..execution.memory import DEFAULT_LIMIT
from .arrays import Values
from .constants import CRUST_DENSITY, DEFAULT_TOLERANCE, EARTH_RADIUS, ICE_DENSITY, SEA_WATER_DENSITY, STANDARD_RADIUS
from .messages import InputError

TIGHTEST_TOLERANCE, LOOSEST_TOLERANCE = 1e-4, 1.0
MOST_SUBINTERVALS, MOST_TERMS = 32, 30
#: No rock, water or ice is this light in kg/m³, and none is this heavy in g/cm³.
LOWEST_DENSITY = 30.0
#: No rock is denser (kg/m³).
HIGHEST_DENSITY = 10_000.0
#: Water whose surface lies within this height (m) of zero is the sea.
SEA_LEVEL_RANGE = 1.0
#: A cell centre exactly on a circle counts as inside it, whatever the round-off.
TIE_MARGIN = 1 + 1e-6
#: Metres. A radius beyond these takes in the same cells as they do, but its square may overflow or vanish.
SHORTEST, LONGEST = 1e-12, 1e15
#: Metres. Any other length beyond this overflows even in double precision.
LARGEST_LENGTH = 1e100


class Method(IntEnum):
    AUTOMATIC = 0
    DIRECT = 1
    HYBRID = 2
    LINEAR = 3


class Separation(IntEnum):
    """The optimal, exact and height-defined separating radii of Goyal et al. (2020)."""

    OSR = 0
    ESR = 1
    HSR = 2


class InnerRule(IntEnum):
    PRISM = 0
    TRAPEZOID = 1
    SIMPSON = 2


class Geometry(IntEnum):
    PLANAR = 0
    SPHERICAL = 1
    WHOLE_EARTH = 2


class Element(IntEnum):
    """How the direct sum on the sphere takes a cell (De Gaetani et al. 2021)."""

    TESSEROID = 0
    FLAT_TESSEROID = 1
    POLAR_SECTOR = 2
    LOWERED_PRISM = 3


class Sea(IntEnum):
    """What heights below zero are."""

    NONE = 0
    WATER = 1
    ZERO = 2
    EQUIVALENT_ROCK = 3


class Voids(IntEnum):
    LEAVE_OUT = 0
    INTERPOLATE = 1
    SEA_LEVEL = 2
    STOP = 3


class StationHeight(IntEnum):
    """What gives way where a station and the DEM disagree."""

    BEND_GROUND = 0
    MOVE_STATION = 1
    AS_GIVEN = 2
    #: The station moves by the DEM's offset at the stations around, and the ground bends gently for the rest.
    AUTOMATIC = 3

    @property
    def bends(self) -> bool:
        return self in (StationHeight.BEND_GROUND, StationHeight.AUTOMATIC)


class Surface(IntEnum):
    """The shape of the ground next to a station."""

    SMOOTH = 0
    FLAT_CELLS = 1


class Ring(NamedTuple):
    """Cells count whose centres lie beyond `inner` and up to `outer`, in metres."""

    inner: float
    outer: float

    @property
    def squared(self) -> tuple[float, float]:
        """Limits on the squared distance. Without an inner radius, the point's own cell counts too."""
        return (self.inner * TIE_MARGIN) ** 2 if self.inner else -1.0, (self.outer * TIE_MARGIN) ** 2

    @property
    def area(self) -> float:
        """On a plane, and equally on the sphere, where no chord exceeds the diameter."""
        return math.pi * (min(self.outer, 2 * EARTH_RADIUS) ** 2 - self.inner**2)


@dataclass(frozen=True)
class Settings:
    """Lengths in metres, density in kg/m³, tolerance in mGal, memory in MB. Zero threads means all cores."""

    radius: float = STANDARD_RADIUS
    inner_radius: float = 0.0
    density: float = CRUST_DENSITY
    voids: Voids = Voids.LEAVE_OUT
    method: Method = Method.AUTOMATIC
    tolerance: float = DEFAULT_TOLERANCE
    threads: int = 0
    geometry: Geometry = Geometry.PLANAR
    element: Element = Element.TESSEROID
    sea: Sea = Sea.NONE
    water_density: float = SEA_WATER_DENSITY
    ice_density: float = ICE_DENSITY
    memory_limit: int = DEFAULT_LIMIT
    #: Of water whose surface is not the sea's, if that differs.
    lake_density: float | None = None

    def __post_init__(self) -> None:
        for name, kind in (
            ("voids", Voids),
            ("method", Method),
            ("geometry", Geometry),
            ("element", Element),
            ("sea", Sea),
        ):
            object.__setattr__(self, name, kind(getattr(self, name)))
        if self.element is not Element.TESSEROID and (
            self.method is not Method.DIRECT or self.geometry is Geometry.PLANAR
        ):
            raise InputError(
                "Only the direct sum on the sphere has a choice of element. "
                "Choose that method and a spherical geometry, or leave the element as tesseroids."
            )
        if not 0 < self.radius < math.inf:
            raise InputError("The radius is {radius:g}. Give a positive distance in metres.", radius=self.radius)
        if (
            not 0
            <= self.inner_radius
            < (math.pi * EARTH_RADIUS if self.geometry is Geometry.WHOLE_EARTH else self.radius)
        ):
            raise InputError(
                "The inner radius ({inner:g} m) must be at least zero and less than the radius ({radius:g} m). "
                "Lower the inner radius or raise the radius.",
                inner=self.inner_radius,
                radius=self.radius,
            )
        lake = self.water_density if self.lake_density is None else self.lake_density
        for density in (self.density, self.water_density, self.ice_density, lake):
            check_density(density)
        if not TIGHTEST_TOLERANCE <= self.tolerance <= LOOSEST_TOLERANCE:
            raise InputError(
                "The tolerance is {tolerance:g} mGal. Give a value from 0.0001 to 1.", tolerance=self.tolerance
            )
        if self.threads < 0:
            raise InputError("The number of threads is negative. Give 0 to use every core.")
        if self.memory_limit < 64:
            raise InputError("The memory limit is {limit}. Give it in MB, such as 2048.", limit=self.memory_limit)

    def density_of_water(self, surface: Values) -> Values:
        """Under a `surface` of these heights (m)."""
        if self.lake_density is None:
            return self.water_density
        return self.water_density + (self.lake_density - self.water_density) * (abs(surface) >= SEA_LEVEL_RANGE)

    @property
    def ring(self) -> Ring:
        """In chords. On the sphere, the radii that the user gives are arcs."""
        inner = min(max(float(self.inner_radius), SHORTEST / 2), LONGEST / 2) if self.inner_radius else 0.0
        outer = min(max(float(self.radius), SHORTEST), LONGEST)
        if self.geometry is Geometry.PLANAR:
            return Ring(inner, outer)
        inner, outer = (2 * EARTH_RADIUS * math.sin(arc / (2 * EARTH_RADIUS)) for arc in (inner, outer))
        everything = self.geometry is Geometry.WHOLE_EARTH or self.radius >= math.pi * EARTH_RADIUS
        return Ring(inner, 4 * EARTH_RADIUS if everything else outer)


@dataclass(frozen=True)
class StationSettings:
    """How stations meet the ground. Without a `bend_radius` (m), it is twice a cell's longer side."""

    height_rule: StationHeight = StationHeight.BEND_GROUND
    surface: Surface = Surface.SMOOTH
    bend_radius: float | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "height_rule", StationHeight(self.height_rule))
        object.__setattr__(self, "surface", Surface(self.surface))
        if self.bend_radius is not None and not 0 < self.bend_radius < math.inf:
            raise InputError(
                "The bend radius is {radius:g}. Give a positive distance in metres, or leave it empty.",
                radius=self.bend_radius,
            )


@dataclass(frozen=True)
class SpectralSettings:
    """For the FFT methods. A `separating_radius` (m) overrides `separation`; zero `terms` means enough."""

    separation: Separation = Separation.OSR
    separating_radius: float | None = None
    inner_rule: InnerRule = InnerRule.PRISM
    subintervals: int = 2
    terms: int = 0
    fill_steep: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "separation", Separation(self.separation))
        object.__setattr__(self, "inner_rule", InnerRule(self.inner_rule))
        if self.separating_radius is not None and not 0 <= self.separating_radius < math.inf:
            raise InputError(
                "The separating radius is {radius:g}. Give a distance in metres, or leave it empty.",
                radius=self.separating_radius,
            )
        if self.subintervals not in range(2, MOST_SUBINTERVALS + 1, 2):
            raise InputError(
                "The number of subintervals is {count}. Give an even number from 2 to {most}.",
                count=self.subintervals,
                most=MOST_SUBINTERVALS,
            )
        if self.terms not in range(MOST_TERMS + 1):
            raise InputError(
                "The number of terms is {count}. Give 1 to {most}, or 0 for as many as matter.",
                count=self.terms,
                most=MOST_TERMS,
            )


def check_density(density: float) -> None:
    if not 0 < density < math.inf:
        raise InputError("The density is {density:g}. Give a positive value in kg/m³, such as 2670.", density=density)
    if density < LOWEST_DENSITY:
        raise InputError(
            "A density of {density:g} looks like g/cm³. Give it in kg/m³: {converted:g}.",
            density=density,
            converted=density * 1000,
        )
    if density > HIGHEST_DENSITY:
        raise InputError("No rock has a density of {density:g}. Give it in kg/m³, such as 2670.", density=density)
