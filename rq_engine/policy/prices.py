"""Price breaks in the model: what an order pays, and what each break is worth."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from rq_engine.domain.dimensions import DAYS_A_YEAR
from rq_engine.domain.inputs import ItemParameters
from rq_engine.domain.prices import PriceList
from rq_engine.model import InvalidProblemError, Problem, fit_batch, solve_batch
from rq_engine.policy.items import Notes
from rq_engine.policy.units import in_steps
from rq_engine.settings import Settings


def with_price_breaks(
    problem: Problem,
    item: ItemParameters,
    step: float,
    prices: PriceList,
    settings: Settings,
    notes: Notes,
) -> Problem:
    """An order below the first break pays the item's unit_cost."""
    listed, issues = prices.of(item.key, item.unit_cost, item.supplier, settings.today())
    notes.issues += issues
    if not listed:
        return problem
    base = item.unit_cost or 0
    breaks: dict[float, float] = {0: base * step} if base else {}
    # A break from 0 is one from the first step, so that the base price keeps its place.
    for least, price in listed:
        breaks[max(math.ceil(in_steps(least, step)), 1)] = price * step
    if min(breaks) > problem.rules.quantities[1]:
        message = "Its price breaks are not used: give it a unit_cost, which small orders pay."
        notes.tell("warning", "no_base_price", message)
        return problem
    by_rate = base * (settings.defaults.holding_rate_per_year or 0) / DAYS_A_YEAR
    is_rate = math.isclose(item.holding_cost_per_day or 0, by_rate)
    rules = replace(problem.rules, price_breaks=breaks, holding_follows_price=is_rate)
    return replace(problem, rules=rules)


def price_paid(problem: Problem, step: float, quantity: float) -> float:
    """Of each unit in an order of `quantity` units; NaN for an item with no price breaks."""
    if not problem.rules.price_breaks:
        return math.nan
    return (problem.rules.price_of(in_steps(quantity, step)) or math.nan) / step


@dataclass(frozen=True)
class PriceOption:
    """The best policy at one price, in steps and periods."""

    least: float
    price: float
    reorder_point: float = math.nan
    order_quantity: float = math.nan
    cost: float = math.nan
    """What was minimised, without the purchases."""
    purchases: float = math.nan
    obstacle: str | None = None
    """Why no policy can pay this price: `order_rules`, `stock_limits` or `target`."""


def price_options(
    problem: Problem, model: str, case: tuple[str, str], method: str
) -> Iterator[PriceOption]:
    """The problem solved for each of its prices alone, the base price first."""
    rules, (review, stockout) = problem.rules, case
    _, smallest, largest = rules.quantities
    starts = [max(least, 1) for least, _ in rules.breaks]
    for start, end, (_, price) in zip(starts, [*starts[1:], math.inf], rules.breaks, strict=True):
        if end <= smallest:
            continue
        least, most = max(start, smallest), min(end - 1, largest)
        try:
            narrowed = replace(rules, min_order_quantity=least, max_order_quantity=most)
        except InvalidProblemError:
            yield PriceOption(start, price, obstacle="order_rules")
            continue
        fitted = fit_batch([replace(problem, rules=narrowed)], model)
        solved = solve_batch(fitted, review, stockout, method=method)
        figures = {name: float(values[0]) for name, values in solved.columns.items()}
        is_simulated = rules.has_target or problem.shortage_price
        obstacles = {"misses_target": "target", "limits_conflict": "stock_limits"}
        yield PriceOption(
            start,
            price,
            figures["reorder_point"],
            figures["order_quantity"],
            figures["expected_cost_per_period" if is_simulated else "model_cost_per_period"],
            price * fitted.items["mean"][0],
            next((word for flag, word in obstacles.items() if flag in solved.flags[0]), None),
        )
