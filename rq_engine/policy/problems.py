"""Turns a validated batch into problems for the model, which counts time in periods."""

from collections.abc import Callable

import numpy as np

from rq_engine.common.formatting import counted
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue, skipped_keys
from rq_engine.history.demand import Series, clean_demand
from rq_engine.history.exclusions import usable_exclusions
from rq_engine.history.lead_times import LeadTime, LeadTimes
from rq_engine.model.demand.coming import REFRESH_DAYS
from rq_engine.pipeline.context import Plan
from rq_engine.pipeline.extract import BatchRows
from rq_engine.policy.evidence import demand_of, lead_time_of, thin_sales
from rq_engine.policy.forecasts import Outlooks
from rq_engine.policy.items import Item, Listed, NothingToGoOnError, Remarks, Terms, given
from rq_engine.policy.parameters import has_costs
from rq_engine.policy.prices import PriceBreaks
from rq_engine.policy.stocking import judge_silence, wakened, without_model
from rq_engine.policy.units import problem_in_steps, quantity_step

_FRACTION = 1e-6
"""A quantity nearer than this to a whole number is that number, with dust."""


def plan_items(plan: Plan, rows: BatchRows) -> tuple[list[Listed], list[Issue]]:
    """Every item that gets a policy, stocked or not, and the issues found so far."""
    builder = _Builder(plan, rows)
    return builder.each(builder.judged)


def build_problems(plan: Plan, rows: BatchRows) -> tuple[list[Item], list[Issue]]:
    """Each item's problem on its history as it stands, whether or not it is stocked today.

    That suits a replay of the past, which must not know how the history ends.
    """
    builder = _Builder(plan, rows)
    items, issues = builder.each(builder.modelled)
    return [item for item in items if isinstance(item, Item)], issues


class _Builder:
    def __init__(self, plan: Plan, rows: BatchRows) -> None:
        self._plan, self._rows = plan, rows
        window, settings = plan.window, plan.settings
        own_exclusions, self._issues = usable_exclusions(rows.exclusions)
        exclusions = [own_exclusions, usable_exclusions(plan.shared_exclusions)[0]]
        self._series = clean_demand(
            rows.demand_keys, rows.demand, rows.established, exclusions, window, settings
        )
        self._lead_times = LeadTimes(
            rows.orders, plan.suppliers, window.as_of, window.period_days, settings
        )
        self._prices = PriceBreaks(rows.prices, settings.defaults)
        self._outlooks = Outlooks(plan, rows, exclusions)
        self._issues += self._outlooks.issues
        self._loose = _selling_fractions(rows)

    def each(
        self, build: Callable[[Terms, Series, Remarks], Listed]
    ) -> tuple[list[Listed], list[Issue]]:
        invalid = skipped_keys(self._rows.issues)
        items, issues = [], self._rows.issues + self._issues
        for terms in self._rows.items.to_dict("records"):
            key = (terms["sku"], terms["location"])
            if key in invalid:
                continue
            own = self._series[key]
            remarks = Remarks(key, own.flags, own.issues)
            try:
                items.append(build(terms, own, remarks))
            except NothingToGoOnError as reason:
                remarks.add("error", *reason.args)
            except ValueError as error:
                remarks.add("error", "invalid_item", f"{str(error).rstrip('.')}.")
            issues += remarks.issues
        return items, issues

    def judged(self, terms: Terms, own: Series, remarks: Remarks) -> Listed:
        plan, stocking = self._plan, terms["stocking"]
        last_sale, forecast = (
            self._rows.established.get(own.key),
            self._outlooks.expected_per_day(terms),
        )
        own = wakened(plan, terms, own, last_sale, forecast) if forecast else own
        long = self._outlooks.long_history(own.key)
        live = judge_silence(plan, terms, own, last_sale, long, remarks)
        if live is None or (stocking == "never" and not has_costs(terms)):
            return without_model(plan, terms, own, remarks)
        try:
            item = self.modelled(terms, live, remarks)
        except NothingToGoOnError as reason:
            if stocking == "always" and reason.args[0] == "no_demand":
                if "kept_in_stock" not in remarks.flags:
                    message = "With no demand to go on, it keeps the least stock that it can."
                    remarks.add("info", "kept_in_stock", f"stocking is always. {message}")
            elif stocking != "never":
                raise
            remarks.doubts.clear()
            return without_model(plan, terms, own, remarks)
        if forecast:  # A planner's word outweighs thin sales.
            item.ever_sold = None
            item.doubts[:] = [doubt for doubt in item.doubts if doubt.code != "thin_history"]
        if stocking == "never":
            terms["is_stocked"], item.ever_sold = False, None
            item.doubts.clear()
        return item

    def modelled(self, terms: Terms, own: Series, remarks: Remarks) -> Item:
        plan, days = self._plan, self._plan.window.period_days
        demand = demand_of(plan, terms, own, self._series, remarks)
        lead_time = lead_time_of(plan, terms, self._lead_times, remarks)
        observed = own.demand if demand.source == "own" else demand.dated.observed
        used = observed[observed == observed]
        mean = used.sum() / len(used)
        _settle_terms(plan, terms, lead_time, remarks)
        to_cover = mean / days * max(lead_time.mean_days, terms["review_period_days"])
        terms |= {
            "is_stocked": True,
            "quantity_step": quantity_step(terms, to_cover, remarks.key in self._loose),
            "demand_source": demand.source,
            "own_demand_share": demand.own_share,
            "history_days": round(own.dated.observed_share.sum() * days),
            "mean_demand_per_day": mean / days,
            "demand_std_per_day": np.sqrt(np.square(used - mean).sum() / len(used) / days),
            "lead_time_source": lead_time.source,
            "lead_time_receipts": lead_time.receipts,
            "lead_time_mean_days": lead_time.mean_days,
        }
        covered = len(lead_time.pmf) + round((terms["review_period_days"] + REFRESH_DAYS) / days)
        outlook = self._outlooks.of(terms, own, demand, covered, remarks)
        problem = problem_in_steps(terms, demand.dated, lead_time.pmf, days, outlook)
        problem = self._prices.added_to(problem, terms, remarks)
        sold = thin_sales(own, demand, remarks)
        return Item(remarks.key, terms, remarks.flags, remarks.doubts, problem, observed, sold)


def _selling_fractions(rows: BatchRows) -> set[Key]:
    quantity = rows.demand["quantity"].to_numpy()
    is_fraction = np.abs(quantity - np.round(quantity)) > _FRACTION
    return {rows.demand_keys[at] for at in np.unique(rows.demand["item"].to_numpy()[is_fraction])}


def _settle_terms(plan: Plan, terms: Terms, lead_time: LeadTime, remarks: Remarks) -> None:
    """Round the review period to whole periods, and remark on the terms."""
    period, days = plan.window.period, plan.window.period_days
    review_days = given(terms, "review_period_days") or days
    review_periods = max(round(review_days / days), 1)
    terms["review_period_days"] = review_periods * days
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
    if terms["zeroed"]:
        message = f"0 is taken as not set in {terms['zeroed']}."
        remarks.issues.append(Issue("info", "zero_as_not_set", message, remarks.key))
    targets = ("target_fill_rate", "target_cycle_service_level", "catalogue_shortage_price")
    if terms["shortage_cost"] == 0 and not any(given(terms, name) for name in targets):
        message = (
            "Its shortage_cost is 0 and it has no service target, so nothing speaks for keeping "
            "stock: give it a shortage_cost or a target_fill_rate, or set stocking to never."
        )
        remarks.doubt("free_shortage", message)
