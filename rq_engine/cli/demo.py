"""`rq-engine demo`: the real refresh, on a synthetic warehouse."""

from datetime import timedelta
from typing import TYPE_CHECKING

import click

from rq_engine.cli.common import database_options, settings_for
from rq_engine.cli.orders import tell_messages
from rq_engine.cli.output import progress_bar, say
from rq_engine.cli.policies import show_policies
from rq_engine.cli.projection import tell_spending
from rq_engine.cli.refresh import run_refresh
from rq_engine.cli.running import tell_table
from rq_engine.common.errors import RqError
from rq_engine.common.formatting import counted

if TYPE_CHECKING:
    from rq_engine.settings import Settings
    from rq_engine.warehouse.connection import Warehouse

_ITEMS_SHOWN = 7
_MESSAGES_SHOWN = 3


@click.command("demo")
@database_options
def command(db: str | None, config: str | None) -> None:
    """Build a synthetic warehouse, refresh it, and show the result."""
    from rq_engine.demo import HISTORY_DAYS, PAPER_SKU
    from rq_engine.settings import Settings
    from rq_engine.warehouse.connection import open_warehouse
    from rq_engine.warehouse.results.summaries import recommended

    given = settings_for(db, config)
    # The user's mappings and defaults are for the user's data, so the demo ignores them.
    settings = Settings(given.database_url, schema=given.schema, history_days=HISTORY_DAYS)
    warehouse = open_warehouse(settings)
    _fill(warehouse, settings)
    run_refresh(settings)

    with warehouse.read() as connection:
        policies = recommended(connection)
    is_paper = policies["sku"] == PAPER_SKU
    dearest = policies[~is_paper].nlargest(_ITEMS_SHOWN, "expected_cost_per_day")
    say("\nThe paper's example, and the items that cost most", bold=True)
    show_policies(policies.loc[[*policies.index[is_paper], *dearest.index]])
    _propose_orders(warehouse, settings)
    _project(warehouse, settings)
    same_database = " (with the same --db)" if db else ""
    say(f"\nTry next{same_database}", bold=True)
    say(f"  rq-engine explain {PAPER_SKU}")
    say("  rq-engine orders --output orders.xlsx")
    say("  rq-engine projection --output plan.xlsx")
    say("  rq-engine report --output report.html")
    say("  rq-engine backtest")
    say("For your own data, start in another folder or database.")


def _propose_orders(warehouse: "Warehouse", settings: "Settings") -> None:
    from rq_engine.pipeline.orders import make_orders
    from rq_engine.report.orders import by_supplier, headline, suppliers_table
    from rq_engine.warehouse.results.orders import store_orders

    orders = make_orders(settings)
    store_orders(warehouse, orders)
    say()
    tell_messages(orders, _MESSAGES_SHOWN)
    say(f"Today's orders. {headline(orders)}", bold=True, wrap=True)
    if suppliers := by_supplier(orders):
        tell_table(suppliers_table(suppliers))


def _project(warehouse: "Warehouse", settings: "Settings") -> None:
    from rq_engine.pipeline.projection import project_stock
    from rq_engine.warehouse.bulk import read_frame
    from rq_engine.warehouse.results.projection import store_projection
    from rq_engine.warehouse.schema.tables import metadata

    plan = project_stock(settings)
    store_projection(warehouse, plan.weeks, plan.purchases)
    say()
    tell_spending(plan)
    with warehouse.read() as connection:
        closures = read_frame(connection, metadata.tables["supplier_closures"].select())
    for each in closures[closures["ends_on"] >= plan.as_of].itertuples():
        closed = f"{each.supplier} is closed from {each.starts_on} to {each.ends_on}"
        say(f"{closed}, so its items are ordered early.", wrap=True)


def _fill(warehouse: "Warehouse", settings: "Settings") -> None:
    """Write the sample into an empty database, reuse an earlier one, and refuse other data."""
    from rq_engine.demo import PAPER_SKU, sample_tables
    from rq_engine.warehouse.bulk import has_rows, insert_frame
    from rq_engine.warehouse.schema.migrate import upgrade
    from rq_engine.warehouse.schema.tables import metadata

    upgrade(warehouse)
    with progress_bar("Generating a sample warehouse"), warehouse.write() as connection:
        if has_rows(connection, metadata.tables["items"], sku=PAPER_SKU):
            told = f"Using the synthetic sample that {warehouse.name} already holds."
        elif any(has_rows(connection, table) for table in metadata.tables.values()):
            raise RqError(
                f"{warehouse.name} holds other data, which the demo will not touch. "
                "Give it a database of its own: rq-engine demo --db sqlite:///demo.db"
            )
        else:
            sample = sample_tables(settings.today() - timedelta(days=1))
            for name, rows in sample.items():
                insert_frame(connection, metadata.tables[name], rows)
            told = (
                f"Generated a synthetic warehouse: {counted(len(sample['items']), 'item')} and "
                f"{counted(len(sample['demand_history']), 'demand row')}, some dirty on purpose."
            )
    say(f"{told}\n")
