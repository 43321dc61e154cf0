"""Lead-time demand for independent periods, exactly, by the fast Fourier transform."""

import math
from collections import defaultdict

import numpy as np
from numpy.typing import NDArray
from scipy import fft  # Unlike numpy's, it keeps its plans between calls.

from rq_engine.model.compiling import compiled, kernel
from rq_engine.model.demand.loss_function import accumulate, table_of
from rq_engine.model.records import COARSE_GRID, Arrays, Floats, Record, Records, lead_of

Complexes = NDArray[np.complex128]

_MOST_POINTS, _COARSE_POINTS = 16_384, 8_192
"""A grid that would need more than _MOST_POINTS is coarsened to about _COARSE_POINTS."""
_POINTS_AT_ONCE = 262_144
"""Grid points transformed together: few enough to stay in the processor's cache."""
_FEW_PERIODS = 32  # Up to this lead time, summing every term is faster than stopping early.
_TAIL = 32.0
"""The grid leaves out tails whose probability is below exp(−_TAIL), about 1e-14."""
_NOISE = 2e-16
"""Smaller probabilities are the transform's rounding errors."""


@compiled
def _reach(periods: int, variance: float, most: float) -> float:
    """How far a sum can stray from its mean if no term strays more than `most` (Bennett)."""
    if most <= 0 or variance <= 0:
        return 0.0
    ratio, reach, tilt = variance / most**2, float(periods), 40.0
    while tilt > 0.01:
        growth = (math.exp(-tilt * ratio) + ratio * math.exp(tilt)) / (1 + ratio)
        reach = min(reach, (periods * math.log(growth) + _TAIL) / tilt)
        tilt *= 0.7
    return reach * most


@compiled
def _span(item: Record, shortest: int, blur: float) -> tuple[float, float]:
    """The range of X, if rounding may move each demand by up to `blur`."""
    longest, variance = item.lead_size - 1, item.variance + blur**2 / 4
    low = shortest * item.mean - _reach(shortest, variance, item.mean - item.smallest + blur)
    high = longest * item.mean + _reach(longest, variance, item.largest - item.mean + blur)
    return max(low, 0.0), high


@compiled
def plan_grid(item: Record, lead: Floats) -> None:
    """Use the demand's own unit as the step if that fits, and else a coarser one."""
    shortest = 0
    while lead[shortest] == 0:
        shortest += 1
    blur, step = 0.0, item.unit
    low, high = _span(item, shortest, blur)
    if step == 0 or (high - low) / step > _MOST_POINTS - 3:
        item.flags |= COARSE_GRID
        while blur == 0 or (high - low) / blur > _COARSE_POINTS - 3:
            blur = step = max(1.01 * (high - low) / (_COARSE_POINTS - 3), item.largest * 1e-12)
            low, high = _span(item, shortest, blur)
    first = np.floor(low / step + 1e-6)
    item.origin, item.step, item.per_step = first * step, step, 1 / step
    item.table_size = max(int(np.ceil(high / step - 1e-6) - first) + 1, 1)


@compiled
def _compound(spectrum: Complexes, lead: Floats) -> None:
    """Replace each value z by Σ P(L = l)·z^l."""
    if len(lead) <= _FEW_PERIODS:  # Horner's scheme, in the order that can be vectorised.
        values = spectrum.copy()
        spectrum[:] = 0
        for periods in range(len(lead) - 1, -1, -1):
            chance = lead[periods] - (lead[periods - 1] if periods else 0.0)
            for at in range(np.uint64(len(values))):
                spectrum[at] = spectrum[at] * values[at] + chance
        return
    for k in range(len(spectrum)):
        power, total = 1 + 0j, lead[0] + 0j
        for periods in range(1, len(lead)):
            power *= spectrum[k]
            total += (lead[periods] - lead[periods - 1]) * power
            if periods % 8 == 0 and abs(power.real) + abs(power.imag) < 1e-18:
                break
        spectrum[k] = total


@kernel
def _period_masses(items: Records, arrays: Arrays, points: int) -> Floats:
    """A row an item. The transform wraps around, so only the range that X can reach needs room."""
    masses = np.zeros((len(items), points))
    for row, item in enumerate(items):
        for at in range(item.demand_at, item.demand_at + item.demand_size):
            place = arrays.demand[at] / item.step
            if not item.flags & COARSE_GRID:
                place = np.floor(place + 0.5)
            k = int(place)
            # Between two grid points, split the mass so that the mean is kept.
            masses[row, k & (points - 1)] += arrays.weights[at] * (k + 1 - place)
            masses[row, (k + 1) & (points - 1)] += arrays.weights[at] * (place - k)
    return masses


@kernel
def _compound_rows(items: Records, arrays: Arrays, spectra: Complexes) -> None:
    for row, item in enumerate(items):
        _compound(spectra[row], lead_of(item, arrays))


@kernel
def _write_tables(items: Records, arrays: Arrays, masses: Floats) -> None:
    for row, item in enumerate(items):
        table, first = table_of(item, arrays), int(item.origin / item.step + 0.5)
        for k in range(len(table)):
            mass = masses[row, np.uint64((first + k) & (masses.shape[1] - 1))]
            table[k] = mass if mass > _NOISE else 0.0
        accumulate(table, item.step)


def convolve(items: Records, arrays: Arrays) -> None:
    """Fill the table of each item that is not sampled."""
    rows_by_points = defaultdict(list)
    for row, size in enumerate(np.where(items["is_sampled"], 0, items["table_size"]).tolist()):
        if size:
            rows_by_points[max(1 << (size - 1).bit_length(), 2)].append(row)
    for points, rows in rows_by_points.items():
        for start in range(0, len(rows), count := _POINTS_AT_ONCE // points):
            some = items if len(items) == 1 else items[rows[start : start + count]]
            spectra = fft.rfft(_period_masses(some, arrays, points))
            _compound_rows(some, arrays, spectra)
            _write_tables(some, arrays, fft.irfft(spectra, points))
