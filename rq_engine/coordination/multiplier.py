"""The catalogue's price of shortage, on its way to the items."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from sqlalchemy import select

from rq_engine.domain.inputs import Key
from rq_engine.pipeline.extract import BatchRows, keys_of
from rq_engine.settings import Settings
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.schema.tables import policies, policy_runs

COLUMN = "catalogue_shortage_price"


@dataclass(frozen=True)
class Prices:
    """For a unit short, on top of each item's own shortage cost."""

    price: float | None = None
    """None without a catalogue_fill_rate."""
    lower: float = 0.0
    on_margin: frozenset[Key] = frozenset()
    """The items that take `lower`, which is nearly the same, so that the target is not overshot."""

    def of(self, keys: Iterable[Key]) -> "Prices":
        """No more than a batch needs to know."""
        return replace(self, on_margin=self.on_margin.intersection(keys))

    def applied(self, rows: BatchRows) -> BatchRows:
        if self.price is None:
            return rows
        each = [self.lower if key in self.on_margin else self.price for key in keys_of(rows.items)]
        return replace(rows, items=rows.items.assign(**{COLUMN: each}))


def last_price(settings: Settings) -> float | None:
    """The price of the refresh whose policies are published, if it had one and it is wanted."""
    if settings.catalogue_fill_rate is None:
        return None
    refreshes = select(policy_runs.c.run_id).filter_by(kind="refresh")
    fresh = select(policies.c[COLUMN]).where(~policies.c.is_stale, policies.c.run_id.in_(refreshes))
    with open_warehouse(settings).read() as connection:
        return connection.scalar(fresh.order_by(policies.c.sku, policies.c.location).limit(1))
