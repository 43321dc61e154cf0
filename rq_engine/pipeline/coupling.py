"""Settles what a run's items share: the price of shortage, and with it the pools' space.

A sample, held in memory, gives a close guess. Passes over all items then make sure of it.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from typing import Protocol, TypeVar

import numpy as np

from rq_engine.analysis.sampling import lots
from rq_engine.common.formatting import money
from rq_engine.coordination.fill_rate import Reached, Trial, reach
from rq_engine.coordination.multiplier import Prices, last_price
from rq_engine.coordination.shortfall import (
    Shortages,
    have_objectives,
    shortages_of,
    typical_price,
)
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.pipeline.context import Plan, Survey
from rq_engine.pipeline.extract import BatchRows, extract_batch, validate_batch
from rq_engine.policy.fit import Share, fit

SAMPLE_ITEMS = 400
"""With their like_skus, they fit the shortest list that a source database takes."""
_FAR_PRICE = 1.5
"""Pools that were divided at a price this many times off are divided again."""

T = TypeVar("T")
Shares = dict[Key, Share | str]


class Passes(Protocol):
    """The work that a run spreads over its workers, or retries."""

    def do(self, name: str, work: Callable[[], T]) -> T: ...

    def divide_pools(self, prices: Prices) -> Shares: ...

    def shortages(self, price: float, shares: Shares) -> Shortages: ...


@dataclass(frozen=True)
class Settled:
    prices: Prices
    shares: Shares
    issues: list[Issue]


def settle(found: Survey, passes: Passes, *, has_pools: bool) -> Settled:
    plan, target = found.plan, found.plan.settings.catalogue_fill_rate
    if target is None or not found.keys:
        return Settled(Prices(), passes.divide_pools(Prices()), [])
    price = None
    if not found.request.is_whole:
        price = passes.do("read-price", lambda: last_price(plan.settings))
    sample = None if price else passes.do("read-sample", lambda: _Sample.of(plan, found.keys))
    # A price of 0 would leave a new item that has no objective of its own without any stock.
    if sample is None or (price == 0 and sample.all_have_objectives):
        message = f"The last refresh's price for catalogue_fill_rate holds: {money(price)} a unit."
        issue = Issue("info", "catalogue_price", message)
        return Settled(Prices(price), passes.divide_pools(Prices(price)), [issue])

    def on_sample(shares: Shares | None) -> Reached:
        return passes.do("price-shortage", partial(sample.reach, target, shares))

    shares: Shares = {}
    if has_pools:
        rough = on_sample(None).prices.price or 0.0
        shares = passes.divide_pools(Prices(rough))
    reached = on_sample(shares)
    guess = reached.prices.price or 0.0
    if has_pools and not rough / _FAR_PRICE <= guess <= rough * _FAR_PRICE:
        shares = passes.divide_pools(Prices(guess))
        reached = on_sample(shares)
    if len(sample.keys) < len(found.keys):
        trial: Trial = cache(partial(passes.shortages, shares=shares))
        reached = reach(trial, found.keys, target, sample.typical, [reached.prices.price or 0.0])
    return Settled(reached.prices, shares, reached.issues)


@dataclass(frozen=True)
class _Sample:
    plan: Plan
    keys: list[Key]
    rows: BatchRows
    typical: float
    all_have_objectives: bool

    @classmethod
    def of(cls, plan: Plan, keys: list[Key]) -> "_Sample":
        chosen = [keys[at] for at in np.sort(np.argsort(lots(keys), kind="stable")[:SAMPLE_ITEMS])]
        rows = validate_batch(plan, extract_batch(plan, chosen))
        fitted = fit(plan, Prices(0.0).applied(rows))
        allowed = 1 - (plan.settings.catalogue_fill_rate or 0)
        typical = typical_price(fitted.model.items, fitted.steps, allowed)
        return cls(plan, chosen, rows, typical, have_objectives(fitted))

    def reach(self, target: float, shares: Shares | None) -> Reached:
        @cache
        def trial(price: float) -> Shortages:
            fitted = fit(self.plan, Prices(price).applied(self.rows), shares)
            return shortages_of(self.plan, self.keys, fitted)

        first = [0.0, self.typical] if self.all_have_objectives else [self.typical]
        return reach(trial, self.keys, target, self.typical, first)
