from concurrent.futures import ThreadPoolExecutor
from datetime import date

import pytest
from sqlalchemy import Table, select

from rq_engine.common.errors import RqError
from rq_engine.domain.inputs import INPUTS
from rq_engine.warehouse.loading import Loaded, load_rows
from rq_engine.warehouse.schema.tables import metadata
from tests.files.reading_helpers import HEADER, read


def load(warehouse, text, name="demand", location=None, **options):
    reading = read(text, name, location=location)
    assert reading.left_out.empty
    return load_rows(warehouse, name, reading.rows, withdrawn=reading.withdrawn, **options)


def stored(warehouse, name, *columns):
    table = metadata.tables[INPUTS[name].table]
    with warehouse.read() as connection:
        rows = connection.execute(select(*(table.c[column] for column in columns)))
        return sorted(map(tuple, rows), key=str)


def sales(sku, *days):
    """One unit on each of these days of January; a day may carry a time."""
    return "".join(f"{sku},2025-01-{day:0>2},1\n" for day in days)


def sold_days(warehouse, sku="A", location=""):
    rows = stored(warehouse, "demand", "sku", "location", "demand_date")
    return sorted(day.day for *item, day in rows if item == [sku, location])


def test_identical_rows_both_count_and_the_same_file_counts_once(warehouse):
    text = HEADER + sales("A", 1, 1, 2)
    assert load(warehouse, text) == Loaded(replaced=0, vanished=0)
    assert load(warehouse, text) == Loaded(replaced=3, vanished=0)
    assert sold_days(warehouse) == [1, 1, 2]


def test_next_weeks_export_replaces_the_overlap_and_its_vanished_rows(warehouse):
    load(warehouse, HEADER + sales("A", 1, 2, 3, 3, 4))
    assert load(warehouse, HEADER + sales("A", 2, 3, 5)) == Loaded(replaced=4, vanished=1)
    assert sold_days(warehouse) == [1, 2, 3, 5]


def test_files_for_other_items_or_locations_erase_nothing(warehouse):
    load(warehouse, HEADER + sales("A", 2))
    load(warehouse, HEADER + sales("a", 1, 3))
    load(warehouse, HEADER + sales("A", 1, 3), location="North")
    assert sold_days(warehouse) == [2]
    assert sold_days(warehouse, "a") == sold_days(warehouse, "A", "North") == [1, 3]


@pytest.mark.parametrize(("end", "start"), [(3, 3), (3, 2), (4, 1), (2, 0)])
@pytest.mark.parametrize("newest_first", [False, True])
def test_exports_that_end_or_begin_mid_day_add_up(warehouse, end, start, newest_first):
    moments = ["01 15:00", "02 08:00", "02 11:00", "02 16:00", "03 09:00"]
    exports = [moments[:end], moments[start:]]
    for export in exports[:: -1 if newest_first else 1]:
        load(warehouse, HEADER + sales("A", *export))
    assert sold_days(warehouse) == [1, 2, 2, 2, 3]


def test_daily_totals_and_timed_lines_replace_each_other(warehouse):
    for days in (["02"], ["02 08:00", "02 09:00"], ["02"]):
        load(warehouse, HEADER + sales("A", *days))
        assert len(sold_days(warehouse)) == len(days)


def test_a_stray_date_does_not_erase_the_weeks_between(warehouse):
    load(warehouse, HEADER + sales("A", *range(1, 21)))
    stray = HEADER + sales("A", 2, 21, 22)
    with pytest.raises(RqError, match=r"18 stored rows.*--replace rows"):
        load(warehouse, stray)
    assert sold_days(warehouse) == list(range(1, 21))
    load(warehouse, stray, replace="rows")
    assert sold_days(warehouse) == list(range(1, 23))
    load(warehouse, stray, replace="items")
    assert sold_days(warehouse) == [1, 2, 21, 22]


def test_replace_all_removes_unlisted_items_in_the_period_and_location_only(warehouse):
    load(warehouse, HEADER + sales("B", 1, 2))
    load(warehouse, HEADER + sales("B", 2), location="North")
    load(warehouse, HEADER + sales("A", 2), replace="all")
    assert sold_days(warehouse, "B") == [1]
    assert sold_days(warehouse, "B", "North") == [2]


