"""Many replications of one policy, spread evenly over the order cycle and run a round at a time."""

from typing import NamedTuple

import numpy as np

from rq_engine.model.compiling import compiled
from rq_engine.model.demand.scenarios import Round, demand_in
from rq_engine.model.evaluation import reference
from rq_engine.model.evaluation import simd_kernels as lanes
from rq_engine.model.evaluation import tally as sums
from rq_engine.model.evaluation.control_variates import ShortageTable, expected_shortages
from rq_engine.model.evaluation.formula import lead_time_mean, undershoot
from rq_engine.model.evaluation.simd_continuous import continuous_lanes, steps_a_period
from rq_engine.model.random_numbers import stream
from rq_engine.model.records import Arrays, Floats, Record, lead_of
from rq_engine.model.simd import LANES, Singles, store

_SINGLE_RANGE = 1e5
"""Single precision serves while stock is under this many periods of demand, or orders of Q."""


class Replications(NamedTuple):
    point: float
    quantity: float
    clock: np.ndarray
    state: Singles
    due: Singles
    shortages: ShortageTable
    stocks: list[reference.StockState]
    """One for each lane if the SIMD kernels do not suit the policy, so that the reference runs."""


@compiled
def _suits_lanes(item: Record, lead: Floats, point: float, quantity: float) -> bool:
    if point + quantity > _SINGLE_RANGE * item.mean:
        return False
    if item.is_periodic:
        return True
    if item.target_cycle > 0 and item.largest > quantity:  # Each delivery's own moment matters.
        return False
    is_stepped = steps_a_period(item, quantity) > 1
    return lead[0] == 0 and (is_stepped or item.largest <= 1_000 * quantity)


@compiled
def _opening_stock(item: Record, point: float, quantity: float, phase: float) -> float:
    """The stock at `phase` (0 to 1) of the order cycle: R + Q less whole units of demand."""
    if point < 0 and item.loses_sales:  # Nobody waits, so nothing is ever ordered.
        return 0.0
    grain, sold = item.unit, phase * quantity
    return point + quantity - (grain * np.floor(sold / grain) if grain > 0 else sold)


@compiled
def _run_round(
    item: Record,
    arrays: Arrays,
    replications: Replications,
    drawn: Round,
    periods: int,
    tally: Floats,
) -> None:
    point, quantity, clock, state, due, shortages, stocks = replications
    key = stream(-1_000_000 - clock[0])
    if len(stocks):
        demand, path = np.empty(periods * LANES, np.float32), np.empty(periods)
        for period in range(periods):
            store(demand, period * LANES, demand_in(item, drawn, period, key + period))
        for lane in range(LANES):
            for period in range(periods):
                path[period] = demand[period * LANES + lane]
            reference.run(item, stocks[lane], path, (point, quantity), tally)
    else:
        stretch = lanes.Stretch(point, quantity, clock[0], periods, key, shortages)
        if item.is_periodic:
            lanes.periodic_lanes(item, state, due, drawn, stretch)
        else:
            continuous_lanes(item, state, due, drawn, stretch, lead_of(item, arrays))
        tally[sums.PERIODS] += LANES * periods
        for row in range((len(state) - lanes.FIRST_SUM) // LANES):
            total = 0.0
            for lane in range(LANES):
                total += state[lanes.FIRST_SUM + row * LANES + lane]
            tally[sums.DEMAND + row] += total
    clock[0] += periods


@compiled
def launch(
    item: Record, arrays: Arrays, drawn: Round, point: float, quantity: float
) -> Replications:
    """Open the replications, and run them until orders are under way."""
    state, stocks = np.zeros(lanes.ROWS * LANES, np.float32), []
    is_suited = _suits_lanes(item, lead_of(item, arrays), point, quantity)
    for lane in range(LANES):
        # A stride of 13 keeps a lane's place in the order cycle unrelated to its level.
        stock = _opening_stock(item, point, quantity, (lane * 13 % LANES + 0.5) / LANES)
        state[lanes.NET + lane] = state[lanes.POSITION + lane] = stock
        state[lanes.REVIEW_PHASE + lane] = lane % item.review
        if not is_suited:
            stocks.append(reference.opening_state(stock, lead_of(item, arrays), lane))
            stocks[lane].state[0].period = lane
    ring = 1
    while ring < item.lead_size * steps_a_period(item, quantity):
        ring *= 2
    due = np.zeros(ring * LANES * (1 if item.is_periodic else 2), np.float32)
    clock, shortages = np.zeros(1, np.int64), expected_shortages(item, arrays)
    replications = Replications(point, quantity, clock, state, due, shortages, stocks)
    blocks = min(16 + 3 * (item.lead_size + item.review), len(drawn.starts)) // item.block or 1
    _run_round(item, arrays, replications, drawn, blocks * item.block, np.zeros(sums.TALLIES))
    return replications


@compiled
def _stock_to_come(bottom: float, quantity: float, phase: float) -> float:
    """The stock held in the rest of a cycle, less its pro-rata share, times the mean demand."""
    low = max(bottom, 0.0) ** 2
    now, top = max(bottom + phase * quantity, 0.0) ** 2, max(bottom + quantity, 0.0) ** 2
    return (now - low - phase * (top - low)) / 2


@compiled
def _count_open_cycles(
    item: Record, replications: Replications, sign: float, tally: Floats
) -> None:
    """Adjust the tally for unfinished order cycles: `sign` is −1 at a round's start, 1 at its end.
    This removes the noise of where the round is cut, and cancels over a long run."""
    point, quantity, _, state, _, _, stocks = replications
    bottom, share = point - lead_time_mean(item) - undershoot(item), sign / item.mean
    for at in range(LANES):
        position = np.float64(state[lanes.POSITION + at])
        if len(stocks):
            position = stocks[at].state[0].net + stocks[at].state[0].on_order
        phase = min(max((position - point) / quantity, 0.0), 1.0)
        tally[sums.ORDERS] -= sign * phase
        tally[sums.STOCK] += share * _stock_to_come(bottom, quantity, phase)
        tally[sums.OVERFLOW] += share * _stock_to_come(bottom - item.capacity, quantity, phase)


@compiled
def measure(
    item: Record,
    arrays: Arrays,
    replications: Replications,
    drawn: Round,
    tally: Floats,
    share: float,
) -> float:
    """Add that share of a round to the tally. Returns the work, in periods of a periodic lane."""
    periods, cycles = tally[sums.PERIODS], tally[sums.CYCLES]
    blocks = max(int(share * len(drawn.order)), 1)
    _count_open_cycles(item, replications, -1.0, tally)
    _run_round(item, arrays, replications, drawn, blocks * item.block, tally)
    _count_open_cycles(item, replications, 1.0, tally)
    periods, cycles = tally[sums.PERIODS] - periods, tally[sums.CYCLES] - cycles
    if len(replications.stocks):
        return 8 * periods + 60 * cycles
    return periods * steps_a_period(item, replications.quantity)
