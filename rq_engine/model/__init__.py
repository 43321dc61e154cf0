"""The numerics: distributions, cost functions, search and simulation. Time is in periods."""

from rq_engine.model.fitting import FittedBatch, fit_batch, lead_time_demand
from rq_engine.model.inputs import CASES, Costs, Problem, Rules
from rq_engine.model.records import COLUMNS, FLAGS
from rq_engine.model.solving import Solutions, solve_batch

__all__ = [
    "CASES",
    "COLUMNS",
    "FLAGS",
    "Costs",
    "FittedBatch",
    "Problem",
    "Rules",
    "Solutions",
    "fit_batch",
    "lead_time_demand",
    "solve_batch",
]
