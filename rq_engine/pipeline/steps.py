"""A batch's way through a run: extract → validate → fit → solve × 4 → stage."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime

from rq_engine.coordination import pools
from rq_engine.coordination.multiplier import ShortageMultiplier
from rq_engine.coordination.shortfall import Shortfall, service_of
from rq_engine.domain.inputs import Key
from rq_engine.model import CASES
from rq_engine.pipeline.context import RunContext
from rq_engine.pipeline.executor import Step
from rq_engine.pipeline.extract import Extracted, extract, validate
from rq_engine.pipeline.outcome import Outcome
from rq_engine.policy import fit as fitting
from rq_engine.policy.context import Case
from rq_engine.policy.fit import Allocations, Fitted
from rq_engine.policy.rows import policy_rows
from rq_engine.policy.solve import SolvedCase, policies_of, solve_case
from rq_engine.validation.validate import Check
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing import publish
from rq_engine.warehouse.results.in_force import promises_today


@dataclass(frozen=True)
class Coupling:
    """What ties an item's policy to those of others."""

    multiplier: ShortageMultiplier = field(default_factory=ShortageMultiplier)
    allocations: Allocations | None = None
    """None while the pools are still to be divided."""

    def of(self, keys: Sequence[Key]) -> "Coupling":
        """No more than a batch needs to know."""
        space = self.allocations
        own = space and {key: space[key] for key in keys if key in space}
        return Coupling(self.multiplier.of(keys), own)


@dataclass(frozen=True)
class FitResult:
    fitted: Fitted
    checks: list[Check]


def validated(keys: list[Key]) -> Step[Extracted]:
    return Step(validate, (Step(extract, (keys,), reads_source=True),))


def fitted(keys: list[Key], coupling: Coupling) -> Step[FitResult]:
    return Step(fit, (validated(keys), coupling.of(keys)))


def staged(
    number: int, keys: list[Key], coupling: Coupling, run_id: int, started_at: datetime
) -> Step[Outcome]:
    ready = fitted(keys, coupling)
    cases = (Step(solve, (ready, case), " ".join(case), solves=True) for case in CASES)
    return Step(stage, (run_id, started_at, number, ready, *cases))


def fit(context: RunContext, rows: Extracted, coupling: Coupling) -> FitResult:
    batch = coupling.multiplier.applied(rows.batch)
    return FitResult(fitting.fit(context, batch, coupling.allocations), rows.checks)


def solve(context: RunContext, ready: FitResult, case: Case) -> SolvedCase:
    return solve_case(context, ready.fitted, case)


def stage(
    context: RunContext,
    run_id: int,
    started_at: datetime,
    number: int,
    ready: FitResult,
    *cases: SolvedCase,
) -> Outcome:
    policies, issues = policies_of(context, ready.fitted, cases)
    rows = policy_rows(context, policies).assign(computed_at=started_at)
    publish.stage(open_warehouse(context.settings), run_id, number, rows, issues)
    return Outcome.of(len(policies), issues, ready.checks)


def price_space(context: RunContext, ready: FitResult) -> list[pools.CostCurve]:
    return pools.cost_curves(ready.fitted)


def try_price(context: RunContext, keys: list[Key], ready: FitResult) -> Shortfall:
    """A skipped item keeps its published policy, and counts with that."""
    service, skipped = service_of(context, ready.fitted)
    if skipped:
        with open_warehouse(context.settings).read() as connection:
            kept = promises_today(connection, sorted({sku for sku, _ in skipped}))
        rows = kept[["sku", "location", "demand", "fill_rate"]].dropna().itertuples(index=False)
        service |= {
            (sku, at): (units, rate) for sku, at, units, rate in rows if (sku, at) in skipped
        }
    return Shortfall.of(keys, service, ready.fitted)
