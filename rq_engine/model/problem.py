"""What the model is asked: an item's demand, lead time, costs, space and rules."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from numbers import Real
from typing import Any, Literal

import numpy as np

from rq_engine.model.forecast_inputs import ForecastInputs
from rq_engine.model.records import MAX_POLICY_UNITS, MAX_REVIEW_PERIODS, Floats
from rq_engine.model.series import DemandSeries

Review = Literal["continuous", "periodic"]
Stockout = Literal["backlog", "lost_sales"]

CASES: tuple[tuple[Review, Stockout], ...] = (
    ("continuous", "backlog"),
    ("periodic", "backlog"),
    ("continuous", "lost_sales"),
    ("periodic", "lost_sales"),
)
METHODS = ("sweep", "iteration", "exhaustive")


class InvalidProblemError(ValueError):
    """An item's input is refused. Any other `ValueError` from the model is a bug."""


def number(name: str, value: Any, *, positive: bool = False) -> float:
    """Return `value` as a float, or refuse it by name unless it is finite and not negative."""
    is_plain = type(value) in (float, int)  # Checked first, as the abstract class is slow.
    if not is_plain and (isinstance(value, bool) or not isinstance(value, Real | Decimal)):
        raise InvalidProblemError(f"{name} must be a number, not {value!r}")
    result = float(value)
    if not math.isfinite(result) or result < 0 or (positive and result == 0):
        least = "above 0" if positive else "of 0 or more"
        raise InvalidProblemError(f"{name} must be a finite number {least}, not {value}")
    return result


def whole_number(name: str, value: Any, least: int, most: float = MAX_POLICY_UNITS) -> int:
    """Return `value` as an int, or refuse it by name."""
    result = -1.0 if isinstance(value, Real) and value == least == -1 else number(name, value)
    if not result.is_integer() or not least <= result <= most:
        needed = f"a whole number from {least} to {most:,.0f}"
        raise InvalidProblemError(f"{name} must be {needed}, not {value}")
    return int(result)


def vector(name: str, values: Any) -> Floats:
    """Return `values` as an array, or refuse them by name."""
    try:
        array = np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError, OverflowError):
        raise InvalidProblemError(f"{name} must hold numbers only") from None
    if array.ndim != 1:
        raise InvalidProblemError(f"{name} must be one sequence of numbers")
    return array


def one_of(name: str, value: Any, allowed: Collection[str]) -> None:
    """Refuse `value` by name unless it is allowed."""
    if not isinstance(value, str) or value not in allowed:
        choices = " or ".join(map(repr, allowed))
        raise InvalidProblemError(f"{name} must be {choices}, not {value!r}")


def switches(review: str, stockout: str) -> tuple[bool, bool]:
    """A case as its two independent choices: (is periodic, loses sales)."""
    one_of("review", review, ("periodic", "continuous"))
    one_of("stockout", stockout, ("backlog", "lost_sales"))
    return review == "periodic", stockout == "lost_sales"


@dataclass(frozen=True, slots=True)
class Costs:
    """An item's costs, all in one currency.

    Attributes:
        ordering: CP, per order.
        holding: CH, per unit and day in the item's own space.
        shortage: CS, once per unit not served from stock. None needs a service target.
        overflow: CO, per unit and day beyond the item's own space. At least `holding`.
    """

    ordering: float
    holding: float
    shortage: float | None
    overflow: float

    def __post_init__(self) -> None:
        keep = object.__setattr__
        keep(self, "ordering", number("ordering cost", self.ordering))
        keep(self, "holding", number("holding cost", self.holding, positive=True))
        keep(self, "overflow", number("overflow cost", self.overflow))
        if self.shortage is not None:
            keep(self, "shortage", number("shortage cost", self.shortage))
        if self.overflow < self.holding:
            raise InvalidProblemError(
                f"overflow cost {self.overflow:g} is below holding cost {self.holding:g}: "
                "the model assumes that rented space costs at least as much as your own"
            )


def _target(name: str, value: Any) -> float:
    share = number(name, value, positive=True)
    if share >= 1:
        hint = f": did you mean {share / 100:g}?" if 1 < share < 100 else ""
        raise InvalidProblemError(f"{name} must be a share above 0 and below 1, not {value}{hint}")
    return share


def _checked_breaks(given: Any, smallest_order: int) -> dict[float, float]:
    if not isinstance(given, Mapping):
        raise InvalidProblemError(
            f"price_breaks must map quantities to unit costs, not {given!r:.40}"
        )
    breaks = sorted(
        (
            number("a quantity of price_breaks", least),
            number("a price of price_breaks", price, positive=True),
        )
        for least, price in given.items()
    )
    if breaks and breaks[0][0] > smallest_order:
        raise InvalidProblemError(
            f"price_breaks starts at {breaks[0][0]:,.15g} units: add the base price, which a "
            f"smaller order pays, as {{1: price, ...}}"
        )
    return dict(breaks)


