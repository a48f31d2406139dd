"""Fourier transforms with one in each lane, which makes them about three times as quick as scipy's.

A *strip* holds n complex vectors, each as its real part and then its imaginary one. `to_spectrum` leaves the
frequencies in a scrambled order, and `from_spectrum` takes them in that order, so a convolution never sorts them.
Both have the sign exp(−2πi jk/n), and neither divides by n.
"""

from __future__ import annotations

import math

import numpy as np

from ...basics.arrays import FloatArray, Values
from ..layout import LANES
from .compiling import formula, loop
from .lanes import load, store

#: The numbers in a complex vector.
PAIR = 2 * LANES


@loop
def turns_for(least: int, like_this: FloatArray) -> FloatArray:
    """exp(−2πi k/n) by k and part, for the first length n from `least` on that is `LANES` times twos and threes."""
    count = -(-least // LANES)
    while 6**20 % count:
        count += 1
    turns = np.empty((count * LANES, 2), like_this.dtype)
    for k in range(len(turns)):
        turns[k, 0], turns[k, 1] = math.cos(2 * math.pi * k / len(turns)), -math.sin(2 * math.pi * k / len(turns))
    return turns


@formula
def get_pair(strip: FloatArray, k: int) -> Values:
    return load(strip, (k * PAIR,)), load(strip, (k * PAIR + LANES,))


@formula
def put_pair(strip: FloatArray, k: int, value: Values) -> None:
    store(strip, (k * PAIR,), value[0])
    store(strip, (k * PAIR + LANES,), value[1])


@loop
def to_spectrum(strip: FloatArray, turns: FloatArray) -> None:
    """Decimation in frequency: the longest butterflies come first."""
    length = len(turns)
    while length > 1:
        radix = _radix(length)
        _stage(strip, turns, length, radix, False, True)
        length //= radix


@loop
def from_spectrum(strip: FloatArray, turns: FloatArray) -> None:
    """The same stages, transposed and in the opposite order."""
    done = 1
    while done < len(turns):
        length = len(turns)
        while length // _radix(length) > done:
            length //= _radix(length)
        _stage(strip, turns, length, _radix(length), True, False)
        done = length


@formula
def _radix(length: int) -> int:
    return 4 if length % 4 == 0 else 3 if length % 3 == 0 else 2


@formula
def _stage(strip: FloatArray, turns: FloatArray, length: int, radix: int, before: bool, after: bool) -> None:
    """The butterflies of every run of `length` vectors, which are turned `before` or `after` them."""
    step, stride = length // radix, len(turns) // length
    for start in range(0, len(turns), length):
        for j in range(step):
            at, turn = start + j, j * stride
            a, b = get_pair(strip, at), _turned(get_pair(strip, at + step), turns, turn, before)
            if radix == 2:
                put_pair(strip, at, _sum(a, 1.0, b))
                put_pair(strip, at + step, _turned(_sum(a, -1.0, b), turns, turn, after))
                continue
            c = _turned(get_pair(strip, at + 2 * step), turns, 2 * turn, before)
            if radix == 3:
                both, apart = _sum(b, 1.0, c), _sum(b, -1.0, c)
                middle, side = _sum(a, -0.5, both), (apart[1], 0.0 - apart[0])
                put_pair(strip, at, _sum(a, 1.0, both))
                put_pair(strip, at + step, _turned(_sum(middle, 0.75**0.5, side), turns, turn, after))
                put_pair(strip, at + 2 * step, _turned(_sum(middle, -(0.75**0.5), side), turns, 2 * turn, after))
                continue
            d = _turned(get_pair(strip, at + 3 * step), turns, 3 * turn, before)
            even, odd, middle, side = _sum(a, 1.0, c), _sum(b, 1.0, d), _sum(a, -1.0, c), (b[1] - d[1], d[0] - b[0])
            put_pair(strip, at, _sum(even, 1.0, odd))
            put_pair(strip, at + step, _turned(_sum(middle, 1.0, side), turns, turn, after))
            put_pair(strip, at + 2 * step, _turned(_sum(even, -1.0, odd), turns, 2 * turn, after))
            put_pair(strip, at + 3 * step, _turned(_sum(middle, -1.0, side), turns, 3 * turn, after))


@formula
def _sum(a: Values, factor: float, b: Values) -> Values:
    return a[0] + factor * b[0], a[1] + factor * b[1]


@formula
def _turned(value: Values, turns: FloatArray, k: int, wanted: bool) -> Values:
    if not wanted:
        return value
    cosine, sine = turns[np.uint64(k), 0], turns[np.uint64(k), 1]
    return value[0] * cosine - value[1] * sine, value[0] * sine + value[1] * cosine
