"""Forecasts, stock, prices and suppliers; more about items, receipts and policies."""

import sqlalchemy as sa
from alembic import context, op

revision = "0002"
down_revision = "0001"

_ITEM_COLUMNS = {
    "category": sa.Text,
    "stocking": sa.Text,
    "shelf_life_days": sa.Double,
    "min_stock": sa.Double,
    "max_stock": sa.Double,
}
_RECEIPT_COLUMNS = {"order_id": sa.Text, "quantity": sa.Double, "requested_on": sa.Date}


def _add(table: str, columns: dict[str, type[sa.types.TypeEngine]]) -> None:
    for name, kind in columns.items():
        op.add_column(table, sa.Column(name, kind))


def upgrade() -> None:
    _add("items", _ITEM_COLUMNS)
    _add("lead_time_history", _RECEIPT_COLUMNS)
    for table in ("policies", "policy_history", "policy_staging"):
        _add(table, {"unit_cost": sa.Double, **_ITEM_COLUMNS})
    op.create_table("rq_engine_ceded_tables", sa.Column("name", sa.Text, primary_key=True))

    create_table = context.config.attributes["create_table"]
    create_table(
        "demand_forecasts",
        sa.Column("sku", sa.Text),
        sa.Column("category", sa.Text),
        sa.Column("location", sa.Text, server_default=""),
        sa.Column("starts_on", sa.Date, nullable=False),
        sa.Column("ends_on", sa.Date, nullable=False),
        sa.Column("quantity", sa.Double),
        sa.Column("factor", sa.Double),
        sa.Column("reason", sa.Text),
        sa.Index("demand_forecasts_by_item", "sku"),
    )
    create_table(
        "stock_levels",
        sa.Column("sku", sa.Text, nullable=False),
        sa.Column("location", sa.Text, nullable=False, server_default=""),
        sa.Column("on_hand", sa.Double, nullable=False),
        sa.Column("on_order", sa.Double),
        sa.Column("backordered", sa.Double),
        sa.Column("counted_on", sa.Date),
        sa.PrimaryKeyConstraint("sku", "location"),
    )
    create_table(
        "price_breaks",
        sa.Column("sku", sa.Text, nullable=False),
        sa.Column("location", sa.Text, server_default=""),
        sa.Column("min_quantity", sa.Double, nullable=False),
        sa.Column("unit_cost", sa.Double, nullable=False),
        sa.Index("price_breaks_by_item", "sku"),
    )
    create_table(
        "suppliers",
        sa.Column("supplier", sa.Text, nullable=False),
        sa.Column("min_order_value", sa.Double),
        sa.PrimaryKeyConstraint("supplier"),
    )
