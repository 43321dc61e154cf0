"""Which price breaks hold for an item."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue

Break = tuple[float, float]
"""The smallest order that earns a price, and that price."""
_DEEPEST_DISCOUNT = 0.2
"""A price under this share of the one before it is taken for a slip, such as another unit's."""


class PriceRow(NamedTuple):
    sku: str
    location: str
    min_quantity: float
    unit_cost: float
    supplier: str | None = None
    valid_from: date | None = None
    valid_to: date | None = None

    def holds(self, supplier: str | None, today: date) -> bool:
        names = {(name or "").strip().casefold() for name in (self.supplier, supplier)}
        is_theirs = not self.supplier or len(names) == 1
        return is_theirs and (self.valid_from or today) <= today <= (self.valid_to or today)


class PriceList:
    """Valid rows of price_breaks. An item's own location replaces the rows with no location."""

    def __init__(self, rows: Iterable[PriceRow], issues: Iterable[Issue] = ()) -> None:
        self.issues = list(issues)
        self._rows: defaultdict[Key, list[PriceRow]] = defaultdict(list)
        self._issues: defaultdict[Key | None, list[Issue]] = defaultdict(list)
        for row in rows:
            self._rows[row.sku, row.location].append(row)
        for issue in self.issues:
            self._issues[issue.key].append(issue)

    def of(
        self, key: Key, unit_cost: float | None, supplier: str | None, today: date
    ) -> tuple[tuple[Break, ...], list[Issue]]:
        """The item's breaks, the smallest quantity first, and what is wrong with its other rows."""
        listed, issues = dict[float, float](), list[Issue]()
        for source in dict.fromkeys((key, (key[0], ""))):
            issues += [replace(issue, key=key) for issue in self._issues.get(source, ())]
            rows = self._rows.get(source, [])
            # An item with no supplier is bought from the only one that has a price for it.
            offering = {row.supplier for row in rows if row.supplier}
            seller = supplier or (offering.pop() if len(offering) == 1 else None)
            if rows := [row for row in rows if row.holds(seller, today)]:
                # At one quantity, the supplier's own price wins, and then the newest.
                rows.sort(key=lambda row: (bool(row.supplier), row.valid_from or date.min))
                listed = {row.min_quantity: row.unit_cost for row in rows}
                break
        kept = list[Break]()
        for least, price in sorted(listed.items()):
            before = kept[-1][1] if kept else unit_cost or price
            # A price that holds from the first unit replaces unit_cost, and may be above it.
            if price < before * _DEEPEST_DISCOUNT or (price > before and (kept or least > 1)):
                message = (
                    f"The price break of {price:g} from {least:,g} units is left out, as a smaller "
                    f"order pays {before:g}. Check its price and unit, and the item's unit_cost."
                )
                issues.append(Issue("warning", "bad_price", message, key))
            else:
                kept.append((least, price))
        return tuple(kept), issues
