"""Runs each batch's tasks on threads or on a Dask cluster, a few batches at a time."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import Any, Self

from prefect import Task
from prefect.futures import PrefectFuture
from prefect.task_runners import TaskRunner, ThreadPoolTaskRunner

from rq_engine.errors import RqError, SettingsError
from rq_engine.flows import tasks
from rq_engine.flows.configuration import report_progress
from rq_engine.flows.memory import few_collections, release_unused_memory, share_heaps
from rq_engine.flows.steps import Box, retrying, worker_count
from rq_engine.inputs import Key
from rq_engine.planning.plan import Plan, batches

_TASKS_PER_BATCH = 8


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
        self.futures.append(self.runner.submit(named, {"plan": self.plan, **arguments}))
        return self.futures[-1]

    def validated_rows(self) -> PrefectFuture:
        return self.submit(tasks.validate, rows=self.submit(tasks.extract, keys=Box(self.keys)))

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
        return self

    def __exit__(self, *_: object) -> None:
        self._stack.close()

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
