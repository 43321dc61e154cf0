"""Sets policies from a year of made-up demand that never changes, and judges them on its true law.

    python -m benchmarks.stationary [--items 40] [--seed 1]

Each policy aims at a fill rate of 97%, and is simulated on a long run of fresh demand. The best
policy is the cheapest that serves 97% of that run. An item is fitted alone, as in the library, and
in a catalogue of its kind.
"""

import argparse
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from benchmarks.catalogues import ASSUMED_COSTS
from rq_engine import Costs, Rules
from rq_engine.library.arguments import problem_of
from rq_engine.model import ForecastInputs, Problem, fit_batch, solve_batch
from rq_engine.model.demand.pooling import pool_seasons
from rq_engine.model.evaluation import tally as sums
from rq_engine.model.evaluation.replay import cost_parts, one_item, trace

TARGET = 0.97
_CASE = "continuous", "backlog"
_COSTS = Costs(*ASSUMED_COSTS[:2], None, ASSUMED_COSTS[1])
_HISTORY_DAYS = 365


def _promoted(rng: np.random.Generator, days: int) -> np.ndarray:
    """0.7 a day, and four times that in one week of eight, unannounced."""
    lifts = np.where(rng.random(days // 7 + 1) < 1 / 8, 4, 1)
    return rng.poisson(0.7 * lifts.repeat(7)[:days])


KINDS: dict[str, Callable[[np.random.Generator, int], np.ndarray]] = {
    "steady": lambda rng, days: rng.poisson(10, days),
    "slow": lambda rng, days: rng.poisson(0.15, days),
    "erratic": lambda rng, days: np.ceil(rng.lognormal(2, 1, days)),
    "lumpy": lambda rng, days: rng.negative_binomial(0.15, 0.15 / 40.15, days),
    "lumpy and rare": lambda rng, days: (
        (rng.random(days) < 0.15) * np.ceil(rng.lognormal(3, 0.9, days))
    ),
    "slow, with promotions": _promoted,
}


@dataclass
class Trial:
    kind: str
    lead_days: int
    items: int = 40
    seed: int = 1
    future_days: int = 100_000

    def __post_init__(self) -> None:
        rng, draw = np.random.default_rng(self.seed), KINDS[self.kind]
        rules = Rules(target_fill_rate=TARGET)
        self.future = 1.0 * draw(rng, self.future_days)
        self.problems = [
            problem_of(draw(rng, _HISTORY_DAYS), self.lead_days, _COSTS, None, rules)
            for _ in range(self.items)
        ]
        self._laid_out = one_item(self.problems[0], *_CASE)

    def outcome(self, point: float, quantity: float) -> tuple[float, float]:
        """A policy's real cost a day, and its real fill rate."""
        plan = np.array([[self.future_days, point, quantity]])
        tally = trace(*self._laid_out, self.future, plan, point + quantity, self.seed)[0]
        cost = sum(cost_parts(_COSTS, tally)) / self.future_days
        return cost, 1 - tally[sums.SHORT] / tally[sums.DEMAND]

    def least_point(self, quantity: float) -> int:
        """The least R that really meets the target with this Q, by bisection."""
        low, high = -1, int(20 * self.future.mean() * (self.lead_days + 30))
        while high - low > 1:
            middle = (low + high) // 2
            is_enough = self.outcome(middle, quantity)[1] >= TARGET
            low, high = (low, middle) if is_enough else (middle, high)
        return high

    @cached_property
    def least_cost(self) -> float:
        economic = np.sqrt(2 * _COSTS.ordering * self.future.mean() / _COSTS.holding)
        quantities = np.ceil(economic * np.array([0.9, 1.1, 1.3, 1.6, 2]))
        return min(self.outcome(self.least_point(each), each)[0] for each in quantities)

    def in_catalogue(self) -> list[Problem]:
        inputs = ForecastInputs(pool_seasons([problem.series for problem in self.problems]))
        return [replace(problem, forecast_inputs=inputs) for problem in self.problems]

    def judge(self, problems: list[Problem], model: str = "adaptive") -> tuple[float, float]:
        """The items' mean cost over the best policy's, and their mean fill rate."""
        columns = solve_batch(fit_batch(problems, model), *_CASE, expected=False).columns
        policies = zip(columns["reorder_point"], columns["order_quantity"], strict=True)
        cost, fill_rate = np.mean([self.outcome(*policy) for policy in policies], axis=0)
        return cost / self.least_cost, fill_rate


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--items", type=int, default=40)
    parser.add_argument("--seed", type=int, default=1)
    options, rows = parser.parse_args(), {}
    for kind in KINDS:
        for lead_days in (7, 30):
            trial = Trial(kind, lead_days, options.items, options.seed)
            alone, pooled = trial.judge(trial.problems), trial.judge(trial.in_catalogue())
            rows[kind, lead_days] = *alone, *pooled, *trial.judge(trial.problems, "paper")
    fits = ["alone", "in a catalogue", "paper"]
    columns = pd.MultiIndex.from_product([fits, ["cost ÷ best", "serves"]])
    print(pd.DataFrame(rows.values(), pd.Index(rows), columns).round(3).to_string())


if __name__ == "__main__":
    main()
