"""What a simulation counts. A tally is an array of these sums."""

from rq_engine.model.compiling import compiled
from rq_engine.model.records import Floats, Record

PERIODS, DEMAND, SHORT, STOCK, OVERFLOW, ORDERS, CYCLES, SHORT_CYCLES, ORDERED = range(9)
"""STOCK is in unit-periods, and includes OVERFLOW. A cycle ends with each delivery."""
TALLIES = 9


@compiled
def cost_of(item: Record, tally: Floats) -> float:
    return (
        item.ordering * tally[ORDERS]
        + item.shortage * tally[SHORT]
        + item.holding * tally[STOCK]
        + (item.overflow - item.holding) * tally[OVERFLOW]
    )


@compiled
def service(tally: Floats) -> tuple[float, float]:
    """The fill rate and the cycle service level."""
    fill = 1 - tally[SHORT] / max(tally[DEMAND], 1e-300)
    return min(max(fill, 0.0), 1.0), 1 - tally[SHORT_CYCLES] / max(tally[CYCLES], 1.0)
