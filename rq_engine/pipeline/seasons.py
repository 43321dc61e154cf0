"""The seasons and forecasts that items share. They are found once, so batching changes nothing."""

import math
import zlib
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta
from functools import cache

import numpy as np

from rq_engine.common.errors import did_you_mean, some
from rq_engine.common.formatting import counted
from rq_engine.domain.groups import batches, related
from rq_engine.domain.inputs import Key, label
from rq_engine.domain.issues import Issue
from rq_engine.domain.models import RECOMMENDED_MODEL
from rq_engine.history.consumption import daily_sales, has_begun, sales_in
from rq_engine.history.demand import long_histories, recent_units
from rq_engine.history.events import Event, events_of, moving_peaks, without_forecasts
from rq_engine.history.exclusions import usable_exclusions
from rq_engine.history.forecasts import Forecast, ForecastsByScope, usable_forecasts
from rq_engine.history.seasons import PooledSeasons
from rq_engine.model import DemandSeries
from rq_engine.pipeline.context import Preflight, RunContext
from rq_engine.pipeline.extract import defaults_give_costs
from rq_engine.policy.context import SharedForecasts
from rq_engine.policy.stability import with_kept_risks
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing.published import stored_seasons
from rq_engine.warehouse.reading import extract
from rq_engine.warehouse.reading.daily import daily_demand

_OF_THE_CATALOGUE, _OF_ALL_CATEGORIES = 1_000, 3_000
_OF_A_CATEGORY = range(5, 201)
"""Items that seasons are learnt from. More would add time, and hardly any precision."""
_QUICK_SHARE = 0.25
"""Of those, for a job on a few items that finds no refresh's seasons to use."""
_STILL_GOOD = timedelta(days=62)
"""For so long a refresh's seasons serve the jobs that look at single items."""
_BACKTEST_STEP_DAYS = 28
_LONGEST_HINT = 200


Categories = Callable[[], dict[Key, str | None]]
"""Reads every item's category, whatever the run was asked for, when that is first needed."""


def shared_forecasts(found: Preflight) -> tuple[SharedForecasts, list[Issue]]:
    """With what is wrong with demand_forecasts."""
    context, request, catalogue = found.context, found.request, cache(lambda: _categories(found))
    if not context.looks_ahead and not request.is_whole:
        return SharedForecasts(), []
    if request.job.replays_past:  # When a forecast was made is unknown, so none is used.
        return SharedForecasts(_seasons_through_time(context, catalogue)), []
    named = {key for key in extract.keys_in(context.relations["forecasts"], found.skus) if key[0]}
    without_sku = extract.rows_without_sku(context.relations["forecasts"])
    if not context.looks_ahead:
        message = (
            f"The model {context.settings.model} takes no notice of demand_forecasts. "
            f'Set model = "{RECOMMENDED_MODEL}" to use them.'
        )
        ignored = Issue("warning", "forecasts_ignored", message)
        return SharedForecasts(), [ignored] if named or len(without_sku) else []
    of_categories, issues = usable_forecasts(without_sku)
    if not request.is_whole:
        issues = []
    elif named or of_categories:
        issues += _unknown(named, of_categories, catalogue())
    scopes = {each.scope for each in of_categories if each.quantity is not None}
    places = Counter(sku for sku, _ in found.keys) if request.is_whole else None
    scopes |= {(sku, "", "") for sku, at in named if not at and (not places or places[sku] > 1)}
    seasons = _seasons(found, catalogue, of_categories)
    sold = _sales_of_scopes(context, scopes, catalogue, of_categories)
    return SharedForecasts(seasons, tuple(of_categories), *sold), issues


def _categories(found: Preflight) -> dict[Key, str | None]:
    context, keys = found.context, set(found.keys)
    if not found.request.is_whole and defaults_give_costs(context.settings.defaults):
        span = context.window.first_day, context.window.as_of
        keys |= extract.keys_with_demand(context.relations["demand"], None, *span)
    named = dict.fromkeys(keys) | extract.categories(context.relations["items"])
    return {key: name for key, name in named.items() if key[0]}


def _unknown(
    named: set[Key], forecasts: Sequence[Forecast], categories: dict[Key, str | None]
) -> Iterator[Issue]:
    known = {*categories, *((sku, "") for sku, _ in categories)}
    if unknown := sorted(named - known):
        message = (
            f"demand_forecasts names {counted(len(unknown), 'item')} that this run does not know: "
            f"{some(map(label, unknown))}. Check the spelling and the location, or add to items."
        )
        yield Issue("warning", "unknown_forecast", message)
    stocked = {(name, at) for (_, location), name in categories.items() for at in (location, "")}
    names = sorted({name for name, _ in stocked if name})
    for name, location in sorted({(each.category, each.location) for each in forecasts} - stocked):
        hint = did_you_mean(name, names) if names else "Fill in category in items."
        hint = "Check its location." if name in names else hint[:_LONGEST_HINT]
        message = f"No item is in the forecast's category {label((name, location))}. {hint}"
        yield Issue("warning", "unknown_forecast", message)


