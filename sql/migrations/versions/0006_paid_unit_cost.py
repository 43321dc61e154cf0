"""The price that a policy's order quantity earns."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    for table in ("policies", "policy_history", "policy_staging"):
        for name in ("paid_unit_cost", "override_paid_unit_cost"):
            op.add_column(table, sa.Column(name, sa.Double))
