"""The coming weeks' stock and spending in words and tables, for terminal, Prefect and report."""

from collections.abc import Sequence
from typing import Any

import pandas as pd

from rq_engine.common.formatting import counted, money, units
from rq_engine.domain.inputs import Key
from rq_engine.pipeline.projection import StockPlan
from rq_engine.report.orders import MAX_SUPPLIERS_SHOWN, NO_SUPPLIER
from rq_engine.report.packing import numbers
from rq_engine.report.summary import TextTable

CAVEAT = (
    "This is an expectation, not a promise: it assumes that demand comes as forecast, that "
    "deliveries are on time, and that every order is placed when it is proposed."
)
WEEK_HEADERS = {
    "week_start": "Week from",
    "demand": "Demand",
    "receipts": "Open orders in",
    "planned_orders": "To order",
    "planned_receipts": "New orders in",
    "closing_stock": "Closing stock",
}
_CHARTED = {"stock": "closing_stock", "receipts": "receipts", "planned": "planned_receipts"}


def headline(plan: StockPlan) -> str:
    if not plan.items:
        return "No item could be projected."
    text = (
        f"Projected {counted(plan.items, 'item')} from {plan.as_of} to {plan.last_day}: "
        f"expect orders worth {money(plan.purchases['value'].sum())}."
    )
    if plan.unpriced:
        text += f" That leaves out the orders for {counted(plan.unpriced, 'item')} without a price."
    return text


def spending(plan: StockPlan) -> pd.DataFrame:
    """A row for each supplier, the largest first, and a column for every month projected."""
    months = pd.period_range(plan.as_of, plan.last_day, freq="M")
    rows = plan.purchases
    groups = [rows["supplier"].fillna(""), pd.to_datetime(rows["month"]).dt.to_period("M")]
    table = rows["value"].astype(float).groupby(groups).sum().unstack(fill_value=0)
    table = table.reindex(columns=months, fill_value=0.0).rename(index={"": NO_SUPPLIER})
    table.columns = pd.Index([_month_name(month, plan) for month in months])
    return table.assign(Total=table.sum(axis=1)).sort_values(
        "Total", ascending=False, kind="stable"
    )


def _month_name(month: pd.Period, plan: StockPlan) -> str:
    """A month that is projected only in part names its days, lest it look like a cheap one."""
    first = max(month.start_time.date(), plan.as_of).day
    last = min(month.end_time.date(), plan.last_day).day
    days = f"{first} " if first == last else f"{first}-{last} "
    return ("" if last - first + 1 == month.days_in_month else days) + month.strftime("%b %Y")


def spending_table(plan: StockPlan, most_suppliers: int = MAX_SUPPLIERS_SHOWN) -> TextTable:
    """In whole money, with the smaller suppliers in one row, and the total last."""
    table = spending(plan)
    rows = list(table.head(most_suppliers).iterrows())
    if len(others := table.iloc[most_suppliers:]):
        rows.append((counted(len(others), "other supplier"), others.sum()))
    rows.append(("Total", table.sum()))
    cells = [[str(name), *(f"{value:,.0f}" for value in values)] for name, values in rows]
    return TextTable(["Supplier", *table.columns], cells)


def weeks_table(weeks: pd.DataFrame) -> TextTable:
    """One item's rows of `stock_projection`."""
    rows = [
        [f"{start:%Y-%m-%d}", *(units(flow) if flow else "-" for flow in flows), units(closing)]
        for start, *flows, closing in weeks[list(WEEK_HEADERS)].itertuples(index=False)
    ]
    return TextTable(list(WEEK_HEADERS.values()), rows)


def plan_section(plan: StockPlan) -> dict[str, Any]:
    """What `projection.html` shows."""
    totals = spending(plan).sum().drop("Total")
    return {
        "headline": headline(plan),
        "caveat": CAVEAT,
        "months": list(totals.items()) if totals.any() else [],
        "largest": totals.max(),
        "table": spending_table(plan),
    }


def stock_charts(plan: StockPlan, keys: Sequence[Key]) -> dict[Key, dict[str, Any]]:
    """What the report draws for those of `keys` that were projected."""
    weeks = plan.weeks[plan.weeks["sku"].isin({sku for sku, _ in keys})]
    rows: Any = weeks.groupby(["sku", "location"], observed=True).indices
    columns = {name: weeks[column].to_numpy() for name, column in _CHARTED.items()}
    return {
        key: {name: numbers(values[rows[key]], 3) for name, values in columns.items()}
        | {"firstDay": plan.as_of.isoformat()}
        for key in keys
        if key in rows
    }
