"""`rq-engine orders`."""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

import click

from rq_engine.cli.common import (
    database_options,
    output_option,
    ready_warehouse,
    settings_for,
    today_option,
)
from rq_engine.cli.output import progress_bar, say, show_table
from rq_engine.cli.running import tell_table
from rq_engine.common.formatting import counted, money
from rq_engine.flows.startup import without_collections

if TYPE_CHECKING:
    from rq_engine.report.orders import SupplierOrder
    from rq_engine.warehouse.results.orders import OrderList

_FIGURES = {
    "Quantity": "quantity",
    "Packs": "packs",
    "Value": "value",
    "Days left": "days_until_stockout",
}
_MESSAGES_SHOWN = 10


@click.command("orders")
@today_option
@output_option("Write a .csv or .json file, or an .xlsx file with a sheet for each supplier.")
@database_options
def command(as_of: date | None, output: Path | None, db: str | None, config: str | None) -> None:
    """Propose what to order today and what to chase, from whom, and at what cost.

    It applies the published policies to today's stock, and replaces order_proposals.
    """
    from rq_engine.files.export import check_target
    from rq_engine.pipeline.orders import make_orders
    from rq_engine.report.order_workbook import export_orders
    from rq_engine.report.orders import by_supplier, headline, issue_lines, suppliers_table
    from rq_engine.warehouse.results.orders import store_orders

    if output:
        check_target(output)
    settings = settings_for(db, config)
    warehouse = ready_warehouse(settings)
    with progress_bar("Checking the stock"), without_collections():
        orders = make_orders(settings, as_of)
        store_orders(warehouse, orders)
        if output:
            export_orders(orders, output)
    tell_messages(orders)
    suppliers = by_supplier(orders)
    for order in () if output else suppliers:
        _tell_lines(order)
    say(headline(orders), bold=True, wrap=True)
    if suppliers:
        say()
        tell_table(suppliers_table(suppliers))
    if lines := issue_lines(orders.issues):
        say("\nTo check (order_issues lists every item)", bold=True)
        for line in lines:
            say(f"  - {line}", wrap=True)
    if output:
        say(f"\nWrote {counted(len(orders.lines), 'line')} to {output}.")


def tell_messages(orders: "OrderList", most: int = _MESSAGES_SHOWN) -> None:
    """Late orders, and then the other messages, each with the most money first."""
    from rq_engine.report.orders import buyer_messages, messages_table

    messages = buyer_messages(orders)
    is_late = messages["code"] == "late_order"
    groups = {"To chase": messages[is_late], "Running out, or coming early": messages[~is_late]}
    for title, group in groups.items():
        if group.empty:
            continue
        say(title, bold=True)
        for _, item, why, value in messages_table(group.head(most)).rows:
            stake = "" if value == "-" else f" ({value} at stake)"
            say(f"  - {item}{stake}: {why}", wrap=True)
        if len(group) > most:
            say(f"  And {len(group) - most:,} more, in the workbook and in order_issues.")
        say()


def _tell_lines(order: "SupplierOrder") -> None:
    from rq_engine.domain.inputs import label
    from rq_engine.report.orders import line_cells

    columns = _FIGURES | {"Arrives": "arrives_on"}
    title = f"{counted(order.lines_to_order, 'line')}, {money(order.value)}"
    if len(order.scheduled):
        columns = {"Order on": "order_on"} | columns
        title = f"{title}. {order.advice}" if order.lines_to_order else order.advice
    say(f"{order.name}: {title}", bold=True)
    rows = [
        [
            label((line["sku"], line["location"])),
            *(line[name] for name in columns.values()),
            f"{line['reason']} {line['remarks']}",
        ]
        for line in line_cells(order.lines)
    ]
    show_table(["Item", *columns, "Why"], rows, right=_FIGURES)
    say()
