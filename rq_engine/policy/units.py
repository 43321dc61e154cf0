"""The change of unit between an item and the model, which counts in whole steps and in periods.

An item in packs of 2.5 kg is solved in steps of 2.5 kg. Every quantity and every cost of a unit
goes into the model through `problem_in_steps`, and comes back through `figures_in_units`.
"""

import math
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rq_engine.domain.figures import MODEL_FIGURES, NOT_STOCKED
from rq_engine.domain.inputs import INPUTS, ItemParameters
from rq_engine.model import (
    Costs,
    DemandSeries,
    ForecastInputs,
    InvalidProblemError,
    Problem,
    Rules,
    Solutions,
)

_DIGITS = 9
"""Decimals that are kept, so that three packs of 0.1 are 0.3."""
_STEPS_IN_LEAD_TIME = 5
"""A loose item's step is small enough for a lead time's demand to be at least this many."""
_FINEST_STEP = 0.001
_UNIT_POWERS = (
    {each.name: each.dimension.units for each in INPUTS["items"].fields}
    | {name: dimension.units for name, dimension in MODEL_FIGURES.items()}
    | {"mean_demand_per_day": 1, "forecast_demand_per_day": 1}
)


def quantity_step(pack: float | None, lead_time_demand: float, sells_fractions: bool) -> float:
    """The unit in which R and Q are whole: 1, a fractional pack, or a tenth, a hundredth ..."""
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


def rounded_up(units: float, step: float) -> float:
    """The next whole multiple of `step`."""
    return round(step * math.ceil(round(units / step, _DIGITS - 3)), _DIGITS)


def smallest_order(item: ItemParameters, step: float) -> float:
    """The least that the item's pack and minimum allow, in units."""
    pack = item.pack_size if item.pack_size and item.pack_size > 0 else step
    return rounded_up(max(item.min_order_quantity or 0, pack), pack)


def problem_in_steps(
    item: ItemParameters,
    step: float,
    demand: DemandSeries,
    lead_time: np.ndarray,
    period_days: float,
    forecast_inputs: ForecastInputs | None = None,
) -> Problem:
    def steps(units: float | None) -> Any:
        return units and in_steps(units, step)

    # Validation lets the overflow cost be empty only where nothing can overflow.
    overflow = item.overflow_cost_per_day or item.holding_cost_per_day
    given: Any = item.ordering_cost, item.holding_cost_per_day, item.shortage_cost, overflow
    costs, pack = costs_in_steps(Costs(*given), step, period_days), steps(item.pack_size)
    try:
        rules = Rules(
            pack_size=pack if step == 1 or pack is None else round(pack),
            min_order_quantity=steps(item.min_order_quantity),
            max_order_quantity=steps(item.max_order_quantity),
            review_period=review_periods(item, period_days),
            target_fill_rate=item.target_fill_rate,
            target_cycle_service_level=item.target_cycle_service_level,
            min_stock=steps(item.min_stock),
            max_stock=steps(item.max_stock),
            # The library's period is a day. Here it is the run's.
            shelf_life_days=item.shelf_life_days and item.shelf_life_days / period_days,
        )
    except InvalidProblemError as error:
        counting = f", counted in steps of {step:g}" * (step != 1)
        raise InvalidProblemError(f"{error}{counting}") from None
    if step != 1:
        demand = replace(demand, units=np.round(demand.units / step, _DIGITS))
        forecast_inputs = forecast_inputs and forecast_inputs.scaled(1 / step)
    price = item.catalogue_shortage_price
    return Problem(
        demand,
        lead_time,
        costs,
        steps(item.storage_capacity),
        rules,
        forecast_inputs=forecast_inputs,
        shortage_price=price and price * step,
    )


def review_periods(item: ItemParameters, period_days: float) -> int:
    """The review period in whole periods: one, unless it is given."""
    days = item.review_period_days
    return max(round(days / period_days), 1) if days and math.isfinite(days) else 1


def costs_in_steps(costs: Costs, step: float, period_days: float) -> Costs:
    """From those of a unit and a day."""
    if step == period_days == 1:
        return costs
    held, shortage = step * period_days, costs.shortage and costs.shortage * step
    return Costs(costs.ordering, costs.holding * held, shortage, costs.overflow * held)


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
    powers = {name: power for name, power in _UNIT_POWERS.items() if power and row.get(name)}
    scaled = row | {name: row[name] * step**-power for name, power in powers.items()}
    pair = policy_in_steps(row["reorder_point"], row["order_quantity"], step)
    return scaled | {"reorder_point": float(pair[0]), "order_quantity": float(pair[1])}


def figures_in_units(solved: Solutions, steps: np.ndarray, period_days: float) -> np.ndarray:
    """A row for each of `steps`, with the MODEL_FIGURES in the items' units and in days."""
    figures = np.empty((len(steps), len(MODEL_FIGURES)))
    for column, (name, dimension) in zip(figures.T, MODEL_FIGURES.items(), strict=True):
        values = solved.columns[name.replace("_day", "_period")]
        column[:] = values * steps**dimension.units * period_days**dimension.days
    is_scaled = steps != 1
    figures[is_scaled, :2] = figures[is_scaled, :2].round(_DIGITS)
    figures[figures[:, 0] < 0, 0] = NOT_STOCKED
    return figures
