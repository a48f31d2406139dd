"""A numba type for a vector of numbers, so that the hot loops don't depend on auto-vectorisation.

LLVM maps it to whatever the processor has. Plain numbers that meet a vector take its
precision, so one formula serves float32 and float64. `load` and `store` check no bounds.
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import partial
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

from ...formulas import primitives
from ..layout import LANES
from . import functions

#: The second lets a product with a constant zero vanish, but reorders nothing.
FAST, FUSED = ("fast",), ("contract", "nnan", "nsz")


class Lanes(types.Type):
    def __init__(self, dtype: Any) -> None:
        self.dtype = dtype
        super().__init__(name=f"Lanes({dtype})")


@register_model(Lanes)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, lanes: Lanes) -> None:
        element = manager.lookup(lanes.dtype).get_value_type()
        super().__init__(manager, lanes, ir.VectorType(element, LANES))


def _indices(values: Any) -> Any:
    listed = list(values)
    return ir.Constant(ir.VectorType(ir.IntType(32), len(listed)), listed)


def _as_lanes(context: Any, builder: Any, value: Any, given: Any, wanted: Lanes) -> Any:
    vector = context.get_value_type(wanted)
    if given == wanted:
        return value
    if isinstance(given, Lanes):
        return (builder.fpext if given.dtype.bitwidth < wanted.dtype.bitwidth else builder.fptrunc)(value, vector)
    undefined = ir.Constant(vector, ir.Undefined)
    first = builder.insert_element(undefined, context.cast(builder, value, given, wanted.dtype), ir.IntType(32)(0))
    return builder.shuffle_vector(first, undefined, _indices([0] * LANES))


def _define(
    function: Any, typer: Callable[..., Any], patterns: list[tuple[Any, ...]], emit: Callable[..., Any]
) -> None:
    """Make `function` work on lanes: `emit` builds it from operands that are all vectors."""

    def lower(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        wanted = signature.return_type
        return emit(builder, *(_as_lanes(context, builder, *pair, wanted) for pair in zip(operands, signature.args)))

    type_callable(function)(lambda _: typer)
    for pattern in patterns:
        lower_builtin(function, *pattern)(lower)


def _result(*operands: Any) -> Lanes | None:
    if all(isinstance(operand, (Lanes, types.Number)) for operand in operands):
        return next((operand for operand in operands if isinstance(operand, Lanes)), None)
    return None


def _square_root(builder: Any, value: Any) -> Any:
    name = f"llvm.sqrt.v{LANES}{value.type.element.intrinsic_name}"
    root = cgutils.get_or_insert_function(builder.module, ir.FunctionType(value.type, [value.type]), name)
    return builder.call(root, [value], fastmath=FAST)


def _inverse_root(builder: Any, value: Any) -> Any:
    return builder.fdiv(ir.Constant(value.type, [1.0] * LANES), _square_root(builder, value), flags=FAST)


def _rough_inverse_root(context: Any, builder: Any, value: Any) -> Any:
    """The processor's own estimate, to eleven bits or more, or else the full value."""
    features, whole = context.codegen().magic_tuple()[2].split(","), value.type
    if not isinstance(whole.element, ir.FloatType) or "+avx" not in features:
        return _inverse_root(builder, value)

    def call(name: str, *operands: Any) -> Any:
        kind = ir.FunctionType(operands[0].type, [operand.type for operand in operands])
        return builder.call(cgutils.get_or_insert_function(builder.module, kind, f"llvm.x86.{name}"), operands)

    if "+avx512f" in features:
        return call("avx512.rsqrt14.ps.512", value, value, ir.IntType(LANES)(-1))
    halves = (builder.shuffle_vector(value, value, _indices(range(at, at + LANES // 2))) for at in (0, LANES // 2))
    return builder.shuffle_vector(*(call("avx.rsqrt.ps.256", half) for half in halves), _indices(range(LANES)))


@lower_builtin(primitives.twice_inverse_root, Lanes)
def _twice_inverse_root(context: Any, builder: Any, _: Any, operands: Any) -> Any:
    """Newton's step makes an estimate y into y (3 − r² y²)/2."""
    on, rough = functions.Vectors(builder, operands[0]), _rough_inverse_root(context, builder, operands[0])
    factor = on.multiply_add(builder.fneg(builder.fmul(operands[0], rough)), rough, on.number(3.0))
    return builder.fmul(rough, factor, flags=FUSED)


def _mean_inverse_root(times: int, context: Any, builder: Any, signature: Any, operands: Any) -> Any:
    """So many `times` the mean. Newton's step shares its products with the small terms."""
    wanted = signature.return_type
    squared, spread, size = (_as_lanes(context, builder, *pair, wanted) for pair in zip(operands, signature.args))
    on, rough = functions.Vectors(builder, squared), _rough_inverse_root(context, builder, squared)
    square, rest = builder.fmul(rough, rough), on.multiply_add(squared, on.number(-times / 2), builder.fneg(size))
    factor = on.multiply_add(on.multiply_add(spread, square, rest), square, on.number(1.5 * times))
    return builder.fmul(rough, factor, flags=FUSED)


type_callable(primitives.twice_inverse_root)(lambda _: lambda a: _result(a))
for _factor, _mean in ((1, primitives.mean_inverse_root), (2, primitives.twice_mean_inverse_root)):
    type_callable(_mean)(lambda _: lambda a, b, c: _result(a, b, c))
    lower_builtin(_mean, Lanes, Lanes, types.Any)(partial(_mean_inverse_root, _factor))


def _pick(comparison: str) -> Callable[..., Any]:
    return lambda builder, a, b: builder.select(builder.fcmp_ordered(comparison, a, b), a, b)


def _unit_ramp(builder: Any, value: Any) -> Any:
    zero, one = (ir.Constant(value.type, [limit] * LANES) for limit in (0.0, 1.0))
    return _pick("<")(builder, _pick(">")(builder, value, zero), one)


def _keep_between(builder: Any, value: Any, test: Any, above: Any, up_to: Any) -> Any:
    inside = builder.and_(builder.fcmp_ordered(">", test, above), builder.fcmp_ordered("<=", test, up_to))
    return builder.select(inside, value, ir.Constant(value.type, [0.0] * LANES))


_PAIRS = [(Lanes, Lanes), (Lanes, types.Number), (types.Number, Lanes)]
for _functions, _emit in {
    (operator.add, operator.iadd): lambda builder, a, b: builder.fadd(a, b, flags=FUSED),
    (operator.sub, operator.isub): lambda builder, a, b: builder.fsub(a, b, flags=FUSED),
    (operator.mul, operator.imul): lambda builder, a, b: builder.fmul(a, b, flags=FUSED),
    (operator.truediv,): lambda builder, a, b: builder.fdiv(a, b, flags=FAST),
    (primitives.angle_of,): functions.angle_of,
    (primitives.at_least,): _pick(">"),
    (primitives.at_most,): _pick("<"),
}.items():
    for _function in _functions:
        _define(_function, lambda a, b: _result(a, b), _PAIRS, _emit)
_define(primitives.unit_ramp, lambda a: _result(a), [(Lanes,)], _unit_ramp)
_define(primitives.logarithm, lambda a: _result(a), [(Lanes,)], functions.logarithm)
_define(primitives.square_root, lambda a: _result(a), [(Lanes,)], _square_root)
_define(primitives.inverse_root, lambda a: a if isinstance(a, types.Float) else _result(a), [(Lanes,)], _inverse_root)
_define(primitives.keep_between, lambda a, b, c, d: _result(a, b, c, d), [(types.Any,) * 4], _keep_between)


def _is_channels(values: Any) -> bool:
    return isinstance(values, (types.UniTuple, types.NamedUniTuple)) and isinstance(values.dtype, Lanes)


type_callable(primitives.plus)(lambda _: lambda sums, weight, values: sums if _is_channels(sums) else None)
type_callable(primitives.times)(lambda _: lambda weight, values: values if _is_channels(values) else None)


@lower_builtin(primitives.times, types.Any, types.BaseTuple)
def _times(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
    wanted = signature.return_type
    weight = _as_lanes(context, builder, operands[-2], signature.args[-2], wanted.dtype)
    values = cgutils.unpack_tuple(builder, operands[-1])
    return context.make_tuple(builder, wanted, [builder.fmul(weight, value, flags=FUSED) for value in values])


@lower_builtin(primitives.plus, types.BaseTuple, types.Any, types.BaseTuple)
def _plus(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
    sums, terms = (
        cgutils.unpack_tuple(builder, each) for each in (operands[0], _times(context, builder, signature, operands))
    )
    return context.make_tuple(
        builder, signature.return_type, [builder.fadd(*pair, flags=FUSED) for pair in zip(sums, terms)]
    )


def _define_for_numbers(function: Any, typer: Callable[..., Any], count: int) -> None:
    """Make `function` work on so many plain numbers too, as it is written."""
    type_callable(function)(lambda _: typer)
    lower_builtin(function, *[types.Float] * count)(
        lambda context, builder, signature, operands: context.compile_internal(builder, function, signature, operands)
    )


def _number(*operands: Any) -> Any:
    return types.float64 if all(isinstance(operand, types.Float) for operand in operands) else None


_define_for_numbers(primitives.square_root, lambda a: _number(a), 1)
_define_for_numbers(primitives.logarithm, lambda a: _number(a), 1)
_define_for_numbers(primitives.at_least, lambda a, b: _number(a, b), 2)
_define_for_numbers(primitives.angle_of, lambda a, b: _number(a, b), 2)


@lower_builtin(primitives.inverse_root, types.Float)
def _inverse_root_of_number(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
    kind = operands[0].type
    return builder.fdiv(kind(1.0), builder.call(builder.module.declare_intrinsic("llvm.sqrt", [kind]), operands))


def _address(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
    array_type, index_types = signature.args[:2]
    array = context.make_array(array_type)(context, builder, operands[0])
    indices = [
        context.cast(builder, index, given, types.intp)
        for index, given in zip(cgutils.unpack_tuple(builder, operands[1]), index_types)
    ]
    pointer = cgutils.get_item_pointer(context, builder, array_type, array, indices)
    return builder.bitcast(pointer, context.get_value_type(Lanes(array_type.dtype)).as_pointer())


@intrinsic
def load(_: Any, array: Any, index: Any) -> Any:
    """The values of a contiguous array from `index` on, along its last axis."""

    def emit(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        return builder.load(_address(context, builder, signature, operands), align=4)

    return (Lanes(array.dtype)(array, index), emit) if array.layout == "C" else None


@intrinsic
def store(_: Any, array: Any, index: Any, value: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        lanes = _as_lanes(context, builder, operands[2], value, Lanes(array.dtype))
        builder.store(lanes, _address(context, builder, signature, operands), align=4)
        return context.get_dummy_value()

    return (types.none(array, index, value), emit) if array.layout == "C" else None


@intrinsic
def load_tuple(_: Any, array: Any, index: Any, sample: Any) -> Any:
    """A tuple of the type of `sample`, from the vectors that follow each other from `index` on."""

    def emit(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        first = _address(context, builder, signature, operands)
        values = [builder.load(builder.gep(first, [ir.IntType(32)(k)]), align=4) for k in range(len(sample))]
        return context.make_tuple(builder, sample, values)

    return (sample(array, index, sample), emit) if _is_channels(sample) else None


@intrinsic
def store_tuple(_: Any, array: Any, index: Any, values: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        first = _address(context, builder, signature, operands)
        for k, value in enumerate(cgutils.unpack_tuple(builder, operands[2])):
            builder.store(value, builder.gep(first, [ir.IntType(32)(k)]), align=4)
        return context.get_dummy_value()

    return (types.none(array, index, values), emit) if _is_channels(values) else None


@intrinsic
def transpose(_: Any, source: Any, target: Any, stride: Any) -> Any:
    """Copy a square of vectors, which start `stride` apart in both arrays, with its rows and lanes exchanged."""

    def emit(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        kind, step = context.get_value_type(Lanes(source.dtype)).as_pointer(), operands[2]
        sources, targets = (
            [builder.bitcast(builder.gep(data, [builder.mul(step, step.type(k))]), kind) for k in range(LANES)]
            for data in (context.make_array(source)(context, builder, each).data for each in operands[:2])
        )
        rows, size = [builder.load(each, align=4) for each in sources], LANES
        # Each round exchanges the blocks of this size that lie off the diagonal.
        while size := size // 2:
            for k in (k for k in range(LANES) if not k & size):
                upper = [LANES + lane - size if lane & size else lane for lane in range(LANES)]
                rows[k], rows[k + size] = (
                    builder.shuffle_vector(rows[k], rows[k + size], _indices(lane + shift for lane in upper))
                    for shift in (0, size)
                )
        for row, each in zip(rows, targets):
            builder.store(row, each, align=4)
        return context.get_dummy_value()

    return (types.none(source, source, types.intp), emit) if source.layout == "C" and source == target else None


@intrinsic
def zeros_like(_: Any, values: Any) -> Any:
    """A tuple of the same type. The values themselves are not needed, so they are never computed."""
    return values(values), lambda context, *_: context.get_constant_null(values)


@intrinsic
def like(_: Any, array: Any, value: Any) -> Any:
    """A number or a vector as lanes in the precision of `array`."""

    def emit(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        return _as_lanes(context, builder, operands[1], value, signature.return_type)

    return Lanes(array.dtype)(array, value), emit


@intrinsic
def total(_: Any, lanes: Any) -> Any:
    """The sum of the lanes, as float64."""

    def emit(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        value, step = operands[0], LANES // 2
        while step:
            swapped = builder.shuffle_vector(value, value, _indices(lane ^ step for lane in range(LANES)))
            value, step = builder.fadd(value, swapped), step // 2
        return context.cast(builder, builder.extract_element(value, ir.IntType(32)(0)), lanes.dtype, types.float64)

    return types.float64(lanes), emit


@intrinsic
def any_of(_: Any, lanes: Any) -> Any:
    """Whether any lane is above zero."""

    def emit(context: Any, builder: Any, signature: Any, operands: Any) -> Any:
        above = builder.fcmp_ordered(">", operands[0], ir.Constant(operands[0].type, [0.0] * LANES))
        return builder.icmp_unsigned("!=", builder.bitcast(above, ir.IntType(LANES)), ir.IntType(LANES)(0))

    return types.boolean(lanes), emit
