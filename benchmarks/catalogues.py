"""A public data set as a catalogue of dated series, with assumed costs.

A folder holds demand.csv.gz (sku, date, quantity; perhaps location and featured), and may hold
items.csv (costs and storage_capacity), in_stock.csv.gz (sku, date, in_stock) and start.csv (sku,
department). Where weeks or months have no row, they are unrecorded; days without one are zeros.
"""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from rq_engine import Costs
from rq_engine.model import DemandSeries, Status
from rq_engine.model.series import PERIOD_DAYS

COST_COLUMNS = ["ordering_cost", "holding_cost_per_day", "shortage_cost", "overflow_cost_per_day"]
ASSUMED_COSTS = (5.0, 2.5 / 365, 2.0, 8.7 * 2.5 / 365)
"""Those of a price of 5."""
DAYS_OF_SPACE = 23


@dataclass(frozen=True)
class Item:
    sku: str
    category: str | None
    demand: DemandSeries
    """Over the whole calendar of the data set."""
    launch: int
    featured: np.ndarray
    costs: Costs
    """Per period."""
    capacity: float | None
    """None: to be assumed from its demand."""


def _read(path: Path) -> pd.DataFrame | None:
    if not path.exists():
        return None
    rows = pd.read_csv(path, dtype={"sku": str}, keep_default_na=False)
    return rows.assign(date=pd.to_datetime(rows["date"])) if "date" in rows else rows


def read_catalogue(folder: Path) -> list[Item]:
    """The items that ever sold. A negative total counts as no demand."""
    names = "demand.csv.gz", "in_stock.csv.gz", "items.csv", "start.csv"
    rows, in_stock, terms, groups = (_read(folder / name) for name in names)
    assert rows is not None, f"{folder} has no demand.csv.gz"
    categories = {} if groups is None else groups.set_index("sku")["department"].astype(str)
    if "location" in rows:
        rows = rows.assign(product=rows["sku"], sku=rows["sku"] + " " + rows["location"])
        categories = rows.groupby("sku")["product"].first()
    table = rows.pivot_table("quantity", "sku", "date", aggfunc="sum")
    gap = table.columns.to_series().diff().dt.days.median()
    period = min(PERIOD_DAYS, key=lambda name: abs(PERIOD_DAYS[name] - gap))
    step = {"day": "D", "week": "7D", "month": "MS"}[period]
    dates = pd.date_range(table.columns[0], table.columns[-1], freq=step)
    next_day = pd.date_range(dates[-1], periods=2, freq=step)[1].date()
    table = table.reindex(columns=dates)

    def aligned(frame: pd.DataFrame | None, column: str, default: float) -> np.ndarray:
        if frame is None or column not in frame:
            return np.full(table.shape, default)
        wide = frame.astype({column: float}).pivot_table(column, "sku", "date")
        return wide.reindex_like(table).fillna(default).to_numpy()

    mask = (table.isna().to_numpy() & (period != "day")) * np.uint8(Status.EXCLUDED)
    mask[aligned(in_stock, "in_stock", 1) == 0] = Status.OUT_OF_STOCK
    units, featured = table.fillna(0).clip(lower=0).to_numpy(float), aligned(rows, "featured", 0)
    listed = {} if terms is None else terms.set_index("sku").to_dict("index")
    days, items = PERIOD_DAYS[period], []
    for at, sku in enumerate(table.index):
        own = listed.get(sku, dict(zip(COST_COLUMNS, ASSUMED_COSTS, strict=True)))
        ordering, holding, shortage, overflow = (float(own[name]) for name in COST_COLUMNS)
        if units[at].any() and holding > 0:
            series = DemandSeries(units[at], 1.0 * (mask[at] == 0), mask[at], next_day, period)
            costs = Costs(ordering, holding * days, shortage, overflow * days)
            launch, space = int(np.argmax(units[at] > 0)), own.get("storage_capacity")
            category = categories.get(sku)
            items.append(Item(sku, category, series, launch, featured[at] > 0, costs, space))
    return items
