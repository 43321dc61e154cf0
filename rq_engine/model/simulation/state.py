"""What a simulation carries from one stretch of demand to the next, and what it counts."""

from typing import NamedTuple

import numpy as np

from rq_engine.model.compiling import compiled
from rq_engine.model.inputs import Floats
from rq_engine.model.records import Arrays, Record, Records, record_type
from rq_engine.model.simulation.chance import stream

STATE = record_type(
    floats="net on_order",
    integers="period pending lead_key timing_key",
    switches="ran_short",
)
"""net is stock on hand less backlog; ran_short, whether any was missed since the last delivery."""

PERIODS, DEMAND, SHORT, STOCK, OVERFLOW, ORDERS, CYCLES, SHORT_CYCLES, ORDERED = range(9)
TALLIES = 9
"""A tally is a row of these sums. STOCK, in unit-periods, includes OVERFLOW."""

DUST = 1e-9
"""Less than this is the rounding error of fractional quantities."""
MOST_PARCELS = 1 << 16


class Shelf(NamedTuple):
    state: Records
    """One STATE."""
    lead: Floats
    due: Floats
    """Open orders. Periodic review: units by period, in a ring. Continuous: a heap by time."""


@compiled
def lead_of(item: Record, arrays: Arrays) -> Floats:
    return arrays.lead[item.lead_at : item.lead_at + item.lead_size]


@compiled
def ring_size(item: Record) -> int:
    """A power of two above the longest lead time."""
    size = 1
    while size < item.lead_size:
        size *= 2
    return size


@compiled
def open_shelf(item: Record, arrays: Arrays, stock: float, smallest: float, seed: int) -> Shelf:
    """A shelf with `stock` on hand and nothing on order, for orders of `smallest` or more."""
    state = np.zeros(1, STATE)
    state[0].net = stock
    state[0].lead_key, state[0].timing_key = stream(3 * seed), stream(3 * seed + 1)
    size = ring_size(item)
    if not item.is_periodic:
        size = 2 * int(min(item.lead_size * (item.largest / smallest + 2) + 2, MOST_PARCELS))
    return Shelf(state, lead_of(item, arrays), np.zeros(size))


@compiled
def cost_of(item: Record, tally: Floats) -> float:
    return (
        item.ordering * tally[ORDERS]
        + item.shortage * tally[SHORT]
        + item.holding * tally[STOCK]
        + (item.overflow - item.holding) * tally[OVERFLOW]
    )


@compiled
def batches_needed(position: float, reorder_point: float, quantity: float) -> float:
    """The fewest multiples of Q that lift the position above R."""
    return np.floor((reorder_point + DUST - position) / quantity) + 1
