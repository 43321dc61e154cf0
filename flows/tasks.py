"""The tasks. Each hands one step to `rq_engine.planning`, for a whole batch of items."""

from datetime import datetime

from rq_engine.analysis import backtesting
from rq_engine.coordination import pools
from rq_engine.coordination.multiplier import Prices, last_price
from rq_engine.coordination.shortfall import Shortages, shortages_of
from rq_engine.domain.inputs import Key
from rq_engine.flows.steps import Box, step, working
from rq_engine.pipeline import extract as batch
from rq_engine.pipeline.context import Plan
from rq_engine.pipeline.extract import BatchRows
from rq_engine.pipeline.outcome import Outcome
from rq_engine.policy import fit as fitting
from rq_engine.policy import solve as solving
from rq_engine.policy.fit import Fitted, Share
from rq_engine.policy.solve import SolvedCase
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing import publish


@step
def extract(plan: Box[Plan], keys: Box[list[Key]]) -> Box[BatchRows]:
    with working("extract") as seconds:
        rows = batch.extract_batch(plan.value, keys.value)
    return Box(rows, seconds)


@step
def validate(plan: Box[Plan], rows: Box[BatchRows]) -> Box[BatchRows]:
    with working("validate") as seconds:
        validated = batch.validate_batch(plan.value, rows.value)
    return Box(validated, rows.seconds | seconds)


@step
def fit(
    plan: Box[Plan],
    rows: Box[BatchRows],
    shares: Box[dict[Key, Share | str] | None],
    prices: Box[Prices],
) -> Box[Fitted]:
    with working("fit") as seconds:
        fitted = fitting.fit(plan.value, prices.value.applied(rows.value), shares.value)
    return Box(fitted, rows.seconds | seconds)


@step
def solve(plan: Box[Plan], fitted: Box[Fitted], review: str, stockout: str) -> Box[SolvedCase]:
    with working("solve", plan.value.settings) as seconds:
        solved = solving.solve_case(plan.value, fitted.value, review, stockout)
    return Box(solved, seconds)


@step
def stage(
    plan: Box[Plan],
    fitted: Box[Fitted],
    cases: list[Box[SolvedCase]],
    run_id: int,
    started_at: datetime,
    number: int,
) -> Box[Outcome]:
    with working("stage") as seconds:
        rows, issues = solving.assemble(plan.value, fitted.value, [case.value for case in cases])
        warehouse = open_warehouse(plan.value.settings)
        publish.stage(warehouse, run_id, number, rows.assign(computed_at=started_at), issues)
    outcome = Outcome.of(len(rows) // len(cases), issues, fitted.value.checks)
    outcome.seconds = fitted.seconds | {"solve": sum(c.seconds["solve"] for c in cases)} | seconds
    return Box(outcome)


@step
def price_space(plan: Box[Plan], fitted: Box[Fitted]) -> Box[list[pools.Claim]]:
    with working("pools", plan.value.settings):
        return Box(pools.claims_of(fitted.value))


@step
def try_price(plan: Box[Plan], keys: Box[list[Key]], fitted: Box[Fitted]) -> Box[Shortages]:
    with working("catalogue", plan.value.settings):
        return Box(shortages_of(plan.value, keys.value, fitted.value))


@step
def replay(
    plan: Box[Plan],
    rows: Box[BatchRows],
    design: backtesting.Design,
    allotments: Box[dict[Key, float]],
) -> Box[tuple]:
    with working("backtest", plan.value.settings):
        priced = Prices(last_price(plan.value.settings)).applied(rows.value)
        return Box(backtesting.backtest_batch(plan.value, priced, design, allotments.value))
