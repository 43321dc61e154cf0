"""A policy and its figures."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from rq_engine.model.demand.fitting import FittedBatch
from rq_engine.model.limits import name_conflict
from rq_engine.model.optimisation.batch import Solutions, solve_batch
from rq_engine.model.problem import Review, Stockout
from rq_engine.model.records import COLUMNS

_IN_DAYS = [name.replace("_period", "_day") for name in COLUMNS]
_OWN = {name: at for at, name in enumerate(_IN_DAYS) if not name.startswith("expected_")}
_EXPECTED = {name[len("expected_") :]: at for at, name in enumerate(_IN_DAYS) if name not in _OWN}


@dataclass(frozen=True)
class Performance:
    """What a policy does in the long run, under the simulation rules."""

    cost_per_day: float
    fill_rate: float
    """The share of demand served from stock at once."""
    cycle_service_level: float
    """The share of deliveries with no shortage since the one before."""
    ordering_cost_per_day: float
    holding_cost_per_day: float
    shortage_cost_per_day: float
    overflow_cost_per_day: float
    on_hand_units: float
    """On average, overflow included."""
    overflow_units: float
    orders_per_day: float


def _figures(solutions: Solutions, names: dict[str, int]) -> list[dict[str, Any]]:
    if solutions.errors:
        raise ValueError(next(iter(solutions.errors.values())))
    return [{name: row[at] for name, at in names.items()} for row in solutions.figures.tolist()]


@dataclass(frozen=True)
class Policy:
    """When stock plus open orders falls to `reorder_point`, order `order_quantity`.

    `model_cost_per_day` is what the model minimised, and the figures after it are those of the
    paper's Table 4. What the policy really does is simulated when it is first asked for.
    """

    review: Review
    stockout: Stockout
    model: str
    reorder_point: int
    order_quantity: int
    model_cost_per_day: float
    flags: tuple[str, ...]
    shortage_units_per_cycle: float = field(repr=False)
    overflow_units_per_cycle: float = field(repr=False)
    stockout_probability: float = field(repr=False)
    overflow_probability: float = field(repr=False)
    ordering_cost_per_cycle: float = field(repr=False)
    shortage_cost_per_cycle: float = field(repr=False)
    holding_cost_per_cycle: float = field(repr=False)
    overflow_cost_per_cycle: float = field(repr=False)
    cycle_length_days: float = field(repr=False)
    safety_stock_units: float = field(repr=False)
    lead_time_demand_mean_units: float = field(repr=False)
    constraint_cost_per_day: float = field(repr=False, compare=False)

    @cached_property
    def expected(self) -> Performance:
        solutions = solve_batch(
            self.__dict__["_fitted"],
            self.review,
            self.stockout,
            reorder_point=self.reorder_point,
            order_quantity=self.order_quantity,
        )
        return Performance(**_figures(solutions, _EXPECTED)[0])

    @property
    def expected_cost_per_day(self) -> float:
        return self.expected.cost_per_day

    @property
    def expected_fill_rate(self) -> float:
        return self.expected.fill_rate

    @property
    def unit_cost(self) -> float | None:
        """The price that its order quantity earns, if the rules have price breaks."""
        rules = self.__dict__["_fitted"].rules
        return rules[0].price_of(self.order_quantity) if rules else None

    @property
    def conflict(self) -> str | None:
        """Which limits cannot all be kept, if it is flagged `limits_conflict`."""
        if "limits_conflict" not in self.flags:
            return None
        fitted = self.__dict__["_fitted"]
        return name_conflict(fitted.items[0], fitted.rules[0], "misses_target" in self.flags)


def policies_of(
    fitted: FittedBatch, cases: Sequence[tuple[Review, Stockout]], solutions: Solutions
) -> list[Policy]:
    """The solutions of the batch's one item, which have a row for each of `cases`."""
    policies = []
    rows = zip(cases, solutions.flags, _figures(solutions, _OWN), strict=True)
    for (review, stockout), flags, figures in rows:
        for name in ("reorder_point", "order_quantity"):
            figures[name] = int(figures[name])
        # A frozen dataclass's own constructor is slow. `_fitted` is no field, so `asdict` omits it.
        policies.append(object.__new__(Policy))
        figures.update(review=review, stockout=stockout, model=fitted.model, flags=flags)
        policies[-1].__dict__.update(figures, _fitted=fitted)
    return policies


def policy_of(fitted: FittedBatch, review: Review, stockout: Stockout, **options: Any) -> Policy:
    """Solve the batch's one item; `options` are those of `solve_batch`."""
    solutions = solve_batch(fitted, review, stockout, expected=False, **options)
    return policies_of(fitted, [(review, stockout)], solutions)[0]
