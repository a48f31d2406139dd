"""From a `MassModel` to the sheets of each DEM."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from ..basics.messages import InputError, Monitor
from ..basics.rasters import Raster
from ..geometry.reach import Places
from .compensation import compensation_sheets, report_compensation
from .faults import Faults
from .materials import Property, SheetPlan
from .nesting import Piece
from .options import MassKind, MassModel
from .residual import UnderGround, layer_sheets, residual_sheets
from .running_mean import RunningMean, SquareSums
from .terrain import Terrain, Top


@dataclass(frozen=True)
class Wanted:
    """Which masses a job sums."""

    model: MassModel = field(default_factory=MassModel)
    #: For a terrain correction, a plate of the density under each point is taken off.
    less_plate: bool = False
    #: For an isostatic anomaly, the topography counts only beyond this distance (m).
    topography_beyond: float = 0.0
    #: For meters off the ground, the cells are also wanted as a level sheet.
    level: bool = False
    #: For stations on the smooth surface, which spans the seams between DEMs.
    smooth: bool = False


#: The masses of a terrain correction.
RELIEF = Wanted(less_plate=True)


class Modelled:
    """The `plans` of one DEM's sheets, and any `reference` surface on its grid.

    The first is always the bedrock, and one measures the coverage. Those may have no density.
    """

    def __init__(self, top: Top, wanted: Wanted, reference: Raster | None, terrain: Terrain) -> None:
        materials, model, self.faults = top.materials, wanted.model, Faults(top.solid.grid)
        self.reference, plans = None, materials.sheets(wanted.less_plate)
        if reference:
            self.reference = terrain.shared(UnderGround(reference, materials.heights, self.faults), top.solid.grid)
            is_layer = model.kind is MassKind.LAYER
            plans = (
                layer_sheets(materials, self.reference, model.density_contrast)
                if is_layer
                else residual_sheets(materials, self.reference)
            )
        elif model.kind.has_compensation:
            counted = [plan._replace(beyond=wanted.topography_beyond) for plan in plans]
            plans = [SheetPlan(plans[0].heights, 0.0)] if model.kind is MassKind.COMPENSATION else counted
            plans += compensation_sheets(materials, model, self.faults)
        #: The sheet that has all the ground, without weights of its own.
        self.ground = next((plan for plan in plans if plan.under_point), plans[0])
        if self.ground.weights:
            plans.append(ground := SheetPlan(plans[0].heights, 0.0))
            self.ground = ground
        self.level = SheetPlan(materials.raster(Property.SEA_LEVEL), 0.0) if wanted.level else None
        self.plans = [*plans, self.level] if self.level else plans

    def total_density(self, plan: SheetPlan) -> float:
        """Sheets on one floor share the tolerance by their densities. The errors of topography and roots are unlike."""
        floors = {each.floor for each in self.plans if each.density}
        return sum(abs(each.density) for each in self.plans if each.floor == plan.floor) * len(floors) ** 0.5


def model_all(terrain: Terrain, wanted: Wanted) -> list[Modelled]:
    """For each of the terrain's DEMs."""
    return [
        Modelled(nested.top, wanted, each, terrain) for nested, each in zip(terrain.dems, _references(terrain, wanted))
    ]


def model_pieces(terrain: Terrain, modelled: list[Modelled], wanted: Wanted) -> list[tuple[Modelled, Piece]]:
    """Each piece of each DEM, with its sheets. A smooth piece has heights of its own, and so sheets on its own grid."""
    pieces = []
    for nested, own in zip(terrain.dems, modelled):
        for number, piece in enumerate(nested.pieces):
            if piece.steps and nested.piece_tops:
                reference = piece.view(own.reference) if own.reference else None
                anew = Modelled(nested.piece_tops[number], wanted, reference, terrain)
                pieces.append((anew, replace(piece, steps=())))
            else:
                pieces.append((own, piece))
    return pieces


def report_faults(modelled: list[Modelled], model: MassModel, places: Places, radius: float, monitor: Monitor) -> None:
    """Once the sheets have been read."""
    count = sum(each.faults.count(places, radius) for each in modelled)
    if count and model.kind.has_reference:
        raise InputError(
            "The reference surface does not cover the DEM: it has no height for {count:,} cells within the radius. "
            "Use a larger reference or fill its gaps, or clip the DEM or lower the radius.",
            count=count,
        )
    report_compensation(model, count, monitor)


def _references(terrain: Terrain, wanted: Wanted) -> list[Raster | None]:
    kind = wanted.model.kind
    if not kind.has_reference:
        return [None] * len(terrain.dems)
    if terrain.reference:
        given = (terrain.interpolated(nested.grid, terrain.reference) for nested in terrain.dems)
        # Its sea is flattened, or turned into rock, in the same way as the DEM's.
        return [
            replace(nested.materials, heights=heights, ice=None).raster(Property.SOLID)
            for nested, heights in zip(terrain.dems, given)
        ]
    if kind is MassKind.LAYER:
        raise InputError("A layer lies between two surfaces. Give the second one as the reference surface.")
    sums = [SquareSums(terrain.own_ground(nested), wanted.model.reference_width) for nested in terrain.dems]
    return [RunningMean(own, [other for other in sums if other is not own]) for own in sums]
