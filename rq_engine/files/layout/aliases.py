"""The headers that other systems give our columns.

Each column has ranks of names, separated by `|`. Our own name beats them all, and an earlier rank
beats a later one: beside "Item No", a column "Item" is likely the description. Names that leave a
unit open, such as "holding cost" or "amount", are absent on purpose. A name that holds in one
input only stands under `input.column`.
"""

import re
import unicodedata
from functools import lru_cache

from rq_engine.files.values.units import without_time_unit

_ALIASES = {
    "sku": """
        stockcode skucode skuid skuno skunumber itemcode itemno itemnr itemnumber itemid itemsku
        productcode productno productnumber productid productsku partno partnumber partcode partid
        materialnumber materialno materialcode materialid matnr articleno articlenumber articlecode
        articleid artikelnummer artikelnr artikelcode artnr uniqueid lineitemsku variantsku
        internalreference productinternalreference codearticle codeproduit codicearticolo
        codigoarticulo codigoproducto รหัสสินค้า 商品コード 商品编码 物料编码 품목코드 артикул
        | item product article material part artikel articulo articolo produit producto produto
        prodotto | code codigo codice reference referencia | rowlabels
        | sellersku merchantsku productservice""",
    "location": """
        locationcode locationid warehouse warehousecode warehouseid whs whse site siteid plant
        branch depot store storeid storecode storeno lager werk standort filiale entrepot almacen
        magazzino magazijn | locationname warehousename storename""",
    "description": """
        itemdescription productdescription materialdescription desc bezeichnung beschreibung
        designation descripcion descrizione omschrijving | itemname productname name""",
    "supplier": """
        supplierid suppliercode supplierno suppliernumber vendorid vendorcode vendorno vendornumber
        | vendor lieferant fournisseur proveedor fornitore leverancier | suppliername vendorname""",
    "demand_date": """
        date datum fecha data ds วันที่ 日付 日期 날짜 дата | invoicedate salesdate saledate dateofsale
        datesold orderdate purchasedate transactiondate transdate txndate postingdate pstngdate
        shipdate shipmentdate shippeddate deliverydate issuedate documentdate docdate billingdate
        timestamp datetime soldat soldon createdat belegdatum buchungsdatum rechnungsdatum
        | day weekstart weekstarting weekending weekcommencing | week weekno weeknumber yearweek
        | month yearmonth period monat mois mes""",
    "quantity": """
        qty quantitysold qtysold soldqty soldquantity unitssold salesqty salesquantity salesunits
        demand demandqty demandquantity orderqty orderquantity orderedqty qtyordered quantityordered
        qtyshipped shippedqty quantityshipped unitsshipped invoicedqty qtyinvoiced qtydelivered
        deliveredqty qtyissued issuedqty quantitypurchased lineitemquantity menge anzahl cantidad
        quantite qte quantita qta quantidade aantal antal จำนวน 数量 수량 количество
        | units pieces pcs unidades usage consumption sold absatz verbrauch | sales y
        | quantitydone qtydone qtyinunitofentry quantityinunitofentry qtyinune netquantity""",
    "lead_times.quantity": """
        quantityreceived qtyreceived receivedquantity receivedqty unitsreceived receiptqty
        receiptquantity grquantity grqty deliveredquantity deliveredqty quantitydelivered
        qtydelivered liefermenge geliefertemenge quantiterecue cantidadrecibida | quantity qty""",
    "forecasts.quantity": """
        forecast forecastqty forecastquantity forecastunits prognose prevision pronostico yhat
        | qty units demand menge quantite cantidad""",
    "ordered_on": """
        orderdate dateordered orderedat ordereddate podate purchasedate purchaseorderdate placedon
        orderplaced bestelldatum datedecommande datecommande fechapedido fechadepedido besteldatum
        | ordered | date""",
    "received_on": """
        receiptdate receiveddate receivedate datereceived receivedat goodsreceiptdate grdate grndate
        actualdeliverydate wareneingang wareneingangsdatum datedereception datereception
        fecharecepcion fechaderecepcion ontvangstdatum | deliveredon delivereddate datedelivered
        arrivaldate | received delivered deliverydate lieferdatum""",
    "starts_on": "start startdate starts from fromdate datefrom validfrom firstday | date day week"
    "| weekstart weekstarting weekending weekcommencing month period datum fecha monat mois ds",
    "ends_on": "end enddate ends to todate dateto validto until lastday",
    "in_stock": "isinstock available | outofstock isoutofstock stockout oos soldout",
    "reason": "cause | comment note notes",
    "expires_on": "expires expiry expirydate expirationdate validuntil validto until enddate",
    "reorder_point": "rop reorderlevel | r",
    "order_quantity": "orderqty reorderquantity reorderqty | q",
    "is_active": "active",
    "unit_cost": "costprice purchaseprice standardcost costperunit | cost | costperitem",
    "prices.unit_cost": """
        costprice purchaseprice costperunit costperitem einkaufspreis | cost
        | unitprice priceperunit priceeach netprice | price preis prix precio prezzo prijs""",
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
    "category": """
        productcategory categoryname kategorie categorie categoria
        | productgroup itemgroup materialgroup warengruppe productfamily""",
    "order_id": """
        ponumber pono ponr poid purchaseorderno purchaseordernumber purchaseorderid bestellnummer
        purchasingdocument | ordernumber orderno ordernr orderreference purchaseorder po""",
    "requested_on": """
        requesteddate daterequested requesteddeliverydate requestedreceiptdate requireddate
        needbydate wunschtermin""",
    "factor": "multiplier faktor facteur",
    "on_hand": """
        qtyonhand quantityonhand onhandqty onhandquantity onhandcurrent stockonhand soh unitsinstock
        qtyinstock quantityinstock stockqty stockquantity currentstock stocklevel unrestricted
        unrestricteduse variantinventoryqty lagerbestand | stock instock inventory bestand
        existencias giacenza voorraad | quantity qty menge quantite cantidad
        | available qtyavailable availableqty quantityavailable""",
    "on_order": """
        qtyonorder quantityonorder onorderqty unitsonorder onpo qtyonpo onpurchaseorder
        qtyonpurchorder openpoqty bestellbestand | incoming incomingqty incomingnoteditable""",
    "backordered": "backorder backorders backorderqty qtybackordered onbackorder backlog ruckstand",
    "counted_on": "countdate datecounted stockdate snapshotdate asof asofdate | date datum fecha",
    "min_quantity": """
        minqty minimumquantity minimumqty fromqty fromquantity qtyfrom quantityfrom breakqty
        breakquantity quantitybreak qtybreak scalequantity staffelmenge abmenge
        | moq minorderqty minorderquantity | quantity qty menge quantite cantidad""",
    "min_order_value": """
        minimumordervalue minorderamount minimumorderamount minimumspend mov mindestbestellwert
        | minimumorder minorder""",
}
_DURATIONS = {
    "lead_time_days": """
        leadtime lt supplierleadtime vendorleadtime purchaseleadtime deliveryleadtime deliverytime
        lieferzeit planlieferzeit wiederbeschaffungszeit delai delaidelivraison plazodeentrega
        levertijd""",
    "review_period_days": "reviewperiod reviewinterval",
    "shelf_life_days": "shelflife totalshelflife haltbarkeit",
}
"""Names that count only together with a unit of time, as in "Lead time (weeks)"."""
# What other systems call "Min stock" and "Max stock" is the policy in use, not a limit on ours.
_ONLY_OUR_SPELLING = ("min_stock", "max_stock")
_MONEY_COLUMNS = ("cost", "value")
_PLAIN = re.compile(r"^sum of |[(\[]\s*(pcs|pieces|units?|ea|each|stk|kg|l|m|utc)\.?\s*[)\]]")
_CURRENCY = re.compile(r"[$€£¥฿₹]|\b(usd|eur|gbp|chf|thb)\b")


