"""Items' price breaks: which hold for each, what an order pays, and what each break is worth."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.model import Problem, fit_batch, solve_batch
from rq_engine.policy.items import Item, Remarks, Terms, given
from rq_engine.policy.parameters import DAYS_A_YEAR
from rq_engine.policy.units import in_steps
from rq_engine.settings import Defaults
from rq_engine.validation.purchasing import usable_prices


class PriceBreaks:
    """The usable rows of price_breaks. Those with an item's location replace those with none."""

    def __init__(self, rows: pd.DataFrame, defaults: Defaults) -> None:
        usable, issues = usable_prices(rows)
        self._rate = (defaults.holding_rate_per_year or 0) / DAYS_A_YEAR
        self._prices: defaultdict[Key, dict[float, float]] = defaultdict(dict)
        self._issues: defaultdict[Key | None, list[Issue]] = defaultdict(list)
        columns = (
            usable[name].tolist() for name in ("sku", "location", "min_quantity", "unit_cost")
        )
        for sku, location, least, price in zip(*columns, strict=True):
            self._prices[sku, location][least] = price
        for issue in issues:
            self._issues[issue.key].append(issue)

    def added_to(self, problem: Problem, terms: Terms, remarks: Remarks) -> Problem:
        """An order below the first break pays the item's unit_cost."""
        own = remarks.key
        key = own if own in self._prices else (own[0], "")
        for each in dict.fromkeys((own, key)):
            remarks.issues += [replace(issue, key=own) for issue in self._issues.get(each, ())]
        if key not in self._prices:
            return problem
        step, base = terms["quantity_step"], given(terms, "unit_cost")
        breaks: dict[float, float] = {0: base * step} if base else {}
        # A break from 0 is one from the first step, so that the base price keeps its place.
        for least, price in sorted(self._prices[key].items()):
            breaks[max(math.ceil(in_steps(least, step)), 1)] = price * step
        if min(breaks) > problem.rules.quantities[1]:
            message = "Its price breaks are not used: give it a unit_cost, which small orders pay."
            remarks.issues.append(Issue("warning", "no_base_price", message, own))
            return problem
        is_rate = math.isclose(terms["holding_cost_per_day"], (base or 0) * self._rate)
        rules = replace(problem.rules, price_breaks=breaks, holding_follows_price=is_rate)
        return replace(problem, rules=rules)


def price_paid(problem: Problem, step: float, quantity: float) -> float:
    """Of each unit in an order of `quantity` units; NaN for an item with no price breaks."""
    if not problem.rules.price_breaks:
        return math.nan
    return (problem.rules.price_of(in_steps(quantity, step)) or math.nan) / step


def prices_paid(items: list[Item], figures: pd.DataFrame) -> np.ndarray:
    """For each of `figures`, whose index is its item's place in `items`."""
    rows = zip(figures.index.tolist(), figures["order_quantity"].tolist(), strict=True)
    return np.array([price_paid(items[at].problem, items[at].step, lot) for at, lot in rows])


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
        except ValueError:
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
