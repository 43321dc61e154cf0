"""Finds the least price of shortage at which few enough units are short.

The share short falls with the price, roughly as a power of it, but in steps and with noise. So the
search brackets the price, and narrows the bracket by secants on logarithms.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

_LOWEST, HIGHEST = 1e-4, 1e6
"""The prices tried, as multiples of a typical one. Beyond them, policies no longer move."""
_SPARE, _MOST_SPARE = 0.04, 0.002
"""The overshoot that is good enough: this share of the allowed shortage, up to 0.2 points."""
_SAME_PRICE = 1.05
"""Between prices this close, the share short has a step that no price will split."""
_LONGEST_STEP = math.log(30)
_TOLERANCE = 1e-9
"""Kept in hand, so that adding the items up in another order cannot miss the target."""


@dataclass(frozen=True)
class Bracket:
    price: float
    """The least that was found to be enough; the highest, if none is."""
    is_reached: bool = True
    too_low: float | None = None
    """A price just below, which is not enough. Given only if `price` overshoots."""


def find_price(
    share_short: Callable[[float], float],
    allowed: float,
    typical: float,
    first: Sequence[float],
    *,
    may_be_free: bool,
    most: float = math.inf,
) -> Bracket:
    """Tries the prices of `first` in turn until one is enough, and goes on from there.

    Without `may_be_free`, the price stays above 0. None above `most` is tried.
    """
    bottom, top = typical * _LOWEST, min(typical * HIGHEST, most)
    spare, allowed = min(_SPARE * allowed, _MOST_SPARE), allowed - _TOLERANCE
    aim, tried = allowed - spare / 2, dict[float, float]()
    for price in (min(each, top) for each in first):
        tried[price] = share_short(price)
        if tried[price] <= allowed:
            break
    narrowings = 0
    while True:
        high = min((price for price in tried if tried[price] <= allowed), default=math.inf)
        low = max((price for price in tried if price < high), default=None)
        if high == math.inf:
            if low is not None and low >= top:
                return Bracket(low, is_reached=False)
            price = min(_extrapolated(tried, low, aim), top) if low else typical
        elif high == 0 or (high <= bottom and not may_be_free and low is None):
            return Bracket(high)
        elif high <= bottom and low is None:
            price = 0.0
        elif tried[high] >= allowed - spare:
            return Bracket(high)
        elif high <= max(bottom, (low or 0) * _SAME_PRICE):
            return Bracket(high, too_low=low)
        elif not low:
            price = max(_extrapolated(tried, high, aim), bottom)
        else:
            price, narrowings = _between(tried, low, high, aim, narrowings), narrowings + 1
        tried[price] = share_short(price)


def _log_ratio(top: float, bottom: float) -> float:
    return math.log(max(top, _TOLERANCE) / max(bottom, _TOLERANCE))


def _extrapolated(tried: dict[float, float], start: float, aim: float) -> float:
    """A price beyond `start`. Each step is at least twice as bold as the last would have been."""
    gap, others = _log_ratio(tried[start], aim), [price for price in tried if 0 < price != start]
    step = abs(gap)
    if others:
        nearest = min(others, key=lambda price: abs(math.log(price / start)))
        slope = _log_ratio(tried[nearest], tried[start]) / math.log(start / nearest)
        step = step / slope if slope > 0 else math.inf
    least = 0.005 * 2.0 ** len(others)
    return start * math.exp(math.copysign(min(max(step, least), _LONGEST_STEP), gap))


def _between(tried: dict[float, float], low: float, high: float, aim: float, turn: int) -> float:
    """Where the secant meets the aim. Later turns keep nearer the middle, as a step fools it."""
    share = _log_ratio(tried[low], aim) / max(_log_ratio(tried[low], tried[high]), _TOLERANCE)
    margin = min(0.05 + 0.15 * turn, 0.5)
    return low * (high / low) ** min(max(share, margin), 1 - margin)


def can_do_with_less(extra_short: np.ndarray, spare: float) -> list[int]:
    """The items that may take the lower of two prices, which leaves them `extra_short` units.

    Items that are alike all step up at the same price, where only some of them need to.
    """
    chosen = []
    for at in np.argsort(-extra_short, kind="stable").tolist():
        if 0 < extra_short[at] <= spare * (1 - _TOLERANCE):
            chosen.append(at)
            spare -= extra_short[at]
    return chosen
