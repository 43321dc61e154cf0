"""A small warehouse that a test fills, refreshes and looks into."""

from datetime import UTC, datetime, timedelta

import pandas as pd
from sqlalchemy import text

from rq_engine.pipeline.context import NEW_SKUS, REFRESH, Request
from rq_engine.pipeline.executor import Executor
from rq_engine.pipeline.refresh import refresh
from rq_engine.settings import Settings
from rq_engine.warehouse.bulk import insert_frame
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.schema.migrate import upgrade
from rq_engine.warehouse.schema.tables import metadata

YESTERDAY = datetime.now(UTC).date() - timedelta(days=1)
TERMS = {
    "ordering_cost": 10.0,
    "holding_cost_per_day": 0.02,
    "shortage_cost": 3.0,
    "overflow_cost_per_day": 0.1,
    "lead_time_days": 3.0,
}
STEADY = [4, 9, 0, 6, 3, 12, 5, 7, 1, 8] * 6


def day(days_ago):
    """A date, counted back from yesterday."""
    return YESTERDAY - timedelta(days=days_ago)


def refresh_directly(settings, kind="refresh", **request):
    """The real pipeline, in a plain loop. Returns the run's summary."""
    job = {"refresh": REFRESH, "new_skus": NEW_SKUS}[kind]
    return refresh(settings, Request(job, **request), Executor()).summary


class Shop:
    def __init__(self, url, **settings):
        self.url, self._settings = url, settings
        self.warehouse = open_warehouse(self.settings())
        upgrade(self.warehouse)

    def settings(self, **changes):
        return Settings(database_url=self.url, **self._settings | changes)

    def add(self, table, *rows):
        frame = pd.DataFrame(list(rows))
        if "location" in frame:
            frame["location"] = frame["location"].fillna("")
        with self.warehouse.write() as connection:
            insert_frame(connection, metadata.tables[table], frame)

    def item(self, sku, demand=STEADY, location="", **columns):
        self.add("items", {"sku": sku, "location": location, **TERMS, **columns})
        self.demand(sku, demand, location)

    def items(self, count, demand=STEADY):
        """I000, I001 and so on, each selling a unit a day more than the one before."""
        skus = [f"I{number:03}" for number in range(count)]
        self.add("items", *({"sku": sku, **TERMS} for sku in skus))
        rows = [
            {"sku": sku, "demand_date": day(back), "quantity": quantity + more}
            for more, sku in enumerate(skus)
            for back, quantity in enumerate(reversed(demand))
        ]
        self.add("demand_history", *rows)
        return skus

    def demand(self, sku, quantities, location=""):
        """A list that ends yesterday, or {days ago: quantity}. Zeros get no row."""
        by_age = quantities if isinstance(quantities, dict) else dict(enumerate(quantities[::-1]))
        rows = [
            {"sku": sku, "location": location, "demand_date": day(back), "quantity": quantity}
            for back, quantity in by_age.items()
            if quantity
        ]
        self.add("demand_history", *rows)

    def receipts(self, sku, lead_times, **columns):
        """Orders placed 30 days ago; None is still open."""
        rows = [
            {"sku": sku, "ordered_on": day(30), **columns}
            | {"received_on": None if days is None else day(30 - days)}
            for days in lead_times
        ]
        self.add("lead_time_history", *rows)

    def execute(self, statement, **values):
        with self.warehouse.write() as connection:
            connection.execute(text(statement), values)

    def query(self, statement, **values):
        with self.warehouse.read() as connection:
            return connection.execute(text(statement), values).all()

    def refresh(self, kind="refresh", **options):
        """`options` are the request's, and settings."""
        names = {"skus", "as_of", "force", "scheduled", "dry_run"} & options.keys()
        request = {name: options.pop(name) for name in names}
        return refresh_directly(self.settings(**options), kind, **request)

    def policy(self, sku, location="", table="policies"):
        """The item's recommended row, or None."""
        which = "AND is_recommended" if table == "policies" else ""
        statement = f"SELECT * FROM {table} WHERE sku = :sku AND location = :location {which}"
        return next(iter(self.query(statement, sku=sku, location=location)), None)

    def recommended(self, sku, location=""):
        return self.policy(sku, location, "recommended_policies")

    def issues(self, sku=None):
        """{code: messages} of an item's open issues, or of those about the whole run."""
        found = {}
        for row in self.query("SELECT * FROM open_data_issues"):
            if row.sku == sku:
                found[row.code] = f"{found.get(row.code, '')} {row.message}".strip()
        return found

    def figures(self):
        """Every published result, without what tells one run from another."""
        rows = self.query("SELECT * FROM policies ORDER BY sku, location, review, stockout")
        frame = pd.DataFrame([row._asdict() for row in rows])
        frame = frame.drop(columns=["run_id", "computed_at", "as_of", "override_expires_on"])
        flags = ["is_recommended", "is_stale", "override_is_mapped", "is_stocked", "needs_review"]
        return frame.astype(dict.fromkeys(flags, bool))
