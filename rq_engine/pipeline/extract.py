"""Extracts and validates the rows of one batch of items."""

from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.domain.prices import PriceList, PriceRow
from rq_engine.pipeline.context import RunContext
from rq_engine.pipeline.suppliers import records
from rq_engine.policy.context import Batch
from rq_engine.policy.parameters import has_costs, parameters_of, with_defaults
from rq_engine.settings import Defaults
from rq_engine.validation import validate as validation
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing.published import published_policies
from rq_engine.warehouse.reading import extract as read
from rq_engine.warehouse.reading.cells import typed_frame
from rq_engine.warehouse.reading.daily import daily_demand


@dataclass(frozen=True)
class Extracted:
    batch: Batch
    item_rows: pd.DataFrame
    """The batch's items, as the frame that validation needs."""
    checks: list[validation.Check] = field(default_factory=list)


def keys_of(frame: pd.DataFrame) -> list[Key]:
    return list(zip(frame["sku"], frame["location"], strict=True))


def extract(context: RunContext, keys: list[Key]) -> Extracted:
    relations, window, settings = context.relations, context.window, context.settings
    skus = sorted({sku for sku, _ in keys})
    stated = read.rows_of(relations["items"], skus)
    listed = with_defaults(keys, stated, settings.defaults, context.review_days)
    retired = [
        Issue("info", "inactive", "is_active is false, so it has no policy.", key)
        for key in keys_of(listed[~listed["is_active"]])
    ]
    items = listed[listed["is_active"]].reset_index(drop=True)
    notes = zip(keys_of(items), items["calendar_note"], strict=True)
    on_order_days = [Issue("info", "order_days", note, key) for key, note in notes if note]
    donors = set(items["like_sku"].dropna())
    with_donors = sorted({*items["sku"], *donors})

    found, demand = daily_demand(relations["demand"], with_donors, *context.demand_span)
    demand_keys = list(dict.fromkeys(keys_of(items) + [key for key in found if key[0] in donors]))
    positions = {key: position for position, key in enumerate(demand_keys)}
    demand["item"] = np.array([positions.get(key, -1) for key in found], dtype=int)[demand["item"]]
    if not positions.keys() >= set(found):
        demand = demand[demand["item"] >= 0]
    is_earlier = demand["demand_date"].to_numpy() < np.datetime64(window.first_day)
    earlier, demand = demand[is_earlier], demand[~is_earlier] if is_earlier.any() else demand

    batch = Batch(
        items=parameters_of(items),
        demand_keys=demand_keys,
        demand=demand,
        earlier_demand=earlier,
        established=read.sold_before(relations["demand"], demand_keys, window.first_day),
        orders=read.receipts(relations["lead_times"], skus, context.first_receipt_day),
        exclusions=read.rows_of(relations["exclusions"], with_donors),
        overrides=read.rows_of(relations["overrides"], skus),
        prices=price_list(read.rows_of(relations["prices"], skus)),
        forecasts=read.rows_of(relations["forecasts"], skus),
        published=published_policies(open_warehouse(settings), skus)
        if settings.saving_share
        else {},
        issues=retired + on_order_days,
    )
    return Extracted(batch, items)


def defaults_give_costs(defaults: Defaults, has_target: bool = False) -> bool:
    """Whether a SKU that items lacks can be solved. `has_target`: the catalogue has one."""
    [blank] = parameters_of(with_defaults([("any", "")], typed_frame("items", []), defaults))
    return has_costs(replace(blank, catalogue_shortage_price=0.0 if has_target else None))


def price_list(rows: pd.DataFrame) -> PriceList:
    usable, issues = validation.usable_rows("prices", rows)
    return PriceList(map(PriceRow._make, records(usable[list(PriceRow._fields)])), issues)


def validate(context: RunContext, extracted: Extracted) -> Extracted:
    """The same rows, with the checks made and the issues found."""
    batch, items, demand = extracted.batch, extracted.item_rows, extracted.batch.demand
    if len(batch.demand_keys) > len(items):
        demand = demand[demand["item"] < len(items)]
    named = {}
    for column in ("sku", "location"):
        codes, names = pd.factorize(items[column])
        named[column] = pd.Categorical.from_codes(codes[demand["item"].to_numpy()], names)
    frames = {"items": items, "demand": demand.assign(**named), "lead_times": batch.orders}

    keys, checks, issues = keys_of(items), [], list(batch.issues)
    own = set(keys)
    for name, frame in frames.items():
        made, found = validation.validate(name, frame, context.settings)
        checks += made
        for issue in found:
            sku, location = issue.key or ("", "")
            if issue.key in own:
                issues.append(issue)
            elif not location:  # An order with no location speaks for each location of its SKU.
                issues += [replace(issue, key=key) for key in keys if key[0] == sku]
    return Extracted(replace(batch, issues=issues), items, checks)
