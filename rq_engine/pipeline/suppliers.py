"""Reads what suppliers ask for: their minimums, order days and closures."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

import pandas as pd

from rq_engine.domain.calendar import Calendar, weekdays_of
from rq_engine.domain.dimensions import DAYS_A_WEEK
from rq_engine.domain.issues import Issue
from rq_engine.validation.validate import usable_rows
from rq_engine.warehouse.reading.extract import rows_of
from rq_engine.warehouse.reading.relations import Relation


@dataclass(frozen=True)
class Suppliers:
    minimums: dict[str, float]
    calendars: dict[str, Calendar]
    """Of those that have order days or closures."""
    issues: list[Issue]


def records(rows: pd.DataFrame) -> list[Any]:
    """Named tuples, with None for an empty cell and dates as dates."""
    dates = {str(name): rows[name].dt.date for name in rows.select_dtypes("datetime")}
    cells = rows.assign(**dates).astype(object)
    return list(cells.where(rows.notna(), None).itertuples(index=False))


def read_suppliers(relations: Mapping[str, Relation]) -> Suppliers:
    rows, issues = usable_rows("suppliers", rows_of(relations["suppliers"], None))
    spans, bad_spans = usable_rows(
        "supplier_closures", rows_of(relations["supplier_closures"], None)
    )
    closures: defaultdict[str, list[tuple[date, date]]] = defaultdict(list)
    for span in records(spans):
        closures[span.supplier].append((span.starts_on, span.ends_on))
    minimums, calendars = {}, {name: Calendar(closures=tuple(of)) for name, of in closures.items()}
    for row in records(rows):
        if row.min_order_value:
            minimums[row.supplier] = row.min_order_value
        weekdays = weekdays_of(row.order_days) if row.order_days else frozenset[int]()
        if weekdays is None:
            message = (
                f"The order_days of {row.supplier}, {row.order_days!r}, are not applied. Write "
                "them in suppliers as English weekdays, such as Mon,Thu."
            )
            issues.append(Issue("warning", "bad_supplier", message))
        cycle, closed = round(row.order_cycle_days or 0) or None, closures.get(row.supplier, ())
        if cycle and not row.last_ordered_on and cycle > (DAYS_A_WEEK if weekdays else 1):
            message = (
                f"{row.supplier} takes an order every {cycle} days, but suppliers does not say "
                "from when, so its cycle is taken to start today. Fill in last_ordered_on."
            )
            issues.append(Issue("warning", "no_cycle_start", message))
        if weekdays or cycle:
            calendar = Calendar(weekdays or frozenset(), cycle, row.last_ordered_on, tuple(closed))
            calendars[row.supplier] = calendar
    return Suppliers(minimums, calendars, issues + bad_spans)
