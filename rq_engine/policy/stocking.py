"""Whether an item is stocked, and what it means that it has not sold for a while."""

import math
from dataclasses import replace
from datetime import date

from rq_engine.domain.figures import NOT_STOCKED, Figures
from rq_engine.domain.inputs import ItemParameters
from rq_engine.domain.policy import DemandEstimate, Policy
from rq_engine.history.demand import Series
from rq_engine.history.inactivity import TOLERANCE_UNITS, Inactivity, inactivity_of, is_off_season
from rq_engine.history.window import Window
from rq_engine.model import CASES, DemandSeries, Status
from rq_engine.policy.context import PlanningContext
from rq_engine.policy.items import Item, Notes
from rq_engine.policy.units import rounded_up, smallest_order

_SHORTEST_STOCK_OUT_DAYS = 10
"""A week's closure and its weekends are not yet a reason to doubt an item's sales."""
_ONLY_TO_ORDER = "it is ordered only when a customer waits"


def is_dormant(
    context: PlanningContext, own: Series, idle: Inactivity | None, last_sale: date | None
) -> bool:
    """Whether it has not sold for `dormant_days`, and for longer than is usual for it.

    `last_sale` is the last before the window. Excluded days are not counted.
    """
    window, dormant_days = context.window, context.settings.dormant_days
    if idle is not None:
        return idle.periods * window.period_days >= dormant_days and idle.is_unusual
    if last_sale is None or not own.periods or (own.demand > TOLERANCE_UNITS).any():
        return False
    return own.periods * window.period_days + (window.edges[0] - last_sale).days - 1 >= dormant_days


def history_to_plan_on(
    context: PlanningContext,
    item: ItemParameters,
    own: Series,
    last_sale: date | None,
    long: DemandSeries | None,
    notes: Notes,
) -> Series | None:
    """The history, less a suspected stock-out at its end. None for a dormant item.

    `long` is the history that seasons are learnt from, under a model that does so.
    """
    window, idle = context.window, inactivity_of(own.demand)
    if item.stocking == "never":
        notes.flag("info", "never_stocked", f"stocking is never: {_ONLY_TO_ORDER}.")
    if idle and _is_suspect(idle, window) and is_off_season(long, idle.periods):
        message = "It is as quiet as it was at this time last year, so it is out of season."
        notes.flag("info", "off_season", message)
        return own
    if is_dormant(context, own, idle, last_sale):
        since = window.edges[idle.starts_at - len(own.demand) - 2] if idle else last_sale
        if item.stocking != "always":
            message = (
                f"It has not sold since {since}, so it is not stocked: {_ONLY_TO_ORDER}. It comes "
                "back when it sells; stocking = always keeps it."
            )
            notes.flag("info", "dormant", message)
            return None
        message = f"It has not sold since {since}, and is stocked only because stocking is always."
        notes.flag("info", "kept_in_stock", message)
        return own
    if idle is None or item.stocking == "never" or not _is_suspect(idle, window):
        return own
    # An item that has not sold for most of its life is no steady seller that ran out.
    is_left_out = idle.periods <= idle.span
    message = (
        f"It sold in {idle.sales:,} of {idle.span:,} {window.period}s and then not at all for "
        f"{idle.periods * window.period_days:,.0f} days, which "
        f"{'are left out' if is_left_out else 'count as no demand'}: check whether it is out of "
        "stock or has been discontinued."
    )
    notes.for_review("gone_quiet", message)
    if not is_left_out:
        return own
    return replace(own, dated=own.dated.masked(slice(idle.starts_at, None), Status.OUT_OF_STOCK))


def _is_suspect(idle: Inactivity, window: Window) -> bool:
    is_long = idle.periods * window.period_days >= _SHORTEST_STOCK_OUT_DAYS
    return is_long and idle.is_unusual and idle.is_beyond_chance


def within_sales(item: Item, point: float, quantity: float) -> tuple[float, float] | None:
    """R and Q cut down to twice what a thin seller ever sold; None if they are within that.

    R may cover all of it once more, and Q as much again, as far as the order rules allow. What
    is cut from R goes to Q, so that a higher target never ends with less stock.
    """
    sold, step, rules = item.ever_sold or math.inf, item.step, item.parameters
    floor = rounded_up(rules.min_stock or 0, step)
    if point + quantity <= 2 * sold and point <= max(sold, floor):
        return None
    pack, least = rules.pack_size or step, smallest_order(rules, step)
    # A model that chases a target with R may have shrunk Q below the economic order quantity.
    costs = (rules.ordering_cost or 0) / (rules.holding_cost_per_day or math.inf)
    economic = min(math.sqrt(2 * costs * item.estimate.mean_demand_per_day), sold)
    most, point = point + quantity, max(min(point, sold), floor)
    lot = min(max(most - point, economic), 2 * sold - point, rules.max_order_quantity or math.inf)
    lot = max(pack * math.floor(round(lot / pack, 6)), least)
    return max(step * math.floor(round(min(point, 2 * sold - lot) / step, 6)), floor), lot


def without_model(window: Window, item: ItemParameters, own: Series, notes: Notes) -> Policy:
    """The policy of an item that no model plans for: none in stock, or the least if it must be."""
    pack, is_stocked = item.pack_size or 1, item.stocking == "always"
    step = pack if pack > 0 and pack % 1 else 1.0
    point = rounded_up(item.min_stock or 0, step) if is_stocked else NOT_STOCKED
    lot, days = smallest_order(item, step), own.dated.observed_share.sum() * window.period_days
    on_hand, sold = point + lot if is_stocked else 0.0, float(own.demand[own.demand > 0].sum())
    rate = sold / days if sold and "dormant" not in notes.flags else 0.0
    figures = Figures(point, lot, expected_on_hand_units=on_hand, expected_overflow_units=0.0)
    if not rate:  # With no demand, only the stock itself costs anything.
        holding = on_hand and on_hand * (item.holding_cost_per_day or math.nan)
        figures = figures._replace(
            expected_cost_per_day=holding,
            expected_holding_cost_per_day=holding,
            expected_ordering_cost_per_day=0.0,
            expected_shortage_cost_per_day=0.0,
            expected_overflow_cost_per_day=0.0,
        )
    return Policy(
        replace(item, storage_capacity=0.0) if item.storage_pool else item,
        DemandEstimate("own", 1.0, round(days), rate),
        quantity_step=step,
        is_stocked=is_stocked,
        flags=tuple(notes.flags),
        forecast_demand_per_day=rate,
        cases=dict.fromkeys(CASES, figures),
    )
