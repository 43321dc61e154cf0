"""The worked example of Singha, Buddhakulsomsiri and Parthanadee (2017) as warehouse rows.

The costs, the storage space and the lead times are the paper's. Its demand history is unpublished,
so `paper_example.csv` is a synthetic stand-in fitted to the figures that the paper prints.
"""

from importlib.resources import files

import numpy as np
import pandas as pd

PAPER_SKU = "PAPER-EXAMPLE"
_SUPPLIER = "Example Supplier"
_RECEIPTS_BY_LEAD_TIME = {1: 365, 2: 234, 3: 257, 4: 144}


def paper_tables(last_day: pd.Timestamp, rng: np.random.Generator) -> dict[str, pd.DataFrame]:
    """The example's item, its 730 days of demand ending on `last_day`, and 1,000 receipts."""
    key = {"sku": PAPER_SKU, "location": ""}
    with files(__package__).joinpath("paper_example.csv").open() as file:
        quantity = pd.read_csv(file)["quantity"].to_numpy()
    days = pd.date_range(end=last_day, periods=len(quantity))
    lead_times = np.repeat(list(_RECEIPTS_BY_LEAD_TIME), list(_RECEIPTS_BY_LEAD_TIME.values()))
    ordered_on = days[rng.integers(0, len(days) - lead_times)]
    item = {
        "description": "Worked example of Singha et al. (2017)",
        "supplier": _SUPPLIER,
        "is_active": True,
        "ordering_cost": 12.55,
        "holding_cost_per_day": 0.012,
        "shortage_cost": 4.0,
        "overflow_cost_per_day": 0.104,
        "storage_capacity": 3300.0,
        "review": "periodic",
        "stockout": "backlog",
    }
    receipts = {
        "supplier": _SUPPLIER,
        "ordered_on": ordered_on,
        "received_on": ordered_on + pd.to_timedelta(lead_times, unit="D"),
    }
    return {
        "items": pd.DataFrame([key | item]),
        "demand_history": pd.DataFrame({**key, "demand_date": days, "quantity": quantity}),
        "lead_time_history": pd.DataFrame({**key, **receipts}),
    }
