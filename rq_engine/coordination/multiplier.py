"""The shortage multiplier: the price on a unit short at which the catalogue meets its fill rate."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from rq_engine.domain.inputs import Key
from rq_engine.policy.context import Batch


@dataclass(frozen=True)
class ShortageMultiplier:
    price: float | None = None
    """Added to each item's own shortage cost. None without a catalogue_fill_rate."""
    lower: float = 0.0
    on_margin: frozenset[Key] = frozenset()
    """The items that take `lower`, which is nearly the same, so that the target is not overshot."""

    def of(self, keys: Iterable[Key]) -> "ShortageMultiplier":
        """No more than a batch needs to know."""
        return replace(self, on_margin=self.on_margin.intersection(keys))

    def applied(self, batch: Batch) -> Batch:
        if self.price is None:
            return batch
        prices = (self.lower if item.key in self.on_margin else self.price for item in batch.items)
        pairs = zip(batch.items, prices, strict=True)
        return replace(batch, items=[replace(i, catalogue_shortage_price=p) for i, p in pairs])
