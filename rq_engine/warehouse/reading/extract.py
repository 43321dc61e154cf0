"""Reads the inputs, other than the demand by day. Date filters run in the database."""

from collections.abc import Sequence
from datetime import date, timedelta
from typing import Any

import numpy as np
import pandas as pd

from rq_engine.inputs import Key
from rq_engine.warehouse.reading.cells import as_days, typed_frame
from rq_engine.warehouse.reading.relations import ZONE_MARGIN, Relation, date_bounds

Skus = Sequence[str] | None
"""The SKUs to read; None reads all."""

_SHORTLY = timedelta(days=28)
_LONG_AGO = date(1800, 1, 1)


def _keys(rows: list[Any]) -> set[Key]:
    return {(row[0] or "", row[1] or "") for row in rows}


def keys_in(relation: Relation, skus: Skus) -> set[Key]:
    """The items that an input names; a missing SKU shows as ''."""
    return _keys(relation.rows("keys", skus))


def keys_with_demand(demand: Relation, skus: Skus, first_day: date, last_day: date) -> set[Key]:
    if skus is None and demand.is_own and demand.dialect == "postgresql":
        return _keys(demand.rows("demand_keys_skipping", first_day=first_day, last_day=last_day))
    return _keys(demand.rows("demand_keys", skus, **date_bounds(first_day, last_day)))


def sold_before(demand: Relation, keys: Sequence[Key], day: date) -> set[Key]:
    """Most items sold shortly before, so the whole past is read only for the others."""
    found: set[Key] = set()
    for after in (day - _SHORTLY, _LONG_AGO):
        if skus := sorted({key[0] for key in keys if key not in found}):
            span = {"first_day": day, "after": after, "before": day + ZONE_MARGIN}
            found |= _keys(demand.rows("sold_before", skus, **span))
    return found


def newest_demand_date(demand: Relation, last_day: date) -> date | None:
    [(newest,)] = demand.rows("newest_demand", last_day=last_day, before=last_day + ZONE_MARGIN)
    if newest is None:
        return None
    day = date.fromisoformat(str(newest)[:10])
    if str(newest) == day.isoformat():
        return day
    # A timestamp's local day may be its neighbour.
    return max(rows_per_day(demand, None, day - ZONE_MARGIN, last_day), default=None)


def rows_per_day(demand: Relation, skus: Skus, first_day: date, last_day: date) -> dict[date, int]:
    rows = demand.rows("rows_per_day", skus, **date_bounds(first_day, last_day))
    return {date.fromisoformat(str(day)[:10]): count for day, count in rows}


def undated_rows(demand: Relation, skus: Skus) -> dict[Key, int]:
    rows = demand.rows("undated_demand", skus)
    return {(sku or "", location or ""): count for sku, location, count in rows}


def rows_of(relation: Relation, skus: Skus) -> pd.DataFrame:
    """An input's rows as a typed frame."""
    frame = typed_frame(relation.name, relation.rows("all_columns", skus))
    return frame if skus is None else frame[frame["sku"].isin(skus)].reset_index(drop=True)


def rows_without_sku(relation: Relation) -> pd.DataFrame:
    return typed_frame(relation.name, relation.rows("without_sku"))


def pooled_skus(items: Relation, skus: Skus) -> set[str]:
    return {sku for (sku,) in items.rows("pooled_skus", skus)}


def receipts(lead_times: Relation, skus: Sequence[str], first_day: date) -> pd.DataFrame:
    """Orders of `skus`, with their `lead_time_days`."""
    frame = typed_frame(lead_times.name, lead_times.rows("receipts", skus, first_day=first_day))
    frame["lead_time_days"] = (frame["received_on"] - frame["ordered_on"]).dt.days.astype(float)
    return frame[frame["sku"].isin(skus)].reset_index(drop=True)


def supplier_receipts(
    lead_times: Relation, items: Relation, skus: Skus, first_day: date, last_day: date
) -> pd.DataFrame:
    """How many `receipts` each `supplier` of `skus` had with each `lead_time_days`."""
    span, wanted = {"first_day": first_day, "last_day": last_day}, None
    if skus is not None:
        found = (row for each in (items, lead_times) for row in each.rows("suppliers", skus))
        wanted = sorted({row.supplier for row in found})
    rows = [tuple(row) for row in lead_times.rows("supplier_receipts", None, wanted, **span)]
    if unattributed := lead_times.rows("unattributed_receipts", **span):
        named = items.rows("suppliers")
        suppliers = {(sku, location): name for sku, location, name in named}
        suppliers |= {
            (sku, ""): name for sku, _, name in sorted(named) if (sku, "") not in suppliers
        }
        rows += [(suppliers.get((row[0], row[1])), row[2], row[3], 1) for row in unattributed]
    names, ordered, received, counts = zip(*rows, strict=True) if rows else ((), (), (), ())
    days = (as_days(received) - as_days(ordered)) / np.timedelta64(1, "D")
    frame = pd.DataFrame({"supplier": names, "lead_time_days": days, "receipts": counts})
    return frame.groupby(["supplier", "lead_time_days"])[["receipts"]].sum().reset_index()
