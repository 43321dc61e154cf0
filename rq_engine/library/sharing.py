"""Share one storage space among several items."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from rq_engine.domain.models import DEFAULT_MODEL, MODELS
from rq_engine.library.arguments import Demand, LeadTime, fit_one, problem_of
from rq_engine.library.policy import Policy, policy_of
from rq_engine.model.optimisation.allotment import allot
from rq_engine.model.optimisation.space_curves import space_curves
from rq_engine.model.problem import Costs, Review, Rules, Stockout, number, one_of


@dataclass(frozen=True, eq=False)
class StoredItem:
    """The arguments of `solve`, and the volume that one unit takes up."""

    demand: Demand
    lead_time: LeadTime
    costs: Costs
    unit_volume: float = 1.0
    review: Review = "periodic"
    stockout: Stockout = "backlog"
    rules: Rules | None = None


@dataclass(frozen=True)
class SharedStorage:
    capacities: list[int]
    """Each item's space, in its own units."""
    policies: list[Policy]
    space_value_per_day: float
    """What one more unit of volume would save."""


def share_storage(
    items: Iterable[StoredItem], capacity: float, model: str = DEFAULT_MODEL
) -> SharedStorage:
    """Divide `capacity`, a volume, so that the items cost least in total, and solve each."""
    one_of("model", model, MODELS)
    items, capacity = list(items), number("capacity", capacity)
    problems, volumes, curves = [], [], []
    for at, item in enumerate(items):
        try:
            if not isinstance(item, StoredItem):
                raise ValueError(f"must be a StoredItem, not {item!r:.40}")
            volumes.append(number("unit_volume", item.unit_volume, positive=True))
            problems.append(problem_of(item.demand, item.lead_time, item.costs, None, item.rules))
            curves += space_curves(fit_one(problems[-1], model), item.review, item.stockout)
        except ValueError as error:
            raise ValueError(f"items[{at}]: {error}") from None
    allotment = allot(curves, volumes, capacity)
    capacities = allotment.units.tolist()
    policies = [
        policy_of(fit_one(replace(problem, capacity=units), model), item.review, item.stockout)
        for item, problem, units in zip(items, problems, capacities, strict=True)
    ]
    return SharedStorage(capacities, policies, allotment.shadow_price)
