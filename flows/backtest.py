"""The backtest: what each way of setting policies would have cost on the user's own history."""

from datetime import date

from prefect import flow

from rq_engine.analysis import backtesting
from rq_engine.common.errors import RqError
from rq_engine.flows.artifacts import show_backtest
from rq_engine.flows.configuration import flow_settings
from rq_engine.flows.executor import PrefectExecutor
from rq_engine.flows.run_names import run_name
from rq_engine.pipeline.context import BACKTEST, Request
from rq_engine.warehouse.results.summaries import RunSummary


@flow(name="rq-engine-backtest", flow_run_name=run_name("backtest"), persist_result=False)
def backtest(
    skus: list[str] | None = None,
    as_of: date | None = None,
    history_days: int | None = None,
    test_days: int = 182,
    refit_days: int = 28,
    max_items: int = 5000,
) -> RunSummary:
    """Refit on the past alone, replay the demand that followed, and store the comparison.

    Args:
        skus: The SKUs to test. Empty: all.
        as_of: The last day to replay. Empty: the newest demand up to yesterday.
        history_days: Days of history behind each fit. Empty: the setting.
        test_days: Days to replay, ending on as_of.
        refit_days: Days between fits.
        max_items: Beyond this many items, a seeded random sample of this size is tested.
    """
    if min(test_days, refit_days, max_items) < 1:
        raise RqError("test_days, refit_days and max_items must be 1 or more.")
    settings = flow_settings(history_days=history_days)
    request = Request(BACKTEST, tuple(skus) if skus else None, as_of)
    design = backtesting.Design(settings.history_days, test_days, refit_days, max_items)
    summary, rows = backtesting.backtest(settings, request, design, PrefectExecutor(settings))
    show_backtest(summary, rows[rows["sku"].isna()])
    return summary
