"""The passes over the catalogue: what items share is settled first, then each is solved."""

import time
from collections.abc import Callable
from typing import TypeVar

from prefect.futures import PrefectFuture

from rq_engine.coordination import pools
from rq_engine.coordination.multiplier import Prices
from rq_engine.coordination.shortfall import Shortages
from rq_engine.flows import tasks
from rq_engine.flows.configuration import report_progress
from rq_engine.flows.parallel import Batch, Workers
from rq_engine.flows.steps import Box, call
from rq_engine.model import CASES
from rq_engine.pipeline.context import Survey
from rq_engine.pipeline.coupling import Settled, Shares, settle
from rq_engine.pipeline.outcome import Outcome
from rq_engine.warehouse.publishing.runs import Run

T = TypeVar("T")
_PRICING = "Meeting the catalogue's fill rate"


def solve_catalogue(found: Survey, run: Run) -> Outcome:
    """Stage the policies of all of the survey's items."""
    started = time.perf_counter()
    with Workers(found.plan) as workers:
        passes = _Passes(found, workers)
        settled = settle(found, passes, has_pools=bool(passes.pooled))
        pricing = time.perf_counter() - started - passes.pool_seconds
        outcome = passes.solve(settled, run)
    run.issues += settled.issues
    shared = {"pools": passes.pool_seconds}
    if settled.issues:
        shared["catalogue"] = pricing
        run.facts["message"] = settled.issues[0].message
    outcome.seconds = shared | outcome.seconds
    return outcome


class _Passes:
    def __init__(self, found: Survey, workers: Workers) -> None:
        self._found, self._workers, self._settings = found, workers, found.plan.settings
        self.pooled = call("find-pooled-items", self._settings, lambda: pools.pooled_keys(found))
        self.pool_seconds = 0.0

    def do(self, name: str, work: Callable[[], T]) -> T:
        report_progress(_PRICING)
        return call(name, self._settings, work)

    def divide_pools(self, prices: Prices) -> Shares:
        if not self.pooled:
            return {}

        def submit(batch: Batch) -> None:
            batch.submit(tasks.price_space, fitted=_fitted(batch, None, prices))

        started, plan, is_whole = (
            time.perf_counter(),
            self._found.plan,
            self._found.request.is_whole,
        )
        batches = self._workers.map("Sharing storage", self.pooled, submit)
        claims = [claim for each in batches for claim in each]
        shares = call(
            "divide-pools", self._settings, lambda: pools.divide(plan, claims, is_whole=is_whole)
        )
        self.pool_seconds += time.perf_counter() - started
        return shares

    def shortages(self, price: float, shares: Shares) -> Shortages:
        def submit(batch: Batch) -> None:
            fitted = _fitted(batch, shares, Prices(price))
            batch.submit(tasks.try_price, keys=Box(batch.keys), fitted=fitted)

        return Shortages.joined(list(self._workers.map(_PRICING, self._found.keys, submit)))

    def solve(self, settled: Settled, run: Run) -> Outcome:
        def submit(batch: Batch) -> None:
            fitted = _fitted(batch, settled.shares, settled.prices)
            cases = [
                batch.submit(tasks.solve, fitted=fitted, review=review, stockout=stockout)
                for review, stockout in CASES
            ]
            batch.submit(
                tasks.stage,
                fitted=fitted,
                cases=cases,
                run_id=run.run_id,
                started_at=run.started_at,
                number=batch.number,
            )

        outcome = Outcome.of(0, self._found.issues)
        for each in self._workers.map("Solving", self._found.keys, submit):
            outcome.add(each)
        return outcome


def _fitted(batch: Batch, shares: Shares | None, prices: Prices) -> PrefectFuture:
    own = shares and {key: shares[key] for key in batch.keys if key in shares}
    rows = batch.validated_rows()
    return batch.submit(tasks.fit, rows=rows, shares=Box(own), prices=Box(prices.of(batch.keys)))
