"""All-units price breaks: solve each range of Q that has one price, and take the cheapest.

What is compared is the model's cost plus the price of the mean demand. A policy that loses sales
buys less, but that saves nothing: the shortage cost is the margin that remains after it.
"""

import numpy as np
from numpy.typing import NDArray

from rq_engine.model.demand.fitting import FittedBatch
from rq_engine.model.limits import fit_under_ceiling
from rq_engine.model.optimisation.steps import needs_simulation, optimise
from rq_engine.model.records import LIMITS_CONFLICT, MISSES_TARGET, PRICE_BREAK, Floats, Records


def price_ranges(items: Records, fitted: FittedBatch) -> tuple[Records, NDArray[np.int64]]:
    """A copy of each item for every price that it can pay, and the position of each one's item."""
    ranges = []
    for at, row in enumerate(items["row"].tolist()):
        rules = fitted.rules[row] if fitted.rules else None
        breaks = (rules and rules.breaks) or ((0, 0.0),)
        starts = [0, *(quantity for quantity, _ in breaks[1:]), np.inf]
        follows = bool(rules and rules.holding_follows_price)
        for start, end, (_, price) in zip(starts, starts[1:], breaks, strict=False):
            ranges.append((at, start, end, price, follows, price < breaks[0][1]))
    owner, start, end, price, follows, is_lower = np.array(ranges).reshape(-1, 6).T
    owner = owner.astype(np.int64)
    priced, low, step = items[owner], items["q_low"][owner], items["q_step"][owner]
    priced["q_high"] = np.minimum(priced["q_high"], low + step * (np.ceil((end - low) / step) - 1))
    priced["q_low"] = low + step * np.maximum(np.ceil((start - low) / step), 0)
    # A lower price saves capital cost, by the same amount in own and in rented space.
    is_scaled = price * follows > 0
    share = np.divide(price, priced["unit_cost"], out=np.ones(len(price)), where=is_scaled)
    priced["overflow"] += priced["holding"] * (share - 1)
    priced["holding"] *= share
    priced["overflow"] = np.maximum(priced["overflow"], priced["holding"])
    priced["unit_cost"] = price
    priced["flags"][is_lower > 0] |= PRICE_BREAK
    is_possible = priced["q_low"] <= priced["q_high"]
    priced = priced[is_possible]
    fit_under_ceiling(priced)
    return priced, owner[is_possible]


def purchases(items: Records) -> Floats:
    """What a period's demand costs to buy; 0 for an item with no price breaks."""
    return items["unit_cost"] * items["mean"]


def optimise_prices(items: Records, fitted: FittedBatch, method: str) -> Records:
    """As `optimise`. Leaves each item with the price that it pays, and the holding cost at that."""
    if not fitted.rules or not items["unit_cost"].any():
        return optimise(items, fitted, method)
    priced, owner = price_ranges(items, fitted)
    results = optimise(priced, fitted, method)
    costs = purchases(priced) + np.where(
        needs_simulation(priced),
        results["expected_cost_per_period"],
        results["model_cost_per_period"],
    )
    shortfall = np.fmax(priced["target_fill"] - results["expected_fill_rate"], 0)
    shortfall += np.fmax(priced["target_cycle"] - results["expected_cycle_service_level"], 0)
    is_at_odds = priced["flags"] & (LIMITS_CONFLICT | MISSES_TARGET) > 0
    order = np.lexsort((costs, shortfall, is_at_odds, owner))
    best = order[np.unique(owner[order], return_index=True)[1]]
    take_outcome(items, priced[best])
    return results[best]


def take_outcome(items: Records, solved: Records) -> None:
    """Give `items` the fields that solving has changed in their copies."""
    for name in ("unit_cost", "holding", "overflow", "flags", "fault"):
        items[name] = solved[name]
