"""Stock ledgers: which kinds of movement are demand, and which sign demand has."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from rq_engine.common.errors import RqError, some
from rq_engine.common.formatting import counted
from rq_engine.files.meaning import vocabulary as words
from rq_engine.files.meaning.labels import Labels, like
from rq_engine.files.options import ImportLog, column_option, option, quoted
from rq_engine.files.values.numbers import is_number

_KNOWN_SHARE = 0.75
"""A column whose header does not name movements holds them if this share of values is known."""
_ALL_SALES = ({"invoice", "receipt"}, {"receipt"}, {"purchase"})
"""A column with only these values lists sales: till receipts, or a web shop's purchases."""
_FEW_RETURNS = 5
"""A mostly negative file with at most this many negative rows gets a warning, not an error."""


@dataclass(frozen=True)
class Movements:
    """The labels of the rows that count, by what they mean."""

    labels: Labels
    issues: list[str]
    returns: list[str]
    others: list[str]
    unknown: list[str]

    @classmethod
    def of(cls, labels: Labels, counting: np.ndarray, is_signed: bool) -> Self | None:
        """None if the column is not one of movements. `is_signed`: most rows are negative."""
        header = labels.header_words
        is_sure = bool(words.MOVEMENT.search(header)) and not _names_something_else(header)
        is_type = is_sure or bool(words.TYPE.search(header))
        present = list(labels.counts(counting))
        # A number is one of SAP's codes only under the header of those.
        named = [text for text in present if is_sure or not is_number(text)]
        returns, issues = like(words.RETURN, named), like(words.ISSUE, named)
        others = [text for text in like(words.NOT_DEMAND, named) if text not in issues + returns]
        # An order and its invoice are one sale.
        is_invoiced = any(word in text.lower() for text in issues for word in ("invoic", "shipm"))
        (others if is_invoiced else issues).extend(like(words.ORDER, named))
        if not is_sure and {text.lower() for text in issues + others} in _ALL_SALES:
            issues, others = issues + others, []
        unknown = [text for text in present if text not in {*issues, *returns, *others}]

        is_clear = len(unknown) <= (1 - _KNOWN_SHARE) * len(present)
        is_place = words.DESTINATION.fullmatch(header) and any("/" in text for text in present)
        has_demand = issues or (is_type and returns and not others)
        is_known = has_demand or (is_type and len(others) > 1 and not unknown)
        if is_sure or (is_type and is_signed) or (is_known and (is_type or is_clear or is_place)):
            return cls(labels, issues, returns, others, unknown)
        return None

    def check(self, counting: np.ndarray, *, is_signed: bool, is_settled: bool) -> None:
        """Refuse rows that are not demand, and a mix of kinds that we do not know."""
        is_sure = is_signed or words.MOVEMENT.search(self.labels.header_words)
        is_mixed = self.unknown and len(self.unknown + self.issues) > 1
        if not self.others and not (is_mixed and is_sure and not is_settled):
            return
        way_out = f"Name those that are demand with {self.labels.where('=', ['VALUE', 'VALUE'])}"
        if self.issues:
            way_out = f"Keep the demand with {self.labels.where('=', self.issues + self.returns)}"
            if self.unknown:
                way_out += f", adding any of {some(map(quoted, self.unknown))} that is demand too"
        raise RqError(
            f"{quoted(self.labels.header)} says what each row is, and not all may be demand: "
            f"{self.labels.listing(counting)}. {way_out}. If every row is demand, add "
            f"{option('ignore', self.labels.header)}."
        )


def warn_of_types(labels: Labels, counting: np.ndarray, log: ImportLog) -> None:
    """Point out several kinds of row that all count, though we do not know them all."""
    if words.ROW_TYPE.fullmatch(labels.header_words):
        counts = labels.counts(counting)
        kinds = (words.ISSUE, words.RETURN, words.ORDER, words.TENDER)
        known = {"", *(text for pattern in kinds for text in like(pattern, counts))}
        if len(counts) > 1 and counts.keys() - known:
            log.warn(
                f"Rows count whatever their {quoted(labels.header)}: {labels.listing(counting)}. "
                f"If only some are demand, name them: {labels.where('=', ['VALUE', 'VALUE'])}."
            )


def _names_something_else(header: str) -> bool:
    return bool({"id", "no", "nr", "number", "date", "datum", "qty", "value"} & {*header.split()})


def with_demand_positive(
    quantities: np.ndarray,
    counting: np.ndarray,
    movements: list[Movements],
    log: ImportLog,
    *,
    is_filtered: bool,
) -> np.ndarray:
    """The quantities with issues above zero and returns below, as far as the file tells which."""
    is_return = np.zeros(len(quantities), bool)
    for each in movements:
        is_return |= each.labels.rows_with(each.returns) & counting
    issued = quantities[counting & ~is_return]
    is_ledger = any(each.issues for each in movements) or (is_filtered and bool(movements))
    is_negative = issued.sum() < 0 and (issued < 0).sum() >= (issued > 0).sum()
    if is_negative and (is_ledger or (is_filtered and not (issued > 0).any())):
        say = log.note if is_ledger else log.warn
        say("The demand is negative in this file, so every sign was reversed.")
        quantities = 0 - quantities
    if is_return.any() and (quantities[is_return] > 0).all():
        count = counted(int(is_return.sum()), "return")
        log.warn(f"{count} had the same sign as a sale, and counted as negative demand.")
        quantities = np.where(is_return, -quantities, quantities)
    return quantities


def warn_of_signs(quantities: np.ndarray, header: str, log: ImportLog, *, is_named: bool) -> None:
    """Refuse or warn if most quantities are negative: the file is probably a stock ledger."""
    negative = int((quantities < 0).sum())
    if negative > (quantities > 0).sum():
        warning = (
            "Most quantities are negative, which counts as returns. If these are stock movements "
            f"whose negative rows are the demand, add {option('where', f'{header}<0')}."
        )
        if negative > _FEW_RETURNS and not is_named:
            raise RqError(
                f"{warning} If they are returns, add {column_option('quantity', header)}."
            )
        log.warn(warning)
