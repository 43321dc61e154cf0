"""One fill-rate target for all items against a target for each, on the demand that came later.

    python -m benchmarks.catalogue_target FOLDER... [--items 100]

Policies are set from the year before each of the last six stretches of four weeks, with no shortage
cost, and replayed on that stretch. Each way is tried at several targets, and its cost read off at
the fill rate that `paper` really delivers with a 95% target for each item.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

import numpy as np

from benchmarks.histories import History, parser_for, policies_in, sample_of
from rq_engine import Rules
from rq_engine.backtest.later import replay_later
from rq_engine.coordination.search import find_price
from rq_engine.coordination.shortfall import typical_price
from rq_engine.domain.models import DEFAULT_MODEL, MODELS
from rq_engine.model import Problem, fit_batch, solve_batch

CASE = ("periodic", "lost_sales")
TARGETS = (0.8, 0.9, 0.95, 0.98, 0.995)
STRETCHES, STRETCH_DAYS, HISTORY_DAYS = 6, 28, 365
Way = Callable[[list[Problem], str, float], np.ndarray]


def each_item(problems: list[Problem], model: str, target: float) -> np.ndarray:
    aimed = [replace(each, rules=Rules(target_fill_rate=target)) for each in problems]
    return policies_in(solve_batch(fit_batch(aimed, model), *CASE))


def all_together(problems: list[Problem], model: str, target: float) -> np.ndarray:
    def fitted(price: float):
        return fit_batch([replace(each, shortage_price=price) for each in problems], model)

    items, solved = fitted(1).items, cache(lambda price: solve_batch(fitted(price), *CASE))

    def share_short(price: float) -> float:
        return 1 - np.average(solved(price).columns["expected_fill_rate"], weights=items["mean"])

    typical = typical_price(items, np.ones(len(items)), 1 - target)
    found = find_price(share_short, 1 - target, typical, [typical], may_be_free=False)
    return policies_in(solved(found.price))


def stretches(histories: list[History], lead_time: str) -> list[tuple[list[Problem], list]]:
    """For each, the problems of the items with 8 weeks of history, and their later demand."""
    days = histories[0].period_days
    length, past, found = STRETCH_DAYS // days, HISTORY_DAYS // days, []
    for back in range(STRETCHES, 0, -1):
        problems, later = [], []
        for history in histories:
            known = history.demand[: -back * length][-past:]
            if len(known) >= 2 * length and known.any():
                costs = replace(history.costs, shortage=None)
                problems.append(replace(history, demand=known, costs=costs).problem(lead_time))
                later.append(history.demand[-back * length :][:length])
        found.append((problems, later))
    return found


def delivered(cases: list, way: Way, model: str, target: float) -> tuple[float, float]:
    """The real fill rate, and the cost of ordering and keeping the stock."""
    demand = served = cost = 0.0
    for problems, later in cases:
        lots = np.random.default_rng(0).random(len(problems))
        policies = way(problems, model, target)
        for problem, policy, units, lot in zip(problems, policies, later, lots, strict=True):
            [outcome] = replay_later(problem, CASE, [policy], units, lot)
            demand, cost = demand + units.sum(), cost + outcome.cost_per_period
            served += units.sum() and units.sum() * outcome.fill_rate
    return served / demand, cost


def main() -> None:
    parser = parser_for(__doc__, 100)
    parser.add_argument("--lead-time", default="7-14")
    options = parser.parse_args()
    for folder in options.folders:
        histories = sample_of(folder, options, HISTORY_DAYS + STRETCHES * STRETCH_DAYS)
        cases, base = stretches(histories, options.lead_time), None
        print(f"\n{folder.name}, {len(histories)} items")
        for model in sorted(MODELS, key=lambda name: name != DEFAULT_MODEL):
            for way in (each_item, all_together):
                rates, costs = np.array([delivered(cases, way, model, t) for t in TARGETS]).T
                at = TARGETS.index(0.95)
                base = base or (rates[at], costs[at])
                nines = -np.log(np.maximum(1 - np.array([base[0], *rates]), 1e-6))
                same = np.interp(nines[0], nines[1:], costs, np.nan, np.nan)
                print(
                    f"  {model:8} {way.__name__:12} a 95% target serves {rates[at]:.1%}; "
                    f"serving {base[0]:.1%} costs {same / base[1]:.2f}"
                )


if __name__ == "__main__":
    main()
