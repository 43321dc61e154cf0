"""The engine's speed: on the paper's example beside stockpyl, and for a catalogue.

.tools/bin/uv pip install --no-deps stockpyl
python -m benchmarks.engine [--items 2000]
"""

import argparse
import time
import timeit
from collections.abc import Callable
from functools import partial
from importlib.resources import files

import numpy as np
import pandas as pd
from stockpyl.rq import r_q_eil_approximation

from benchmarks.histories import LEAD_TIMES
from rq_engine import Costs, solve_all
from rq_engine.demo import mixed_demand
from rq_engine.demo.catalogue import make_items
from rq_engine.model import CASES, Problem, fit_batch, solve_batch


def paper_example() -> None:
    with files("rq_engine.demo").joinpath("paper_example.csv").open() as file:
        demand = pd.read_csv(file)["quantity"].to_numpy()
    ours = partial(solve_all, demand, LEAD_TIMES["1-4"], Costs(12.55, 0.012, 4, 0.104), 3300)
    calls: dict[str, Callable[[], object]] = {
        "stockpyl, one case": partial(
            r_q_eil_approximation, 0.012, 4, 12.55, demand.mean(), demand.std(), 2.18
        ),
        "fit and four cases, sweep": ours,
        "the same with expected figures": lambda: [policy.expected for policy in ours()],
        "fit and four cases, iteration": partial(ours, method="iteration"),
    }
    # Taking turns gives each the same share of the machine's quiet moments.
    turns = [
        [timeit.timeit(call, number=1) for call in calls.values() for _ in range(5)]
        for _ in range(60)
    ]
    seconds = dict(zip(calls, np.reshape(turns, (60, -1, 5)).min(axis=(0, 2)), strict=True))
    exhaustive = partial(ours, method="exhaustive")
    seconds["fit and four cases, exhaustive"] = min(timeit.repeat(exhaustive, number=1, repeat=2))
    for name, taken in seconds.items():
        print(f"{name:32} {1000 * taken:9.2f} ms {seconds['stockpyl, one case'] / taken:8.3f} x")


def mixed_problems(count: int) -> list[Problem]:
    rng = np.random.default_rng(1)
    demands = [row[np.argmax(row > 0) :] for row in mixed_demand(count, 365, 1).astype(float)]
    means = np.array([demand.mean() for demand in demands])
    items = pd.concat(make_items(means[at : at + 240], rng) for at in range(0, count, 240))
    problems = []
    for demand, item in zip(demands, items.to_dict("records"), strict=True):
        waits = np.round(item["lead_time_days"] * rng.lognormal(0.05, 0.25, 30)).astype(int)
        holding, overflow = item["holding_cost_per_day"], item["overflow_cost_per_day"]
        costs = Costs(item["ordering_cost"], holding, item["shortage_cost"], overflow)
        capacity = None if np.isnan(item["storage_capacity"]) else item["storage_capacity"]
        problems.append(Problem(demand, np.bincount(waits) / len(waits), costs, capacity))
    return problems


def catalogue(count: int) -> None:
    problems = mixed_problems(count)
    for model in ("paper", "adaptive"):
        for batch in (problems[:40], problems):  # The first loads the kernels.
            start = time.process_time()
            fitted = fit_batch(batch, model)
            for case in CASES:
                solve_batch(fitted, *case)
        taken, size = time.process_time() - start, sum(array.nbytes for array in fitted.arrays)
        print(
            f"{model}: {1000 * taken / count:.2f} ms of CPU an item, fitted in {size / 1e6:.0f} MB"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--items", type=int, default=2_000)
    paper_example()
    catalogue(parser.parse_args().items)


if __name__ == "__main__":
    main()
