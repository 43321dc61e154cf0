"""The ceiling that shelf life puts on a policy, which orders must keep too."""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    for table in ("policies", "policy_history", "policy_staging"):
        op.add_column(table, sa.Column("shelf_life_max_stock", sa.Double))
