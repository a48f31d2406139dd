"""What a job is: plain data that survives a trip through JSON."""

from __future__ import annotations

import dataclasses
import os
import typing
from dataclasses import dataclass, field
from enum import Enum, IntEnum
from typing import Any

from ..core.basics.settings import Settings, SpectralSettings, StationSettings
from ..core.gridding.options import FilterSettings, MapSettings
from ..core.masses.options import MassModel
from ..core.quantities.effect_options import EffectSettings
from ..core.quantities.gradient_options import Axes, GradientSettings
from ..core.reductions.options import HeightDatum, Reduction
from ..core.survey.meters import Platform
from ..core.uncertainty.options import DemErrors, ErrorMethod, StationErrors
from .outputs.secrets import without_secrets


class DemUnit(IntEnum):
    AS_TAGGED = 0
    METRE = 1
    FOOT = 2
    US_SURVEY_FOOT = 3


class Content(str, Enum):
    """What a raster is wanted for, which picks it among the columns or variables of a file."""

    HEIGHT = "height"
    GEOID = "geoid"
    DENSITY = "density"
    WATER_LEVEL = "water"
    THICKNESS = "thickness"
    ERROR = "sigma"
    CORRECTION = "tc"
    ANOMALY = "anomaly"


@dataclass(frozen=True)
class RasterSource:
    """A band of the user's file. `crs` (WKT) overrides the file's, and `void_ranges` add to its nodata.

    `credentials` are GDAL's options for a cloud store, as KEY=value. They are never shown or stored.
    """

    path: str
    band: int = 1
    crs: str = ""
    unit: DemUnit = DemUnit.AS_TAGGED
    void_ranges: list[list[float]] = field(default_factory=list)
    open_options: list[str] = field(default_factory=list)
    credentials: list[str] = field(default_factory=list, repr=False)
    #: Whether the file's nodata value counts as an ordinary one, and whether what looks like untagged fill does.
    ignore_nodata: bool = False
    keep_fill: bool = False
    content: str = Content.HEIGHT.value
    #: The CRS (WKT) to take if the file has none, and is not plainly in longitude and latitude.
    spare_crs: str = ""
    #: Where this run has put the grid in a form that GDAL reads, if the file is not in one.
    copy: str = ""

    @property
    def name(self) -> str:
        """The file's name, for messages. Secrets go first, since one may hold a slash."""
        return os.path.basename(without_secrets(self.path))


@dataclass(frozen=True)
class Extent:
    """A box in `crs` (WKT), or in the DEM's own CRS if that is empty."""

    west: float
    east: float
    south: float
    north: float
    crs: str = ""


@dataclass(frozen=True)
class Surroundings:
    """The rasters that go with a DEM."""

    outer: list[RasterSource] = field(default_factory=list)
    density: RasterSource | None = None
    water: RasterSource | None = None
    ice: RasterSource | None = None
    sigma: RasterSource | None = None
    reference: RasterSource | None = None

    @property
    def sources(self) -> list[RasterSource]:
        return [*self.outer, *filter(None, (self.density, self.water, self.ice, self.sigma, self.reference))]


@dataclass(frozen=True)
class Running:
    """Where finished tiles are kept, and the address of a Dask scheduler. Either may be empty."""

    work_folder: str = ""
    scheduler: str = ""


@dataclass(frozen=True)
class GridJob:
    """Writes the raster `output`, and returns its statistics."""

    dem: RasterSource
    settings: Settings
    output: str
    extent: Extent | None = None
    spectral: SpectralSettings = field(default_factory=SpectralSettings)
    surroundings: Surroundings = field(default_factory=Surroundings)
    running: Running = field(default_factory=Running)


@dataclass(frozen=True)
class ErrorJob:
    """Writes the raster `output`."""

    dem: RasterSource
    settings: Settings
    errors: DemErrors
    method: ErrorMethod
    output: str
    extent: Extent | None = None
    surroundings: Surroundings = field(default_factory=Surroundings)
    running: Running = field(default_factory=Running)


@dataclass(frozen=True)
class GradientJob:
    """Writes the raster `output`, for an altitude or a clearance of `height` (m), and returns the base."""

    dem: RasterSource
    settings: Settings
    options: GradientSettings
    height: float
    output: str
    extent: Extent | None = None
    running: Running = field(default_factory=Running)
    surroundings: Surroundings = field(default_factory=Surroundings)


@dataclass(frozen=True)
class EffectJob:
    """Writes the raster `output` for a `height` (m), and the reference surface to any `reference_output`."""

    dem: RasterSource
    settings: Settings
    model: MassModel
    options: EffectSettings
    height: float
    output: str
    extent: Extent | None = None
    running: Running = field(default_factory=Running)
    surroundings: Surroundings = field(default_factory=Surroundings)
    reference_output: str = ""


