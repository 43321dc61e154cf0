"""Replays weekly refreshes on later demand, with and without min_saving_share.

    python -m benchmarks.churn FOLDER... [--items 200] [--tuning]

The items, the test and --tuning are those of `later_demand`. The model is `adaptive`.
"""

import argparse
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.catalogues import read_catalogue
from benchmarks.later_demand import SCENARIOS, TARGET, Trial, fill_rate
from rq_engine.backtest.rolling import replay_policies
from rq_engine.domain.inputs import ItemParameters
from rq_engine.domain.policy import DemandEstimate
from rq_engine.model import ForecastInputs, Problem, fit_batch
from rq_engine.model.evaluation import tally as sums
from rq_engine.model.evaluation.replay import cost_parts
from rq_engine.policy.context import Case
from rq_engine.policy.costing import Solver
from rq_engine.policy.items import Item
from rq_engine.policy.stability import Previous, kept_policies, kept_quantities, with_kept_risks
from rq_engine.settings import Settings

_REPLAYS = 16


def weekly(trial: Trial) -> Trial:
    trial.every = max(round(7 / trial.days), 1)
    trial.dates = range(trial.dates[0], trial.end, trial.every)
    return trial


def steady_inputs(trial: Trial) -> dict[int, list[ForecastInputs]]:
    """The trial's forecast inputs, with pooled risks kept from one refresh to the next."""
    found, last = {}, trial.outlooks[trial.dates[0]]
    for date in trial.dates:
        found[date] = last = [
            replace(new, seasons=with_kept_risks(new.seasons, old.seasons))
            for new, old in zip(trial.outlooks[date], last, strict=True)
        ]
    return found


def publish(trial: Trial, problems: list[Problem], case: Case, share: float) -> np.ndarray:
    """R and Q by refresh and item. With no demand to go on, the last policy stays."""
    inputs = steady_inputs(trial) if share else trial.outlooks
    pairs: dict[int, tuple[float, float]] = {}
    plans, unused = [], DemandEstimate("own", 1.0, 0, 0.0)
    for date in trial.dates:
        items = []
        for problem, item, own in zip(problems, trial.items, inputs[date], strict=True):
            past = replace(problem, demand=trial._past(item, date, 365), forecast_inputs=own)
            parameters = ItemParameters(sku=item.sku, location="")
            items.append(Item(parameters, unused, 1.0, past, past.series.observed, (), ()))
        fitted = fit_batch([item.problem for item in items], "adaptive")
        solver = Solver(items, fitted, case, trial.days)
        best = solver.best(range(len(items)), "sweep").figures
        previous = {row: Previous(pairs[row]) for row in best if share and row in pairs}
        kept = kept_policies(solver, best, previous, share)
        moving = {row: old for row, old in previous.items() if row not in kept}
        chosen = best | kept | kept_quantities(solver, best, moving, share)
        pairs |= {row: figures.pair for row, figures in chosen.items()}
        plans.append([pairs[row] for row in range(len(items))])
    return np.array(plans)


def replay(trial: Trial, problems: list[Problem], case: Case, plans: np.ndarray) -> np.ndarray:
    """A row an item: the real cost, the stock, the units demanded and those short."""
    rows = np.zeros((len(problems), 4))
    for row, problem in enumerate(problems):
        demand, periods = problem.series.observed, np.arange(trial.dates[0], trial.end)
        periods = periods[~np.isnan(demand[periods])]
        if (counted := periods >= trial.start).any():
            plan = plans[(periods - trial.dates[0]) // trial.every, row]
            tally = replay_policies(problem, *case, demand[periods], plan, _REPLAYS)[counted].sum(0)
            cost = sum(cost_parts(problem.costs, tally))
            rows[row] = cost, *tally[[sums.STOCK, sums.DEMAND, sums.SHORT]]
    return rows


def judge(trial: Trial, scenario: tuple[str, str, str], target: float | None) -> dict[str, float]:
    case, share = scenario[1:], Settings(model="adaptive").saving_share
    problems = [trial._problem(item, scenario[0], target) for item in trial.items]
    plans = [publish(trial, problems, case, each) for each in (share, 0)]
    on, off = (replay(trial, problems, case, plan) for plan in plans)
    is_tested = np.array(trial.dates[1:]) >= trial.start
    moved, moved_off = (np.diff(plan, axis=0)[is_tested] != 0 for plan in plans)
    return {
        "items": len(problems),
        "change": np.median(moved.any(axis=2).mean(axis=1)),
        "(off)": np.median(moved_off.any(axis=2).mean(axis=1)),
        "Q changes": np.median(moved[..., 1].mean(axis=1)),
        "cost ÷ off": on[:, 0].sum() / off[:, 0].sum(),
        "stock ÷ off": on[:, 1].sum() / off[:, 1].sum(),
        "fill, points": 100 * (fill_rate(on) - fill_rate(off)),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--items", type=int, default=200)
    parser.add_argument("--tuning", action="store_true")
    options, rows = parser.parse_args(), {}
    for folder in options.folders:
        trial = weekly(Trial(read_catalogue(folder), options.items, options.tuning))
        for objective, target in (("shortage cost", None), ("target", TARGET)):
            for scenario in SCENARIOS:
                rows[folder.name, objective, " ".join(scenario)] = judge(trial, scenario, target)
    table = pd.DataFrame.from_dict(rows, orient="index")
    means = table.groupby(level=[0, 1], sort=False).mean()
    print(table.round(3).to_string(), means.round(3).to_string(), sep="\n\n")


if __name__ == "__main__":
    main()
