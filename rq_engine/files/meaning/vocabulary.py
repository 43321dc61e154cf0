"""The words in which systems say what a row is. They match `words_of` a text, or its lower case."""

import re


def _any(*patterns: str) -> re.Pattern[str]:
    return re.compile("|".join(patterns))


# Headers.
STATUS = _any(r"status|statut|\b(?:estado|stato|etat|situacao|stage|zustand)\b|^state$")
MOVEMENT = _any(
    r"\b(?:movement|mvmt|mv ?t|mv ?type|mty|bwart|bw ?a|mouvement|movimiento|movimento|mutatie)\b",
    r"bewegung|^(?:direction|in out|in or out|debit credit ind\w*|d c indicator)$",
)
"""Such a column always says what kind of movement a row is."""
TYPE = _any(
    r"type$|typ$|(?:beleg|s)art$|^art$|\b(?:tipo|soort|kind|operation|action|event|transaction|reason)\b"
)
"""Such a column gives the kind of movement only if its values are known kinds."""
ROW_TYPE = _any(
    r"(?:(?:transaction|trans|txn|tx|entry|document|doc|record|line|row|posting|voucher) ?)?type",
    r"typ|tipo|belegart|buchungsart|postenart|vorgang",
)
"""Of those, the ones that deserve a warning if their values are unknown."""
BALANCE = _any(r"(?:running |stock |closing |qty )?(?:balance|saldo|solde|bestand|on hand|stock)")
DESTINATION = _any(r"^(?:to|nach|vers|(?:destination|dest|to) location|location dest id|ziel\w*)$")
OF_SOMETHING_ELSE = _any(
    r"^(?!.*\b(?:order|movement)\b).*\b(?:customer|client|buyer|member\w*|account|subscription"
    r"|marital|vendor|supplier|product|tender|category|ship state)\b",
    r"^(?:payment|item|material|ticket) (?:type|method)|^(?:previous|old) |^kunden?(?:typ|status)",
    r"\b(?:return|refund|claim|dispute|sync|e ?mail|print|quality|qc|inspection) status",
    r"zahlungsart",
)
OF_THE_BILL = _any(r"pay|invoic|bill|zahlung|rechnung")
"""Headers about payment. Their statuses do not say whether a purchase was placed or received."""
CANCELLED_FLAG = _any(
    r"(?:is |order |line )?(?:cancell?ed|void(?:ed)?|deleted|storn(?:o|iert)|annulee?|anulad[oa])"
    r"(?: at| on| date| flag| y n)?|cancell?ation date|deletion (?:indicator|flag)|cancel flag"
)
RETURNED_FLAG = _any(r"(?:is )?(?:return(?:ed)?|refund(?:ed)?|test(?: order)?)(?: flag)?")
RETIRED = _any(
    r"(?:is |item )?(?:discontinued|inactive|obsolete|archived|retired|delisted|deleted|disabled"
    r"|blocked|end of life|eol|inaktiv|gesperrt|ausgelistet|inacti[fv][oe]?|archivee?"
    r"|descatalogado|descontinuado|obsoleto|vervallen|not active|deletion)(?: flag| y n)?"
)
"""A flag's header, or a status."""
OUT_OF_STOCK = _any(r"(?:is )?(?:out ?of ?stock|stock ?out|oos|sold ?out)")
PROMOTION = _any(r"promo|featur|deal|coupon|aktion|on sale|holiday|closed|exclu")
STORAGE_PLACE = _any(
    r"\b(?:bin|lot|batch|serial|shelf|rack|pallet|slot|zone|aisle|sloc|storage|location|package"
    r"|expiry|expiration|charge|lagerort|lagerplatz|emplacement|lote)\b"
)

# Statuses.
CANCELLED = _any(
    r"(?:\w+ )?(?:cancell?ed|cancel|cancell?ation|void|voided|storn(?:o|iert|ato)|annulee?"
    r"|anulad[oa]|cancelad[oa]|annullat[oa]|geannuleerd|anulowan[eoya]|makulerad|iptal"
    r"|отмен[её]н[ао]?|已取消|取消|キャンセル|취소|ยกเลิก)"
    r"(?: (?:by|before|due|order|sale|line)\b.*)?"
)
NOT_QUITE = _any(r"^(?:not|non|no|un|partially|partly|part|pending|nicht|teilweise|request\w*) ")
NEVER_PLACED = _any(
    r"(?:wc )?(?:checkout )?(?:draft|quote|quotation(?: sent)?|rfq(?: sent)?|deleted|rejected"
    r"|declined|denied|failed|abandoned|trash|entwurf|angebot|abgelehnt|geloscht|brouillon|devis"
    r"|borrador|rechazad[oa])"
)
NOT_RECEIVED = _any(
    r"open|pending|ordered|on order|in transit|outstanding|not received|awaiting \w+|backorder\w*"
    r"|offen|bestellt|ouverte?|en cours|pendiente|abierto"
)
ORDINARY = _any(
    r"(?:wc |un|not |partially |partly |part |fully )?(?:shipped|shipping|complete|completed|paid"
    r"|fulfilled|delivered|invoiced|billed|received|closed|done|posted|confirmed|approved|released"
    r"|authorized|processing|processed|in progress|in process|dispatched|sent|sold|ok|new|active"
    r"|partial|on hold|ready|available|waiting|picked|packed|success|successful|settled|locked"
    r"|(?:to|pending) (?:receive|deliver|receipt|fulfillment)"
    r"|sales order|purchase order|geliefert|versendet|versandt|bezahlt|abgeschlossen|erledigt"
    r"|livree?|expediee?|payee?|terminee?|fait|entregad[oa]|enviad[oa]|pagad[oa]|completad[oa]"
    r"|hecho|consegnato|spedito|verzonden|geleverd)(?: (?!.*(?:return|reject|lost|damage)).*)?",
    NOT_RECEIVED.pattern,
)

