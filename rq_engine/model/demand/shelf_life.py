"""How much stock an item can carry without more than about 1% of its units expiring.

Oldest units sell first, so of a position S, what the demand D of a lead time and a shelf life does
not take will expire: E[(S − D)+]. D is a sum of draws from the demand model's sample. Only its low
end matters, which a curve fitted to the variance gets wrong wherever a few orders are very large.
"""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from rq_engine.model.records import Arrays, Floats, Record, lead_of, sample_of

MOST_WASTE = 0.01
"""The share of an item's units that may expire."""
_LOTS = 2.5
"""E[(S − D)+] is the waste of one lot, which is taken as S over this. Against a simulation of
expiry, one large lot then wastes about half of MOST_WASTE, and many small ones about all of it."""
_POINTS = 1024  # Of the grid of D, which ends just above its mean.
_DAMPING = np.exp(-16 * np.arange(_POINTS) / _POINTS)
"""Keeps sums beyond the grid from wrapping round to its start in the Fourier transform."""
_LEAD_QUANTILES = (np.arange(16) + 0.5) / 16  # These stand for all lead times.
_LONGEST_LIFE = 1e9  # In periods. A longer one is as good as this, and could overflow.


def shelf_limits(item: Record, arrays: Arrays, life: float, rate: float) -> tuple[float, float]:
    """The most that R + Q may be, and the most that Q may be where sales are lost: there no
    customer waits for a delivery, so it must sell within the shelf life alone.

    Args:
        life: The shelf life, in periods.
        rate: The mean demand of a period until then.
    """
    demand, weights = sample_of(item, arrays)
    (starts,) = np.nonzero(weights)
    blocks = demand.take(starts[:, None] + np.arange(item["block"]), mode="wrap")
    sample = blocks * (rate / item["mean"]), weights[starts], item["is_whole"]
    leads = np.searchsorted(lead_of(item, arrays), _LEAD_QUANTILES).astype(np.float64)
    life = min(life, _LONGEST_LIFE)
    return _most_stock(*sample, leads + life), _most_stock(*sample, np.array([life]))


def _most_stock(blocks: Floats, weights: Floats, is_whole: bool, spans: Floats) -> float:
    """The largest whole S that keeps the waste in bounds, if it has one of `spans` to sell in."""
    size = blocks.shape[1]
    reach = (1 + MOST_WASTE) * spans.max() * (weights @ blocks).mean() + 2
    step = max(reach / (_POINTS - 1), float(is_whole))
    twice = np.tile(blocks / step, 2)
    before = twice.cumsum(axis=1) - twice

    @cache
    def transform(periods: float) -> NDArray[np.complex128]:
        """Of the demand in up to a block's length of periods, starting anywhere in a block."""
        ends = slice(int(periods), int(periods) + size)
        sums = before[:, ends] + periods % 1 * twice[:, ends] - before[:, :size]
        return _transform(sums.ravel(), np.repeat(weights / size, size))

    spans, counts = np.unique(spans, return_counts=True)
    mixed = sum(
        count * transform(size) ** (span // size) * transform(span % size)
        for span, count in zip(spans.tolist(), counts / counts.sum(), strict=True)
    )
    at_most = (np.fft.irfft(mixed) / _DAMPING).cumsum()
    stock, waste = step * np.arange(_POINTS), step * (at_most.cumsum() - at_most)
    excess = waste - MOST_WASTE * np.maximum(stock / _LOTS, 1)
    first = int(np.argmax(excess > 0)) or _POINTS - 1
    around = slice(first - 1, first + 1)
    return float(np.floor(np.interp(0, excess[around], stock[around]) + 1e-6))


def _transform(places: Floats, chances: Floats) -> NDArray[np.complex128]:
    """The damped Fourier transform. Each place is shared between the two nearest grid points."""
    below, share = np.divmod(np.clip(places, 0, _POINTS), 1)
    points = below.astype(np.int64)
    masses = np.bincount(points, chances * (1 - share), _POINTS + 2)
    masses += np.bincount(points + 1, chances * share, _POINTS + 2)
    return np.fft.rfft(masses[:_POINTS] * _DAMPING)
