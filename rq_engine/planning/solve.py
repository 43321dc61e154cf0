"""Solves one case of a fitted batch, and assembles the four into policy rows."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from rq_engine.issues import Issue
from rq_engine.model import Solutions, solve_batch
from rq_engine.planning.batch import keys_of
from rq_engine.planning.fit import Fitted
from rq_engine.planning.plan import Plan
from rq_engine.warehouse.schema.tables import policies

_CYCLE_COSTS = [
    f"{part}_cost_per_cycle" for part in ("ordering", "shortage", "holding", "overflow")
]


@dataclass(frozen=True)
class SolvedCase:
    figures: pd.DataFrame
    """A row for each fitted item, with the columns of `policies` that depend on the case."""
    errors: dict[int, str]
    issues: list[Issue]


def per_day(solutions: Solutions, period_days: float) -> pd.DataFrame:
    """The model's figures under the names and units of `policies`."""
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
    return figures


def solve_case(plan: Plan, fitted: Fitted, review: str, stockout: str) -> SolvedCase:
    case = _Case(plan, fitted, review, stockout)
    if fitted.previous is not None:
        case.keep_calm(fitted.previous)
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
        self.figures = per_day(optimum, plan.window.period_days)
        self.errors = dict(optimum.errors)
        self.issues: list[Issue] = []

    def keep_calm(self, previous: pd.DataFrame) -> None:
        """Keep the published R and Q where they still obey the rules and new ones save little."""
        review, stockout = self._case
        before = previous[(previous["review"] == review) & (previous["stockout"] == stockout)]
        published = before[["reorder_point", "order_quantity"]].to_numpy()
        pairs = dict(zip(keys_of(before), published, strict=True))
        optimal = self.figures[["reorder_point", "order_quantity"]].to_numpy()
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
        saving = (
            1 - self.figures.loc[old.index, "expected_cost_per_day"] / old["expected_cost_per_day"]
        )
        is_allowed = ~old["flags"].str.contains("breaks_rules|misses_target")
        kept = old[is_allowed & (saving < self._plan.settings.min_saving_share)].copy()
        kept["flags"] = (kept["flags"] + ",calm").str.lstrip(",")
        kept["constraint_cost_per_day"] = self.figures["constraint_cost_per_day"]
        self.figures.loc[kept.index, kept.columns] = kept

    def cost_current(self, rows: list[int]) -> None:
        given = {}
        for row in rows:
            item = self._fitted.items[row]
            pair = (item.terms["current_reorder_point"], item.terms["current_order_quantity"])
            if (missing := sum(value != value for value in pair)) == 0:
                given[row] = pair
            elif missing == 1:
                message = (
                    "Give both current_reorder_point and current_order_quantity to see the saving."
                )
                self.issues.append(Issue("warning", "bad_current_policy", message, item.key))
        current = self._given(given, "bad_current_policy")
        if not current.empty:
            self.figures["current_cost_per_day"] = cost = current["expected_cost_per_day"]
            self.figures["current_fill_rate"] = current["expected_fill_rate"]
            self.figures["saving_per_day"] = cost - self.figures["expected_cost_per_day"]

    def cost_pins(self, rows: list[int]) -> None:
        items, in_force = self._fitted.items, self._fitted.pins
        pins = {row: in_force[items[row].key] for row in rows if items[row].key in in_force}
        given = {row: (pin["reorder_point"], pin["order_quantity"]) for row, pin in pins.items()}
        pinned = self._given(given, "bad_override")
        if pinned.empty:
            return
        overrides = {
            "override_reorder_point": pinned["reorder_point"],
            "override_order_quantity": pinned["order_quantity"],
            "override_reorder_point_exact": pinned["reorder_point"],
            "override_order_quantity_exact": pinned["order_quantity"],
            "override_on_hand_units": pinned["expected_on_hand_units"],
            "override_cost_per_day": pinned["expected_cost_per_day"],
            "override_fill_rate": pinned["expected_fill_rate"],
            "override_reason": [pins[row]["reason"] for row in pinned.index],
            "override_expires_on": [pins[row]["expires_on"] for row in pinned.index],
            "override_is_mapped": "overrides" in self._plan.settings.inputs,
        }
        self.figures = self.figures.join(pd.DataFrame(overrides, index=pinned.index))
        for row in pinned.index[pinned["flags"].str.contains("breaks_rules|misses_target")]:
            message = "Its override holds, although it breaks an order rule or misses a target."
            self.issues.append(Issue("warning", "override_breaks_rules", message, items[row].key))

    def _given(self, pairs: Mapping[int, tuple[float, ...]], code: str | None) -> pd.DataFrame:
        """The figures of given (R, Q) pairs, by row; NaN leaves a value to be optimised."""
        if not pairs:
            return pd.DataFrame()
        rows = np.array(list(pairs))
        reorder_point, order_quantity = np.array(list(pairs.values()), dtype=float).T.copy()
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
        figures = per_day(solutions, self._plan.window.period_days).set_axis(rows)
        return figures.drop(index=rows[list(solutions.errors)].tolist())


def assemble(
    plan: Plan, fitted: Fitted, cases: list[SolvedCase]
) -> tuple[pd.DataFrame, list[Issue]]:
    """Policy rows for the items that all four cases solved, and every issue of the batch."""
    errors = {row: reason for case in reversed(cases) for row, reason in case.errors.items()}
    issues = fitted.issues + [issue for case in cases for issue in case.issues]
    issues += [Issue("error", "unsolvable", errors[row], fitted.items[row].key) for row in errors]
    if len(errors) == len(fitted.items):
        return pd.DataFrame(), issues
    terms = pd.DataFrame([item.terms for item in fitted.items])
    terms = terms.filter(policies.c.keys()).drop(columns=["review", "stockout"])
    own_flags = [",".join(item.flags) for item in fitted.items]
    frames = []
    for case in cases:
        both = zip(own_flags, case.figures["flags"], strict=True)
        flags = [",".join(filter(None, pair)) for pair in both]
        frames.append(terms.join(case.figures).assign(flags=flags).drop(index=list(errors)))
    rows = pd.concat(frames).sort_index(kind="stable").reset_index(drop=True)
    rows = rows.assign(
        is_stocked=True,
        needs_review=False,
        days_of_cover=rows["expected_on_hand_units"] / rows["mean_demand_per_day"],
        expected_stock_value=rows["expected_on_hand_units"] * rows["unit_cost"],
        reorder_point_exact=rows["reorder_point"],
        order_quantity_exact=rows["order_quantity"],
        quantity_step=1.0,
    )
    return rows.assign(model=plan.settings.model, as_of=plan.window.as_of, is_stale=False), issues
