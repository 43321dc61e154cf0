"""Sales so far use up a forecast of a quantity (forecast consumption)."""

import math
from collections.abc import Sequence
from datetime import date, timedelta

import numpy as np
import pandas as pd

from rq_engine.history.forecasts import Forecast, rows_by_day
from rq_engine.history.window import Window


def known_until(window: Window) -> date:
    """The first day whose sales are unknown. Daily rows also show a period that is under way."""
    return window.edges[-1] if window.rows_are_totals else window.as_of + timedelta(1)


def has_begun(forecast: Forecast, window: Window) -> bool:
    """Whether it gives a quantity for days with known sales, and for days that are planned for."""
    is_open = forecast.starts_on < known_until(window) and forecast.ends_on >= window.edges[-1]
    return is_open and forecast.quantity is not None


def daily_sales(rows: pd.DataFrame, items: int, window: Window) -> np.ndarray:
    """A row an item, of net sales from the window's first day. Totals are spread evenly."""
    cell = rows["item"].to_numpy() * window.days + window.offsets(rows["demand_date"].to_numpy())
    sold = np.bincount(cell, rows["quantity"].to_numpy(), items * window.days)
    sold = sold.astype(float, copy=False).reshape(items, window.days)
    if window.rows_are_totals:
        edges = window.offsets(window.edges)
        rates = np.add.reduceat(sold[:, : edges[-1]], edges[:-1], axis=1) / np.diff(edges)
        sold[:, edges[0] : edges[-1]] = np.repeat(rates, np.diff(edges), axis=1)
    return sold[:, : (known_until(window) - window.first_day).days]


def sales_in(forecast: Forecast, sold: np.ndarray, window: Window) -> np.ndarray:
    """The part of a row of `daily_sales` that lies in the forecast's span."""
    start = (forecast.starts_on - window.first_day).days
    return sold[max(start, 0) : start + forecast.days]


def rate_left(
    forecast: Forecast,
    share: float,
    among: Sequence[Forecast],
    sold: np.ndarray,
    sold_by_all: float | None,
    window: Window,
) -> float:
    """What is left of an item's `share` of the quantity, over the days left; NaN if none is left.

    `sold` is its row of `daily_sales`. `sold_by_all` is what the items that share a total have sold
    in its span. Days before the window, and days that follow another row `among` the item's, are
    taken to use up their even part.
    """
    even = (forecast.quantity or 0) * share / forecast.days
    own = sales_in(forecast, sold, window)
    start = max((window.first_day - forecast.starts_on).days, 0)
    follows = rows_by_day(among, forecast.starts_on, forecast.days)[start:] == among.index(forecast)
    past, days_left = follows[: len(own)], int(follows[len(own) :].sum())
    used = (own.sum() if sold_by_all is None else sold_by_all * share) - own[~past].sum()
    return float(even * follows.sum() - used) / days_left if days_left else math.nan
