"""Sets policies from the past alone, replays the demand that came, and checks the promises.

    python -m benchmarks.later_demand FOLDER... [--items 200] [--tuning] [--promotions]

The test is the last half year of a daily set, and the last year of a weekly or monthly one, less
its last eight weeks. --tuning takes the other half of the items, and the year before if there is
one: the constants of `adaptive` were chosen on that alone. --promotions marks featured weeks, past
and coming.
"""

import argparse
import zlib
from collections import defaultdict
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.catalogues import DAYS_OF_SPACE, Item, read_catalogue
from benchmarks.histories import LEAD_TIMES
from rq_engine import Rules
from rq_engine.backtest.rolling import replay_policies
from rq_engine.history.inactivity import while_on_sale
from rq_engine.library.arguments import problem_of
from rq_engine.model import DemandSeries, ForecastInputs, Problem, Status, fit_batch, solve_batch
from rq_engine.model.demand.pooling import pool_seasons
from rq_engine.model.evaluation import tally as sums
from rq_engine.model.evaluation.replay import cost_parts
from rq_engine.model.series import PERIOD_DAYS
from rq_engine.settings import Settings

TARGET = 0.95
_PAPER_TARGETS = (TARGET, 0.98, 0.995, 0.9995)
_LEAD_PERIODS = {
    "day": {"short": LEAD_TIMES["1-4"], "long": LEAD_TIMES["7-14"]},
    "week": {"short": {1: 1}, "long": {2: 0.5, 3: 0.5}},
    "month": {"short": {1: 1}, "long": {2: 0.5, 3: 0.5}},
}
SCENARIOS = (
    ("short", "periodic", "backlog"),
    ("long", "periodic", "lost_sales"),
    ("short", "continuous", "lost_sales"),
    ("long", "continuous", "backlog"),
)
# In periods: the test, the warm-up before it, the time between fits, and what is kept back.
_DESIGNS = {"day": (182, 28, 14, 0), "week": (52, 4, 2, 8), "month": (12, 3, 1, 0)}
_REPLAYS = 8


