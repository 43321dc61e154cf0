"""The paper's cost per period (equation 7): one formula, with a switch for each choice.

r   = R − undershoot            undershoot = μD·T/2 if reviewed every T periods, else 0
ES  = E[(X − r)+]               equations 2 and 4
end = r + a                     a = ES for lost sales, 0 for backlog
EO  = E[(Q + end − W − X)+]     equation 5
EOH = Q/2 + end − μ
TC  = (μD·(CP + CS·ES) + CH·Q·EOH + (CO − CH)·EO²/2) / (Q + ES)
"""

from rq_engine.model.compiling import compiled, inlined, kernel
from rq_engine.model.demand.loss_function import above, below, table_of
from rq_engine.model.records import Arrays, Floats, Record, Records


@compiled
def undershoot(item: Record) -> float:
    return item.mean * item.review / 2 if item.is_periodic else 0.0


@compiled
def lead_time_mean(item: Record) -> float:
    """μ."""
    return item.mean * item.lead_mean


@inlined
def cycle_end(item: Record, table: Floats, reorder_point: float) -> tuple[float, float]:
    """ES and `end`: all that the cost needs to know of R."""
    r = reorder_point - undershoot(item)
    shortage = above(item, table, r)[0]
    return shortage, r + shortage if item.loses_sales else r


@compiled
def mean_on_hand(item: Record, end: float, quantity: float) -> float:
    """EOH."""
    return quantity / 2 + end - lead_time_mean(item)


@inlined
def numerator(
    item: Record, table: Floats, shortage: float, end: float, quantity: float
) -> tuple[float, float]:
    """The numerator of TC, which is convex in Q, and its slope in Q."""
    overflow, chance = below(item, table, quantity + end - item.capacity)
    on_hand, premium = mean_on_hand(item, end, quantity), item.overflow - item.holding
    value = (
        item.mean * (item.ordering + item.shortage * shortage)
        + item.holding * quantity * on_hand
        + premium * overflow * overflow / 2
    )
    return value, item.holding * (on_hand + quantity / 2) + premium * overflow * chance


@compiled
def total_cost(item: Record, table: Floats, reorder_point: float, quantity: float) -> float:
    """TC."""
    shortage, end = cycle_end(item, table, reorder_point)
    return numerator(item, table, shortage, end, quantity)[0] / (quantity + shortage)


def worth_of_space(
    premium: float, overflow: float, overflow_chance: float, quantity: float, shortage: float
) -> float:
    """How much TC falls for a unit more of W: (CO − CH)·EO·PO / (Q + ES)."""
    return premium * overflow * overflow_chance / (quantity + shortage)


@compiled
def _describe(item: Record, table: Floats, result: Record) -> None:
    quantity, r = result.order_quantity, result.reorder_point - undershoot(item)
    shortage, end = cycle_end(item, table, result.reorder_point)
    overflow, result.overflow_probability = below(item, table, quantity + end - item.capacity)
    overflow_stock = overflow * overflow / (2 * item.mean)
    stock = quantity * mean_on_hand(item, end, quantity) / item.mean
    result.model_cost_per_period = total_cost(item, table, result.reorder_point, quantity)
    result.shortage_units_per_cycle = shortage
    result.overflow_units_per_cycle = overflow
    result.stockout_probability = above(item, table, r)[1]
    result.ordering_cost_per_cycle = item.ordering
    result.shortage_cost_per_cycle = item.shortage * shortage
    result.holding_cost_per_cycle = item.holding * (stock - overflow_stock)
    result.overflow_cost_per_cycle = item.overflow * overflow_stock
    result.cycle_length_periods = (quantity + shortage) / item.mean
    result.safety_stock_units = r - lead_time_mean(item)
    result.lead_time_demand_mean_units = lead_time_mean(item)


@kernel
def describe(items: Records, arrays: Arrays, results: Records) -> None:
    """Write the figures of the paper's Table 4 for each result's R and Q."""
    for row in range(len(items)):
        _describe(items[row], table_of(items[row], arrays), results[row])
