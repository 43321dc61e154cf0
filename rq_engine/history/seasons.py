"""The seasons of a catalogue and of its categories, as they were known on a day."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any, Self

import numpy as np

from rq_engine.model import DemandSeries
from rq_engine.model.demand.pooling import pool_seasons
from rq_engine.model.demand.seasons import no_seasons
from rq_engine.model.forecast_inputs import Seasons
from rq_engine.model.series import PERIOD_DAYS

_DECIMALS = 4
"""Indices are rounded to what is stored, so that rebuilding a run gives the same policies."""


@dataclass(frozen=True)
class PooledSeasons:
    next_day: date
    """The day on which the indices start: the first after the history that they come from."""
    period: str
    by_category: Mapping[str, Seasons]
    """Under '', the whole catalogue's."""

    @classmethod
    def learn(
        cls, sample: Sequence[tuple[str | None, DemandSeries]], next_day: date, period: str
    ) -> Self:
        """From items' categories and histories, which all end before `next_day`."""
        overall = pool_seasons([series for _, series in sample]) if sample else no_seasons(period)
        members = defaultdict(list)
        for category, series in sample:
            members[category].append(series)
        found = {name: pool_seasons(each, overall) for name, each in members.items() if name}
        rounded = {
            name: replace(each, year=each.year.round(_DECIMALS), week=each.week.round(_DECIMALS))
            for name, each in (found | {"": overall}).items()
        }
        return cls(next_day, period, rounded)

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> Self:
        indices = stored["categories"].items()
        found = {
            name: Seasons(
                np.array(each["year"]),
                np.array(each["week"]),
                each["unsteadiness"],
                each.get("tail_index", no_seasons(stored["period"]).tail_index),  # Not in old runs.
            )
            for name, each in indices
        }
        return cls(date.fromisoformat(stored["starts_on"]), stored["period"], found)

    def to_json(self) -> dict[str, Any]:
        categories = {
            name: {
                "year": each.year.tolist(),
                "week": each.week.tolist(),
                "unsteadiness": each.level_volatility,  # A released key.
                "tail_index": each.tail_index,
            }
            for name, each in self.by_category.items()
        }
        return {"starts_on": str(self.next_day), "period": self.period, "categories": categories}

    def of(self, category: str | None, next_day: date) -> Seasons:
        """The category's seasons, or else the catalogue's, rotated to start on `next_day`."""
        seasons = self.by_category.get(category or "") or self.by_category[""]
        if not (days := (next_day - self.next_day).days):
            return seasons
        steps = round(days / max(PERIOD_DAYS[self.period], PERIOD_DAYS["week"]))
        return replace(
            seasons, year=np.roll(seasons.year, -steps), week=np.roll(seasons.week, -days)
        )
