"""Whether policies with a service target, and no shortage cost, reach it without padding.

    python -m benchmarks.targets FOLDER... [--model adaptive] [--items 30] [--periods 1000000]

A policy is padded if one with R lower by a tenth (at least 1) also reaches the target, for less.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import cycle, product
from typing import Any

import pandas as pd

from benchmarks.histories import LEAD_TIMES, History, parser_for, run_through, sample_of, shuffled
from rq_engine import Rules, simulate, solve
from rq_engine.model import CASES

_TARGETS = list(product(("fill_rate", "cycle_service_level"), (0.90, 0.95, 0.99)))


def verdicts(
    history: History, lead_time: str, model: str, periods: int
) -> Iterator[dict[str, Any]]:
    history = replace(history, costs=replace(history.costs, shortage=None))
    terms = history.demand, history.lead_time(lead_time), history.costs, history.capacity
    path = shuffled(history.demand, periods, 0)

    def run(case: Any, *policy: int) -> Any:
        if model == "paper":
            return run_through(path, history, lead_time, case, policy)
        return simulate(*policy, *terms, *case, model, days=periods)

    for case, (measure, target) in product(CASES, _TARGETS):
        policy = solve(*terms, *case, model, rules=Rules(**{f"target_{measure}": target}))
        point, quantity = policy.reorder_point, policy.order_quantity
        real, is_padded = run(case, point, quantity), False
        if point > 0:
            lower = run(case, point - max(point // 10, 1), quantity)
            is_padded = getattr(lower, measure) >= target and lower.cost_per_day < real.cost_per_day
        yield {
            "measure": measure,
            "target": target,
            "reached, less half a point": getattr(real, measure) >= target - 0.005,
            "padded": is_padded,
        }


def main() -> None:
    parser = parser_for(__doc__, items=30)
    parser.add_argument("--model", default="paper")
    parser.add_argument("--periods", type=int, default=1_000_000)
    options = parser.parse_args()
    rows = pd.DataFrame(
        row
        for folder in options.folders
        for history, lead_time in zip(sample_of(folder, options), cycle(LEAD_TIMES))
        for row in verdicts(history, lead_time, options.model, options.periods)
    )
    print(f"Percent of {len(rows) // len(_TARGETS)} policies a target:")
    print((100 * rows.groupby(["measure", "target"]).mean()).round(1).to_string())


if __name__ == "__main__":
    main()
