"""The loops in vector instructions. See `plain` for what each one does."""

from ...formulas import (
    curved_bodies,
    extremes,
    formula,
    lines,
    moves,
    pieces,
    polygons,
    prism,
    shares,
    sphere,
    tensors,
    tesseroids,
)
from .blocks import scan_columns, sum_blocks
from .bodies import sum_bodies
from .changes import spread_blocks, sum_changes, sum_series
from .compiling import share_formulas
from .lookups import sum_lookups
from .prisms import sum_prisms
from .search import search_patches
from .series import evaluate_series
from .sources import sum_cells, sum_columns, sum_repeats
from .stencil import sum_stencil
from .surface import sum_pieces
from .waves import sum_wave

__all__ = [
    "evaluate_series",
    "scan_columns",
    "search_patches",
    "spread_blocks",
    "sum_blocks",
    "sum_bodies",
    "sum_cells",
    "sum_changes",
    "sum_columns",
    "sum_lookups",
    "sum_pieces",
    "sum_prisms",
    "sum_repeats",
    "sum_series",
    "sum_stencil",
    "sum_wave",
]

share_formulas(moves, extremes, lines, pieces, prism, sphere, formula, shares, curved_bodies, tensors)
share_formulas(polygons, tesseroids, inline=False)
