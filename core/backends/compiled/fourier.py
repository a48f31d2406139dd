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
#: The cosines and sines of one and two fifths of a turn.
(COS_1, COS_2), (SIN_1, SIN_2) = ([part(0.4 * math.pi * k) for k in (1, 2)] for part in (math.cos, math.sin))


@loop
def turns_for(least: int, like_this: FloatArray) -> FloatArray:
    """exp(−2πi k/n) by k and part. n is the first multiple of `LANES` from `least` on with no prime factor above 5."""
    count = -(-least // LANES)
    while 30**12 % count:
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
        _stage(strip, turns, length, False, True)
        length //= _radix(length)


@loop
def from_spectrum(strip: FloatArray, turns: FloatArray) -> None:
    """The same stages, transposed and in the opposite order."""
    done = 1
    while done < len(turns):
        length = len(turns)
        while length // _radix(length) > done:
            length //= _radix(length)
        _stage(strip, turns, length, True, False)
        done = length


@formula
def _radix(length: int) -> int:
    return 4 if length % 4 == 0 else 3 if length % 3 == 0 else 5 if length % 5 == 0 else 2


@formula
def _stage(strip: FloatArray, turns: FloatArray, length: int, before: bool, after: bool) -> None:
    """The butterflies of every run of `length` vectors, which are turned `before` or `after` them."""
    radix = _radix(length)
    step, stride = length // radix, len(turns) // length
    for start in range(0, len(turns), length):
        for j in range(step):
            at = strip, start + j, step, turns, j * stride
            if radix == 4:
                _four(at, before, after)
            elif radix == 3:
                _three(at, before, after)
            elif radix == 5:
                _five(at, before, after)
            else:
                _put_both(at, 0, 1, _get(at, 0, False), _get(at, 1, before), after)


@formula
def _three(at: Values, before: bool, after: bool) -> None:
    a, b, c = _get(at, 0, False), _get(at, 1, before), _get(at, 2, before)
    both = _sum(b, 1.0, c)
    _put(at, 0, _sum(a, 1.0, both), False)
    _put_both(at, 1, 2, _sum(a, -0.5, both), _over_i(0.75**0.5, _sum(b, -1.0, c)), after)


@formula
def _four(at: Values, before: bool, after: bool) -> None:
    a, b, c, d = _get(at, 0, False), _get(at, 1, before), _get(at, 2, before), _get(at, 3, before)
    _put_both(at, 0, 2, _sum(a, 1.0, c), _sum(b, 1.0, d), after)
    _put_both(at, 1, 3, _sum(a, -1.0, c), _over_i(1.0, _sum(b, -1.0, d)), after)


@formula
def _five(at: Values, before: bool, after: bool) -> None:
    a, b, c = _get(at, 0, False), _get(at, 1, before), _get(at, 2, before)
    d, e = _get(at, 3, before), _get(at, 4, before)
    outer, inner, wide, narrow = _sum(b, 1.0, e), _sum(c, 1.0, d), _sum(b, -1.0, e), _sum(c, -1.0, d)
    _put(at, 0, _sum(_sum(a, 1.0, outer), 1.0, inner), False)
    first, second = _sum(_sum(a, COS_1, outer), COS_2, inner), _sum(_sum(a, COS_2, outer), COS_1, inner)
    _put_both(at, 1, 4, first, _over_i(SIN_1, _sum(wide, SIN_2 / SIN_1, narrow)), after)
    _put_both(at, 2, 3, second, _over_i(SIN_2, _sum(wide, -SIN_1 / SIN_2, narrow)), after)


@formula
def _get(at: Values, k: int, turned: bool) -> Values:
    strip, first, step, turns, turn = at
    return _turned(get_pair(strip, first + k * step), turns, k * turn, turned)


@formula
def _put(at: Values, k: int, value: Values, turned: bool) -> None:
    strip, first, step, turns, turn = at
    put_pair(strip, first + k * step, _turned(value, turns, k * turn, turned))


@formula
def _put_both(at: Values, plus: int, minus: int, middle: Values, side: Values, turned: bool) -> None:
    _put(at, plus, _sum(middle, 1.0, side), turned and plus > 0)
    _put(at, minus, _sum(middle, -1.0, side), turned)


@formula
def _over_i(factor: float, a: Values) -> Values:
    return factor * a[1], -factor * a[0]


@formula
def _sum(a: Values, factor: float, b: Values) -> Values:
    return a[0] + factor * b[0], a[1] + factor * b[1]


@formula
def _turned(value: Values, turns: FloatArray, k: int, wanted: bool) -> Values:
    if not wanted:
        return value
    cosine, sine = turns[np.uint64(k), 0], turns[np.uint64(k), 1]
    return value[0] * cosine - value[1] * sine, value[0] * sine + value[1] * cosine
