"""Synthetic daily demand of the five kinds that a distributor's catalogue mixes."""

import numpy as np
from numpy.typing import NDArray
from scipy.signal import lfilter

from rq_engine.domain.dimensions import MEAN_DAYS_A_YEAR

_MIX = np.repeat(["fast", "slow", "lumpy", "seasonal", "new"], [5, 7, 4, 3, 1])
_WEEKDAY_FACTORS = np.array([1.3, 1.25, 1.2, 1.15, 1.15, 0.65, 0.3])
_BLOCK_ITEMS = 2_000  # Drawn at once, to bound memory. Changing it changes the draws.


def demand_kinds(n_items: int) -> NDArray[np.str_]:
    """The kind of each row of `mixed_demand`: fast, slow, lumpy, seasonal or new."""
    return np.resize(_MIX, n_items)


def mixed_demand(
    n_items: int, n_days: int, seed: int = 0, first_weekday: int = 0
) -> NDArray[np.int32]:
    """Whole units for each item (row) and day (column), oldest day first.

    Of every twenty items, five are fast, seven slow, four lumpy, three seasonal and one new.
    Levels drift and weekends are quiet; `first_weekday` is 0 if the first day is a Monday.
    """
    rng = np.random.default_rng(seed)
    kinds = demand_kinds(n_items)
    weekdays = _WEEKDAY_FACTORS[(first_weekday + np.arange(n_days)) % 7]
    demand = np.empty((n_items, n_days), dtype=np.int32)
    for start in range(0, n_items, _BLOCK_ITEMS):
        block = slice(start, start + _BLOCK_ITEMS)
        demand[block] = _draw(rng, kinds[block, None], weekdays)
    return demand


def _draw(
    rng: np.random.Generator, kind: NDArray[np.str_], weekdays: NDArray[np.float64]
) -> NDArray[np.int64]:
    """Customers arrive at a drifting Poisson rate, and the day's basket size varies."""
    shape = (len(kind), len(weekdays))
    days = np.arange(len(weekdays))

    def per_item(low: float, high: float) -> NDArray[np.float64]:
        return np.exp(rng.uniform(np.log(low), np.log(high), kind.shape))

    rate = np.select(
        [kind == "fast", kind == "slow", kind == "lumpy"],
        [per_item(8, 120), per_item(0.06, 1.2), per_item(0.05, 0.35)],
        default=per_item(2, 30),
    )
    drift = np.exp(lfilter([1.0], [1.0, -0.97], rng.normal(0, 0.04, shape), axis=1))
    strength = (kind == "seasonal") * per_item(0.4, 0.8)
    season = 1 + strength * np.sin(2 * np.pi * (days / MEAN_DAYS_A_YEAR + rng.random(kind.shape)))
    on_sale = (kind != "new") | (days >= len(days) - per_item(25, 150))
    customers = rng.poisson(rate * weekdays * drift * season * on_sale * rng.gamma(5, 0.2, shape))
    basket = np.ceil(per_item(6, 60) * rng.lognormal(0, 0.7, shape)).astype(np.int64)
    return customers * np.where(kind == "lumpy", basket, 1)
