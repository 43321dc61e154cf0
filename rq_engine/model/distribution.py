"""The distribution of X, the demand during a lead time (the paper's section 3.1).

It is kept as one table, E[(X − x)+] on an even grid. That function is linear between the values
that X can take, so interpolation gives ES, PS, EO and PO exactly, at fractional arguments too.
"""

import math

import numpy as np

from rq_engine.model.compiling import compiled, inlined, kernel
from rq_engine.model.fourier import MAX_POINTS, Complexes, backward, forward
from rq_engine.model.inputs import Floats
from rq_engine.model.records import COARSE_GRID, Arrays, Record, Records

_COARSE_POINTS = 8_192
_FEW_PERIODS = 32
_TAIL = 32.0
"""The grid leaves out tails whose probability is below exp(−_TAIL), about 1e-14."""
_NOISE = 2e-16
"""Smaller probabilities are the transform's rounding errors."""


@compiled
def table_of(item: Record, arrays: Arrays) -> Floats:
    return arrays.excess[item.table_at : item.table_at + item.table_size]


@inlined
def above(item: Record, table: Floats, x: float) -> tuple[float, float]:
    """E[(X − x)+] and P(X > x)."""
    place = (x - item.origin) * item.per_step
    if place < -1e-9:
        return table[0] + item.origin - x, 1.0
    if not place < len(table) - 1 - 1e-9:
        return 0.0, 0.0
    k = int(place + 1e-9)
    here = table[np.uint64(k)]
    drop = here - table[np.uint64(k + 1)]
    return here - (place - k) * drop, min(drop * item.per_step, 1.0)


@inlined
def below(item: Record, table: Floats, x: float) -> tuple[float, float]:
    """E[(x − X)+] and P(X ≤ x)."""
    excess, probability = above(item, table, x)
    if probability == 1.0:
        return 0.0, 0.0
    return max(x - item.origin - table[0] + excess, 0.0), 1 - probability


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
    if step == 0 or (high - low) / step > MAX_POINTS - 3:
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


@compiled
def accumulate(table: Floats, step: float) -> None:
    """Turn masses at the grid points into E[(X − x)+], in place."""
    tail, excess = 0.0, 0.0
    for k in range(len(table) - 1, -1, -1):
        excess += tail
        tail += table[np.uint64(k)]
        table[np.uint64(k)] = excess
    for at in range(np.uint64(len(table))):
        table[at] *= step / tail


@kernel
def convolve(items: Records, arrays: Arrays, roots: Complexes) -> None:
    """Fill each item's table, taking periods as independent. The transform wraps around, so only
    the range that X can reach needs room."""
    for item in items:
        if item.table_size == 0 or item.is_weighted:
            continue
        points = 2
        while points < item.table_size:
            points *= 2
        masses = np.zeros(points)
        for at in range(item.demand_at, item.demand_at + item.demand_size):
            place = arrays.demand[at] / item.step
            if not item.flags & COARSE_GRID:
                place = np.floor(place + 0.5)
            k = int(place)
            # Between two grid points, split the mass so that the mean is kept.
            masses[k & (points - 1)] += arrays.weights[at] * (k + 1 - place)
            masses[(k + 1) & (points - 1)] += arrays.weights[at] * (place - k)
        spectrum = forward(masses, roots)
        _compound(spectrum, arrays.lead[item.lead_at : item.lead_at + item.lead_size])
        backward(spectrum, roots, masses)
        table, first = table_of(item, arrays), int(item.origin / item.step + 0.5)
        for k in range(len(table)):
            mass = masses[np.uint64((first + k) & (points - 1))]
            table[k] = mass if mass > _NOISE else 0.0
        accumulate(table, item.step)
