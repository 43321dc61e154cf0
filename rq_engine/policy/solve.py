"""Solves one case of a fitted batch, and assembles the four into policy rows."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from rq_engine.domain.issues import Issue
from rq_engine.model import Solutions, solve_batch
from rq_engine.pipeline.context import Plan
from rq_engine.pipeline.extract import keys_of
from rq_engine.policy.fit import Fitted
from rq_engine.policy.items import given
from rq_engine.policy.pins import Pin, override_columns
from rq_engine.policy.prices import prices_paid
from rq_engine.policy.rows import policy_rows
from rq_engine.policy.stocking import within_sales
from rq_engine.policy.units import NOT_STOCKED, figures_in_units, policy_in_steps, smallest_order

_POLICY = ["reorder_point", "order_quantity"]
_CYCLE_COSTS = [
    f"{part}_cost_per_cycle" for part in ("ordering", "shortage", "holding", "overflow")
]


@dataclass(frozen=True)
class SolvedCase:
    figures: pd.DataFrame
    """A row for each fitted item, with the columns of `policies` that depend on the case."""
    errors: dict[int, str]
    issues: list[Issue]


def per_day(solutions: Solutions, period_days: float, steps: np.ndarray) -> pd.DataFrame:
    """The model's figures under the names and units of `policies`. `steps` are the rows'."""
    columns: dict[str, object] = {"flags": [",".join(flags) for flags in solutions.flags]}
    for name, values in solutions.columns.items():
        if name.endswith("_per_period"):
            columns[name.removesuffix("period") + "day"] = values / period_days
        elif name.endswith("_periods"):
            columns[name.removesuffix("periods") + "days"] = values * period_days
        else:
            columns[name] = values
    figures = pd.DataFrame(columns)
    figures["total_cost_per_cycle"] = figures[_CYCLE_COSTS].to_numpy().sum(axis=1)
    return figures_in_units(figures, steps)


def solve_case(plan: Plan, fitted: Fitted, review: str, stockout: str) -> SolvedCase:
    case = _Case(plan, fitted, review, stockout)
    if fitted.previous is not None:
        case.keep_calm(fitted.previous)
    case.overrule()
    case.figures["paid_unit_cost"] = prices_paid(fitted.items, case.figures)
    recommending = fitted.rows_recommending(review, stockout)
    case.figures["is_recommended"] = np.isin(np.arange(len(fitted.items)), recommending)
    case.cost_current([row for row in recommending if row not in case.errors])
    case.cost_pins([row for row in recommending if row not in case.errors])
    return SolvedCase(
        case.figures.assign(review=review, stockout=stockout), case.errors, case.issues
    )


class _Case:
    def __init__(self, plan: Plan, fitted: Fitted, review: str, stockout: str) -> None:
        self._plan, self._fitted, self._case = plan, fitted, (review, stockout)
        optimum = solve_batch(fitted.model, review, stockout, method=plan.settings.method)
        self._steps = fitted.steps
        self._overruled: dict[int, tuple[float, ...]] = {}
        self.figures = per_day(optimum, plan.window.period_days, self._steps)
        self.errors = dict(optimum.errors)
        self.issues: list[Issue] = []

    def keep_calm(self, previous: pd.DataFrame) -> None:
        """Keep the published R and Q where they still obey the rules and new ones save little."""
        review, stockout = self._case
        before = previous[(previous["review"] == review) & (previous["stockout"] == stockout)]
        before = before[before["reorder_point"] != NOT_STOCKED]
        published = before[[f"{name}_exact" for name in _POLICY]].to_numpy(float)
        pairs = dict(zip(keys_of(before), published, strict=True))
        optimal = self.figures[_POLICY].to_numpy()
        moved = {
            row: tuple(pairs[item.key])
            for row, item in enumerate(self._fitted.items)
            if item.key in pairs
            and row not in self.errors
            and (pairs[item.key] != optimal[row]).any()
        }
        old = self._given(moved, None)
        if old.empty:
            return
        new, items = self.figures.loc[old.index], self._fitted.items
        dearer = np.nan_to_num(prices_paid(items, new) - prices_paid(items, old))
        saving = 1 - (self._priced(new) + dearer * self._demand(old)) / self._priced(old)
        is_allowed = ~old["flags"].str.contains("breaks_rules|misses_target")
        kept = old[is_allowed & (saving < self._plan.settings.min_saving_share)].copy()
        if kept.empty:
            return
        kept["flags"] = (kept["flags"] + ",calm").str.lstrip(",")
        kept["constraint_cost_per_day"] = self.figures["constraint_cost_per_day"]
        self.figures.loc[kept.index, kept.columns] = kept

    def _demand(self, figures: pd.DataFrame) -> np.ndarray:
        """The units a day that the model plans for."""
        rows, days = figures.index.to_numpy(), self._plan.window.period_days
        return self._fitted.model.items["mean"][rows] * self._steps[rows] / days

    def _priced(self, figures: pd.DataFrame) -> pd.Series:
        """The cost a day, with what catalogue_fill_rate charges for each unit short."""
        rows, items = figures.index.to_numpy(), self._fitted.items
        price = np.array([given(items[row].terms, "catalogue_shortage_price") or 0 for row in rows])
        short = self._demand(figures) * (1 - figures["expected_fill_rate"])
        return figures["expected_cost_per_day"] + price * short

    def overrule(self) -> None:
        """Stock nothing of an item that is not stocked, and little of one that has hardly sold."""
        items, best = self._fitted.items, self.figures[_POLICY].to_numpy()
        solved = [row for row in range(len(items)) if row not in self.errors]
        pairs: dict[int, tuple[float, ...]] = {
            row: (NOT_STOCKED, smallest_order(items[row].terms))
            for row in solved
            if not items[row].terms["is_stocked"]
        }
        held = {row: within_sales(items[row], *best[row]) for row in solved if items[row].ever_sold}
        self._overruled = pairs | {row: pair for row, pair in held.items() if pair}
        costed = self._given(self._overruled, None)
        if not costed.empty:
            costed["flags"] = ["" if row in pairs else "held_back" for row in costed.index]
            self.figures.loc[costed.index, costed.columns] = costed

    def cost_current(self, rows: list[int]) -> None:
        pairs = {}
        for row in rows:
            item = self._fitted.items[row]
            pair = (item.terms["current_reorder_point"], item.terms["current_order_quantity"])
            if (missing := sum(value != value for value in pair)) == 0:
                pairs[row] = pair
            elif missing == 1:
                message = (
                    "Give both current_reorder_point and current_order_quantity to see the saving."
                )
                self.issues.append(Issue("warning", "bad_current_policy", message, item.key))
        current = self._given(pairs, "bad_current_policy")
        if not current.empty:
            self.figures["current_cost_per_day"] = cost = current["expected_cost_per_day"]
            self.figures["current_fill_rate"] = current["expected_fill_rate"]
            self.figures["saving_per_day"] = cost - self.figures["expected_cost_per_day"]

    def cost_pins(self, rows: list[int]) -> None:
        items, in_force = self._fitted.items, self._fitted.pins
        pins = {row: in_force[items[row].key] for row in rows if items[row].key in in_force}
        pairs = {row: self._completed(row, pin) for row, pin in pins.items()}
        pinned = self._given(pairs, "bad_override")
        if pinned.empty:
            return
        is_mapped, overrides = "overrides" in self._plan.settings.inputs, []
        for row, costed in zip(pinned.index, pinned[_POLICY].to_numpy(), strict=True):
            pair = np.where(np.isnan(pairs[row]), costed, pairs[row])
            overrides.append(
                override_columns(pins[row] | dict(zip(_POLICY, pair, strict=True)), is_mapped)
            )
        self.figures = self.figures.join(
            pd.DataFrame(overrides, index=pinned.index).assign(
                override_paid_unit_cost=prices_paid(items, pinned),
                override_on_hand_units=pinned["expected_on_hand_units"],
                override_cost_per_day=pinned["expected_cost_per_day"],
                override_fill_rate=pinned["expected_fill_rate"],
            )
        )
        is_at_odds = pinned["flags"].str.contains("breaks_rules|misses_target")
        for row in pinned.index[is_at_odds & (pinned["reorder_point"] >= 0)]:
            message = "Its override holds, although it breaks an order rule or misses a target."
            self.issues.append(Issue("warning", "override_breaks_rules", message, items[row].key))

    def _completed(self, row: int, pin: Pin) -> tuple[float, ...]:
        """What a pin leaves free is optimised, unless the model's own choice was overruled."""
        point, quantity = (pin[name] for name in _POLICY)
        if point == NOT_STOCKED and np.isnan(quantity):
            return point, smallest_order(self._fitted.items[row].terms)
        if row in self._overruled and np.isnan(point):
            return self._overruled[row][0], quantity
        return point, quantity

    def _given(self, pairs: Mapping[int, tuple[float, ...]], code: str | None) -> pd.DataFrame:
        """The figures of given (R, Q) pairs, by row; NaN leaves a value to be optimised."""
        if not pairs:
            return pd.DataFrame()
        rows = np.array(list(pairs))
        points, quantities = np.array(list(pairs.values()), dtype=float).T
        reorder_point, order_quantity = policy_in_steps(points, quantities, self._steps[rows])
        solutions = solve_batch(
            self._fitted.model,
            *self._case,
            rows=rows,
            reorder_point=reorder_point,
            order_quantity=order_quantity,
        )
        for position, reason in solutions.errors.items() if code else ():
            key = self._fitted.items[rows[position]].key
            self.issues.append(Issue("warning", str(code), f"It cannot be costed: {reason}", key))
        figures = per_day(solutions, self._plan.window.period_days, self._steps[rows])
        return figures.set_axis(rows).drop(index=rows[list(solutions.errors)].tolist())


def assemble(
    plan: Plan, fitted: Fitted, cases: list[SolvedCase]
) -> tuple[pd.DataFrame, list[Issue]]:
    """Policy rows for the items that all four cases solved, and every issue of the batch."""
    errors = {row: reason for case in reversed(cases) for row, reason in case.errors.items()}
    issues = fitted.issues + [issue for case in cases for issue in case.issues]
    issues += [Issue("error", "unsolvable", errors[row], fitted.items[row].key) for row in errors]
    rows, doubts = policy_rows(plan, fitted, [case.figures for case in cases], list(errors))
    return rows, issues + doubts
