"""Extracts and validates the rows of one batch of items."""

from dataclasses import dataclass, field, replace
from datetime import date

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.pipeline.context import Plan
from rq_engine.policy.parameters import item_terms
from rq_engine.validation.validate import Check, validate
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing import published
from rq_engine.warehouse.reading import extract
from rq_engine.warehouse.reading.daily import daily_demand


@dataclass(frozen=True)
class BatchRows:
    items: pd.DataFrame
    """The active items, with defaults applied."""
    demand_keys: list[Key]
    """Those items, in order, then others whose demand they may borrow."""
    demand: pd.DataFrame
    earlier_demand: pd.DataFrame
    """From before the window, for seasons."""
    established: dict[Key, date]
    """The last day of net sales before the window, of the items that have one."""
    orders: pd.DataFrame
    exclusions: pd.DataFrame
    overrides: pd.DataFrame
    prices: pd.DataFrame
    forecasts: pd.DataFrame
    previous: pd.DataFrame | None
    """The published policies, if the settings ask for calm ones."""
    issues: list[Issue]
    checks: list[Check] = field(default_factory=list)


def keys_of(frame: pd.DataFrame) -> list[Key]:
    return list(zip(frame["sku"], frame["location"], strict=True))


def extract_batch(plan: Plan, keys: list[Key]) -> BatchRows:
    relations, window, settings = plan.relations, plan.window, plan.settings
    skus = sorted({sku for sku, _ in keys})
    terms = item_terms(keys, extract.rows_of(relations["items"], skus), settings.defaults)
    retired = [
        Issue("info", "inactive", "is_active is false, so it has no policy.", key)
        for key in keys_of(terms[~terms["is_active"]])
    ]
    items = terms[terms["is_active"]].reset_index(drop=True)
    donors = set(items["like_sku"].dropna())
    with_donors = sorted({*items["sku"], *donors})

    span = plan.first_demand_day, window.as_of
    found, demand = daily_demand(relations["demand"], with_donors, *span)
    demand_keys = list(dict.fromkeys(keys_of(items) + [key for key in found if key[0] in donors]))
    positions = {key: position for position, key in enumerate(demand_keys)}
    demand["item"] = np.array([positions.get(key, -1) for key in found], dtype=int)[demand["item"]]
    if not positions.keys() >= set(found):
        demand = demand[demand["item"] >= 0]
    is_earlier = demand["demand_date"].to_numpy() < np.datetime64(window.first_day)
    earlier, demand = demand[is_earlier], demand[~is_earlier] if is_earlier.any() else demand

    own_exclusions = extract.rows_of(relations["exclusions"], with_donors)
    is_calm = settings.min_saving_share > 0
    return BatchRows(
        items=items,
        demand_keys=demand_keys,
        demand=demand,
        earlier_demand=earlier,
        established=extract.sold_before(relations["demand"], demand_keys, window.first_day),
        orders=extract.receipts(relations["lead_times"], skus, plan.first_receipt_day),
        exclusions=own_exclusions,
        overrides=extract.rows_of(relations["overrides"], skus),
        prices=extract.rows_of(relations["prices"], skus),
        forecasts=extract.rows_of(relations["forecasts"], skus),
        previous=published.published_policies(open_warehouse(settings), skus) if is_calm else None,
        issues=retired,
    )


def validate_batch(plan: Plan, rows: BatchRows) -> BatchRows:
    """The same rows, with the checks made and the issues found."""
    demand = rows.demand
    if len(rows.demand_keys) > len(rows.items):
        demand = demand[demand["item"] < len(rows.items)]
    named = {}
    for column in ("sku", "location"):
        codes, names = pd.factorize(rows.items[column])
        named[column] = pd.Categorical.from_codes(codes[demand["item"].to_numpy()], names)
    frames = {"items": rows.items, "demand": demand.assign(**named), "lead_times": rows.orders}

    keys, checks, issues = keys_of(rows.items), [], list(rows.issues)
    own = set(keys)
    for name, frame in frames.items():
        made, found = validate(name, frame, plan.settings)
        checks += made
        for issue in found:
            # An order with no location speaks for each location of its SKU.
            sku, location = issue.key or ("", "")
            about = (
                [issue.key]
                if issue.key in own
                else [k for k in keys if k[0] == sku and not location]
            )
            issues += [replace(issue, key=key) for key in about]
    return replace(rows, checks=checks, issues=issues)
