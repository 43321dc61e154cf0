"""The daily order proposals."""

from dataclasses import dataclass
from pathlib import Path

from prefect import flow, get_run_logger

from rq_engine.files.export import check_target
from rq_engine.flows.artifacts import as_list, as_table, as_text, create_artifact
from rq_engine.flows.configuration import flow_settings
from rq_engine.flows.run_names import run_name
from rq_engine.flows.tasks import call
from rq_engine.pipeline.orders import make_orders
from rq_engine.report.order_workbook import export_orders
from rq_engine.report.orders import (
    MAX_MESSAGES_SHOWN,
    MAX_SUPPLIERS_SHOWN,
    buyer_messages,
    by_supplier,
    headline,
    issue_lines,
    messages_table,
    suppliers_table,
)
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.results.orders import OrderList, store_orders


@dataclass(frozen=True)
class OrdersSummary:
    items_checked: int
    lines: int
    """Items to order."""
    value: float


@flow(name="rq-engine-orders", flow_run_name=run_name("orders"), persist_result=False)
def orders(output: str | None = None) -> OrdersSummary:
    """Apply the published policies to today's stock, and replace order_proposals.

    Args:
        output: The absolute path of a .csv, .json or .xlsx file to write as well. Empty: none.
    """
    settings = flow_settings()
    if output:
        check_target(Path(output))
    found = call("propose", settings, lambda: make_orders(settings))
    call("store", settings, lambda: store_orders(open_warehouse(settings), found))
    if output:
        call("export", settings, lambda: export_orders(found, Path(output)))
    _show(found)
    return OrdersSummary(found.items_checked, len(found.to_order), found.value)


def _show(found: OrderList) -> None:
    logger, parts = get_run_logger(), [as_text(headline(found))]
    logger.info(headline(found))
    if suppliers := by_supplier(found)[:MAX_SUPPLIERS_SHOWN]:
        parts.append(as_table(suppliers_table(suppliers)))
    if len(messages := buyer_messages(found)):
        parts += ["### Messages", as_table(messages_table(messages.head(MAX_MESSAGES_SHOWN)))]
        if len(messages) > MAX_MESSAGES_SHOWN:
            parts.append(f"order_issues has all {len(messages):,}.")
    if lines := issue_lines(found.issues):
        logger.warning(" ".join(lines))
        parts += ["### To check", as_list(lines)]
    create_artifact("rq-engine-orders-summary", "\n\n".join(parts))
