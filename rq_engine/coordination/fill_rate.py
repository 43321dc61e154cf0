"""The prices at which some items together reach a fill rate, and what to say of them."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from rq_engine.common.errors import some
from rq_engine.common.formatting import counted, money
from rq_engine.coordination.multiplier import ShortageMultiplier
from rq_engine.coordination.search import HIGHEST, Bracket, can_do_with_less, find_price
from rq_engine.coordination.shortfall import Shortfall
from rq_engine.domain.inputs import Key, label
from rq_engine.domain.issues import Issue

_STARVED = 0.5
"""A fill rate below this is worth a planner's look, however cheap it is."""
_USUAL, _RISE = 20, 3
"""A price of this many cycles' keeping is always sensible: stock runs out in one cycle of so many.
Beyond it, prices rise by this factor."""
_NEAR, _NEAR_POINTS = 0.1, 0.005
"""Near the best is a shortage larger by this share, and by at most half a point."""
_STEADY_SPARE, _MOST_STEADY_SPARE = 0.1, 0.005
"""The overshoot that is no reason for a new price: this share of the allowed shortage, up to half
a point."""

Trial = Callable[[float], Shortfall]
"""It is asked for a price more than once, and should remember."""


@dataclass(frozen=True)
class Reached:
    multiplier: ShortageMultiplier
    issues: list[Issue]


def _still_reached(
    trial: Trial, keys: Sequence[Key], target: float, price: float
) -> Reached | None:
    """The last refresh's `price`, if it meets the target with little to spare.

    Kept policies hardly answer to the price, so a closer fit would move it far for a small gain.
    """
    outcome, allowed = trial(price), 1 - target
    if not 0 < allowed - outcome.share() <= min(_STEADY_SPARE * allowed, _MOST_STEADY_SPARE):
        return None
    issues = [_met(target, price, outcome), *_starved(keys, outcome)]
    return Reached(ShortageMultiplier(price), issues)


def reach(
    trial: Trial,
    keys: Sequence[Key],
    target: float,
    keeping: float,
    first: Sequence[float],
    last: float | None = None,
) -> Reached:
    """The least price that meets the target, or else the highest that is sensible.

    That highest does not depend on the target, so a higher target never gets a lower price.
    `keeping` is what it costs to keep a typical unit for a cycle, and `first` the prices to try.
    `last` is the price that kept policies were set at, which is tried in their place.
    """
    if last and (reached := _still_reached(trial, keys, target, last)):
        return reached
    first = [last] if last else first
    allowed, usual = 1 - target, _USUAL * keeping
    may_be_free = trial(first[0]).all_have_objectives
    first = first if may_be_free else [price or keeping for price in first]

    def search(most: float) -> Bracket:
        def share(price: float) -> float:
            return trial(price).share()

        return find_price(share, allowed, keeping, first, may_be_free=may_be_free, most=most)

    bracket = search(usual) if first[0] <= usual else None
    if bracket is None or not bracket.is_reached:
        best = trial(HIGHEST * keeping)
        is_clear = allowed > best.share() + _not_worth_serving(best)
        most = math.inf if is_clear else _highest_sensible(trial, best, usual)
        first = [most] if not is_clear else [usual] if bracket else first
        bracket = search(most)
        if not bracket.is_reached:
            issue = _out_of_reach(keys, target, bracket.price, trial(bracket.price), best)
            return Reached(ShortageMultiplier(bracket.price), [issue])

    multiplier, outcome = ShortageMultiplier(bracket.price), trial(bracket.price)
    if bracket.too_low is not None:
        spare = (allowed * outcome.demand - outcome.short).sum()
        lower, short = trial(bracket.too_low).short, outcome.short.copy()
        chosen = can_do_with_less(lower - short, spare)
        short[chosen] = lower[chosen]
        multiplier = ShortageMultiplier(
            bracket.price, bracket.too_low, frozenset(keys[at] for at in chosen)
        )
        outcome = replace(outcome, short=short)
    return Reached(multiplier, [_met(target, bracket.price, outcome), *_starved(keys, outcome)])


def _not_worth_serving(best: Shortfall) -> float:
    """The share of demand just short of the best, which would take stock without bound."""
    return min(_NEAR * best.share(), _NEAR_POINTS)


def _highest_sensible(trial: Trial, best: Shortfall, usual: float) -> float:
    """The first of some rising prices at which the items that a price moves are near their best."""
    moves, price = trial(usual).short != best.short, usual
    enough = best.share(moves) + _not_worth_serving(best)
    while trial(price).share(moves) > enough and price * _RISE < usual / _USUAL * HIGHEST:
        price *= _RISE
    return price


def _rate(share: float) -> str:
    return f"{100 * share:.6g}%"


def _named(keys: Sequence[Key], chosen: np.ndarray, short: np.ndarray) -> str:
    """Those with the most units short first."""
    order = [at for at in np.argsort(-short, kind="stable").tolist() if chosen[at]]
    return some(label(keys[at]) for at in order)


def _met(target: float, price: float, outcome: Shortfall) -> Issue:
    how = (
        f"each unit short is priced at {money(price)}, on top of any shortage cost"
        if price
        else "the items' own shortage costs and targets are enough"
    )
    message = (
        f"The items solved serve {1 - outcome.share():.2%} of their demand together, for a "
        f"catalogue_fill_rate of {_rate(target)}: {how}."
    )
    return Issue("info", "catalogue_price", message)


def _starved(keys: Sequence[Key], outcome: Shortfall) -> list[Issue]:
    is_starved = outcome.short > (1 - _STARVED) * outcome.demand
    if not is_starved.any():
        return []
    message = (
        f"catalogue_fill_rate is met with under {_STARVED:.0%} of demand served for "
        f"{counted(is_starved.sum(), 'item')}: {_named(keys, is_starved, outcome.short)}. A "
        "target_fill_rate, in items or under [defaults], is a floor."
    )
    return [Issue("warning", "catalogue_starves_items", message)]


def _out_of_reach(
    keys: Sequence[Key], target: float, price: float, outcome: Shortfall, best: Shortfall
) -> Issue:
    stuck = best.short > best.share() / 2 * best.demand
    message = (
        f"catalogue_fill_rate ({_rate(target)}) is out of reach. The items solved serve "
        f"{1 - outcome.share():.2%}, with each unit short priced at {money(price)}, and no amount "
        f"of stock would serve more than {1 - min(best.share(), outcome.share()):.2%}. It is held "
        f"back by {counted(stuck.sum(), 'item')}: {_named(keys, stuck, best.short)}. Look at their "
        "pins, stock limits and stale policies, or lower the target."
    )
    return Issue("warning", "catalogue_target_unreachable", message)
