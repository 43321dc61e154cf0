"""Runs the pipeline as Prefect tasks, on threads or on a Dask cluster, a few batches at a time."""

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import Any, TypeVar

from prefect.futures import PrefectConcurrentFuture, PrefectFuture
from prefect.runtime import flow_run
from prefect.states import Pending, State
from prefect.task_runners import TaskRunner, ThreadPoolTaskRunner

from rq_engine.common.errors import RqError, SettingsError
from rq_engine.domain.groups import Group, batches
from rq_engine.flows import configuration
from rq_engine.flows.artifacts import show_run
from rq_engine.flows.memory import few_collections, release_unused_memory, share_heaps
from rq_engine.flows.tasks import Box, call, retrying
from rq_engine.flows.timeout import if_prefect_answers
from rq_engine.flows.watchdog import tell_prefect
from rq_engine.pipeline.context import RunContext
from rq_engine.pipeline.executor import Executor, Step, Steps
from rq_engine.pipeline.result import RunResult
from rq_engine.settings import Settings
from rq_engine.warehouse.cancelling import cancelling_queries
from rq_engine.warehouse.connection import Warehouse

T = TypeVar("T")
_TASKS_PER_BATCH = 8
_MOST_WORKERS = 8
"""Beyond a handful, threads queue for the GIL and only add batches to memory."""


class _LocalFuture(PrefectConcurrentFuture):
    """Prefect would ask its server for the state of each unfinished input, and wait for that."""

    @property
    def state(self) -> State:
        if not self.wrapped_future.done():
            return Pending()
        self.wait()
        return super().state


class PrefectExecutor(Executor):
    """To be made inside a flow."""

    _runner: TaskRunner
    _workers: int

    def __init__(self, settings: Settings) -> None:
        super().__init__(configuration.report_progress)
        self._settings, self.flow_run_id = settings, flow_run.id

    def call(self, name: str, work: Callable[[], T]) -> T:
        return call(name, self._settings, work)

    def read_secret(self, block: str) -> str:
        return configuration.read_secret(block)

    def on_start(self, warehouse: Warehouse) -> None:
        if_prefect_answers("mark the runs that died", lambda: tell_prefect(warehouse))

    def on_end(self, result: RunResult) -> None:
        configuration.announce(result)
        show_run(result)

    @contextmanager
    def workers(self, context: RunContext) -> Iterator[None]:
        with ExitStack() as stack:
            if address := self._settings.dask_address:
                self._runner, available = _join_cluster(address, stack)
                self._workers = self._settings.workers or available
            else:
                share_heaps()
                self._workers = self._settings.workers or min(_usable_cores(), _MOST_WORKERS)
                # A task that waits for its input holds a thread, so there are more than workers.
                threads: TaskRunner = ThreadPoolTaskRunner((self._workers + 1) * _TASKS_PER_BATCH)
                self._runner = stack.enter_context(threads)
            stack.enter_context(few_collections())
            # Last, so that a failure ends the queries before the threads are waited for.
            stack.enter_context(cancelling_queries())
            yield

    def map(
        self, context: RunContext, title: str, groups: Sequence[Group], size: int, steps: Steps[T]
    ) -> Iterator[T]:
        running: deque[tuple[int, dict[Step, PrefectFuture]]] = deque()
        waiting, done, total = enumerate(batches(groups, size), start=1), 0, sum(map(len, groups))
        while True:
            self.progress(title, done, total)
            while len(running) <= self._workers and (upcoming := next(waiting, None)):
                number, keys = upcoming
                running.append((len(keys), {}))
                self._submit(context, steps(number, keys), number, running[-1][1])
            if not running:
                return
            done += running[0][0]
            yield self._result(list(running.popleft()[1].values()))
            release_unused_memory()

    def _submit(
        self, context: RunContext, step: Step, number: int, futures: dict[Step, PrefectFuture]
    ) -> PrefectFuture | Box:
        """Futures pass from task to task, so that a batch's data stays on the workers."""
        if step in futures:
            return futures[step]
        inputs = [
            self._submit(context, each, number, futures) if isinstance(each, Step) else Box(each)
            for each in (context, *step.arguments)
        ]
        title, is_remote = f"{step.name} {step.label}".strip(), bool(self._settings.dask_address)
        task = retrying(step.name, self._settings, f"{title} batch {number}")
        given = {"function": Box(step.function), "inputs": inputs, "title": title}
        if is_remote and step.reads_source and context.reads_once:
            # Each worker would scan the source for a snapshot of its own.
            return Box(self.call(f"{title} batch {number}", lambda: task.fn(**given)).value)
        slots = self._workers if step.solves and not is_remote else 0
        future = self._runner.submit(task, given | {"slots": slots})
        if isinstance(future, PrefectConcurrentFuture):
            future = _LocalFuture(future.task_run_id, future.wrapped_future)
        futures[step] = future
        return future

    def _result(self, futures: list[PrefectFuture]) -> Any:
        """The last task's result, or the error of the first that failed."""
        futures[-1].wait()
        if not futures[-1].state.is_completed():
            for future in futures:
                future.result()
        last: Box = futures[-1].result()
        for title, seconds in last.seconds.items():
            self.seconds[title.partition(" ")[0]] += seconds
        return last.value


def _usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _join_cluster(address: str, stack: ExitStack) -> tuple[TaskRunner, int]:
    """The runner, and the cluster's threads."""
    try:
        from prefect_dask import DaskTaskRunner
    except ImportError:
        raise SettingsError("dask_address needs the extra: install rq-engine[dask].") from None
    runner = stack.enter_context(DaskTaskRunner(address=address))
    try:
        runner.client.wait_for_workers(1, timeout=60)
        return runner, sum(runner.client.nthreads().values())
    except OSError as error:
        raise RqError(f"No Dask worker answers at {address}: {error}") from None
