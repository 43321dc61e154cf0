"""Turns a validated batch into problems for the model, which counts time in periods."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from rq_engine.history.demand import Series, clean_demand
from rq_engine.history.exclusions import usable_exclusions
from rq_engine.history.lead_times import LeadTime, LeadTimes
from rq_engine.history.new_items import Blend, blend, own_share
from rq_engine.inputs import Key
from rq_engine.issues import Issue, Severity, skipped_keys
from rq_engine.model import Costs, Problem, Rules
from rq_engine.planning.batch import BatchRows
from rq_engine.planning.plan import Plan
from rq_engine.words import counted, is_missing

Terms = dict[Any, Any]
"""A row of items, with defaults applied."""

_SHORT_HISTORY_DAYS = 28


@dataclass
class Item:
    key: Key
    problem: Problem
    terms: Terms
    """With the summary of the history used: the item's share of each of its policy rows."""
    flags: list[str]


class _NothingToGoOnError(Exception):
    """Its arguments are an issue's code and message."""


@dataclass
class _Remarks:
    key: Key
    flags: list[str] = field(default_factory=list)
    issues: list[Issue] = field(default_factory=list)

    def add(self, severity: Severity, code: str, message: str) -> None:
        self.flags.append(code)
        self.issues.append(Issue(severity, code, message, self.key))


def build_problems(plan: Plan, rows: BatchRows) -> tuple[list[Item], list[Issue]]:
    """The items that can be solved, and the issues found so far."""
    window, settings = plan.window, plan.settings
    own_exclusions, issues = usable_exclusions(rows.exclusions)
    exclusions = [own_exclusions, usable_exclusions(plan.shared_exclusions)[0]]
    series = clean_demand(
        rows.demand_keys, rows.demand, rows.established, exclusions, window, settings
    )
    lead_times = LeadTimes(rows.orders, plan.suppliers, window.as_of, window.period_days, settings)
    invalid = skipped_keys(rows.issues)
    items = []
    for terms in rows.items.to_dict("records"):
        key = (terms["sku"], terms["location"])
        if key in invalid:
            continue
        remarks = _Remarks(key, series[key].flags, series[key].issues)
        try:
            demand = _demand(plan, terms, series, remarks)
            lead_time = _lead_time(plan, terms, lead_times, remarks)
            problem = _problem(plan, terms, demand, lead_time, remarks)
        except _NothingToGoOnError as reason:
            remarks.add("error", *reason.args)
        except ValueError as error:
            remarks.add("error", "invalid_item", f"{str(error).rstrip('.')}.")
        else:
            terms |= _summary(plan, series[key], demand, lead_time, problem)
            items.append(Item(key, problem, terms, remarks.flags))
        issues += remarks.issues
    return items, rows.issues + issues


def _demand(plan: Plan, terms: Terms, series: dict[Key, Series], remarks: _Remarks) -> Blend:
    window, new_item_days = plan.window, plan.settings.new_item_days
    own, like_sku = series[remarks.key], terms["like_sku"]
    donor = None
    if like_sku and own_share(own, window, new_item_days) < 1:
        donor = _donor(like_sku, remarks, series)
    demand = blend(own, donor, terms["expected_daily_demand"], window, new_item_days)
    days = round(own.periods * window.period_days)
    if demand.source != "own":
        origin = f"like_sku {like_sku}" if donor else "expected_daily_demand"
        message = f"New item: {1 - demand.own_share:.0%} of its demand history comes from {origin}."
        remarks.add("info", "borrowed_demand", message)
    elif not own.has_demand:
        way_out = (
            "Set is_active to false if it is discontinued."
            if own.is_established
            else "If it is new, give it a like_sku or an expected_daily_demand in items."
        )
        span = f"from {window.edges[0]} to {window.as_of}"
        raise _NothingToGoOnError("no_demand", f"No usable demand {span}. {way_out}")
    elif days < _SHORT_HISTORY_DAYS or own.periods < 4:
        message = f"Only {counted(days, 'day')} of history. A new item can borrow from a like_sku."
        remarks.add("warning", "short_history", message)
    return demand


