"""Reads the inputs, other than the demand by day. Date filters run in the database."""

from collections.abc import Container, Sequence
from datetime import date, timedelta
from typing import Any

import pandas as pd

from rq_engine.domain.inputs import Key
from rq_engine.warehouse.reading.cells import as_day, as_days, typed_frame
from rq_engine.warehouse.reading.direct import ZONE_MARGIN, Skus, date_bounds
from rq_engine.warehouse.reading.relations import Relation

_SHORTLY = timedelta(days=28)
_LONG_AGO = date(1800, 1, 1)
_SUPPLIERS_AT_ONCE = 1_000  # Oracle's limit of values in an IN list.
_RECEIPT_DAYS = ["lead_time_days", "first_days", "requested_days"]


def _key(row: Any) -> Key:
    return row[0] or "", row[1] or ""


def keys_in(relation: Relation, skus: Skus) -> set[Key]:
    """The items that an input names; a missing SKU shows as ''."""
    return set(map(_key, relation.rows("keys", skus)))


def keys_with_demand(demand: Relation, skus: Skus, first_day: date, last_day: date) -> set[Key]:
    if snapshot := demand.demand_snapshot:
        found = snapshot.lifetimes(skus, first_day)
        return {key for key, lifetime in found.items() if lifetime.has_rows_within}
    query = "all_demand_keys" if skus is None and demand.source.is_own else "demand_keys"
    return set(map(_key, demand.rows(query, skus, **date_bounds(first_day, last_day))))


def sold_before(demand: Relation, keys: Sequence[Key], day: date) -> dict[Key, date]:
    """Each item's last day of net sales before `day`, if it has one."""
    if snapshot := demand.demand_snapshot:
        lifetimes = snapshot.lifetimes([sku for sku, _ in keys], day).items()
        return {key: life.last_sale_before for key, life in lifetimes if life.last_sale_before}
    found: dict[Key, date] = {}
    # Most items sold shortly before, so the whole past is read only for the others.
    for after in (day - _SHORTLY, _LONG_AGO):
        if skus := sorted({key[0] for key in keys if key not in found}):
            # Our index is (sku, location, date), so naming the locations lets it seek the date.
            # That takes a seek for each SKU and location, which pays if most pairs are items.
            places = sorted({key[1] for key in keys if key not in found})
            is_worth_it = demand.source.is_own and len(skus) * len(places) <= 4 * len(keys)
            filters = {"locations": places if is_worth_it else None, **date_bounds(after, day)}
            for row in demand.rows("sold_before", skus, **filters):
                if last := as_day(row[2]):
                    found[_key(row)] = last
    return found


def newest_demand_date(demand: Relation, last_day: date) -> date | None:
    if snapshot := demand.demand_snapshot:
        return max((day for day in snapshot.calendar if day <= last_day), default=None)
    [(newest,)] = demand.rows("newest_demand", last_day=last_day, before=last_day + ZONE_MARGIN)
    day = as_day(newest)
    if day is None or str(newest) == day.isoformat():
        return day
    # In the local time zone, the newest timestamp may fall on the day before or after.
    return max(rows_per_day(demand, None, day - ZONE_MARGIN, last_day), default=None)


def rows_per_day(demand: Relation, skus: Skus, first_day: date, last_day: date) -> dict[date, int]:
    if skus is None and (snapshot := demand.demand_snapshot):
        return {day: n for day, n in snapshot.calendar.items() if first_day <= day <= last_day}
    rows = demand.rows("rows_per_day", skus, **date_bounds(first_day, last_day))
    return {day: int(count) for stored, count in rows if (day := as_day(stored))}


def undated_rows(demand: Relation, skus: Skus, first_day: date) -> dict[Key, int]:
    """Each item's rows with no readable date. `first_day` picks a snapshot's cached scan."""
    if snapshot := demand.demand_snapshot:
        found = snapshot.lifetimes(skus, first_day)
        return {key: life.undated_rows for key, life in found.items() if life.undated_rows}
    return {_key(row): int(row[2]) for row in demand.rows("undated_demand", skus)}


def rows_of(relation: Relation, skus: Skus) -> pd.DataFrame:
    """An input's rows as a typed frame."""
    if skus is not None and "sku" not in relation.found:
        return typed_frame(relation.name, [])
    frame = typed_frame(relation.name, relation.rows("all_columns", skus))
    return frame if skus is None else frame[frame["sku"].isin(skus)].reset_index(drop=True)


def rows_without_sku(relation: Relation) -> pd.DataFrame:
    return typed_frame(relation.name, relation.rows("without_sku"))


def categories(items: Relation) -> dict[Key, str | None]:
    """Each item's category; the first in the alphabet, if its rows differ."""
    rows = [(_key(row), str(row[2] or "")) for row in items.rows("categories")]
    return {key: category or None for key, category in sorted(rows, reverse=True)}


def pooled_skus(items: Relation, skus: Skus) -> set[str]:
    return {sku for (sku,) in items.rows("pooled_skus", skus)}


def receipts(lead_times: Relation, skus: Sequence[str], first_day: date) -> pd.DataFrame:
    """Orders of `skus`, with their `lead_time_days`."""
    frame = typed_frame(lead_times.name, lead_times.rows("receipts", skus, first_day=first_day))
    frame["lead_time_days"] = (frame["received_on"] - frame["ordered_on"]).dt.days.astype(float)
    return frame[frame["sku"].isin(skus)].reset_index(drop=True)


def supplier_receipts(
    lead_times: Relation,
    items: Relation,
    skus: Skus,
    first_day: date,
    last_day: date,
    dated: Container[str] = (),
) -> pd.DataFrame:
    """How many `receipts` each `supplier` of `skus` had with each `lead_time_days`.

    `first_days` and `requested_days` run from the order to its first delivery, and to the day
    that was asked for. The suppliers in `dated` have a row for each `ordered_on` too.
    """
    span, wanted = {"first_day": first_day, "last_day": last_day}, None
    if skus is not None:
        found = (row for each in (items, lead_times) for row in each.rows("suppliers", skus))
        wanted = sorted({row.supplier for row in found})
    rows = lead_times.rows("supplier_receipts", None, wanted, dated_until=_LONG_AGO, **span)
    if names := sorted({row[0] for row in rows if row[0] and row[0] in dated}):
        rows = [row for row in rows if row[0] not in dated]
        for at in range(0, len(names), _SUPPLIERS_AT_ONCE):
            some = names[at : at + _SUPPLIERS_AT_ONCE]
            rows += lead_times.rows("supplier_receipts", None, some, dated_until=last_day, **span)
    rows, until = [tuple(row) for row in rows], last_day if dated else _LONG_AGO
    if unattributed := lead_times.rows("unattributed_receipts", dated_until=until, **span):
        suppliers = {_key(row): row.supplier for row in items.rows("suppliers")}
        for (sku, _), name in sorted(suppliers.items(), reverse=True):
            suppliers.setdefault((sku, ""), name)
        rows += [(suppliers.get(_key(row)), *row[2:]) for row in unattributed]
    kinds = ["supplier", "ordered_on", *_RECEIPT_DAYS]
    frame = pd.DataFrame(rows, columns=[*kinds, "receipts"], dtype=object)
    frame = frame.astype({**dict.fromkeys(_RECEIPT_DAYS, float), "receipts": int})
    frame["ordered_on"] = as_days(frame["ordered_on"].tolist())
    frame = frame.dropna(subset=["supplier", "lead_time_days"])
    return frame.groupby(kinds, dropna=False).sum().reset_index()
