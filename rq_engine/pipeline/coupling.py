"""Solves the constraints that couple a run's items: the catalogue's fill rate and the pools' space.

A sample, held in memory, gives a close guess. Passes over all items then make sure of it.
"""

from dataclasses import dataclass
from functools import cache, partial

from rq_engine.common.formatting import money
from rq_engine.coordination import pools
from rq_engine.coordination.fill_rate import Reached, reach
from rq_engine.coordination.multiplier import ShortageMultiplier
from rq_engine.coordination.sampling import uniform_sample
from rq_engine.coordination.shortfall import Shortfall, have_objectives, typical_price
from rq_engine.domain.groups import Group, keys_in
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.pipeline import steps
from rq_engine.pipeline.context import Preflight, RunContext
from rq_engine.pipeline.executor import Executor, Step
from rq_engine.pipeline.extract import Extracted, extract, validate
from rq_engine.pipeline.steps import Coupling
from rq_engine.policy.fit import Allocations
from rq_engine.settings import Settings
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing import published
from rq_engine.warehouse.reading.extract import pooled_skus

SAMPLE_ITEMS = 400
"""400 SKUs and their like_skus stay below Oracle's limit of 1,000 values in an IN list."""
_FAR_PRICE = 1.5
"""Pools that were divided at a price this many times off are divided again."""
_PRICING = "Meeting the catalogue's fill rate"


def last_price(settings: Settings) -> float | None:
    """The multiplier of the published refresh, if it had one and the settings still want one."""
    wanted = settings.catalogue_fill_rate is not None
    return published.published_multiplier(open_warehouse(settings)) if wanted else None


def solve_coupling(found: Preflight, executor: Executor) -> tuple[Coupling, list[Issue]]:
    context, target = found.context, found.context.settings.catalogue_fill_rate
    pooled = executor.call("find-pooled-items", lambda: _pooled_groups(found))

    def with_pools(price: float | None) -> Coupling:
        multiplier = ShortageMultiplier(price)
        return Coupling(multiplier, _divide_pools(found, pooled, multiplier, executor))

    if target is None or not found.groups:
        return with_pools(None), []
    executor.progress(_PRICING)
    last = None
    if context.settings.saving_share or not found.request.is_whole:
        last = executor.call("read-price", lambda: last_price(context.settings))
    # Kept policies were set at the last price, so a whole refresh tries that one first.
    price, start = (None, last) if found.request.is_whole else (last, None)
    sample = None if price else executor.call("read-sample", lambda: _Sample.of(found))
    # A price of 0 would leave a new item that has no objective of its own without any stock.
    if sample is None or (price == 0 and sample.all_have_objectives):
        message = f"The last refresh's price for catalogue_fill_rate holds: {money(price)} a unit."
        return with_pools(price), [Issue("info", "catalogue_price", message)]

    def on_sample(space: Allocations | None) -> Reached:
        executor.progress(_PRICING)
        return executor.call("price-shortage", partial(sample.reach, target, space, start))

    space: Allocations | None = {}
    if pooled:
        rough = on_sample(None).multiplier.price or 0.0
        space = with_pools(rough).allocations
    reached = on_sample(space)
    guess = reached.multiplier.price or 0.0
    if pooled and not rough / _FAR_PRICE <= guess <= rough * _FAR_PRICE:
        space = with_pools(guess).allocations
        reached = on_sample(space)

    @cache
    def on_all(price: float) -> Shortfall:
        def trial(_number: int, keys: list[Key]) -> Step[Shortfall]:
            fitted = steps.fitted(keys, Coupling(ShortageMultiplier(price), space))
            return Step(steps.try_price, (keys, fitted), solves=True)

        parts = executor.map(context, _PRICING, found.groups, context.batch_size, trial)
        return Shortfall.joined(list(parts))

    if len(sample.keys) < len(found.keys):
        first = [reached.multiplier.price or 0]
        reached = reach(on_all, found.keys, target, sample.keeping, first, start)
    return Coupling(reached.multiplier, space), reached.issues


def _pooled_groups(found: Preflight) -> list[Group]:
    if found.context.settings.defaults.storage_pool:
        return found.groups
    skus = pooled_skus(found.context.relations["items"], found.skus)
    return [group for group in found.groups if any(sku in skus for sku, _ in group)]


def _divide_pools(
    found: Preflight, pooled: list[Group], multiplier: ShortageMultiplier, executor: Executor
) -> Allocations:
    if not pooled:
        return {}
    context = found.context

    def curves_of(_number: int, keys: list[Key]) -> Step[list[pools.CostCurve]]:
        return Step(steps.price_space, (steps.fitted(keys, Coupling(multiplier)),), solves=True)

    def divide() -> Allocations:
        held = published.published_allotments(open_warehouse(context.settings))
        return pools.divide(context.pools, curves, held, is_whole=found.request.is_whole)

    with executor.timing("pools"):
        parts = executor.map(context, "Sharing storage", pooled, context.batch_size, curves_of)
        curves = [curve for part in parts for curve in part]
        return executor.call("divide-pools", divide)


@dataclass(frozen=True)
class _Sample:
    context: RunContext
    keys: list[Key]
    rows: Extracted
    typical: float
    keeping: float
    all_have_objectives: bool

    @classmethod
    def of(cls, found: Preflight) -> "_Sample":
        context, keys = found.context, keys_in(uniform_sample(found.groups, SAMPLE_ITEMS))
        rows = validate(context, extract(context, keys))
        fitted = steps.fit(context, rows, Coupling(ShortageMultiplier(0.0))).fitted
        allowed = 1 - (context.settings.catalogue_fill_rate or 0)
        price = partial(typical_price, fitted.model.items, fitted.steps)
        return cls(context, keys, rows, price(allowed), price(1.0), have_objectives(fitted))

    def reach(self, target: float, space: Allocations | None, start: float | None) -> Reached:
        @cache
        def trial(price: float) -> Shortfall:
            fitted = steps.fit(self.context, self.rows, Coupling(ShortageMultiplier(price), space))
            return steps.try_price(self.context, self.keys, fitted)

        first = [0.0, self.typical] if self.all_have_objectives else [self.typical]
        return reach(trial, self.keys, target, self.keeping, first, start)
