"""The loops in vector instructions. See `plain` for what each one does."""

from __future__ import annotations

import numpy as np

from ..arrays import FloatArray, IntArray, Values
from ..elements import extremes, lines, pieces, polygons, prism, sphere, tesseroids
from ..elements.primitives import at_least, at_most, inverse_root, keep_between, unit_ramp
from . import layout
from .compiling import announce_compiling, formula, loop, share_formulas
from .lanes import like, load, store, total
from .layout import HEIGHT, LANES, NO_HEIGHT, WEIGHT, X, Y, Z

__all__ = ["announce_compiling"]
share_formulas(extremes, lines, pieces, prism, sphere)
share_formulas(polygons, tesseroids, inline=False)

#: Vectors of sources that are gathered at a time, few enough to stay in the fastest cache.
BATCH = 48
#: What a batch holds of each source for the current point, after the source's own fields.
SQUARED, INVERSE, MEAN, SPREAD, SHARE = range(WEIGHT + 1, WEIGHT + 6)
STRIDE = (SHARE + 1) * LANES
STENCIL_BATCH = 256
#: Quartering a piece leaves three on the stack, and no tolerance needs 60 levels.
STACK = 184


@loop
def _aligned(buffer: FloatArray) -> FloatArray:
    """The part of a buffer, made one vector too long, that starts on a cache line."""
    skip = (-np.int64(buffer.ctypes.data) % 64) // buffer.itemsize
    return buffer[skip : skip + len(buffer) - LANES]


@loop
def evaluate_series(
    series: FloatArray,
    boxes: FloatArray,
    groups: IntArray,
    rows: FloatArray,
    columns: FloatArray,
    heights: FloatArray,
    out: FloatArray,
) -> None:
    _, channels, height_terms, row_terms, column_terms = series.shape
    terms = (row_terms, column_terms, height_terms)
    bases = np.zeros((3, max(row_terms, column_terms, height_terms, 2), LANES))
    result = np.empty(LANES)
    for group in range(len(groups)):
        which, stop = groups[group, 0], groups[group, 2]
        for start in range(groups[group, 1], stop, LANES):
            count = min(LANES, stop - start)
            for lane in range(count):
                bases[0, 1, lane] = rows[start + lane]
                bases[1, 1, lane] = columns[start + lane]
                bases[2, 1, lane] = heights[start + lane]
            for axis in range(3):
                place = (load(bases, (axis, 1, 0)) - boxes[which, axis, 0]) * (1 / boxes[which, axis, 1])
                previous, current = place, like(bases, 1.0)
                for term in range(terms[axis]):
                    store(bases, (axis, term, 0), current)
                    previous, current = current, 2.0 * place * current - previous
            for channel in range(channels):
                value = like(bases, 0.0)
                for k in range(height_terms):
                    plane = like(bases, 0.0)
                    for i in range(row_terms):
                        row = like(bases, 0.0)
                        for j in range(column_terms):
                            row = row + load(bases, (1, j, 0)) * series[which, channel, k, i, j]
                        plane = plane + row * load(bases, (0, i, 0))
                    value = value + plane * load(bases, (2, k, 0))
                store(result, (0,), value)
                for lane in range(count):
                    out[channel, start + lane] = result[lane]


