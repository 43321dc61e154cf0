"""Rows that share a key: they are added up (stock by bin), merged, or left out as conflicting."""

import numpy as np
import pandas as pd

from rq_engine.common.errors import some
from rq_engine.domain.inputs import INPUTS
from rq_engine.files.meaning import vocabulary as words
from rq_engine.files.options import ImportLog, quoted
from rq_engine.files.records import Records
from rq_engine.files.values.aliases import ranks, simplified
from rq_engine.files.values.units import words_of


def one_row_each(
    rows: pd.DataFrame, faulty: pd.DataFrame, records: Records, guessed: list[str], log: ImportLog
) -> tuple[pd.DataFrame, pd.Series, np.ndarray]:
    """The rows with each key once, the reasons of those left out, and the records that count.

    If the rows differ only in a `guessed` column, it is emptied and they are kept.
    """
    shape = INPUTS[records.name]
    key = [column for column in shape.key if column in rows and shape.is_unique]
    reasons = pd.Series([], np.array([], int), object)
    if not key:
        return rows, reasons, rows.index.to_numpy()
    places = _places(pd.concat([rows, faulty]), records) if records.name == "stock" else {}
    if places:
        spoiled = _keys(rows, key).isin(_keys(faulty, key))
        reasons = rows.loc[spoiled, "sku"].map(lambda sku: f"another row of {sku!r} is bad")
        rows = rows[~spoiled]
    if records.name == "stock" and "counted_on" in rows:
        rows = _latest(rows, places, records, log)
    if not rows.duplicated(key).any():
        return rows, reasons, rows.index.to_numpy()
    if places:
        log.note(f"The stock of each item was added up over {some(map(quoted, places))}.")
        return _added_up(rows, key, places, log), reasons, rows.index.to_numpy()

    groups = rows.groupby(key, dropna=False, sort=False)
    differs = groups.transform("nunique") > 1
    for column in differs.columns.intersection(guessed):
        if differs[column].any():
            header = quoted(records.headers[column])
            log.warn(f"{header} differs between rows of one item, and was left empty there.")
            rows = rows.assign(**{column: rows[column].mask(differs[column])})
    conflicting = differs.drop(columns=guessed, errors="ignore").any(axis=1)
    if "factor" in rows and "quantity" in rows:
        conflicting |= (
            groups["factor"].transform("count") * groups["quantity"].transform("count") > 0
        )
    names = rows.loc[conflicting, key].astype(object).bfill(axis=1)[key[0]]
    reasons = names.map(lambda name: f"{name!r} is listed more than once, with different values")
    rows = rows[~conflicting]
    merged = rows.groupby(key, dropna=False, sort=False, as_index=False).first()
    if repeats := len(rows) - len(merged):
        log.note(f"{repeats:,} of the rows only repeated or completed another.")
    return merged, reasons, rows.index.to_numpy()


def _keys(rows: pd.DataFrame, key: list[str]) -> pd.MultiIndex:
    return pd.MultiIndex.from_frame(rows[key].astype(object))


def _places(rows: pd.DataFrame, records: Records) -> dict[str, np.ndarray]:
    """The unread columns that split an item's stock, such as its bins or lots, as codes."""
    found = {
        header: records.coded(cells)[0]
        for header, cells in (records.ignored | records.ruled_out).items()
        if words.STORAGE_PLACE.search(words_of(header)) or simplified(header) in ranks("location")
    }
    items = rows[["sku", "location"]]
    return {
        header: codes
        for header, codes in found.items()
        if items.assign(place=codes[rows.index]).duplicated().sum() < items.duplicated().sum()
    }


def _latest(
    rows: pd.DataFrame, places: dict[str, np.ndarray], records: Records, log: ImportLog
) -> pd.DataFrame:
    """Of several counts of one item in one place, the last."""
    place = [rows["sku"], rows["location"], *(codes[rows.index] for codes in places.values())]
    is_older = rows["counted_on"] < rows["counted_on"].groupby(place).transform("max")
    log.leave_out(records.cells.index[rows.index[is_older]], "older counts")
    return rows[~is_older]


def _added_up(
    rows: pd.DataFrame, key: list[str], places: dict[str, np.ndarray], log: ImportLog
) -> pd.DataFrame:
    groups = rows.groupby(key, sort=False)
    total = groups[["on_hand"]].sum()
    is_by_site = any(simplified(header) in ranks("location") for header in places)
    for column in rows.columns.intersection(["on_order", "backordered"]):
        # What is on order lies in no bin, so lists by bin tend to repeat it on each row.
        is_repeated = not is_by_site and (groups[column].nunique() <= 1).all()
        total[column] = groups[column].first() if is_repeated else groups[column].sum(min_count=1)
        if is_repeated:
            log.note(f"{column} is the same on all rows of an item, and counted once.")
    if "counted_on" in rows:
        total["counted_on"] = groups["counted_on"].min()
    return total.reset_index()
