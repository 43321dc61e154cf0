"""The views for BI tools, and the comments that describe tables and views in PostgreSQL."""

from dataclasses import dataclass, field

from sqlalchemy import Connection, String, Table, inspect

from rq_engine.warehouse.schema import tables
from rq_engine.warehouse.schema.name_collisions import colliding_names
from rq_engine.warehouse.sql_files import read_sql


@dataclass(frozen=True)
class View:
    meaning: str
    base: Table
    """The table whose comments describe the columns that `columns` does not."""
    columns: dict[str, str] = field(default_factory=dict)

    def describe(self, column: str) -> str:
        return self.columns.get(column) or str(self.base.c[column].comment)


_TOTALS = {
    "items": "Items with a policy.",
    "stale_items": "Those of them whose policy is stale.",
    "expected_cost_per_day": "Sum of the recommended policies' expected costs, before pins.",
    "expected_fill_rate": "The fill rate of those that are stocked, weighted by demand.",
    "expected_on_hand_units": "Sum of their mean stock on hand.",
    "expected_overflow_units": "Sum of their mean stock in rented storage.",
    "saving_per_day": "Sum of the savings over the policies in use, where those are known.",
    "stocked_items": "Items that are stocked, before pins.",
    "items_for_review": "Items whose policy needs review.",
    "expected_stock_value": "Worth of the mean stock on hand of the items with a unit_cost.",
}

VIEWS = {
    "recommended_policies": View(
        "One row an item: the policy to use, with pins applied.",
        tables.policies,
        {
            "reorder_point": "R to use: order when stock plus open orders is at or below this.",
            "order_quantity": "Q to use.",
            "expected_cost_per_day": "Its expected cost; empty for a pin newer than the last run.",
            "expected_fill_rate": "Its expected fill rate; empty for such a pin too.",
            "is_overridden": "True while a planner's pin holds.",
            "optimal_reorder_point": "R without the pin.",
            "optimal_order_quantity": "Q without the pin.",
            "optimal_cost_per_day": "Expected cost without the pin.",
            "override_extra_cost_per_day": "What the pin adds to the expected cost.",
            "saving_per_day": "current_cost_per_day less the expected cost of the policy to use.",
            "days_of_cover": "Days of forecast demand that its stock lasts; empty for a new pin.",
            "expected_stock_value": "Its mean stock at the price paid; empty for a new pin too.",
        },
    ),
    "policy_changes": View(
        "What the last refresh or rollback, and new-SKU runs since, changed.",
        tables.policy_change_log,
        {"cost_change_per_day": "Expected cost after the run less that before it."},
    ),
    "totals_by_run": View(
        "Totals of the policies that each run published.",
        tables.policy_runs,
        _TOTALS | {"previous_stock_value": "That of the refresh or rollback before this one."},
    ),
    "totals_by_location": View("Totals of the current policies.", tables.policies, _TOTALS),
    "totals_by_supplier": View("Totals of the current policies.", tables.policies, _TOTALS),
    "open_data_issues": View(
        "The issues that the newest run to look at each item found, and those of later failures.",
        tables.data_issues,
    ),
}


def create_views(connection: Connection) -> None:
    """Define the views anew. PostgreSQL replaces them in place, so what users built on them stays.

    That works only if a release adds view columns at the end.
    """
    for name in VIEWS:
        query = read_sql(f"views/{name}").format(totals=read_sql("views/_totals"))
        if connection.dialect.name == "postgresql":
            connection.exec_driver_sql(f"CREATE OR REPLACE VIEW {name} AS {query}")
        else:
            connection.exec_driver_sql(f"DROP VIEW IF EXISTS {name}")
            connection.exec_driver_sql(f"CREATE VIEW {name} AS {query}")


def write_comments(connection: Connection) -> None:
    if connection.dialect.name != "postgresql":
        return
    comments: dict[str, str | None] = {}
    collisions = colliding_names(connection)
    for table in (each for each in tables.metadata.tables.values() if each.name not in collisions):
        comments[f"TABLE {table.name}"] = table.comment
        comments |= {f'COLUMN {table.name}."{c.name}"': c.comment for c in table.columns}
    for name, view in VIEWS.items():
        comments[f"VIEW {name}"] = view.meaning
        for column in inspect(connection).get_columns(name):
            comments[f'COLUMN {name}."{column["name"]}"'] = view.describe(column["name"])
    literal = String().literal_processor(connection.dialect)
    assert literal is not None
    script = (f"COMMENT ON {what} IS {literal(str(words))}" for what, words in comments.items())
    connection.exec_driver_sql(";".join(script))
