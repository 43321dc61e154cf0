"""The special cases and data errors that every real warehouse has, one item for each."""

import numpy as np
import pandas as pd

from rq_engine.demo.catalogue import MAIN_SITE

_SUPPLIER = "Supplier B"
_COSTS = {
    "location": MAIN_SITE,
    "supplier": _SUPPLIER,
    "is_active": True,
    "unit_cost": 7.3,
    "ordering_cost": 12.0,
    "holding_cost_per_day": 0.006,
    "shortage_cost": 3.5,
    "overflow_cost_per_day": 0.036,
    "lead_time_days": 5.0,
    "review": "periodic",
    "stockout": "backlog",
}


def odd_tables(
    days: pd.DatetimeIndex, like_sku: str, rng: np.random.Generator
) -> dict[str, pd.DataFrame]:
    """Rows for the items `ODD-…`, whose descriptions say what is odd about them."""
    selling: dict[str, dict[str, object]] = {
        "ODD-CANCELLED": {"description": "Pallet labels (a large order was cancelled)"},
        "ODD-RETURNED": {"description": "Tape dispenser (a return with no matching sale)"},
        "ODD-RECEIPT": {"description": "Edge protectors (a receipt dated before its order)"},
        "ODD-OVERDUE": {"description": "Strapping (a purchase order is long overdue)"},
        "ODD-STOCKOUT": {"description": "Bubble wrap (out of stock for three weeks)"},
        "ODD-PROMOTION": {"description": "Box cutter (a week on promotion, and another to come)"},
        "ODD-PINNED": {"description": "Mailing tubes (order quantity pinned by the planner)"},
        "ODD-NO-HOLDING": {"description": "Marker pen (holding cost 0)", "holding_cost_per_day": 0},
        "ODD-RETIRED": {"description": "Fax rolls (no longer stocked)", "is_active": False},
    }
    unsold: dict[str, dict[str, object]] = {
        "ODD-NO-DEMAND": {"description": "Stencil ink (never sold)"},
        "ODD-NEW-LIKE": {"description": "Successor product (no sales yet)", "like_sku": like_sku},
        "ODD-NEW-EXPECTED": {"description": "Paper tape (new line)", "expected_daily_demand": 6.0},
    }
    stockout, promotion = days[-80:-59], days[-45:-38]
    next_promotion = days[-7:] + pd.Timedelta(days=14)

    sales = pd.DataFrame({sku: rng.poisson(9, len(days)) for sku in selling}, index=days)
    sales.loc[stockout, "ODD-STOCKOUT"] = 0
    sales.loc[promotion, "ODD-PROMOTION"] *= 8
    sales.loc[[days[-30], days[-28]], "ODD-CANCELLED"] = [5_000, -5_000]
    sales.loc[days[:10], "ODD-RETURNED"] = [0, 0, -2, 0, 0, 0, 0, 0, 0, 0]
    demand = sales.rename_axis("demand_date").reset_index()
    demand = demand.melt("demand_date", var_name="sku", value_name="quantity")

    tables = {
        "items": pd.DataFrame([_COSTS | {"sku": k} | v for k, v in (selling | unsold).items()]),
        "demand_history": demand[demand["quantity"] != 0],
        "lead_time_history": pd.DataFrame(
            [
                ("ODD-RECEIPT", _SUPPLIER, days[-50], days[-56]),
                ("ODD-OVERDUE", _SUPPLIER, days[-120], pd.NaT),
            ],
            columns=["sku", "supplier", "ordered_on", "received_on"],
        ),
        "demand_exclusions": pd.DataFrame(
            [
                ("ODD-STOCKOUT", stockout[0], stockout[-1], "stock-out"),
                ("ODD-PROMOTION", promotion[0], promotion[-1], "promotion"),
                ("ODD-PROMOTION", next_promotion[0], next_promotion[-1], "promotion"),
            ],
            columns=["sku", "starts_on", "ends_on", "reason"],
        ),
        "policy_overrides": pd.DataFrame(
            [("ODD-PINNED", np.nan, 500, "Contract quantity", days[-1] + pd.Timedelta(days=180))],
            columns=["sku", "reorder_point", "order_quantity", "reason", "expires_on"],
        ),
    }
    return {name: table.assign(location=MAIN_SITE) for name, table in tables.items()}
