"""What is known of an item's coming demand, beyond its own recent history."""

from dataclasses import dataclass, replace
from typing import Self

from rq_engine.model.records import Floats


@dataclass(frozen=True, slots=True, eq=False)
class Outlook:
    """The arrays have an entry for each period after the history, as far as they reach.

    Attributes:
        totals: The demand that a forecast gives for the period; NaN where there is none.
        factors: What a forecast multiplies the period's demand by.
    """

    totals: Floats | None = None
    factors: Floats | None = None

    def scaled(self, factor: float) -> Self:
        """The same outlook in another unit."""
        return self if self.totals is None else replace(self, totals=self.totals * factor)
