"""The loops in numpy alone.

Sums add to `out`. A *group* is a run of points that share a list of patches: each row of
`groups` holds the start and stop of the points, then the start and stop in `members`.
`limits` holds the ring's inner and outer limit, then the start and inverse span of the
handover from prisms to cells. All are squared distances, except the ring for rim columns.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from .. import chebyshev
from ..arrays import FloatArray, IntArray, dot, expand_runs, listed
from ..elements import extremes, lines, pieces, prism, tesseroids
from ..elements.exact import exact_cells
from ..elements.primitives import inverse_root, keep_between
from . import layout
from .layout import HEIGHT, NO_HEIGHT, WEIGHT

#: Values worked on at once: enough to hide the interpreter, few enough to stay in the cache.
BLOCK = 65_536
#: Below this many multiplications BLAS starts no threads, which would fight with ours.
SMALL_PRODUCT = 262_144
SMALL_BUFFER = 128
STENCIL_BATCH = 256


@contextmanager
def _small_buffer() -> Iterator[None]:
    """Numpy copies broadcast rows that are shorter than its buffer, which doubles their cost."""
    usual = np.setbufsize(SMALL_BUFFER)
    try:
        yield
    finally:
        np.setbufsize(usual)


def evaluate_series(
    series: FloatArray,
    boxes: FloatArray,
    groups: IntArray,
    rows: FloatArray,
    columns: FloatArray,
    heights: FloatArray,
    out: FloatArray,
) -> None:
    """Write Chebyshev series, indexed by series, channel, height, row and column, into `out[channel, point]`.

    A group names a series and a run of points. `boxes` holds the middle and half-width of each series' axes.
    """
    _, channels, height_terms, row_terms, column_terms = series.shape
    sizes = groups[:, 2] - groups[:, 1]
    step = max(SMALL_PRODUCT // series[0].size, 16)
    for batch in np.array_split(groups, 1 + min(sizes.sum() // step, len(groups) - 1)):
        parts = [
            (which, at, min(at + step, stop)) for which, start, stop in listed(batch) for at in range(start, stop, step)
        ]
        for run in [parts] if len(batch) > 1 else [[part] for part in parts]:
            points = np.concatenate([np.arange(start, stop) for _, start, stop in run])
            box = boxes[np.repeat([part[0] for part in run], [stop - start for _, start, stop in run])]
            down, across, up = (
                chebyshev.basis((places[points] - box[:, axis, 0]) / box[:, axis, 1], terms).T
                for axis, (places, terms) in enumerate(
                    [(rows, row_terms), (columns, column_terms), (heights, height_terms)]
                )
            )
            partial, at = np.empty((channels * height_terms * row_terms, len(points))), 0
            for which, start, stop in run:
                span = slice(at, at := at + stop - start)
                partial[:, span] = series[which].reshape(-1, column_terms) @ across[:, span]
            planes = np.einsum("ckip,ip->ckp", partial.reshape(channels, height_terms, row_terms, -1), down)
            out[:, points] = np.einsum("ckp,kp->cp", planes, up)


def sum_blocks(heights: FloatArray, weights: FloatArray, top: int, left: int, side: int, out: FloatArray) -> None:
    """Write the sums of each block of `side` cells (4, 8 or 16). Empty `weights` stand for ones."""
    columns = (left + np.arange(heights.shape[1], dtype=float)).reshape(-1, side)
    step = max(BLOCK // (side * heights.shape[1]), 1)
    for first in range(0, len(out), step):
        sums, cells = out[first : first + step], slice(first * side, (first + step) * side)
        height: FloatArray = heights[cells].reshape(len(sums), side, -1).astype(float)
        rows = (top + first * side + np.arange(len(sums) * side, dtype=float)).reshape(-1, 1, side)
        powers = np.concatenate([rows**0, rows, rows**2], axis=1)
        if len(weights) or np.isnan(height.min()):
            weight = np.where(height == height, weights[cells].reshape(height.shape) if len(weights) else 1.0, 0.0)
            absent = NO_HEIGHT * (weight == 0)
            height = np.where(weight > 0, height, 0.0)
            mass, plain, heaviest = weight * height, powers @ weight, weight.max(axis=1)
            lowest, highest = (height + absent).min(axis=1), (height - absent).max(axis=1)
        else:
            mass, plain = height, np.repeat(powers.sum(axis=2, keepdims=True), height.shape[2], axis=2)
            lowest, highest = height.min(axis=1), height.max(axis=1)
            heaviest = np.ones_like(lowest)
        strips = np.concatenate([plain, powers[:, :2] @ mass, np.einsum("ijk,ijk->ik", mass, height)[:, None]], axis=1)
        w, wr, wrr, wh, wrh, whh = strips.reshape(len(sums), 6, -1, side).swapaxes(0, 1)
        wc = w * columns
        for field, strip in enumerate(
            (w, wr, wc, wh, wrr, wr * columns, wc * columns, wrh, wh * columns, whh, wrh * columns)
        ):
            sums[..., field] = np.einsum("ijk->ij", strip)
        for field, pick, strip in (
            (layout.LOWEST, np.min, lowest),
            (layout.HIGHEST, np.max, highest),
            (layout.HEAVIEST, np.max, heaviest),
        ):
            sums[..., field] = pick(strip.reshape(-1, side).T.copy(), axis=0).reshape(len(sums), -1)


@_small_buffer()
def sum_patches(
    kind: int,
    mode: int,
    limits: FloatArray,
    positions: FloatArray,
    levels: FloatArray,
    groups: IntArray,
    members: IntArray,
    patches: FloatArray,
    sources: FloatArray,
    out: FloatArray,
) -> None:
    """Add columns or cells to `out[point, level]`, for points at `positions[:, point]` and `levels[point, level]`."""
    dtype, width = sources.dtype, sources.shape[2]
    for first, stop, first_member, stop_member in groups.tolist():
        chosen, origin = members[first_member:stop_member], positions[:, first]
        places = (positions[:, first:stop] - origin[:, None]).astype(dtype)[..., None]
        batch = np.ascontiguousarray(sources[chosen].swapaxes(0, 1))
        batch[:3] += (patches[chosen, :3] - origin).T.astype(dtype)[..., None]
        centres, (height, weight) = batch[:3].reshape(3, 1, -1), batch[3:].reshape(2, -1)
        shapes = np.repeat(patches[chosen].T.astype(dtype), width, axis=1) if mode != layout.COLUMNS else batch
        step = max(BLOCK // len(height), 1)
        for at in range(0, stop - first, step):
            points, offsets = slice(first + at, min(first + at + step, stop)), centres - places[:, at : at + step]
            if mode >= layout.CELLS:
                squared, inverse, mean, spread, share = _place_cells(mode, limits, offsets, shapes)
            else:
                squared = _squared(offsets)
                inverse = inverse_root(squared)
                if mode == layout.RIM_COLUMNS:
                    share = lines.share_in_ring(
                        squared * inverse, float(limits[0]), float(limits[1]), shapes[layout.INVERSE_SPACING]
                    )
            for k, level in enumerate(levels[points].T[..., None]):
                if mode >= layout.CELLS:
                    values = lines.cell(kind, squared, inverse, mean, spread, shapes[layout.SIZE], height, level)
                else:
                    values = lines.line(kind, squared, inverse, height, level)
                if mode != layout.COLUMNS:
                    values *= share
                out[points, k] += np.einsum("ij,j->i", values, weight)


def _squared(offsets: FloatArray) -> FloatArray:
    """Squared lengths, never quite zero. The offsets are used up."""
    offsets *= offsets
    squared = offsets[0] + lines.CLOSEST_SQUARED
    squared += offsets[1]
    squared += offsets[2]
    return squared


def _place_cells(mode: int, limits: FloatArray, offsets: FloatArray, shapes: FloatArray) -> tuple[FloatArray, ...]:
    """What heights don't change: l², 1/l and its mean, the spread, and the share that the cell formula takes."""
    inner, outer, start, inverse_span = limits.tolist()
    along = dot(offsets, shapes[layout.STRETCH :])
    squared = _squared(offsets)
    spread = along * along + squared * shapes[layout.ROUNDNESS]
    share = lines.far_share(squared, start, inverse_span)
    if mode == layout.RIM_CELLS:
        share = keep_between(share, squared, inner, outer)
    inverse = inverse_root(squared)
    return squared, inverse, lines.cell_mean(inverse, spread, shapes[layout.SIZE]), spread, share