@dataclass(frozen=True)
class RadiiJob:
    """Returns the separating radii, and writes the raster `output` unless that is empty."""

    dem: RasterSource
    output: str
    extent: Extent | None = None
    settings: Settings = field(default_factory=Settings)
    running: Running = field(default_factory=Running)


@dataclass(frozen=True)
class StationJob:
    """Takes a table of `x` and `y` in the DEM's CRS and perhaps `height`, `lift` and `depth` (m).

    Gives the fields of `StationResults`.
    """

    dem: RasterSource
    settings: Settings
    rules: StationSettings
    geoid: RasterSource | None = None
    surroundings: Surroundings = field(default_factory=Surroundings)
    errors: StationErrors | None = None
    platform: Platform = Platform.GROUND


@dataclass(frozen=True)
class StationEffectJob:
    """Takes the same table, and gives the effect of the masses."""

    dem: RasterSource
    settings: Settings
    rules: StationSettings
    model: MassModel
    options: EffectSettings
    geoid: RasterSource | None = None
    surroundings: Surroundings = field(default_factory=Surroundings)


@dataclass(frozen=True)
class Isostasy:
    """The compensation that an isostatic anomaly takes off, and whether the Earth beyond the radius counts too."""

    model: MassModel
    far_zone: bool = True


@dataclass(frozen=True)
class AnomalyJob:
    """Takes the same table with `x` and `y` in `crs` (WKT), and `longitude`, `latitude`, `gravity` and perhaps `tc`.
    It may also have `tc_inner`, for the ground within the inner radius.

    `study_density` asks for the anomaly's exact change with the rock's density, which may take a second run.
    """

    crs: str
    settings: Settings
    rules: StationSettings
    reduction: Reduction
    datum: HeightDatum = HeightDatum.SEA_LEVEL
    dem: RasterSource | None = None
    tc_grid: RasterSource | None = None
    geoid: RasterSource | None = None
    surroundings: Surroundings = field(default_factory=Surroundings)
    errors: StationErrors | None = None
    study_density: bool = False
    isostasy: Isostasy | None = None
    platform: Platform = Platform.GROUND


@dataclass(frozen=True)
class FlightJob:
    """Takes a table of `x`, `y`, `height` and any observed gradients along `axes`. Gives the gradients."""

    dem: RasterSource
    settings: Settings
    options: GradientSettings
    axes: Axes = Axes.EAST_NORTH_UP
    geoid: RasterSource | None = None
    surroundings: Surroundings = field(default_factory=Surroundings)


TableTask = typing.Union[StationJob, StationEffectJob, AnomalyJob, FlightJob]


@dataclass(frozen=True)
class TableJob:
    """Runs `task` on the columns in the .npz file `stations`, and writes those that it gives to `output`."""

    task: TableTask
    stations: str
    output: str


@dataclass(frozen=True)
class Contours:
    """The .npz file for a map's contours, and their interval unless it is to be chosen."""

    output: str
    interval: float | None = None


@dataclass(frozen=True)
class MapJob:
    """Grids `x`, `y` and `value` of the .npz file `stations`, and writes the raster `output`.

    They and the `extent` are in `crs` (WKT). `source`, `field` and `unit` describe the values. Any `misfits` is the
    .npz file for each station's cross-validation.
    """

    stations: str
    source: str
    field: str
    unit: str
    crs: str
    settings: MapSettings
    output: str
    extent: Extent | None = None
    contours: Contours | None = None
    misfits: str = ""


@dataclass(frozen=True)
class FilterJob:
    """Writes the raster `output`, and the `source` less that to any `residual`."""

    source: RasterSource
    settings: FilterSettings
    output: str
    residual: str = ""
    contours: Contours | None = None


@dataclass(frozen=True)
class GridExportJob:
    """Writes the `source` as the GRAVSOFT grid `output`."""

    source: RasterSource
    output: str


@dataclass(frozen=True)
class SetupJob:
    """Returns what the worker finds of itself."""


Job = typing.Union[
    SetupJob, GridJob, ErrorJob, GradientJob, EffectJob, RadiiJob, TableJob, MapJob, FilterJob, GridExportJob
]
_SPECS = {
    spec.__name__: spec
    for spec in list(globals().values())
    if isinstance(spec, type) and dataclasses.is_dataclass(spec)
}


def to_plain(value: Any) -> Any:
    if dataclasses.is_dataclass(value):
        fields = {item.name: to_plain(getattr(value, item.name)) for item in dataclasses.fields(value)}
        return {"spec": type(value).__name__, **fields}
    return [to_plain(item) for item in value] if isinstance(value, (list, tuple)) else value


def from_plain(value: Any) -> Any:
    if isinstance(value, dict):
        return _SPECS[value["spec"]](**{name: from_plain(item) for name, item in value.items() if name != "spec"})
    return [from_plain(item) for item in value] if isinstance(value, list) else value
