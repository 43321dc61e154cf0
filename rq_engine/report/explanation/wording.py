"""What the sections share: their shape, and the planner's word for each column and flag."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from rq_engine.common.formatting import is_missing, money, percent, units
from rq_engine.model import FLAGS
from rq_engine.report.summary import TextTable
from rq_engine.warehouse.results.item_records import ItemRecord, Row


@dataclass(frozen=True)
class Section:
    title: str
    lines: list[str]
    table: TextTable | None = None
    """Shown above the lines."""


def exact(value: Any) -> str:
    """A value that the user gave, as they gave it."""
    if is_missing(value):
        return "none"
    return value.replace("_", " ") if isinstance(value, str) else f"{value:,.10g}"


def lot(value: float | None) -> str:
    """R or Q, with its fraction if it has one."""
    return exact(value) if not is_missing(value) and value and value % 1 else units(value)


def rate(value: float | None) -> str:
    """A cost rate, which may have been derived from a price."""
    return "none" if value is None or is_missing(value) else exact(float(f"{value:.5g}"))


NAMES: dict[str, tuple[str, Callable[[Any], str]]] = {
    "model": ("the model", exact),
    "review": ("review", exact),
    "stockout": ("what happens in a stock-out", exact),
    "demand_source": ("the source of demand", str),
    "history_days": ("days of history", exact),
    "mean_demand_per_day": ("demand a day", units),
    "forecast_demand_per_day": ("the demand a day that it plans for", units),
    "demand_std_per_day": ("demand's standard deviation", units),
    "lead_time_source": ("the source of lead times", exact),
    "lead_time_receipts": ("the number of receipts", exact),
    "lead_time_mean_days": ("the mean lead time in days", units),
    "ordering_cost": ("the ordering cost", rate),
    "holding_cost_per_day": ("the holding cost", rate),
    "shortage_cost": ("the shortage cost", rate),
    "catalogue_shortage_price": ("the catalogue's price of shortage", rate),
    "overflow_cost_per_day": ("the overflow cost", rate),
    "storage_capacity": (
        "own storage",
        lambda size: "no limit" if is_missing(size) else exact(size),
    ),
    "storage_pool": ("the storage pool", lambda name: "none" if is_missing(name) else name),
    "review_period_days": ("days between reviews", units),
    "pack_size": ("the pack size", exact),
    "min_order_quantity": ("the minimum order", exact),
    "max_order_quantity": ("the maximum order", exact),
    "min_stock": ("the minimum stock", exact),
    "max_stock": ("the maximum stock", exact),
    "shelf_life_days": ("the shelf life in days", exact),
    "target_fill_rate": ("the target fill rate", exact),
    "target_cycle_service_level": ("the target cycle service level", exact),
}

PIPELINE_FLAGS = {
    "stale": "A later run could not solve the item, so this is its last good policy.",
    "calm": (
        "The previous R and Q are kept: at equal service, new ones would save less than "
        "min_saving_share, and any gap to a target is within the noise of the estimate."
    ),
    "quantity_kept": "The previous Q is kept, with the best R for it, as a new Q saves little.",
    "borrowed_demand": "The item is new, so part of its demand history is borrowed.",
    "short_history": "It has little history to go on.",
    "unusable_like_sku": "Its like_sku has no demand that it could borrow.",
    "outlier": "One period's demand is far above the others. It is kept.",
    "outlier_capped": "One period's demand was far above the others, and is capped.",
    "assumed_lead_time": "It has no receipts, so a stated lead time is taken as certain.",
    "few_receipts": "The lead time rests on few receipts.",
    "review_period_rounded": "The review period is rounded to whole periods.",
    "period_exceeds_lead_time": "Its period is longer than its mean lead time.",
    "defaults_used": "Some of its costs or rules come from the defaults in the settings.",
    "pool_full": "Its pool had no free space, so its stock is costed as overflow.",
    "off_season": "It is as quiet as it was at this time last year, so it is out of season.",
    "held_back": "It has sold too seldom to show a rate, so R + Q is held to twice all it sold.",
}

_FIGURES: list[tuple[str, str, Callable[[Any], str]]] = [
    ("Reorder at (R)", "reorder_point", lot),
    ("Order (Q)", "order_quantity", lot),
    ("Expected cost a day", "expected_cost_per_day", money),
    ("  ordering", "expected_ordering_cost_per_day", money),
    ("  holding", "expected_holding_cost_per_day", money),
    ("  shortage", "expected_shortage_cost_per_day", money),
    ("  overflow", "expected_overflow_cost_per_day", money),
    ("Fill rate", "expected_fill_rate", percent),
    ("Cycles with no stock-out", "expected_cycle_service_level", percent),
    ("Mean stock on hand", "expected_on_hand_units", units),
    ("Model's cost a day", "model_cost_per_day", money),
]


def figures_table(columns: Sequence[tuple[str, Row]]) -> TextTable:
    """Policies side by side, each under its heading."""
    rows = [[name, *(show(row[at]) for _, row in columns)] for name, at, show in _FIGURES]
    return TextTable(["", *(heading for heading, _ in columns)], rows)


def before_pin(record: ItemRecord) -> str:
    """Words to add where a figure is the recommendation's, and a pin replaces that."""
    return ", before its pin" if record.in_use["is_overridden"] else ""


def flags_of(row: Row) -> list[str]:
    return [flag for flag in (row["flags"] or "").split(",") if flag]


def flag_words(flag: str) -> str:
    return sentence(PIPELINE_FLAGS.get(flag) or FLAGS.get(flag) or f"it is flagged {flag}")


def sentence(text: str) -> str:
    return f"{text[:1].upper()}{text[1:].rstrip('.')}."


def listed(parts: Sequence[str]) -> str:
    """'a, b and c'."""
    return " and ".join(filter(None, (", ".join(parts[:-1]), parts[-1])))


def moved(column: str, before: Any, after: Any) -> str:
    """'the pack size from 6 to 12'. A small step gets the digits that it needs to show."""
    name, show = NAMES[column]
    show = show if show(before) != show(after) else exact
    return f"{name} from {show(before)} to {show(after)}"


def pair(point: float, quantity: float) -> str:
    if point < 0:
        return "not stocked"
    return f"reorder at {lot(point)}, order {lot(quantity)}"


def more_or_less(cost: float, than: float) -> str:
    """'1.20 a day (4.0%) more'."""
    share = f" ({percent(abs(cost - than) / than)})" if than > 0 else ""
    return f"{money(abs(cost - than))} a day{share} {'more' if cost >= than else 'less'}"
