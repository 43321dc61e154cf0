"""The models. Each is a demand model and an optimiser, and this is the one place that names them.

It imports no numerics, so settings and commands can use it at no cost.
"""

from dataclasses import dataclass
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Literal


@dataclass(frozen=True)
class Model:
    demand: str
    """The module of `rq_engine.model.demand` whose `fit` says what will be demanded."""
    optimiser: str
    """The module of `rq_engine.model.optimisation` whose `optimise` finds the best policy."""
    looks_ahead: bool = False
    """Whether the demand model uses seasons and forecasts, which a run must then read."""

    @property
    def uses_formula(self) -> bool:
        """Whether it minimises the paper's formula, rather than the simulated cost."""
        return self.optimiser == "by_formula"

    def load_demand_model(self) -> ModuleType:
        return import_module(f"rq_engine.model.demand.{self.demand}")

    def load_optimiser(self) -> ModuleType:
        return import_module(f"rq_engine.model.optimisation.{self.optimiser}")


MODELS = {
    "paper": Model(demand="empirical", optimiser="by_formula"),
    "adaptive": Model(demand="smoothed", optimiser="by_simulation", looks_ahead=True),
}
DEFAULT_MODEL = "paper"
"""Also the baseline that backtests compare the others with."""
RECOMMENDED_MODEL = "adaptive"

if TYPE_CHECKING:
    ModelName = str
else:
    ModelName = Literal[*MODELS]
