"""An item's expected demand on each coming day, in the form that a refresh publishes."""

import json
from datetime import date
from typing import NamedTuple, Self

import numpy as np


class ForecastSpan(NamedTuple):
    """Days whose demand is a forecast's quantity, which firm orders use up."""

    start: int
    end: int
    """Counted from the curve's first day; `end` is the day after the last."""
    usual_rate: float
    """What the item would sell a day without the forecast."""


class DemandCurve(NamedTuple):
    first_day: date
    steps: tuple[tuple[int, float], ...]
    """(days, units a day), in order. The last rate holds for ever; the first, for days before."""
    forecasts: tuple[ForecastSpan, ...] = ()

    def daily(self, start: date, days: int) -> np.ndarray:
        lengths, rates = zip(*self.steps, strict=True)
        offsets = np.arange(days) + (start - self.first_day).days
        return np.array(rates, float)[np.searchsorted(np.cumsum(lengths)[:-1], offsets, "right")]

    def to_json(self) -> str:
        stored = {"from": str(self.first_day), "steps": self.steps, "forecasts": self.forecasts}
        return json.dumps(stored, separators=(",", ":"))

    @classmethod
    def from_json(cls, text: str) -> Self:
        stored = json.loads(text)
        spans = tuple(ForecastSpan(*each) for each in stored["forecasts"])
        return cls(date.fromisoformat(stored["from"]), tuple(map(tuple, stored["steps"])), spans)
