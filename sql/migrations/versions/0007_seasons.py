"""The seasons that a refresh learns, and the demand that a policy plans for."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.add_column("policy_runs", sa.Column("seasons", sa.JSON))
    for table in ("policies", "policy_history", "policy_staging"):
        op.add_column(table, sa.Column("forecast_demand_per_day", sa.Double))
        op.execute(f"UPDATE {table} SET forecast_demand_per_day = mean_demand_per_day")