@_small_buffer()
def sum_congruent(
    kind: int,
    limits: FloatArray,
    positions: FloatArray,
    levels: FloatArray,
    classes: IntArray,
    pairs: IntArray,
    patches: FloatArray,
    sources: FloatArray,
    out: FloatArray,
) -> None:
    """Add cells to `out[point]`, for `pairs` of a full leaf's first point and a patch.

    `classes` holds the starts of runs of pairs that lie alike, so that the middle one's distances serve all.
    """
    step = max(BLOCK // (sources.shape[2] * layout.LEAF_POINTS), 1)
    for start, stop in zip(classes.tolist(), classes[1:].tolist()):
        first, patch = pairs[(start + stop) // 2]
        places = (positions[:, first : first + layout.LEAF_POINTS] - patches[patch, :3, None]).astype(sources.dtype)
        shapes, offsets = patches[patch].astype(sources.dtype), sources[patch, :3, :, None] - places[:, None]
        squared, inverse, mean, spread, share = _place_cells(layout.RIM_CELLS, limits, offsets, shapes)
        points, cells = pairs[start:stop, :1] + np.arange(layout.LEAF_POINTS), sources[pairs[start:stop, 1]]
        level, sums, whole = levels[points][:, None], np.empty(points.shape, sources.dtype), share.min() == 1
        for at in range(0, stop - start, step):
            part = slice(at, at + step)
            values = lines.cell(
                kind, squared, inverse, mean, spread, shapes[layout.SIZE], cells[part, HEIGHT, :, None], level[part]
            )
            if not whole:
                values *= share
            np.einsum("ijk,ij->ik", values, cells[part, WEIGHT], out=sums[part])
        out[points] += sums


def sum_prisms(
    element: int | None,
    limits: FloatArray,
    positions: FloatArray,
    levels: FloatArray,
    groups: IntArray,
    members: IntArray,
    cells: FloatArray,
    out: FloatArray,
) -> None:
    """Add exact prisms from `cells[field, patch, cell]` to `out[point]`, less the share handed over.

    With an `element`, they are that element on the sphere.
    """
    inner, outer, start, inverse_span = limits.tolist()
    for first, stop, first_member, stop_member in groups.tolist():
        batch = cells[:, members[first_member:stop_member]].reshape(len(cells), -1)
        step = max(BLOCK // batch.shape[1], 1)
        for at in range(first, stop, step):
            offsets = batch[:3, None] - positions[:, at : min(at + step, stop), None]
            squared = np.einsum("kij,kij->ij", offsets, offsets)
            point, cell = np.nonzero((squared > inner) & (squared <= outer) & (batch[WEIGHT] != 0))
            chosen, squared, origins = batch[:, cell], squared[point, cell], positions[:, at + point]
            east, north = _laid_flat(chosen, 0, origins)
            width, shear, depth = chosen[layout.WIDTH : layout.CORNERS]
            shapes = np.stack(tesseroids.parallelogram(east, north, width, shear, depth))
            if element is not None and (close := tesseroids.is_close(east, north, width, shear, depth)).any():
                fields = range(layout.CORNERS, layout.TESSEROID_FIELDS, 3)
                shapes[5:, close] = np.concatenate([_laid_flat(chosen[:, close], k, origins[:, close]) for k in fields])
            values = exact_cells(element, shapes, chosen[HEIGHT], levels[at + point])
            values *= chosen[WEIGHT] * (1 - lines.far_share(squared, start, inverse_span))
            out[at : at + offsets.shape[1]] += np.bincount(point, values, offsets.shape[1])


def _laid_flat(cells: FloatArray, field: int, origins: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Where the positions that start at `field` lie from the origins, along the cells' axes."""
    offsets = cells[field : field + 3] - origins
    east, north = dot(offsets, cells[layout.FIRST_AXIS :]), dot(offsets, cells[layout.SECOND_AXIS :])
    return prism.laid_flat(east, north, dot(offsets, offsets))


@_small_buffer()
def sum_stencil(
    kind: int,
    cut: bool,
    limits: FloatArray,
    heights: FloatArray,
    weights: FloatArray,
    levels: FloatArray,
    offsets: IntArray,
    tables: FloatArray,
    fractions: FloatArray,
    out: FloatArray,
) -> None:
    """Add mass lines to each node of a grid, from tables made at its corners.

    `offsets` says where in `heights` each line of node (0, 0) stands. `tables` holds, by top and bottom, left
    and (if it differs) right, and line: l², 1/l, the area, and the squared distance to its cell's centre.
    That distance decides the lines' share if they are `cut`. `fractions` says how far across each column lies.
    """
    row_count, column_count = levels.shape
    inner, outer, start, inverse_span = limits.tolist()
    step, whole = max(BLOCK // column_count, 1), weights.min() == weights.max() == 1
    for top in range(0, row_count, step):
        level = levels[top : top + step]
        down = np.arange(top, top + len(level))[:, None] / max(row_count - 1, 1)
        for first in range(0, len(offsets), STENCIL_BATCH):
            batch, result = tables[:, :, first : first + STENCIL_BATCH, :, None, None], np.zeros_like(level)
            sides = batch[0] + (batch[1] - batch[0]) * down
            bases, slopes = sides[0].astype(level.dtype), (sides[-1] - sides[0]).astype(level.dtype)
            for (row, column), base, slope in zip(listed(offsets[first : first + STENCIL_BATCH]), bases, slopes):
                squared, inverse, area, centre = base + slope * fractions if len(sides) > 1 else base
                if cut:
                    area = keep_between(
                        area - area * lines.far_share(centre, start, inverse_span), centre, inner, outer
                    )
                cells = np.s_[top + row : top + row + len(level), column : column + column_count]
                values = lines.line(kind, squared, inverse, heights[cells], level)
                values *= area if whole else area * weights[cells]
                result += values
            out[top : top + step] += result


@_small_buffer()
def search_patches(
    goal: int,
    limits: FloatArray,
    positions: FloatArray,
    levels: FloatArray,
    groups: IntArray,
    members: IntArray,
    patches: FloatArray,
    sources: FloatArray,
    best: FloatArray,
) -> None:
    """Raise `best[point]` to the highest score of any cell. A group's most promising patches come first."""
    (inner, outer), dtype = listed(limits[:2]), sources.dtype
    for rank in range((groups[:, 3] - groups[:, 2]).max(initial=0)):
        active = groups[groups[:, 2] + rank < groups[:, 3]]
        sizes = active[:, 1] - active[:, 0]
        point, patch = expand_runs(active[:, 0], sizes), members[active[:, 2] + rank].repeat(sizes)
        offsets, facts = (
            positions.take(point, axis=1) - patches.T[:3].take(patch, axis=1),
            patches.T[3:6].take(patch, axis=1),
        )
        bound = extremes.best_possible(goal, dot(offsets, offsets), facts[0], facts[1], facts[2], levels[point], outer)
        hopeful = np.flatnonzero(bound > best[point])
        for part in np.array_split(hopeful, 1 + len(hopeful) * sources.shape[2] // BLOCK):
            cells, level = sources[patch[part]].swapaxes(0, 1), levels[point[part], None].astype(dtype)
            squared = _squared(cells[:3] - offsets[:, part, None].astype(dtype))
            scores = np.where(cells[WEIGHT] > 0, extremes.score(goal, squared, cells[HEIGHT], level, inner, outer), 0)
            best[point[part]] = np.maximum(best[point[part]], scores.max(axis=1, initial=0))


def sum_pieces(
    vertices: FloatArray,
    flats: FloatArray,
    weights: FloatArray,
    stations: FloatArray,
    smooth_reach: int,
    limits: FloatArray,
    rule: FloatArray,
    out: FloatArray,
) -> None:
    """Add the change from flat tops to the smooth and bent surface, per unit of cell area, to `out[station]`.

    `flats` and `weights` are the cells around each station, and `vertices` the surface at every half cell
    within `smooth_reach` of its own. A row of `stations` holds the metric, the station's place in its cell,
    the bend, and the inverse bend radius. `limits` are those of `too_coarse`, then that of `is_distant`.
    """
    step = max(BLOCK // (4 * flats[0].size), 1)
    for first in range(0, len(stations), step):
        own, i, j = np.nonzero(weights[first : first + step])
        station, sums = own + first, out[first : first + step]
        flat, weight = flats[station, i, j].astype(float), weights[station, i, j]
        i, j = i - flats.shape[1] // 2, j - flats.shape[2] // 2
        smooth, nine = np.maximum(abs(i), abs(j)) <= smooth_reach, np.tile(flat, (3, 3, 1))
        row, column = np.indices((3, 3, 1))[:2] + 2 * (np.stack([i, j])[:, None, None, smooth] + smooth_reach)
        nine[..., smooth] = vertices[station[smooth], row, column]
        cells = np.stack([*stations[station, :3].T, flat, *stations[station, 5:].T, i, j])
        cells[-2:] -= stations[station, 3:5].T
        bend, inverse_radius, down, across = cells[4:]
        far = pieces.is_distant(cells[:3], np.ptp(nine, axis=(0, 1)), bend, inverse_radius, down, across, limits[3])
        chosen = cells[:, None, far].astype(rule.dtype)
        rows, columns = chosen[-2:] + rule[pieces.CELL_PLACES : pieces.CELL_PLACES + 2, :, None]
        heights = np.einsum("ki,kj->ij", rule[pieces.CELL_VERTICES :], nine[..., far].reshape(9, -1).astype(rule.dtype))
        values = pieces.change(chosen[:3], heights, chosen[3], 0.0, 0.0, rows, columns).mean(axis=0)
        sums += np.bincount(own[far], values * weight[far], len(sums))
        near = _sum_quarters(cells[:, ~far], nine[..., ~far], limits, rule)
        sums += np.bincount(own[~far], near * weight[~far], len(sums))


def _sum_quarters(cells: FloatArray, nine: FloatArray, limits: FloatArray, rule: FloatArray) -> FloatArray:
    """The change over each cell, given its metric, flat height, bend, inverse bend radius, place, and vertices."""
    quarters, sums = np.array([[-1, -1, 1, 1], [-1, 1, -1, 1]]), np.zeros(cells.shape[1])
    cell, (row_side, column_side) = np.arange(len(sums)).repeat(4), np.tile(quarters, len(sums))
    corners = [nine[1 + i * row_side, 1 + j * column_side, cell] for i, j in ((0, 0), (1, 0), (0, 1), (1, 1))]
    surface = pieces.quarter_surface(corners, cells[-2, cell], cells[-1, cell], row_side, column_side)
    parts, size = np.concatenate([surface, cells[:, cell]]), 0.5
    while len(cell):
        parts[-2:] += np.tile(quarters, len(cell) // 4) * size / 2
        flat, bend, inverse_radius, down, across = parts[7:]
        coarse = pieces.too_coarse(parts[4:7], parts[:4], flat, bend, inverse_radius, down, across, size, limits)
        fine = parts[:, None, ~coarse].astype(rule.dtype)
        rows, columns = fine[-2:] + rule[pieces.PIECE_PLACES : pieces.PIECE_PLACES + 2, :, None] * size
        values = pieces.change(
            fine[4:7], pieces.bilinear(fine, rows, columns), fine[7], fine[8], fine[9], rows, columns
        )
        sums += (
            np.bincount(cell[~coarse], np.einsum("i,ij->j", rule[pieces.PIECE_WEIGHTS], values), len(sums)) * size**2
        )
        cell, parts, size = cell[coarse].repeat(4), parts[:, coarse].repeat(4, axis=1), size / 2
    return sums
