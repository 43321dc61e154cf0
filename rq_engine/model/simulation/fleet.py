"""Many shelves under one policy, spread evenly over the order cycle and run a round at a time."""

from typing import NamedTuple

import numpy as np

from rq_engine.model.compiling import compiled
from rq_engine.model.inputs import Floats
from rq_engine.model.paper.formula import lead_time_mean, undershoot
from rq_engine.model.records import Arrays, Record
from rq_engine.model.simulation import lanes
from rq_engine.model.simulation import state as sums
from rq_engine.model.simulation.chance import stream
from rq_engine.model.simulation.continuous import run_continuous
from rq_engine.model.simulation.draws import Round, demand_in
from rq_engine.model.simulation.periodic import run_periodic
from rq_engine.model.simulation.state import Shelf, lead_of, open_shelf, ring_size
from rq_engine.model.simulation.vectors import LANES, Singles, store

_SINGLE_RANGE = 1e5
"""Single precision serves while stock is under this many periods of demand, or orders of Q."""


class Fleet(NamedTuple):
    point: float
    quantity: float
    clock: np.ndarray
    state: Singles
    due: Singles
    shelves: list[Shelf]
    """Where the lanes do not apply, the exact simulator runs a shelf for each."""


@compiled
def run(
    item: Record, shelf: Shelf, path: Floats, point: float, quantity: float, tally: Floats
) -> None:
    """The exact simulator."""
    if item.is_periodic:
        run_periodic(item, shelf, path, point, quantity, tally)
    else:
        run_continuous(item, shelf, path, point, quantity, tally)


@compiled
def _suits_lanes(item: Record, lead: Floats, point: float, quantity: float) -> bool:
    if point + quantity > _SINGLE_RANGE * item.mean:
        return False
    if item.is_periodic:
        return True
    if item.target_cycle > 0 and item.largest > quantity:  # Each delivery's own moment matters.
        return False
    return lead[0] == 0 and item.mean <= quantity / 2 and item.largest <= 1_000 * quantity


@compiled
def _opening_stock(item: Record, point: float, quantity: float, phase: float) -> float:
    """A level that demand can take R + Q down to."""
    grain = item.unit if item.spread == 0 else 1.0 * item.is_whole
    sold = phase * quantity
    return point + quantity - (grain * np.floor(sold / grain) if grain > 0 else sold)


@compiled
def _run_round(
    item: Record, arrays: Arrays, fleet: Fleet, drawn: Round, periods: int, tally: Floats
) -> None:
    point, quantity, clock, state, due, shelves = fleet
    key = stream(-1_000_000 - clock[0])
    if len(shelves):
        demand, path = np.empty(periods * LANES, np.float32), np.empty(periods)
        for period in range(periods):
            store(demand, period * LANES, demand_in(item, drawn, period, key + period))
        for lane in range(LANES):
            for period in range(periods):
                path[period] = demand[period * LANES + lane]
            run(item, shelves[lane], path, point, quantity, tally)
    else:
        stretch = lanes.Run(point, quantity, clock[0], periods, key)
        if item.is_periodic:
            lanes.periodic_lanes(item, state, due, drawn, stretch)
        else:
            lanes.continuous_lanes(item, state, due, drawn, stretch, lead_of(item, arrays))
        tally[sums.PERIODS] += LANES * periods
        for row in range((len(state) - lanes.FIRST_SUM) // LANES):
            total = 0.0
            for lane in range(LANES):
                total += state[lanes.FIRST_SUM + row * LANES + lane]
            tally[sums.DEMAND + row] += total
    clock[0] += periods


@compiled
def launch(item: Record, arrays: Arrays, drawn: Round, point: float, quantity: float) -> Fleet:
    """Open the shelves, and run them until orders are under way."""
    state, shelves = np.zeros(lanes.ROWS * LANES, np.float32), []
    is_suited = _suits_lanes(item, lead_of(item, arrays), point, quantity)
    for lane in range(LANES):
        # A stride of 13 keeps a lane's place in the order cycle unrelated to its level.
        stock = _opening_stock(item, point, quantity, (lane * 13 % LANES + 0.5) / LANES)
        state[lanes.NET + lane] = state[lanes.POSITION + lane] = stock
        state[lanes.REVIEW_PHASE + lane] = lane % item.review
        if not is_suited:
            shelves.append(open_shelf(item, arrays, stock, quantity, lane))
            shelves[lane].state[0].period = lane
    due = np.zeros(ring_size(item) * LANES * (1 if item.is_periodic else 2), np.float32)
    fleet = Fleet(point, quantity, np.zeros(1, np.int64), state, due, shelves)
    blocks = min(16 + 3 * (item.lead_size + item.review), len(drawn.starts)) // item.block
    _run_round(item, arrays, fleet, drawn, blocks * item.block, np.zeros(sums.TALLIES))
    return fleet


@compiled
def _stock_to_come(bottom: float, quantity: float, phase: float) -> float:
    """The stock that the rest of a cycle holds beyond its share, times the mean demand."""
    low = max(bottom, 0.0) ** 2
    now, top = max(bottom + phase * quantity, 0.0) ** 2, max(bottom + quantity, 0.0) ** 2
    return (now - low - phase * (top - low)) / 2


@compiled
def _settle(item: Record, fleet: Fleet, sign: float, tally: Floats) -> None:
    """Count the open cycles in at a round's end and out at its start, so that where the round
    happens to be cut adds no noise. Over a long run the two cancel."""
    point, quantity, _, state, _, shelves = fleet
    bottom, share = point - lead_time_mean(item) - undershoot(item), sign / item.mean
    for at in range(LANES):
        position = np.float64(state[lanes.POSITION + at])
        if len(shelves):
            position = shelves[at].state[0].net + shelves[at].state[0].on_order
        phase = min(max((position - point) / quantity, 0.0), 1.0)
        tally[sums.ORDERS] -= sign * phase
        tally[sums.STOCK] += share * _stock_to_come(bottom, quantity, phase)
        tally[sums.OVERFLOW] += share * _stock_to_come(bottom - item.capacity, quantity, phase)


@compiled
def measure(item: Record, arrays: Arrays, fleet: Fleet, drawn: Round, tally: Floats) -> float:
    """Add a round to the tally. Returns the work that took, in periods of a periodic lane."""
    periods, cycles = tally[sums.PERIODS], tally[sums.CYCLES]
    _settle(item, fleet, -1.0, tally)
    _run_round(item, arrays, fleet, drawn, len(drawn.starts), tally)
    _settle(item, fleet, 1.0, tally)
    periods, cycles = tally[sums.PERIODS] - periods, tally[sums.CYCLES] - cycles
    if len(fleet.shelves):
        return 8 * periods + 60 * cycles
    return periods
