"""Flags that a file states the other way round, or as a status. Works on cells, before reading."""

import numpy as np
import pandas as pd

from rq_engine.common.errors import some
from rq_engine.files.containers.grid import Cell, as_text
from rq_engine.files.layout.wide import is_calendar
from rq_engine.files.meaning import vocabulary as words
from rq_engine.files.options import ImportLog, ReadOptions, quoted
from rq_engine.files.records import Records
from rq_engine.files.values.aliases import simplified
from rq_engine.files.values.texts import as_flag, means_nothing
from rq_engine.files.values.units import words_of

_OF_THE_ITEM = ("", "item", "product", "article", "artikel", "material", "lifecycle", "sku", "part")


def restate_flags(records: Records, options: ReadOptions, log: ImportLog) -> None:
    if records.name == "items" and options.columns.get("is_active") != "":
        _restate_retirement(records, log, is_chosen="is_active" in options.columns)
    elif records.name == "exclusions" and "in_stock" in records.cells:
        _restate_in_stock(records, log)


def _restate_retirement(records: Records, log: ImportLog, *, is_chosen: bool) -> None:
    cells = records.cells
    if "is_active" in cells:
        is_reversed = bool(words.RETIRED.fullmatch(words_of(records.headers["is_active"])))
        cells["is_active"] = _activity(cells["is_active"], is_reversed)
    for header in [] if is_chosen else list(records.ignored):
        column, name = records.ignored[header], words_of(header)
        is_flag = bool(words.RETIRED.fullmatch(name))
        is_status = words.STATUS.search(name) and words.STATUS.sub("", name).strip() in _OF_THE_ITEM
        if not (is_flag or is_status):
            continue
        activity = _activity(column, is_reversed=is_flag)
        if is_flag:
            if not activity.isin(["true", "false", ""]).all():
                log.warn(f"{quoted(header)} holds more than yes and no, and retired no item.")
                continue
        else:
            # Whatever other status an item has, it is active, as an empty cell says.
            is_retired = column.map(lambda c: bool(words.RETIRED.fullmatch(words_of(as_text(c)))))
            if not is_retired.any() and not column.map(_simple).eq("active").any():
                if len(values := column[column.ne("")].unique()) > 1:
                    log.warn(
                        f"No item was retired by {quoted(header)}, which has "
                        f"{some(map(quoted, values))}. To retire one, give it is_active false."
                    )
                continue
            activity = pd.Series(np.where(is_retired, "false", ""), column.index, object)
        if "is_active" in cells:
            activity = cells["is_active"].astype(object).mask(activity.eq("false"), "false")
            records.headers["is_active"] += f" and {header}"
        cells["is_active"] = activity
        records.headers.setdefault("is_active", header)
        records.ruled_out[header] = records.ignored.pop(header)
        records.consulted.append(header)
        if retired := int(activity.eq("false").sum()):
            log.note(f"By {quoted(header)}, is_active is false in {retired:,} of the rows.")


def _simple(cell: Cell) -> str:
    return simplified(as_text(cell))


def _activity(cells: pd.Series, is_reversed: bool) -> pd.Series:
    """The cells as is_active. What is neither a flag nor a retirement stays as it is."""

    def restated(cell: Cell) -> Cell:
        if words.RETIRED.fullmatch(words_of(as_text(cell))):
            return "false"
        if means_nothing(cell, "is_active", "flag"):
            return "" if is_reversed else cell
        # Some databases write -1 for yes.
        flag = True if is_reversed and as_text(cell) == "-1" else as_flag(cell)
        is_yes_or_no = flag is not None and _simple(cell) != "active"
        return cell if flag is None else str(flag != (is_reversed and is_yes_or_no)).lower()

    return _mapped(cells, {cell: restated(cell) for cell in cells.unique().tolist()})


def _restate_in_stock(records: Records, log: ImportLog) -> None:
    """A flag for "out of stock", or the marks of a calendar, are the opposite of in_stock."""
    marks_days = records.layout != "long" and is_calendar(records.constants)
    header, cells = records.headers["in_stock"], records.cells["in_stock"]
    if marks_days or words.OUT_OF_STOCK.fullmatch(words_of(header)):
        flags = {cell: as_flag(cell) if cell != "" else False for cell in cells.unique().tolist()}
        opposites = {c: c if flag is None else str(not flag) for c, flag in flags.items()}
        records.cells["in_stock"] = _mapped(cells, opposites)
        log.note(f"The days marked in {'the table' if marks_days else header} are excluded.")


def _mapped(cells: pd.Series, new: dict) -> pd.Series:
    return cells.astype(object).map(new).astype(object)
