"""Given a pmf, how much dearer each model's policy is than the best of a wide simulation search.

    python -m benchmarks.optimality FOLDER... [--items 12]

The pmfs are those of real histories. The winner is compared on demand that the search never saw.
"""

from collections import Counter
from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from benchmarks.histories import LEAD_TIMES, History, parser_for, run_through, sample_of, shuffled
from rq_engine import solve
from rq_engine.model import CASES

_STAGES = ((60_000, 30), (300_000, 6), (1_500_000, 1))
"""How many periods each stage of the search simulates, and how many policies it keeps."""
_FINAL_PERIODS = 3_000_000


def _grid(point: float, quantity: float, r_reach: float, q_reach: float, size: int) -> set[Any]:
    points = np.linspace(max(point - r_reach, 0), point + r_reach, size).round()
    quantities = np.geomspace(quantity / q_reach, quantity * q_reach, size).round().clip(min=1)
    return set(product(points.tolist(), quantities.tolist()))


def gaps(history: History, lead_time: str, case: Any, paths: list[np.ndarray]) -> dict[str, float]:
    def cost(stage: int, policy: Any) -> float:
        return run_through(paths[stage], history, lead_time, case, policy).cost_per_day

    pmf = {value: count / len(history.demand) for value, count in Counter(history.demand).items()}
    found = {}
    for model in ("adaptive", "paper"):
        policy = solve(
            pmf, history.lead_time(lead_time), history.costs, history.capacity, *case, model
        )
        found[model] = policy.reorder_point, policy.order_quantity
    point, quantity = found["paper"]
    reach = max(point, 3 * history.demand.std(), 5)
    kept = _grid(point, quantity, reach, 4, 11) | _grid(*found["adaptive"], reach / 4, 1.5, 7)
    for stage, (_, keep) in enumerate(_STAGES):
        ranked = sorted(kept, key=lambda policy: cost(stage, policy))
        kept = set(ranked[:keep])
        if stage < len(_STAGES) - 1:
            kept |= _grid(
                *ranked[0], max(reach / 10 / (stage + 1), 1), 1.2 - stage / 10, 5 - 2 * stage
            )
    best = cost(-1, kept.pop())
    return {model: 100 * (cost(-1, policy) / best - 1) for model, policy in found.items()}


def main() -> None:
    options = parser_for(__doc__, items=12).parse_args()
    rows = []
    for history in (one for folder in options.folders for one in sample_of(folder, options)):
        lengths = [*(periods for periods, _ in _STAGES), _FINAL_PERIODS]
        paths = [shuffled(history.demand, periods, seed) for seed, periods in enumerate(lengths)]
        for lead_time, case in product(LEAD_TIMES, CASES):
            rows.append({"case": " ".join(case)} | gaps(history, lead_time, case, paths))
    print("Cost above the best policy found, in percent:")
    print(pd.DataFrame(rows).groupby("case").agg(["count", "mean", "max"]).round(2).to_string())


if __name__ == "__main__":
    main()