@dataclass
class Trial:
    catalogue: list[Item]
    size: int
    is_tuning: bool = False
    marks_promotions: bool = False
    settings: Settings = field(default_factory=Settings)

    def __post_init__(self) -> None:
        demand = self.catalogue[0].demand
        self.period, self.days = demand.period, PERIOD_DAYS[demand.period]
        test, warm_up, self.every, kept_back = _DESIGNS[self.period]
        test = min(test, round(0.25 * len(demand))) if self.period != "day" else test
        end = len(demand) - kept_back
        year = round(365 / self.days) if self.period == "day" else test
        self.end = end - year if self.is_tuning and end - year - test > year else end
        self.start = self.end - test
        self.dates = range(self.start - warm_up, self.end, self.every)
        known = [
            item
            for item in self.catalogue
            if item.launch <= self.dates[0] - 60 / self.days
            and self._past(item, self.dates[0], 365).observed_share.any()
            and np.nansum(self._past(item, self.dates[0], 365).observed) > 0
        ]
        known.sort(key=lambda item: zlib.crc32(item.sku.encode()))
        half = known[self.is_tuning :: 2] if len(known) > 20 else known
        self.items = half[: self.size]

    def _past(self, item: Item, date: int, days: int) -> DemandSeries:
        demand = item.demand
        if self.marks_promotions:
            demand = demand.masked(item.featured, Status.PROMOTED)
        return demand.between(max(date - round(days / self.days), item.launch), date)

    @cached_property
    def outlooks(self) -> dict[int, list[ForecastInputs]]:
        """For each fit, each item's. Seasons are pooled over the whole data set, as a run's are."""
        found = {}
        for date in self.dates:
            long, groups = {}, defaultdict(list)
            for item in self.catalogue:
                if item.launch < date:
                    past = self._past(item, date, self.settings.season_history_days)
                    long[item.sku] = while_on_sale(past)
                    groups[item.category].append(long[item.sku])
            overall = pool_seasons(list(long.values()))
            seasons = {name: pool_seasons(each, overall) for name, each in groups.items() if name}
            found[date] = [
                ForecastInputs(
                    seasons.get(item.category, overall),
                    long[item.sku],
                    promoted=1.0 * item.featured[date : date + 8 * self.marks_promotions],
                )
                for item in self.items
            ]
        return found

    def _problem(self, item: Item, lead_time: str, target: float | None) -> Problem:
        first = item.demand.between(item.launch, self.dates[0]).observed[-round(365 / self.days) :]
        space = item.capacity or round(DAYS_OF_SPACE * np.nanmean(first) / self.days)
        costs = replace(item.costs, shortage=None) if target else item.costs
        waits, rules = _LEAD_PERIODS[self.period][lead_time], Rules(target_fill_rate=target)
        return replace(problem_of([1], waits, costs, space, rules), demand=item.demand)

    def play(self, model: str, scenario: tuple[str, str, str], target: float | None) -> np.ndarray:
        """A row an item: the real cost, the promised cost, the units demanded and those short."""
        lead_time, *case = scenario
        problems = [self._problem(item, lead_time, target) for item in self.items]
        plans = np.empty((len(self.dates), len(problems), 3))
        for at, date in enumerate(self.dates):
            pasts = [
                replace(problem, demand=self._past(item, date, 365), forecast_inputs=outlook)
                for problem, item, outlook in zip(
                    problems, self.items, self.outlooks[date], strict=True
                )
            ]
            columns = solve_batch(fit_batch(pasts, model), *case).columns
            for column, name in enumerate(
                ("reorder_point", "order_quantity", "expected_cost_per_period")
            ):
                # With no demand to go on, the last policy stays.
                plans[at, :, column] = np.where(
                    np.isnan(columns[name]), plans[at - 1, :, column], columns[name]
                )
        rows = np.zeros((len(problems), 4))
        for row, problem in enumerate(problems):
            demand, periods = problem.series.observed, np.arange(self.dates[0], self.end)
            periods = periods[~np.isnan(demand[periods])]
            if (counted := periods >= self.start).any():
                plan = plans[(periods - self.dates[0]) // self.every, row]
                tallies = replay_policies(problem, *case, demand[periods], plan[:, :2], _REPLAYS)
                tally = tallies[counted].sum(axis=0)
                costs = sum(cost_parts(problem.costs, tally)), plan[counted, 2].sum()
                rows[row] = *costs, tally[sums.DEMAND], tally[sums.SHORT]
        return rows


def fill_rate(rows: np.ndarray) -> float:
    return float(1 - rows[:, 3].sum() / rows[:, 2].sum())


def cost_for_fill_rate(curve: list[np.ndarray], fill: float) -> float:
    """What the targets behind `curve` cost for that real fill rate; the last one's, beyond them."""
    shortfalls = [-np.log(max(1 - fill_rate(rows), 1e-9)) for rows in curve]
    costs = [np.log(rows[:, 0].sum()) for rows in curve]
    return float(np.exp(np.interp(-np.log(max(1 - fill, 1e-9)), shortfalls, costs)))


def judge(trial: Trial, scenario: tuple[str, str, str]) -> dict[str, float]:
    paper, adaptive = (trial.play(model, scenario, None) for model in ("paper", "adaptive"))
    curve = [trial.play("paper", scenario, target) for target in _PAPER_TARGETS]
    served = trial.play("adaptive", scenario, TARGET)
    return {
        "items": len(paper),
        "cost ÷ paper": adaptive[:, 0].sum() / paper[:, 0].sum(),
        "real ÷ promised": adaptive[:, 0].sum() / adaptive[:, 1].sum(),
        "(paper)": paper[:, 0].sum() / paper[:, 1].sum(),
        "95% serves": fill_rate(served),
        "(paper) ": fill_rate(curve[_PAPER_TARGETS.index(TARGET)]),
        "cost at equal fill": served[:, 0].sum() / cost_for_fill_rate(curve, fill_rate(served)),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--items", type=int, default=200)
    parser.add_argument("--tuning", action="store_true")
    parser.add_argument("--promotions", action="store_true")
    options, rows = parser.parse_args(), {}
    for folder in options.folders:
        trial = Trial(read_catalogue(folder), options.items, options.tuning, options.promotions)
        for scenario in SCENARIOS:
            rows[folder.name, " ".join(scenario)] = judge(trial, scenario)
    table = pd.DataFrame.from_dict(rows, orient="index")
    by_set = table.groupby(level=0, sort=False).mean()
    by_set.loc["mean"] = by_set.mean()
    print(table.round(3).to_string(), by_set.round(3).to_string(), sep="\n\n")


if __name__ == "__main__":
    main()
