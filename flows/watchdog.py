"""Finds the runs that died without a word, and marks them in `policy_runs` and in Prefect."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import UTC, datetime, timedelta

import httpx
from prefect import flow, get_client, states
from prefect.client.orchestration import SyncPrefectClient
from prefect.client.schemas.filters import FlowFilter, FlowRunFilter
from prefect.client.schemas.objects import FlowRun, State
from prefect.settings import get_current_settings

from rq_engine.common.unexpected import expecting_anything
from rq_engine.flows.configuration import flow_settings
from rq_engine.warehouse.connection import Warehouse, open_warehouse
from rq_engine.warehouse.publishing.endings import Ending, has_running, recent_endings, take_over
from rq_engine.warehouse.publishing.lock import RunLock
from rq_engine.warehouse.publishing.runs import COPY_FAILED

_STATES: dict[str, Callable[..., State]] = {
    "succeeded": states.Completed,
    "dry_run": states.Completed,
    "failed": states.Failed,
    COPY_FAILED: states.Failed,
    "cancelled": states.Cancelled,
    "killed": states.Crashed,
}
_UNFINISHED = ["PENDING", "RUNNING", "CANCELLING"]
_MISSED_HEARTBEATS = 3
_LONGEST_START = timedelta(hours=1)


@flow(name="rq-engine-watchdog", persist_result=False)
def watchdog() -> None:
    """Mark the runs that died with their worker, so that an alert on Crashed fires."""
    with expecting_anything():
        look_for_dead_runs(open_warehouse(flow_settings()))


def look_for_dead_runs(warehouse: Warehouse) -> None:
    """It takes the lock only if something may be amiss, and leaves a live run alone."""
    with get_client(sync_client=True) as client:
        endings = recent_endings(warehouse)
        if has_running(warehouse) or any(_corrections(client, endings)):
            lock = RunLock(warehouse)
            try:
                if take_over(warehouse, lock):
                    tell_prefect(warehouse)
            finally:
                lock.release()
        for run in _unfinished(client):
            if str(run.id) not in endings and _is_silent(client, run):
                crashed: State = states.Crashed(message="The run's process gives no sign of life.")
                _set_state(client, run, crashed, force=False)


def tell_prefect(warehouse: Warehouse) -> None:
    """Give flow runs the ending that `policy_runs` has. For the holder of the lock."""
    with get_client(sync_client=True) as client:
        for run, state in _corrections(client, recent_endings(warehouse)):
            _set_state(client, run, state, force=True)


def _set_state(client: SyncPrefectClient, run: FlowRun, state: State, *, force: bool) -> None:
    """A server holds a state's event back from its automations, for 15 minutes, until it has seen
    that of the state before. One that was restarted has forgotten that, so it is shown its id."""
    if run.state:
        reminder = {
            "id": str(run.state.id),
            "occurred": (run.state.timestamp or datetime.now(UTC)).isoformat(),
            "event": "rq-engine.flow-run.last-known-state",
            "resource": {"prefect.resource.id": f"prefect.flow-run.{run.id}"},
        }
        with suppress(httpx.HTTPStatusError):
            client.request("POST", "/events", json=[reminder])
    client.set_flow_run_state(run.id, state, force=force)


def _corrections(
    client: SyncPrefectClient, endings: dict[str, Ending]
) -> Iterator[tuple[FlowRun, State]]:
    ended = {name: each for name, each in endings.items() if each.status in _STATES}
    if not ended:
        return
    wanted = {"id": {"any_": list(ended)}, "state": {"type": {"any_": [*_UNFINISHED, "CRASHED"]}}}
    for run in client.read_flow_runs(flow_run_filter=FlowRunFilter.model_validate(wanted)):
        ending = ended[str(run.id)]
        state = _STATES[ending.status](message=f"Run {ending.run_id}: {ending.message or 'done.'}")
        # A runner that could not hear how a run ended calls it Crashed, even if it published.
        is_open = run.state is not None and not run.state.is_final()
        is_retried = (run.run_count > 1 or run.state_type == "PENDING") and _is_fresh(run)
        if (is_open and not is_retried) or (not is_open and state.is_completed()):
            yield run, state


def _is_fresh(run: FlowRun) -> bool:
    return run.state is not None and datetime.now(UTC) - run.state.timestamp < _LONGEST_START


def _unfinished(client: SyncPrefectClient) -> list[FlowRun]:
    wanted = {"deployment_id": {"is_null_": False}, "state": {"type": {"any_": _UNFINISHED}}}
    return client.read_flow_runs(
        flow_filter=FlowFilter.model_validate({"name": {"like_": "rq-engine-"}}),
        flow_run_filter=FlowRunFilter.model_validate(wanted),
    )


def _is_silent(client: SyncPrefectClient, run: FlowRun) -> bool:
    """For a run that `policy_runs` does not know: one that died waiting, or a backtest."""
    if run.state_type == "PENDING":
        return not _is_fresh(run)
    seconds = get_current_settings().flows.heartbeat_frequency
    about = {
        "event": {"name": ["prefect.flow-run.heartbeat"]},
        "resource": {"id": [f"prefect.flow-run.{run.id}"]},
        "order": "DESC",
    }
    page = client.request("POST", "/events/filter", json={"filter": about, "limit": 1}).json()
    if not seconds or not page["events"]:
        return False  # Without heartbeats there is no telling.
    age = datetime.now(UTC) - datetime.fromisoformat(page["events"][0]["occurred"])
    return age.total_seconds() > _MISSED_HEARTBEATS * seconds
