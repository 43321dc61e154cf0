"""The projection of stock and spending."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path

from prefect import flow, get_run_logger

from rq_engine.files.export import check_target
from rq_engine.flows.artifacts import as_list, as_table, as_text, create_artifact
from rq_engine.flows.configuration import flow_settings
from rq_engine.flows.run_names import run_name
from rq_engine.flows.tasks import call
from rq_engine.pipeline.projection import StockPlan, project_stock
from rq_engine.report.orders import issue_lines
from rq_engine.report.projection import CAVEAT, headline, spending_table
from rq_engine.report.projection_workbook import export_projection
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing.runs import issue_frame
from rq_engine.warehouse.results.projection import store_projection


@dataclass(frozen=True)
class ProjectionSummary:
    items: int
    value: float
    """What the planned orders are worth, of the items with a price."""


@flow(name="rq-engine-projection", flow_run_name=run_name("projection"), persist_result=False)
def projection(
    weeks: int = 26, as_of: date | None = None, output: str | None = None
) -> ProjectionSummary:
    """Replace stock_projection and purchase_plan with the stock and spending to expect.

    Args:
        weeks: How far to look ahead, from 1 to 104.
        as_of: The day to take for today. Empty: today.
        output: The absolute path of a .csv, .json or .xlsx file to write as well. Empty: none.
    """
    settings = flow_settings()
    if output:
        check_target(Path(output))
    plan = call("project", settings, lambda: project_stock(settings, as_of, weeks))
    warehouse = open_warehouse(settings)
    warnings = call(
        "store", settings, lambda: store_projection(warehouse, plan.weeks, plan.purchases)
    )
    if output:
        warnings += call("export", settings, lambda: export_projection(plan, Path(output)))
    _show(plan, warnings)
    return ProjectionSummary(plan.items, float(plan.purchases["value"].sum()))


def _show(plan: StockPlan, warnings: list[str]) -> None:
    logger, parts = get_run_logger(), [as_text(headline(plan))]
    logger.info(headline(plan))
    if len(plan.purchases):
        parts.append(as_table(spending_table(plan)))
    parts.append(CAVEAT)
    if lines := warnings + issue_lines(issue_frame(plan.issues)):
        logger.warning(" ".join(lines))
        parts += ["### To check", as_list(lines)]
    create_artifact("rq-engine-projection-summary", "\n\n".join(parts))
