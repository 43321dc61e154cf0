"""Runs each batch's tasks on threads or on a Dask cluster, a few batches at a time."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import Any, Self

from prefect import Task
from prefect.futures import PrefectConcurrentFuture, PrefectFuture
from prefect.states import Pending, State
from prefect.task_runners import TaskRunner, ThreadPoolTaskRunner

from rq_engine.common.errors import RqError, SettingsError
from rq_engine.domain.inputs import Key
from rq_engine.flows import tasks
from rq_engine.flows.configuration import report_progress
from rq_engine.flows.memory import few_collections, release_unused_memory, share_heaps
from rq_engine.flows.steps import Box, call, retrying, worker_count
from rq_engine.pipeline.context import Plan, batches
from rq_engine.warehouse.cancelling import cancelling_queries

_TASKS_PER_BATCH = 8


class _LocalFuture(PrefectConcurrentFuture):
    """Prefect would ask its server for the state of each unfinished input, and wait for that."""

    @property
    def state(self) -> State:
        if not self.wrapped_future.done():
            return Pending()
        self.wait()
        return super().state


@dataclass
class Batch:
    """One batch's chain of tasks. Futures pass from task to task, so data stays on the workers."""

    runner: TaskRunner
    plan: Box[Plan]
    number: int
    keys: list[Key]
    futures: list[PrefectFuture] = field(default_factory=list)

    def submit(self, task: Task, **arguments: Any) -> PrefectFuture:
        case = [str(arguments[name]) for name in ("review", "stockout") if name in arguments]
        name = " ".join([task.name, *case, f"batch {self.number}"])
        named = retrying(task, self.plan.value.settings, name)
        future = self.runner.submit(named, {"plan": self.plan, **arguments})
        if isinstance(future, PrefectConcurrentFuture):
            future = _LocalFuture(future.task_run_id, future.wrapped_future)
        self.futures.append(future)
        return future

    def validated_rows(self) -> PrefectFuture:
        plan, keys = self.plan.value, Box(self.keys)
        if plan.settings.dask_address and plan.reads_once:
            # Each worker would scan the source for a snapshot of its own.
            name = f"extract batch {self.number}"
            rows = call(name, plan.settings, lambda: tasks.extract.fn(self.plan, keys))
        else:
            rows = self.submit(tasks.extract, keys=keys)
        return self.submit(tasks.validate, rows=rows)

    def result(self) -> Any:
        """The last task's result, or the error of the first that failed."""
        last = self.futures[-1]
        last.wait()
        if not last.state.is_completed():
            for future in self.futures:
                future.result()
        return last.result().value


class Workers:
    def __init__(self, plan: Plan) -> None:
        self._plan = Box(plan)
        self._stack = ExitStack()

    def __enter__(self) -> Self:
        settings = self._plan.value.settings
        if settings.dask_address:
            self._runner, self._count = self._join_cluster(settings.dask_address)
        else:
            share_heaps()
            # A task that waits for its input holds a thread; `working` limits those that solve.
            self._count = worker_count(settings)
            threads: TaskRunner = ThreadPoolTaskRunner((self._count + 1) * _TASKS_PER_BATCH)
            self._runner = self._stack.enter_context(threads)
        self._stack.enter_context(few_collections())
        # Last, so that a failure ends the queries before the threads are waited for.
        self._stack.enter_context(cancelling_queries())
        return self

    def __exit__(self, *failure: Any) -> None:
        self._stack.__exit__(*failure)

    def map(
        self,
        title: str,
        keys: Sequence[Key],
        submit: Callable[[Batch], None],
        largest: int = 10_000,
    ) -> Iterator[Any]:
        """Let `submit` chain tasks for each batch of `keys`, and yield the batches' results."""
        size = min(self._plan.value.batch_size, largest)
        running: deque[Batch] = deque()
        waiting, done = enumerate(batches(keys, size), start=1), 0
        while True:
            report_progress(title, done, len(keys))
            while len(running) <= self._count and (upcoming := next(waiting, None)):
                running.append(Batch(self._runner, self._plan, *upcoming))
                submit(running[-1])
            if not running:
                return
            done += len(running[0].keys)
            yield running.popleft().result()
            release_unused_memory()

    def _join_cluster(self, address: str) -> tuple[TaskRunner, int]:
        try:
            from prefect_dask import DaskTaskRunner
        except ImportError:
            raise SettingsError("dask_address needs the extra: install rq-engine[dask].") from None
        runner = self._stack.enter_context(DaskTaskRunner(address=address))
        try:
            runner.client.wait_for_workers(1, timeout=60)
            threads = sum(runner.client.nthreads().values())
        except OSError as error:
            self._stack.close()
            raise RqError(f"No Dask worker answers at {address}: {error}") from None
        return runner, self._plan.value.settings.workers or threads
