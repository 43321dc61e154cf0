"""The passes over the catalogue: what items share is settled first, then each is solved."""

import time

from rq_engine.flows import tasks
from rq_engine.flows.parallel import Batch, Workers
from rq_engine.flows.steps import Box, call
from rq_engine.inputs import Key
from rq_engine.model import CASES
from rq_engine.planning import pools
from rq_engine.planning.fit import Share
from rq_engine.planning.outcome import Outcome
from rq_engine.planning.plan import Survey
from rq_engine.warehouse.publishing.runs import Run


def solve_catalogue(found: Survey, run: Run) -> Outcome:
    """Stage the policies of all of the survey's items."""
    started = time.perf_counter()
    with Workers(found.plan) as workers:
        shares = _divide_pools(found, workers)
        divided = time.perf_counter()
        outcome = _solve(found, workers, shares, run)
    outcome.seconds = {"pools": divided - started, **outcome.seconds}
    return outcome


def _divide_pools(found: Survey, workers: Workers) -> dict[Key, Share | str]:
    settings = found.plan.settings
    keys = call("find-pooled-items", settings, lambda: pools.pooled_keys(found))
    if not keys:
        return {}

    def submit(batch: Batch) -> None:
        fitted = batch.submit(tasks.fit, rows=batch.validated_rows(), shares=Box(None))
        batch.submit(tasks.price_space, fitted=fitted)

    claims = [claim for each in workers.map("Sharing storage", keys, submit) for claim in each]
    is_whole = found.request.is_whole
    return call(
        "divide-pools", settings, lambda: pools.divide(found.plan, claims, is_whole=is_whole)
    )


def _solve(found: Survey, workers: Workers, shares: dict[Key, Share | str], run: Run) -> Outcome:
    def submit(batch: Batch) -> None:
        own_shares = Box({key: shares[key] for key in batch.keys if key in shares})
        fitted = batch.submit(tasks.fit, rows=batch.validated_rows(), shares=own_shares)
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

    outcome = Outcome.of(0, found.issues)
    for each in workers.map("Solving", found.keys, submit):
        outcome.add(each)
    return outcome
