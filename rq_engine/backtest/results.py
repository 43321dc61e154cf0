"""A backtest's results, for an item and in total."""

import math
from collections.abc import Sequence
from dataclasses import astuple, dataclass, replace
from itertools import combinations

import numpy as np

from rq_engine.domain.models import DEFAULT_MODEL, MODELS
from rq_engine.model.records import Floats

CONTENDERS = ("current", "spreadsheet", *MODELS)


@dataclass(frozen=True)
class Replayed:
    ordering_cost_per_period: float
    holding_cost_per_period: float
    shortage_cost_per_period: float
    overflow_cost_per_period: float
    demand_units: float
    """Over the whole test, as is `served_units`."""
    served_units: float
    on_hand_units: float
    orders_per_period: float

    @property
    def cost_per_period(self) -> float:
        stock = self.holding_cost_per_period + self.overflow_cost_per_period
        return self.ordering_cost_per_period + self.shortage_cost_per_period + stock

    @property
    def fill_rate(self) -> float:
        return self.served_units / self.demand_units if self.demand_units else 1.0


@dataclass(frozen=True)
class Difference:
    """The contender's cost per period less the baseline's, with a 95% interval."""

    contender: str
    baseline: str
    mean: float
    low: float
    high: float
    baseline_cost_per_period: float
    items: int


def _margin(samples: Floats) -> float:
    """Half of Student's 95% interval for the samples' mean."""
    from scipy.special import stdtrit  # Slow to import, and needed only here.

    count = len(samples)
    return float(stdtrit(count - 1, 0.975) * samples.std(ddof=1) / math.sqrt(count))


@dataclass(frozen=True, eq=False)
class ItemBacktest:
    periods: int
    outcomes: dict[str, Replayed]
    stretch_costs: dict[str, Floats]
    """Each contender's cost per period in a few consecutive stretches of the test."""

    def in_units(self, step: float) -> "ItemBacktest":
        """For an item that was tested in steps of so many units."""
        names = ("demand_units", "served_units", "on_hand_units")
        outcomes = {
            contender: replace(each, **{name: getattr(each, name) * step for name in names})
            for contender, each in self.outcomes.items()
        }
        return replace(self, outcomes=outcomes)

    def difference(self, contender: str, baseline: str) -> Difference:
        base = self.outcomes[baseline].cost_per_period
        mean = self.outcomes[contender].cost_per_period - base
        margin = _margin(self.stretch_costs[contender] - self.stretch_costs[baseline])
        return Difference(contender, baseline, mean, mean - margin, mean + margin, base, 1)


@dataclass(frozen=True)
class BacktestSummary:
    items: int
    outcomes: dict[str, Replayed]
    """Summed over the items that have the contender."""
    item_counts: dict[str, int]
    differences: list[Difference]
    """Each pair, over the items that have both."""
    recommended_model: str
    reason: str


def _total_difference(each: list[Difference]) -> Difference:
    """The interval is the wider of two: from the items' own, and from how the items differ."""
    means = np.array([one.mean for one in each])
    margin = math.hypot(*(one.high - one.mean for one in each))
    if len(each) > 1:
        margin = max(margin, len(each) * _margin(means))
    mean, base = float(means.sum()), sum(one.baseline_cost_per_period for one in each)
    pair = each[0].contender, each[0].baseline
    return Difference(*pair, mean, mean - margin, mean + margin, base, len(each))


def _advice(difference: Difference, outcomes: dict[str, Replayed]) -> tuple[str, str]:
    base = difference.baseline_cost_per_period or 1.0
    is_clear = difference.high < 0 or difference.low > 0
    model, baseline = difference.contender, difference.baseline
    reason = (
        f"{model.capitalize()} cost {abs(difference.mean) / base:.1%} "
        f"{'less' if difference.mean < 0 else 'more'} than {baseline} "
        f"(95% interval {difference.low / base:+.1%} to {difference.high / base:+.1%}"
        f"{'' if is_clear else ', so this may be chance'}), "
        f"and filled {outcomes[model].fill_rate:.1%} of demand "
        f"against {outcomes[baseline].fill_rate:.1%}."
    )
    return model if difference.mean < 0 else baseline, reason


def summarise_backtests(backtests: Sequence[ItemBacktest]) -> BacktestSummary:
    """Add the items up, and say which model to use."""
    if not backtests:
        return BacktestSummary(0, {}, {}, [], DEFAULT_MODEL, "No item has enough history to test.")
    outcomes, counts = {}, {}
    for name in CONTENDERS:
        if rows := [astuple(test.outcomes[name]) for test in backtests if name in test.outcomes]:
            outcomes[name], counts[name] = Replayed(*np.sum(rows, axis=0).tolist()), len(rows)
    differences = [
        _total_difference(
            [test.difference(name, baseline) for test in backtests if baseline in test.outcomes]
        )
        for baseline, name in combinations(outcomes, 2)
    ]
    rivals = (each for each in differences if each.baseline == DEFAULT_MODEL)
    advice = _advice(min(rivals, key=lambda each: each.mean), outcomes)
    return BacktestSummary(len(backtests), outcomes, counts, differences, *advice)
