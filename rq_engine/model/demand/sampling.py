"""Samples demand over lead times, for items whose periods are not independent."""

import numpy as np

from rq_engine.model.compiling import compiled, hot, integer, kernel
from rq_engine.model.demand.loss_function import accumulate, table_of
from rq_engine.model.demand.scenarios import Indices, demand_in, draw, new_round
from rq_engine.model.random_numbers import stream
from rq_engine.model.records import Arrays, Floats, Record, Records
from rq_engine.model.simd import LANES, store

TABLE_POINTS = 1_024  # The most grid points of a sampled table of lead-time demand.


@compiled
def running_totals(item: Record, arrays: Arrays) -> tuple[Floats, Indices]:
    """Each lane's demand so far, period by period; and a lead time for each period."""
    drawn = new_round(item, arrays)
    draw(item, arrays, integer(0), drawn)
    periods, key = len(drawn.starts), stream(integer(1))
    totals, demand = np.zeros((periods + 1) * LANES), np.empty(LANES, np.float32)
    for period in range(periods):
        store(demand, 0, demand_in(item, drawn, period, key + period))
        for lane in range(LANES):
            at = np.uint64(period * LANES + lane)
            totals[at + np.uint64(LANES)] = totals[at] + demand[np.uint64(lane)]
    return totals, drawn.waits


@hot
def total_at(totals: Floats, time: float, lane: int) -> float:
    """A lane's demand up to any moment."""
    period = int(time)
    at = np.uint64(period * LANES + lane)
    return totals[at] + (time - period) * (totals[at + np.uint64(LANES)] - totals[at])


@compiled
def grid_for(item: Record, totals: Floats, span: int, most_points: int) -> tuple[float, int]:
    """The step and size of a grid that holds the demand of any `span` periods."""
    top, reach = item.mean, np.uint64(span * LANES)
    for at in range(np.uint64(len(totals)) - reach):
        top = max(top, totals[at + reach] - totals[at])
    step = top / (most_points - 3)
    if item.is_whole:
        step = item.unit * np.ceil(step / item.unit)
    return step, int(top / step) + 3


@hot
def add_mass(masses: Floats, place: float, tables: int, table: int, mass: float) -> None:
    """Share a mass between the grid points around `place`, so that its mean is kept."""
    k = int(place)
    masses[np.uint64(k * tables + table)] += mass * (k + 1 - place)
    masses[np.uint64((k + 1) * tables + table)] += mass * (place - k)


@kernel
def sample_tables(items: Records, arrays: Arrays) -> None:
    """Fill the table of lead-time demand of each sampled item."""
    for item in items:
        if not item.is_sampled:
            continue
        totals, waits = running_totals(item, arrays)
        item.origin = 0.0
        item.step, item.table_size = grid_for(item, totals, item.lead_size - 1, item.table_size)
        item.per_step, table = 1 / item.step, table_of(item, arrays)
        for period in range(len(waits) - item.lead_size):
            for lane in range(LANES):
                before = total_at(totals, period * 1.0, lane)
                demand = total_at(totals, period * 1.0 + waits[period], lane) - before
                add_mass(table, demand / item.step, 1, 0, 1.0)
        accumulate(table, item.step)
