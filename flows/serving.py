"""The flows as deployments that one process serves."""

import os
import threading
import time
from contextvars import copy_context
from pathlib import Path
from typing import Any

from prefect import Flow, get_client, serve
from prefect.deployments.runner import EntrypointType
from prefect.logging import get_logger
from prefect.schedules import Cron, Schedule

from rq_engine.common.errors import SettingsError
from rq_engine.common.passwords import scrub
from rq_engine.flows.backtest import backtest
from rq_engine.flows.new_skus import new_skus
from rq_engine.flows.orders import orders
from rq_engine.flows.projection import projection
from rq_engine.flows.refresh import refresh
from rq_engine.flows.watchdog import look_for_dead_runs
from rq_engine.settings import Settings
from rq_engine.warehouse.connection import open_warehouse

_WATCH_SECONDS = 15
_logger = get_logger("rq-engine")


def weekly_schedule(settings: Settings) -> Schedule:
    return _schedule(settings, "schedule_cron", "weekly")


def orders_schedule(settings: Settings) -> Schedule | None:
    return _schedule(settings, "orders_cron", "daily") if settings.orders_cron else None


def _schedule(settings: Settings, setting: str, slug: str) -> Schedule:
    cron = getattr(settings, setting)
    try:
        return Cron(cron, timezone=settings.timezone, slug=slug)
    except ValueError:
        raise SettingsError(
            f'{setting} {cron!r} is not a cron expression. Mondays at five is "0 5 * * 1".'
        ) from None


def serve_flows(settings: Settings, config: Path | None) -> None:
    """Serve until interrupted. Each run is a process of its own, which reads `config` anew."""
    _hand_down(settings, config)
    threading.Thread(target=copy_context().run, args=(_watch, settings), daemon=True).start()
    while True:
        try:
            # The database's lock makes runs take turns. A limit in Prefect would outlive a kill.
            return serve(
                _deployment(refresh, "weekly", schedule=weekly_schedule(settings)),
                _deployment(new_skus, "on-demand"),
                _deployment(backtest, "backtest"),
                _deployment(orders, "daily", schedule=orders_schedule(settings)),
                _deployment(projection, "plan", schedule=orders_schedule(settings)),
                print_starting_message=False,
            )
        except Exception:
            if _answers():
                raise
        _logger.warning("The Prefect server does not answer. Serving goes on when it does.")
        while not _answers():
            time.sleep(_WATCH_SECONDS)


def _answers() -> bool:
    with get_client(sync_client=True) as client:
        return client.api_healthcheck() is None


def _watch(settings: Settings) -> None:
    complaint = None
    while True:
        try:
            look_for_dead_runs(open_warehouse(settings))
            complaint = None
        except Exception as error:  # An outage of either server must not end the watch.
            if (said := scrub(f"{type(error).__name__}: {error}")) != complaint:
                _logger.warning("Cannot look for runs that died. %s", said)
            complaint = said
        time.sleep(_WATCH_SECONDS)


def _deployment(flow: Flow, name: str, **options: Any) -> Any:
    return flow.to_deployment(name, entrypoint_type=EntrypointType.MODULE_PATH, **options)


def _hand_down(settings: Settings, config: Path | None) -> None:
    """Through the environment, which Prefect's API never sees, and with absolute paths."""
    if config:
        os.environ["RQ_CONFIG"] = str(config)
    if not settings.database_block:
        os.environ["RQ_DATABASE_URL"] = settings.database_url
    for name in ("source_url", "copy_url", "report_path"):
        if os.environ.get(f"RQ_{name.upper()}"):
            os.environ[f"RQ_{name.upper()}"] = getattr(settings, name)
