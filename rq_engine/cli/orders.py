"""`rq-engine orders`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from rq_engine.cli.common import database_options, output_option, ready_warehouse, settings_for
from rq_engine.cli.output import progress_bar, say, show_table
from rq_engine.cli.running import tell_table
from rq_engine.common.formatting import counted, money
from rq_engine.flows.startup import without_collections

if TYPE_CHECKING:
    from rq_engine.report.orders import SupplierOrder

_FIGURES = {
    "Quantity": "quantity",
    "Packs": "packs",
    "Value": "value",
    "Days left": "days_until_stockout",
}


@click.command("orders")
@output_option("Write a .csv or .json file, or an .xlsx file with a sheet for each supplier.")
@database_options
def command(output: Path | None, db: str | None, config: str | None) -> None:
    """Propose what to order today, from whom, and at what cost.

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
        orders = make_orders(settings)
        store_orders(warehouse, orders)
        if output:
            export_orders(orders, output)
    suppliers = by_supplier(orders)
    for order in () if output else suppliers:
        _tell_lines(order)
    say(headline(orders), bold=True, wrap=True)
    if suppliers:
        say()
        tell_table(suppliers_table(suppliers))
    if lines := issue_lines(orders):
        say("\nTo check (order_issues lists every item)", bold=True)
        for line in lines:
            say(f"  - {line}", wrap=True)
    if output:
        say(f"\nWrote {counted(len(orders.lines), 'line')} to {output}.")


def _tell_lines(order: "SupplierOrder") -> None:
    from rq_engine.domain.inputs import label
    from rq_engine.report.orders import line_cells

    say(f"{order.name}: {counted(order.lines_to_order, 'line')}, {money(order.value)}", bold=True)
    rows = [
        [
            label((line["sku"], line["location"])),
            *(line[name] for name in _FIGURES.values()),
            f"{line['reason']} {line['remarks']}",
        ]
        for line in line_cells(order.lines)
    ]
    show_table(["Item", *_FIGURES, "Why"], rows, right=_FIGURES)
    say()
