"""SIMD: a value for each of LANES replications, which kernels compute with as if it were one.

It is an LLVM vector of single-precision floats, so it stays in registers and suits any processor.
Arithmetic, `min`, `max`, `<` and `>` work on it; a plain number counts for every lane, and a
comparison gives 1 or 0. None of this works outside compiled code.

This is the one module that emits LLVM code. docs/performance.md shows what it is worth.
"""

import operator
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, models, register_model, type_callable
from numpy.typing import NDArray

from rq_engine.model.compiling import in_llvm

LANES = 32
Lanes = Any
Singles = NDArray[np.float32]
_VECTOR = ir.VectorType(ir.FloatType(), LANES)
_YES_NO = _VECTOR([1.0] * LANES), _VECTOR(None)
_INDEX, _MASK = ir.IntType(32), ir.IntType(LANES)


class _LanesType(types.Type):
    pass


@register_model(_LanesType)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, _VECTOR)


_LANES = _LanesType("Lanes")


def _widened(context: Any, builder: Any, kind: Any, value: Any) -> Any:
    if kind == _LANES:
        return value
    single = context.cast(builder, value, kind, types.float32)
    first = builder.insert_element(_VECTOR(None), single, _INDEX(0))
    return builder.shuffle_vector(first, first, ir.VectorType(_INDEX, LANES)(None))


def _define(function: Any, emit: Callable[[Any, Any, Any], Any]) -> None:
    @type_callable(function)
    def _typing(_context: Any) -> Any:
        return lambda left, right: _LANES if _LANES in (left, right) else None

    @lower_builtin(function, _LanesType, _LanesType)
    @lower_builtin(function, _LanesType, types.Number)
    @lower_builtin(function, types.Number, _LanesType)
    def _lowering(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        pairs = zip(signature.args, values, strict=True)
        return emit(builder, *(_widened(context, builder, *pair) for pair in pairs))


for _function, _emit in {
    operator.add: ir.IRBuilder.fadd,
    operator.iadd: ir.IRBuilder.fadd,
    operator.sub: ir.IRBuilder.fsub,
    operator.mul: ir.IRBuilder.fmul,
    operator.truediv: ir.IRBuilder.fdiv,
    operator.lt: lambda builder, a, b: builder.select(builder.fcmp_ordered("<", a, b), *_YES_NO),
    operator.gt: lambda builder, a, b: builder.select(builder.fcmp_ordered(">", a, b), *_YES_NO),
    min: lambda builder, a, b: builder.select(builder.fcmp_ordered("<", a, b), a, b),
    max: lambda builder, a, b: builder.select(builder.fcmp_ordered(">", a, b), a, b),
}.items():
    _define(_function, _emit)


def _from_llvm(name: str, result: Any = _LANES) -> Any:
    def emit(context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        kind = ir.FunctionType(context.get_value_type(result), [_VECTOR])
        function = cgutils.get_or_insert_function(builder.module, kind, f"llvm.{name}.v{LANES}f32")
        return builder.call(function, values, fastmath=("nnan",))

    return in_llvm(lambda _context, lanes: (result(lanes), emit))


floor = _from_llvm("floor")
sqrt = _from_llvm("sqrt")
largest = _from_llvm("vector.reduce.fmax", types.float32)


@in_llvm
def everywhere(_context: Any, number: Any) -> Any:
    def emit(context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        return _widened(context, builder, number, values[0])

    return _LANES(number), emit


@in_llvm
def anywhere(_context: Any, _lanes: Any) -> Any:
    """Whether any lane is above 0."""

    def emit(_context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        mask = builder.bitcast(builder.fcmp_ordered(">", values[0], _VECTOR(None)), _MASK)
        return builder.icmp_unsigned("!=", mask, _MASK(0))

    return types.boolean(_LANES), emit


def _address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    array = context.make_array(signature.args[0])(context, builder, values[0])
    return builder.bitcast(builder.gep(array.data, [values[1]]), _VECTOR.as_pointer())


@in_llvm
def load(_context: Any, singles: Any, _at: Any) -> Any:
    """singles[at : at + LANES], unchecked."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load(_address(context, builder, signature, values), align=4)

    return _LANES(singles, types.int64), emit


@in_llvm
def store(_context: Any, singles: Any, _at: Any, _lanes: Any) -> Any:
    """singles[at : at + LANES] = lanes, unchecked."""

    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        builder.store(values[2], _address(context, builder, signature, values), align=4)

    return types.void(singles, types.int64, _LANES), emit


@in_llvm
def look_up(_context: Any, singles: Any, _places: Any) -> Any:
    """singles[places], unchecked."""

    def emit(context: Any, builder: Any, _signature: Any, values: Any) -> Any:
        data = context.make_array(singles)(context, builder, values[0]).data
        places, found = builder.fptosi(values[1], ir.VectorType(_INDEX, LANES)), _VECTOR(None)
        for lane in map(_INDEX, range(LANES)):
            entry = builder.load(builder.gep(data, [builder.extract_element(places, lane)]))
            found = builder.insert_element(found, entry, lane)
        return found

    return _LANES(singles, _LANES), emit
