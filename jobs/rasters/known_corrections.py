"""Terrain corrections taken from a grid that was made earlier."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...core.basics.arrays import FloatArray, IntArray
from ...core.basics.messages import InputError, Message, Monitor
from ...core.basics.settings import Geometry, Settings
from ...core.survey.results import Note
from ..specs import RasterSource
from .bands import Band
from .sampling import Interpolation, sample


def interpolate_corrections(
    source: RasterSource, x: FloatArray, y: FloatArray, crs: Any, settings: Settings, by_place: bool, monitor: Monitor
) -> tuple[FloatArray, IntArray]:
    """Corrections (mGal) and notes, for a Bouguer term of these `settings`, whose density may vary `by_place`."""
    band = Band(source, monitor)
    _check_content(band)
    _compare_settings(band.dataset.GetMetadata(), settings, by_place, monitor)
    tc = sample(band, x, y, crs, Interpolation.BICUBIC)
    gaps = np.isnan(tc)
    for simpler in (Interpolation.BILINEAR, Interpolation.NEAREST):
        left = np.isnan(tc)
        tc[left] = sample(band, x[left], y[left], crs, simpler)
    band.report_untagged(monitor)
    known = np.isfinite(tc)
    if np.isfinite(x).any() and not known.any():
        raise InputError(
            "{path} has no value at any station. Check the CRS of both layers, and that longitude and latitude are "
            "not swapped.",
            path=source.path,
        )
    return tc, Note.BESIDE_GAP * (gaps & known)


def _check_content(band: Band) -> None:
    stored = band.dataset.GetRasterBand(band.source.band)
    unit, ours = stored.GetUnitType(), (band.dataset.GetMetadataItem("SOFTWARE") or "").startswith("gravterrain")
    other_unit = unit and not unit.lower().startswith(("mgal", "milligal"))
    if other_unit or (ours and stored.GetDescription() not in ("", "tc")):
        raise InputError(
            "{path} holds “{content}”, not terrain corrections in mGal. Choose another grid, or give a DEM as the DEM.",
            path=band.source.path,
            content=f"{stored.GetDescription()} {unit}".strip(),
        )


def _compare_settings(metadata: dict[str, str], settings: Settings, by_place: bool, monitor: Monitor) -> None:
    # netCDF keeps them under another name.
    metadata = {name.removeprefix("NC_GLOBAL#").removeprefix("GDAL_"): value for name, value in metadata.items()}

    def differs(name: str, value: float) -> bool:
        try:
            return not math.isclose(float(metadata[name]), value, rel_tol=1e-5)
        except (KeyError, ValueError):
            return False

    if "GEOMETRY" not in metadata and "DENSITY" not in metadata:
        monitor.inform(
            Message("The grid does not say how it was made. Its density and geometry must match this run's.")
        )
        return
    geometry = settings.geometry.name.lower()
    if metadata.get("GEOMETRY", geometry) != geometry:
        monitor.warn(
            Message(
                "The grid's geometry is {theirs}, but this run's is {ours}, so the complete anomaly is wrong. "
                "Choose the same shape of the Earth for both.",
                theirs=metadata["GEOMETRY"],
                ours=geometry,
            )
        )
    elif settings.geometry is Geometry.SPHERICAL and differs("RADIUS", settings.radius):
        monitor.warn(
            Message(
                "The grid reaches {theirs} m, but the Bouguer cap reaches {ours:g} m. Give the same radius for both.",
                theirs=metadata["RADIUS"],
                ours=settings.radius,
            )
        )
    if differs("DENSITY", settings.density):
        monitor.warn(
            Message(
                "The grid was made for a density of {theirs} kg/m³, but this run uses {ours:g}. Its values were used "
                "as they are. Give the same density for both.",
                theirs=metadata["DENSITY"],
                ours=settings.density,
            )
        )
    if ("DENSITY_RASTER" in metadata) != by_place:
        monitor.warn(Message("Only one of the grid and this run has a density raster. Give the same one to both."))
    if differs("INNER_RADIUS", settings.inner_radius):
        monitor.warn(
            Message(
                "The grid leaves out the ground within {radius} m of each node, but this run's inner radius is "
                "{ours:g} m. Give the same for both, and the correction of any inner zones.",
                radius=metadata["INNER_RADIUS"],
                ours=settings.inner_radius,
            )
        )
