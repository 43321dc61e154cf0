"""Whether an item is stocked, and what its silence means."""

import math
from dataclasses import replace
from datetime import date

from rq_engine.history.demand import Series
from rq_engine.history.inactivity import TOLERANCE_UNITS, Inactivity, inactivity_of, is_off_season
from rq_engine.history.window import Window
from rq_engine.model import DemandSeries, Status
from rq_engine.pipeline.context import Plan
from rq_engine.policy.items import Item, Listed, Remarks, Terms, given
from rq_engine.policy.units import NOT_STOCKED, smallest_order

_SHORTEST_STOCK_OUT_DAYS = 10
"""A week's closure and its weekends are not yet a reason to doubt an item's sales."""
_ONLY_TO_ORDER = "it is ordered only when a customer waits"
_PARTS = ("", "ordering_", "holding_", "shortage_", "overflow_")


def is_dormant(plan: Plan, own: Series, silence: Inactivity | None, last_sale: date | None) -> bool:
    """Silent for `dormant_days`, and for longer than is usual for it.

    `last_sale` is the last before the window. Days that are excluded do not count as silent.
    """
    window = plan.window
    if silence is not None:
        days = silence.periods * window.period_days
        return days >= plan.settings.dormant_days and silence.is_unusual
    if last_sale is None or not own.periods or (own.demand > TOLERANCE_UNITS).any():
        return False
    days = own.periods * window.period_days + (window.edges[0] - last_sale).days - 1
    return days >= plan.settings.dormant_days


def wakened(
    plan: Plan, terms: Terms, own: Series, last_sale: date | None, forecast: float
) -> Series:
    """An item with a forecast of so many units a day, and no sales to go on, starts afresh."""
    if own.has_demand and not is_dormant(plan, own, inactivity_of(own.demand), last_sale):
        return own
    terms["expected_daily_demand"] = given(terms, "expected_daily_demand") or forecast
    return replace(
        own, dated=own.dated.between(len(own.dated), len(own.dated)), is_established=False
    )


def judge_silence(
    plan: Plan,
    terms: Terms,
    own: Series,
    last_sale: date | None,
    long: DemandSeries | None,
    remarks: Remarks,
) -> Series | None:
    """The history to plan on; None if the item is dormant and there is nothing to plan for.

    `long` is the history that seasons are learnt from, under a model that does so.
    """
    window, silence = plan.window, inactivity_of(own.demand)
    if terms["stocking"] == "never":
        remarks.add("info", "never_stocked", f"stocking is never: {_ONLY_TO_ORDER}.")
    if silence and _is_suspect(silence, window) and is_off_season(long, silence.periods):
        message = "It is as quiet as it was at this time last year, so it is out of season."
        remarks.add("info", "off_season", message)
        return own
    if is_dormant(plan, own, silence, last_sale):
        since = _last_period(window, own, silence) if silence else last_sale
        if terms["stocking"] != "always":
            message = (
                f"It has not sold since {since}, so it is not stocked: {_ONLY_TO_ORDER}. It comes "
                "back when it sells; stocking = always keeps it."
            )
            remarks.add("info", "dormant", message)
            return None
        message = f"It has not sold since {since}, and is stocked only because stocking is always."
        remarks.add("info", "kept_in_stock", message)
        return own
    if silence is None or terms["stocking"] == "never" or not _is_suspect(silence, window):
        return own
    days = silence.periods * window.period_days
    message = (
        f"It sold in {silence.sales:,} of {silence.span:,} {window.period}s and then not at all "
        f"for {days:,.0f} days, which are left out: check whether it is out of stock or has been "
        "discontinued."
    )
    remarks.doubt("gone_quiet", message)
    return replace(own, dated=own.dated.masked(slice(silence.starts_at, None), Status.OUT_OF_STOCK))


def _is_suspect(silence: Inactivity, window: Window) -> bool:
    is_long = silence.periods * window.period_days >= _SHORTEST_STOCK_OUT_DAYS
    return is_long and silence.is_unusual and silence.is_beyond_chance


def _last_period(window: Window, own: Series, silence: Inactivity) -> date:
    return window.edges[silence.starts_at - len(own.demand) - 2]


def within_sales(item: Item, point: float, quantity: float) -> tuple[float, float] | None:
    """R and Q cut down to twice what a thin seller ever sold; None if they are within that.

    R may cover all of it once more, and Q as much again, as far as the order rules allow.
    """
    sold, step, terms = item.ever_sold or math.inf, item.step, item.terms
    if point + quantity <= 2 * sold:
        return None
    pack, least = given(terms, "pack_size") or step, smallest_order(terms)
    # A model that chases a target with R may have shrunk Q below the economic order quantity.
    costs = terms["ordering_cost"] / terms["holding_cost_per_day"]
    economic = min(math.sqrt(2 * costs * terms["mean_demand_per_day"]), sold)
    point = min(point, sold)
    lot = min(
        max(quantity, economic), 2 * sold - point, given(terms, "max_order_quantity") or math.inf
    )
    lot = max(pack * math.floor(round(lot / pack, 6)), least)
    point = step * math.floor(round(min(point, 2 * sold - lot) / step, 6))
    return max(point, math.ceil(given(terms, "min_stock") or 0)), lot


def without_model(plan: Plan, terms: Terms, own: Series, remarks: Remarks) -> Listed:
    """The policy of an item that no model plans for: none in stock, or the least if it must be."""
    pack, is_stocked = given(terms, "pack_size") or 1, terms["stocking"] == "always"
    terms["quantity_step"] = pack if pack > 0 and pack % 1 else 1.0
    lot, days = smallest_order(terms), own.dated.observed_share.sum() * plan.window.period_days
    point = math.ceil(given(terms, "min_stock") or 0) if is_stocked else NOT_STOCKED
    on_hand = point + lot if is_stocked else 0.0
    sold = float(own.demand[own.demand > 0].sum())
    terms |= {
        "is_stocked": is_stocked,
        "reorder_point": point,
        "order_quantity": lot,
        "expected_on_hand_units": on_hand,
        "expected_overflow_units": 0.0,
        "storage_capacity": 0.0 if terms["storage_pool"] else terms["storage_capacity"],
        "demand_source": "own",
        "own_demand_share": 1.0,
        "history_days": round(days),
        "mean_demand_per_day": sold / days if sold and "dormant" not in remarks.flags else 0.0,
    }
    if not terms["mean_demand_per_day"]:
        holding = on_hand and on_hand * terms["holding_cost_per_day"]
        terms |= {f"expected_{part}cost_per_day": 0.0 for part in _PARTS}
        terms |= dict.fromkeys(["expected_cost_per_day", "expected_holding_cost_per_day"], holding)
    return Listed(remarks.key, terms, remarks.flags, remarks.doubts)
