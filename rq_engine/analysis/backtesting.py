"""The backtest: what each way of setting policies would have cost on the user's own history."""

import random
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import partial
from typing import Any

import pandas as pd

from rq_engine.backtest import ItemBacktest, backtest_item, summarise_backtests
from rq_engine.coordination.multiplier import ShortageMultiplier
from rq_engine.domain.groups import Group, first_groups
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import BadDataError, Issue
from rq_engine.domain.limits import MAX_HISTORY_DAYS
from rq_engine.domain.models import DEFAULT_MODEL, RECOMMENDED_MODEL
from rq_engine.model import InvalidProblemError
from rq_engine.pipeline.context import Request, RunContext
from rq_engine.pipeline.coupling import last_price
from rq_engine.pipeline.executor import Executor, Step
from rq_engine.pipeline.extract import Extracted
from rq_engine.pipeline.outcome import Outcome
from rq_engine.pipeline.preflight import preflight
from rq_engine.pipeline.refresh import describe_failure
from rq_engine.pipeline.steps import validated
from rq_engine.policy.problems import prepare_for_replay
from rq_engine.policy.units import policy_in_steps
from rq_engine.settings import Settings
from rq_engine.settings.loading import changed
from rq_engine.warehouse.connection import open_warehouse
from rq_engine.warehouse.publishing.published import published_allotments
from rq_engine.warehouse.publishing.runs import record_backtest
from rq_engine.warehouse.results.summaries import RunSummary, summarise_run
from rq_engine.warehouse.schema.migrate import require_current

_LARGEST_BATCH = 250
"""An item is fitted and solved many times, so smaller batches keep the workers evenly busy."""
_PARTS = ("", "ordering_", "holding_", "shortage_", "overflow_")

Replayed = tuple[dict[Key, ItemBacktest], list[Issue]]


@dataclass(frozen=True)
class Design:
    """In days: the history behind each fit, the stretch replayed, and the time between fits."""

    history_days: int
    test_days: int
    refit_days: int
    max_items: int


def backtest(
    settings: Settings, request: Request, design: Design, executor: Executor
) -> tuple[RunSummary, pd.DataFrame]:
    """Stores the rows of backtest_results, or the failure. Returns the run and those rows."""
    warehouse = open_warehouse(settings)
    record = partial(record_backtest, warehouse, settings, executor.flow_run_id, datetime.now(UTC))
    executor.call("open-warehouse", lambda: require_current(warehouse))
    try:
        rows, issues, facts = _replay_all(settings, request, design, executor)
    except Exception as error:
        code, message = describe_failure(error)
        failure = [Issue("error", code, message)]
        executor.call("record-failure", lambda: record(None, failure, message=message))
        raise
    run_id = executor.call("store", lambda: record(rows, issues, **facts))
    with warehouse.read() as connection:
        return summarise_run(connection, run_id), rows


def _replay_all(
    settings: Settings, request: Request, design: Design, executor: Executor
) -> tuple[pd.DataFrame, list[Issue], dict[str, object]]:
    seasons = settings.season_history_days
    longer = changed(
        settings,
        history_days=design.history_days + design.test_days,
        season_history_days=seasons and min(seasons + design.test_days, MAX_HISTORY_DAYS),
        cap_outliers=False,  # A cap is set from the whole window, and would let the future in.
        model=RECOMMENDED_MODEL,  # Every model is tried, so the run reads what this one needs.
        method="sweep",
    )
    found = executor.call("preflight", lambda: preflight(longer, request))
    held = executor.call("read-allotments", lambda: published_allotments(open_warehouse(settings)))
    context, (groups, issues) = found.context, _sample(found.groups, design.max_items)
    issues += found.issues

    def steps(_number: int, keys: list[Key]) -> Step[Replayed]:
        space = {key: held[key].units for key in keys if key in held}
        return Step(replay, (validated(keys), design, space), solves=True)

    results: dict[Key, ItemBacktest] = {}
    with executor.workers(context):
        size = min(context.batch_size, _LARGEST_BATCH)
        for tested, untested in executor.map(context, "Replaying", groups, size, steps):
            results |= tested
            issues += untested
    outcome = Outcome.of(len(results), issues)
    if not results:
        raise BadDataError(f"No item could be backtested.{outcome.reasons()}", "nothing_solved")
    rows, advice = result_rows(results, context.window.period_days)
    counts = {"items_solved": outcome.solved, "items_skipped": outcome.skipped.total()}
    return rows, issues, {"as_of": context.window.as_of, "message": advice, **counts}


