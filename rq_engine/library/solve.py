"""Solve or evaluate one item."""

from dataclasses import dataclass

import numpy as np

from rq_engine.domain.models import DEFAULT_MODEL
from rq_engine.library.arguments import Demand, LeadTime, fit_one, problem_of
from rq_engine.library.policy import Policy, policies_of, policy_of
from rq_engine.model.evaluation.replay import checked_policy
from rq_engine.model.optimisation.batch import select, solve_cases
from rq_engine.model.optimisation.iteration import MOST_STEPS, iterate_and_trace
from rq_engine.model.optimisation.steps import blank_results
from rq_engine.model.problem import CASES, Costs, Review, Rules, Stockout, whole_number


def solve(
    demand: Demand,
    lead_time: LeadTime,
    costs: Costs,
    capacity: float | None = None,
    review: Review = "periodic",
    stockout: Stockout = "backlog",
    model: str = DEFAULT_MODEL,
    *,
    rules: Rules | None = None,
    method: str = "sweep",
    reorder_point: int | None = None,
    order_quantity: int | None = None,
) -> Policy:
    """The cheapest (R, Q) policy for one item.

    Args:
        demand: D. The daily history, oldest first, or a {quantity: probability} mapping.
        lead_time: L, in days. Observed ones, a {days: probability} mapping, or one number.
        costs: CP, CH, CS and CO.
        capacity: W, the item's own space in units. None is no limit.
        review: "periodic" or "continuous".
        stockout: "backlog" or "lost_sales".
        model: "paper" minimises equation 7 of Singha et al. (2017), "adaptive" the real cost.
        rules: Order rules, the review period and service targets.
        method: For "paper": "sweep", "iteration" (the paper's section 3.7) or "exhaustive".
        reorder_point, order_quantity: Pin one, and the other is optimised for it. An R of −1
            keeps no stock.

    Raises:
        ValueError: Naming the bad argument.

    Example:
        With nothing uncertain, this is the economic order quantity √(2·10·20/0.01):

        >>> costs = Costs(ordering=20, holding=0.01, shortage=5, overflow=0.05)
        >>> policy = solve([10] * 30, 3, costs, review="continuous")
        >>> policy.reorder_point, policy.order_quantity, round(policy.model_cost_per_day, 2)
        (30, 200, 2.0)
    """
    pins = {
        name: whole_number(name, value, least)
        for name, value, least in (
            ("reorder_point", reorder_point, -1),
            ("order_quantity", order_quantity, 1),
        )
        if value is not None
    }
    fitted = fit_one(problem_of(demand, lead_time, costs, capacity, rules), model)
    return policy_of(fitted, review, stockout, method=method, **pins)


def solve_all(
    demand: Demand,
    lead_time: LeadTime,
    costs: Costs,
    capacity: float | None = None,
    model: str = DEFAULT_MODEL,
    *,
    rules: Rules | None = None,
    method: str = "sweep",
) -> list[Policy]:
    """As `solve`, for the four cases in the order of the paper's Table 4.

    That is continuous and periodic review with backlog, then both with lost sales.
    """
    fitted = fit_one(problem_of(demand, lead_time, costs, capacity, rules), model)
    return policies_of(fitted, CASES, solve_cases(fitted, method))


def evaluate(
    reorder_point: int,
    order_quantity: int,
    demand: Demand,
    lead_time: LeadTime,
    costs: Costs,
    capacity: float | None = None,
    review: Review = "periodic",
    stockout: Stockout = "backlog",
    model: str = DEFAULT_MODEL,
    *,
    rules: Rules | None = None,
) -> Policy:
    """The figures of a given policy. Its flags say if it breaks a rule or misses a target."""
    point, quantity = checked_policy(reorder_point, order_quantity)
    fitted = fit_one(problem_of(demand, lead_time, costs, capacity, rules), model)
    return policy_of(fitted, review, stockout, reorder_point=point, order_quantity=quantity)


@dataclass(frozen=True)
class IterationStep:
    """A row of the paper's Table 2. The first has only the initial Q."""

    reorder_point: int | None
    order_quantity: int
    model_cost_per_day: float | None


def iteration_trace(
    demand: Demand,
    lead_time: LeadTime,
    costs: Costs,
    capacity: float | None = None,
    review: Review = "periodic",
    stockout: Stockout = "backlog",
) -> list[IterationStep]:
    """The steps by which `solve(..., method="iteration")` reaches its policy."""
    fitted = fit_one(problem_of(demand, lead_time, costs, capacity, None), DEFAULT_MODEL)
    items, trace = select(fitted, review, stockout, None)[0], np.empty((MOST_STEPS, 3))
    count = iterate_and_trace(items, fitted.arrays, blank_results(1), trace)
    first, *rest = trace[:count].tolist()
    steps = [IterationStep(int(point), int(quantity), cost) for point, quantity, cost in rest]
    return [IterationStep(None, int(first[1]), None), *steps]
