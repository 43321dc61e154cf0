from collections import Counter

import numpy as np
import pytest

from rq_engine.warehouse.reading.daily import daily_demand
from rq_engine.warehouse.reading.extract import keys_with_demand
from rq_engine.warehouse.reading.mapping import find_relations
from tests.shop import day

SKUS = ["A", "B", "C", "D", "E", "F"]


@pytest.fixture
def lines(shop):
    """Invoice lines: each item has a stretch of days, some several lines a day, some unreadable."""
    rng, rows = np.random.default_rng(3), []
    for sku in SKUS:
        for location in ("", "north"):
            newest = int(rng.integers(0, 25))
            for back in rng.integers(newest, newest + 12, size=rng.integers(1, 25)).tolist():
                quantity = rng.choice([0, 2, -2, 5, 0.25, 1e13, np.nan])
                rows.append((sku, location, day(back), float(quantity)))
    rows += [("F", "around", day(back), 1.0) for back in (0, 40)]
    names = ("sku", "location", "demand_date", "quantity")
    shop.add("demand_history", *(dict(zip(names, row, strict=True)) for row in rows))
    return rows


def test_daily_sums_and_unreadable_rows_equal_a_plain_count(shop, lines):
    sums, unreadable = Counter(), Counter()
    for sku, location, date, quantity in lines:
        if sku != "B" and day(25) <= date <= day(5):
            is_readable = abs(quantity) < 1e13
            sums[sku, location, date] += quantity if is_readable else 0
            unreadable[sku, location, date] += not is_readable
    wanted = {at: (sums[at], unreadable[at]) for at in sums if sums[at] or unreadable[at]}
    assert max(unreadable.values()) > 1

    demand = find_relations(shop.settings())["demand"]
    keys, rows = daily_demand(demand, [sku for sku in SKUS if sku != "B"], day(25), day(5))
    found = {
        (*keys[row.item], row.demand_date.date()): (row.quantity, row.unreadable_rows)
        for row in rows.itertuples()
    }
    assert (found, len(rows)) == (wanted, len(wanted))


def test_an_item_is_found_only_if_it_has_a_row_in_the_window(shop, lines):
    demand = find_relations(shop.settings())["demand"]
    for oldest, newest in ((50, 0), (8, 0), (20, 14), (30, 30), (60, 45)):
        wanted = {row[:2] for row in lines if day(oldest) <= row[2] <= day(newest)}
        assert keys_with_demand(demand, None, day(oldest), day(newest)) == wanted
