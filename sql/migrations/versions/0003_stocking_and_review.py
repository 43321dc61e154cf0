"""Whether an item is stocked or for review, what its stock is worth, and R and Q unrounded."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

_COLUMNS = {
    "review_reason": sa.Text,
    "review_note": sa.Text,
    "value_at_stake": sa.Double,
    "days_of_cover": sa.Double,
    "expected_stock_value": sa.Double,
    "reorder_point_exact": sa.Double,
    "order_quantity_exact": sa.Double,
    "quantity_step": sa.Double,
    "override_reorder_point_exact": sa.Double,
    "override_order_quantity_exact": sa.Double,
    "override_on_hand_units": sa.Double,
}
# Earlier policies were all stocked and whole. Their price was not recorded, so they have no value.
_FILL = """
    UPDATE {table} SET
        days_of_cover = expected_on_hand_units / NULLIF(mean_demand_per_day, 0),
        reorder_point_exact = reorder_point,
        order_quantity_exact = order_quantity,
        quantity_step = 1,
        override_reorder_point_exact = override_reorder_point,
        override_order_quantity_exact = override_order_quantity
"""


def upgrade() -> None:
    for table in ("policies", "policy_history", "policy_staging"):
        for name, default in (("is_stocked", sa.true()), ("needs_review", sa.false())):
            op.add_column(
                table, sa.Column(name, sa.Boolean, nullable=False, server_default=default)
            )
        for name, kind in _COLUMNS.items():
            op.add_column(table, sa.Column(name, kind))
        op.execute(_FILL.format(table=table))
