"""What was demanded and delivered."""

from rq_engine.domain.dimensions import UNITS
from rq_engine.domain.inputs.fields import LOCATION, SKU, Field, needed
from rq_engine.domain.inputs.row_rules import RowRule, in_order
from rq_engine.domain.inputs.shape import InputShape
from rq_engine.domain.limits import MAX_LEAD_TIME_DAYS

DEMAND = InputShape(
    "demand",
    "demand_history",
    "Demand; several rows a day are allowed.",
    (
        SKU,
        LOCATION,
        needed(
            "demand_date",
            "date",
            "The day of the demand.",
            aliases="""date datum fecha data ds วันที่ 日付 日期 날짜 дата | invoicedate salesdate
                saledate dateofsale datesold orderdate purchasedate transactiondate
                transdate txndate postingdate pstngdate shipdate shipmentdate shippeddate
                deliverydate issuedate documentdate docdate billingdate timestamp datetime
                soldat soldon createdat belegdatum buchungsdatum rechnungsdatum | day
                weekstart weekstarting weekending weekcommencing | week weekno weeknumber
                yearweek | month yearmonth period monat mois mes""",
        ),
        Field(
            "quantity",
            "number",
            "Units demanded; negative for a cancellation or return.",
            UNITS,
            is_required=True,
            aliases="""qty quantitysold qtysold soldqty soldquantity unitssold salesqty
                salesquantity salesunits demand demandqty demandquantity orderqty
                orderquantity orderedqty qtyordered quantityordered qtyshipped shippedqty
                quantityshipped unitsshipped invoicedqty qtyinvoiced qtydelivered
                deliveredqty qtyissued issuedqty quantitypurchased lineitemquantity menge
                anzahl cantidad quantite qte quantita qta quantidade aantal antal จำนวน 数量
                수량 количество | units pieces pcs unidades usage consumption sold absatz
                verbrauch | sales y | quantitydone qtydone qtyinunitofentry
                quantityinunitofentry qtyinune netquantity""",
        ),
    ),
    key=("sku", "location", "demand_date"),
    is_unique=False,
    indexes=(("item", "sku", "location", "demand_date", "quantity"), ("date", "demand_date")),
    replace="items",
    period="demand_date",
    amounts=("quantity",),
    takes_expectations=True,
    is_history=True,
    may_be_cancelled=True,
    wide=("demand_date", "quantity"),
)

_PLAUSIBLE_LEAD_TIME = RowRule(
    f"a lead time is at most {MAX_LEAD_TIME_DAYS} days",
    ("ordered_on", "received_on"),
    lambda ordered, received: (received - ordered).dt.days > MAX_LEAD_TIME_DAYS,
    lambda ordered, received: (
        f"a lead time of {(received - ordered).days:,} days is beyond "
        f"the limit of {MAX_LEAD_TIME_DAYS:,}"
    ),
)
LEAD_TIMES = InputShape(
    "lead_times",
    "lead_time_history",
    "Purchase orders and their receipts.",
    (
        SKU,
        LOCATION,
        Field("supplier", "text", "Who delivered; empty: the item's supplier."),
        needed(
            "ordered_on",
            "date",
            "The day the order was placed.",
            aliases="""orderdate dateordered orderedat ordereddate podate purchasedate
                purchaseorderdate placedon orderplaced bestelldatum datedecommande datecommande
                fechapedido fechadepedido besteldatum | ordered | date""",
        ),
        Field(
            "received_on",
            "date",
            "The day it arrived; empty: still open.",
            is_required=True,
            is_expected=True,
            aliases="""receiptdate receiveddate receivedate datereceived receivedat
                goodsreceiptdate grdate grndate actualdeliverydate wareneingang
                wareneingangsdatum datedereception datereception fecharecepcion fechaderecepcion
                ontvangstdatum | deliveredon delivereddate datedelivered arrivaldate | received
                delivered deliverydate lieferdatum""",
        ),
        Field(
            "order_id",
            "text",
            "The order's number, which its part deliveries share.",
            is_guess=True,
            aliases="""ponumber pono ponr poid purchaseorderno purchaseordernumber
                purchaseorderid bestellnummer purchasingdocument | ordernumber orderno ordernr
                orderreference purchaseorder po""",
        ),
        Field(
            "quantity",
            "number",
            "Units received on this row.",
            UNITS,
            is_guess=True,
            aliases="""quantityreceived qtyreceived receivedquantity receivedqty unitsreceived
                receiptqty receiptquantity grquantity grqty deliveredquantity deliveredqty
                quantitydelivered qtydelivered liefermenge geliefertemenge quantiterecue
                cantidadrecibida | quantity qty""",
        ),
        Field(
            "requested_on",
            "date",
            "The delivery date that was asked for.",
            is_guess=True,
            aliases="""requesteddate daterequested requesteddeliverydate requestedreceiptdate
                requireddate needbydate wunschtermin""",
        ),
    ),
    key=("sku", "location", "ordered_on"),
    is_unique=False,
    indexes=(("item", "sku", "location"), ("supplier", "supplier", "ordered_on", "received_on")),
    rules=(in_order("ordered_on", "received_on"), _PLAUSIBLE_LEAD_TIME),
    takes_expectations=True,
    is_history=True,
    may_be_cancelled=True,
)

SHAPES = DEMAND, LEAD_TIMES
