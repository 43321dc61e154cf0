"""Control variates for simulated shortages.

The expected shortage of one period is known for any stock. We subtract the gap between the sampled
shortage and that known mean. The gap averages 0, so this reduces noise and adds no bias.
"""

from typing import NamedTuple

import numpy as np

from rq_engine.model.compiling import compiled, hot
from rq_engine.model.demand.scenarios import Round
from rq_engine.model.records import Arrays, Record
from rq_engine.model.simd import Lanes, Singles, everywhere, floor, load, look_up

_STEPS = 255  # Intervals of the grid of stock.


class ShortageTable(NamedTuple):
    """E[(D − stock)+] for one period, on an even grid of stock."""

    table: Singles
    step: np.float32
    per_step: np.float32


@compiled
def expected_shortages(item: Record, arrays: Arrays) -> ShortageTable:
    step = 1.0 if item.is_whole and item.largest <= _STEPS else item.largest / _STEPS
    chances, units = np.zeros(_STEPS + 1), np.zeros(_STEPS + 1)
    for at in range(item.demand_at, item.demand_at + item.demand_size):
        place = min(int(arrays.demand[at] / step), _STEPS)
        chances[place] += arrays.weights[at]
        units[place] += arrays.weights[at] * arrays.demand[at]
    table, chance, total = np.empty(_STEPS + 1, np.float32), 0.0, 0.0
    for place in range(_STEPS, -1, -1):
        chance, total = chance + chances[place], total + units[place]
        table[place] = max(total - chance * place * step, 0.0)
    return ShortageTable(table, np.float32(step), np.float32(1 / step))


@hot
def _shortage_less_mean(shortages: ShortageTable, demand: Lanes, stock: Lanes) -> Lanes:
    """How much more than expected `demand` exceeds `stock`. It must be drawn independently."""
    place = floor(min(max(stock * shortages.per_step, 0), _STEPS))
    return max(demand - place * shortages.step, 0) - look_up(shortages.table, place)


@hot
def controls_in(
    item: Record, drawn: Round, shortages: ShortageTable, period: int, net: Lanes, quantity: float
) -> tuple[Lanes, Lanes]:
    """The period's control variates: for the shortage, and for demand where lanes differ in level.

    Both are left at 0 unless a period can take much of an order, as they would not be worth their
    time, and within blocks, where demand is not independent of stock.
    """
    if item.block > 1 or 3 * item.largest < quantity:
        return everywhere(0), everywhere(0)
    demand = load(drawn.pool, drawn.starts[np.uint64(period)])
    if item.log_std == 0:
        return _shortage_less_mean(shortages, demand, net), everywhere(0)
    levels = load(drawn.levels, 0)
    return levels * _shortage_less_mean(shortages, demand, net / levels), levels * (
        demand - item.mean
    )