def _sales_of_scopes(
    context: RunContext,
    scopes: set[tuple[str, str, str]],
    catalogue: Categories,
    of_categories: Sequence[Forecast],
) -> tuple[dict[tuple[str, str, str], float], dict[Forecast, float]]:
    """What the items of each scope sold of late, by which a total for several is divided; and what
    they have sold of each total that has begun."""
    window, wanted = context.window, {sku for sku, _, _ in scopes if sku}
    names = {category for _, category, _ in scopes if category}
    categories = catalogue() if names else {}
    wanted |= {sku for (sku, _), category in categories.items() if category in names}
    recent: defaultdict[tuple[str, str, str], list[float]] = defaultdict(list)
    so_far: defaultdict[Forecast, list[float]] = defaultdict(list)
    for batch in batches(related((sku, "") for sku in wanted), context.batch_size):
        skus = [sku for sku, _ in batch]
        keys, rows = daily_demand(context.relations["demand"], skus, window.first_day, window.as_of)
        own = usable_forecasts(extract.rows_of(context.relations["forecasts"], skus))[0]
        totals = {each for each in (*own, *of_categories) if each.scope in scopes}
        begun = ForecastsByScope(each for each in totals if has_begun(each, window))
        sales = recent_units(rows, len(keys), window), daily_sales(rows, len(keys), window)
        for key, of_late, daily in zip(keys, *sales, strict=True):
            category = categories.get(key) or ""
            for scope in {(key[0], "", ""), ("", category, ""), ("", category, key[1])} & scopes:
                recent[scope].append(of_late)
            for each in begun.of(key, category):
                so_far[each].append(sales_in(each, daily, window).sum())
    return (
        {scope: float(np.sort(recent[scope]).sum()) for scope in scopes},
        {each: math.fsum(sold) for each, sold in so_far.items()},
    )


def _seasons(
    found: Preflight, catalogue: Categories, of_categories: Sequence[Forecast]
) -> tuple[PooledSeasons, ...]:
    context, next_day = found.context, found.context.window.edges[-1]
    if not context.settings.season_history_days:
        return ()
    last = _last_seasons(context)
    if last and not found.request.job.replaces_catalogue:
        return (last,)
    sample = _sample(
        context, catalogue, 1 if found.request.job.replaces_catalogue else _QUICK_SHARE
    )
    rows = extract.rows_of(context.relations["forecasts"], sorted({sku for sku, _ in sample}))
    if forecasts := ForecastsByScope([*usable_forecasts(rows)[0], *of_categories]):
        sample |= _without_forecasts(sample, catalogue(), forecasts, next_day)
    histories = [(catalogue()[key], each) for key, each in sample.items()]
    learnt = PooledSeasons.learn(histories, next_day, context.window.period)
    if last and context.settings.saving_share:
        pools = {
            name: with_kept_risks(each, last.by_category.get(name, each))
            for name, each in learnt.by_category.items()
        }
        learnt = replace(learnt, by_category=pools)
    return (learnt,)


def _last_seasons(context: RunContext) -> PooledSeasons | None:
    window = context.window
    stored = stored_seasons(open_warehouse(context.settings), window.as_of, _STILL_GOOD)
    alike = (each for each in stored if each["period"] == window.period)
    return next(map(PooledSeasons.from_json, alike), None)


def _without_forecasts(
    sample: dict[Key, DemandSeries],
    categories: dict[Key, str | None],
    forecasts: ForecastsByScope,
    next_day: date,
) -> Iterator[tuple[Key, DemandSeries]]:
    """Items that share an event are searched for its peaks together, as slow ones hide them."""
    own = {key: forecasts.of(key, categories[key]) for key in sample}
    sharing: defaultdict[tuple[str | None, tuple[Event, ...]], list[Key]] = defaultdict(list)
    for key in sample:
        sharing[categories[key], events_of(own[key])].append(key)
    for (_, events), keys in sharing.items():
        peaks = moving_peaks([sample[key] for key in keys], events, next_day)
        for key in keys:
            yield key, without_forecasts(sample[key], own[key], peaks, next_day)[0]


def _seasons_through_time(context: RunContext, catalogue: Categories) -> tuple[PooledSeasons, ...]:
    """Oldest first, each from the history before it alone."""
    window, found = context.window, []
    sample = _sample(context, catalogue) if context.settings.season_history_days else {}
    step = max(round(_BACKTEST_STEP_DAYS / window.period_days), 1)
    for back in range(0, window.periods if sample else 0, step):
        pasts = [
            (catalogue()[key], each.between(0, len(each) - back))
            for key, each in sample.items()
            if len(each) > back
        ]
        found.append(PooledSeasons.learn(pasts, window.edges[-1 - back], window.period))
    return tuple(reversed(found))


def _sample(
    context: RunContext, catalogue: Categories, share: float = 1
) -> dict[Key, DemandSeries]:
    """The histories of a sample that depends on nothing but the catalogue."""
    categories = catalogue()
    sizes = Counter(filter(None, categories.values()))
    in_all = int(share * _OF_ALL_CATEGORIES)
    each = min(max(in_all // max(len(sizes), 1), _OF_A_CATEGORY[0]), _OF_A_CATEGORY[-1])
    largest = sorted(sizes, key=lambda name: (-sizes[name], name))[: in_all // each]
    room: Counter[str | None] = Counter(dict.fromkeys(largest, each))
    chosen: list[Key] = []
    # The order is random by SKU, so that a group's items follow each other.
    for key in sorted(categories, key=lambda key: (zlib.crc32(key[0].encode()), key)):
        if len(chosen) < share * _OF_THE_CATALOGUE or room[categories[key]] > 0:
            chosen.append(key)
            room[categories[key]] -= 1

    window, found = context.long_window, dict[Key, DemandSeries]()
    shared = usable_exclusions(context.shared_exclusions)[0]
    for batch in batches(related(chosen), _OF_THE_CATALOGUE):
        skus = sorted({sku for sku, _ in batch})
        keys, rows = daily_demand(context.relations["demand"], skus, window.first_day, window.as_of)
        own = usable_exclusions(extract.rows_of(context.relations["exclusions"], skus))[0]
        found |= long_histories(keys, rows, [own, shared], window, context.settings)
    return {key: found[key] for key in chosen if len(found.get(key, ()))}
