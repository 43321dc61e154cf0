"""Decides which rows count: by the user's conditions, then by columns that we do not read."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from rq_engine.common.errors import RqError
from rq_engine.common.formatting import counted
from rq_engine.domain.inputs import INPUTS
from rq_engine.files.meaning import statuses
from rq_engine.files.meaning import vocabulary as words
from rq_engine.files.meaning.conditions import Filter, apply_condition
from rq_engine.files.meaning.labels import Labels, unused_labels
from rq_engine.files.meaning.movements import (
    Movements,
    warn_of_signs,
    warn_of_types,
    with_demand_positive,
)
from rq_engine.files.meaning.order_lines import closed_rows
from rq_engine.files.options import ImportLog, ReadOptions, option, quoted
from rq_engine.files.records import Records
from rq_engine.files.values.numbers import is_number
from rq_engine.files.values.texts import as_flag


@dataclass(frozen=True)
class Selection:
    kept: np.ndarray
    void: np.ndarray
    """Marks cancelled rows. They load nothing, but displace what an earlier export said of them."""


class Selector:
    """`rows` has a row for each record, and is corrected in place."""

    def __init__(
        self, records: Records, rows: pd.DataFrame, options: ReadOptions, log: ImportLog
    ) -> None:
        self.records, self.rows, self.options, self.log = records, rows, options, log
        self.filters = [apply_condition(text, records, log) for text in options.where]
        self.labels = list(unused_labels(records)) if INPUTS[records.name].may_be_cancelled else []
        self.filtered = {each.labels.header for each in self.filters}
        self.settled = {f.labels.header for f in self.filters if f.condition.operator == "="}
        """The columns whose values the user has named."""

    def select(self) -> Selection:
        name = self.records.name
        voids = {}
        for labels in self.labels:
            if (marks := statuses.void_rows(labels)).any():
                voids[labels.header] = marks
        kept, void = self._filter(voids)
        for labels in self.labels:
            if labels.header in voids and labels.header not in self.settled:
                marks = self._cancel(labels, voids[labels.header] & kept)
                kept, void = kept & ~marks, void | marks
        if name == "demand":
            self._read_movements(kept)
        elif INPUTS[name].is_order_book:
            closed = self._closed(kept)
            kept, void = kept & ~closed, void | closed
        elif name == "lead_times":
            self._reopen(kept)
        elif name == "exclusions" and "in_stock" not in self.rows:
            self._refuse_calendar(kept)
        for labels in self.labels if INPUTS[name].is_history else []:
            if labels.header not in self.filtered:
                is_positive = self.rows["quantity"].to_numpy() > 0 if name == "demand" else True
                statuses.warn_of_statuses(labels, kept & is_positive, self.log)
        return Selection(kept, void)

    def _filter(self, voids: dict[str, np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
        """The rows that meet all conditions, and those that fail only for being cancelled."""
        kept, concerned = np.ones(len(self.rows), bool), np.ones(len(self.rows), bool)
        for each in self.filters:
            if not (kept & each.holds).any() and each.labels.header not in voids:
                raise _nothing_left(each, kept)
            self._leave_out(kept & ~each.holds, f"not meeting {each.option}")
            kept &= each.holds
            concerned &= each.holds | voids.get(each.labels.header, False)
        if not concerned.any():
            raise _nothing_left(self.filters[0], ~concerned)
        return kept, concerned & ~kept

    def _cancel(self, labels: Labels, marks: np.ndarray) -> np.ndarray:
        if self.records.name == "demand":
            marks = statuses.without_reversals(marks, self.rows)
        if marks.any():
            is_flag = words.CANCELLED_FLAG.fullmatch(labels.header_words)
            says = "is set" if is_flag else f"is {labels.listing(marks)}"
            self._leave_out(marks, f"cancelled, by {quoted(labels.header)}")
            self.log.warn(
                f"Left out {counted(self.records.cells.index[marks].nunique(), 'row')} whose "
                f"{quoted(labels.header)} {says}. To count such rows, add "
                f"{option('ignore', labels.header)}."
            )
        return marks

    def _read_movements(self, kept: np.ndarray) -> None:
        quantities = self.rows["quantity"].to_numpy()
        counting = kept & (np.nan_to_num(quantities) != 0) & self.rows["sku"].notna().to_numpy()
        is_signed = bool(counting.any() and 2 * (quantities[counting] < 0).sum() > counting.sum())
        found = (Movements.of(labels, counting, is_signed) for labels in self.labels)
        movements = [each for each in found if each]
        has_chosen = bool(self.filtered & {each.labels.header for each in movements})
        has_chosen |= self.records.headers["quantity"] in self.filtered
        # Unknown kinds do no harm once the user, or a column that we know, has settled the rows.
        is_settled = has_chosen or any(each.issues and not each.unknown for each in movements)
        for each in sorted(movements, key=lambda each: (not each.issues, len(each.unknown))):
            header = each.labels.header
            if header not in self.settled and (
                each.issues or header in self.filtered or not has_chosen
            ):
                each.check(counting, is_signed=is_signed, is_settled=is_settled)
        for labels in [] if has_chosen else self.labels:
            if labels.header not in self.filtered:
                warn_of_types(labels, counting, self.log)
        # Rows that the user picked by a label, and that are all negative, are a ledger's issues.
        picked = [f.condition.value for f in self.filters if f.condition.operator == "="]
        has_only_issues = (
            any(picked)
            and not any(words.TAKEN_BACK.search(value.lower()) for value in picked)
            and not (quantities[counting] > 0).any()
        )
        quantities = self.rows["quantity"] = with_demand_positive(
            quantities,
            counting,
            movements,
            self.log,
            is_filtered=has_chosen or has_only_issues,
        )
        is_named = "quantity" in self.options.columns or self.records.layout != "long"
        header = self.records.headers["quantity"]
        warn_of_signs(quantities[counting], header, self.log, is_named=is_named)

    def _closed(self, kept: np.ndarray) -> np.ndarray:
        """Marks the lines of orders of which nothing more will be delivered."""
        quantities = self.rows["quantity"].to_numpy()
        self._leave_out(kept & (quantities == 0), "with nothing left to deliver")
        self._leave_out(kept & (quantities < 0), "over-delivered, or returns")
        closed = kept & (quantities <= 0)
        for labels in (each for each in self.labels if each.header not in self.settled):
            if (marks := closed_rows(labels, self.records) & kept & ~closed).any():
                self._leave_out(marks, f"not open, by {quoted(labels.header)}")
                self.log.note(
                    f"Lines are not open where {quoted(labels.header)} is {labels.listing(marks)}. "
                    f"To count them, add {option('ignore', labels.header)}."
                )
                closed |= marks
        for labels in (each for each in self.labels if each.header not in self.filtered):
            statuses.warn_of_statuses(labels, kept & ~closed, self.log)
        return closed

    def _reopen(self, kept: np.ndarray) -> None:
        for labels in self.labels if "received_on" in self.rows else []:
            header = self.records.headers["received_on"]
            marks = statuses.unreceived_rows(labels, header)
            if (marks := marks & kept & self.rows["received_on"].notna().to_numpy()).any():
                self.rows["received_on"] = self.rows["received_on"].mask(marks)
                self.log.warn(
                    f"{quoted(header)} was taken as a promise, and the order as open, where "
                    f"{quoted(labels.header)} is {labels.listing(marks)}. If those did arrive, "
                    f"add {option('ignore', labels.header)}."
                )

    def _refuse_calendar(self, kept: np.ndarray) -> None:
        """A table of all days, with a flag on some, must not exclude them all."""
        has_spans = self.records.headers["ends_on"] != self.records.headers["starts_on"]
        for labels in self.labels if not self.filters else []:
            present = [text for text in labels.counts(kept) if text]
            unset = [text for text in labels.counts(kept) if not text or as_flag(text) is False]
            is_flag = all(as_flag(text) is not None for text in present)
            is_promotion = words.PROMOTION.search(labels.header_words)
            is_share = is_promotion and all(map(is_number, present))
            is_deciding = (is_flag or is_share) and (is_promotion or not has_spans)
            if is_deciding and unset and {*present} - {*unset}:
                raise RqError(
                    f"{quoted(labels.header)} seems to mark the days to exclude: "
                    f"{labels.listing(kept)}. If so, add {labels.where('!=', unset)}. To exclude "
                    f"every row, add {option('ignore', labels.header)}."
                )

    def _leave_out(self, marks: np.ndarray, reason: str) -> None:
        self.log.leave_out(self.records.cells.index[marks], reason)


def _nothing_left(failed: Filter, rows: np.ndarray) -> RqError:
    labels = failed.labels
    return RqError(
        f"No row meets {failed.option}. {quoted(labels.header)} has {labels.listing(rows)}."
    )
