"""The CPU time of each ordinary kind of item against the usual one, and a search for the slowest.

    python -m benchmarks.kinds [--items 200] [--search 40] [--seed 1]

An item is fitted and solved in four cases, with its expected figures. The usual item is the mean
of the demo's mixed catalogue, and each kind is that catalogue with one thing changed.
"""

import argparse
import time
from collections.abc import Callable
from dataclasses import replace

import numpy as np
import pandas as pd

from benchmarks.engine import mixed_problems
from rq_engine.domain.models import MODELS
from rq_engine.model import CASES, Problem, Rules, fit_batch, solve_batch
from rq_engine.model.records import MAX_LEAD_PERIODS, MAX_REVIEW_PERIODS

_PASSES = 4
"""A kind's quickest pass counts. The first one also loads the kernels."""


def with_costs(problem: Problem, **costs: float | None) -> Problem:
    return replace(problem, costs=replace(problem.costs, **costs))


def with_rules(problem: Problem, **rules: object) -> Problem:
    return replace(problem, rules=replace(problem.rules, **rules))


def one_for_one(problem: Problem) -> Problem:
    """Weekly periods, a lead time of two, and what was sold is ordered again at no cost."""
    weeks = np.resize(problem.demand, 364).reshape(-1, 7).sum(axis=1)
    weekly = with_costs(problem, ordering=0, holding=0.2, shortage=1, overflow=0.2)
    return replace(weekly, demand=weeks, lead_time=np.array([0, 0, 1.0]), capacity=None)


def high_volume(problem: Problem, factor: float = 1_000) -> Problem:
    demand = np.random.default_rng(0).poisson(problem.demand * factor).astype(float)
    return replace(problem, demand=demand, capacity=problem.capacity and problem.capacity * factor)


def waiting(problem: Problem, shortest: int, longest: int) -> Problem:
    waits = np.arange(shortest, longest + 1)
    return replace(problem, lead_time=np.bincount(waits) / len(waits))


def seasonal(problem: Problem) -> Problem:
    season = 1 + 0.9 * np.sin(np.arange(len(problem.demand)) * 2 * np.pi / 365)
    return replace(problem, demand=np.ceil(problem.demand * season))


def with_breaks(problem: Problem) -> Problem:
    price, week = problem.costs.holding * 365 / 0.25, 7 * problem.demand.mean() + 1
    breaks = {0: price, 3 * week: 0.98 * price, 8 * week: 0.96 * price, 20 * week: 0.95 * price}
    return with_rules(problem, price_breaks=breaks, holding_follows_price=True)


KINDS: dict[str, Callable[[Problem], Problem]] = {
    "usual": lambda problem: problem,
    "one for one, weekly": one_for_one,
    "no ordering cost": lambda problem: with_costs(problem, ordering=0),
    "fill rate of 98%": lambda p: with_rules(with_costs(p, shortage=None), target_fill_rate=0.98),
    "the same, and a shortage cost": lambda problem: with_rules(problem, target_fill_rate=0.98),
    "cycle service level of 95%": lambda problem: with_rules(
        with_costs(problem, shortage=None), target_cycle_service_level=0.95
    ),
    "1,000 times the volume": high_volume,
    "lead time of 60 to 150 days": lambda problem: waiting(problem, 60, 150),
    "lead time of 0 to 2 days": lambda problem: waiting(problem, 0, 2),
    "weekly review, packs of 12": lambda problem: replace(problem, rules=Rules(12, None, None, 7)),
    "shelf life of 21 days": lambda problem: with_rules(problem, shelf_life_days=21),
    "three price breaks": with_breaks,
    "a season": seasonal,
}


def milliseconds(problems: list[Problem], model: str) -> float:
    start = time.process_time()
    fitted = fit_batch(problems, model)
    for case in CASES:
        solve_batch(fitted, *case)
    return 1000 * (time.process_time() - start) / len(problems)


def random_item(problem: Problem, rng: np.random.Generator) -> tuple[Problem, str]:
    """Anything within the stated limits, however odd, and a description of it."""

    def up_to(most: float) -> float:
        return most ** rng.random() if rng.random() < 0.5 else 1

    volume, longest, review = up_to(1e6), int(up_to(MAX_LEAD_PERIODS)), up_to(MAX_REVIEW_PERIODS)
    ordering, shortage = rng.choice([0, 1, 1]) * up_to(1e3), up_to(1e4) / 10
    target = rng.choice(["", "target_fill_rate", "target_cycle_service_level"])
    rules = {"review_period": int(review)} | ({target: 1 - 0.1 / up_to(100)} if target else {})
    problem = waiting(high_volume(problem, volume), int(longest * rng.random()), longest)
    problem = with_rules(with_costs(problem, ordering=ordering, shortage=shortage), **rules)
    terms = {"demand": problem.demand.mean(), "lead": longest, "CP": ordering, "CS": shortage}
    return problem, ", ".join(f"{name} {value:.4g}" for name, value in (terms | rules).items())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--items", type=int, default=200)
    parser.add_argument("--search", type=int, default=40, help="how many random items to try")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    usual, rng = mixed_problems(options.items), np.random.default_rng(options.seed)
    kinds = {name: [kind(problem) for problem in usual] for name, kind in KINDS.items()}
    table = pd.DataFrame()
    for model in MODELS:
        passes = [
            {name: milliseconds(problems, model) for name, problems in kinds.items()}
            for _ in range(_PASSES)
        ]
        table[f"{model} ms"] = taken = pd.DataFrame(passes).min()
        table[f"{model} times"] = taken / taken["usual"]
    print(table.round(2).to_string())
    odd = [random_item(usual[at % len(usual)], rng) for at in range(options.search)]
    for model in MODELS if odd else ():
        times = sorted((milliseconds([problem], model), words) for problem, words in odd)
        print(
            f"{model}: of {len(odd)} random items, the median is {times[len(odd) // 2][0]:.1f} ms"
        )
        for taken, words in times[:-4:-1]:
            print(
                f"{taken:8.0f} ms {taken / table.loc['usual', f'{model} ms']:6.0f} times: {words}"
            )


if __name__ == "__main__":
    main()
