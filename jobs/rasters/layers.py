"""Opening a DEM and the rasters that go with it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from ...core.basics.constants import FOOT, US_SURVEY_FOOT
from ...core.basics.messages import InputError, Message, Monitor
from ...core.masses.agreement import factor_to_meet
from ...core.masses.dem import Dem, Layer
from ..specs import RasterSource, Surroundings
from .bands import BURIED, PLAUSIBLE, Band
from .configuration import gdal_option
from .heights import assumed_unit, open_heights, stated_unit, upward_sign

#: Grids whose cells differ by less than this share, in one CRS, are tiles of the same product.
SAME_CELLS = 1e-3


@contextmanager
def open_dem(
    source: RasterSource, around: Surroundings, monitor: Monitor, any_depth: bool = False
) -> Iterator[tuple[Dem, dict[Layer, Band]]]:
    """The DEM, and the band behind each of its layers. Untagged voids that were met are reported at the end.

    The surfaces of a buried layer may lie at `any_depth`, and have steps that no ground has.
    """
    main, is_stated = _open_ground(source, monitor, any_depth)
    if not is_stated:
        main.factor *= assumed_unit(main, monitor)
    bands: dict[Layer, Band] = {}

    def layer(band: Band) -> Layer:
        grid = band.georeference.grid_in_frame_of(main.georeference, monitor)
        result = Layer(grid, band, band.source.name)
        bands[result] = band
        return result

    opened = [_open_ground(each, monitor, any_depth) for each in around.outer]
    outer = tuple(layer(band) for band, _ in opened)
    density = layer(Band(around.density, monitor)) if around.density else None
    lengths = (
        layer(open_heights(each, monitor)) if each else None for each in (around.water, around.ice, around.sigma)
    )
    dem = Dem(main.georeference.grid, main, source.name, outer, density, *lengths)
    if around.reference:
        dem = replace(dem, reference=layer(_open_reference(around.reference, main, monitor, any_depth)))
    bands[dem] = main
    _settle_units(dem, [each for each, (_, is_stated) in zip(outer, opened) if not is_stated], bands, monitor)
    try:
        yield dem, bands
    finally:
        for band in bands.values():
            band.report_untagged(monitor)


def _open_reference(source: RasterSource, main: Band, monitor: Monitor, any_depth: bool) -> Band:
    band, is_stated = _open_ground(source, monitor, any_depth)
    if not is_stated and abs(main.factor) != 1:
        raise InputError(
            "The DEM's heights are not in metres, and {name} does not say what its heights are in. Tag it with its "
            "unit: gdal_edit -units ft, or m.",
            name=source.name,
        )
    band.factor *= 1.0 if is_stated else assumed_unit(band, monitor)
    return band


def _open_ground(source: RasterSource, monitor: Monitor, any_depth: bool) -> tuple[Band, bool]:
    """A DEM as heights, and whether its unit is stated. If not, its values are left as they are."""
    # GDAL otherwise drops the vertical CRS of older GeoTIFFs.
    with gdal_option("GTIFF_REPORT_COMPD_CS", "YES"):
        band = Band(source, monitor, is_dem=not any_depth, limits=BURIED if any_depth else PLAUSIBLE)
        unit = stated_unit(band, monitor)
        band.factor = (unit or 1.0) * upward_sign(band, monitor)
    return band, unit is not None


def _settle_units(dem: Dem, unsettled: list[Layer], bands: dict[Layer, Band], monitor: Monitor) -> None:
    """Give each outer DEM that states no unit the one in which it meets a DEM whose unit is known."""
    own = abs(bands[dem].factor)
    units = list(dict.fromkeys([1.0, own if own == US_SURVEY_FOOT else FOOT, own]))
    settled = [each for each in dem.finest_first() if each not in unsettled]
    # The list grows as it is read, so that a unit passes from tile to tile.
    for known in settled:
        for layer in list(unsettled):
            if unit := factor_to_meet(known, layer, units):
                unsettled.remove(layer)
                settled.append(layer)
                bands[layer].factor *= unit
                if unit != 1 or own != 1:
                    (monitor.inform if unit in (1, own) else monitor.warn)(
                        Message(
                            "{name} does not say what its heights are in. They were taken in units of {unit:.7g} m, "
                            "in which they meet those of {other}.",
                            name=layer.name,
                            unit=unit,
                            other=known.name,
                        )
                    )
    for layer in unsettled:
        if own == 1:
            assumed_unit(bands[layer], monitor)
            continue
        unit = own if _is_sibling(bands[layer], bands[dem]) else 1.0
        bands[layer].factor *= unit
        monitor.warn(
            Message(
                "{name} does not say what its heights are in, and no other DEM shows it. They were taken in units of "
                "{unit:.7g} m. If that is wrong, tag the file with its unit: gdal_edit -units ft, or m.",
                name=layer.name,
                unit=unit,
            )
        )


def _is_sibling(one: Band, other: Band) -> bool:
    sides = one.georeference.geotransform[1], other.georeference.geotransform[1]
    return bool(one.georeference.crs.IsSame(other.georeference.crs)) and abs(sides[0] / sides[1] - 1) < SAME_CELLS