# Lines of orders.
CLOSED_FLAG = _any(
    r"(?:is |line )?(?:closed|completed?|(?:completely|fully) (?:received|shipped|delivered))",
    r"deliv(?:ery)? compl(?:eted?)?(?: indicator)?|endlieferung",
)
PROGRESS = _any(
    r"receiv|\brec(?:v|v?d)?\b|rcv|\bgrn?\b|delivered|shipped|fulfilled|d[ei]spatched",
    r"geliefert|\brecu|recibid|outstanding|remain",
    r"\b(?:open|left|bal|balance|pending|offen\w*|rest\w*|o s)\b|back ?order",
)
"""A header that may say how much of a line is delivered, or is not."""
NO_UNITS = _any(
    r"amount|\bamt\b|\bval(?:ue)?\b|price|cost|invoic|bill|\b(?:date|days|on|at|by|no|id)\b"
)
CLOSED = _any(
    r"(?:wc |short )?(?:closed|completed?|finished|expired|refunded|restocked|to bill|to approve"
    r"|(?:pending|awaiting|waiting for) (?:\w+ )?approval|pending bill(?:ing)?|sent rfq"
    r"|abgeschlossen|erledigt|geschlossen|cloturee?|cerrad[oa])(?: short)?"
)
ARRIVED = _any(r"(?:fully |completely |all )?(?:received|delivered)(?: in full)?|full|geliefert")
SENT = _any(
    r"(?:fully |completely |all )?(?:shipped|delivered|fulfilled|d[ei]spatched)(?: in full)?",
    r"full|geliefert|versendet|versandt",
)
DONE = _any(r"done|invoiced|billed")
"""These close a line only if no quantity says otherwise: Odoo calls a locked order done."""
NO_ORDER_OF_GOODS = _any(
    r"quote|quotation|blanket order|return(?: order)?|credit memo|requisition",
    r"g l account|resource|fixed asset|charge item|comment",
)

# Kinds of movement.
RETURN = _any(
    r"(?:sales? |customer |order )?(?:returns?|refund(?: receipt)?|credit (?:memo|note)"
    r"|return (?:receipt|order)|retoure?|ruckgabe|gutschrift|avoir|devolucion|devolucao|reso)",
    # SAP: the reversals of the issues below, and returns from customers.
    r"2[0-9]2|602|65[1357]",
)
TAKEN_BACK = _any(r"return|retour|refund|credit|cancel|void|storn|gutschrift|devoluc")
ISSUE = _any(
    r"(?:goods |stock |material |sales |cash |pos |customer )?(?:sales?|issued?|issues|invoice"
    r"|shipments?|consumption|usage|out|outbound|outgoing|dispatch|delivery|delivery orders"
    r"|verkauf|rechnung|verbrauch|entnahme|abgang|warenausgang|ausgang|vente|sortie|facture|venta"
    r"|salida|factura|vendita|scarico|verkoop|venda|saida)|sales receipt"
    r"|iss|inv|gi(?: for .*)?",
    # SAP: issues to cost centres, projects, orders and networks, and deliveries to customers.
    r"2[0-9]1|601",
    # Odoo: where a move goes, and its reference.
    r"(?:.*/)?customers|\w+/(?:out|pos)/\*",
)
TENDER = _any(
    r"cash|(?:credit |debit )?card|credit|debit|transfer|payment|che(?:ck|que)|online|retail"
    r"|wholesale|receipt|purchase"
)
"""Kinds of sale, where no other row is called one."""
ORDER = _any(r"(?:sales |customer )?orders?|auftrag|commande|pedido")
NOT_DEMAND = _any(
    r"(?:goods |item |stock |po )?(?:receipts?|received|receiving|in|inbound|incoming|restock)",
    r"(?:.* )?(?:purchases?|transfers?|adjust\w*|adjmt|stock ?take|scrap\w*|write ?off)(?: .*)?",
    r"(?:opening|closing|beginning|initial) \w+|(?:stock |cycle |inventory )?count|bill|estimate",
    r"quote|quotation|production|output|build assembly|waste|shrinkage|gr(?: .*)?|tf .*",
    r"wareneingang|zugang|eingang|einkauf|umlagerung|umbuchung|inventur|korrektur|anfangsbestand",
    r"entree|achat|reception|transfert|inventaire|entrada|compra|traspaso|ajuste|carico|acquisto",
    r"inkoop|ontvangst|rcpt|rct|recv|grn|adj|trf|tfr|xfer",
    # SAP: receipts, transfers, scrapping, opening stock and counts.
    r"[13457][0-9][0-9]|6[47][0-9]",
    # Odoo.
    r"(?:.*/)?vendors|.*/stock(?:/.*)?|virtual locations/.*|\w+/(?:in|int)/\*",
)
