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
from rq_engine.model.simulation.draws import CLASSES, LANES, Round, Singles, read_demand
from rq_engine.model.simulation.periodic import run_periodic
from rq_engine.model.simulation.state import Shelf, lead_of, open_shelf, ring_size

_SINGLE_RANGE = 1e5
"""Single precision serves while stock is under this many periods of demand, or orders of Q."""


class Fleet(NamedTuple):
    point: float
    quantity: float
    clock: np.ndarray
    state: Singles
    due: Singles
    shelves: list[Shelf]
    """Where the lanes do not apply, the exact simulator runs a shelf for each class of lanes."""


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
    return lead[0] == 0 and item.mean <= quantity / 2 and item.largest <= 1_000 * quantity


@compiled
def _opening_stock(item: Record, point: float, quantity: float, phase: float) -> float:
    """A level that demand can take R + Q down to."""
    grain = item.unit if item.spread == 0 else 1.0 * item.is_whole
    sold = phase * quantity
    return point + quantity - (grain * np.floor(sold / grain) if grain > 0 else sold)


@compiled
def _lane_of(shelf: int) -> int:
    return shelf + CLASSES * (shelf % (LANES // CLASSES))


@compiled
def _run_round(
    item: Record, arrays: Arrays, fleet: Fleet, drawn: Round, periods: int, tally: Floats
) -> None:
    point, quantity, clock, state, due, shelves = fleet
    key = stream(-1_000_000 - clock[0])
    if len(shelves):
        paths = np.empty(CLASSES * periods)
        for period in range(periods):
            read_demand(item, drawn, period, key + period, state)
            for at in range(CLASSES):
                paths[at * periods + period] = state[_lane_of(at)]
        for at in range(CLASSES):
            run(item, shelves[at], paths[at * periods : (at + 1) * periods], point, quantity, tally)
    else:
        span, lead = (clock[0], periods, key), lead_of(item, arrays)
        if item.is_periodic:
            lanes.periodic_lanes(item, state, due, lead, drawn, span, point, quantity)
        else:
            lanes.continuous_lanes(item, state, due, lead, drawn, span, point, quantity)
        tally[sums.PERIODS] += LANES * periods
        for at in range(lanes.DEMAND, lanes.SHORT_CYCLES + LANES):
            tally[sums.DEMAND + (at - lanes.DEMAND) // LANES] += state[at]
            state[at] = 0
    clock[0] += periods


@compiled
def launch(item: Record, arrays: Arrays, drawn: Round, point: float, quantity: float) -> Fleet:
    """Open the shelves, and run them until orders are under way."""
    state, shelves = np.zeros(lanes.ROWS * LANES, np.float32), []
    for lane in range(LANES):
        # A stride of 27 keeps a lane's phase unrelated to its class and its level.
        stock = _opening_stock(item, point, quantity, (lane * 27 % LANES + 0.5) / LANES)
        state[lanes.NET + lane] = state[lanes.POSITION + lane] = stock
    if not _suits_lanes(item, lead_of(item, arrays), point, quantity):
        for at in range(CLASSES):
            stock = _opening_stock(item, point, quantity, (at * 7 % CLASSES + 0.5) / CLASSES)
            shelves.append(open_shelf(item, arrays, stock, quantity, at))
    due = np.zeros(ring_size(item) * LANES * (1 if item.is_periodic else 2), np.float32)
    fleet = Fleet(point, quantity, np.zeros(1, np.int64), state, due, shelves)
    periods = min(16 + 3 * (item.lead_size + item.review), len(drawn.starts))
    _run_round(item, arrays, fleet, drawn, periods, np.zeros(sums.TALLIES))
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
    for at in range(len(shelves) or LANES):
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
        return 2 * periods + 15 * cycles
    return periods
