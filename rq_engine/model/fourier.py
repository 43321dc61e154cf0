"""The discrete Fourier transform of real sequences, for kernels: numba has none of its own."""

import math
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numpy.typing import NDArray

from rq_engine.model.compiling import compiled, hot, in_llvm
from rq_engine.model.inputs import Floats

Complexes = NDArray[np.complex128]
Places = tuple[int, int, int, int]
"""Two to read from, and two to write to."""

MAX_POINTS = 16_384
ROOTS = np.exp(-2j * math.pi * np.arange(MAX_POINTS // 2 + 1) / MAX_POINTS)


@in_llvm
def _four_butterflies(_context: Any, values: Any, _target: Any, _places: Any, root: Any) -> Any:
    """`_butterfly` for four neighbours, in vector instructions, which LLVM fails to find itself."""
    eight, index = ir.VectorType(ir.DoubleType(), 8), ir.IntType(32)

    def emit(context: Any, builder: Any, _signature: Any, given: Any) -> Any:
        def address(which: int) -> Any:
            data = context.make_array(values)(context, builder, given[which // 2]).data
            place = builder.gep(data, [builder.extract_value(given[2], which)])
            return builder.bitcast(place, eight.as_pointer())

        def arranged(vector: Any, order: list[int]) -> Any:
            return builder.shuffle_vector(vector, vector, ir.VectorType(index, 8)(order))

        first, second, parts = *(builder.load(address(at), align=8) for at in (0, 1)), eight(None)
        real, imaginary = (builder.extract_value(given[3], at) for at in (0, 1))
        for at, part in enumerate((real, builder.fneg(imaginary), imaginary)):
            parts = builder.insert_element(parts, part, index(at))
        gap = builder.fsub(first, second)
        turned = builder.fmul(arranged(gap, [1, 0, 3, 2, 5, 4, 7, 6]), arranged(parts, [1, 2] * 4))
        turned = builder.fadd(builder.fmul(gap, arranged(parts, [0] * 8)), turned)
        builder.store(builder.fadd(first, second), address(2), align=8)
        builder.store(turned, address(3), align=8)

    return types.void(values, values, types.UniTuple(types.int64, 4), root), emit


@hot
def _butterfly(source: Complexes, target: Complexes, places: Places, root: complex) -> None:
    # Unsigned indices spare the check for negative ones.
    first, second = source[np.uint64(places[0])], source[np.uint64(places[1])]
    target[np.uint64(places[2])] = first + second
    target[np.uint64(places[3])] = (first - second) * root


@compiled
def _transform(values: Complexes, size: int, roots: Complexes) -> Complexes:
    """Stockham's radix-2 scheme on the first `size` values, which it overwrites."""
    source, target = values, np.empty(len(values), np.complex128)
    middle = half = size // 2
    run = 1
    while half >= 1:
        stride = MAX_POINTS // (2 * half)
        for at in range(run if run < 4 else 0):
            for group in range(half):
                read, write = group * run + at, 2 * group * run + at
                places = read, read + middle, write, write + run
                _butterfly(source, target, places, roots[np.uint64(group * stride)])
        for group in range(half if run >= 4 else 0):
            root = roots[np.uint64(group * stride)]
            for read in range(group * run, (group + 1) * run, 4):
                write = read + group * run
                _four_butterflies(source, target, (read, read + middle, write, write + run), root)
        source, target = target, source
        half, run = half // 2, run * 2
    return source


@compiled
def forward(values: Floats, roots: Complexes) -> Complexes:
    """As numpy.fft.rfft, for a length that is a power of two from 2 to MAX_POINTS."""
    half = len(values) // 2
    pairs = np.empty(half + 1, np.complex128)
    for k in range(half):
        pairs[k] = complex(values[2 * k], values[2 * k + 1])
    pairs = _transform(pairs, half, roots)
    pairs[half] = pairs[0]
    stride = MAX_POINTS // len(values)
    for k in range(half // 2 + 1):
        own, mirror = pairs[k], pairs[half - k].conjugate()
        even, odd = 0.5 * (own + mirror), -0.5j * (own - mirror) * roots[k * stride]
        pairs[k], pairs[half - k] = even + odd, (even - odd).conjugate()
    return pairs


@compiled
def backward(spectrum: Complexes, roots: Complexes, values: Floats) -> None:
    """As numpy.fft.irfft, into `values`. The spectrum is overwritten."""
    half = len(values) // 2
    stride = MAX_POINTS // len(values)
    for k in range(half // 2 + 1):
        own, mirror = spectrum[k].conjugate(), spectrum[half - k]
        even, odd = 0.5 * (own + mirror), -0.5j * (own - mirror) * roots[k * stride]
        spectrum[k], spectrum[half - k] = even + odd, (even - odd).conjugate()
    pairs, scale = _transform(spectrum, half, roots), 1 / half
    for k in range(half):
        values[2 * k], values[2 * k + 1] = pairs[k].real * scale, -pairs[k].imag * scale
