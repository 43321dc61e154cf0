"""Checks on a run as a whole. Each returns what it finds as an issue, or None."""

from collections import Counter
from collections.abc import Collection, Mapping
from datetime import date, timedelta
from statistics import median

from rq_engine.common.errors import some
from rq_engine.common.formatting import counted
from rq_engine.domain.inputs import Key, label
from rq_engine.domain.issues import BadDataError, Issue
from rq_engine.history.window import PERIOD_DAYS, Window, spacing
from rq_engine.settings import Settings

# With fewer rows or items than this, a drop may be chance, so the run is not stopped.
_MIN_USUAL_ROWS = 20
_EARLIER_STRETCHES = 8


def enforce(findings: list[Issue | None], *, force: bool) -> list[Issue]:
    """Fail on the first error. With `force`, errors are recorded as warnings instead."""
    issues = []
    for found in filter(None, findings):
        if found.severity == "error" and not force:
            raise BadDataError(f"{found.message} To go on regardless, use --force.", found.code)
        forced = " Passed with --force." if found.severity == "error" else ""
        issues.append(Issue("warning", found.code, found.message + forced))
    return issues


def days_to_inspect(period: str) -> int:
    return round((_EARLIER_STRETCHES + 2) * max(PERIOD_DAYS[period], 14))


def wrong_period(rows_per_day: Mapping[date, int], period: str) -> Issue | None:
    looks_like = spacing(rows_per_day)
    if looks_like is None or PERIOD_DAYS[looks_like] <= PERIOD_DAYS[period]:
        return None
    # A few items may simply be ordered on the same weekday.
    is_certain = looks_like == "month" or median(rows_per_day.values()) >= 5
    return Issue(
        "error" if is_certain else "warning",
        "wrong_period",
        f"Demand is dated once a {looks_like}, so it looks like {looks_like}ly totals, but the "
        f'period setting is "{period}". Set period = "{looks_like}", or use --period {looks_like}.',
    )


def broken_load(
    rows_per_day: Mapping[date, int], closed: Collection[date], window: Window, settings: Settings
) -> Issue | None:
    """Whether the last week (or period of totals) has far fewer rows than those before it."""
    if window.rows_are_totals:
        dates = sorted(rows_per_day, reverse=True)
        overdue = (window.as_of - dates[0]).days > window.period_days + 3
        counts = [0] * overdue + [rows_per_day[day] for day in dates]
        stretch, open_share = window.period, float(dates[0] not in closed)
    else:
        weeks: Counter[int] = Counter()
        for day, rows in rows_per_day.items():
            weeks[(window.as_of - day).days // 7] += rows
        counts = [weeks[back] for back in range(max(weeks, default=0) + 1)]
        last_week = (window.as_of - timedelta(days=back) for back in range(7))
        stretch, open_share = "week", sum(day not in closed for day in last_week) / 7
    earlier = [count for count in counts[1:] if count][:_EARLIER_STRETCHES]
    usual = median(earlier) if len(earlier) >= 2 else 0
    if usual < _MIN_USUAL_ROWS or counts[0] >= settings.min_recent_rows_share * usual * open_share:
        return None
    return Issue(
        "error",
        "broken_load",
        f"The {stretch} up to {window.as_of} has {counted(counts[0], 'demand row')}, "
        f"{counts[0] / usual:.0%} of the usual {usual:,.0f}: the upstream load looks broken. "
        "Reload it, choose an earlier --as-of, or add a closure to demand_exclusions.",
    )


def stale_demand(newest: date, settings: Settings, *, scheduled: bool) -> Issue | None:
    age = (settings.today() - newest).days
    # A total is dated at its period's start, and the next is due only when that one is over.
    allowance = 0 if settings.period == "day" else 2 * PERIOD_DAYS[settings.period]
    if age <= settings.max_demand_age_days + allowance:
        return None
    return Issue(
        "error" if scheduled else "warning",
        "stale_demand",
        f"The demand data is stale: the newest is from {newest}, {age:,} days ago "
        f"(max_demand_age_days is {settings.max_demand_age_days}). Check the upstream load.",
    )


def older_than_published(as_of: date, published: date | None) -> Issue | None:
    if published is None or as_of >= published:
        return None
    message = f"The published policies are as of {published}; these would be older, as of {as_of}."
    return Issue("error", "older_as_of", message)


def vanished_items(gone: Collection[Key], published: int, settings: Settings) -> Issue | None:
    if not gone:
        return None
    found = (
        f"{len(gone):,} of the {published:,} items with a policy are no longer in items "
        f"({some(map(label, sorted(gone)))})."
    )
    if len(gone) < _MIN_USUAL_ROWS or len(gone) <= settings.max_failed_share * published:
        return Issue("warning", "vanished_items", f"{found} They are retired.")
    return Issue("error", "vanished_items", f"{found} Reload it, or retire them through is_active.")


def lookalike_skus(skus: Collection[str]) -> list[Issue]:
    """One warning for each set of SKUs that differ only in case or surrounding spaces."""
    spellings = Counter(sku.strip().casefold() for sku in skus)
    groups: dict[str, list[str]] = {}
    for sku in skus:
        if spellings[plain := sku.strip().casefold()] > 1:
            groups.setdefault(plain, []).append(sku)
    return [
        Issue(
            "warning",
            "lookalike_skus",
            f"{' and '.join(map(repr, sorted(group)))} are kept apart, but may be one item.",
        )
        for _, group in sorted(groups.items())
    ]
