"""Keeps a published policy until a new one is really better.

It stays if it obeys the item's rules, and costs less than `min_saving_share` more than the best.
Under a service target, its service may also lie within the noise of the estimate. That holds on
both sides of the target, so that neither service nor stock creeps in one direction.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple, Self

from rq_engine.domain.figures import NOT_STOCKED, Figures
from rq_engine.domain.policy import PublishedPolicy
from rq_engine.model.forecast_inputs import Seasons
from rq_engine.policy.costing import Solver
from rq_engine.policy.fit import Fitted
from rq_engine.policy.stocking import within_sales
from rq_engine.settings import Settings

NOISE_SHARE, MOST_NOISE = 0.5, 0.025
"""The noise in a service level: this share of the shortage that is allowed, up to 2.5 points. It
is the standard error of a rate that rests on four events, as a year's largest orders are."""
_HEAVY_TAIL = 1.5
"""Service costs this many times what an exponential tail would make it: the median on real data."""
_POOLED_NOISE = {"level_volatility": 0.1, "tail_index": 0.04}
"""A pool's risks can move by such shares from a few more items, or a few more weeks."""
_OWN_FLAGS = ("price_break", "rough_estimate")
"""These describe one R and Q. The others describe the item, and what binds it."""


class Previous(NamedTuple):
    pair: tuple[float, float]
    has_same_rules: bool = True
    """Whether it was set for today's targets and limits. If not, no miss is put down to noise."""


class Margin(NamedTuple):
    """Service beyond a target, as log(shortage allowed ÷ shortage expected)."""

    actual: float
    least: float
    most: float
    """Noise explains a margin from `least` to `most`."""

    @classmethod
    def of(cls, level: float, target: float, allows_noise: bool = True) -> Self:
        allowed, short = max(1 - target, 1e-12), max(1 - level, 1e-12)
        noise = min(NOISE_SHARE, MOST_NOISE / allowed) * allows_noise
        return cls(math.log(allowed / short), -math.log1p(noise), -math.log1p(-noise))

    @property
    def is_miss(self) -> bool:
        return self.actual < self.least

    def worth(self, cost_of_service: float, extra_cost: float) -> float:
        """What the margin counts for, a day. Service beyond the noise counts for nothing, so
        its part of the policy's `extra_cost` is always a saving."""
        if self.actual <= self.most:
            return self.actual * cost_of_service
        return self.most * min(cost_of_service, max(extra_cost, 0) / self.actual)


def with_kept_risks(new: Seasons, old: Seasons) -> Seasons:
    """A pool's new seasons, with its earlier risks where those moved no more than noise does.

    They set the safety stock of every item in the pool, whether or not its own sales have moved.
    """
    kept = {
        name: getattr(old, name)
        for name, noise in _POOLED_NOISE.items()
        if math.isclose(getattr(new, name), getattr(old, name), rel_tol=noise)
    }
    return replace(new, **kept)


def steadied(
    settings: Settings, fitted: Fitted, solver: Solver, best: dict[int, Figures]
) -> dict[int, Figures]:
    """`best`, but for the policies that are kept and, in the items' own case, the Qs."""
    previous = _previous(settings, fitted, solver, best, is_pinned=False)
    kept = kept_policies(solver, best, previous, settings.saving_share)
    left = previous.keys() - kept.keys()
    own = {row: previous[row] for row in fitted.rows_in(solver.case) if row in left}
    return best | kept | kept_quantities(solver, best, own, settings.saving_share)


def steadied_pins(
    settings: Settings, fitted: Fitted, solver: Solver, pinned: dict[int, Figures]
) -> dict[int, Figures]:
    """The same for the value that a pin leaves free, while the pin itself stays as it was."""
    previous = {
        row: old
        for row, old in _previous(settings, fitted, solver, pinned, is_pinned=True).items()
        if fitted.pins[fitted.items[row].key].over(*old.pair) == old.pair
    }
    return pinned | kept_policies(solver, pinned, previous, settings.saving_share)


