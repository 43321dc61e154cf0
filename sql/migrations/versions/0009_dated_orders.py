"""Dated supply and demand, suppliers' calendars, and the projection of stock."""

import sqlalchemy as sa
from alembic import context, op

revision = "0009"
down_revision = "0008"


def _item() -> list[sa.Column]:
    return [
        sa.Column("sku", sa.Text, nullable=False),
        sa.Column("location", sa.Text, nullable=False, server_default=""),
    ]


def upgrade() -> None:
    create_table = context.config.attributes["create_table"]
    create_table(
        "open_orders",
        *_item(),
        sa.Column("quantity", sa.Double, nullable=False),
        sa.Column("due_on", sa.Date),
        sa.Column("ordered_on", sa.Date),
        sa.Column("order_id", sa.Text),
        sa.Column("supplier", sa.Text),
        sa.Column("from_location", sa.Text),
        sa.Column("shipped_on", sa.Date),
        sa.Index("open_orders_by_item", "sku"),
    )
    create_table(
        "customer_orders",
        *_item(),
        sa.Column("quantity", sa.Double, nullable=False),
        sa.Column("due_on", sa.Date, nullable=False),
        sa.Column("order_id", sa.Text),
        sa.Index("customer_orders_by_item", "sku"),
    )
    create_table(
        "supplier_closures",
        sa.Column("supplier", sa.Text, nullable=False),
        sa.Column("starts_on", sa.Date, nullable=False),
        sa.Column("ends_on", sa.Date, nullable=False),
    )
    figures = ("demand", "receipts", "planned_orders", "planned_receipts", "closing_stock")
    create_table(
        "stock_projection",
        *_item(),
        sa.Column("week_start", sa.Date, nullable=False),
        *(sa.Column(name, sa.Double) for name in figures),
        sa.PrimaryKeyConstraint("sku", "location", "week_start"),
    )
    create_table(
        "purchase_plan",
        sa.Column("supplier", sa.Text),
        sa.Column("month", sa.Date, nullable=False),
        sa.Column("value", sa.Double),
    )
    added: dict[str, dict[str, type[sa.types.TypeEngine]]] = {
        "suppliers": {
            "order_days": sa.Text,
            "order_cycle_days": sa.Double,
            "last_ordered_on": sa.Date,
        },
        "price_breaks": {"supplier": sa.Text, "valid_from": sa.Date, "valid_to": sa.Date},
        "order_proposals": {"order_on": sa.Date, "arrives_on": sa.Date},
        "order_issues": {"value_at_stake": sa.Double},
        **{
            name: {"coming_demand": sa.Text}
            for name in ("policies", "policy_history", "policy_staging")
        },
    }
    users_own = context.config.attributes["users_tables"]()
    for table, columns in added.items():
        for name, kind in columns.items() if table not in users_own else ():
            op.add_column(table, sa.Column(name, kind))
