"""Runs given demand through the reference dynamics, and keeps a record of each stretch."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from rq_engine.model.compiling import kernel
from rq_engine.model.demand.fitting import fit_samples
from rq_engine.model.evaluation import tally as sums
from rq_engine.model.evaluation.reference import opening_state, run
from rq_engine.model.evaluation.tally import TALLIES
from rq_engine.model.problem import Costs, InvalidProblemError, Problem, switches, whole_number
from rq_engine.model.records import Arrays, Floats, Records, lead_of

NET, ON_ORDER = TALLIES, TALLIES + 1
"""A stretch's record is its tally, then these two as the stretch leaves them."""


@kernel
def _trace(
    items: Records, arrays: Arrays, path: Floats, plan: Floats, on_hand: float, seed: int
) -> Floats:
    item, start = items[0], 0
    stock = opening_state(on_hand, lead_of(item, arrays), seed)
    records = np.zeros((len(plan), TALLIES + 2))
    for at in range(len(plan)):
        end = start + int(plan[at, 0])
        run(item, stock, path[start:end], (plan[at, 1], plan[at, 2]), records[at])
        records[at, NET], records[at, ON_ORDER] = stock.state[0].net, stock.state[0].on_order
        start = end
    return records


def trace(
    items: Records, arrays: Arrays, path: Floats, plan: Floats, on_hand: float, seed: int
) -> Floats:
    """Run the one item of `items` through `path`, from `on_hand` and nothing on order.

    `plan` has a row for each stretch: its number of periods, R and Q.
    """
    items = items.copy()
    items["largest"] = path.max(initial=0)
    items["is_whole"] = (path == np.floor(path)).all()
    path, plan = (np.require(array, np.float64, ["C", "W"]) for array in (path, plan))
    return _trace(items, arrays, path, plan, float(on_hand), whole_number("seed", seed, 0))


def cost_parts(costs: Costs, tally: Floats) -> list[Any]:
    """The ordering, holding, shortage and overflow cost of a tally, or of a column of tallies."""
    return [
        costs.ordering * tally[sums.ORDERS],
        costs.holding * (tally[sums.STOCK] - tally[sums.OVERFLOW]),
        (costs.shortage or 0) * tally[sums.SHORT],
        costs.overflow * tally[sums.OVERFLOW],
    ]


def checked_policy(reorder_point: float, order_quantity: float) -> tuple[int, int]:
    return (
        whole_number("reorder_point", reorder_point, -1),
        whole_number("order_quantity", order_quantity, 1),
    )


def one_item(problem: Problem, review: str, stockout: str) -> tuple[Records, Arrays]:
    """The problem laid out for `trace`."""
    items, arrays, errors, _ = fit_samples([problem], is_solving=False)
    if errors:
        raise InvalidProblemError(errors[0])
    items["is_periodic"], items["loses_sales"] = switches(review, stockout)
    return items, arrays


@dataclass(frozen=True, eq=False)
class Replay:
    """A policy run through a history. Each array has an entry a period."""

    demand: Floats
    opening_stock: Floats
    closing_stock: Floats
    """On hand. Under periodic review, before that evening's deliveries."""
    position: Floats
    """On hand and on order less backlog, after the period's orders."""
    ordered_units: Floats
    received_units: Floats
    short_units: Floats


def replay(
    problem: Problem,
    review: str,
    stockout: str,
    reorder_point: float,
    order_quantity: float,
    *,
    seed: int = 0,
) -> Replay:
    """Run the problem's own history, from R + Q on hand. An excluded period has no demand."""
    items, arrays = one_item(problem, review, stockout)
    point, quantity = checked_policy(reorder_point, order_quantity)
    demand = np.nan_to_num(problem.series.observed)
    plan = np.tile([1.0, point, quantity], (len(demand), 1))
    records = trace(items, arrays, demand, plan, point + quantity, seed)
    net, on_order, ordered = records[:, NET], records[:, ON_ORDER], records[:, sums.ORDERED]
    opening = np.maximum(np.append(point + quantity, net[:-1]), 0.0)
    return Replay(
        demand=demand,
        opening_stock=opening,
        closing_stock=np.maximum(opening - demand if review == "periodic" else net, 0.0),
        position=net + on_order,
        ordered_units=ordered,
        received_units=ordered - np.diff(on_order, prepend=0.0),
        short_units=records[:, sums.SHORT],
    )