def _previous(
    settings: Settings, fitted: Fitted, solver: Solver, best: dict[int, Figures], *, is_pinned: bool
) -> dict[int, Previous]:
    """The published policies that may be kept: those of the same model that hold stock."""
    found = {}
    for row, new in best.items() if fitted.published else ():
        item = fitted.items[row]
        if not (old := fitted.published.get((item.key, solver.case))):
            continue
        pair = old.pinned if is_pinned else old.pair
        if pair and old.model == settings.model and NOT_STOCKED not in (pair[0], new.pair[0]):
            is_released = old.is_held_back and "held_back" not in new.flags
            has_same_rules = old.rules == PublishedPolicy.rules_of(item.parameters)
            found[row] = Previous(pair, has_same_rules and not is_released)
    return found


def kept_policies(
    solver: Solver, best: Mapping[int, Figures], previous: Mapping[int, Previous], share: float
) -> dict[int, Figures]:
    """The `previous` policies that stay in place of `best`, costed anew and flagged `calm`."""
    moved = {row: old.pair for row, old in previous.items() if old.pair != best[row].pair}
    return {
        row: _in_place_of(best[row], old, "calm")
        for row, old in solver.given(moved).figures.items()
        # Costing rounds to the item's step, which may have changed.
        if old.pair == moved[row]
        and _saving(solver, row, old, best[row], previous[row].has_same_rules) < share
    }


def kept_quantities(
    solver: Solver, best: Mapping[int, Figures], previous: Mapping[int, Previous], share: float
) -> dict[int, Figures]:
    """For policies that must move: the old Q with its best R, where that is nearly as good.

    It may use only half of `share`, or next week's noise would move it again.
    """
    quantities = {
        row: (None, old.pair[1])
        for row, old in previous.items()
        if old.has_same_rules
        and old.pair[1] != best[row].order_quantity
        and "held_back" not in best[row].flags
    }
    return {
        row: _in_place_of(best[row], moved, "quantity_kept")
        for row, moved in solver.given(quantities).figures.items()
        if moved.order_quantity == quantities[row][1]
        and moved.keeps_rules
        and _saving(solver, row, moved, best[row], allows_noise=True) < share / 2
    }


def _in_place_of(new: Figures, old: Figures, flag: str) -> Figures:
    flags = [each for each in new.flags if each not in _OWN_FLAGS]
    flags += [each for each in old.flags if each in _OWN_FLAGS]
    return old._replace(flags=(*flags, flag), constraint_cost_per_day=new.constraint_cost_per_day)


def _saving(solver: Solver, row: int, old: Figures, new: Figures, allows_noise: bool) -> float:
    """The share of `old`'s cost that `new` saves at equal service; inf if `old` must go.

    Costs count what catalogue_fill_rate charges for a unit short, and any change of price.
    """
    item, record = solver.items[row], solver.model.items[row]
    targets = record["target_fill"], record["target_cycle"]
    # Where a limit puts a target out of reach, the best that can be reached stands in for it.
    margins = [
        Margin.of(level, min(target, reached), allows_noise)
        for target, level, reached in zip(targets, _service(old), _service(new), strict=True)
        if target
    ]
    is_overstocked = item.ever_sold and within_sales(item, *old.pair)
    if "breaks_rules" in old.flags or is_overstocked or any(each.is_miss for each in margins):
        return math.inf
    demand = record["mean"] * item.step / solver.period_days
    price = item.parameters.catalogue_shortage_price or 0
    before, after = (
        each.expected_cost_per_day + price * demand * (1 - each.expected_fill_rate)
        for each in (old, new)
    )
    dearer = new.paid_unit_cost - old.paid_unit_cost
    saving = before - after - (0 if math.isnan(dearer) else dearer * demand)
    if margins and (min(margins).actual < 0 or "target_binds" in new.flags):
        saving -= min(margins).worth(_cost_of_service(new, demand), saving)
    return saving / before if before > 0 else 0.0


def _service(policy: Figures) -> tuple[float, float]:
    return policy.expected_fill_rate, policy.expected_cycle_service_level


def _cost_of_service(policy: Figures, demand: float) -> float:
    """About what it costs a day to divide the policy's shortages by e.

    Where demand has an exponential tail, R must rise by the mean size of a shortage.
    """
    shortages = policy.expected_orders_per_day * (1 - policy.expected_cycle_service_level)
    stock = policy.expected_on_hand_units
    if not (shortages > 0 and stock > 0):
        return 0.0
    size = demand * (1 - policy.expected_fill_rate) / shortages
    keeping = policy.expected_holding_cost_per_day + policy.expected_overflow_cost_per_day
    return _HEAVY_TAIL * keeping * min(size / stock, 1.0)