@loop
def sum_blocks(heights: FloatArray, weights: FloatArray, top: int, left: int, side: int, out: FloatArray) -> None:
    strip = np.empty((9, LANES))
    for block_row in range(out.shape[0]):
        for start in range(0, heights.shape[1], LANES):
            w = wr = wrr = wh = wrh = whh = heaviest = like(strip, 0.0)
            lowest, highest = like(strip, NO_HEIGHT), like(strip, -NO_HEIGHT)
            for row in range(block_row * side, (block_row + 1) * side):
                raw = like(strip, load(heights, (row, start)))
                weight = like(strip, load(weights, (row, start))) if len(weights) else like(strip, 1.0)
                weight = keep_between(weight, raw, -NO_HEIGHT, NO_HEIGHT)
                height = keep_between(raw, weight, 0.0, NO_HEIGHT)
                absent = keep_between(NO_HEIGHT, weight, -1.0, 0.0)
                moment, mass = weight * (top + row), weight * height
                w, wr, wrr = w + weight, wr + moment, wrr + moment * (top + row)
                wh, wrh, whh = wh + mass, wrh + moment * height, whh + mass * height
                lowest, highest = at_most(lowest, height + absent), at_least(highest, height - absent)
                heaviest = at_least(heaviest, weight)
            for k, lanes in enumerate((w, wr, wrr, wh, wrh, whh, lowest, highest, heaviest)):
                store(strip, (k, 0), lanes)
            for first in range(0, LANES, side):
                _merge_strip(strip, first, side, left + start, out, block_row, (start + first) // side)


@formula
def _merge_strip(strip: FloatArray, first: int, side: int, left: int, out: FloatArray, i: int, j: int) -> None:
    w = wr = wc = wh = wrr = wrc = wcc = wrh = wch = whh = wrch = heaviest = 0.0
    lowest, highest = NO_HEIGHT, -NO_HEIGHT
    for lane in range(first, first + side):
        column = float(left + lane)
        w, wc, wcc = w + strip[0, lane], wc + strip[0, lane] * column, wcc + strip[0, lane] * column * column
        wr, wrc, wrr = wr + strip[1, lane], wrc + strip[1, lane] * column, wrr + strip[2, lane]
        wh, wch, whh = wh + strip[3, lane], wch + strip[3, lane] * column, whh + strip[5, lane]
        wrh, wrch = wrh + strip[4, lane], wrch + strip[4, lane] * column
        lowest, highest = min(lowest, strip[6, lane]), max(highest, strip[7, lane])
        heaviest = max(heaviest, strip[8, lane])
    for k, value in enumerate((w, wr, wc, wh, wrr, wrc, wcc, wrh, wch, whh, wrch, lowest, highest, heaviest)):
        out[i, j, k] = value


@loop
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
    # One flat buffer with fixed strides keeps address arithmetic out of the loops.
    batch = _aligned(np.empty(BATCH * STRIDE + LANES, sources.dtype))
    shapes = np.empty(BATCH * layout.PATCH_FIELDS, sources.dtype)
    vectors = sources.shape[2] // LANES
    for group in range(len(groups)):
        first = groups[group, 0]
        # Offsets from one of the group's own points are small enough for single precision.
        origin = (positions[0, first], positions[1, first], positions[2, first])
        for start in range(groups[group, 2], groups[group, 3], BATCH // vectors):
            count = 0
            for member in range(start, min(start + BATCH // vectors, groups[group, 3])):
                patch = members[member]
                for lane in range(0, vectors * LANES, LANES):
                    for axis in range(3):
                        _put(
                            batch,
                            count,
                            axis,
                            load(sources, (patch, axis, lane)) + (patches[patch, axis] - origin[axis]),
                        )
                    _put(batch, count, HEIGHT, load(sources, (patch, HEIGHT, lane)))
                    _put(batch, count, WEIGHT, load(sources, (patch, WEIGHT, lane)))
                    for field in range(3, layout.PATCH_FIELDS):
                        shapes[count * layout.PATCH_FIELDS + field] = patches[patch, field]
                    count += 1
            for point in range(first, groups[group, 1]):
                place = (
                    like(batch, positions[0, point] - origin[0]),
                    like(batch, positions[1, point] - origin[1]),
                    like(batch, positions[2, point] - origin[2]),
                )
                # Two short passes overlap better in the processor than one long one, and levels share the first.
                if mode >= layout.CELLS:
                    _place_cells(mode, limits, batch, shapes, count, place)
                    for level in range(levels.shape[1]):
                        out[point, level] += _sum_cells(kind, batch, shapes, count, like(batch, levels[point, level]))
                else:
                    _place_columns(mode, limits, batch, shapes, count, place)
                    for level in range(levels.shape[1]):
                        out[point, level] += _sum_columns(kind, batch, count, like(batch, levels[point, level]))


@formula
def _get(batch: FloatArray, k: int, field: int) -> Values:
    return load(batch, (k * STRIDE + field * LANES,))


@formula
def _put(batch: FloatArray, k: int, field: int, value: Values) -> None:
    store(batch, (k * STRIDE + field * LANES,), value)


@formula
def _shape(shapes: FloatArray, k: int, field: int) -> float:
    return shapes[np.uint64(k * layout.PATCH_FIELDS + field)]


@formula
def _offsets(batch: FloatArray, k: int, place: Values) -> Values:
    x, y, z = _get(batch, k, X) - place[0], _get(batch, k, Y) - place[1], _get(batch, k, Z) - place[2]
    return x, y, z, x * x + (y * y + (z * z + lines.CLOSEST_SQUARED))


@formula
def _place_columns(
    mode: int, limits: FloatArray, batch: FloatArray, shapes: FloatArray, count: int, place: Values
) -> None:
    inner, outer = like(batch, limits[0]), like(batch, limits[1])
    for k in range(count):
        squared, weight = _offsets(batch, k, place)[3], _get(batch, k, WEIGHT)
        inverse = inverse_root(squared)
        if mode == layout.RIM_COLUMNS:
            weight = weight * lines.share_in_ring(
                squared * inverse, inner, outer, _shape(shapes, k, layout.INVERSE_SPACING)
            )
        _put(batch, k, SQUARED, squared)
        _put(batch, k, INVERSE, inverse)
        _put(batch, k, SHARE, weight)


@formula
def _sum_columns(kind: int, batch: FloatArray, count: int, level: Values) -> float:
    result = like(batch, 0.0)
    for k in range(count):
        value = lines.line(kind, _get(batch, k, SQUARED), _get(batch, k, INVERSE), _get(batch, k, HEIGHT), level)
        result = result + _get(batch, k, SHARE) * value
    return total(result)


@formula
def _place_cells(
    mode: int, limits: FloatArray, batch: FloatArray, shapes: FloatArray, count: int, place: Values
) -> None:
    inner, outer = like(batch, limits[0]), like(batch, limits[1])
    start, inverse_span, axis = like(batch, limits[2]), like(batch, limits[3]), layout.STRETCH
    for k in range(count):
        x, y, z, squared = _offsets(batch, k, place)
        along = x * _shape(shapes, k, axis) + y * _shape(shapes, k, axis + 1) + z * _shape(shapes, k, axis + 2)
        weight = _get(batch, k, WEIGHT) * lines.far_share(squared, start, inverse_span)
        if mode == layout.RIM_CELLS:
            weight = keep_between(weight, squared, inner, outer)
        _put(batch, k, SQUARED, squared)
        _put(batch, k, SPREAD, along * along + squared * _shape(shapes, k, layout.ROUNDNESS))
        _put(batch, k, SHARE, weight)
    for k in range(count):
        inverse = inverse_root(_get(batch, k, SQUARED))
        _put(batch, k, INVERSE, inverse)
        _put(batch, k, MEAN, lines.cell_mean(inverse, _get(batch, k, SPREAD), _shape(shapes, k, layout.SIZE)))


@formula
def _sum_cells(kind: int, batch: FloatArray, shapes: FloatArray, count: int, level: Values) -> float:
    result = like(batch, 0.0)
    for k in range(count):
        squared, mean, spread = _get(batch, k, SQUARED), _get(batch, k, MEAN), _get(batch, k, SPREAD)
        value = lines.cell(
            kind,
            squared,
            _get(batch, k, INVERSE),
            mean,
            spread,
            _shape(shapes, k, layout.SIZE),
            _get(batch, k, HEIGHT),
            level,
        )
        result = result + _get(batch, k, SHARE) * value
    return total(result)


@loop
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
    count = sources.shape[2]
    batch = _aligned(np.empty(count * STRIDE + LANES, sources.dtype))
    shapes = np.empty(count * layout.PATCH_FIELDS, sources.dtype)
    for number in range(len(classes) - 1):
        middle = (classes[number] + classes[number + 1]) // 2
        first, patch = pairs[middle, 0], pairs[middle, 1]
        # Here the lanes hold points, and each cell fills a whole vector.
        for k in range(count):
            for axis in range(3):
                _put(batch, k, axis, sources[patch, axis, k])
            _put(batch, k, WEIGHT, 1.0)
            for field in range(3, layout.PATCH_FIELDS):
                shapes[k * layout.PATCH_FIELDS + field] = patches[patch, field]
        size = like(batch, patches[patch, layout.SIZE])
        for start in range(0, layout.LEAF_POINTS, LANES):
            place = (
                like(batch, load(positions, (0, first + start)) - patches[patch, 0]),
                like(batch, load(positions, (1, first + start)) - patches[patch, 1]),
                like(batch, load(positions, (2, first + start)) - patches[patch, 2]),
            )
            _place_cells(layout.RIM_CELLS, limits, batch, shapes, count, place)
            for pair in range(classes[number], classes[number + 1]):
                at, own = pairs[pair, 0] + start, np.uint64(pairs[pair, 1])
                level, result = load(levels, (at,)), like(batch, 0.0)
                for k in range(count):
                    squared, mean, spread = _get(batch, k, SQUARED), _get(batch, k, MEAN), _get(batch, k, SPREAD)
                    value = lines.cell(
                        kind,
                        squared,
                        _get(batch, k, INVERSE),
                        mean,
                        spread,
                        size,
                        like(batch, sources[own, HEIGHT, k]),
                        level,
                    )
                    result += _get(batch, k, SHARE) * sources[own, WEIGHT, k] * value
                store(out, (at,), load(out, (at,)) + like(out, result))


@loop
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
    for group in range(len(groups)):
        for point in range(groups[group, 0], groups[group, 1]):
            result, level = 0.0, levels[point]
            for member in range(groups[group, 2], groups[group, 3]):
                patch = members[member]
                for k in range(cells.shape[2]):
                    x = cells[X, patch, k] - positions[0, point]
                    y = cells[Y, patch, k] - positions[1, point]
                    z = cells[Z, patch, k] - positions[2, point]
                    squared, height = x * x + y * y + z * z, cells[HEIGHT, patch, k]
                    if not limits[0] < squared <= limits[1] or cells[WEIGHT, patch, k] == 0 or height == level:
                        continue
                    east, north = _laid_flat(cells, patch, k, X, positions, point)
                    width, shear = cells[layout.WIDTH, patch, k], cells[layout.SHEAR, patch, k]
                    depth = cells[layout.DEPTH, patch, k]
                    # numba drops the branch that the type of `element` rules out, so the plane compiles quickly.
                    if element is None:
                        value = prism.prism(east, north, width, shear, depth, height - level)
                    else:
                        cell = tesseroids.parallelogram(east, north, width, shear, depth)
                        if tesseroids.is_close(east, north, width, shear, depth):
                            a = _laid_flat(cells, patch, k, layout.CORNERS, positions, point)
                            b = _laid_flat(cells, patch, k, layout.CORNERS + 3, positions, point)
                            c = _laid_flat(cells, patch, k, layout.CORNERS + 6, positions, point)
                            d = _laid_flat(cells, patch, k, layout.CORNERS + 9, positions, point)
                            cell = cell[:5] + a + b + c + d
                        value = tesseroids.attraction(tesseroids.way_for(element, cell), cell, height, level)
                    result += value * cells[WEIGHT, patch, k] * (1 - max((squared - limits[2]) * limits[3], 0.0))
            out[point] += result


@formula
def _laid_flat(cells: FloatArray, patch: int, k: int, field: int, positions: FloatArray, point: int) -> Values:
    """Where the position that starts at `field` lies from a point, along the cell's axes."""
    east = north = squared = 0.0
    for axis in range(3):
        offset = cells[field + axis, patch, k] - positions[axis, point]
        east += offset * cells[layout.FIRST_AXIS + axis, patch, k]
        north += offset * cells[layout.SECOND_AXIS + axis, patch, k]
        squared += offset * offset
    return prism.laid_flat(east, north, squared)


@loop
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
    table = np.empty((STENCIL_BATCH, 2, 4), heights.dtype)
    inner, outer = like(heights, limits[0]), like(heights, limits[1])
    start, inverse_span = like(heights, limits[2]), like(heights, limits[3])
    flat_heights, flat_weights, varying = heights.ravel(), weights.ravel(), tables.shape[1] > 1
    for first in range(0, len(offsets), STENCIL_BATCH):
        count = min(STENCIL_BATCH, len(offsets) - first)
        steps = offsets[first : first + count, 0] * heights.shape[1] + offsets[first : first + count, 1]
        for row in range(levels.shape[0]):
            down = row / max(levels.shape[0] - 1, 1)
            for k in range(count):
                for field in range(4):
                    left, right = tables[0, 0, first + k, field], tables[0, -1, first + k, field]
                    left += down * (tables[1, 0, first + k, field] - left)
                    right += down * (tables[1, -1, first + k, field] - right)
                    table[k, 0, field], table[k, 1, field] = left, right - left
            for column in range(0, levels.shape[1], LANES):
                across, level, result = load(fractions, (column,)), load(levels, (row, column)), like(heights, 0.0)
                node = row * heights.shape[1] + column
                for k in range(count):
                    squared, inverse = like(heights, table[k, 0, 0]), like(heights, table[k, 0, 1])
                    area = like(heights, table[k, 0, 2])
                    if varying:
                        squared, inverse = squared + across * table[k, 1, 0], inverse + across * table[k, 1, 1]
                        area += across * table[k, 1, 2]
                    if cut:
                        centre = table[k, 0, 3] + across * table[k, 1, 3]
                        area = keep_between(
                            area - area * lines.far_share(centre, start, inverse_span), centre, inner, outer
                        )
                    at = (node + steps[k],)
                    result += (
                        area
                        * load(flat_weights, at)
                        * lines.line(kind, squared, inverse, load(flat_heights, at), level)
                    )
                store(out, (row, column), load(out, (row, column)) + like(out, result))


@loop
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
    lanes = np.empty((5, LANES), sources.dtype)
    inner, outer = like(lanes, limits[0]), like(lanes, limits[1])
    for group in range(len(groups)):
        for start in range(groups[group, 0], groups[group, 1], LANES):
            for lane in range(LANES):
                point = min(start + lane, groups[group, 1] - 1)
                for axis in range(3):
                    lanes[axis, lane] = positions[axis, point] - positions[axis, start]
                lanes[3, lane], lanes[4, lane] = levels[point], best[point]
            level, found = load(lanes, (3, 0)), load(lanes, (4, 0))
            for member in range(groups[group, 2], groups[group, 3]):
                patch = np.uint64(members[member])
                x = load(lanes, (X, 0)) - (patches[patch, X] - positions[X, start])
                y = load(lanes, (Y, 0)) - (patches[patch, Y] - positions[Y, start])
                z = load(lanes, (Z, 0)) - (patches[patch, Z] - positions[Z, start])
                radius, lowest = patches[patch, layout.RADIUS], patches[patch, layout.FLOOR]
                highest = patches[patch, layout.CEILING]
                bound = extremes.best_possible(goal, x * x + y * y + z * z, radius, lowest, highest, level, outer)
                if total(unit_ramp(bound - found)) > 0:
                    for k in range(sources.shape[2]):
                        if sources[patch, WEIGHT, k] > 0:
                            east, north, up = (
                                x - sources[patch, X, k],
                                y - sources[patch, Y, k],
                                z - sources[patch, Z, k],
                            )
                            squared, height = east * east + north * north + up * up, sources[patch, HEIGHT, k]
                            found = at_least(found, extremes.score(goal, squared, height, level, inner, outer))
            store(lanes, (4, 0), found)
            for lane in range(min(LANES, groups[group, 1] - start)):
                best[start + lane] = lanes[4, lane]


@loop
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
    stack = np.empty((STACK, 3))
    middle_row, middle_column = flats.shape[1] // 2, flats.shape[2] // 2
    for station in range(len(stations)):
        metric = (stations[station, 0], stations[station, 1], stations[station, 2])
        bend, inverse_radius = stations[station, 5], stations[station, 6]
        distant = like(rule, 0.0)
        for i in range(flats.shape[1]):
            for j in range(flats.shape[2]):
                if weights[station, i, j] == 0:
                    continue
                flat, value = np.float64(flats[station, i, j]), like(rule, 0.0)
                down, across = i - middle_row - stations[station, 3], j - middle_column - stations[station, 4]
                row, column = 2 * (i - middle_row + smooth_reach) + 1, 2 * (j - middle_column + smooth_reach) + 1
                smooth = max(abs(i - middle_row), abs(j - middle_column)) <= smooth_reach
                height, lowest, highest = like(rule, 0.0), flat, flat
                for k in range(9):
                    vertex = np.float64(vertices[station, row + k // 3 - 1, column + k % 3 - 1]) if smooth else flat
                    height += load(rule, (pieces.CELL_VERTICES + k, 0)) * vertex
                    lowest, highest = min(lowest, vertex), max(highest, vertex)
                if pieces.is_distant(metric, highest - lowest, bend, inverse_radius, down, across, limits[3]):
                    rows, columns = (
                        load(rule, (pieces.CELL_PLACES, 0)) + down,
                        load(rule, (pieces.CELL_PLACES + 1, 0)) + across,
                    )
                    change = pieces.change(metric, height, flat, 0.0, 0.0, rows, columns)
                    distant += change * (weights[station, i, j] / LANES)
                    continue
                for quarter in range(4):
                    row_side, column_side = (quarter & 2) - 1, 2 * (quarter & 1) - 1
                    surface = (flat, 0.0, 0.0, 0.0)
                    if smooth:
                        corners = (
                            flat,
                            np.float64(vertices[station, row + row_side, column]),
                            np.float64(vertices[station, row, column + column_side]),
                            np.float64(vertices[station, row + row_side, column + column_side]),
                        )
                        surface = pieces.quarter_surface(corners, down, across, row_side, column_side)
                    stack[0, 0], stack[0, 1], stack[0, 2] = down + row_side / 4, across + column_side / 4, 0.5
                    value += _sum_quarter(metric, surface, flat, bend, inverse_radius, limits, rule, stack)
                out[station] += weights[station, i, j] * total(value)
        out[station] += total(distant)


@formula
def _sum_quarter(
    metric: Values,
    surface: Values,
    flat: float,
    bend: float,
    inverse_radius: float,
    limits: FloatArray,
    rule: FloatArray,
    stack: FloatArray,
) -> Values:
    value, depth, bounds = like(rule, 0.0), 1, (limits[0], limits[1], limits[2])
    while depth:
        depth -= 1
        down, across, size = stack[depth, 0], stack[depth, 1], stack[depth, 2]
        if depth + 4 < STACK and pieces.too_coarse(
            metric, surface, flat, bend, inverse_radius, down, across, size, bounds
        ):
            for part in range(4):
                stack[depth, 0] = down + size * ((part & 2) - 1) / 4
                stack[depth, 1] = across + size * (2 * (part & 1) - 1) / 4
                stack[depth, 2] = size / 2
                depth += 1
        else:
            rows = load(rule, (pieces.PIECE_PLACES, 0)) * size + down
            columns = load(rule, (pieces.PIECE_PLACES + 1, 0)) * size + across
            height = pieces.bilinear(surface, rows, columns)
            change = pieces.change(metric, height, flat, bend, inverse_radius, rows, columns)
            value += change * load(rule, (pieces.PIECE_WEIGHTS, 0)) * (size * size)
    return value
