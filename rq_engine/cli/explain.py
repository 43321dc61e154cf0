"""`rq-engine explain`."""

import math
from typing import TYPE_CHECKING, Any

import click

from rq_engine.cli.common import database_options, ready_warehouse, settings_for
from rq_engine.cli.output import plain, say, show_table
from rq_engine.common.errors import RqError, SettingsError
from rq_engine.common.formatting import money, percent, units
from rq_engine.domain.inputs import label
from rq_engine.domain.limits import MAX_LEAD_TIME_DAYS, MAX_QUANTITY
from rq_engine.flows.startup import without_collections

if TYPE_CHECKING:
    from rq_engine.report.explanation import Section
    from rq_engine.warehouse.results.item_records import ItemRecord


class _Amount(click.FloatRange):
    """A number in a range, which NaN is not; with `unlimited`, 'none' too."""

    def __init__(
        self,
        most: float = MAX_QUANTITY,
        *,
        least: float = 0,
        positive: bool = False,
        unlimited: bool = False,
    ) -> None:
        super().__init__(least, most, min_open=positive)
        self.name, self._unlimited = "number", unlimited

    def convert(self, value: Any, param: Any, ctx: Any) -> Any:
        if self._unlimited and str(value).lower() in ("none", "inf", "unlimited"):
            return math.inf
        if math.isnan(number := super().convert(value, param, ctx)):
            self.fail(f"{value!r} is not a number.", param, ctx)
        return number


def _what_if(name: str, kind: click.ParamType, metavar: str, meaning: str) -> Any:
    def convert(context: click.Context, option: click.Parameter, text: str | None) -> Any:
        return None if text is None else kind(text, option, context)

    # Converting in a callback keeps the technical range out of --help.
    return click.option(name, metavar=metavar, help=f"What if: {meaning}", callback=convert)


@click.command("explain")
@click.argument("sku")
@click.option("--location", metavar="NAME", help="Which one, if the SKU is at several.")
@_what_if("--capacity", _Amount(unlimited=True), "UNITS", "own storage; 'none' for no limit.")
@_what_if("--ordering-cost", _Amount(), "COST", "the cost of an order.")
@_what_if("--holding-cost", _Amount(positive=True), "COST", "a unit's cost a day in own storage.")
@_what_if("--shortage-cost", _Amount(), "COST", "the cost of a unit short.")
@_what_if("--overflow-cost", _Amount(positive=True), "COST", "a unit's cost a day beyond it.")
@_what_if("--lead-time", _Amount(MAX_LEAD_TIME_DAYS), "DAYS", "every order takes this long.")
@_what_if("--reorder-point", _Amount(least=-1), "R", "you reorder at R.")
@_what_if("--order-quantity", _Amount(positive=True), "Q", "you order Q.")
@database_options
@without_collections()
def command(
    sku: str, location: str | None, db: str | None, config: str | None, **options: Any
) -> None:
    """Why an item has its numbers, and what other terms would give.

    The what-if options solve the item again and write nothing.
    """
    from rq_engine.analysis.rebuild import rebuild
    from rq_engine.analysis.what_if import WhatIf, answer
    from rq_engine.domain.policy import Skipped
    from rq_engine.report.explanation import advice, explain
    from rq_engine.report.explanation.what_if import what_if_section
    from rq_engine.report.forecast import demand_forecast, forecasts_of
    from rq_engine.report.lookup import find_keys
    from rq_engine.warehouse.results.item_records import read_records

    settings, what_if = settings_for(db, config), WhatIf(**options)
    is_asked = what_if != WhatIf()
    with ready_warehouse(settings).read() as connection:
        records = read_records(connection, find_keys(connection, settings, sku, location))
        stocked = [each for each in records if each.cases or advice.why_skipped(each)] or records
        if len(stocked) > 1:
            _show_locations(stocked, is_asked)
            return
        [record] = stocked
        if not record.cases:
            _show(record, [advice.no_policy(record)])
            if is_asked:
                raise RqError("A what-if starts from a published policy, and this item has none.")
            return
        rebuilt = rebuild(connection, settings, [record.own])[record.key]

    forecasts = forecasts_of({record.key: rebuilt}).get(record.key, ())
    sections = explain(record, rebuilt, demand_forecast(record.own, rebuilt, forecasts))
    if not is_asked:
        _show(record, list(sections.values()))
    elif isinstance(rebuilt, Skipped):
        raise RqError(f"{label(record.key)} cannot be solved again. {rebuilt.message}")
    else:
        found = what_if_section(record.own, what_if, answer(record.own, rebuilt, what_if))
        _show(
            record,
            [*(sections[n] for n in ("advice", "review", "cautions") if n in sections), found],
        )


def _show_locations(records: list["ItemRecord"], is_asked: bool) -> None:
    choose = f"{records[0].key[0]} is at {len(records):,} locations. Choose one with --location."
    rows = []
    for record in records:
        use = record.in_use
        policy = [units(use.get("reorder_point")), units(use.get("order_quantity"))]
        result = [money(use.get("expected_cost_per_day")), percent(use.get("expected_fill_rate"))]
        notes = {
            "no policy": not use,
            "not stocked": use and not use["is_stocked"],
            "for review": use.get("needs_review"),
            "stale": use.get("is_stale"),
            "pinned": use.get("is_overridden"),
        }
        note = ", ".join(word for word, holds in notes.items() if holds)
        rows.append([record.key[1] or "''", *policy, *result, note])
    numbers = ["Reorder at", "Order", "Cost a day", "Fill rate"]
    show_table(["Location", *numbers, ""], rows, right=numbers)
    if is_asked:
        raise SettingsError(choose)
    say(f"\n{plain(choose)}")


def _show(record: "ItemRecord", sections: list["Section"]) -> None:
    row = record.own if record.cases else next(iter(record.history), {})
    say(plain(": ".join(filter(None, (label(record.key), row.get("description"))))), bold=True)
    if record.cases:
        say(f"Run {row['run_id']}, as of {row['as_of']}, model {row['model']}.")
    for section in sections:
        say(f"\n{section.title}", bold=True)
        if table := section.table:
            # A heading has two lines, which keeps five columns within 80 characters.
            upper, _, lower = zip(*(each.partition("\n") for each in table.headers), strict=True)
            rows = [[f"  {name}", *cells] for name, *cells in (lower, *table.rows)]
            show_table(upper, rows, right=upper[1:])
        for line in section.lines:
            say(f"  {plain(line)}", wrap=True)
