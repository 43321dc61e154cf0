"""Draws stretches of demand from an item's demand model.

The draws are stratified: a stretch holds each past period as often as its weight says, in random
order. That removes the largest error of a simulation, how often the rare big days came up.
"""

import numpy as np

from rq_engine.model.compiling import compiled
from rq_engine.model.inputs import Floats
from rq_engine.model.records import Arrays, Record
from rq_engine.model.simulation.chance import bits, stream

_STRETCH = 4_096
_GOLDEN = 0.6180339887498949


@compiled
def stretch_length(item: Record) -> int:
    """Long beside a lead time, and a whole number of histories."""
    length = max(_STRETCH, 32 * (item.lead_size + item.review))
    if item.is_history:
        return item.demand_size * ((length - 1) // item.demand_size + 1)
    return length


@compiled
def shuffle(values: Floats, key: int) -> None:
    """Fisher and Yates's."""
    for last in range(len(values) - 1, 0, -1):
        other = ((bits(key + last) >> np.uint64(32)) * np.uint64(last + 1)) >> np.uint64(32)
        values[np.uint64(last)], values[other] = values[other], values[np.uint64(last)]


@compiled
def draw_stretch(item: Record, arrays: Arrays, number: int, path: Floats) -> None:
    """Fill `path` with the item's number-th stretch."""
    offset = 0.5 + number * _GOLDEN
    reached, filled = offset - np.floor(offset), 0
    for at in range(item.demand_at, item.demand_at + item.demand_size):
        reached += arrays.weights[at] * len(path)
        is_last = at == item.demand_at + item.demand_size - 1
        end = len(path) if is_last else min(int(reached), len(path))
        for period in range(filled, end):
            path[np.uint64(period)] = arrays.demand[at]
        filled = end
    shuffle(path, stream(-1 - number))
