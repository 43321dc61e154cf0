"""Order proposals, with their issues and their runs."""

import sqlalchemy as sa
from alembic import context

revision = "0004"
down_revision = "0003"


def _numbers(*names: str) -> list[sa.Column]:
    return [sa.Column(name, sa.Double) for name in names]


def upgrade() -> None:
    create_table = context.config.attributes["create_table"]
    create_table(
        "order_proposals",
        sa.Column("sku", sa.Text, nullable=False),
        sa.Column("location", sa.Text, nullable=False, server_default=""),
        sa.Column("description", sa.Text),
        sa.Column("supplier", sa.Text),
        sa.Column("action", sa.Text, nullable=False),
        sa.Column("quantity", sa.Double, nullable=False),
        *_numbers("packs", "unit_cost", "value", "days_until_stockout"),
        sa.Column("reason", sa.Text, nullable=False),
        sa.Column("remarks", sa.Text),
        *_numbers("due_quantity", "on_hand", "on_order", "backordered", "position"),
        sa.Column("counted_on", sa.Date),
        *_numbers("reorder_point", "order_quantity", "lead_time_mean_days", "min_order_value"),
        sa.Column("proposed_on", sa.Date, nullable=False),
        sa.PrimaryKeyConstraint("sku", "location"),
    )
    create_table(
        "order_issues",
        sa.Column("issue_id", sa.BigInteger, primary_key=True, autoincrement=False),
        sa.Column("sku", sa.Text),
        sa.Column("location", sa.Text),
        sa.Column("severity", sa.Text, nullable=False),
        sa.Column("code", sa.Text, nullable=False),
        sa.Column("message", sa.Text, nullable=False),
    )
    create_table(
        "order_runs",
        sa.Column(
            "order_run_id", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True
        ),
        sa.Column("proposed_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("policy_run_id", sa.BigInteger, nullable=False),
        sa.Column("items_checked", sa.BigInteger, nullable=False),
        sa.Column("lines", sa.BigInteger, nullable=False),
        sa.Column("value", sa.Double, nullable=False),
    )
