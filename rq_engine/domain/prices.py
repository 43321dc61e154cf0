"""Which price breaks hold for an item."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from rq_engine.domain.inputs import Key
from rq_engine.domain.issues import Issue

Break = tuple[float, float]
"""The smallest order that earns a price, and that price."""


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

    def breaks(self, key: Key) -> tuple[Break, ...]:
        """The smallest quantity first."""
        return tuple(sorted(self._breaks.get(self._source(key), ())))

    def issues(self, key: Key) -> list[Issue]:
        """What is wrong with the rows that would hold for the item."""
        sources = dict.fromkeys((key, self._source(key)))
        return [replace(issue, key=key) for each in sources for issue in self._issues.get(each, ())]

    def _source(self, key: Key) -> Key:
        return key if key in self._breaks else (key[0], "")
