"""One Fourier wave in height, convolved with its tables.

A *plane* is a row of strips, each of which holds `LANES` columns. It is transformed down the strips, and then along
each band of `LANES` rows, which is transposed into a strip of its own.
"""

from __future__ import annotations

import math

import numpy as np

from ...basics.arrays import FloatArray, Values
from ..layout import LANES, Ground
from .batches import aligned, load_some
from .compiling import formula, loop
from .fourier import PAIR, from_spectrum, get_pair, put_pair, to_spectrum, turns_for
from .lanes import like, load, store, transpose

#: Taylor's series of the sine and the cosine of πt, for t within ±½, from the highest power of t² down.
SINE, COSINE = (
    tuple((-1) ** k * math.pi ** (2 * k + odd) / math.factorial(2 * k + odd) for k in range(8, -1, -1))
    for odd in (1, 0)
)


@loop
def sum_wave(ground: Ground, frequency: float, tables: FloatArray, out: FloatArray) -> None:
    (rows, columns), spare = ground.elevations.shape, np.zeros(LANES, out.dtype)
    cells = rows + tables.shape[1] - 1, columns + tables.shape[2] - 1
    down, across = turns_for(cells[0], out), turns_for(cells[1], out)
    plane, table = _plane(cells[1], len(down), out), _plane(tables.shape[2], len(down), out)
    spectrum, band = _plane(len(down), len(across), out), _plane(1, len(across), out)[0]
    nodes = _plane(columns, rows, out)
    _fill(nodes, ground.elevations, ground.weights[:0], (rows, columns), frequency, spare)
    _fill(plane, ground.heights, ground.weights, cells, frequency, spare)
    _transform_strips(plane, down)
    for number in range(len(spectrum)):
        _transform_band(plane, number, spectrum[number], across)
    for channel in range(len(tables)):
        _fill_conjugate(table, tables[channel], 1 / (len(down) * len(across)))
        _transform_strips(table, down)
        for number in range(len(spectrum)):
            _transform_band(table, number, band, across)
            # With both factors conjugated, a second forward transform gives the conjugate of the correlation.
            for k in range(len(across)):
                (a, b), (c, d) = get_pair(spectrum[number], k), get_pair(band, k)
                put_pair(band, k, (a * c + b * d, a * d - b * c))
            from_spectrum(band, across)
            for strip in range(len(nodes)):
                _transpose_pairs(band, strip, plane[strip], number)
        for strip in range(len(nodes)):
            from_spectrum(plane[strip], down)
            _add_real_part(plane[strip], nodes[strip], out[channel], strip * LANES, spare)


@loop
def _plane(columns: int, rows: int, like_this: FloatArray) -> FloatArray:
    # A spare row keeps the strips from competing for the same places in the cache.
    strips, rows = -(-columns // LANES), rows + 1
    return aligned(np.empty(strips * rows * PAIR + LANES, like_this.dtype)).reshape(strips, rows * PAIR)


@loop
def _fill(
    plane: FloatArray, heights: FloatArray, weights: FloatArray, shape: Values, frequency: float, spare: FloatArray
) -> None:
    """With weight · exp(i f h) for the middle part of the `heights` that has this `shape`, and with zeros below it."""
    top, left = (heights.shape[0] - shape[0]) // 2, (heights.shape[1] - shape[1]) // 2
    for row in range(shape[0]):
        for strip in range(len(plane)):
            start, count = left + strip * LANES, min(LANES, shape[1] - strip * LANES)
            weight = load_some(weights[top + row], start, count, spare) if len(weights) else like(plane, 1.0)
            cosine, sine = _unit(
                load_some(heights[top + row], start, count, spare) * (frequency / (2 * math.pi)), plane
            )
            put_pair(plane[strip], row, (weight * cosine, weight * sine))
    plane[:, shape[0] * PAIR :] = 0


@formula
def _unit(turns: Values, like_this: FloatArray) -> Values:
    """The cosine and the sine of so many whole turns, from those of half the angle."""
    # Adding this leaves no bits for a fraction.
    rounder = 1.5 * 2.0 ** (23 if like_this.itemsize == 4 else 52)
    part = turns - ((turns + rounder) - rounder)
    cosine = sine = like(like_this, 0.0)
    for k in range(len(SINE)):
        cosine, sine = cosine * (part * part) + COSINE[k], sine * (part * part) + SINE[k]
    sine *= part
    return 1.0 - 2.0 * sine * sine, 2.0 * sine * cosine


@loop
def _fill_conjugate(plane: FloatArray, values: FloatArray, scale: float) -> None:
    plane[:] = 0
    for row in range(values.shape[0]):
        for column in range(values.shape[1]):
            at, value = row * PAIR + column % LANES, values[row, column]
            plane[column // LANES, at], plane[column // LANES, at + LANES] = scale * value.real, -scale * value.imag


@loop
def _transform_strips(plane: FloatArray, turns: FloatArray) -> None:
    for strip in range(len(plane)):
        to_spectrum(plane[strip], turns)


@loop
def _transform_band(plane: FloatArray, number: int, band: FloatArray, turns: FloatArray) -> None:
    for strip in range(len(plane)):
        _transpose_pairs(plane[strip], number, band, strip)
    for k in range(len(plane) * LANES, len(turns)):
        put_pair(band, k, (0.0, 0.0))
    to_spectrum(band, turns)


@formula
def _transpose_pairs(source: FloatArray, square: int, target: FloatArray, place: int) -> None:
    for part in range(2):
        transpose(source[(square * PAIR + part) * LANES :], target[(place * PAIR + part) * LANES :], PAIR)


@loop
def _add_real_part(sums: FloatArray, phases: FloatArray, out: FloatArray, column: int, spare: FloatArray) -> None:
    """Of the product of two strips."""
    count = min(LANES, out.shape[1] - column)
    for row in range(len(out)):
        (a, b), (c, d) = get_pair(sums, row), get_pair(phases, row)
        if count == LANES:
            store(out, (row, column), load(out, (row, column)) + a * c - b * d)
        else:
            store(spare, (0,), a * c - b * d)
            for lane in range(count):
                out[row, column + lane] += spare[lane]
