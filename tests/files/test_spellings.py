"""Every kind of input reads like its clean file, however it was saved."""

import re
from datetime import date

import pytest
from pandas.testing import assert_frame_equal

from rq_engine.domain.inputs import INPUTS
from tests.files.reading_helpers import as_csv, as_xlsx, cells_of, lines, read

CLEAN = {
    "items": "sku,supplier,unit_cost,Lead time (weeks),Discontinued / 007,Müller,2.5,1.5,no",
    "demand": "sku,date,Status,quantity / Café,2025-03-14,Paid,2.5 / 007,2025-03-04,Void,9",
    "lead_times": "sku,ordered_on,received_on,order_id,quantity,requested_on"
    " / Café,2025-03-04,2025-03-14,007,2.5,2025-03-05",
    "exclusions": "sku,starts_on,ends_on,reason / 007,2025-03-04,2025-03-14,fermé",
    "overrides": "sku,reorder_point,expires_on / Café,2.5,2025-03-14",
    "pools": "storage_pool,capacity / Kühlhaus,2.5",
    "forecasts": "category,starts_on,ends_on,factor / Café,2025-03-04,2025-03-14,1.5",
    "stock": "sku,on_hand,on_order,counted_on / Café,2.5,4,2025-03-14",
    "prices": "sku,min_quantity,unit_cost,Vendor,Valid from,Valid to"
    " / Café,1,2.5,Müller,2025-03-04,2025-03-14 / Café,100,2.25,Müller,2025-03-04,2025-03-14",
    "suppliers": "supplier,min_order_value,order_days,Order cycle (weeks),Last order date"
    " / Müller,250.5,Mon Thu,2,2025-03-14",
    "supplier_closures": "supplier,starts_on,ends_on / Müller,2025-03-04,2025-03-14",
    "open_orders": "PO,Vendor,sku,Ordered,Received,Promised date,Requested date"
    " / 007,Müller,Café,4,1.5,2025-03-04,2025-03-14",
    "customer_orders": "sku,quantity,due_on,order_id / Café,2.5,2025-03-14,007",
}
WAYS = [
    ("cp1252", ";", ",", "%d.%m.%Y"),
    ("utf-16", "\t", ".", "%m/%d/%Y"),
    ("utf-8-sig", "|", ",", "%d-%b-%y"),
    ("utf-8", ",", ",", "%Y%m%d"),
]


@pytest.mark.parametrize("name", INPUTS)
def test_other_encodings_separators_and_spellings(name):
    clean, rows = read(lines(CLEAN[name]), name), cells_of(CLEAN[name])
    assert len(clean.rows) == (2 if name == "prices" else 1)
    files = [as_xlsx(rows)]
    for encoding, separator, mark, spelling in WAYS:

        def respelled(cell, mark=mark, spelling=spelling):
            is_date = re.fullmatch(r"\d{4}-\d\d-\d\d", cell)
            return (
                date.fromisoformat(cell).strftime(spelling) if is_date else cell.replace(".", mark)
            )

        files.append(as_csv([map(respelled, row) for row in rows], separator).encode(encoding))
    for file in files:
        assert_frame_equal(read(file, name).rows, clean.rows)
