"""Policies written as rows, so that nothing has to be solved, and stock to go with them."""

from datetime import UTC, datetime


def publish(shop, **items):
    """Unless said otherwise: R 50 and Q 100, 10 a day, at 2 each from Acme."""
    usual = {"review": "periodic", "stockout": "backlog", "is_recommended": True, "run_id": 1}
    usual |= {"reorder_point": 50, "order_quantity": 100, "unit_cost": 2.0, "supplier": "Acme"}
    usual |= {"forecast_demand_per_day": 10.0, "mean_demand_per_day": 10.0}
    usual |= {"lead_time_mean_days": 3.0, "location": ""}
    usual |= {"is_stale": False, "needs_review": False, "computed_at": datetime.now(UTC)}
    rows = [
        usual | {"sku": sku, "expected_on_hand_units": 70.0} | own for sku, own in items.items()
    ]
    for row in rows:
        row |= {f"{name}_exact": row[name] for name in ("reorder_point", "order_quantity")}
    shop.add("policies", *rows)


def stock(shop, **items):
    rows = (own if isinstance(own, dict) else {"on_hand": own} for own in items.values())
    shop.add("stock_levels", *({"sku": sku, **row} for sku, row in zip(items, rows, strict=True)))
