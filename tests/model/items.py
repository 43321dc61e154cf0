"""Items of the kinds that a catalogue holds, each as (demand, lead_time, costs, capacity)."""

import numpy as np

from rq_engine import Costs, simulate
from rq_engine.demo import mixed_demand
from rq_engine.library.arguments import problem_of

COSTS = Costs(ordering=5, holding=0.007, shortage=2, overflow=0.06)
LEAD_TIMES = [{1: 0.4, 2: 0.2, 4: 0.4}, dict.fromkeys(range(7, 15), 1 / 8), {0: 0.3, 3: 0.7}]


def catalogue(count, seed=0):
    items = []
    for at, row in enumerate(mixed_demand(count, 365, seed)):
        demand = row[np.argmax(row > 0) :].astype(float)
        items.append((demand, LEAD_TIMES[at % 3], COSTS, round(23 * demand.mean())))
    return items


def as_problem(item, rules=None):
    return problem_of(*item, rules)


def long_run(policy, item, days=400_000, rules=None):
    """Simulate a policy on copies of the item's history in random order."""
    demand, *terms = item
    path = np.random.default_rng(5).permutation(np.tile(demand, days // len(demand)))
    numbers = policy.reorder_point, policy.order_quantity
    return simulate(
        *numbers, path, *terms, policy.review, policy.stockout, rules=rules, replay=True
    )
