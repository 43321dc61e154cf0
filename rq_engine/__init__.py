"""(R, Q) reorder policies under limited storage space.

The names below load on first use, so that importing the package costs nothing.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from rq_engine.library.policy import Performance, Policy
    from rq_engine.library.sharing import SharedStorage, StoredItem, share_storage
    from rq_engine.library.simulate import Simulation, simulate
    from rq_engine.library.solve import (
        IterationStep,
        evaluate,
        iteration_trace,
        solve,
        solve_all,
    )
    from rq_engine.model.problem import Costs, Rules

__all__ = [
    "Costs",
    "IterationStep",
    "Performance",
    "Policy",
    "Rules",
    "SharedStorage",
    "Simulation",
    "StoredItem",
    "evaluate",
    "iteration_trace",
    "share_storage",
    "simulate",
    "solve",
    "solve_all",
]
_HOMES = ("model.problem", "library.policy", "library.solve", "library.simulate", "library.sharing")


def __getattr__(name: str) -> Any:
    for home in _HOMES if name in __all__ else ():
        if hasattr(module := import_module(f"rq_engine.{home}"), name):
            return globals().setdefault(name, getattr(module, name))
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