@dataclass(frozen=True, slots=True)
class Rules:
    """The order rules, service targets and stock limits that a policy must keep.

    Attributes:
        min_stock: The lowest R.
        max_stock: The highest R + Q.
        shelf_life_days: Caps R + Q at what is 95% sure to sell in this time plus a lead time.
            The model reads it in periods, which in the library are days.
        price_breaks: {least quantity: price of every unit of an order that large}. The first is
            the base price, and must hold for the smallest order: {1: 10.0, 100: 9.5}.
        holding_follows_price: The holding cost is a rate on the base price, and falls with it.
    """

    pack_size: int | None = None
    min_order_quantity: float | None = None
    max_order_quantity: float | None = None
    review_period: int = 1
    target_fill_rate: float | None = None
    target_cycle_service_level: float | None = None
    min_stock: float | None = None
    max_stock: float | None = None
    shelf_life_days: float | None = None
    price_breaks: Mapping[float, float] | None = field(default=None, hash=False)
    holding_follows_price: bool = False

    def __post_init__(self) -> None:
        keep = object.__setattr__
        period = whole_number("review_period", self.review_period, 1, MAX_REVIEW_PERIODS)
        keep(self, "review_period", period)
        if self.pack_size is not None:
            keep(self, "pack_size", whole_number("pack_size", self.pack_size, 1))
        for name in ("min_order_quantity", "max_order_quantity", "min_stock", "max_stock"):
            if getattr(self, name) is not None:
                keep(self, name, number(name, getattr(self, name)))
        if (self.min_stock or 0) > MAX_POLICY_UNITS:
            raise InvalidProblemError(f"min_stock must be at most {MAX_POLICY_UNITS:,.0f}")
        if (days := self.shelf_life_days) is not None:
            keep(self, "shelf_life_days", number("shelf_life_days", days, positive=True))
        for name in ("target_fill_rate", "target_cycle_service_level"):
            if getattr(self, name) is not None:
                keep(self, name, _target(name, getattr(self, name)))
        _, least, most = self.quantities
        if least > most:
            given = self.named("pack_size", "min_order_quantity", "max_order_quantity")
            raise InvalidProblemError(f"no order quantity meets {given}")
        if not isinstance(self.holding_follows_price, bool | np.bool_):
            raise InvalidProblemError("holding_follows_price must be True or False")
        if self.price_breaks is not None:
            keep(self, "price_breaks", _checked_breaks(self.price_breaks, least))

    @property
    def breaks(self) -> list[tuple[float, float]]:
        """The price breaks as (least quantity, price), the smallest quantity first."""
        return list(self.price_breaks.items()) if self.price_breaks else []

    def price_of(self, quantity: float) -> float | None:
        """What each unit costs in an order of `quantity`; None if there are no price breaks."""
        prices = [
            price for at, (least, price) in enumerate(self.breaks) if not at or least <= quantity
        ]
        return prices[-1] if prices else None

    def named(self, *names: str) -> str:
        """Those of the fields that are given, with their values, for a message."""
        values = {name: getattr(self, name) for name in names}
        return " and ".join(f"{k} {v:,.15g}" for k, v in values.items() if v is not None)

    @property
    def quantities(self) -> tuple[int, int, int]:
        """The allowed order quantities, as (step, least, most)."""
        pack = self.pack_size or 1
        most = MAX_POLICY_UNITS if self.max_order_quantity is None else self.max_order_quantity
        return (
            pack,
            pack * max(1, math.ceil((self.min_order_quantity or 0) / pack)),
            pack * math.floor(min(most, MAX_POLICY_UNITS) / pack),
        )

    @property
    def constrain(self) -> bool:
        """Whether any order rule, stock limit, target or price break is set."""
        order_rules = self.pack_size, self.min_order_quantity, self.max_order_quantity
        limits = self.min_stock, self.max_stock, self.shelf_life_days, self.price_breaks
        return self.has_target or any(rule is not None for rule in order_rules + limits)

    @property
    def has_target(self) -> bool:
        return self.target_fill_rate is not None or self.target_cycle_service_level is not None


NO_RULES = Rules()


@dataclass(frozen=True, slots=True, eq=False)
class Problem:
    """One item. Its arrays are checked when it is fitted, so that making one costs nothing.

    Attributes:
        demand: A dated series; or a plain array, oldest first, with NaN for an excluded period.
        lead_time: The probability of each lead time, indexed by whole periods.
        costs: Per period, where a cost has a duration.
        capacity: W, the item's own space in units. None is no limit.
        rules: Order rules and service targets.
        probabilities: If given, `demand` is not a history but the quantities that have these
            probabilities, and periods are independent under every model.
        forecast_inputs: Seasons and forecasts, for a model that looks ahead.
        shortage_price: Added to the shortage cost when a policy is chosen, and left out of its
            costs: the Lagrange multiplier of a target that items share.
    """

    demand: DemandSeries | Floats
    lead_time: Floats
    costs: Costs
    capacity: float | None = None
    rules: Rules = NO_RULES
    probabilities: Floats | None = None
    forecast_inputs: ForecastInputs | None = None
    shortage_price: float | None = None

    @property
    def has_objective(self) -> bool:
        prices = self.costs.shortage, self.shortage_price
        return prices != (None, None) or self.rules.has_target

    @property
    def series(self) -> DemandSeries:
        if isinstance(self.demand, DemandSeries):
            return self.demand
        return DemandSeries.undated(vector("demand", self.demand))
