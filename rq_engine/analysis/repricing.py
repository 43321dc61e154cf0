"""Published items, solved again at another price of shortage."""

from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd

from rq_engine.analysis.rebuild import Rebuilt, rebuild
from rq_engine.coordination.shortfall import typical_price
from rq_engine.model import FittedBatch, Problem, fit_batch, solve_batch
from rq_engine.pipeline.extract import keys_of
from rq_engine.policy.prices import price_paid
from rq_engine.settings import Settings
from rq_engine.warehouse.connection import Connection
from rq_engine.warehouse.results.in_force import PROMISES, whole_rows

_LOOSEST_TARGET = 0.01


@dataclass(frozen=True)
class Setting:
    price: float
    """For a unit short, on top of each item's own shortage cost."""
    own_share: float = 1.0
    """Scales the items' own shortage costs and loosens their targets. At 0.5 the costs are halved,
    and a target of 98% becomes 96%."""
    keeps_own_targets: bool = True


@dataclass(frozen=True)
class _Group:
    """Items of one model, period and case."""

    positions: list[int]
    problems: tuple[Problem, ...]
    fitted: FittedBatch
    case: tuple[str, str]
    period_days: float
    steps: np.ndarray
    unit_costs: np.ndarray

    def figures(self, setting: Setting) -> np.ndarray:
        """A row an item, with the PROMISES but for its demand."""
        items = self.fitted.items.copy()
        own = items["shortage"] - items["shortage_price"]
        items["shortage"] = own * setting.own_share + setting.price * self.steps
        items["shortage_price"] = items["shortage"] - own
        items["has_shortage_cost"] = items["shortage"] > 0
        for name in ("target_fill", "target_cycle"):
            loosened = np.maximum(1 - (1 - items[name]) / setting.own_share, _LOOSEST_TARGET)
            items[name] = np.where((items[name] > 0) & setting.keeps_own_targets, loosened, 0)
        solved = solve_batch(replace(self.fitted, items=items), *self.case).columns
        on_hand = solved["expected_on_hand_units"] * self.steps
        cost = solved["expected_cost_per_period"] / self.period_days
        lots = solved["order_quantity"] * self.steps
        paid = np.array(list(map(price_paid, self.problems, self.steps, lots)))
        value = on_hand * np.where(np.isnan(paid), self.unit_costs, paid)
        return np.column_stack([solved["expected_fill_rate"], on_hand, value, cost])


@dataclass(frozen=True)
class Repriceable:
    published: pd.DataFrame
    """Rows of `weighted_sample`."""
    groups: list[_Group]
    price: float
    """The catalogue's price of shortage today; 0 if it has none."""
    unrebuilt: int

    @classmethod
    def of(cls, connection: Connection, settings: Settings, published: pd.DataFrame) -> Self:
        free = published[~published["is_fixed"]]
        rows = whole_rows(connection, keys_of(free))
        rebuilt = rebuild(connection, settings, [row for row in rows if not row["is_stale"]])
        alike = defaultdict(list)
        for position, row in zip(free.index, rows, strict=True):
            if isinstance(item := rebuilt.get((row["sku"], row["location"])), Rebuilt):
                kind = item.settings.model, item.window.period_days, row["review"], row["stockout"]
                own = position, item.problem, row["quantity_step"], row["unit_cost"]
                alike[kind].append(own)
        groups = []
        for (model, days, review, stockout), members in alike.items():
            positions, problems, *numbers = zip(*members, strict=True)
            steps, unit_costs = np.array(numbers, float)
            fitted = fit_batch(problems, model)
            case = review, stockout
            groups.append(_Group(list(positions), problems, fitted, case, days, steps, unit_costs))
        prices = (row["catalogue_shortage_price"] or 0 for row in rows if not row["is_stale"])
        price = max(prices, default=0.0)
        return cls(published, groups, price, len(free) - sum(map(len, alike.values())))

    @property
    def has_own_targets(self) -> bool:
        records = (group.fitted.items for group in self.groups)
        return any((each["target_fill"] + each["target_cycle"]).any() for each in records)

    def typical_price(self, share_short: float) -> float:
        items = np.concatenate([group.fitted.items for group in self.groups])
        steps = np.concatenate([group.steps for group in self.groups])
        return typical_price(items, steps, share_short)

    def at(self, setting: Setting) -> pd.DataFrame:
        """`published` under the setting. Pinned, stale and unsolvable items stay as they are."""
        figures = self.published[PROMISES[1:]].to_numpy(copy=True)
        for group in self.groups:
            solved, kept = group.figures(setting), figures[group.positions]
            figures[group.positions] = np.where(np.isnan(solved[:, :1]), kept, solved)
        return self.published.assign(**dict(zip(PROMISES[1:], figures.T, strict=True)))
