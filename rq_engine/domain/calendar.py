"""The days on which a supplier takes orders, and the days on which it is closed."""

import re
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise

from rq_engine.domain.dimensions import DAYS_A_WEEK

_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")


def weekdays_of(text: str) -> frozenset[int] | None:
    """'Mon,Thu' is {0, 3}, and 'Mon-Wed' {0, 1, 2}. None if a word is no English weekday."""
    days: set[int] = set()
    words = re.sub(r"\s*(?:[-–]|\bto\b)\s*", "-", text.lower().replace(".", ""))
    for part in re.findall(r"[^\s,;/+&|]+", re.sub(r"\band\b", " ", words)):
        ends = [_weekday(word) for word in part.split("-")]
        first, last = ends[0], ends[-1]
        if first is None or last is None or len(ends) > 2:
            return None
        days |= {(first + at) % DAYS_A_WEEK for at in range((last - first) % DAYS_A_WEEK + 1)}
    return frozenset(days) or None


def _weekday(word: str) -> int | None:
    matches = [
        at for at, name in enumerate(_WEEKDAYS) if len(word) > 1 and f"{name}s".startswith(word)
    ]
    return matches[0] if matches else None


@dataclass(frozen=True)
class Calendar:
    weekdays: frozenset[int] = frozenset()
    """Monday is 0. Empty: any day."""
    cycle_days: int | None = None
    last_ordered_on: date | None = None
    """The day that cycles are counted from."""
    closures: tuple[tuple[date, date], ...] = ()
    """First and last days. They may overlap."""

    @property
    def has_order_days(self) -> bool:
        return bool(self.weekdays or self.cycle_days)

    @property
    def review_days(self) -> int | None:
        """The longest wait from one order day to the next; None if every day is one."""
        if not self.has_order_days:
            return None
        start = self.last_ordered_on or date(2024, 1, 1)
        days = self.order_days(start, (DAYS_A_WEEK + 2) * max(self.cycle_days or 0, DAYS_A_WEEK))
        return max(later - day for day, later in pairwise(days))

    def order_days(self, start: date, days: int) -> list[int]:
        """The order days among so many from `start`, counted from it.

        A cycle's day that is not among the weekdays moves to the next that is. Without a
        `last_ordered_on`, a cycle begins on `start`.
        """

        def on_a_weekday(day: int) -> int:
            waits = ((each - start.weekday() - day) % DAYS_A_WEEK for each in self.weekdays)
            return day + min(waits, default=0)

        cycle = self.cycle_days or 1
        first = ((self.last_ordered_on or start) - start).days % cycle
        begin = first - cycle * (DAYS_A_WEEK // cycle + 1) if self.last_ordered_on else 0
        return sorted({on_a_weekday(day) for day in range(begin, days, cycle)} & set(range(days)))

    def closed_days(self, start: date, end: date) -> set[date]:
        """Those from `start` up to and including `end`."""
        spans = ((max(first, start), min(last, end)) for first, last in self.closures)
        return {
            first + timedelta(at) for first, last in spans for at in range((last - first).days + 1)
        }

    def arrival(self, ordered_on: date, lead_days: int) -> date:
        """The day by which so many days have passed that are not closed."""
        day = ordered_on + timedelta(lead_days)
        while True:
            closed = len(self.closed_days(ordered_on + timedelta(1), day))
            if (later := ordered_on + timedelta(lead_days + closed)) == day:
                return day
            day = later
