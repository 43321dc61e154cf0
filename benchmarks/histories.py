"""Real demand histories for the model's benchmarks, and a simulation to judge policies by.

A data folder holds demand.csv.gz (sku, date, quantity) and items.csv (sku, ordering_cost,
holding_cost_per_day, shortage_cost, overflow_cost_per_day, storage_capacity). Without items.csv,
every item gets the costs of a price of 5 and space for 23 days.
"""

import argparse
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from rq_engine import Costs, Rules, Simulation, simulate
from rq_engine.library.arguments import problem_of
from rq_engine.model import Problem

LEAD_TIMES = {
    "1-4": {1: 0.365, 2: 0.234, 3: 0.257, 4: 0.144},
    "7-14": dict.fromkeys(range(7, 15), 1 / 8),
}
_COSTS = ["ordering_cost", "holding_cost_per_day", "shortage_cost", "overflow_cost_per_day"]
_ASSUMED = (5.0, 2.5 / 365, 2.0, 8.7 * 2.5 / 365)


@dataclass(frozen=True)
class History:
    """Demand from the first sale on. Costs with a duration are per period."""

    demand: np.ndarray
    costs: Costs
    capacity: float
    period_days: int

    def lead_time(self, name: str) -> dict[float, float]:
        return {days / self.period_days: share for days, share in LEAD_TIMES[name].items()}

    def problem(self, lead_time: str, rules: Rules | None = None) -> Problem:
        return problem_of(self.demand, self.lead_time(lead_time), self.costs, self.capacity, rules)


def parser_for(description: str | None, items: int) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("folders", nargs="+", type=Path)
    parser.add_argument("--items", type=int, default=items, help="a random sample from each folder")
    parser.add_argument("--seed", type=int, default=1)
    return parser


def read_histories(folder: Path, days: int) -> Iterator[History]:
    """The last `days` of each item that sold in them. A negative total counts as no demand."""
    text = {"dtype": {"sku": str}, "keep_default_na": False}
    rows = pd.read_csv(folder / "demand.csv.gz", parse_dates=["date"], **text)
    table = rows.pivot_table("quantity", "sku", "date", aggfunc="sum")
    period = int(table.columns.to_series().diff().dt.days.median())
    if period == 1:
        table = table.reindex(columns=pd.date_range(table.columns[0], table.columns[-1]))
    listed = (folder / "items.csv").exists()
    items = pd.read_csv(folder / "items.csv", **text).set_index("sku") if listed else None
    for sku, demand in zip(table.index, table.fillna(0).clip(lower=0).to_numpy(float), strict=True):
        demand = demand[np.argmax(demand > 0) :][-(days // period) :]
        if items is None:
            costs, capacity = _ASSUMED, round(23 * demand.mean() / period)
        else:
            *costs, capacity = items.loc[sku, [*_COSTS, "storage_capacity"]].astype(float)
        ordering, holding, shortage, overflow = costs
        if demand.any() and holding > 0:
            per_period = Costs(ordering, holding * period, shortage, overflow * period)
            yield History(demand, per_period, capacity, period)


def sample_of(folder: Path, options: argparse.Namespace, days: int = 365) -> list[History]:
    histories = list(read_histories(folder, days))
    order = np.random.default_rng(options.seed).permutation(len(histories))
    return [histories[at] for at in order[: options.items]]


def shuffled(demand: np.ndarray, periods: int, seed: int) -> np.ndarray:
    """Copies of a history in random order: independent periods, with exactly its frequencies."""
    return np.random.default_rng(seed).permutation(np.tile(demand, -(-periods // len(demand))))


def run_through(
    path: np.ndarray, history: History, lead_time: str, case: tuple[Any, Any], policy: Any
) -> Simulation:
    """The period-by-period simulator, which the tests check against plain Python."""
    terms = history.lead_time(lead_time), history.costs, history.capacity
    return simulate(*policy, path, *terms, *case, replay=True)


def policies_in(solutions: Any) -> np.ndarray:
    return np.column_stack(
        [solutions.columns[name] for name in ("reorder_point", "order_quantity")]
    )
