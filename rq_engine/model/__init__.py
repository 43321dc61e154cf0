"""The numerics: distributions, cost functions, search and simulation. Time is in periods."""

from rq_engine.model.inputs import CASES, Costs, Problem, Rules

__all__ = ["CASES", "Costs", "Problem", "Rules"]