def _donor(like_sku: str, remarks: _Remarks, series: dict[Key, Series]) -> Series | None:
    """The like_sku at the item's own location, or else at the only one where it sells."""
    here = (like_sku, remarks.key[1])
    places = (
        [here]
        if here in series and series[here].has_demand
        else [k for k in series if k[0] == like_sku]
    )
    selling = [series[key] for key in places if key != remarks.key and series[key].has_demand]
    if len(selling) == 1:
        return selling[0]
    fault = (
        "sells at several other locations, not at this one"
        if selling
        else "has no demand to borrow"
    )
    remarks.add("warning", "unusable_like_sku", f"like_sku {like_sku} {fault}. Choose another.")
    return None


def _lead_time(plan: Plan, terms: Terms, lead_times: LeadTimes, remarks: _Remarks) -> LeadTime:
    chosen = lead_times.choose(remarks.key, terms["supplier"], terms["lead_time_days"])
    if chosen is None:
        raise _NothingToGoOnError(
            "no_lead_time",
            f"Neither it nor its supplier has a receipt from {plan.first_receipt_day} to "
            f"{plan.window.as_of}. Import some, or set lead_time_days in items or [defaults].",
        )
    if chosen.receipts == 0:
        message = (
            f"No receipts: the {chosen.source} {chosen.mean_days:g} days are taken as certain."
        )
        remarks.add("info", "assumed_lead_time", message)
    elif chosen.receipts < plan.settings.min_receipts:
        message = (
            f"The lead time rests on {counted(chosen.receipts, 'receipt')} of the {chosen.source}."
        )
        remarks.add("warning", "few_receipts", message)
    remarks.issues += lead_times.overdue(remarks.key, chosen)
    return chosen


def _problem(
    plan: Plan, terms: Terms, demand: Blend, lead_time: LeadTime, remarks: _Remarks
) -> Problem:
    period, days = plan.window.period, plan.window.period_days

    def optional(column: str) -> Any:
        return None if is_missing(terms[column]) else terms[column]

    def whole(column: str) -> int | None:
        if optional(column) is not None and terms[column] % 1:
            raise ValueError(f"{column} is {terms[column]:g}; it must be a whole number")
        return None if optional(column) is None else int(terms[column])

    review_days = optional("review_period_days") or days
    review_periods = max(round(review_days / days), 1)
    if abs(review_periods * days - review_days) > 0.1 * review_days:
        message = (
            f"review_period_days {review_days:g} is taken as {counted(review_periods, period)}."
        )
        remarks.add("warning", "review_period_rounded", message)
    longest = days * (review_periods if terms["review"] == "periodic" else 1)
    if longest > lead_time.mean_days:
        message = (
            f"Its period ({longest:.3g} days) is longer than its mean lead time "
            f"({lead_time.mean_days:.3g} days), which the paper's formula assumes away. "
            "Rely on expected_cost_per_day, or use the adaptive model."
        )
        remarks.add("warning", "period_exceeds_lead_time", message)
    if terms["defaulted"]:
        remarks.add("info", "defaults_used", f"From the defaults: {terms['defaulted']}.")

    holding = terms["holding_cost_per_day"]
    # Validation lets the overflow cost be empty only where nothing can overflow.
    overflow = optional("overflow_cost_per_day") or holding
    costs = Costs(
        terms["ordering_cost"], holding * days, optional("shortage_cost"), overflow * days
    )
    rules = Rules(
        pack_size=whole("pack_size"),
        min_order_quantity=whole("min_order_quantity"),
        max_order_quantity=whole("max_order_quantity"),
        review_period=review_periods,
        target_fill_rate=optional("target_fill_rate"),
        target_cycle_service_level=optional("target_cycle_service_level"),
    )
    return Problem(demand.demand, lead_time.pmf, costs, optional("storage_capacity"), rules)


def _summary(
    plan: Plan, own: Series, demand: Blend, lead_time: LeadTime, problem: Problem
) -> Terms:
    days = plan.window.period_days
    used = demand.demand[demand.demand == demand.demand]
    mean = used.sum() / len(used)
    return {
        "demand_source": demand.source,
        "own_demand_share": demand.own_share,
        "history_days": round(own.periods * days),
        "mean_demand_per_day": mean / days,
        "demand_std_per_day": np.sqrt(np.square(used - mean).sum() / len(used) / days),
        "lead_time_source": lead_time.source,
        "lead_time_receipts": lead_time.receipts,
        "lead_time_mean_days": lead_time.mean_days,
        "review_period_days": problem.rules.review_period * days,
    }
