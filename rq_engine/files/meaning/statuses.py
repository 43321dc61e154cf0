"""Statuses and flags that mark a row as cancelled, or an order as not yet received."""

import numpy as np
import pandas as pd

from rq_engine.files.containers.grid import Cell
from rq_engine.files.meaning import vocabulary as words
from rq_engine.files.meaning.labels import Labels, like
from rq_engine.files.options import ImportLog, quoted
from rq_engine.files.values.aliases import ranks, simplified
from rq_engine.files.values.dates import is_date
from rq_engine.files.values.texts import as_flag, means_nothing


def void_rows(labels: Labels) -> np.ndarray:
    """Marks the rows that this column calls cancelled, or never placed."""
    if words.CANCELLED_FLAG.fullmatch(labels.header_words):
        return labels.rows_where(is_set)
    void = set(like(words.CANCELLED, labels.texts)) - {
        text for text in labels.texts if words.NOT_QUITE.search(text.lower().replace("_", " "))
    }
    if words.STATUS.search(labels.header_words):
        void.update(like(words.NEVER_PLACED, labels.texts))
    elif not words.TYPE.search(labels.header_words):
        # Under any other header, such as that of a name, only the bare word will do.
        void = {text for text in void if text.isalpha()}
    return labels.rows_with(void)


def is_set(cell: Cell) -> bool:
    """A yes, the day of the cancellation, or SAP's L."""
    is_a_day = is_date(cell) and not means_nothing(cell, "", "date") and "1900" not in str(cell)
    return bool(as_flag(cell)) or is_a_day or cell == "L"


def without_reversals(void: np.ndarray, rows: pd.DataFrame) -> np.ndarray:
    """Unmarks a cancellation that takes back a sale with a minus sign, for the sale still counts.

    Where the sale is marked too, both go.
    """
    marked = rows.loc[void, ["sku", "quantity"]]
    is_mostly_positive = (rows["quantity"] < 0).sum() <= (rows["quantity"] > 0).sum()
    is_reversal = marked["quantity"] < 0 if is_mostly_positive else marked["quantity"] > 0
    if not is_reversal.any():
        return void
    marked = marked.assign(quantity=marked["quantity"].abs(), is_reversal=is_reversal)
    marked["nth"] = marked.groupby(list(marked.columns), dropna=False).cumcount()
    is_paired = marked.duplicated(["sku", "quantity", "nth"], keep=False)
    void = void.copy()
    void[marked.index[is_reversal & ~is_paired]] = False
    return void


def warn_of_statuses(labels: Labels, counting: np.ndarray, log: ImportLog) -> None:
    """Point out rows that count although their status is unknown, or is a return."""
    counts = labels.counts(counting)
    if words.RETURNED_FLAG.fullmatch(labels.header_words):
        odd = [text for text in counts if as_flag(text)]
    elif words.STATUS.search(labels.header_words):
        known = {"", *like(words.ORDINARY, counts), *like(words.ISSUE, counts)}
        is_a_region = labels.header_words in ("state", "estado") and not known - {""}
        odd = [] if is_a_region else [text for text in counts if text not in known]
    else:
        return
    if odd and len(counts) > 1:
        way_out = labels.where("!=", odd if len(odd) < len(counts) else ["VALUE"])
        log.warn(
            f"Rows count whatever their {quoted(labels.header)}: {labels.listing(counting)}. "
            f"To leave some out, add {way_out}."
        )


def unreceived_rows(labels: Labels, receipt_header: str) -> np.ndarray:
    """Marks open orders, if their date of delivery could be the promised one."""
    known = ranks("received_on")
    is_vague = known.get(simplified(receipt_header), max(known.values())) == max(known.values())
    is_status = words.STATUS.search(labels.header_words)
    is_promise = is_vague and "receiv" not in receipt_header.lower()
    return labels.rows_with(
        like(words.NOT_RECEIVED, labels.texts) if is_status and is_promise else []
    )