def _sample(groups: list[Group], most: int) -> tuple[list[Group], list[Issue]]:
    if (items := sum(map(len, groups))) <= most:
        return groups, []
    chosen = first_groups(random.Random(0).sample(groups, min(most, len(groups))), most)
    taken = sum(map(len, chosen))
    message = f"A random {taken:,} of the {items:,} items are tested. --max-items changes that."
    return sorted(chosen), [Issue("warning", "sampled", message)]


def replay(
    context: RunContext, rows: Extracted, design: Design, space: dict[Key, float]
) -> Replayed:
    """Each item in its own case, on its own history; a pooled one within its published `space`."""
    batch = ShortageMultiplier(last_price(context.settings)).applied(rows.batch)
    own_only = [
        replace(
            item,
            like_sku=None,
            expected_daily_demand=None,
            storage_capacity=space.get(item.key, item.storage_capacity),
        )
        for item in batch.items
    ]
    prepared = prepare_for_replay(context, replace(batch, items=own_only))
    results, issues = {}, [issue for issue in prepared.issues if issue.severity == "error"]

    def periods(days: int) -> int:
        return max(round(days / context.window.period_days), 1)

    for item in prepared.items:
        given, current = item.parameters, None
        point, quantity = given.current_reorder_point, given.current_order_quantity
        if point is not None and quantity is not None and point >= -1 and quantity > 0:
            point, quantity = map(float, policy_in_steps(point, quantity, item.step))
            current = round(point), max(round(quantity), 1)
        try:
            results[item.key] = backtest_item(
                item.problem,
                *given.case,
                history_periods=periods(design.history_days),
                refit_every=periods(design.refit_days),
                test_periods=periods(design.test_days),
                current=current,
                seasons_on=partial(context.forecasts.seasons_of, given.category),
            ).in_units(item.step)
        except InvalidProblemError as error:
            issues.append(Issue("error", "not_backtested", str(error), item.key))
    return results, issues


def result_rows(results: dict[Key, ItemBacktest], period_days: float) -> tuple[pd.DataFrame, str]:
    """The rows of `backtest_results`, totals first, and a sentence on which model to use."""
    summary = summarise_backtests(list(results.values()))
    rows = []

    def add(key: Key | None, contender: str, items: int, outcome: Any, difference: Any) -> None:
        row = dict(zip(("sku", "location"), key or (None, None), strict=True))
        figures = {
            f"{part}cost_per_day": getattr(outcome, f"{part}cost_per_period") for part in _PARTS
        }
        if difference:
            sign = 1 if difference.contender == contender else -1
            low, high = sorted((sign * difference.low, sign * difference.high))
            figures["difference_per_day"] = sign * difference.mean
            figures |= {"difference_low_per_day": low, "difference_high_per_day": high}
        rows.append(
            row
            | {"contender": contender, "items": items}
            | {"fill_rate": outcome.fill_rate, "on_hand_units": outcome.on_hand_units}
            | {name: value / period_days for name, value in figures.items()}
        )

    differences = {frozenset((each.contender, each.baseline)): each for each in summary.differences}
    for name, total in summary.outcomes.items():
        difference = differences.get(frozenset((name, DEFAULT_MODEL)))
        add(None, name, summary.item_counts[name], total, difference)
    for key, result in sorted(results.items()):
        for name, outcome in result.outcomes.items():
            difference = None if name == DEFAULT_MODEL else result.difference(name, DEFAULT_MODEL)
            add(key, name, 1, outcome, difference)
    return pd.DataFrame(rows), f'Use model = "{summary.recommended_model}". {summary.reason}'
