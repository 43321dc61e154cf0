"""Gives an item with little history something to go on, until its own has grown."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from rq_engine.domain.inputs import Key
from rq_engine.history.demand import Series
from rq_engine.history.inactivity import inactivity_of
from rq_engine.history.window import Window
from rq_engine.model import DemandSeries

# Expected demand varies as a Poisson count does, and by half of its mean on top of that.
_EXTRA_VARIATION = 0.5
_SAMPLE_PERIODS = 365  # The length of the synthetic history of an item that has none.
_LEVEL_DAYS = 14
"""The window of the moving sum that shows when a phased-out item's sales began to fall."""
_RUNNING_OUT = 0.8
"""Last windows below this share of the median are the phase-out, and are not borrowed."""


@dataclass(frozen=True)
class Blend:
    dated: DemandSeries
    source: str
    own_share: float
    donor_key: Key | None = None


def own_share(own: Series, window: Window, new_item_days: int) -> float:
    """How far an item is from its launch (0) to standing on its own history (1)."""
    return 1.0 if own.is_established else min(own.periods / _horizon(window, new_item_days), 1.0)


def blend(
    own: Series, donor: Series | None, expected_per_day: float, window: Window, new_item_days: int
) -> Blend:
    """The item's own periods, preceded by enough borrowed ones to fill `new_item_days`.

    They are the latest in which the donor sold, scaled to `expected_per_day` if that is not
    NaN, or else a sample with that mean. An item with no history borrows all of the donor's.
    """
    share = own_share(own, window, new_item_days)
    if share == 1 or (donor is None and not expected_per_day > 0):
        return Blend(own.dated, "own", 1.0)
    wanted = _horizon(window, new_item_days) - own.periods if own.periods else None
    mean = expected_per_day * window.period_days
    if donor is None:
        borrowed, source = _sample(mean, wanted or _SAMPLE_PERIODS), "expected_daily_demand"
    else:
        known = _while_it_sold(donor, window)
        borrowed, source = np.resize(known[::-1], wanted)[::-1] if wanted else known, "like_sku"
        if mean > 0:
            borrowed = borrowed * mean / known.mean()
    return Blend(own.dated.after(borrowed), source, share, donor.key if donor else None)


def _while_it_sold(donor: Series, window: Window) -> np.ndarray:
    """Its observed periods; if it has been phased out, those before its sales tailed off."""
    known = donor.demand[~np.isnan(donor.demand)]
    inactive = inactivity_of(known)
    if inactive is None or not (inactive.is_unusual and inactive.is_beyond_chance):
        return known
    known = known[: inactive.starts_at]
    stretch = min(max(round(_LEVEL_DAYS / window.period_days), 1), len(known))
    levels = np.convolve(known, np.ones(stretch), "valid")
    return known[: np.flatnonzero(levels >= _RUNNING_OUT * np.median(levels))[-1] + stretch]


def _horizon(window: Window, new_item_days: int) -> int:
    return max(min(round(new_item_days / window.period_days), window.periods), 1)


@lru_cache(maxsize=256)
def _sample(mean: float, periods: int) -> np.ndarray:
    """Evenly spread quantiles of a negative binomial, shuffled, and scaled to the exact mean."""
    generator = np.random.default_rng(0)
    shape, draws_each = _EXTRA_VARIATION**-2, 64
    rates = generator.gamma(shape, mean / shape, periods * draws_each)
    draws = np.sort(generator.poisson(rates))[draws_each // 2 :: draws_each].astype(float)
    if not draws.any():
        draws[-1] = 1
    return generator.permutation(draws * mean / draws.mean())
