"""What the stocked items' policies in force promise, today or when a past run published them."""

from collections.abc import Sequence
from typing import Any

import pandas as pd
from sqlalchemy import Connection, select

from rq_engine.domain.figures import Figures
from rq_engine.domain.inputs import Key
from rq_engine.domain.pins import Pin, in_force
from rq_engine.warehouse.bulk import read_frame
from rq_engine.warehouse.results.item_records import Row
from rq_engine.warehouse.results.summaries import view
from rq_engine.warehouse.schema.tables import policies, policy_history

PROMISES = ["demand", "fill_rate", "on_hand_units", "stock_value", "cost_per_day"]
_COLUMNS = ["sku", "location", "reorder_point", "order_quantity", *PROMISES, "is_fixed"]
"""`is_fixed`: a pin or thin sales set the policy, so that no price of shortage would move it."""
_RESULTS = "expected_fill_rate", "expected_on_hand_units", "expected_cost_per_day", "paid_unit_cost"
_SKUS_A_QUERY = 500


def promises_today(connection: Connection, skus: Sequence[str] | None = None) -> pd.DataFrame:
    """From recommended_policies. Under a pin that no run has costed, the fill rate is NaN."""
    used = view(connection, "recommended_policies").c
    wanted = select(
        *(used.sku, used.location, used.reorder_point_exact, used.order_quantity_exact),
        used.forecast_demand_per_day,
        used.expected_fill_rate,
        used.days_of_cover * used.forecast_demand_per_day,
        used.expected_stock_value,
        used.expected_cost_per_day,
        used.is_overridden,
        used.flags,
    ).where(used.reorder_point >= 0, used.model_cost_per_day.is_not(None))
    found = connection.execute(wanted if skus is None else wanted.where(used.sku.in_(skus)))
    return _frame([(*row, bool(pinned) or "held_back" in flags) for *row, pinned, flags in found])


def promises_of_run(connection: Connection, run_id: int) -> pd.DataFrame:
    """From policy_history: the policies that the run computed, under the pins of its day."""
    past = policy_history.c
    optimal = [past.reorder_point_exact, past.order_quantity_exact, *past[_RESULTS]]
    pinned = [past[f"override_{each.name.removeprefix('expected_')}"] for each in optimal]
    own = past.sku, past.location, past.forecast_demand_per_day, past.unit_cost, past.flags
    wanted = select(*own, *optimal, *pinned).filter_by(
        run_id=run_id, computed_in_run_id=run_id, is_recommended=True
    )
    frame, rows = read_frame(connection, wanted), []
    both = frame.iloc[:, len(own) :].to_numpy(float).reshape(-1, 2, len(optimal)).tolist()
    for (sku, location, demand, unit_cost, flags), (best, costed) in zip(
        frame.iloc[:, : len(own)].itertuples(index=False), both, strict=True
    ):
        pin = None if pd.isna(costed[0]) else Pin(*costed[:2])
        used = in_force(_figures(*best), pin, _figures(*costed))
        if used.is_stocked and not pd.isna(rate := used.expected_fill_rate):
            price = unit_cost if pd.isna(used.paid_unit_cost) else used.paid_unit_cost
            stock, cost = used.expected_on_hand_units, used.expected_cost_per_day
            promised = demand, rate, stock, price and stock * price, cost
            rows.append((sku, location, *used.pair, *promised, bool(pin) or "held_back" in flags))
    return _frame(rows)


def _figures(point: float, quantity: float, *results: float) -> Figures:
    return Figures(point, quantity, **dict[str, Any](zip(_RESULTS, results, strict=True)))


def _frame(rows: list[tuple]) -> pd.DataFrame:
    """In an order that is the same in every database."""
    frame = pd.DataFrame(rows, columns=_COLUMNS)
    frame = frame.astype(dict.fromkeys(PROMISES, float) | {"is_fixed": bool})
    return frame.sort_values(["sku", "location"], ignore_index=True)


def whole_rows(connection: Connection, keys: list[Key], run_id: int | None = None) -> list[Row]:
    """The recommended rows of `keys`, in their order: today's, or those that a run published."""
    table = policies if run_id is None else policy_history
    statement = select(table).filter_by(is_recommended=True)
    statement = statement if run_id is None else statement.filter_by(run_id=run_id)
    skus, found = sorted({sku for sku, _ in keys}), dict[Key, Row]()
    for start in range(0, len(skus), _SKUS_A_QUERY):
        some = statement.where(table.c.sku.in_(skus[start : start + _SKUS_A_QUERY]))
        found |= {(row.sku, row.location): row._asdict() for row in connection.execute(some)}
    return [found[key] for key in keys]
