"""The history, lead times and costs behind a policy, and what was left out."""

import numpy as np

from rq_engine.analysis.rebuild import Rebuilt
from rq_engine.common.errors import some
from rq_engine.common.formatting import counted, percent, units
from rq_engine.domain.policy import Skipped
from rq_engine.policy.review import REASONS
from rq_engine.report.explanation.advice import WHY_NOT_STOCKED
from rq_engine.report.explanation.cases import BINDING_FLAGS
from rq_engine.report.explanation.wording import (
    Section,
    before_pin,
    flag_words,
    flags_of,
    listed,
    rate,
)
from rq_engine.warehouse.results.item_records import ItemRecord, Row

_TOLD_ELSEWHERE = {"stale", "price_break", "seasonal", "forecast", *BINDING_FLAGS}


def what_it_rests_on(record: ItemRecord, rebuilt: Rebuilt | Skipped) -> Section:
    own = record.own
    same = rebuilt if isinstance(rebuilt, Rebuilt) and not rebuilt.history_changes else None
    costs = [
        f"{rate(own['ordering_cost'])} an order",
        f"{rate(own['holding_cost_per_day'])} a day for a unit in own storage",
    ]
    if own["storage_capacity"] is not None:
        costs.append(f"{rate(own['overflow_cost_per_day'])} a day for a unit beyond it")
    if own["shortage_cost"] is not None:
        fate = "backordered" if own["stockout"] == "backlog" else "of lost sales"
        costs.append(f"{rate(own['shortage_cost'])} for a unit {fate}")
    safety = units(own["safety_stock_units"]) if own["safety_stock_units"] > 0 else "none"
    lines = [
        _demand(own, same),
        _lead_time(own, same),
        f"Demand during one lead time: {units(own['lead_time_demand_mean_units'])} on average. "
        f"Safety stock{before_pin(record)}: {safety}.",
        f"Costs: {listed(costs)}.",
    ]
    if price := own["catalogue_shortage_price"]:
        lines.append(
            "To reach catalogue_fill_rate, R and Q were chosen as if each unit short cost "
            f"{rate(price)} more. The costs shown leave that out."
        )
    return Section("What it rests on", lines)


def _demand(own: Row, rebuilt: Rebuilt | None) -> str:
    sources = []
    if own["history_days"]:
        sources.append(f"{counted(own['history_days'], 'day')} of its history up to {own['as_of']}")
    if own["demand_source"] != "own":
        sources.append(f"its {own['demand_source']}")
    text = (
        f"Demand: {units(own['mean_demand_per_day'])} a day (standard deviation "
        f"{units(own['demand_std_per_day'])}), from {listed(sources)}"
    )
    if rebuilt is None or own["demand_source"] != "own":
        return f"{text}."
    demand, period = rebuilt.item.demand, rebuilt.window.period
    used = demand[~np.isnan(demand)]
    return (
        f"{text}. It sold in {np.count_nonzero(used):,} of {counted(len(used), period)}, "
        f"at most {units(used.max())} in one."
    )


def _lead_time(own: Row, rebuilt: Rebuilt | None) -> str:
    source, days = own["lead_time_source"], f"{units(own['lead_time_mean_days'])} days"
    if source in ("quoted", "default"):
        origin = "as quoted in items" if source == "quoted" else "the default in the settings"
        return f"Lead time: {days}, {origin}."
    receipts = counted(own["lead_time_receipts"], "receipt")
    whose = "this item" if source == "item" else "its supplier, as the item has too few"
    if "orders_overdue" in flags_of(own):
        whose += ", and from how long its overdue orders have taken so far"
    text = f"Lead time: {days} on average, from {receipts} of {whose}"
    if rebuilt is None or rebuilt.window.period != "day":
        return f"{text}."
    pmf = rebuilt.problem.lead_time
    seen = np.flatnonzero(pmf).tolist()
    if len(seen) > 5:
        usual = int(np.searchsorted(pmf.cumsum(), 0.9 - 1e-9))
        return f"{text}: between {seen[0]} and {seen[-1]} days, nine in ten within {usual}."
    shares = [f"{counted(day, 'day')} ({percent(pmf[day])})" for day in seen]
    return f"{text}: {listed(shares)}."


def remarks(record: ItemRecord, rebuilt: Rebuilt | Skipped) -> Section:
    issues = [issue for issue in record.issues if issue.severity != "error"]
    lines = []
    above = {*REASONS} if record.own["needs_review"] else set()
    above |= set() if record.in_use["is_stocked"] else {*WHY_NOT_STOCKED}
    for issue in sorted(issues, key=lambda each: (each.severity != "warning", each.code)):
        if issue.code in above and (issue.code in flags_of(record.own)):
            continue
        if issue.code == "excluded" and isinstance(rebuilt, Rebuilt) and rebuilt.exclusions:
            spans = (
                f"{first} to {last}" + (f" ({reason})" if reason else "")
                for first, last, reason in rebuilt.exclusions
            )
            lines.append(f"{issue.message.rstrip('.')}: {some(spans)}.")
        else:
            lines.append(issue.message)
    told = _TOLD_ELSEWHERE | {issue.code for issue in issues}
    lines += [flag_words(flag) for flag in flags_of(record.own) if flag not in told]
    return Section("Left out, assumed or doubted", lines or ["Nothing."])
