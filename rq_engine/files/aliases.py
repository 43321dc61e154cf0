"""The headers that other systems give our columns.

Each column has ranks of names, separated by `|`. Our own name beats them all, and an earlier rank
beats a later one: beside "Item No", a column "Item" is likely the description. Names that leave a
unit open, such as "holding cost" or "amount", are absent on purpose.
"""

import re
import unicodedata
from functools import lru_cache

_ALIASES = {
    "sku": """
        stockcode skucode skuid skuno skunumber itemcode itemno itemnr itemnumber itemid
        productcode productno productnumber productid partno partnumber partcode materialnumber
        materialno matnr articleno articlenumber articlecode artikelnummer artikelnr artnr uniqueid
        codearticle รหัสสินค้า | item product article material part artikel articulo produit producto
        | code""",
    "location": """
        locationcode locationid warehouse warehousecode warehouseid whs site siteid plant branch
        depot store storeid storecode lager""",
    "description": """
        itemdescription productdescription desc bezeichnung | itemname productname name""",
    "supplier": """
        supplierid suppliercode vendorid vendorcode | vendor lieferant | suppliername vendorname""",
    "demand_date": """
        date datum fecha ds วันที่ | invoicedate salesdate saledate orderdate transactiondate
        postingdate shipdate issuedate documentdate timestamp datetime soldat soldon createdat
        | day weekstart weekstarting weekending | week month period""",
    "quantity": """
        qty quantitysold qtysold soldqty soldquantity unitssold salesqty salesquantity demand
        demandqty demandquantity orderqty orderquantity orderedqty qtyordered quantityordered
        qtyshipped shippedqty quantityshipped invoicedqty menge anzahl cantidad quantite จำนวน
        | units usage consumption sold | sales y""",
    "ordered_on": """
        orderdate dateordered ordered orderedat ordereddate podate purchasedate purchaseorderdate
        placedon bestelldatum""",
    "received_on": """
        receiptdate receiveddate receivedate datereceived received receivedat goodsreceiptdate
        grdate grndate wareneingang | delivered deliveredon delivereddate deliverydate arrivaldate
        lieferdatum""",
    "starts_on": "start startdate starts from fromdate datefrom validfrom firstday | date day week",
    "ends_on": "end enddate ends to todate dateto validto until lastday",
    "in_stock": "isinstock available",
    "reason": "cause | comment note notes",
    "expires_on": "expires expiry expirydate expirationdate validuntil validto until enddate",
    "reorder_point": "rop reorderlevel | r",
    "order_quantity": "orderqty reorderquantity reorderqty | q",
    "is_active": "active",
    "unit_cost": "costprice purchaseprice standardcost costperunit | cost",
    "ordering_cost": "ordercost costperorder setupcost",
    "holding_cost_per_day": "dailyholdingcost carryingcostperday",
    "shortage_cost": "stockoutcost",
    "overflow_cost_per_day": "dailyoverflowcost",
    "storage_capacity": "| capacity",
    "lead_time_days": "leadtimeindays leaddays quotedleadtime | leadtime",
    "expected_daily_demand": "dailydemand",
    "review_period_days": "reviewdays",
    "pack_size": "casepack casesize packqty packquantity ordermultiple",
    "min_order_quantity": "moq minorderqty minimumorderquantity minimumorderqty minimumorder",
    "max_order_quantity": "maxorderqty maximumorderquantity maximumorderqty maximumorder",
    "target_fill_rate": "fillratetarget | fillrate",
    "target_cycle_service_level": "cycleservicelevel",
    "storage_pool": "pool poolname",
    "current_reorder_point": "currentrop | reorderpoint reorderlevel rop",
    "current_order_quantity": "currentorderqty | orderquantity orderqty reorderquantity reorderqty",
    "capacity": "storagecapacity poolcapacity",
}
_PLAIN_UNIT = re.compile(r"[(\[]\s*(pcs|pieces|units?|ea|each|usd|eur|gbp|thb|utc)\.?\s*[)\]]")


@lru_cache(maxsize=50_000)
def simplified(header: str) -> str:
    """A header without case, accents, punctuation or a unit that changes nothing."""
    text = _PLAIN_UNIT.sub("", unicodedata.normalize("NFKD", header).casefold())
    return "".join(filter(str.isalnum, text.replace("#", "no")))


@lru_cache
def ranks(column: str) -> dict[str, int]:
    """The simplified headers that can mean `column`; the lowest rank is the surest."""
    groups = [column, *_ALIASES.get(column, "").split("|")]
    return {simplified(name): rank for rank, group in enumerate(groups) for name in group.split()}
