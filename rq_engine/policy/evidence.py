"""The demand and the lead time that an item is planned on, and how far they can be trusted."""

from math import nan

import numpy as np

from rq_engine.common.formatting import counted, units
from rq_engine.domain.inputs import ItemParameters, Key
from rq_engine.history.demand import Series
from rq_engine.history.inactivity import TOLERANCE_UNITS
from rq_engine.history.lead_times import LeadTime, LeadTimes
from rq_engine.history.new_items import Blend, blend, own_share
from rq_engine.policy.context import PlanningContext
from rq_engine.policy.items import Notes, SkipError

_SHORT_HISTORY_DAYS = 28
_SHORT_HISTORY_PERIODS = 4
_ONE_SALE, _TWO_SALES = 1.5, 2.5
"""In effective sales, (Σx)² / Σx²: 500, 1 and 1 are about one sale, and 5, 5 and 5 are three."""


def demand_of(
    context: PlanningContext,
    item: ItemParameters,
    own: Series,
    series: dict[Key, Series],
    notes: Notes,
) -> Blend:
    """`series` holds the batch's, among which is any that the item may borrow."""
    window, new_item_days, like_sku = context.window, context.settings.new_item_days, item.like_sku
    donor = None
    if like_sku and own_share(own, window, new_item_days) < 1:
        donor = _donor(like_sku, notes, series)
    expected = nan if item.expected_daily_demand is None else item.expected_daily_demand
    demand = blend(own, donor, expected, window, new_item_days)
    days = round(own.periods * window.period_days)
    if demand.source != "own":
        origin = f"like_sku {like_sku}" if donor else "expected_daily_demand"
        message = f"New item: {1 - demand.own_share:.0%} of its demand history comes from {origin}."
        notes.flag("info", "borrowed_demand", message)
    elif not own.has_demand:
        way_out = (
            "Set is_active to false if it is discontinued."
            if own.is_established
            else "If it is new, give it a like_sku or an expected_daily_demand in items."
        )
        span = f"from {window.edges[0]} to {window.as_of}"
        raise SkipError("no_demand", f"No usable demand {span}. {way_out}")
    elif days < _SHORT_HISTORY_DAYS or own.periods < _SHORT_HISTORY_PERIODS:
        message = f"Only {counted(days, 'day')} of history. A new item can borrow from a like_sku."
        notes.flag("warning", "short_history", message)
    return demand


def _donor(like_sku: str, notes: Notes, series: dict[Key, Series]) -> Series | None:
    """The like_sku at the item's own location, or else at the only one where it sells."""
    here = (like_sku, notes.key[1])
    places = (
        [here]
        if here in series and series[here].has_demand
        else [k for k in series if k[0] == like_sku]
    )
    selling = [series[key] for key in places if key != notes.key and series[key].has_demand]
    if len(selling) == 1:
        return selling[0]
    fault = (
        "sells at several other locations, not at this one"
        if selling
        else "has no demand to borrow"
    )
    notes.flag("warning", "unusable_like_sku", f"like_sku {like_sku} {fault}. Choose another.")
    return None


def thin_sales(own: Series, demand: Blend, notes: Notes) -> float | None:
    """All that the item ever sold, if that was in effect one or two sales, which show no rate."""
    if own.is_established or demand.source != "own":
        return None
    sales = own.demand[own.demand > TOLERANCE_UNITS]
    total = float(sales.sum())
    effective = total**2 / np.square(sales).sum() if total else np.inf
    if effective < _ONE_SALE:
        how = "in one sale" if len(sales) == 1 else f"{units(sales.max())} of them in one sale"
        message = (
            f"It has only ever sold {units(total)} units, {how}: check whether that will recur, "
            "and set stocking to never or give it an expected_daily_demand."
        )
        notes.for_review("thin_history", message)
    return total if effective < _TWO_SALES else None


def lead_time_of(
    context: PlanningContext, item: ItemParameters, lead_times: LeadTimes, notes: Notes
) -> LeadTime:
    quoted = nan if item.lead_time_days is None else item.lead_time_days
    chosen, found = lead_times.choose(item.key, item.supplier, quoted)
    for each in found:
        notes.record(each)
    if chosen is None:
        raise SkipError(
            "no_lead_time",
            f"Neither it nor its supplier has a receipt from {context.first_receipt_day} to "
            f"{context.window.as_of}. Import some, or set lead_time_days in items or [defaults].",
        )
    if chosen.source in ("quoted", "default"):
        message = (
            f"No receipts: the {chosen.source} {chosen.mean_days:g} days are taken as certain."
        )
        notes.flag("info", "assumed_lead_time", message)
    elif 0 < chosen.receipts < context.settings.min_receipts:
        message = (
            f"The lead time rests on {counted(chosen.receipts, 'receipt')} of the {chosen.source}."
        )
        notes.flag("warning", "few_receipts", message)
    return chosen
