"""Stretches in which an item was evidently not on sale."""

import math

from rq_engine.model.compiling import compiled
from rq_engine.model.records import Floats

_SURPRISE = 25.0
"""A run of zeros is a gap if independent periods would give it a chance below exp(−_SURPRISE).
Real demand is autocorrelated and has longer runs of zeros, so the threshold is strict."""


@compiled
def mask_gaps(units: Floats, shares: Floats, season: Floats, shortest: int) -> bool:
    """Take the gaps after which the item sold again as unobserved; say whether there were any.

    Only a sale sets off an order, so a policy is best judged by the times when the item sells. A
    gap that still lasts is kept: the item may be dying. A second pass finds the shorter gaps that
    passed for chance while the long ones lowered the rate of sale.
    """
    found = False
    for _ in range(2):
        selling = observed = 1e-9
        for at in range(len(units)):
            selling += shares[at] * season[at] * (units[at] > 0)
            observed += shares[at] * season[at]
        rate = -math.log(max(1 - selling / observed, 1e-9))
        first, zeros, surprise = 0, 0.0, 0.0
        for at in range(len(units)):
            if units[at] > 0 and shares[at] > 0:
                if surprise > _SURPRISE and zeros > shortest:
                    shares[first:at], found = 0.0, True
                first, zeros, surprise = at + 1, 0.0, 0.0
            else:
                zeros, surprise = zeros + shares[at], surprise + rate * shares[at] * season[at]
    return found
