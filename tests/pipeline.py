"""The steps of a run, one after the other in this thread, for tests that are not about Prefect."""

from dataclasses import asdict

from rq_engine.coordination import pools
from rq_engine.coordination.multiplier import Prices
from rq_engine.coordination.shortfall import Shortages, shortages_of
from rq_engine.domain.issues import BadDataError
from rq_engine.model import CASES
from rq_engine.pipeline.context import Request, batches
from rq_engine.pipeline.coupling import settle
from rq_engine.pipeline.extract import extract_batch, validate_batch
from rq_engine.pipeline.outcome import Outcome, judge
from rq_engine.pipeline.preflight import survey
from rq_engine.policy.fit import fit
from rq_engine.policy.solve import assemble, solve_case
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing.publish import publish, stage
from rq_engine.warehouse.publishing.runs import begin_run, fail_run
from rq_engine.warehouse.results.summaries import summarise_run


def refresh_directly(settings, kind="refresh", *, dry_run=False, **request):
    """Returns the run's summary. `request` takes skus, as_of, force and scheduled."""
    warehouse = open_warehouse(settings)
    run = begin_run(warehouse, kind, settings)
    try:
        _solve(survey(settings, Request(kind, **request)), run)
    except BadDataError as error:
        fail_run(warehouse, run, error.code, str(error))
        raise
    publish(warehouse, run, dry_run=dry_run, retention_days=settings.retention_days)
    with warehouse.read() as connection:
        return summarise_run(connection, run.run_id)


class _Passes:
    def __init__(self, found):
        self.found, self.plan, self.pooled = found, found.plan, pools.pooled_keys(found)

    def fitted_batches(self, keys, shares, prices):
        for batch in batches(keys, self.plan.batch_size):
            rows = validate_batch(self.plan, extract_batch(self.plan, batch))
            yield batch, fit(self.plan, prices.applied(rows), shares)

    def do(self, name, work):
        return work()

    def divide_pools(self, prices):
        pooled = self.fitted_batches(self.pooled, None, prices)
        claims = [claim for _, fitted in pooled for claim in pools.claims_of(fitted)]
        return pools.divide(self.plan, claims, is_whole=self.found.request.is_whole)

    def shortages(self, price, shares):
        each = self.fitted_batches(self.found.keys, shares, Prices(price))
        return Shortages.joined([shortages_of(self.plan, *batch) for batch in each])


def _solve(found, run):
    plan, settings, passes = found.plan, found.plan.settings, _Passes(found)
    settled = settle(found, passes, has_pools=bool(passes.pooled))
    outcome = Outcome.of(0, found.issues)
    fitted_batches = passes.fitted_batches(found.keys, settled.shares, settled.prices)
    for number, (_, fitted) in enumerate(fitted_batches):
        rows, issues = assemble(plan, fitted, [solve_case(plan, fitted, *case) for case in CASES])
        rows = rows.assign(computed_at=run.started_at)
        stage(open_warehouse(settings), run.run_id, number, rows, issues)
        outcome.add(Outcome.of(len(rows) // len(CASES), issues, fitted.checks))
    run.issues += found.issues + settled.issues + judge(found, outcome)
    run.checks = [asdict(check) for check in outcome.checks]
    run.facts = found.facts
    run.facts |= {"items_solved": outcome.solved, "items_skipped": outcome.skipped.total()}
