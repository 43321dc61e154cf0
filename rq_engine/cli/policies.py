"""`rq-engine policies`."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from rq_engine.cli import common
from rq_engine.cli.output import plain, say, show_table, warn
from rq_engine.common.errors import RqError
from rq_engine.common.formatting import counted, money, percent, units
from rq_engine.domain.inputs import label

if TYPE_CHECKING:
    import pandas as pd


@click.command("policies")
@click.argument("skus", nargs=-1, metavar="[SKU]...")
@click.option("--location", metavar="NAME", help="Only the items at this location.")
@common.export_options
@click.option(
    "--min-max",
    is_flag=True,
    help="Add min_level (R) and max_level (R + Q); 0 and 0 if not stocked.",
)
@click.option("--review", is_flag=True, help="Only those for review, most money at stake first.")
@common.database_options
def command(
    skus: tuple[str, ...],
    location: str | None,
    format_: str | None,
    output: Path | None,
    min_max: bool,
    review: bool,
    **flags: Any,
) -> None:
    """Show or export the policies to use, with overrides applied."""
    from rq_engine.files.export import write_table

    common.check_export(format_, output)
    policies = _read(skus, location, flags)
    if review:
        policies = policies[policies["needs_review"]]
        policies = policies.sort_values("value_at_stake", ascending=False, kind="stable")
    if min_max:
        at, is_stocked = list(policies).index("order_quantity") + 1, policies["is_stocked"]
        most = policies["reorder_point"] + policies["order_quantity"]
        policies.insert(at, "min_level", policies["reorder_point"].where(is_stocked, 0))
        policies.insert(at + 1, "max_level", most.where(is_stocked, 0))
    if output:
        write_table(policies, output)
        say(f"Wrote the policies of {counted(len(policies), 'item')} to {output}.")
    elif format_ in ("csv", "json"):
        common.export(policies, format_, None)
    elif review:
        _show_review(policies)
    else:
        show_policies(policies)


def _read(skus: tuple[str, ...], location: str | None, flags: dict[str, Any]) -> "pd.DataFrame":
    from rq_engine.warehouse.results.summaries import open_issues, recommended

    with common.ready_warehouse(common.settings_for(**flags)).read() as connection:
        policies = recommended(connection, skus)
        missing = sorted(set(skus) - set(policies["sku"]))
        issues = open_issues(connection, missing) if missing else None
    complaints = []
    if issues is not None:
        reasons = issues[issues["severity"] != "warning"].groupby("sku")["message"].first()
        unknown = "Check the spelling, or run `rq-engine new-skus`."
        complaints = [f"{sku} has no policy. {reasons.get(sku, unknown)}" for sku in missing]
    if policies.empty:
        raise RqError("\n".join(complaints) or "No policies yet. Run `rq-engine refresh`.")
    for complaint in complaints:
        warn(complaint)
    if location is not None and (policies := policies[policies["location"] == location]).empty:
        raise RqError(f"There is no such policy at location {location!r}.")
    return policies.copy()


def _show_review(policies: "pd.DataFrame") -> None:
    if policies.empty:
        say("No policy is for review.")
    for row in policies.to_dict("records"):
        name = label((row["sku"], row["location"]))
        stake = money(row["value_at_stake"])
        say(plain(f"{name}: {row['review_reason']}, {stake} at stake"), bold=True)
        say(f"  {plain(row['review_note'])}", wrap=True)


def _quantity(value: float) -> str:
    return "not stocked" if value < 0 else f"{value:,.10g}" if value % 1 else units(value)


def show_policies(policies: "pd.DataFrame") -> None:
    """Rows of `recommended_policies`, as a table."""
    figures = {
        "Reorder at": ("reorder_point_exact", _quantity),
        "Order": ("order_quantity_exact", _quantity),
        "Min": ("min_level", units),
        "Max": ("max_level", units),
        "Demand a day": ("forecast_demand_per_day", units),
        "Cost a day": ("expected_cost_per_day", money),
        "Fill rate": ("expected_fill_rate", percent),
    }
    columns = {"SKU": list(policies["sku"])}
    if policies["location"].any():
        columns["Location"] = list(policies["location"])
    for header, (name, show) in figures.items():
        if name in policies:
            columns[header] = [show(value) for value in policies[name].astype(float)]
    remarks = zip(policies["is_overridden"], policies["flags"], strict=True)
    columns["Flags"] = [
        ", ".join(["pinned"] * bool(is_pinned) + flags.split(",")).strip(", ")
        for is_pinned, flags in remarks
    ]
    show_table(list(columns), zip(*columns.values(), strict=True), right=figures)
