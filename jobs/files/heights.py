"""Rasters of heights: their unit."""

from __future__ import annotations

import re

from ...core.constants import FOOT, US_SURVEY_FOOT
from ...core.messages import InputError, Message, Monitor
from ..specs import DemUnit, RasterSource
from .bands import Band
from .georeference import reference
from .mosaics import unit_tags

CHOSEN_UNITS = {DemUnit.METRE: 1.0, DemUnit.FOOT: FOOT, DemUnit.US_SURVEY_FOOT: US_SURVEY_FOOT}
#: Unit tags, lower-cased and without spaces or marks, and their lengths in metres.
TAGS = (
    (r"(us|ussurvey|survey)(ft|foot|feet)|(ft|foot|feet)(us|ussurvey|survey)", US_SURVEY_FOOT),
    (r"(international|intl?)?(ft|foot|feet)(international|intl?)?", FOOT),
    (r"m|(meter|metre)s?(above.*|a?msl|asl)?|masl", 1.0),
    (r"km|kilomet(er|re)s?", 1000.0),
    (r"dm|decimet(er|re)s?", 0.1),
    (r"cm|centimet(er|re)s?", 0.01),
    (r"mm|millimet(er|re)s?", 0.001),
)


def open_heights(source: RasterSource, monitor: Monitor) -> Band:
    """The band, in metres."""
    band = Band(source, monitor)
    band.factor = CHOSEN_UNITS.get(source.unit) or _tagged_unit(band, monitor)
    return band


def _length_of(tag: str) -> float | None:
    letters = re.sub(r"[^a-z]", "", tag.lower())
    return next((length for pattern, length in TAGS if re.fullmatch(pattern, letters)), None)


def _tagged_unit(band: Band, monitor: Monitor) -> float:
    tags, path = sorted(unit_tags(band.dataset, band.source.band)), band.source.path
    factors = {_length_of(tag) for tag in tags}
    if len({factor or 1.0 for factor in factors}) > 1:
        raise InputError(
            "The tiles of {path} are in different units ({tags}). Convert them to one, and build the mosaic again.",
            path=path,
            tags=", ".join(tag or "?" for tag in tags),
        )
    factor, tag = next(filter(None, factors), None), tags[-1]
    for definition in (band.source.crs, band.dataset.GetProjection()):
        if factor is None and definition and (crs := reference(definition)).IsCompound():
            factor = crs.GetTargetLinearUnits("VERT_CS")
    if factor is not None:
        if factor != 1:
            monitor.inform(
                Message(
                    "The heights of {path} are in units of {factor:.7g} m, as the file says.", path=path, factor=factor
                )
            )
        return factor
    crs = band.georeference.crs
    if not crs.IsGeographic() and abs(crs.GetLinearUnits() / FOOT - 1) < 0.01:
        monitor.warn(
            Message(
                "The map units of {path} are feet, but it does not say what its heights are in. They were taken as "
                "metres. If they are feet, set the DEM's height unit.",
                path=path,
            )
        )
    elif tag:
        monitor.warn(
            Message(
                "The unit of {path} is “{tag}”, which is not a known length. Its values were taken as metres.",
                path=path,
                tag=tag,
            )
        )
    return 1.0
