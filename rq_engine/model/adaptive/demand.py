"""The adaptive demand model."""

from rq_engine.model.adaptive.surrogate import add_mass, grid_for, running_totals, total_at
from rq_engine.model.compiling import kernel
from rq_engine.model.distribution import accumulate, table_of
from rq_engine.model.records import Arrays, Records
from rq_engine.model.simulation.draws import LANES

TABLE_POINTS = 1_024


@kernel
def learn(items: Records, arrays: Arrays) -> None:
    """Weight each history by recency, and keep its weeks together."""
    for item in items:
        if item.fault or not item.is_history:
            continue
        total, item.mean = 0.0, 0.0
        for age in range(item.demand_size):
            total += 0.5 ** (age / 45)
        for age in range(item.demand_size):
            at = item.demand_at + item.demand_size - 1 - age
            arrays.weights[at] = 0.5 ** (age / 45) / total
            item.mean += arrays.weights[at] * arrays.demand[at]
        item.is_weighted, item.block, item.spread = True, min(7, item.demand_size), 0.1
        item.table_size, item.flags = TABLE_POINTS, 0


@kernel
def sample_tables(items: Records, arrays: Arrays) -> None:
    """Fill the table of lead-time demand of each item whose periods are not independent."""
    for item in items:
        if not item.is_weighted:
            continue
        totals, waits = running_totals(item, arrays)
        item.origin = 0.0
        item.step, item.table_size = grid_for(item, totals, item.lead_size - 1, item.table_size)
        table = table_of(item, arrays)
        for period in range(len(waits) - item.lead_size):
            for lane in range(LANES):
                before = total_at(totals, period * 1.0, lane)
                demand = total_at(totals, period + waits[period], lane) - before
                add_mass(table, demand / item.step, 1, 0, 1.0)
        accumulate(table, item.step)
