"""Moves a sample of demand to another level, and keeps it realistic there."""

from rq_engine.model.compiling import compiled
from rq_engine.model.records import Floats, Record


@compiled
def relevel(demand: Floats, weights: Floats, gains: Floats, is_block: bool) -> None:
    """Multiply each period's expected demand by its gain. An item that sells in every period then
    sells more each time; one that seldom does sells more often."""
    selling = 0.0
    for at in range(len(demand)):
        selling += weights[at] * (demand[at] > 0)
    selling = 1.0 if is_block else selling / weights.sum()
    for at in range(len(demand)):
        if demand[at] > 0:
            in_size = gains[at] ** selling
            demand[at], weights[at] = demand[at] * in_size, weights[at] * gains[at] / in_size


@compiled
def set_mean(item: Record, demand: Floats, weights: Floats, mean: float) -> None:
    """Rescale the sample to exactly `mean`. How often it sells changes as for Poisson arrivals."""
    total = sold = selling = 0.0
    for at in range(len(demand)):
        total, selling = total + weights[at], selling + weights[at] * (demand[at] > 0)
        for period in range(at, min(at + item.block, len(demand)) if weights[at] else at):
            sold += weights[at] * demand[period] / item.block
    gain, share = mean * total / (sold + 1e-300), min(selling / total, 1.0)
    new_share = 1 - (1 - share) ** gain if item.block == 1 and 0 < share < 1 else share
    for at in range(len(demand)):
        more_often = new_share / share if new_share != share else 1.0
        if demand[at] > 0:
            demand[at], weights[at] = demand[at] * gain / more_often, weights[at] * more_often
        elif new_share != share:
            weights[at] *= (1 - new_share) / (1 - share)
