"""Which price breaks hold for an item."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue

Break = tuple[float, float]
"""The smallest order that earns a price, and that price."""
_DEEPEST_DISCOUNT = 0.2
"""A price under this share of the one before it is taken for a slip, such as another unit's."""


class PriceList:
    """Valid rows of price_breaks. An item's own location replaces the rows with no location."""

    def __init__(
        self, rows: Iterable[tuple[str, str, float, float]], issues: Iterable[Issue] = ()
    ) -> None:
        self._breaks: defaultdict[Key, set[Break]] = defaultdict(set)
        self._issues: defaultdict[Key | None, list[Issue]] = defaultdict(list)
        for sku, location, least, price in rows:
            self._breaks[sku, location].add((least, price))
        for issue in issues:
            self._issues[issue.key].append(issue)

    def of(self, key: Key, unit_cost: float | None) -> tuple[tuple[Break, ...], list[Issue]]:
        """The item's breaks, the smallest quantity first, and what is wrong with its other rows."""
        source = self._source(key)
        bad_rows = (
            issue for each in dict.fromkeys((key, source)) for issue in self._issues.get(each, ())
        )
        kept, issues = list[Break](), [replace(issue, key=key) for issue in bad_rows]
        for least, price in sorted(self._breaks.get(source, ())):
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

    def _source(self, key: Key) -> Key:
        return key if key in self._breaks else (key[0], "")