def test_an_open_order_is_later_received_and_other_orders_stay(warehouse):
    header = "sku,supplier,ordered_on,received_on\n"
    orders = "A,S,2025-01-01,\nA,T,2025-01-01,2025-01-02\nA,S,2025-01-05,2025-01-06\n"
    load(warehouse, header + orders, "lead_times")
    for _ in range(2):
        receipts = "A,S,2025-01-01,2025-01-09\nA,S,2025-01-07,2025-01-08\n"
        load(warehouse, header + receipts, "lead_times")
    received = stored(warehouse, "lead_times", "received_on")
    assert [day.day for (day,) in received] == [2, 6, 8, 9]


def test_items_take_only_the_columns_that_the_file_has(warehouse):
    load(warehouse, "sku,description,unit_cost,pack_size\nA,Bolt,1,12\nB,Nut,2,6\n", "items")
    assert load(warehouse, "sku,unit_cost,pack_size\nA,1.5,\nC,3,4\n", "items").replaced == 1
    columns = ("sku", "description", "unit_cost", "pack_size")
    expected = [("A", "Bolt", 1.5, None), ("B", "Nut", 2, 6), ("C", None, 3, 4)]
    assert stored(warehouse, "items", *columns) == expected
    load(warehouse, "sku\nB\n", "items", replace="all")
    assert stored(warehouse, "items", *columns) == [expected[1]]


def test_a_corrected_in_stock_table_withdraws_only_its_stock_outs(warehouse):
    planned = "sku,from,to,reason\nA,2025-01-06,2025-01-08,promotion\n,2025-01-01,2025-01-01,\n"
    load(warehouse, planned, "exclusions")
    load(warehouse, planned, "exclusions")
    load(warehouse, "sku,date,in_stock\nA,2025-01-06,no\nA,2025-01-13,no\n", "exclusions")
    load(warehouse, "sku,date,in_stock\nA,2025-01-06,yes\n", "exclusions")
    assert stored(warehouse, "exclusions", "sku", "starts_on", "reason") == [
        ("A", date(2025, 1, 13), "stock-out"),
        ("A", date(2025, 1, 6), "promotion"),
        (None, date(2025, 1, 1), None),
    ]


def test_a_new_pin_or_pool_takes_the_old_ones_place(warehouse):
    load(warehouse, "sku,reorder_point\nA,10\n", "overrides")
    load(warehouse, "sku,order_quantity\nA,50\n", "overrides")
    assert stored(warehouse, "overrides", "reorder_point", "order_quantity") == [(None, 50)]
    load(warehouse, "pool,capacity\nCage,10\nYard,99\n", "pools")
    load(warehouse, "pool,capacity\nCage,20\n", "pools")
    assert stored(warehouse, "pools", "storage_pool", "capacity") == [("Cage", 20), ("Yard", 99)]


def test_a_dry_run_or_a_failure_after_the_delete_changes_nothing(warehouse, monkeypatch):
    load(warehouse, HEADER + sales("A", 1, 2))
    assert load(warehouse, HEADER + sales("A", 1, 3), dry_run=True).replaced == 2
    with monkeypatch.context() as patch:
        patch.setattr(Table, "insert", lambda _table: 1 / 0)
        with pytest.raises(ZeroDivisionError):
            load(warehouse, HEADER + sales("A", 1, 3))
    assert sold_days(warehouse) == [1, 2]
    load(warehouse, HEADER + sales("A", 3))
    assert sold_days(warehouse) == [1, 2, 3]


def test_imports_at_once_do_not_double(warehouse):
    rows = read(HEADER + sales("A", *range(1, 31)) * 100).rows
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda _: load_rows(warehouse, "demand", rows), range(4)))
    assert sorted(result.replaced for result in results) == [0, 3_000, 3_000, 3_000]
    assert len(sold_days(warehouse)) == 3_000


def test_what_was_cancelled_since_the_last_export_goes(warehouse):
    for status in ("Open", "Cancelled"):
        load(warehouse, f"sku,date,qty,status\nA,2025-01-02,1,Paid\nB,2025-01-03,9,{status}\n")
        load(warehouse, f"sku,ordered,received,status\nA,2025-01-02,,{status}\n", "lead_times")
    assert stored(warehouse, "demand", "sku") == [("A",)]
    assert stored(warehouse, "lead_times", "sku") == []


