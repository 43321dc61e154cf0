"""Rolling backtests on real histories: each contender's cost, with the paper model's as 1.

    python -m benchmarks.backtest FOLDER... [--items 200] [--test-days 182] [--refit-days 7]

"total" divides the items' summed costs; "per item" is the mean of the items' own ratios.
"""

from contextlib import suppress
from itertools import product

import numpy as np
import pandas as pd

from benchmarks.histories import LEAD_TIMES, parser_for, sample_of
from rq_engine.backtest import ItemBacktest, backtest_item, summarise_backtests


def ratios(tests: list[ItemBacktest]) -> dict[str, float]:
    summary = summarise_backtests(tests)
    total, difference = summary.outcomes, summary.differences[-1]
    base = total["paper"].cost_per_period
    each = np.array(
        [
            t.outcomes["adaptive"].cost_per_period / t.outcomes["paper"].cost_per_period
            for t in tests
        ]
    )
    return {
        "items": len(tests),
        "adaptive total": total["adaptive"].cost_per_period / base,
        "±": (difference.high - difference.mean) / base,
        "per item": each.mean(),
        "items cheaper": (each < 1).mean(),
        "spreadsheet total": total["spreadsheet"].cost_per_period / base,
        "paper fill": total["paper"].fill_rate,
        "adaptive fill": total["adaptive"].fill_rate,
    }


def main() -> None:
    parser = parser_for(__doc__, items=200)
    parser.add_argument("--review", default="periodic")
    for name, days in (("history", 365), ("test", 182), ("refit", 7)):
        parser.add_argument(f"--{name}-days", type=int, default=days)
    options, rows = parser.parse_args(), {}
    for folder in options.folders:
        histories = sample_of(folder, options, options.history_days + options.test_days)
        period = histories[0].period_days
        design = {
            "history_periods": options.history_days // period,
            "refit_every": max(options.refit_days // period, 1),
            "test_periods": options.test_days // period,
        }
        for lead_time, stockout in product(LEAD_TIMES, ("backlog", "lost_sales")):
            tests = []
            for history in histories:
                with suppress(ValueError):  # Too young to test.
                    problem = history.problem(lead_time)
                    tests.append(backtest_item(problem, options.review, stockout, **design))
            rows[folder.name, lead_time, stockout] = ratios(tests)
    table = pd.DataFrame.from_dict(rows, orient="index")
    table.loc[("mean", "", ""), :] = table.mean()
    print(table.round(3).to_string())


if __name__ == "__main__":
    main()
