"""How a run's work gets done. This executor is a plain loop; `rq_engine.flows` has Prefect's."""

import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass
from functools import cache
from typing import Any, Generic, TypeVar

from rq_engine.common.errors import SettingsError
from rq_engine.domain.groups import Group, batches
from rq_engine.domain.inputs import Key
from rq_engine.pipeline.context import RunContext
from rq_engine.pipeline.result import RunResult
from rq_engine.warehouse.connection import Warehouse

T = TypeVar("T")
Progress = Callable[[str, int, int], None]
"""Told what a run is doing, and how many of how many items are done."""


@dataclass(frozen=True, eq=False)
class Step(Generic[T]):
    """`function(context, *arguments)` for one batch. An argument that is a step is done first."""

    function: Callable[..., T]
    arguments: tuple[Any, ...]
    label: str = ""
    """Tells apart a batch's steps with the same function."""
    solves: bool = False
    """Whether it keeps a core busy. No more of these run at once than there are workers."""
    reads_source: bool = False

    @property
    def name(self) -> str:
        return self.function.__name__.replace("_", "-")


Steps = Callable[[int, list[Key]], Step[T]]
"""Given a batch's number and keys, its last step."""


class Executor:
    flow_run_id: str | None = None

    def __init__(self, progress: Progress | None = None) -> None:
        self._progress = progress
        self.seconds: defaultdict[str, float] = defaultdict(float)
        """The time that the batches' steps took, by their names."""

    def progress(self, title: str, done: int = 0, total: int = 0) -> None:
        if self._progress:
            self._progress(title, done, total)

    def call(self, name: str, work: Callable[[], T]) -> T:
        """Do `work` here and now. It must be safe to repeat."""
        return work()

    def workers(self, context: RunContext) -> AbstractContextManager[object]:
        """The block in which `map` may be used."""
        return nullcontext()

    def map(
        self, context: RunContext, title: str, groups: Sequence[Group], size: int, steps: Steps[T]
    ) -> Iterator[T]:
        """The result for each batch of about `size` items, in order."""
        done, total = 0, sum(map(len, groups))
        for number, keys in enumerate(batches(groups, size), start=1):
            self.progress(title, done, total)
            yield self._perform(context, steps(number, keys))
            done += len(keys)

    def _perform(self, context: RunContext, last: Step[T]) -> T:
        @cache
        def result(step: Step) -> Any:
            inputs = [result(each) if isinstance(each, Step) else each for each in step.arguments]
            with self.timing(step.name):
                return step.function(context, *inputs)

        try:
            return result(last)
        finally:
            result.cache_clear()

    @contextmanager
    def timing(self, name: str) -> Iterator[None]:
        started = time.perf_counter()
        yield
        self.seconds[name] += time.perf_counter() - started

    def read_secret(self, block: str) -> str:
        raise SettingsError(f"The Secret block {block!r} can only be read through Prefect.")

    def on_start(self, warehouse: Warehouse) -> None:
        """The run holds the lock, and has marked the runs that died."""

    def on_end(self, result: RunResult) -> None:
        """The run has published, or its failure is recorded."""
