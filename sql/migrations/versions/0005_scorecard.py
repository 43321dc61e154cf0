"""The scorecard, and the price of shortage that a catalogue's target sets."""

import sqlalchemy as sa
from alembic import context, op

revision = "0005"
down_revision = "0004"


def _numbers(*names: str) -> list[sa.Column]:
    return [sa.Column(name, sa.Double) for name in names]


def _run() -> list[sa.Column]:
    return [
        sa.Column("run_id", sa.BigInteger, nullable=False, autoincrement=False),
        sa.Column("as_of", sa.Date, nullable=False),
        sa.Column("model", sa.Text, nullable=False),
    ]


def _figures() -> list[sa.Column]:
    sides = ("promised", "replayed", "adaptive")
    measures = ("fill_rate", "on_hand_units", "stock_value", "cost_per_day")
    names = (f"{side}_{measure}" for side in sides for measure in measures)
    return _numbers("promised_demand_per_day", "replayed_demand_per_day", *names)


def upgrade() -> None:
    for table in ("policies", "policy_history", "policy_staging"):
        op.add_column(table, sa.Column("catalogue_shortage_price", sa.Double))
    create_table = context.config.attributes["create_table"]
    create_table(
        "policy_scorecard",
        *_run(),
        sa.Column("sku", sa.Text, nullable=False),
        sa.Column("location", sa.Text, nullable=False, server_default=""),
        sa.Column("weight", sa.Double, nullable=False),
        sa.Column("last_day", sa.Date),
        sa.Column("days", sa.BigInteger),
        *_numbers("reorder_point", "order_quantity"),
        *_numbers("adaptive_reorder_point", "adaptive_order_quantity"),
        *_figures(),
        sa.Column("remark", sa.Text),
        sa.PrimaryKeyConstraint("run_id", "sku", "location"),
    )
    create_table(
        "scorecard_totals",
        *_run(),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("last_day", sa.Date, nullable=False),
        sa.Column("days", sa.BigInteger, nullable=False),
        sa.Column("is_final", sa.Boolean, nullable=False),
        sa.Column("items", sa.BigInteger, nullable=False),
        sa.Column("items_sampled", sa.BigInteger, nullable=False),
        sa.Column("items_replayed", sa.BigInteger, nullable=False),
        *_figures(),
        sa.Column("scored_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("run_id"),
    )
