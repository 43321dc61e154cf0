"""An item's row may have been edited since its policy was set. Orders go by today's."""

from typing import Any

from rq_engine.common.formatting import is_missing
from rq_engine.domain.figures import NOT_STOCKED
from rq_engine.domain.inputs import ItemParameters
from rq_engine.domain.limits import MAX_LEAD_TIME_DAYS, MAX_QUANTITY
from rq_engine.replenishment.item import ItemStock
from rq_engine.replenishment.lines import amount

_NUMBERS = ("unit_cost", "pack_size", "min_order_quantity", "max_order_quantity", "max_stock")


def as_of_today(item: ItemStock, today: ItemParameters) -> tuple[ItemStock, str | None]:
    """The item with its present state, supplier, price and pack; and what changed, in words."""
    changes: dict[str, Any] = {}
    said = []
    for name in ("supplier", *_NUMBERS):
        old, new = getattr(item, name), getattr(today, name)
        if new == old:
            continue
        if name in _NUMBERS and new is not None and not 0 <= new <= MAX_QUANTITY:
            said.append(f"{name} is {new:g}, which cannot be, so {_shown(old)} is used")
        else:
            changes[name] = new
            said.append(f"{name} went from {_shown(old)} to {_shown(new)}")
    if "supplier" in changes and 0 < (today.lead_time_days or 0) <= MAX_LEAD_TIME_DAYS:
        changes["lead_time_mean_days"] = today.lead_time_days
    if today.description != item.description:
        changes["description"] = today.description
    # A pin overrules `never`, but not one that has just been entered: a planner should look first.
    is_withdrawn = not today.is_active or today.stocking == "never" != item.stocking
    if is_withdrawn and item.is_stocked:
        changes["reorder_point"] = NOT_STOCKED
        pinned = " (delete its pin, or the next refresh stocks it again)" * item.has_pinned_point
        said.append(f"stocking became never{pinned}" if today.is_active else "it was made inactive")
    if not today.is_active:
        changes |= {"demand_per_day": 0, "coming_demand": None, "has_pinned_quantity": False}
    if not changes and not said:
        return item, None
    item = item._replace(**changes)
    if said and not item.has_pinned_quantity:
        wanted = min(item.order_quantity, item.max_order_quantity or MAX_QUANTITY)
        item = item._replace(order_quantity=item.orderable(wanted * item.is_stocked))
    words = f"Since its policy was set, {'; '.join(said)}. A refresh will plan for that."
    return item, words if said else None


def _shown(value: Any) -> str:
    return "none" if is_missing(value) else value if isinstance(value, str) else amount(value)
