"""What a run has to tell once its outcome is settled, whether or not Prefect hears of it."""

from dataclasses import dataclass, replace

from rq_engine.common.errors import RqError
from rq_engine.replenishment.stock_value import StockValue
from rq_engine.warehouse.results.summaries import RunSummary


@dataclass
class RunResult:
    summary: RunSummary
    failure: RqError | None = None
    """Of the run, or of its copy."""
    stock: StockValue | None = None

    def add_note(self, note: str | None) -> None:
        notes = " ".join(filter(None, (self.summary.message, note)))
        self.summary = replace(self.summary, message=notes or None)
