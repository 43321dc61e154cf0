"""The recipes of docs/importing.md, run as they are written on made-up exports of each system."""

import re
import shlex
from pathlib import Path

import pytest

from rq_engine.cli import importing
from tests.files.reading_helpers import as_csv, as_xlsx, cells_of, read, shuffled, sold, table

PAGE = (Path(__file__).parents[2] / "docs/importing.md").read_text()
RECIPES = re.findall(r"\| `(\w+ \w+\.(?:csv|txt|xlsx)[^`]*)` \|\n", PAGE)
PARTS = (
    "Part No,Description,Lead time,Price,JAN24,FEB24,Total / ,,(months),(Euro),,,"
    " / A1,Seal,12,2.5,3,2,5 / B2,Pump,0,90,0,1,1 / ,,,,3,3,6"
)
EXPORTS = {
    "till.csv": "Date,Time,Receipt,Item,Void,Payment type / "
    + "2025-03-14,09:12,1,A1,N,Cash / " * 5
    + "2025-03-14,09:30,2,B2,Y,Card / 2025-03-14,09:31,3,B2,N,Transfer",
    "orders_export.csv": "Name,Financial Status,Fulfillment Status,Total,Created at,"
    "Lineitem quantity,Lineitem name,Lineitem sku,Lineitem fulfillment status,Cancelled at,Location"
    " / #1,paid,fulfilled,40,2025-03-13 09:00:00 -0400,2,Mug,A1,fulfilled,,"
    " / #1,,,,2025-03-13 09:00:00 -0400,1,Jug,B2,fulfilled,,"
    " / #1,,,,2025-03-13 09:00:00 -0400,3,Gift wrap,,fulfilled,,"
    " / #2,refunded,unfulfilled,900,2025-03-14 09:00:00 -0400,50,Mug,A1,pending,"
    "2025-03-14 10:00:00 -0400, / #2,,,,2025-03-14 09:00:00 -0400,40,Jug,B2,pending,,"
    " / #3,pending,unfulfilled,30,2025-03-14 11:00:00 -0400,3,Mug,A1,pending,,",
    "products_export.csv": "Handle,Title,Vendor,Type,Variant SKU,Variant Price,Image Src,"
    "Cost per item,Status / mug,Mug,Acme,Cups,A1,9,a.jpg,3,active / mug,,,,A2,9,,4,"
    " / mug,,,,,,b.jpg,, / jug,Jug,Bolt,,B1,9,,5,archived / jug,,,,B2,9,,6,",
    "inventory_export.csv": "Handle,Title,SKU,Location,Bin name,Incoming (not editable),"
    "Committed (not editable),Available (not editable),On hand (current),On hand (new)"
    " / mug,Mug,A1,Shop,,12,2,3,5, / mug,Mug,A1,Depot,," + "not stocked," * 4,
    "all_orders.txt": "amazon-order-id,purchase-date,last-updated-date,order-status,"
    "fulfillment-channel,product-name,sku,asin,item-status,quantity,item-price,ship-state"
    " / 1-1,2025-03-13T10:00Z,2025-03-15T10:00Z,Shipped,Amazon,Mug,A1,X,Shipped,5,9,IN"
    " / 1-2,2025-03-13T11:00Z,2025-03-15T10:00Z,Cancelled,Amazon,Mug,A1,X,,7,,OR"
    " / 1-3,2025-03-14T11:00Z,2025-03-15T10:00Z,Pending,Merchant,Jug,B2,Y,Unshipped,1,4,CA",
    "EtsySoldOrderItems.csv": "Sale Date,Item Name,Quantity,Price,Item Total,Transaction ID,"
    "Date Paid,Date Shipped,Ship State,Order ID,Order Type,Listings Type,Payment Type,SKU"
    " / 03/04/25,Mug,5,9,45,1,03/04/2025,03/05/2025,NY,7,online,listing,online_cc,A1"
    " / 03/05/25,Jug,1,4,4,2,03/05/2025,,TX,8,inperson,listing,cash,B2",
    "sales_by_item.xlsx": ",,Type,Date,Num,Memo,Name,Qty,Amount,Balance / Inventory,,,,,,,,,"
    " / ,A1 (Blue mug),,,,,,,, / ,,Invoice,03/04/2025,1,Blue mug,Ann,4,36,36"
    " / ,,Sales Receipt,03/05/2025,2,Blue mug,Bo,2,18,54"
    " / ,,Credit Memo,03/06/2025,3,Blue mug,Bo,-1,-9,45 / ,Total A1 (Blue mug),,,,,,5,45,45"
    " / ,B2,,,,,,,, / ,,Invoice,03/04/2025,1,Jug,Ann,1,4,4 / ,Total B2,,,,,,1,4,4"
    " / Total Inventory,,,,,,,6,49,49 / TOTAL,,,,,,,6,49,49",
    "mb51.xlsx": "Material,Plant,Storage Location,Movement Type,Movement Type Text,"
    "Material Document,Posting Date,Document Date,Qty in unit of entry,Unit of Entry"
    " / A1,1000,0001,101,GR goods receipt,51,2025-03-03,2025-03-03,500,PC"
    " / A1,1000,0001,261,GI for order,52,2025-03-04,2025-03-04,-7,PC"
    " / A1,1000,0001,262,RE for order,53,2025-03-05,2025-03-05,2,PC"
    " / A1,1000,0002,311,TF trfr within plant,54,2025-03-05,2025-03-05,-90,PC"
    " / B2,1000,0001,601,GD goods issue:delvy,55,2025-03-06,2025-03-06,-1,PC / ,,,,,,,,404,PC",
    "moves.xlsx": "Date,Reference,Product,Product/Internal Reference,From,To,Quantity,Unit,Status"
    " / 2025-03-03 08:00:00,WH/IN/00001,[A1] Mug,A1,Partners/Vendors,WH/Stock,500,Units,Done"
    " / 2025-03-04 08:00:00,WH/OUT/00001,[A1] Mug,A1,WH/Stock,Partners/Customers,5,Units,Done"
    " / 2025-03-04 09:00:00,WH/OUT/00002,[A1] Mug,A1,WH/Stock,Partners/Customers,8,Units,Cancelled"
    " / 2025-03-05 08:00:00,WH/POS/00001,[B2] Jug,B2,WH/Stock,Partners/Customers,1,Units,Done",
    "parts.xlsx": PARTS,
}  # fmt: skip
EXPECTED = {
    "items products_export.csv": (
        ("sku", "description", "supplier", "unit_cost", "is_active"),
        [
            *[("A1", "Mug", "Acme", 3, None), ("A2", "Mug", "Acme", 4, None)],
            *[("B1", "Jug", "Bolt", 5, False), ("B2", "Jug", "Bolt", 6, False)],
        ],
    ),
    "stock inventory_export.csv": (
        ("location", "on_hand", "on_order", "backordered"),
        [("Shop", 5, 12, 2)],
    ),
    "items parts.xlsx": (("lead_time_days", "unit_cost"), [(0, 90), (365, 2.5)]),
}


def test_each_export_has_its_recipe():
    assert {recipe.split()[1] for recipe in RECIPES} == set(EXPORTS)


@pytest.mark.parametrize("recipe", RECIPES, ids=lambda recipe: "-".join(recipe.split()[:2]))
@pytest.mark.parametrize("is_shuffled", [False, True])
def test_a_recipe_gives_the_right_rows(recipe, is_shuffled):
    kind, file, *_ = arguments = shlex.split(recipe.replace("\\|", "|"))
    given = importing.command.make_context("import", arguments).params
    options = {name: given[name] for name in ("columns", "where", "date_order")}
    rows = shuffled(cells_of(EXPORTS[file]), 2) if is_shuffled else cells_of(EXPORTS[file])
    content = as_xlsx(rows) if "xlsx" in file else as_csv(rows, "\t" if "txt" in file else ",")
    reading = read(content, kind, **options)
    if kind == "demand":
        assert sold(reading) == {"A1": 5, "B2": 1}
    else:
        columns, expected = EXPECTED[f"{kind} {file}"]
        assert table(reading, *columns) == expected
        assert reading.left_out.empty
    assert all(warning.startswith("Left out") for warning in reading.log.warnings)
