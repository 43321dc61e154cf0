"""What all tasks have in common: retries, and results that Prefect leaves unopened."""

import os
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from functools import cache, wraps
from typing import Any, Generic, TypeVar

from prefect import Task, task
from prefect.cache_policies import NO_CACHE

from rq_engine.common.errors import RetryableError
from rq_engine.common.unexpected import expecting_anything
from rq_engine.settings import Settings
from rq_engine.warehouse.cancelling import interruptibly

T = TypeVar("T")
_LONGEST_DELAY_SECONDS = 60


class Box(Generic[T]):
    """Prefect spends seconds walking through dataclasses, frames and lists, but not this."""

    def __init__(self, value: T, seconds: dict[str, float] | None = None) -> None:
        self.value = value
        self.seconds = seconds or {}
        """The time that each stage took to make the value."""


def step(function: Callable[..., Any]) -> Task:
    """A task whose results hold users' data, and so are neither cached nor persisted."""
    name = function.__name__.replace("_", "-")

    @wraps(function)
    def guarded(*arguments: Any, **options: Any) -> Any:
        with expecting_anything():
            return function(*arguments, **options)

    return task(name=name, cache_policy=NO_CACHE, persist_result=False)(guarded)


def retrying(each: Task, settings: Settings, run_name: str | None = None) -> Task:
    """`each`, tried again with backoff after a lost connection or a deadlock, and only then."""
    delays = [float(min(2**attempt, _LONGEST_DELAY_SECONDS)) for attempt in range(settings.retries)]
    return each.with_options(
        retries=settings.retries,
        retry_delay_seconds=delays or 0,
        retry_jitter_factor=0.25,
        retry_condition_fn=_is_worth_a_retry,
        task_run_name=run_name or each.name,
    )


def call(name: str, settings: Settings, work: Callable[[], T]) -> T:
    """Do `work` here and now, as a task with retries."""
    named = retrying(_do.with_options(name=name), settings)
    return named(Box(work)).value


@step
def _do(work: Box[Callable[[], T]]) -> Box[T]:
    return Box(interruptibly(work.value))


def _is_worth_a_retry(task: Any, task_run: Any, state: Any) -> bool:
    try:
        state.result()
    except Exception as error:
        return isinstance(error, RetryableError)
    return False


def worker_count(settings: Settings) -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    # Beyond a handful, threads queue for the GIL and only add batches to memory.
    return settings.workers or min(usable or 1, 8)


@cache
def _slots(workers: int) -> threading.Semaphore:
    return threading.Semaphore(workers)


@contextmanager
def working(stage: str, settings: Settings | None = None) -> Iterator[dict[str, float]]:
    """Times a stage. With `settings`, it first waits until one of the workers is free."""
    is_limited = settings is not None and not settings.dask_address
    with _slots(worker_count(settings)) if settings and is_limited else nullcontext():
        seconds: dict[str, float] = {}
        started = time.perf_counter()
        yield seconds
        seconds[stage] = time.perf_counter() - started
