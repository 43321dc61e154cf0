"""Turns a validated batch into problems for the model."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from rq_engine.common.formatting import counted
from rq_engine.domain.inputs import ItemParameters, Key
from rq_engine.domain.issues import Issue, skipped_keys
from rq_engine.domain.models import MODELS
from rq_engine.domain.policy import DemandEstimate, Policy
from rq_engine.history.demand import Series, clean_demand
from rq_engine.history.exclusions import usable_exclusions
from rq_engine.history.inactivity import inactivity_of
from rq_engine.history.lead_times import LeadTime, LeadTimes
from rq_engine.model import InvalidProblemError
from rq_engine.model.demand.coming import REFRESH_DAYS
from rq_engine.policy.context import Batch, PlanningContext
from rq_engine.policy.evidence import demand_of, lead_time_of, thin_sales
from rq_engine.policy.forecasts import BatchForecasts, with_forecasts_consumed
from rq_engine.policy.items import Item, Notes, SkipError
from rq_engine.policy.parameters import has_costs
from rq_engine.policy.prices import with_price_breaks
from rq_engine.policy.stocking import history_to_plan_on, is_dormant, without_model
from rq_engine.policy.units import problem_in_steps, quantity_step, review_periods

_TOLERANCE_UNITS = 1e-6
"""A quantity nearer than this to a whole number is that number."""


@dataclass(frozen=True)
class Prepared:
    items: list[Item]
    unmodelled: list[Policy]
    """The policies that need no model, such as those of dormant items."""
    issues: list[Issue]


def prepare(context: PlanningContext, batch: Batch) -> Prepared:
    builder = _Builder(context, batch)
    prepared = builder.each(builder.as_stocked_today)
    return replace(prepared, items=with_forecasts_consumed(context, prepared.items))


def prepare_for_replay(context: PlanningContext, batch: Batch) -> Prepared:
    """Every item gets a problem, even a dormant one: a replay must not know how history ends."""
    builder = _Builder(context, batch)
    return builder.each(builder.modelled)


class _Builder:
    def __init__(self, context: PlanningContext, batch: Batch) -> None:
        self._context, self._batch = context, batch
        window, settings = context.window, context.settings
        own_exclusions, self._issues = usable_exclusions(batch.exclusions)
        exclusions = [own_exclusions, usable_exclusions(context.shared_exclusions)[0]]
        self._series = clean_demand(
            batch.demand_keys, batch.demand, batch.established, exclusions, window, settings
        )
        self._lead_times = LeadTimes(
            batch.orders,
            context.suppliers,
            window.as_of,
            window.period_days,
            settings,
            context.closures,
        )
        self._forecasts = BatchForecasts(context, batch, exclusions)
        self._loose = _selling_fractions(batch)

    def each(self, build: Callable[[ItemParameters, Series, Notes], Item | Policy]) -> Prepared:
        invalid = skipped_keys(self._batch.issues)
        issues = self._batch.issues + self._issues + self._forecasts.issues
        built = []
        for item in self._batch.items:
            if item.key in invalid:
                continue
            own = self._series[item.key]
            notes = Notes(item.key, list(own.flags), list(own.issues))
            try:
                built.append(build(item, own, notes))
            except SkipError as error:
                notes.issues.append(error.skipped.issue(item.key))
            except InvalidProblemError as error:
                notes.tell("error", "invalid_item", f"{str(error).rstrip('.')}.")
            issues += notes.issues
        modelled = [each for each in built if isinstance(each, Item)]
        return Prepared(modelled, [each for each in built if isinstance(each, Policy)], issues)

    def as_stocked_today(self, item: ItemParameters, own: Series, notes: Notes) -> Item | Policy:
        context, last_sale = self._context, self._batch.established.get(item.key)
        forecast = self._forecasts.expected_per_day(item)
        if forecast and (
            not own.has_demand or is_dormant(context, own, inactivity_of(own.demand), last_sale)
        ):  # The forecast reactivates it: it is planned as a new item that sells so much.
            item = replace(item, expected_daily_demand=item.expected_daily_demand or forecast)
            end = len(own.dated)
            own = replace(own, dated=own.dated.between(end, end), is_established=False)
        long = self._forecasts.long_history(item.key)
        history = history_to_plan_on(context, item, own, last_sale, long, notes)
        if history is None or (item.stocking == "never" and not has_costs(item)):
            return without_model(context.window, item, own, notes)
        try:
            found = self.modelled(item, history, notes)
        except SkipError as error:
            if item.stocking == "always" and error.skipped.code == "no_demand":
                if "kept_in_stock" not in notes.flags:
                    message = "With no demand to go on, it keeps the least stock that it can."
                    notes.flag("info", "kept_in_stock", f"stocking is always. {message}")
            elif item.stocking != "never":
                raise
            return without_model(context.window, item, own, notes)
        if not found.is_stocked:
            return replace(found, ever_sold=None, exceptions=())
        if forecast:  # A planner's word outweighs thin sales.
            others = tuple(each for each in found.exceptions if each.code != "thin_history")
            return replace(found, ever_sold=None, exceptions=others)
        return found

    def modelled(self, item: ItemParameters, own: Series, notes: Notes) -> Item:
        context, days = self._context, self._context.window.period_days
        demand = demand_of(context, item, own, self._series, notes)
        lead_time = lead_time_of(context, item, self._lead_times, notes)
        observed = own.demand if demand.source == "own" else demand.dated.observed
        used = observed[observed == observed]
        mean = used.sum() / len(used)
        estimate = DemandEstimate(
            demand_source=demand.source,
            own_demand_share=demand.own_share,
            history_days=round(own.dated.observed_share.sum() * days),
            mean_demand_per_day=mean / days,
            demand_std_per_day=np.sqrt(np.square(used - mean).sum() / len(used) / days),
            lead_time_source=lead_time.source,
            lead_time_receipts=lead_time.receipts,
            lead_time_mean_days=lead_time.mean_days,
        )
        _note_periods(context, item, lead_time, notes)
        _note_parameters(item, notes)
        review_days = review_periods(item, days) * days
        item = replace(item, review_period_days=review_days)
        to_cover = mean / days * max(lead_time.mean_days, review_days)
        step = quantity_step(item.pack_size, to_cover, item.key in self._loose)
        periods_ahead = len(lead_time.pmf) + round((review_days + REFRESH_DAYS) / days)
        ahead, coming = self._forecasts.inputs_of(item, own, demand, periods_ahead, notes)
        problem = problem_in_steps(item, step, demand.dated, lead_time.pmf, days, ahead)
        problem = with_price_breaks(
            problem, item, step, self._batch.prices, context.settings, notes
        )
        sold = thin_sales(own, demand, notes)
        flags, exceptions = tuple(notes.flags), tuple(notes.exceptions)
        return Item(
            item, estimate, step, problem, observed, flags, exceptions, sold, coming_days=coming
        )


def _selling_fractions(batch: Batch) -> set[Key]:
    quantity = batch.demand["quantity"].to_numpy()
    is_fraction = np.abs(quantity - np.round(quantity)) > _TOLERANCE_UNITS
    return {batch.demand_keys[at] for at in np.unique(batch.demand["item"].to_numpy()[is_fraction])}


def _note_periods(
    context: PlanningContext, item: ItemParameters, lead_time: LeadTime, notes: Notes
) -> None:
    window = context.window
    days, periods = window.period_days, review_periods(item, window.period_days)
    asked = item.review_period_days or days
    if abs(periods * days - asked) > 0.1 * asked:
        message = f"review_period_days {asked:g} is taken as {counted(periods, window.period)}."
        notes.flag("warning", "review_period_rounded", message)
    longest = days * (periods if item.review == "periodic" else 1)
    if longest > lead_time.mean_days and MODELS[context.settings.model].uses_formula:
        message = (
            f"Its period ({longest:.3g} days) is longer than its mean lead time "
            f"({lead_time.mean_days:.3g} days), which the paper's formula assumes away. "
            "Rely on expected_cost_per_day, or use the adaptive model."
        )
        notes.flag("warning", "period_exceeds_lead_time", message)


def _note_parameters(item: ItemParameters, notes: Notes) -> None:
    if item.defaulted:
        notes.flag("info", "defaults_used", f"From the defaults: {item.defaulted}.")
    if item.zeroed:
        notes.tell("info", "zero_as_not_set", f"0 is taken as not set in {item.zeroed}.")
    targets = item.target_fill_rate, item.target_cycle_service_level, item.catalogue_shortage_price
    if item.shortage_cost == 0 and not any(targets):
        message = (
            "Its shortage_cost is 0 and it has no service target, so nothing speaks for keeping "
            "stock: give it a shortage_cost or a target_fill_rate, or set stocking to never."
        )
        notes.for_review("free_shortage", message)
