"""A database of the user's, with tables of their own design."""

from contextlib import contextmanager
from datetime import datetime, time

import sqlalchemy as sa

from rq_engine.warehouse.connection import parse_url
from tests.shop import day

SALES = {"sku": "StockCode", "demand_date": "Invoice Date", "quantity": "Qty %"}


class Source:
    def __init__(self, url):
        self.url, self.engine = url, sa.create_engine(parse_url(url), poolclass=sa.NullPool)
        self.dialect = self.engine.dialect.name

    def execute(self, *statements):
        """Returns the rows of the last, if it has any."""
        with self.engine.begin() as connection:
            for statement in statements:
                result = connection.execute(sa.text(statement.replace(":", r"\:")))
            return [tuple(row) for row in result] if result.returns_rows else None

    def table(self, name, columns, rows):
        table = sa.Table(name, sa.MetaData(), *(sa.Column(*each) for each in columns.items()))
        with self.engine.begin() as connection:
            table.create(connection)
            connection.execute(
                table.insert(), [dict(zip(columns, row, strict=True)) for row in rows]
            )

    def sales(self, by_sku, sku_type=None):
        """Each day's quantity as two invoice lines."""
        rows = [
            (sku, datetime.combine(day(back), moment), quantity / 2)
            for sku, quantities in by_sku.items()
            for back, quantity in enumerate(reversed(quantities))
            for moment in (time(0), time(23, 59))
        ]
        types = (sku_type or sa.String(20), sa.DateTime, sa.Numeric(12, 2))
        self.table("Sales", dict(zip(SALES.values(), types, strict=True)), rows)
        return {"source_url": self.url, "inputs": {"demand": {"table": "Sales", "columns": SALES}}}


@contextmanager
def statements_sent():
    """Yields a list that gains each statement sent to any database, with its parameters."""
    sent = []

    def note(_connection, _cursor, statement, parameters, *_):
        sent.append((statement, parameters))

    sa.event.listen(sa.Engine, "before_cursor_execute", note)
    try:
        yield sent
    finally:
        sa.event.remove(sa.Engine, "before_cursor_execute", note)
