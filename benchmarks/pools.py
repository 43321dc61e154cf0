"""All items of a data set as one storage pool, against sharing its space by demand.

    python -m benchmarks.pools FOLDER [--model adaptive]

The pool is as large as the items' own spaces together; every unit takes up the same volume.
"""

import time
from dataclasses import replace

import numpy as np

from benchmarks.histories import parser_for, sample_of
from rq_engine.model import CASES, Problem, Solutions, allot, fit_batch, solve_batch, space_curves

_CASE = ("periodic", "backlog")


def solve_within(problems: list[Problem], spaces: np.ndarray, model: str) -> Solutions:
    """Fit and solve all four cases, as a refresh does."""
    housed = [replace(one, capacity=space) for one, space in zip(problems, spaces, strict=True)]
    fitted = fit_batch(housed, model)
    return {case: solve_batch(fitted, *case) for case in CASES}[_CASE]


def divided(problems: list[Problem], capacity: float, model: str) -> np.ndarray:
    curves = space_curves(fit_batch(problems, model), *_CASE)
    return allot(curves, np.ones(len(problems)), capacity).units


def main() -> None:
    parser = parser_for(__doc__, items=1_000_000)
    parser.add_argument("--model", default="paper")
    options = parser.parse_args()
    for folder in options.folders:
        problems = [history.problem("1-4") for history in sample_of(folder, options)]
        capacity = sum(problem.capacity or 0 for problem in problems)
        means = np.array([problem.demand.mean() for problem in problems])
        solve_within(problems[:20], divided(problems[:20], capacity, options.model), options.model)

        start = time.process_time()
        by_demand = solve_within(problems, np.round(capacity * means / means.sum()), options.model)
        middle = time.process_time()
        spaces = divided(problems, capacity, options.model)
        pooled = solve_within(problems, spaces, options.model)
        unpooled_time, pooled_time = middle - start, time.process_time() - middle

        print(
            f"{folder.name}: {len(problems):,} items, {spaces.sum():,} of {capacity:,.0f} allotted"
        )
        for name in ("model_cost_per_period", "expected_cost_per_period"):
            before, after = by_demand.columns[name].sum(), pooled.columns[name].sum()
            print(f"  {name}: {before:,.1f} by demand, {after:,.1f} ({after / before - 1:+.1%})")
        times = f"{pooled_time:.1f} s pooled, {unpooled_time:.1f} s unpooled"
        print(f"  CPU time: {times}, ratio {pooled_time / unpooled_time:.2f}")


if __name__ == "__main__":
    main()
