"""How the arrays that the loops share are laid out."""

from typing import NamedTuple

from ..basics.arrays import FloatArray, IntArray

#: Values that one vector instruction works on. Patches hold a multiple of this many sources.
LANES = 16
#: The nodes of a full leaf tile.
LEAF_POINTS = 256

#: A block's sums, where w is a cell's weight, r its row, c its column and h its height.
W, WR, WC, WH, WRR, WRC, WCC, WRH, WCH, WHH, WRCH, LOWEST, HIGHEST, HEAVIEST = range(14)
SUM_COUNT = 14
#: Stands for the lowest height of a block without cells; its negative, for the highest.
NO_HEIGHT = 1e30

#: A source in a patch: its offset from the patch's centre, height, and weighted area.
X, Y, Z, HEIGHT, WEIGHT = range(5)
SOURCE_FIELDS = 5
#: A patch: its centre, then six numbers for its shape. For cells, `formulas.formula` says what they are.
SHAPE, PATCH_FIELDS = 3, 9
#: The shape of columns is the inverse of their spacing.
INVERSE_SPACING = SHAPE
#: For a search, it is the radius that holds the cells, and their lowest and highest height.
RADIUS, FLOOR, CEILING = 3, 4, 5

#: An exact cell: after X to WEIGHT, its two unit axes and its sides as `prism` takes them.
FIRST_AXIS, SECOND_AXIS, WIDTH, SHEAR, DEPTH = 5, 8, 11, 12, 13
#: The positions of its four corners may follow, and then their heights.
CORNERS = PRISM_FIELDS = 14
CORNER_HEIGHTS = TESSEROID_FIELDS = CORNERS + 12
BODY_FIELDS = CORNER_HEIGHTS + 4


class Viewpoints(NamedTuple):
    """Points that receive sums. Each may stand at several elevations, as the nodes of a lattice do."""

    #: By field and point: the position in space, and for a formula with a direction, two level unit axes.
    places: FloatArray
    #: By point and level.
    elevations: FloatArray
    #: By point, level and channel. The loops add to it.
    sums: FloatArray


class Sources(NamedTuple):
    """Patches of mass lines or of cells."""

    #: By patch and field.
    patches: FloatArray
    #: By patch, field and source.
    sources: FloatArray


class Pairs(NamedTuple):
    """Which points see which patches."""

    #: Each row holds the start and stop of a run of points, then the start and stop of their patches in `members`.
    groups: IntArray
    members: IntArray


class Repeats(NamedTuple):
    """Pairs of a full leaf and a patch of cells, in runs that lie alike, so that one set of distances serves a run."""

    #: Each row holds a leaf's first point and a patch.
    pairs: IntArray
    #: Where each run starts, followed by the number of pairs.
    starts: IntArray


class Lookups(NamedTuple):
    """The values of the cells at some offsets from each node of a grid, as Chebyshev series in their rise."""

    #: By offset: the row and column of the cell of node (0, 0).
    offsets: IntArray
    #: By offset: l and n, such that a cell with the rise z is at x = n·|z| / (|z| + l) − 1, between −1 and 1.
    scales: FloatArray
    #: By offset, channel and degree: the mean of the coefficients for rises and for drops, and half their difference.
    series: FloatArray
    #: By offset: how many coefficients count.
    lengths: IntArray
    #: Straight lines between so many even steps in x are accurate enough too.
    steps: int
    #: By offset and row: a cell counts where this quadratic in the column's value of `across` is positive.
    margins: FloatArray
    across: FloatArray


class Ground(NamedTuple):
    """The nodes of a window, and the cells out to some reach around it. The arrays are by row and column."""

    heights: FloatArray
    #: Empty if all are one.
    weights: FloatArray
    elevations: FloatArray
    #: Whether each node's elevation is the height of its own cell.
    on_ground: bool


class Edges(NamedTuple):
    """Whether the patches may be cut by the ring's rim, and whether they may lie in the fade of the near zone."""

    on_rim: bool
    fading: bool
