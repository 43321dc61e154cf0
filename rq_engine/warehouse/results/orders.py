"""The queries behind orders: the policies to apply, and the stored list of what to order."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime

import pandas as pd
from sqlalchemy import Connection, select

from rq_engine.common.errors import RqError
from rq_engine.warehouse.bulk import read_frame, replace_rows
from rq_engine.warehouse.connection import Warehouse
from rq_engine.warehouse.publishing.runs import ISSUE_COLUMNS
from rq_engine.warehouse.results.summaries import view
from rq_engine.warehouse.schema.name_collisions import colliding_names
from rq_engine.warehouse.schema.tables import order_issues, order_proposals, order_runs, policies

TABLES = (order_proposals, order_issues, order_runs)
LINE_COLUMNS = list(order_proposals.c.keys())


@dataclass(frozen=True)
class OrderList:
    lines: pd.DataFrame
    """Rows of `order_proposals`, by supplier, the most urgent first."""
    issues: pd.DataFrame
    """Rows of `order_issues`, with the `ISSUE_COLUMNS` and value_at_stake, the largest first."""
    proposed_at: datetime
    policy_run_id: int
    items_checked: int

    @property
    def to_order(self) -> pd.DataFrame:
        return self.lines[self.lines["quantity"] > 0]

    @property
    def value(self) -> float:
        return float(self.lines["value"].sum())


def policies_in_force(connection: Connection, names: Sequence[str], today: date) -> pd.DataFrame:
    """Those of `names` that recommended_policies has, with the exact R and Q.

    Added are run_id, is_overridden, policy_age_days, loses_sales, the planned demand_per_day, and
    what only `policies` has of `names`.
    """
    used, own = view(connection, "recommended_policies").c, policies.c
    columns = [used.get(f"{name}_exact", used[name]).label(name) for name in names if name in used]
    columns.append(used.forecast_demand_per_day.label("demand_per_day"))
    frame = read_frame(
        connection, select(*columns, used.is_overridden, used.computed_at, used.run_id)
    )
    if frame.empty:
        raise RqError("No policies yet. Run `rq-engine refresh`.")
    more = [own[name] for name in names if name in own and name not in used]
    wanted = select(own.sku, own.location, own.review, own.stockout, *more).where(
        own.is_recommended
    )
    frame = frame.merge(read_frame(connection, wanted), on=["sku", "location"])
    frame["loses_sales"] = frame["stockout"] == "lost_sales"
    frame["review_period_days"] = frame["review_period_days"].where(frame["review"] == "periodic")
    computed_on = pd.to_datetime(frame["computed_at"], utc=True).dt.normalize()
    return frame.assign(
        policy_age_days=(pd.Timestamp(today, tz=UTC) - computed_on).dt.days.astype("Int64")
    )


def by_urgency(lines: pd.DataFrame) -> pd.DataFrame:
    """Group the lines by supplier, and sort the groups and their lines by what runs out first."""
    numbers = [each.name for each in order_proposals.c if each.type.python_type is float]
    lines = lines.astype(dict.fromkeys(numbers, float))
    supplier = lines["supplier"].fillna("")
    keys = lines.assign(
        waits=(lines["action"] == "wait").groupby(supplier).transform("all"),
        is_later=lines["action"] == "wait",
        soonest=lines["days_until_stockout"].groupby(supplier).transform("min"),
        supplier=supplier,
    )
    order = ["waits", "soonest", "supplier", "is_later", "days_until_stockout", "sku", "location"]
    return lines.loc[keys.sort_values(order).index].reset_index(drop=True)


def store_orders(warehouse: Warehouse, orders: OrderList) -> None:
    """Replace the proposals in one transaction. A table that is the user's is left alone."""
    frames = {
        order_proposals: orders.lines,
        order_issues: orders.issues.assign(issue_id=range(1, len(orders.issues) + 1)),
    }
    with warehouse.write() as connection:
        taken = colliding_names(connection, TABLES)
        for table, frame in frames.items():
            if table.name not in taken:
                replace_rows(connection, table, frame)
        if order_runs.name not in taken:
            facts = order_runs.insert().values(
                proposed_at=orders.proposed_at,
                policy_run_id=orders.policy_run_id,
                items_checked=orders.items_checked,
                lines=len(orders.to_order),
                value=orders.value,
            )
            connection.execute(facts)


def stored_orders(connection: Connection) -> OrderList | None:
    """What `orders` wrote last, if anything."""
    newest = select(order_runs).order_by(order_runs.c.order_run_id.desc()).limit(1)
    if colliding_names(connection, TABLES) or not (run := connection.execute(newest).first()):
        return None
    issues = select(*order_issues.c[*ISSUE_COLUMNS, "value_at_stake"]).order_by(
        order_issues.c.issue_id
    )
    return OrderList(
        by_urgency(read_frame(connection, select(order_proposals))),
        read_frame(connection, issues),
        run.proposed_at.replace(tzinfo=run.proposed_at.tzinfo or UTC),
        run.policy_run_id,
        run.items_checked,
    )
