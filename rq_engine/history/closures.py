"""Takes the days on which a supplier was closed out of its past lead times."""

import math
from collections import defaultdict
from collections.abc import Mapping
from datetime import date

import pandas as pd

from rq_engine.domain.calendar import Calendar
from rq_engine.history.deliveries import Delivery

_EPOCH = date(1970, 1, 1)


class Closures:
    """Those that began by `as_of`. Days are counted from 1970, as a `Delivery`'s are."""

    def __init__(self, calendars: Mapping[str, Calendar], as_of: date) -> None:
        spans: defaultdict[str, list[list[int]]] = defaultdict(list)
        every = ((span, name) for name, each in calendars.items() for span in each.closures)
        for span, name in sorted(each for each in every if each[0][0] <= as_of):
            (first, last), own = ((day - _EPOCH).days for day in span), spans[_plain(name)]
            if own and first <= own[-1][1] + 1:
                own[-1][1] = max(own[-1][1], last)
            else:
                own.append([first, last])
        self._spans = dict(spans)

    def __bool__(self) -> bool:
        return bool(self._spans)

    def __contains__(self, supplier: object) -> bool:
        return _plain(str(supplier)) in self._spans

    def days_in(self, supplier: str, ordered: int, days: float, is_open: bool = False) -> float:
        """How many of the `days` after an order the supplier was closed. A closure during which
        the order came did not hold it up, and counts for nothing."""
        if math.isnan(end := ordered + days):
            return 0
        return sum(
            max(min(last, end) - max(first - 1, ordered), 0)
            for first, last in self._spans.get(_plain(supplier), ())
            if is_open or last < end
        )

    def out_of(self, row: Delivery, supplier: str) -> Delivery:
        """`supplier` is the item's, for a row that names none."""
        name = row.supplier or supplier
        closed = self.days_in(name, row.ordered, row.days, row.is_open)
        requested = row.requested_days - self.days_in(name, row.ordered, row.requested_days)
        return row._replace(days=row.days - closed, requested_days=requested, closed_days=closed)

    def out_of_receipts(self, receipts: pd.DataFrame) -> pd.DataFrame:
        """The same for suppliers' counted receipts, where they have an `ordered_on`."""
        receipts, dated = receipts.copy(), receipts.dropna(subset="ordered_on")
        ordered = dated["ordered_on"].to_numpy("datetime64[D]").astype(int).tolist()
        for name in ("lead_time_days", "first_days", "requested_days"):
            closed = list(map(self.days_in, dated["supplier"], ordered, dated[name]))
            receipts.loc[dated.index, name] = dated[name] - closed
        return receipts


def _plain(supplier: str) -> str:
    return supplier.strip().casefold()
