"""Which policies an item's rules allow, and which rule gives way when they conflict.

A pin comes first, then the order rules and `min_stock`, then the ceiling for R + Q that `max_stock`
and the shelf life set, and last the service targets.
"""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from rq_engine.model.compiling import inlined
from rq_engine.model.problem import Rules
from rq_engine.model.records import BREAKS_RULES, LIMITS_CONFLICT, Floats, Record, Records


def set_limits(items: Records, rules: Sequence[Rules]) -> None:
    """Give fitted items their floor for R, their ceiling for R + Q and their base price.

    They already have their `shelf_ceiling`.
    """
    items["row"] = np.arange(len(items))
    items["r_low"] = [math.ceil(own.min_stock or 0) for own in rules]
    items["unit_cost"] = [own.breaks[0][1] if own.breaks else 0 for own in rules]
    most = np.floor([np.inf if own.max_stock is None else own.max_stock for own in rules])
    items["ceiling"] = np.minimum(most, items["shelf_ceiling"])
    _raise_ceiling(items, LIMITS_CONFLICT)


def _raise_ceiling(items: Records, flag: int) -> Floats:
    """Raise and flag any ceiling below the least allowed R + Q. Returns the ceiling less that."""
    lowest = items["r_low"] + items["q_low"]
    items["flags"][lowest > items["ceiling"]] |= flag
    items["ceiling"] = np.maximum(items["ceiling"], lowest)
    return items["ceiling"] - lowest


def cap_perishable_lots(items: Records) -> None:
    """Where sales are lost, cap Q by the shelf life. The smallest order wins, and is flagged."""
    room = np.where(items["loses_sales"], items["shelf_lot"] - items["q_low"], np.inf)
    items["flags"][room < 0] |= LIMITS_CONFLICT
    _cap_quantity(items, np.maximum(room, 0))


def _cap_quantity(items: Records, room: Floats) -> None:
    step = np.maximum(items["q_step"], 1)
    items["q_high"] = np.minimum(items["q_high"], items["q_low"] + step * np.floor(room / step))


def fit_under_ceiling(items: Records) -> None:
    """Cap R and Q by the ceiling on R + Q. A pin above it wins, and is flagged `breaks_rules`."""
    room = _raise_ceiling(items, BREAKS_RULES)
    items["r_high"] = np.minimum(items["r_high"], items["r_low"] + room)
    _cap_quantity(items, room)


def allows(items: Records, quantity: Floats) -> NDArray[np.bool_]:
    """Whether each item's range of Q holds its quantity."""
    in_range = (quantity >= items["q_low"]) & (quantity <= items["q_high"])
    return in_range & (quantity % np.maximum(items["q_step"], 1) == 0)


@inlined
def most_quantity(item: Record, point: float) -> float:
    """The largest Q allowed with this R."""
    if point + item.q_high <= item.ceiling:
        return item.q_high
    packs = np.floor((item.ceiling - point - item.q_low) / item.q_step)
    return item.q_low + item.q_step * max(packs, 0.0)


def name_conflict(item: Record, rules: Rules, misses_target: bool) -> str:
    """Why a fitted item's policy is flagged `limits_conflict`, and what gave way."""
    most = np.inf if rules.max_stock is None else rules.max_stock
    limit = f"max_stock {most:,.15g}"
    if item["shelf_ceiling"] < most:
        most = item["shelf_ceiling"]
        limit = f"shelf_life_days, which allows {most:,.0f} before over 1% would expire,"
    floor, lot = math.ceil(rules.min_stock or 0), rules.quantities[1]
    if floor + lot > most:
        needs = rules.named("min_stock", "pack_size", "min_order_quantity") or "an order of 1"
        return f"{limit} leaves no room for {needs}. R + Q is the least possible, {floor + lot:,}."
    if lot > item["shelf_lot"] and not misses_target:
        return (
            f"shelf_life_days allows an order of {item['shelf_lot']:,.0f} before over 1% would "
            f"expire, unless customers wait for it. The smallest order is {lot:,}."
        )
    if misses_target:
        targets = rules.named("target_fill_rate", "target_cycle_service_level")
        return f"{limit} rules out {targets}. This policy comes nearest."
    return f"{limit} leaves no room to cover the demand of a lead time. R is as high as it can be."
