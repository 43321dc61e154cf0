"""What to do, and what to know before doing it."""

from rq_engine.analysis.rebuild import Rebuilt
from rq_engine.common.formatting import money, percent, units
from rq_engine.domain.policy import Skipped
from rq_engine.history.window import PERIOD_DAYS
from rq_engine.policy.review import REASONS
from rq_engine.report.explanation.wording import (
    NAMES,
    Section,
    listed,
    lot,
    more_or_less,
    moved,
    pair,
)
from rq_engine.report.forecast import DemandForecast
from rq_engine.warehouse.results.item_records import ItemRecord

WHY_NOT_STOCKED = ("dormant", "never_stocked")
_CYCLES = {days: period for period, days in PERIOD_DAYS.items()}


def what_to_do(record: ItemRecord) -> Section:
    own, use = record.own, record.in_use
    if not use["is_stocked"]:
        return _not_stocked(record)
    point, quantity = lot(use["reorder_point"]), lot(use["order_quantity"])
    days = own["review_period_days"] or 1
    if own["review"] == "continuous":
        how = "Order the moment that happens."
    else:
        cycle = _CYCLES.get(days, f"{days:.0f} days")
        how = f"Check every {cycle}. If one lot does not lift it above {point}, order more lots."
    if own["stockout"] == "backlog":
        how += " Count units owed to customers as negative stock."
    lines = [f"When stock plus open orders falls to {point}, order {quantity}.", how]
    if use["expected_fill_rate"] is not None:
        lines.append(
            f"Expect it to cost {money(use['expected_cost_per_day'])} a day and to serve "
            f"{percent(use['expected_fill_rate'])} of demand straight from stock."
        )
    if use["is_overridden"]:
        lines.append(_pin(record))
    if use["saving_per_day"] is not None:
        current = pair(use["current_reorder_point"], use["current_order_quantity"])
        gap = more_or_less(use["current_cost_per_day"], use["expected_cost_per_day"])
        lines.append(
            f"The current policy ({current}) costs {gap}, "
            f"with a fill rate of {percent(use['current_fill_rate'])}."
        )
    return Section("What to do", lines)


def _not_stocked(record: ItemRecord) -> Section:
    use = record.in_use
    lines = [
        f"Keep none in stock. Order only when a customer waits, in lots of "
        f"{lot(use['order_quantity'])}."
    ]
    lines += [issue.message for issue in record.issues if issue.code in WHY_NOT_STOCKED]
    return Section("What to do", [*lines, _pin(record)] if use["is_overridden"] else lines)


def to_review(record: ItemRecord) -> Section:
    """Every reason for review, the main one first."""
    own = record.own
    if not own["needs_review"]:
        return Section("For review", [])
    notes = [own["review_note"], *(i.message for i in record.issues if i.code in REASONS)]
    stake = f"At stake: stock or demand worth {money(own['value_at_stake'])}."
    return Section("For review", [*dict.fromkeys(notes), stake])


def _pin(record: ItemRecord) -> str:
    use = record.in_use
    reason = f" ({use['override_reason']})" if use["override_reason"] else ""
    until = f" until {use['override_expires_on']}" if use["override_expires_on"] else ""
    free = pair(record.own["reorder_point"], record.own["order_quantity"])
    if record.own["model_cost_per_day"] is None:
        price = "No model plans for the item, so the pin is not costed."
    elif use["expected_cost_per_day"] is None:
        price = "The pin is newer than the policy; the next refresh will cost it."
    else:
        gap = more_or_less(use["expected_cost_per_day"], use["optimal_cost_per_day"])
        price = f"The pin costs {gap}."
    return f"A planner has pinned this{until}{reason}. Without the pin: {free}. {price}"


def cautions(
    record: ItemRecord, rebuilt: Rebuilt | Skipped, coming: DemandForecast | None
) -> Section:
    own, lines = record.own, []
    if own["is_stale"]:
        lines.append(
            f"This policy is stale: it is from run {own['run_id']}, as of {own['as_of']}, "
            f"because a later run could not solve the item. {why_skipped(record)}".rstrip()
        )
    if not record.is_modelled:
        return Section("Take care", lines)
    if isinstance(rebuilt, Skipped):
        lines.append(f"Only the published figures can be shown. {rebuilt.message}")
        return Section("Take care", lines)
    if rebuilt.history_changes:
        steps = [moved(name, own[name], now) for name, now in rebuilt.history_changes.items()]
        lines.append(
            f"Its history up to {own['as_of']} has changed since run {own['run_id']}: "
            f"{listed(steps)}. The figures here are the published ones; a refresh will update them."
        )
    elif coming and not coming.is_as_published:
        lines.append(
            f"Its forecasts, promotions or seasons have changed since run {own['run_id']}, so the "
            f"figures no longer match: they plan for {units(own['forecast_demand_per_day'])} a "
            f"day, and today's data gives {units(coming.planned)}. A refresh will update them."
        )
    edits = [moved(n, own[n], now) for n, now in rebuilt.parameter_changes.items() if n in NAMES]
    if edits:
        lines.append(
            f"The item has been edited since run {own['run_id']}: {listed(edits)}. "
            "The figures here use the earlier values."
        )
    return Section("Take care", lines)


def why_skipped(record: ItemRecord) -> str:
    return " ".join(issue.message for issue in record.issues if issue.severity == "error")


def no_policy(record: ItemRecord) -> Section:
    if reason := why_skipped(record):
        lines = [f"The last run to look at this item skipped it. {reason}"]
        others = [issue.message for issue in record.issues if issue.severity != "error"]
    else:
        lines, others = [], [issue.message for issue in record.issues]
    if record.history:
        last = record.history[0]
        lines.append(
            f"It is retired. Its last policy, published by run {last['run_id']} as of "
            f"{last['as_of']}, was: {pair(last['reorder_point'], last['order_quantity'])}."
        )
    return Section("No policy", lines + others)
