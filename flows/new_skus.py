"""The on-demand run for new SKUs."""

from datetime import date
from typing import Literal

from prefect import flow

from rq_engine.domain.models import ModelName
from rq_engine.flows.configuration import flow_settings
from rq_engine.flows.executor import PrefectExecutor
from rq_engine.flows.run_names import run_name
from rq_engine.pipeline.context import NEW_SKUS, Request
from rq_engine.pipeline.refresh import refresh
from rq_engine.warehouse.results.summaries import RunSummary


@flow(name="rq-engine-new-skus", flow_run_name=run_name("new SKUs"), persist_result=False)
def new_skus(
    skus: list[str] | None = None,
    as_of: date | None = None,
    history_days: int | None = None,
    model: ModelName | None = None,
    method: Literal["sweep", "iteration", "exhaustive"] | None = None,
    dry_run: bool = False,
    force: bool = False,
) -> RunSummary:
    """Solve a few items, and leave every other item's policy as it is.

    Args:
        skus: The SKUs, at all of their locations. Empty: every item without a policy.
        as_of: The last day of history. Empty: the newest demand up to yesterday.
        history_days: Days of history to use. Empty: the setting.
        model: The paper's cost function, or the adaptive model. Empty: the setting.
        method: How the paper's function is searched. Empty: the setting.
        dry_run: Show what would change, and publish nothing.
        force: Go on when a guard objects, and record that.
    """
    settings = flow_settings(history_days=history_days, model=model, method=method)
    request = Request(NEW_SKUS, tuple(skus) if skus else None, as_of, force, dry_run=dry_run)
    return refresh(settings, request, PrefectExecutor(settings)).summary
