"""How a batch is laid out for the kernels: a record an item, and flat arrays that they share."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rq_engine.model.compiling import compiled

MAX_LEAD_PERIODS = 3650
MAX_REVIEW_PERIODS = 366
MAX_QUANTITY = 1e12
"""The most demand in one period."""
MAX_POLICY_UNITS = 1e15
"""The largest R or Q. Whole numbers are exact in floating point up to here."""

Floats = NDArray[np.float64]
Record = Any
"""One element of a structured array. Kernels read and write its fields as attributes."""
Records = Any


def record_type(floats: str, integers: str = "", switches: str = "") -> np.dtype:
    kinds = {"f8": floats, "i8": integers, "?": switches}
    return np.dtype(
        [(name, kind) for kind, names in kinds.items() for name in names.split()], align=True
    )


ITEM = record_type(
    floats="""
        ordering holding shortage overflow capacity shortage_price unit_cost
        target_fill target_cycle
        q_step q_low q_high r_low r_high ceiling shelf_ceiling shelf_lot
        mean variance smallest largest unit lead_mean lead_variance
        origin step per_step
        log_std
    """,
    integers="""
        row review
        demand_at demand_size lead_at lead_size table_at table_size
        block fault flags
    """,
    switches="""
        is_history is_whole is_sampled weighs_equally has_shortage_cost is_periodic loses_sales
    """,
)
"""One item, and while it is being solved, its case.

- ordering, holding, shortage, overflow, capacity: CP, CH, CS, CO and W (inf for no limit).
- shortage_price: the part of `shortage` that steers the choice, but is no cost.
- unit_cost: the price that `holding` goes with; 0 for an item with no price breaks.
- target_fill, target_cycle: the service targets, 0 for none.
- q_step, q_low, q_high, r_low, r_high: the allowed policies. A pin makes low and high equal.
- ceiling: the most that R + Q may be; shelf_ceiling, the most by shelf life alone. inf for none.
- shelf_lot: the most that Q may be by shelf life, where sales are lost.
- row: the item's place in its batch.
- mean, variance, smallest, largest: of one period's demand. unit divides every demand, or is 0.
- origin, step: the grid of lead-time demand. per_step is 1 / step, as dividing is slow.
- block: how many consecutive periods are drawn together (a block bootstrap).
- log_std: the standard deviation of the log of the level, which holds for a whole replication.
- is_sampled: block > 1 or log_std > 0, so lead-time demand is sampled and not convolved.
- *_at, *_size: the item's stretch of each array in `Arrays`.
"""


class Arrays(NamedTuple):
    demand: Floats
    """Each item's history, which its demand model turns into a sample of a coming period."""
    weights: Floats
    """Aligned with `demand`; an item's add up to 1. A block's is that of its first period."""
    lead: Floats
    """P(L ≤ l) for l = 0, 1 ..."""
    loss: Floats
    """E[(X − x)+] at each grid point x of lead-time demand X."""


@compiled
def sample_of(item: Record, arrays: Arrays) -> tuple[Floats, Floats]:
    """The item's stretch of `demand` and of `weights`."""
    start, end = item.demand_at, item.demand_at + item.demand_size
    return arrays.demand[start:end], arrays.weights[start:end]


@compiled
def lead_of(item: Record, arrays: Arrays) -> Floats:
    return arrays.lead[item.lead_at : item.lead_at + item.lead_size]


COLUMNS = (
    "reorder_point",
    "order_quantity",
    "model_cost_per_period",
    "expected_cost_per_period",
    "expected_fill_rate",
    "expected_cycle_service_level",
    "expected_ordering_cost_per_period",
    "expected_holding_cost_per_period",
    "expected_shortage_cost_per_period",
    "expected_overflow_cost_per_period",
    "expected_on_hand_units",
    "expected_overflow_units",
    "expected_orders_per_period",
    "shortage_units_per_cycle",
    "overflow_units_per_cycle",
    "stockout_probability",
    "overflow_probability",
    "ordering_cost_per_cycle",
    "shortage_cost_per_cycle",
    "holding_cost_per_cycle",
    "overflow_cost_per_cycle",
    "cycle_length_periods",
    "safety_stock_units",
    "lead_time_demand_mean_units",
    "constraint_cost_per_period",
)
RESULT = record_type(" ".join(COLUMNS))

FLAGS = {
    "coarse_grid": (
        "Its lead-time demand has too many possible values to list, so they were grouped. "
        "The effect on cost is under 0.1%."
    ),
    "negative_stock": (
        "Shortages are so cheap that the paper's formula would reward negative stock. "
        "This is the best policy whose reorder point covers the mean lead-time demand."
    ),
    "order_rules_bind": "Its pack size, minimum or maximum order rules out a cheaper policy.",
    "target_binds": "Its service target, not its shortage cost, sets the reorder point.",
    "breaks_rules": "The given policy breaks its pack size, or a limit on its orders or its stock.",
    "misses_target": "This policy does not reach the item's service target.",
    "rough_estimate": "Its expected cost and fill rate are less precise than usual.",
    "gaps_ignored": (
        "It sold nothing for longer than chance explains and then sold again, so the adaptive "
        "model takes it as having been off sale, and leaves those weeks out."
    ),
    "min_stock_binds": "Its minimum stock, not its costs, sets the reorder point.",
    "max_stock_binds": "Its maximum stock rules out a cheaper policy.",
    "shelf_life_binds": (
        "Its shelf life rules out a cheaper policy: with more stock, over about 1% of its units "
        "would expire. This is a limit; waste is not costed."
    ),
    "limits_conflict": "No policy keeps all of its limits and targets. This one comes nearest.",
    "price_break": "Its order quantity earns a price break.",
    "seasonal": "It plans for the season of the days that its policy covers.",
    "forecast": "A forecast or a marked promotion changes the demand that it plans for.",
    "one_off_capped": (
        "One burst of sales was far larger than any other, so most of it is not expected again."
    ),
    "regular_orders": "Its large orders come at regular intervals, so it plans for one in each.",
    "negative_holding": (
        "The paper's formula gives it a negative holding cost, as it assumes that shortages are "
        "brief and that overflow is sold off in each cycle. Go by the expected cost."
    ),
}
(
    COARSE_GRID,
    NEGATIVE_STOCK,
    ORDER_RULES_BIND,
    TARGET_BINDS,
    BREAKS_RULES,
    MISSES_TARGET,
    ROUGH_ESTIMATE,
    GAPS_IGNORED,
    MIN_STOCK_BINDS,
    MAX_STOCK_BINDS,
    SHELF_LIFE_BINDS,
    LIMITS_CONFLICT,
    PRICE_BREAK,
    SEASONAL,
    FORECAST,
    ONE_OFF_CAPPED,
    REGULAR_ORDERS,
    NEGATIVE_HOLDING,
) = (1 << bit for bit in range(len(FLAGS)))
