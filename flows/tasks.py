"""The pipeline's work as Prefect tasks: with retries, and results that Prefect leaves unopened."""

import threading
import time
from collections.abc import Callable
from contextlib import nullcontext
from functools import cache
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
        """The time of each step that went into the value, by the step's name and label."""


# Results hold users' data, and so are neither cached nor persisted.
@task(cache_policy=NO_CACHE, persist_result=False)
def perform(function: Box[Callable], inputs: list[Box], title: str, slots: int = 0) -> Box:
    """With `slots`, it waits until fewer than that many such tasks are at work."""
    seconds = {name: spent for each in inputs for name, spent in each.seconds.items()}
    with _semaphore(slots) if slots else nullcontext(), expecting_anything():
        started = time.perf_counter()
        value = function.value(*(each.value for each in inputs))
        return Box(value, seconds | {title: time.perf_counter() - started})


@cache
def _semaphore(slots: int) -> threading.Semaphore:
    return threading.Semaphore(slots)


def retrying(name: str, settings: Settings, run_name: str | None = None) -> Task:
    """`perform`, tried again with backoff after a lost connection or a deadlock, and only then."""
    delays = [float(min(2**attempt, _LONGEST_DELAY_SECONDS)) for attempt in range(settings.retries)]
    return perform.with_options(
        name=name,
        retries=settings.retries,
        retry_delay_seconds=delays or 0,
        retry_jitter_factor=0.25,
        retry_condition_fn=_is_worth_a_retry,
        task_run_name=run_name or name,
    )


def call(name: str, settings: Settings, work: Callable[[], T]) -> T:
    """Do `work` here and now, as a task."""
    return retrying(name, settings)(Box(interruptibly), [Box(work)], name).value


def _is_worth_a_retry(task: Any, task_run: Any, state: Any) -> bool:
    try:
        state.result()
    except Exception as error:
        return isinstance(error, RetryableError)
    return False
