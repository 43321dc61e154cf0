"""What all batches share of the outlook. It is settled once, so that no result depends on them."""

import zlib
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from datetime import timedelta

import numpy as np

from rq_engine.common.errors import did_you_mean, some
from rq_engine.common.formatting import counted
from rq_engine.domain.inputs import Key, label
from rq_engine.domain.issues import Issue
from rq_engine.domain.models import RECOMMENDED_MODEL
from rq_engine.history.demand import long_histories, recent_units
from rq_engine.history.exclusions import usable_exclusions
from rq_engine.history.forecasts import Forecast, usable_forecasts
from rq_engine.history.seasons import PooledSeasons
from rq_engine.model import DemandSeries
from rq_engine.pipeline.context import Plan, SharedOutlook, Survey, batches
from rq_engine.policy.parameters import defaults_give_costs
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing.seasons import stored_seasons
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


class _Catalogue:
    """All items with their categories, whatever the run was asked for. It is read when needed."""

    def __init__(self, found: Survey) -> None:
        self._found, self._categories = found, dict[Key, str | None]()

    @property
    def categories(self) -> dict[Key, str | None]:
        plan = self._found.plan
        if not self._categories:
            keys = set(self._found.keys)
            if not self._found.request.is_whole and defaults_give_costs(plan.settings.defaults):
                span = plan.window.first_day, plan.window.as_of
                keys |= extract.keys_with_demand(plan.relations["demand"], None, *span)
            named = dict.fromkeys(keys) | extract.categories(plan.relations["items"])
            self._categories = {key: name for key, name in named.items() if key[0]}
        return self._categories


def shared_outlook(found: Survey) -> SharedOutlook:
    """Adds what is wrong with the forecasts to the survey's issues."""
    plan, catalogue = found.plan, _Catalogue(found)
    if not plan.looks_ahead and not found.request.is_whole:
        return SharedOutlook()
    named = {key for key in extract.keys_in(plan.relations["forecasts"], found.skus) if key[0]}
    if not plan.looks_ahead:
        if named or len(plan.shared_forecasts):
            message = (
                f"The model {plan.settings.model} takes no notice of demand_forecasts. "
                f'Set model = "{RECOMMENDED_MODEL}" to use them.'
            )
            found.issues.append(Issue("warning", "forecasts_ignored", message))
        return SharedOutlook()
    if found.request.kind == "backtest":  # When a forecast was made is unknown, so none is used.
        return SharedOutlook(_seasons_through_time(plan, catalogue))
    of_categories, issues = usable_forecasts(plan.shared_forecasts)
    if found.request.is_whole and (named or of_categories or issues):
        found.issues += issues + list(_unknown(named, of_categories, catalogue.categories))
    scopes = {each.scope for each in of_categories if each.quantity is not None}
    places = Counter(sku for sku, _ in found.keys) if found.request.is_whole else None
    scopes |= {(sku, "", "") for sku, at in named if not at and (not places or places[sku] > 1)}
    seasons = _seasons(found, catalogue)
    return SharedOutlook(seasons, tuple(of_categories), _recent_units(plan, scopes, catalogue))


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


def _recent_units(
    plan: Plan, scopes: set[tuple[str, str, str]], catalogue: _Catalogue
) -> dict[tuple[str, str, str], float]:
    """What the items of each scope sold of late, by which a total for several is divided."""
    wanted = {sku for sku, _, _ in scopes if sku}
    names = {category for _, category, _ in scopes if category}
    categories = catalogue.categories if names else {}
    wanted |= {sku for (sku, _), category in categories.items() if category in names}
    sums: defaultdict[tuple[str, str, str], list[float]] = defaultdict(list)
    for batch in batches([(sku, "") for sku in sorted(wanted)], plan.batch_size):
        span = plan.window.first_day, plan.window.as_of
        keys, rows = daily_demand(plan.relations["demand"], [sku for sku, _ in batch], *span)
        for key, sold in zip(keys, recent_units(rows, len(keys), plan.window), strict=True):
            category = categories.get(key) or ""
            for scope in {(key[0], "", ""), ("", category, ""), ("", category, key[1])} & scopes:
                sums[scope].append(sold)
    return {scope: float(np.sort(sums[scope]).sum()) for scope in scopes}


def _seasons(found: Survey, catalogue: _Catalogue) -> tuple[PooledSeasons, ...]:
    plan, next_day = found.plan, found.plan.window.edges[-1]
    if not plan.settings.season_history_days:
        return ()
    if found.request.kind != "refresh":
        for stored in stored_seasons(open_warehouse(plan.settings), plan.window.as_of, _STILL_GOOD):
            if stored["period"] == plan.window.period:
                return (PooledSeasons.from_json(stored),)
    sample = _sample(plan, catalogue, 1 if found.request.kind == "refresh" else _QUICK_SHARE)
    return (PooledSeasons.learn(sample, next_day, plan.window.period),)


def _seasons_through_time(plan: Plan, catalogue: _Catalogue) -> tuple[PooledSeasons, ...]:
    """Oldest first, each from the history before it alone."""
    window, found = plan.window, []
    sample = _sample(plan, catalogue) if plan.settings.season_history_days else []
    step = max(round(_BACKTEST_STEP_DAYS / window.period_days), 1)
    for back in range(0, window.periods if sample else 0, step):
        pasts = [
            (name, each.between(0, len(each) - back)) for name, each in sample if len(each) > back
        ]
        found.append(PooledSeasons.learn(pasts, window.edges[-1 - back], window.period))
    return tuple(reversed(found))


def _sample(
    plan: Plan, catalogue: _Catalogue, share: float = 1
) -> list[tuple[str | None, DemandSeries]]:
    """The histories of a sample that depends on nothing but the catalogue."""
    categories = catalogue.categories
    sizes = Counter(filter(None, categories.values()))
    in_all = int(share * _OF_ALL_CATEGORIES)
    each = min(max(in_all // max(len(sizes), 1), _OF_A_CATEGORY[0]), _OF_A_CATEGORY[-1])
    largest = sorted(sizes, key=lambda name: (-sizes[name], name))[: in_all // each]
    room: Counter[str | None] = Counter(dict.fromkeys(largest, each))
    chosen: list[Key] = []
    # A SKU's locations stay together, as they are read together.
    for key in sorted(categories, key=lambda key: (zlib.crc32(key[0].encode()), key)):
        if len(chosen) < share * _OF_THE_CATALOGUE or room[categories[key]] > 0:
            chosen.append(key)
            room[categories[key]] -= 1

    window, found = plan.long_window, dict[Key, DemandSeries]()
    shared = usable_exclusions(plan.shared_exclusions)[0]
    for batch in batches(sorted(chosen), _OF_THE_CATALOGUE):
        skus = sorted({sku for sku, _ in batch})
        keys, rows = daily_demand(plan.relations["demand"], skus, window.first_day, window.as_of)
        own = usable_exclusions(extract.rows_of(plan.relations["exclusions"], skus))[0]
        found |= long_histories(keys, rows, [own, shared], window, plan.settings)
    return [(categories[key], found[key]) for key in chosen if len(found.get(key, ()))]
