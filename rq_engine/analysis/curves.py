"""How the cost of published policies responds to R, to Q and to storage space."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from rq_engine.model import FittedBatch, solve_batch
from rq_engine.warehouse.results.item_records import ItemRecord


@dataclass(frozen=True)
class CurvePoints:
    """The points at which each curve is solved, in addition to the item's own value."""

    point_steps: tuple[float, ...]
    """Offsets from R, as shares of the range that `_points` chooses. The others are multiples."""
    quantity_factors: tuple[float, ...]
    space_factors: tuple[float, ...]


FINE = CurvePoints(
    (-1, -0.6, -0.3, 0.3, 0.6, 1), (0.35, 0.5, 0.7, 1.4, 1.9, 2.5), (0, 0.2, 0.4, 0.6, 0.8, 1.1)
)
COARSE = CurvePoints((-0.8, -0.35, 0.6), (0.4, 0.7, 1.8), (0, 0.35, 1.1))


@dataclass(frozen=True)
class Curve:
    at: float | None
    """The item's own value, which is among `values`."""
    values: np.ndarray
    expected_cost_per_period: np.ndarray
    model_cost_per_period: np.ndarray


def cost_curves(
    fitted: FittedBatch,
    records: dict[int, ItemRecord],
    case: tuple[str, str],
    grid: CurvePoints,
    *,
    expected: bool,
) -> dict[int, dict[str, Curve]]:
    """The curves `point`, `quantity` and `space` of each fitted row, around the policy to use.

    The records, and so the curves, count in the model's steps.
    Without `expected`, the simulation is left out and the expected cost is NaN.
    """
    curves: dict[int, dict[str, Curve]] = {row: {} for row in records}
    for name, vary in (("point", _points), ("quantity", _quantities), ("space", _spaces)):
        axes = {row: found for row, each in records.items() if len((found := vary(each, grid))[1])}
        if not axes:
            continue
        sizes = [len(values) for _, values in axes.values()]
        rows = np.repeat(list(axes), sizes)
        varied = np.concatenate([values for _, values in axes.values()]).astype(float)
        given: dict[str, Any]
        if name == "space":
            given = {"capacity": varied}
        else:
            given = {
                column: np.array([records[row].in_use[column] for row in rows], dtype=float)
                for column in ("reorder_point", "order_quantity")
            }
            given["reorder_point" if name == "point" else "order_quantity"] = varied
        solved = solve_batch(fitted, *case, rows=rows, expected=expected, **given).columns
        ends = np.cumsum(sizes)[:-1]
        real = np.split(solved["expected_cost_per_period"], ends)
        modelled = np.split(solved["model_cost_per_period"], ends)
        for (row, axis), *costs in zip(axes.items(), real, modelled, strict=True):
            curves[row][name] = Curve(*axis, *costs)
    return curves


def _points(record: ItemRecord, grid: CurvePoints) -> tuple[float, np.ndarray]:
    point, own = record.in_use["reorder_point"], record.own
    reach = max(0.6 * point, 0.6 * own["lead_time_demand_mean_units"], 4)
    values = np.append(
        np.round(point + reach * np.array(grid.point_steps)), [point, own["reorder_point"]]
    )
    return point, np.unique(np.maximum(values, 0))


def _quantities(record: ItemRecord, grid: CurvePoints) -> tuple[float, np.ndarray]:
    quantity = record.in_use["order_quantity"]
    values = np.append(
        np.ceil(max(quantity, 3) * np.array(grid.quantity_factors)),
        [quantity, record.own["order_quantity"]],
    )
    return quantity, np.unique(values)


def _spaces(record: ItemRecord, grid: CurvePoints) -> tuple[float | None, np.ndarray]:
    """From no space to more than the item would use with no limit; nothing if space is free."""
    own = record.own
    capacity, holding = own["storage_capacity"], own["holding_cost_per_day"]
    if (own["overflow_cost_per_day"] or holding) <= holding:
        return capacity, np.empty(0)
    economic = np.sqrt(2 * own["ordering_cost"] * own["mean_demand_per_day"] / holding)
    ample = 1.2 * own["reorder_point"] + max(own["order_quantity"], economic)
    values = np.round(max(ample, 4) * np.array(grid.space_factors))
    return capacity, np.unique(values if capacity is None else np.append(values, capacity))
