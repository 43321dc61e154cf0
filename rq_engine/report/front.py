"""The template's values for the report's summary of the whole catalogue."""

from typing import Any

import pandas as pd

from rq_engine.common.formatting import is_missing
from rq_engine.domain.inputs import label
from rq_engine.policy.review import REASONS
from rq_engine.report.attention import CONCERNS
from rq_engine.report.summary import CONTENDERS, backtest_table, validation_table
from rq_engine.warehouse.publishing.runs import ISSUE_COLUMNS
from rq_engine.warehouse.results.overview import Overview
from rq_engine.warehouse.results.summaries import group_issues

LISTED_CONCERNS = 12
_LISTED_GROUPS = 8
_PARTS = ("ordering", "holding", "shortage", "overflow")


def front_matter(overview: Overview, ranked: pd.DataFrame) -> dict[str, Any]:
    """`ranked` is the result of `attention.rank`."""
    concerned = ranked[ranked["at_stake"].notna()]
    failed = [dict(check) for check in overview.checks if not check["success"]]
    issues = overview.issues[~overview.issues["code"].isin(REASONS)]
    issues = issues[ISSUE_COLUMNS].astype(object)
    groups = group_issues(issues.where(issues.notna(), None).itertuples(index=False))
    has_backtest = len(overview.backtest_totals) > 0
    return {
        "run": overview.run,
        "later_failure": overview.later_failure,
        "for_review": _for_review(ranked),
        "concerns": [
            (concern, stakes.count(), stakes.sum())
            for concern in CONCERNS
            for stakes in [ranked[f"{concern.name}_stake"]]
        ],
        "skipped": int(ranked["is_skipped"].sum()),
        "concerned": len(concerned),
        "at_stake": concerned["at_stake"].sum(),
        "first": [_entry(item) for item in concerned.head(LISTED_CONCERNS).to_dict("records")],
        "checks": len(overview.checks),
        "failed_checks": validation_table(failed).rows,
        "skips": [g for g in groups if g.severity == "error" and g.example_key],
        "warnings": [g for g in groups if g.severity == "warning" and g.example_key],
        "run_warnings": [g for g in groups if g.severity == "warning" and not g.example_key],
        "totals": _totals(overview),
        "breakdowns": {
            name: _breakdown(overview.items, name)
            for name in ("supplier", "location")
            if overview.items[name].nunique(dropna=False) > 1
        },
        "backtest": overview.backtest if has_backtest else None,
        "backtest_table": backtest_table(overview.backtest_totals),
        "backtest_bars": _backtest_bars(overview.backtest_totals),
        "label": label,
    }


def first_for_review(ranked: pd.DataFrame) -> pd.DataFrame:
    """The items for review that the page names, by the money at stake."""
    return ranked.dropna(subset="value_at_stake").nlargest(LISTED_CONCERNS, "value_at_stake")


def _for_review(ranked: pd.DataFrame) -> dict[str, Any] | None:
    stakes = ranked.groupby("review_reason")["value_at_stake"].agg(["size", "sum"])
    if stakes.empty:
        return None
    first = first_for_review(ranked).fillna({"description": ""}).to_dict("records")
    reasons = stakes.sort_values("sum", ascending=False).itertuples()
    return {
        "count": int(stakes["size"].sum()),
        "first": [item | {"title": REASONS[item["review_reason"]]} for item in first],
        "reasons": [(REASONS[code], count, stake) for code, count, stake in reasons],
    }


def _entry(item: dict[Any, Any]) -> dict[str, Any]:
    found = [each for each in CONCERNS if not is_missing(item[f"{each.name}_stake"])]
    found.sort(key=lambda each: -item[f"{each.name}_stake"])
    return {
        "sku": item["sku"],
        "location": item["location"],
        "description": "" if is_missing(item["description"]) else item["description"],
        "at_stake": item["at_stake"],
        "reasons": [(each, each.describe(item)) for each in found],
    }


def _sums(items: pd.DataFrame) -> dict[str, Any]:
    """Costs are those of the recommendations, before pins, as in the views of totals."""
    demand = items["forecast_demand_per_day"].where(items["optimal_reorder_point"] >= 0)
    served = (items["optimal_fill_rate"] * demand).sum()
    return {
        "count": len(items),
        "cost": items["optimal_cost_per_day"].sum(),
        "fill_rate": served / demand.sum() if demand.sum() else None,
    }


def _totals(overview: Overview) -> dict[str, Any]:
    items = overview.items
    is_stocked = items["reorder_point"] >= 0
    compared = items[items["saving_per_day"].notna()]
    return _sums(items) | {
        "previous_cost": overview.previous_cost_per_day,
        "stock_value": items["expected_stock_value"].sum(),
        "previous_stock_value": overview.previous_stock_value,
        "unpriced": int((is_stocked & items["expected_stock_value"].isna()).sum()),
        "not_stocked": int((~is_stocked).sum()),
        "parts": {part: items[f"expected_{part}_cost_per_day"].sum() for part in _PARTS},
        "on_hand": items["expected_on_hand_units"].sum(),
        "overflow": items["expected_overflow_units"].sum(),
        "new": int((items["change"] == "new").sum()),
        "changed": int((items["change"] == "changed").sum()),
        "pinned": int(items["is_overridden"].sum()),
        "pin_cost": items["override_extra_cost_per_day"].sum(),
        "compared": len(compared),
        "saving": compared["saving_per_day"].sum(),
        "current_cost": compared["current_cost_per_day"].sum(),
    }


def _breakdown(items: pd.DataFrame, column: str) -> list[tuple[str, dict[str, Any]]]:
    """The costliest suppliers or locations, and the rest together."""
    names = items[column].fillna("").replace("", "(none)")
    costs = items["optimal_cost_per_day"].groupby(names).sum().sort_values(ascending=False)
    shown = costs.index if len(costs) <= _LISTED_GROUPS else costs.index[: _LISTED_GROUPS - 1]
    rows = [(name, _sums(items[names == name])) for name in shown]
    if rest := len(costs) - len(shown):
        rows.append((f"{rest:,} others", _sums(items[~names.isin(shown)])))
    return rows


def _backtest_bars(totals: pd.DataFrame) -> list[tuple[str, dict[str, float]]]:
    """A contender that covers fewer items would look cheaper than it is, so it gets no bar."""
    whole = totals[totals["items"] == totals["items"].max()].set_index("contender")
    rows = whole.to_dict("index")
    return [
        (title, {part: rows[name][f"{part}_cost_per_day"] for part in _PARTS})
        for name, title in CONTENDERS.items()
        if name in rows
    ]
