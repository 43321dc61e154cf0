"""The expected cost and fill rate of published policies against a long simulation.

python -m benchmarks.accuracy FOLDER... [--model adaptive] [--items 100] [--periods 3000000]
"""

from collections.abc import Iterator
from typing import Any

import pandas as pd

from benchmarks.histories import (
    LEAD_TIMES,
    History,
    parser_for,
    policies_in,
    run_through,
    sample_of,
    shuffled,
)
from rq_engine import simulate
from rq_engine.model import CASES, fit_batch, solve_batch


def errors(history: History, model: str, periods: int, seed: int) -> Iterator[dict[str, Any]]:
    path = shuffled(history.demand, periods, seed) if model == "paper" else None
    for lead_time in LEAD_TIMES:
        fitted = fit_batch([history.problem(lead_time)], model)
        for case in CASES:
            solutions = solve_batch(fitted, *case)
            (policy,), claimed = policies_in(solutions), solutions.columns
            if path is None:
                terms = (
                    history.demand,
                    history.lead_time(lead_time),
                    history.costs,
                    history.capacity,
                )
                real = simulate(*policy, *terms, *case, model, days=periods, seed=seed)
            else:
                real = run_through(path, history, lead_time, case, policy)
            yield {
                "case": " ".join(case),
                "cost": 100 * (claimed["expected_cost_per_period"][0] / real.cost_per_day - 1),
                "fill": 100 * (claimed["expected_fill_rate"][0] - real.fill_rate),
                "formula": 100 * (claimed["model_cost_per_period"][0] / real.cost_per_day - 1),
            }


def summary(rows: pd.DataFrame) -> pd.Series:
    return pd.Series(
        {
            "rows": len(rows),
            "cost within 2%": 100 * (rows["cost"].abs() <= 2).mean(),
            "fill within 0.5": 100 * (rows["fill"].abs() <= 0.5).mean(),
            "cost bias %": rows["cost"].mean(),
            "worst cost %": rows["cost"].abs().max(),
            "worst fill": rows["fill"].abs().max(),
            "model_cost bias %": rows["formula"].mean(),
        }
    )


def main() -> None:
    parser = parser_for(__doc__, items=100)
    parser.add_argument("--model", default="paper")
    parser.add_argument("--periods", type=int, default=3_000_000)
    options = parser.parse_args()
    rows = pd.DataFrame(
        row | {"data": folder.name}
        for folder in options.folders
        for seed, history in enumerate(sample_of(folder, options))
        for row in errors(history, options.model, options.periods, seed)
    )
    tables = [rows.groupby(by).apply(summary, include_groups=False) for by in ("data", "case")]
    print(pd.concat([*tables, summary(rows).to_frame("all").T]).round(2).to_string())


if __name__ == "__main__":
    main()
