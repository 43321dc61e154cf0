"""An input as the pipeline reads it: from its database, or from a local snapshot."""

from dataclasses import dataclass
from typing import Any

from rq_engine.warehouse.reading.demand_snapshot import DemandSnapshot
from rq_engine.warehouse.reading.direct import DirectRelation
from rq_engine.warehouse.reading.direct import Skus as Skus
from rq_engine.warehouse.reading.snapshot import RowSnapshot


@dataclass(frozen=True, repr=False)
class Relation(DirectRelation):
    """An input without an index on the SKU is read once, into one of the two snapshots."""

    row_snapshot: RowSnapshot | None = None
    demand_snapshot: DemandSnapshot | None = None

    def rows(
        self, query: str, skus: Skus = None, suppliers: Skus = None, /, **values: Any
    ) -> list[Any]:
        read = self.row_snapshot.rows if self.row_snapshot else super().rows
        return read(query, skus, suppliers, **values)
