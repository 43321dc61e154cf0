"""The discrete Fourier transform of real sequences, for kernels: numba has none of its own."""

import math

import numpy as np
from numpy.typing import NDArray

from rq_engine.model.compiling import compiled
from rq_engine.model.inputs import Floats

Complexes = NDArray[np.complex128]

MAX_POINTS = 16_384
ROOTS = np.exp(-2j * math.pi * np.arange(MAX_POINTS // 2 + 1) / MAX_POINTS)


@compiled
def _transform(values: Complexes, size: int, roots: Complexes) -> Complexes:
    """Stockham's radix-2 scheme on the first `size` values, which it overwrites."""
    source, target = values, np.empty(len(values), np.complex128)
    half, run = size // 2, 1
    while half >= 1:
        stride, middle = MAX_POINTS // (2 * half), np.uint64(size // 2)
        for group in range(half):
            root = roots[np.uint64(group * stride)]
            # Unsigned indices spare the check for negative ones, and let the loop be vectorised.
            read, write, width = np.uint64(group * run), np.uint64(2 * group * run), np.uint64(run)
            for at in range(width):
                first, second = source[read + at], source[read + at + middle]
                target[write + at] = first + second
                target[write + at + width] = (first - second) * root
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
