"""The prices at which some items together reach a fill rate, and what to say of them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from rq_engine.common.errors import some
from rq_engine.common.formatting import counted, money
from rq_engine.coordination.multiplier import ShortageMultiplier
from rq_engine.coordination.search import Bracket, can_do_with_less, find_price
from rq_engine.coordination.shortfall import Shortfall
from rq_engine.domain.inputs import Key, label
from rq_engine.domain.issues import Issue

_STARVED = 0.5
"""A fill rate below this is worth a planner's look, however cheap it is."""

Trial = Callable[[float], Shortfall]
"""It is asked for a price more than once, and should remember."""


@dataclass(frozen=True)
class Reached:
    multiplier: ShortageMultiplier
    issues: list[Issue]


def reach(
    trial: Trial, keys: Sequence[Key], target: float, typical: float, first: Sequence[float]
) -> Reached:
    """Items that hold the target out of reach at any price are left out of it, with a warning."""
    may_be_free = trial(first[0]).all_have_objectives
    first = first if may_be_free else [price or typical for price in first]

    def search(among: np.ndarray, allowed: float) -> Bracket:
        return find_price(
            lambda price: trial(price).share(among),
            allowed,
            typical,
            first,
            may_be_free=may_be_free,
        )

    among, allowed, best = np.ones(len(keys), bool), 1 - target, None
    bracket = search(among, allowed)
    if not bracket.is_reached:
        best = trial(bracket.price)
        among = best.short < allowed * best.demand
        if among.any():
            bracket = search(among, allowed)
        else:
            bracket = replace(search(~among, best.share() * 1.01), too_low=None)

    multiplier, outcome = ShortageMultiplier(bracket.price), trial(bracket.price)
    if bracket.too_low is not None:
        spare = (allowed * outcome.demand - outcome.short)[among].sum()
        lower = trial(bracket.too_low).short
        chosen, short = (
            can_do_with_less((lower - outcome.short) * among, spare),
            outcome.short.copy(),
        )
        short[chosen] = lower[chosen]
        multiplier = ShortageMultiplier(
            bracket.price, bracket.too_low, frozenset(keys[at] for at in chosen)
        )
        outcome = replace(outcome, short=short)
    if best is not None:
        return Reached(multiplier, [_out_of_reach(keys, target, outcome, best, among)])
    return Reached(multiplier, [_met(target, bracket.price, outcome), *_starved(keys, outcome)])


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
    keys: Sequence[Key], target: float, outcome: Shortfall, best: Shortfall, among: np.ndarray
) -> Issue:
    stuck = ~among & (best.demand > 0)
    others = "The other items meet it together" if among.any() else "They come as near as they can"
    message = (
        f"catalogue_fill_rate ({_rate(target)}) cannot be reached: no price of shortage serves "
        f"more than {1 - best.share():.2%}. It is held back by {counted(stuck.sum(), 'item')}: "
        f"{_named(keys, stuck, best.short)}. {others}, which gives {1 - outcome.share():.2%} in "
        "all. Look at their pins, stock limits and stale policies, or lower the target."
    )
    return Issue("warning", "catalogue_target_unreachable", message)
