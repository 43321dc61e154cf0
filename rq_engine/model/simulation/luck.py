"""Takes the luck out of simulated shortages.

Most of their noise is in which demand happened to meet which stock. What that stock was expected to
miss is known, so the difference has mean 0 and can be taken off: a control variate.
"""

import numpy as np

from rq_engine.model.compiling import compiled, hot
from rq_engine.model.records import Arrays, Record
from rq_engine.model.simulation.vectors import Lanes, Singles, floor, look_up

_STEPS = 255


@hot
def _step(item: Record) -> float:
    return 1.0 if item.is_whole and item.largest <= _STEPS else item.largest / _STEPS


@compiled
def shortage_table(item: Record, arrays: Arrays) -> Singles:
    """E[(D − stock)+] for one period, on an even grid of stock."""
    step, chances, units = _step(item), np.zeros(_STEPS + 1), np.zeros(_STEPS + 1)
    for at in range(item.demand_at, item.demand_at + item.demand_size):
        place = min(int(arrays.demand[at] / step), _STEPS)
        chances[place] += arrays.weights[at]
        units[place] += arrays.weights[at] * arrays.demand[at]
    table, chance, total = np.empty(_STEPS + 1, np.float32), 0.0, 0.0
    for place in range(_STEPS, -1, -1):
        chance, total = chance + chances[place], total + units[place]
        table[place] = max(total - chance * place * step, 0.0)
    return table


@hot
def bad_luck(item: Record, table: Singles, demand: Lanes, stock: Lanes) -> Lanes:
    """How much more than expected `demand` exceeds `stock`. It must be drawn independently."""
    place = floor(min(max(stock * (1 / _step(item)), 0), _STEPS))
    return max(demand - place * _step(item), 0) - look_up(table, place)