def test_part_deliveries_survive_from_file_to_file(warehouse):
    def receive(*rows):
        text = "sku,ordered_on,order_id,received_on,quantity\n"
        load(warehouse, text + "".join(f"A,2025-01-01,{row}\n" for row in rows), "lead_times")
        return stored(warehouse, "lead_times", "order_id", "quantity")

    receive("P1,,", "P2,,")
    twins = ["P1,2025-01-05,40"] * 2
    assert receive(*twins) == receive(*twins) == [("P1", 40), ("P1", 40), ("P2", None)]
    assert receive("P1,2025-01-12,20") == [("P1", 20), ("P1", 40), ("P1", 40), ("P2", None)]
    corrected = receive("P1,2025-01-04,80", "P1,2025-01-12,25")
    assert corrected == [("P1", 25), ("P1", 80), ("P2", None)]


def test_a_stock_file_is_a_snapshot_of_its_locations(warehouse):
    everything = "sku,on_hand\n" + "".join(f"{sku},1\n" for sku in "ABCDEFGH")
    load(warehouse, everything, "stock")
    load(warehouse, "sku,on_hand\nH,3\n", "stock", location="North")
    with pytest.raises(RqError, match=r"lacks 7 items.*--replace rows"):
        load(warehouse, "sku,on_hand\nA,2\n", "stock")
    assert load(warehouse, "sku,on_hand\nA,2\n", "stock", replace="rows") == Loaded(1, 0)
    assert load(warehouse, everything.removesuffix("H,1\n"), "stock") == Loaded(8, 1)
    assert stored(warehouse, "stock", "sku", "location")[-2:] == [("G", ""), ("H", "North")]


def test_price_breaks_are_replaced_as_a_set_and_suppliers_one_by_one(warehouse):
    load(warehouse, "sku,min_quantity,unit_cost\nA,1,5\nA,100,4\nB,1,2\n", "prices")
    load(warehouse, "sku,min_quantity,unit_cost\nA,50,4.5\n", "prices")
    assert stored(warehouse, "prices", "sku", "min_quantity") == [("A", 50), ("B", 1)]
    load(warehouse, "Vendor,Minimum order (EUR)\nS,€500\nT,100\n", "suppliers")
    load(warehouse, "supplier\nS\nU\n", "suppliers", replace="items")
    terms = stored(warehouse, "suppliers", "supplier", "min_order_value")
    assert terms == [("S", 500), ("T", 100), ("U", None)]
    load(warehouse, "supplier\nT\n", "suppliers", replace="all")
    assert stored(warehouse, "suppliers", "supplier") == [("T",)]


def test_forecasts_that_one_file_would_keep_side_by_side_do_not_replace_each_other(warehouse):
    header = "sku,from,to,quantity,factor,reason\n"
    rows = [
        "A,2025-03-01,2025-03-07,,2,promotion",
        "A,2025-03-01,2025-03-31,300,,",
        "A,2025-03-01,2025-03-07,70,,",
    ]
    for row in rows:
        assert load(warehouse, header + row, "forecasts").replaced == 0
    one_by_one = stored(warehouse, "forecasts", "quantity", "factor")
    assert one_by_one == [(300, None), (70, None), (None, 2)]
    assert load(warehouse, header + "\n".join(rows), "forecasts") == Loaded(replaced=3, vanished=0)
    assert stored(warehouse, "forecasts", "quantity", "factor") == one_by_one


def test_a_forecast_replaces_those_of_its_item_or_category_that_it_revises(warehouse):
    header = "sku,category,from,to,factor\n"
    old = ["A,,2025-03-01,2025-03-31,2", ",X,2025-03-01,2025-03-31,3", ",Y,2025-03-01,2025-03-31,4"]
    load(warehouse, header + "\n".join(old), "forecasts")
    load(warehouse, header + ",X,2025-03-01,2025-03-31,5", "forecasts")
    assert stored(warehouse, "forecasts", "factor") == [(2,), (4,), (5,)]
    load(warehouse, header + ",X,2025-04-01,2025-04-15,6", "forecasts", replace="items")
    assert stored(warehouse, "forecasts", "factor") == [(2,), (4,), (6,)]
