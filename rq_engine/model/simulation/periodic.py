"""Periodic review, a period at a time."""

from rq_engine.model.compiling import compiled
from rq_engine.model.inputs import Floats
from rq_engine.model.records import Record
from rq_engine.model.simulation import state as sums
from rq_engine.model.simulation.chance import quantile, uniform
from rq_engine.model.simulation.state import DUST, Shelf, batches_needed


@compiled
def run_periodic(
    item: Record, shelf: Shelf, path: Floats, point: float, quantity: float, tally: Floats
) -> None:
    """Serve the demand of `path` under (R, Q) = (point, quantity), and add to the tally."""
    state, lead, due = shelf.state[0], shelf.lead, shelf.due
    net, on_order, period, ran_short = state.net, state.on_order, state.period, state.ran_short
    capacity, review, ring = item.capacity, item.review, len(due) - 1
    lowest = 0.0 if item.loses_sales else -1e300
    next_review = period + review - 1 - period % review
    demanded = short = stock = overflow = 0.0
    for demand in path:
        opening, closing = max(net, 0.0), max(net - demand, 0.0)
        missed = max(demand - opening, 0.0)
        net = max(net - demand, lowest)
        demanded += demand
        short += missed
        ran_short |= missed > DUST
        stock += opening + closing
        overflow += max(opening - capacity, 0.0) + max(closing - capacity, 0.0)
        if period == next_review:
            next_review += review
            if net + on_order <= point + DUST:
                units = quantity * batches_needed(net + on_order, point, quantity)
                due[(period + quantile(lead, uniform(state.lead_key + period))) & ring] += units
                on_order += units
                tally[sums.ORDERS] += 1
                tally[sums.ORDERED] += units
        if on_order > 0 and due[period & ring] > 0:
            tally[sums.CYCLES] += 1
            tally[sums.SHORT_CYCLES] += ran_short | (net < -DUST)
            net += due[period & ring]
            on_order -= due[period & ring]
            due[period & ring], ran_short = 0.0, False
        period += 1
    state.net, state.on_order, state.period, state.ran_short = net, on_order, period, ran_short
    tally[sums.PERIODS] += len(path)
    tally[sums.DEMAND] += demanded
    tally[sums.SHORT] += short
    tally[sums.STOCK] += stock / 2
    tally[sums.OVERFLOW] += overflow / 2
