"""The change of unit between an item and the model, whose R and Q are whole numbers.

An item in packs of 2.5 kg is solved in steps of 2.5 kg. Every quantity and every cost of a unit
goes into the model through `problem_in_steps`, and comes back through `figures_in_units`.
"""

import math
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from rq_engine.model import Costs, DemandSeries, ForecastInputs, Problem, Rules
from rq_engine.policy.items import Terms, given

NOT_STOCKED = -1
"""The reorder point of an item that is ordered only when a customer waits, in any unit."""
_DIGITS = 9
"""Decimals that are kept, so that three packs of 0.1 are 0.3."""
_STEPS_IN_LEAD_TIME = 5
"""A loose item's step is small enough for a lead time's demand to be at least this many."""
_FINEST_STEP = 0.001
_QUANTITIES = ("reorder_point", "order_quantity", "_units", "_units_per_cycle")
_OTHER_QUANTITIES = ("storage_capacity", "_demand_per_day")
_UNIT_COSTS = ("holding_cost_per_day", "overflow_cost_per_day", "shortage_cost")


def quantity_step(terms: Terms, lead_time_demand: float, sells_fractions: bool) -> float:
    """The unit in which R and Q are whole: 1, a fractional pack, or a tenth, a hundredth ..."""
    pack = given(terms, "pack_size")
    if pack is not None:
        if pack <= 0 or pack % 1 == 0:
            return 1.0
        if pack <= max(lead_time_demand, 1):
            return pack
        # R in whole packs would be too coarse: take what divides both the pack and a unit.
        shared = Fraction(pack).limit_denominator(round(1 / _FINEST_STEP))
        return 1 / shared.denominator if math.isclose(shared, pack) else pack / math.ceil(pack)
    if not sells_fractions or lead_time_demand >= _STEPS_IN_LEAD_TIME:
        return 1.0
    wanted = max(lead_time_demand / _STEPS_IN_LEAD_TIME, _FINEST_STEP)
    return 10.0 ** math.floor(math.log10(wanted))


def in_steps(units: float, step: float) -> float:
    return units if step == 1 else round(units / step, _DIGITS - 3)


def problem_in_steps(
    terms: Terms,
    demand: DemandSeries,
    lead_time: np.ndarray,
    period_days: float,
    outlook: ForecastInputs | None = None,
) -> Problem:
    """The item's problem, in periods and in steps of its `quantity_step`."""
    step = terms["quantity_step"]

    def quantity(column: str) -> Any:
        units = given(terms, column)
        return units and in_steps(units, step)

    holding, shortage = terms["holding_cost_per_day"], given(terms, "shortage_cost")
    # Validation lets the overflow cost be empty only where nothing can overflow.
    overflow = given(terms, "overflow_cost_per_day") or holding
    costs = costs_in_steps(
        Costs(terms["ordering_cost"], holding, shortage, overflow), step, period_days
    )
    pack, shelf_life = quantity("pack_size"), given(terms, "shelf_life_days")
    try:
        rules = Rules(
            pack_size=pack if step == 1 or pack is None else round(pack),
            min_order_quantity=quantity("min_order_quantity"),
            max_order_quantity=quantity("max_order_quantity"),
            review_period=round(terms["review_period_days"] / period_days),
            target_fill_rate=given(terms, "target_fill_rate"),
            target_cycle_service_level=given(terms, "target_cycle_service_level"),
            min_stock=quantity("min_stock"),
            max_stock=quantity("max_stock"),
            shelf_life_days=shelf_life and shelf_life / period_days,
        )
    except ValueError as error:
        raise ValueError(f"{error}, counted in steps of {step:g}" if step != 1 else error) from None
    if step != 1:
        demand = replace(demand, units=np.round(demand.units / step, _DIGITS))
        outlook = outlook and outlook.scaled(1 / step)
    capacity, price = quantity("storage_capacity"), given(terms, "catalogue_shortage_price")
    return Problem(
        demand,
        lead_time,
        costs,
        capacity,
        rules,
        forecast_inputs=outlook,
        shortage_price=price and price * step,
    )


def costs_in_steps(costs: Costs, step: float, period_days: float) -> Costs:
    """From those of a unit and a day."""
    if step == period_days == 1:
        return costs
    held, shortage = step * period_days, costs.shortage and costs.shortage * step
    return Costs(costs.ordering, costs.holding * held, shortage, costs.overflow * held)


def smallest_order(terms: Terms) -> float:
    """The least that the item's pack and minimum allow, in units."""
    pack = terms["pack_size"] if (given(terms, "pack_size") or 0) > 0 else terms["quantity_step"]
    packs = math.ceil(round((given(terms, "min_order_quantity") or 0) / pack, _DIGITS - 3))
    return round(pack * max(packs, 1), _DIGITS)


def policy_in_steps(
    reorder_point: ArrayLike, order_quantity: ArrayLike, step: ArrayLike
) -> tuple[np.ndarray, np.ndarray]:
    """The nearest policy that the model can cost. NaN, and what is no policy at all, stay so."""
    point, quantity, step = (
        np.asarray(each, dtype=float) for each in (reorder_point, order_quantity, step)
    )
    return (
        np.where((step != 1) & (point > 0), np.round(point / step), point),
        np.where((step != 1) & (quantity > 0), np.maximum(np.round(quantity / step), 1), quantity),
    )


def row_in_steps(row: dict[str, Any], step: float) -> dict[str, Any]:
    """A published row as the model saw it, for drawing beside what the model gives."""
    if step == 1:
        return row
    factors = {name: 1 / step for name in row if name.endswith((*_QUANTITIES, *_OTHER_QUANTITIES))}
    factors |= dict.fromkeys(_UNIT_COSTS, step)
    scaled = row | {name: row[name] * by for name, by in factors.items() if row.get(name)}
    pair = policy_in_steps(row["reorder_point"], row["order_quantity"], step)
    return scaled | {"reorder_point": float(pair[0]), "order_quantity": float(pair[1])}


def figures_in_units(figures: pd.DataFrame, steps: np.ndarray) -> pd.DataFrame:
    """The model's figures, a row for each of `steps`, back in the items' units."""
    if (steps == 1).all():
        return figures
    scaled = {name: figures[name] * steps for name in figures if str(name).endswith(_QUANTITIES)}
    point = scaled["reorder_point"].round(_DIGITS)
    scaled["reorder_point"] = point.mask(point < 0, NOT_STOCKED)
    scaled["order_quantity"] = scaled["order_quantity"].round(_DIGITS)
    return figures.assign(**{str(name): values for name, values in scaled.items()})
