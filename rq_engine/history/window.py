"""The stretch of history that a run uses, and its division into whole periods."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from datetime import date, timedelta

import numpy as np

from rq_engine.model.series import PERIOD_DAYS, period_starts

_DAY = timedelta(days=1)


@dataclass(frozen=True)
class Window:
    as_of: date
    first_day: date
    period: str
    edges: tuple[date, ...]
    """The first day of each whole period, then the day after the last."""
    rows_are_totals: bool = False

    @property
    def period_days(self) -> float:
        return PERIOD_DAYS[self.period]

    @property
    def periods(self) -> int:
        return max(len(self.edges) - 1, 0)

    @property
    def days(self) -> int:
        """Days from `first_day` to `as_of` or to the last period's end, whichever is later."""
        return (max((self.as_of + _DAY, *self.edges[-1:])) - self.first_day).days

    def reaching_back(self, days: int) -> "Window":
        """The same window with whole periods before it, up to `days` in all."""
        more = np.arange(min(self.periods - int(days / self.period_days + 0.1), 0), 0)
        edges = (*period_starts(self.edges[0], self.period, more).tolist(), *self.edges)
        return replace(self, first_day=min(self.first_day, edges[0]), edges=edges)

    def offsets(self, days: object) -> np.ndarray:
        """Days since `first_day`."""
        return (np.asarray(days, dtype="datetime64[D]") - np.datetime64(self.first_day)).astype(int)


def spacing(dates: Collection[date]) -> str | None:
    """'month' or 'week' if `dates` look like those of monthly or weekly totals."""
    months = {(day.year, day.month) for day in dates}
    one_a_month = len(months) == len(dates) >= 3
    if one_a_month and any(
        len({(day + shift).day for day in dates}) == 1 for shift in (_DAY, 0 * _DAY)
    ):
        return "month"
    if len(dates) >= 4 and len({day.weekday() for day in dates}) == 1:
        return "week"
    return None


def make_window(
    as_of: date, history_days: int, period: str, dates: Collection[date], yesterday: date
) -> Window:
    """The `history_days` days that end on `as_of`. `dates` are recent days that have rows.

    A period that the window cuts is left out. But where rows are totals of the period, the one
    dated `as_of` or earlier is whole as soon as its period is over.
    """
    are_totals = spacing(dates) == period
    weekday = max(dates).weekday() if are_totals else 0

    def starts_period(day: date) -> bool:
        return {"day": True, "week": day.weekday() == weekday, "month": day.day == 1}[period]

    end = as_of + _DAY
    if are_totals:
        closing = max(dates) + _DAY
        while not starts_period(closing):
            closing += _DAY
        end = max(end, closing) if closing <= yesterday + _DAY else min(end, max(dates))
    first_day = end - history_days * _DAY
    days = (first_day + offset * _DAY for offset in range(history_days + 1))
    return Window(as_of, first_day, period, tuple(filter(starts_period, days)), are_totals)
