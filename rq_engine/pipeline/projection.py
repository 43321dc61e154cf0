"""The coming weeks' stock, and the coming months' purchases."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property

import numpy as np
import pandas as pd

from rq_engine.common.errors import RqError, some
from rq_engine.domain.dimensions import DAYS_A_WEEK
from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue
from rq_engine.domain.limits import MAX_PROJECTION_WEEKS
from rq_engine.pipeline.stock import take_stock
from rq_engine.replenishment.item import ItemStock
from rq_engine.replenishment.projection import Projection, projections
from rq_engine.replenishment.proposing import propose
from rq_engine.settings import Settings

_DECIMALS = 4
_FIGURES = ["demand", "receipts", "planned_orders", "planned_receipts", "closing_stock"]


@dataclass(frozen=True)
class StockPlan:
    as_of: date
    weeks: pd.DataFrame
    """Rows of stock_projection."""
    purchases: pd.DataFrame
    """Rows of purchase_plan."""
    issues: list[Issue]
    items: int
    unpriced: int
    """Items with planned orders and no price, which `purchases` leaves out."""

    @cached_property
    def last_day(self) -> date:
        return self.as_of + timedelta(weeks=self.weeks["week_start"].nunique(), days=-1)


def project_stock(
    settings: Settings,
    today: date | None = None,
    weeks: int = 26,
    skus: Sequence[str] | None = None,
) -> StockPlan:
    """Today's orders are those that `orders` proposes, top-ups included. Nothing is written."""
    if not 1 <= weeks <= MAX_PROJECTION_WEEKS:
        raise RqError(f"weeks must be from 1 to {MAX_PROJECTION_WEEKS}, not {weeks}.")
    today = today or settings.today()
    found = take_stock(settings, today)
    items, issues = sorted(found.items, key=lambda item: item.key), found.issues
    if skus:
        named = set(skus)
        issues = [issue for issue in issues if issue.key and issue.key[0] in named]
        items = [item for item in items if item.sku in named]
        if unknown := sorted(named - {item.sku for item in items}):
            raise RqError(
                f"There is nothing to project for {some(unknown)}, which needs a policy and a "
                "usable stock row. Check the spelling; `rq-engine orders` says what is missing."
            )
    # A top-up depends on the supplier's other items.
    suppliers = {item.supplier for item in items}
    proposal = propose([i for i in found.items if i.supplier in suppliers], found.minimums, today)
    lines = {line.item.key: line for line in proposal.lines}
    figures, done = np.empty((len(_FIGURES), len(items), weeks)), 0
    unpriced = set[Key]()
    spent: defaultdict[tuple[str | None, date], float] = defaultdict(float)
    for projection in projections(
        items, today, [weeks * DAYS_A_WEEK] * len(items), proposal.decided
    ):
        figures[:, done : done + len(projection.closing)] = _by_week(projection)
        done += len(projection.closing)
        for item, day, quantity in _planned_orders(projection):
            line = lines.get(item.key)
            value = (line.item if line and line.day == day else item).value(quantity)
            if value is None:
                unpriced.add(item.key)
            else:
                spent[item.supplier, (today + timedelta(day)).replace(day=1)] += value
    purchases = pd.DataFrame(
        [(*each, round(value, 2)) for each, value in spent.items()],
        columns=["supplier", "month", "value"],
    )
    return StockPlan(
        today,
        _as_rows(figures, items, today),
        purchases.sort_values(["supplier", "month"], ignore_index=True),
        issues,
        len(items),
        len(unpriced),
    )


def _planned_orders(projection: Projection) -> Iterator[tuple[ItemStock, int, float]]:
    rows, days = np.nonzero(projection.ordered)
    items = map(projection.timeline.items.__getitem__, rows.tolist())
    return zip(items, days.tolist(), projection.ordered[rows, days].tolist(), strict=True)


def _by_week(projection: Projection) -> np.ndarray:
    """Each of the `_FIGURES`, by item and week."""
    timeline, (items, days) = projection.timeline, projection.closing.shape
    demand = timeline.expected + timeline.firm
    flows = (demand, timeline.receipts, projection.ordered, projection.arriving)
    sums = [each[:, :days].reshape(items, -1, DAYS_A_WEEK).sum(axis=2) for each in flows]
    closing = projection.closing[:, DAYS_A_WEEK - 1 :: DAYS_A_WEEK]
    return np.round([*sums, closing], _DECIMALS) + 0


def _as_rows(figures: np.ndarray, items: Sequence[ItemStock], today: date) -> pd.DataFrame:
    """There may be millions, so the figures are not copied."""
    weeks = figures.shape[2]
    starts = np.array([today + timedelta(weeks=week) for week in range(weeks)])
    keys = pd.DataFrame([item.key for item in items], columns=["sku", "location"])
    named = {name: keys[name].array.repeat(weeks) for name in keys}
    numbers = {name: each.ravel() for name, each in zip(_FIGURES, figures, strict=True)}
    return pd.DataFrame(named | {"week_start": np.tile(starts, len(items))} | numbers, copy=False)
