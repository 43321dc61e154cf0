"""One (R, Q) policy and what it is expected to do, in the item's own units and in days."""

from math import nan
from typing import Annotated, NamedTuple, get_type_hints

from rq_engine.domain import dimensions
from rq_engine.domain.dimensions import Dimension

NOT_STOCKED = -1
"""The reorder point of an item that is ordered only when a customer waits, in any unit."""

Units = Annotated[float, dimensions.UNITS]
Days = Annotated[float, dimensions.DAYS]
Share = Annotated[float, dimensions.PLAIN]
Money = Annotated[float, dimensions.MONEY]
PerDay = Annotated[float, dimensions.PER_DAY]
MoneyPerDay = Annotated[float, dimensions.MONEY_PER_DAY]


class Figures(NamedTuple):
    """Named as the columns of `policies`, which describe them. NaN is a figure that is unknown."""

    reorder_point: Units
    order_quantity: Units
    model_cost_per_day: MoneyPerDay = nan
    expected_cost_per_day: MoneyPerDay = nan
    expected_fill_rate: Share = nan
    expected_cycle_service_level: Share = nan
    expected_ordering_cost_per_day: MoneyPerDay = nan
    expected_holding_cost_per_day: MoneyPerDay = nan
    expected_shortage_cost_per_day: MoneyPerDay = nan
    expected_overflow_cost_per_day: MoneyPerDay = nan
    expected_on_hand_units: Units = nan
    expected_overflow_units: Units = nan
    expected_orders_per_day: PerDay = nan
    shortage_units_per_cycle: Units = nan
    overflow_units_per_cycle: Units = nan
    stockout_probability: Share = nan
    overflow_probability: Share = nan
    ordering_cost_per_cycle: Money = nan
    shortage_cost_per_cycle: Money = nan
    holding_cost_per_cycle: Money = nan
    overflow_cost_per_cycle: Money = nan
    cycle_length_days: Days = nan
    safety_stock_units: Units = nan
    lead_time_demand_mean_units: Units = nan
    constraint_cost_per_day: MoneyPerDay = nan
    paid_unit_cost: float = nan
    flags: tuple[str, ...] = ()

    @property
    def pair(self) -> tuple[float, float]:
        return self.reorder_point, self.order_quantity

    @property
    def is_stocked(self) -> bool:
        return self.reorder_point >= 0

    @property
    def keeps_rules(self) -> bool:
        """Whether it obeys the item's order rules and limits, and reaches its targets."""
        return "breaks_rules" not in self.flags and "misses_target" not in self.flags


MODEL_FIGURES: dict[str, Dimension] = {
    name: hint.__metadata__[0]
    for name, hint in get_type_hints(Figures, include_extras=True).items()
    if hasattr(hint, "__metadata__")
}
"""The figures that the model computes, each with its dimension."""