@lru_cache(maxsize=50_000)
def simplified(header: str) -> str:
    """A header without case, accents, punctuation or a unit that changes nothing.

    Every currency becomes the word money, which only a cost may end in: "Sales ($)" is no quantity.
    """
    text = _PLAIN.sub("", unicodedata.normalize("NFKD", header).casefold())
    return "".join(filter(str.isalnum, _CURRENCY.sub("money", text).replace("#", "no")))


@lru_cache
def ranks(column: str, name: str = "") -> dict[str, int]:
    """The simplified headers that can mean `column` in the input `name`; the lowest is surest."""
    groups = [column, *_ALIASES.get(f"{name}.{column}", _ALIASES.get(column, "")).split("|")]
    known = {simplified(text): rank for rank, group in enumerate(groups) for text in group.split()}
    is_money = any(word in column for word in _MONEY_COLUMNS)
    return known | {f"{text}money": rank for text, rank in known.items() if is_money}


def rank_of(header: str, column: str, name: str) -> int | None:
    """How surely `header` means `column`, if it can."""
    known = ranks(column, name)
    if column in _ONLY_OUR_SPELLING and header.lower() != column:
        return None
    rank = known.get(simplified(header))
    if rank is None and column in _DURATIONS and (bare := without_time_unit(header)) is not None:
        return max(known.values()) + 1 if simplified(bare) in _DURATIONS[column].split() else None
    return rank
