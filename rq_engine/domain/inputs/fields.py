"""How a column of an input is declared, and the columns that most inputs share."""

from dataclasses import dataclass, replace
from typing import Any, Literal

from rq_engine.domain.dimensions import PLAIN, Dimension

Kind = Literal["text", "number", "date", "flag"]


@dataclass(frozen=True)
class ValueRange:
    low: float
    high: float | None = None
    is_strict: bool = False
    """Whether `low` and `high` themselves are ruled out."""


@dataclass(frozen=True)
class Field:
    name: str
    kind: Kind
    meaning: str
    """The column's comment, and its entry in the data dictionary."""
    dimension: Dimension = PLAIN
    is_required: bool = False
    """A file or a mapped table must have the column."""
    may_be_empty: bool = True
    bounds: ValueRange | None = None
    choices: tuple[str, ...] = ()
    """Validation checks `bounds` and `choices`; `import` stores the value regardless."""
    in_policies: bool = False
    """Each policy row repeats the item's value, as it was used."""
    zero_is_empty: bool = False
    """An ERP fills an empty number with 0, and in this column 0 could mean nothing else."""

    # The rest only tells `import` how to read a file.
    aliases: str = ""
    """Other systems' headers, in lower case without punctuation; if empty, those of the first
    column of the same name. `|` separates ranks, the surest first: beside "Item No", "Item" is
    likely the description. Leave out headers whose unit is unclear, such as "amount"."""
    duration_aliases: str = ""
    """Headers that count only together with a unit of time, as in "Lead time (weeks)"."""
    is_expected: bool = False
    """Without the column, a file means something else, such as that every order is still open.
    So it may be absent only if no unknown header could be this column's."""
    is_guess: bool = False
    """Exports often use its headers in another sense, so a bad cell is emptied and its row kept."""
    is_code: bool = False
    """An identifier: a cell that a spreadsheet has turned into a date or 1E+15 is refused."""
    is_last_day: bool = False
    """A month or a week stands for its last day, and 9999-12-31 for no end."""
    may_be_infinite: bool = False


def needed(name: str, kind: Kind, meaning: str, dimension: Dimension = PLAIN, **more: Any) -> Field:
    """A column that every row fills."""
    return Field(name, kind, meaning, dimension, is_required=True, may_be_empty=False, **more)


NOT_NEGATIVE, POSITIVE = ValueRange(0), ValueRange(0, is_strict=True)
SHARE = ValueRange(0, 1, is_strict=True)
SKU = needed(
    "sku",
    "text",
    "The item's code, as text.",
    is_code=True,
    aliases="""stockcode skucode skuid skuno skunumber itemcode itemno itemnr itemnumber
        itemid itemsku productcode productno productnumber productid productsku partno
        partnumber partcode partid materialnumber materialno materialcode materialid matnr
        articleno articlenumber articlecode articleid artikelnummer artikelnr artikelcode
        artnr uniqueid lineitemsku variantsku internalreference productinternalreference
        codearticle codeproduit codicearticolo codigoarticulo codigoproducto รหัสสินค้า
        商品コード 商品编码 物料编码 품목코드 артикул | item product article material
        part artikel articulo
        articolo produit producto produto prodotto | code codigo codice reference referencia
        | rowlabels | sellersku merchantsku productservice""",
)
LOCATION = Field(
    "location",
    "text",
    "Where the item is stocked; empty text if there is only one place.",
    may_be_empty=False,
    is_code=True,
    aliases="""locationcode locationid warehouse warehousecode warehouseid whs whse site siteid
        plant branch depot store storeid storecode storeno lager werk standort filiale entrepot
        almacen magazzino magazijn | locationname warehousename storename""",
)
ANY_LOCATION = replace(LOCATION, meaning="The location; empty: every location.", may_be_empty=True)
