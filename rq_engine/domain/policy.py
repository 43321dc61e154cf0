"""What a run concludes about an item: a `Policy`, or that it is `Skipped`."""

from dataclasses import dataclass
from math import nan
from typing import NamedTuple

from rq_engine.domain.figures import Figures
from rq_engine.domain.inputs import ItemParameters, Key
from rq_engine.domain.issues import Issue
from rq_engine.domain.pins import Pin, in_force


class DemandEstimate(NamedTuple):
    """The demand and lead time that an item is planned on, named as the columns of `policies`."""

    demand_source: str
    own_demand_share: float
    history_days: int
    mean_demand_per_day: float
    demand_std_per_day: float = nan
    lead_time_source: str | None = None
    lead_time_receipts: int | None = None
    lead_time_mean_days: float = nan


class Review(NamedTuple):
    """Whether and why a planner should look at a policy, named as the columns of `policies`."""

    needs_review: bool = False
    review_reason: str | None = None
    review_note: str | None = None
    value_at_stake: float = nan


@dataclass(frozen=True, slots=True)
class Policy:
    parameters: ItemParameters
    """As they were used: the review period is rounded, and a pool's allotment is the capacity."""
    estimate: DemandEstimate
    quantity_step: float
    is_stocked: bool
    flags: tuple[str, ...]
    """Those of the item. Each case adds its own."""
    forecast_demand_per_day: float
    cases: dict[tuple[str, str], Figures]
    """The best policy for each (review, stockout)."""
    space_value_per_day: float = nan
    shelf_life_max_stock: float = nan
    coming_demand: str | None = None
    """A `DemandCurve` as text; None where demand is level."""
    current: Figures | None = None
    """The policy that the user has today, if items gives it."""
    pin: Pin | None = None
    costed_pin: Figures | None = None
    review: Review = Review()  # noqa: RUF009 (a tuple)

    @property
    def optimal(self) -> Figures:
        return self.cases[self.parameters.case]

    @property
    def in_force(self) -> Figures:
        return in_force(self.optimal, self.pin, self.costed_pin)


@dataclass(frozen=True, slots=True)
class Skipped:
    """Why an item has no policy, no share of its pool, or cannot be solved again."""

    code: str
    message: str

    def issue(self, key: Key) -> Issue:
        return Issue("error", self.code, self.message, key)


class Allotment(NamedTuple):
    """The space that a published policy holds in its storage pool."""

    pool: str
    units: float
    unit_volume: float


RULE_COLUMNS = (
    *("target_fill_rate", "target_cycle_service_level", "review_period_days"),
    *("pack_size", "min_order_quantity", "max_order_quantity"),
    *("min_stock", "max_stock", "shelf_life_days"),
)
"""What a planner asks of a policy, as `items` and `policies` both name it."""


class PublishedPolicy(NamedTuple):
    """What a run needs to know of a published row in order to keep it."""

    pair: tuple[float, float]
    pinned: tuple[float, float] | None
    """The R and Q that a pin put in force."""
    model: str
    is_held_back: bool
    rules: tuple[float | None, ...]
    """The values of RULE_COLUMNS that it was set for."""

    @staticmethod
    def rules_of(item: ItemParameters) -> tuple[float | None, ...]:
        return tuple(getattr(item, name) for name in RULE_COLUMNS)
